//! The flags of `run`.

use std::path::PathBuf;
use std::time::Duration;

use clap::value_parser;

use crate::doors::{Addresses, Kind};
use crate::report::Thresholds;
use crate::traffic::{Mix, replay};
use crate::{FASTEST, book, length, server, span};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    pub(super) shape: Shape,
    /// How long to measure; in a search, at each rate [default: 10s, or to the end of a call log]
    #[arg(long, value_name = "SPAN", value_parser = length)]
    pub(super) duration: Option<Duration>,
    /// How long to run before that. A wrong answer or an error then ends the run
    #[arg(long, value_name = "SPAN", default_value = "1s", value_parser = span)]
    pub(super) warm_up: Duration,
    /// An answer that takes longer counts as late
    #[arg(long, value_name = "SPAN", default_value = "400ms", value_parser = length)]
    pub(super) deadline: Duration,
    /// Write the figures to a file, as JSON
    #[arg(long, value_name = "FILE")]
    pub(super) json: Option<PathBuf>,
    /// Write a page with plots to a file
    #[arg(long, value_name = "FILE")]
    pub(super) html: Option<PathBuf>,
    /// Compare the figures with those that an earlier run wrote with --json
    #[arg(long, value_name = "FILE")]
    pub(super) baseline: Option<PathBuf>,
    #[command(flatten)]
    pub(super) thresholds: Thresholds,
    #[command(flatten)]
    pub(super) book: book::Args,
    #[command(flatten)]
    pub(super) mix: Mix,
    #[command(flatten)]
    pub(super) replay: replay::Args,
    #[command(flatten)]
    pub(super) server: server::Args,
    #[command(flatten)]
    pub(super) addresses: Addresses,
}

/// How the server is asked.
#[derive(Clone, Copy, clap::Args, serde::Serialize)]
pub(crate) struct Shape {
    /// How to ask
    #[arg(long, value_enum, default_value = "unary")]
    pub(super) door: Kind,
    /// Callers a second, with latency counted from when each was due [default: as fast as answers come]
    #[arg(long, value_name = "COUNT", value_parser = value_parser!(u32).range(1..=FASTEST))]
    pub(super) rate: Option<u32>,
    /// Change the rate evenly from --rate to this, over --duration
    #[arg(long, value_name = "COUNT", requires = "rate", value_parser = value_parser!(u32).range(1..=FASTEST))]
    pub(super) ramp_to: Option<u32>,
    /// Search for the highest rate up to this that holds the thresholds. It begins at --rate, or else at 100
    #[arg(long, value_name = "MOST", conflicts_with = "ramp_to", value_parser = value_parser!(u32).range(1..=FASTEST))]
    pub(super) find_rate: Option<u32>,
    /// The most requests in flight
    #[arg(long, value_name = "COUNT", default_value_t = 64, value_parser = value_parser!(u16).range(1..=10_000))]
    pub(super) in_flight: u16,
    /// How many gRPC connections they share
    #[arg(long, value_name = "COUNT", default_value_t = 4, value_parser = value_parser!(u16).range(1..=10_000))]
    pub(super) connections: u16,
    /// Callers in one batch, or sent together on a stream; at most a twentieth of --rate
    #[arg(long, value_name = "COUNT", default_value_t = 50, value_parser = value_parser!(u16).range(1..=1_000))]
    pub(super) batch: u16,
    /// Softphones that watch, with `--door calls` or `ring`
    #[arg(long, value_name = "COUNT", default_value_t = 1, value_parser = value_parser!(u16).range(..=10_000))]
    pub(super) watchers: u16,
    /// Meanwhile, add and delete this many contacts a second
    #[arg(long, value_name = "COUNT", value_parser = value_parser!(u32).range(1..=100_000))]
    pub(super) writes: Option<u32>,
    /// Let the server ask its paid directories about strangers. That costs money, and uses up their daily caps
    #[arg(long)]
    pub(super) ask_paid: bool,
}

impl Args {
    /// What is wrong with flags that are each right.
    pub(crate) fn conflict(&self) -> Option<&'static str> {
        let Args { shape, mix, thresholds, replay, .. } = self;
        let files =
            Vec::from_iter([&self.json, &self.html, &self.baseline, &replay.replay].into_iter().flatten());
        let conflicts = [
            (
                [mix.strangers, mix.hidden, mix.blocked].map(u16::from).iter().sum::<u16>() > 100,
                "--strangers, --hidden and --blocked come to more than 100 percent",
            ),
            (
                (1..files.len()).any(|place| files[..place].contains(&files[place])),
                "two of --json, --html, --baseline and --replay name the same file",
            ),
            (
                shape.find_rate.is_some() && !thresholds.limit_answers(),
                "--find-rate needs a threshold for each rate to hold, such as --max-p99 50ms",
            ),
            (shape.find_rate.is_some() && shape.rate > shape.find_rate, "--rate is above --find-rate"),
            (
                thresholds.max_incomplete.is_some() && !shape.door.tells_incomplete(),
                "this door does not say when an answer is incomplete, so --max-incomplete could never fail",
            ),
            (
                shape.door == Kind::Sip && replay.account.is_some(),
                "SIP cannot name an account; give --called with one of the account's own numbers",
            ),
            (
                shape.door == Kind::Ldap && replay.called.is_some(),
                "LDAP cannot say which number was called; give --account",
            ),
        ];
        conflicts.into_iter().find_map(|(is_met, conflict)| is_met.then_some(conflict))
    }
}
