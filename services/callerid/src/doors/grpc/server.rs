//! `ServerService`.

use callerid_api::v1;
use callerid_api::v1::server_service_server::ServerService;
use callerid_store::{Census, Lack};
use tonic::Request;

use super::fields::count;
use super::{Door, Reply};
use crate::doors::pbx::Pbx;

const OVER_BUDGET: &str = "not every book fits into memory, so some callers are looked up in the database and would lose \
                           their names in an outage; raise --index-memory";

#[tonic::async_trait]
impl ServerService for Door {
    async fn get_server(&self, request: Request<v1::GetServerRequest>) -> Reply<v1::GetServerResponse> {
        let door = |(name, url): &(&str, String)| v1::Door { name: (*name).into(), url: url.clone() };
        let doors = self.urls.lock().iter().map(door).collect();
        let pbxs = self.roster.list().into_iter().map(pbx).collect();
        self.blocking(request, |node, _, _| {
            let mut warnings = node.store.location().warnings();
            warnings.extend(node.store.location().obstacle().map(|obstacle| obstacle.to_string()));
            let cards = cards(&node.telecom.census());
            warnings.extend((cards.over_budget_book_count > 0).then(|| OVER_BUDGET.into()));
            let version = env!("CARGO_PKG_VERSION").into();
            Ok(v1::GetServerResponse { version, doors, warnings, pbxs, cards: Some(cards) })
        })
        .await
    }
}

fn cards(census: &Census) -> v1::Cards {
    v1::Cards {
        count: count(census.cards),
        used_bytes: census.bytes as u64,
        limit_bytes: census.limit as u64,
        loading_book_count: count(census.books(Lack::Loading) as u64),
        over_budget_book_count: count(census.books(Lack::OverBudget) as u64),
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
