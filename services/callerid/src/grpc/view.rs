//! The books that a request can see. Nothing about contacts is read or written but through one of these.

use callerid_model::{Book, BookId, DEFAULT, Origin};
use callerid_store::{Error, Persons, Reader, Result, Stored};

use super::fields::present;

pub(super) struct View<'a> {
    pub(super) reader: &'a Reader,
    /// In the account's order.
    pub(super) books: Vec<BookId>,
    names: Vec<Book>,
    account: Option<callerid_model::AccountId>,
}

impl<'a> View<'a> {
    /// What an account reads, or with none named, every book.
    pub(super) fn of(reader: &'a Reader, account: &str) -> Result<View<'a>> {
        let (mut names, account) =
            (reader.books()?, present(account).map(|name| reader.account(name)).transpose()?);
        let books = match &account {
            Some(account) => account.readable_books(&names),
            None => names.iter().map(|book| book.id).collect(),
        };
        names.retain(|book| books.contains(&book.id));
        Ok(View { reader, books, names, account: account.map(|it| it.id) })
    }

    /// What an account reads, or with none named, what `default` does.
    pub(super) fn of_line(reader: &'a Reader, account: &str) -> Result<View<'a>> {
        View::of(reader, present(account).unwrap_or(DEFAULT))
    }

    /// The book of this name, or with none named, `default`. One that is out of sight does not exist.
    pub(super) fn book(&self, name: &str) -> Result<BookId> {
        let name = present(name).unwrap_or(DEFAULT);
        let book = self.names.iter().find(|book| book.name == name);
        book.map(|book| book.id).ok_or_else(|| Error::not_found("book", name))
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
        self.reader.origin(self.account)
    }
}
