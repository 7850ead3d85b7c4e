//! `ServerService`.

use callerid_api::v1;
use callerid_api::v1::server_service_server::ServerService;
use tonic::Request;

use super::{Door, Reply};

#[tonic::async_trait]
impl ServerService for Door {
    async fn get_server(&self, request: Request<v1::GetServerRequest>) -> Reply<v1::GetServerResponse> {
        let door = |(name, url): &(&str, String)| v1::Door { name: (*name).into(), url: url.clone() };
        let doors = self.urls.lock().iter().map(door).collect();
        self.blocking(request, |node, _, _| {
            let mut warnings = node.store.location().warnings();
            warnings.extend(node.store.location().obstacle().map(|obstacle| obstacle.to_string()));
            Ok(v1::GetServerResponse { version: env!("CARGO_PKG_VERSION").into(), doors, warnings })
        })
        .await
    }
}
