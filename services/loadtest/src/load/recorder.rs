//! Counts and times answers as they come.

use std::fmt;
use std::time::{Duration, Instant};

use hdrhistogram::Histogram;

use super::{Corrected, Latency, Outcome, Second};
use crate::doors::Answer;
use crate::traffic::Caller;

/// The curve of percentiles has ten points to each nine, up to 99.999.
const CURVE_POINTS: i32 = 50;
/// Callers who were held up can be countless, so their waits are recorded in at most this many groups.
const GROUPS: u64 = 200;

pub(super) struct Recorder {
    start: Instant,
    deadline: Duration,
    outcome: Outcome,
    whole: Waits,
    second: Waits,
    held_up: Waits,
    errors_this_second: u64,
}

struct Waits {
    micros: Histogram<u64>,
    late: u64,
}

impl Waits {
    fn new() -> Waits {
        Waits { micros: Histogram::new(3).expect("three significant digits are allowed"), late: 0 }
    }

    fn add(&mut self, wait: Duration, callers: u64, deadline: Duration) {
        // It grows to hold any value.
        _ = self.micros.record_n(wait.as_micros() as u64, callers);
        self.late += if wait > deadline { callers } else { 0 };
    }
}

impl Recorder {
    pub(super) fn new(start: Instant, deadline: Duration) -> Recorder {
        let [whole, second, held_up] = [(); 3].map(|()| Waits::new());
        Recorder {
            start,
            deadline,
            outcome: Outcome::default(),
            whole,
            second,
            held_up,
            errors_this_second: 0,
        }
    }

    pub(super) fn answered(
        &mut self,
        sent: Instant,
        callers: &[Caller],
        answers: &[Answer],
        faults: impl Iterator<Item = String>,
    ) {
        let (now, count) = (Instant::now(), answers.len() as u64);
        self.close_seconds(now);
        for waits in [&mut self.whole, &mut self.second] {
            waits.add(now - sent, count, self.deadline);
        }
        self.outcome.answers += count;
        for (caller, answer) in callers.iter().zip(answers) {
            self.outcome.unchecked += u64::from(caller.title.is_none());
            self.outcome.verdicts_checked += u64::from(caller.action.is_some() && answer.action.is_some());
            self.outcome.incomplete += u64::from(answer.incomplete);
        }
        for fault in faults {
            self.outcome.wrong += 1;
            self.outcome.first_wrong.get_or_insert(fault);
        }
    }

    pub(super) fn failed(&mut self, callers: usize, error: &anyhow::Error) {
        self.close_seconds(Instant::now());
        self.errors_this_second += callers as u64;
        self.outcome.errors += callers as u64;
        self.outcome.first_error.get_or_insert_with(|| format!("{error:#}"));
    }

    /// Notes requests that were never sent, each for so many callers. `wait` gives the wait of each by its place.
    pub(super) fn held_up(&mut self, requests: u64, callers: u64, wait: impl Fn(u64) -> Duration) {
        let size = requests.div_ceil(GROUPS).max(1);
        for first in (0..requests).step_by(size as usize) {
            let size = size.min(requests - first);
            self.held_up.add(wait(first + size / 2), size * callers, self.deadline);
        }
    }

    /// In a closed loop nothing is due. But while a client waited, it would have gone on asking at its mean pace.
    pub(super) fn infer_held_up(&mut self) {
        let pace = (self.whole.micros.mean() as u64).max(1);
        let waits = self.whole.micros.iter_recorded().map(|it| (it.value_iterated_to(), it.count_at_value()));
        for (wait, callers) in Vec::from_iter(waits) {
            let missed = (wait / pace).saturating_sub(1);
            self.held_up(missed, callers, |place| Duration::from_micros(wait - (place + 1) * pace));
        }
    }

    fn close_seconds(&mut self, now: Instant) {
        while (self.outcome.each_second.len() as u64) < (now - self.start).as_secs() {
            self.close_second();
        }
    }

    fn close_second(&mut self) {
        self.outcome.each_second.push(Second {
            answers: self.second.micros.len(),
            late: std::mem::take(&mut self.second.late),
            errors: std::mem::take(&mut self.errors_this_second),
            latency: Latency::of(&self.second.micros),
        });
        self.second.micros.reset();
    }

    pub(super) fn finish(&mut self, unsent: u64) -> Outcome {
        self.close_seconds(Instant::now());
        // Part of a second would look like a fall in the rate, so it shows only if a stall ended in it.
        if self.second.late + self.errors_this_second > 0 {
            self.close_second();
        }
        let (seconds, outcome) = (self.start.elapsed().as_secs_f64(), std::mem::take(&mut self.outcome));
        let shares = (1..=CURVE_POINTS).map(|point| 1.0 - 10f64.powf(f64::from(-point) / 10.0));
        let shares = shares.take_while(|share| (1.0 - share) * outcome.answers as f64 >= 1.0);
        let (Waits { micros, late }, all) = (&self.whole, &mut self.held_up.micros);
        _ = all.add(micros);
        Outcome {
            seconds,
            answers_per_second: outcome.answers as f64 / seconds,
            latency: Latency::of(micros),
            late: *late,
            corrected: Corrected {
                callers: all.len(),
                late: late + self.held_up.late,
                latency: Latency::of(all),
            },
            percentiles: shares.map(|share| (100.0 * share, micros.value_at_quantile(share))).collect(),
            unsent,
            ..outcome
        }
    }
}

/// For the progress bar.
impl fmt::Display for Recorder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outcome { answers, wrong, errors, .. } = self.outcome;
        write!(f, "{answers} answers, {} late, {wrong} wrong, {errors} errors", self.whole.late)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MILLI: Duration = Duration::from_millis(1);

    /// Seven seconds of quick answers to one client.
    fn recorder() -> Recorder {
        let mut recorder = Recorder::new(Instant::now(), 400 * MILLI);
        recorder.whole.add(MILLI, 7_000, recorder.deadline);
        recorder
    }

    #[test]
    fn one_stall_in_a_closed_loop_weighs_as_much_as_it_lasted() {
        let mut recorder = recorder();
        recorder.whole.add(3_000 * MILLI, 1, recorder.deadline);
        recorder.infer_held_up();
        let outcome = recorder.finish(0);
        assert_eq!((outcome.late, outcome.latency.p99_us), (1, 1_000));
        assert!(outcome.corrected.latency.p99_us > 2_500_000);
        assert_eq!(outcome.percent_late().round(), 20.0);
    }

    #[test]
    fn callers_who_were_never_sent_are_late_by_their_wait() {
        let mut recorder = recorder();
        recorder.held_up(1_000, 3, |place| (1_000 - place as u32) * MILLI);
        let Corrected { callers, late, .. } = recorder.finish(3_000).corrected;
        assert_eq!((callers, late), (10_000, 1_800));
    }
}
