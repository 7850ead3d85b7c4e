//! One run of a sync. It has a thread of its own, so everything here blocks.

use std::path::PathBuf;
use std::time::Duration;

use callerid_directory::remote::AccessToken;
use callerid_directory::{Failure, oauth};
use callerid_model::{Grant, Origin, SyncJob, SyncOutcome, SyncResult};
use callerid_store::{Lease, Reader, Store, StoredSync, Transaction};
use jiff::{SignedDuration, Timestamp};
use tokio::runtime::Handle;
use tokio::time::{Instant, timeout_at};
use tokio_util::sync::CancellationToken;

use crate::import::{self, RecordReader};

/// The longest run.
const RUN_LIMIT: Duration = Duration::from_hours(1);

/// How long changes are followed before all is listed again. Servers lose changes without saying so: Nextcloud takes a
/// token that is older than those it has kept.
const LISTING_INTERVAL: SignedDuration = SignedDuration::from_hours(24);

/// What a run is given beside its sync.
pub struct Terms<'a> {
    /// It writes only while it has this.
    pub lease: Lease,
    /// Whether it may delete much of a book.
    pub force: bool,
    /// Ends it early.
    pub stop: &'a CancellationToken,
    /// As for any import.
    pub read_records: RecordReader,
}

pub(super) struct Run<'a> {
    pub(super) store: &'a Store,
    pub(super) job: SyncJob,
    pub(super) lease: Lease,
    pub(super) bookmark: String,
    /// Those of the run before.
    last_warnings: Vec<String>,
    pub(super) force: bool,
    pub(super) result: SyncResult,
    pub(super) stop: &'a CancellationToken,
    pub(super) read_records: RecordReader,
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
    #[error("{} is not an ordinary file", .0.display())]
    NoFile(PathBuf),
    #[error("{} changed while it was being read", .0.display())]
    HalfWritten(PathBuf),
    #[error(transparent)]
    Remote(#[from] Failure),
    #[error(transparent)]
    Import(crate::error::Error),
    #[error(transparent)]
    Store(#[from] callerid_store::Error),
}

impl<'a> Run<'a> {
    pub(super) fn new(
        store: &'a Store,
        sync: StoredSync,
        Terms { lease, force, stop, read_records }: Terms<'a>,
    ) -> Run<'a> {
        let (result, deadline) =
            (SyncResult { started: store.now(), ..SyncResult::default() }, Instant::now() + RUN_LIMIT);
        Run {
            store,
            job: sync.job,
            lease,
            bookmark: sync.bookmark,
            last_warnings: sync.result.map(|it| it.warnings).unwrap_or_default(),
            force,
            result,
            stop,
            read_records,
            deadline,
        }
    }

    pub(super) fn result(self, ended: Result<(), Error>) -> SyncResult {
        let outcome = match &ended {
            Ok(()) if self.result.skipped > 0 => SyncOutcome::Partial,
            Ok(()) => SyncOutcome::Done,
            Err(Error::TooManyDeletions { .. }) => SyncOutcome::Held,
            Err(_) => SyncOutcome::Failed,
        };
        let paused_until = match &ended {
            Err(Error::Remote(Failure { pause: Some(pause), .. })) => Some(self.store.now() + *pause),
            _ => None,
        };
        let mut error = ended.err().map(|it| it.to_string()).unwrap_or_default();
        error.extend(paused_until.map(|time| format!("; it asks to be left alone until {time:.0}")));
        SyncResult { outcome, error, paused_until, ended: self.store.now(), ..self.result }
    }

    /// Waits for the other system, within the run's time.
    pub(super) fn wait<T>(&self, work: impl Future<Output = T>) -> Result<T, Error> {
        let waited = Handle::current()
            .block_on(self.stop.run_until_cancelled(async { timeout_at(self.deadline, work).await }));
        waited.ok_or(Error::Stopped)?.or(Err(Error::TooLong))
    }

    /// Ends with nothing to do.
    pub(super) fn find_unchanged(&mut self) {
        (self.result.source_unchanged, self.result.warnings) = (true, self.last_warnings.clone());
    }

    /// Whether it is enough to ask what has changed, if all was last listed then.
    pub(super) fn may_resume(&self, listed: Timestamp) -> bool {
        !self.force && self.store.now().duration_since(listed).abs() < LISTING_INTERVAL
    }

    /// A token for the source, if that takes OAuth. Nothing cuts this short, or a rotated refresh token could be lost.
    pub(super) fn access_token(&self) -> Result<Option<AccessToken>, Error> {
        if self.job.oauth.token_url.is_empty() {
            return Ok(None);
        }
        let name = &self.job.name;
        let used = self.store.read(|reader| match reader.has_lease(self.lease)? {
            true => Ok(reader.grant(name)?.refresh_token),
            false => Err(Error::Superseded),
        })?;
        let tokens = Handle::current().block_on(oauth::obtain(&self.job, &used))?;
        if let Some(refresh_token) = tokens.refresh.filter(|new| !used.is_empty() && *new != used) {
            // Even without the lease, since the old one is void. But someone may have signed in meanwhile.
            self.store.write(|transaction| match transaction.grant(name)? {
                grant if grant.refresh_token == used => {
                    transaction.put_grant(name, &Grant { refresh_token, ..grant })
                }
                _ => Ok(()),
            })?;
        }
        Ok(Some(tokens.access))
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
        let book = reader.books()?.into_iter().find(|book| book.id == self.job.book).unwrap_or_default();
        Ok(import::origin_in(reader, &book, &self.job.origin, &reader.origin(None)?)?)
    }

    pub(super) fn guard(&self, gone: usize, before: usize, what: &'static str) -> Result<(), Error> {
        if self.force || !import::is_large_share(gone, before) {
            Ok(())
        } else {
            Err(Error::TooManyDeletions { gone, before, what })
        }
    }
}

impl From<crate::error::Error> for Error {
    fn from(error: crate::error::Error) -> Error {
        match error {
            crate::error::Error::TooManyDeletions { gone, before, .. } => {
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
