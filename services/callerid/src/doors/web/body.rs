//! Reads messages from a body of JSON, as far as there is memory for them.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use bytes::Bytes;
use callerid_model::memory::{Reservation, weigh_json};
use futures_util::stream;
use http_body_util::BodyExt;
use hyper::body::Incoming;
use prost_reflect::{DynamicMessage, MessageDescriptor};

use crate::doors::grpc::{ARRIVAL_LIMIT, incomplete};
use crate::refusal::{Kind, Refusal};

/// Room for the largest gRPC message in Base64.
pub(super) const MESSAGE_BYTES: usize = 6 << 20;

/// The one message in a body of at most `limit` bytes.
pub(super) async fn message(
    body: Incoming,
    limit: usize,
    input: MessageDescriptor,
    memory: &mut Reservation,
) -> Result<DynamicMessage, Refusal> {
    let mut buffer = Reservation::default();
    let json = tokio::time::timeout(ARRIVAL_LIMIT, collect(body, limit, &mut buffer)).await;
    let json = json.unwrap_or_else(|_| Err(incomplete()))?;
    drop(buffer);
    parse(&json, input, memory)
}

async fn collect(mut body: Incoming, limit: usize, memory: &mut Reservation) -> Result<Vec<u8>, Refusal> {
    let mut bytes = Vec::new();
    while let Some(frame) = body.frame().await {
        let data = frame.map_err(|_| incomplete())?.into_data().unwrap_or_default();
        append(&mut bytes, &data, limit, memory)?;
    }
    Ok(bytes)
}

fn append(bytes: &mut Vec<u8>, more: &[u8], limit: usize, memory: &mut Reservation) -> Result<(), Refusal> {
    if bytes.len() + more.len() > limit {
        let message = format!("the body is over the limit of {} MiB", limit >> 20);
        return Err(Refusal::new(Kind::TooLarge, "TOO_LARGE", message));
    }
    memory.make_room(bytes, more.len())?;
    bytes.extend_from_slice(more);
    Ok(())
}

/// A body with a message on each line.
struct Lines {
    body: Incoming,
    unread: Bytes,
    number: u64,
    memory: Reservation,
}

impl Lines {
    async fn message(&mut self, input: MessageDescriptor) -> Result<Option<DynamicMessage>, Refusal> {
        while let Some(line) = self.line().await? {
            if !line.trim_ascii().is_empty() {
                return parse(&line, input, &mut self.memory).map(Some);
            }
        }
        Ok(None)
    }

    async fn line(&mut self) -> Result<Option<Vec<u8>>, Refusal> {
        let mut line = Vec::new();
        self.number += 1;
        loop {
            let end = memchr::memchr(b'\n', &self.unread);
            let piece = self.unread.split_to(end.map_or(self.unread.len(), |end| end + 1));
            append(&mut line, &piece, MESSAGE_BYTES, &mut self.memory)?;
            if end.is_some() {
                return Ok(Some(line));
            }
            let patience = if line.is_empty() { Duration::MAX } else { ARRIVAL_LIMIT };
            match tokio::time::timeout(patience, self.body.frame()).await {
                Ok(Some(Ok(frame))) => self.unread = frame.into_data().unwrap_or_default(),
                Ok(None) => return Ok(Some(line).filter(|line| !line.is_empty())),
                _ => return Err(incomplete()),
            }
        }
    }
}

/// A message for each line. The stream ends at a bad one, and leaves the reason in `fault`.
pub(super) fn lines(
    body: Incoming,
    input: MessageDescriptor,
    fault: Arc<OnceLock<Refusal>>,
) -> impl stream::Stream<Item = DynamicMessage> {
    let lines = Lines { body, unread: Bytes::new(), number: 0, memory: Reservation::default() };
    stream::unfold((lines, input, fault), async |(mut lines, input, fault)| {
        let message = lines.message(input.clone()).await.unwrap_or_else(|refusal| {
            _ = fault.set(refusal.within(format_args!("line {}", lines.number)));
            None
        });
        Some((message?, (lines, input, fault)))
    })
}

fn parse(json: &[u8], input: MessageDescriptor, memory: &mut Reservation) -> Result<DynamicMessage, Refusal> {
    let json = json.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(json).trim_ascii();
    memory.grow_to(json.len() + weigh_json(json)?)?;
    let mut json = serde_json::Deserializer::from_slice(if json.is_empty() { b"{}" } else { json });
    DynamicMessage::deserialize(input, &mut json).and_then(|it| json.end().map(|()| it)).map_err(invalid)
}

fn invalid(error: impl std::fmt::Display) -> Refusal {
    Refusal::new(Kind::Invalid, "INVALID_JSON", error.to_string().chars().take(500).collect::<String>())
}
