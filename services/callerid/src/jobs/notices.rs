//! Receivers as jobs. A run lasts until its node stops or its settings change, so one node sends to each, and none waits for another.

use std::sync::Arc;
use std::time::Duration;

use callerid_model::{ReceiverHealth, Schedule, limits};
use callerid_store::{JobTable, Reader, Result, Store, StoredReceiver};

use super::standing::{Standing, publish};
use super::{Ended, Jobs, Outcome, POLL_INTERVAL, Turn};
use crate::node::Node;
use crate::notices::{ApiJson, Queue, Sender, Stop};
use crate::threads::blocking;

#[derive(Clone)]
pub(crate) struct Notices {
    node: Arc<Node>,
    api_json: ApiJson,
    running: Standing<ReceiverHealth>,
}

impl Notices {
    pub(crate) fn new(node: Arc<Node>, api_json: ApiJson) -> Notices {
        Notices { node, api_json, running: Standing::default() }
    }

    /// The sum of something, over the receivers that this node sends to.
    pub(crate) fn sum(&self, of: impl Fn(&ReceiverHealth) -> u64) -> f64 {
        self.running.all().iter().map(of).sum::<u64>() as f64
    }
}

impl Jobs for Notices {
    const NOUN: &str = "notice";
    const TABLE: JobTable = JobTable::RECEIVERS;
    /// One that has been changed runs twice for a moment.
    const RUNS: usize = 2 * limits::RECEIVERS;
    const LEASE: Duration = Duration::from_secs(15);
    type Job = StoredReceiver;
    type Result = ReceiverHealth;

    fn read(reader: &Reader, name: &str) -> Result<(StoredReceiver, Schedule)> {
        Ok((reader.receiver(name)?, Schedule(POLL_INTERVAL)))
    }

    async fn run(&self, StoredReceiver { receiver, health }: StoredReceiver, turn: Turn) -> Ended<Notices> {
        let (health, stop, lease) =
            (self.running.begin(&receiver.name, health), turn.stop.child_token(), turn.lease);
        let queue = Queue { node: self.node.clone(), receiver: receiver.clone(), health: health.clone() };
        let mut sender = Sender::new(queue, self.api_json, stop.clone())?;
        let publishing = async {
            publish(&health, &turn).await;
            stop.cancel();
            std::future::pending().await
        };
        let ending = tokio::select! {
            ending = sender.run(lease) => ending,
            never = publishing => never,
        };
        let health = health.borrow().clone();
        if ending == Stop::Gone {
            let kept = health.clone();
            let disable = move |it: &Store| it.write(|write| write.disable_receiver(lease, &receiver, &kept));
            return blocking(&turn.store, disable).await.map(|()| (health, Outcome::NeedsAttention));
        }
        if !turn.stop.is_cancelled() {
            let find = move |it: &Store| it.read(|reader| reader.find_receiver(&receiver.name));
            let successor = blocking(&turn.store, find).await?.map(|it| it.receiver);
            sender.give_way(successor.as_ref()).await;
        }
        Ok((health, Outcome::Done))
    }
}
