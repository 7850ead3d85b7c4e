//! What the transports cost by themselves: tonic and axum, with handlers that do nothing.

use anyhow::Result;
use axum::serve::ListenerExt;
use callerid_api::v1;
use callerid_api::v1::caller_id_service_server::{CallerIdService, CallerIdServiceServer};
use futures_util::stream::BoxStream;
use futures_util::{StreamExt, TryFutureExt, TryStreamExt};
use tokio::net::TcpListener;
use tonic::transport::server::TcpIncoming;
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
    let incoming = TcpIncoming::from(grpc).with_nodelay(Some(true));
    let grpc = tonic::transport::Server::builder()
        .serve_with_incoming(CallerIdServiceServer::new(Empty(reply)), incoming);

    let text: &str = "x".repeat(args.text_bytes.into()).leak();
    let routes = axum::Router::new().route("/name", axum::routing::get(text));
    let http = axum::serve(http.tap_io(|stream| _ = stream.set_nodelay(true)), routes);
    tokio::try_join!(grpc.err_into::<anyhow::Error>(), http.into_future().err_into()).map(drop)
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
