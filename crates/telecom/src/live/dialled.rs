//! The numbers that each account has called lately, which no blocklist may turn away.

use callerid_model::{AccountId, Pattern};
use callerid_number::Number;
use jiff::{SignedDuration, Timestamp};
use lru::LruCache;

/// For how long a number that was called is welcome.
pub(crate) const DIALLED_WINDOW: SignedDuration = SignedDuration::from_hours(90 * 24);
/// The most such numbers, of all accounts together. Past it, the one that was called longest ago goes.
pub(crate) const DIALLED_LIMIT: usize = 500_000;

pub(super) struct Dialled(LruCache<(AccountId, Pattern), Timestamp>);

impl Default for Dialled {
    fn default() -> Dialled {
        Dialled(LruCache::unbounded())
    }
}

impl Dialled {
    pub(super) fn note(&mut self, account: AccountId, key: &str, time: Timestamp) {
        let Some(number) = Pattern::of(key) else { return };
        let last = self.0.get_or_insert_mut((account, number), || time);
        *last = time.max(*last);
        if self.0.len() > DIALLED_LIMIT {
            self.0.pop_lru();
        }
    }

    pub(super) fn has(&self, account: AccountId, number: &Number, now: Timestamp) -> bool {
        let numbers = number.readings().iter().filter_map(|it| Pattern::of(it.key.as_str()));
        numbers
            .filter_map(|it| self.0.peek(&(account, it)))
            .any(|then| now.duration_since(*then) < DIALLED_WINDOW)
    }
}
