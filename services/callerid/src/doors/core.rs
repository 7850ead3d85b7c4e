//! What every door works with.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use parking_lot::Mutex;
use tokio_util::sync::CancellationToken;

use crate::access::{Guard, Readable};
use crate::doors::pbx::Roster;
use crate::jobs::{Blocklists, Monitors, Notices, Runner, Syncs};
use crate::node::Node;
use crate::threads::Threads;

/// Each open door, named as its flag is, with the URL that it listens on.
pub(crate) type Urls = Arc<Mutex<Vec<(&'static str, String)>>>;

pub(crate) struct Core {
    pub(crate) node: Arc<Node>,
    pub(crate) guard: Guard,
    pub(crate) readable: Readable,
    pub(crate) syncs: Runner<Syncs>,
    pub(crate) blocklists: Runner<Blocklists>,
    pub(crate) threads: Threads,
    pub(crate) urls: Urls,
    pub(crate) roster: Arc<Roster>,
    pub(crate) monitors: Monitors,
    pub(crate) notices: Notices,
    pub(crate) carddav_requests: AtomicU64,
    /// Where a SIP redirect leads, if not to the Request-URI.
    pub(crate) sip_target: Option<String>,
    /// Where a declined caller can object, if SIP is to say that the network blocked the call.
    pub(crate) sip_blocked_url: Option<String>,
    /// How long a connection may go without a request.
    pub(crate) idle: Duration,
    /// The server has been told to stop, and tells those who send it calls.
    pub(crate) leaving: CancellationToken,
    /// The doors close.
    pub(crate) stop: CancellationToken,
}

impl Core {
    /// What the node has counted, as OpenMetrics text.
    pub(crate) fn metrics(&self) -> String {
        let failing = self.roster.list().iter().filter(|it| it.is_failing()).count();
        let (connected, down) = self.monitors.counts();
        self.node.metrics(&[
            (
                "failing_pbxs",
                "PBXs whose last request was refused, or answered for the wrong account",
                failing as f64,
            ),
            (
                "connected_monitors",
                "Monitors that this node runs, and that follow their PBX",
                connected as f64,
            ),
            (
                "disconnected_monitors",
                "Monitors that this node runs, and that cannot reach their PBX",
                down as f64,
            ),
            (
                "failed_blocklist_runs",
                "Runs on this node that failed or were held",
                self.blocklists.failures() as f64,
            ),
            (
                "failed_sync_runs",
                "Runs on this node that failed, were held or were partial",
                self.syncs.failures() as f64,
            ),
            (
                "carddav_requests",
                "Requests that the CardDAV door has let in",
                self.carddav_requests.load(Ordering::Relaxed) as f64,
            ),
            (
                "failing_receivers",
                "Receivers that this node sends to, and that did not take their last notice",
                self.notices.sum(|it| u64::from(!it.error.is_empty())),
            ),
            (
                "waiting_notices",
                "Notices in the queues of those receivers",
                self.notices.sum(|it| it.waiting),
            ),
            ("sent_notices", "Notices that those receivers have taken", self.notices.sum(|it| it.sent)),
            ("dropped_notices", "Notices that grew too old first", self.notices.sum(|it| it.dropped)),
        ])
    }
}
