//! Stage three: shortcuts first, then a bounded cache of hits and misses in which lookups share queries.
//!
//! Nothing is ever invalidated. An entry carries the stamp of the snapshot that its query began under, and
//! counts only for lookups whose stamp is no later. So a query that a write overtakes cannot bring back the past.

use std::num::NonZeroUsize;
use std::sync::{Arc, Weak};

use callerid_model::AccountId;
use callerid_number::Number;
use callerid_store::Revision;
use lru::LruCache;
use parking_lot::Mutex;
use tokio::sync::SetOnce;

use crate::call::Call;
use crate::caller_info_async_query::{Failure, Outcome, QueryListener};
use crate::phone_lookup::{Found, Query};
use crate::shortcut::Shortcut;
use crate::trail::{Stage, Trail};
use crate::{CallerInfoAsyncQuery, Deadline};

const STAGE: Stage = Stage::ContactInfoCache;

/// A longer key is no real caller's. It is looked up but not kept, so that entries stay small.
const KEPT_KEY_BYTES: usize = 256;

/// Remembers who numbers belong to, and whom they do not.
pub struct ContactInfoCache {
    entries: Arc<Entries>,
    queries: CallerInfoAsyncQuery,
}

/// What is known about the other party.
pub(crate) enum ContactInfo {
    Shortcut(Shortcut),
    /// The books were read. They may hold no one.
    Found(Arc<Found>),
    /// The books could not be read in time.
    Unread,
}

type Entries = Mutex<LruCache<CacheKey, (Revision, Entry)>>;

#[derive(Clone, PartialEq, Eq, Hash)]
struct CacheKey(AccountId, Box<str>);

enum Entry {
    Ready(Arc<Found>),
    Pending(Weak<Flight>),
}

/// A query on its way. Only the lookups that wait for it keep it alive.
struct Flight {
    query: Query,
    key: CacheKey,
    stamp: Revision,
    entries: Arc<Entries>,
    outcome: SetOnce<Outcome>,
}

enum Claim {
    Ready(Arc<Found>),
    Joined(Arc<Flight>),
    New(Arc<Flight>),
}

impl ContactInfoCache {
    pub(crate) fn new(capacity: NonZeroUsize, queries: CallerInfoAsyncQuery) -> ContactInfoCache {
        ContactInfoCache { entries: Arc::new(Mutex::new(LruCache::sparse(capacity))), queries }
    }

    pub(crate) async fn find(&self, call: &Call, deadline: Deadline, trail: &mut Trail) -> ContactInfo {
        let number = match Shortcut::take(call) {
            Ok(shortcut) => {
                trail.note(STAGE, format_args!("no lookup: {shortcut}"));
                return ContactInfo::Shortcut(shortcut);
            }
            Err(party) if party.number.readings().is_empty() => return ContactInfo::Found(Arc::default()),
            Err(party) => &party.number,
        };
        let outcome = match self.claim(call, number) {
            Claim::Ready(found) => {
                trail.note(STAGE, "in the cache, and nothing has changed since");
                Ok(found)
            }
            Claim::Joined(flight) => {
                trail.note(
                    STAGE,
                    "another lookup is asking the books for this number; waiting for its result",
                );
                flight.wait(deadline).await
            }
            Claim::New(flight) => {
                trail.note(STAGE, "not in the cache; asking the books");
                self.queries.start(&flight);
                flight.wait(deadline).await
            }
        };
        match outcome {
            Ok(found) => {
                found.explain(call, trail);
                ContactInfo::Found(found)
            }
            Err(failure) => {
                trail.note(
                    Stage::CallerInfoAsyncQuery,
                    format_args!("{failure}; answering from the call's own data"),
                );
                ContactInfo::Unread
            }
        }
    }

    fn claim(&self, call: &Call, number: &Number) -> Claim {
        let (key, stamp) = (CacheKey::new(call, number), call.snapshot.stamp(&call.line));
        let mut entries = self.entries.lock();
        match entries.get(&key).filter(|(made, _)| *made >= stamp) {
            Some((_, Entry::Ready(found))) => return Claim::Ready(found.clone()),
            Some((_, Entry::Pending(flight))) if let Some(flight) = flight.upgrade() => {
                return Claim::Joined(flight);
            }
            _ => {}
        }
        let query = Query { line: call.line.clone(), number: number.clone() };
        let flight =
            Arc::new(Flight { query, key, stamp, entries: self.entries.clone(), outcome: SetOnce::new() });
        if flight.key.1.len() <= KEPT_KEY_BYTES {
            entries.put(flight.key.clone(), (stamp, Entry::Pending(Arc::downgrade(&flight))));
        }
        Claim::New(flight)
    }
}

impl CacheKey {
    /// Made of the readings, so that every spelling which is read alike shares an entry.
    fn new(call: &Call, number: &Number) -> CacheKey {
        let keys = number.readings().iter().flat_map(|reading| [reading.key.as_str(), "\n"]);
        CacheKey(call.line.account.id, keys.chain(number.extension()).collect::<String>().into())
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
        if let Some((_, Entry::Pending(flight))) = entries.peek(&self.key)
            && std::ptr::eq(flight.as_ptr(), self)
        {
            match &outcome {
                Ok(found) => entries.put(self.key.clone(), (self.stamp, Entry::Ready(found.clone()))),
                Err(_) => entries.pop(&self.key),
            };
        }
        drop(entries);
        // A query completes once, so this cannot be refused.
        _ = self.outcome.set(outcome);
    }
}
