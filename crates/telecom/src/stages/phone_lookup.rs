//! Stage five: from a number's keys to the people who have it, best first.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

use callerid_model::text::{folded, name_key, one_line};
use callerid_model::{Fit, Flags, Person};
use callerid_number::Number;
use callerid_store::{Basis, Hit, Hits, Reader, Result};

use crate::caller_info::{Found, MAX_OTHERS, Match, Profile};
use crate::snapshot::Line;

/// How many contacts that share a number in one book are read, in turn, while those that are left could change the answer.
const CROWDS: [usize; 3] = [256, 2_048, 20_000];

/// Ranks the contacts that the cards or the database find for a number.
pub struct PhoneLookup;

/// One connection to the index of number keys.
pub trait Index: Hits + Send {
    /// The connection that it reads them from.
    fn reader(&self) -> &Reader;
}

/// Opens a connection to the index for one worker.
pub type OpenIndex = Arc<dyn Fn() -> Result<Box<dyn Index>> + Send + Sync>;

impl Index for Reader {
    fn reader(&self) -> &Reader {
        self
    }
}

/// Lower is better. People of equal rank tie, and only their names order them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    is_repaired: bool,
    fit: Fit,
    readings: (usize, u8),
    book: Option<usize>,
    starred: Reverse<bool>,
}

type Ranked = (Rank, Match, Arc<Person>);

impl PhoneLookup {
    pub(crate) fn find(index: &dyn Hits, line: &Line, number: &Number) -> Result<Found> {
        let hits = index.hits(number, &line.books)?;
        let (basis, mut ranking, mut crowds) =
            (Basis::of(&hits), Ranking::of(hits, line), CROWDS.into_iter());
        while ranking.is_open
            && let Some(crowd) = crowds.next()
        {
            ranking = Ranking::of(index.hits_up_to(number, &line.books, crowd)?, line);
        }
        let Ranking { people, organization, mut flags, is_open } = ranking;
        // Any of those who were not read may be welcome.
        if let Some(flags) = flags.as_mut().filter(|_| is_open && organization.is_some()) {
            (flags.block, flags.send_to_voicemail) = (None, false);
        }
        let person = people.first().filter(|_| organization.is_none()).map(|(.., person)| person);
        let several = person.iter().filter(|it| it.members.len() > 1).flat_map(|it| &it.members);
        let members = several.map(|member| member.key.clone()).collect();
        let profile = person.map(|it| Profile::of(it)).filter(|it| *it != Profile::default()).map(Box::new);
        let matches = people.into_iter().map(|(_, it, _)| it).take(1 + MAX_OTHERS).collect();
        Ok(Found { matches, profile, organization, flags, members, basis })
    }
}

/// What some hits come to.
struct Ranking {
    /// Those with a name, best first.
    people: Vec<Ranked>,
    organization: Option<String>,
    flags: Option<Flags>,
    /// Whether contacts that were not read could change any of that.
    is_open: bool,
}

impl Ranking {
    fn of(mut hits: Vec<Hit>, line: &Line) -> Ranking {
        let page_ends = Vec::from_iter(
            hits.iter().filter(|hit| hit.ends_page && hit.person.summary.name.is_some()).cloned(),
        );
        hits.retain(|hit| {
            hit.domain.as_ref().is_none_or(|domain| line.account.dialling.is_own_domain(domain))
        });
        hits.sort_by_key(|hit| rank(hit, line));
        keep_first(&mut hits, |hit| hit.person.lookup_key().to_owned());

        let first = hits.first().map(|hit| hit.person.summary.flags.clone());
        let mut people = people(hits, line);
        people.sort_by_cached_key(|(rank, it, _)| {
            (*rank, folded(&it.name), it.name.clone(), it.lookup_key.clone())
        });
        // The same name twice tells a phone nothing, and namesakes must not pass for several people of one company.
        keep_first(&mut people, |(_, it, _)| name_key(&it.name));
        let tied = &people[..people.iter().take_while(|(rank, ..)| *rank == people[0].0).count()];
        let organization = shared_organization(tied);
        let named = tied.iter().take(if organization.is_some() { tied.len() } else { 1 });
        let flags = named.map(|(.., person)| person.summary.flags.clone()).reduce(Flags::either).or(first);

        // Once two of the best are no colleagues, another of their rank matters only if its name comes first.
        let is_one_party = organization.is_some() || tied.len() == 1;
        let is_open = page_ends.iter().any(|last| {
            tied.first().is_none_or(|(best, winner, _)| {
                rank(last, line) <= *best && (is_one_party || last.begins_like(&winner.name))
            })
        });
        Ranking { people, organization, flags, is_open }
    }
}

/// Of the items that have one key, only the first stays.
fn keep_first<T>(items: &mut Vec<T>, key: impl Fn(&T) -> String) {
    if items.len() > 1 {
        let mut seen = HashSet::new();
        items.retain(|item| seen.insert(key(item)));
    }
}

fn rank(hit: &Hit, line: &Line) -> Rank {
    Rank {
        is_repaired: hit.repair.is_some(),
        fit: hit.fit,
        readings: (hit.reading, hit.saved_reading),
        book: line.books.iter().position(|book| *book == hit.book),
        starred: Reverse(hit.person.summary.flags.starred),
    }
}

/// The persons who have a name. A range goes by its contact's organisation.
fn people(hits: Vec<Hit>, line: &Line) -> Vec<Ranked> {
    let named = |hit: Hit| {
        let (rank, Hit { organization, person, label, fit, book, reading, repair, .. }) =
            (rank(&hit, line), hit);
        let name = organization
            .clone()
            .filter(|_| matches!(fit, Fit::Range { .. }))
            .or(person.summary.name.clone())?;
        let organization = organization.or(person.summary.organization.clone());
        let (label, lookup_key) = (one_line(&label), person.lookup_key().into());
        Some((rank, Match { name, organization, label, lookup_key, fit, book, reading, repair }, person))
    };
    hits.into_iter().filter_map(named).collect()
}

fn shared_organization(tied: &[Ranked]) -> Option<String> {
    let ((_, first, _), rest) = tied.split_first().filter(|(_, rest)| !rest.is_empty())?;
    let organization = first.organization.as_ref()?;
    let key = name_key(organization);
    let is_colleague = |person: &Match| person.organization.as_ref().is_some_and(|it| name_key(it) == key);
    rest.iter().all(|(_, person, _)| is_colleague(person)).then(|| organization.clone())
}
