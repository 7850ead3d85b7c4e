//! Runs syncs, when they are due and on demand. The database says who runs one, so no two processes do at once.

mod carddav;
mod mirror;
mod run;

use std::sync::Arc;
use std::time::Duration;

use callerid_model::{SyncOutcome, SyncResult};
use callerid_store::{Lease, Store, StoredSync, Transaction};
use jiff::Timestamp;
use tokio::sync::Semaphore;
use tokio::task::JoinSet;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use self::run::Run;
use crate::refusal::{Kind, Refusal};
use crate::threads::in_background;

/// The runs of one process at a time.
const RUNS: usize = 4;
/// How often to look for a sync that is due, or for the end of another run.
const POLL_INTERVAL: Duration = Duration::from_millis(500);
/// How long a lease lasts, and so how long the sync of a process that was killed stays idle. It is renewed meanwhile.
const LEASE: Duration = Duration::from_secs(45);
/// The longest run, and the longest wait for one to begin.
const RUN_LIMIT: Duration = Duration::from_hours(1);

#[derive(Clone)]
pub(crate) struct Syncs {
    store: Arc<Store>,
    places: Arc<Semaphore>,
    stop: CancellationToken,
}

impl Syncs {
    pub(crate) fn new(store: Arc<Store>, stop: CancellationToken) -> Syncs {
        Syncs { store, places: Arc::new(Semaphore::new(RUNS)), stop }
    }

    /// Runs each sync that falls due, until the stop.
    pub(crate) async fn keep_schedule(self) {
        let mut runs = JoinSet::new();
        while self.stop.run_until_cancelled(sleep(POLL_INTERVAL)).await.is_some() {
            while runs.try_join_next().is_some() {}
            // One place stays free for a run on demand.
            while runs.len() + 1 < RUNS
                && let Ok(Some(name)) = self.blocking(|it| it.read(|reader| reader.due_sync(it.now()))).await
                && let Ok(Some(run)) = self.start(name.clone(), false, |sync, now| sync.due <= now).await
            {
                runs.spawn(async move {
                    // What went wrong may quote a contact, so the log only points to it.
                    if !run.await.is_ok_and(|result| result.outcome == SyncOutcome::Done) {
                        tracing::warn!(sync = name, "a sync needs attention; see `callerid sync show`");
                    }
                });
            }
        }
        runs.join_all().await;
    }

    /// Runs a sync as soon as no other run holds it.
    pub(crate) async fn run(&self, name: String, force: bool) -> Result<SyncResult, Refusal> {
        let start = async {
            loop {
                match self.start(name.clone(), force, |_, _| true).await? {
                    Some(run) => return Ok::<_, Refusal>(run),
                    None => sleep(POLL_INTERVAL).await,
                }
            }
        };
        let busy = || {
            Refusal::new(Kind::Unavailable, "SYNC_BUSY", "the sync could not begin; other runs are under way")
        };
        let run = self.stop.run_until_cancelled(tokio::time::timeout(RUN_LIMIT, start)).await;
        run.and_then(Result::ok).ok_or_else(busy)??.await
    }

    /// Starts a run, unless it is not wanted or has to wait. It ends by itself, whether or not it is awaited.
    async fn start(
        &self,
        name: String,
        force: bool,
        is_wanted: fn(&StoredSync, Timestamp) -> bool,
    ) -> Result<Option<impl Future<Output = Result<SyncResult, Refusal>> + use<>>, Refusal> {
        let Ok(place) = self.places.clone().try_acquire_owned() else { return Ok(None) };
        let take = move |transaction: &Transaction| {
            let sync = Some(transaction.sync(&name)?).filter(|sync| is_wanted(sync, transaction.now));
            let lease =
                sync.as_ref().map(|sync| transaction.take_sync(sync, transaction.now + LEASE)).transpose()?;
            Ok(sync.zip(lease.flatten()))
        };
        let Some((sync, lease)) = self.blocking(|it| it.write(take)).await? else { return Ok(None) };
        let syncs = self.clone();
        let run = tokio::spawn(async move {
            let _place = place;
            tokio::select! {
                result = syncs.perform(sync, lease, force) => result,
                never = syncs.keep(lease) => never,
            }
        });
        Ok(Some(async { run.await.unwrap_or_else(|_| Err(Refusal::panicked())) }))
    }

    async fn perform(&self, sync: StoredSync, lease: Lease, force: bool) -> Result<SyncResult, Refusal> {
        let (store, stop, job) = (self.store.clone(), self.stop.clone(), sync.job.clone());
        let work = move || in_background(|| Ok(Run::new(&store, &stop, sync, lease, force).perform()));
        let result = tokio::task::spawn_blocking(work).await.unwrap_or_else(|_| Err(Refusal::panicked()))?;

        // One that the stop has cut short goes on when the server is back.
        let (kept, due) = (result.clone(), job.due(Some(&result).filter(|_| !self.stop.is_cancelled())));
        self.blocking(move |it| it.write(|transaction| transaction.release_sync(lease, &kept, due))).await?;
        Ok(result)
    }

    /// Renews a lease for ever. While the run's own import has the write lock, nobody can take it over either.
    async fn keep<T>(&self, lease: Lease) -> T {
        loop {
            sleep(LEASE / 5).await;
            _ = self
                .blocking(move |it| {
                    it.write(|transaction| transaction.keep_sync(lease, transaction.now + LEASE))
                })
                .await;
        }
    }

    async fn blocking<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Store) -> callerid_store::Result<T> + Send + 'static,
    ) -> Result<T, Refusal> {
        let store = self.store.clone();
        Ok(tokio::task::spawn_blocking(move || work(&store)).await.map_err(|_| Refusal::panicked())??)
    }
}
