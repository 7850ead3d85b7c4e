//! Clears what has been erased out of SQLite's write-ahead log.
//!
//! That cannot be done while anyone reads an older state, and no write can begin during an attempt. So attempts are short.
//! Every process learns of an erasure from the change log, and tries until it has seen one attempt succeed.

use std::sync::atomic::Ordering;
use std::thread;
use std::time::{Duration, Instant};

use crate::{Error, Result, Store};

/// How long one attempt waits for readers, and so the longest that it makes a write wait for them.
const ATTEMPT: Duration = Duration::from_millis(50);
/// The time between attempts. It is longer than SQLite's longest sleep, so that other processes' writes get their turn.
const PAUSE: Duration = Duration::from_millis(150);
/// How long whoever erased something waits, before leaving the rest to the followers.
const PATIENCE: Duration = Duration::from_secs(2);

impl Store {
    /// For whoever has just erased something.
    pub(crate) fn scrub_patiently(&self) {
        let deadline = Instant::now() + PATIENCE;
        loop {
            match self.scrub() {
                Ok(()) => return,
                Err(Error::Busy) if Instant::now() < deadline => thread::sleep(PAUSE),
                Err(error) => {
                    return tracing::warn!(
                        %error,
                        "what was erased stays in the write-ahead log until the reads that began earlier have ended"
                    );
                }
            }
        }
    }

    /// Makes one more attempt, if an erasure still waits for one.
    pub(crate) fn scrub_if_due(&self) -> Result<()> {
        match self.replicas.is_unscrubbed.load(Ordering::SeqCst).then(|| self.scrub()) {
            None | Some(Err(Error::Busy)) => Ok(()),
            Some(scrubbed) => scrubbed,
        }
    }

    fn scrub(&self) -> Result<()> {
        let writer = self.writer.try_lock_for(ATTEMPT).ok_or(Error::Busy)?;
        // Cleared first, so that an erasure that is learnt of meanwhile gets an attempt of its own.
        self.replicas.is_unscrubbed.store(false, Ordering::SeqCst);
        writer.sql.scrub(ATTEMPT).inspect_err(|_| self.replicas.is_unscrubbed.store(true, Ordering::SeqCst))
    }
}
