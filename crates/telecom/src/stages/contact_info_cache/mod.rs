//! Stage three: shortcuts first, then the cards in memory, and for what those cannot answer a cache before the workers.

mod entries;
mod pending;

use std::num::NonZeroUsize;
use std::sync::Arc;

use callerid_number::Number;
use callerid_store::{Lack, Store};

use self::entries::{Claim, Entries};
pub(crate) use self::pending::Pending;
use super::caller_info_async_query::CallerInfoAsyncQuery;
use super::phone_lookup::PhoneLookup;
use crate::call::{Call, Shortcut};
use crate::caller_info::{ContactInfo, Found};
use crate::history::CallHistory;
use crate::metrics::Metrics;
use crate::trail::{Stage, Trail};

const STAGE: Stage = Stage::ContactInfoCache;

/// How many cards a thread that answers calls reads for one caller. That is a few dozen microseconds, and a worker does more.
const CARDS_AT_ONCE: usize = 64;

/// Knows who numbers belong to, and whom they do not.
pub struct ContactInfoCache {
    entries: Arc<Entries>,
    pub(crate) sources: Arc<Sources>,
}

/// What a lookup may still have to turn to after it has begun.
pub(crate) struct Sources {
    pub(crate) queries: CallerInfoAsyncQuery,
    pub(crate) history: Arc<CallHistory>,
    pub(crate) store: Arc<Store>,
    pub(crate) metrics: Arc<Metrics>,
}

impl ContactInfoCache {
    pub(crate) fn new(capacity: NonZeroUsize, sources: Sources) -> Self {
        ContactInfoCache { entries: Arc::new(Entries::new(capacity)), sources: Arc::new(sources) }
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn start(&self, call: &Call, trail: &mut Trail) -> Pending {
        let number = match Shortcut::take(call) {
            Ok(shortcut) => {
                trail.note(STAGE, format_args!("no lookup: {shortcut}"));
                return Pending::settled(ContactInfo::Shortcut(shortcut));
            }
            Err(party) if party.number.readings().is_empty() => {
                return Pending::settled(ContactInfo::Found(Arc::default()));
            }
            Err(party) => &party.number,
        };
        let Sources { queries, metrics, .. } = &*self.sources;
        if let Some(found) = in_cards(call, number, trail) {
            metrics.card_hits.inc();
            trail.note(STAGE, "answered from the cards in memory");
            return Pending::found(Arc::new(found), call, &self.sources);
        }
        match self.entries.claim(call, number) {
            Claim::Found(found) => {
                metrics.cache_hits.inc();
                trail.note(STAGE, "in the cache, and nothing has changed since");
                Pending::found(found, call, &self.sources)
            }
            Claim::Shared(flight) => {
                metrics.cache_shares.inc();
                trail.note(
                    STAGE,
                    "another lookup is asking the books for this number; waiting for its result",
                );
                Pending::asking(flight, &self.sources)
            }
            Claim::New(flight) => {
                metrics.cache_misses.inc();
                trail.note(STAGE, "not in the cache; asking the books");
                queries.start(&flight);
                Pending::asking(flight, &self.sources)
            }
        }
    }
}

fn in_cards(call: &Call, number: &Number, trail: &mut Trail) -> Option<Found> {
    let mut note = |why: std::fmt::Arguments| trail.note(STAGE, why);
    match call.snapshot.cards.view(&call.line.books, CARDS_AT_ONCE) {
        Ok(cards) => match PhoneLookup::find(&cards, &call.line, number) {
            Ok(found) => return Some(found),
            Err(_) => note(format_args!(
                "many contacts have to be read for this number, so a worker reads their cards in memory"
            )),
        },
        Err((_, Lack::Off)) => note(format_args!("this process keeps no cards in memory")),
        Err((book, Lack::Loading)) => {
            note(format_args!("the cards of book {:?} are not in memory yet", call.snapshot.book_name(book)));
        }
        Err((book, Lack::OverBudget)) => {
            note(format_args!("book {:?} does not fit into --index-memory", call.snapshot.book_name(book)));
        }
    }
    None
}
