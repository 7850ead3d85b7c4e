//! Works out all that an import would do and has to say, without the write lock. A dry run is only this.

use std::collections::BTreeMap;

use callerid_formats::{ParsedContact, limits};
use callerid_model::{Book, BookId, DEFAULT, Keeps, Origin, Overlay};
use callerid_store::{MergeTerms, Plan, Planner, Reader, Result, Shelf};

use super::destination::{Setup, origin_in};
use super::exposure::Exposure;
use super::flaws::Flaws;
use super::summary::CHANGES;
use super::{Import, Summary};
use crate::error::Error;

/// Cards between two reports of progress.
const PROGRESS_STEP: u32 = 1_024;

struct Planning<'a> {
    import: &'a Import<'a>,
    reader: &'a Reader,
    planner: Planner<'a>,
    setup: Setup,
    summary: Summary,
    /// The books that it writes to, by name, each as it will be.
    books: BTreeMap<String, (Shelf, Book)>,
}

impl Import<'_> {
    /// `report` is told what share of the cards is planned.
    pub(super) fn plan(
        &mut self,
        reader: &Reader,
        report: &dyn Fn(f64) -> Result<()>,
    ) -> Result<(Plan, Setup, Summary), Error> {
        let (mut summary, total) = (self.summary.clone(), f64::from(self.cards.len()));
        let setup = Setup::new(reader, &self.options, &mut summary.notes)?;
        let terms = MergeTerms {
            overlay: Overlay {
                keeps: if self.options.replace { Keeps::Nothing } else { Keeps::Unsaid },
                overrules_origins: self.options.origin != Origin::default(),
            },
            referenced: self.cards.referenced.clone(),
            adopted: setup.adopted.as_ref().map(Origin::new),
            now: self.store.now(),
        };
        let cards = (1..).zip(self.cards.all()?).map(|(count, card)| {
            if count % PROGRESS_STEP == 0 {
                report(f64::from(count) / total)?;
            }
            Ok(card?)
        });
        let planner = reader.planner(terms, &self.store.location().folder())?;
        let mut planning = Planning { import: self, reader, planner, setup, summary, books: BTreeMap::new() };
        planning.described()?;
        planning.cards(cards)?;
        planning.deletions()?;
        let Planning { planner, setup, summary, books, .. } = planning;
        Ok((planner.finish(), setup, Summary { books: books.into_keys().collect(), ..summary }))
    }
}

impl Planning<'_> {
    /// The books and groups that the files describe.
    fn described(&mut self) -> Result<()> {
        self.import.books.iter().try_for_each(|book| self.book(&book.name).map(drop))?;
        for (book, group) in &self.import.groups {
            let (shelf, _) = *self.book(book)?;
            self.planner.add_group(shelf, group.clone())?;
        }
        Ok(())
    }

    fn cards(&mut self, cards: impl Iterator<Item = Result<ParsedContact>>) -> Result<()> {
        let Import { options, books, files, .. } = self.import;
        let (mut exposure, mut flaws) =
            (Exposure::new(books, self.reader, &options.rights)?, Flaws::default());
        for (index, card) in (0..).zip(cards) {
            let ParsedContact { line, contact, extras, photo, .. } = card?;
            let (shelf, book) = self.book(&extras.book)?;
            exposure.add(&extras.book, book);
            let (shelf, own_book) = (*shelf, extras.is_own_card.then(|| book.clone()));
            let is_export = extras.is_whole;
            let planned = self.planner.add(shelf, contact, photo.as_ref(), extras)?;
            if let Some(planned) = planned.as_ref().filter(|_| !is_export) {
                let file = &files[files.partition_point(|(before, _)| *before <= index) - 1].1;
                flaws.add(planned, file, line, &mut self.summary);
            }
            if let Some((book, planned)) = own_book.zip(planned.as_ref()) {
                self.setup.offer_own_card(
                    self.reader,
                    options,
                    &book,
                    &planned.key,
                    &mut self.summary.notes,
                )?;
            }
            self.summary.count(planned, options.dry_run);
        }
        if self.books.is_empty() {
            self.book("")?;
        }
        exposure.report(&mut self.summary);
        self.summary.notes.extend(self.planner.relate()?.into_iter().take(limits::WARNINGS));
        self.summary.notes.extend(flaws.advice());
        Ok(())
    }

    /// The book for what a file has from the book of this name, or from none. What was private stays so.
    fn book(&mut self, from: &str) -> Result<&(Shelf, Book)> {
        let Import { options, books: described, .. } = self.import;
        let is_own = !from.is_empty() && (options.book.is_none() || options.keeps_books);
        let name = if is_own { from } else { options.book.as_deref().unwrap_or(DEFAULT) };
        if !self.books.contains_key(name) {
            let described = described.iter().find(|it| is_own && it.name == name);
            let private = options.private || described.is_some_and(|it| it.private);
            let mut book =
                self.setup.add_book(self.reader, &options.rights, name, private, &mut self.summary.notes)?;
            if let Some(described) = described.filter(|_| book.id == BookId::default()) {
                book.origin = described.origin.clone();
            }
            if !options.dry_run && self.reader.is_importing(book.id)? {
                return Err(callerid_store::Error::Overtaken);
            }
            let origin = origin_in(self.reader, &book, &options.origin, &self.setup.origin)?;
            self.books.insert(name.into(), (self.planner.open(&book, origin)?, book));
        }
        Ok(&self.books[name])
    }

    /// A replacement deletes the contacts that no card was about.
    fn deletions(&mut self) -> Result<(), Error> {
        let (options, summary) = (&self.import.options, &mut self.summary);
        if options.replace && summary.skipped_count > 0 {
            summary
                .notes
                .push("Nothing was deleted, since what was skipped may be among the book's contacts.".into());
        }
        let is_replacing = options.replace && summary.skipped_count == 0;
        for (name, (shelf, book)) in self.books.iter().filter(|_| is_replacing) {
            let (absent, before) = match &self.import.gone {
                Some(ids) => {
                    let found =
                        ids.iter().filter_map(|id| self.reader.contact_by_source(book.id, id).transpose());
                    let found = found.map(|stored| stored.map(|it| it.id)).collect::<Result<_>>()?;
                    (found, self.reader.count_contacts(book.id)? as usize)
                }
                None => self.planner.absent(*shelf)?,
            };
            if is_large_share(absent.len(), before) && !options.force {
                let refusal = Error::TooManyDeletions { book: name.clone(), gone: absent.len(), before };
                if !options.dry_run {
                    return Err(refusal);
                }
                summary.notes.push(format!("This would be refused: {refusal}."));
            }
            for id in absent {
                self.planner.delete(id)?;
                summary.deleted += 1;
                if options.dry_run && summary.deletions.len() < CHANGES {
                    summary.deletions.extend(self.reader.contact(id)?.map(|old| old.contact));
                }
            }
        }
        Ok(())
    }
}

/// Whether so many deletions are more likely a fault in the source than its owner's wish.
pub(crate) fn is_large_share(gone: usize, before: usize) -> bool {
    2 * gone > before || (5 * gone > before && gone > 10)
}
