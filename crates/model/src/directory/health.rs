//! When a failing directory is left alone, and for how long.

use std::time::Duration;

use jiff::Timestamp;

use crate::record::record;

/// Failures in a row that earn a rest.
const PATIENCE: u32 = 3;
/// The first rest. Each further failure doubles it, up to the longest.
const FIRST_REST: Duration = Duration::from_secs(5);
const LONGEST_REST: Duration = Duration::from_mins(5);

record! {
    /// How a directory has been answering.
    pub struct Health {
        /// When it last gave a name or a miss.
        pub succeeded: Option<Timestamp>,
        /// When it last failed.
        pub failed: Option<Timestamp>,
        /// Why.
        pub error: String,
        /// Failures in a row.
        pub failures: u32,
        /// Until when it is left alone.
        pub rest_ends: Option<Timestamp>,
    }
}

impl Health {
    /// When it was last asked.
    pub fn updated(&self) -> Option<Timestamp> {
        self.succeeded.max(self.failed)
    }

    /// The end of its rest, if it is in one.
    pub fn resting(&self, now: Timestamp) -> Option<Timestamp> {
        self.rest_ends.filter(|end| now < *end)
    }

    /// Whether it has been rested, and must answer one request before it gets more.
    pub fn is_on_trial(&self) -> bool {
        self.rest_ends.is_some()
    }

    /// Notes an answer. One that was on its way when a rest began does not end that.
    pub fn succeed(&mut self, now: Timestamp) {
        self.succeeded = Some(now);
        if self.resting(now).is_none() {
            (self.failures, self.rest_ends) = (0, None);
        }
    }

    /// Notes a failure, with the pause that the directory asked for. Those that come during a rest count as one.
    pub fn fail(&mut self, now: Timestamp, error: String, pause: Option<Duration>) {
        (self.failed, self.error) = (Some(now), error);
        let mut earned = None;
        if self.resting(now).is_none() {
            self.failures = self.failures.saturating_add(1);
            let doublings = self.failures.checked_sub(PATIENCE);
            earned = doublings.map(|it| FIRST_REST.saturating_mul(2u32.saturating_pow(it)).min(LONGEST_REST));
        }
        let end = pause.or(earned).and_then(|rest| now.checked_add(rest).ok());
        self.rest_ends = end.max(self.resting(now));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(second: i64) -> Timestamp {
        Timestamp::from_second(second).unwrap()
    }

    #[test]
    fn rests_begin_at_the_third_failure_and_double_up_to_five_minutes() {
        let (mut health, mut now, mut rests) = (Health::default(), at(0), Vec::new());
        for _ in 0..40 {
            health.fail(now, "down".into(), None);
            let end = health.resting(now).unwrap_or(now);
            rests.push(end.duration_since(now).as_secs());
            now = end;
        }
        assert_eq!(rests[..10], [0, 0, 5, 10, 20, 40, 80, 160, 300, 300]);
        assert_eq!(rests[39], 300);
        health.succeed(now);
        assert!(!health.is_on_trial() && health.failures == 0);
    }

    #[test]
    fn requests_that_were_under_way_neither_lengthen_nor_end_a_rest() {
        let mut health = Health::default();
        (0..30).for_each(|_| health.fail(at(0), "down".into(), None));
        assert_eq!(health.resting(at(0)), Some(at(5)));
        health.fail(at(1), "slow down".into(), Some(Duration::from_secs(60)));
        health.succeed(at(2));
        assert_eq!(health.resting(at(2)), Some(at(61)));
    }
}
