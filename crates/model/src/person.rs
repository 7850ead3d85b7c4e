//! Persons: the contacts of one human, as one account sees them.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::text::folded;
use crate::{BookId, ContactId, Flags, Summary};

/// The contacts of one human.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Person {
    /// At least one. Those whose word counts most come first.
    pub members: Vec<Member>,
    /// What they add up to.
    pub summary: Summary,
}

/// A contact as part of a person.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    /// Its id.
    pub id: ContactId,
    /// Its lasting name in the API.
    pub key: String,
    /// Its book.
    pub book: BookId,
    /// What a lookup needs of it.
    pub summary: Summary,
    /// Its latest activity.
    pub activity: Option<Activity>,
    /// What its source calls it, if a sync fills its book.
    pub source_id: Option<String>,
}

/// A short, dated note on a contact.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Activity {
    /// Identifies it among its contact's.
    pub id: String,
    /// When it happened.
    pub time: Timestamp,
    /// What happened.
    pub text: String,
}

/// What holds some contacts together or apart.
#[derive(Debug, Default)]
pub struct Ties {
    /// Pairs that were joined by hand.
    pub joined: BTreeSet<(ContactId, ContactId)>,
    /// Pairs whose names agree and who share a number or address.
    pub alike: BTreeSet<(ContactId, ContactId)>,
    /// Pairs that were separated by hand.
    pub apart: BTreeSet<(ContactId, ContactId)>,
}

impl Person {
    /// Orders the members by the account's `books`, then by the richer spelling, and never by chance.
    pub fn new(mut members: Vec<Member>, books: &[BookId]) -> Person {
        members.sort_by_cached_key(|Member { summary, book, id, .. }| {
            let name = summary.name.clone().unwrap_or_default();
            let position = books.iter().position(|own| own == book);
            (
                position,
                Reverse(richness(&name)),
                name,
                summary.organization.clone(),
                summary.photo.clone(),
                *id,
            )
        });
        let summaries = || members.iter().map(|member| &member.summary);
        let mut groups: Vec<String> = summaries().flat_map(|it| it.groups.clone()).collect();
        groups.sort_by_cached_key(|name| name.to_lowercase());
        groups.dedup_by_key(|name| name.to_lowercase());
        let summary = Summary {
            name: summaries().find_map(|it| it.name.clone()),
            organization: summaries().find_map(|it| it.organization.clone()),
            photo: summaries().find_map(|it| it.photo.clone()),
            groups,
            flags: summaries().map(|it| it.flags.clone()).reduce(Flags::joined).unwrap_or_default(),
        };
        Person { members, summary }
    }

    /// The key of its oldest contact, which stays as newer ones join. Any contact's key finds the person.
    pub fn lookup_key(&self) -> &str {
        self.members.iter().min_by_key(|member| member.id).map_or("", |member| &member.key)
    }

    /// The latest activity of any of its contacts.
    pub fn activity(&self) -> Option<&Activity> {
        self.members.iter().filter_map(|member| member.activity.as_ref()).max_by_key(|it| (it.time, &it.text))
    }

    /// Whether the contact is one of its own.
    pub fn has(&self, contact: ContactId) -> bool {
        self.members.iter().any(|member| member.id == contact)
    }
}

/// More letters, then more accents, then both cases, then not turned round with a comma.
fn richness(name: &str) -> (usize, usize, bool, bool) {
    let letters = folded(name).chars().filter(|c| *c != ' ').count();
    let accents = name.chars().filter(|c| !c.is_ascii()).count();
    (
        letters,
        accents,
        name.contains(char::is_uppercase) && name.contains(char::is_lowercase),
        !name.contains(','),
    )
}

impl Ties {
    /// The contacts that are one person with `contact`, oldest first.
    ///
    /// Joins by hand count first. A tie is passed over if it would bring two separated contacts together,
    /// so a third that resembles both cannot undo their separation.
    pub fn person_of(&self, contact: ContactId) -> Vec<ContactId> {
        let pairs = || self.joined.iter().chain(&self.alike);
        let mut leaders: HashMap<_, _> =
            pairs().flat_map(|(a, b)| [*a, *b]).chain([contact]).map(|id| (id, id)).collect();
        for (a, b) in pairs() {
            let both = [leaders[a], leaders[b]];
            let is_in_both = |id| leaders.get(id).is_some_and(|leader| both.contains(leader));
            if both[0] != both[1] && !self.apart.iter().any(|(a, b)| is_in_both(a) && is_in_both(b)) {
                leaders
                    .values_mut()
                    .filter(|leader| **leader == both[1])
                    .for_each(|leader| *leader = both[0]);
            }
        }
        let mut members: Vec<_> =
            leaders.keys().copied().filter(|id| leaders[id] == leaders[&contact]).collect();
        members.sort_unstable();
        members
    }
}
