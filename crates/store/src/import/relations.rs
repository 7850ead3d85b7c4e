//! An import's links and joins, which may point to cards that come later.

use std::collections::{HashMap, HashSet};

use callerid_model::text::excerpt;
use callerid_model::{BookId, Contact, ContactId, CustomField, CustomValue, Extras, Link};

use crate::{Change, Result, Stored, Transaction};

#[derive(Default)]
pub(super) struct Relations {
    /// What each reference has become.
    targets: HashMap<String, (ContactId, BookId, String)>,
    /// Each link, with its contact and its place among that one's custom fields.
    links: Vec<(ContactId, usize, CustomField)>,
    ties: Vec<(ContactId, String, bool)>,
}

/// Takes links out of a card, and gives them with their places. Where the contact has a link of the same name, that
/// stands in meanwhile, so that an import which changes nothing writes nothing.
pub(super) fn defer_links(
    links: &[CustomField],
    card: &mut Contact,
    old: Option<&Contact>,
) -> Vec<(usize, CustomField)> {
    let mut deferred = Vec::new();
    for (place, field) in std::mem::take(&mut card.custom_fields).into_iter().enumerate() {
        if links.contains(&field) {
            let mut known = old.into_iter().flat_map(|old| &old.custom_fields);
            card.custom_fields.extend(known.find(|it| it.name == field.name && it.link().is_some()).cloned());
            deferred.push((place, field));
        } else {
            card.custom_fields.push(field);
        }
    }
    deferred
}

impl Relations {
    pub(super) fn note(
        &mut self,
        saved: &Stored,
        links: Vec<(usize, CustomField)>,
        extras: Extras,
        referenced: &HashSet<String>,
    ) {
        self.links.extend(links.into_iter().map(|(place, field)| (saved.id, place, field)));
        self.ties.extend(extras.ties.into_iter().map(|(other, together)| (saved.id, other, together)));
        if referenced.contains(&extras.reference) {
            self.targets.insert(extras.reference, (saved.id, saved.book, saved.key.clone()));
        }
    }

    /// A link may take a field that is a link itself, so those that fail are tried again while any succeeds.
    pub(super) fn make(mut self, transaction: &Transaction) -> Result<Vec<String>> {
        for (id, other, together) in &self.ties {
            if let Some((other, via, _)) = self.targets.get(other).filter(|(other, ..)| other != id) {
                transaction.log(Change::Contacts(*via))?;
                transaction.put_join(*id, *other, *via, *together)?;
            }
        }
        loop {
            let (waiting, mut objections) = (std::mem::take(&mut self.links), Vec::new());
            let before = waiting.len();
            for (id, place, field) in waiting {
                if let Some(objection) = self.link(transaction, id, place, &field)? {
                    objections.push(objection);
                    self.links.push((id, place, field));
                }
            }
            if self.links.len() == before {
                return Ok(objections);
            }
        }
    }

    fn link(
        &self,
        transaction: &Transaction,
        id: ContactId,
        place: usize,
        field: &CustomField,
    ) -> Result<Option<String>> {
        let (Some(old), Some(link)) = (transaction.contact(id)?, field.link()) else { return Ok(None) };
        let key = self.targets.get(&link.contact).map_or(&link.contact, |(.., key)| key);
        let link = Link { contact: key.clone(), field: link.field.clone() };
        let (mut new, own) =
            (old.clone(), CustomField { name: field.name.clone(), value: CustomValue::Link(link) });
        if old.contact.custom_fields.contains(&own) {
            return Ok(None);
        }
        new.contact.custom_fields.retain(|it| !it.is_called(&own.name));
        new.contact.custom_fields.insert(place.min(new.contact.custom_fields.len()), own.clone());
        if let Some(objection) = transaction.objection_to(&new, &own)? {
            let owner = excerpt(&old.contact.shown_name().unwrap_or_default());
            return Ok(Some(format!(
                "The link {} of {owner} was left out: {}.",
                excerpt(&own.name),
                objection.problem
            )));
        }
        transaction.amend_contact(&old, &new.contact).map(|_| None)
    }
}
