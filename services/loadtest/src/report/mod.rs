//! A run's figures: as text, as JSON and as a page.

mod baseline;
mod page;
mod plot;
mod thresholds;

use std::fmt;

use anyhow::{Context, Result, anyhow, ensure};
use indicatif::{ProgressBar, ProgressStyle};

pub(crate) use self::baseline::Baseline;
use self::baseline::Comparison;
pub(crate) use self::thresholds::Thresholds;
use crate::book;
use crate::doors::Watched;
use crate::load::{Latency, Outcome};
use crate::run::{Search, Shape, Step};
use crate::traffic::Mix;

#[derive(serde::Serialize)]
pub(crate) struct Report {
    #[serde(rename = "run")]
    pub(crate) target: Target,
    /// Why it did not last its time, if it did not.
    pub(crate) cut_short: Option<&'static str>,
    #[serde(rename = "load")]
    pub(crate) shape: Shape,
    pub(crate) thresholds: Thresholds,
    pub(crate) book: Option<book::Args>,
    pub(crate) mix: Option<Mix>,
    #[serde(flatten)]
    pub(crate) outcome: Outcome,
    pub(crate) writes: Option<Outcome>,
    pub(crate) watched: Option<Watched>,
    pub(crate) search: Option<Search>,
    pub(crate) baseline: Option<Comparison>,
}

/// What was run against, when, and for how long.
#[derive(serde::Serialize)]
pub(crate) struct Target {
    pub(crate) server: String,
    pub(crate) started: jiff::Timestamp,
    pub(crate) replay: Option<String>,
    /// How many times as fast as it happened a call log was played.
    pub(crate) speed: Option<f64>,
    pub(crate) duration_seconds: f64,
    pub(crate) warm_up_seconds: f64,
    pub(crate) deadline_seconds: f64,
}

/// A bar on standard error, if that is a terminal. It vanishes when it is dropped.
pub(crate) fn progress(what: &'static str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{prefix} {bar:30} {percent}% {msg}")
        .expect("the template is well-formed");
    ProgressBar::new(length).with_style(style).with_prefix(what)
}

/// Microseconds, in the unit that suits them.
pub(crate) fn time(micros: f64) -> String {
    match micros {
        ..1e3 => format!("{micros:.0} µs"),
        ..1e6 => format!("{:.1} ms", micros / 1e3),
        _ => format!("{:.2} s", micros / 1e6),
    }
}

/// A percentage, which is not shown as none unless it is.
fn share(percent: f64) -> String {
    match percent {
        0.0 | 1.0.. => format!("{percent:.1}%"),
        0.001.. => format!("{percent:.3}%"),
        _ => "under 0.001%".into(),
    }
}

impl Report {
    /// Fails if the run has.
    pub(crate) fn check(&self) -> Result<()> {
        self.check_answers()?;
        let misses = self.misses();
        ensure!(misses.is_empty(), misses.join("; "));
        Ok(())
    }

    /// A sentence for each threshold that is missed.
    fn misses(&self) -> Vec<String> {
        let is_fruitless = self.search.as_ref().is_some_and(|it| it.highest_rate.is_none());
        let mut misses = Vec::from_iter(is_fruitless.then(|| "no rate held the thresholds".into()));
        misses.extend(self.thresholds.missed_by_answers(&self.outcome));
        misses.extend(self.thresholds.missed_by_rate(self.outcome.answers_per_second));
        let regressions = self.baseline.as_ref().zip(self.thresholds.max_regression);
        misses.extend(regressions.into_iter().flat_map(|(baseline, most)| baseline.regressions(most)));
        misses
    }

    fn verdict(&self) -> String {
        let deadline = time(self.target.deadline_seconds * 1e6);
        let late = (self.outcome.corrected.late > 0).then(|| {
            format!("{} of the callers waited longer than {deadline}", share(self.outcome.percent_late()))
        });
        match (self.check(), late) {
            (Ok(()), None) => "Passed".into(),
            (Ok(()), Some(late)) => format!("Passed, but {late}"),
            (Err(error), None) => format!("Failed: {error:#}"),
            (Err(error), Some(late)) => format!("Failed: {error:#}; {late}"),
        }
    }

    pub(crate) fn json(&self) -> serde_json::Value {
        let mut json = serde_json::json!(self);
        json["passed"] = self.check().is_ok().into();
        json["verdict"] = self.verdict().into();
        json
    }

    pub(crate) fn has_wrong_answers(&self) -> bool {
        self.outcome.wrong > 0 || self.writes.as_ref().is_some_and(|it| it.wrong > 0)
    }

    /// Fails if any answer was wrong or did not come.
    pub(crate) fn check_answers(&self) -> Result<()> {
        self.outcome.check()?;
        self.writes.iter().try_for_each(Outcome::check).context("among the contacts that were written")?;
        self.watched.as_ref().and_then(|it| it.fault.clone()).map_or(Ok(()), |fault| Err(anyhow!(fault)))
    }

    fn rows(&self) -> Vec<(&'static str, String)> {
        let Outcome {
            seconds,
            answers,
            answers_per_second,
            latency,
            late,
            corrected,
            verdicts_checked,
            incomplete,
            wrong,
            errors,
            unsent,
            unchecked,
            ..
        } = self.outcome;
        let mut rows = vec![
            ("answers", format!("{answers} in {seconds:.1} s")),
            ("rate", format!("{answers_per_second:.0} a second")),
            ("latency", if answers > 0 { latency.to_string() } else { "none".into() }),
            ("late", format!("{late} took longer than {}", time(self.target.deadline_seconds * 1e6))),
            ("wrong", wrong.to_string()),
            ("errors", errors.to_string()),
            ("incomplete", incomplete.to_string()),
            ("verdicts", format!("{verdicts_checked} checked")),
        ];
        rows.extend((corrected.callers > answers).then(|| {
            let (held_up, late) = (corrected.callers - answers, share(self.outcome.percent_late()));
            (
                "corrected",
                format!("{}; {late} late, with {held_up} callers who were held up", corrected.latency),
            )
        }));
        rows.extend(self.cut_short.map(|why| ("cut short", why.into())));
        rows.extend(
            (unchecked > 0).then(|| ("unchecked", format!("{unchecked}, which had no name to expect"))),
        );
        rows.extend(
            (unsent > 0).then(|| {
                ("unsent", format!("{unsent}, which were due at the end while every client was busy"))
            }),
        );
        rows.extend(
            self.writes
                .as_ref()
                .map(|it| ("writes", format!("{} added and deleted; {}", it.answers, it.latency))),
        );
        rows.extend(self.watched.as_ref().map(|it| {
            ("watchers", format!("saw {} ends, and fell behind {} times", it.ended_calls, it.fell_behind))
        }));
        if let Some(search) = &self.search {
            let found = match (search.highest_rate, search.failed_rate) {
                (Some(rate), Some(_)) => format!("{rate} a second is the highest rate that held"),
                (Some(rate), None) => format!("{rate} a second held, and no higher rate was tried"),
                (None, _) => "no rate held".into(),
            };
            let steps = search.steps.iter().map(|step| format!("{} a second: {step}", step.rate));
            rows.extend(headed("search", [found].into_iter().chain(steps)));
        }
        rows.extend(self.baseline.iter().flat_map(|it| headed("baseline", it.rows())));
        rows
    }
}

/// Rows of which only the first has a name.
fn headed(
    name: &'static str,
    values: impl Iterator<Item = String>,
) -> impl Iterator<Item = (&'static str, String)> {
    [name].into_iter().chain(std::iter::repeat("")).zip(values)
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().iter().try_for_each(|(name, value)| writeln!(f, "{name:11} {value}"))?;
        writeln!(f, "\n{}", self.verdict())
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.miss {
            Some(miss) => f.write_str(miss),
            None => write!(f, "held, with p99 {}", time(self.p99_us as f64)),
        }
    }
}

impl fmt::Display for Latency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [p50, p99, p99_9, max] =
            [self.p50_us, self.p99_us, self.p99_9_us, self.max_us].map(|it| time(it as f64));
        write!(f, "p50 {p50}, p99 {p99}, p99.9 {p99_9}, max {max}")
    }
}
