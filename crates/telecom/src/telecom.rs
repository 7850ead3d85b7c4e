//! Puts the pipeline together over a store.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Once};
use std::time::Duration;

use callerid_model::{Account, AccountId, BookId, CallRecord, Direction};
use callerid_number::Role;
use callerid_store::{CardKeeper, Cards, Census, Follower, Hits, Lack, Reader, Result, Store, Ticker};
use tokio::sync::Semaphore;

use crate::blocklists::Blocklists;
use crate::caller_info::Named;
use crate::directories::{Directories, Memory};
use crate::history::{CallHistory, Recall};
use crate::live::LiveCalls;
use crate::metrics::Metrics;
use crate::priority::Priority;
use crate::request::Callee;
use crate::snapshot::{Extension, Snapshot};
use crate::stages::{
    CallerInfoAsyncQuery, CallsManager, ContactInfoCache, IncomingCallNotifier, LOG_VISITS, OpenIndex,
    PhoneLookup, Sources,
};

/// How often to see whether the log is due for pruning.
const PRUNE_INTERVAL: Duration = Duration::from_secs(1);

/// The sizes of the pipeline, and what it starts with.
#[derive(Clone, Copy, Debug)]
pub struct Config {
    /// The bytes that the cards may take. With 0 there are none.
    pub index_memory: usize,
    /// Numbers in the cache, hits and misses alike.
    pub cache_entries: NonZeroUsize,
    /// Threads that read the books.
    pub workers: NonZeroUsize,
    /// Queries that can wait for one of them.
    pub queue: NonZeroUsize,
    /// Which calls it takes up from the log.
    pub recall: Recall,
    /// Whether it reads the rules and the blocklists. A process that is never asked about a call can do without them.
    pub screens: bool,
}

impl Config {
    /// Sizes that suit a PBX of any ordinary size.
    pub const DEFAULT: Config = Config {
        index_memory: 256 << 20,
        cache_entries: NonZeroUsize::new(100_000).unwrap(),
        workers: NonZeroUsize::new(4).unwrap(),
        queue: NonZeroUsize::new(4_096).unwrap(),
        recall: Recall::Recent,
        screens: true,
    };

    /// The bytes that the counts of earlier calls may take, beside the cards. A short command asks the log.
    fn tally_memory(&self) -> usize {
        if self.recall == Recall::Recent { (self.index_memory / 2).max(16 << 20) } else { 0 }
    }
}

/// The running pipeline. Dropping it stops its threads and saves its calls.
pub struct Telecom {
    // Fields drop in order, and the chores must stop first.
    _chores: Vec<Ticker>,
    notifier: IncomingCallNotifier,
    load_blocklists: Arc<dyn Fn() -> Result<()> + Send + Sync>,
    /// Ends a load that is under way.
    is_stopping: Arc<AtomicBool>,
}

impl Telecom {
    /// Starts the pipeline.
    pub fn start(store: Arc<Store>, config: Config) -> Result<Telecom> {
        let readers = store.clone();
        let open: OpenIndex = Arc::new(move || Ok(Box::new(readers.reader()?)));
        Telecom::assemble(store, config, open)
    }

    /// Starts the pipeline with something else between its workers and the store's index.
    pub fn assemble(store: Arc<Store>, config: Config, open: OpenIndex) -> Result<Telecom> {
        let metrics = Arc::new(Metrics::new());
        let none = Directories::none(Memory::new(store.clone(), config.cache_entries), metrics.clone());
        let snapshot = store.replicate(|reader, stamp| {
            Snapshot::read(reader, &none, Cards::read(reader, stamp, config.index_memory)?, config.screens)
        })?;
        let live = Arc::new(LiveCalls::new(store.clock().clone()));
        let history = Arc::new(CallHistory::open(
            store.clone(),
            snapshot.clone(),
            live.clone(),
            (config.recall, config.tally_memory()),
        )?);
        let queries =
            CallerInfoAsyncQuery::new(config.workers, config.queue, open, history.clone(), metrics.clone())?;
        let contacts = ContactInfoCache::new(
            config.cache_entries,
            Sources { queries, history: history.clone(), store: store.clone(), metrics: metrics.clone() },
        );

        let [follow, save, prune] = [(); 3].map(|()| history.clone());
        let [answers, old_answers] = [(); 2].map(|()| snapshot.clone());
        let mut chores = vec![
            Ticker::start("follow calls", Follower::INTERVAL, move || follow.follow())?,
            Ticker::start("save calls", CallHistory::SAVE_INTERVAL, move || save.keep_up())?,
            Ticker::start("prune calls", PRUNE_INTERVAL, move || prune.prune())?,
            Ticker::start("save answers", Directories::SAVE_INTERVAL, move || {
                answers.load_full().directories().save()
            })?,
            Ticker::start("prune answers", Directories::PRUNE_INTERVAL, move || {
                old_answers.load_full().directories().prune()
            })?,
        ];
        let blocklists = Arc::<Blocklists>::default();
        let load_blocklists = {
            let (lists, store, snapshot, history) =
                (blocklists.clone(), store.clone(), snapshot.clone(), history.clone());
            move || match config.screens {
                true => lists.refresh(&store, snapshot.load_full().setup_stamp(), || history.load_dialled()),
                false => Ok(()),
            }
        };
        // Lists that cannot be read must not keep calls from being answered. The chore tries again, and reports it.
        _ = load_blocklists();
        chores.push(Ticker::start("load blocklists", CardKeeper::INTERVAL, load_blocklists.clone())?);

        let is_stopping = Arc::<AtomicBool>::default();
        let goes_on = || {
            let is_stopping = is_stopping.clone();
            move || !is_stopping.load(Ordering::Relaxed)
        };
        if config.index_memory > 0 {
            let (mut keeper, snapshot, goes_on) = (CardKeeper::new(store), snapshot.clone(), goes_on());
            let gives_way = Once::new();
            chores.push(Ticker::start("load cards", CardKeeper::INTERVAL, move || {
                gives_way.call_once(|| Priority::Lookups.adopt());
                let cards = snapshot.load().cards.clone();
                keeper.tend(cards, &goes_on)
            })?);
        }
        if config.tally_memory() > 0 {
            let (history, goes_on) = (history.clone(), goes_on());
            chores.push(Ticker::start("load tallies", CardKeeper::INTERVAL, move || {
                history.load_tallies(&goes_on)
            })?);
        }
        let log_visits = Arc::new(Semaphore::new(LOG_VISITS));
        let notifier = IncomingCallNotifier {
            snapshot,
            calls: CallsManager { contacts, blocklists, live, history, metrics, log_visits },
        };
        Ok(Telecom { _chores: chores, notifier, load_blocklists: Arc::new(load_blocklists), is_stopping })
    }

    /// Takes in a change to the blocklists now, which would happen by itself soon. It blocks.
    pub fn load_blocklists(&self) -> Result<()> {
        (self.load_blocklists)()
    }

    /// The time by which its calls go.
    pub fn now(&self) -> jiff::Timestamp {
        self.notifier.calls.live.time()
    }

    /// The call log.
    pub fn history(&self) -> &CallHistory {
        &self.notifier.calls.history
    }

    /// The outside directories, as they are set now.
    pub fn directories(&self) -> Directories {
        self.notifier.snapshot.load().directories().clone()
    }

    /// The id of the account with this name.
    pub fn account_id(&self, name: &str) -> Result<AccountId> {
        let callee = Callee { account: Some(name), ..Callee::default() };
        self.notifier.snapshot.load().line(callee).map(|line| line.account.id)
    }

    /// The mailbox of an account, if it has one.
    pub fn mailbox(&self, account: AccountId) -> Option<String> {
        let snapshot = self.notifier.snapshot.load();
        snapshot.line_by_id(account).map(|line| line.account.mailbox.clone()).filter(|it| !it.is_empty())
    }

    /// What the accounts make of a number at our own end of a call.
    pub fn extension(&self, number: &str) -> Extension {
        self.notifier.snapshot.load().extension(number)
    }

    /// The name of an account, unless it has been removed.
    pub fn account_name(&self, account: AccountId) -> Option<String> {
        self.notifier.snapshot.load().line_by_id(account).map(|line| line.account.name.clone())
    }

    /// An account with what it inherits, unless it has been removed.
    pub fn account(&self, account: AccountId) -> Option<Account> {
        self.notifier.snapshot.load().line_by_id(account).map(|line| line.account.clone())
    }

    /// The ids of all accounts.
    pub fn account_ids(&self) -> Vec<AccountId> {
        self.notifier.snapshot.load().account_ids()
    }

    /// Whom the books of a call's account would name for its number today. No directory is asked. It blocks.
    pub fn name_now(&self, reader: &Reader, call: &CallRecord) -> Result<Option<Named>> {
        let (snapshot, given) = (self.notifier.snapshot.load_full(), &call.presentation);
        let Some(line) = snapshot.line_by_id(call.account).filter(|_| !given.verification.has_failed())
        else {
            return Ok(None);
        };
        let dialling =
            given.region.map_or(line.account.dialling.clone(), |it| line.account.dialling.moved_to(it));
        let role = if call.direction == Direction::Outgoing { Role::Callee } else { Role::Caller };
        let number = dialling.read_text(&given.number, role);
        let in_cards = snapshot.cards.view(&line.books, usize::MAX).ok();
        let found = PhoneLookup::find(in_cards.as_ref().map_or(reader, |it| it as &dyn Hits), line, &number)?;
        Ok(found.named())
    }

    /// What it has in memory of the books.
    pub fn census(&self) -> Census {
        self.notifier.snapshot.load().cards.census()
    }

    /// The name of a book, or nothing if it has been removed.
    pub fn book_name(&self, book: BookId) -> String {
        self.notifier.snapshot.load().book_name(book).into()
    }

    /// The second stage, which answers the lookups that the first has begun.
    pub fn calls(&self) -> &CallsManager {
        &self.notifier.calls
    }

    /// The first stage, which takes calls.
    pub fn notifier(&self) -> &IncomingCallNotifier {
        &self.notifier
    }

    /// What it has counted, as OpenMetrics text, with the node's other levels: each a name, what it is, and its value.
    pub fn metrics(&self, others: &[(&str, &str, f64)]) -> String {
        let CallsManager { contacts, blocklists, live, metrics, .. } = &self.notifier.calls;
        let (in_progress, unsaved) = live.lock().counts();
        let (census, (listings, listing_bytes)) = (self.census(), blocklists.census());
        let own = [
            ("cards", "Cards of contacts in memory", census.cards as f64),
            ("card_bytes", "The memory that they take", census.bytes as f64),
            ("loading_books", "Books whose cards are not in memory yet", census.books(Lack::Loading) as f64),
            (
                "books_over_budget",
                "Books that do not fit into --index-memory",
                census.books(Lack::OverBudget) as f64,
            ),
            ("blocklist_entries", "Entries of blocklists in memory", listings as f64),
            ("blocklist_bytes", "The memory that they take", listing_bytes as f64),
            ("cache_entries", "Numbers in the cache", contacts.len() as f64),
            ("queue_length", "Queries that wait for a worker", contacts.sources.queries.len() as f64),
            ("live_calls", "Calls in progress, on all nodes", in_progress as f64),
            ("unsaved_calls", "Calls that wait for the call log", unsaved as f64),
            (
                "call_log_lag_seconds",
                "The time since the call log last had every call",
                self.history().lag().as_secs_f64(),
            ),
        ];
        metrics.text(&[&own, others].concat())
    }
}

impl Drop for Telecom {
    fn drop(&mut self) {
        self.is_stopping.store(true, Ordering::Relaxed);
        if let Err(error) = self.history().save() {
            tracing::error!(%error, "the last calls could not be saved");
        }
        if let Err(error) = self.directories().save() {
            tracing::error!(%error, "the directories' last answers could not be saved");
        }
    }
}
