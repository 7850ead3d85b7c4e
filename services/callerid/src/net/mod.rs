//! Connections, with the limits that every door puts on them.

mod tls;
mod web;

use std::io;
use std::net::IpAddr;
use std::time::Duration;

use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinSet;
use tokio_rustls::TlsAcceptor;
use tokio_rustls::server::TlsStream;
use tokio_util::either::Either;
use tokio_util::sync::CancellationToken;

pub(crate) use self::tls::Identity;
pub(crate) use self::web::{Peer, Versions, serve_http};

/// How long a new connection gets to say what it wants.
pub(crate) const OPENING_LIMIT: Duration = Duration::from_secs(10);
/// The pause after the system has refused to accept, as it does when it is out of files.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);

pub(crate) type Stream = Either<TcpStream, Box<TlsStream<TcpStream>>>;

pub(crate) struct Listener {
    pub(crate) door: &'static str,
    pub(crate) tcp: TcpListener,
    pub(crate) tls: Option<TlsAcceptor>,
    /// The most connections at a time.
    pub(crate) limit: usize,
}

impl Listener {
    /// Hands each connection to a task of its own until `stop`, and then waits for those.
    pub(crate) async fn serve<F>(
        self,
        stop: CancellationToken,
        handle: impl Fn(Stream, IpAddr) -> F + Clone + Send + Sync + 'static,
    ) where
        F: Future<Output = io::Result<()>> + Send + 'static,
    {
        let (Listener { door, tcp, tls, limit }, mut connections, mut was_full) =
            (self, JoinSet::new(), false);
        while let Some(accepted) = stop.run_until_cancelled(tcp.accept()).await {
            while connections.try_join_next().is_some() {}
            let is_full = accepted.is_err() || connections.len() >= limit;
            if is_full && !was_full {
                tracing::warn!(
                    door,
                    open = connections.len(),
                    "turning connections away; see --max-connections"
                );
            }
            was_full = is_full;
            match accepted {
                Err(_) => tokio::time::sleep(ACCEPT_PAUSE).await,
                // Closed at once and not left waiting, which would hold up a call.
                Ok(_) if is_full => {}
                Ok((stream, peer)) => {
                    let (tls, handle) = (tls.clone(), handle.clone());
                    connections.spawn(async move {
                        let result = async move { handle(open(stream, tls).await?, peer.ip()).await };
                        if let Err(error) = result.await {
                            tracing::debug!(door, %peer, kind = %error.kind(), "a connection failed");
                        }
                    });
                }
            }
        }
        drop(tcp);
        while connections.join_next().await.is_some() {}
    }
}

async fn open(stream: TcpStream, tls: Option<TlsAcceptor>) -> io::Result<Stream> {
    stream.set_nodelay(true)?;
    Ok(match tls {
        Some(tls) => Either::Right(Box::new(within(OPENING_LIMIT, tls.accept(stream)).await?)),
        None => Either::Left(stream),
    })
}

/// Gives up on a peer that takes too long.
pub(crate) async fn within<T>(limit: Duration, work: impl Future<Output = io::Result<T>>) -> io::Result<T> {
    tokio::time::timeout(limit, work).await?
}
