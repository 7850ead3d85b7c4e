//! Puts the pipeline together over a store, and keeps it in step with every write.

use std::num::NonZeroUsize;
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use arc_swap::ArcSwap;
use callerid_store::{Error, Reader, Result, Store, Transaction};
use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use crate::snapshot::Snapshot;
use crate::{CallerInfoAsyncQuery, CallsManager, ContactInfoCache, IncomingCallNotifier, Index};

/// How often the change log is read for other processes' writes, which must show within a second.
const POLL_INTERVAL: Duration = Duration::from_millis(200);

/// The sizes of the pipeline.
#[derive(Clone, Copy, Debug)]
pub struct Config {
    /// Numbers in the cache, hits and misses alike.
    pub cache_entries: NonZeroUsize,
    /// Threads that read the books.
    pub workers: NonZeroUsize,
    /// Queries that can wait for one of them.
    pub queue: NonZeroUsize,
}

impl Config {
    /// Sizes that suit a PBX of any ordinary size.
    pub const DEFAULT: Config = Config {
        cache_entries: NonZeroUsize::new(100_000).unwrap(),
        workers: NonZeroUsize::new(4).unwrap(),
        queue: NonZeroUsize::new(4_096).unwrap(),
    };
}

/// Opens a connection to the index for one worker.
pub type OpenIndex = Arc<dyn Fn() -> Result<Box<dyn Index>> + Send + Sync>;

/// The running pipeline with its store. Dropping it stops its threads.
pub struct Telecom {
    notifier: IncomingCallNotifier,
    _follower: Follower,
    store: Arc<Store>,
}

impl Telecom {
    /// Starts the pipeline.
    pub fn start(store: Store, config: Config) -> Result<Telecom> {
        let store = Arc::new(store);
        let readers = store.clone();
        Telecom::with_index(store, config, Arc::new(move || Ok(Box::new(readers.reader()?))))
    }

    /// Starts the pipeline with something else between its workers and the store's index.
    pub fn with_index(store: Arc<Store>, config: Config, open: OpenIndex) -> Result<Telecom> {
        let reader = store.reader()?;
        let snapshot = Arc::new(ArcSwap::from_pointee(Snapshot::read(&reader)?));
        let queries = CallerInfoAsyncQuery::new(config.workers, config.queue, open)?;
        let calls = CallsManager { contacts: ContactInfoCache::new(config.cache_entries, queries) };
        let follower = Follower::start(reader, snapshot.clone())?;
        Ok(Telecom { notifier: IncomingCallNotifier { snapshot, calls }, _follower: follower, store })
    }

    /// The first stage, which takes calls.
    pub fn notifier(&self) -> &IncomingCallNotifier {
        &self.notifier
    }

    /// The folder that the database is in.
    pub fn folder(&self) -> &std::path::Path {
        self.store.path().parent().unwrap_or(self.store.path())
    }

    /// Reads one revision of the store. This blocks.
    pub fn read<T, E: From<Error>>(&self, work: impl FnOnce(&Reader) -> Result<T, E>) -> Result<T, E> {
        let reader = self.store.reader()?;
        reader.consistently(|| work(&reader))
    }

    /// Writes to the store, all or nothing. Every lookup that starts after this returns sees the write. This blocks.
    pub fn write<T, E: From<Error>>(&self, work: impl FnOnce(&Transaction) -> Result<T, E>) -> Result<T, E> {
        let current = &self.notifier.snapshot;
        // The next snapshot is read before the commit, so that nothing can fail between the two.
        let (result, next) = self.store.write(|it| Ok::<_, E>((work(it)?, current.load().advanced(it)?)))?;
        publish(current, next);
        Ok(result)
    }
}

fn publish(current: &ArcSwap<Snapshot>, next: Option<Snapshot>) {
    if let Some(next) = next.map(Arc::new) {
        current.rcu(|now| if now.revision < next.revision { next.clone() } else { now.clone() });
    }
}

/// The thread that follows other processes' writes.
struct Follower(Option<(Sender<()>, JoinHandle<()>)>);

impl Follower {
    fn start(reader: Reader, current: Arc<ArcSwap<Snapshot>>) -> Result<Follower> {
        let (stop, stopped) = crossbeam_channel::bounded(0);
        let thread = thread::Builder::new()
            .name("follower".into())
            .spawn(move || follow(&reader, &current, &stopped))?;
        Ok(Follower(Some((stop, thread))))
    }
}

fn follow(reader: &Reader, current: &ArcSwap<Snapshot>, stopped: &Receiver<()>) {
    let mut failing = false;
    while stopped.recv_timeout(POLL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        let result = current.load().advanced(reader).map(|next| publish(current, next));
        if let (Err(error), false) = (&result, failing) {
            tracing::error!(%error, "cannot read the change log; other processes' writes may not show");
        }
        failing = result.is_err();
    }
}

impl Drop for Follower {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.0.take() {
            drop(stop);
            _ = thread.join();
        }
    }
}
