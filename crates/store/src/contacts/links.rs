//! Custom fields that point to other contacts.

use std::collections::HashSet;

use callerid_model::text::excerpt;
use callerid_model::{BookId, Contact, ContactId, CustomField, CustomValue, Invalid, Link};

use crate::sql::values;
use crate::{Reader, Result, Stored, Transaction};

const FIELD: &str = "custom_fields";
/// The most links that can be reached by following one.
const REACH: usize = 1_000;

impl Reader {
    /// What a link stands for: the contact's name, or the value at the end of the chain of fields.
    /// `None` if that leads out of `books`.
    pub fn resolve(&self, link: &Link, books: &[BookId]) -> Result<Option<CustomValue>> {
        let mut link = link.clone();
        for _ in 0..REACH {
            let Some(target) = self.find_contact(&link.contact, books)? else { break };
            let Some(field) = &link.field else {
                return Ok(Some(CustomValue::Text(target.contact.shown_name().unwrap_or_default())));
            };
            match target.contact.field(field) {
                Some(CustomValue::Link(next)) => link = next,
                value => return Ok(value),
            }
        }
        Ok(None)
    }

    /// The contact without the links that it could not be given now, were it in `book`.
    pub(crate) fn with_living_links(&self, book: BookId, mut contact: Contact) -> Result<Contact> {
        for field in std::mem::take(&mut contact.custom_fields) {
            if field.link().map(|link| self.objection(book, link)).transpose()?.flatten().is_none() {
                contact.custom_fields.push(field);
            }
        }
        Ok(contact)
    }

    /// Why a contact in `book` cannot have this link. Whoever reads a contact must be able to read what it links to,
    /// and a contact in another private book is refused in the same words as one that does not exist.
    pub(crate) fn objection(&self, book: BookId, link: &Link) -> Result<Option<Invalid>> {
        let open: Vec<_> =
            self.books()?.into_iter().filter(|it| it.id == book || !it.private).map(|it| it.id).collect();
        let problem = match (self.find_contact(&link.contact, &open)?, &link.field) {
            (None, _) => format!(
                "there is no contact {} in the same book or a shared one to link to",
                excerpt(&link.contact)
            ),
            (Some(target), Some(field)) if target.contact.field(field).is_none() => {
                format!(
                    "the linked contact has no field {}; take a custom one, or one of {}",
                    excerpt(field),
                    Contact::LINKABLE.join(", ")
                )
            }
            _ => return Ok(None),
        };
        Ok(Some(Invalid::new(FIELD, problem)))
    }

    /// Follows the link in a contact's field. A link to a whole contact leads on to all of that one's links.
    fn loop_from(&self, source: &Stored, name: &str, link: &Link) -> Result<Option<Invalid>> {
        let (mut ahead, mut seen) = (vec![link.clone()], HashSet::new());
        while let Some(Link { contact, field }) = ahead.pop() {
            let target = if contact == source.key {
                Some(source.clone())
            } else {
                self.contact_in_any_book(&contact)?
            };
            let Some(target) = target else { continue };
            for next in target
                .contact
                .custom_fields
                .iter()
                .filter(|it| field.as_ref().is_none_or(|name| it.is_called(name)))
            {
                if target.id == source.id && next.is_called(name) {
                    return Ok(Some(Invalid::new(
                        FIELD,
                        format!("the link {} would form a loop", excerpt(name)),
                    )));
                }
                ahead.extend(next.link().filter(|_| seen.insert((target.id, next.name.clone()))).cloned());
            }
            if let Err(too_many) = Invalid::if_over(FIELD, seen.len(), REACH, "links within reach of one") {
                return Ok(Some(too_many));
            }
        }
        Ok(None)
    }

    /// Why a contact, as it is or is about to be, cannot have this field.
    pub(crate) fn objection_to(&self, source: &Stored, field: &CustomField) -> Result<Option<Invalid>> {
        let Some(link) = field.link() else { return Ok(None) };
        self.objection(source.book, link)?
            .map_or_else(|| self.loop_from(source, &field.name, link), |it| Ok(Some(it)))
    }

    /// The keys of a book's contacts that any contact links to.
    pub(crate) fn linked_in(&self, book: BookId) -> Result<Vec<String>> {
        let query =
            "SELECT DISTINCT target FROM links JOIN contacts c ON c.key = target WHERE c.book_id + 0 = ?1";
        self.sql.all(query, values![book.0], |row| Ok(row.text(0)?.to_owned()))
    }

    /// The contacts that link to the one with this key.
    pub(crate) fn linking_to(&self, key: &str) -> Result<Vec<ContactId>> {
        self.sql.all("SELECT contact_id FROM links WHERE target = ?1", values![key], |row| {
            row.integer(0).map(ContactId)
        })
    }
}

impl Transaction<'_> {
    /// Checks the links that a contact did not have `before`, now that it is stored, and indexes them all.
    pub(super) fn add_links(&self, new: &Stored, before: &[CustomField]) -> Result<()> {
        for field in &new.contact.custom_fields {
            let Some(link) = field.link() else { continue };
            if !before.contains(field) {
                self.objection_to(new, field)?.map_or(Ok(()), Err)?;
            }
            self.sql.execute(
                "INSERT INTO links VALUES (?1, ?2) ON CONFLICT DO NOTHING",
                values![&link.contact, new.id.0],
            )?;
        }
        Ok(())
    }

    pub(super) fn remove_links(&self, old: &Stored) -> Result<()> {
        let statement = "DELETE FROM links WHERE target = ?1 AND contact_id = ?2";
        old.contact.links().try_for_each(|link| self.sql.execute(statement, values![&link.contact, old.id.0]))
    }

    /// Removes other books' links into one that has become private. Their contacts' histories keep them.
    pub(crate) fn cut_links_into(&self, book: BookId) -> Result<()> {
        for key in self.linked_in(book)? {
            for id in self.linking_to(&key)? {
                let Some(old) = self.contact(id)? else { continue };
                self.update_contact(&old, &self.with_living_links(old.book, old.contact.clone())?)?;
            }
        }
        Ok(())
    }

    /// Removes the links to a contact, or to its fields, that have lost their target, and then those to these links.
    pub(crate) fn drop_dead_links_to(&self, key: &str) -> Result<()> {
        let mut targets = vec![key.to_owned()];
        while let Some(key) = targets.pop() {
            for id in self.linking_to(&key)? {
                let (Some(old), target) = (self.contact(id)?, self.contact_in_any_book(&key)?) else {
                    continue;
                };
                let is_alive = |link: &Link| {
                    let has_field =
                        |it: &Stored| link.field.as_ref().is_none_or(|name| it.contact.field(name).is_some());
                    link.contact != key || target.as_ref().is_some_and(has_field)
                };
                let mut contact = old.contact.clone();
                contact.custom_fields.retain(|field| field.link().is_none_or(is_alive));
                if self.amend_contact(&old, &contact)?.is_some() {
                    self.keep_version(&old, contact.photo.as_deref())?;
                    targets.push(old.key);
                }
            }
        }
        Ok(())
    }
}
