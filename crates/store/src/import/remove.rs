//! Removes what an abandoned import has staged. It needs no memory and no file, and can stop anywhere and begin again.

use crate::bulk::{Pace, Slices, Values};
use crate::published::published_book;
use crate::sql::{Row, Value, values};
use crate::{Change, Error, Result, Store, Transaction};

/// The tables in which its rows lie among all the others, each with its key.
const SCATTERED: [(&str, &str); 6] = [
    ("number_keys", "key, book_id, rank, contact_id"),
    ("card_numbers", "book_id, contact_id"),
    ("identities", "rough, exact, book_id, contact_id"),
    ("sources", "book_id, source_id, contact_id"),
    ("given_order", "key, contact_id"),
    ("family_order", "key, contact_id"),
];

/// Statements that remove the next rows of the import `?1`, up to `?2` of them. All that hangs on a contact goes with it.
const TOGETHER: [&str; 2] = [
    "DELETE FROM import_steps WHERE import_id = ?1 AND place IN
     (SELECT place FROM import_steps WHERE import_id = ?1 ORDER BY place LIMIT ?2)",
    "DELETE FROM contacts WHERE id IN (SELECT id FROM contacts WHERE id BETWEEN (SELECT first_id FROM imports WHERE id = ?1)
     AND (SELECT last_id FROM imports WHERE id = ?1) ORDER BY id LIMIT ?2)",
];

impl Store {
    pub(super) fn remove_staged(&self, import: i64, goes_on: &dyn Fn() -> bool) -> Result<()> {
        let staged = "SELECT first_id, last_id, last_token FROM imports WHERE id = ?1";
        let staged = self.read(|it| {
            it.sql
                .one(staged, values![import], |row| Ok(((row.integer(0)?, row.integer(1)?), row.integer(2)?)))
        })?;
        let Some((ids, last_token)) = staged else { return Ok(()) };
        let slices = Slices::apart(self);
        // `work` says whether there is more.
        let repeat = |work: &mut dyn FnMut(&Transaction, usize) -> Result<bool>| {
            let mut pace = Pace::default();
            while goes_on()
                && slices.paced(&mut pace, |it, size| it.attend(import).and_then(|()| work(it, size)))?
            {
            }
            Ok::<_, Error>(())
        };
        for table in SCATTERED.into_iter().filter(|_| ids.0 <= ids.1) {
            let mut from = None;
            repeat(&mut |it, size| it.sweep(table, ids, &mut from, size))?;
        }
        repeat(&mut |it, size| it.remove_staged_listings(ids, last_token, size))?;
        for statement in TOGETHER {
            repeat(&mut |it, size| Ok(it.sql.count(statement, values![import, size as i64])? > 0))?;
        }
        repeat(&mut |it, _| it.forget_import(import).map(|()| false))
    }
}

impl Transaction<'_> {
    /// Goes through the next `size` rows of a table, removes those of these contacts, and says whether there are more.
    fn sweep(
        &self,
        (table, key): (&str, &str),
        (first, last): (i64, i64),
        from: &mut Option<Values>,
        size: usize,
    ) -> Result<bool> {
        let read = |row: Row| Ok(Vec::from_iter(row.values()?.into_iter().map(Value::into_owned)));
        // Each bound becomes a condition, and its values the next parameters.
        let within = |bounds: &[(&str, &Option<Values>)], values: &mut Values| {
            let mut text = String::new();
            for (relation, bound) in
                bounds.iter().filter_map(|(relation, bound)| Some((relation, bound.as_ref()?)))
            {
                let places =
                    Vec::from_iter((1..=bound.len()).map(|place| format!("?{}", values.len() + place)));
                text += &format!(" AND ({key}) {relation} ({})", places.join(", "));
                values.extend(bound.iter().cloned());
            }
            text
        };
        let mut values = vec![(size as i64).into()];
        let rest = within(&[(">=", from)], &mut values);
        let until = self.sql.one(
            &format!("SELECT {key} FROM {table} WHERE 1 = 1{rest} ORDER BY {key} LIMIT 1 OFFSET ?1"),
            &values,
            read,
        )?;
        let mut values = vec![first.into(), last.into()];
        let part = within(&[(">=", from), ("<", &until)], &mut values);
        self.sql
            .execute(&format!("DELETE FROM {table} WHERE contact_id + 0 BETWEEN ?1 AND ?2{part}"), &values)?;
        *from = until;
        Ok(from.is_some())
    }

    fn forget_import(&self, import: i64) -> Result<()> {
        let unborn = concat!(
            "DELETE FROM books WHERE id IN (SELECT book_id FROM import_books WHERE import_id = ?1) AND NOT (",
            published_book!(),
            ")"
        );
        self.sql.execute(unborn, values![import])?;
        self.sql.execute("DELETE FROM imports WHERE id = ?1", values![import])?;
        self.log(Change::Erasure).map(drop)
    }
}
