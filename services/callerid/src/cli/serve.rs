//! `callerid serve`.

use std::net::{SocketAddr, ToSocketAddrs};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use callerid_telecom::Config;
use clap::builder::{RangedU64ValueParser, TypedValueParser};
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;

use super::client::{database_path, open};
use super::demo;
use super::output::print;
use crate::grpc;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Run on a throw-away database with sample contacts, and show a few calls
    #[arg(long)]
    pub(super) demo: bool,
    /// The loopback address for gRPC; port 0 takes a free one
    #[arg(long, env = "CALLERID_GRPC", value_name = "ADDR", default_value = "127.0.0.1:50051", value_parser = address)]
    grpc: SocketAddr,
    /// How many numbers the cache holds, hits and misses alike
    #[arg(long, env = "CALLERID_CACHE", value_name = "COUNT", value_parser = up_to(100_000_000))]
    #[arg(default_value_t = Config::DEFAULT.cache_entries)]
    cache: NonZeroUsize,
    /// How many threads read the address books
    #[arg(long, env = "CALLERID_WORKERS", value_name = "COUNT", value_parser = up_to(256))]
    #[arg(default_value_t = Config::DEFAULT.workers)]
    workers: NonZeroUsize,
    /// How many lookups can wait for one of those threads; more are answered without the books
    #[arg(long, env = "CALLERID_QUEUE", value_name = "COUNT", value_parser = up_to(1_000_000))]
    #[arg(default_value_t = Config::DEFAULT.queue)]
    queue: NonZeroUsize,
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    let mut addresses: Vec<_> = text.to_socket_addrs().into_iter().flatten().collect();
    addresses.sort_by_key(SocketAddr::is_ipv6);
    addresses.first().copied().ok_or("expected a host and port, such as 127.0.0.1:50051")
}

fn up_to(most: u64) -> impl TypedValueParser<Value = NonZeroUsize> {
    RangedU64ValueParser::<usize>::new().range(1..=most).try_map(NonZeroUsize::try_from)
}

pub(super) async fn run(args: Args, db: Option<PathBuf>) -> Result<()> {
    ensure!(
        args.grpc.ip().is_loopback(),
        "refusing to listen on {}: there is no access control, so whoever reached it could read and change your \
         contacts; use a loopback address such as 127.0.0.1:{}",
        args.grpc,
        args.grpc.port()
    );
    let listener = TcpListener::bind(args.grpc).await;
    let listener =
        listener.with_context(|| format!("cannot listen on {} (--grpc takes another address)", args.grpc))?;
    let url = format!("http://{}", listener.local_addr()?);

    let throw_away =
        args.demo.then(|| tempfile::Builder::new().prefix("callerid-demo-").tempdir()).transpose()?;
    let path =
        throw_away.as_ref().map_or_else(|| database_path(db), |folder| Ok(folder.path().join("demo.db")))?;
    let telecom =
        open(&path, Config { cache_entries: args.cache, workers: args.workers, queue: args.queue })?;
    let stop = stop_on_signal()?;

    let welcome = async {
        print(format_args!("callerid is listening for gRPC on {url}"))?;
        if args.demo {
            return demo::run(&url).await;
        }
        tracing::info!(database = %path.display(), "serving");
        Ok(())
    };
    tokio::try_join!(grpc::serve(telecom.clone(), listener, stop), welcome)?;
    telecom.history().save().context("cannot write the call log")?;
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
