//! What every door works with.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use tokio_util::sync::CancellationToken;

use crate::access::{Guard, Readable};
use crate::jobs::{Runner, Syncs};
use crate::node::Node;
use crate::threads::Threads;

/// Each open door, named as its flag is, with the URL that it listens on.
pub(crate) type Urls = Arc<Mutex<Vec<(&'static str, String)>>>;

pub(crate) struct Core {
    pub(crate) node: Arc<Node>,
    pub(crate) guard: Guard,
    pub(crate) readable: Readable,
    pub(crate) syncs: Runner<Syncs>,
    pub(crate) threads: Threads,
    pub(crate) urls: Urls,
    /// How long a connection may go without a request.
    pub(crate) idle: Duration,
    /// The server has been told to stop, and tells those who send it calls.
    pub(crate) leaving: CancellationToken,
    /// The doors close.
    pub(crate) stop: CancellationToken,
}
