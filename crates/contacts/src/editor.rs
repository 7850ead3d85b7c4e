//! Writes to the books that an asker can see and may change.

use std::ops::Deref;
use std::sync::Arc;

use callerid_model::{Activity, BookId, Contact, DEFAULT, Group, Invalid, Person, Photo, limits};
use callerid_store::{Error, Result, Stored, Transaction};

use crate::rights::Rights;
use crate::view::View;

/// A [`View`] within a write. Rights for some accounts change only the books that those list.
pub struct Editor<'a> {
    view: View<'a>,
    transaction: &'a Transaction<'a>,
    rights: &'a Rights,
}

/// Which contact a write is about: the one with the id, or else the book's with the source id.
#[derive(Clone, Copy)]
pub struct Selection<'a> {
    /// Ours.
    pub id: &'a str,
    /// Without one, `default`.
    pub book: &'a str,
    /// Another system's.
    pub source_id: &'a str,
    /// The version that it must have, or 0 for any.
    pub version: i64,
}

impl<'a> Deref for Editor<'a> {
    type Target = View<'a>;

    fn deref(&self) -> &View<'a> {
        &self.view
    }
}

impl<'a> Editor<'a> {
    /// As [`View::of`].
    pub fn of(transaction: &'a Transaction, rights: &'a Rights, account: &str) -> Result<Editor<'a>> {
        Ok(Editor { view: View::of(transaction, rights, account)?, transaction, rights })
    }

    /// As [`View::of_line`].
    pub fn of_line(transaction: &'a Transaction, rights: &'a Rights, account: &str) -> Result<Editor<'a>> {
        Ok(Editor { view: View::of_line(transaction, rights, account)?, transaction, rights })
    }

    /// As [`View::book`], for one that is to be changed.
    pub fn own_book(&self, name: &str) -> Result<BookId> {
        self.writable(self.book(name)?)
    }

    /// The book for a new contact that names none. Rights for some accounts give the account's own: the first that it
    /// lists and no sync overwrites, and a private one before any other. Otherwise it is `default`.
    pub fn usual_book(&self) -> Result<String> {
        let mut own = Vec::new();
        for id in
            self.account().filter(|_| self.rights.accounts().is_some()).into_iter().flat_map(|it| &it.books)
        {
            if self.reader.sync_of(*id)?.is_none_or(|sync| sync.job.two_way) {
                own.extend(self.books().iter().find(|book| book.id == *id));
            }
        }
        Ok(own.into_iter().min_by_key(|book| !book.private).map_or(DEFAULT, |book| &book.name).into())
    }

    /// The contact that an update is about. With `may_create` there may be none.
    pub fn updatable(&self, which: Selection, may_create: bool) -> Result<Option<Stored>> {
        // Whoever gives a version has seen the contact, so if it is missing, it has been deleted since.
        let may_create = may_create && which.id.is_empty() && which.version == 0;
        let old = match self.select(which) {
            Err(Error::NotFound { kind: "contact", .. }) if may_create => return Ok(None),
            found => found?,
        };
        let is_own = which.book.is_empty() || which.book == self.book_name(old.book);
        Invalid::unless(is_own, "book", which.book, "the contact's own; add it there, and remove it here")?;
        Ok(Some(old))
    }

    /// Adds a contact. If it names a photo, that is `photo` or else one in sight.
    pub fn add(&self, book: &str, new: Contact, photo: Option<Photo>) -> Result<Stored> {
        if new == Contact::default() {
            return Err(Invalid::new("contact", "is empty; give it a name or a number").into());
        }
        self.with_photo(new.photo.clone(), photo, || self.transaction.add_contact(self.own_book(book)?, new))
    }

    /// Gives a contact new content, and a photo as [`Editor::add`] does.
    pub fn update(&self, old: Stored, new: Contact, photo: Option<Photo>) -> Result<Stored> {
        self.writable(old.book)?;
        let id = new.photo.clone().filter(|_| new.photo != old.contact.photo);
        self.with_photo(id, photo, || Ok(self.transaction.update_contact(&old, &new)?.unwrap_or(old)))
    }

    /// Deletes a contact, which can then be restored.
    pub fn remove(&self, which: Selection) -> Result<()> {
        self.transaction.remove_contact(&self.select(which)?)
    }

    /// Erases a contact, deleted or not, with all its versions.
    pub fn purge(&self, which: Selection) -> Result<()> {
        let id = match self.select(which) {
            Err(Error::NotFound { kind: "contact", .. }) if !which.id.is_empty() => which.id.into(),
            Err(Error::NotFound { kind: "contact", .. }) => {
                self.transaction.key_by_source(self.book(which.book)?, which.source_id)?
            }
            found => {
                let old = found?;
                self.transaction.remove_contact(&old)?;
                old.key
            }
        };
        self.require_own(&id)?;
        self.transaction.purge_contact(&id, &self.ids)
    }

    /// Brings back an earlier version, or with none given, the last.
    pub fn restore(&self, id: &str, version: Option<i64>) -> Result<Stored> {
        self.require_own(id)?;
        self.transaction.restore_contact(id, version, &self.ids)
    }

    /// Makes one contact of several.
    pub fn merge(&self, ids: &[String]) -> Result<Stored> {
        self.require_all(ids)?;
        self.transaction.merge_contacts(ids, &self.ids)
    }

    /// Makes one person of several, whose contacts stay as they are.
    pub fn join(&self, lookup_keys: &[String]) -> Result<Arc<Person>> {
        // Each tie runs from the first to another, and one of its ends must be the asker's to change.
        if self.rights.accounts().is_some()
            && let Some((first, rest)) = lookup_keys.split_first()
            && self.own_contact(first).is_err()
        {
            self.require_all(rest)?;
        }
        self.transaction.join(lookup_keys, &self.ids)
    }

    /// Takes a contact out of its person, and gives its new one and what is left of the old.
    pub fn separate(&self, id: &str) -> Result<[Arc<Person>; 2]> {
        self.own_contact(id)?;
        self.transaction.separate(id, &self.ids)
    }

    /// Adds an activity to a contact, in place of any with its id.
    pub fn put_activity(&self, contact: &str, activity: Activity) -> Result<Activity> {
        self.transaction.put_activity(&self.own_contact(contact)?, activity)
    }

    /// Removes one of a contact's activities.
    pub fn remove_activity(&self, contact: &str, id: &str) -> Result<()> {
        self.transaction.remove_activity(&self.own_contact(contact)?, id)
    }

    /// Creates a group or changes its settings.
    pub fn put_group(&self, group: &Group) -> Result<Group> {
        self.writable(group.book)?;
        self.transaction.put_group(group)
    }

    /// Renames a group. If another has that name, the two become one.
    pub fn rename_group(&self, group: &Group, name: &str) -> Result<Group> {
        self.writable(group.book)?;
        self.transaction.remove_group(group, Some(name))?;
        self.group(group.book, name)
    }

    /// Removes a group, and none of its contacts.
    pub fn remove_group(&self, book: &str, name: &str) -> Result<()> {
        self.transaction.remove_group(&self.group(self.own_book(book)?, name)?, None)
    }

    fn select(&self, Selection { id, book, source_id, version }: Selection) -> Result<Stored> {
        let found = match (id, source_id) {
            ("", "") => return Err(Invalid::new("id", "is missing; give it, or else a source_id").into()),
            ("", _) => self
                .reader
                .contact_by_source(self.book(book)?, source_id)?
                .ok_or_else(|| Error::not_found("contact", source_id))?,
            _ => self.contact(id)?,
        };
        self.writable(found.book)?;
        found.expect_version(version).map(|()| found)
    }

    fn with_photo(
        &self,
        id: Option<String>,
        given: Option<Photo>,
        save: impl FnOnce() -> Result<Stored>,
    ) -> Result<Stored> {
        let photo = id.map(|id| given.map_or_else(|| self.photo(&id), Ok)).transpose()?;
        let saved = save()?;
        photo.map(|photo| self.transaction.put_photo(saved.id, &photo)).transpose()?;
        Ok(saved)
    }

    fn writable(&self, book: BookId) -> Result<BookId> {
        self.rights.require_listed(self.reader, &self.book_name(book)).map(|()| book)
    }

    fn own_contact(&self, id: &str) -> Result<Stored> {
        let stored = self.contact(id)?;
        self.writable(stored.book).map(|_| stored)
    }

    /// The store refuses more than a person can have, so no more are looked at.
    fn require_all(&self, ids: &[String]) -> Result<()> {
        ids.iter().take(limits::PERSON_CONTACTS).try_for_each(|id| self.own_contact(id).map(drop))
    }

    /// Refuses a contact, even a deleted one, that may not be changed.
    fn require_own(&self, id: &str) -> Result<()> {
        match self.versions(id)?.first() {
            Some(earlier) => self.writable(earlier.book).map(drop),
            None => self.own_contact(id).map(drop),
        }
    }
}
