//! Lays a card over the contact that it is about. Files and CardDAV servers all change a contact this way.

use super::{Contact, CustomField, CustomValue, Extras};
use crate::limits;

/// How far a card has the last word. A contact always keeps its flags, which no card has.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overlay {
    /// What the contact keeps where the card has nothing.
    pub keeps: Keeps,
    /// Whether numbers that the contact already has take the card's origin too.
    pub overrules_origins: bool,
}

/// What a card does not take away by leaving it out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Keeps {
    /// Groups, custom fields, the photo, and whatever the file has no room for: the card adds to the contact.
    #[default]
    Unsaid,
    /// Links and binary fields: the card is the contact, as far as a vCard can be.
    Unsendable,
    /// Nothing: the card replaces the contact.
    Nothing,
}

impl Overlay {
    /// The card, with what the contact has that its source cannot know.
    pub fn apply(self, mut card: Contact, extras: &Extras, old: &Contact) -> Contact {
        if extras.is_whole {
            return card;
        }
        let own = std::mem::replace(&mut card.flags, old.flags.clone());
        if extras.has_blocks {
            (card.flags.block, card.flags.in_case_of_emergency) = (own.block, own.in_case_of_emergency);
        }
        card.source_id = card.source_id.or_else(|| old.source_id.clone());
        if !self.overrules_origins {
            card.keep_origins(old);
        }
        match self.keeps {
            Keeps::Unsaid => keep_unsaid(&mut card, extras, old),
            Keeps::Unsendable => keep_fields(&mut card, old, |it| !matches!(it.value, CustomValue::Text(_))),
            Keeps::Nothing => {}
        }
        card
    }
}

fn keep_unsaid(card: &mut Contact, extras: &Extras, old: &Contact) {
    extras.unsaid.iter().for_each(|topic| topic.copy(old, card));
    card.photo = card.photo.take().or_else(|| old.photo.clone());
    let new_groups: Vec<_> = card.groups.drain(..).filter(|name| !old.groups.contains(name)).collect();
    card.groups = old.groups.iter().cloned().chain(new_groups).take(limits::CONTACT_GROUPS).collect();
    // A file that has no links gives the value that one had.
    card.custom_fields.retain(|new| {
        new.link().is_some()
            || !old.custom_fields.iter().any(|it| it.link().is_some() && it.is_called(&new.name))
    });
    keep_fields(card, old, |_| true);
}

fn keep_fields(card: &mut Contact, old: &Contact, is_kept: impl Fn(&CustomField) -> bool) {
    let is_absent = |name: &str| !card.custom_fields.iter().any(|new| new.is_called(name));
    let kept: Vec<_> =
        old.custom_fields.iter().filter(|it| is_kept(it) && is_absent(&it.name)).cloned().collect();
    card.custom_fields.extend(kept);
}
