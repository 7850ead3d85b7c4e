//! `ServerService`.

use callerid_api::v1;
use callerid_api::v1::server_service_server::ServerService;
use callerid_store::{Census, Lack};
use callerid_telecom::Telecom;
use tonic::Request;

use super::fields::count;
use super::{Door, Reply};
use crate::doors::pbx::Pbx;

/// How many books a warning names.
const NAMED_BOOKS: usize = 5;

const OUT_OF_TOUCH: &str = "the database does not answer; callers are named from memory, and writes fail";

#[tonic::async_trait]
impl ServerService for Door {
    async fn get_server(&self, request: Request<v1::GetServerRequest>) -> Reply<v1::GetServerResponse> {
        let door = |(name, url): &(&str, String)| v1::Door { name: (*name).into(), url: url.clone() };
        let doors = self.urls.lock().iter().map(door).collect();
        let pbxs = self.roster.list().into_iter().map(pbx).collect();
        self.blocking(request, |node, _, _| {
            let mut warnings = node.store.location().warnings();
            warnings.extend(node.store.location().obstacle().map(|obstacle| obstacle.to_string()));
            warnings.extend(node.store.is_down().then(|| OUT_OF_TOUCH.into()));
            let census = node.telecom.census();
            warnings.extend(over_budget(&census, &node.telecom));
            let version = env!("CARGO_PKG_VERSION").into();
            Ok(v1::GetServerResponse { version, doors, warnings, pbxs, cards: Some(cards(&census)) })
        })
        .await
    }
}

fn over_budget(census: &Census, telecom: &Telecom) -> Option<String> {
    let books = census.lacking.iter().filter(|(_, lack)| *lack == Lack::OverBudget).take(NAMED_BOOKS);
    let names = Vec::from_iter(books.map(|(book, _)| format!("{:?}", telecom.book_name(*book)))).join(", ");
    (!names.is_empty()).then(|| {
        format!(
            "memory has no room for {names}, so the accounts that read those ask the database for every caller; \
             raise --index-memory by about 150MiB for each million contacts"
        )
    })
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
