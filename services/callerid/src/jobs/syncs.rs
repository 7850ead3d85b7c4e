//! Syncs as jobs.

use std::time::Duration;

use callerid_contacts::import::RecordReader;
use callerid_contacts::sync::{self, Terms};
use callerid_model::{Schedule, SyncOutcome, SyncResult};
use callerid_store::{JobTable, Reader, Result, StoredSync};

use super::{Ended, Jobs, Outcome, Turn};
use crate::refusal::Refusal;
use crate::threads::in_background;

#[derive(Clone)]
pub(crate) struct Syncs {
    pub(crate) read_records: RecordReader,
}

impl Jobs for Syncs {
    const NOUN: &str = "sync";
    const TABLE: JobTable = JobTable::SYNCS;
    const RUNS: usize = 4;
    const LEASE: Duration = Duration::from_secs(45);
    type Job = StoredSync;
    type Result = SyncResult;

    fn read(reader: &Reader, name: &str) -> Result<(StoredSync, Schedule)> {
        let sync = reader.sync(name)?;
        let schedule = Schedule(sync.job.interval);
        Ok((sync, schedule))
    }

    async fn run(&self, sync: StoredSync, Turn { store, lease, force, stop }: Turn) -> Ended<Syncs> {
        let read_records = self.read_records;
        let work = move || {
            in_background(|| Ok(sync::run(&store, sync, Terms { lease, force, stop: &stop, read_records })))
        };
        let result = tokio::task::spawn_blocking(work).await.unwrap_or_else(|_| Err(Refusal::panicked()))?;
        let outcome = match result.outcome {
            SyncOutcome::Done => Outcome::Done,
            SyncOutcome::Partial | SyncOutcome::Held => Outcome::NeedsAttention,
            SyncOutcome::Failed => result.paused_until.map_or(Outcome::Failed, Outcome::Paused),
        };
        Ok((result, outcome))
    }
}
