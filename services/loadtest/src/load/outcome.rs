//! What came of a load.

use anyhow::{Result, bail};
use hdrhistogram::Histogram;
use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize)]
pub(crate) struct Outcome {
    pub(crate) seconds: f64,
    pub(crate) answers: u64,
    pub(crate) answers_per_second: f64,
    pub(crate) latency: Latency,
    /// Answers that came after the deadline.
    pub(crate) late: u64,
    pub(crate) corrected: Corrected,
    /// Answers that said so themselves.
    pub(crate) incomplete: u64,
    /// Answers to replayed numbers that had no name to expect.
    pub(crate) unchecked: u64,
    /// Answers whose verdict was held against an expected one.
    pub(crate) verdicts_checked: u64,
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

/// The answers, together with the callers whom a slow server kept from being sent at all. Without those, a server
/// that stands still would be charged only for the few requests in flight.
#[derive(Clone, Copy, Default, Serialize)]
pub(crate) struct Corrected {
    pub(crate) callers: u64,
    pub(crate) late: u64,
    pub(crate) latency: Latency,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(crate) struct Latency {
    pub(crate) p50_us: u64,
    pub(crate) p99_us: u64,
    pub(crate) p99_9_us: u64,
    pub(crate) max_us: u64,
}

#[derive(Clone, Serialize)]
pub(crate) struct Second {
    pub(crate) answers: u64,
    pub(crate) late: u64,
    pub(crate) errors: u64,
    #[serde(flatten)]
    pub(crate) latency: Latency,
}

impl Latency {
    pub(super) fn of(histogram: &Histogram<u64>) -> Latency {
        let [p50_us, p99_us, p99_9_us, max_us] =
            [0.5, 0.99, 0.999, 1.0].map(|share| histogram.value_at_quantile(share));
        Latency { p50_us, p99_us, p99_9_us, max_us }
    }
}

impl Outcome {
    pub(crate) fn percent_late(&self) -> f64 {
        100.0 * self.corrected.late as f64 / self.corrected.callers.max(1) as f64
    }

    pub(crate) fn percent_incomplete(&self) -> f64 {
        100.0 * self.incomplete as f64 / self.answers.max(1) as f64
    }

    /// Fails if any answer was wrong or did not come.
    pub(crate) fn check(&self) -> Result<()> {
        match (&self.first_wrong, &self.first_error) {
            (Some(first), _) => bail!("{} of the answers were wrong; the first: {first}", self.wrong),
            (None, Some(first)) => bail!("{} of the callers got no answer; the first: {first}", self.errors),
            (None, None) => Ok(()),
        }
    }
}
