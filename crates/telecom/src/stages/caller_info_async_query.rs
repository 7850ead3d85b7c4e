//! Stage four: a bounded queue before a fixed pool of threads, each with a read connection of its own.

use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};
use std::{io, thread};

use callerid_model::{AccountId, Tally};
use callerid_number::Number;
use callerid_store::{CallReader, Cards, PartyKeys};
use crossbeam_channel::{Receiver, Sender};

use super::phone_lookup::{Index, OpenIndex, PhoneLookup};
use crate::caller_info::Found;
use crate::history::CallHistory;
use crate::metrics::Metrics;
use crate::priority::Priority;
use crate::snapshot::Line;

/// How long dropping the pool waits for its workers to close their connections.
const CLOSE_WAIT: Duration = Duration::from_secs(1);

/// Runs queries away from the threads that answer calls, so that a slow disk holds up none of those.
pub struct CallerInfoAsyncQuery {
    // Fields drop in order: closing the queue is what ends the workers.
    queue: Sender<Weak<dyn QueryListener>>,
    _workers: Workers,
    metrics: Arc<Metrics>,
}

/// Someone who wants a query's result. The queue holds it weakly: a query that nobody waits for is not run.
pub(crate) trait QueryListener: Send + Sync + 'static {
    /// Runs its query and takes the result, or else the reason why there is no worker for it.
    fn on_turn(&self, worker: Result<&mut Worker, Failure>);
}

pub(crate) type Outcome<T> = Result<T, Failure>;

/// Who has a number.
pub(crate) struct Query {
    pub(crate) cards: Cards,
    pub(crate) line: Arc<Line>,
    pub(crate) number: Number,
    /// Its result has to show every write from before this.
    pub(crate) asked: Instant,
}

/// Why the books were not read.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("the queue of lookups is full, so the server is overloaded or its disk has stalled")]
    Overloaded,
    #[error("the deadline came before the books answered")]
    Late,
    #[error("the database is down, so it is not waited for")]
    Down,
    #[error("the books could not be read; the server's log has the cause")]
    Failed,
}

impl CallerInfoAsyncQuery {
    pub(crate) fn new(
        workers: NonZeroUsize,
        capacity: NonZeroUsize,
        open: OpenIndex,
        history: Arc<CallHistory>,
        metrics: Arc<Metrics>,
    ) -> io::Result<Self> {
        let (queue, queries) = crossbeam_channel::bounded(capacity.get());
        let (alive, all_gone) = crossbeam_channel::bounded(0);
        for number in 0..workers.get() {
            let worker = Worker {
                open: open.clone(),
                index: None,
                history: history.clone(),
                log: None,
                failing: false,
                metrics: metrics.clone(),
                _alive: alive.clone(),
            };
            let queries = queries.clone();
            thread::Builder::new().name(format!("lookup-{number}")).spawn(|| worker.run(queries))?;
        }
        Ok(CallerInfoAsyncQuery { queue, _workers: Workers(all_gone), metrics })
    }

    pub(crate) fn len(&self) -> usize {
        self.queue.len()
    }

    /// Queues the listener's query, or tells it at once that the queue is full.
    pub(crate) fn start(&self, listener: &Arc<impl QueryListener>) {
        if self.queue.try_send(Arc::downgrade(listener) as Weak<_>).is_err() {
            self.metrics.turned_away.inc();
            listener.on_turn(Err(Failure::Overloaded));
        }
    }
}

/// Disconnects when the last worker has gone.
struct Workers(Receiver<()>);

impl Drop for Workers {
    fn drop(&mut self) {
        _ = self.0.recv_timeout(CLOSE_WAIT);
    }
}

/// A thread of the pool, with its connections.
pub(crate) struct Worker {
    open: OpenIndex,
    /// Opened on first use, and again after any failure.
    index: Option<Box<dyn Index>>,
    history: Arc<CallHistory>,
    log: Option<CallReader>,
    /// So that a broken store is logged once, and not once for each call.
    failing: bool,
    metrics: Arc<Metrics>,
    _alive: Sender<()>,
}

impl Worker {
    fn run(mut self, queries: Receiver<Weak<dyn QueryListener>>) {
        Priority::Lookups.adopt();
        while let Some(listener) = self.next(&queries) {
            listener.upgrade().inspect(|listener| listener.on_turn(Ok(&mut self)));
        }
    }

    pub(crate) fn find(&mut self, query: &Query) -> Outcome<Found> {
        let result = match panic::catch_unwind(AssertUnwindSafe(|| self.try_find(query))) {
            Ok(result) => result.map_err(|error| error.to_string()),
            Err(_) => Err("the lookup panicked".into()),
        };
        match (&result, std::mem::replace(&mut self.failing, result.is_err())) {
            (Err(error), false) => tracing::error!(%error, "cannot read the books; answers are incomplete"),
            (Ok(_), true) => tracing::info!("the books can be read again"),
            _ => {}
        }
        self.metrics.failed_queries.inc_by(self.failing.into());
        result.map_err(|_| Failure::Failed)
    }

    /// A broken call log must not cost a caller the name. The chores that keep the log report it.
    pub(crate) fn count(&mut self, account: AccountId, party: &PartyKeys, asked: Instant) -> Outcome<Tally> {
        self.history.read_tally(&mut self.log, (account, party), asked).map_err(|_| Failure::Failed)
    }

    /// Queries that were waiting together share their transactions, and none stays open while the queue is empty.
    fn next<T>(&self, queries: &Receiver<T>) -> Option<T> {
        queries.try_recv().ok().or_else(|| {
            self.release();
            queries.recv().ok()
        })
    }

    fn release(&self) {
        self.index.iter().for_each(|index| index.reader().end_shared_transaction());
        self.log.iter().for_each(CallReader::end_shared_transaction);
    }

    fn try_find(&mut self, Query { cards, line, number, asked }: &Query) -> callerid_store::Result<Found> {
        // A crowd is too much work for a thread that answers calls, but needs no database either.
        if let Ok(cards) = cards.view(&line.books, usize::MAX) {
            return PhoneLookup::find(&cards, line, number);
        }
        let index = match self.index.take() {
            Some(index) => index,
            None => {
                self.release();
                (self.open)()?
            }
        };
        index.reader().share_transaction(*asked)?;
        let found = PhoneLookup::find(&*index, line, number)?;
        self.index = Some(index);
        Ok(found)
    }
}
