//! Address books.

use serde::{Deserialize, Serialize};

use crate::Invalid;

/// Identifies a book for good: ids grow with age and are never used twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct BookId(pub i64);

/// An address book from one source.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Book {
    /// Given by the store.
    pub id: BookId,
    /// Unique among books.
    pub name: String,
    /// Whether only the accounts that list the book can read it.
    pub private: bool,
}

impl Book {
    /// Refuses a book that cannot be stored.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("book", &self.name)
    }
}
