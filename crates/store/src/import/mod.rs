//! Merges the cards of an import into books, so that importing them again changes nothing.

mod matching;
mod relations;

use std::collections::{BTreeMap, BTreeSet, HashSet};

use callerid_model::{BookId, Contact, ContactId, Extras, Origin, Overlay, Photo};
use xxhash_rust::xxh3::xxh3_128;

pub use self::matching::{Claims, Matcher};
use self::relations::Relations;
use crate::sql::{json, values};
use crate::{Result, Stored, Transaction};

/// One import.
///
/// No contact is updated twice: a second card for it would overwrite the first, so it becomes a contact of its own.
pub struct Merge<'a> {
    transaction: &'a Transaction<'a>,
    terms: MergeTerms,
    books: BTreeMap<BookId, BookMerge>,
    /// A hash of each card so far. A tree never needs twice its room to grow.
    cards: BTreeSet<u128>,
    relations: Relations,
}

/// How an import treats its cards.
#[derive(Default)]
pub struct MergeTerms {
    /// Where their numbers were written.
    pub origin: Origin,
    /// How they change the contacts that they are about.
    pub overlay: Overlay,
    /// The references that any card links or is tied to.
    pub referenced: HashSet<String>,
}

/// The part of an import that goes into one book.
struct BookMerge {
    /// The book's newest contact before this import. Newer ones came from its own cards.
    newest: ContactId,
    /// The older ones that a card was about.
    matched: BTreeSet<ContactId>,
}

/// What became of a card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Merged {
    /// It is a new contact.
    Added,
    /// It changed a contact.
    Updated,
    /// The book has it just so.
    Unchanged,
    /// An earlier card of this import is exactly the same.
    Duplicate,
}

impl Transaction<'_> {
    /// Begins an import.
    pub fn merge(&self, terms: MergeTerms) -> Merge<'_> {
        Merge {
            transaction: self,
            terms,
            books: BTreeMap::new(),
            cards: BTreeSet::new(),
            relations: Relations::default(),
        }
    }
}

impl Merge<'_> {
    /// Merges one card, with the photo that it names. Its links wait for [`Merge::relate`].
    pub fn add(
        &mut self,
        book: BookId,
        mut card: Contact,
        photo: Option<&Photo>,
        mut extras: Extras,
    ) -> Result<(Merged, Option<Stored>)> {
        if !self.cards.insert(xxh3_128(json(&(book, &card, &extras.reference)).as_bytes())) {
            return Ok((Merged::Duplicate, None));
        }
        self.begin(book)?;
        self.place(&mut card, &extras);
        let (transaction, links) = (
            self.transaction,
            Vec::from_iter(card.custom_fields.iter().filter(|it| it.link().is_some()).cloned()),
        );
        let BookMerge { newest, matched } = &self.books[&book];
        let old = transaction
            .matcher(book, Claims::Import { newest: *newest, matched })
            .find(&mut card, &extras.reference)?;
        if let Some(old) = &old {
            card = self.terms.overlay.apply(card, &extras, &old.contact);
        } else if !extras.is_whole && !extras.has_blocks && card.flags == Default::default() {
            card.flags = transaction.former_flags(book, &card)?.unwrap_or_default();
        }
        let wanted = relations::defer_links(&links, &mut card, old.as_ref().map(|old| &old.contact));

        let (saved, merged) = match old {
            Some(old) => transaction
                .update_contact(&old, &card)?
                .map_or((old, Merged::Unchanged), |new| (new, Merged::Updated)),
            None => (self.add_with_history(book, card, &mut extras)?, Merged::Added),
        };
        self.books
            .entry(book)
            .and_modify(|it| it.matched.extend((saved.id <= it.newest).then_some(saved.id)));
        photo.map(|photo| transaction.put_photo(saved.id, photo)).transpose()?;
        if !extras.activities.is_empty() {
            let known = transaction.activities(saved.id)?;
            extras
                .activities
                .drain(..)
                .filter(|it| !known.contains(it))
                .try_for_each(|it| transaction.put_activity(&saved, it).map(drop))?;
        }
        self.relations.note(&saved, wanted, extras, &self.terms.referenced);
        Ok((merged, Some(saved)))
    }

    /// Makes the links and joins, now that every card is in, and says why any could not be made.
    pub fn relate(&mut self) -> Result<Vec<String>> {
        std::mem::take(&mut self.relations).make(self.transaction)
    }

    /// The contacts that a book had before and that no card was about, and how many it had in all.
    pub fn absent(&mut self, book: BookId) -> Result<(Vec<ContactId>, usize)> {
        self.begin(book)?;
        let BookMerge { newest, matched } = &self.books[&book];
        let query = "SELECT id FROM contacts WHERE book_id = ?1 AND id <= ?2 AND summary IS NOT NULL";
        let mut ids = self
            .transaction
            .sql
            .all(query, values![book.0, newest.0], |row| row.integer(0).map(ContactId))?;
        let before = ids.len();
        ids.retain(|id| !matched.contains(id));
        Ok((ids, before))
    }

    fn begin(&mut self, book: BookId) -> Result<()> {
        if !self.books.contains_key(&book) {
            let (transaction, query) =
                (self.transaction, "SELECT coalesce(max(id), 0) FROM contacts WHERE book_id = ?1");
            let newest = ContactId(transaction.sql.integer(query, values![book.0])?);
            self.books.insert(book, BookMerge { newest, matched: BTreeSet::new() });
        }
        Ok(())
    }

    /// An export says where each number was written, and other files leave that to the import.
    fn place(&self, card: &mut Contact, extras: &Extras) {
        let home = &self.terms.origin;
        card.lines_mut()
            .filter(|line| !extras.is_whole || line.origin == Origin::default())
            .for_each(|line| line.origin = home.clone());
    }

    fn add_with_history(&self, book: BookId, card: Contact, extras: &mut Extras) -> Result<Stored> {
        let mut earlier = std::mem::take(&mut extras.earlier);
        for version in &mut earlier {
            self.place(version, extras);
            version.custom_fields.retain(|field| field.link().is_none());
            version.source_id.clone_from(&card.source_id);
            version.photo.take_if(|photo| Some(&*photo) != card.photo.as_ref());
            // Or each group that it has left would come back.
            version.groups.retain(|name| card.groups.contains(name));
        }
        let mut versions = earlier.into_iter().chain([card]);
        let first = self.transaction.add_contact(book, versions.next().unwrap_or_default())?;
        versions.try_fold(first, |old, next| Ok(self.transaction.update_contact(&old, &next)?.unwrap_or(old)))
    }
}
