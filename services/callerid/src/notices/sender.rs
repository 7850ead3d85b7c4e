//! Works off one receiver's queue, in rounds. A notice leaves the queue only after its receiver has taken it.

use std::collections::VecDeque;
use std::time::Duration;

use callerid_directory::Failure;
use callerid_model::{Invalid, Receiver};
use callerid_store::{Lease, Progress, Queued};
use jiff::{SignedDuration, Timestamp};
use tokio::time::{Instant, sleep, sleep_until};
use tokio_util::sync::CancellationToken;

use super::channel::Channel;
use super::message::ApiJson;
use super::pace::{Allowance, back_off, expiry};
use super::queue::{Delivery, PAGE, Queue};
use crate::refusal::Refusal;

/// The least and the most time from one round to the next, unless the last has left work.
const SHORTEST_WAIT: Duration = Duration::from_millis(100);
const LONGEST_WAIT: Duration = Duration::from_secs(1);
/// How long a delivery may go on after the stop.
const GRACE: Duration = Duration::from_secs(2);
/// How long a receiver that has failed is left alone, unless it asks for longer.
const REST: SignedDuration = SignedDuration::from_secs(1);
/// A receiver that is back gets its whole queue at once, but no more often than this. One notice that it refuses would else come with every other.
const HASTEN_INTERVAL: SignedDuration = SignedDuration::from_mins(1);
/// How often to see whether Home Assistant knows the accounts, and how often while the broker is away.
const ANNOUNCE_INTERVALS: (Duration, Duration) = (Duration::from_secs(1), Duration::from_secs(5));
const GONE: u16 = 410;

/// Why a sender has stopped.
#[derive(PartialEq)]
pub(crate) enum Stop {
    /// Its node stops, or its lease is lost.
    Told,
    /// The receiver has asked for nothing more to be sent.
    Gone,
}

pub(crate) struct Sender {
    queue: Queue,
    channel: Channel,
    stop: CancellationToken,
    allowance: Option<Allowance>,
    rest_end: Timestamp,
    next_hastening: Timestamp,
    next_announcement: Instant,
    /// Whether the receiver has taken the last message.
    is_up: bool,
    is_gone: bool,
}

impl Sender {
    pub(crate) fn new(queue: Queue, api_json: ApiJson, stop: CancellationToken) -> Result<Sender, Invalid> {
        Ok(Sender {
            channel: Channel::new(&queue.receiver, api_json)?,
            allowance: Allowance::of(&queue.receiver),
            rest_end: Timestamp::UNIX_EPOCH,
            next_hastening: Timestamp::UNIX_EPOCH,
            next_announcement: Instant::now(),
            is_up: false,
            is_gone: false,
            queue,
            stop,
        })
    }

    pub(crate) async fn run(&mut self, lease: Lease) -> Stop {
        // New settings or a new node may well be the cure.
        self.queue.hasten().await;
        let mut writes = self.queue.node.telecom.history().writes();
        while !self.stop.is_cancelled() && !self.is_gone {
            let began = Instant::now();
            writes.mark_unchanged();
            // While the database is away, the queue waits in it.
            let wait = self.round(lease).await.unwrap_or(LONGEST_WAIT);
            if !wait.is_zero() {
                tokio::select! {
                    () = sleep(wait) => {}
                    _ = writes.changed() => sleep_until(began + SHORTEST_WAIT).await,
                    () = self.channel.idle() => {}
                    () = self.stop.cancelled() => {}
                }
            }
        }
        if self.is_gone { Stop::Gone } else { Stop::Told }
    }

    /// The receiver has been changed or removed.
    pub(crate) async fn give_way(&mut self, successor: Option<&Receiver>) {
        let successor = successor.filter(|it| it.remote.url == self.queue.receiver.remote.url);
        self.channel.withdraw(successor, &self.queue.node.telecom).await;
    }

    /// Sends what is due, and gives the time until more is.
    async fn round(&mut self, lease: Lease) -> Result<Duration, Refusal> {
        if !self.queue.is_held(lease).await? {
            self.stop.cancel();
            return Ok(Duration::ZERO);
        }
        self.announce().await;
        let (due, now) = (self.queue.next_due().await?, self.queue.now());
        let allowed = self.allowance.map(|it| it.left(now));
        let Some(due) = due.filter(|_| allowed != Some(0)) else {
            return Ok(LONGEST_WAIT);
        };
        if let Ok(wait) = Duration::try_from(due.max(self.rest_end).duration_since(now))
            && !wait.is_zero()
        {
            return Ok(wait.min(LONGEST_WAIT));
        }
        let mut progress = Progress::default();
        let mut deliveries = VecDeque::from(self.queue.gather(allowed, &mut progress).await?);
        let has_more = deliveries.len() + progress.done.len() + progress.postponed.len() >= PAGE;
        // A receiver that keeps up gets its notices strictly in order, and one that may be down is tried with one.
        let is_behind = deliveries.len() > self.channel.width();
        while !deliveries.is_empty() && !self.stop.is_cancelled() {
            let width = if is_behind && self.is_up { self.channel.width() } else { 1 };
            if !self.deliver(Delivery::wave(&mut deliveries, width), &mut progress).await {
                break;
            }
        }
        self.queue.save(progress).await?;
        Ok(if has_more { Duration::ZERO } else { SHORTEST_WAIT })
    }

    /// Sends these together, and gives whether the round can go on.
    async fn deliver(&mut self, wave: Vec<Delivery>, progress: &mut Progress) -> bool {
        // A slow receiver may have taken all the time that some had.
        let now = self.queue.now();
        let (stale, wave): (Vec<_>, Vec<_>) =
            wave.into_iter().partition(|it| it.rows.iter().all(|row| now > expiry(row)));
        stale.into_iter().for_each(|it| self.queue.give_up(it.rows, progress));

        let messages = Vec::from_iter(wave.iter().map(|it| &it.message));
        let results = tokio::select! {
            results = self.channel.send_all(&messages) => results,
            () = async { self.stop.cancelled().await; sleep(GRACE).await } => return false,
        };
        let is_taken = results.iter().all(Result::is_ok);
        // A failure comes last, so that it is what the receiver's health shows.
        let mut ended = Vec::from_iter(wave.into_iter().zip(results));
        ended.sort_by_key(|(_, result)| result.is_err());
        ended.into_iter().for_each(|(it, result)| self.settle(it.rows, result, progress));
        is_taken
    }

    /// Notes what has become of one message's rows.
    fn settle(&mut self, rows: Vec<Queued>, result: Result<(), Failure>, progress: &mut Progress) {
        self.is_up = result.is_ok();
        let now = self.queue.now();
        if self.note(&result, now) && now >= self.next_hastening {
            (progress.hastens, self.next_hastening) = (true, now + HASTEN_INTERVAL);
        }
        let Err(failure) = result else {
            self.allowance.iter_mut().for_each(|it| it.spend(now));
            self.queue.health.send_modify(|it| it.sent += rows.iter().map(|row| row.notices).sum::<u64>());
            return progress.done.extend(rows);
        };
        self.is_gone |= failure.status == Some(GONE);
        let rest = failure.pause.and_then(|it| it.try_into().ok()).unwrap_or(REST);
        self.rest_end = self.rest_end.max(now + rest);
        progress.postponed.extend(rows.into_iter().map(|mut row| {
            row.failures = row.failures.saturating_add(1);
            let due = (now + back_off(row.failures)).min(expiry(&row) + REST);
            (row, due)
        }));
    }

    async fn announce(&mut self) {
        if Instant::now() < self.next_announcement {
            return;
        }
        let announce = self.channel.announce(&self.queue.receiver, &self.queue.node.telecom);
        let result = self.stop.run_until_cancelled(announce).await.flatten();
        let (usual, when_away) = ANNOUNCE_INTERVALS;
        self.next_announcement =
            Instant::now() + if matches!(result, Some(Err(_))) { when_away } else { usual };
        if result.is_some_and(|it| self.note(&it, self.queue.now())) {
            self.queue.hasten().await;
        }
    }

    /// Notes a result in the receiver's health. It gives whether the receiver is back after a failure.
    fn note(&self, result: &Result<(), Failure>, now: Timestamp) -> bool {
        let (name, was_failing) = (&self.queue.receiver.name, !self.queue.health.borrow().error.is_empty());
        self.queue.health.send_modify(|it| match result {
            Ok(()) => (it.succeeded, it.error) = (Some(now), String::new()),
            Err(failure) => (it.failed, it.error) = (Some(now), failure.why.clone()),
        });
        match result {
            Ok(()) if was_failing => tracing::info!(name, "notices reach their receiver again"),
            Err(error) if !was_failing => tracing::warn!(name, %error, "notices do not reach their receiver"),
            _ => {}
        }
        was_failing && result.is_ok()
    }
}
