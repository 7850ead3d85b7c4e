//! Contacts' earlier versions, deleted contacts, and erasing both for good.

use callerid_model::{BookId, Contact, ContactId};

use super::stored;
use crate::sql::{Query, json, values};
use crate::{Change, Error, Reader, Result, Stored, Transaction};

/// How many earlier versions of a contact are kept.
pub(crate) const KEPT_VERSIONS: i64 = 20;

/// The start of a query whose rows `stored` reads.
macro_rules! select_versions {
    ($rest:literal) => {
        concat!(
            "SELECT c.id, c.key, c.book_id, v.version, v.changed, v.body
             FROM contacts c JOIN contact_versions v ON v.contact_id = c.id ",
            $rest
        )
    };
}

impl Reader {
    /// The earlier versions of a contact in one of `books`, newest first. It may have been deleted.
    pub fn versions(&self, key: &str, books: &[BookId]) -> Result<Vec<Stored>> {
        let mut versions = self.sql.all(
            select_versions!("WHERE c.key = ?1 ORDER BY v.version DESC"),
            values![key],
            stored,
        )?;
        versions.retain(|version| books.contains(&version.book));
        if versions.is_empty() {
            self.contact_by_key(key, books)?;
        }
        Ok(versions)
    }

    pub(crate) fn last_version(&self, id: ContactId) -> Result<Option<Stored>> {
        self.sql.one(
            select_versions!("WHERE c.id = ?1 ORDER BY v.version DESC LIMIT 1"),
            values![id.0],
            stored,
        )
    }

    /// Up to `limit` deleted contacts as they last were, with keys beyond `after`.
    pub fn deleted_contacts(&self, books: &[BookId], after: &str, limit: usize) -> Result<Vec<Stored>> {
        let mut query = Query::new(
            select_versions!("WHERE c.summary IS NULL AND v.version = c.version - 1 AND c.key || '' > ?"),
            [after],
        );
        query.list(" AND c.book_id IN", books.iter().map(|book| book.0));
        query.push(" ORDER BY c.key || '' LIMIT ?", [limit as i64]).all(&self.sql, stored)
    }
}

impl Transaction<'_> {
    /// Keeps a version that is being replaced, and drops the oldest with any photo that only they had.
    pub(super) fn keep_version(&self, old: &Stored, new_photo: Option<&str>) -> Result<()> {
        let id = old.id.0;
        self.sql.execute(
            "INSERT INTO contact_versions VALUES (?1, ?2, ?3, ?4, ?5)",
            values![id, old.version, old.changed, old.contact.photo.as_ref(), json(&old.contact)],
        )?;
        if old.version > KEPT_VERSIONS {
            // The first may be how it was imported.
            self.sql.execute(
                "INSERT INTO imported SELECT contact_id, 0, body FROM contact_versions WHERE contact_id = ?1
                 ORDER BY version LIMIT 1 ON CONFLICT DO NOTHING",
                values![id],
            )?;
            self.sql.execute(
                "DELETE FROM contact_versions WHERE contact_id = ?1 AND version NOT IN
                 (SELECT version FROM contact_versions WHERE contact_id = ?1 ORDER BY version DESC LIMIT ?2)",
                values![id, KEPT_VERSIONS],
            )?;
            self.sql.execute(
                "DELETE FROM photos WHERE contact_id = ?1 AND id <> ?2 AND id NOT IN
                 (SELECT photo FROM contact_versions WHERE contact_id = ?1 AND photo IS NOT NULL)",
                values![id, new_photo.unwrap_or_default()],
            )?;
        }
        Ok(())
    }

    /// Makes an earlier version the next one, or else the latest of them, and so undoes a deletion too.
    /// Links that have lost their targets stay behind, as does a source id that another contact has taken.
    pub fn restore_contact(&self, key: &str, version: Option<i64>, books: &[BookId]) -> Result<Stored> {
        let wanted = self
            .versions(key, books)?
            .into_iter()
            .find(|it| version.is_none_or(|version| it.version == version));
        let problem = match version {
            Some(_) => "is not among the contact's earlier ones; `callerid contact history` lists them",
            None => "the contact has no earlier one",
        };
        let wanted = wanted.ok_or_else(|| callerid_model::Invalid::new("to_version", problem))?;
        let (mut contact, home) =
            (self.with_living_links(wanted.book, wanted.contact.clone())?, self.origin(None)?);
        contact.complete_origins(&home);
        let holder = contact
            .source_id
            .as_ref()
            .map(|id| self.contact_by_source(wanted.book, id))
            .transpose()?
            .flatten();
        if holder.is_some_and(|holder| holder.id != wanted.id) {
            contact = Contact { source_id: None, ..contact };
        }
        match self.contact(wanted.id)? {
            Some(current) => Ok(self.update_contact(&current, &contact)?.unwrap_or(current)),
            None => self.revive(&wanted, contact),
        }
    }

    /// Erases a contact, deleted or not, with its history, photos and activities, and whatever was merged into it.
    /// Only its key stays, for the change feed.
    pub fn purge_contact(&self, key: &str, books: &[BookId]) -> Result<()> {
        if let Some(current) = self.find_contact(key, books)? {
            self.remove_contact(&current)?;
        }
        let mut versions = self.versions(key, books)?;
        self.look_for_traces(&versions)?;
        let last = versions.pop().ok_or_else(|| Error::not_found("contact", key))?;
        let merged =
            "SELECT c.id, c.key FROM aliases a JOIN contacts c ON c.key = a.key WHERE a.contact_id = ?1";
        let merged =
            self.sql.all(merged, values![last.id.0], |row| Ok((row.integer(0)?, row.text(1)?.to_owned())))?;
        let (ids, keys): (Vec<_>, Vec<_>) = merged.into_iter().chain([(last.id.0, last.key)]).unzip();
        for id in ids {
            for statement in [
                "DELETE FROM contact_versions WHERE contact_id = ?1",
                "DELETE FROM photos WHERE contact_id = ?1",
                "DELETE FROM activities WHERE contact_id = ?1",
                "DELETE FROM aliases WHERE contact_id = ?1",
                "DELETE FROM joins WHERE contact_id = ?1 OR other_id = ?1",
                "DELETE FROM imported WHERE contact_id = ?1",
                "UPDATE contacts SET activity = NULL WHERE id = ?1",
            ] {
                self.sql.execute(statement, values![id])?;
            }
            self.set_source(ContactId(id), None)?;
            self.cancel_updates(ContactId(id))?;
        }
        self.forget_in_accounts(&keys)?;
        self.log(Change::Erasure).map(drop)
    }
}
