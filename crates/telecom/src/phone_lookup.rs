//! Stage five: from a number's keys to the people who have it, best first.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

use callerid_model::text::{folded, name_key};
use callerid_model::{BookId, Fit, Flags, Person};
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
    pub(crate) person: Arc<Person>,
    /// How well the number fits.
    pub(crate) fit: Fit,
    pub(crate) book: BookId,
    /// Which of the caller's readings matched.
    pub(crate) reading: usize,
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
        hits.retain(|hit| seen.insert(hit.person.lookup_key().to_owned()));

        let first = hits.first().map(|hit| hit.person.summary.flags.clone());
        let mut people = people(hits, line);
        people.sort_by_cached_key(|(rank, it)| {
            (*rank, folded(&it.name), it.name.clone(), it.person.lookup_key().to_owned())
        });
        // The same name twice tells a phone nothing, and namesakes must not pass for several people of one company.
        let mut names = HashSet::new();
        people.retain(|(_, it)| names.insert(name_key(&it.name)));
        let tied = &people[..people.iter().take_while(|(rank, _)| *rank == people[0].0).count()];
        let organization = shared_organization(tied);
        let named = tied.iter().take(if organization.is_some() { tied.len() } else { 1 });
        let flags = named.map(|(_, it)| it.person.summary.flags.clone()).reduce(Flags::either).or(first);
        let matches = people.into_iter().map(|(_, person)| person).take(1 + MAX_OTHERS).collect();
        Ok(Found { matches, organization, flags, earlier: None })
    }
}

fn rank(hit: &Hit, line: &Line) -> Rank {
    Rank {
        fit: hit.fit,
        readings: (hit.reading, hit.saved_reading),
        book: line.books.iter().position(|book| *book == hit.book),
        starred: Reverse(hit.person.summary.flags.starred),
    }
}

/// The persons who have a name. A range goes by its contact's organisation.
fn people(hits: Vec<Hit>, line: &Line) -> Vec<(Rank, Match)> {
    let named = |hit: Hit| {
        let (rank, Hit { organization, person, label, fit, book, reading, .. }) = (rank(&hit, line), hit);
        let name = organization
            .clone()
            .filter(|_| matches!(fit, Fit::Range { .. }))
            .or(person.summary.name.clone())?;
        let organization = organization.or(person.summary.organization.clone());
        Some((rank, Match { name, organization, label, person, fit, book, reading }))
    };
    hits.into_iter().filter_map(named).collect()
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
        let members = person.iter().flat_map(|it| &it.person.members);
        Party { lookup_keys: members.map(|member| member.key.clone()).collect(), ..Party::of(number) }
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
