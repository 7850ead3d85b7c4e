//! Stage three: shortcuts first, then a bounded cache of hits and misses in which lookups share queries.
//!
//! Nothing is ever invalidated. An entry carries the stamp of the snapshot that its query began under, and
//! counts only for lookups whose stamp is no later. So a query that a write overtakes cannot bring back the past.

use std::num::NonZeroUsize;
use std::sync::{Arc, Weak};
use std::time::Instant;

use callerid_model::AccountId;
use callerid_number::Number;
use callerid_store::Stamp;
use lru::LruCache;
use parking_lot::Mutex;
use smallvec::SmallVec;
use tokio::sync::SetOnce;

use super::caller_info_async_query::{CallerInfoAsyncQuery, Failure, Outcome, QueryListener};
use super::phone_lookup::Query;
use crate::call::{Call, Shortcut};
use crate::caller_info::{ContactInfo, Found};
use crate::history::CallHistory;
use crate::metrics::Metrics;
use crate::request::Deadline;
use crate::trail::{Stage, Trail};

const STAGE: Stage = Stage::ContactInfoCache;

/// A longer key is no real caller's. It is looked up but not kept, so that entries stay small.
const KEPT_KEY_BYTES: usize = 256;

/// Remembers who numbers belong to, and whom they do not.
pub struct ContactInfoCache {
    entries: Arc<Entries>,
    pub(crate) queries: CallerInfoAsyncQuery,
    history: Arc<CallHistory>,
    metrics: Arc<Metrics>,
}

type Entries = Mutex<LruCache<CacheKey, Cached>>;

#[derive(Clone, PartialEq, Eq, Hash)]
struct CacheKey(AccountId, SmallVec<[u8; 40]>);

struct Cached {
    stamp: Stamp,
    found: Option<Arc<Found>>,
    /// The query that will fill the entry, or bring its tally of earlier calls up to date.
    flight: Weak<Flight>,
}

/// A query on its way. Only the lookups that wait for it keep it alive.
struct Flight {
    query: Query,
    key: CacheKey,
    entries: Arc<Entries>,
    outcome: SetOnce<Outcome>,
}

/// A lookup under way. It keeps its query alive, and can be waited for more than once.
pub(crate) struct Pending {
    /// The best that is known without waiting.
    pub(crate) known: ContactInfo,
    flight: Option<Arc<Flight>>,
}

impl ContactInfoCache {
    pub(crate) fn new(
        capacity: NonZeroUsize,
        queries: CallerInfoAsyncQuery,
        history: Arc<CallHistory>,
        metrics: Arc<Metrics>,
    ) -> Self {
        ContactInfoCache {
            entries: Arc::new(Mutex::new(LruCache::sparse(capacity))),
            queries,
            history,
            metrics,
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.lock().len()
    }

    pub(crate) fn start(&self, call: &Call, trail: &mut Trail) -> Pending {
        let known = match Shortcut::take(call) {
            Ok(shortcut) => {
                trail.note(STAGE, format_args!("no lookup: {shortcut}"));
                ContactInfo::Shortcut(shortcut)
            }
            Err(party) if party.number.readings().is_empty() => ContactInfo::Found(Arc::default()),
            Err(party) => return self.claim(call, &party.number, trail),
        };
        Pending { known, flight: None }
    }

    fn claim(&self, call: &Call, number: &Number, trail: &mut Trail) -> Pending {
        let (key, stamp) = (CacheKey::new(call, number), call.snapshot.stamp(&call.line));
        let mut entries = self.entries.lock();
        let entry = entries.get(&key).filter(|entry| entry.stamp >= stamp);
        let (found, flight) = entry.map(|it| (it.found.clone(), it.flight.upgrade())).unwrap_or_default();
        let known = found.clone().map_or(ContactInfo::Unread, ContactInfo::Found);
        if found.as_ref().and_then(|it| it.earlier.as_ref()).is_some_and(|it| self.history.is_current(it)) {
            self.metrics.cache_hits.inc();
            trail.note(STAGE, "in the cache, and nothing has changed since");
            return Pending { known, flight: None };
        }
        if flight.is_some() {
            self.metrics.cache_shares.inc();
            trail.note(STAGE, "another lookup is asking the books for this number; waiting for its result");
            return Pending { known, flight };
        }

        let (tick, asked) = (self.history.tick(), Instant::now());
        let query = Query { line: call.line.clone(), number: number.clone(), tick, asked };
        let flight = Arc::new(Flight { query, key, entries: self.entries.clone(), outcome: SetOnce::new() });
        if flight.key.1.len() <= KEPT_KEY_BYTES {
            entries.put(flight.key.clone(), Cached { stamp, found, flight: Arc::downgrade(&flight) });
        }
        drop(entries);
        self.metrics.cache_misses.inc();
        trail.note(STAGE, "not in the cache; asking the books");
        self.queries.start(&flight);
        Pending { known, flight: Some(flight) }
    }
}

impl Pending {
    /// Makes `known` the best that there is by the deadline.
    pub(crate) async fn wait(&mut self, call: &Call, deadline: Deadline, trail: &mut Trail) {
        if let Some(flight) = &self.flight {
            // Boxed, or its timer would be carried around by every lookup that the cache answers.
            let outcome = Box::pin(flight.wait(deadline)).await;
            self.flight.take_if(|_| !matches!(outcome, Err(Failure::Late)));
            match outcome {
                Ok(found) => self.known = ContactInfo::Found(found),
                Err(failure) => {
                    trail.note(
                        Stage::CallerInfoAsyncQuery,
                        format_args!("{failure}; answering from what is known"),
                    );
                }
            }
        }
        if let ContactInfo::Found(found) = &self.known {
            found.explain(call, trail);
        }
    }

    /// Whether the books are unread, and their query is still on its way.
    pub(crate) fn is_open(&self) -> bool {
        self.flight.is_some() && matches!(self.known, ContactInfo::Unread)
    }
}

impl CacheKey {
    /// Made of the readings, so that every spelling which is read alike shares an entry.
    fn new(call: &Call, number: &Number) -> CacheKey {
        let keys = number.readings().iter().flat_map(|reading| [reading.key.as_str(), "\n"]);
        let mut key = CacheKey(call.line.account.id, SmallVec::new());
        keys.chain(number.extension()).for_each(|part| key.1.extend_from_slice(part.as_bytes()));
        key
    }
}

impl Flight {
    async fn wait(&self, deadline: Deadline) -> Outcome {
        tokio::time::timeout_at(deadline.0, self.outcome.wait())
            .await
            .map_or(Err(Failure::Late), Clone::clone)
    }
}

impl QueryListener for Flight {
    fn query(&self) -> &Query {
        &self.query
    }

    fn on_query_complete(&self, outcome: Outcome) {
        let mut entries = self.entries.lock();
        if let Some(entry) =
            entries.peek_mut(&self.key).filter(|entry| std::ptr::eq(entry.flight.as_ptr(), self))
        {
            entry.found = outcome.clone().ok().or(entry.found.take());
            entry.flight = Weak::new();
        }
        drop(entries);
        // A query completes once, so this cannot be refused.
        _ = self.outcome.set(outcome);
    }
}
