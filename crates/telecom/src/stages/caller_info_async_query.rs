//! Stage four: a bounded queue before a fixed pool of threads, each with a read connection of its own.

use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Weak};
use std::time::Duration;
use std::{io, thread};

use callerid_store::CallReader;
use crossbeam_channel::{Receiver, Sender};

use super::phone_lookup::{OpenIndex, PhoneLookup, Query};
use crate::caller_info::Found;
use crate::history::CallHistory;
use crate::metrics::Metrics;
use crate::priority::Priority;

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
    fn query(&self) -> &Query;
    fn on_query_complete(&self, outcome: Outcome);
}

pub(crate) type Outcome = Result<Arc<Found>, Failure>;

/// Why the books were not read.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error("the queue of lookups is full, so the server is overloaded or its disk has stalled")]
    Overloaded,
    #[error("the deadline came before the books answered")]
    Late,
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
                lookup: None,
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
            listener.on_query_complete(Err(Failure::Overloaded));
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

struct Worker {
    open: OpenIndex,
    /// Opened on first use, and again after any failure.
    lookup: Option<PhoneLookup>,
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
            let Some(listener) = listener.upgrade() else { continue };
            let result = match panic::catch_unwind(AssertUnwindSafe(|| self.find(listener.query()))) {
                Ok(result) => result.map_err(|error| error.to_string()),
                Err(_) => Err("the lookup panicked".into()),
            };
            match (&result, std::mem::replace(&mut self.failing, result.is_err())) {
                (Err(error), false) => {
                    tracing::error!(%error, "cannot read the books; answers are incomplete")
                }
                (Ok(_), true) => tracing::info!("the books can be read again"),
                _ => {}
            }
            self.metrics.failed_queries.inc_by(self.failing.into());
            listener.on_query_complete(result.map(Arc::new).map_err(|_| Failure::Failed));
        }
    }

    /// Queries that were waiting together share their transactions, and none stays open while the queue is empty.
    fn next<T>(&self, queries: &Receiver<T>) -> Option<T> {
        queries.try_recv().ok().or_else(|| {
            self.release();
            queries.recv().ok()
        })
    }

    fn release(&self) {
        self.lookup.iter().for_each(PhoneLookup::release);
        self.log.iter().for_each(CallReader::end_shared_transaction);
    }

    fn find(&mut self, query: &Query) -> callerid_store::Result<Found> {
        let lookup = match self.lookup.take() {
            Some(lookup) => lookup,
            None => {
                self.release();
                PhoneLookup::new((self.open)()?)
            }
        };
        let (found, party) = lookup.find(query)?;
        self.lookup = Some(lookup);
        // A broken call log must not cost a caller the name. The chores that keep the log report it.
        let earlier = self
            .history
            .earlier(&mut self.log, query.line.account.id, &party, (query.tick, query.asked))
            .ok();
        Ok(Found { earlier, ..found })
    }
}
