//! `CallerIdService`.

use std::sync::Arc;

use callerid_api::v1::caller_id_service_server::CallerIdService;
use callerid_api::v1::{self, lookup_result};
use callerid_model::{Invalid, limits};
use callerid_telecom::{Deadline, Lookup};
use futures_util::future::join_all;
use futures_util::{StreamExt, TryStreamExt, stream};
use prost::Message;
use tokio::sync::mpsc;
use tokio_stream::wrappers::UnboundedReceiverStream;
use tonic::{Request, Response, Streaming};

use super::deadline::Arrival;
use super::{Door, Refusal, Reply, ReplyStream, caller, open, page};
use crate::access::Access;
use crate::refusal::Kind;

/// Lookups of one batch or stream that are worked on at a time, so that one client cannot fill the queue.
const IN_FLIGHT: usize = 256;

#[tonic::async_trait]
impl CallerIdService for Door {
    async fn lookup(&self, request: Request<v1::LookupRequest>) -> Reply<v1::LookupResponse> {
        let (arrival, (access, request)) = (Arrival::of(&request), open(request)?);
        let (mut lookup, deadline) = self.begin(&request, &access, arrival)?;
        Ok(Response::new(caller::response(self.node.telecom.calls().answer(&mut lookup, deadline).await)))
    }

    async fn batch_lookup(&self, request: Request<v1::BatchLookupRequest>) -> Reply<v1::BatchLookupResponse> {
        let (arrival, (access, v1::BatchLookupRequest { requests })) =
            (Arrival::of(&request), open(request)?);
        Invalid::if_more("requests", &requests, limits::BATCH).map_err(Refusal::from)?;
        let (mut results, mut bytes) = (Vec::with_capacity(requests.len()), 0);
        let mut add = |result: v1::LookupResult| {
            bytes += result.encoded_len();
            results.push(if bytes <= page::MAX_BYTES { result } else { refused(&no_room()) });
        };
        for requests in requests.chunks(IN_FLIGHT) {
            let begin = |request| access.charge().and_then(|()| self.begin(request, &access, arrival));
            let mut begun = Vec::from_iter(requests.iter().map(begin));
            if begun.iter().flatten().any(|(lookup, _)| lookup.may_go_outside()) {
                join_all(begun.iter_mut().map(|it| self.result(it))).await.into_iter().for_each(&mut add);
                continue;
            }
            // Their queries are all under way, so waiting for each in turn is as quick, and cheaper.
            for begun in &mut begun {
                add(self.result(begun).await);
            }
        }
        Ok(Response::new(v1::BatchLookupResponse { results }))
    }

    type StreamLookupStream = ReplyStream<v1::StreamLookupResponse>;

    async fn stream_lookup(
        &self,
        requests: Request<Streaming<v1::StreamLookupRequest>>,
    ) -> Reply<Self::StreamLookupStream> {
        let (access, requests) = open(requests)?;
        let shared = Arc::new((self.clone(), access));
        let answer = move |v1::StreamLookupRequest { id, request }| {
            let (shared, request, arrival) = (shared.clone(), request.unwrap_or_default(), Arrival::now());
            async move {
                let (door, access) = &*shared;
                let mut begun = access.charge().and_then(|()| door.begin(&request, access, arrival));
                Ok(v1::StreamLookupResponse { id, result: Some(door.result(&mut begun).await) })
            }
        };
        let requests = requests.take_until(self.stop.clone().cancelled_owned());
        Ok(Response::new(requests.map_ok(answer).try_buffer_unordered(IN_FLIGHT).boxed()))
    }

    type WatchLookupStream = ReplyStream<v1::WatchLookupResponse>;

    async fn watch_lookup(&self, request: Request<v1::WatchLookupRequest>) -> Reply<Self::WatchLookupStream> {
        let (arrival, (access, given), permit) =
            (Arrival::of(&request), open(request)?, self.watchers.admit()?);
        let (door, (sender, answers)) = (self.clone(), mpsc::unbounded_channel());
        tokio::spawn(async move {
            let give = |answer, last| {
                _ = sender
                    .send(Ok(v1::WatchLookupResponse { response: Some(caller::response(answer)), last }))
            };
            match door.begin(&given.request.unwrap_or_default(), &access, arrival) {
                Ok((lookup, deadline)) => tokio::select! {
                    () = door.node.telecom.calls().follow(lookup, deadline, give) => {}
                    () = sender.closed() => {}
                    () = door.stop.cancelled() => {}
                },
                Err(refusal) => _ = sender.send(Err(refusal.into())),
            }
            drop(permit);
        });
        // A refusal then comes as the reply's status, where a client of JSON looks for it.
        let mut answers = UnboundedReceiverStream::new(answers);
        let first = answers.try_next().await?;
        Ok(Response::new(stream::iter(first.map(Ok)).chain(answers).boxed()))
    }
}

type Begun = Result<(Lookup, Deadline), Refusal>;

impl Door {
    fn begin(&self, request: &v1::LookupRequest, access: &Access, arrival: Arrival) -> Begun {
        let deadline = arrival.deadline(request.deadline)?;
        Ok((self.node.telecom.notifier().begin(caller::request(request, access)?)?, deadline))
    }

    async fn result(&self, begun: &mut Begun) -> v1::LookupResult {
        match begun {
            Ok((lookup, deadline)) => {
                let response = caller::response(self.node.telecom.calls().answer(lookup, *deadline).await);
                v1::LookupResult { result: Some(lookup_result::Result::Response(response)) }
            }
            Err(refusal) => refused(refusal),
        }
    }
}

fn refused(refusal: &Refusal) -> v1::LookupResult {
    v1::LookupResult { result: Some(lookup_result::Result::Error(refusal.clone().into())) }
}

fn no_room() -> Refusal {
    let message =
        format!("the reply has reached its limit of {} MiB; ask for this one again", page::MAX_BYTES >> 20);
    Refusal::new(Kind::TooLarge, "TOO_LARGE", message)
}
