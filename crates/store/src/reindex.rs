//! Makes the indexes again from the contacts' saved text, when the rules behind them have changed.

use crate::sql::{json, values};
use crate::{Change, Reader, Result, Transaction};

/// Raise this with any change to what the index rows or summaries of a contact are.
const INDEX_RULES: u32 = 4;

fn key_version() -> String {
    // Ranks and identities fold names, which follows the standard library's Unicode tables.
    format!("{INDEX_RULES}-{}-u{}", callerid_number::key_version(), char::UNICODE_VERSION.0)
}

impl Reader {
    pub(crate) fn has_current_keys(&self) -> Result<bool> {
        let found =
            self.sql.one("SELECT key_version FROM state", &[], |row| Ok(row.text(0)? == key_version()))?;
        Ok(found == Some(true))
    }

    /// Whether numbers have the keys that this build gives them, whatever else has changed. Such an index names nobody wrongly.
    pub(crate) fn has_usable_keys(&self) -> Result<bool> {
        let keys = format!("-{}-u", callerid_number::key_version());
        Ok(self.sql.one("SELECT key_version FROM state", &[], |row| Ok(row.text(0)?.contains(&keys)))?
            == Some(true))
    }
}

impl Transaction<'_> {
    pub(crate) fn reindex(&self) -> Result<()> {
        // Asked again under the lock: another process may have done it meanwhile.
        if self.has_current_keys()? {
            return Ok(());
        }
        let contacts = self.sql.integer("SELECT count(*) FROM contacts", &[])?;
        if contacts > 0 {
            tracing::warn!(contacts, "the numbering plans or key rules have changed; rebuilding the index");
        }
        self.rebuild_index()?;
        self.reread_rules(true)?;
        self.sql.execute("UPDATE state SET key_version = ?1", values![&key_version()])
    }

    /// Makes every contact's summary and index rows again.
    pub fn rebuild_index(&self) -> Result<()> {
        self.abandon_imports(None)?;
        self.sql.execute("DELETE FROM number_keys", &[])?;
        self.sql.execute("DELETE FROM card_numbers", &[])?;
        self.sql.execute("DELETE FROM identities", &[])?;
        self.clear_listings()?;
        self.rebuild_sources()?;
        self.for_each_contact(|stored| {
            let summary = json(&stored.contact.summary());
            self.sql.execute(
                "UPDATE contacts SET summary = ?2 WHERE id = ?1 AND summary <> ?2",
                values![stored.id.0, &summary],
            )?;
            self.index(&stored)
        })?;
        self.books()?.iter().try_for_each(|book| self.log(Change::Book(book.id)).map(drop))?;
        self.log(Change::Setup).map(drop)
    }
}
