//! Tells watchers of calls. A call never waits for one.

use std::sync::Arc;
use std::vec;

use callerid_model::{AccountId, CallRecord};
use foldhash::HashMap;
use tokio::sync::broadcast;

use super::LiveCalls;

/// How many changes a watcher can lag behind.
const BACKLOG: usize = 1_024;

/// The calls of one account, or of all, as they happen.
pub struct Watch {
    live: Arc<LiveCalls>,
    account: Option<AccountId>,
    /// The calls that were in progress when `changes` began, until they have been told.
    opening: Option<vec::IntoIter<Arc<CallRecord>>>,
    changes: broadcast::Receiver<Arc<CallRecord>>,
}

/// What a watcher is told.
#[derive(Clone, Debug)]
pub enum News {
    /// A call as it is now.
    Call(Arc<CallRecord>),
    /// Every call in progress has been told. Changes follow.
    CaughtUp,
    /// Changes were missed. The watch starts again with the calls in progress.
    FellBehind,
}

#[derive(Default)]
pub(super) struct Watchers(HashMap<Option<AccountId>, broadcast::Sender<Arc<CallRecord>>>);

impl Watchers {
    pub(super) fn tell(&mut self, call: &Arc<CallRecord>) {
        for scope in [Some(call.account), None] {
            if self.0.get(&scope).is_some_and(|watchers| watchers.send(call.clone()).is_err()) {
                self.0.remove(&scope);
            }
        }
    }
}

impl Watch {
    pub(crate) fn new(live: Arc<LiveCalls>, account: Option<AccountId>) -> Watch {
        // Both under one lock, so that no change falls between them.
        let mut locked = live.lock();
        let opening = Some(locked.inner.ledger.in_progress(account).into_iter());
        let changes = locked
            .inner
            .watchers
            .0
            .entry(account)
            .or_insert_with(|| broadcast::Sender::new(BACKLOG))
            .subscribe();
        drop(locked);
        Watch { live, account, opening, changes }
    }

    /// Waits for the next news. Cancelling the wait loses none.
    pub async fn next(&mut self) -> News {
        if let Some(opening) = &mut self.opening {
            let call = opening.next();
            self.opening.take_if(|_| call.is_none());
            return call.map_or(News::CaughtUp, News::Call);
        }
        match self.changes.recv().await {
            Ok(call) => News::Call(call),
            Err(_) => {
                *self = Watch::new(self.live.clone(), self.account);
                News::FellBehind
            }
        }
    }
}
