//! Finds the contact that a card is about.

use callerid_model::{BookId, Contact, ContactId, Property};

use super::BookMerge;
use crate::persons::source_digest as digest;
use crate::{Result, Stored, Transaction};

/// How many lookalikes of one card are compared with it.
const COMPARED: usize = 64;

impl BookMerge<'_> {
    /// The contact that our own export named by its key, or that has the card's source id, or else is like it.
    pub(super) fn find(&self, card: &mut Contact, reference: &str) -> Result<Option<Stored>> {
        for key in
            [reference, &card.source_id.clone().unwrap_or_default()].into_iter().filter(|key| key.len() == 32)
        {
            if let Some(old) =
                self.transaction.find_contact(key, &[self.book])?.filter(|old| !self.is_taken(old.id))
            {
                card.source_id.take_if(|id| *id == old.key);
                return Ok(Some(old));
            }
        }
        self.by_source_id(card)?.map_or_else(|| self.by_likeness(card), |old| Ok(Some(old)))
    }

    fn is_taken(&self, id: ContactId) -> bool {
        id > self.newest || self.matched.contains(&id)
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
}

impl Transaction<'_> {
    /// The contacts of a book that a card could be about, going by name and numbers. The likeliest is first.
    pub fn alike(&self, card: &Contact, book: BookId) -> Result<Vec<Stored>> {
        let mut all = Vec::new();
        for id in self.lookalikes(card, book, ContactId(i64::MAX))?.into_iter().take(COMPARED) {
            all.extend(self.contact(id)?.filter(|old| likeness(card, &old.contact) > 0));
        }
        all.sort_by_cached_key(|old| std::cmp::Reverse(likeness(card, &old.contact)));
        Ok(all)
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
