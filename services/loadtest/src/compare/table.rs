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
    Tonic, Axum, Redis, RedisPipelined, RedisMget, Postgres,
    Lookup, LookupPostgres, LookupSmall, Worldwide, Writing, WritingPostgres, Pool,
    Text, TextPostgres, TextRepeat, Batch, BatchPostgres, Stream, Calls, CallsPostgres, Real, RealPostgres,
    Loading, LoadingPostgres, CardBytes, CardBytesPostgres,
    IdleTonic, Idle, QuietP99, ImportP99, BareInsert, Import, Memory,
    ImportSmall, ImportPostgres, ImportWritten, ImportFiles, ImportMemory, ImportMemoryPostgres,
    WriteP99, QuietWriteP99, FailedWrites, WriteP99Postgres, QuietWriteP99Postgres, FailedWritesPostgres,
    AddRule, AddRuleSmall, Switch, SwitchSmall, Purge, PurgeSmall,
    LogByNumber, LogByNumberSmall, LogByPerson, LogByPersonSmall,
    LogUnseen, LogUnseenSmall, LogByType, LogByTypeSmall,
    Listed, Unlisted, BlocklistMemory, Refresh, RefreshP99, UnrefreshedP99, RefreshWriteP99,
    Untold, ToldOfMissed, ToldOfEnds, NoticeDelay,
    FloodAnswered, FloodShed, FloodP99, FloodMemory, AfterShed, AfterP99,
}

/// A ratio that is given, and has no target.
const ANY: f64 = f64::INFINITY;

/// A figure may be at most so many times so many of another.
const TARGETS: [(Figure, f64, u8, Figure); 39] = [
    (Lookup, 1.3, 1, Tonic),
    (Lookup, 0.5, 1, Postgres),
    (LookupPostgres, 1.3, 1, Tonic),
    (LookupPostgres, 0.5, 1, Postgres),
    (Writing, 1.1, 1, Lookup),
    (WritingPostgres, 1.1, 1, LookupPostgres),
    (Lookup, 1.2, 1, LookupSmall),
    (Worldwide, 1.3, 1, LookupSmall),
    (Pool, ANY, 1, Tonic),
    (Text, 1.5, 1, Redis),
    (TextPostgres, 1.5, 1, Redis),
    (TextRepeat, 1.25, 1, Redis),
    (TextRepeat, 1.2, 1, Axum),
    (Batch, 0.25, 1, Redis),
    (BatchPostgres, 0.25, 1, Redis),
    (Batch, ANY, 1, RedisMget),
    (Stream, 0.25, 1, Redis),
    (Stream, ANY, 1, RedisPipelined),
    (Calls, 2.5, 3, Tonic),
    (CallsPostgres, 2.5, 3, Tonic),
    (Real, ANY, 3, Tonic),
    (RealPostgres, ANY, 3, Tonic),
    (Idle, 1.6, 1, IdleTonic),
    (ImportP99, 3.0, 1, QuietP99),
    (Import, 10.0, 1, BareInsert),
    (Import, 1.25, 1, ImportSmall),
    (ImportPostgres, 2.0, 1, Import),
    (ImportWritten, 4.0, 1, ImportFiles),
    (AddRule, 2.0, 1, AddRuleSmall),
    (Switch, 2.0, 1, SwitchSmall),
    (Purge, 2.0, 1, PurgeSmall),
    (LogByNumber, 2.0, 1, LogByNumberSmall),
    (LogByPerson, 2.0, 1, LogByPersonSmall),
    (LogUnseen, 2.0, 1, LogUnseenSmall),
    (LogByType, 2.0, 1, LogByTypeSmall),
    (Listed, 1.1, 1, Unlisted),
    (RefreshP99, 3.0, 1, UnrefreshedP99),
    (ToldOfMissed, 1.2, 1, Untold),
    (ToldOfEnds, 1.2, 1, Untold),
];

/// A figure may be at most so much. Another may stand beside it.
const LIMITS: [(Figure, f64, Option<Figure>); 15] = [
    (Loading, 3.0, None),
    (LoadingPostgres, 3.0, None),
    (CardBytes, 150.0, None),
    (CardBytesPostgres, 150.0, None),
    (WriteP99, 200e3, Some(QuietWriteP99)),
    (WriteP99Postgres, 200e3, Some(QuietWriteP99Postgres)),
    (FailedWrites, 0.0, None),
    (FailedWritesPostgres, 0.0, None),
    (ImportMemory, 250.0, None),
    (ImportMemoryPostgres, 250.0, None),
    (Memory, 150.0, None),
    (BlocklistMemory, 50.0, None),
    (RefreshWriteP99, 200e3, None),
    (Refresh, 60e6, None),
    (NoticeDelay, 500e3, None),
];

impl Figure {
    pub(super) fn label(self) -> &'static str {
        match self {
            Tonic => "empty tonic",
            Axum => "empty axum",
            Redis => "Redis GET",
            RedisPipelined => "pipelined Redis GET",
            RedisMget => "a key of Redis MGET",
            Postgres => "PostgreSQL select",
            Lookup => "`Lookup`",
            LookupPostgres => "`Lookup` on PostgreSQL",
            Worldwide => "`Lookup`, from every region",
            Writing => "`Lookup` beside ten writes a second",
            WritingPostgres => "`Lookup` beside ten writes a second on PostgreSQL",
            Pool => "`Lookup` with `--index-memory 0`",
            Text => "`/name`",
            TextPostgres => "`/name` on PostgreSQL",
            TextRepeat => "`/name`, for a repeat caller",
            Batch => "in a batch",
            BatchPostgres => "in a batch on PostgreSQL",
            Stream => "on a stream",
            Calls => "whole call, with log and watcher",
            CallsPostgres => "whole call on PostgreSQL",
            Real => "whole call in real traffic",
            RealPostgres => "whole call in real traffic on PostgreSQL",
            Loading => "loading a card",
            LoadingPostgres => "loading a card from PostgreSQL",
            CardBytes => "memory for a card",
            CardBytesPostgres => "memory for a card from PostgreSQL",
            IdleTonic => "p50 of idle tonic",
            Idle => "p50 of a `Lookup`, idle",
            QuietP99 | UnrefreshedP99 | QuietWriteP99 | QuietWriteP99Postgres => "p99 without it",
            ImportP99 => "p99 at a quarter of peak, during an import",
            BareInsert => "bare SQLite insert",
            Import => "vCard import, per contact",
            Memory => "memory with a full cache and no cards",
            LookupSmall | ImportSmall | PurgeSmall => "a tenth of the contacts",
            ImportPostgres => "vCard import on PostgreSQL, per contact",
            ImportWritten => "written by an import",
            ImportFiles => "the database's files",
            ImportMemory => "peak memory of an import",
            ImportMemoryPostgres => "peak memory of an import on PostgreSQL",
            WriteP99 => "p99 of a small write during an import",
            WriteP99Postgres => "p99 of a small write during an import on PostgreSQL",
            FailedWrites => "small writes that failed",
            FailedWritesPostgres => "small writes that failed on PostgreSQL",
            AddRule => "adding a rule",
            AddRuleSmall => "a tenth of the rules",
            Switch => "switching do not disturb",
            SwitchSmall => "a tenth of the accounts",
            Purge => "purging a contact",
            LogByNumber => "`ListCalls` by number",
            LogByPerson => "`ListCalls` by person",
            LogUnseen => "`ListCalls`, unseen only",
            LogByType => "`ListCalls` by a rare type",
            LogByNumberSmall | LogByPersonSmall | LogUnseenSmall | LogByTypeSmall => "a tenth of the calls",
            Listed => "`Lookup`, with every stranger on a blocklist",
            Unlisted => "without a list",
            BlocklistMemory => "memory for a blocklist",
            Refresh => "refreshing a blocklist",
            RefreshP99 => "p99 at a quarter of peak, during a refresh",
            RefreshWriteP99 => "p99 of a small write during a refresh",
            Untold => "without a receiver",
            ToldOfMissed => "whole call, of which a receiver is not told",
            ToldOfEnds => "whole call, with its end as a webhook",
            NoticeDelay => "longest time from an event to its webhook",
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
            Memory | BlocklistMemory | FloodMemory | ImportMemory | ImportMemoryPostgres | ImportWritten
            | ImportFiles => {
                format!("{value:.0} MB")
            }
            CardBytes | CardBytesPostgres => format!("{value:.0} bytes"),
            FailedWrites | FailedWritesPostgres => format!("{value:.0}"),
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

    fn has(&self, figure: Figure) -> bool {
        self.0.contains_key(&figure)
    }

    fn rounds(&self, figure: Figure) -> impl Iterator<Item = f64> {
        self.0.get(&figure).into_iter().flatten().copied()
    }

    fn shown(&self, figure: Figure) -> String {
        figure.show(median(self.rounds(figure)))
    }

    /// The median of each round's own ratio.
    fn ratio(&self, figure: Figure, other: Figure) -> f64 {
        median(self.rounds(figure).zip(self.rounds(other)).map(|(ours, theirs)| ours / theirs))
    }
}

pub(super) fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    let at = |index: usize| values.get(index / 2).copied().unwrap_or(f64::NAN);
    at(values.len()).midpoint(at(values.len().saturating_sub(1)))
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = |value: f64, most: f64| if value <= most { "met" } else { "**missed**" };
        writeln!(f, "| Case | Measured | Against | Ratio | Target | |\n|---|--:|---|--:|--:|---|")?;
        for (figure, most, count, other) in TARGETS.into_iter().filter(|it| self.has(it.0) && self.has(it.3))
        {
            let ratio = self.ratio(figure, other) / f64::from(count);
            let times = if count > 1 { format!("{count} × ") } else { String::new() };
            write!(f, "| {} | {} ", figure.label(), self.shown(figure))?;
            write!(f, "| {times}{}, {} | {ratio:.2} ", other.label(), self.shown(other))?;
            if most == ANY {
                writeln!(f, "| | |")
            } else {
                writeln!(f, "| {most} | {} |", verdict(ratio, most))
            }?;
        }
        for (figure, most, other) in LIMITS.into_iter().filter(|it| self.has(it.0)) {
            write!(f, "| {} | {} ", figure.label(), self.shown(figure))?;
            match other.map(|other| (other, self.ratio(figure, other))) {
                Some((other, ratio)) => {
                    write!(f, "| {}, {} | {ratio:.2} ", other.label(), self.shown(other))?
                }
                None => write!(f, "| | ")?,
            }
            writeln!(f, "| {} | {} |", figure.show(most), verdict(median(self.rounds(figure)), most))?;
        }
        if !self.has(FloodAnswered) {
            return Ok(());
        }

        writeln!(f, "\n| At twice the peak rate | Median | First round | Last round |\n|---|--:|--:|--:|")?;
        for (figure, rounds) in self.0.range(FloodAnswered..) {
            let [first, last] =
                [rounds.first(), rounds.last()].map(|it| figure.show(it.copied().unwrap_or(f64::NAN)));
            writeln!(f, "| {} | {} | {first} | {last} |", figure.label(), self.shown(*figure))?;
        }
        Ok(())
    }
}
