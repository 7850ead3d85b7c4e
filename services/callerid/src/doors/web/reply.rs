//! HTTP responses.

use std::convert::Infallible;

use bytes::Bytes;
use callerid_api::v1;
use callerid_model::text::{clipped, one_line};
use futures_util::{Stream, StreamExt};
use http::header::{
    ALLOW, CACHE_CONTROL, CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE, X_CONTENT_TYPE_OPTIONS,
};
use http::{HeaderValue, StatusCode};
use http_body_util::{Full, StreamBody};
use hyper::body::Frame;
use tonic::body::Body;

use crate::doors::net;
use crate::refusal::{Kind, Refusal};

pub(super) type Response = http::Response<Body>;

/// The longest cause in a header. nginx takes 4 KiB of headers from the server behind it.
const CAUSE_BYTES: usize = 1_024;

pub(super) const JSON: &str = "application/json";
pub(super) const ERROR: http::HeaderName = http::HeaderName::from_static("x-callerid-error");

/// No cache keeps it, and no browser takes it for anything but its type.
pub(super) fn streamed(media_type: &'static str, body: Body) -> Response {
    let mut response = Response::new(body);
    for (name, value) in
        [(CONTENT_TYPE, media_type), (CACHE_CONTROL, "no-store"), (X_CONTENT_TYPE_OPTIONS, "nosniff")]
    {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

/// As [`streamed`], for pieces that are sent as they come.
pub(super) fn live(media_type: &'static str, pieces: impl Stream<Item = Bytes> + Send + 'static) -> Response {
    let frames = pieces.map(|piece| Ok::<_, Infallible>(Frame::data(piece)));
    let mut response = streamed(media_type, Body::new(StreamBody::new(frames)));
    // Or nginx would hold them back.
    response.headers_mut().insert("x-accel-buffering", HeaderValue::from_static("no"));
    response
}

pub(super) fn whole(media_type: &'static str, content: impl Into<Bytes>) -> Response {
    streamed(media_type, Body::new(Full::new(content.into())))
}

/// As [`whole`], for content of any size.
pub(super) fn large(media_type: &'static str, content: impl Into<Bytes>) -> Result<Response, Refusal> {
    Ok(whole(media_type, net::reserved(content.into())?))
}

pub(super) fn text(line: impl Into<Bytes>) -> Response {
    whole("text/plain; charset=utf-8", line)
}

pub(super) fn empty(status: StatusCode) -> Response {
    let mut response = Response::new(Body::empty());
    *response.status_mut() = status;
    response
}

pub(super) fn wrong_verb(allowed: &'static str, head: &http::request::Parts) -> Response {
    let refusal = Refusal::new(Kind::Unsupported, "WRONG_VERB", format!("this route takes {allowed}"));
    let mut response = refused(refusal, head);
    *response.status_mut() = StatusCode::METHOD_NOT_ALLOWED;
    response.headers_mut().insert(ALLOW, HeaderValue::from_static(allowed));
    response
}

/// Under `/v1/` the cause is JSON. Anywhere else a PBX would show a body as the caller's name, so it is a header.
pub(super) fn refused(refusal: Refusal, head: &http::request::Parts) -> Response {
    let (status, is_json) = (status(refusal.kind), head.uri.path().starts_with("/v1/"));
    let cause =
        HeaderValue::from_str(clipped(&one_line(&deunicode::deunicode(&refusal.message)), CAUSE_BYTES));
    let mut response = if is_json { whole(JSON, error(refusal)) } else { empty(status) };
    *response.status_mut() = status;
    let headers = response.headers_mut();
    headers.extend(cause.ok().filter(|_| !is_json).map(|cause| (ERROR, cause)));
    // A phone sends its password only when it is asked, and a browser must not be made to ask its user.
    let challenge = if is_json { "Bearer" } else { r#"Basic realm="callerid""# };
    match status {
        StatusCode::UNAUTHORIZED => headers.insert(WWW_AUTHENTICATE, HeaderValue::from_static(challenge)),
        StatusCode::TOO_MANY_REQUESTS => headers.insert(RETRY_AFTER, HeaderValue::from_static("1")),
        _ => None,
    };
    response
}

/// For someone in front of a browser.
pub(super) fn explained(refusal: Refusal) -> Response {
    let mut response = text(refusal.message);
    *response.status_mut() = status(refusal.kind);
    response
}

pub(super) fn error(refusal: Refusal) -> String {
    serde_json::json!({ "error": v1::Error::from(refusal) }).to_string()
}

fn status(kind: Kind) -> StatusCode {
    match kind {
        Kind::Invalid | Kind::Impossible => StatusCode::BAD_REQUEST,
        Kind::Unauthenticated => StatusCode::UNAUTHORIZED,
        Kind::Denied => StatusCode::FORBIDDEN,
        Kind::NotFound | Kind::Unsupported => StatusCode::NOT_FOUND,
        Kind::Taken | Kind::Aborted => StatusCode::CONFLICT,
        Kind::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
        Kind::Overloaded => StatusCode::TOO_MANY_REQUESTS,
        Kind::Unavailable => StatusCode::SERVICE_UNAVAILABLE,
        Kind::TooSlow => StatusCode::REQUEST_TIMEOUT,
        Kind::Damaged | Kind::Unconfirmed | Kind::Internal => StatusCode::INTERNAL_SERVER_ERROR,
    }
}
