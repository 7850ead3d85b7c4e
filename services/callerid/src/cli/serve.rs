//! `callerid serve`.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::time::Duration;

use anyhow::{Context, Result};
use callerid_telecom::Config;
use clap::builder::{RangedU64ValueParser, TypedValueParser};
use tokio::task::JoinSet;
use tokio_util::sync::CancellationToken;

use super::client::{Client, location, open, save};
use super::demo;
use super::output::print;
use crate::server::{Options, Server};
use crate::{size, span};

/// How long the database gets at the end, to take the last calls.
const CLOSE_WAIT: Duration = Duration::from_secs(5);

#[derive(clap::Args)]
pub(super) struct Args {
    /// Run on a throw-away database with sample contacts, and simulate calls
    #[arg(long)]
    pub(super) demo: bool,
    /// The pause between the demo's calls; with 0 there are none
    #[arg(long, value_name = "SPAN", default_value = "6s", requires = "demo")]
    #[arg(value_parser = span::within(0, 3_600))]
    demo_pause: Duration,

    /// How much memory the contacts' cards may take, such as 2GiB. Allow 150MiB for each million, and 0 keeps none
    #[arg(long, env = "CALLERID_INDEX_MEMORY", value_name = "SIZE", value_parser = size::read)]
    #[arg(default_value = "256MiB")]
    index_memory: usize,
    /// How many numbers the cache holds, hits and misses alike
    #[arg(long, env = "CALLERID_CACHE", value_name = "COUNT", value_parser = up_to(100_000_000))]
    #[arg(default_value_t = Config::DEFAULT.cache_entries)]
    cache: NonZeroUsize,
    /// How many threads read the address books: by default one for each core, from 2 to 4
    #[arg(long, env = "CALLERID_WORKERS", value_name = "COUNT", value_parser = up_to(256))]
    #[arg(default_value_t = usual_workers())]
    workers: NonZeroUsize,
    /// How many lookups can wait for one of those threads; more are answered without the books
    #[arg(long, env = "CALLERID_QUEUE", value_name = "COUNT", value_parser = up_to(1_000_000))]
    #[arg(default_value_t = Config::DEFAULT.queue)]
    queue: NonZeroUsize,
    #[command(flatten)]
    doors: Options,
}

fn usual_workers() -> NonZeroUsize {
    let (least, most) = (NonZeroUsize::MIN.saturating_add(1), Config::DEFAULT.workers);
    std::thread::available_parallelism().unwrap_or(most).clamp(least, most)
}

fn up_to(most: u64) -> impl TypedValueParser<Value = NonZeroUsize> {
    RangedU64ValueParser::<usize>::new().range(1..=most).try_map(NonZeroUsize::try_from)
}

pub(super) async fn run(args: Args, db: Option<OsString>) -> Result<()> {
    let throw_away =
        args.demo.then(|| tempfile::Builder::new().prefix("callerid-demo-").tempdir()).transpose()?;
    let database = location(throw_away.as_ref().map(|folder| folder.path().join("demo.db").into()).or(db))?;
    let node = open(
        &database,
        Config {
            index_memory: args.index_memory,
            cache_entries: args.cache,
            workers: args.workers,
            queue: args.queue,
            ..Config::DEFAULT
        },
    )?;
    let server = Server::start(args.doors, node.clone(), stop_on_signal()?).await?;
    let name = |door| if door == "grpc" { "gRPC".into() } else { str::to_uppercase(door) };
    for (door, url) in server.urls() {
        print(format_args!("callerid is listening for {} on {url}", name(door)))?;
    }
    let mut simulation = JoinSet::new();
    if args.demo {
        let client = Client::serving(node.clone()).await?;
        demo::run(&client, &server.urls()).await?;
        if !args.demo_pause.is_zero() {
            simulation.spawn(demo::simulate(client, args.demo_pause));
        }
    } else {
        tracing::info!(%database, "serving");
        database.warnings().iter().for_each(|warning| tracing::error!("{warning}"));
    }
    server.run().await;
    simulation.shutdown().await;
    let closed = tokio::time::timeout(CLOSE_WAIT, tokio::task::spawn_blocking(move || save(&node))).await;
    closed.ok().context("the database does not answer, so the last calls may not have been saved")???;
    tracing::info!("stopped");
    Ok(())
}

/// A token that Ctrl-C or a service manager cancels.
pub(super) fn stop_on_signal() -> Result<CancellationToken> {
    let stop = CancellationToken::new();
    #[cfg(unix)]
    let signals = {
        use tokio::signal::unix::{SignalKind, signal};
        [signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?]
    };
    #[cfg(windows)]
    let signals = [tokio::signal::windows::ctrl_c()?];
    for mut signal in signals {
        let stop = stop.clone();
        tokio::spawn(async move { signal.recv().await.inspect(|()| stop.cancel()) });
    }
    Ok(stop)
}
