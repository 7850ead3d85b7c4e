//! `PhotoService`.

use callerid_api::v1;
use callerid_api::v1::photo_service_server::PhotoService;
use callerid_formats::photo::media_type;
use tonic::Request;

use super::view::View;
use super::{Door, Reply};

#[tonic::async_trait]
impl PhotoService for Door {
    async fn get_photo(&self, request: Request<v1::GetPhotoRequest>) -> Reply<v1::GetPhotoResponse> {
        self.read(request, |reader, access, given| {
            let photo = reader.photo(&given.id, &View::of(reader, access, &given.account)?.books)?;
            let data = if given.thumbnail { photo.thumbnail } else { photo.image };
            Ok(v1::GetPhotoResponse {
                photo: Some(v1::Photo { id: photo.id, media_type: media_type(&data).into(), data }),
            })
        })
        .await
    }
}
