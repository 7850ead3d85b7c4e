//! Tells whether a write can have changed what was found under a number, without a lock and in fixed memory.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU64, Ordering};

use callerid_model::{BookId, ContactId};
use callerid_number::Number;
use foldhash::quality::FixedState;
use smallvec::SmallVec;

use super::card::Card;
use crate::number_keys::range_length;
use crate::sql::brief;
use crate::{Hit, Ids, Stamp};

/// Topics share these by hash. Sharing one costs a needless query, and never a wrong answer.
const SLOTS: usize = 1 << 16;

/// For each topic, the last revision that touched it.
pub(super) struct Stamps(Box<[AtomicU64]>);

#[derive(Clone, Copy, Hash)]
enum Topic<'a> {
    /// Whatever any book has.
    Everything,
    /// Whatever this one has: its groups, its ranges, or more contacts than were read.
    Book(BookId),
    /// Any contact of a book.
    AnyContact(BookId),
    /// Any that is tied to others, or may have been.
    Ties(BookId),
    Contact(ContactId),
    /// Whoever has this key now.
    Key(BookId, &'a [u8]),
}

/// What some hits rest on, beside the keys that were asked for.
#[derive(Clone, Debug, Default)]
pub enum Basis {
    /// Any contact: they are not known yet, or are part of a crowd.
    #[default]
    Any,
    /// These contacts, and whichever are tied to others.
    Tied(SmallVec<[ContactId; 2]>),
    /// These contacts alone.
    Plain(SmallVec<[ContactId; 2]>),
}

impl Basis {
    /// The most contacts that are listed.
    const LISTED: usize = 8;

    /// That of all the hits for a number.
    pub fn of(hits: &[Hit]) -> Basis {
        let contacts = || hits.iter().map(|hit| hit.contact).collect();
        match hits.iter().any(|hit| hit.is_tied) {
            _ if hits.len() > Basis::LISTED => Basis::Any,
            true => Basis::Tied(contacts()),
            false => Basis::Plain(contacts()),
        }
    }
}

impl Stamps {
    pub(super) fn new() -> Stamps {
        Stamps(std::iter::repeat_with(AtomicU64::default).take(SLOTS).collect())
    }

    fn slot(&self, topic: Topic) -> &AtomicU64 {
        &self.0[FixedState::default().hash_one(topic) as usize % SLOTS]
    }

    /// It is raised before the write is published, and stays so if that fails, which costs only queries.
    fn raise(&self, topic: Topic, Stamp(stamp): Stamp) {
        self.slot(topic).fetch_max(stamp, Ordering::SeqCst);
    }

    pub(super) fn touch_everything(&self, stamp: Stamp) {
        self.raise(Topic::Everything, stamp);
    }

    pub(super) fn touch_book(&self, book: BookId, stamp: Stamp) {
        self.raise(Topic::Book(book), stamp);
    }

    /// These contacts now have these cards, and the others among them are gone.
    pub(super) fn touch(&self, book: BookId, ids: &Ids, cards: &[Vec<u8>], stamp: Stamp) {
        self.raise(Topic::AnyContact(book), stamp);
        ids.iter().for_each(|id| self.raise(Topic::Contact(id), stamp));
        let read = || cards.iter().filter_map(|packed| Card::read(packed));
        if ids.count() > cards.len() as u64 || read().any(Card::is_tied) {
            self.raise(Topic::Ties(book), stamp);
        }
        for key in read().flat_map(Card::keys).map(|it| it.key) {
            self.raise(
                if range_length(key).is_some() { Topic::Book(book) } else { Topic::Key(book, key) },
                stamp,
            );
        }
    }

    /// A key with an extension needs no check, since whoever has that has the bare one too.
    pub(super) fn is_current(
        &self,
        Stamp(since): Stamp,
        number: &Number,
        books: &[BookId],
        basis: &Basis,
    ) -> bool {
        let holds = |topic: Topic| self.slot(topic).load(Ordering::SeqCst) <= since;
        let in_books = |topic: fn(BookId) -> Topic<'static>| books.iter().all(|book| holds(topic(*book)));
        let keys_hold = || {
            let mut keys = number.readings().iter().map(|reading| brief(reading.key.as_str()));
            keys.all(|key| books.iter().all(|book| holds(Topic::Key(*book, key.as_bytes()))))
        };
        let all_hold =
            |contacts: &[ContactId]| contacts.iter().all(|id| holds(Topic::Contact(*id))) && keys_hold();
        holds(Topic::Everything)
            && in_books(Topic::Book)
            && match basis {
                Basis::Any => in_books(Topic::AnyContact),
                Basis::Tied(contacts) => in_books(Topic::Ties) && all_hold(contacts),
                Basis::Plain(contacts) => all_hold(contacts),
            }
    }
}
