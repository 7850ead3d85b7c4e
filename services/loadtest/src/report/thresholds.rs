//! What a run has to hold, beside right answers.

use std::time::Duration;

use clap::value_parser;
use serde::{Serialize, Serializer};

use super::{share, time};
use crate::load::Outcome;
use crate::{FASTEST, length, percent};

#[derive(Clone, Copy, clap::Args, Serialize)]
#[group(skip)]
#[command(next_help_heading = "Thresholds, of which a miss exits with 1")]
pub(crate) struct Thresholds {
    /// The longest that half of the callers may wait
    #[arg(long, value_name = "SPAN", value_parser = length)]
    #[serde(rename = "max_p50_us", serialize_with = "micros")]
    max_p50: Option<Duration>,
    /// The same for 99 in 100
    #[arg(long, value_name = "SPAN", value_parser = length)]
    #[serde(rename = "max_p99_us", serialize_with = "micros")]
    max_p99: Option<Duration>,
    /// The same for 999 in 1,000
    #[arg(long = "max-p99.9", value_name = "SPAN", value_parser = length)]
    #[serde(rename = "max_p99_9_us", serialize_with = "micros")]
    max_p99_9: Option<Duration>,
    /// The percentage of callers who may wait longer than --deadline
    #[arg(long, value_name = "PERCENT", value_parser = percent)]
    max_late: Option<f64>,
    /// The percentage of answers that may be incomplete
    #[arg(long, value_name = "PERCENT", value_parser = percent)]
    pub(crate) max_incomplete: Option<f64>,
    /// The fewest answers a second, over the whole run
    #[arg(long, value_name = "COUNT", value_parser = value_parser!(u32).range(1..=FASTEST))]
    min_rate: Option<u32>,
    /// By what percentage the rate may be lower than that of --baseline, or p50 or p99 higher
    #[arg(long, value_name = "PERCENT", requires = "baseline", value_parser = value_parser!(u32).range(..=1_000_000))]
    pub(super) max_regression: Option<u32>,
}

impl Thresholds {
    /// Whether any is about the answers themselves, and so can tell a rate that is too high.
    pub(crate) fn limit_answers(&self) -> bool {
        self.max_p50.or(self.max_p99).or(self.max_p99_9).is_some()
            || self.max_late.or(self.max_incomplete).is_some()
    }

    /// A sentence for each of those that is missed.
    pub(crate) fn missed_by_answers(&self, outcome: &Outcome) -> Vec<String> {
        if outcome.answers == 0 && self.limit_answers() {
            return vec!["there was no answer to hold against the thresholds".into()];
        }
        let latency = outcome.corrected.latency;
        let percentiles = [
            ("p50", latency.p50_us, self.max_p50),
            ("p99", latency.p99_us, self.max_p99),
            ("p99.9", latency.p99_9_us, self.max_p99_9),
        ];
        let percentiles = percentiles.into_iter().filter_map(|(name, micros, most)| {
            let most = most.filter(|most| Duration::from_micros(micros) > *most)?;
            Some(format!("{name} is {}, over --max-{name} {most:?}", time(micros as f64)))
        });
        let shares = [
            ("late", outcome.percent_late(), self.max_late),
            ("incomplete", outcome.percent_incomplete(), self.max_incomplete),
        ];
        let shares = shares.into_iter().filter_map(|(name, percent, most)| {
            let most = most.filter(|most| percent > *most)?;
            Some(format!("{} were {name}, over --max-{name} {most}", share(percent)))
        });
        percentiles.chain(shares).collect()
    }

    pub(super) fn missed_by_rate(&self, rate: f64) -> Option<String> {
        let least = self.min_rate.filter(|least| rate < f64::from(*least))?;
        Some(format!("the rate is {:.1} a second, under --min-rate {least}", (10.0 * rate).floor() / 10.0))
    }
}

fn micros<S: Serializer>(span: &Option<Duration>, serializer: S) -> Result<S::Ok, S::Error> {
    span.map(|it| it.as_micros() as u64).serialize(serializer)
}
