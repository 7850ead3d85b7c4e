//! The index of the ids that contacts have at their sources. A deleted contact keeps its own, and comes back by it.

use callerid_model::{BookId, Contact, ContactId, Flags};

use crate::published::published;
use crate::sql::values;
use crate::{Error, Reader, Result, Stored, Transaction};

/// The contact that has a source id.
pub(super) struct Holder {
    pub(super) id: ContactId,
    key: String,
    pub(super) is_deleted: bool,
}

impl Reader {
    /// The contact that its source knows by this id.
    pub fn contact_by_source(&self, book: BookId, source_id: &str) -> Result<Option<Stored>> {
        self.source_holder(book, Some(source_id))?.map_or(Ok(None), |holder| self.contact(holder.id))
    }

    /// The key of the contact that its source knows by this id, even if it has been deleted.
    pub fn key_by_source(&self, book: BookId, source_id: &str) -> Result<String> {
        let holder = self.source_holder(book, Some(source_id))?;
        holder.map(|it| it.key).ok_or_else(|| Error::not_found("contact", source_id))
    }

    /// The flags that a contact had when it was deleted, if this one would bring it back. No card or sheet has them.
    pub fn former_flags(&self, book: BookId, contact: &Contact) -> Result<Option<Flags>> {
        Ok(self.deleted_by_source(book, contact)?.map(|last| last.contact.flags))
    }

    /// The deleted contact that has this one's source id, as it last was.
    pub(crate) fn deleted_by_source(&self, book: BookId, contact: &Contact) -> Result<Option<Stored>> {
        let holder = self.source_holder(book, contact.source_id.as_deref())?;
        holder.filter(|it| it.is_deleted).map_or(Ok(None), |it| self.last_version(it.id))
    }

    pub(super) fn source_holder(&self, book: BookId, source_id: Option<&str>) -> Result<Option<Holder>> {
        let Some(source_id) = source_id else { return Ok(None) };
        let query = concat!(
            "SELECT c.id, c.key, c.summary IS NULL FROM sources s JOIN contacts c ON c.id = s.contact_id
             WHERE s.book_id = ?1 AND s.source_id = ?2 AND ",
            published!("c.id")
        );
        self.sql.one(query, values![book.0, source_id], |row| {
            Ok(Holder {
                id: ContactId(row.integer(0)?),
                key: row.text(1)?.into(),
                is_deleted: row.integer(2)? != 0,
            })
        })
    }
}

impl Transaction<'_> {
    /// Indexes the source id that a contact's row has.
    pub(super) fn add_source(&self, id: ContactId) -> Result<()> {
        let add = "INSERT INTO sources SELECT book_id, source_id, id FROM contacts WHERE id = ?1 AND source_id IS NOT NULL";
        self.sql.execute(add, values![id.0])
    }

    pub(super) fn set_source(&self, id: ContactId, source_id: Option<&str>) -> Result<()> {
        let remove = "DELETE FROM sources WHERE (book_id, source_id, contact_id) IN
                      (SELECT book_id, source_id, id FROM contacts WHERE id = ?1)";
        self.sql.execute(remove, values![id.0])?;
        self.sql.execute("UPDATE contacts SET source_id = ?2 WHERE id = ?1", values![id.0, source_id])?;
        self.add_source(id)
    }

    pub(crate) fn rebuild_sources(&self) -> Result<()> {
        self.sql.script(
            "DELETE FROM sources;
             INSERT INTO sources SELECT book_id, source_id, id FROM contacts WHERE source_id IS NOT NULL",
        )
    }
}
