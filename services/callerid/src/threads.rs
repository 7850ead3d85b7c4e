//! The threads for work that blocks. There are only so many, since each has a stack, and none takes the processor from calls.

use std::sync::Arc;
use std::thread;
use std::time::Duration;

use callerid_telecom::Priority;
use tokio::runtime::Handle;
use tokio::sync::Semaphore;

use crate::refusal::{Kind, Refusal};

/// Requests that read at a time, and those that write.
const THREADS: usize = 16;
/// How long another waits for its turn.
const TURN_WAIT: Duration = Duration::from_secs(30);

/// Reads have threads of their own, so that writes which queue behind an import cannot take them all.
#[derive(Clone, Default)]
pub(crate) struct Threads {
    pub(crate) reading: Lane,
    pub(crate) writing: Lane,
}

#[derive(Clone)]
pub(crate) struct Lane(Arc<Semaphore>);

impl Default for Lane {
    fn default() -> Lane {
        Lane(Arc::new(Semaphore::new(THREADS)))
    }
}

impl Lane {
    pub(crate) async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Refusal> {
        let Ok(Ok(turn)) = tokio::time::timeout(TURN_WAIT, self.0.clone().acquire_owned()).await else {
            let message =
                format!("{THREADS} other requests have held the database for {TURN_WAIT:?}; try again later");
            return Err(Refusal::new(Kind::Unavailable, "DATABASE_BUSY", message));
        };
        let work = move || (work(), turn).0;
        tokio::task::spawn_blocking(work).await.unwrap_or_else(|_| Err(Refusal::panicked()))
    }
}

/// Runs work in bulk at a low priority. That takes a thread of its own, since one of the pool's could not take its priority back. This blocks.
pub(crate) fn in_background<T: Send>(work: impl FnOnce() -> Result<T, Refusal> + Send) -> Result<T, Refusal> {
    let runtime = Handle::current();
    thread::scope(|scope| {
        let work = || {
            let _context = runtime.enter();
            Priority::Bulk.adopt();
            work()
        };
        let thread = thread::Builder::new()
            .name("bulk".into())
            .spawn_scoped(scope, work)
            .map_err(callerid_store::Error::from)?;
        thread.join().unwrap_or_else(|_| Err(Refusal::panicked()))
    })
}

/// Runs a job's short piece of work on the database. Jobs are few, so they take no turns.
pub(crate) async fn blocking<S: Send + Sync + 'static, T: Send + 'static>(
    subject: &Arc<S>,
    work: impl FnOnce(&S) -> callerid_store::Result<T> + Send + 'static,
) -> Result<T, Refusal> {
    let subject = subject.clone();
    Ok(tokio::task::spawn_blocking(move || work(&subject)).await.map_err(|_| Refusal::panicked())??)
}
