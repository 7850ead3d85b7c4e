//! The figures of a comparison, and the targets that they are held to. It displays as Markdown.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use self::Figure::*;

/// Each figure's value in every round.
#[derive(Default, Serialize)]
pub(super) struct Figures(BTreeMap<Figure, Vec<f64>>);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
#[rustfmt::skip]
pub(super) enum Figure {
    Tonic, Axum, Redis, Postgres,
    Cached, Worldwide, Text, Batch, Stream, Uncached, UncachedSmall, Calls,
    IdleTonic, Idle, QuietP99, ImportP99, BareInsert, Import, Memory,
    FloodAnswered, FloodShed, FloodP99, FloodMemory, AfterShed, AfterP99,
}

/// A figure may be at most so many times so many of another.
const TARGETS: [(Figure, f64, u8, Figure); 13] = [
    (Cached, 1.15, 1, Tonic),
    (Uncached, 1.8, 1, Tonic),
    (Uncached, 1.0, 1, Postgres),
    (Text, 1.2, 1, Axum),
    (Text, 1.25, 1, Redis),
    (Batch, 0.25, 1, Redis),
    (Stream, 0.25, 1, Redis),
    (Worldwide, 1.3, 1, Cached),
    (Uncached, 1.3, 1, UncachedSmall),
    (Calls, 2.5, 3, Tonic),
    (Idle, 1.6, 1, IdleTonic),
    (ImportP99, 3.0, 1, QuietP99),
    (Import, 10.0, 1, BareInsert),
];
const MEMORY_TARGET: f64 = 150.0;

impl Figure {
    pub(super) fn label(self) -> &'static str {
        match self {
            Tonic => "empty tonic",
            Axum => "empty axum",
            Redis => "Redis GET",
            Postgres => "PostgreSQL select",
            Cached => "cached `Lookup`",
            Worldwide => "cached `Lookup`, from every region",
            Text => "cached `/name`",
            Batch => "cached, in a batch",
            Stream => "cached, on a stream",
            Uncached => "uncached `Lookup`",
            UncachedSmall => "uncached, a tenth of the contacts",
            Calls => "whole call, with log and watcher",
            IdleTonic => "p50 of idle tonic",
            Idle => "p50 of an uncached `Lookup`, idle",
            QuietP99 => "p99 without it",
            ImportP99 => "p99 at a quarter of peak, during an import",
            BareInsert => "bare SQLite insert",
            Import => "vCard import, per contact",
            Memory => "memory with a full cache",
            FloodAnswered => "callers answered",
            FloodShed => "callers answered as `incomplete`",
            FloodP99 => "p99",
            FloodMemory => "memory",
            AfterShed => "right after, at a quarter of peak: `incomplete`",
            AfterP99 => "right after: p99",
        }
    }

    fn show(self, value: f64) -> String {
        match self {
            Memory | FloodMemory => format!("{value:.0} MB"),
            FloodAnswered | FloodShed | AfterShed => format!("{value:.0}%"),
            _ if value < 100.0 => format!("{value:.1} µs"),
            _ => crate::report::time(value),
        }
    }
}

impl Figures {
    pub(super) fn add(&mut self, figure: Figure, value: f64) {
        self.0.entry(figure).or_default().push(value);
    }

    fn rounds(&self, figure: Figure) -> impl Iterator<Item = f64> {
        self.0.get(&figure).into_iter().flatten().copied()
    }

    fn shown(&self, figure: Figure) -> String {
        figure.show(median(self.rounds(figure)))
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    let at = |index: usize| values.get(index / 2).copied().unwrap_or(f64::NAN);
    at(values.len()).midpoint(at(values.len().saturating_sub(1)))
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = |value: f64, most: f64| if value <= most { "met" } else { "**missed**" };
        writeln!(f, "| Case | Measured | Against | Ratio | Target | |\n|---|--:|---|--:|--:|---|")?;
        for (figure, most, count, other) in TARGETS {
            let ratios = self
                .rounds(figure)
                .zip(self.rounds(other))
                .map(|(ours, theirs)| ours / (f64::from(count) * theirs));
            let (ratio, times) =
                (median(ratios), if count > 1 { format!("{count} × ") } else { String::new() });
            write!(
                f,
                "| {} | {} | {times}{}, {} ",
                figure.label(),
                self.shown(figure),
                other.label(),
                self.shown(other)
            )?;
            writeln!(f, "| {ratio:.2} | {most} | {} |", verdict(ratio, most))?;
        }
        let met = verdict(median(self.rounds(Memory)), MEMORY_TARGET);
        writeln!(
            f,
            "| {} | {} | | | {} | {met} |",
            Memory.label(),
            self.shown(Memory),
            Memory.show(MEMORY_TARGET)
        )?;

        writeln!(f, "\n| At twice the peak rate | Median | First round | Last round |\n|---|--:|--:|--:|")?;
        for (figure, rounds) in self.0.range(FloodAnswered..) {
            let [first, last] =
                [rounds.first(), rounds.last()].map(|it| figure.show(it.copied().unwrap_or(f64::NAN)));
            writeln!(f, "| {} | {} | {first} | {last} |", figure.label(), self.shown(*figure))?;
        }
        Ok(())
    }
}
