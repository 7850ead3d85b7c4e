//! Any RPC as JSON, by its descriptors. A stream comes in as JSON Lines and goes out as server-sent events.

use std::borrow::Cow;
use std::convert::Infallible;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use bytes::Bytes;
use callerid_model::Invalid;
use callerid_model::text::excerpt;
use futures_util::{StreamExt, TryStreamExt, stream};
use http_body_util::{BodyExt, LengthLimitError, Limited, StreamBody};
use hyper::body::{Frame, Incoming};
use prost_reflect::{DynamicMessage, Kind, MessageDescriptor};
use serde_json::{Value, json};
use tokio_util::codec::{FramedRead, LinesCodec};
use tokio_util::io::StreamReader;
use tonic::body::Body;
use tonic::{Code, Request, Streaming};

use super::reply::{self, Response};
use crate::grpc::{Admitted, Dynamic, Method};
use crate::refusal::Refusal;

/// Room for the largest gRPC message in Base64.
const MESSAGE_BYTES: usize = 6 << 20;
const RULE_LIST_BYTES: usize = 44 << 20;
/// How long a body that is one message may take to arrive.
const BODY_LIMIT: Duration = Duration::from_secs(60);
/// How often a quiet stream gets a comment, which keeps proxies from closing it and finds a peer that has gone.
const HEARTBEAT: Duration = Duration::from_secs(15);

/// The token in a query.
pub(super) fn key(query: &str) -> Cow<'_, str> {
    form_urlencoded::parse(query.as_bytes()).find(|(name, _)| name == "key").unwrap_or_default().1
}

pub(super) async fn call(
    api: Admitted,
    method: &Method,
    head: &http::request::Parts,
    body: Incoming,
) -> Result<Response, Refusal> {
    let (input, fault) = (method.descriptor.input(), Arc::new(OnceLock::new()));
    let requests = if method.descriptor.is_client_streaming() {
        lines(body, input, fault.clone()).boxed()
    } else if head.method == http::Method::GET {
        let fields = from_query(head.uri.query().unwrap_or_default(), &input)?;
        stream::iter([message(fields, input).map_err(|it| Invalid::new("query", it.message))?]).boxed()
    } else {
        let limit = if method.descriptor.name() == "ImportRules" { RULE_LIST_BYTES } else { MESSAGE_BYTES };
        stream::iter([parse(&collect(body, limit).await?, input)?]).boxed()
    };

    let path = method.path.parse().map_err(|_| Refusal::panicked())?;
    let mut client = tonic::client::Grpc::new(api).max_decoding_message_size(usize::MAX);
    let mut replies = client
        .streaming(Request::new(requests), path, Dynamic(method.descriptor.output()))
        .await?
        .into_inner();
    if method.descriptor.is_server_streaming() {
        return Ok(events(replies, fault));
    }
    Ok(reply::whole(reply::JSON, json!(replies.message().await?).to_string()))
}

async fn collect(body: Incoming, limit: usize) -> Result<Bytes, Refusal> {
    match tokio::time::timeout(BODY_LIMIT, Limited::new(body, limit).collect()).await {
        Ok(Ok(body)) => Ok(body.to_bytes()),
        Ok(Err(error)) if error.is::<LengthLimitError>() => Err(Refusal::new(
            Code::OutOfRange,
            "TOO_LARGE",
            format!("the body is over the limit of {} MiB", limit >> 20),
        )),
        _ => Err(Refusal::new(
            Code::DeadlineExceeded,
            "BODY_INCOMPLETE",
            "the body did not arrive whole and in time",
        )),
    }
}

/// A message for each line. The stream ends at a bad one, and leaves the reason in `fault`.
fn lines(
    body: Incoming,
    input: MessageDescriptor,
    fault: Arc<OnceLock<Refusal>>,
) -> impl stream::Stream<Item = DynamicMessage> {
    let bytes = StreamReader::new(body.into_data_stream().map_err(std::io::Error::other));
    let lines = FramedRead::new(bytes, LinesCodec::new_with_max_length(MESSAGE_BYTES)).enumerate();
    let messages =
        lines.filter(|(_, line)| std::future::ready(!line.as_ref().is_ok_and(|it| it.trim().is_empty())));
    messages.scan((), move |(), (index, line)| {
        let message = line.map_err(invalid).and_then(|line| parse(line.as_bytes(), input.clone()));
        std::future::ready(
            message.map_err(|refusal| fault.set(refusal.within(format_args!("line {}", index + 1)))).ok(),
        )
    })
}

fn parse(json: &[u8], input: MessageDescriptor) -> Result<DynamicMessage, Refusal> {
    let json = json.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(json).trim_ascii();
    message(if json.is_empty() { json!({}) } else { serde_json::from_slice(json).map_err(invalid)? }, input)
}

fn message(json: Value, input: MessageDescriptor) -> Result<DynamicMessage, Refusal> {
    DynamicMessage::deserialize(input, json).map_err(invalid)
}

fn invalid(error: impl std::fmt::Display) -> Refusal {
    Refusal::new(
        Code::InvalidArgument,
        "INVALID_JSON",
        error.to_string().chars().take(500).collect::<String>(),
    )
}

/// `filter.types=A&filter.types=B` as the JSON that it stands for. As in every route, `+` is itself.
fn from_query(query: &str, input: &MessageDescriptor) -> Result<Value, Invalid> {
    const DEPTH: usize = 8;
    let (query, mut root) = (query.replace('+', "%2B"), json!({}));
    for (path, text) in form_urlencoded::parse(query.as_bytes()).filter(|(name, _)| name != "key") {
        let unknown =
            || Invalid::new("query", format!("{} is not a field that a query can set", excerpt(&path)));
        let (mut place, mut kind) = (&mut root, Kind::Message(input.clone()));
        for name in path.splitn(DEPTH, '.') {
            let field = kind
                .as_message()
                .and_then(|it| it.get_field_by_json_name(name).or(it.get_field_by_name(name)));
            let field = field.filter(|_| place.is_null() || place.is_object()).ok_or_else(unknown)?;
            (place, kind) = (&mut place[field.json_name()], field.kind());
            if field.is_list() {
                let length = place.as_array().map_or(0, Vec::len);
                *place =
                    Value::from_iter(place.as_array().into_iter().flatten().cloned().chain([Value::Null]));
                place = &mut place[length];
            }
        }
        *place = match (kind, &*text) {
            (Kind::Bool, "" | "1" | "true") => true.into(),
            (Kind::Bool, "0" | "false") => false.into(),
            _ => text.into(),
        };
    }
    Ok(root)
}

fn events(replies: Streaming<DynamicMessage>, fault: Arc<OnceLock<Refusal>>) -> Response {
    let events = stream::unfold(Some((replies, fault)), async |open| {
        let (mut replies, fault) = open?;
        let event = match tokio::time::timeout(HEARTBEAT, replies.message()).await {
            Err(_) => ":\n\n".into(),
            Ok(Ok(Some(message))) => format!("data: {}\n\n", json!(message)),
            Ok(end) => {
                let refusal = fault.get().cloned().or(end.err().map(Refusal::from))?;
                return Some((format!("event: error\ndata: {}\n\n", reply::error(refusal)), None));
            }
        };
        Some((event, Some((replies, fault))))
    });
    let frames = events.map(|event| Ok::<_, Infallible>(Frame::data(Bytes::from(event))));
    let mut response = reply::streamed("text/event-stream", Body::new(StreamBody::new(frames)));
    // Or nginx would hold events back.
    response.headers_mut().insert("x-accel-buffering", http::HeaderValue::from_static("no"));
    response
}
