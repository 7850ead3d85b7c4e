//! When each request is due.
//!
//! In an open loop that is settled from the start, whatever the server does. So a server that stalls is charged for
//! every request that it kept from being sent, and not only for the few that were in flight.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use tokio::sync::Semaphore;
use tokio_util::sync::CancellationToken;

use super::Schedule;

/// The longest that the pacing thread sleeps before it looks whether the run is over.
const NAP: Duration = Duration::from_millis(100);

pub(super) struct Pace {
    pub(super) start: Instant,
    /// Set once a schedule's last request has been taken.
    pub(super) over: CancellationToken,
    schedule: Schedule,
    /// Callers in one request.
    batch: u64,
    /// A permit for each request that is due.
    due: Semaphore,
    taken: AtomicU64,
}

impl Pace {
    pub(super) fn start(schedule: Schedule, batch: u64) -> io::Result<Arc<Pace>> {
        let (over, due, taken) = (CancellationToken::new(), Semaphore::new(0), AtomicU64::new(0));
        let pace = Arc::new(Pace { start: Instant::now(), over, schedule, batch, due, taken });
        if !pace.is_closed_loop() {
            let pace = pace.clone();
            // Tokio's timers are a millisecond coarse, which is ten times a lookup.
            thread::Builder::new().name("pace".into()).spawn(move || pace.release())?;
        }
        Ok(pace)
    }

    pub(super) fn is_closed_loop(&self) -> bool {
        matches!(self.schedule, Schedule::Closed)
    }

    fn release(&self) {
        let mut released = 0;
        while !self.due.is_closed() {
            let due = self.schedule.due_by(self.start.elapsed()).div_ceil(self.batch).max(released);
            self.due.add_permits((due - released) as usize);
            released = due;
            let Some(next) = self.time_of(due) else { return };
            thread::sleep(next.saturating_duration_since(Instant::now()).min(NAP));
        }
    }

    fn time_of(&self, request: u64) -> Option<Instant> {
        Some(self.start + self.schedule.time_of(request * self.batch)?)
    }

    /// Waits until a request is to be sent, and gives the time that was set for it, if any. `None` is the end.
    pub(super) async fn turn(&self) -> Option<Option<Instant>> {
        if self.is_closed_loop() {
            return (!self.due.is_closed()).then_some(None);
        }
        self.due.acquire().await.ok()?.forget();
        let request = self.taken.fetch_add(1, Ordering::Relaxed);
        if self.time_of(request + 1).is_none() {
            self.over.cancel();
        }
        Some(self.time_of(request))
    }

    /// Ends it, and says how many requests were due but had found no free client.
    pub(super) fn stop(&self) -> u64 {
        self.due.close();
        self.due.available_permits() as u64
    }

    /// When one of those was due, by its place among them.
    pub(super) fn time_of_unsent(&self, place: u64) -> Instant {
        self.time_of(self.taken.load(Ordering::Relaxed) + place).unwrap_or_else(Instant::now)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_late_client_gets_the_times_that_were_set() {
        let pace = Pace::start(Schedule::Steady(1_000.0), 1).unwrap();
        tokio::time::sleep(Duration::from_millis(20)).await;
        for request in 0..10 {
            assert_eq!(pace.turn().await, Some(Some(pace.start + Duration::from_millis(request))));
        }
        pace.stop();
        assert_eq!(pace.turn().await, None);
    }
}
