//! Monitors as jobs. A run lasts until its node stops or its settings change, so one node follows each PBX.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use callerid_model::{Monitor, MonitorHealth, Schedule, limits};
use callerid_store::{JobTable, Reader, Result};
use parking_lot::{Mutex, MutexGuard};
use tokio::sync::watch;

use super::{Ended, Jobs, Outcome, POLL_INTERVAL, Turn, blocking};
use crate::monitors;
use crate::node::Node;

#[derive(Clone)]
pub(crate) struct Monitors {
    node: Arc<Node>,
    /// Those that run here.
    running: Arc<Mutex<HashMap<String, watch::Receiver<MonitorHealth>>>>,
}

impl Monitors {
    pub(crate) fn new(node: Arc<Node>) -> Monitors {
        Monitors { node, running: Arc::default() }
    }

    /// How many of those that run here are connected, and how many are not.
    pub(crate) fn counts(&self) -> (usize, usize) {
        let running = self.still_running();
        let connected = running.values().filter(|health| health.borrow().is_connected).count();
        (connected, running.len() - connected)
    }

    fn still_running(&self) -> MutexGuard<'_, HashMap<String, watch::Receiver<MonitorHealth>>> {
        let mut running = self.running.lock();
        running.retain(|_, health| health.has_changed().is_ok());
        running
    }
}

impl Jobs for Monitors {
    const NOUN: &str = "monitor";
    const TABLE: JobTable = JobTable::MONITORS;
    /// One that has been changed runs twice for a moment.
    const RUNS: usize = 2 * limits::MONITORS;
    const LEASE: Duration = Duration::from_secs(15);
    type Job = Monitor;
    type Result = MonitorHealth;

    fn read(reader: &Reader, name: &str) -> Result<(Monitor, Schedule)> {
        Ok((reader.monitor(name)?.monitor, Schedule(POLL_INTERVAL)))
    }

    async fn run(&self, monitor: Monitor, turn: Turn) -> Ended<Monitors> {
        let (health, watched) = watch::channel(MonitorHealth::default());
        self.still_running().insert(monitor.name.clone(), watched.clone());
        tokio::select! {
            never = monitors::follow(&monitor, &self.node.telecom, &health) => match never {},
            () = publish(watched, &turn) => {}
            () = turn.stop.cancelled() => {}
        }
        // Nobody else would end the calls of a monitor that has been removed.
        let name = monitor.name.clone();
        if let Ok(None) = blocking(&turn.store, move |it| it.read(|reader| reader.find_monitor(&name))).await
        {
            self.node.telecom.notifier().expire_legs(&monitor.name, |_| false);
        }
        Ok((MonitorHealth::default(), Outcome::Done))
    }
}

/// Saves each change of health, until the lease is known to be lost. Calls are followed while the database is away.
async fn publish(health: watch::Receiver<MonitorHealth>, Turn { store, lease, .. }: &Turn) {
    let (lease, mut saved) = (*lease, None);
    while !matches!(blocking(store, move |it| it.read(|reader| reader.has_lease(lease))).await, Ok(false)) {
        let now = health.borrow().clone();
        if saved.as_ref() != Some(&now) {
            let save = move |it: &callerid_store::Store| {
                it.write(|write| write.note_result(lease, &now)).map(|()| now)
            };
            saved = blocking(store, save).await.ok();
        }
        tokio::time::sleep(POLL_INTERVAL).await;
    }
}
