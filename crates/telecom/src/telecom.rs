//! Puts the pipeline together over a store, and keeps it in step with every write.

use std::num::NonZeroUsize;
use std::sync::Arc;
use std::time::{Duration, Instant};

use arc_swap::ArcSwap;
use callerid_model::AccountId;
use callerid_store::{Error, Location, Reader, Result, Revision, Store, Tokens, Transaction};
use jiff::Timestamp;
use parking_lot::Mutex;

use crate::directories::{Directories, Links, Memory};
use crate::live::LiveCalls;
use crate::metrics::Metrics;
use crate::snapshot::Snapshot;
use crate::ticker::Ticker;
use crate::{
    CallHistory, Callee, CallerInfoAsyncQuery, CallsManager, ContactInfoCache, IncomingCallNotifier, Index,
};

/// How often other processes' writes and calls are looked for, which must show within a second.
const FOLLOW_INTERVAL: Duration = Duration::from_millis(100);

/// How often to see whether the log is due for pruning.
const PRUNE_INTERVAL: Duration = Duration::from_secs(1);

/// How often to look for contacts that were deleted too long ago to be restored.
const FORGET_INTERVAL: Duration = Duration::from_secs(600);

/// How often to look for files that have been set aside or cannot be written.
const FILES_INTERVAL: Duration = Duration::from_secs(2);

/// After how long without its database or its call log a node says so.
const OUT_OF_TOUCH: Duration = Duration::from_secs(2);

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

/// The running pipeline with its store. Dropping it stops its threads and saves its calls.
pub struct Telecom {
    // Fields drop in order, and the chores must stop first.
    _chores: Vec<Ticker>,
    notifier: IncomingCallNotifier,
    history: Arc<CallHistory>,
    store: Arc<Store>,
    /// When the change log was last read.
    in_touch: Arc<Mutex<Instant>>,
    files: Arc<Mutex<Files>>,
}

/// What was last seen of the database's files. No request looks for itself, since a disk can stall.
#[derive(Clone, Copy)]
struct Files {
    damaged: usize,
    is_read_only: bool,
}

impl Files {
    fn of(location: &Location) -> Files {
        Files { damaged: location.damaged_files().len(), is_read_only: location.obstacle().is_some() }
    }
}

impl Telecom {
    /// Starts the pipeline.
    pub fn start(store: Store, config: Config) -> Result<Telecom> {
        let store = Arc::new(store);
        let readers = store.clone();
        let open: OpenIndex = Arc::new(move || Ok(Box::new(readers.reader()?)));
        Telecom::assemble(store, config, open)
    }

    /// Starts the pipeline with something else between its workers and the store's index.
    pub fn assemble(store: Arc<Store>, config: Config, open: OpenIndex) -> Result<Telecom> {
        let (reader, metrics) = (store.reader()?, Arc::new(Metrics::new()));
        let links = Links::none(Memory::new(store.clone(), config.cache_entries), metrics.clone());
        let snapshot = Arc::new(ArcSwap::from_pointee(Snapshot::read(&reader, &links, 0)?));
        let live = Arc::new(LiveCalls::new(store.clock().clone()));
        let history = Arc::new(CallHistory::open(store.clone(), snapshot.clone(), live.clone())?);
        let queries =
            CallerInfoAsyncQuery::new(config.workers, config.queue, open, history.clone(), metrics.clone())?;
        let contacts = ContactInfoCache::new(config.cache_entries, queries, history.clone(), metrics.clone());
        let in_touch = Arc::new(Mutex::new(Instant::now()));
        let touched = in_touch.clone();
        let state = Arc::new(Mutex::new(Files::of(store.location())));
        let (files, noted) = (store.clone(), state.clone());

        let (current, file, [follow, save, prune]) =
            (snapshot.clone(), store.clone(), [(); 3].map(|()| history.clone()));
        let (tidied, [answers, old_answers]) =
            (store.clone(), [(); 2].map(|()| Directories(snapshot.clone())));
        let _chores = vec![
            Ticker::start("follow changes", FOLLOW_INTERVAL, move || {
                file.check_in_place()?;
                publish(&current, current.load_full().advanced(&reader)?);
                *touched.lock() = Instant::now();
                Ok(())
            })?,
            Ticker::start("follow calls", FOLLOW_INTERVAL, move || follow.follow())?,
            Ticker::start("save calls", CallHistory::SAVE_INTERVAL, move || save.keep_up())?,
            Ticker::start("look at the files", FILES_INTERVAL, move || {
                *noted.lock() = Files::of(files.location());
                Ok(())
            })?,
            Ticker::start("forget deleted contacts", FORGET_INTERVAL, move || {
                match tidied.read(|it| it.has_forgettable(tidied.clock()()))? {
                    true => tidied.write(|it| it.forget_deleted()),
                    false => Ok(()),
                }
            })?,
            Ticker::start("prune calls", PRUNE_INTERVAL, move || prune.prune())?,
            Ticker::start("save answers", Directories::SAVE_INTERVAL, move || answers.save())?,
            Ticker::start("prune answers", Directories::PRUNE_INTERVAL, move || old_answers.prune())?,
        ];
        let notifier = IncomingCallNotifier { snapshot, calls: CallsManager { contacts, live, metrics } };
        Ok(Telecom { _chores, notifier, history, store, in_touch, files: state })
    }

    /// The call log.
    pub fn history(&self) -> &CallHistory {
        &self.history
    }

    /// The outside directories.
    pub fn directories(&self) -> Directories {
        Directories(self.notifier.snapshot.clone())
    }

    /// The time. Deadlines follow tokio's clock, and everything longer follows this one.
    pub fn now(&self) -> Timestamp {
        self.store.clock()()
    }

    /// The latest revision that this process knows of. Asking costs no query.
    pub fn revision(&self) -> Revision {
        self.notifier.snapshot.load().revision
    }

    /// The tokens, as of the latest revision that this process knows of.
    pub fn tokens(&self) -> Arc<Tokens> {
        self.notifier.snapshot.load().tokens.clone()
    }

    /// The id of the account with this name.
    pub fn account_id(&self, name: &str) -> Result<AccountId> {
        let callee = Callee { account: Some(name), ..Callee::default() };
        self.notifier.snapshot.load().line(callee).map(|line| line.account.id)
    }

    /// The name of an account, unless it has been removed.
    pub fn account_name(&self, account: AccountId) -> Option<String> {
        self.notifier.snapshot.load().line_by_id(account).map(|line| line.account.name.clone())
    }

    /// The first stage, which takes calls.
    pub fn notifier(&self) -> &IncomingCallNotifier {
        &self.notifier
    }

    /// Where the database is.
    pub fn location(&self) -> &Location {
        self.store.location()
    }

    /// How long this process has been unable to learn of others' writes. It is a tenth of a second while all is well.
    pub fn lag(&self) -> Duration {
        self.in_touch.lock().elapsed()
    }

    /// Whether it answers calls, but cannot read others' writes, make its own, or log its calls.
    pub fn is_degraded(&self) -> bool {
        self.lag().max(self.history.lag()) > OUT_OF_TOUCH || self.files.lock().is_read_only
    }

    /// What it has counted, as OpenMetrics text.
    pub fn metrics(&self) -> String {
        let CallsManager { contacts, live, metrics } = &self.notifier.calls;
        let (in_progress, unsaved) = live.lock().counts();
        metrics.text(&[
            ("cache_entries", "Numbers in the cache", contacts.len() as f64),
            ("queue_length", "Queries that wait for a worker", contacts.queries.len() as f64),
            ("live_calls", "Calls in progress, on all nodes", in_progress as f64),
            ("unsaved_calls", "Calls that wait for the call log", unsaved as f64),
            ("database_lag_seconds", "The time since the change log was last read", self.lag().as_secs_f64()),
            (
                "call_log_lag_seconds",
                "The time since the call log last had every call",
                self.history.lag().as_secs_f64(),
            ),
            (
                "damaged_files",
                "Files that were set aside as damaged, and are still there",
                self.files.lock().damaged as f64,
            ),
            ("revision", "The last write that this node knows of", self.revision().number as f64),
        ])
    }

    /// Reads one revision of the store. This blocks.
    pub fn read<T, E: From<Error>>(&self, work: impl FnOnce(&Reader) -> Result<T, E>) -> Result<T, E> {
        self.store.read(work)
    }

    /// As [`Telecom::read`], for work that goes through whole books.
    pub fn scan<T, E: From<Error>>(&self, work: impl FnOnce(&Reader) -> Result<T, E>) -> Result<T, E> {
        self.store.scan(work)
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

impl Drop for Telecom {
    fn drop(&mut self) {
        if let Err(error) = self.history.save() {
            tracing::error!(%error, "the last calls could not be saved");
        }
        if let Err(error) = self.directories().save() {
            tracing::error!(%error, "the directories' last answers could not be saved");
        }
    }
}

fn publish(current: &ArcSwap<Snapshot>, next: Option<Snapshot>) {
    if let Some(next) = next.map(Arc::new) {
        current.rcu(|now| if now.stamp < next.stamp { next.clone() } else { now.clone() });
    }
}
