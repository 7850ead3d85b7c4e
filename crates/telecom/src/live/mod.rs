//! Live calls, in memory. Every change goes to the watchers at once and to the log soon after, and waits for neither.

mod ledger;
mod watch;

use std::sync::Arc;

use callerid_model::{AccountId, CallRecord, EntryId, State};
use callerid_store::Clock;
use foldhash::HashMap;
use jiff::Timestamp;
use parking_lot::{Mutex, MutexGuard};

use self::ledger::Ledger;
pub(crate) use self::ledger::{CAPACITY, Recent, needed_until};
use self::watch::Watchers;
pub use self::watch::{News, Watch};
use crate::call::Call;

/// The most calls that wait to be saved while the log cannot be written.
const UNSAVED_LIMIT: usize = 250_000;

pub(crate) struct LiveCalls {
    inner: Mutex<Inner>,
    clock: Clock,
}

#[derive(Default)]
struct Inner {
    ledger: Ledger,
    watchers: Watchers,
    last_id: EntryId,
    unsaved: HashMap<EntryId, Arc<CallRecord>>,
    /// Calls that turned out to be a second report of another, and have to leave the log.
    withdrawn: Vec<EntryId>,
    /// How many changes found no room there.
    dropped: u64,
}

/// What waits for the log.
pub(crate) struct Unsaved {
    pub(crate) calls: Vec<Arc<CallRecord>>,
    pub(crate) withdrawn: Vec<EntryId>,
    /// How many changes have found no room since the last time.
    pub(crate) dropped: u64,
}

/// The calls at one instant. The lock is never held across a wait.
pub(crate) struct LockedCalls<'a> {
    inner: MutexGuard<'a, Inner>,
    pub(crate) now: Timestamp,
}

impl LiveCalls {
    pub(crate) fn new(clock: Clock) -> LiveCalls {
        LiveCalls { inner: Mutex::default(), clock }
    }

    pub(crate) fn time(&self) -> Timestamp {
        (self.clock)()
    }

    /// The calls as of now, with those that are overdue ended.
    pub(crate) fn lock(&self) -> LockedCalls<'_> {
        let mut locked = LockedCalls { inner: self.inner.lock(), now: self.time() };
        while let Some(expired) = locked.inner.ledger.overdue(locked.now) {
            locked.put(expired);
        }
        locked.inner.ledger.forget_old(locked.now);
        locked
    }
}

impl LockedCalls<'_> {
    pub(crate) fn get(&self, id: EntryId) -> Option<Arc<CallRecord>> {
        self.inner.ledger.get(id).cloned()
    }

    /// How many calls are in progress, and how many wait to be saved.
    pub(crate) fn counts(&self) -> (usize, usize) {
        (self.inner.ledger.count_in_progress(), self.inner.unsaved.len())
    }

    pub(crate) fn find(&self, account: AccountId, call_id: &str) -> Option<Arc<CallRecord>> {
        self.inner.ledger.find(account, call_id).cloned()
    }

    /// What other calls mean for one that is being reported.
    pub(crate) fn recent(&self, call: &Call) -> Recent {
        self.inner.ledger.recent(call, self.now).0
    }

    /// What other calls mean for one that is only looked up. A softphone asks about the call that its PBX has just
    /// reported, which must not count as its own first attempt or take its own place on the line.
    pub(crate) fn recent_besides(&self, call: &Call) -> Recent {
        match self.inner.ledger.recent(call, self.now) {
            (recent, Some(same)) if matches!(same.state, State::Screening | State::Ringing) => Recent {
                is_repeat: same.is_repeat,
                ringing: recent.ringing - u32::from(same.state == State::Ringing),
                ..recent
            },
            (recent, _) => recent,
        }
    }

    pub(crate) fn new_id(&mut self) -> EntryId {
        self.inner.last_id = self.inner.last_id.next(self.now, fastrand::u32(..));
        self.inner.last_id
    }

    /// Records a change made here.
    pub(crate) fn put(&mut self, call: CallRecord) -> Arc<CallRecord> {
        let call = Arc::new(call.discreet());
        self.announce(call.clone());
        self.keep_unsaved(call.clone());
        call
    }

    /// Records a call from the log, unless more is known of it here.
    pub(crate) fn adopt(&mut self, call: CallRecord) {
        if let Some(ours) = self.inner.ledger.get(call.id) {
            if let Some(whole) = ours.answered_as(&call).or_else(|| call.answered_as(ours)) {
                self.put(whole);
                return;
            }
            if ours.precedence() >= call.precedence() {
                return;
            }
        }
        let (twin, call) = (self.find(call.account, &call.call_id), Arc::new(call));
        self.announce(call.clone());
        match twin.filter(|twin| twin.id != call.id) {
            Some(twin) if twin.is_repeated_by(&call) => self.fold(call, twin),
            Some(twin) if call.is_repeated_by(&twin) => self.fold(twin, call),
            _ => {}
        }
    }

    /// Two processes were told of one call before either knew of the other. Each keeps the first report.
    fn fold(&mut self, second: Arc<CallRecord>, first: Arc<CallRecord>) {
        self.inner.watchers.tell(&Arc::new(second.expired(self.now)));
        self.inner.ledger.remove(second.id);
        self.inner.unsaved.remove(&second.id);
        self.inner.withdrawn.push(second.id);
        if second.precedence() > first.precedence() {
            self.put(CallRecord { id: first.id, ..(*second).clone() });
        } else {
            self.inner.ledger.put(first);
        }
    }

    /// Records when an account last called for help.
    pub(crate) fn note_emergency(&mut self, account: AccountId, time: Timestamp) {
        self.inner.ledger.note_emergency(account, time);
    }

    fn announce(&mut self, call: Arc<CallRecord>) {
        self.inner.watchers.tell(&call);
        self.inner.ledger.put(call);
    }

    /// Queues a record for the log, unless a later one of its call is queued.
    fn keep_unsaved(&mut self, call: Arc<CallRecord>) {
        let Inner { unsaved, dropped, .. } = &mut *self.inner;
        match unsaved.get(&call.id) {
            Some(queued) if queued.precedence() > call.precedence() => {}
            None if unsaved.len() >= UNSAVED_LIMIT => *dropped += 1,
            _ => _ = unsaved.insert(call.id, call),
        }
    }

    /// Up to so many of the calls that wait for the log. Each goes on waiting, and counting as unsaved,
    /// until [`LockedCalls::finish_saving`].
    pub(crate) fn begin_saving(&mut self, limit: usize) -> Unsaved {
        let Inner { unsaved, withdrawn, dropped, .. } = &mut *self.inner;
        Unsaved {
            calls: unsaved.values().take(limit).cloned().collect(),
            withdrawn: withdrawn.clone(),
            dropped: std::mem::take(dropped),
        }
    }

    /// The log has these calls, and has lost so many of the withdrawn ones. What has changed since still waits.
    pub(crate) fn finish_saving(&mut self, calls: &[Arc<CallRecord>], withdrawn: usize) {
        self.inner.withdrawn.drain(..withdrawn);
        for call in calls {
            if self.inner.unsaved.get(&call.id).is_some_and(|queued| Arc::ptr_eq(queued, call)) {
                self.inner.unsaved.remove(&call.id);
            }
        }
        // After an outage the table would stay large, and be gone through at each save.
        let room = 4 * self.inner.unsaved.len().max(calls.len()).max(256);
        self.inner.unsaved.shrink_to(room);
    }
}
