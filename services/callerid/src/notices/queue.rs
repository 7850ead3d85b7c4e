//! One receiver's rows in the outbox, and which of them make a message now.

use std::collections::VecDeque;
use std::sync::Arc;

use callerid_model::{EntryId, Receiver, ReceiverHealth, Relevance};
use callerid_store::{CallLog, Lease, Progress, Queued};
use jiff::{SignedDuration, Timestamp};
use tokio::sync::watch;

use super::message::{Content, Digest, Message, Notice};
use super::pace::expiry;
use crate::node::Node;
use crate::refusal::Refusal;
use crate::threads::blocking;

/// The rows that are read at a time. After a kill, as many can be sent again.
pub(super) const PAGE: usize = 100;
/// How long a notice waits for its ring group before it is looked at again.
const UNDECIDED_WAIT: SignedDuration = SignedDuration::from_millis(200);

pub(crate) struct Queue {
    pub(crate) node: Arc<Node>,
    pub(crate) receiver: Receiver,
    pub(crate) health: watch::Sender<ReceiverHealth>,
}

/// A message, and the rows that it stands for.
pub(super) struct Delivery {
    pub(super) message: Message,
    pub(super) rows: Vec<Queued>,
}

impl Queue {
    pub(super) fn now(&self) -> Timestamp {
        self.node.store.now()
    }

    pub(super) async fn is_held(&self, lease: Lease) -> Result<bool, Refusal> {
        blocking(&self.node.store, move |store| store.read(|reader| reader.has_lease(lease))).await
    }

    /// When the first row is due, if there is one.
    pub(super) async fn next_due(&self) -> Result<Option<Timestamp>, Refusal> {
        let (waiting, due) = self.with_log(|log, id| log.pooled()?.backlog(id)).await?;
        self.health.send_modify(|it| it.waiting = waiting as u64);
        Ok(due)
    }

    /// A program gets a page of notices. People get all that are due, as one digest if they are more than they are allowed.
    pub(super) async fn gather(
        &self,
        allowed: Option<usize>,
        progress: &mut Progress,
    ) -> Result<Vec<Delivery>, Refusal> {
        let (now, mut deliveries) = (self.now(), Vec::new());
        for skipped in (0..).step_by(PAGE) {
            let rows =
                self.with_log(move |log, id| log.pooled()?.due_notices(id, now, skipped, PAGE)).await?;
            let has_more = rows.len() == PAGE;
            deliveries.extend(rows.into_iter().filter_map(|row| self.sort(row, now, progress)));
            let Some(allowed) = allowed else { break };
            if deliveries.len() > allowed || deliveries.first().is_some_and(|it| it.rows.len() > 1) {
                deliveries = Vec::from_iter(Delivery::digest(deliveries));
            }
            if !has_more {
                break;
            }
        }
        Ok(deliveries)
    }

    /// The row's delivery, unless it has to wait or is not to be sent at all.
    fn sort(&self, mut row: Queued, now: Timestamp, progress: &mut Progress) -> Option<Delivery> {
        let (call, linked) = (row.call.take(), std::mem::take(&mut row.linked));
        let notice = call.and_then(|call| {
            Some(Notice { event: row.event, account: self.node.telecom.account(call.account)?, call })
        });
        let relevance = match &notice {
            Some(it) => self.receiver.relevance(it.event, &it.call, &linked),
            None if row.entry.is_none() && self.receiver.events.contains(&row.event) => Relevance::Due,
            None => Relevance::Void,
        };
        match relevance {
            Relevance::Void => progress.done.push(row),
            _ if now > expiry(&row) => self.give_up(vec![row], progress),
            Relevance::Undecided => progress.postponed.push((row, now + UNDECIDED_WAIT)),
            Relevance::Due => {
                let message = notice
                    .map_or_else(|| Message::of_overflow(row.event, row.notices, row.queued), Message::of);
                return Some(Delivery { message, rows: vec![row] });
            }
        }
        None
    }

    pub(super) fn give_up(&self, rows: Vec<Queued>, progress: &mut Progress) {
        self.health.send_modify(|it| it.dropped += rows.iter().map(|row| row.notices).sum::<u64>());
        progress.done.extend(rows);
    }

    pub(super) async fn save(&self, progress: Progress) -> Result<(), Refusal> {
        let now = self.now();
        self.with_log(move |log, id| log.note_progress(id, &progress, now)).await
    }

    /// Makes all that have failed due. If that cannot be saved, they still come in their own time.
    pub(super) async fn hasten(&self) {
        _ = self.save(Progress { hastens: true, ..Progress::default() }).await;
    }

    async fn with_log<T: Send + 'static>(
        &self,
        work: impl FnOnce(&CallLog, i64) -> callerid_store::Result<T> + Send + 'static,
    ) -> Result<T, Refusal> {
        let id = self.receiver.id;
        blocking(&self.node, move |node| work(node.telecom.history().log(), id)).await
    }
}

impl Delivery {
    /// Takes up to `width` from the front. No two are of one call, so that a call's events stay in order.
    pub(super) fn wave(from: &mut VecDeque<Delivery>, width: usize) -> Vec<Delivery> {
        let mut wave = Vec::<Delivery>::new();
        while wave.len() < width
            && let Some(next) = from.pop_front_if(|next| wave.iter().all(|it| it.entry() != next.entry()))
        {
            wave.push(next);
        }
        wave
    }

    fn entry(&self) -> Option<EntryId> {
        self.rows.first()?.entry
    }

    /// The first may be a digest already. Its id stays the same for as long as it holds the same notices.
    fn digest(all: Vec<Delivery>) -> Option<Delivery> {
        let (mut digest, mut rows) = (Digest::default(), Vec::new());
        let time = all.last()?.message.time;
        for delivery in all {
            digest.add(delivery.message.content);
            rows.extend(delivery.rows);
        }
        let id =
            format!("digest_{}_{}", rows.iter().map(|it| it.queued).min()?.as_millisecond(), digest.total());
        Some(Delivery {
            message: Message { id, time, content: Content::Digest(digest), is_test: false },
            rows,
        })
    }
}
