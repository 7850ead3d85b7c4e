//! Finishes the imports whose own processes no longer do.

use std::sync::atomic::Ordering;
use std::thread;
use std::time::{Duration, Instant};

use super::reservation::Unfinished;
use crate::bulk::{Pace, Slices};
use crate::sql::values;
use crate::{Result, Store};

/// After how long without a step a command takes it that nobody rolls an import forward.
const STALL: Duration = Duration::from_millis(500);

impl Store {
    /// How many imports of any process were unfinished at the last [`Store::is_untidy`]. Asking costs no query.
    pub fn known_imports(&self) -> usize {
        self.known_imports.load(Ordering::Relaxed)
    }

    pub(crate) fn has_unattended_imports(&self) -> Result<bool> {
        let unfinished = self.read(|reader| reader.unfinished_imports())?;
        self.known_imports.store(unfinished.len(), Ordering::Relaxed);
        Ok(unfinished.iter().any(|it| it.held <= self.now()))
    }

    /// Completes each published import whose lease has run out, and removes each other such. It stops early unless `goes_on`.
    pub fn finish_imports(&self, goes_on: &dyn Fn() -> bool) -> Result<()> {
        for Unfinished { id, held, .. } in self.read(|reader| reader.unfinished_imports())? {
            if held > self.now() {
                continue;
            }
            // Its own process may have come back meanwhile.
            let take = "UPDATE imports SET phase = CASE phase WHEN 'staging' THEN 'abandoned' ELSE phase END
                        WHERE id = ?1 AND held <= ?2 RETURNING phase = 'published'";
            match self.write(|it| it.sql.one(take, values![id, it.now], |row| Ok(row.integer(0)? != 0)))? {
                Some(true) => self.roll_forward(id, goes_on)?,
                Some(false) => self.remove_staged(id, goes_on)?,
                None => {}
            }
        }
        Ok(())
    }

    /// Completes each published import that makes no headway, without waiting for its lease. It is for a command that has
    /// no server behind it, and must not see a part of what a killed one was importing.
    pub fn complete_imports(&self, announce: impl Fn()) -> Result<()> {
        for Unfinished { id, .. } in
            self.read(|it| it.unfinished_imports())?.into_iter().filter(|it| it.is_published)
        {
            let left = || self.read(|reader| reader.steps_left(id));
            let (before, began) = (left()?, Instant::now());
            while before > 0 && left()? == before {
                if began.elapsed() > STALL {
                    announce();
                    self.roll_forward(id, &|| true)?;
                }
                thread::sleep(STALL / 50);
            }
        }
        Ok(())
    }

    fn roll_forward(&self, import: i64, goes_on: &dyn Fn() -> bool) -> Result<()> {
        let (slices, mut pace) = (Slices::apart(self), Pace::default());
        while goes_on()
            && slices
                .paced(&mut pace, |it, size| it.take_steps(import, |taken| taken >= size, &mut Vec::new()))?
                > 0
        {}
        Ok(())
    }
}
