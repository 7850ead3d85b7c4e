//! Answers and ends that have overtaken the report of their call.

use std::time::Duration;

use callerid_model::{AccountId, CallRecord, Leg};
use jiff::Timestamp;
use lru::LruCache;

/// The most legs that wait. Past it, those of the call that has waited longest go.
const CAPACITY: usize = 10_000;

pub(super) struct EarlyNews {
    /// Each with the time until which it waits.
    calls: LruCache<(AccountId, String), (Vec<Leg>, Timestamp)>,
    legs: usize,
}

impl Default for EarlyNews {
    fn default() -> EarlyNews {
        EarlyNews { calls: LruCache::unbounded(), legs: 0 }
    }
}

impl EarlyNews {
    pub(super) fn keep(&mut self, account: AccountId, leg: &Leg, now: Timestamp, patience: Duration) {
        let mut legs = self.take_under(account, &leg.call_id, now);
        leg.add_to(&mut legs);
        self.legs += legs.len();
        self.calls.put((account, leg.call_id.clone()), (legs, now.checked_add(patience).unwrap_or(now)));
        while self.calls.peek_lru().is_some_and(|(_, (_, until))| *until < now || self.legs > CAPACITY) {
            self.legs -= self.calls.pop_lru().map_or(0, |(_, (legs, _))| legs.len());
        }
    }

    /// What has waited for this call.
    pub(super) fn take(&mut self, call: &CallRecord, now: Timestamp) -> Vec<Leg> {
        if self.calls.is_empty() {
            return Vec::new();
        }
        call.call_ids().flat_map(|call_id| self.take_under(call.account, call_id, now)).collect()
    }

    fn take_under(&mut self, account: AccountId, call_id: &str, now: Timestamp) -> Vec<Leg> {
        let Some((legs, until)) = self.calls.pop(&(account, call_id.into())) else { return Vec::new() };
        self.legs -= legs.len();
        if now <= until { legs } else { Vec::new() }
    }
}
