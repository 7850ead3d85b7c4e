//! Every write to a contact goes through here, which keeps its history and the indexes in step.

use callerid_model::{BookId, Contact, ContactId, Invalid, limits};

use super::sources::Holder;
use crate::sql::{json, values};
use crate::{Error, Result, Stored, Transaction};

impl Transaction<'_> {
    /// Adds a contact to a book. If a deleted one had its source id, that one comes back, with its key and history.
    pub fn add_contact(&self, book: BookId, contact: Contact) -> Result<Stored> {
        let (contact, sequence) = (self.prepared(book, contact)?, self.next_sequence(book)?);
        if let Some(Holder { id, is_deleted, .. }) = self.source_holder(book, contact.source_id.as_deref())? {
            let last = self.last_version(id)?.filter(|_| is_deleted).ok_or(Error::SourceIdTaken)?;
            return self.revive(&last, contact);
        }
        let key = new_key();
        let id = self.sql.integer(
            "INSERT INTO contacts (key, book_id, source_id, version, sequence, changed, summary)
             VALUES (?1, ?2, ?3, 1, ?4, ?5, ?6) RETURNING id",
            values![&key, book.0, contact.source_id.as_ref(), sequence, self.now, json(&contact.summary())],
        )?;
        let new = Stored { id: ContactId(id), key, book, version: 1, changed: self.now, contact };
        if new.contact.source_id.is_some() {
            self.add_source(new.id)?;
        }
        self.fill(&new, None)?;
        Ok(new)
    }

    /// Replaces the content of a contact that was read in this transaction. `None` means that it is the same.
    pub fn update_contact(&self, old: &Stored, contact: &Contact) -> Result<Option<Stored>> {
        let new = self.amend_contact(old, contact)?;
        if let Some(new) = &new {
            self.keep_version(old, new.contact.photo.as_deref())?;
            if old.contact.custom_fields.iter().any(|field| new.contact.field(&field.name).is_none()) {
                self.drop_dead_links_to(&old.key)?;
            }
        }
        Ok(new)
    }

    /// As [`Transaction::update_contact`], for a change that is no edit and would only crowd the history.
    pub(crate) fn amend_contact(&self, old: &Stored, contact: &Contact) -> Result<Option<Stored>> {
        if old.contact == *contact {
            return Ok(None);
        }
        let contact = self.prepared(old.book, contact.clone())?;
        if old.contact == contact {
            return Ok(None);
        }
        if contact.source_id != old.contact.source_id {
            self.claim_source(old, &contact)?;
        }
        self.empty(old)?;
        self.refill(old, contact, Some(old)).map(Some)
    }

    /// Deletes a contact. For a while it can be restored, and meanwhile it names no caller.
    pub fn remove_contact(&self, old: &Stored) -> Result<()> {
        self.keep_version(old, None)?;
        self.empty(old)?;
        self.remove_identities(old)?;
        self.remove_listing(old.id)?;
        self.sql.execute(
            "UPDATE contacts SET version = version + 1, sequence = ?2, changed = ?3, summary = NULL WHERE id = ?1",
            values![old.id.0, self.next_sequence(old.book)?, self.now],
        )?;
        self.drop_dead_links_to(&old.key)
    }

    /// Brings a deleted contact back with this content.
    pub(crate) fn revive(&self, last: &Stored, contact: Contact) -> Result<Stored> {
        let unmerge = "DELETE FROM aliases WHERE key = ?1 RETURNING contact_id";
        if let Some(heir) = self.sql.one(unmerge, values![&last.key], |row| row.integer(0))?
            && let Some(heir) = self.contact(ContactId(heir))?
        {
            self.recall_activities(last, &heir)?;
        }
        let contact = self.prepared(last.book, contact)?;
        self.claim_source(last, &contact)?;
        self.refill(last, contact, None)
    }

    /// It refuses a contact before anything is written.
    fn prepared(&self, book: BookId, mut contact: Contact) -> Result<Contact> {
        body_of(&contact)?;
        contact.groups = self.enrol(book, &contact.groups)?;
        Ok(contact)
    }

    /// Gives a contact the source id of its next version, if need be from a deleted one.
    fn claim_source(&self, old: &Stored, next: &Contact) -> Result<()> {
        match self.source_holder(old.book, next.source_id.as_deref())? {
            Some(holder) if holder.id == old.id => return Ok(()),
            Some(holder) if holder.is_deleted => self.set_source(holder.id, None)?,
            Some(_) => return Err(Error::SourceIdTaken),
            None => {}
        }
        self.set_source(old.id, next.source_id.as_deref())
    }

    /// Makes the next version of a contact that has been emptied. It was `before`, unless it was deleted.
    fn refill(&self, old: &Stored, contact: Contact, before: Option<&Stored>) -> Result<Stored> {
        let (sequence, summary) = (self.next_sequence(old.book)?, json(&contact.summary()));
        let version = self.sql.integer(
            "UPDATE contacts SET version = version + 1, sequence = ?2, changed = ?3, summary = ?4 WHERE id = ?1 RETURNING version",
            values![old.id.0, sequence, self.now, summary],
        )?;
        let new = Stored { key: old.key.clone(), version, changed: self.now, contact, ..*old };
        self.fill(&new, before)?;
        Ok(new)
    }

    fn fill(&self, new: &Stored, before: Option<&Stored>) -> Result<()> {
        self.touch(new.book, new.id);
        self.sql
            .execute("INSERT INTO contact_details VALUES (?1, ?2)", values![new.id.0, json(&new.contact)])?;
        self.add_links(new, before.map_or(&[], |it| &it.contact.custom_fields))?;
        let Some(before) = before else { return self.index(new) };
        // Most edits leave the other indexes as they are, and their rows are scattered.
        self.add_number_keys(new)?;
        self.replace_identities(before, new)?;
        self.replace_listing(new)
    }

    /// Its identities and its listing stay.
    fn empty(&self, old: &Stored) -> Result<()> {
        self.touch(old.book, old.id);
        self.sql.execute("DELETE FROM contact_details WHERE contact_id = ?1", values![old.id.0])?;
        self.remove_links(old)?;
        self.remove_number_keys(old)
    }

    pub(crate) fn index(&self, stored: &Stored) -> Result<()> {
        self.add_number_keys(stored)?;
        self.add_identities(stored)?;
        self.add_listing(stored)
    }
}

/// Keys rise with time, so they come in their index's order.
pub(crate) fn new_key() -> String {
    uuid::Uuid::now_v7().simple().to_string()
}

/// The text that a contact is saved as, unless it cannot be saved.
pub(crate) fn body_of(contact: &Contact) -> Result<String, Invalid> {
    contact.validate()?;
    let body = json(contact);
    Invalid::if_longer("contact", &body, limits::CONTACT_BYTES).map(|()| body)
}
