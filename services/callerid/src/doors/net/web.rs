//! One connection that speaks HTTP, for the gRPC door and the HTTP door alike.

use std::convert::Infallible;
use std::future::{poll_fn, ready};
use std::io;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::Poll;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::Either;
use hyper::body::Incoming;
use hyper_util::rt::{TokioExecutor, TokioIo, TokioTimer};
use hyper_util::server::conn::auto::Builder;
use tokio::io::{AsyncRead, AsyncWrite};
use tonic::body::Body;

use super::Peer;
use super::outflow::Outflow;
use crate::access::Origin;
use crate::doors::core::Core;

/// Requests in flight on one connection.
const STREAMS: u32 = 1_024;
/// The size of a request's line and headers.
const HEAD_BYTES: u32 = 32 << 10;
/// How long a silent peer with an open stream goes unpinged, and then gets to answer.
const PING_INTERVAL: Duration = Duration::from_secs(60);

#[derive(Clone, Copy)]
pub(crate) enum Versions {
    Http2,
    Any,
}

/// Serves requests until the peer goes, the server stops, or the connection has been idle for too long.
pub(crate) async fn serve_http<F>(
    io: impl AsyncRead + AsyncWrite + Unpin + Send + 'static,
    peer: Arc<Peer>,
    versions: Versions,
    core: Arc<Core>,
    respond: impl Fn(http::Request<Incoming>, Arc<Peer>) -> F + Send + 'static,
) -> io::Result<()>
where
    F: Future<Output = http::Response<Body>> + Send + 'static,
{
    let (origin, watched) = (peer.origin, Arc::downgrade(&peer));
    let service = hyper::service::service_fn(move |request| {
        let response = if is_head_too_large(&request) {
            Either::Left(ready(head_refused()))
        } else {
            Either::Right(respond(request, peer.request()))
        };
        response.map(|response| Ok::<_, Infallible>(Outflow::of(response)))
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
    let idle = async {
        let time_left =
            || core.idle.saturating_sub(Peer::idle_since(&watched).map_or(Duration::ZERO, |it| it.elapsed()));
        while let wait = time_left()
            && !wait.is_zero()
        {
            tokio::time::sleep(wait).await;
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

/// Over HTTP/1, hyper holds a head to its limit only while that is incomplete, so one that comes in one piece gets past.
fn is_head_too_large(request: &http::Request<Incoming>) -> bool {
    let line =
        || request.uri().path_and_query().map_or(0, |it| it.as_str().len()) + "GET  HTTP/1.1\r\n\r\n".len();
    let headers =
        request.headers().iter().map(|(name, value)| name.as_str().len() + value.len() + ": \r\n".len());
    request.version() < http::Version::HTTP_2 && line() + headers.sum::<usize>() > HEAD_BYTES as usize
}

fn head_refused() -> http::Response<Body> {
    let cause = format!("the request's line and headers are over the limit of {} KiB", HEAD_BYTES >> 10);
    let response = http::Response::builder().status(http::StatusCode::REQUEST_HEADER_FIELDS_TOO_LARGE);
    response.header("x-callerid-error", cause).body(Body::empty()).unwrap_or_default()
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
