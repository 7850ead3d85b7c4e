//! What the transports cost by themselves: tonic and axum, with handlers that do nothing.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::task::Poll;

use anyhow::Result;
use axum::serve::ListenerExt;
use callerid_api::v1;
use callerid_api::v1::caller_id_service_server::{CallerIdService, CallerIdServiceServer};
use futures_util::stream::BoxStream;
use futures_util::{FutureExt, StreamExt, TryFutureExt, TryStreamExt};
use hyper::server::conn::http2;
use hyper::service::service_fn;
use hyper_util::rt::{TokioExecutor, TokioIo};
use tokio::net::TcpListener;
use tonic::codegen::Service;
use tonic::{Request, Response, Status, Streaming};

/// What protobuf puts around the one text in a reply.
const FRAMING_BYTES: usize = 4;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The size of a gRPC reply
    reply_bytes: u16,
    /// The size of a text reply
    text_bytes: u16,
}

pub(crate) async fn serve(args: Args) -> Result<()> {
    let (grpc, http) = (TcpListener::bind("127.0.0.1:0").await?, TcpListener::bind("127.0.0.1:0").await?);
    println!("http://{}\nhttp://{}", grpc.local_addr()?, http.local_addr()?);

    let title = "x".repeat(usize::from(args.reply_bytes).saturating_sub(FRAMING_BYTES));
    let reply =
        v1::LookupResponse { caller: Some(v1::Caller { title, ..Default::default() }), ..Default::default() };
    let grpc = serve_grpc(grpc, CallerIdServiceServer::new(Empty(reply)));

    let text: &str = "x".repeat(args.text_bytes.into()).leak();
    let routes = axum::Router::new().route("/name", axum::routing::get(text));
    let http = axum::serve(http.tap_io(|stream| _ = stream.set_nodelay(true)), routes);
    tokio::try_join!(grpc, http.into_future().err_into()).map(drop)
}

/// As our server does, it lets every task that is ready run before a connection, so that their replies leave in one write.
async fn serve_grpc(listener: TcpListener, service: CallerIdServiceServer<Empty>) -> Result<()> {
    loop {
        let ((stream, _), service) = (listener.accept().await?, service.clone());
        stream.set_nodelay(true)?;
        tokio::spawn(async move {
            let requests = Arc::new(());
            let respond = service_fn(|request| {
                let in_flight = requests.clone();
                service.clone().call(request).inspect(|_| drop(in_flight))
            });
            let mut server = http2::Builder::new(TokioExecutor::new());
            let mut connection =
                pin!(server.max_concurrent_streams(None).serve_connection(TokioIo::new(stream), respond));
            let mut has_waited = false;
            poll_fn(|context| {
                has_waited = !has_waited && Arc::strong_count(&requests) > 1;
                if has_waited {
                    context.waker().wake_by_ref();
                    return Poll::Pending;
                }
                connection.as_mut().poll(context)
            })
            .await
        });
    }
}

#[derive(Clone)]
struct Empty(v1::LookupResponse);

impl Empty {
    fn result(&self) -> v1::LookupResult {
        v1::LookupResult { result: Some(v1::lookup_result::Result::Response(self.0.clone())) }
    }
}

#[tonic::async_trait]
impl CallerIdService for Empty {
    async fn lookup(&self, _: Request<v1::LookupRequest>) -> Result<Response<v1::LookupResponse>, Status> {
        Ok(Response::new(self.0.clone()))
    }

    async fn batch_lookup(
        &self,
        batch: Request<v1::BatchLookupRequest>,
    ) -> Result<Response<v1::BatchLookupResponse>, Status> {
        let results = batch.get_ref().requests.iter().map(|_| self.result()).collect();
        Ok(Response::new(v1::BatchLookupResponse { results }))
    }

    type StreamLookupStream = BoxStream<'static, Result<v1::StreamLookupResponse, Status>>;

    async fn stream_lookup(
        &self,
        requests: Request<Streaming<v1::StreamLookupRequest>>,
    ) -> Result<Response<Self::StreamLookupStream>, Status> {
        let empty = self.clone();
        let answer = move |request: v1::StreamLookupRequest| v1::StreamLookupResponse {
            id: request.id,
            result: Some(empty.result()),
        };
        Ok(Response::new(requests.into_inner().map_ok(answer).boxed()))
    }

    type WatchLookupStream = BoxStream<'static, Result<v1::WatchLookupResponse, Status>>;

    async fn watch_lookup(
        &self,
        _: Request<v1::WatchLookupRequest>,
    ) -> Result<Response<Self::WatchLookupStream>, Status> {
        Err(Status::unimplemented("no case of the comparison watches a lookup"))
    }
}
