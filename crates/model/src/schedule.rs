//! When a job runs by itself.

use std::time::Duration;

use jiff::Timestamp;

use crate::Invalid;

/// The longest wait after a run that failed.
const BACK_OFF: Duration = Duration::from_mins(5);

/// From the end of one run to the next. With zero the job runs only on demand.
#[derive(Clone, Copy, Debug)]
pub struct Schedule(pub Duration);

impl Schedule {
    pub(crate) fn validate(self) -> Result<(), Invalid> {
        let is_sound =
            self.0.is_zero() || (Duration::from_secs(1)..=Duration::from_hours(365 * 24)).contains(&self.0);
        is_sound
            .then_some(())
            .ok_or_else(|| Invalid::new("interval", "must be zero, or from 1 s to 365 days"))
    }

    /// For a job that has not run under its settings, or whose run was cut short.
    pub fn first(self) -> Timestamp {
        if self.0.is_zero() { Timestamp::MAX } else { Timestamp::UNIX_EPOCH }
    }

    /// After a run that ended at a time.
    pub fn next(self, ended: Timestamp, has_failed: bool) -> Timestamp {
        let wait = if has_failed { self.0.min(BACK_OFF) } else { self.0 };
        ended.checked_add(wait).ok().filter(|_| !wait.is_zero()).unwrap_or(Timestamp::MAX)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_run_is_tried_again_sooner_and_never_later() {
        let after = |minutes, has_failed| {
            Schedule(Duration::from_mins(minutes)).next(Timestamp::UNIX_EPOCH, has_failed)
        };
        assert_eq!(
            [after(60, false), after(60, true), after(1, true)].map(Timestamp::as_second),
            [3_600, 300, 60]
        );
        assert_eq!([after(0, false), after(0, true), Schedule(Duration::ZERO).first()], [Timestamp::MAX; 3]);
    }
}
