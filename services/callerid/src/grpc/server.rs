//! `ServerService`.

use callerid_api::v1;
use callerid_api::v1::server_service_server::ServerService;
use tonic::{Request, Response};

use super::{Door, Reply};

#[tonic::async_trait]
impl ServerService for Door {
    async fn get_server(&self, _: Request<v1::GetServerRequest>) -> Reply<v1::GetServerResponse> {
        let door = |(name, url): &(&str, String)| v1::Door { name: (*name).into(), url: url.clone() };
        let doors = self.urls.lock().iter().map(door).collect();
        Ok(Response::new(v1::GetServerResponse { version: env!("CARGO_PKG_VERSION").into(), doors, warnings: Vec::new() }))
    }
}
