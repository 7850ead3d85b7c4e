//! Android's ContactAggregator: works out which contacts are one person, from the tables or from the cards alike.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::sync::Arc;

use callerid_model::{BookId, ContactId, Member, Person, Ties, limits};
use foldhash::{HashMap, HashSet};

use super::Identity;
use crate::Result;
use crate::contact_index::ContactIndex;

/// It remembers the persons that it has worked out, so it must not outlive a write.
pub(crate) struct Aggregator<'a> {
    pub(crate) index: &'a dyn ContactIndex,
    pub(crate) books: &'a [BookId],
    known: RefCell<HashMap<ContactId, Arc<Person>>>,
    /// Identities that too many contacts have.
    crowded: RefCell<HashSet<Identity>>,
}

impl<'a> Aggregator<'a> {
    pub(crate) fn new(index: &'a dyn ContactIndex, books: &'a [BookId]) -> Aggregator<'a> {
        Aggregator { index, books, known: RefCell::default(), crowded: RefCell::default() }
    }

    /// The person of a contact.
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
            self.assemble(ids.iter().map(|id| Ok(self.index.member(*id)?.0)).collect::<Result<_>>()?)?;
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
                *ringtone = self.index.ringtone(book, name)?;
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
            for (other, together) in self.index.by_hand(id, self.books)? {
                if together { &mut ties.joined } else { &mut ties.apart }.insert(pair(other));
                others.extend(together.then_some(other));
            }
            for identity in if by_likeness { self.index.identities(id)? } else { Vec::new() } {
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
    pub(super) fn bearers(&self, identity: Identity) -> Result<Option<Vec<ContactId>>> {
        if self.crowded.borrow().contains(&identity) {
            return Ok(None);
        }
        let bearers = self.index.bearers(identity, self.books, limits::PERSON_CONTACTS + 1)?;
        let is_crowded = bearers.len() > limits::PERSON_CONTACTS;
        self.crowded.borrow_mut().extend(is_crowded.then_some(identity));
        Ok((!is_crowded).then_some(bearers))
    }
}
