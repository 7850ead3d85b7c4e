//! Which card on a CardDAV server is which contact. The table is called `twins`.

use std::collections::HashMap;

use callerid_model::{BookId, Invalid, limits};
use serde::{Deserialize, Serialize};

use crate::published::published_in_book;
use crate::sql::{json, values};
use crate::{Lease, Reader, Result, Transaction};

/// A card and its contact, as they were when they last agreed.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SyncState {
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

/// A card that is a list of other cards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct GroupCard {
    /// The card's name in its address book.
    pub card: String,
    /// The server's mark of its version.
    pub etag: String,
    /// The group's name.
    pub name: String,
    /// Its members' UIDs.
    pub members: Vec<String>,
}

/// What may have happened here to synced contacts since the server last heard.
#[derive(Debug, Default)]
pub struct Unsent {
    /// The cards whose contacts have another version.
    pub changed: Vec<String>,
    /// The cards whose contacts are gone.
    pub deleted: Vec<String>,
}

impl Reader {
    /// The etag of each card that has a contact.
    pub fn etags(&self, lease: Lease) -> Result<HashMap<String, String>> {
        Ok(self.sync_states(lease)?.into_iter().map(|state| (state.card, state.etag)).collect())
    }

    /// The state of each card that has a contact.
    pub fn sync_states(&self, lease: Lease) -> Result<Vec<SyncState>> {
        self.sql.all("SELECT body FROM twins WHERE sync_id = ?1", values![lease.job], |row| row.json(0))
    }

    /// The cards that are groups.
    pub fn group_cards(&self, lease: Lease) -> Result<Vec<GroupCard>> {
        let query = "SELECT body FROM group_cards WHERE sync_id = ?1 ORDER BY card";
        self.sql.all(query, values![lease.job], |row| row.json(0))
    }

    /// A card's sync state.
    pub fn sync_state(&self, lease: Lease, card: &str) -> Result<Option<SyncState>> {
        let query = "SELECT body FROM twins WHERE sync_id = ?1 AND card = ?2";
        self.sql.one(query, values![lease.job, card], |row| row.json(0))
    }

    /// A contact's sync state.
    pub fn sync_state_of(&self, contact: &str) -> Result<Option<SyncState>> {
        self.sql.one("SELECT body FROM twins WHERE contact_key = ?1", values![contact], |row| row.json(0))
    }

    /// The keys of the book's contacts that have no card.
    pub fn unsynced(&self, book: BookId) -> Result<Vec<String>> {
        let query = concat!(
            "SELECT key FROM contacts WHERE ",
            published_in_book!(),
            " AND summary IS NOT NULL AND NOT EXISTS (SELECT 1 FROM twins WHERE contact_key = key) ORDER BY sequence"
        );
        self.sql.all(query, values![book.0], |row| Ok(row.text(0)?.to_owned()))
    }

    /// Compares the saved states with their contacts.
    pub fn unsent(&self, lease: Lease) -> Result<Unsent> {
        let texts = |query, id: i64| self.sql.all(query, values![id], |row| Ok(row.text(0)?.to_owned()));
        Ok(Unsent {
            changed: texts(
                "SELECT card FROM twins t JOIN contacts c ON c.key = t.contact_key
                 WHERE sync_id = ?1 AND summary IS NOT NULL AND c.version <> t.version",
                lease.job,
            )?,
            deleted: texts(
                "SELECT card FROM twins LEFT JOIN contacts ON key = contact_key WHERE sync_id = ?1 AND summary IS NULL",
                lease.job,
            )?,
        })
    }
}

impl Transaction<'_> {
    /// Pairs a card and a contact, in place of any that either had.
    pub fn put_sync_state(&self, lease: Lease, state: &SyncState) -> Result<()> {
        Invalid::if_longer("card", &state.card, limits::SOURCE_ID_BYTES)?;
        self.remove_sync_state(lease, &state.card)?;
        self.sql.execute("DELETE FROM twins WHERE contact_key = ?1", values![&state.contact])?;
        let values = values![lease.job, &state.card, &state.contact, state.version, json(state)];
        self.sql.execute("INSERT INTO twins VALUES (?1, ?2, ?3, ?4, ?5)", values)
    }

    /// Replaces what is known of the group on a card, or forgets that.
    pub fn put_group_card(&self, lease: Lease, card: &str, group: Option<&GroupCard>) -> Result<()> {
        Invalid::if_longer("card", card, limits::SOURCE_ID_BYTES)?;
        self.sql
            .execute("DELETE FROM group_cards WHERE sync_id = ?1 AND card = ?2", values![lease.job, card])?;
        group.map_or(Ok(()), |group| {
            self.sql
                .execute("INSERT INTO group_cards VALUES (?1, ?2, ?3)", values![lease.job, card, json(group)])
        })
    }

    /// Forgets a card.
    pub fn remove_sync_state(&self, lease: Lease, card: &str) -> Result<()> {
        self.sql.execute("DELETE FROM twins WHERE sync_id = ?1 AND card = ?2", values![lease.job, card])
    }
}
