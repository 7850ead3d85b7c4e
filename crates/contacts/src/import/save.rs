//! Saves what an import has received: it makes a plan, and has the store carry that out.

use std::cell::{Cell, RefCell};
use std::thread;
use std::time::{Duration, Instant};

use callerid_store::Error::Overtaken;
use callerid_store::Result;

use super::{Import, Summary};
use crate::error::Error;

/// How long an import waits for others into the same books, and how often it looks whether they have ended.
const TURN_WAIT: Duration = Duration::from_hours(1);
const TURN_POLL: Duration = Duration::from_millis(200);

/// About how much of an import's time its plan takes.
const PLAN_SHARE: f64 = 0.2;

impl Import<'_> {
    /// Saves all or nothing. `report` gets how many of the cards count as saved and their total, and can abandon the import.
    /// Its last word before the import shows is under the write lock.
    pub fn save(mut self, report: impl FnMut(u32, u32) -> Result<()>) -> Result<Summary, Error> {
        let (report, total, deadline) = (RefCell::new(report), self.cards.len(), Instant::now() + TURN_WAIT);
        let furthest = Cell::new(0.0);
        let report = |share: f64| {
            furthest.set(share.max(furthest.get()));
            report.borrow_mut()((furthest.get() * f64::from(total)) as u32, total)
        };
        loop {
            match self.attempt(&report) {
                Err(Error::Store(Overtaken)) if Instant::now() < deadline => thread::sleep(TURN_POLL),
                result => return result,
            }
        }
    }

    fn attempt(&mut self, report: &dyn Fn(f64) -> Result<()>) -> Result<Summary, Error> {
        let store = self.store;
        report(0.0)?;
        if !self.options.dry_run {
            store.finish_imports(&|| report(0.0).is_ok())?;
        }
        let (plan, setup, mut summary) =
            store.scan(|reader| self.plan(reader, &|share| report(share * PLAN_SHARE)))?;
        if self.options.dry_run || (plan.is_empty() && setup.is_empty()) {
            return Ok(Summary { sequence: Some(plan.sequence()), ..summary });
        }
        let imported = store.import(
            plan,
            |transaction| report(0.0).and_then(|()| setup.settle(transaction, &self.options)),
            |share| report(PLAN_SHARE + share * (1.0 - PLAN_SHARE)),
        )?;
        summary.notes.extend(imported.notes);
        Ok(Summary { sequence: imported.sequence, ..summary })
    }
}
