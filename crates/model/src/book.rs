//! Address books.

use serde::{Deserialize, Serialize};

use crate::{Account, DEFAULT, Invalid, Origin};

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
    /// Its own region and area code, if it has been given any.
    pub origin: Origin,
}

impl Book {
    /// Refuses a book that cannot be stored.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("book", &self.name)?;
        let dialling = self.origin.dialling();
        if dialling.area_code.is_some() && dialling.region.is_none() {
            return Err(Invalid::new("area_code", "means nothing without a region; give the book one too"));
        }
        self.origin.validate()
    }

    /// Where its numbers count as written, if the book or the accounts that list it say so. `accounts` are all there are.
    pub fn home(&self, accounts: &[Account]) -> Option<Origin> {
        let default = accounts.iter().find(|account| account.name == DEFAULT)?;
        // The default account has the default book without listing it.
        let lists =
            |it: &&Account| it.books.contains(&self.id) || (it.name == DEFAULT && self.name == DEFAULT);
        let mut origins = accounts.iter().filter(lists).map(|it| Origin::new(&it.inherit(default).dialling));
        let shared = origins.next().and_then(|first| origins.try_fold(first, |all, it| all.shared_with(&it)));
        let home = shared.map_or_else(|| self.origin.clone(), |shared| self.origin.completed_by(&shared));
        home.dialling().region.map(|_| home.clone())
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
