//! Groups. A contact lists its own, and a group that it names is created if need be.

use callerid_model::search::Facet;
use callerid_model::{BookId, Group};

use crate::sql::{Row, values};
use crate::{Change, Error, Reader, Result, Transaction};

fn group(row: Row) -> Result<Group> {
    Ok(Group { book: BookId(row.integer(0)?), name: row.text(1)?.into(), ringtone: row.text(2)?.into() })
}

impl Reader {
    /// Up to `limit` of a book's groups, with names beyond `after`.
    pub fn groups(&self, book: BookId, after: &str, limit: usize) -> Result<Vec<Group>> {
        let query = "SELECT book_id, name, ringtone FROM groups WHERE book_id = ?1 AND key > ?2 ORDER BY key LIMIT ?3";
        self.sql.all(query, values![book.0, after.to_lowercase(), limit as i64], group)
    }

    /// The book's group of this name, in any letter case, if there is one.
    pub fn find_group(&self, book: BookId, name: &str) -> Result<Option<Group>> {
        let query = "SELECT book_id, name, ringtone FROM groups WHERE book_id = ?1 AND key = ?2";
        self.sql.one(query, values![book.0, name.to_lowercase()], group)
    }

    /// The book's group of this name.
    pub fn group(&self, book: BookId, name: &str) -> Result<Group> {
        self.find_group(book, name)?.ok_or_else(|| Error::not_found("group", name))
    }

    /// How many contacts a group has.
    pub fn count_members(&self, group: &Group) -> Result<u64> {
        self.count_with([Facet::Book(group.book), Facet::Group(group.name.clone())])
    }
}

impl Transaction<'_> {
    /// Creates a group, or sets its ringtone.
    pub fn put_group(&self, group: &Group) -> Result<Group> {
        group.validate()?;
        self.log(Change::Groups(group.book))?;
        self.sql.execute(
            "INSERT INTO groups VALUES (?1, ?2, ?3, ?4)
             ON CONFLICT (book_id, key) DO UPDATE SET ringtone = excluded.ringtone",
            values![group.book.0, group.name.to_lowercase(), &group.name, &group.ringtone],
        )?;
        self.group(group.book, &group.name)
    }

    /// Removes a group. Its contacts stay, and go into the group named `successor` if there is to be one.
    pub fn remove_group(&self, group: &Group, successor: Option<&str>) -> Result<()> {
        self.log(Change::Groups(group.book))?;
        self.sql.execute(
            "DELETE FROM groups WHERE book_id = ?1 AND key = ?2",
            values![group.book.0, group.name.to_lowercase()],
        )?;
        if let Some(name) = successor
            && self.find_group(group.book, name)?.is_none()
        {
            self.put_group(&Group { name: name.into(), ..group.clone() })?;
        }
        for id in self.all_with([Facet::Book(group.book), Facet::Group(group.name.clone())])? {
            let Some(old) = self.contact(id)? else { continue };
            let mut contact = old.contact.clone();
            contact.groups.retain(|name| *name != group.name);
            contact.groups.extend(successor.map(str::to_owned));
            self.update_contact(&old, &contact)?;
        }
        self.write_lexemes()
    }

    /// The names as the book's groups spell them, each once.
    pub(super) fn enrol(&self, book: BookId, names: &[String]) -> Result<Vec<String>> {
        let mut spelt = Vec::new();
        for name in names {
            let group = match self.find_group(book, name)? {
                Some(group) => group,
                None => self.put_group(&Group { book, name: name.clone(), ringtone: String::new() })?,
            };
            spelt.extend((!spelt.contains(&group.name)).then_some(group.name));
        }
        Ok(spelt)
    }
}
