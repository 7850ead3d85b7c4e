//! The change feed. Each book counts its own changes, so a cursor tells nothing of any other book.

use std::collections::BTreeMap;

use callerid_model::{BookId, ContactId};
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use crate::published::published_in_book;
use crate::sql::values;
use crate::{Error, Reader, Result, Transaction};

/// How long a deleted contact can be restored, and so how long the feed tells of its deletion.
const KEPT_DELETED: SignedDuration = SignedDuration::from_hours(90 * 24);

/// How far someone has followed the feed, by the epochs of books.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cursor(BTreeMap<i64, Place>);

/// The last sequence that was told, and the book's latest when following began.
/// Deletions before the beginning are of contacts that the follower never had.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Place(i64, i64);

/// A contact that was made, changed or deleted.
#[derive(Clone, Debug)]
pub struct Changed {
    /// Its id. [`Reader::contact`] gives nothing for it if it was deleted.
    pub id: ContactId,
    /// Its key.
    pub key: String,
    /// Its book.
    pub book: BookId,
    /// Its source id, unless it has been purged.
    pub source_id: Option<String>,
}

impl Reader {
    /// Offers each contact in `books` that has changed since the cursor, once, and moves the cursor past those that
    /// `take` accepts. It stops at the first that is not, and says whether there was none.
    pub fn follow<E: From<Error>>(
        &self,
        cursor: &mut Cursor,
        books: &[BookId],
        mut take: impl FnMut(Changed) -> Result<bool, E>,
    ) -> Result<bool, E> {
        let mut epochs = Vec::new();
        for book in books {
            let (epoch, forgotten, latest) = self.feed_state(*book)?;
            let Place(told, begun) = *cursor.0.entry(epoch).or_insert(Place(0, latest));
            if !(forgotten..=latest).contains(&told.max(begun)) {
                return Err(Error::CursorExpired.into());
            }
            epochs.push(epoch);
        }
        if cursor.0.len() > epochs.len() {
            return Err(Error::CursorExpired.into());
        }

        let next = concat!(
            "SELECT sequence, id, key, source_id FROM contacts WHERE ",
            published_in_book!(),
            " AND sequence > ?2 AND (summary IS NOT NULL OR sequence > ?3) ORDER BY sequence LIMIT 1"
        );
        for (book, epoch) in books.iter().copied().zip(epochs) {
            let Some(Place(told, begun)) = cursor.0.get_mut(&epoch) else { continue };
            let read = |row: crate::sql::Row| {
                let (id, source_id) = (ContactId(row.integer(1)?), row.optional_text(3)?.map(Into::into));
                Ok((row.integer(0)?, Changed { id, key: row.text(2)?.into(), book, source_id }))
            };
            while let Some((sequence, changed)) = self.sql.one(next, values![book.0, *told, *begun], read)? {
                if !take(changed)? {
                    return Ok(false);
                }
                *told = sequence;
            }
        }
        Ok(true)
    }

    /// The cursor of someone who has followed `books` to their end. It is the same for as long as nothing changes.
    pub fn latest_cursor(&self, books: &[BookId]) -> Result<Cursor> {
        let place =
            |book: &BookId| self.feed_state(*book).map(|(epoch, _, latest)| (epoch, Place(latest, latest)));
        books.iter().map(place).collect::<Result<_>>().map(Cursor)
    }

    /// It rises with every change to one of the book's contacts.
    pub fn latest_sequence(&self, book: BookId) -> Result<i64> {
        Ok(self.feed_state(book)?.2)
    }

    /// A book's epoch, the last deletion that it has forgotten, and its latest sequence.
    fn feed_state(&self, book: BookId) -> Result<(i64, i64, i64)> {
        let query = concat!(
            "SELECT mark, forgotten, coalesce((SELECT sequence FROM contacts WHERE ",
            published_in_book!(),
            " ORDER BY book_id DESC, sequence DESC LIMIT 1), 0) FROM books WHERE id = ?1"
        );
        let state = self
            .sql
            .one(query, values![book.0], |row| Ok((row.integer(0)?, row.integer(1)?, row.integer(2)?)))?;
        let (epoch, forgotten, latest) = state.ok_or_else(|| Error::not_found("book", ""))?;
        Ok((epoch, forgotten, latest.max(forgotten)))
    }
}

impl Transaction<'_> {
    /// Gives a change to one of the book's contacts its place in the feed.
    pub(super) fn next_sequence(&self, book: BookId) -> Result<i64> {
        let known = self.sequences.borrow().get(&book).copied();
        let last = known.map_or_else(|| self.latest_sequence(book), Ok)?;
        self.sequences.borrow_mut().insert(book, last + 1);
        Ok(last + 1)
    }

    /// Erases the contacts that were deleted too long ago to be restored.
    pub fn forget_deleted(&self) -> Result<()> {
        for (book, sequence) in self.forgettable(self.now)? {
            self.sql.execute("UPDATE books SET forgotten = ?2 WHERE id = ?1", values![book, sequence])?;
            self.sql.execute(
                "DELETE FROM sources WHERE (book_id, source_id, contact_id) IN
                 (SELECT book_id, source_id, id FROM contacts WHERE book_id = ?1 AND summary IS NULL AND sequence <= ?2)",
                values![book, sequence],
            )?;
            self.sql.execute(
                "DELETE FROM contacts WHERE book_id = ?1 AND summary IS NULL AND sequence <= ?2",
                values![book, sequence],
            )?;
        }
        Ok(())
    }
}

impl Reader {
    /// Whether [`Transaction::forget_deleted`] has anything to do.
    pub fn has_forgettable(&self, now: Timestamp) -> Result<bool> {
        Ok(!self.forgettable(now)?.is_empty())
    }

    /// For each book, the last deletion that is old enough to forget.
    fn forgettable(&self, now: Timestamp) -> Result<Vec<(i64, i64)>> {
        let query = "SELECT book_id, max(sequence) FROM contacts WHERE summary IS NULL AND changed < ?1 GROUP BY book_id";
        let before = now.checked_sub(KEPT_DELETED).unwrap_or(Timestamp::MIN);
        self.sql.all(query, values![before], |row| Ok((row.integer(0)?, row.integer(1)?)))
    }
}
