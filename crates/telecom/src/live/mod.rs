//! Live calls, in memory. Every change goes to the watchers at once and to the log soon after, and waits for neither.

mod dialled;
mod early;
mod ledger;
mod watch;

use std::sync::Arc;
use std::time::Duration;

use callerid_model::{AccountId, CallRecord, Direction, EntryId, Leg, State};
use callerid_number::Number;
use callerid_store::Clock;
use foldhash::HashMap;
use jiff::Timestamp;
use parking_lot::{Mutex, MutexGuard};

use self::dialled::Dialled;
pub(crate) use self::dialled::{DIALLED_LIMIT, DIALLED_WINDOW};
use self::early::EarlyNews;
pub(crate) use self::ledger::{CAPACITY, Recent, needed_until};
use self::ledger::{Ledger, OUTAGE_GRACE};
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
    early: EarlyNews,
    dialled: Dialled,
    /// When the log last could not be written.
    outage: Option<Timestamp>,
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
        let is_after_outage =
            locked.inner.outage.is_some_and(|then| locked.now.duration_since(then) < OUTAGE_GRACE);
        locked.inner.ledger.forget_old(locked.now, is_after_outage);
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

    /// The record that there is already of a call that is being reported.
    pub(crate) fn twin(&self, call: &CallRecord) -> Option<Arc<CallRecord>> {
        self.inner.ledger.twin(call).cloned()
    }

    pub(crate) fn in_progress(&self) -> Vec<Arc<CallRecord>> {
        self.inner.ledger.in_progress(None)
    }

    /// What other calls mean for one that is being reported.
    pub(crate) fn recent(&self, call: &Call) -> Recent {
        self.inner.ledger.recent(call, self.now).0
    }

    /// Whether the account has called for help lately.
    pub(crate) fn is_after_emergency(&self, account: AccountId) -> bool {
        self.inner.ledger.is_after_emergency(account, self.now)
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

    /// Records a change made here, with any news that has waited for the call.
    pub(crate) fn put(&mut self, call: CallRecord) -> Arc<CallRecord> {
        let call = Arc::new(self.with_early_news(&call).unwrap_or(call).discreet());
        self.keep_unsaved(call.clone());
        self.announce(call)
    }

    /// Records news of a call's legs that happened at a time.
    pub(crate) fn put_legs(
        &mut self,
        call: Arc<CallRecord>,
        legs: &[Leg],
        time: Timestamp,
    ) -> Arc<CallRecord> {
        call.with_legs(legs, time).map_or(call, |next| self.put(CallRecord { heard: Some(self.now), ..next }))
    }

    /// Records news of a leg. If its call is not known, the news waits for that for so long.
    pub(crate) fn tell(
        &mut self,
        account: AccountId,
        leg: Leg,
        patience: Duration,
    ) -> Option<Arc<CallRecord>> {
        let Some(call) = self.find(account, &leg.call_id) else {
            self.inner.early.keep(account, &leg, self.now, patience);
            return None;
        };
        let time = leg.answered.as_ref().map(|it| it.time).max(leg.ended.map(|(_, time)| time));
        Some(self.put_legs(call, &[leg], time.unwrap_or(self.now)))
    }

    fn with_early_news(&mut self, call: &CallRecord) -> Option<CallRecord> {
        let legs = Some(self.inner.early.take(call, self.now)).filter(|legs| !legs.is_empty())?;
        Some(CallRecord { heard: Some(self.now), ..call.with_legs(&legs, call.changed)? })
    }

    /// Records a call from the log, unless more is known of it here.
    pub(crate) fn adopt(&mut self, call: CallRecord) {
        let ours = self.get(call.id);
        let whole = ours.as_ref().and_then(|ours| ours.merged(&call));
        if whole.is_none() && ours.is_some_and(|ours| ours.precedence() >= call.precedence()) {
            return;
        }
        let twin = self.twin(&call);
        let call = match whole.or_else(|| self.with_early_news(&call)) {
            Some(whole) => self.put(CallRecord { is_local: false, ..whole }),
            None => self.announce(call.into()),
        };
        match twin {
            Some(twin) if twin.id < call.id => self.fold(call, twin),
            Some(twin) => self.fold(twin, call),
            None => {}
        }
    }

    /// Two processes were told of one call before either knew of the other. Each keeps the first report.
    fn fold(&mut self, second: Arc<CallRecord>, first: Arc<CallRecord>) {
        self.inner.watchers.tell(&Arc::new(second.expired(self.now)));
        self.inner.ledger.remove(second.id);
        self.inner.unsaved.remove(&second.id);
        self.inner.withdrawn.push(second.id);
        let moved = CallRecord { id: first.id, ..(*second).clone() };
        match first.merged(&moved).or((moved.precedence() > first.precedence()).then_some(moved)) {
            Some(whole) => _ = self.put(CallRecord { is_local: false, ..whole }),
            None => self.inner.ledger.put(first),
        }
    }

    /// Records that the log cannot be written just now.
    pub(crate) fn note_outage(&mut self) {
        self.inner.outage = Some(self.now);
    }

    /// Records when an account last called for help.
    pub(crate) fn note_emergency(&mut self, account: AccountId, time: Timestamp) {
        self.inner.ledger.note_emergency(account, time);
    }

    /// Records when an account called the number with this key.
    pub(crate) fn note_dialled(&mut self, account: AccountId, key: &str, time: Timestamp) {
        self.inner.dialled.note(account, key, time);
    }

    /// Whether an account has called a number lately.
    pub(crate) fn has_dialled(&self, account: AccountId, number: &Number) -> bool {
        self.inner.dialled.has(account, number, self.now)
    }

    fn announce(&mut self, call: Arc<CallRecord>) -> Arc<CallRecord> {
        if let Some(key) = call.number_key.as_ref().filter(|_| call.direction == Direction::Outgoing) {
            self.note_dialled(call.account, key, call.started());
        }
        self.inner.watchers.tell(&call);
        self.inner.ledger.put(call.clone());
        call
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
