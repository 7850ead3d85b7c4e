//! One run of a sync. It has a thread of its own, so everything here blocks.

use callerid_directory::Failure;
use callerid_model::{Origin, SyncJob, SyncKind, SyncOutcome, SyncResult};
use callerid_store::{Lease, Reader, Store, StoredSync, Transaction};
use tokio::runtime::Handle;
use tokio::time::{Instant, timeout_at};
use tokio_util::sync::CancellationToken;

use super::{RUN_LIMIT, carddav, mirror};
use crate::import;

pub(super) struct Run<'a> {
    pub(super) store: &'a Store,
    pub(super) job: SyncJob,
    pub(super) lease: Lease,
    pub(super) bookmark: String,
    pub(super) force: bool,
    pub(super) result: SyncResult,
    pub(super) stop: &'a CancellationToken,
    deadline: Instant,
}

/// Why a run ends early.
#[derive(Debug, thiserror::Error)]
pub(super) enum Error {
    #[error("it would delete {gone} of the {before} {what}; if that is right, run it with --force")]
    TooManyDeletions { gone: usize, before: usize, what: &'static str },
    #[error("the sync was changed or removed while it ran")]
    Superseded,
    #[error("the server is stopping")]
    Stopped,
    #[error("it took longer than the limit of {} minutes", RUN_LIMIT.as_secs() / 60)]
    TooLong,
    #[error("{0:#}")]
    File(anyhow::Error),
    #[error(transparent)]
    Remote(#[from] Failure),
    #[error(transparent)]
    Import(import::Error),
    #[error(transparent)]
    Store(#[from] callerid_store::Error),
}

impl<'a> Run<'a> {
    pub(super) fn new(
        store: &'a Store,
        stop: &'a CancellationToken,
        sync: StoredSync,
        lease: Lease,
        force: bool,
    ) -> Run<'a> {
        let (result, deadline) =
            (SyncResult { started: store.now(), ..SyncResult::default() }, Instant::now() + RUN_LIMIT);
        Run { store, job: sync.job, lease, bookmark: sync.bookmark, force, result, stop, deadline }
    }

    pub(super) fn perform(mut self) -> SyncResult {
        let ended = match self.job.kind {
            SyncKind::File => mirror::files(&mut self),
            SyncKind::Download => mirror::download(&mut self),
            SyncKind::Ldap => mirror::subtree(&mut self),
            SyncKind::CardDav => carddav::sync(&mut self),
        };
        let outcome = match &ended {
            Ok(()) if self.result.skipped > 0 => SyncOutcome::Partial,
            Ok(()) => SyncOutcome::Done,
            Err(Error::TooManyDeletions { .. }) => SyncOutcome::Held,
            Err(_) => SyncOutcome::Failed,
        };
        let error = ended.err().map(|it| it.to_string()).unwrap_or_default();
        SyncResult { outcome, error, ended: self.store.now(), ..self.result }
    }

    /// Waits for the other system, within the run's time.
    pub(super) fn wait<T>(&self, work: impl Future<Output = T>) -> Result<T, Error> {
        let waited = Handle::current()
            .block_on(self.stop.run_until_cancelled(async { timeout_at(self.deadline, work).await }));
        waited.ok_or(Error::Stopped)?.or(Err(Error::TooLong))
    }

    /// Writes, unless the sync is no longer this run's. What `work` counts, counts only if it is saved.
    pub(super) fn write(
        &mut self,
        work: impl FnOnce(&Transaction, &Run, &mut SyncResult) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut result = self.result.clone();
        self.store.write(|transaction| match transaction.has_lease(self.lease)? {
            true => work(transaction, self, &mut result),
            false => Err(Error::Superseded),
        })?;
        self.result = result;
        Ok(())
    }

    /// Where its numbers count as written.
    pub(super) fn origin(&self, reader: &Reader) -> Result<Origin, Error> {
        Ok(self.job.origin.completed_by(&reader.origin(None)?))
    }

    pub(super) fn guard(&self, gone: usize, before: usize, what: &'static str) -> Result<(), Error> {
        if self.force || !import::is_large_share(gone, before) {
            Ok(())
        } else {
            Err(Error::TooManyDeletions { gone, before, what })
        }
    }
}

impl From<import::Error> for Error {
    fn from(error: import::Error) -> Error {
        match error {
            import::Error::TooManyDeletions { gone, before, .. } => {
                Error::TooManyDeletions { gone, before, what: "contacts here" }
            }

            error => Error::Import(error),
        }
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Error {
        Error::Store(error.into())
    }
}
