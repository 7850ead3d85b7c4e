//! Saves what an import has received, in one transaction.

use std::collections::BTreeMap;

use callerid_formats::{ParsedContact, limits};
use callerid_model::{Account, BookId, DEFAULT, Group, Keeps, Origin, Overlay, Scope};
use callerid_number::Role;
use callerid_store::{Merge, MergeTerms, Merged, Transaction};

use super::exposure::Exposure;
use super::summary::{CHANGES, SAMPLES, is_doubtful, region_advice};
use super::{Import, Summary, destination};
use crate::error::Error;

/// Cards between two reports of progress.
const PROGRESS_STEP: u32 = 1_024;

impl Import<'_> {
    /// Saves all or nothing. `report` gets the cards saved and the total, and can abandon the import.
    pub fn save(mut self, report: impl FnMut(u32, u32) -> Result<(), Error>) -> Result<Summary, Error> {
        // A dry run is the real thing, undone.
        let result = self.store.write(|transaction| match self.write(transaction, report) {
            Ok(()) if self.options.dry_run => Err(Undo(None)),
            result => result.map_err(|error| Undo(Some(error))),
        });
        result.err().and_then(|Undo(error)| error).map_or(Ok(self.summary), Err)
    }

    fn write(
        &mut self,
        transaction: &Transaction,
        mut report: impl FnMut(u32, u32) -> Result<(), Error>,
    ) -> Result<(), Error> {
        report(0, self.spool.len())?;
        let origin = destination::prepare_origin(transaction, &self.options, &mut self.summary.notes)?;
        let (overrules, replaces) = (self.options.origin != Origin::default(), self.options.replace);
        let referenced = std::mem::take(&mut self.spool.referenced);
        let overlay = Overlay {
            keeps: if replaces { Keeps::Nothing } else { Keeps::Unsaid },
            overrules_origins: overrules,
        };
        let mut merge = transaction.merge(MergeTerms { origin: origin.clone(), overlay, referenced });

        let mut books = BTreeMap::new();
        for book in self.books.clone() {
            self.book(transaction, &mut books, &book.name)?;
        }
        for (book, group) in std::mem::take(&mut self.groups) {
            let group = Group { book: self.book(transaction, &mut books, &book)?, ..group };
            if transaction
                .find_group(group.book, &group.name)?
                .is_none_or(|old| !group.ringtone.is_empty() && old != group)
            {
                transaction.put_group(&group)?;
            }
        }

        let (total, mut doubtful) = (self.spool.len(), 0);
        let mut exposure = Exposure::new(&self.books, transaction, &self.options.rights)?;
        for (saved, entry) in (0..).zip(self.spool.entries()?) {
            let ParsedContact { contact, extras, photo, .. } = entry?;
            if saved > 0 && saved % PROGRESS_STEP == 0 {
                report(saved, total)?;
            }
            let (book, is_own_card) = (self.book(transaction, &mut books, &extras.book)?, extras.is_own_card);
            exposure.add(&extras.book, book, transaction)?;
            let is_doubtful = |text| is_doubtful(&origin.dialling().read_text(text, Role::Saved));
            let doubts =
                contact.phones.iter().filter(|phone| !extras.is_whole && is_doubtful(&phone.text)).count();
            let (merged, stored) = merge.add(book, contact, photo.as_ref(), extras)?;
            // A number that was there already keeps the region that it came with.
            doubtful += if merged == Merged::Added || overrules { doubts } else { 0 };
            self.summary.count(merged);
            let Some(stored) = stored else { continue };
            if self.options.dry_run && merged == Merged::Updated && self.summary.updates.len() < CHANGES {
                let before = transaction.versions(&stored.key, &[book])?.into_iter().next();
                self.summary.updates.extend(before.map(|before| (before.contact, stored.contact.clone())));
            }
            if is_own_card {
                self.offer_own_card(transaction, book, stored.key)?;
            }
            self.summary.samples.extend(
                (self.options.dry_run && self.summary.samples.len() < SAMPLES).then_some(stored.contact),
            );
        }
        if books.is_empty() {
            self.book(transaction, &mut books, "")?;
        }

        exposure.report(&mut self.summary);
        self.summary.notes.extend(merge.relate()?.into_iter().take(limits::WARNINGS));
        self.summary.notes.extend((doubtful > 0).then(|| region_advice(doubtful, origin.dialling().region)));
        if replaces && self.summary.skipped_count > 0 {
            self.summary
                .notes
                .push("Nothing was deleted, since what was skipped may be among the book's contacts.".into());
        } else if replaces {
            books
                .iter()
                .try_for_each(|(name, book)| self.delete_absent(transaction, &mut merge, name, *book))?;
        }
        self.summary.books = books.into_keys().collect();
        Ok(())
    }

    /// The book for what a file has from the book of this name, or from none. What was private stays so.
    fn book(
        &mut self,
        transaction: &Transaction,
        known: &mut BTreeMap<String, BookId>,
        from: &str,
    ) -> Result<BookId, Error> {
        let is_own = !from.is_empty() && (self.options.book.is_none() || self.options.keeps_books);
        let name = if is_own { from } else { self.options.book.as_deref().unwrap_or(DEFAULT) };
        if let Some(id) = known.get(name) {
            return Ok(*id);
        }
        let private =
            self.options.private || (is_own && self.books.iter().any(|it| it.name == name && it.private));
        let id = destination::prepare_book(
            transaction,
            &self.options.rights,
            name,
            private,
            &mut self.summary.notes,
        )?;
        Ok(*known.entry(name.into()).or_insert(id))
    }

    fn offer_own_card(&mut self, transaction: &Transaction, book: BookId, key: String) -> Result<(), Error> {
        let default = transaction.account(DEFAULT)?;
        if default.own_card.is_none()
            && self.options.rights.scope == Scope::Admin
            && transaction.books_of(DEFAULT)?.contains(&book)
        {
            transaction.put_account(&Account { own_card: Some(key), ..default })?;
            self.summary.notes.push("The default account had no own card, so it adopts .me.".into());
        }
        Ok(())
    }

    fn delete_absent(
        &mut self,
        transaction: &Transaction,
        merge: &mut Merge,
        name: &str,
        book: BookId,
    ) -> Result<(), Error> {
        let (absent, before) = merge.absent(book)?;
        let gone = absent.len();
        if is_large_share(gone, before) && !self.options.force {
            let refusal = Error::TooManyDeletions { book: name.into(), gone, before };
            if !self.options.dry_run {
                return Err(refusal);
            }
            self.summary.notes.push(format!("This would be refused: {refusal}."));
        }
        for id in absent {
            let Some(old) = transaction.contact(id)? else { continue };
            transaction.remove_contact(&old)?;
            self.summary.deletions.extend(
                (self.options.dry_run && self.summary.deletions.len() < CHANGES).then_some(old.contact),
            );
            self.summary.deleted += 1;
        }
        Ok(())
    }
}

/// Whether so many deletions are more likely a fault in the source than its owner's wish.
pub(crate) fn is_large_share(gone: usize, before: usize) -> bool {
    2 * gone > before || (5 * gone > before && gone > 10)
}

/// Why a transaction is undone: for an error, or for none.
struct Undo(Option<Error>);

impl From<callerid_store::Error> for Undo {
    fn from(error: callerid_store::Error) -> Undo {
        Undo(Some(error.into()))
    }
}
