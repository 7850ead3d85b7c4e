//! One process's share of the service: the database, its follower, and the pipeline over them.

use std::sync::Arc;
use std::time::Duration;

use callerid_store::{Follower, Result, Store, Ticker};
use callerid_telecom::{Config, Telecom};

/// After how long without its database or its call log a node says so.
const OUT_OF_TOUCH: Duration = Duration::from_secs(2);

/// How often to look for contacts that were deleted too long ago to be restored.
const FORGET_INTERVAL: Duration = Duration::from_secs(600);

/// An open database with all that runs on it. Dropping it stops its threads and saves its calls.
pub struct Node {
    _forgetting: Ticker,
    /// Follows other nodes' writes.
    pub follower: Follower,
    /// Answers calls.
    pub telecom: Telecom,
    /// The database.
    pub store: Arc<Store>,
}

impl Node {
    /// Starts the pipeline and the follower.
    pub fn start(store: Store, config: Config) -> Result<Node> {
        let store = Arc::new(store);
        Node::new(store.clone(), Telecom::start(store, config)?)
    }

    /// As [`Node::start`], with a pipeline that already runs on the store.
    pub fn new(store: Arc<Store>, telecom: Telecom) -> Result<Node> {
        let tidied = store.clone();
        let _forgetting = Ticker::start("forget deleted contacts", FORGET_INTERVAL, move || {
            callerid_contacts::books::forget_deleted(&tidied)
        })?;
        Ok(Node { _forgetting, follower: Follower::start(store.clone())?, telecom, store })
    }

    /// Whether it answers calls, but cannot read others' writes, make its own, or log its calls.
    pub(crate) fn is_degraded(&self) -> bool {
        self.follower.lag().max(self.telecom.history().lag()) > OUT_OF_TOUCH
            || self.follower.files().is_read_only
    }

    /// What it has counted, as OpenMetrics text, with the levels of its doors: each a name, what it is, and its value.
    pub(crate) fn metrics(&self, doors: &[(&str, &str, f64)]) -> String {
        let (lag, damaged) = (self.follower.lag(), self.follower.files().damaged);
        let own = [
            ("database_lag_seconds", "The time since the change log was last read", lag.as_secs_f64()),
            ("damaged_files", "Files that were set aside as damaged, and are still there", damaged as f64),
            (
                "unfinished_imports",
                "Imports that are being saved, or were left behind",
                self.store.known_imports() as f64,
            ),
            ("revision", "The last write that this node knows of", self.store.known_revision().number as f64),
        ];
        self.telecom.metrics(&[&own, doors].concat())
    }
}
