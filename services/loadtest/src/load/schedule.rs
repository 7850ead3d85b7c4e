//! When each caller is due, counted from the start.

use std::sync::Arc;
use std::time::Duration;

/// Rates are in callers a second.
#[derive(Clone)]
pub(crate) enum Schedule {
    /// Never: each client asks again as soon as it has its answer.
    Closed,
    Steady(f64),
    /// The rate changes evenly, and then stays.
    Ramp {
        from: f64,
        to: f64,
        seconds: f64,
    },
    /// At these times, which are in order, and then no more.
    Recorded(Arc<[Duration]>),
}

impl Schedule {
    pub(crate) fn at(rate: Option<f64>) -> Schedule {
        rate.map_or(Schedule::Closed, Schedule::Steady)
    }

    /// How many are due by then.
    pub(super) fn due_by(&self, time: Duration) -> u64 {
        let now = time.as_secs_f64();
        match *self {
            Schedule::Closed => 0,
            Schedule::Steady(rate) => (now * rate) as u64 + 1,
            Schedule::Ramp { from, to, seconds } => {
                let ramped = now.min(seconds);
                (ramped * (from + (to - from) * ramped / seconds / 2.0) + (now - ramped) * to) as u64 + 1
            }
            Schedule::Recorded(ref times) => times.partition_point(|it| *it <= time) as u64,
        }
    }

    /// When one is due, if ever. The first is number 0.
    pub(super) fn time_of(&self, caller: u64) -> Option<Duration> {
        let count = caller as f64;
        let seconds = match *self {
            Schedule::Closed => return None,
            Schedule::Steady(rate) => count / rate,
            Schedule::Ramp { from, to, seconds } => {
                let ramped = count.min((from + to) / 2.0 * seconds);
                let reached = (from * from + 2.0 * (to - from) / seconds * ramped).max(0.0).sqrt();
                2.0 * ramped / (from + reached) + (count - ramped) / to
            }
            Schedule::Recorded(ref times) => return times.get(caller as usize).copied(),
        };
        Some(Duration::from_secs_f64(seconds))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ramp_sends_the_mean_of_its_rates_and_each_caller_at_its_time() {
        for (from, to, by_half) in [(100.0, 300.0, 751), (300.0, 100.0, 1_251), (200.0, 200.0, 1_001)] {
            let ramp = Schedule::Ramp { from, to, seconds: 10.0 };
            assert_eq!([5, 10].map(|it| ramp.due_by(Duration::from_secs(it))), [by_half, 2_001]);
            for caller in [0, 1, 700, 1_999, 2_000, 2_500] {
                assert_eq!(ramp.due_by(ramp.time_of(caller).unwrap() + Duration::from_micros(1)), caller + 1);
            }
        }
    }
}
