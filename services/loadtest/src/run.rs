//! `callerid-loadtest run`.

use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::value_parser;
use indicatif::ProgressBar;
use tokio_util::sync::CancellationToken;

use crate::book::{self, Book};
use crate::doors::{Kind, Place, Watchers, Writes};
use crate::load::Load;
use crate::report::{Report, Target, progress};
use crate::server::{self, OURS, Server};

use crate::traffic::{Mix, Traffic};
use crate::{length, span};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    shape: Shape,
    /// How long to measure
    #[arg(long, value_name = "SPAN", default_value = "10s", value_parser = length)]
    duration: Duration,
    /// How long to run before that. A wrong answer or an error then ends the run
    #[arg(long, value_name = "SPAN", default_value = "1s", value_parser = span)]
    warm_up: Duration,
    /// Call with the numbers in a file, and generate nothing. After a tab, a line can have the name to expect
    #[arg(long, value_name = "FILE", conflicts_with_all = ["book", "mix", "writes"])]
    replay: Option<PathBuf>,
    /// The account that takes the replayed calls
    #[arg(long, requires = "replay")]
    account: Option<String>,
    /// Write the figures to a file, as JSON
    #[arg(long, value_name = "FILE")]
    json: Option<PathBuf>,
    /// Write a page with plots to a file
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    book: book::Args,
    #[command(flatten)]
    mix: Mix,
    #[command(flatten)]
    server: server::Args,
    /// Its HTTP door, for `--door text`
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8051")]
    http: String,
}

/// How the server is asked.
#[derive(Clone, Copy, clap::Args, serde::Serialize)]
pub(crate) struct Shape {
    /// How to ask
    #[arg(long, value_enum, default_value = "unary")]
    door: Kind,
    /// Callers a second, with latency counted from when each was due [default: as fast as answers come]
    #[arg(long, value_name = "COUNT", value_parser = value_parser!(u32).range(1..=100_000_000))]
    rate: Option<u32>,
    /// The most requests in flight
    #[arg(long, value_name = "COUNT", default_value_t = 64, value_parser = value_parser!(u16).range(1..=10_000))]
    in_flight: u16,
    /// How many gRPC connections they share
    #[arg(long, value_name = "COUNT", default_value_t = 4, value_parser = value_parser!(u16).range(1..=10_000))]
    connections: u16,
    /// Callers in one batch, or sent together on a stream; at most a twentieth of --rate
    #[arg(long, value_name = "COUNT", default_value_t = 50, value_parser = value_parser!(u16).range(1..=1_000))]
    batch: u16,
    /// Softphones that watch, with `--door calls`
    #[arg(long, value_name = "COUNT", default_value_t = 1, value_parser = value_parser!(u16).range(..=10_000))]
    watchers: u16,
    /// Meanwhile, add and delete this many contacts a second
    #[arg(long, value_name = "COUNT", value_parser = value_parser!(u32).range(1..=100_000))]
    writes: Option<u32>,
}

impl Args {
    /// What is wrong with flags that are each right.
    pub(crate) fn conflict(&self) -> Option<&'static str> {
        match self {
            Args { mix, .. } if mix.strangers + mix.hidden > 100 => {
                Some("--strangers and --hidden come to more than 100 percent")
            }
            Args { json: Some(json), html: Some(html), .. } if json == html => {
                Some("--json and --html name the same file")
            }
            _ => None,
        }
    }
}

pub(crate) async fn run(args: Args) -> Result<()> {
    let Args { mut shape, duration, warm_up, .. } = args;
    // Before the run, so that it is not lost to a slip in a path.
    let create =
        |path: &PathBuf| File::create(path).with_context(|| format!("cannot write {}", path.display()));
    let (json, html) =
        (args.json.as_ref().map(create).transpose()?, args.html.as_ref().map(create).transpose()?);
    // A batch is sent whole, so at a low rate a full one would be far more than was asked for.
    let most = shape.rate.map_or(u16::MAX, |rate| u16::try_from(rate.div_ceil(20)).unwrap_or(u16::MAX));
    shape.batch = if shape.door.is_bulk() { shape.batch.min(most) } else { 1 };
    shape.watchers = if shape.door == Kind::Calls { shape.watchers } else { 0 };
    let server = Server::connect(args.server.clone()).await?;
    let (traffic, book) = traffic(&args, &server).await?;
    let account = if book.is_some() { OURS } else { args.account.as_deref().unwrap_or_default() };
    let place = Place { server: &server, http: &args.http, account, connections: shape.connections.into() };
    let mut load = Load {
        batch: shape.batch.into(),
        ..Load::new(shape.door.open(shape.in_flight.into(), place).await?, traffic)
    };

    let stop = CancellationToken::new();
    tokio::spawn(cancel_on_interrupt(stop.clone()));
    let (rate, after) =
        (shape.rate.map(f64::from), |time| stop.run_until_cancelled(tokio::time::sleep(time)));
    let bar = |what, time: Duration| progress(what, time.as_millis() as u64);
    let outcome = load.drive(rate, after(warm_up), &bar("warming up", warm_up)).await?;
    let target = Target {
        server: args.server.server.clone(),
        started: jiff::Timestamp::now(),
        replay: args.replay.as_ref().map(|path| path.display().to_string()),
        duration_seconds: duration.as_secs_f64(),
        warm_up_seconds: warm_up.as_secs_f64(),
    };
    ensure!(!stop.is_cancelled(), "interrupted while warming up, so nothing was measured");
    let mut report = Report {
        target,
        cut_short: Some("it failed while warming up"),
        shape,
        book: book.as_ref().map(|it| it.args),
        mix: book.as_ref().map(|_| args.mix),
        outcome,
        writes: None,
        watched: None,
    };
    if report.check().is_ok() {
        let watchers = Watchers::start(shape.watchers.into(), &server, account).await?;
        let writes = async {
            let Some((rate, book)) = shape.writes.zip(book.as_ref()) else { return Ok(None) };
            let mut load =
                Load::new(vec![Box::new(Writes::new(server.open().await?))], Traffic::newcomers(book));
            load.drive(Some(rate.into()), after(duration), &ProgressBar::hidden()).await.map(Some)
        };
        let bar = bar("measuring", duration);
        (report.outcome, report.writes) = tokio::try_join!(load.drive(rate, after(duration), &bar), writes)?;
        report.cut_short = stop.is_cancelled().then_some("it was interrupted");
        if shape.watchers > 0 {
            report.watched = Some(watchers.heard(report.outcome.answers).await);
        }
    }

    json.map(|mut file| writeln!(file, "{:#}", serde_json::json!(report)))
        .transpose()
        .context("cannot write the JSON")?;
    html.map(|mut file| file.write_all(report.page().as_bytes()))
        .transpose()
        .context("cannot write the page")?;
    let printed = write!(io::stdout(), "{report}");
    report.check()?;
    Ok(printed?)
}

async fn traffic(args: &Args, server: &Server) -> Result<(Arc<Traffic>, Option<Arc<Book>>)> {
    if let Some(path) = &args.replay {
        return Ok((Traffic::replayed(path)?, None));
    }
    let book = Arc::new(Book::generate(args.book)?);
    let traffic = Traffic::generated(&book, args.mix);
    if !server
        .has(&book)
        .await
        .context("a generated book takes a token of the scope admin; --replay does not")?
    {
        eprintln!(
            "Putting {} contacts into the private book {OURS:?}; `clean` removes it.",
            book.args.contacts
        );
        let bar = progress("importing", book.args.contacts);
        server.prepare(&book, &bar).await.context("cannot put the book on the server")?;
    }
    Ok((traffic, Some(book)))
}

/// Ctrl-C ends the run early, with its report.
async fn cancel_on_interrupt(stop: CancellationToken) {
    if tokio::signal::ctrl_c().await.is_ok() {
        stop.cancel();
    }
}
