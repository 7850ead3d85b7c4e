//! Syncs as jobs.

use callerid_contacts::import::RecordReader;
use callerid_contacts::sync::{self, Terms};
use callerid_model::{Schedule, SyncOutcome, SyncResult};
use callerid_store::{JobTable, Reader, Result, StoredSync};

use super::{Jobs, Outcome, Turn};

#[derive(Clone)]
pub(crate) struct Syncs {
    pub(crate) read_records: RecordReader,
}

impl Jobs for Syncs {
    const NOUN: &str = "sync";
    const TABLE: JobTable = JobTable::SYNCS;
    type Job = StoredSync;
    type Result = SyncResult;

    fn read(reader: &Reader, name: &str) -> Result<(StoredSync, Schedule)> {
        let sync = reader.sync(name)?;
        let schedule = Schedule(sync.job.interval);
        Ok((sync, schedule))
    }

    fn run(&self, sync: StoredSync, Turn { store, lease, force, stop }: Turn) -> (SyncResult, Outcome) {
        let result = sync::run(store, sync, Terms { lease, force, stop, read_records: self.read_records });
        let outcome = match result.outcome {
            SyncOutcome::Done => Outcome::Done,
            SyncOutcome::Partial | SyncOutcome::Held => Outcome::NeedsAttention,
            SyncOutcome::Failed => Outcome::Failed,
        };
        (result, outcome)
    }
}
