//! Callers from a file: a list of numbers, our own call log, or Asterisk's.

mod asterisk;
mod export;
mod list;

use std::collections::HashSet;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use callerid_formats::{Options, Text, table};

use super::{Callee, Caller, Source, Traffic};

/// The limits of a file to replay.
const LINE_BYTES: usize = 8 << 10;
const FILE_BYTES: u64 = 256 << 20;
const CALLS: usize = 20_000_000;

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "Your own callers")]
pub(crate) struct Args {
    /// Call with the numbers in a file, and generate nothing: a list, the CSV of `callerid calls export`, or
    /// Asterisk's Master.csv. After tabs, a line of a list can have the name and the verdict to expect
    #[arg(long, value_name = "FILE", conflicts_with_all = ["book", "mix", "writes"])]
    pub(crate) replay: Option<PathBuf>,
    /// The account that takes the replayed calls [default: as the file says]
    #[arg(long, requires = "replay")]
    pub(crate) account: Option<String>,
    /// The number that they call, which picks the account that owns it [default: as the file says]
    #[arg(long, value_name = "NUMBER", requires = "replay", value_parser = called)]
    pub(crate) called: Option<String>,
    /// Replay a call log so many times as fast as it happened [default: 1]
    #[arg(long, value_name = "FACTOR", requires = "replay", conflicts_with_all = ["rate", "find_rate"])]
    #[arg(value_parser = speed)]
    pub(crate) speed: Option<f64>,
    /// Expect none of the file's names and verdicts, as for a server that has other contacts
    #[arg(long, requires = "replay")]
    unchecked: bool,
}

pub(crate) struct Replay {
    pub(crate) traffic: Arc<Traffic>,
    /// When each call of a log is due, at the speed that was asked for.
    pub(crate) times: Option<Arc<[Duration]>>,
}

/// What has been read so far.
struct Calls<'a> {
    args: &'a Args,
    /// Each with the second in which it began, if the file says.
    calls: Vec<(Option<i64>, Caller)>,
    callees: HashSet<Arc<Callee>>,
}

/// A row of a log, with the number of its line.
type Row = Result<(u64, Vec<String>), callerid_formats::Error>;

impl Replay {
    pub(crate) fn read(path: &Path, args: &Args) -> Result<Replay> {
        let read = || {
            let mut file = File::open(path)?;
            ensure!(file.metadata()?.len() <= FILE_BYTES, "it is over the limit of {} MiB", FILE_BYTES >> 20);
            let (mut text, _) = Text::new(&mut file, &Options::default(), LINE_BYTES)?;
            let mut calls = Calls { args, calls: Vec::new(), callees: HashSet::new() };
            let (_, first) = table::rows(text.lines()?).next().and_then(Result::ok).unwrap_or_default();
            if let Some(columns) = export::Columns::of(&first) {
                columns.read(table::rows(text.lines()?).skip(1), &mut calls)?;
            } else if asterisk::start(&first).is_some() {
                asterisk::read(table::rows(text.lines()?), &mut calls)?;
            } else {
                list::read(text.lines()?, &mut calls)?;
            }
            calls.finish()
        };
        read().with_context(|| format!("cannot replay {}", path.display()))
    }
}

impl Calls<'_> {
    fn len(&self) -> usize {
        self.calls.len()
    }

    /// Whom a call goes to that the file has for this account and number.
    fn callee(&mut self, account: &str, number: &str) -> Option<Arc<Callee>> {
        let Args { account: given, called, .. } = self.args;
        let account = given.as_deref().unwrap_or(if called.is_some() { "" } else { account });
        let number = called.as_deref().unwrap_or(number).replace(char::is_control, "");
        let callee = Callee { account: account.into(), number };
        if !self.callees.contains(&callee) {
            let callee = Arc::new(callee);
            self.callees.insert(callee.clone());
            return Some(callee);
        }
        self.callees.get(&callee).cloned()
    }

    fn add(&mut self, line: u64, second: Option<i64>, caller: Caller) -> Result<()> {
        ensure!(self.len() < CALLS, "it is over the limit of {CALLS} calls");
        // It would end a line of FastAGI or SIP.
        ensure!(!caller.number.contains(['\r', '\n']), "line {line} has a line break in its number");
        let caller =
            if self.args.unchecked { Caller { title: None, action: None, ..caller } } else { caller };
        self.calls.push((second, caller));
        Ok(())
    }

    fn finish(mut self) -> Result<Replay> {
        ensure!(!self.calls.is_empty(), "it has no numbers of callers");
        self.calls.sort_by_key(|(second, _)| *second);
        let times = self.calls[0].0.map(|first| {
            // A log has whole seconds. The calls of one are spread over it, or they would all come at once.
            let seconds = self.calls.chunk_by(|a, b| a.0 == b.0).flat_map(|calls| {
                let second = (calls[0].0.unwrap_or(first) - first) as f64;
                (0..calls.len()).map(move |place| second + place as f64 / calls.len() as f64)
            });
            seconds.map(|it| Duration::from_secs_f64(it / self.args.speed.unwrap_or(1.0))).collect()
        });
        ensure!(
            times.is_some() || self.args.speed.is_none(),
            "a list has no times for --speed to shorten; give --rate"
        );
        let callers = self.calls.into_iter().map(|(_, caller)| caller).collect();
        Ok(Replay { traffic: Traffic::of(Source::Replayed(callers)), times })
    }
}

fn speed(text: &str) -> Result<f64> {
    let speed = text.trim_end_matches('x').parse().ok().filter(|it| (0.01..=1e9).contains(it));
    speed.context("give a factor from 0.01 to 1000000000, such as 60 for an hour in a minute")
}

fn called(text: &str) -> Result<String> {
    ensure!(!text.trim().is_empty() && !text.contains(char::is_control), "give a number or a SIP address");
    Ok(text.trim().into())
}

#[cfg(test)]
mod tests;
