//! Finds the contacts that may be the same human as a given one, however many share its name or its number.

use callerid_model::text::name_keys;
use callerid_model::{BookId, Contact, ContactId, Flags, Origin, Target};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed, xxh3_128};

use crate::published::published;
use crate::sql::{Query, Row, Value, json, values};
use crate::{Reader, Result, Stored, Transaction};

/// How many contacts one statement marks as tied.
const MARKED_AT_ONCE: usize = 256;

/// A name with one way to reach its bearer. The schema says what the two hashes are.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Identity {
    pub(crate) rough: i64,
    pub(crate) exact: i64,
}

impl Identity {
    pub(crate) fn to_bytes(self) -> [u8; 16] {
        (i128::from(self.rough) << 64 | i128::from(self.exact.cast_unsigned())).to_le_bytes()
    }

    pub(crate) fn from_bytes(bytes: [u8; 16]) -> Identity {
        let both = i128::from_le_bytes(bytes);
        Identity { rough: (both >> 64) as i64, exact: both as i64 }
    }
}

fn id(row: Row) -> Result<ContactId> {
    row.integer(0).map(ContactId)
}

impl Reader {
    /// The candidates in one book that have one of these [`rough_hashes`]. The caller must compare them.
    pub(crate) fn lookalikes(&self, hashes: &[i64], book: BookId) -> Result<Vec<ContactId>> {
        let query = concat!(
            "SELECT contact_id FROM identities WHERE rough = ?1 AND book_id = ?2 AND ",
            published!("contact_id")
        );
        let each = hashes.iter().map(|rough| self.sql.all(query, values![*rough, book.0], id));
        Ok(each.collect::<Result<Vec<_>>>()?.concat())
    }
}

impl Transaction<'_> {
    pub(crate) fn add_identities(&self, stored: &Stored) -> Result<()> {
        for row in rows(stored) {
            // Two published ones are tied already, and an import ties its own before it is published. So one of each will do.
            let others = concat!(
                "SELECT (SELECT contact_id FROM identities WHERE rough = ?1 AND exact = ?2 AND exact <> 0 AND ",
                published!("contact_id"),
                " LIMIT 1) UNION ALL
                 SELECT (SELECT contact_id FROM identities WHERE rough = ?1 AND exact = ?2 AND exact <> 0
                         AND contact_id BETWEEN first_id AND last_id LIMIT 1) FROM imports WHERE first_id > 0"
            );
            for other in self.sql.all(others, &row[..2], |row| row.optional_integer(0))?.into_iter().flatten()
            {
                self.mark_tied(&[stored.id, ContactId(other)])?;
            }
            let insert = "INSERT INTO identities VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO NOTHING";
            self.sql.execute(insert, &row)?;
        }
        Ok(())
    }

    pub(crate) fn replace_identities(&self, old: &Stored, new: &Stored) -> Result<()> {
        if identities(&old.contact) == identities(&new.contact) {
            return Ok(());
        }
        self.remove_identities(old).and_then(|()| self.add_identities(new))
    }

    pub(crate) fn remove_identities(&self, stored: &Stored) -> Result<()> {
        let statement =
            "DELETE FROM identities WHERE rough = ?1 AND exact = ?2 AND book_id = ?3 AND contact_id = ?4";
        rows(stored).try_for_each(|row| self.sql.execute(statement, &row))
    }

    pub(crate) fn mark_tied(&self, contacts: &[ContactId]) -> Result<()> {
        for some in contacts.chunks(MARKED_AT_ONCE) {
            // Filled up, so that there are few statements to prepare.
            let ids = some.iter().map(|id| id.0).cycle().take(some.len().next_power_of_two());
            let mut mark = Query::default();
            mark.list("UPDATE contacts SET tied = 1 WHERE id IN", ids);
            mark.text(concat!(" RETURNING id, book_id, ", published!("contacts.id")));
            mark.all(&self.sql, |row| {
                if row.integer(2)? != 0 {
                    self.touch(BookId(row.integer(1)?), ContactId(row.integer(0)?));
                }
                Ok(())
            })?;
        }
        Ok(())
    }
}

/// A contact's rows in the table.
pub(crate) fn rows(stored: &Stored) -> impl Iterator<Item = [Value<'_>; 4]> {
    identities(&stored.contact)
        .into_iter()
        .map(|it| [it.rough, it.exact, stored.book.0, stored.id.0].map(Value::from))
}

/// What a contact has in common with any that may be the same human, in whatever region its numbers are read.
pub(crate) fn rough_hashes(contact: &Contact) -> Vec<i64> {
    let mut hashes = Vec::from_iter(identities(contact).iter().map(|it| it.rough));
    hashes.dedup();
    hashes
}

/// The identities that join a contact to any other that has one of them.
pub(crate) fn joining(contact: &Contact) -> impl Iterator<Item = Identity> + use<> {
    identities(contact).into_iter().filter(|identity| identity.exact != 0)
}

/// The name with each way to reach the contact. One that cannot be reached is known by its content.
fn identities(contact: &Contact) -> Vec<Identity> {
    let name = contact.shown_name();
    let addresses =
        contact.emails.iter().map(|email| email.value.trim().to_lowercase()).filter(|it| it.contains('@'));
    let mut ways: Vec<_> = addresses.map(|address| (address.clone(), address)).collect();
    for number in contact.lines().map(|line| line.number()) {
        let keys = number.readings().iter().map(|reading| &reading.key);
        ways.extend(keys.map(|key| (key.tail().into(), Target::Number(key, number.extension()).key())));
    }
    let mut all = Vec::new();
    for seed in name_keys(name.as_deref().unwrap_or_default()).map(|key| xxh3_64(key.as_bytes())) {
        let hash = |text: &str| xxh3_64_with_seed(text.as_bytes(), seed).cast_signed();
        let exact = |text| if name.is_some() { hash(text) | 1 } else { 0 };
        all.extend(ways.iter().map(|(rough, way)| Identity { rough: hash(rough), exact: exact(way) }));
    }
    if all.is_empty() {
        all.push(Identity {
            rough: source_digest(&Contact { source_id: None, ..contact.clone() }) as i64,
            exact: 0,
        });
    }
    all.sort_unstable();
    all.dedup();
    all
}

/// A hash of what a contact's source says, without what may have been set here.
pub(crate) fn source_digest(contact: &Contact) -> u128 {
    let (groups, custom_fields) = Default::default();
    let mut content =
        Contact { flags: Flags::default(), photo: None, groups, custom_fields, ..contact.clone() };
    content.lines_mut().for_each(|line| line.origin = Origin::default());
    xxh3_128(json(&content).as_bytes())
}
