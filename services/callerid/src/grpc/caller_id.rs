//! `CallerIdService`.

use callerid_api::v1::caller_id_service_server::CallerIdService;
use callerid_api::v1::{self, lookup_result};
use callerid_model::Invalid;
use futures_util::{StreamExt, TryStreamExt, stream};
use tonic::{Request, Response, Streaming};

use super::deadline::Arrival;
use super::{Door, Refusal, Reply, ReplyStream, caller, open};
use crate::access::Access;

const BATCH_LIMIT: usize = 1_000;
/// Lookups of one batch or stream that are worked on at a time, so that one client cannot fill the queue.
const IN_FLIGHT: usize = 256;

#[tonic::async_trait]
impl CallerIdService for Door {
    async fn lookup(&self, request: Request<v1::LookupRequest>) -> Reply<v1::LookupResponse> {
        let (arrival, (access, request)) = (Arrival::of(&request), open(request)?);
        Ok(Response::new(self.answer(&request, &access, arrival).await?))
    }

    async fn batch_lookup(&self, request: Request<v1::BatchLookupRequest>) -> Reply<v1::BatchLookupResponse> {
        let (arrival, (access, v1::BatchLookupRequest { requests })) =
            (Arrival::of(&request), open(request)?);
        Invalid::if_more("requests", &requests, BATCH_LIMIT).map_err(Refusal::from)?;
        let results =
            stream::iter(requests).map(|request| self.result(request, &access, arrival)).buffered(IN_FLIGHT);
        Ok(Response::new(v1::BatchLookupResponse { results: results.collect().await }))
    }

    type StreamLookupStream = ReplyStream<v1::StreamLookupResponse>;

    async fn stream_lookup(
        &self,
        requests: Request<Streaming<v1::StreamLookupRequest>>,
    ) -> Reply<Self::StreamLookupStream> {
        let (door, (access, requests)) = (self.clone(), open(requests)?);
        let answer = move |v1::StreamLookupRequest { id, request }| {
            let (door, access, arrival) = (door.clone(), access.clone(), Arrival::now());
            async move {
                let result = door.result(request.unwrap_or_default(), &access, arrival).await;
                Ok(v1::StreamLookupResponse { id, result: Some(result) })
            }
        };
        let requests = requests.take_until(self.stop.clone().cancelled_owned());
        Ok(Response::new(requests.map_ok(answer).try_buffer_unordered(IN_FLIGHT).boxed()))
    }
}

impl Door {
    async fn answer(
        &self,
        request: &v1::LookupRequest,
        access: &Access,
        arrival: Arrival,
    ) -> Result<v1::LookupResponse, Refusal> {
        let deadline = arrival.deadline(request.deadline)?;
        Ok(caller::response(
            self.telecom.notifier().lookup(caller::request(request, access)?, deadline).await?,
        ))
    }

    async fn result(
        &self,
        request: v1::LookupRequest,
        access: &Access,
        arrival: Arrival,
    ) -> v1::LookupResult {
        let answer = async {
            access.charge()?;
            self.answer(&request, access, arrival).await
        };
        let result = match answer.await {
            Ok(response) => lookup_result::Result::Response(response),
            Err(refusal) => lookup_result::Result::Error(refusal.into()),
        };
        v1::LookupResult { result: Some(result) }
    }
}
