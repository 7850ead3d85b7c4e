//! Persons. None is stored: each is worked out when it is asked for, from the books of whoever asks.
//! So the order in which contacts came cannot matter, and neither can a book that the asker cannot read.

mod by_hand;
mod identities;
mod meeting;
mod suggestions;

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use callerid_model::{BookId, ContactId, Member, Person, Ties, limits};

use self::identities::{Identity, joining};
pub(crate) use self::identities::{rough_hashes, rows as identity_rows, source_digest};
pub(crate) use self::meeting::Meeting;
pub use self::suggestions::{Likeness, Suggestion};
use crate::sql::{Row, values};
use crate::{Error, PartyKeys, Reader, Result};

/// How many of a person's numbers and keys its calls are looked for under.
const PARTY_KEYS: usize = 100;

/// The persons in some books. It remembers those that it has worked out, so it must not outlive a write.
pub struct Persons<'a> {
    pub(crate) reader: &'a Reader,
    pub(crate) books: &'a [BookId],
    known: RefCell<HashMap<ContactId, Arc<Person>>>,
    /// Identities that too many contacts have.
    crowded: RefCell<HashSet<Identity>>,
}

/// The columns of `contacts c` that [`member`] reads.
macro_rules! member_columns {
    () => {
        "c.id, c.key, c.book_id, c.summary, c.activity, c.tied"
    };
}
pub(crate) use member_columns;

/// A contact, and whether it may be tied to others.
pub(crate) fn member(row: &Row) -> Result<(Member, bool)> {
    let member = Member {
        id: ContactId(row.integer(0)?),
        key: row.text(1)?.into(),
        book: BookId(row.integer(2)?),
        summary: row.json(3)?,
        activity: row.optional_json(4)?,
    };
    Ok((member, row.integer(5)? != 0))
}

impl Reader {
    /// The persons that an account with these books sees.
    pub fn persons<'a>(&'a self, books: &'a [BookId]) -> Persons<'a> {
        Persons { reader: self, books, known: RefCell::default(), crowded: RefCell::default() }
    }

    fn member(&self, id: ContactId) -> Result<(Member, bool)> {
        let query =
            concat!("SELECT ", member_columns!(), " FROM contacts c WHERE id = ?1 AND summary IS NOT NULL");
        self.sql
            .one(query, values![id.0], |row| member(&row))?
            .ok_or_else(|| Error::Damaged("an index names a contact that is gone".into()))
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
        let by_hand = self.by_hand(last.id)?;
        let mut heirs: Vec<_> = by_hand.iter().filter(|(_, together)| *together).map(|(id, _)| *id).collect();
        for identity in joining(&last.contact) {
            heirs.extend(self.bearers(identity)?.unwrap_or_default());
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
        self.around(member, is_tied)
    }

    pub(crate) fn around(&self, member: Member, is_tied: bool) -> Result<Arc<Person>> {
        if !is_tied {
            return self.assemble(vec![member]);
        }
        if let Some(person) = self.known.borrow().get(&member.id) {
            return Ok(person.clone());
        }
        // So many that resemble each other are no one human, and only what was joined by hand then counts.
        let ties = match self.ties(member.id, true)? {
            Some(ties) => ties,
            None => self.ties(member.id, false)?.unwrap_or_default(),
        };
        let ids = ties.person_of(member.id);
        let person =
            self.assemble(ids.iter().map(|id| Ok(self.reader.member(*id)?.0)).collect::<Result<_>>()?)?;
        self.known.borrow_mut().extend(ids.into_iter().map(|id| (id, person.clone())));
        Ok(person)
    }

    fn assemble(&self, members: Vec<Member>) -> Result<Arc<Person>> {
        let mut person = Person::new(members, self.books);
        let ringtone = &mut person.summary.flags.ringtone;
        for (book, name) in
            person.members.iter().flat_map(|it| it.summary.groups.iter().map(|name| (it.book, name)))
        {
            if ringtone.is_empty() {
                *ringtone = self.reader.find_group(book, name)?.unwrap_or_default().ringtone;
            }
        }
        Ok(Arc::new(person))
    }

    /// The ties among all that can be reached from a contact, unless those are more than one person can have.
    fn ties(&self, start: ContactId, by_likeness: bool) -> Result<Option<Ties>> {
        let (mut ties, mut reached, mut ahead) = (Ties::default(), BTreeSet::from([start]), vec![start]);
        while let Some(id) = ahead.pop() {
            let pair = |other: ContactId| (id.min(other), id.max(other));
            let mut others = Vec::new();
            for (other, together) in self.by_hand(id)? {
                if together { &mut ties.joined } else { &mut ties.apart }.insert(pair(other));
                others.extend(together.then_some(other));
            }
            let contact = if by_likeness { self.reader.contact(id)? } else { None };
            for identity in contact.iter().flat_map(|it| joining(&it.contact)) {
                let Some(bearers) = self.bearers(identity)? else { return Ok(None) };
                ties.alike.extend(bearers.iter().copied().map(pair));
                others.extend(bearers);
            }
            ahead.extend(others.into_iter().filter(|other| reached.insert(*other)));
            if reached.len() > limits::PERSON_CONTACTS {
                return Ok(None);
            }
        }
        Ok(Some(ties))
    }

    /// `None` if there are too many.
    fn bearers(&self, identity: Identity) -> Result<Option<Vec<ContactId>>> {
        if self.crowded.borrow().contains(&identity) {
            return Ok(None);
        }
        let bearers = self.reader.bearers(identity, self.books, limits::PERSON_CONTACTS + 1)?;
        let is_crowded = bearers.len() > limits::PERSON_CONTACTS;
        self.crowded.borrow_mut().extend(is_crowded.then_some(identity));
        Ok((!is_crowded).then_some(bearers))
    }

    /// The keys of the contacts that one was joined to or separated from by hand, and whether it was joined.
    pub fn ties_of(&self, id: ContactId) -> Result<Vec<(String, bool)>> {
        self.by_hand(id)?
            .into_iter()
            .map(|(other, together)| Ok((self.reader.member(other)?.0.key, together)))
            .collect()
    }

    /// The contacts that this one was joined to or separated from by hand, and which of the two.
    fn by_hand(&self, id: ContactId) -> Result<Vec<(ContactId, bool)>> {
        let query = "SELECT j.other_id, j.together, j.via, c.book_id FROM joins j JOIN contacts c ON c.id = j.other_id
                     WHERE j.contact_id = ?1 AND c.summary IS NOT NULL";
        let rows = self.reader.sql.all(query, values![id.0], |row| {
            let is_readable =
                [row.integer(2)?, row.integer(3)?].iter().all(|book| self.books.contains(&BookId(*book)));
            Ok(is_readable.then_some((ContactId(row.integer(0)?), row.integer(1)? != 0)))
        })?;
        Ok(rows.into_iter().flatten().collect())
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
