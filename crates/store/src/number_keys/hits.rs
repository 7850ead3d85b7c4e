//! From a caller's number to the contacts that have it, each with its person.

use std::sync::Arc;

use callerid_model::{BookId, ContactId, Fit, Person};
use callerid_number::{Number, Repair};

use super::{CROWD, sort_name, with_extension};
use crate::contact_index::Entry;
use crate::persons::Aggregator;
use crate::{Reader, Result};

/// A contact that shares a reading with a caller.
#[derive(Clone, Debug)]
pub struct Hit {
    /// The contact.
    pub contact: ContactId,
    /// Its organisation.
    pub organization: Option<String>,
    /// Its person.
    pub person: Arc<Person>,
    /// Its book.
    pub book: BookId,
    /// How well its number fits.
    pub fit: Fit,
    /// Which of the caller's readings matched, from 0.
    pub reading: usize,
    /// Which of the saved number's readings did.
    pub saved_reading: u8,
    /// What had to be done to the saved number, if it is invalid as written.
    pub repair: Option<Repair>,
    /// The saved number's label.
    pub label: String,
    /// The domain, if an internal extension was saved as a SIP address.
    pub domain: Option<String>,
    /// Whether the contact has ever had anything in common with another.
    pub is_tied: bool,
    /// Whether it is the last that was read of a crowd in its book. Those after it have no better place in the index.
    pub ends_page: bool,
}

impl Hit {
    /// Whether the index leaves it open which of two names comes first, since it keeps only their beginnings.
    pub fn begins_like(&self, name: &str) -> bool {
        self.person.summary.name.as_deref().is_some_and(|own| sort_name(own) == sort_name(name))
    }
}

/// Finds the contacts that have a number: a [`Reader`] in the tables, and a [`CardView`](crate::CardView) in memory.
pub trait Hits {
    /// As [`Hits::hits`], with so many of each crowd.
    fn hits_up_to(&self, number: &Number, books: &[BookId], crowd: usize) -> Result<Vec<Hit>>;

    /// The contacts in `books` that match a caller, in no order. What other books hold never changes the result.
    fn hits(&self, number: &Number, books: &[BookId]) -> Result<Vec<Hit>> {
        self.hits_up_to(number, books, CROWD)
    }
}

impl Hits for Reader {
    fn hits_up_to(&self, number: &Number, books: &[BookId], crowd: usize) -> Result<Vec<Hit>> {
        self.consistently(|| Aggregator::new(self, books).hits(number, crowd))
    }
}

impl Aggregator<'_> {
    pub(crate) fn hits(&self, number: &Number, crowd: usize) -> Result<Vec<Hit>> {
        let mut hits = Vec::new();
        for (reading, key) in number.readings().iter().map(|reading| &reading.key).enumerate() {
            let mut probe = |key: &str, fit: Option<Fit>| {
                self.index
                    .under_key(key, self.books, crowd)?
                    .into_iter()
                    .try_for_each(|entry| self.hit(entry, reading, fit).map(|hit| hits.push(hit)))
            };
            probe(key.as_str(), None)?;
            if let Some(extension) = number.extension() {
                probe(&with_extension(key, extension), Some(Fit::SameExtension))?;
            }
            if number.plausible_readings().any(|(index, _)| index == reading) {
                for range in self.index.ranges_over(key)? {
                    probe(&range, Some(Fit::Range { open_digits: key.as_str().len() + 1 - range.len() }))?;
                }
            }
        }
        Ok(hits)
    }

    fn hit(&self, entry: Entry, reading: usize, fit: Option<Fit>) -> Result<Hit> {
        let Entry { member, is_tied, place, label, domain, ends_page } = entry;
        Ok(Hit {
            contact: member.id,
            organization: member.summary.organization.clone(),
            book: member.book,
            person: self.around(member, is_tied)?,
            fit: fit.unwrap_or(place.fit()),
            reading,
            saved_reading: place.reading,
            repair: place.repair(),
            label,
            domain,
            is_tied,
            ends_page,
        })
    }
}
