//! Another callerid as a directory.

use std::sync::Arc;
use std::time::Duration;

use callerid_api::v1;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use callerid_api::v1::photo_service_client::PhotoServiceClient;
use callerid_model::Finding;

use tokio::sync::OnceCell;
use tonic::transport::{Channel, ClientTlsConfig, Endpoint};
use tonic::{Code, Request, Status};

use super::{DirectoryRequest, Picture};
use crate::failure::{Failure, Result};
use crate::http::SILENCE_LIMIT;
use crate::remote::{CONNECT_WAIT, Verb, Visit, broken, trust};

const USUAL_PORT: u16 = 50051;
/// A name or a thumbnail.
const REPLY_BYTES: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Relay(OnceCell<Channel>);

impl Relay {
    pub(super) async fn ask(&self, request: &mut DirectoryRequest<'_>) -> Result<Finding> {
        let (visit, number) = (&request.visit, request.disclosed.as_str());
        let lookup = v1::LookupRequest {
            number: number.into(),
            account: visit.path(),
            deadline: Some((request.source.directory.times.timeout * 9 / 10).into()),
            relayed: true,
            ..Default::default()
        };
        visit.note(Verb::Sent, format!("Lookup of {number} to {}", visit.shown_url));
        let client = CallerIdServiceClient::new(self.channel(visit).await?);
        let response = client.max_decoding_message_size(REPLY_BYTES).lookup(authorised(visit, lookup)?).await;
        let v1::LookupResponse { caller, incomplete, .. } = response.map_err(refusal)?.into_inner();
        let caller = caller.unwrap_or_default();
        visit.note(Verb::Received, format!("{:?}, from {}", caller.title, caller.source().as_str_name()));
        // Its fixed titles, such as that of its own voicemail, are not true here.
        if !matches!(caller.source(), v1::Source::Contact | v1::Source::Directory) {
            let failure = Failure::new("a source of that server failed or ran out of time");
            return if incomplete { Err(failure) } else { Ok(Finding::default()) };
        }
        let v1::Caller { name, organization, label, photo_id, .. } = caller;
        request.photo = (!photo_id.is_empty()).then_some(Picture::Relayed(photo_id));
        Ok(Finding { name, organization, label, ..Finding::default() })
    }

    pub(super) async fn image(&self, visit: &Visit, id: String) -> Result<Vec<u8>> {
        let request = authorised(visit, v1::GetPhotoRequest { id, account: visit.path(), thumbnail: true })?;
        let mut client =
            PhotoServiceClient::new(self.channel(visit).await?).max_decoding_message_size(REPLY_BYTES);
        Ok(client.get_photo(request).await.map_err(refusal)?.into_inner().photo.unwrap_or_default().data)
    }

    async fn channel(&self, Visit { url, peer, .. }: &Visit) -> Result<Channel> {
        let open = async || {
            let (scheme, host) = (url.scheme().replace("grpc", "http"), url.host_str().unwrap_or_default());
            let endpoint =
                Endpoint::from_shared(format!("{scheme}://{host}:{}", url.port().unwrap_or(USUAL_PORT)))
                    .map_err(broken)?;
            let endpoint = match &*scheme {
                "http" => endpoint,
                _ => {
                    let trust = Arc::new(trust(&peer.remote.ca, true).await?);
                    endpoint.tls_config_with_verifier(ClientTlsConfig::new(), trust).map_err(broken)?
                }
            };
            Ok(endpoint.connect_timeout(CONNECT_WAIT).http2_keep_alive_interval(SILENCE_LIMIT).connect_lazy())
        };
        self.0.get_or_try_init(open).await.cloned()
    }
}

fn authorised<M>(visit: &Visit, message: M) -> Result<Request<M>> {
    let mut request = Request::new(message);
    if !visit.password.is_empty() {
        let bearer = format!("Bearer {}", visit.password).parse();
        request
            .metadata_mut()
            .insert("authorization", bearer.map_err(|_| Failure::new("the password is no token"))?);
    }
    Ok(request)
}

/// The server's own words may hold anything, so they are not repeated.
fn refusal(status: Status) -> Failure {
    let why = match status.code() {
        _ if std::error::Error::source(&status).is_some() => return Failure::of_connection(&status),
        Code::Unauthenticated => "wants a token; give one of the scope lookup as the password",
        Code::PermissionDenied => "does not let this token use that account",
        Code::NotFound => "has no such account",
        Code::ResourceExhausted => {
            return Failure {
                status: None,
                why: "the token is over its rate limit".into(),
                pause: Some(Duration::from_secs(1)),
            };
        }
        code => return Failure::new(format!("the server answered {code:?}; is this its gRPC port?")),
    };
    Failure::new(format!("the server {why}"))
}
