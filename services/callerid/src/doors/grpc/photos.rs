//! `PhotoService`.

use std::time::Duration;

use callerid_api::v1;
use callerid_api::v1::photo_service_server::PhotoService;
use callerid_contacts::View;
use callerid_formats::photo::media_type;
use callerid_store::Error;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use tonic::Request;

use super::fields::lifetime;
use super::{Door, Refusal, Reply};
use crate::access::{Access, Ticket};
use crate::node::Node;
use crate::refusal::Kind;

const URL_LIFETIME: Duration = Duration::from_mins(10);

#[tonic::async_trait]
impl PhotoService for Door {
    async fn get_photo(&self, request: Request<v1::GetPhotoRequest>) -> Reply<v1::GetPhotoResponse> {
        self.blocking(request, |node, access, v1::GetPhotoRequest { id, account, thumbnail }| {
            let data = photo(node, access, &id, &account, thumbnail)?;
            Ok(v1::GetPhotoResponse {
                photo: Some(v1::Photo { id, media_type: media_type(&data).into(), data }),
            })
        })
        .await
    }

    async fn get_photo_url(
        &self,
        request: Request<v1::GetPhotoUrlRequest>,
    ) -> Reply<v1::GetPhotoUrlResponse> {
        self.blocking(request, |node, access, given| {
            let until = node.store.now() + lifetime(given.lifetime, URL_LIFETIME)?;
            let until = access.token().and_then(|it| it.expires).map_or(until, |own| own.min(until));
            photo(node, access, &given.id, &given.account, true)?;
            let [id, account] =
                [&given.id, &given.account].map(|it| utf8_percent_encode(it, NON_ALPHANUMERIC));
            let subject =
                format!("/v1/photos/{id}?account={account}&thumbnail={}", u8::from(given.thumbnail));
            let ticket = Ticket::issue(access, &subject, until).ok_or_else(|| {
                Refusal::new(Kind::Impossible, "NO_SERVER", "only a running server gives a URL; use --server")
            })?;
            Ok(v1::GetPhotoUrlResponse {
                path: format!("{subject}&ticket={ticket}"),
                expire_time: Some(until.into()),
            })
        })
        .await
    }
}

/// A contact's photo, or else a directory's.
fn photo(node: &Node, access: &Access, id: &str, account: &str, is_small: bool) -> Result<Vec<u8>, Refusal> {
    match node.store.read(|reader| View::of(reader, access, account)?.photo(id)) {
        Ok(photo) => Ok(if is_small { photo.thumbnail } else { photo.image }),
        Err(absent @ Error::NotFound { kind: "photo", .. }) => {
            let named = node.store.read(|reader| access.account(reader, account))?.map(|it| [it.id]);
            let accounts = named.as_ref().map(|it| &it[..]).or(access.accounts());
            Ok(node.telecom.directories().thumbnail(id, accounts)?.ok_or(absent)?)
        }
        Err(error) => Err(error.into()),
    }
}
