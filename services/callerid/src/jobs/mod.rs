//! The one job runner. It runs jobs when they are due and on demand, under a lease in the database, so that no two
//! processes run one at once.

mod blocklists;
mod monitors;
mod notices;
mod standing;
mod syncs;
mod tidying;

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Weak};
use std::time::Duration;

use callerid_model::Schedule;
use callerid_store::{JobTable, Lease, Reader, Store, Transaction};
use jiff::Timestamp;
use parking_lot::Mutex;
use serde::Serialize;
use tokio::sync::Semaphore;
use tokio::task::JoinSet;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

pub(crate) use self::blocklists::Blocklists;
pub(crate) use self::monitors::Monitors;
pub(crate) use self::notices::Notices;
pub(crate) use self::syncs::Syncs;
pub(crate) use self::tidying::keep_tidy;
use crate::refusal::{Kind, Refusal};
use crate::threads::blocking;

/// How often to look for a job that is due, or for the end of another run.
const POLL_INTERVAL: Duration = Duration::from_millis(500);

/// The longest wait for a run on demand to begin.
const START_LIMIT: Duration = Duration::from_hours(1);

/// A kind of job.
pub(crate) trait Jobs: Clone + Send + Sync + 'static {
    /// As the command line has it.
    const NOUN: &str;
    const TABLE: JobTable;
    /// The runs in one process at a time.
    const RUNS: usize;
    /// How long a lease lasts, and so how long the job of a process that was killed stays idle. It is renewed meanwhile.
    const LEASE: Duration;
    type Job: Send;
    /// What is kept of the last run.
    type Result: Serialize + Clone + Send;

    /// Reads a job, in the transaction that takes its lease.
    fn read(reader: &Reader, name: &str) -> callerid_store::Result<(Self::Job, Schedule)>;

    fn run(&self, job: Self::Job, turn: Turn) -> impl Future<Output = Ended<Self>> + Send;
}

/// What one run works with.
pub(crate) struct Turn {
    store: Arc<Store>,
    lease: Lease,
    /// Whether someone has asked it to go past its safeguards.
    force: bool,
    stop: CancellationToken,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Outcome {
    Done,
    /// Running it again sooner would not help.
    NeedsAttention,
    Failed,
    /// It failed, and the other system has asked to be left alone until then.
    Paused(Timestamp),
}

#[derive(Clone)]
pub(crate) struct Runner<J> {
    jobs: J,
    store: Arc<Store>,
    places: Arc<Semaphore>,
    /// Each is kept alive by its run.
    leases: Arc<Mutex<Vec<Weak<Lease>>>>,
    failures: Arc<AtomicU64>,
    stop: CancellationToken,
}

/// A run's result, and how that counts.
type Ended<J> = Result<(<J as Jobs>::Result, Outcome), Refusal>;

impl<J: Jobs> Runner<J> {
    pub(crate) fn new(jobs: J, store: Arc<Store>, stop: CancellationToken) -> Runner<J> {
        let places = Arc::new(Semaphore::new(J::RUNS));
        Runner { jobs, store, places, leases: Arc::default(), failures: Arc::default(), stop }
    }

    /// How many runs in this process have failed, or need attention.
    pub(crate) fn failures(&self) -> u64 {
        self.failures.load(Ordering::Relaxed)
    }

    /// Runs each job that falls due, until the stop.
    pub(crate) async fn keep_schedule(self) {
        let mut runs = JoinSet::new();
        while self.stop.run_until_cancelled(sleep(POLL_INTERVAL)).await.is_some() {
            while runs.try_join_next().is_some() {}
            // One place stays free for a run on demand.
            while runs.len() + 1 < J::RUNS
                && let Ok(Some(name)) =
                    blocking(&self.store, |it| it.read(|reader| reader.due_job(J::TABLE, it.now()))).await
                && let Ok(Some(run)) = self.start(name.clone(), self.store.now(), false).await
            {
                runs.spawn(async move {
                    // What went wrong may quote a contact, so the log only points to it.
                    if !run.await.is_ok_and(|(_, outcome)| outcome == Outcome::Done) {
                        tracing::warn!(name, "a {0} needs attention; see `callerid {0} show`", J::NOUN);
                    }
                });
            }
        }
        runs.join_all().await;
    }

    /// Runs a job as soon as no other run holds it.
    pub(crate) async fn run(&self, name: String, force: bool) -> Result<J::Result, Refusal> {
        let start = async {
            loop {
                match self.start(name.clone(), Timestamp::MAX, force).await? {
                    Some(run) => return Ok::<_, Refusal>(run),
                    None => sleep(POLL_INTERVAL).await,
                }
            }
        };
        let busy = || {
            let message = format!("the {} could not begin; other runs are under way", J::NOUN);
            Refusal::new(Kind::Unavailable, &format!("{}_BUSY", J::NOUN.to_uppercase()), message)
        };
        let run = self.stop.run_until_cancelled(tokio::time::timeout(START_LIMIT, start)).await;
        Ok(run.and_then(Result::ok).ok_or_else(busy)??.await?.0)
    }

    /// Starts a run, unless the job is not due by then or has to wait. It ends by itself, whether or not it is awaited.
    async fn start(
        &self,
        name: String,
        due_by: Timestamp,
        force: bool,
    ) -> Result<Option<impl Future<Output = Ended<J>> + use<J>>, Refusal> {
        let Ok(place) = self.places.clone().try_acquire_owned() else { return Ok(None) };
        let own = self.own_leases();
        let take = move |transaction: &Transaction| {
            let (job, until) = (J::read(transaction, &name)?, transaction.now + J::LEASE);
            // After a suspend or a step of the clock they have run out, although their runs go on.
            own.iter().try_for_each(|lease| transaction.renew_lease(*lease, until))?;
            Ok(transaction.take_lease(J::TABLE, &name, due_by, until)?.map(|lease| (job, lease)))
        };
        let Some(((job, schedule), lease)) = blocking(&self.store, |it| it.write(take)).await? else {
            return Ok(None);
        };
        let (runner, held) = (self.clone(), Arc::new(lease));
        self.leases.lock().push(Arc::downgrade(&held));
        let run = tokio::spawn(async move {
            let _kept = (place, held);
            tokio::select! {
                ended = runner.perform(job, schedule, lease, force) => ended,
                never = runner.renew(lease) => never,
            }
        });
        Ok(Some(async { run.await.unwrap_or_else(|_| Err(Refusal::panicked())) }))
    }

    /// Those of the runs that go on in this process.
    fn own_leases(&self) -> Vec<Lease> {
        let mut leases = self.leases.lock();
        leases.retain(|it| it.strong_count() > 0);
        leases.iter().filter_map(|it| it.upgrade().as_deref().copied()).collect()
    }

    async fn perform(&self, job: J::Job, schedule: Schedule, lease: Lease, force: bool) -> Ended<J> {
        let turn = Turn { store: self.store.clone(), lease, force, stop: self.stop.clone() };
        let (result, outcome) = self.jobs.run(job, turn).await?;
        self.failures.fetch_add((outcome != Outcome::Done).into(), Ordering::Relaxed);
        // One that the stop has cut short goes on when the server is back.
        let due = match outcome {
            Outcome::Paused(until) => schedule.next(self.store.now(), true).max(until),
            _ if self.stop.is_cancelled() => schedule.first(),
            _ => schedule.next(self.store.now(), outcome == Outcome::Failed),
        };
        let kept = result.clone();
        blocking(&self.store, move |it| it.write(|transaction| transaction.release_lease(lease, &kept, due)))
            .await?;
        Ok((result, outcome))
    }

    /// Renews a lease for ever.
    async fn renew<T>(&self, lease: Lease) -> T {
        loop {
            sleep(J::LEASE / 5).await;
            _ = blocking(&self.store, move |it| {
                it.write(|transaction| transaction.renew_lease(lease, transaction.now + J::LEASE))
            })
            .await;
        }
    }
}
