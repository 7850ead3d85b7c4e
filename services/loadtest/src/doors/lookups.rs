//! `CallerIdService`: one lookup at a time, in batches, or on a stream.

use anyhow::{Context, Result, bail};
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use callerid_api::v1::{self, lookup_result};
use tokio::sync::mpsc::{self, UnboundedSender};
use tokio_stream::wrappers::UnboundedReceiverStream;
use tonic::Streaming;

use super::{Answer, Door, request};
use crate::server::{Channel, refused};
use crate::traffic::Caller;

pub(super) struct Unary {
    client: CallerIdServiceClient<Channel>,
    free_only: bool,
}

pub(super) struct Batch(pub(super) Unary);

pub(super) struct Stream {
    unary: Unary,
    /// Opened when needed, and dropped with any failure, so that no answer is taken for a later request's.
    open: Option<(UnboundedSender<v1::StreamLookupRequest>, Streaming<v1::StreamLookupResponse>)>,
}

impl Unary {
    pub(super) fn new(channel: Channel, free_only: bool) -> Unary {
        Unary { client: CallerIdServiceClient::new(channel), free_only }
    }
}

impl Stream {
    pub(super) fn new(channel: Channel, free_only: bool) -> Stream {
        Stream { unary: Unary::new(channel, free_only), open: None }
    }
}

#[tonic::async_trait]
impl Door for Unary {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let response = self.client.lookup(request(&callers[0], self.free_only)).await.map_err(refused)?;
        Ok(vec![response.into_inner().into()])
    }
}

#[tonic::async_trait]
impl Door for Batch {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let requests = callers.iter().map(|caller| request(caller, self.0.free_only)).collect();
        let response =
            self.0.client.batch_lookup(v1::BatchLookupRequest { requests }).await.map_err(refused)?;
        response.into_inner().results.into_iter().map(answer).collect()
    }
}

#[tonic::async_trait]
impl Door for Stream {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let (requests, mut responses) = match self.open.take() {
            Some(open) => open,
            None => {
                let (requests, sent) = mpsc::unbounded_channel();
                let responses = self.unary.client.stream_lookup(UnboundedReceiverStream::new(sent)).await;
                (requests, responses.map_err(refused)?.into_inner())
            }
        };
        for (id, caller) in (0..).zip(callers) {
            requests
                .send(v1::StreamLookupRequest { id, request: Some(request(caller, self.unary.free_only)) })?;
        }
        let mut answers = Vec::from_iter(callers.iter().map(|_| None));
        for _ in callers {
            let response =
                responses.message().await.map_err(refused)?.context("the server ended the stream")?;
            let slot =
                answers.get_mut(response.id as usize).context("an answer has an id that was not sent")?;
            *slot = Some(answer(response.result.unwrap_or_default())?);
        }
        let answers = answers.into_iter().collect::<Option<_>>().context("a lookup was answered twice")?;
        self.open = Some((requests, responses));
        Ok(answers)
    }
}

fn answer(result: v1::LookupResult) -> Result<Answer> {
    match result.result.context("a result is empty")? {
        lookup_result::Result::Response(response) => Ok(response.into()),
        lookup_result::Result::Error(error) => bail!(error.message),
    }
}
