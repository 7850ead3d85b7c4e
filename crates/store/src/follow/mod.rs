//! The one follower of the change log. It publishes other processes' writes to the replicas, and wakes whoever waits for a write.

mod replicas;
mod ticker;

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use tokio::sync::watch;

pub(crate) use self::replicas::Replicas;
pub use self::replicas::{Replica, Replicated, Stamp};
pub use self::ticker::Ticker;
use crate::{Location, Result, Revision, Store};

/// How often to look for files that have been set aside, cannot be written, or still hold what was erased.
const FILES_INTERVAL: Duration = Duration::from_secs(2);

/// Keeps a store's replicas in step with other processes, until it is dropped.
pub struct Follower {
    _chores: [Ticker; 2],
    revisions: watch::Sender<Revision>,
    /// When the change log was last read.
    in_touch: Arc<Mutex<Instant>>,
    files: Arc<Mutex<Files>>,
}

/// What was last seen of the database's files. No request looks for itself, since a disk can stall.
#[derive(Clone, Copy)]
pub struct Files {
    /// How many were set aside as damaged, and are still there.
    pub damaged: usize,
    /// Whether the disk is full or read-only.
    pub is_read_only: bool,
}

/// Tells one waiter of writes, by this process or any other. However many there are, it is woken once in an interval.
pub struct Revisions(watch::Receiver<Revision>);

impl Follower {
    /// How often other processes' writes are looked for, which must show within a second.
    pub const INTERVAL: Duration = Duration::from_millis(100);

    /// Starts its threads.
    pub fn start(store: Arc<Store>) -> Result<Follower> {
        let (reader, revisions) = (store.reader()?, watch::Sender::new(store.replicas.revision()));
        let (in_touch, files) =
            (Arc::new(Mutex::new(Instant::now())), Arc::new(Mutex::new(Files::of(store.location()))));
        let (tended, seen) = (store.clone(), files.clone());
        let (waiters, touched) = (revisions.clone(), in_touch.clone());
        let follow = move || {
            let followed = store.check_in_place().and_then(|()| store.replicas.catch_up(&reader));
            let latest = store.replicas.revision();
            waiters.send_if_modified(|told| std::mem::replace(told, latest) != latest);
            followed.map(|()| *touched.lock() = Instant::now())
        };
        let look = move || {
            *seen.lock() = Files::of(tended.location());
            tended.scrub_if_due()
        };
        let _chores = [
            Ticker::start("follow changes", Follower::INTERVAL, follow)?,
            Ticker::start("look at the files", FILES_INTERVAL, look)?,
        ];
        Ok(Follower { _chores, revisions, in_touch, files })
    }

    /// The writes from now on.
    pub fn revisions(&self) -> Revisions {
        Revisions(self.revisions.subscribe())
    }

    /// How long this process has been unable to learn of others' writes. It is a tenth of a second while all is well.
    pub fn lag(&self) -> Duration {
        self.in_touch.lock().elapsed()
    }

    /// The state of the files, a moment ago.
    pub fn files(&self) -> Files {
        *self.files.lock()
    }
}

impl Files {
    fn of(location: &Location) -> Files {
        Files { damaged: location.damaged_files().len(), is_read_only: location.obstacle().is_some() }
    }
}

impl Revisions {
    /// Waits until the replicas have a write that they lacked when this last returned. Without a follower, none comes.
    pub async fn next(&mut self) {
        if self.0.changed().await.is_err() {
            std::future::pending().await
        }
    }
}
