//! Finds the contacts that may be the same human as a given one, however many share its name or its number.

use callerid_model::text::name_key;
use callerid_model::{BookId, Contact, ContactId, Flags, Origin, Phone};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed, xxh3_128};

use crate::sql::{json, values};
use crate::{Reader, Result, Stored, Transaction};

impl Reader {
    /// The candidates in one book with ids up to `newest`, oldest first. The caller must compare them.
    pub(crate) fn lookalikes(
        &self,
        contact: &Contact,
        book: BookId,
        newest: ContactId,
    ) -> Result<Vec<ContactId>> {
        let mut ids = Vec::new();
        for hash in hashes(contact) {
            let query =
                "SELECT contact_id FROM identities WHERE hash = ?1 AND book_id = ?2 AND contact_id <= ?3";
            ids.extend(
                self.sql.all(query, values![hash, book.0, newest.0], |row| row.integer(0).map(ContactId))?,
            );
        }
        ids.sort_unstable();
        ids.dedup();
        Ok(ids)
    }
}

impl Transaction<'_> {
    pub(crate) fn add_identities(&self, stored: &Stored) -> Result<()> {
        self.for_each_hash(stored, "INSERT INTO identities VALUES (?1, ?2, ?3) ON CONFLICT DO NOTHING")
    }

    pub(crate) fn remove_identities(&self, stored: &Stored) -> Result<()> {
        self.for_each_hash(
            stored,
            "DELETE FROM identities WHERE hash = ?1 AND book_id = ?2 AND contact_id = ?3",
        )
    }

    fn for_each_hash(&self, stored: &Stored, statement: &str) -> Result<()> {
        let run = |hash| self.sql.execute(statement, values![hash, stored.book.0, stored.id.0]).map(drop);
        hashes(&stored.contact).into_iter().try_for_each(run)
    }
}

/// The name with each way to reach the contact. One that cannot be reached is known by its whole content.
fn hashes(contact: &Contact) -> Vec<i64> {
    let name = xxh3_64(name_key(&contact.shown_name().unwrap_or_default()).as_bytes());
    let emails = contact.emails.iter().map(|email| email.address.to_lowercase());
    let ways = contact.lines().filter_map(tail).chain(emails);
    let mut hashes: Vec<i64> =
        ways.map(|way| xxh3_64_with_seed(way.as_bytes(), name).cast_signed()).collect();
    if hashes.is_empty() {
        hashes.push(digest(&Contact { source_id: None, ..contact.clone() }) as i64);
    }
    hashes
}

fn tail(line: &Phone) -> Option<String> {
    let number = line.number();
    let reading = number.readings().iter().find(|it| it.public.is_some()).or(number.readings().last())?;
    Some(reading.key.tail().to_owned())
}

/// A hash of what a contact's source says, without what was set here.
pub(crate) fn digest(contact: &Contact) -> u128 {
    let mut content = Contact { flags: Flags::default(), ..contact.clone() };
    content.lines_mut().for_each(|line| line.origin = Origin::default());
    xxh3_128(json(&content).as_bytes())
}
