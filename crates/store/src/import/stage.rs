//! Writes a plan into the tables, where no reader sees it. Each table gets its rows in its own order.

use std::cell::Cell;
use std::io;
use std::path::Path;

use callerid_model::ContactId;

use super::addition::{self, Addition, TABLES};
use super::plan::Plan;
use super::reservation::Reservation;
use crate::bulk::{Pace, Slices, Sorter, Values, weight};
use crate::number_keys::NumberKeys;
use crate::persons::{Meeting, identity_rows};
use crate::search::{Listed, ORDERS, lexeme_row};
use crate::sql::{Value, json, values};
use crate::{Result, Stored, Transaction};

/// The share of the work on new contacts that is not their sorted rows.
const UNSORTED_SHARE: f64 = 0.4;

/// Each slice of lexemes is a segment of SQLite's index. So many are merged into one, and the last ones unless they are few.
/// More at once would write more, since each slice of a merge rewrites a page of every one.
const UNMERGED: u32 = 100;
const FEW: u32 = 12;

/// Rows between two reports of progress.
const REPORT_STEP: usize = 1_024;

pub(super) fn stage(
    slices: &Slices,
    plan: &mut Plan,
    reservation: &Reservation,
    report: &mut dyn FnMut(f64) -> Result<()>,
) -> Result<()> {
    let share = plan.share_done(plan.steps.size().entries);
    let mut staging = Staging { slices, reservation, report, done: 0.0 };
    let indexes = staging.contacts(plan, share * UNSORTED_SHARE)?;
    staging.indexes(indexes, share * (1.0 - UNSORTED_SHARE))?;
    staging.steps(plan)?;
    (staging.report)(share)
}

struct Staging<'a> {
    slices: &'a Slices<'a>,
    reservation: &'a Reservation,
    report: &'a mut dyn FnMut(f64) -> Result<()>,
    /// The share of the import that is done.
    done: f64,
}

/// The rows that do not come in order as the ids do.
struct Indexes {
    numbers: Sorter,
    sources: Sorter,
    orders: [Sorter; 2],
    identities: Sorter,
    lexemes: Sorter,
}

impl Staging<'_> {
    /// `each` is the share of the import that one item is.
    fn feed<T>(
        &mut self,
        items: impl Iterator<Item = Result<T>>,
        each: f64,
        weight: impl Fn(&T) -> usize,
        mut write: impl FnMut(&Transaction, Vec<T>) -> Result<()>,
    ) -> Result<()> {
        let items = items.enumerate().map(|(count, item)| {
            if count % REPORT_STEP == 0 {
                (self.report)(self.done)?;
            }
            self.done += each;
            item
        });
        self.slices.feed(items, weight, |transaction, some| {
            transaction.keep_staging(self.reservation.id)?;
            write(transaction, some)
        })
    }

    fn contacts(&mut self, plan: &mut Plan, share: f64) -> Result<Indexes> {
        let (mut indexes, mut books) = (Indexes::new(&plan.folder), self.reservation.books.clone());
        let each = share / f64::from(plan.additions.size().entries);
        let changed = self.reservation.began;
        let rows = (self.reservation.first_id..).zip(plan.additions.entries()?).map(|(id, entry)| {
            let (Addition { book, key, contact, past }, photo) = entry?;
            let ((book, sequence), version) = (&mut books[book], past.versions.len() as i64 + 1);
            let new = Stored { id: ContactId(id), key, book: *book, version, changed, contact };
            let (listed, keys) = (Listed::of(&new), NumberKeys::of(&new));
            indexes.add(&new, &listed, &keys)?;
            Ok(addition::rows(
                &new,
                (&listed, &keys),
                std::mem::replace(sequence, *sequence + 1),
                past,
                photo,
            ))
        });
        let weight = |rows: &Vec<(&str, Values)>| rows.iter().map(|(_, row)| weight(row)).sum();
        self.feed(rows, each, weight, |transaction, contacts| {
            let mut tables = TABLES.map(|table| (table, Vec::new()));
            for (table, row) in contacts.into_iter().flatten() {
                if let Some((_, rows)) = tables.iter_mut().find(|(name, _)| *name == table) {
                    rows.push(row);
                }
            }
            tables.iter().try_for_each(|(table, rows)| transaction.sql.load(table, rows))
        })?;
        Ok(indexes)
    }

    fn indexes(&mut self, indexes: Indexes, share: f64) -> Result<()> {
        let Indexes { numbers, sources, orders: [given, family], identities, lexemes } = indexes;
        let Reservation { first_id, last_id, .. } = *self.reservation;
        // The lexemes take about as long as all the others.
        let others = [&numbers, &sources, &given, &family, &identities].map(Sorter::len).iter().sum::<u64>();
        let (each, each_lexeme) = (share / 2.0 / others as f64, share / 2.0 / lexemes.len() as f64);
        let sorted = |rows: Sorter| Ok::<_, io::Error>(rows.sorted()?.map(|row| Ok(row?)));

        for (table, rows) in
            [("number_keys", numbers), ("sources", sources), (ORDERS[0].1, given), (ORDERS[1].1, family)]
        {
            self.feed(sorted(rows)?, each, weight, |transaction, rows| transaction.sql.load(table, &rows))?;
        }
        let mut meeting = Meeting::new(first_id..=last_id);
        self.feed(sorted(identities)?, each, weight, |transaction, rows| meeting.load(transaction, &rows))?;
        self.feed(
            meeting.tied.into_iter().map(Ok),
            0.0,
            |_| 0,
            |transaction, ids| transaction.mark_tied(&ids),
        )?;
        self.lexemes(lexemes, each_lexeme)
    }

    fn lexemes(&mut self, terms: Sorter, each: f64) -> Result<()> {
        let (mut rows, id) = (terms.sorted()?.map(|row| lexeme_row(&row?)).peekable(), self.reservation.id);
        let slices = Cell::new(0);
        while rows.peek().is_some() {
            let some = std::iter::from_fn(|| rows.next_if(|_| slices.get() < UNMERGED));
            self.feed(some, each, weight, |transaction, rows| {
                slices.set(slices.get() + 1);
                transaction.load_lexemes(&rows)?;
                let last = rows.last().and_then(|row| row.first()).cloned();
                transaction.sql.execute("UPDATE imports SET last_token = ?2 WHERE id = ?1", values![id, last])
            })?;
            let (mut is_due, mut pace) = (slices.take() >= FEW, Pace::default());
            while is_due {
                (self.report)(self.done)?;
                is_due = self.slices.paced(&mut pace, |it, pages| {
                    it.keep_staging(id).and_then(|()| it.merge_pages(pages, FEW))
                })?;
            }
        }
        Ok(())
    }

    fn steps(&mut self, plan: &mut Plan) -> Result<()> {
        let Reservation { id, books, .. } = self.reservation;
        let rows = (0i64..).zip(plan.steps.entries()?).map(|(place, entry)| {
            let (step, photo) = entry?;
            let (thumbnail, image) = photo.map(|it| (it.thumbnail, it.image)).unwrap_or_default();
            let step = json(&step.placed(|book| books[book].0));
            Ok(vec![
                (*id).into(),
                place.into(),
                step.into(),
                Value::Blob(thumbnail.into()),
                Value::Blob(image.into()),
            ])
        });
        self.feed(rows, 0.0, weight, |transaction, rows| transaction.sql.load("import_steps", &rows))
    }
}

impl Indexes {
    fn new(folder: &Path) -> Indexes {
        let sorter = || Sorter::new(folder);
        Indexes {
            numbers: sorter(),
            sources: sorter(),
            orders: [sorter(), sorter()],
            identities: sorter(),
            lexemes: sorter(),
        }
    }

    fn add(&mut self, new: &Stored, listed: &Listed, keys: &NumberKeys) -> Result<()> {
        keys.rows().try_for_each(|row| self.numbers.push(&row))?;
        new.contact
            .source_id
            .iter()
            .try_for_each(|it| self.sources.push(values![new.book.0, it, new.id.0]))?;
        ORDERS
            .iter()
            .zip(&mut self.orders)
            .try_for_each(|((order, _), rows)| rows.push(&listed.order_row(*order)))?;
        identity_rows(new).try_for_each(|row| self.identities.push(&row))?;
        Ok(self.lexemes.push(&listed.term_row()?)?)
    }
}
