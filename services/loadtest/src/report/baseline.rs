//! A run beside an earlier one.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::{Report, time};
use crate::load::Latency;

/// A report of 24 hours has about a quarter of this.
const FILE_BYTES: u64 = 64 << 20;

/// What is read of an earlier report. Every version has written these.
#[derive(Deserialize)]
pub(crate) struct Baseline {
    answers: u64,
    answers_per_second: f64,
    latency: Latency,
    load: Map<String, Value>,
    book: Option<Map<String, Value>>,
    mix: Option<Map<String, Value>>,
}

#[derive(Serialize)]
pub(crate) struct Comparison {
    figures: Vec<Change>,
    /// The settings that were not the same, and so may explain a change.
    other_settings: Vec<String>,
}

/// A rate in answers a second, or a latency in microseconds.
#[derive(Serialize)]
struct Change {
    name: &'static str,
    before: f64,
    now: f64,
    percent: f64,
    /// Whether `--max-regression` holds for it.
    #[serde(skip)]
    is_judged: bool,
}

const RATE: &str = "rate";

impl Baseline {
    pub(crate) fn read(path: &Path) -> Result<Baseline> {
        let read = || {
            let file = File::open(path)?;
            ensure!(file.metadata()?.len() <= FILE_BYTES, "it is over the limit of {} MiB", FILE_BYTES >> 20);
            let baseline: Baseline = serde_json::from_reader(BufReader::new(file.take(FILE_BYTES)))
                .context("it is not a report of `run --json`")?;
            ensure!(baseline.answers > 0 && baseline.answers_per_second > 0.0, "that run had no answers");
            Ok(baseline)
        };
        read().with_context(|| format!("cannot compare with {}", path.display()))
    }

    pub(crate) fn beside(self, report: &Report) -> Comparison {
        let (before, now) = (self.latency, report.outcome.latency);
        // Two searches end at different rates, where latencies cannot be compared.
        let is_search = report.search.is_some();
        let latencies = [
            ("p50", before.p50_us, now.p50_us, !is_search),
            ("p99", before.p99_us, now.p99_us, !is_search),
            ("p99.9", before.p99_9_us, now.p99_9_us, false),
        ];
        let figures =
            [(RATE, self.answers_per_second, report.outcome.answers_per_second, true)]
                .into_iter()
                .chain(latencies.map(|(name, before, now, is_judged)| {
                    (name, before.max(1) as f64, now as f64, is_judged)
                }))
                .map(|(name, before, now, is_judged)| Change {
                    name,
                    before,
                    now,
                    percent: 100.0 * (now - before) / before,
                    is_judged,
                });

        let settings = serde_json::json!([report.shape, report.book, report.mix]);
        let mut other_settings = Vec::new();
        for (group, earlier) in [Some(self.load), self.book, self.mix].into_iter().enumerate() {
            let differs = |(name, value): &(String, Value)| {
                settings[group][name] != *value && !(is_search && [RATE, "batch"].contains(&name.as_str()))
            };
            other_settings.extend(earlier.into_iter().flatten().filter(differs).map(|(name, _)| name));
        }
        Comparison { figures: figures.collect(), other_settings }
    }
}

impl Comparison {
    /// A sentence for each figure that is worse by more than this percentage.
    pub(super) fn regressions(&self, most: u32) -> impl Iterator<Item = String> {
        let is_worse = move |it: &&Change| {
            it.is_judged && if it.name == RATE { -it.percent } else { it.percent } > f64::from(most)
        };
        let missed =
            move |it: &Change| format!("{} went {}, over --max-regression {most}", it.name, it.course());
        self.figures.iter().filter(is_worse).map(missed)
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = String> {
        let others = (!self.other_settings.is_empty())
            .then(|| format!("it had other settings: {}", self.other_settings.join(", ").replace('_', " ")));
        self.figures.iter().map(|it| format!("{} {}", it.name, it.course())).chain(others)
    }
}

impl Change {
    fn course(&self) -> String {
        let show = |value| if self.name == RATE { format!("{value:.0}") } else { time(value) };
        format!("from {} to {} ({:+.1}%)", show(self.before), show(self.now), self.percent)
    }
}
