//! An import's links and joins, which may point to cards that come later.

use std::collections::{HashMap, HashSet};

use callerid_model::text::excerpt;
use callerid_model::{BookId, Contact, CustomField, CustomValue, Extras, Invalid, Link};

use super::planner::Planned;
use super::step::Step;
use crate::sql::values;
use crate::{Reader, Result, Spool};

/// The links of one card.
pub(super) struct Links {
    all: Vec<CustomField>,
    /// Those that the contact is to have, each with its place among the custom fields.
    wanted: Vec<(usize, CustomField)>,
}

impl Links {
    pub(super) fn of(card: &Contact) -> Links {
        Links {
            all: card.custom_fields.iter().filter(|it| it.link().is_some()).cloned().collect(),
            wanted: Vec::new(),
        }
    }

    /// Notes where they are in what the card has made of a contact, and takes them out.
    pub(super) fn defer(&mut self, card: &mut Contact, old: Option<&Contact>) {
        let fields = card.custom_fields.iter().enumerate();
        self.wanted =
            fields.filter(|(_, it)| self.all.contains(it)).map(|(place, it)| (place, it.clone())).collect();
        self.take_out(card, old);
    }

    /// Where the contact has a link of the same name, that stands in, so that an import which changes nothing writes nothing.
    pub(super) fn take_out(&self, card: &mut Contact, old: Option<&Contact>) {
        card.custom_fields.retain_mut(|field| {
            let mut known = old.into_iter().flat_map(|old| &old.custom_fields);
            !self.all.contains(field)
                || known
                    .find(|it| it.name == field.name && it.link().is_some())
                    .map(|it| field.clone_from(it))
                    .is_some()
        });
    }
}

#[derive(Default)]
pub(super) struct Relations {
    /// The key that each reference has become.
    targets: HashMap<String, String>,
    links: Vec<Wanted>,
    /// A contact's key, another's reference, and whether they are joined.
    ties: Vec<(String, String, bool)>,
}

/// A link that a contact is to have.
struct Wanted {
    book: BookId,
    key: String,
    owner: String,
    place: usize,
    name: String,
    link: Link,
    /// The one that it has under that name.
    had: Option<Link>,
}

impl Relations {
    pub(super) fn note(
        &mut self,
        book: BookId,
        planned: &Planned,
        links: Links,
        extras: Extras,
        referenced: &HashSet<String>,
    ) {
        let Planned { key, after, .. } = planned;
        for (place, CustomField { name, value }) in links.wanted {
            let CustomValue::Link(link) = value else { continue };
            let had = after.custom_fields.iter().find(|it| it.name == name).and_then(|it| it.link().cloned());
            let owner = after.shown_name().unwrap_or_default();
            self.links.push(Wanted { book, key: key.clone(), owner, place, name, link, had });
        }
        self.ties.extend(extras.ties.into_iter().map(|(other, together)| (key.clone(), other, together)));
        if referenced.contains(&extras.reference) {
            self.targets.insert(extras.reference, key.clone());
        }
    }

    /// Adds a step for each that is not there yet, and says why any cannot be made.
    pub(super) fn plan(self, reader: &Reader, steps: &mut Spool<Step>) -> Result<Vec<String>> {
        let known = "SELECT count(*) FROM contacts a, contacts b, joins
                     WHERE a.key = ?1 AND b.key = ?2 AND contact_id = a.id AND other_id = b.id AND via = b.book_id";
        for (key, other, together) in self.ties {
            if let Some(other) = self.targets.get(&other).filter(|other| **other != key)
                && reader.sql.integer(known, values![&key, other])? == 0
            {
                steps.push(&Step::Tie { key, other: other.clone(), together }, None)?;
            }
        }
        let (mut wanted, mut objections) = (Vec::new(), Vec::new());
        for mut it in self.links {
            let target = self.targets.get(&it.link.contact).inspect(|key| it.link.contact.clone_from(key));
            if it.had.as_ref() == Some(&it.link) {
                continue;
            }
            match target.map_or_else(|| reader.objection(it.book, &it.link), |_| Ok(None))? {
                Some(objection) => objections.push(left_out(&it.name, &it.owner, &objection)),
                None => wanted.push(it),
            }
        }
        for Wanted { key, place, name, link, .. } in targets_first(wanted) {
            steps.push(
                &Step::Link { key, place, field: CustomField { name, value: CustomValue::Link(link) } },
                None,
            )?;
        }
        Ok(objections)
    }
}

/// A link may take a field that is a link itself, so that one has to be made before it.
fn targets_first(links: Vec<Wanted>) -> Vec<Wanted> {
    let field = |key: &str, name: &str| (key.to_owned(), name.to_lowercase());
    let fields = Vec::from_iter(links.iter().map(|it| field(&it.key, &it.name)));
    let mut waiting = HashMap::<_, _>::from_iter(fields.iter().cloned().zip(links));
    let mut ordered = Vec::new();
    for first in &fields {
        let (start, mut next) = (ordered.len(), waiting.remove(first));
        while let Some(it) = next {
            next = it.link.field.as_ref().and_then(|name| waiting.remove(&field(&it.link.contact, name)));
            ordered.push(it);
        }
        ordered[start..].reverse();
    }
    ordered
}

pub(super) fn left_out(name: &str, owner: &str, objection: &Invalid) -> String {
    format!("The link {} of {} was left out: {}.", excerpt(name), excerpt(owner), objection.problem)
}
