//! `callerid-loadtest compare`: our server beside its floors and its peers, in one run.
//!
//! A machine's speed drifts, so cases take turns, and each ratio is taken within one round.

mod blocklists;
mod call_log;
mod cases;
mod costs;
pub(crate) mod floor;
mod growth;
mod imports;
mod line;
mod loading;
mod node;
mod notices;
mod peers;
mod process;
mod site;
mod small_writes;
mod stage;
mod table;

use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use clap::value_parser;

use self::cases::Cases;
use self::growth::Growth;
use self::process::Cores;
use self::site::Site;
use self::stage::{Baselines, Stage};
use self::table::Figures;
use crate::length;

const FULL_SIZE: u64 = 1_000_000;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Contacts in the large book. The small one has a tenth
    #[arg(long, value_name = "COUNT", default_value_t = FULL_SIZE, value_parser = value_parser!(u64).range(10..=10_000_000))]
    contacts: u64,
    /// How often each case takes its turn
    #[arg(long, value_name = "COUNT", default_value_t = 5, value_parser = value_parser!(u8).range(1..=100))]
    rounds: u8,
    /// How long a turn lasts
    #[arg(long, value_name = "SPAN", default_value = "2s", value_parser = length)]
    turn: Duration,
    /// Measure only one part
    #[arg(long, value_name = "PART", value_enum)]
    only: Option<Part>,
    /// The server to measure [default: `callerid` beside this program]
    #[arg(long, value_name = "FILE")]
    callerid: Option<PathBuf>,
    /// Write every round's figures to a file as JSON, in microseconds, megabytes, percent and counts
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Part {
    /// The cost and latency of an answer on both databases, the cards' memory and loading, and overload
    Answers,
    /// Of those, only what grows with the contacts, on SQLite
    Scale,
    /// Imports, writes and lookups during them, and how writes and the log's filters grow with the data
    Writes,
    /// The memory and the time that a long blocklist takes, and the waits while it is refreshed
    Blocklists,
    /// What a receiver of notices adds to a whole call, and how soon it is told
    Notices,
}

impl Args {
    fn wants(&self, part: Part) -> bool {
        self.only.is_none_or(|only| only == part)
    }
}

pub(crate) fn run(args: &Args) -> Result<()> {
    if args.contacts < FULL_SIZE {
        eprintln!("warning: the targets are for {FULL_SIZE} contacts; with fewer, callers come again sooner");
    }
    if cfg!(debug_assertions) {
        eprintln!("warning: this is a debug build, so its figures mean nothing");
    }
    let cores = Cores::claim()?;
    let figures = tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(async {
        tokio::select! {
            // First, so that the signal is caught before any server starts.
            biased;
            _ = tokio::signal::ctrl_c() => bail!("interrupted"),
            figures = measure(args, cores) => figures,
        }
    })?;
    let Args { contacts, rounds, turn, .. } = args;
    write!(io::stdout(), "{contacts} contacts; medians of {rounds} rounds of {turn:?}.\n\n{figures}")?;
    let write = |path: &PathBuf| {
        std::fs::write(path, format!("{:#}\n", serde_json::json!(figures)))
            .with_context(|| format!("cannot write {}", path.display()))
    };
    args.json.iter().try_for_each(write)
}

async fn measure(args: &Args, cores: Cores) -> Result<Figures> {
    let mut figures = Figures::default();
    let (site, rounds, turn) = (&Site::open(args, cores).await?, args.rounds, args.turn);
    if args.wants(Part::Writes) {
        imports::measure(site, turn * rounds.into(), &mut figures).await?;
        Growth { site, rounds, turn }.measure(&mut figures).await?;
    } else {
        site.import(&site.large).await?;
        site.import(&site.small).await?;
    }
    if args.only == Some(Part::Answers) {
        site.import(&site.remote).await?;
        site.postgres.settle().await?;
    }
    if args.wants(Part::Answers) || args.wants(Part::Scale) {
        loading::measure(site, &site.large, rounds, &mut figures).await?;
    }
    if args.wants(Part::Answers) {
        loading::measure(site, &site.remote, rounds, &mut figures).await?;
    }
    let stage = &Stage::set(site).await?;
    let cases = Cases { stage, rounds, turn };
    if args.wants(Part::Blocklists) {
        cases.blocklist(&mut figures).await?;
    }
    if args.wants(Part::Notices) {
        cases.notices(&mut figures).await?;
    }
    if args.only == Some(Part::Scale) {
        cases.scale(&mut figures).await?;
    }
    if args.wants(Part::Answers) {
        let baselines = Baselines::start(stage).await?;
        cases.memory(&baselines.pool.0, &mut figures).await?;
        cases.idle(&baselines.floor, &mut figures).await?;
        cases.costs(&baselines, &mut figures).await?;
        cases.overload(&baselines.pool, &mut figures).await?;
    }
    // Last, since it adds to the large database.
    if args.wants(Part::Writes) {
        cases.during_import(&mut figures).await?;
    }
    Ok(figures)
}
