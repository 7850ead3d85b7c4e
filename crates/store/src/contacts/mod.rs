//! Contacts, with all that hangs on one.

mod activities;
mod feed;
mod groups;
mod history;
mod links;
mod photos;
mod sources;
mod write;

use callerid_model::{BookId, Contact, ContactId};
use jiff::Timestamp;

pub(crate) use self::activities::{checked as checked_activity, kept as kept_activities};
pub use self::feed::{Changed, Cursor};
pub(crate) use self::history::KEPT_VERSIONS;
pub(crate) use self::write::{body_of, new_key};
use crate::published::{published, published_in_book};
use crate::sql::{Row, values};
use crate::{Error, Reader, Result};

/// The start of a query whose rows `stored` reads.
macro_rules! select_contacts {
    ($rest:literal) => {
        concat!(
            "SELECT id, key, book_id, version, changed, body
             FROM contacts JOIN contact_details ON contact_id = id AND ",
            published!("contacts.id"),
            " ",
            $rest
        )
    };
}

/// A contact as the store has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stored {
    /// Its id in this database.
    pub id: ContactId,
    /// Its name in the API, which tells nothing about other contacts.
    pub key: String,
    /// Its book.
    pub book: BookId,
    /// Starts at 1 and rises with each change.
    pub version: i64,
    /// When this version was made.
    pub changed: Timestamp,
    /// Its content.
    pub contact: Contact,
}

fn stored(row: Row) -> Result<Stored> {
    Ok(Stored {
        id: ContactId(row.integer(0)?),
        key: row.text(1)?.to_owned(),
        book: BookId(row.integer(2)?),
        version: row.integer(3)?,
        changed: row.time(4)?,
        contact: row.json(5)?,
    })
}

impl Stored {
    /// Refuses a change that was made to another version than this. 0 stands for any.
    pub fn expect_version(&self, given: i64) -> Result<()> {
        if given == 0 || given == self.version {
            Ok(())
        } else {
            Err(Error::Stale { given, found: self.version })
        }
    }
}

impl Reader {
    /// The contact with this id.
    pub fn contact(&self, id: ContactId) -> Result<Option<Stored>> {
        self.sql.one(select_contacts!("WHERE id = ?1"), values![id.0], stored)
    }

    /// The contact with this key, if it is in one of `books`.
    pub fn find_contact(&self, key: &str, books: &[BookId]) -> Result<Option<Stored>> {
        Ok(self.contact_in_any_book(key)?.filter(|found| books.contains(&found.book)))
    }

    /// As [`Reader::find_contact`]. The error is the same whether or not another book has it.
    pub fn contact_by_key(&self, key: &str, books: &[BookId]) -> Result<Stored> {
        self.find_contact(key, books)?.ok_or_else(|| Error::not_found("contact", key))
    }

    pub(crate) fn contact_in_any_book(&self, key: &str) -> Result<Option<Stored>> {
        self.sql.one(select_contacts!("WHERE key = ?1"), values![key], stored)
    }

    /// The id behind a key, even if the contact has been deleted.
    pub(crate) fn id_of(&self, key: &str) -> Result<Option<ContactId>> {
        self.sql
            .one("SELECT id FROM contacts WHERE key = ?1", values![key], |row| row.integer(0).map(ContactId))
    }

    /// Visits a book's contacts, those that changed last at the end, holding one in memory at a time.
    pub fn for_each_in<E: From<Error>>(
        &self,
        book: BookId,
        mut visit: impl FnMut(Stored) -> Result<(), E>,
    ) -> Result<(), E> {
        let query = concat!("SELECT id FROM contacts WHERE ", published_in_book!(), " ORDER BY sequence");
        for id in self.sql.all(query, values![book.0], |row| row.integer(0))? {
            self.contact(ContactId(id))?.map(&mut visit).transpose()?;
        }
        Ok(())
    }

    /// Visits every contact, oldest first, holding a few in memory at a time.
    pub(crate) fn for_each_contact(&self, mut visit: impl FnMut(Stored) -> Result<()>) -> Result<()> {
        let staged = "SELECT first_id, last_id FROM imports WHERE first_id > 0 ORDER BY first_id, last_id";
        let staged = self.sql.all(staged, &[], |row| Ok((row.integer(0)?, row.integer(1)?)))?;
        // The end of each page is found first. Given a wide range and a limit, PostgreSQL may sort all of the range for every page.
        let page_end =
            "SELECT max(id) FROM (SELECT id FROM contacts WHERE id > ?1 ORDER BY id LIMIT 16) AS page";
        let page = select_contacts!(
            "WHERE id > ?1 AND contact_id > ?1 AND id <= ?2 AND contact_id <= ?2 ORDER BY id"
        );
        let mut after = 0;
        // It leaps over unpublished contacts, of which there may be millions.
        for (first, last) in staged.into_iter().chain([(i64::MAX, i64::MAX)]) {
            while after < first - 1
                && let Some(end) = self.sql.only(page_end, values![after], |row| row.optional_integer(0))?
            {
                let end = end.min(first - 1);
                self.sql.all(page, values![after, end], stored)?.into_iter().try_for_each(&mut visit)?;
                after = end;
            }
            after = last;
        }
        Ok(())
    }
}
