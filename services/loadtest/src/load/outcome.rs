//! What came of a load.

use std::fmt;
use std::time::Instant;

use anyhow::{Result, bail};
use hdrhistogram::Histogram;
use serde::Serialize;

use crate::doors::Answer;

/// The curve of percentiles has ten points to each nine, up to 99.999.
const CURVE_POINTS: i32 = 50;

#[derive(Clone, Default, Serialize)]
pub(crate) struct Outcome {
    pub(crate) seconds: f64,
    pub(crate) answers: u64,
    pub(crate) answers_per_second: f64,
    pub(crate) latency: Latency,
    /// Answers that said so themselves.
    pub(crate) incomplete: u64,
    /// Answers to replayed numbers that had no name to expect.
    pub(crate) unchecked: u64,
    pub(crate) wrong: u64,
    pub(crate) first_wrong: Option<String>,
    /// Callers who got no answer.
    pub(crate) errors: u64,
    pub(crate) first_error: Option<String>,
    /// Callers who were due at the end, but had found every client busy.
    pub(crate) unsent: u64,
    pub(crate) each_second: Vec<Second>,
    /// Percentiles with their latencies in microseconds.
    pub(crate) percentiles: Vec<(f64, u64)>,
}

#[derive(Clone, Copy, Default, Serialize)]
pub(crate) struct Latency {
    pub(crate) p50_us: u64,
    pub(crate) p99_us: u64,
    pub(crate) p99_9_us: u64,
    pub(crate) max_us: u64,
}

#[derive(Clone, Serialize)]
pub(crate) struct Second {
    pub(crate) answers: u64,
    pub(crate) errors: u64,
    #[serde(flatten)]
    pub(crate) latency: Latency,
}

pub(super) struct Recorder {
    start: Instant,
    outcome: Outcome,
    /// Microseconds.
    whole: Histogram<u64>,
    second: Histogram<u64>,
    errors_this_second: u64,
}

impl Recorder {
    pub(super) fn new(start: Instant) -> Recorder {
        let new = || Histogram::new(3).expect("three significant digits are allowed");
        Recorder { start, outcome: Outcome::default(), whole: new(), second: new(), errors_this_second: 0 }
    }

    pub(super) fn answered(
        &mut self,
        sent: Instant,
        answers: &[Answer],
        unchecked: usize,
        faults: impl Iterator<Item = String>,
    ) {
        let (now, count) = (Instant::now(), answers.len() as u64);
        self.close_seconds(now);
        for histogram in [&mut self.whole, &mut self.second] {
            // It grows to hold any value.
            _ = histogram.record_n((now - sent).as_micros() as u64, count);
        }
        self.outcome.answers += count;
        self.outcome.unchecked += unchecked as u64;
        self.outcome.incomplete += answers.iter().filter(|answer| answer.incomplete).count() as u64;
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

    fn close_seconds(&mut self, now: Instant) {
        while (self.outcome.each_second.len() as u64) < (now - self.start).as_secs() {
            self.outcome.each_second.push(Second {
                answers: self.second.len(),
                errors: std::mem::take(&mut self.errors_this_second),
                latency: Latency::of(&self.second),
            });
            self.second.reset();
        }
    }

    pub(super) fn finish(&mut self, unsent: u64) -> Outcome {
        self.close_seconds(Instant::now());
        let (seconds, outcome) = (self.start.elapsed().as_secs_f64(), std::mem::take(&mut self.outcome));
        let shares = (1..=CURVE_POINTS).map(|point| 1.0 - 10f64.powf(f64::from(-point) / 10.0));
        let shares = shares.take_while(|share| (1.0 - share) * outcome.answers as f64 >= 1.0);
        Outcome {
            seconds,
            answers_per_second: outcome.answers as f64 / seconds,
            latency: Latency::of(&self.whole),
            percentiles: shares.map(|share| (100.0 * share, self.whole.value_at_quantile(share))).collect(),
            unsent,
            ..outcome
        }
    }
}

/// For the progress bar.
impl fmt::Display for Recorder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outcome { answers, wrong, errors, .. } = self.outcome;
        write!(f, "{answers} answers, {wrong} wrong, {errors} errors")
    }
}

impl Latency {
    fn of(histogram: &Histogram<u64>) -> Latency {
        let [p50_us, p99_us, p99_9_us, max_us] =
            [0.5, 0.99, 0.999, 1.0].map(|share| histogram.value_at_quantile(share));
        Latency { p50_us, p99_us, p99_9_us, max_us }
    }
}

impl Outcome {
    /// Fails if any answer was wrong or did not come.
    pub(crate) fn check(&self) -> Result<()> {
        match (&self.first_wrong, &self.first_error) {
            (Some(first), _) => bail!("{} of the answers were wrong; the first: {first}", self.wrong),
            (None, Some(first)) => bail!("{} of the callers got no answer; the first: {first}", self.errors),
            (None, None) => Ok(()),
        }
    }
}
