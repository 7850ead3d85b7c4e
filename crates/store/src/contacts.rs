//! Contacts. Every write to one goes through here, which keeps the indexes in step.

use callerid_model::{BookId, Contact, ContactId, Summary};

use crate::sql::{Row, json, values};
use crate::{Change, Reader, Result, Transaction};

/// The start of a query whose rows `stored` reads.
macro_rules! select_contacts {
    ($rest:literal) => {
        concat!("SELECT id, book_id, version, summary, body FROM contacts JOIN contact_details ON contact_id = id ", $rest)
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
    /// Its content.
    pub contact: Contact,
}

fn stored(row: Row) -> Result<Stored> {
    Ok(Stored {
        id: ContactId(row.integer(0)?),
        book: BookId(row.integer(1)?),
        version: row.integer(2)?,
        key: row.json::<Summary>(3)?.key,
        contact: row.json(4)?,
    })
}

impl Reader {
    /// The contact with this id.
    pub fn contact(&self, id: ContactId) -> Result<Option<Stored>> {
        self.sql.one(select_contacts!("WHERE id = ?1"), values![id.0], stored)
    }

    /// The contact that its source knows by this id.
    pub fn contact_by_source(&self, book: BookId, source_id: &str) -> Result<Option<Stored>> {
        self.sql.one(
            select_contacts!("WHERE book_id = ?1 AND source_id = ?2"),
            values![book.0, source_id],
            stored,
        )
    }

    /// Visits every contact, oldest first, holding one in memory at a time.
    pub fn for_each_contact(&self, mut visit: impl FnMut(Stored) -> Result<()>) -> Result<()> {
        let mut after = 0;
        while let Some(next) =
            self.sql.one(select_contacts!("WHERE id > ?1 ORDER BY id LIMIT 1"), values![after], stored)?
        {
            after = next.id.0;
            visit(next)?;
        }
        Ok(())
    }
}

impl Transaction<'_> {
    /// Adds a contact to a book.
    pub fn add_contact(&self, book: BookId, contact: Contact) -> Result<Stored> {
        contact.validate()?;
        let revision = self.log(Change::Contacts(book))?;
        let key = uuid::Uuid::now_v7().simple().to_string();
        let id = self.sql.integer(
            "INSERT INTO contacts (book_id, source_id, version, revision, summary) VALUES (?1, ?2, 1, ?3, ?4) RETURNING id",
            values![book.0, contact.source_id.as_ref(), revision.0, &json(&contact.summary(key.clone()))],
        )?;
        self.sql.execute("INSERT INTO contact_details VALUES (?1, ?2)", values![id, &json(&contact)])?;
        let new = Stored { id: ContactId(id), key, book, version: 1, contact };
        self.index(&new)?;
        Ok(new)
    }

    /// Replaces the content of a contact that was read in this transaction. `None` means that it is the same.
    pub fn update_contact(&self, old: &Stored, contact: &Contact) -> Result<Option<Stored>> {
        if old.contact == *contact {
            return Ok(None);
        }
        contact.validate()?;
        let revision = self.log(Change::Contacts(old.book))?;
        let new = Stored { key: old.key.clone(), version: old.version + 1, contact: contact.clone(), ..*old };
        self.sql.execute(
            "UPDATE contacts SET source_id = ?2, version = ?3, revision = ?4, summary = ?5 WHERE id = ?1",
            values![
                old.id.0,
                contact.source_id.as_ref(),
                new.version,
                revision.0,
                &json(&contact.summary(old.key.clone()))
            ],
        )?;
        self.sql.execute(
            "UPDATE contact_details SET body = ?2 WHERE contact_id = ?1",
            values![old.id.0, &json(contact)],
        )?;
        self.remove_number_keys(old)?;
        self.remove_identities(old)?;
        self.index(&new)?;
        Ok(Some(new))
    }

    pub(crate) fn index(&self, stored: &Stored) -> Result<()> {
        self.add_number_keys(stored)?;
        self.add_identities(stored)
    }
}
