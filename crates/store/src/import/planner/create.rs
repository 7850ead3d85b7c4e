//! Plans the cards that are about no contact of their book.

use callerid_model::{Contact, Extras, limits};

use super::{Card, Planned, Planner, Shelf};
use crate::Result;
use crate::contacts::{body_of, kept_activities, new_key};
use crate::import::addition::{Addition, Past};
use crate::import::step::{Step, Update};

impl Planner<'_> {
    /// Plans a new contact, or the return of the deleted one that has the card's source id.
    pub(super) fn create(&mut self, shelf: Shelf, (mut contact, photo, extras): Card) -> Result<Planned> {
        let (book, taken) = (self.book(shelf), &mut self.books[shelf.0].taken);
        contact.source_id.iter().for_each(|id| _ = taken.take_source(id));
        if !taken.is_empty
            && let Some(last) = self.reader.deleted_by_source(book, &contact)?
        {
            // No card or sheet has flags.
            if !extras.is_whole && !extras.has_blocks && contact.flags == Default::default() {
                contact.flags = last.contact.flags.clone();
            }
            body_of(&contact)?;
            let activities = self.new_activities(Some(last.id), extras)?;
            let update =
                Update { id: last.id.0, before: None, after: contact.clone(), imported: None, activities };
            self.plan.steps.push(&Step::Update(update.into()), photo)?;
            return Ok(Planned { key: last.key, before: None, after: contact });
        }

        for name in &contact.groups {
            if !std::mem::replace(&mut self.spelling(shelf, name)?.1, true) {
                let group = Step::Group { book: shelf.0 as i64, name: name.clone(), ringtone: String::new() };
                self.plan.steps.push(&group, None)?;
            }
        }
        self.plan.name_bytes += contact.shown_name().map_or(0, |name| name.len() as u64);
        let activities = kept_activities(self.new_activities(None, extras)?);
        let past = Past { versions: self.versions(shelf, &contact, extras)?, activities };
        let addition = Addition { book: shelf.0, key: new_key(), contact, past };
        let start = self.plan.additions.size().bytes;
        self.plan.additions.push(&addition, photo)?;
        // Only then can it be too large, and writing it once more to see costs time.
        if self.plan.additions.size().bytes - start > limits::CONTACT_BYTES as u64 {
            body_of(&addition.contact)?;
        }
        Ok(Planned { key: addition.key, before: None, after: addition.contact })
    }

    /// The history that an export gives a new contact.
    fn versions(&mut self, shelf: Shelf, contact: &Contact, extras: &mut Extras) -> Result<Vec<Contact>> {
        let mut versions = std::mem::take(&mut extras.earlier);
        for version in &mut versions {
            self.tidy(shelf, version, extras)?;
            version.custom_fields.retain(|field| field.link().is_none());
            version.source_id.clone_from(&contact.source_id);
            version.photo.take_if(|photo| Some(&*photo) != contact.photo.as_ref());
            // Or each group that it has left would come back with that version.
            version.groups.retain(|name| contact.groups.contains(name));
            body_of(version)?;
        }
        versions.dedup();
        versions.pop_if(|last| last == contact);
        Ok(versions)
    }
}
