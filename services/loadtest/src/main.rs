//! `callerid-loadtest`: puts a server under load, and checks every answer.

mod book;
#[cfg(target_os = "linux")]
mod compare;
mod doors;
mod load;
mod report;
mod run;
mod server;
mod traffic;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use tokio::runtime::Runtime;

use crate::book::Book;
use crate::server::{OURS, Server};

// It replaces `malloc`, as it does in the server, so that the floors differ from that by their work alone.
use mimalloc as _;

/// The longest that any part of a run can be told to take.
const LONGEST: Duration = Duration::from_hours(24);
/// The most callers a second that it can be told to send.
const FASTEST: i64 = 100_000_000;

/// Puts a callerid server under load, and checks every answer
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Load a server with generated or replayed callers
    Run(Box<run::Args>),
    /// Measure callerid against empty handlers, Redis and PostgreSQL, on servers that this command starts
    ///
    /// Redis and PostgreSQL have to be installed: `apt install redis-server postgresql`.
    #[cfg(target_os = "linux")]
    Compare(compare::Args),
    /// Write a generated address book to standard output, as vCard
    Book(book::Args),
    /// Remove the account and the book that `run` has left on a server
    Clean(server::Args),
    /// Serve the empty handlers for `compare`
    #[cfg(target_os = "linux")]
    #[command(hide = true)]
    Floor(compare::floor::Args),
}

fn main() -> ExitCode {
    let command = Command::parse();
    if let Command::Run(args) = &command
        && let Some(conflict) = args.conflict()
    {
        Command::command().error(ErrorKind::ArgumentConflict, conflict).exit();
    }
    match execute(command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if error.downcast_ref().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) => {
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn execute(command: Command) -> Result<()> {
    match command {
        Command::Run(args) => Runtime::new()?.block_on(run::run(*args)),
        #[cfg(target_os = "linux")]
        Command::Compare(args) => compare::run(&args),
        Command::Book(args) => {
            let (book, mut output) = (Book::generate(args)?, BufWriter::new(io::stdout().lock()));
            book.contacts().try_for_each(|contact| write!(output, "{contact}"))?;
            Ok(output.flush()?)
        }
        Command::Clean(args) => {
            let removed = Runtime::new()?.block_on(async { Server::connect(args).await?.clean().await })?;
            let done = if removed { "Removed the" } else { "There was no" };
            Ok(writeln!(io::stdout(), "{done} account and book {OURS:?}.")?)
        }
        #[cfg(target_os = "linux")]
        Command::Floor(args) => Runtime::new()?.block_on(compare::floor::serve(args)),
    }
}

/// Reads a flag such as `30s` or `5m`.
fn span(text: &str) -> Result<Duration> {
    let span: jiff::SignedDuration =
        text.parse().ok().context("give a time with its unit, such as 30s or 5m")?;
    ensure!(!span.is_negative() && span.unsigned_abs() <= LONGEST, "give a time of at most 24h");
    Ok(span.unsigned_abs())
}

/// Reads a flag such as `0.5` or `0.5%`.
fn percent(text: &str) -> Result<f64> {
    let percent = text.trim_end_matches('%').parse().ok().filter(|it| (0.0..=100.0).contains(it));
    percent.context("give a percentage from 0 to 100, such as 0.5")
}

/// As [`span`], for a time that something is measured over.
fn length(text: &str) -> Result<Duration> {
    Some(span(text)?).filter(|span| !span.is_zero()).context("give a time of more than 0s")
}
