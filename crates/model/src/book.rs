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

/// Some contacts of one book. It may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Group {
    /// Its book.
    pub book: BookId,
    /// Unique in its book, whatever its letter case.
    pub name: String,
    /// What phones should play for members who have no ringtone of their own.
    pub ringtone: String,
}

impl Group {
    /// Refuses one that cannot be saved.
    pub fn validate(&self) -> Result<(), Invalid> {
        Group::validate_name("name", &self.name)?;
        Invalid::if_longer("ringtone", &self.ringtone, crate::limits::TEXT_BYTES)
    }

    /// Refuses a name that no group can have.
    pub fn validate_name(field: &'static str, name: &str) -> Result<(), Invalid> {
        Invalid::if_longer(field, name, crate::limits::GROUP_BYTES)?;
        Invalid::unless(
            !name.is_empty() && crate::text::one_line(name) == name,
            field,
            name,
            "a name on one line, without stray spaces",
        )
    }
}
