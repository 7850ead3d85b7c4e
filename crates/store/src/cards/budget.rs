//! The memory that all cards share.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Loading and merging leave this share of the budget to writes, which cannot wait for room.
const KEPT_FOR_WRITES: usize = 16;

pub(super) struct Budget {
    pub(super) limit: usize,
    used: AtomicUsize,
}

/// A part of the budget, which is given back when this is dropped.
pub(super) struct Charge {
    budget: Arc<Budget>,
    /// What the use of the whole budget may rise to through this one.
    ceiling: usize,
    pub(super) bytes: usize,
}

/// The budget has no room.
pub(super) struct NoRoom;

impl Budget {
    pub(super) fn new(limit: usize) -> Arc<Budget> {
        Arc::new(Budget { limit, used: AtomicUsize::new(0) })
    }

    pub(super) fn used(&self) -> usize {
        self.used.load(Ordering::Relaxed)
    }

    pub(super) fn for_write(self: &Arc<Self>) -> Charge {
        Charge { budget: self.clone(), ceiling: self.limit, bytes: 0 }
    }

    pub(super) fn for_bulk(self: &Arc<Self>) -> Charge {
        Charge { budget: self.clone(), ceiling: self.limit - self.limit / KEPT_FOR_WRITES, bytes: 0 }
    }
}

impl Charge {
    /// By how much it could grow.
    pub(super) fn room(&self) -> usize {
        self.ceiling.saturating_sub(self.budget.used())
    }

    pub(super) fn grow(&mut self, bytes: usize) -> Result<(), NoRoom> {
        let grown = |used: usize| used.checked_add(bytes).filter(|sum| *sum <= self.ceiling);
        self.budget.used.fetch_update(Ordering::Relaxed, Ordering::Relaxed, grown).map_err(|_| NoRoom)?;
        self.bytes += bytes;
        Ok(())
    }

    pub(super) fn shrink(&mut self, bytes: usize) {
        self.budget.used.fetch_sub(bytes, Ordering::Relaxed);
        self.bytes -= bytes;
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.shrink(self.bytes);
    }
}
