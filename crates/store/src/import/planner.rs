//! Works out what each card of an import would do, so that importing them again changes nothing. It only reads.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::Path;

use callerid_model::{
    Activity, Book, BookId, Contact, ContactId, Extras, Group, Keeps, Origin, Overlay, Photo, limits,
};
use jiff::Timestamp;
use xxhash_rust::xxh3::xxh3_128;

use super::addition::{Addition, Past};
use super::matching::{Claims, Taken};
use super::plan::{Destination, Plan};
use super::relations::{Links, Relations};
use super::step::{Step, Update};
use crate::contacts::{body_of, checked_activity, kept_activities, new_key};
use crate::published::published_in_book;
use crate::sql::{json, values};
use crate::{Error, Reader, Result, Spool, Stored};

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
    /// Where their numbers were written.
    pub origin: Origin,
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
    /// Takes up the book of this name, once. If there is none, the import makes it, as `private` says.
    pub fn open(&mut self, name: &str, private: bool) -> Result<Shelf> {
        let destination = match self.reader.find_book(name)? {
            Some(book) => {
                let (last_import, sequence) =
                    (self.reader.last_import(book.id)?.0, self.reader.latest_sequence(book.id)?);
                Destination { book, is_new: false, last_import, sequence }
            }
            None => {
                self.reader.check_book_name(name)?;
                let book = Book { name: name.into(), private, ..Book::default() };
                Destination { book, is_new: true, last_import: 0, sequence: 0 }
            }
        };
        let mut progress = Progress::default();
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
            .for_each(|line| line.origin = self.terms.origin.clone());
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

    /// Plans a new contact, or the return of the deleted one that has the card's source id.
    fn create(&mut self, shelf: Shelf, (mut contact, photo, extras): Card) -> Result<Planned> {
        let (book, taken) = (self.book(shelf), &mut self.books[shelf.0].taken);
        contact.source_id.iter().for_each(|id| _ = taken.take_source(id));
        if !taken.is_empty
            && let Some(last) = self.reader.deleted_by_source(book, &contact)?
        {
            // No card or sheet has flags.
            if !extras.is_whole && !extras.has_blocks && contact.flags == Default::default() {
                contact.flags = last.contact.flags.clone();
            }
            body_of(&contact)?;
            let activities = self.new_activities(Some(last.id), extras)?;
            let update =
                Update { id: last.id.0, before: None, after: contact.clone(), imported: None, activities };
            self.plan.steps.push(&Step::Update(update.into()), photo)?;
            return Ok(Planned { key: last.key, before: None, after: contact });
        }

        for name in &contact.groups {
            if !std::mem::replace(&mut self.spelling(shelf, name)?.1, true) {
                let group = Step::Group { book: shelf.0 as i64, name: name.clone(), ringtone: String::new() };
                self.plan.steps.push(&group, None)?;
            }
        }
        self.plan.name_bytes += contact.shown_name().map_or(0, |name| name.len() as u64);
        let activities = kept_activities(self.new_activities(None, extras)?);
        let past = Past { versions: self.versions(shelf, &contact, extras)?, activities };
        let addition = Addition { book: shelf.0, key: new_key(), contact, past };
        let start = self.plan.additions.size().bytes;
        self.plan.additions.push(&addition, photo)?;
        // Only then can it be too large, and writing it once more to see costs time.
        if self.plan.additions.size().bytes - start > limits::CONTACT_BYTES as u64 {
            body_of(&addition.contact)?;
        }
        Ok(Planned { key: addition.key, before: None, after: addition.contact })
    }

    /// The history that an export gives a new contact.
    fn versions(&mut self, shelf: Shelf, contact: &Contact, extras: &mut Extras) -> Result<Vec<Contact>> {
        let mut versions = std::mem::take(&mut extras.earlier);
        for version in &mut versions {
            self.tidy(shelf, version, extras)?;
            version.custom_fields.retain(|field| field.link().is_none());
            version.source_id.clone_from(&contact.source_id);
            version.photo.take_if(|photo| Some(&*photo) != contact.photo.as_ref());
            // Or each group that it has left would come back with that version.
            version.groups.retain(|name| contact.groups.contains(name));
            body_of(version)?;
        }
        versions.dedup();
        versions.pop_if(|last| last == contact);
        Ok(versions)
    }

    /// `is_export` says that the card names the contact by its key, and so was made from it with the edits that it had.
    fn update(
        &mut self,
        shelf: Shelf,
        mut old: Stored,
        is_export: bool,
        (card, photo, extras): Card,
        links: &mut Links,
    ) -> Result<Planned> {
        self.books[shelf.0].taken.matched.insert(old.id);
        self.terms.adopted.iter().for_each(|home| old.contact.complete_origins(home));
        let overlay = self.terms.overlay;
        let lay = |base: &Contact| overlay.apply(card.clone(), extras, base);
        let mut whole = lay(&old.contact);
        links.defer(&mut whole, Some(&old.contact));

        let last = (overlay.keeps != Keeps::Nothing).then(|| self.reader.last_imported(&old)).transpose()?;
        let (after, imported) = match last {
            Some(last) if old.version > 1 => last.merge(&old.contact, is_export, whole, |base| {
                let mut laid = lay(base);
                links.take_out(&mut laid, Some(base));
                laid
            }),
            _ => (whole, None),
        };
        let activities = self.new_activities(Some(old.id), extras)?;
        if after != old.contact || imported.is_some() || !activities.is_empty() {
            body_of(&after)?;
            if let Some(source_id) =
                after.source_id.as_ref().filter(|_| after.source_id != old.contact.source_id)
                && (self.reader.contact_by_source(old.book, source_id)?.is_some()
                    || !self.books[shelf.0].taken.take_source(source_id))
            {
                return Err(Error::SourceIdTaken);
            }
            let update = Update {
                id: old.id.0,
                before: Some(old.contact.clone()),
                after: after.clone(),
                imported,
                activities,
            };
            self.plan.steps.push(&Step::Update(update.into()), photo)?;
        }
        Ok(Planned { key: old.key, before: Some(old.contact), after })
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
