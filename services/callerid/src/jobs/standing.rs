//! What the jobs share whose runs last until their node stops or their settings change: a health that others can see meanwhile.

use std::collections::HashMap;
use std::sync::Arc;

use callerid_store::Store;
use parking_lot::{Mutex, MutexGuard};
use serde::Serialize;
use tokio::sync::watch;

use super::{POLL_INTERVAL, Turn};
use crate::threads::blocking;

/// The health of each run on this node, by its job's name.
#[derive(Clone, Default)]
pub(super) struct Standing<H>(Arc<Mutex<HashMap<String, watch::Receiver<H>>>>);

impl<H: Clone> Standing<H> {
    /// A run counts for as long as this is kept.
    pub(super) fn begin(&self, name: &str, health: H) -> watch::Sender<H> {
        let (health, watched) = watch::channel(health);
        self.still_running().insert(name.into(), watched);
        health
    }

    pub(super) fn all(&self) -> Vec<H> {
        self.still_running().values().map(|health| health.borrow().clone()).collect()
    }

    fn still_running(&self) -> MutexGuard<'_, HashMap<String, watch::Receiver<H>>> {
        let mut running = self.0.lock();
        running.retain(|_, health| health.has_changed().is_ok());
        running
    }
}

/// Saves each change of health, until the lease is known to be lost. The run goes on while the database is away.
pub(super) async fn publish<H>(health: &watch::Sender<H>, Turn { store, lease, .. }: &Turn)
where
    H: Serialize + Clone + PartialEq + Send + 'static,
{
    let (lease, mut saved) = (*lease, None);
    while !matches!(blocking(store, move |it| it.read(|reader| reader.has_lease(lease))).await, Ok(false)) {
        let now = health.borrow().clone();
        if saved.as_ref() != Some(&now) {
            let save = move |it: &Store| it.write(|write| write.note_result(lease, &now)).map(|()| now);
            saved = blocking(store, save).await.ok();
        }
        tokio::time::sleep(POLL_INTERVAL).await;
    }
}
