//! `CallLogService`.

use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

use callerid_api::v1;
use callerid_api::v1::call_log_service_server::CallLogService;
use callerid_contacts::View;
use callerid_model::search::{Order, Selector};
use callerid_model::{CallType, DEFAULT, Invalid, Phone, limits};
use callerid_number::Role;
use callerid_store::{CallFilter, CallSearch, Error, Listing, LoggedCall, PartyKeys, Reader};
use jiff::{SignedDuration, ToSpan};
use tonic::Request;

use super::enums::Wire;
use super::fields::{count, present, time};
use super::page::Page;
use super::{Door, Refusal, Reply, caller, page};
use crate::access::Access;
use crate::node::Node;

const ID_LIMIT: usize = 1_000;
/// How many calls a search reads for one page, and how many contacts it takes for today's names.
const SEARCHED: usize = 50_000;
const NAMESAKES: usize = 2_000;
const HOUR_LIMIT: i64 = 31 * 24;

#[tonic::async_trait]
impl CallLogService for Door {
    async fn list_calls(&self, request: Request<v1::ListCallsRequest>) -> Reply<v1::ListCallsResponse> {
        self.blocking(
            request,
            |node, access, v1::ListCallsRequest { filter: given, page_size, page_token }| {
                let (filter, before) = (filter(given, node, access)?, page::token(&page_token)?);
                let size = page::size(page_size);
                let (entries, gave_up) =
                    node.telecom.history().reader()?.page(&filter, before, size + 1, SEARCHED)?;
                let mut page = Page::new(page_size);
                let (mut unread, names) =
                    (entries.get(size).map(|it| it.call.id).or(gave_up), names_now(node, &entries));
                for (LoggedCall { call, unseen }, current) in entries.into_iter().zip(names) {
                    // The calls of an account that has just been removed are passed over.
                    let message = node.telecom.account_name(call.account).map(|name| v1::Call {
                        unseen,
                        current,
                        ..caller::call(&call, name)
                    });
                    if page.offer_all(Vec::from_iter(message), call.id.to_string()).is_break() {
                        unread = None;
                        break;
                    }
                }
                unread.into_iter().for_each(|last| page.end_early(last.to_string()));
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
            let mut narrowing =
                v1::CallFilter { account: String::new(), ..given.clone().unwrap_or_default() };
            narrowing.query = narrowing.query.trim().into();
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

/// Today's name for each call. The log is listed all the same if the books cannot be read.
fn names_now(node: &Node, entries: &[LoggedCall]) -> Vec<Option<v1::CurrentName>> {
    let name = |reader: &Reader, it: &LoggedCall| {
        let named = node.telecom.name_now(reader, &it.call)?;
        Ok(named.map(|it| v1::CurrentName { name: it.name, lookup_key: it.lookup_key, photo_id: it.photo }))
    };
    let names =
        node.store.read(|reader| entries.iter().map(|it| name(reader, it)).collect::<Result<_, Error>>());
    names.unwrap_or_else(|_| vec![None; entries.len()])
}

/// A search for some text, which also finds the calls of those in `view` who have such a name today.
fn search(text: &str, view: &View) -> Result<CallSearch, Refusal> {
    let (mut number_keys, mut left) = (HashSet::new(), NAMESAKES);
    let listing = Listing { selector: Selector::words(text)?, order: Order::Given, after: None };
    view.list(&listing, |stored, _| {
        let numbers = stored.contact.lines().map(Phone::number);
        number_keys.extend(numbers.flat_map(|number| PartyKeys::of(&number).number_keys));
        left -= 1;
        Ok::<_, Refusal>(if left == 0 { Break(()) } else { Continue(()) })
    })?;
    Ok(CallSearch { selector: Selector::text(text)?, number_keys })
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
    let search = present(given.query.trim())
        .map(|text| node.store.read(|reader| search(text, &View::of(reader, access, &given.account)?)));
    Ok(CallFilter {
        search: search.transpose()?,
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
