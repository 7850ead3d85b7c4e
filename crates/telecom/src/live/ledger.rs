//! The calls that are in progress or ended lately, indexed for each question that is asked about them.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use callerid_model::{AccountId, CallRecord, Direction, EntryId, State};
use foldhash::HashMap;
use jiff::{SignedDuration, Timestamp};

use crate::call::Call;

/// A second call within this time is a repeat.
const REPEAT_WINDOW: SignedDuration = CallRecord::REMEMBERED;
/// After an account's emergency call, every call rings for this long.
const EMERGENCY_WINDOW: SignedDuration = SignedDuration::from_hours(2);
/// How long after an outage of the log its calls are remembered, so that those which two nodes were told of become one.
pub(super) const OUTAGE_GRACE: SignedDuration = SignedDuration::from_mins(2);
/// The most calls in progress, and the most ended ones. Past it, the call that is due soonest goes early.
pub(crate) const CAPACITY: usize = 100_000;

/// Stands for the number of every caller whose own is hidden or forged.
const NOBODY: &str = "";

#[derive(Default)]
pub(super) struct Ledger {
    calls: HashMap<EntryId, Arc<CallRecord>>,
    accounts: HashMap<AccountId, Activity>,
    /// Calls in progress, by when they expire.
    expiries: BTreeSet<(Timestamp, EntryId)>,
    /// Ended calls, by their last news.
    ends: BTreeSet<(Timestamp, EntryId)>,
}

/// One account's calls.
#[derive(Default)]
struct Activity {
    in_progress: BTreeMap<EntryId, Arc<CallRecord>>,
    ringing: u32,
    /// The newest call under each reporter's id.
    by_call_id: HashMap<String, EntryId>,
    /// The newest call under each linked id.
    by_linked_id: HashMap<String, EntryId>,
    /// The newest incoming call from each number.
    by_number: HashMap<String, EntryId>,
    last_emergency: Option<Timestamp>,
}

/// What an account's other calls mean for the screening of one.
#[derive(Clone, Copy, Default)]
pub(crate) struct Recent {
    pub(crate) after_emergency: bool,
    pub(crate) is_repeat: bool,
    pub(crate) ringing: u32,
}

/// Until when a process that starts has to know of a call that is saved now. One that is saved late may have a twin
/// on another node, which has to see it.
pub(crate) fn needed_until(call: &CallRecord, now: Timestamp) -> Timestamp {
    let after = |time: Timestamp, span| time.checked_add(span).ok();
    let until = after(call.last_news(), CallRecord::REMEMBERED).max(after(now, OUTAGE_GRACE));
    until.filter(|_| call.end().is_some()).unwrap_or(Timestamp::MAX)
}

impl Activity {
    fn is_after_emergency(&self, now: Timestamp) -> bool {
        self.last_emergency.is_some_and(|then| now.duration_since(then) < EMERGENCY_WINDOW)
    }
}

impl Ledger {
    pub(super) fn get(&self, id: EntryId) -> Option<&Arc<CallRecord>> {
        self.calls.get(&id)
    }

    pub(super) fn find(&self, account: AccountId, call_id: &str) -> Option<&Arc<CallRecord>> {
        self.get(*self.accounts.get(&account)?.by_call_id.get(call_id)?)
    }

    /// Another record of the same call, if there is one.
    pub(super) fn twin(&self, call: &CallRecord) -> Option<&Arc<CallRecord>> {
        let activity = self.accounts.get(&call.account)?;
        let by_id = call.call_ids().filter_map(|id| activity.by_call_id.get(id));
        let by_number = caller(call).and_then(|number| activity.by_number.get(number));
        let candidates = by_id.chain(activity.by_linked_id.get(&call.linked_id)).chain(by_number);
        candidates
            .filter_map(|id| self.get(*id))
            .find(|other| other.id != call.id && other.is_same_call(call))
    }

    pub(super) fn count_in_progress(&self) -> usize {
        self.expiries.len()
    }

    /// The calls in progress on one account or on all, oldest first.
    pub(super) fn in_progress(&self, account: Option<AccountId>) -> Vec<Arc<CallRecord>> {
        let accounts = self.accounts.iter().filter(|(id, _)| account.is_none_or(|account| account == **id));
        let mut calls: Vec<_> = accounts.flat_map(|(_, it)| it.in_progress.values().cloned()).collect();
        calls.sort_by_key(|call| call.id);
        calls
    }

    /// What other calls mean for one that is new, and the latest call from its number.
    pub(super) fn recent(&self, call: &Call, now: Timestamp) -> (Recent, Option<&CallRecord>) {
        let Some(activity) = self.accounts.get(&call.line.account.id) else { return Default::default() };
        let latest = match call.presented().filter(|_| !call.verification.has_failed()) {
            Some(party) => {
                party.number.readings().iter().filter_map(|it| activity.by_number.get(it.key.as_str())).max()
            }
            None => activity.by_number.get(NOBODY),
        };
        let latest = latest.and_then(|id| self.get(*id)).map(Arc::as_ref);
        let recent = Recent {
            after_emergency: activity.is_after_emergency(now),
            is_repeat: latest.is_some_and(|it| {
                caller(it) != Some(NOBODY) && now.duration_since(it.started()) < REPEAT_WINDOW
            }),
            ringing: activity.ringing,
        };
        (recent, latest)
    }

    pub(super) fn is_after_emergency(&self, account: AccountId, now: Timestamp) -> bool {
        self.accounts.get(&account).is_some_and(|activity| activity.is_after_emergency(now))
    }

    pub(super) fn note_emergency(&mut self, account: AccountId, time: Timestamp) {
        let last = &mut self.accounts.entry(account).or_default().last_emergency;
        *last = Some(time).max(*last);
    }

    /// Adds a call, or replaces its earlier record.
    pub(super) fn put(&mut self, call: Arc<CallRecord>) {
        self.remove(call.id);
        if call.is_emergency {
            self.note_emergency(call.account, call.changed);
        }
        let activity = self.accounts.entry(call.account).or_default();
        for (index, keys) in activity.indexes(&call) {
            keys.into_iter().for_each(|key| point_to_newest(index, key, call.id));
        }
        activity.ringing += u32::from(call.state == State::Ringing);

        match call.expiry() {
            Some(expiry) => {
                activity.in_progress.insert(call.id, call.clone());
                self.expiries.insert((expiry, call.id))
            }
            None => self.ends.insert((call.last_news(), call.id)),
        };
        self.calls.insert(call.id, call);
    }

    pub(super) fn remove(&mut self, id: EntryId) {
        let Some(call) = self.calls.remove(&id) else { return };
        let activity = self.accounts.entry(call.account).or_default();
        for (index, keys) in activity.indexes(&call) {
            for key in keys {
                if index.get(key) == Some(&id) {
                    index.remove(key);
                }
            }
        }
        activity.ringing -= u32::from(call.state == State::Ringing);
        activity.in_progress.remove(&id);
        match call.expiry() {
            Some(expiry) => self.expiries.remove(&(expiry, id)),
            None => self.ends.remove(&(call.last_news(), id)),
        };
    }

    /// The expired record of a call that has had no news for too long, if there is one.
    pub(super) fn overdue(&self, now: Timestamp) -> Option<CallRecord> {
        let (expiry, id) =
            *self.expiries.first().filter(|(at, _)| *at <= now || self.expiries.len() > CAPACITY)?;
        Some(self.get(id)?.expired(expiry.min(now)))
    }

    /// Forgets the ended calls that are too many, and unless it has to `keep` them, those that are too old.
    pub(super) fn forget_old(&mut self, now: Timestamp, keep: bool) {
        while let Some(&(last_news, id)) = self.ends.first()
            && (self.ends.len() > CAPACITY
                || (!keep && now.duration_since(last_news) >= CallRecord::REMEMBERED))
        {
            self.remove(id);
        }
    }
}

impl Activity {
    /// Each index, with the keys that a call has in it.
    fn indexes<'a>(&mut self, call: &'a CallRecord) -> [(&mut HashMap<String, EntryId>, Vec<&'a str>); 3] {
        [
            (&mut self.by_call_id, call.call_ids().collect()),
            (
                &mut self.by_linked_id,
                Some(&*call.linked_id).into_iter().filter(|it| !it.is_empty()).collect(),
            ),
            (&mut self.by_number, caller(call).into_iter().collect()),
        ]
    }
}

/// The number that an incoming call counts as being from.
fn caller(call: &CallRecord) -> Option<&str> {
    let key = call.number_key.as_deref().filter(|_| !call.presentation.verification.has_failed());
    (call.direction == Direction::Incoming).then(|| key.unwrap_or(NOBODY))
}

fn point_to_newest(index: &mut HashMap<String, EntryId>, key: &str, id: EntryId) {
    let newest = index.entry(key.into()).or_insert(id);
    *newest = id.max(*newest);
}
