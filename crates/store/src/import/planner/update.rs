//! Plans the cards that are about a contact that is there.

use callerid_model::{Contact, Keeps};

use super::{Card, Planned, Planner, Shelf};
use crate::contacts::body_of;
use crate::import::relations::Links;
use crate::import::step::{Step, Update};
use crate::{Error, Result, Stored};

impl Planner<'_> {
    /// `is_export` says that the card names the contact by its key, and so was made from it with the edits that it had.
    pub(super) fn update(
        &mut self,
        shelf: Shelf,
        mut old: Stored,
        is_export: bool,
        (card, photo, extras): Card,
        links: &mut Links,
    ) -> Result<Planned> {
        self.books[shelf.0].taken.matched.insert(old.id);
        self.terms.adopted.iter().for_each(|home| old.contact.complete_origins(home));
        let overlay = self.terms.overlay;
        let lay = |base: &Contact| overlay.apply(card.clone(), extras, base);
        let mut whole = lay(&old.contact);
        links.defer(&mut whole, Some(&old.contact));

        let (after, imported) = if overlay.keeps == Keeps::Nothing || old.version == 1 {
            (whole, None)
        } else {
            self.reader.last_imported(&old)?.merge(&old.contact, is_export, whole, |base| {
                let mut laid = lay(base);
                links.take_out(&mut laid, Some(base));
                laid
            })
        };
        let activities = self.new_activities(Some(old.id), extras)?;
        if after != old.contact || imported.is_some() || !activities.is_empty() {
            body_of(&after)?;
            if let Some(source_id) =
                after.source_id.as_ref().filter(|_| after.source_id != old.contact.source_id)
                && (self.reader.contact_by_source(old.book, source_id)?.is_some()
                    || !self.books[shelf.0].taken.take_source(source_id))
            {
                return Err(Error::SourceIdTaken);
            }
            let update = Update {
                id: old.id.0,
                before: Some(old.contact.clone()),
                after: after.clone(),
                imported,
                activities,
            };
            self.plan.steps.push(&Step::Update(update.into()), photo)?;
        }
        Ok(Planned { key: old.key, before: Some(old.contact), after })
    }
}
