//! What was last imported of a contact. A card is compared with that, and so leaves alone what has been edited since.

use std::collections::BTreeSet;

use callerid_model::{BookId, Contact, ContactId};

use crate::persons::rough_hashes;
use crate::sql::{json, values};
use crate::{Reader, Result, Stored, Transaction};

/// What a contact may have been when it was last imported.
pub(super) struct Last {
    /// Oldest first. There is only one if an import has noted it.
    pub(super) candidates: Vec<Contact>,
    is_noted: bool,
}

/// Finds a book's edited contacts by what they were, since the index knows only what they are.
#[derive(Default)]
pub(super) struct Edited(BTreeSet<(i64, ContactId)>);

impl Last {
    /// The contact with what a card changes, and what to note as imported if that is anything else and is not noted yet.
    ///
    /// `lay` lays the card over a contact, and `whole` is what that makes of this one.
    pub(super) fn merge(
        mut self,
        now: &Contact,
        is_export: bool,
        whole: Contact,
        lay: impl Fn(&Contact) -> Contact,
    ) -> (Contact, Option<Contact>) {
        // Links are made after the comparison and are no part of it, so every version has those that the contact has now.
        for it in self.candidates.iter_mut().filter(|it| !it.links().eq(now.links())) {
            give_links(it, now);
        }
        let lay = |base: &Contact| {
            let mut laid = lay(base);
            if !laid.links().eq(now.links()) {
                give_links(&mut laid, now);
            }
            laid
        };
        match self.candidates.iter().rposition(|it| lay(it) == *it) {
            Some(0) if self.is_noted || !is_export => (now.clone(), None),
            _ if is_export => (whole, None),
            Some(later) => (now.clone(), Some(self.candidates.swap_remove(later))),
            None => {
                let (base, imported) = (&self.candidates[0], lay(&self.candidates[0]));
                (now.with_changes(base, &imported), Some(imported))
            }
        }
    }
}

fn give_links(contact: &mut Contact, from: &Contact) {
    let links = Vec::from_iter(from.custom_fields.iter().filter(|it| it.link().is_some()).cloned());
    contact
        .custom_fields
        .retain(|it| it.link().is_none() && !links.iter().any(|link| link.is_called(&it.name)));
    contact.custom_fields.extend(links);
}

impl Edited {
    pub(super) fn lookalikes(&self, rough: i64) -> impl Iterator<Item = ContactId> {
        self.0.range((rough, ContactId(0))..(rough, ContactId(i64::MAX))).map(|(_, id)| *id)
    }
}

impl Reader {
    pub(super) fn last_imported(&self, stored: &Stored) -> Result<Last> {
        let bodies = |query| self.sql.all(query, values![stored.id.0], |row| row.json::<Contact>(0));
        let mut candidates = bodies("SELECT body FROM imported WHERE contact_id = ?1")?;
        let is_noted = !candidates.is_empty();
        if !is_noted {
            candidates = bodies("SELECT body FROM contact_versions WHERE contact_id = ?1 ORDER BY version")?;
            candidates.push(stored.contact.clone());
        }
        candidates.iter_mut().for_each(|it| it.keep_origins(&stored.contact));
        Ok(Last { candidates, is_noted })
    }

    /// It reads only the contacts that have a history, and of those not the ones that an import changed last.
    pub(super) fn edited(&self, book: BookId) -> Result<Edited> {
        let query = "SELECT id FROM contacts c WHERE id IN (SELECT contact_id FROM contact_versions) AND book_id + 0 = ?1
                     AND NOT EXISTS (SELECT 1 FROM imported i WHERE i.contact_id = c.id AND i.version = c.version)";
        let mut edited = BTreeSet::new();
        for id in self.sql.all(query, values![book.0], |row| row.integer(0).map(ContactId))? {
            let Some(stored) = self.contact(id)? else { continue };
            let candidates = self.last_imported(&stored)?.candidates;
            edited.extend(candidates.iter().flat_map(rough_hashes).map(|rough| (rough, id)));
        }
        Ok(Edited(edited))
    }
}

impl Transaction<'_> {
    pub(super) fn note_imported(&self, saved: &Stored, imported: &Contact) -> Result<()> {
        let version = if saved.contact == *imported { saved.version } else { 0 };
        self.sql.execute(
            "INSERT INTO imported VALUES (?1, ?2, ?3) ON CONFLICT (contact_id) DO UPDATE SET version = ?2, body = ?3",
            values![saved.id.0, version, json(imported)],
        )
    }
}
