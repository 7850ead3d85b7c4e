//! Cuts long work into short transactions, and lets every other writer in between them.

use std::cell::Cell;
use std::thread;
use std::time::{Duration, Instant};

use crate::{Result, Store, Transaction};

/// How long a slice should hold the write lock, beyond what the smallest takes.
const SLICE: Duration = Duration::from_millis(50);
/// The least time between two. SQLite keeps no queue, so another process has to find the lock free.
const GAP: Duration = Duration::from_millis(3);
/// The most memory that the items of a slice take, beside its last.
const SLICE_BYTES: usize = 8 << 20;

/// Where the slices of some work are written.
pub(crate) enum Slices<'a> {
    /// Each in a transaction of its own. It holds when the last one ended.
    Apart(&'a Store, Cell<Option<Instant>>),
    /// All in this one, since there is little to do.
    Together(&'a Transaction<'a>),
}

/// How much of one kind of work fits into a slice, as learnt from those before.
pub(crate) struct Pace {
    size: usize,
    /// The time of the quickest slice. A disk that is slow to commit is no reason to commit more often.
    least: Duration,
}

impl Default for Pace {
    fn default() -> Pace {
        Pace { size: 64, least: Duration::MAX }
    }
}

impl Pace {
    fn learn(&mut self, took: Duration) {
        self.least = self.least.min(took);
        let room = (SLICE + self.least.min(SLICE)).div_duration_f64(took);
        self.size = ((self.size as f64 * room.min(2.0)) as usize).clamp(8, 1 << 15);
    }
}

impl<'a> Slices<'a> {
    pub(crate) fn apart(store: &'a Store) -> Slices<'a> {
        Slices::Apart(store, Cell::default())
    }

    /// Writes one slice.
    pub(crate) fn write<T>(&self, work: impl FnOnce(&Transaction) -> Result<T>) -> Result<T> {
        match self {
            Slices::Together(transaction) => work(transaction),
            Slices::Apart(store, ended) => {
                thread::sleep(
                    ended.get().map_or(Duration::ZERO, |ended| GAP.saturating_sub(ended.elapsed())),
                );
                store.commit(work).inspect(|_| ended.set(Some(Instant::now())))
            }
        }
    }

    /// Writes one slice. `work` is told how much to do.
    pub(crate) fn paced<T>(
        &self,
        pace: &mut Pace,
        work: impl FnOnce(&Transaction, usize) -> Result<T>,
    ) -> Result<T> {
        let (began, result) =
            self.write(|transaction| Ok((Instant::now(), work(transaction, pace.size)?)))?;
        pace.learn(began.elapsed());
        Ok(result)
    }

    /// Writes all the items. They are made between the slices, while the lock is free.
    pub(crate) fn feed<T>(
        &self,
        mut items: impl Iterator<Item = Result<T>>,
        weight: impl Fn(&T) -> usize,
        mut write: impl FnMut(&Transaction, Vec<T>) -> Result<()>,
    ) -> Result<()> {
        let mut pace = Pace::default();
        loop {
            let (mut some, mut bytes) = (Vec::new(), 0);
            while some.len() < pace.size
                && bytes < SLICE_BYTES
                && let Some(item) = items.next().transpose()?
            {
                bytes += weight(&item);
                some.push(item);
            }
            if some.is_empty() {
                return Ok(());
            }
            pace.size = some.len();
            self.paced(&mut pace, |transaction, _| write(transaction, some))?;
        }
    }
}
