//! `ServerService`.

use callerid_api::v1;
use callerid_api::v1::server_service_server::ServerService;
use tonic::Request;

use super::{Door, Reply};
use crate::doors::pbx::Pbx;

#[tonic::async_trait]
impl ServerService for Door {
    async fn get_server(&self, request: Request<v1::GetServerRequest>) -> Reply<v1::GetServerResponse> {
        let door = |(name, url): &(&str, String)| v1::Door { name: (*name).into(), url: url.clone() };
        let doors = self.urls.lock().iter().map(door).collect();
        let pbxs = self.roster.list().into_iter().map(pbx).collect();
        self.blocking(request, |node, _, _| {
            let mut warnings = node.store.location().warnings();
            warnings.extend(node.store.location().obstacle().map(|obstacle| obstacle.to_string()));
            Ok(v1::GetServerResponse { version: env!("CARGO_PKG_VERSION").into(), doors, warnings, pbxs })
        })
        .await
    }
}

fn pbx(pbx: Pbx) -> v1::Pbx {
    v1::Pbx {
        address: pbx.address.to_string(),
        door: pbx.door.into(),
        request_time: Some(pbx.asked.into()),
        failing: pbx.is_failing(),
        problem_time: pbx.problem.as_ref().map(|(time, _)| (*time).into()),
        problem: pbx.problem.map(|(_, why)| why).unwrap_or_default(),
    }
}
