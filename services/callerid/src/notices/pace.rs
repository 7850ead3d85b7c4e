//! When a notice is tried again or given up, and how many messages people are sent.

use callerid_model::{CallEvent, Medium, Receiver};
use callerid_store::Queued;
use jiff::{SignedDuration, Timestamp};

/// The seconds after a notice's first failure, its second, and so on. The last is for all further ones.
const BACK_OFF: [i64; 5] = [1, 5, 30, 300, 1_800];
const RINGING_LIFETIME: SignedDuration = SignedDuration::from_secs(10);
const LIFETIME: SignedDuration = SignedDuration::from_hours(24);

pub(super) fn back_off(failures: u32) -> SignedDuration {
    SignedDuration::from_secs(BACK_OFF[(failures as usize).saturating_sub(1).min(BACK_OFF.len() - 1)])
}

/// After this time a notice is dropped.
pub(super) fn expiry(row: &Queued) -> Timestamp {
    match (row.event, row.entry) {
        (CallEvent::Ringing, Some(entry)) => entry.time() + RINGING_LIFETIME,
        (CallEvent::Ringing, None) => row.queued + RINGING_LIFETIME,
        _ => row.queued + LIFETIME,
    }
}

/// The messages that people may still get: a burst, and then one in each interval.
#[derive(Clone, Copy)]
pub(super) struct Allowance {
    burst: i32,
    interval: SignedDuration,
    /// When the whole burst is back.
    full: Timestamp,
}

impl Allowance {
    /// Programs get every notice by itself, so they have none.
    pub(super) fn of(receiver: &Receiver) -> Option<Allowance> {
        let (burst, seconds) = if receiver.medium() == Ok(Medium::Mail) { (10, 60) } else { (30, 10) };
        let interval = SignedDuration::from_secs(seconds);
        receiver.is_for_people().then_some(Allowance { burst, interval, full: Timestamp::UNIX_EPOCH })
    }

    pub(super) fn left(self, now: Timestamp) -> usize {
        let owed = self.full.duration_since(now).max(SignedDuration::ZERO);
        (self.interval * self.burst - owed).div_duration_f64(self.interval) as usize
    }

    pub(super) fn spend(&mut self, now: Timestamp) {
        self.full = self.full.max(now) + self.interval;
    }
}
