//! Works out what each card of an import would do, so that importing them again changes nothing. It only reads.

mod create;
mod update;

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::Path;

use callerid_model::{
    Activity, Book, BookId, Contact, ContactId, Extras, Group, Keeps, Origin, Overlay, Photo,
};
use jiff::Timestamp;
use xxhash_rust::xxh3::xxh3_128;

use super::matching::{Claims, Taken};
use super::plan::{Destination, Plan};
use super::relations::{Links, Relations};
use super::step::Step;
use crate::contacts::checked_activity;
use crate::published::published_in_book;
use crate::sql::{json, values};
use crate::{Reader, Result, Spool};

/// Makes the plan of one import.
///
/// No contact is updated twice: a second card for it would overwrite the first, so it becomes a contact of its own.
pub struct Planner<'a> {
    reader: &'a Reader,
    terms: MergeTerms,
    plan: Plan,
    /// For each of the plan's books.
    books: Vec<Progress>,
    /// A hash of each card so far. A tree never needs twice its room to grow.
    cards: BTreeSet<u128>,
    relations: Relations,
}

/// How an import treats its cards.
#[derive(Default)]
pub struct MergeTerms {
    /// How they change the contacts that they are about. Unless that keeps nothing, it keeps what was edited since the last import.
    pub overlay: Overlay,
    /// The references that any card links or is tied to.
    pub referenced: HashSet<String>,
    /// What the default account learns about dialling with this import, and saved numbers with it.
    pub adopted: Option<Origin>,
    /// The time.
    pub now: Timestamp,
}

/// One of a plan's books. A new one has no id yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shelf(usize);

/// What the cards so far have done to one book.
#[derive(Default)]
struct Progress {
    /// Where the numbers of its cards were written.
    origin: Origin,
    taken: Taken,
    /// How it spells each group, by the name in lower case, and whether a step sees to it that the group is there.
    groups: BTreeMap<String, (String, bool)>,
}

/// What becomes of a card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Merged {
    /// It is a new contact.
    Added,
    /// It changes a contact.
    Updated,
    /// The book has it just so, or had it so before it was edited.
    Unchanged,
    /// An earlier card of this import is exactly the same.
    Duplicate,
}

/// The contact that a card is about.
pub struct Planned {
    /// Its key.
    pub key: String,
    /// How it is, unless it is new.
    pub before: Option<Contact>,
    /// How it will be, but for new links.
    pub after: Contact,
}

impl Merged {
    /// What became of a card for which [`Planner::add`] gave this.
    pub fn of(planned: Option<&Planned>) -> Merged {
        match planned {
            None => Merged::Duplicate,
            Some(Planned { before: None, .. }) => Merged::Added,
            Some(Planned { before: Some(before), after, .. }) if before == after => Merged::Unchanged,
            Some(_) => Merged::Updated,
        }
    }
}

impl Reader {
    /// Begins a plan, with its files in `folder`. All of it must be made on one revision.
    pub fn planner(&self, terms: MergeTerms, folder: &Path) -> Result<Planner<'_>> {
        let plan = Plan {
            books: Vec::new(),
            additions: Spool::new(folder)?,
            steps: Spool::new(folder)?,
            name_bytes: 0,
            folder: folder.into(),
        };
        Ok(Planner {
            reader: self,
            terms,
            plan,
            books: Vec::new(),
            cards: BTreeSet::new(),
            relations: Relations::default(),
        })
    }

    /// Whether an import into this book is unfinished, so that a plan made now would be overtaken.
    pub fn is_importing(&self, book: BookId) -> Result<bool> {
        Ok(self.last_import(book)?.1)
    }
}

impl Planner<'_> {
    /// Takes up the book of that name, once. If there is none, the import makes it with the settings of `wanted`.
    /// Its cards were written at `origin`.
    pub fn open(&mut self, wanted: &Book, origin: Origin) -> Result<Shelf> {
        let destination = match self.reader.find_book(&wanted.name)? {
            Some(book) => {
                let (last_import, sequence) =
                    (self.reader.last_import(book.id)?.0, self.reader.latest_sequence(book.id)?);
                Destination { book, is_new: false, last_import, sequence }
            }
            None => {
                self.reader.check_book_name(&wanted.name)?;
                wanted.validate()?;
                Destination { book: wanted.clone(), is_new: true, last_import: 0, sequence: 0 }
            }
        };
        let mut progress = Progress { origin, ..Progress::default() };
        progress.taken.is_empty = destination.sequence == 0;
        if !progress.taken.is_empty && self.terms.overlay.keeps != Keeps::Nothing {
            progress.taken.edited = Some(self.reader.edited(destination.book.id)?);
        }
        self.plan.books.push(destination);
        self.books.push(progress);
        Ok(Shelf(self.books.len() - 1))
    }

    /// Plans a group that a file describes, unless the book has it with that ringtone.
    pub fn add_group(&mut self, shelf: Shelf, group: Group) -> Result<()> {
        group.validate()?;
        let old = self.reader.find_group(self.book(shelf), &group.name)?;
        if old.is_none_or(|old| !group.ringtone.is_empty() && old.ringtone != group.ringtone) {
            let name = self.spelling(shelf, &group.name)?.0.clone();
            self.plan
                .steps
                .push(&Step::Group { book: shelf.0 as i64, name, ringtone: group.ringtone }, None)?;
        }
        Ok(())
    }

    /// Plans one card, with the photo that it names. It gives nothing for a duplicate.
    pub fn add(
        &mut self,
        shelf: Shelf,
        mut card: Contact,
        photo: Option<&Photo>,
        mut extras: Extras,
    ) -> Result<Option<Planned>> {
        if !self.cards.insert(xxh3_128(json(&(shelf.0, &card, &extras.reference)).as_bytes())) {
            return Ok(None);
        }
        self.tidy(shelf, &mut card, &extras)?;
        card.validate()?;
        let (book, source_id, mut links) = (self.book(shelf), card.source_id.clone(), Links::of(&card));
        let claims = Claims::Import(&self.books[shelf.0].taken);
        let planned = match self.reader.matcher(book, claims).find(&mut card, &extras.reference)? {
            Some(old) => {
                let is_export = extras.reference == old.key || source_id.is_some_and(|id| id == old.key);
                self.update(shelf, old, is_export, (card, photo, &mut extras), &mut links)?
            }
            None => {
                links.defer(&mut card, None);
                self.create(shelf, (card, photo, &mut extras))?
            }
        };
        self.relations.note(book, &planned, links, extras, &self.terms.referenced);
        Ok(Some(planned))
    }

    /// The contacts that a book has and that no card was about, and how many it has in all.
    pub fn absent(&self, shelf: Shelf) -> Result<(Vec<ContactId>, usize)> {
        let query = concat!(
            "SELECT id FROM contacts WHERE ",
            published_in_book!(),
            " AND summary IS NOT NULL ORDER BY sequence"
        );
        let mut ids =
            self.reader.sql.all(query, values![self.book(shelf).0], |row| row.integer(0).map(ContactId))?;
        let before = ids.len();
        ids.retain(|id| !self.books[shelf.0].taken.matched.contains(id));
        Ok((ids, before))
    }

    /// Plans the links and joins, now that every card is in, and says why any cannot be made.
    pub fn relate(&mut self) -> Result<Vec<String>> {
        std::mem::take(&mut self.relations).plan(self.reader, &mut self.plan.steps)
    }

    /// Plans a deletion.
    pub fn delete(&mut self, id: ContactId) -> Result<()> {
        Ok(self.plan.steps.push(&Step::Delete { id: id.0 }, None)?)
    }

    /// The plan.
    pub fn finish(self) -> Plan {
        self.plan
    }

    fn book(&self, shelf: Shelf) -> BookId {
        self.plan.books[shelf.0].book.id
    }

    /// Spells a card's groups as the book does, and says where its numbers were written unless an export has.
    fn tidy(&mut self, shelf: Shelf, card: &mut Contact, extras: &Extras) -> Result<()> {
        card.lines_mut()
            .filter(|line| !extras.is_whole || line.origin == Origin::default())
            .for_each(|line| line.origin = self.books[shelf.0].origin.clone());
        for name in std::mem::take(&mut card.groups) {
            let (spelt, _) = self.spelling(shelf, &name)?;
            card.groups.extend((!card.groups.contains(spelt)).then(|| spelt.clone()));
        }
        Ok(())
    }

    fn spelling(&mut self, shelf: Shelf, name: &str) -> Result<&mut (String, bool)> {
        let book = self.book(shelf);
        Ok(match self.books[shelf.0].groups.entry(name.to_lowercase()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => {
                new.insert((self.reader.find_group(book, name)?.map_or(name.into(), |it| it.name), false))
            }
        })
    }

    /// Those of a card's activities that the contact lacks.
    fn new_activities(&self, contact: Option<ContactId>, extras: &mut Extras) -> Result<Vec<Activity>> {
        let known = contact
            .filter(|_| !extras.activities.is_empty())
            .map_or(Ok(Vec::new()), |id| self.reader.activities(id))?;
        let new = extras.activities.drain(..).filter(|it| !known.contains(it));
        new.map(|it| Ok(checked_activity(it, self.terms.now)?)).collect()
    }
}

/// A card, with its photo and what else its file says of it.
type Card<'a> = (Contact, Option<&'a Photo>, &'a mut Extras);
