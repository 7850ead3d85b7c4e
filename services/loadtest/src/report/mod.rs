//! A run's figures: as text, as JSON and as a page.

mod plot;

use std::fmt;

use anyhow::{Context, Result, anyhow};
use indicatif::{ProgressBar, ProgressStyle};
use quick_xml::escape::escape;

use self::plot::{Plot, Scale};
use crate::book;
use crate::doors::Watched;
use crate::load::{Latency, Outcome};
use crate::run::Shape;
use crate::traffic::Mix;

#[derive(serde::Serialize)]
pub(crate) struct Report {
    #[serde(rename = "run")]
    pub(crate) target: Target,
    /// Why it did not last its time, if it did not.
    pub(crate) cut_short: Option<&'static str>,
    #[serde(rename = "load")]
    pub(crate) shape: Shape,
    pub(crate) book: Option<book::Args>,
    pub(crate) mix: Option<Mix>,
    #[serde(flatten)]
    pub(crate) outcome: Outcome,
    pub(crate) writes: Option<Outcome>,
    pub(crate) watched: Option<Watched>,
}

/// What was run against, when, and for how long.
#[derive(serde::Serialize)]
pub(crate) struct Target {
    pub(crate) server: String,
    pub(crate) started: jiff::Timestamp,
    pub(crate) replay: Option<String>,
    pub(crate) duration_seconds: f64,
    pub(crate) warm_up_seconds: f64,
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

impl Report {
    pub(crate) fn check(&self) -> Result<()> {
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
            ("wrong", wrong.to_string()),
            ("errors", errors.to_string()),
            ("incomplete", incomplete.to_string()),
        ];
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
        rows
    }

    /// HTML that needs no other file and runs no script.
    pub(crate) fn page(&self) -> String {
        let row = |(name, value): (&str, String)| {
            format!("<tr><th>{}</th><td>{}</td></tr>", escape(name), escape(value))
        };
        let verdict = self.check().map_or_else(|error| format!("Failed: {error:#}"), |()| "Passed".into());
        let groups = [
            serde_json::json!(self.target),
            serde_json::json!(self.shape),
            serde_json::json!(self.book),
            serde_json::json!(self.mix),
        ];
        let settings =
            groups.iter().filter_map(|it| it.as_object()).flatten().filter(|(_, value)| !value.is_null());
        let settings =
            settings.map(|(name, value)| row((&name.replace('_', " "), value.to_string().replace('"', ""))));
        format!(
            include_str!("page.html"),
            verdict = escape(verdict),
            figures = String::from_iter(self.rows().into_iter().map(row)),
            plots = self.plots().map(|plot| plot.to_string()).concat(),
            settings = String::from_iter(settings),
        )
    }

    fn plots(&self) -> [Plot; 3] {
        let Outcome { percentiles, each_second, .. } = &self.outcome;
        let nines = |(percent, micros): &(f64, u64)| (100.0 / (100.0 - percent), *micros as f64);
        let seconds = || (1..).map(f64::from).zip(each_second);
        let latency = |of: fn(&Latency) -> u64| {
            seconds().filter(|(_, it)| it.answers > 0).map(|(at, it)| (at, of(&it.latency) as f64)).collect()
        };
        let clock = Scale::Linear(|at| format!("{at} s"));
        [
            Plot {
                title: "Latency by percentile",
                x: Scale::Log(|one_in| format!("{}%", (100.0 - 100.0 / one_in) as f32)),
                y: Scale::Log(time),
                lines: vec![("latency", percentiles.iter().map(nines).collect())],
            },
            Plot {
                title: "Latency in each second",
                x: clock,
                y: Scale::Log(time),
                lines: vec![
                    ("p50", latency(|it| it.p50_us)),
                    ("p99", latency(|it| it.p99_us)),
                    ("max", latency(|it| it.max_us)),
                ],
            },
            Plot {
                title: "Answers in each second",
                x: clock,
                y: Scale::Linear(|count| count.to_string()),
                lines: vec![
                    ("answers", seconds().map(|(at, it)| (at, it.answers as f64)).collect()),
                    ("errors", seconds().map(|(at, it)| (at, it.errors as f64)).collect()),
                ],
            },
        ]
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().iter().try_for_each(|(name, value)| writeln!(f, "{name:11} {value}"))
    }
}

impl fmt::Display for Latency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [p50, p99, p99_9, max] =
            [self.p50_us, self.p99_us, self.p99_9_us, self.max_us].map(|it| time(it as f64));
        write!(f, "p50 {p50}, p99 {p99}, p99.9 {p99_9}, max {max}")
    }
}
