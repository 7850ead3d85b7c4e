//! What the books know of a caller.

use std::sync::Arc;

use callerid_model::text::one_line;
use callerid_model::{Activity, BookId, Fit, Flags, Person};
use callerid_number::Repair;
use callerid_store::Basis;
use smallvec::SmallVec;

use crate::call::{Call, Shortcut};
use crate::trail::{Stage, Trail};

/// The most people that an answer lists beside the one it names.
pub(crate) const MAX_OTHERS: usize = 10;

/// What is known about the other party.
#[derive(Clone)]
pub(crate) enum ContactInfo {
    Shortcut(Shortcut),
    /// The books were read. They may hold no one.
    Found(Arc<Found>),
    /// The books could not be read in time.
    Unread,
}

/// Whom the books know under a number. The cache holds it, so it has only what an answer needs, and few pointers.
#[derive(Debug, Default)]
pub(crate) struct Found {
    /// The people with a name, best first.
    pub(crate) matches: SmallVec<[Match; 1]>,
    /// What else there is to show of the first, if anything.
    pub(crate) profile: Option<Box<Profile>>,
    /// The organisation that names the caller, because several of its people tie for best.
    pub(crate) organization: Option<String>,
    /// How the caller's calls are treated, if the caller is a contact. One without a name counts too.
    pub(crate) flags: Option<Flags>,
    /// The keys of the first one's contacts, if those are several.
    pub(crate) members: Vec<String>,
    /// Which writes can change it.
    pub(crate) basis: Basis,
}

/// A person who has the caller's number.
#[derive(Debug)]
pub(crate) struct Match {
    /// The name to show. For a range, that is the organisation's if there is one.
    pub(crate) name: String,
    /// The person's organisation.
    pub(crate) organization: Option<String>,
    /// The label of the number.
    pub(crate) label: String,
    pub(crate) lookup_key: String,
    /// How well the number fits.
    pub(crate) fit: Fit,
    pub(crate) book: BookId,
    /// Which of the caller's readings matched.
    pub(crate) reading: usize,
    /// What had to be done to the saved number.
    pub(crate) repair: Option<Repair>,
}

/// The parts of a card that only a genuine caller gets.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Profile {
    pub(crate) photo: String,
    pub(crate) ringtone: String,
    pub(crate) starred: bool,
    pub(crate) groups: Vec<String>,
    pub(crate) activity: Option<Activity>,
    /// That of the first of its contacts that came from a sync.
    pub(crate) source_id: String,
}

impl Profile {
    pub(crate) fn of(person: &Person) -> Profile {
        let summary = &person.summary;
        Profile {
            photo: summary.photo.clone().unwrap_or_default(),
            ringtone: one_line(&summary.flags.ringtone),
            starred: summary.flags.starred,
            groups: summary.groups.clone(),
            activity: person.activity().map(|it| Activity { text: one_line(&it.text), ..it.clone() }),
            source_id: person.members.iter().find_map(|it| it.source_id.clone()).unwrap_or_default(),
        }
    }
}

/// The name that the books give a number, with the person's key and photo unless it is an organisation's.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs, reason = "they are those of a card")]
pub struct Named {
    pub name: String,
    pub lookup_key: String,
    pub photo: String,
}

impl Found {
    pub(crate) fn named(self) -> Option<Named> {
        let Match { name, lookup_key, .. } = self.matches.into_iter().next()?;
        Some(match self.organization {
            Some(name) => Named { name, ..Named::default() },
            None => Named { name, lookup_key, photo: self.profile.map(|it| it.photo).unwrap_or_default() },
        })
    }

    /// The contacts whose calls from any number count as the caller's.
    pub(crate) fn lookup_keys(&self) -> impl Iterator<Item = &str> {
        let only = self.matches.first().filter(|_| self.organization.is_none() && self.members.is_empty());
        self.members.iter().chain(only.map(|it| &it.lookup_key)).map(String::as_str)
    }

    pub(crate) fn explain(&self, call: &Call, trail: &mut Trail) {
        if !trail.is_wanted() {
            return;
        }
        let mut note = |text: String| trail.note(Stage::PhoneLookup, text);
        if self.matches.is_empty() {
            let books: Vec<_> = call.line.books.iter().map(|book| call.snapshot.book_name(*book)).collect();
            note(format!(
                "no named contact has any of these readings in the books that the account reads: {books:?}"
            ));
        }
        for Match { name, fit, book, reading, repair, .. } in &self.matches {
            let how = match fit {
                Fit::SameExtension => "with the same extension",
                Fit::Exact => "exactly",
                Fit::OtherExtension => "saved with an extension",
                Fit::Range { .. } => "within a range",
            };
            let repaired = repair.map(|it| format!("; the saved number is invalid, and was repaired: {it}"));
            note(format!(
                "{name:?} in book {:?} has reading {}, {how}{}",
                call.snapshot.book_name(*book),
                reading + 1,
                repaired.unwrap_or_default()
            ));
        }
        if let Some(organization) = &self.organization {
            note(format!("several people tie for best and all are of {organization:?}, so that is the name"));
        }
    }
}
