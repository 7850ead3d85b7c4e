//! The Connect protocol, and gRPC-Web with JSON. Both are gRPC in other wrapping, and are clients of the gRPC services.

mod codec;
mod errors;

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use bytes::Bytes;
use callerid_model::Invalid;
use callerid_model::memory::Reservation;
use callerid_model::text::excerpt;
use futures_util::StreamExt;
use futures_util::stream::{self, BoxStream};
use http::StatusCode;
use http::header::{CONTENT_ENCODING, CONTENT_TYPE};
use http::request::Parts;
use hyper::body::Incoming;
use tonic::{Request, Streaming};

use self::codec::{Encoding, Raw};
use super::body::{self, Pieces};
use super::reply::{self, Response};
use crate::doors::grpc::{Admitted, Method};
use crate::refusal::{Kind, Refusal};

/// The flags of the envelope that ends a stream, in Connect and in gRPC-Web.
const END: u8 = 0x02;
const TRAILERS: u8 = 0x80;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Wrapping {
    /// One message is the whole body, or the query's `message`.
    Unary,
    Stream,
    Web,
}

/// How a request is sent, and so how it is answered.
#[derive(Clone, Copy)]
pub(super) struct Protocol {
    media_type: &'static str,
    wrapping: Wrapping,
    encoding: Encoding,
}

const PROTOCOLS: [Protocol; 5] = {
    const fn protocol(media_type: &'static str, wrapping: Wrapping, encoding: Encoding) -> Protocol {
        Protocol { media_type, wrapping, encoding }
    }
    [
        protocol("application/json", Wrapping::Unary, Encoding::Json),
        protocol("application/proto", Wrapping::Unary, Encoding::Proto),
        protocol("application/connect+json", Wrapping::Stream, Encoding::Json),
        protocol("application/connect+proto", Wrapping::Stream, Encoding::Proto),
        protocol("application/grpc-web+json", Wrapping::Web, Encoding::Json),
    ]
};

/// The answer to a request in no protocol that is served.
pub(super) fn unsupported(refusal: Refusal) -> Response {
    let mut response = errors::response(refusal);
    *response.status_mut() = StatusCode::UNSUPPORTED_MEDIA_TYPE;
    response
}

fn parameter(head: &Parts, wanted: &str) -> Option<String> {
    let mut pairs = form_urlencoded::parse(head.uri.query()?.as_bytes());
    pairs.find(|(name, _)| name == wanted).map(|(_, value)| value.into())
}

fn envelope(flags: u8, content: &[u8]) -> Bytes {
    [&[flags][..], &(content.len() as u32).to_be_bytes(), content].concat().into()
}

fn unimplemented(reason: &str, message: String) -> Refusal {
    Refusal::new(Kind::Unsupported, reason, message)
}

fn compressed() -> Refusal {
    unimplemented("COMPRESSION_UNSUPPORTED", "this server takes no compressed requests".into())
}

impl Protocol {
    /// The protocol of a request. It is none for gRPC itself, and for gRPC-Web in binary or text.
    pub(super) fn of(head: &Parts) -> Result<Option<Protocol>, Refusal> {
        let given = match parameter(head, "encoding").filter(|_| head.method == http::Method::GET) {
            Some(encoding) => format!("application/{encoding}"),
            None => head.headers.get(CONTENT_TYPE).and_then(|it| it.to_str().ok()).unwrap_or_default().into(),
        };
        let given = given.split(';').next().unwrap_or_default().trim().to_ascii_lowercase();
        match PROTOCOLS.into_iter().find(|it| it.media_type == given) {
            None if given.starts_with("application/grpc") && !given.ends_with("+json") => Ok(None),
            None => {
                let known = PROTOCOLS.map(|it| it.media_type).join(", ");
                let message = format!(
                    "the content type is {}, and not gRPC, gRPC-Web or one of {known}",
                    excerpt(&given)
                );
                Err(unimplemented("WRONG_CONTENT_TYPE", message))
            }
            protocol => Ok(protocol),
        }
    }

    pub(super) async fn call(
        self,
        api: Admitted,
        method: &'static Method,
        head: &Parts,
        body: Incoming,
    ) -> Result<Response, Refusal> {
        self.check(method, head)?;
        let (fault, mut memory) = (Arc::new(OnceLock::new()), Reservation::default());
        let requests = match self.wrapping {
            Wrapping::Unary => stream::iter([self.message(method, head, body, &mut memory).await?]).boxed(),
            Wrapping::Stream | Wrapping::Web => self.messages(method, body, fault.clone()),
        };
        let mut request = Request::new(requests);
        let timeout =
            head.headers.get("connect-timeout-ms").and_then(|it| it.to_str().ok()?.parse::<u32>().ok());
        timeout.into_iter().for_each(|it| request.set_timeout(Duration::from_millis(it.into())));

        let path = method.path.parse().map_err(|_| Refusal::panicked())?;
        let mut client = tonic::client::Grpc::new(api).max_decoding_message_size(usize::MAX);
        let opened = client.streaming(request, path, Raw).await;
        let mut replies =
            opened.map_err(|status| fault.get().cloned().unwrap_or(status.into()))?.into_inner();
        if self.wrapping != Wrapping::Unary {
            return Ok(self.stream(method, replies, fault));
        }
        let reply = replies.message().await?.unwrap_or_default();
        reply::large(self.media_type, self.encoding.outgoing(reply, method)?)
    }

    pub(super) fn refused(self, refusal: Refusal) -> Response {
        match self.wrapping {
            Wrapping::Unary => errors::response(refusal),
            Wrapping::Stream | Wrapping::Web => reply::whole(self.media_type, self.end(Some(refusal))),
        }
    }

    fn check(self, method: &Method, head: &Parts) -> Result<(), Refusal> {
        let is_get = head.method == http::Method::GET && self.wrapping == Wrapping::Unary && method.is_safe();
        if !is_get && head.method != http::Method::POST {
            return Err(unimplemented("WRONG_VERB", "this RPC takes POST".into()));
        }
        if self.wrapping == Wrapping::Unary && method.descriptor.is_server_streaming() {
            let message = "this RPC is a stream; send application/connect+json or application/connect+proto";
            return Err(unimplemented("WRONG_CONTENT_TYPE", message.into()));
        }
        let in_header = head.headers.get(CONTENT_ENCODING).is_some_and(|it| it != "identity");
        let in_query = parameter(head, "compression").is_some_and(|it| it != "identity");
        if in_header || in_query { Err(compressed()) } else { Ok(()) }
    }

    async fn message(
        self,
        method: &Method,
        head: &Parts,
        body: Incoming,
        memory: &mut Reservation,
    ) -> Result<Bytes, Refusal> {
        let bytes = match parameter(head, "message").unwrap_or_default() {
            _ if head.method == http::Method::POST => body::whole(body, body::limit(method), memory).await?,
            text if parameter(head, "base64").is_some_and(|it| it == "1") => URL_SAFE_NO_PAD
                .decode(text.trim_end_matches('='))
                .map_err(|it| Invalid::new("message", it))?,
            text => text.into(),
        };
        self.encoding.incoming(bytes, method, memory)
    }

    /// A message for each envelope. The stream ends at a bad one, and leaves the reason in `fault`.
    fn messages(
        self,
        method: &'static Method,
        body: Incoming,
        fault: Arc<OnceLock<Refusal>>,
    ) -> BoxStream<'static, Bytes> {
        let next = move |(mut pieces, fault): (Pieces, Arc<OnceLock<Refusal>>)| async move {
            let message = match pieces.envelope(body::limit(method)).await.transpose()? {
                Ok((0, bytes)) => self.encoding.incoming(bytes, method, &mut pieces.memory),
                Ok(_) => Err(compressed()),
                Err(refusal) => Err(refusal),
            };
            Some((message.map_err(|refusal| fault.set(refusal)).ok()?, (pieces, fault)))
        };
        stream::unfold((Pieces::of(body), fault), next).boxed()
    }

    fn stream(
        self,
        method: &'static Method,
        replies: Streaming<Bytes>,
        fault: Arc<OnceLock<Refusal>>,
    ) -> Response {
        let next = move |open: Option<(Streaming<Bytes>, Arc<OnceLock<Refusal>>)>| async move {
            let (mut replies, fault) = open?;
            let reply = replies.message().await.map_err(Refusal::from).transpose();
            Some(match reply.map(|reply| self.encoding.outgoing(reply?, method)) {
                Some(Ok(message)) => (envelope(0, &message), Some((replies, fault))),
                end => (self.end(fault.get().cloned().or(end.and_then(Result::err))), None),
            })
        };
        reply::live(self.media_type, stream::unfold(Some((replies, fault)), next))
    }

    /// The last envelope of a stream.
    fn end(self, refusal: Option<Refusal>) -> Bytes {
        match self.wrapping {
            Wrapping::Web => envelope(TRAILERS, &errors::trailers(refusal)),
            Wrapping::Unary | Wrapping::Stream => envelope(END, errors::end_of_stream(refusal).as_bytes()),
        }
    }
}
