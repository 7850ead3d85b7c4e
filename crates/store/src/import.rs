//! Merges the cards of an import into a book, so that importing them again changes nothing.

use std::collections::HashSet;

use callerid_model::{BookId, Contact, ContactId, Origin, Photo, Property};
use xxhash_rust::xxh3::xxh3_128;

use crate::persons::source_digest as digest;
use crate::sql::{json, values};
use crate::{Result, Stored, Transaction};

/// How many lookalikes of one card are compared with it.
const COMPARED: usize = 64;

/// One import into one book.
///
/// A card updates the contact with its source id or, failing that, with its name and one of its numbers or
/// e-mail addresses. No contact is updated twice: a second card for it would overwrite the first, so it
/// becomes a contact of its own.
pub struct Merge<'a> {
    transaction: &'a Transaction<'a>,
    book: BookId,
    origin: Origin,
    /// Whether numbers that a contact already has take the new origin too.
    overrules: bool,
    /// The book's newest contact before this import. Newer ones came from its own cards.
    newest: ContactId,
    updated: HashSet<ContactId>,
    cards: HashSet<u128>,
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
    /// Begins an import whose numbers are read under `origin`.
    /// A number that is saved already keeps the origin it has, unless this one `overrules` it.
    pub fn merge(&self, book: BookId, origin: Origin, overrules: bool) -> Result<Merge<'_>> {
        let newest = self
            .sql
            .integer("SELECT coalesce(max(id), 0) FROM contacts WHERE book_id = ?1", values![book.0])?;
        let (newest, updated, cards) = (ContactId(newest), HashSet::new(), HashSet::new());
        Ok(Merge { transaction: self, book, origin, overrules, newest, updated, cards })
    }
}

impl Merge<'_> {
    /// Merges one card, with the photo that it names.
    pub fn add(&mut self, mut card: Contact, photo: Option<&Photo>) -> Result<Merged> {
        if !self.cards.insert(xxh3_128(json(&card).as_bytes())) {
            return Ok(Merged::Duplicate);
        }
        card.lines_mut().for_each(|line| line.origin = self.origin.clone());
        let old = match self.by_source_id(&mut card)? {
            Some(old) => Some(old),
            None => self.by_likeness(&card)?,
        };
        let (id, merged) = match old {
            Some(old) => {
                let changed = self.transaction.update_contact(&old, &self.applied(card, &old.contact))?;
                (old.id, if changed.is_some() { Merged::Updated } else { Merged::Unchanged })
            }
            None => (self.transaction.add_contact(self.book, card)?.id, Merged::Added),
        };
        self.updated.extend((id <= self.newest).then_some(id));
        photo.map(|photo| self.transaction.put_photo(id, photo)).transpose()?;
        Ok(merged)
    }

    fn is_taken(&self, id: ContactId) -> bool {
        id > self.newest || self.updated.contains(&id)
    }

    /// Some programs give many cards one UID. It identifies the first, and the others keep it as plain data.
    fn by_source_id(&self, card: &mut Contact) -> Result<Option<Stored>> {
        let Some(source_id) = &card.source_id else { return Ok(None) };
        let old = self.transaction.contact_by_source(self.book, source_id)?;
        let Some(old) = old else { return Ok(None) };
        let uid = Property { name: "UID".into(), value: source_id.clone(), ..Property::default() };
        let mut plain = Contact { source_id: None, ..card.clone() };
        plain.properties.push(uid.clone());
        // The card may be one of those others, coming again without the first.
        let is_other = || {
            let Some(other) = self.by_likeness(&plain)? else { return Ok::<_, crate::Error>(false) };
            Ok(other.contact.properties.contains(&uid)
                && likeness(card, &other.contact) > likeness(card, &old.contact))
        };
        if !self.is_taken(old.id) && (digest(card) == digest(&old.contact) || !is_other()?) {
            return Ok(Some(old));
        }
        *card = plain;
        Ok(None)
    }

    /// The contact that equals the card, or else the oldest of those that are most like it.
    fn by_likeness(&self, card: &Contact) -> Result<Option<Stored>> {
        if self.newest == ContactId(0) {
            return Ok(None);
        }
        let candidates = self.transaction.lookalikes(card, self.book, self.newest)?;
        let (mut best, mut most) = (None, 0);
        for id in candidates.into_iter().filter(|id| !self.is_taken(*id)).take(COMPARED) {
            let Some(old) = self.transaction.contact(id)? else { continue };
            if card.source_id.is_some() && old.contact.source_id.is_some() {
                continue;
            }
            if digest(&Contact { source_id: old.contact.source_id.clone(), ..card.clone() })
                == digest(&old.contact)
            {
                return Ok(Some(old));
            }
            let likeness = likeness(card, &old.contact);
            if likeness > most {
                (best, most) = (Some(old), likeness);
            }
        }
        Ok(best)
    }

    /// The card, with what the contact has that no card can know.
    fn applied(&self, mut card: Contact, old: &Contact) -> Contact {
        card.flags = old.flags.clone();
        card.photo = card.photo.or_else(|| old.photo.clone());
        let new_groups: Vec<_> = card.groups.drain(..).filter(|name| !old.groups.contains(name)).collect();
        card.groups = old
            .groups
            .iter()
            .cloned()
            .chain(new_groups)
            .take(callerid_model::limits::CONTACT_GROUPS)
            .collect();
        let own: Vec<_> = old
            .custom_fields
            .iter()
            .filter(|it| !card.custom_fields.iter().any(|new| new.is_called(&it.name)))
            .cloned()
            .collect();
        card.custom_fields.extend(own);
        card.source_id = card.source_id.or_else(|| old.source_id.clone());
        for line in card.lines_mut().filter(|_| !self.overrules) {
            if let Some(saved) = old.lines().find(|saved| saved.text == line.text) {
                line.origin = saved.origin.clone();
            }
        }
        card
    }
}

/// 0 unless the names agree and a way to reach them does. Each such way counts for more than a common employer.
///
/// Word order counts here: Lee Kim and Kim Lee may share a landline, and an update would lose one of them.
fn likeness(card: &Contact, old: &Contact) -> usize {
    let name = |contact: &Contact| callerid_model::text::folded(&contact.shown_name().unwrap_or_default());
    let saved: Vec<_> = old.lines().map(|line| (&line.text, line.number())).collect();
    let lines = card.lines().filter(|line| {
        let number = line.number();
        let is_same = |(text, theirs): &(&String, callerid_number::Number)| {
            (**text == line.text && !number.readings().is_empty())
                || (number.matches(theirs) && number.extension() == theirs.extension())
        };
        saved.iter().any(is_same)
    });
    let emails = card
        .emails
        .iter()
        .filter(|ours| old.emails.iter().any(|theirs| ours.value.eq_ignore_ascii_case(&theirs.value)));
    match lines.count() + emails.count() {
        ways @ 1.. if name(card) == name(old) => {
            2 * ways + usize::from(card.organizations == old.organizations)
        }
        _ => 0,
    }
}
