//! When each request is due.
//!
//! At a fixed rate that is settled from the start, whatever the server does. So a server that stalls is charged for
//! every request that it kept from being sent, and not only for the few that were in flight.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;
use std::time::{Duration, Instant};

use tokio::sync::Semaphore;

/// The longest that the pacing thread sleeps before it looks whether the run is over.
const NAP: Duration = Duration::from_millis(100);

pub(super) struct Pace {
    pub(super) start: Instant,
    /// Requests a second, in an open loop.
    rate: Option<f64>,
    /// A permit for each request that is due.
    due: Semaphore,
    taken: AtomicU64,
}

impl Pace {
    pub(super) fn start(rate: Option<f64>) -> io::Result<Arc<Pace>> {
        let pace =
            Arc::new(Pace { start: Instant::now(), rate, due: Semaphore::new(0), taken: AtomicU64::new(0) });
        if let Some(rate) = rate {
            let pace = pace.clone();
            // Tokio's timers are a millisecond coarse, which is ten times a lookup.
            thread::Builder::new().name("pace".into()).spawn(move || pace.release(rate))?;
        }
        Ok(pace)
    }

    fn release(&self, rate: f64) {
        let mut released = 0;
        while !self.due.is_closed() {
            let due = (self.start.elapsed().as_secs_f64() * rate) as u64 + 1;
            self.due.add_permits((due - released) as usize);
            released = due;
            thread::sleep(self.time_of(due, rate).saturating_duration_since(Instant::now()).min(NAP));
        }
    }

    fn time_of(&self, request: u64, rate: f64) -> Instant {
        self.start + Duration::from_secs_f64(request as f64 / rate)
    }

    /// Waits until a request is to be sent, and gives the time that was set for it, if any. `None` is the end.
    pub(super) async fn turn(&self) -> Option<Option<Instant>> {
        let Some(rate) = self.rate else { return (!self.due.is_closed()).then_some(None) };
        self.due.acquire().await.ok()?.forget();
        Some(Some(self.time_of(self.taken.fetch_add(1, Ordering::Relaxed), rate)))
    }

    /// Ends it, and says how many requests were due but had found no free client.
    pub(super) fn stop(&self) -> u64 {
        self.due.close();
        self.due.available_permits() as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn a_late_client_gets_the_times_that_were_set() {
        let pace = Pace::start(Some(1_000.0)).unwrap();
        tokio::time::sleep(Duration::from_millis(20)).await;
        for request in 0..10 {
            assert_eq!(pace.turn().await, Some(Some(pace.start + Duration::from_millis(request))));
        }
        pace.stop();
        assert_eq!(pace.turn().await, None);
    }
}
