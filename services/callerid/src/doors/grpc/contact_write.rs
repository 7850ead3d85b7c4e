//! One write to a contact, alone or in a batch.

use callerid_api::v1::{self, contact_write::Write};
use callerid_contacts::{Editor, Rights, Selection};
use callerid_model::{Contact, Invalid, Phone, Photo};
use callerid_store::{Stored, Transaction};

use super::{Refusal, contact};

/// A write whose photo has been checked.
pub(super) struct Prepared {
    write: Write,
    photo: Option<Photo>,
}

/// What a write leaves.
pub(super) struct Written<'a> {
    pub(super) editor: Editor<'a>,
    /// Nothing after a removal.
    pub(super) contact: Option<Stored>,
    pub(super) created: bool,
    /// What is wrong with its new numbers.
    pub(super) warnings: Vec<String>,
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
        rights: &'a Rights,
    ) -> Result<Written<'a>, Refusal> {
        let (editor, old, given) = match self.write {
            Write::Create(request) => {
                let (editor, mut given) =
                    (Editor::of(transaction, rights, &request.account)?, request.contact.unwrap_or_default());
                if given.book.is_empty() {
                    given.book = editor.usual_book()?;
                }
                (editor, None, given)
            }
            Write::Update(request) => {
                let (editor, given) =
                    (Editor::of(transaction, rights, &request.account)?, request.contact.unwrap_or_default());
                let v1::Contact { id, book, source_id, version, .. } = &given;
                let old = editor.updatable(
                    Selection { id, book, source_id, version: (*version).into() },
                    request.allow_missing,
                )?;
                let base = match &old {
                    Some(old) => contact::message(old.contact.clone()),
                    None => {
                        v1::Contact { book: book.clone(), source_id: source_id.clone(), ..Default::default() }
                    }
                };
                (editor, old, contact::updated(base, given, request.update_mask)?)
            }
            Write::Remove(request) => {
                let v1::RemoveContactRequest { account, id, book, source_id, version, purge } = &request;
                let (editor, which) = (
                    Editor::of(transaction, rights, account)?,
                    Selection { id, book, source_id, version: (*version).into() },
                );
                if *purge { editor.purge(which) } else { editor.remove(which) }?;
                return Ok(Written { editor, contact: None, created: false, warnings: Vec::new() });
            }
        };
        let (blank, book, created) = (Contact::default(), given.book.clone(), old.is_none());
        let home = editor.origin_in(old.as_ref().map_or_else(|| editor.book(&book), |old| Ok(old.book))?)?;
        let before = old.as_ref().map_or(&blank, |old| &old.contact);
        let new = contact::model(given, Some(before), &home)?;
        let warnings = new.new_phones(Some(before)).filter_map(Phone::warning).collect();
        let saved = match old {
            Some(old) => editor.update(old, new, self.photo)?,
            None => editor.add(&book, new, self.photo)?,
        };
        Ok(Written { editor, contact: Some(saved), created, warnings })
    }
}
