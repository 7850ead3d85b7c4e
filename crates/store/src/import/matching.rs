//! Finds the contact that a card is about, for imports and CardDAV alike.

use std::collections::BTreeSet;

use callerid_model::text::folded;
use callerid_model::{BookId, Contact, ContactId, Property};
use xxhash_rust::xxh3::xxh3_128;

use super::last::Edited;
use crate::persons::{rough_hashes, source_digest as digest};
use crate::{Reader, Result, Stored};

/// How many lookalikes of one card are compared with it.
const COMPARED: usize = 64;

/// Finds contacts for cards in one book.
pub struct Matcher<'a> {
    reader: &'a Reader,
    book: BookId,
    claims: Claims<'a>,
}

/// Which contacts are other cards' already.
#[derive(Clone, Copy)]
pub enum Claims<'a> {
    /// Those that the import has added or matched, and any with another source id than the card.
    Import(&'a Taken),
    /// Those that are paired with a card on a CardDAV server. Source ids claim nothing, since servers give out new ones.
    Server {
        /// The cards that it no longer has.
        gone: &'a BTreeSet<String>,
    },
}

/// What an import knows of one book, beside what that holds.
#[derive(Default)]
pub struct Taken {
    /// Whether it has never had a contact, so that nothing need be looked for.
    pub(super) is_empty: bool,
    /// The contacts that a card was about.
    pub(super) matched: BTreeSet<ContactId>,
    /// A hash of each source id that a card has brought in. A tree never needs twice its room to grow.
    sources: BTreeSet<u128>,
    /// `None` if cards are compared only with contacts as they are now.
    pub(super) edited: Option<Edited>,
}

impl Taken {
    /// Says whether it was free.
    pub(super) fn take_source(&mut self, source_id: &str) -> bool {
        self.sources.insert(xxh3_128(source_id.as_bytes()))
    }

    fn has_source(&self, source_id: &str) -> bool {
        self.sources.contains(&xxh3_128(source_id.as_bytes()))
    }
}

impl Reader {
    /// For the cards of one source.
    pub fn matcher<'a>(&'a self, book: BookId, claims: Claims<'a>) -> Matcher<'a> {
        Matcher { reader: self, book, claims }
    }
}

impl Matcher<'_> {
    /// The contact that our own export named by its key, or that has the card's source id, or else its name and one of its
    /// numbers or e-mail addresses. The card loses a source id that is only our key, or is another contact's.
    pub fn find(&self, card: &mut Contact, reference: &str) -> Result<Option<Stored>> {
        if let Claims::Import(taken) = self.claims {
            if let Some(source_id) = card.source_id.take_if(|id| taken.has_source(id)) {
                card.properties.push(uid(source_id));
            }
            if taken.is_empty {
                return Ok(None);
            }
        }
        for key in
            [reference, &card.source_id.clone().unwrap_or_default()].into_iter().filter(|key| key.len() == 32)
        {
            if let Some(old) = self.reader.find_contact(key, &[self.book])?
                && !self.is_taken(&old)?
            {
                card.source_id.take_if(|id| *id == old.key);
                return Ok(Some(old));
            }
        }
        self.by_source_id(card)?.map_or_else(|| self.by_likeness(card), |old| Ok(Some(old)))
    }

    fn is_taken(&self, old: &Stored) -> Result<bool> {
        Ok(match self.claims {
            Claims::Import(taken) => taken.matched.contains(&old.id),
            Claims::Server { gone } => {
                self.reader.sync_state_of(&old.key)?.is_some_and(|state| !gone.contains(&state.card))
            }
        })
    }

    /// The contacts that may be like a card, oldest first, without those that are known to be taken unread.
    fn lookalikes(&self, card: &Contact) -> Result<Vec<ContactId>> {
        let hashes = rough_hashes(card);
        let mut ids = self.reader.lookalikes(&hashes, self.book)?;
        if let Claims::Import(Taken { matched, edited, .. }) = self.claims {
            ids.extend(
                edited.iter().flat_map(|edited| hashes.iter().flat_map(|rough| edited.lookalikes(*rough))),
            );
            ids.retain(|id| !matched.contains(id));
        }
        ids.sort_unstable();
        ids.dedup();
        Ok(ids)
    }

    /// Some programs give many cards one UID. It identifies the first, and the others keep it as plain data.
    fn by_source_id(&self, card: &mut Contact) -> Result<Option<Stored>> {
        let Some(source_id) = &card.source_id else { return Ok(None) };
        let old = self.reader.contact_by_source(self.book, source_id)?;
        let Some(old) = old else { return Ok(None) };
        let uid = uid(source_id.clone());
        let mut plain = Contact { source_id: None, ..card.clone() };
        plain.properties.push(uid.clone());
        // The card may be one of those others, coming again without the first.
        let is_other = || {
            let Some(other) = self.by_likeness(&plain)? else { return Ok::<_, crate::Error>(false) };
            Ok(other.contact.properties.contains(&uid)
                && likeness(card, &other.contact) > likeness(card, &old.contact))
        };
        if !self.is_taken(&old)? && (digest(card) == digest(&old.contact) || !is_other()?) {
            return Ok(Some(old));
        }
        *card = plain;
        Ok(None)
    }

    /// The contact that equals the card, or else the oldest of those that are most like it, now or as they were last imported.
    fn by_likeness(&self, card: &Contact) -> Result<Option<Stored>> {
        let (mut best, mut most) = (None, 0);
        for id in self.lookalikes(card)?.into_iter().take(COMPARED) {
            let Some(old) = self.reader.contact(id)? else { continue };
            let ids_differ = card.source_id.is_some() && old.contact.source_id.is_some();
            if (ids_differ && matches!(self.claims, Claims::Import(_))) || self.is_taken(&old)? {
                continue;
            }
            let mut versions = match self.claims {
                Claims::Import(Taken { edited: Some(_), .. })
                    if old.version > 1 && !is_someone_else(card, &old.contact) =>
                {
                    self.reader.last_imported(&old)?.candidates
                }
                _ => Vec::new(),
            };
            versions.push(old.contact.clone());
            let equals = |it: &Contact| {
                digest(&Contact { source_id: it.source_id.clone(), ..card.clone() }) == digest(it)
            };
            if versions.iter().any(equals) {
                return Ok(Some(old));
            }
            let likeness = versions.iter().map(|it| likeness(card, it)).max().unwrap_or(0);
            if likeness > most {
                (best, most) = (Some(old), likeness);
            }
        }
        Ok(best)
    }
}

fn uid(value: String) -> Property {
    Property { name: "UID".into(), value, ..Property::default() }
}

fn name(contact: &Contact) -> String {
    folded(&contact.shown_name().unwrap_or_default())
}

/// 0 unless the names agree and a way to reach them does. Each such way counts for more than a common employer.
///
/// Word order counts here: Lee Kim and Kim Lee may share a landline, and an update would lose one of them.
fn likeness(card: &Contact, old: &Contact) -> usize {
    match common_ways(card, old) {
        ways @ 1.. if name(card) == name(old) => {
            2 * ways + usize::from(card.organizations == old.organizations)
        }
        _ => 0,
    }
}

/// A contact with no word of the card's name and no way in common has not been corrected, but put to another use.
fn is_someone_else(card: &Contact, now: &Contact) -> bool {
    let (theirs, ours) = (name(card), name(now));
    !theirs.split(' ').any(|word| ours.split(' ').any(|own| own == word)) && common_ways(card, now) == 0
}

/// How many of a card's numbers and e-mail addresses a contact has.
fn common_ways(card: &Contact, old: &Contact) -> usize {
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
    lines.count() + emails.count()
}
