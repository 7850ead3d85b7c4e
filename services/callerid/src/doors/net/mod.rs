//! Connections, with the limits that every door puts on them.

mod outflow;
mod peer;
mod tls;
mod web;

use std::collections::HashMap;
use std::io;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use tokio::net::{TcpListener, TcpStream};
use tokio::task::{self, AbortHandle, JoinError, JoinSet};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::server::TlsStream;
use tokio_util::either::Either;
use tokio_util::sync::CancellationToken;

pub(crate) use self::outflow::reserved;
pub(crate) use self::peer::Peer;
pub(crate) use self::tls::Identity;
pub(crate) use self::web::{Versions, serve_http};
use crate::access::Origin;

/// How long a new connection gets to say what it wants.
pub(crate) const OPENING_LIMIT: Duration = Duration::from_secs(10);
/// The pause after the system has refused to accept, as it does when it is out of files.
const ACCEPT_PAUSE: Duration = Duration::from_millis(50);

/// How often a door says that it is full.
const WARNING_INTERVAL: Duration = Duration::from_secs(60);

pub(crate) type Stream = Either<TcpStream, Box<TlsStream<TcpStream>>>;

pub(crate) struct Listener {
    pub(crate) door: &'static str,
    pub(crate) tcp: TcpListener,
    pub(crate) tls: Option<TlsAcceptor>,
    /// The most connections at a time.
    pub(crate) limit: usize,
}

/// How many connections each of so many doors can have, so that the process never runs out of file descriptors.
///
/// A quarter of those is kept for the database, imports and outside systems. Each door has its own part of the rest, so a
/// crowd at one leaves the others alone.
pub(crate) fn connections_per_door(doors: usize) -> usize {
    // The usual limit is 1,024, and a process may raise it.
    let descriptors = rlimit::increase_nofile_limit(u64::MAX).ok().and_then(|it| usize::try_from(it).ok());
    let descriptors = descriptors.unwrap_or(usize::MAX);
    let kept = (descriptors / 4).clamp(256.min(descriptors / 2), 2_048);
    ((descriptors - kept) / doors.max(1)).max(1)
}

impl Listener {
    /// Hands each connection to a task of its own until `stop`, and then waits for those.
    pub(crate) async fn serve<F>(
        self,
        stop: CancellationToken,
        handle: impl Fn(Stream, Arc<Peer>) -> F + Clone + Send + Sync + 'static,
    ) where
        F: Future<Output = io::Result<()>> + Send + 'static,
    {
        let (Listener { door, tcp, tls, limit }, mut connections) = (self, Connections::default());
        let mut warned: Option<Instant> = None;
        while let Some(accepted) = stop.run_until_cancelled(tcp.accept()).await {
            let Ok((stream, address)) = accepted else {
                tokio::time::sleep(ACCEPT_PAUSE).await;
                continue;
            };
            if connections.count() >= limit {
                if warned.is_none_or(|time| time.elapsed() > WARNING_INTERVAL) {
                    tracing::warn!(
                        door,
                        limit,
                        "the door is full, so idle connections are closed; see --max-connections"
                    );
                    warned = Some(Instant::now());
                }
                // If all are at work, the new one is closed at once. Left waiting, it would hold up a call.
                if !connections.close_least_needed().await {
                    continue;
                }
            }
            let (peer, tls, handle) =
                (Peer::new(Origin::Address(address.ip()), door), tls.clone(), handle.clone());
            connections.add(Arc::downgrade(&peer), async move {
                let result = async move { handle(open(stream, tls).await?, peer).await };
                if let Err(error) = result.await {
                    tracing::debug!(door, peer = %address, kind = %error.kind(), "a connection failed");
                }
            });
        }
        drop(tcp);
        while connections.tasks.join_next().await.is_some() {}
    }
}

/// The open connections of one door.
#[derive(Default)]
struct Connections {
    tasks: JoinSet<()>,
    peers: HashMap<task::Id, (AbortHandle, Weak<Peer>)>,
}

impl Connections {
    fn add(&mut self, peer: Weak<Peer>, serve: impl Future<Output = ()> + Send + 'static) {
        let task = self.tasks.spawn(serve);
        self.peers.insert(task.id(), (task, peer));
    }

    fn count(&mut self) -> usize {
        while let Some(ended) = self.tasks.try_join_next_with_id() {
            self.forget(ended);
        }
        self.peers.len()
    }

    /// Says whether any gave way. By then a descriptor is free.
    async fn close_least_needed(&mut self) -> bool {
        let peers = self.peers.values().map(|(task, peer)| (task, peer));
        let Some(task) = peer::least_needed(peers) else { return false };
        task.abort();
        self.tasks.join_next_with_id().await.map(|ended| self.forget(ended)).is_some()
    }

    fn forget(&mut self, ended: Result<(task::Id, ()), JoinError>) {
        self.peers.remove(&ended.map_or_else(|error| error.id(), |(id, ())| id));
    }
}

async fn open(stream: TcpStream, tls: Option<TlsAcceptor>) -> io::Result<Stream> {
    stream.set_nodelay(true)?;
    match tls {
        Some(tls) => secured(stream, &tls).await,
        None => Ok(Either::Left(stream)),
    }
}

pub(crate) async fn secured(stream: TcpStream, tls: &TlsAcceptor) -> io::Result<Stream> {
    Ok(Either::Right(Box::new(within(OPENING_LIMIT, tls.accept(stream)).await?)))
}

/// Gives up on a peer that takes too long.
pub(crate) async fn within<T>(limit: Duration, work: impl Future<Output = io::Result<T>>) -> io::Result<T> {
    tokio::time::timeout(limit, work).await?
}
