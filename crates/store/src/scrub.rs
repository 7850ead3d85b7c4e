//! Clears what has been erased out of SQLite's files: first out of the index of lexemes, and then out of the write-ahead log.
//!
//! The second cannot be done while anyone reads an older state, and no write can begin during an attempt. So attempts are short.
//! Every process learns of an erasure from the change log, and tries until it has seen one attempt succeed.

use std::sync::atomic::Ordering;
use std::thread;
use std::time::{Duration, Instant};

use crate::{Error, Result, Store};

/// How long one attempt waits for readers, and so the longest that it makes a write wait for them.
const ATTEMPT: Duration = Duration::from_millis(50);
/// The time between attempts, in which writes get their turn.
const PAUSE: Duration = Duration::from_millis(150);
/// How long whoever erased something waits, before leaving the rest to the followers.
const PATIENCE: Duration = Duration::from_secs(2);

impl Store {
    /// For whoever has just erased something. What this cannot do, a server does later.
    pub(crate) fn clear_traces(&self, goes_on: &dyn Fn() -> bool) {
        // What a dead import has staged may be a copy of it, which nobody could find to erase.
        if let Err(error) = self.finish_imports(goes_on).and_then(|()| self.merge_traces(goes_on)) {
            tracing::warn!(%error, "traces of what was erased may stay in the database for now");
        }
        self.scrub_patiently();
    }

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
