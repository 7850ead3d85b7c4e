//! Each contact's sort keys and terms.

use callerid_model::search::{Order, Terms};
use callerid_model::{BookId, ContactId};

use super::tokens::{Edit, Shelf};
use crate::sql::{Row, values};
use crate::{Reader, Result, Stored, Transaction};

macro_rules! select_listings {
    ($rest:literal) => {
        concat!(
            "SELECT contact_id, book_id, given, family, words, keypad, numbers, facets FROM listings ",
            $rest
        )
    };
}

pub(super) struct Listed {
    pub(super) id: ContactId,
    pub(super) book: BookId,
    given: String,
    family: String,
    pub(super) terms: Terms,
}

impl Listed {
    /// Where it stands in a list.
    pub(super) fn place(&self, order: Order) -> (&str, ContactId) {
        (if order == Order::Given { &self.given } else { &self.family }, self.id)
    }

    pub(super) fn shelf(&self) -> Shelf {
        Shelf::of(&self.given)
    }
}

fn listed(row: Row) -> Result<Listed> {
    let text = |column| row.text(column).map(str::to_owned);
    let terms = Terms { words: text(4)?, keypad: text(5)?, numbers: text(6)?, facets: text(7)? };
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

    /// The next `limit` contacts of all books.
    pub(super) fn listed_after(
        &self,
        order: Order,
        (key, id): (&str, ContactId),
        limit: usize,
    ) -> Result<Vec<Listed>> {
        let query = match order {
            Order::Given => {
                select_listings!("WHERE (given, contact_id) > (?1, ?2) ORDER BY given, contact_id LIMIT ?3")
            }
            Order::Family => {
                select_listings!("WHERE (family, contact_id) > (?1, ?2) ORDER BY family, contact_id LIMIT ?3")
            }
        };
        self.sql.all(query, values![key, id.0, limit as i64], listed)
    }
}

impl Transaction<'_> {
    pub(crate) fn add_listing(&self, Stored { id, book, contact, .. }: &Stored) -> Result<()> {
        let (given, terms) = (Order::Given.key(contact), Terms::of(contact, *book));
        self.sql.execute(
            "INSERT INTO listings VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
            values![
                id.0,
                book.0,
                &given,
                Order::Family.key(contact),
                &terms.words,
                &terms.keypad,
                &terms.numbers,
                &terms.facets
            ],
        )?;
        self.edit_tokens(Edit::Add, Shelf::of(&given), *id, terms.tokens())
    }

    pub(crate) fn remove_listing(&self, id: ContactId) -> Result<()> {
        let Some(old) = self.listed(id)? else { return Ok(()) };
        self.sql.execute("DELETE FROM listings WHERE contact_id = ?1", values![id.0])?;
        self.edit_tokens(Edit::Remove, old.shelf(), id, old.terms.tokens())
    }

    pub(crate) fn clear_listings(&self) -> Result<()> {
        self.sql.execute("DELETE FROM listings", &[])?;
        self.clear_tokens()
    }
}
