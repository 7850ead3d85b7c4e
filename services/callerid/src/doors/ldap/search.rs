//! Answers a search: numbers through the matcher, and names through the search index.

use std::ops::ControlFlow::{Break, Continue};
use std::sync::Arc;

use callerid_contacts::{View, phonebook};
use callerid_model::search::Selector;
use callerid_model::text::excerpt;
use callerid_model::{Invalid, Scope, Source};
use callerid_telecom::Request;
use ldap3_proto::proto::{LdapOp, LdapResultCode, LdapSearchRequest, LdapSearchScope};

use super::record::{Record, canonical, is_number, is_wanted};
use super::{filter, refused, result};
use crate::access::{Access, Credentials};
use crate::doors::core::Core;
use crate::doors::pbx;
use crate::refusal::{Kind, Refusal};

const SUFFIX: &str = "dc=callerid";
/// The most entries in a reply.
const SIZE_LIMIT: usize = 1_000;
/// The most persons that one search holds against its filter.
const SCAN_LIMIT: usize = 20_000;
/// The most different numbers in a filter.
const NUMBER_LIMIT: usize = 16;
/// Among the attributes that a search wants, this says to ask no paid directory. Any client can send that, unlike a control.
const FREE_ONLY: &str = "freeOnly";

pub(super) async fn run(
    request: LdapSearchRequest,
    credentials: Credentials,
    core: &Arc<Core>,
) -> Vec<LdapOp> {
    let request = Arc::new(request);
    let (entries, done) = match search(&request, credentials, core).await {
        Ok((entries, true)) => (entries, result(LdapResultCode::Success, "")),
        Ok((entries, false)) => (entries, result(LdapResultCode::SizeLimitExceeded, "")),
        Err(refusal) => (Vec::new(), refused(refusal)),
    };
    let entries =
        entries.into_iter().map(|(dn, record)| LdapOp::SearchResultEntry(record.entry(dn, &request)));
    entries.chain([LdapOp::SearchResultDone(done)]).collect()
}

/// The records with their DNs, and whether those are all.
async fn search(
    request: &Arc<LdapSearchRequest>,
    credentials: Credentials,
    core: &Arc<Core>,
) -> Result<(Vec<(String, Record)>, bool), Refusal> {
    if request.scope == LdapSearchScope::Base && request.base.is_empty() {
        let root =
            Record::of([("objectClass", "top"), ("namingContexts", SUFFIX), ("supportedLDAPVersion", "3")]);
        return Ok((vec![(String::new(), root)], true));
    }
    let (numbers, selector) = (filter::numbers(&request.filter), filter::selector(&request.filter));
    let needed = if numbers.is_empty() && selector.is_some() { Scope::Read } else { Scope::Ring };
    let (access, account) = (core.guard.admit(credentials, needed)?, account(&request.base)?);
    let base = if account.is_empty() { SUFFIX.into() } else { format!("ou={account},{SUFFIX}") };
    if request.scope == LdapSearchScope::Base {
        let own = if account.is_empty() {
            [("objectClass", "domain"), ("dc", "callerid")]
        } else {
            [("objectClass", "organizationalUnit"), ("ou", account)]
        };
        let own =
            Some(Record::of(own)).filter(|record| filter::accepts(&request.filter, record) == Some(true));
        return Ok((Vec::from_iter(own.map(|record| (base, record))), true));
    }

    let limit =
        usize::try_from(request.sizelimit).ok().filter(|it| *it > 0).unwrap_or(SIZE_LIMIT).min(SIZE_LIMIT);
    let mut records = callers(&numbers, request, &access, account, core).await?;
    records.retain(|record| filter::accepts(&request.filter, record) == Some(true));
    let mut is_whole = true;
    if let Some(selector) = selector.filter(|_| access.scope >= Scope::Read) {
        let (request, account, shared) = (request.clone(), account.to_owned(), core.clone());
        let work = move || persons(records, selector, limit, &request, &access, &account, &shared);
        (records, is_whole) = core.threads.reading.run(work).await?;
    }
    is_whole &= records.len() <= limit;
    Ok((
        records
            .into_iter()
            .take(limit)
            .map(|record| (format!("uid={},{base}", record.uid()), record))
            .collect(),
        is_whole,
    ))
}

/// The account that a base names, or nothing.
fn account(base: &str) -> Result<&str, Refusal> {
    let parts: Vec<_> =
        base.split(',').filter_map(|part| part.split_once('=')).map(|(a, b)| (a.trim(), b.trim())).collect();
    let is = |text: &str, word: &str| text.eq_ignore_ascii_case(word);
    match parts[..] {
        [] if base.is_empty() => Ok(""),
        [(dc, suffix)] if is(dc, "dc") && is(suffix, "callerid") => Ok(""),
        [(ou, account), (dc, suffix)] if is(ou, "ou") && is(dc, "dc") && is(suffix, "callerid") => {
            Ok(account)
        }
        _ => {
            let message =
                format!("the base is {}, and must be {SUFFIX} or ou=ACCOUNT,{SUFFIX}", excerpt(base));
            Err(Refusal::new(Kind::NotFound, "BASE_NOT_FOUND", message))
        }
    }
}

/// Each number's one best caller, since a phone shows whichever entry comes first.
async fn callers(
    numbers: &[(&str, &str)],
    request: &LdapSearchRequest,
    access: &Access,
    account: &str,
    core: &Core,
) -> Result<Vec<Record>, Refusal> {
    // Each number once, under an attribute that the phone will read.
    let mut numbers = numbers.to_vec();
    numbers.sort_by_key(|(attribute, number)| (*number, !is_wanted(attribute, request)));
    numbers.dedup_by_key(|(_, number)| *number);
    Invalid::if_more("filter", &numbers, NUMBER_LIMIT)?;

    let callee = access.callee(account, "");
    let free_only = request.attrs.iter().any(|it| it.eq_ignore_ascii_case(FREE_ONLY));
    let mut lookups = Vec::new();
    for (_, number) in &numbers {
        lookups.push(pbx::look_up(
            &core.node.telecom,
            Request { door: "ldap", number, callee, free_only, ..Request::default() },
        ));
    }
    let mut records: Vec<Record> = Vec::new();
    for (answer, (attribute, number)) in
        futures_util::future::try_join_all(lookups).await?.iter().zip(&numbers)
    {
        // What someone types into a phone's search may happen to be a word for a hidden caller.
        if answer.title().is_none() || answer.caller.source == Source::Hidden {
            continue;
        }
        let new = Record::of_caller(&answer.caller);
        let index = records.iter().position(|record| record.uid() == new.uid()).unwrap_or(records.len());
        records.extend((index == records.len()).then_some(new));
        let read = [*attribute]
            .into_iter()
            .chain(request.attrs.iter().map(String::as_str))
            .find(|it| is_number(it) && is_wanted(it, request));
        records[index].answer_to(
            read.and_then(canonical).unwrap_or("telephoneNumber"),
            number,
            &answer.caller,
        );
    }
    Ok(records)
}

/// Adds the persons that the filter accepts, to one more than the limit, and says whether it looked at all. This blocks.
fn persons(
    mut records: Vec<Record>,
    selector: Selector,
    limit: usize,
    request: &LdapSearchRequest,
    access: &Access,
    account: &str,
    core: &Core,
) -> Result<(Vec<Record>, bool), Refusal> {
    let (callers, mut scanned) = (records.len(), 0);
    core.node.store.read(|reader| {
        phonebook::list(&View::of_line(reader, access, account)?, selector, |entry| {
            let record = Record::of_person(entry);
            let is_new = records[..callers].iter().all(|caller| caller.uid() != record.uid());
            records.extend(
                (is_new && filter::accepts(&request.filter, &record) == Some(true)).then_some(record),
            );
            scanned += 1;
            if records.len() > limit || scanned == SCAN_LIMIT { Break(()) } else { Continue(()) }
        })
    })?;
    Ok((records, scanned < SCAN_LIMIT))
}
