//! Monitors as jobs. A run lasts until its node stops or its settings change, so one node follows each PBX.

use std::sync::Arc;
use std::time::Duration;

use callerid_model::{Monitor, MonitorHealth, Schedule, limits};
use callerid_store::{JobTable, Reader, Result};

use super::standing::{Standing, publish};
use super::{Ended, Jobs, Outcome, POLL_INTERVAL, Turn};
use crate::monitors;
use crate::node::Node;
use crate::threads::blocking;

#[derive(Clone)]
pub(crate) struct Monitors {
    node: Arc<Node>,
    running: Standing<MonitorHealth>,
}

impl Monitors {
    pub(crate) fn new(node: Arc<Node>) -> Monitors {
        Monitors { node, running: Standing::default() }
    }

    /// How many of those that run here are connected, and how many are not.
    pub(crate) fn counts(&self) -> (usize, usize) {
        let running = self.running.all();
        let connected = running.iter().filter(|health| health.is_connected).count();
        (connected, running.len() - connected)
    }
}

impl Jobs for Monitors {
    const NOUN: &str = "monitor";
    const TABLE: JobTable = JobTable::MONITORS;
    /// One that has been changed runs twice for a moment.
    const RUNS: usize = 2 * limits::MONITORS;
    const LEASE: Duration = Duration::from_secs(15);
    type Job = Monitor;
    type Result = MonitorHealth;

    fn read(reader: &Reader, name: &str) -> Result<(Monitor, Schedule)> {
        Ok((reader.monitor(name)?.monitor, Schedule(POLL_INTERVAL)))
    }

    async fn run(&self, monitor: Monitor, turn: Turn) -> Ended<Monitors> {
        let health = self.running.begin(&monitor.name, MonitorHealth::default());
        tokio::select! {
            never = monitors::follow(&monitor, &self.node.telecom, &health) => match never {},
            () = publish(&health, &turn) => {}
            () = turn.stop.cancelled() => {}
        }
        // Nobody else would end the calls of a monitor that has been removed.
        let name = monitor.name.clone();
        if let Ok(None) = blocking(&turn.store, move |it| it.read(|reader| reader.find_monitor(&name))).await
        {
            self.node.telecom.notifier().expire_legs(&monitor.name, |_| false);
        }
        Ok((MonitorHealth::default(), Outcome::Done))
    }
}
