//! A compact card for each contact, in memory, by book. From them a caller is named as from the tables, with no query.
//!
//! [`Cards`] are part of a replica, so each write brings them up to date before it returns. It reads the few contacts that it
//! has changed. Where those are many it leaves a gap, and the book does not count until the [`CardKeeper`] has filled that.

mod budget;
mod card;
mod keeper;
mod layer;
mod segment;
mod stamps;
mod view;
mod writes;

use std::collections::HashSet;
use std::sync::Arc;

use callerid_model::BookId;
use callerid_number::Number;
use foldhash::HashMap;

use self::budget::Budget;
pub use self::keeper::CardKeeper;
use self::layer::{Content, Layer};
pub use self::stamps::Basis;
use self::stamps::Stamps;
pub use self::view::CardView;
use self::writes::Update;
use crate::{Change, Reader, Result, Stamp};

/// The cards of all books at one revision, as far as they are loaded. A copy costs next to nothing.
#[derive(Clone)]
pub struct Cards {
    stamp: Stamp,
    decks: Arc<HashMap<BookId, Deck>>,
    budget: Arc<Budget>,
    stamps: Arc<Stamps>,
}

/// One book's.
#[derive(Clone)]
struct Deck {
    top: Layer,
    /// Those of its groups that have one, by their names in lower case.
    ringtones: Arc<HashMap<String, String>>,
}

/// Why a book is not answered from memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lack {
    /// The budget is 0.
    Off,
    /// Its cards are yet to be read.
    Loading,
    /// They do not fit.
    OverBudget,
}

/// What is in memory.
#[derive(Debug, Default)]
pub struct Census {
    /// How many cards, with those that a later one has replaced but no merge has dropped yet.
    pub cards: u64,
    /// The bytes that they take.
    pub bytes: usize,
    /// The budget.
    pub limit: usize,
    /// The books that are not answered from memory, oldest first.
    pub lacking: Vec<(BookId, Lack)>,
}

impl Cards {
    /// Begins on the cards, within so many bytes. Small books are whole at once.
    pub fn read(reader: &Reader, stamp: Stamp, limit: usize) -> Result<Cards> {
        let (budget, stamps) = (Budget::new(limit), Arc::new(Stamps::new()));
        Cards { stamp, decks: Arc::default(), budget, stamps }.advanced(reader, stamp, None)
    }

    /// As [`Replicated::advanced`](crate::Replicated::advanced).
    pub fn advanced(
        &self,
        reader: &Reader,
        stamp: Stamp,
        changes: Option<&HashSet<Change>>,
    ) -> Result<Cards> {
        Update::new(Cards { stamp, ..self.clone() }, reader).apply(changes)
    }

    /// Its revision.
    pub fn stamp(&self) -> Stamp {
        self.stamp
    }

    /// Whether hits that a query found for a number, having begun under `since`, are still what it would find.
    /// That is known of every book, whether or not its cards are in memory.
    pub fn is_current(&self, since: Stamp, number: &Number, books: &[BookId], basis: &Basis) -> bool {
        self.stamps.is_current(since, number, books, basis)
    }

    /// Counts what is in memory.
    pub fn census(&self) -> Census {
        let layers = self.decks.values().flat_map(|deck| deck.top.stack());
        let cards = layers.filter_map(|(_, state)| Some(state.segment()?.count)).sum();
        let mut lacking = Vec::from_iter(self.decks.keys().filter_map(|book| self.view(&[*book], 0).err()));
        lacking.sort_by_key(|(book, _)| *book);
        Census { cards, bytes: self.budget.used(), limit: self.budget.limit, lacking }
    }
}

impl Census {
    /// How many books are not answered from memory for this reason.
    pub fn books(&self, why: Lack) -> usize {
        self.lacking.iter().filter(|(_, lack)| *lack == why).count()
    }
}

impl Deck {
    fn is_refused(&self) -> bool {
        self.top.stack().any(|(_, state)| matches!(state.content, Content::Refused))
    }
}
