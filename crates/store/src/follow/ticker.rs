//! Background chores, each on a thread of its own so that a stalled one holds up no other.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crate::Result;

/// Runs a chore at an interval until it is dropped.
pub struct Ticker(Option<(Sender<()>, JoinHandle<()>)>);

impl Ticker {
    /// `what` completes "cannot ...". A failure is logged once, and again only after a recovery.
    pub fn start(
        what: &'static str,
        interval: Duration,
        mut chore: impl FnMut() -> Result<()> + Send + 'static,
    ) -> io::Result<Ticker> {
        let (stop, stopped) = mpsc::channel();
        let thread = thread::Builder::new().name(what.into()).spawn(move || {
            let mut failing = false;
            while stopped.recv_timeout(interval) == Err(RecvTimeoutError::Timeout) {
                let result = chore();
                match (&result, std::mem::replace(&mut failing, result.is_err())) {
                    (Err(error), false) => tracing::error!(%error, "cannot {what}; still trying"),
                    (Ok(()), true) => tracing::info!("can {what} again"),
                    _ => {}
                }
            }
        })?;
        Ok(Ticker(Some((stop, thread))))
    }
}

impl Drop for Ticker {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.0.take() {
            drop(stop);
            _ = thread.join();
        }
    }
}
