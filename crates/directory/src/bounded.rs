//! Keeps a reply, up to a limit.

use std::io::Write;

use crate::failure::{Failure, Result};

pub(crate) struct Bounded<W> {
    to: W,
    size: u64,
    limit: u64,
}

impl<W: Write> Bounded<W> {
    pub(crate) fn new(to: W, limit: u64) -> Bounded<W> {
        Bounded { to, size: 0, limit }
    }

    pub(crate) fn add(&mut self, bytes: &[u8]) -> Result<()> {
        self.size += bytes.len() as u64;
        if self.size > self.limit {
            return Err(Failure::too_large(self.limit));
        }
        self.to.write_all(bytes).map_err(|error| Failure::new(format!("cannot keep the reply: {error}")))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.size == 0
    }
}
