//! `PhotoService`.

use callerid_api::v1;
use callerid_api::v1::photo_service_server::PhotoService;
use callerid_contacts::View;
use callerid_formats::photo::media_type;
use callerid_store::Error;
use tonic::Request;

use super::{Door, Reply};

#[tonic::async_trait]
impl PhotoService for Door {
    async fn get_photo(&self, request: Request<v1::GetPhotoRequest>) -> Reply<v1::GetPhotoResponse> {
        self.blocking(request, |node, access, v1::GetPhotoRequest { id, account, thumbnail }| {
            let saved = node.store.read(|reader| View::of(reader, access, &account)?.photo(&id));
            let data = match saved {
                Ok(photo) => {
                    if thumbnail {
                        photo.thumbnail
                    } else {
                        photo.image
                    }
                }
                Err(absent @ Error::NotFound { kind: "photo", .. }) => {
                    let named = node.store.read(|reader| access.account(reader, &account))?.map(|it| [it.id]);
                    let accounts = named.as_ref().map(|it| &it[..]).or(access.accounts());
                    node.telecom.directories().thumbnail(&id, accounts)?.ok_or(absent)?
                }
                Err(error) => return Err(error.into()),
            };
            Ok(v1::GetPhotoResponse {
                photo: Some(v1::Photo { id, media_type: media_type(&data).into(), data }),
            })
        })
        .await
    }
}
