//! The books that a request can see. Nothing about contacts is read or written but through one of these.

use callerid_model::{Account, Book, BookId, DEFAULT, Origin};
use callerid_store::{Error, Persons, Reader, Result, Stored};

use super::fields::present;
use crate::access::Access;

pub(super) struct View<'a> {
    pub(super) reader: &'a Reader,
    /// In the account's order.
    pub(super) books: Vec<BookId>,
    names: Vec<Book>,
    account: Option<Account>,
    access: &'a Access,
}

impl<'a> View<'a> {
    /// What an account reads, or with none named or implied, every book that the access reaches.
    pub(super) fn of(reader: &'a Reader, access: &'a Access, account: &str) -> Result<View<'a>> {
        View::new(reader, access, access.account(reader, account)?)
    }

    /// What an account reads, or with none named or implied, what `default` does.
    pub(super) fn of_line(reader: &'a Reader, access: &'a Access, account: &str) -> Result<View<'a>> {
        View::new(reader, access, Some(access.line(reader, account)?))
    }

    fn new(reader: &'a Reader, access: &'a Access, account: Option<Account>) -> Result<View<'a>> {
        let mut names = reader.books()?;
        let mut books: Vec<_> = account
            .as_ref()
            .map_or_else(|| names.iter().map(|it| it.id).collect(), |it| it.readable_books(&names));
        if account.is_none() && access.accounts().is_some() {
            let covered = reader.accounts()?.into_iter().filter(|it| access.covers(it.id));
            let readable: Vec<_> = covered.flat_map(|it| it.readable_books(&names)).collect();
            books.retain(|book| readable.contains(book));
        }
        names.retain(|book| books.contains(&book.id));
        Ok(View { reader, books, names, account, access })
    }

    /// The book, unless the access may not write to it.
    pub(super) fn writable(&self, book: BookId) -> Result<BookId> {
        self.access.require_listed(self.reader, &self.book_name(book)).map(|()| book)
    }

    /// As [`View::contact`], for one that is to be changed.
    pub(super) fn own_contact(&self, id: &str) -> Result<Stored> {
        let stored = self.contact(id)?;
        self.writable(stored.book).map(|_| stored)
    }

    /// Refuses a contact, even a deleted one, that the access may not change.
    pub(super) fn require_own(&self, id: &str) -> Result<()> {
        match self.reader.versions(id, &self.books)?.first() {
            Some(earlier) => self.writable(earlier.book).map(drop),
            None => self.own_contact(id).map(drop),
        }
    }

    /// The book of this name, or with none named, `default`. One that is out of sight does not exist.
    pub(super) fn book(&self, name: &str) -> Result<BookId> {
        let name = present(name).unwrap_or(DEFAULT);
        let book = self.names.iter().find(|book| book.name == name);
        book.map(|book| book.id).ok_or_else(|| match &self.account {
            Some(account) => Error::Unread { account: account.name.clone(), name: name.into() },
            None => Error::not_found("book", name),
        })
    }

    /// The book of this name, or with none named, all that are in sight.
    pub(super) fn book_or_all(&self, name: &str) -> Result<Vec<BookId>> {
        present(name).map_or_else(|| Ok(self.books.clone()), |name| Ok(vec![self.book(name)?]))
    }

    pub(super) fn book_name(&self, id: BookId) -> String {
        self.names.iter().find(|book| book.id == id).map(|book| book.name.clone()).unwrap_or_default()
    }

    pub(super) fn contact(&self, id: &str) -> Result<Stored> {
        self.reader.contact_by_key(id, &self.books)
    }

    pub(super) fn persons(&self) -> Persons<'_> {
        self.reader.persons(&self.books)
    }

    /// Where new numbers count as written.
    pub(super) fn origin(&self) -> Result<Origin> {
        self.reader.origin(self.account.as_ref().map(|it| it.id))
    }
}
