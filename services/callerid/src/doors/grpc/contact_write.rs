//! One write to a contact, alone or in a batch.

use callerid_api::v1::{self, contact_write::Write};
use callerid_model::{Contact, Invalid, Photo};
use callerid_store::{Error, Stored, Transaction};

use super::view::View;
use super::{Refusal, contact};
use crate::access::Access;

/// A write whose photo has been checked.
pub(super) struct Prepared {
    write: Write,
    photo: Option<Photo>,
}

/// What a write leaves.
pub(super) struct Written<'a> {
    pub(super) view: View<'a>,
    /// Nothing after a removal.
    pub(super) contact: Option<Stored>,
    pub(super) created: bool,
}

impl Prepared {
    pub(super) fn new(mut write: Write) -> Result<Prepared, Invalid> {
        let given = match &mut write {
            Write::Create(request) => request.contact.as_mut(),
            Write::Update(request) => request.contact.as_mut(),
            Write::Remove(_) => None,
        };
        let photo = given.map(contact::new_photo).transpose()?.flatten();
        Ok(Prepared { write, photo })
    }

    pub(super) fn apply<'a>(
        self,
        transaction: &'a Transaction,
        access: &'a Access,
    ) -> Result<Written<'a>, Refusal> {
        let (view, old, given) = match self.write {
            Write::Create(request) => {
                (View::of(transaction, access, &request.account)?, None, request.contact.unwrap_or_default())
            }
            Write::Update(request) => {
                let (view, given) =
                    (View::of(transaction, access, &request.account)?, request.contact.unwrap_or_default());
                // Whoever gives a version has seen the contact, so if it is missing, it has been deleted since.
                let may_create = request.allow_missing && given.id.is_empty() && given.version == 0;
                let old = match find(&view, &given.id, &given.book, &given.source_id) {
                    Err(Error::NotFound { kind: "contact", .. }) if may_create => None,
                    found => Some(found?),
                };
                let base = match &old {
                    Some(old) => updatable(&view, old, &given)?,
                    None => v1::Contact {
                        book: given.book.clone(),
                        source_id: given.source_id.clone(),
                        ..Default::default()
                    },
                };
                (view, old, contact::updated(base, given, request.update_mask)?)
            }
            Write::Remove(request) => return remove(transaction, access, request),
        };

        let (blank, book) = (Contact::default(), given.book.clone());
        let before = old.as_ref().map_or(&blank, |old| &old.contact);
        let new = contact::model(given, Some(before), &view.origin()?)?;
        let photo = match new.photo.as_ref().filter(|_| new.photo != before.photo) {
            Some(id) => Some(self.photo.map_or_else(|| transaction.photo(id, &view.books), Ok)?),
            None => None,
        };
        let created = old.is_none();
        let saved = match old {
            Some(old) => transaction.update_contact(&old, &new)?.unwrap_or(old),
            None if new == blank => {
                return Err(Invalid::new("contact", "is empty; give it a name or a number").into());
            }
            None => transaction.add_contact(view.writable(view.book(&book)?)?, new)?,
        };
        photo.map(|photo| transaction.put_photo(saved.id, &photo)).transpose()?;
        Ok(Written { view, contact: Some(saved), created })
    }
}

fn find(view: &View, id: &str, book: &str, source_id: &str) -> Result<Stored, Error> {
    match (id, source_id) {
        ("", "") => Err(Invalid::new("id", "is missing; give it, or else a source_id").into()),
        ("", _) => view
            .reader
            .contact_by_source(view.book(book)?, source_id)?
            .ok_or_else(|| Error::not_found("contact", source_id)),
        _ => view.contact(id),
    }
}

/// The contact as a message to lay the update over.
fn updatable(view: &View, old: &Stored, given: &v1::Contact) -> Result<v1::Contact, Error> {
    view.writable(old.book)?;
    old.expect_version(given.version.into())?;
    let is_own = given.book.is_empty() || given.book == view.book_name(old.book);
    Invalid::unless(is_own, "book", &given.book, "the contact's own; add it there, and remove it here")?;
    Ok(contact::message(old.contact.clone()))
}

fn remove<'a>(
    transaction: &'a Transaction,
    access: &'a Access,
    request: v1::RemoveContactRequest,
) -> Result<Written<'a>, Refusal> {
    let view = View::of(transaction, access, &request.account)?;
    let key = match find(&view, &request.id, &request.book, &request.source_id) {
        Err(Error::NotFound { kind: "contact", .. }) if request.purge && !request.id.is_empty() => request.id,
        Err(Error::NotFound { kind: "contact", .. }) if request.purge => {
            transaction.key_by_source(view.book(&request.book)?, &request.source_id)?
        }
        found => {
            let old = found?;
            view.writable(old.book)?;
            old.expect_version(request.version.into())?;
            transaction.remove_contact(&old)?;
            old.key
        }
    };
    if request.purge {
        view.require_own(&key)?;
        transaction.purge_contact(&key, &view.books)?;
    }
    Ok(Written { view, contact: None, created: false })
}
