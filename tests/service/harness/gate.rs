//! Stands between the workers and the real store, to count their queries and make them stall or fail.

use std::sync::{Arc, Condvar, Mutex};

use callerid_model::BookId;
use callerid_number::Number;
use callerid_store::{Error, Hit, Hits, Reader, Result};
use callerid_telecom::Index;

use super::{PATIENCE, eventually};

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Mode {
    #[default]
    Pass,
    /// Reads the store, then holds the result back until the mode changes.
    Stall,
    Fail,
    Panic,
}

#[derive(Default)]
pub(crate) struct Gate {
    mode: Mutex<Mode>,
    changed: Condvar,
    queries: Mutex<usize>,
}

impl Gate {
    pub(crate) fn set(&self, mode: Mode) {
        *self.mode.lock().unwrap() = mode;
        self.changed.notify_all();
    }

    /// How many queries have read the store.
    pub(crate) fn queries(&self) -> usize {
        *self.queries.lock().unwrap()
    }

    pub(crate) async fn reached(&self, queries: usize) {
        eventually(async || self.queries() >= queries).await;
    }
}

pub(super) struct Gated(pub(super) Arc<Gate>, pub(super) Reader);

impl Hits for Gated {
    fn hits_up_to(&self, number: &Number, books: &[BookId], crowd: usize) -> Result<Vec<Hit>> {
        let Gated(gate, reader) = self;
        let hits = reader.hits_up_to(number, books, crowd);
        *gate.queries.lock().unwrap() += 1;
        let mode = gate.mode.lock().unwrap();
        let mode = *gate.changed.wait_timeout_while(mode, PATIENCE, |mode| *mode == Mode::Stall).unwrap().0;
        match mode {
            Mode::Pass | Mode::Stall => hits,
            Mode::Fail => Err(Error::Failed("disk I/O error".into())),
            Mode::Panic => panic!("as the test asks"),
        }
    }
}

impl Index for Gated {
    fn reader(&self) -> &Reader {
        &self.1
    }
}
