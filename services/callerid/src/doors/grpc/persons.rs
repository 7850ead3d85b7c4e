//! `PersonService`.

use std::ops::ControlFlow::{Break, Continue};

use callerid_api::v1;
use callerid_api::v1::person_service_server::PersonService;
use callerid_contacts::search::{Found, Search};
use callerid_contacts::{Editor, View};
use callerid_model::Person;
use callerid_model::search::Matched;
use callerid_store::{Likeness, Listing, Suggestion};
use jiff::{SignedDuration, Timestamp};
use tonic::Request;

use super::contact::{self, Presenter};
use super::page::{self, Page};
use super::{Door, Refusal, Reply};

/// How far back calls make a person frequent.
const FREQUENT_WINDOW: SignedDuration = SignedDuration::from_hours(90 * 24);
/// How many of the most frequent lookup keys are added up into persons.
const FREQUENT_KEYS: usize = 2_000;
/// How many persons are gone through for one page of suggestions.
const SUGGESTION_SCAN: usize = 1_000;

#[tonic::async_trait]
impl PersonService for Door {
    async fn get_person(&self, request: Request<v1::GetPersonRequest>) -> Reply<v1::GetPersonResponse> {
        self.read(request, |reader, access, given| {
            let view = View::of_line(reader, access, &given.account)?;
            let person = view.persons().get(&given.lookup_key)?;
            Ok(v1::GetPersonResponse {
                person: Some(Presenter::new(&view, given.read_mask)?.person(&person)?),
            })
        })
        .await
    }

    async fn list_persons(&self, request: Request<v1::ListPersonsRequest>) -> Reply<v1::ListPersonsResponse> {
        self.read(request, |reader, access, given| {
            let (view, order) = (View::of_line(reader, access, &given.account)?, given.order());
            let (presenter, mut page) = (Presenter::new(&view, given.read_mask)?, Page::new(given.page_size));
            if given.ranked {
                let Listing { selector: filter, order, .. } =
                    contact::listing(&view, "", given.filter, order, "")?;
                let after = page::unpack("page_token", &given.page_token)?;
                view.search(Search { text: &given.query, filter, order, after }, |found| {
                    let token = page::pack(&(found.matched, &found.position));
                    Ok::<_, Refusal>(page.offer(ranked(&presenter, found)?, token))
                })?;
            } else {
                let listing = contact::listing(&view, &given.query, given.filter, order, &given.page_token)?;
                view.persons().list(&listing, |person, position| {
                    Ok::<_, Refusal>(page.offer(presenter.person(&person)?, page::pack(&position)))
                })?;
            }
            let (persons, next_page_token) = page.finish();
            Ok(v1::ListPersonsResponse { persons, next_page_token })
        })
        .await
    }

    async fn list_frequent_persons(
        &self,
        request: Request<v1::ListFrequentPersonsRequest>,
    ) -> Reply<v1::ListFrequentPersonsResponse> {
        self.blocking(request, |node, access, given| {
            let since = node.store.now().checked_sub(FREQUENT_WINDOW).unwrap_or(Timestamp::MIN);
            let log = node.telecom.history().reader()?;
            node.store.read(|reader| {
                let view = View::of_line(reader, access, &given.account)?;
                let account = access.line(reader, &given.account)?.id;
                let (presenter, mut page) = (Presenter::new(&view, given.read_mask)?, Page::new(given.limit));
                for (person, call_count) in view.by_person(log.frequent(account, since, FREQUENT_KEYS)?)? {
                    let frequent =
                        v1::FrequentPerson { person: Some(presenter.person(&person)?), call_count };
                    if page.offer(frequent, String::new()).is_break() {
                        break;
                    }
                }
                Ok(v1::ListFrequentPersonsResponse { persons: page.finish().0 })
            })
        })
        .await
    }

    async fn list_suggestions(
        &self,
        request: Request<v1::ListSuggestionsRequest>,
    ) -> Reply<v1::ListSuggestionsResponse> {
        self.read(request, |reader, access, given| {
            let view = View::of_line(reader, access, &given.account)?;
            let (presenter, persons) = (Presenter::new(&view, given.read_mask)?, view.persons());
            let pairs = |person: &Person, others: Vec<Suggestion>| {
                others
                    .into_iter()
                    .map(|other| suggestion(&presenter, person, other))
                    .collect::<Result<Vec<_>, _>>()
            };
            if !given.lookup_key.is_empty() {
                let person = persons.get(&given.lookup_key)?;
                let suggestions = pairs(&person, persons.suggestions(&person)?)?;
                return Ok(v1::ListSuggestionsResponse { suggestions, ..Default::default() });
            }

            let (mut page, mut scanned) = (Page::new(given.page_size), 0);
            let listing = contact::listing(&view, "", None, v1::Order::Given, &given.page_token)?;
            persons.list(&listing, |person, position| {
                // Each pair comes once, with its older person.
                let mut others = persons.suggestions(&person)?;
                others.retain(|other| person.lookup_key() < other.person.lookup_key());
                let flow = page.offer_all(pairs(&person, others)?, page::pack(&position));
                scanned += 1;
                if flow.is_continue() && scanned == SUGGESTION_SCAN {
                    page.end_early(page::pack(&position));
                }
                Ok::<_, Refusal>(if scanned == SUGGESTION_SCAN || flow.is_break() {
                    Break(())
                } else {
                    Continue(())
                })
            })?;
            let (suggestions, next_page_token) = page.finish();
            Ok(v1::ListSuggestionsResponse { suggestions, next_page_token })
        })
        .await
    }

    async fn join_persons(&self, request: Request<v1::JoinPersonsRequest>) -> Reply<v1::JoinPersonsResponse> {
        self.write(request, |transaction, access, given| {
            let editor = Editor::of_line(transaction, access, &given.account)?;
            let person = editor.join(&given.lookup_keys)?;
            Ok(v1::JoinPersonsResponse { person: Some(Presenter::whole(&editor).person(&person)?) })
        })
        .await
    }

    async fn separate_contact(
        &self,
        request: Request<v1::SeparateContactRequest>,
    ) -> Reply<v1::SeparateContactResponse> {
        self.write(request, |transaction, access, given| {
            let editor = Editor::of_line(transaction, access, &given.account)?;
            let [separated, rest] =
                editor.separate(&given.id)?.map(|it| Presenter::whole(&editor).person(&it));
            Ok(v1::SeparateContactResponse { separated: Some(separated?), rest: Some(rest?) })
        })
        .await
    }
}

fn ranked(presenter: &Presenter, found: Found) -> Result<v1::Person, Refusal> {
    let matched = match found.matched {
        Matched::Name => v1::Matched::Name,
        Matched::Initials => v1::Matched::Initials,
        Matched::Number => v1::Matched::Number,
    };
    Ok(v1::Person {
        matched: matched.into(),
        phone: found.phone.map(contact::phone),
        ..presenter.person(&found.person)?
    })
}

fn suggestion(presenter: &Presenter, person: &Person, other: Suggestion) -> Result<v1::Suggestion, Refusal> {
    let likeness = match other.likeness {
        Likeness::Name => v1::Likeness::Name,
        Likeness::Number => v1::Likeness::Number,
        Likeness::Email => v1::Likeness::Email,
    };
    Ok(v1::Suggestion {
        person: Some(presenter.person(person)?),
        other: Some(presenter.person(&other.person)?),
        likeness: likeness.into(),
    })
}
