//! What an import does beside adding contacts. A step can be taken by any process, whatever has been written since it was planned.

use callerid_model::text::excerpt;
use callerid_model::{Activity, BookId, Contact, ContactId, CustomField, Group, Photo};
use serde::{Deserialize, Serialize};

use super::relations::left_out;
use crate::contacts::body_of;
use crate::sql::{Row, values};
use crate::{Error, Reader, Result, Transaction};

/// How many steps that went otherwise than planned are told of.
const NOTES: usize = 100;

/// It is stored, so it is part of the format.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Step {
    /// Makes a group if there is none, and sets its ringtone unless that is empty. In a plan, `book` is the place among its books.
    Group {
        book: i64,
        name: String,
        ringtone: String,
    },
    Update(Box<Update>),
    Tie {
        key: String,
        other: String,
        together: bool,
    },
    Link {
        key: String,
        place: usize,
        field: CustomField,
    },
    Delete {
        id: i64,
    },
}

/// Changes a contact, or brings a deleted one back.
#[derive(Serialize, Deserialize)]
pub(super) struct Update {
    pub(super) id: i64,
    /// How it was when this was planned, unless it was deleted.
    pub(super) before: Option<Contact>,
    pub(super) after: Contact,
    /// How it would be without edits, if that is not `after`.
    pub(super) imported: Option<Contact>,
    pub(super) activities: Vec<Activity>,
}

impl Step {
    /// The step as it is stored, once each of the plan's books has an id.
    pub(super) fn placed(mut self, id_of: impl Fn(usize) -> BookId) -> Step {
        if let Step::Group { book, .. } = &mut self {
            *book = id_of(*book as usize).0;
        }
        self
    }
}

impl Reader {
    pub(super) fn steps_left(&self, import: i64) -> Result<u32> {
        let query = "SELECT coalesce((SELECT max(place) FROM import_steps WHERE import_id = ?1)
                                   - (SELECT min(place) FROM import_steps WHERE import_id = ?1) + 1, 0)";
        Ok(self.sql.integer(query, values![import])? as u32)
    }
}

impl Transaction<'_> {
    /// Takes a published import's next steps until `is_enough` of their count, and gives how many are left. The last ends it.
    pub(super) fn take_steps(
        &self,
        import: i64,
        is_enough: impl Fn(usize) -> bool,
        notes: &mut Vec<String>,
    ) -> Result<u32> {
        let next = "SELECT place, body, thumbnail, image FROM import_steps WHERE import_id = ?1 AND place > ?2 ORDER BY place LIMIT 1";
        let read = |row: Row| Ok((row.integer(0)?, row.json(1)?, (row.blob(2)?, row.blob(3)?)));
        let (mut taken, mut last) = (0, -1);
        while !is_enough(taken)
            && let Some((place, step, photo)) = self.sql.one(next, values![import, last], read)?
        {
            let note = self.take(step, photo)?;
            notes.extend(note.filter(|_| notes.len() < NOTES));
            (taken, last) = (taken + 1, place);
        }
        self.sql.execute(
            "DELETE FROM import_steps WHERE import_id = ?1 AND place <= ?2",
            values![import, last],
        )?;
        let left = self.steps_left(import)?;
        if left == 0 {
            self.sql.execute("DELETE FROM imports WHERE id = ?1", values![import])?;
        }
        self.attend(import).map(|()| left)
    }

    /// Drops the steps that would update a contact, since they hold its content. There are none unless an import is unfinished.
    pub(crate) fn cancel_updates(&self, contact: ContactId) -> Result<()> {
        let beginning = format!(r#"{{"update":{{"id":{},%"#, contact.0);
        self.sql.execute(
            "DELETE FROM import_steps WHERE import_id IN (SELECT id FROM imports) AND body LIKE ?1",
            values![beginning],
        )
    }

    /// It says what it could not do.
    fn take(&self, step: Step, photo: (Vec<u8>, Vec<u8>)) -> Result<Option<String>> {
        match step {
            Step::Update(update) => return self.update(*update, photo),
            Step::Link { key, place, field } => return self.link(&key, place, field),
            Step::Group { book, name, ringtone } => {
                let is_there =
                    self.sql.integer("SELECT count(*) FROM books WHERE id = ?1", values![book])? > 0;
                if is_there && (!ringtone.is_empty() || self.find_group(BookId(book), &name)?.is_none()) {
                    self.put_group(&Group { book: BookId(book), name, ringtone })?;
                }
            }
            Step::Tie { key, other, together } => {
                if let Some((ours, theirs)) =
                    self.contact_in_any_book(&key)?.zip(self.contact_in_any_book(&other)?)
                {
                    self.put_join(ours.id, theirs.id, theirs.book, together)?;
                }
            }
            Step::Delete { id } => {
                self.contact(ContactId(id))?.iter().try_for_each(|old| self.remove_contact(old))?
            }
        }
        Ok(None)
    }

    /// An edit since the plan is kept as any other is, and a deletion since then stands.
    fn update(&self, update: Update, (thumbnail, image): (Vec<u8>, Vec<u8>)) -> Result<Option<String>> {
        let Update { id, before, after, imported, activities } = update;
        let saved = match (self.contact(ContactId(id))?, before) {
            (Some(now), Some(before)) => self
                .update_contact(&now, &now.contact.with_changes(&before, &after))
                .map(|new| new.unwrap_or(now)),
            (None, None) => match self.last_version(ContactId(id))? {
                Some(last) => self.revive(&last, after.clone()),
                None => return Ok(None),
            },
            _ => return Ok(None),
        };
        let saved = match saved {
            Err(error @ (Error::Invalid(_) | Error::SourceIdTaken)) => {
                let name = excerpt(&after.shown_name().unwrap_or_default());
                return Ok(Some(format!(
                    "{name} was left as it is, since it was edited meanwhile ({error})."
                )));
            }
            saved => saved?,
        };
        let imported = imported.unwrap_or(after);
        if let Some(id) =
            imported.photo.clone().filter(|_| !image.is_empty() && saved.contact.photo == imported.photo)
        {
            self.put_photo(saved.id, &Photo { id, image, thumbnail })?;
        }
        activities.into_iter().try_for_each(|it| self.put_activity(&saved, it).map(drop))?;
        self.note_imported(&saved, &imported).map(|()| None)
    }

    fn link(&self, key: &str, place: usize, field: CustomField) -> Result<Option<String>> {
        let Some(old) = self.contact_in_any_book(key)? else { return Ok(None) };
        let mut new = old.clone();
        new.contact.custom_fields.retain(|it| !it.is_called(&field.name));
        new.contact.custom_fields.insert(place.min(new.contact.custom_fields.len()), field.clone());
        match self.objection_to(&new, &field)?.or_else(|| body_of(&new.contact).err()) {
            Some(objection) => {
                Ok(Some(left_out(&field.name, &old.contact.shown_name().unwrap_or_default(), &objection)))
            }
            None => self.amend_contact(&old, &new.contact).map(|_| None),
        }
    }
}
