//! Blocklists as jobs.

use std::sync::Arc;
use std::time::Duration;

use callerid_model::{BlocklistPreset, BlocklistResult, Schedule, SyncOutcome};
use callerid_store::{JobTable, Reader, Result, StoredBlocklist};

use super::{Ended, Jobs, Outcome, Turn};
use crate::blocklists::{Run, refresh};
use crate::node::Node;
use crate::refusal::Refusal;
use crate::threads::in_background;

/// PhoneBlock asks its users to come at random times, so each wait is up to this much longer.
const SPREAD: Duration = Duration::from_hours(3);

#[derive(Clone)]
pub(crate) struct Blocklists {
    node: Arc<Node>,
}

impl Blocklists {
    pub(crate) fn new(node: Arc<Node>) -> Blocklists {
        Blocklists { node }
    }
}

impl Jobs for Blocklists {
    const NOUN: &str = "blocklist";
    const TABLE: JobTable = JobTable::BLOCKLISTS;
    const RUNS: usize = 2;
    const LEASE: Duration = Duration::from_secs(45);
    type Job = StoredBlocklist;
    type Result = BlocklistResult;

    fn read(reader: &Reader, name: &str) -> Result<(StoredBlocklist, Schedule)> {
        let stored = reader.blocklist(name)?;
        let is_spread = is_rationed(&stored) && !stored.list.interval.is_zero();
        let schedule =
            Schedule(stored.list.interval + SPREAD.mul_f64(if is_spread { fastrand::f64() } else { 0.0 }));
        Ok((stored, schedule))
    }

    async fn run(
        &self,
        stored: StoredBlocklist,
        Turn { store, lease, force, stop }: Turn,
    ) -> Ended<Blocklists> {
        let (node, is_rationed) = (self.node.clone(), is_rationed(&stored));
        let work = move || {
            let result = in_background(|| Ok(refresh(Run::new(&store, stored, lease, force, &stop))));
            // The chore that does the same reports a failure.
            _ = node.telecom.load_blocklists();
            result
        };
        let result = tokio::task::spawn_blocking(work).await.unwrap_or_else(|_| Err(Refusal::panicked()))?;
        let outcome = match result.outcome {
            SyncOutcome::Done | SyncOutcome::Partial => Outcome::Done,
            SyncOutcome::Failed if !is_rationed => Outcome::Failed,
            SyncOutcome::Failed | SyncOutcome::Held => Outcome::NeedsAttention,
        };
        Ok((result, outcome))
    }
}

fn is_rationed(stored: &StoredBlocklist) -> bool {
    stored.list.preset == Some(BlocklistPreset::Phoneblock)
}
