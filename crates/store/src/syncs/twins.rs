//! Which card on a CardDAV server is which contact.

use std::collections::HashMap;

use callerid_model::{BookId, Invalid, limits};
use serde::{Deserialize, Serialize};

use super::Hold;
use crate::sql::{json, values};
use crate::{Reader, Result, Transaction};

/// A card and its contact, as they were when they last agreed.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Twin {
    /// The card's name in its address book.
    pub card: String,
    /// The server's mark of the card's version, or nothing if it gave none.
    pub etag: String,
    /// The card's UID, which can never change.
    pub uid: String,
    /// Whether the card is vCard 4.0.
    pub is_four: bool,
    /// The contact's key.
    pub contact: String,
    /// The contact's version.
    pub version: i64,
    /// A hash of all that a card can say of the contact.
    pub digest: u64,
    /// The same for the card as it was read, which a contact may not hold to the letter.
    pub theirs: u64,
}

/// What may have happened here to twinned contacts since the server last heard.
#[derive(Debug, Default)]
pub struct Unsent {
    /// The cards whose contacts have another version.
    pub changed: Vec<String>,
    /// The cards whose contacts are gone.
    pub deleted: Vec<String>,
}

impl Reader {
    /// The etag of each card that has a contact.
    pub fn etags(&self, hold: Hold) -> Result<HashMap<String, String>> {
        let twins = self.sql.all("SELECT body FROM twins WHERE sync_id = ?1", values![hold.sync], |row| {
            row.json(0).map(|twin: Twin| (twin.card, twin.etag))
        })?;
        Ok(twins.into_iter().collect())
    }

    /// A card's twin.
    pub fn twin(&self, hold: Hold, card: &str) -> Result<Option<Twin>> {
        let query = "SELECT body FROM twins WHERE sync_id = ?1 AND card = ?2";
        self.sql.one(query, values![hold.sync, card], |row| row.json(0))
    }

    /// A contact's twin.
    pub fn twin_of(&self, contact: &str) -> Result<Option<Twin>> {
        self.sql.one("SELECT body FROM twins WHERE contact_key = ?1", values![contact], |row| row.json(0))
    }

    /// The keys of the book's contacts that have no card.
    pub fn untwinned(&self, book: BookId) -> Result<Vec<String>> {
        let query = "SELECT key FROM contacts WHERE book_id = ?1 AND summary IS NOT NULL
                     AND NOT EXISTS (SELECT 1 FROM twins WHERE contact_key = key) ORDER BY sequence";
        self.sql.all(query, values![book.0], |row| Ok(row.text(0)?.to_owned()))
    }

    /// Compares the twins with their contacts.
    pub fn unsent(&self, hold: Hold) -> Result<Unsent> {
        let texts = |query, id: i64| self.sql.all(query, values![id], |row| Ok(row.text(0)?.to_owned()));
        Ok(Unsent {
            changed: texts(
                "SELECT card FROM twins t JOIN contacts c ON c.key = t.contact_key
                 WHERE sync_id = ?1 AND summary IS NOT NULL AND c.version <> t.version",
                hold.sync,
            )?,
            deleted: texts(
                "SELECT card FROM twins LEFT JOIN contacts ON key = contact_key WHERE sync_id = ?1 AND summary IS NULL",
                hold.sync,
            )?,
        })
    }
}

impl Transaction<'_> {
    /// Makes a card and a contact twins, in place of any that either had.
    pub fn put_twin(&self, hold: Hold, twin: &Twin) -> Result<()> {
        Invalid::if_longer("card", &twin.card, limits::SOURCE_ID_BYTES)?;
        self.remove_twin(hold, &twin.card)?;
        self.sql.execute("DELETE FROM twins WHERE contact_key = ?1", values![&twin.contact])?;
        let values = values![hold.sync, &twin.card, &twin.contact, twin.version, json(twin)];
        self.sql.execute("INSERT INTO twins VALUES (?1, ?2, ?3, ?4, ?5)", values)
    }

    /// Forgets a card.
    pub fn remove_twin(&self, hold: Hold, card: &str) -> Result<()> {
        self.sql.execute("DELETE FROM twins WHERE sync_id = ?1 AND card = ?2", values![hold.sync, card])
    }
}
