//! Connections that reads take turns with.

use std::ops::Deref;

use parking_lot::{Condvar, Mutex};

use crate::sql::WRITE_WAIT;
use crate::{Error, Result};

/// How many can be in use at a time. PostgreSQL admits a hundred from all nodes together, unless it is told otherwise.
const LIMIT: usize = 6;
/// How many are kept open between reads.
const IDLE: usize = 3;

pub(crate) struct Pool<T> {
    /// Those that are idle, and how many are in use.
    state: Mutex<(Vec<T>, usize)>,
    returned: Condvar,
}

/// A connection that goes back to its pool when it is dropped.
pub struct Pooled<'a, T> {
    pool: &'a Pool<T>,
    connection: Option<T>,
}

impl<T> Default for Pool<T> {
    fn default() -> Self {
        Pool { state: Mutex::default(), returned: Condvar::new() }
    }
}

impl<T> Pool<T> {
    pub(crate) fn pooled(&self, open: impl FnOnce() -> Result<T>) -> Result<Pooled<'_, T>> {
        self.pooled_if(|_| true, open)
    }

    /// A connection that `is_usable` no longer is closed.
    pub(crate) fn pooled_if(
        &self,
        is_usable: impl Fn(&T) -> bool,
        open: impl FnOnce() -> Result<T>,
    ) -> Result<Pooled<'_, T>> {
        let mut state = self.state.lock();
        self.returned.wait_while_for(&mut state, |(_, in_use)| *in_use >= LIMIT, WRITE_WAIT);
        if state.1 >= LIMIT {
            return Err(Error::Failed(format!(
                "its {LIMIT} connections for reading have been busy for {WRITE_WAIT:?}"
            )));
        }
        state.1 += 1;
        let mut pooled = Pooled { pool: self, connection: state.0.pop() };
        drop(state);
        if !pooled.connection.as_ref().is_some_and(is_usable) {
            pooled.connection = None;
            pooled.connection = Some(open()?);
        }
        Ok(pooled)
    }
}

impl<T> Deref for Pooled<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.connection.as_ref().expect("it is given out only with its connection")
    }
}

impl<T> Drop for Pooled<'_, T> {
    fn drop(&mut self) {
        let (idle, in_use) = &mut *self.pool.state.lock();
        let has_room = idle.len() < IDLE;
        idle.extend(self.connection.take_if(|_| has_room));
        *in_use -= 1;
        self.pool.returned.notify_one();
    }
}
