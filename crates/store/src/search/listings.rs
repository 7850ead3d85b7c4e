//! Each contact's sort keys and terms.

use callerid_model::search::{Order, Terms};
use callerid_model::{BookId, ContactId};

use super::SortBucket;
use super::lexemes::{Edit, token};
use crate::bulk::Values;
use crate::published::published;
use crate::sql::{Query, Row, Value, values};
use crate::{Reader, Result, Stored, Transaction};

/// How many listings one query asks for.
const AT_ONCE: usize = 32;

/// The start of a query whose rows `listed` reads.
macro_rules! select_listings {
    ($($rest:expr),+) => {
        concat!("SELECT l.contact_id, book_id, given, family, words, keypad, numbers, facets FROM listings l ", $($rest),+)
    };
}

/// The next published listings by one of the [`ORDERS`].
macro_rules! select_next {
    ($table:literal) => {
        select_listings!(
            "JOIN ",
            $table,
            " o ON o.contact_id = l.contact_id WHERE (o.key, o.contact_id) > (?1, ?2) AND ",
            published!("o.contact_id"),
            " ORDER BY o.key, o.contact_id LIMIT ?3"
        )
    };
}

/// The table that keeps each order.
pub(crate) const ORDERS: [(Order, &str); 2] =
    [(Order::Given, "given_order"), (Order::Family, "family_order")];

#[derive(PartialEq)]
pub(crate) struct Listed {
    pub(super) id: ContactId,
    pub(super) book: BookId,
    given: String,
    family: String,
    pub(super) terms: Terms,
}

impl Listed {
    pub(crate) fn of(Stored { id, book, contact, .. }: &Stored) -> Listed {
        let [given, family] = [Order::Given, Order::Family].map(|order| order.key(contact));
        Listed { id: *id, book: *book, given, family, terms: Terms::of(contact, *book) }
    }

    pub(crate) fn row(&self) -> [Value<'_>; 8] {
        let Listed { id, book, given, family, terms: Terms { words, keypad, numbers, facets } } = self;
        [
            id.0.into(),
            book.0.into(),
            given.into(),
            family.into(),
            words.into(),
            keypad.into(),
            numbers.into(),
            facets.into(),
        ]
    }

    /// Its row in one of the [`ORDERS`].
    pub(crate) fn order_row(&self, order: Order) -> [Value<'_>; 2] {
        [self.place(order).0.into(), self.id.0.into()]
    }

    /// Where it stands in a list.
    pub(super) fn place(&self, order: Order) -> (&str, ContactId) {
        (if order == Order::Given { &self.given } else { &self.family }, self.id)
    }

    pub(crate) fn bucket(&self) -> SortBucket {
        SortBucket::of(&self.given)
    }

    /// Its rowid in the index of lexemes.
    pub(crate) fn token(&self) -> Result<i64> {
        token(self.bucket(), self.id)
    }

    pub(crate) fn lexemes(&self) -> String {
        self.terms.lexemes()
    }

    /// Its token and its terms. They take less room than its lexemes, which [`lexeme_row`] makes of them.
    pub(crate) fn term_row(&self) -> Result<[Value<'_>; 5]> {
        let Terms { words, keypad, numbers, facets } = &self.terms;
        Ok([self.token()?.into(), words.into(), keypad.into(), numbers.into(), facets.into()])
    }
}

/// The row for the index of lexemes that a [`Listed::term_row`] stands for.
pub(crate) fn lexeme_row(term_row: &[Value]) -> Result<Values> {
    let row = Row::Decoded(term_row);
    Ok(vec![row.integer(0)?.into(), terms(&row, 1)?.lexemes().into()])
}

fn terms(row: &Row, first: usize) -> Result<Terms> {
    let text = |column| row.text(first + column).map(str::to_owned);
    Ok(Terms { words: text(0)?, keypad: text(1)?, numbers: text(2)?, facets: text(3)? })
}

fn listed(row: Row) -> Result<Listed> {
    let (text, terms) = (|column| row.text(column).map(str::to_owned), terms(&row, 4)?);
    Ok(Listed {
        id: ContactId(row.integer(0)?),
        book: BookId(row.integer(1)?),
        given: text(2)?,
        family: text(3)?,
        terms,
    })
}

impl Reader {
    pub(super) fn listed(&self, id: ContactId) -> Result<Option<Listed>> {
        self.sql.one(select_listings!("WHERE contact_id = ?1"), values![id.0], listed)
    }

    /// Those of these contacts, in no order.
    pub(super) fn listed_among(&self, contacts: &[(SortBucket, ContactId)]) -> Result<Vec<Listed>> {
        let mut all = Vec::new();
        for some in contacts.chunks(AT_ONCE) {
            // Filled up, so that there is only one statement to prepare.
            let ids = some.iter().map(|(_, id)| id.0).cycle().take(AT_ONCE);
            all.extend(
                Query::default().list(select_listings!("WHERE contact_id IN"), ids).all(&self.sql, listed)?,
            );
        }
        Ok(all)
    }

    /// The next `limit` contacts of all books.
    pub(super) fn listed_after(
        &self,
        order: Order,
        (key, id): (&str, ContactId),
        limit: usize,
    ) -> Result<Vec<Listed>> {
        let query = match order {
            Order::Given => select_next!("given_order"),
            Order::Family => select_next!("family_order"),
        };
        self.sql.all(query, values![key, id.0, limit as i64], listed)
    }
}

impl Transaction<'_> {
    pub(crate) fn add_listing(&self, stored: &Stored) -> Result<()> {
        let listed = Listed::of(stored);
        self.sql.execute("INSERT INTO listings VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)", &listed.row())?;
        for (order, table) in ORDERS {
            self.sql.execute(&format!("INSERT INTO {table} VALUES (?1, ?2)"), &listed.order_row(order))?;
        }
        self.edit_lexemes(Edit::Add, listed.token()?, listed.lexemes())
    }

    pub(crate) fn replace_listing(&self, new: &Stored) -> Result<()> {
        if self.listed(new.id)? == Some(Listed::of(new)) {
            return Ok(());
        }
        self.remove_listing(new.id).and_then(|()| self.add_listing(new))
    }

    pub(crate) fn remove_listing(&self, id: ContactId) -> Result<()> {
        let Some(old) = self.listed(id)? else { return Ok(()) };
        self.sql.execute("DELETE FROM listings WHERE contact_id = ?1", values![id.0])?;
        for (order, table) in ORDERS {
            self.sql.execute(
                &format!("DELETE FROM {table} WHERE key = ?1 AND contact_id = ?2"),
                &old.order_row(order),
            )?;
        }
        self.edit_lexemes(Edit::Remove, old.token()?, old.lexemes())
    }

    /// Removes up to `limit` listings of a range of ids, with their lexemes up to `last_token`, and says whether there were any.
    /// Their rows in the [`ORDERS`] stay.
    pub(crate) fn remove_staged_listings(
        &self,
        (first, last): (i64, i64),
        last_token: i64,
        limit: usize,
    ) -> Result<bool> {
        let next = select_listings!("WHERE contact_id BETWEEN ?1 AND ?2 ORDER BY contact_id LIMIT ?3");
        let some = self.sql.all(next, values![first, last, limit as i64], listed)?;
        for old in &some {
            self.sql.execute("DELETE FROM listings WHERE contact_id = ?1", values![old.id.0])?;
            if old.token()? <= last_token {
                self.edit_lexemes(Edit::Remove, old.token()?, old.lexemes())?;
            }
        }
        Ok(!some.is_empty())
    }

    pub(crate) fn clear_listings(&self) -> Result<()> {
        self.sql.script("DELETE FROM listings; DELETE FROM given_order; DELETE FROM family_order")?;
        self.clear_lexemes()
    }
}
