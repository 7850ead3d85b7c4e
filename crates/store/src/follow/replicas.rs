//! Copies in memory of what the database holds, which every write brings up to date before it returns.

use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use arc_swap::ArcSwap;
use parking_lot::{Mutex, RwLock, RwLockReadGuard};

use crate::{Change, Error, Reader, Result, Revision};

/// After how long without an answer the database counts as down.
const SILENCE: Duration = Duration::from_secs(1);

/// Orders the states that this process has seen. Within an epoch, one follows from another by the change log.
/// A failover that loses writes takes the revision back, and so begins a new epoch.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Stamp(pub(crate) u64);

impl Stamp {
    /// The epoch stands above them, so that a stamp fits an atomic.
    const REVISION_BITS: u32 = 40;

    fn new(epoch: u64, revision: Revision) -> Stamp {
        Stamp((epoch << Stamp::REVISION_BITS) + revision.number.cast_unsigned())
    }

    fn epoch(self) -> u64 {
        self.0 >> Stamp::REVISION_BITS
    }
}

/// A value that is made from the database, and replaced whenever that changes. Reading it costs no query and no lock.
pub type Replica<T> = Arc<ArcSwap<T>>;

/// What a [`Replica`] can hold.
pub trait Replicated: Sized + Send + Sync + 'static {
    /// Its successor, unless the changes leave it as it is. Without `changes`, anything may have changed.
    fn advanced(
        &self,
        reader: &Reader,
        stamp: Stamp,
        changes: Option<&HashSet<Change>>,
    ) -> Result<Option<Self>>;
}

type Install = Box<dyn FnOnce()>;
type Prepare = Box<dyn Fn(&Reader, Stamp, Option<&HashSet<Change>>) -> Result<Option<Install>> + Send + Sync>;

/// The replicas of one store.
pub(crate) struct Replicas {
    all: RwLock<Vec<Prepare>>,
    /// No replica is behind this.
    published: Mutex<(Revision, Stamp)>,
    /// Since when the database has not said what its revision is, though it was asked.
    unanswered: Mutex<Option<Instant>>,
    /// Whether the change log has told of an erasure that may still have traces in the files.
    pub(crate) is_unscrubbed: AtomicBool,
}

/// The replicas' next values. Until they are published or dropped, no replica can be added, since it would miss them.
pub(crate) struct Prepared<'a> {
    replicas: &'a Replicas,
    next: (Revision, Stamp),
    installs: Vec<Install>,
    has_erasure: bool,
    _all: RwLockReadGuard<'a, Vec<Prepare>>,
}

impl Replicas {
    pub(crate) fn at(revision: Revision) -> Replicas {
        let stamp = Stamp::new(0, revision);
        Replicas {
            all: RwLock::default(),
            published: Mutex::new((revision, stamp)),
            unanswered: Mutex::default(),
            is_unscrubbed: false.into(),
        }
    }

    pub(crate) fn revision(&self) -> Revision {
        self.published.lock().0
    }

    pub(crate) fn is_down(&self) -> bool {
        self.unanswered.lock().is_some_and(|since| since.elapsed() > SILENCE)
    }

    /// Brings them up to the database's revision. The reader must have read nothing yet in its transaction, if it has one.
    pub(crate) fn catch_up(&self, reader: &Reader) -> Result<()> {
        self.unanswered.lock().get_or_insert_with(Instant::now);
        let next = self.prepare(reader);
        self.unanswered.lock().take_if(|_| !matches!(next, Err(Error::Unreachable(_))));
        next.map(|next| next.into_iter().for_each(Prepared::publish))
    }

    pub(crate) fn add<T: Replicated>(&self, read: impl FnOnce(Stamp) -> Result<T>) -> Result<Replica<T>> {
        let mut all = self.all.write();
        let stamp = self.published.lock().1;
        let replica = Arc::new(ArcSwap::from_pointee(read(stamp)?));
        // Weakly, since a value may hold the store.
        let held: Weak<ArcSwap<T>> = Arc::downgrade(&replica);
        all.push(Box::new(move |reader, stamp, changes| {
            let Some(replica) = held.upgrade() else { return Ok(None) };
            let next = replica.load_full().advanced(reader, stamp, changes)?;
            Ok(next.map(|next| Box::new(move || replica.store(Arc::new(next))) as Install))
        }));
        Ok(replica)
    }

    /// Reads the reader's revision, if that is another. The reader must hold the write lock, or have no transaction yet.
    pub(crate) fn prepare(&self, reader: &Reader) -> Result<Option<Prepared<'_>>> {
        let all = self.all.read();
        let (known, last) = *self.published.lock();
        reader.consistently(|| {
            let revision = reader.revision()?;
            *self.unanswered.lock() = None;
            if revision == known {
                return Ok(None);
            }
            let changes = reader.changes_since(known)?;
            let stamp = Stamp::new(last.epoch() + u64::from(changes.is_none()), revision);
            let installs =
                all.iter().filter_map(|prepare| prepare(reader, stamp, changes.as_ref()).transpose());
            let installs = installs.collect::<Result<_>>()?;
            let has_erasure = changes.is_some_and(|it| it.contains(&Change::Erasure));
            Ok(Some(Prepared { replicas: self, next: (revision, stamp), installs, has_erasure, _all: all }))
        })
    }
}

impl Prepared<'_> {
    /// Puts the values in place, unless later ones have overtaken them.
    pub(crate) fn publish(self) {
        let mut published = self.replicas.published.lock();
        if published.1 < self.next.1 {
            self.installs.into_iter().for_each(|install| install());
            self.replicas.is_unscrubbed.fetch_or(self.has_erasure, Ordering::SeqCst);
            *published = self.next;
        }
    }
}
