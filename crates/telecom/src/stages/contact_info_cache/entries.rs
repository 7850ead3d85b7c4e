//! A bounded cache of hits and misses, in which lookups share queries.
//!
//! Nothing is ever invalidated. An entry carries the revision that its query began under, and counts only while no later
//! write has touched what it rests on. So a query that a write overtakes cannot bring back the past.

use std::num::NonZeroUsize;
use std::sync::{Arc, Weak};
use std::time::Instant;

use callerid_model::AccountId;
use callerid_number::Number;
use callerid_store::{Basis, Stamp};
use lru::LruCache;
use parking_lot::Mutex;
use smallvec::SmallVec;
use tokio::sync::SetOnce;

use crate::call::Call;
use crate::caller_info::Found;
use crate::snapshot::Line;
use crate::stages::caller_info_async_query::{Outcome, Query, QueryListener, Worker};

/// A longer key is no real caller's. It is looked up but not kept, so that entries stay small.
const KEPT_KEY_BYTES: usize = 256;

pub(super) struct Entries(Mutex<LruCache<CacheKey, Cached>>);

#[derive(Clone, PartialEq, Eq, Hash)]
struct CacheKey(AccountId, SmallVec<[u8; 40]>);

struct Cached {
    stamp: Stamp,
    /// The account as it was then.
    line: Arc<Line>,
    found: Option<Arc<Found>>,
    /// The query that will fill the entry.
    flight: Weak<Flight>,
}

/// A query on its way. Only the lookups that wait for it keep it alive.
pub(super) struct Flight {
    query: Query,
    key: CacheKey,
    entries: Arc<Entries>,
    pub(super) outcome: SetOnce<Outcome<Arc<Found>>>,
}

pub(super) enum Claim {
    Found(Arc<Found>),
    /// Another lookup has begun the query.
    Shared(Arc<Flight>),
    /// This one has to.
    New(Arc<Flight>),
}

impl Entries {
    pub(super) fn new(capacity: NonZeroUsize) -> Entries {
        Entries(Mutex::new(LruCache::sparse(capacity)))
    }

    pub(super) fn len(&self) -> usize {
        self.0.lock().len()
    }

    pub(super) fn claim(self: &Arc<Self>, call: &Call, number: &Number) -> Claim {
        let (key, Call { snapshot, line, .. }) = (CacheKey::new(call, number), call);
        let mut entries = self.0.lock();
        let entry = entries.get(&key).filter(|entry| {
            let basis = entry.found.as_ref().map_or(&Basis::Any, |found| &found.basis);
            entry.line.reads_like(line) && snapshot.cards.is_current(entry.stamp, number, &line.books, basis)
        });
        if let Some(found) = entry.and_then(|it| it.found.clone()) {
            return Claim::Found(found);
        }
        if let Some(flight) = entry.and_then(|it| it.flight.upgrade()) {
            return Claim::Shared(flight);
        }
        let (cards, asked) = (snapshot.cards.clone(), Instant::now());
        let query = Query { cards, line: line.clone(), number: number.clone(), asked };
        let flight = Arc::new(Flight { query, key, entries: self.clone(), outcome: SetOnce::new() });
        if flight.key.1.len() <= KEPT_KEY_BYTES {
            let (stamp, line) = (snapshot.cards.stamp(), line.clone());
            entries.put(
                flight.key.clone(),
                Cached { stamp, line, found: None, flight: Arc::downgrade(&flight) },
            );
        }
        Claim::New(flight)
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
    /// Whether a worker can answer it from the cards.
    pub(super) fn needs_database(&self) -> bool {
        self.query.cards.view(&self.query.line.books, 0).is_err()
    }
}

impl QueryListener for Flight {
    fn on_turn(&self, worker: Outcome<&mut Worker>) {
        let outcome = worker.and_then(|worker| worker.find(&self.query)).map(Arc::new);
        let mut entries = self.entries.0.lock();
        if let Some(entry) =
            entries.peek_mut(&self.key).filter(|entry| std::ptr::eq(entry.flight.as_ptr(), self))
        {
            (entry.found, entry.flight) = (outcome.clone().ok(), Weak::new());
        }
        drop(entries);
        // A query completes once, so this cannot be refused.
        _ = self.outcome.set(outcome);
    }
}
