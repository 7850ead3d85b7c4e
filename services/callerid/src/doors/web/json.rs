//! Any RPC as JSON, by its descriptors. A stream comes in as JSON Lines and goes out as server-sent events.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use bytes::Bytes;
use callerid_model::Invalid;
use callerid_model::memory::Reservation;
use callerid_model::text::excerpt;
use futures_util::{StreamExt, stream};
use hyper::body::Incoming;
use prost_reflect::{DynamicMessage, Kind, MessageDescriptor};
use serde_json::{Value, json};
use tonic::{Request, Streaming};

use super::body;
use super::reply::{self, Response};
use crate::doors::grpc::{Admitted, Dynamic, Method};
use crate::refusal::Refusal;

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
    let mut memory = Reservation::default();
    let requests = if method.descriptor.is_client_streaming() {
        body::lines(body, input, fault.clone()).boxed()
    } else if head.method == http::Method::GET {
        let fields = from_query(head.uri.query().unwrap_or_default(), &input)?;
        stream::iter([DynamicMessage::deserialize(input, fields)
            .map_err(|it| Refusal::from(Invalid::new("query", it)))?])
        .boxed()
    } else {
        stream::iter([body::message(body, body::limit(method), input, &mut memory).await?]).boxed()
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
    reply::large(reply::JSON, json!(replies.message().await?).to_string())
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
    reply::live("text/event-stream", events.map(Bytes::from))
}
