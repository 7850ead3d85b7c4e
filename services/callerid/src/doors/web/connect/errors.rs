//! Refusals as Connect and gRPC-Web have them.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use http::{HeaderMap, StatusCode};
use prost::Message;
use serde_json::{Value, json};
use tonic::{Code, Status};
use tonic_types::pb;

use crate::doors::web::reply::{self, Response};
use crate::refusal::Refusal;

/// Connect's name for a code, and the status of a unary reply that has it.
fn named(code: Code) -> (&'static str, StatusCode) {
    match code {
        Code::InvalidArgument => ("invalid_argument", StatusCode::BAD_REQUEST),
        Code::FailedPrecondition => ("failed_precondition", StatusCode::BAD_REQUEST),
        Code::OutOfRange => ("out_of_range", StatusCode::BAD_REQUEST),
        Code::Unauthenticated => ("unauthenticated", StatusCode::UNAUTHORIZED),
        Code::PermissionDenied => ("permission_denied", StatusCode::FORBIDDEN),
        Code::NotFound => ("not_found", StatusCode::NOT_FOUND),
        Code::AlreadyExists => ("already_exists", StatusCode::CONFLICT),
        Code::Aborted => ("aborted", StatusCode::CONFLICT),
        Code::ResourceExhausted => ("resource_exhausted", StatusCode::TOO_MANY_REQUESTS),
        Code::Unimplemented => ("unimplemented", StatusCode::NOT_IMPLEMENTED),
        Code::Unavailable => ("unavailable", StatusCode::SERVICE_UNAVAILABLE),
        Code::DeadlineExceeded => ("deadline_exceeded", StatusCode::GATEWAY_TIMEOUT),
        Code::Internal => ("internal", StatusCode::INTERNAL_SERVER_ERROR),
        Code::DataLoss => ("data_loss", StatusCode::INTERNAL_SERVER_ERROR),
        Code::Unknown | Code::Ok | Code::Cancelled => ("unknown", StatusCode::INTERNAL_SERVER_ERROR),
    }
}

fn error(status: &Status) -> Value {
    let details = pb::Status::decode(status.details()).unwrap_or_default().details.into_iter().map(|detail| {
        json!({ "type": detail.type_url.rsplit('/').next(), "value": STANDARD_NO_PAD.encode(&detail.value) })
    });
    json!({ "code": named(status.code()).0, "message": status.message(), "details": Value::from_iter(details) })
}

/// The reply to a unary request.
pub(super) fn response(refusal: Refusal) -> Response {
    let status = Status::from(refusal);
    let mut response = reply::whole(reply::JSON, error(&status).to_string());
    *response.status_mut() = named(status.code()).1;
    response
}

pub(super) fn end_of_stream(refusal: Option<Refusal>) -> String {
    refusal.map_or(json!({}), |refusal| json!({ "error": error(&refusal.into()) })).to_string()
}

/// gRPC's trailers, as lines of text.
pub(super) fn trailers(refusal: Option<Refusal>) -> Vec<u8> {
    let mut headers = HeaderMap::new();
    // The message is percent-encoded, so it cannot fail.
    _ = refusal.map_or(Status::ok(""), Status::from).add_header(&mut headers);
    headers
        .iter()
        .flat_map(|(name, value)| [name.as_str().as_bytes(), b": ", value.as_bytes(), b"\r\n"].concat())
        .collect()
}
