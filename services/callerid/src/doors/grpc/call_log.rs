//! `CallLogService`.

use callerid_api::v1;
use callerid_api::v1::call_log_service_server::CallLogService;
use callerid_contacts::View;
use callerid_model::{CallType, DEFAULT, Invalid, limits};
use callerid_number::Role;
use callerid_store::{CallFilter, LoggedCall, PartyKeys};
use jiff::{SignedDuration, ToSpan};
use tonic::Request;

use super::enums::Wire;
use super::fields::{count, present, time};
use super::page::Page;
use super::{Door, Refusal, Reply, caller, page};
use crate::access::Access;
use crate::node::Node;

const ID_LIMIT: usize = 1_000;
const HOUR_LIMIT: i64 = 31 * 24;

#[tonic::async_trait]
impl CallLogService for Door {
    async fn list_calls(&self, request: Request<v1::ListCallsRequest>) -> Reply<v1::ListCallsResponse> {
        self.blocking(
            request,
            |node, access, v1::ListCallsRequest { filter: given, page_size, page_token }| {
                let (filter, before) = (filter(given, node, access)?, page::token(&page_token)?);
                let entries =
                    node.telecom.history().reader()?.entries(&filter, before, page::size(page_size) + 1)?;
                let (mut page, unread) =
                    (Page::new(page_size), entries.get(page::size(page_size)).map(|it| it.call.id));
                for LoggedCall { call, unseen } in entries {
                    // The calls of an account that has just been removed are passed over.
                    let message = node
                        .telecom
                        .account_name(call.account)
                        .map(|name| v1::Call { unseen, ..caller::call(&call, name) });
                    if page.offer_all(Vec::from_iter(message), call.id.to_string()).is_break() {
                        break;
                    }
                    unread
                        .filter(|last| *last == call.id)
                        .into_iter()
                        .for_each(|last| page.end_early(last.to_string()));
                }
                let (calls, next_page_token) = page.finish();
                Ok(v1::ListCallsResponse { calls, next_page_token })
            },
        )
        .await
    }

    async fn count_calls(&self, request: Request<v1::CountCallsRequest>) -> Reply<v1::CountCallsResponse> {
        self.blocking(request, |node, access, given| {
            let filter = filter(given.filter, node, access)?;
            Ok(v1::CountCallsResponse { count: count(node.telecom.history().reader()?.count(&filter)?) })
        })
        .await
    }

    async fn count_calls_by_hour(
        &self,
        request: Request<v1::CountCallsByHourRequest>,
    ) -> Reply<v1::CountCallsByHourResponse> {
        self.blocking(request, |node, access, given| {
            let mut filter = filter(given.filter, node, access)?;
            let fits = |&(since, until): &(_, jiff::Timestamp)| {
                until.duration_since(since) <= SignedDuration::from_hours(HOUR_LIMIT)
            };
            let (since, until) = filter.since.zip(filter.until).filter(fits).ok_or_else(|| {
                Invalid::new("filter", format!("needs since and until, at most {HOUR_LIMIT} hours apart"))
            })?;
            let (log, mut counts) = (node.telecom.history().reader()?, Vec::new());
            for start in since.series(1.hour()).take_while(|start| *start < until) {
                (filter.since, filter.until) =
                    (Some(start), Some(start.checked_add(1.hour()).map_or(until, |end| end.min(until))));
                counts.extend(log.count_by_source(&filter)?.into_iter().map(|(source, calls)| {
                    v1::HourCount {
                        start_time: Some(start.into()),
                        source: source.to_wire(),
                        count: count(calls),
                    }
                }));
            }
            Ok(v1::CountCallsByHourResponse { counts })
        })
        .await
    }

    async fn mark_calls_seen(
        &self,
        request: Request<v1::MarkCallsSeenRequest>,
    ) -> Reply<v1::MarkCallsSeenResponse> {
        self.blocking(request, |node, access, given| {
            let filter = filter(given.filter, node, access)?;
            Ok(v1::MarkCallsSeenResponse { count: count(node.telecom.history().mark_seen(&filter)?) })
        })
        .await
    }

    async fn remove_calls(&self, request: Request<v1::RemoveCallsRequest>) -> Reply<v1::RemoveCallsResponse> {
        self.blocking(request, |node, access, v1::RemoveCallsRequest { filter: given, all }| {
            let narrowing = v1::CallFilter { account: String::new(), ..given.clone().unwrap_or_default() };
            if narrowing == v1::CallFilter::default() && !all {
                return Err(Invalid::new(
                    "filter",
                    "would erase a whole log; say which calls, or give --all",
                )
                .into());
            }
            Ok(v1::RemoveCallsResponse {
                count: count(node.telecom.history().remove(&filter(given, node, access)?)?),
            })
        })
        .await
    }
}

pub(super) fn filter(
    given: Option<v1::CallFilter>,
    node: &Node,
    access: &Access,
) -> Result<CallFilter, Refusal> {
    let given = given.unwrap_or_default();
    Invalid::if_longer("number", &given.number, limits::NUMBER_BYTES)?;
    Invalid::if_more("ids", &given.ids, ID_LIMIT)?;
    Invalid::if_more("types", &given.types, ID_LIMIT)?;
    let (account, default) = node.store.read(|reader| {
        Ok::<_, Refusal>((access.account(reader, &given.account)?, reader.account(DEFAULT)?))
    })?;
    let dialling = account.as_ref().unwrap_or(&default).inherit(&default).dialling;
    let party = present(&given.number).map(|text| {
        let number = dialling.read_text(text, Role::Caller);
        Invalid::unless(
            number.key().is_some() && !text.ends_with('*'),
            "number",
            text,
            "one whole number or SIP address",
        )
        .map(|()| PartyKeys::of(&number))
    });
    let party = match (party.transpose()?, present(&given.lookup_key)) {
        (Some(_), Some(_)) => return Err(Invalid::new("lookup_key", "cannot go with a number").into()),
        (None, Some(key)) => {
            Some(node.store.read(|reader| party_of(key, &View::of_line(reader, access, &given.account)?))?)
        }
        (party, None) => party,
    };
    let call_type =
        |value| CallType::from_wire(value).ok_or_else(|| Invalid::new("types", "has one that is unknown"));
    Ok(CallFilter {
        accounts: account.map(|it| vec![it.id]).or(access.accounts().map(Vec::from)),
        types: given.types.into_iter().map(call_type).collect::<Result<_, _>>()?,
        party,
        since: time("since", given.since)?,
        until: time("until", given.until)?,
        unseen: given.unseen,
        ids: given.ids.iter().map(|id| id.parse()).collect::<Result<_, _>>()?,
    })
}

/// The calls of someone who has been deleted are still found under the key that they were shown with.
fn party_of(lookup_key: &str, view: &View) -> Result<PartyKeys, Refusal> {
    Invalid::if_longer("lookup_key", lookup_key, limits::TEXT_BYTES)?;
    let persons = view.persons();
    let mut party =
        persons.find(lookup_key)?.map(|person| persons.party(&person)).transpose()?.unwrap_or_default();
    party.lookup_keys.push(lookup_key.into());
    Ok(party)
}
