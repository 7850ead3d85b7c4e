//! Stage five: from a number's keys to the people who have it, best first.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

use callerid_model::text::{folded, name_key};
use callerid_model::{BookId, Fit, Flags};
use callerid_number::Number;
use callerid_store::{Hit, Party, Reader, Result};

use crate::call::Call;
use crate::history::Earlier;
use crate::line::Line;
use crate::trail::{Stage, Trail};

/// The most people that an answer lists beside the one it names.
pub(crate) const MAX_OTHERS: usize = 10;

/// Ranks the contacts that an index finds for a number.
pub struct PhoneLookup {
    index: Box<dyn Index>,
}

/// One connection to the index of number keys.
pub trait Index: Send {
    /// As [`Reader::hits`].
    fn hits(&self, number: &Number, books: &[BookId]) -> Result<Vec<Hit>>;
}

impl Index for Reader {
    fn hits(&self, number: &Number, books: &[BookId]) -> Result<Vec<Hit>> {
        Reader::hits(self, number, books)
    }
}

pub(crate) struct Query {
    pub(crate) line: Arc<Line>,
    pub(crate) number: Number,
}

/// Whom the books know under a number.
#[derive(Debug, Default)]
pub(crate) struct Found {
    /// The people with a name, best first.
    pub(crate) matches: Vec<Match>,
    /// The organisation that names the caller, because several of its people tie for best.
    pub(crate) organization: Option<String>,
    /// How the caller's calls are treated, if the caller is a contact. One without a name counts too.
    pub(crate) flags: Option<Flags>,
    /// The account's earlier calls with the caller, if the log could be read.
    pub(crate) earlier: Option<Earlier>,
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
    /// Finds the person again.
    pub(crate) lookup_key: String,
    /// How well the number fits.
    pub(crate) fit: Fit,
    pub(crate) book: BookId,
    /// Which of the caller's readings matched.
    pub(crate) reading: usize,
    pub(crate) flags: Flags,
}

/// Lower is better. People of equal rank tie, and only their names order them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    fit: Fit,
    readings: (usize, u8),
    book: Option<usize>,
    starred: Reverse<bool>,
}

impl PhoneLookup {
    pub(crate) fn new(index: Box<dyn Index>) -> PhoneLookup {
        PhoneLookup { index }
    }

    pub(crate) fn find(&self, Query { line, number }: &Query) -> Result<Found> {
        let mut hits = self.index.hits(number, &line.books)?;
        hits.retain(|hit| {
            hit.domain.as_ref().is_none_or(|domain| line.account.dialling.is_own_domain(domain))
        });
        hits.sort_by_key(|hit| rank(hit, line));
        let mut seen = HashSet::new();
        hits.retain(|hit| seen.insert(hit.contact));

        let first = hits.first().map(|hit| hit.summary.flags.clone());
        let mut people = people(hits, line);
        people.sort_by_cached_key(|(rank, person)| (*rank, folded(&person.name), person.lookup_key.clone()));
        let tied = &people[..people.iter().take_while(|(rank, _)| *rank == people[0].0).count()];
        let organization = shared_organization(tied);
        let named = tied.iter().take(if organization.is_some() { tied.len() } else { 1 });
        let flags = named.map(|(_, person)| person.flags.clone()).reduce(Flags::either).or(first);
        let matches = people.into_iter().map(|(_, person)| person).take(1 + MAX_OTHERS).collect();
        Ok(Found { matches, organization, flags, earlier: None })
    }
}

fn rank(hit: &Hit, line: &Line) -> Rank {
    Rank {
        fit: hit.fit,
        readings: (hit.reading, hit.saved_reading),
        book: line.books.iter().position(|book| *book == hit.book),
        starred: Reverse(hit.summary.flags.starred),
    }
}

/// Contacts with the same name and number are one person, who ranks as the best of them.
fn people(best_first: Vec<Hit>, line: &Line) -> Vec<(Rank, Match)> {
    let (mut people, mut names): (Vec<(Rank, Match)>, Vec<String>) = Default::default();
    for hit in best_first {
        let (rank, Hit { summary, label, fit, book, reading, .. }) = (rank(&hit, line), hit);
        let by_range = summary.organization.clone().filter(|_| matches!(fit, Fit::Range { .. }));
        let Some(name) = by_range.or(summary.name) else { continue };
        let key = name_key(&name);
        if let Some(known) = names.iter().position(|known| *known == key) {
            let (rank, person) = &mut people[known];
            person.flags = std::mem::take(&mut person.flags).joined(summary.flags);
            person.organization = person.organization.take().or(summary.organization);
            rank.starred = Reverse(person.flags.starred);
        } else {
            let (organization, lookup_key, flags) = (summary.organization, summary.key, summary.flags);
            people.push((rank, Match { name, organization, label, lookup_key, fit, book, reading, flags }));
            names.push(key);
        }
    }
    people
}

fn shared_organization(tied: &[(Rank, Match)]) -> Option<String> {
    let ((_, first), rest) = tied.split_first().filter(|(_, rest)| !rest.is_empty())?;
    let organization = first.organization.as_ref()?;
    let key = name_key(organization);
    let is_colleague = |person: &Match| person.organization.as_ref().is_some_and(|it| name_key(it) == key);
    rest.iter().all(|(_, person)| is_colleague(person)).then(|| organization.clone())
}

impl Found {
    /// Whose calls in the log are the caller's: this number's, and the person's from any other.
    pub(crate) fn party(&self, number: &Number) -> Party {
        let person = self.matches.first().filter(|_| self.organization.is_none());
        Party {
            lookup_keys: person.map(|person| person.lookup_key.clone()).into_iter().collect(),
            ..Party::of(number)
        }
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
        for Match { name, fit, book, reading, .. } in &self.matches {
            let how = match fit {
                Fit::SameExtension => "with the same extension",
                Fit::Exact => "exactly",
                Fit::OtherExtension => "saved with an extension",
                Fit::Range { .. } => "within a range",
            };
            note(format!(
                "{name:?} in book {:?} has reading {}, {how}",
                call.snapshot.book_name(*book),
                reading + 1
            ));
        }
        if let Some(organization) = &self.organization {
            note(format!("several people tie for best and all are of {organization:?}, so that is the name"));
        }
    }
}
