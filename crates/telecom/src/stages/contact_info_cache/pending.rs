//! A lookup under way: first who is calling, and then how often they have called, which can cost no caller a name.

use std::sync::Arc;
use std::time::Instant;

use callerid_model::{AccountId, Fit, Tally};
use callerid_store::PartyKeys;
use tokio::sync::SetOnce;
use tokio::time::timeout_at;

use super::entries::Flight;
use super::{CARDS_AT_ONCE, Sources};
use crate::call::Call;
use crate::caller_info::{ContactInfo, Found};
use crate::request::Deadline;
use crate::stages::caller_info_async_query::{Failure, Outcome, QueryListener, Worker};
use crate::stages::phone_lookup::PhoneLookup;
use crate::trail::{Stage, Trail};

/// It keeps its query alive, and can be waited for more than once.
pub(crate) struct Pending {
    /// The best that is known without waiting.
    pub(crate) known: ContactInfo,
    pub(crate) earlier: Tally,
    /// Whether that is from only some of the account's contacts.
    is_partial: bool,
    /// Boxed, or every lookup that memory answers would carry it around.
    waiting: Option<Box<Waiting>>,
}

struct Waiting {
    query: Query,
    sources: Arc<Sources>,
    /// Whether the call has had its answer, so that waiting holds nobody up.
    is_late: bool,
}

enum Query {
    Books(Arc<Flight>),
    Log(Arc<Count>),
}

/// A query for earlier calls that are not counted in memory.
struct Count {
    account: AccountId,
    party: PartyKeys,
    asked: Instant,
    outcome: SetOnce<Outcome<Tally>>,
}

impl Pending {
    pub(super) fn settled(known: ContactInfo) -> Pending {
        Pending { known, earlier: Tally::default(), is_partial: false, waiting: None }
    }

    pub(super) fn asking(flight: Arc<Flight>, sources: &Arc<Sources>) -> Pending {
        Pending {
            waiting: Waiting::on(Query::Books(flight), sources),
            ..Pending::settled(ContactInfo::Unread)
        }
    }

    pub(super) fn found(found: Arc<Found>, call: &Call, sources: &Arc<Sources>) -> Pending {
        let (account, mut earlier, mut waiting) = (call.line.account.id, Tally::default(), None);
        if let Some(number) = call.presented().map(|party| &party.number).filter(|_| !call.is_name_only) {
            match sources.history.known_tally(account, number, found.lookup_keys()) {
                Some(known) => earlier = known,
                None => {
                    let lookup_keys = found.lookup_keys().map(Into::into).collect();
                    let party = PartyKeys { lookup_keys, ..PartyKeys::of(number) };
                    let count =
                        Arc::new(Count { account, party, asked: Instant::now(), outcome: SetOnce::new() });
                    sources.metrics.tally_queries.inc();
                    sources.queries.start(&count);
                    waiting = Waiting::on(Query::Log(count), sources);
                }
            }
        }
        Pending { known: ContactInfo::Found(found), earlier, is_partial: false, waiting }
    }

    /// Makes `known` and `earlier` the best that there is by the deadline.
    pub(crate) async fn wait(&mut self, call: &Call, deadline: Deadline, trail: &mut Trail) {
        if self.waiting.is_some() {
            Box::pin(self.wait_for_workers(call, deadline, trail)).await;
        }
        if let ContactInfo::Found(found) = &self.known {
            found.explain(call, trail);
        }
    }

    async fn wait_for_workers(&mut self, call: &Call, deadline: Deadline, trail: &mut Trail) {
        let mut note = |text: String| trail.note(Stage::CallerInfoAsyncQuery, text);
        while let Some(mut waiting) = self.waiting.take() {
            match &waiting.query {
                Query::Books(flight) => {
                    match waiting.outcome(&flight.outcome, flight.needs_database(), deadline).await {
                        Ok(found) => *self = Pending::found(found, call, &waiting.sources),
                        Err(failure) => {
                            note(format!("{failure}; answering from what is known"));
                            if let Some(found) = in_loaded_cards(call) {
                                note("the cards that are in memory have this very number".into());
                                (self.known, self.is_partial) = (ContactInfo::Found(Arc::new(found)), true);
                            }
                            waiting.is_late = true;
                            self.waiting =
                                matches!(failure, Failure::Late | Failure::Down).then_some(waiting);
                            return;
                        }
                    }
                }
                Query::Log(count) => match waiting.outcome(&count.outcome, true, deadline).await {
                    Ok(earlier) => self.earlier = earlier,
                    Err(_) => note("the call log did not answer, so earlier calls are not counted".into()),
                },
            }
        }
    }

    /// Whether some book has not been read.
    pub(crate) fn is_incomplete(&self) -> bool {
        self.is_partial || matches!(self.known, ContactInfo::Unread)
    }

    pub(crate) fn is_waiting(&self) -> bool {
        self.waiting.is_some()
    }

    /// Whether the query of the books is still on its way.
    pub(crate) fn is_open(&self) -> bool {
        self.waiting.as_ref().is_some_and(|it| matches!(it.query, Query::Books(_)))
    }
}

/// So that one book which is not in memory does not cost the others' contacts their names and blocks in an outage.
/// A range or a switchboard will not do, since the missing book may have the very person.
fn in_loaded_cards(call: &Call) -> Option<Found> {
    let cards = call.snapshot.cards.partial_view(&call.line.books, CARDS_AT_ONCE);
    let found = PhoneLookup::find(&cards, &call.line, &call.presented()?.number).ok()?;
    (found.matches.first()?.fit <= Fit::Exact).then_some(found)
}

impl Waiting {
    fn on(query: Query, sources: &Arc<Sources>) -> Option<Box<Waiting>> {
        Some(Box::new(Waiting { query, sources: sources.clone(), is_late: false }))
    }

    async fn outcome<T: Clone>(
        &self,
        of: &SetOnce<Outcome<T>>,
        needs_database: bool,
        deadline: Deadline,
    ) -> Outcome<T> {
        if needs_database && !self.is_late && self.sources.store.is_down() {
            return of.get().cloned().unwrap_or(Err(Failure::Down));
        }
        timeout_at(deadline.0, of.wait()).await.map_or(Err(Failure::Late), Clone::clone)
    }
}

impl QueryListener for Count {
    fn on_turn(&self, worker: Outcome<&mut Worker>) {
        _ = self.outcome.set(worker.and_then(|worker| worker.count(self.account, &self.party, self.asked)));
    }
}
