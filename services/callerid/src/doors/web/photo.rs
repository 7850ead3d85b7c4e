//! Photos as plain files, for an `img` element or a phone's screen.

use callerid_api::v1;
use callerid_api::v1::photo_service_client::PhotoServiceClient;
use callerid_formats::photo::media_type;
use http::HeaderValue;

use super::reply::{self, Response};
use crate::doors::grpc::Admitted;
use crate::doors::pbx::Query;
use crate::refusal::Refusal;

/// Of a URL that `GetPhotoUrl` gave: the photo's id, what the ticket is for, and the ticket.
pub(super) fn ticketed(head: &http::request::Parts) -> Option<(&str, &str, &str)> {
    let id = head.uri.path().strip_prefix("/v1/photos/").filter(|_| head.method == http::Method::GET)?;
    let (subject, ticket) = head.uri.path_and_query()?.as_str().rsplit_once("&ticket=")?;
    Some((id, subject, ticket))
}

pub(super) async fn get(api: Admitted, id: &str, query: Query<'_>) -> Result<Response, Refusal> {
    let request = v1::GetPhotoRequest {
        id: percent_encoding::percent_decode_str(id).decode_utf8_lossy().into(),
        account: query.get("account").into(),
        thumbnail: query.switch("thumbnail")?,
    };
    let photo = PhotoServiceClient::new(api).get_photo(request).await?.into_inner().photo.unwrap_or_default();
    let mut response = reply::large(media_type(&photo.data), photo.data)?;
    // What is under an id never changes, but it may be purged.
    response
        .headers_mut()
        .insert(http::header::CACHE_CONTROL, HeaderValue::from_static("private, max-age=86400, immutable"));
    Ok(response)
}
