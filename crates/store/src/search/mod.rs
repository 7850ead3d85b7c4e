//! Lists and searches contacts, in the order of their names, at a cost that follows the page and not the book.
//!
//! The index of lexemes gives candidates bucket by bucket, so only a few buckets need reading and sorting. Where one
//! bucket has many candidates, walking the names in order soon meets enough of them.

mod bucket;
mod lexemes;
mod listings;
mod segments;
mod traces;

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::Arc;

use callerid_model::search::{Facet, Needs, Order, Selector};
use callerid_model::{BookId, ContactId, Person};
use serde::{Deserialize, Serialize};

pub(crate) use self::bucket::SortBucket;
pub(crate) use self::lexemes::LexemeChanges;
pub(crate) use self::listings::{Listed, ORDERS, lexeme_row};

use crate::{Error, Persons, Reader, Result, Transaction};

/// How many candidates are read at a time.
const BATCH: usize = 256;
/// Buckets follow given names. In another order, up to this many candidates are sorted, and more are walked to.
const SORTED: usize = 4_096;

/// Which contacts, in what order, and from where.
#[derive(Clone, Debug)]
pub struct Listing {
    /// Which.
    pub selector: Selector,
    /// In what order.
    pub order: Order,
    /// The last one of the page before.
    pub after: Option<Position>,
}

/// A place in a list: a sort key, and the key of the contact. It stays put while others come and go.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Position(String, String);

/// One run through a listing.
struct Scan<'a, F> {
    reader: &'a Reader,
    listing: &'a Listing,
    books: &'a [BookId],
    /// The place of the last contact that was looked at.
    last: (String, ContactId),
    visit: F,
}

impl Reader {
    /// Visits the contacts in `books` that a listing has, until `visit` breaks off.
    pub fn list<E: From<Error>>(
        &self,
        listing: &Listing,
        books: &[BookId],
        mut visit: impl FnMut(crate::Stored, Position) -> Result<ControlFlow<()>, E>,
    ) -> Result<(), E> {
        self.scan(listing, books, |listed| match self.contact(listed.id)? {
            Some(stored) => {
                let position = Position(listed.place(listing.order).0.into(), stored.key.clone());
                visit(stored, position)
            }
            None => Ok(Continue(())),
        })
    }

    fn scan<E: From<Error>>(
        &self,
        listing: &Listing,
        books: &[BookId],
        visit: impl FnMut(&Listed) -> Result<ControlFlow<()>, E>,
    ) -> Result<(), E> {
        let last = match &listing.after {
            Some(Position(sort_key, key)) => (sort_key.clone(), self.id_of(key)?.unwrap_or(ContactId(0))),
            None => (String::new(), ContactId(0)),
        };
        let mut needs = vec![listing.selector.needs()];
        if books.len() < self.books()?.len() {
            needs.push(Selector::Any(books.iter().map(|book| Facet::Book(*book).into()).collect()).needs());
        }
        Scan { reader: self, listing, books, last, visit }.run(&Needs::All(needs))
    }

    /// Every contact of a book that the index of lexemes knows, with its bucket.
    pub(crate) fn bucketed(&self, book: BookId) -> Result<Vec<(SortBucket, ContactId)>> {
        let needs = Selector::from(Facet::Book(book)).needs();
        Ok(self.candidates(&needs, SortBucket::default(), usize::MAX)?.unwrap_or_default())
    }

    pub(crate) fn count_with(&self, facets: [Facet; 2]) -> Result<u64> {
        self.count_candidates(&Selector::All(facets.map(Into::into).into()).needs())
    }
}

impl Transaction<'_> {
    /// Every contact that has all of these facets, of which there is at least one.
    pub(crate) fn all_with<const N: usize>(&self, facets: [Facet; N]) -> Result<Vec<ContactId>> {
        self.write_lexemes()?;
        let found = self.candidates(
            &Selector::All(facets.map(Into::into).into()).needs(),
            SortBucket::default(),
            usize::MAX,
        )?;
        Ok(found.into_iter().flatten().map(|(_, id)| id).collect())
    }
}

impl Persons<'_> {
    /// Visits the persons that have a contact in a listing, until `visit` breaks off. Each comes once, in the place
    /// of the foremost of those contacts.
    pub fn list<E: From<Error>>(
        &self,
        listing: &Listing,
        mut visit: impl FnMut(Arc<Person>, Position) -> Result<ControlFlow<()>, E>,
    ) -> Result<(), E> {
        self.reader.scan(listing, self.books, |listed| {
            let person = self.of(listed.id)?;
            for member in &person.members {
                if member.id == listed.id {
                    let position = Position(listed.place(listing.order).0.into(), member.key.clone());
                    return visit(person, position);
                }
                if self.reader.listed(member.id)?.is_some_and(|it| listing.selector.accepts(&it.terms)) {
                    break;
                }
            }
            Ok(Continue(()))
        })
    }
}

impl<E: From<Error>, F: FnMut(&Listed) -> Result<ControlFlow<()>, E>> Scan<'_, F> {
    fn run(&mut self, needs: &Needs) -> Result<(), E> {
        if self.listing.order != Order::Given {
            return match self
                .reader
                .candidates(needs, SortBucket::default(), SORTED)?
                .filter(|found| found.len() < SORTED)
            {
                Some(all) => self.sort(&all).map(drop),
                None => self.walk(None).map(drop),
            };
        }
        let mut from = SortBucket::of(&self.last.0);
        loop {
            let Some(found) = self.reader.candidates(needs, from, BATCH)? else {
                return self.walk(None).map(drop);
            };
            let Some(&(unfinished, _)) = found.get(BATCH - 1) else { return self.sort(&found).map(drop) };
            let finished = &found[..found.partition_point(|(bucket, _)| *bucket < unfinished)];
            let flow;
            (flow, from) = if finished.is_empty() {
                (self.walk_bucket(unfinished, found[0].1)?, unfinished.next())
            } else {
                (self.sort(finished)?, unfinished)
            };
            if flow.is_break() {
                return Ok(());
            }
        }
    }

    fn sort(&mut self, candidates: &[(SortBucket, ContactId)]) -> Result<ControlFlow<()>, E> {
        let order = self.listing.order;
        let mut all = self.reader.listed_among(candidates)?;
        all.retain(|listed| listed.place(order) > (&self.last.0, self.last.1));
        all.sort_by(|a, b| a.place(order).cmp(&b.place(order)));
        self.offer(&all)
    }

    /// Walks the bucket that `sample` is in, from its beginning unless the scan is past that.
    fn walk_bucket(&mut self, bucket: SortBucket, sample: ContactId) -> Result<ControlFlow<()>, E> {
        let key =
            self.reader.listed(sample)?.map(|it| it.place(Order::Given).0.to_owned()).unwrap_or_default();
        self.last = self.last.clone().max((SortBucket::beginning(&key), ContactId(0)));
        self.walk(Some(bucket))
    }

    /// Goes through every contact in order, to the end of a bucket or of them all.
    fn walk(&mut self, until: Option<SortBucket>) -> Result<ControlFlow<()>, E> {
        loop {
            let mut batch =
                self.reader.listed_after(self.listing.order, (&self.last.0, self.last.1), BATCH)?;
            batch.retain(|listed| until.is_none_or(|bucket| listed.bucket() <= bucket));
            let flow = self.offer(&batch)?;
            if flow.is_break() || batch.len() < BATCH {
                return Ok(flow);
            }
        }
    }

    fn offer(&mut self, in_order: &[Listed]) -> Result<ControlFlow<()>, E> {
        for listed in in_order {
            if self.books.contains(&listed.book)
                && self.listing.selector.accepts(&listed.terms)
                && (self.visit)(listed)?.is_break()
            {
                return Ok(Break(()));
            }
        }
        if let Some((key, id)) = in_order.last().map(|listed| listed.place(self.listing.order)) {
            self.last = (key.into(), id);
        }
        Ok(Continue(()))
    }
}
