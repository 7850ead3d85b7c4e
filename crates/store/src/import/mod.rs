//! Imports. None holds the write lock for long, and none shows before it is whole.
//!
//! 1. A [`Planner`] matches the cards with the books, and needs no lock. Its [`Plan`] has new contacts, and steps for all else.
//! 2. The import reserves a range of ids, which every reader passes over.
//! 3. It stages the new contacts and their index rows in the real tables, slice by slice, and the steps in a table of their own.
//! 4. One transaction publishes the range and takes as many steps as fit. The rest are rolled forward.
//!
//! If its process dies, any other finishes it: before step 4 by removing what it has staged, and afterwards by taking its steps.

mod addition;
mod finish;
mod last;
mod matching;
mod plan;
mod planner;
mod relations;
mod remove;
mod reservation;
mod stage;
mod step;

use std::time::{Duration, Instant};

pub use self::matching::{Claims, Matcher};
pub use self::plan::Plan;
pub use self::planner::{MergeTerms, Merged, Planned, Planner, Shelf};
use self::reservation::Reservation;
use crate::bulk::{Pace, Slices};
use crate::{Error, Result, Store, Transaction};

/// Publishing takes steps for this long, and at least so many, so that a small import shows all at once on any machine.
const PUBLISHING: (Duration, usize) = (Duration::from_millis(100), 200);

/// What an import leaves free on the disk, or a quarter of what was free if that is less.
const SPARE_BYTES: u64 = 64 << 20;

/// What came of an import.
#[derive(Default)]
pub struct Imported {
    /// What could not be done as planned.
    pub notes: Vec<String>,
    /// The sum of its books' latest sequences as it left them, unless others wrote to those books meanwhile.
    pub sequence: Option<i64>,
}

impl Store {
    /// Carries out a plan, all or nothing.
    ///
    /// `settle` runs in the transaction that publishes it. `report` is told what share is done, and abandons the import by failing.
    /// After [`Error::Overtaken`], a new plan may succeed.
    pub fn import(
        &self,
        mut plan: Plan,
        settle: impl FnOnce(&Transaction) -> Result<()>,
        mut report: impl FnMut(f64) -> Result<()>,
    ) -> Result<Imported> {
        if plan.is_small() {
            return self.write(|transaction| {
                let reservation = transaction.reserve(&plan)?;
                stage::stage(&Slices::Together(transaction), &mut plan, &reservation, &mut report)?;
                Ok(publish(transaction, &plan, &reservation, settle)?.0)
            });
        }
        // A file that has grown stays so, and an import that filled the disk would leave no room for the call log.
        let spare = self.free_bytes().map_or(0, |free| SPARE_BYTES.min(free / 4));
        let needs = |bytes| {
            if self.free_bytes().is_some_and(|free| free < bytes) { Err(Error::Full) } else { Ok(()) }
        };
        needs(plan.least_bytes().saturating_sub(self.unused_bytes()?) + spare)?;
        let slices = Slices::apart(self);
        let reservation = slices.write(|transaction| transaction.reserve(&plan))?;
        let published = stage::stage(&slices, &mut plan, &reservation, &mut |share| {
            needs(spare).and_then(|()| report(share))
        })
        .and_then(|()| slices.write(|transaction| publish(transaction, &plan, &reservation, settle)));
        let (mut imported, mut left) = published.inspect_err(|error| self.give_up(&reservation, error))?;

        let mut pace = Pace::default();
        while left > 0 {
            let step = |transaction: &Transaction, size| {
                imported.advance(transaction, &reservation, |taken| taken >= size)
            };
            match report(plan.share_done(left)).and_then(|()| slices.paced(&mut pace, step)) {
                Ok(now_left) => left = now_left,
                Err(error) => {
                    tracing::warn!(%error, left, "an import is saved, but has changes left to make");
                    _ = self.write(|transaction| transaction.let_go(reservation.id));
                    imported.notes.push(format!(
                        "The import is saved, but {left} of its changes do not show yet. The server or the next command makes them."
                    ));
                    return Ok(Imported { sequence: None, ..imported });
                }
            }
        }
        Ok(imported)
    }

    /// Whatever cannot be removed now is removed once the lease has run out. So is all of it if the importer is in a hurry.
    fn give_up(&self, reservation: &Reservation, cause: &Error) {
        let abandoned = self.write(|transaction| transaction.abandon(reservation.id));
        if abandoned.is_ok() && !matches!(cause, Error::Abandoned) {
            _ = self.tidy(&|| true);
        }
    }
}

/// It also gives how many steps are left.
fn publish(
    transaction: &Transaction,
    plan: &Plan,
    reservation: &Reservation,
    settle: impl FnOnce(&Transaction) -> Result<()>,
) -> Result<(Imported, u32)> {
    transaction.keep_staging(reservation.id)?;
    let is_alone = reservation.sequence(transaction)? == plan.sequence();
    settle(transaction)?;
    transaction.unveil(plan, reservation)?;
    let mut imported =
        Imported { notes: Vec::new(), sequence: is_alone.then_some(reservation.sequence(transaction)?) };
    let (began, (time, least)) = (Instant::now(), PUBLISHING);
    let left = imported.advance(transaction, reservation, |taken| taken > least && began.elapsed() > time)?;
    Ok((imported, left))
}

impl Imported {
    /// Takes some steps, and gives how many are left.
    fn advance(
        &mut self,
        transaction: &Transaction,
        reservation: &Reservation,
        is_enough: impl Fn(usize) -> bool,
    ) -> Result<u32> {
        let is_alone = self.sequence == Some(reservation.sequence(transaction)?);
        let left = transaction.take_steps(reservation.id, is_enough, &mut self.notes)?;
        self.sequence = is_alone.then_some(reservation.sequence(transaction)?);
        Ok(left)
    }
}
