//! Persons. None is stored: each is worked out when it is asked for, from the books of whoever asks.
//! So the order in which contacts came cannot matter, and neither can a book that the asker cannot read.

mod aggregator;
mod by_hand;
mod identities;
mod meeting;
mod suggestions;

use std::sync::Arc;

use callerid_model::{BookId, ContactId, Person};

pub(crate) use self::aggregator::Aggregator;
pub(crate) use self::identities::{Identity, joining, rough_hashes, rows as identity_rows, source_digest};
pub(crate) use self::meeting::Meeting;
pub use self::suggestions::{Likeness, Suggestion};
use crate::contact_index::ContactIndex;
use crate::sql::values;
use crate::{Error, PartyKeys, Reader, Result};

/// How many of a person's numbers and keys its calls are looked for under.
const PARTY_KEYS: usize = 100;

/// The persons in some books. It remembers those that it has worked out, so it must not outlive a write.
pub struct Persons<'a> {
    pub(crate) reader: &'a Reader,
    pub(crate) books: &'a [BookId],
    aggregator: Aggregator<'a>,
}

impl Reader {
    /// The persons that an account with these books sees.
    pub fn persons<'a>(&'a self, books: &'a [BookId]) -> Persons<'a> {
        Persons { reader: self, books, aggregator: Aggregator::new(self, books) }
    }
}

impl Persons<'_> {
    /// The person that a lookup key was given out for, whatever has become of its contact since.
    pub fn find(&self, key: &str) -> Result<Option<Arc<Person>>> {
        let Persons { reader, books, .. } = *self;
        let alias =
            "SELECT c.key, a.book_id FROM aliases a JOIN contacts c ON c.id = a.contact_id WHERE a.key = ?1";
        let heir = reader
            .sql
            .one(alias, values![key], |row| Ok((row.text(0)?.to_owned(), BookId(row.integer(1)?))))?;
        let key = heir.as_ref().filter(|(_, book)| books.contains(book)).map_or(key, |(heir, _)| heir);
        if let Some(contact) = reader.find_contact(key, books)? {
            return self.of(contact.id).map(Some);
        }
        // The contact has been deleted. The person lives on in any that would be joined to it.
        let last = reader.id_of(key)?.map(|id| reader.last_version(id)).transpose()?.flatten();
        let Some(last) = last.filter(|last| books.contains(&last.book)) else { return Ok(None) };
        let by_hand = reader.by_hand(last.id, books)?;
        let mut heirs: Vec<_> = by_hand.iter().filter(|(_, together)| *together).map(|(id, _)| *id).collect();
        for identity in joining(&last.contact) {
            heirs.extend(self.aggregator.bearers(identity)?.unwrap_or_default());
        }
        heirs
            .into_iter()
            .filter(|id| !by_hand.contains(&(*id, false)))
            .min()
            .map(|id| self.of(id))
            .transpose()
    }

    /// As [`Persons::find`]. The error is the same whether or not another book has the person.
    pub fn get(&self, key: &str) -> Result<Arc<Person>> {
        self.find(key)?.ok_or_else(|| Error::not_found("person", key))
    }

    /// The person of a contact in one of the books.
    pub fn of(&self, contact: ContactId) -> Result<Arc<Person>> {
        let (member, is_tied) = self.reader.member(contact)?;
        self.aggregator.around(member, is_tied)
    }

    /// The keys of the contacts that one was joined to or separated from by hand, and whether it was joined.
    pub fn ties_of(&self, id: ContactId) -> Result<Vec<(String, bool)>> {
        self.reader
            .by_hand(id, self.books)?
            .into_iter()
            .map(|(other, together)| Ok((self.reader.member(other)?.0.key, together)))
            .collect()
    }

    /// Whose calls in the log are the person's: those shown as any of its contacts, and those with any of its numbers.
    pub fn party(&self, person: &Person) -> Result<PartyKeys> {
        let mut party = PartyKeys::default();
        for member in &person.members {
            let aliases = "SELECT key FROM aliases WHERE contact_id = ?1";
            party.lookup_keys.push(member.key.clone());
            party.lookup_keys.extend(
                self.reader.sql.all(aliases, values![member.id.0], |row| Ok(row.text(0)?.to_owned()))?,
            );
            for line in self.reader.contact(member.id)?.iter().flat_map(|it| it.contact.lines()) {
                party.number_keys.extend(PartyKeys::of(&line.number()).number_keys);
            }
        }
        party.lookup_keys.truncate(PARTY_KEYS);
        party.number_keys.truncate(PARTY_KEYS);
        Ok(party)
    }
}
