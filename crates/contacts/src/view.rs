//! The books that an asker can see. Nothing about contacts is read but through one of these.

use std::cmp::Reverse;
use std::ops::ControlFlow;
use std::sync::Arc;

use callerid_model::{
    Account, Activity, Book, BookId, CustomValue, DEFAULT, Group, Link, Origin, Person, Photo,
};
use callerid_store::{Changed, Cursor, Error, Listing, Persons, Position, Reader, Result, Stored};

use crate::rights::Rights;

/// Some books at one revision. What is in any other does not exist here.
///
/// A [`BookId`] or a [`Stored`] that a method takes must have come from the same view.
pub struct View<'a> {
    pub(crate) reader: &'a Reader,
    /// In the account's order.
    pub(crate) ids: Vec<BookId>,
    books: Vec<Book>,
    account: Option<Account>,
}

impl<'a> View<'a> {
    /// What an account reads, or with none named or implied, every book that the rights reach.
    pub fn of(reader: &'a Reader, rights: &Rights, account: &str) -> Result<View<'a>> {
        match rights.account(reader, account)? {
            Some(account) => View::of_account(reader, account),
            None if rights.accounts().is_none() => {
                View::new(reader, None, |books| books.iter().map(|it| it.id).collect())
            }
            None => {
                let covered = rights.covered(reader)?;
                View::new(reader, None, |books| {
                    let readable: Vec<_> = covered.iter().flat_map(|it| it.readable_books(books)).collect();
                    books.iter().map(|it| it.id).filter(|book| readable.contains(book)).collect()
                })
            }
        }
    }

    /// What an account reads, or with none named or implied, what `default` does.
    pub fn of_line(reader: &'a Reader, rights: &Rights, account: &str) -> Result<View<'a>> {
        View::of_account(reader, rights.line(reader, account)?)
    }

    pub(crate) fn of_account(reader: &'a Reader, account: Account) -> Result<View<'a>> {
        View::new(reader, Some(account.clone()), |books| account.readable_books(books))
    }

    fn new(
        reader: &'a Reader,
        account: Option<Account>,
        choose: impl FnOnce(&[Book]) -> Vec<BookId>,
    ) -> Result<View<'a>> {
        let mut books = reader.books()?;
        let ids = choose(&books);
        books.retain(|book| ids.contains(&book.id));
        Ok(View { reader, ids, books, account })
    }

    /// The account whose books these are, if they are one's.
    pub(crate) fn account(&self) -> Option<&Account> {
        self.account.as_ref()
    }

    /// The books in sight.
    pub fn books(&self) -> &[Book] {
        &self.books
    }

    /// The book of this name, or with none named, `default`.
    pub fn book(&self, name: &str) -> Result<BookId> {
        let name = if name.is_empty() { DEFAULT } else { name };
        let book = self.books.iter().find(|book| book.name == name);
        book.map(|book| book.id).ok_or_else(|| match &self.account {
            Some(account) => Error::Unread { account: account.name.clone(), name: name.into() },
            None => Error::not_found("book", name),
        })
    }

    /// The book of this name, or with none named, all that are in sight.
    pub fn book_or_all(&self, name: &str) -> Result<Vec<BookId>> {
        Ok(if name.is_empty() { self.ids.clone() } else { vec![self.book(name)?] })
    }

    /// A book's name.
    pub fn book_name(&self, id: BookId) -> String {
        self.books.iter().find(|book| book.id == id).map(|book| book.name.clone()).unwrap_or_default()
    }

    /// Where new numbers count as written.
    pub fn origin(&self) -> Result<Origin> {
        self.reader.origin(self.account.as_ref().map(|it| it.id))
    }

    /// Where new numbers count as written in one book. Its own region comes first, and then that of the account that asks.
    pub fn origin_in(&self, book: BookId) -> Result<Origin> {
        let (asker, Some(book)) = (self.origin()?, self.books.iter().find(|it| it.id == book)) else {
            return self.origin();
        };
        let follows_asker = self.account.is_some() && book.origin == Origin::default();
        let home = if follows_asker { None } else { self.reader.home_of(book)? };
        Ok(home.map_or_else(|| asker.clone(), |home| home.completed_by(&asker)))
    }

    /// The contact with this id.
    pub fn contact(&self, id: &str) -> Result<Stored> {
        self.reader.contact_by_key(id, &self.ids)
    }

    /// As [`View::contact`], where there may be none.
    pub fn find_contact(&self, id: &str) -> Result<Option<Stored>> {
        self.reader.find_contact(id, &self.ids)
    }

    /// Visits the contacts that a listing asks for, in its order, until `visit` breaks off.
    pub fn list<E: From<Error>>(
        &self,
        listing: &Listing,
        visit: impl FnMut(Stored, Position) -> Result<ControlFlow<()>, E>,
    ) -> Result<(), E> {
        self.reader.list(listing, &self.ids, visit)
    }

    /// Up to `limit` deleted contacts as they last were, by id, from after one.
    pub fn deleted(&self, after: &str, limit: usize) -> Result<Vec<Stored>> {
        self.reader.deleted_contacts(&self.ids, after, limit)
    }

    /// What a contact was before, newest first.
    pub fn versions(&self, id: &str) -> Result<Vec<Stored>> {
        self.reader.versions(id, &self.ids)
    }

    /// Offers each change after the cursor to `take`, with the contact unless that is deleted, and moves the cursor past
    /// those that are taken. Says whether that was all.
    pub fn follow<E: From<Error>>(
        &self,
        cursor: &mut Cursor,
        book: &str,
        mut take: impl FnMut(Changed, Option<Stored>) -> Result<bool, E>,
    ) -> Result<bool, E> {
        self.reader.follow(cursor, &self.book_or_all(book)?, |changed| {
            let living = self.reader.contact(changed.id)?;
            take(changed, living)
        })
    }

    /// The cursor of someone who has followed every change.
    pub fn latest_cursor(&self) -> Result<Cursor> {
        self.reader.latest_cursor(&self.ids)
    }

    /// The value at the end of a link, unless that is gone or out of sight.
    pub fn resolve(&self, link: &Link) -> Result<Option<CustomValue>> {
        self.reader.resolve(link, &self.ids)
    }

    /// A contact's activities.
    pub fn activities(&self, contact: &Stored) -> Result<Vec<Activity>> {
        self.reader.activities(contact.id)
    }

    /// The photo with this id.
    pub fn photo(&self, id: &str) -> Result<Photo> {
        self.reader.photo(id, &self.ids)
    }

    /// The book's group of this name, in any letter case.
    pub fn group(&self, book: BookId, name: &str) -> Result<Group> {
        self.reader.group(book, name)
    }

    /// As [`View::group`], where there may be none.
    pub fn find_group(&self, book: BookId, name: &str) -> Result<Option<Group>> {
        self.reader.find_group(book, name)
    }

    /// Up to `limit` of a book's groups, by name, from after one.
    pub fn groups(&self, book: BookId, after: &str, limit: usize) -> Result<Vec<Group>> {
        self.reader.groups(book, after, limit)
    }

    /// How many contacts a group has.
    pub fn count_members(&self, group: &Group) -> Result<u64> {
        self.reader.count_members(group)
    }

    /// The contacts as they are joined.
    pub fn persons(&self) -> Persons<'_> {
        self.reader.persons(&self.ids)
    }

    /// Adds up the counts of lookup keys that now lead to one person, and puts the highest first.
    pub fn by_person(&self, counts: Vec<(String, u32)>) -> Result<Vec<(Arc<Person>, u32)>> {
        let (persons, mut sums) = (self.persons(), Vec::<(Arc<Person>, u32)>::new());
        for (key, count) in counts {
            let Some(person) = persons.find(&key)? else { continue };
            match sums.iter_mut().find(|(known, _)| known.has(person.members[0].id)) {
                Some((_, sum)) => *sum = sum.saturating_add(count),
                None => sums.push((person, count)),
            }
        }
        sums.sort_by_key(|(_, sum)| Reverse(*sum));
        Ok(sums)
    }
}
