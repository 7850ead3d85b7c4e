//! Address books.

use callerid_model::search::Facet;
use callerid_model::{Book, BookId, DEFAULT, Invalid, Origin};

use crate::published::{published_book, published_in_book};
use crate::sql::{Row, json, values};
use crate::{Change, Error, Reader, Result, Transaction};

/// The start of a query whose rows `book` reads.
macro_rules! select_books {
    ($rest:literal) => {
        concat!(
            "SELECT id, name, private, coalesce((SELECT origin FROM book_origins WHERE book_id = books.id), '{}')
             FROM books WHERE ",
            published_book!(),
            " ",
            $rest
        )
    };
}

impl Reader {
    /// Every book, oldest first.
    pub fn books(&self) -> Result<Vec<Book>> {
        self.sql.all(select_books!("ORDER BY id"), &[], book)
    }

    /// The book with this name, if there is one.
    pub fn find_book(&self, name: &str) -> Result<Option<Book>> {
        self.sql.one(select_books!("AND name = ?1"), values![name], book)
    }

    /// The book with this name.
    pub fn book(&self, name: &str) -> Result<Book> {
        self.find_book(name)?.ok_or_else(|| Error::not_found("book", name))
    }

    /// The books that an account reads, in its order.
    pub fn books_of(&self, account: &str) -> Result<Vec<BookId>> {
        Ok(self.account(account)?.readable_books(&self.books()?))
    }

    /// Where a book's numbers count as written, if it or the accounts that list it say so.
    pub fn home_of(&self, book: &Book) -> Result<Option<Origin>> {
        Ok(book.home(&self.accounts()?))
    }

    /// Refuses a name that a new book cannot have.
    pub fn check_book_name(&self, name: &str) -> Result<()> {
        Book { name: name.into(), ..Book::default() }.validate()?;
        // A slip of the shift key must not put a private book's contacts into a new, shared one.
        let is_namesake =
            |other: &Book| other.name != name && other.name.to_lowercase() == name.to_lowercase();
        let Some(namesake) = self.books()?.into_iter().find(is_namesake) else { return Ok(()) };
        let problem = format!("{name:?} differs only in letter case from the book {:?}", namesake.name);
        Err(Invalid::new("book", problem).into())
    }

    /// How many contacts a book has.
    pub fn count_contacts(&self, book: BookId) -> Result<u64> {
        let count = self.sql.integer(
            concat!(
                "SELECT count(*) - (SELECT count(*) FROM contacts WHERE book_id = ?1 AND summary IS NULL) FROM contacts WHERE ",
                published_in_book!()
            ),
            values![book.0],
        )?;
        Ok(count.unsigned_abs())
    }
}

fn book(row: Row) -> Result<Book> {
    Ok(Book {
        id: BookId(row.integer(0)?),
        name: row.text(1)?.to_owned(),
        private: row.integer(2)? != 0,
        origin: row.json(3)?,
    })
}

impl Transaction<'_> {
    /// Creates the book of this name, or sets its privacy.
    pub fn put_book(&self, name: &str, private: bool) -> Result<Book> {
        if let Some(unchanged) = self.find_book(name)?.filter(|old| old.private == private) {
            return Ok(unchanged);
        }
        self.check_book_name(name)?;
        self.log(Change::Setup)?;
        let statement = "INSERT INTO books (name, private) VALUES (?1, ?2)
                         ON CONFLICT (name) DO UPDATE SET private = excluded.private RETURNING id";
        let id = BookId(self.sql.integer(statement, values![name, private])?);
        if private {
            self.cut_links_into(id)?;
        }
        self.book(name)
    }

    /// Gives a book its own region and area code, or none. It says how many contacts have numbers that are read anew.
    pub fn set_book_origin(&self, book: &Book, origin: Origin) -> Result<u64> {
        if book.origin == origin {
            return Ok(0);
        }
        let new = Book { origin, ..book.clone() };
        new.validate()?;
        self.log(Change::Setup)?;
        self.save_book_origin(book.id, &new.origin)?;
        self.rehome(book.id, self.home_of(book)?, self.home_of(&new)?)
    }

    pub(crate) fn save_book_origin(&self, book: BookId, origin: &Origin) -> Result<()> {
        self.sql.execute(
            "INSERT INTO book_origins VALUES (?1, ?2) ON CONFLICT (book_id) DO UPDATE SET origin = excluded.origin",
            values![book.0, &json(origin)],
        )
    }

    /// Once a book's home is another, moves the numbers there that had no region, or that make sense only there.
    pub(crate) fn rehome(&self, book: BookId, old: Option<Origin>, new: Option<Origin>) -> Result<u64> {
        let old = old.map_or_else(|| self.origin(None), Ok)?;
        let Some(home) = new.filter(|new| *new != old) else { return Ok(0) };
        let mut moved = 0;
        for id in self.all_with([Facet::Book(book)])? {
            let Some(stored) = self.contact(id)? else { continue };
            let mut contact = stored.contact.clone();
            contact.lines_mut().for_each(|line| line.move_to(&home));
            moved += u64::from(self.amend_contact(&stored, &contact)?.is_some());
        }
        Ok(moved)
    }

    /// Erases a book with its contacts and their history, and takes it off every account's list.
    pub fn remove_book(&self, name: &str) -> Result<()> {
        if name == DEFAULT {
            return Err(Error::Permanent("book"));
        }
        let id = self.book(name)?.id;
        for mut account in self.accounts()?.into_iter().filter(|account| account.books.contains(&id)) {
            account.books.retain(|book| *book != id);
            self.put_account(&account)?;
        }
        self.abandon_imports(Some(id))?;
        self.sql.execute("DELETE FROM number_keys WHERE book_id = ?1", values![id.0])?;
        self.sql.execute("DELETE FROM card_numbers WHERE book_id = ?1", values![id.0])?;
        self.sql.execute("DELETE FROM identities WHERE book_id = ?1", values![id.0])?;
        self.sql.execute("DELETE FROM sources WHERE book_id = ?1", values![id.0])?;
        for contact in self.all_with([Facet::Book(id)])? {
            self.remove_listing(contact)?;
        }
        let linked = self.linked_in(id)?;
        self.sql.execute(
            "DELETE FROM links WHERE contact_id IN (SELECT id FROM contacts WHERE book_id = ?1)",
            values![id.0],
        )?;
        self.sql.execute("DELETE FROM books WHERE id = ?1", values![id.0])?;
        linked.iter().try_for_each(|key| self.drop_dead_links_to(key))?;
        self.log(Change::Erasure)?;
        self.log(Change::Setup).map(drop)
    }
}
