//! An import's hold on its books, and on a range of ids and of each book's sequence.

use callerid_model::BookId;
use jiff::{SignedDuration, Timestamp};

use super::plan::{Destination, Plan};
use crate::sql::values;
use crate::{Change, Error, Reader, Result, Transaction};

/// How long an import can stand still before it counts as dead. Each slice renews that.
const LEASE: SignedDuration = SignedDuration::from_secs(15);

/// How far beyond a book's latest sequence the new contacts' begin. Other writes go on within that gap, so the change feed
/// neither waits for the import nor passes it by.
const SEQUENCE_GAP: i64 = 1 << 32;

pub(super) struct Reservation {
    pub(super) id: i64,
    pub(super) began: Timestamp,
    pub(super) first_id: i64,
    pub(super) last_id: i64,
    /// The id of each of the plan's books, and the sequence of its first new contact.
    pub(super) books: Vec<(BookId, i64)>,
}

/// An import that is in the table.
pub(super) struct Unfinished {
    pub(super) id: i64,
    pub(super) is_published: bool,
    pub(super) held: Timestamp,
}

impl Reservation {
    /// The sum of its books' latest sequences.
    pub(super) fn sequence(&self, reader: &Reader) -> Result<i64> {
        self.books.iter().try_fold(0i64, |sum, (book, _)| match reader.latest_sequence(*book) {
            Err(Error::NotFound { .. }) => Ok(sum),
            latest => Ok(sum.wrapping_add(latest?)),
        })
    }
}

impl Reader {
    pub(super) fn unfinished_imports(&self) -> Result<Vec<Unfinished>> {
        self.sql.all("SELECT id, phase = 'published', held FROM imports", &[], |row| {
            Ok(Unfinished { id: row.integer(0)?, is_published: row.integer(1)? != 0, held: row.time(2)? })
        })
    }

    /// The latest import into a book, or 0, and whether it is unfinished.
    pub(super) fn last_import(&self, book: BookId) -> Result<(i64, bool)> {
        let query =
            "SELECT import_id, import_id IN (SELECT id FROM imports) FROM import_books WHERE book_id = ?1";
        let last = self.sql.one(query, values![book.0], |row| Ok((row.integer(0)?, row.integer(1)? != 0)))?;
        Ok(last.unwrap_or_default())
    }
}

impl Transaction<'_> {
    pub(super) fn reserve(&self, plan: &Plan) -> Result<Reservation> {
        let (id, used) = (uuid::Uuid::now_v7().as_u64_pair().1.cast_signed(), self.sql.last_id("contacts")?);
        let (first_id, last_id) = (used + 1, used + i64::from(plan.additions.size().entries));
        let books =
            plan.books.iter().zip(0..).map(|(destination, place)| self.hold_book(id, place, destination));
        let books = books.collect::<Result<_>>()?;
        self.sql.set_last_id("contacts", last_id)?;
        self.sql.execute(
            "INSERT INTO imports (id, phase, held, first_id, last_id) VALUES (?1, 'staging', ?2, ?3, ?4)",
            values![id, self.now + LEASE, first_id, last_id],
        )?;
        Ok(Reservation { id, began: self.now, first_id, last_id, books })
    }

    fn hold_book(&self, import: i64, place: u32, destination: &Destination) -> Result<(BookId, i64)> {
        let Destination { book, is_new, last_import, .. } = destination;
        let id = if *is_new {
            let hidden = "INSERT INTO books (name, private) VALUES (?1, ?2) RETURNING id";
            let id = BookId(self.sql.integer(hidden, values![format!(" {import} {place}"), book.private])?);
            self.save_book_origin(id, &book.origin)?;
            id
        } else if self.find_book(&book.name)?.is_none_or(|now| now.id != book.id) {
            return Err(Error::Interrupted);
        } else if self.last_import(book.id)? != (*last_import, false) {
            return Err(Error::Overtaken);
        } else {
            book.id
        };
        let first_sequence = self.latest_sequence(id)? + SEQUENCE_GAP;
        self.sql.execute(
            "INSERT INTO import_books VALUES (?1, ?2, ?3)
             ON CONFLICT (book_id) DO UPDATE SET import_id = ?2, first_sequence = ?3",
            values![id.0, import, first_sequence],
        )?;
        Ok((id, first_sequence))
    }

    /// Renews an import's lease, and fails if it has been given up.
    pub(super) fn keep_staging(&self, import: i64) -> Result<()> {
        let renew = "UPDATE imports SET held = ?2 WHERE id = ?1 AND phase = 'staging'";
        if self.sql.count(renew, values![import, self.now + LEASE])? > 0 {
            Ok(())
        } else {
            Err(Error::Interrupted)
        }
    }

    /// Renews the lease of one that is past staging. That only spares others the work, since anyone can do it.
    pub(super) fn attend(&self, import: i64) -> Result<()> {
        self.sql.execute("UPDATE imports SET held = ?2 WHERE id = ?1", values![import, self.now + LEASE])
    }

    /// Lets others finish an import at once.
    pub(super) fn let_go(&self, import: i64) -> Result<()> {
        self.sql.execute("UPDATE imports SET held = 0 WHERE id = ?1", values![import])
    }

    /// Gives an import up, unless it has been published.
    pub(super) fn abandon(&self, import: i64) -> Result<()> {
        let abandon = "UPDATE imports SET phase = 'abandoned', held = 0 WHERE id = ?1 AND phase = 'staging'";
        self.sql.execute(abandon, values![import])
    }

    /// Gives up the unpublished import into a book, or every one, since rows of theirs are about to go.
    pub(crate) fn abandon_imports(&self, into: Option<BookId>) -> Result<()> {
        match into {
            Some(book) => self.abandon(self.last_import(book)?.0),
            None => self.unfinished_imports()?.iter().try_for_each(|it| self.abandon(it.id)),
        }
    }

    /// Shows the new books and contacts, unless a name or a source id of theirs has been taken since the plan was made.
    pub(super) fn unveil(&self, plan: &Plan, reservation: &Reservation) -> Result<()> {
        for (Destination { book, is_new, sequence, .. }, (id, first_sequence)) in
            plan.books.iter().zip(&reservation.books)
        {
            let clashes = "SELECT count(*) FROM contacts c WHERE book_id = ?1 AND sequence > ?2 AND sequence < ?3 AND
                           (SELECT count(*) FROM sources s WHERE s.book_id = ?1 AND s.source_id = c.source_id) > 1";
            if (*is_new && self.find_book(&book.name)?.is_some())
                || self.sql.integer(clashes, values![id.0, *sequence, *first_sequence])? > 0
            {
                return Err(Error::Overtaken);
            }
            if *is_new {
                self.check_book_name(&book.name)?;
                self.sql.execute("UPDATE books SET name = ?2 WHERE id = ?1", values![id.0, &book.name])?;
                self.log(Change::Setup)?;
            }
            let added = "SELECT count(*) FROM contacts WHERE book_id = ?1 AND sequence = ?2";
            if self.sql.integer(added, values![id.0, *first_sequence])? > 0 {
                self.touch_run(*id, (reservation.first_id, reservation.last_id));
            }
        }
        let publish = "UPDATE imports SET phase = 'published', first_id = 0, last_id = 0 WHERE id = ?1";
        self.sql.execute(publish, values![reservation.id])
    }
}
