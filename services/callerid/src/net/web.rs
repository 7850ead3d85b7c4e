//! One connection that speaks HTTP, for the gRPC door and the HTTP door alike.

use std::convert::Infallible;
use std::future::poll_fn;
use std::io;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::Poll;
use std::time::Duration;

use hyper::body::Incoming;
use hyper_util::rt::{TokioExecutor, TokioIo, TokioTimer};
use hyper_util::server::conn::auto::Builder;
use tokio::io::{AsyncRead, AsyncWrite};
use tonic::body::Body;

use crate::access::Origin;
use crate::server::Core;

/// Requests in flight on one connection.
const STREAMS: u32 = 1_024;
/// The size of a request's line and headers.
const HEAD_BYTES: u32 = 32 << 10;
/// How long a silent peer with an open stream goes unpinged, and then gets to answer.
const PING_INTERVAL: Duration = Duration::from_secs(60);

/// The other end of a connection. Every request and stream in flight holds a reference.
pub(crate) struct Peer {
    pub(crate) origin: Origin,
    pub(crate) door: &'static str,
    has_asked: AtomicBool,
}

#[derive(Clone, Copy)]
pub(crate) enum Versions {
    Http2,
    Any,
}

/// Serves requests until the peer goes, the server stops, or the connection has been idle for too long.
pub(crate) async fn serve_http<F>(
    io: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
    origin: Origin,
    versions: Versions,
    core: Arc<Core>,
    respond: impl Fn(http::Request<Incoming>, Arc<Peer>) -> F + Send + 'static,
) -> io::Result<()>
where
    F: Future<Output = http::Response<Body>> + Send + 'static,
{
    let door = if let Versions::Http2 = versions { "grpc" } else { "http" };
    let peer = Arc::new(Peer { origin, door, has_asked: AtomicBool::new(false) });
    let watched = Arc::downgrade(&peer);
    let service = hyper::service::service_fn(move |request| {
        peer.has_asked.store(true, Ordering::Relaxed);
        futures_util::FutureExt::map(respond(request, peer.clone()), Ok::<_, Infallible>)
    });

    let mut builder = Builder::new(TokioExecutor::new());
    builder.http1().max_buf_size(HEAD_BYTES as usize);
    builder
        .http2()
        .timer(TokioTimer::new())
        .keep_alive_interval(PING_INTERVAL)
        .keep_alive_timeout(PING_INTERVAL)
        .max_header_list_size(HEAD_BYTES)
        .max_concurrent_streams(STREAMS)
        .max_local_error_reset_streams(STREAMS as usize);
    let builder = if let Versions::Http2 = versions { builder.http2_only() } else { builder };
    let mut connection = pin!(builder.serve_connection(TokioIo::new(io), service));

    let is_shared = || matches!(versions, Versions::Http2) && watched.strong_count() > 1;
    let is_busy =
        |peer: Arc<Peer>| peer.has_asked.swap(false, Ordering::Relaxed) || Arc::strong_count(&peer) > 2;
    let idle = async {
        tokio::time::sleep(core.idle).await;
        while watched.upgrade().is_some_and(is_busy) {
            tokio::time::sleep(core.idle).await;
        }
    };
    // A client may connect long before its first call, so an idle connection is asked to go before it is made to.
    let closing = core.stop.run_until_cancelled(idle);
    tokio::select! {
        biased;
        result = gathering(connection.as_mut(), is_shared) => return result.map_err(io::Error::other),
        _ = closing, if matches!(origin, Origin::Address(_)) => connection.as_mut().graceful_shutdown(),
    }
    tokio::time::timeout(core.idle, connection).await?.map_err(io::Error::other)
}

/// Lets every other task that is ready run before the connection does, so that their replies leave in one write.
/// Tokio would run it right after each, and the writes would be a third of a lookup's cost.
async fn gathering<F: Future>(mut connection: Pin<&mut F>, is_shared: impl Fn() -> bool) -> F::Output {
    let mut has_waited = false;
    poll_fn(|context| {
        has_waited = !has_waited && is_shared();
        if has_waited {
            context.waker().wake_by_ref();
            return Poll::Pending;
        }
        connection.as_mut().poll(context)
    })
    .await
}
