//! Reads messages from a body, as far as there is memory for them.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use bytes::Bytes;
use callerid_model::memory::{Reservation, weigh_json};
use futures_util::stream;
use http_body_util::BodyExt;
use hyper::body::Incoming;
use prost_reflect::{DynamicMessage, MessageDescriptor};

use crate::doors::grpc::{ARRIVAL_LIMIT, Method, incomplete};
use crate::refusal::{Kind, Refusal};

/// Room for the largest gRPC message in Base64.
const MESSAGE_BYTES: usize = 6 << 20;
const RULE_LIST_BYTES: usize = 44 << 20;
/// Flags and a length stand before each message of a stream.
const ENVELOPE_HEAD: usize = 5;

/// The most bytes of one request to an RPC.
pub(super) fn limit(method: &Method) -> usize {
    if method.descriptor.name() == "ImportRules" { RULE_LIST_BYTES } else { MESSAGE_BYTES }
}

/// The one message in a body of at most `limit` bytes.
pub(super) async fn message(
    body: Incoming,
    limit: usize,
    input: MessageDescriptor,
    memory: &mut Reservation,
) -> Result<DynamicMessage, Refusal> {
    let json = whole(body, limit, &mut Reservation::default()).await?;
    parse(&json, input, memory)
}

/// All of a body of at most `limit` bytes.
pub(super) async fn whole(
    body: Incoming,
    limit: usize,
    memory: &mut Reservation,
) -> Result<Vec<u8>, Refusal> {
    let bytes = tokio::time::timeout(ARRIVAL_LIMIT, collect(body, limit, memory)).await;
    bytes.unwrap_or_else(|_| Err(incomplete()))
}

async fn collect(mut body: Incoming, limit: usize, memory: &mut Reservation) -> Result<Vec<u8>, Refusal> {
    let mut bytes = Vec::new();
    while let Some(frame) = body.frame().await {
        let data = frame.map_err(|_| incomplete())?.into_data().unwrap_or_default();
        append(&mut bytes, &data, limit, memory)?;
    }
    Ok(bytes)
}

fn check_size(size: usize, limit: usize) -> Result<(), Refusal> {
    if size > limit {
        let message = format!("the body is over the limit of {} MiB", limit >> 20);
        return Err(Refusal::new(Kind::TooLarge, "TOO_LARGE", message));
    }
    Ok(())
}

fn append(bytes: &mut Vec<u8>, more: &[u8], limit: usize, memory: &mut Reservation) -> Result<(), Refusal> {
    check_size(bytes.len() + more.len(), limit)?;
    memory.make_room(bytes, more.len())?;
    bytes.extend_from_slice(more);
    Ok(())
}

/// A body with a message on each line, or in each envelope.
pub(super) struct Pieces {
    body: Incoming,
    unread: Bytes,
    number: u64,
    pub(super) memory: Reservation,
}

impl Pieces {
    pub(super) fn of(body: Incoming) -> Pieces {
        Pieces { body, unread: Bytes::new(), number: 0, memory: Reservation::default() }
    }

    /// The flags and content of the next envelope, as gRPC and Connect have them.
    pub(super) async fn envelope(&mut self, limit: usize) -> Result<Option<(u8, Vec<u8>)>, Refusal> {
        let (mut bytes, mut size) = (Vec::new(), ENVELOPE_HEAD);
        loop {
            let piece = self.unread.split_to((size - bytes.len()).min(self.unread.len()));
            append(&mut bytes, &piece, ENVELOPE_HEAD + limit, &mut self.memory)?;
            match *bytes {
                [_, a, b, c, d] if size == ENVELOPE_HEAD && [a, b, c, d] != [0; 4] => {
                    size += u32::from_be_bytes([a, b, c, d]) as usize;
                    check_size(size - ENVELOPE_HEAD, limit)?;
                }
                [flags, ..] if bytes.len() == size => {
                    bytes.drain(..ENVELOPE_HEAD);
                    return Ok(Some((flags, bytes)));
                }
                _ if self.fill(!bytes.is_empty()).await? => {}
                [] => return Ok(None),
                _ => return Err(incomplete()),
            }
        }
    }

    /// Waits for more of the body, for ever unless a message `has_begun`, and says whether there was any.
    async fn fill(&mut self, has_begun: bool) -> Result<bool, Refusal> {
        let patience = if has_begun { ARRIVAL_LIMIT } else { Duration::MAX };
        match tokio::time::timeout(patience, self.body.frame()).await {
            Ok(Some(Ok(frame))) => self.unread = frame.into_data().unwrap_or_default(),
            Ok(None) => return Ok(false),
            _ => return Err(incomplete()),
        }
        Ok(true)
    }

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
            if !self.fill(!line.is_empty()).await? {
                return Ok(Some(line).filter(|line| !line.is_empty()));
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
    stream::unfold((Pieces::of(body), input, fault), async |(mut lines, input, fault)| {
        let message = lines.message(input.clone()).await.unwrap_or_else(|refusal| {
            _ = fault.set(refusal.within(format_args!("line {}", lines.number)));
            None
        });
        Some((message?, (lines, input, fault)))
    })
}

pub(super) fn parse(
    json: &[u8],
    input: MessageDescriptor,
    memory: &mut Reservation,
) -> Result<DynamicMessage, Refusal> {
    let json = json.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(json).trim_ascii();
    memory.grow_to(json.len() + weigh_json(json)?)?;
    let mut json = serde_json::Deserializer::from_slice(if json.is_empty() { b"{}" } else { json });
    DynamicMessage::deserialize(input, &mut json).and_then(|it| json.end().map(|()| it)).map_err(invalid)
}

fn invalid(error: impl std::fmt::Display) -> Refusal {
    Refusal::new(Kind::Invalid, "INVALID_JSON", error.to_string().chars().take(500).collect::<String>())
}
