//! Counts each account's unseen missed calls, once for all who watch them and only while any do.

use std::sync::Arc;
use std::time::Instant;

use callerid_model::AccountId;
use callerid_store::{CallReader, Result, Sequence};
use foldhash::HashMap;
use parking_lot::Mutex;
use tokio::sync::watch;

/// A count rests for so many times as long as it took, so that a long log cannot keep the follower busy.
const REST: u32 = 10;

/// The counts of the accounts that have any, as they change. There are none until they have been made.
pub type UnseenCounts = watch::Receiver<Option<Arc<HashMap<AccountId, u64>>>>;

#[derive(Default)]
pub(super) struct Unseen {
    counts: watch::Sender<Option<Arc<HashMap<AccountId, u64>>>>,
    /// The write that they are true of, and when they may be made again.
    counted: Mutex<Option<(Sequence, Instant)>>,
}

impl Unseen {
    pub(super) fn subscribe(&self) -> UnseenCounts {
        self.counts.subscribe()
    }

    /// Counts again if the log has changed.
    pub(super) fn follow(&self, reader: &CallReader, latest: Sequence) -> Result<()> {
        let (mut counted, began) = (self.counted.lock(), Instant::now());
        if self.counts.is_closed() {
            *counted = None;
            self.counts.send_if_modified(|counts| counts.take().is_some());
        } else if counted.is_none_or(|(sequence, due)| sequence != latest && due <= began) {
            let new = Some(Arc::new(HashMap::from_iter(reader.count_unseen()?)));
            self.counts.send_if_modified(|counts| std::mem::replace(counts, new.clone()) != new);
            *counted = Some((latest, began + began.elapsed() * REST));
        }
        Ok(())
    }
}
