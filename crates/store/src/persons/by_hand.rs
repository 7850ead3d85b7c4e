//! Joining, separating and merging by hand.

use std::sync::Arc;

use callerid_model::{BookId, ContactId, CustomValue, Invalid, Member, Person, limits};

use crate::sql::values;
use crate::{Result, Stored, Transaction};

impl Transaction<'_> {
    /// Makes one person of those with these lookup keys, as seen from `books`.
    pub fn join(&self, keys: &[String], books: &[BookId]) -> Result<Arc<Person>> {
        let (first, rest) = several("lookup_keys", keys)?;
        for key in rest {
            let persons = self.persons(books);
            let (ours, theirs) = (persons.get(first)?, persons.get(key)?);
            if ours == theirs {
                continue;
            }
            Invalid::if_over(
                "lookup_keys",
                ours.members.len() + theirs.members.len(),
                limits::PERSON_CONTACTS,
                "contacts",
            )?;
            // The very contacts that were named, so that an account which reads only others sees no change.
            let (a, b) = (named(&ours, first), named(&theirs, key));
            let private: Vec<_> = self
                .books()?
                .into_iter()
                .filter(|it| it.private && [a.book, b.book].contains(&it.id))
                .collect();
            let may_untie = |pair: [BookId; 2]| private.iter().all(|book| pair.contains(&book.id));
            for (ours, theirs) in ours.members.iter().flat_map(|a| theirs.members.iter().map(move |b| (a, b)))
            {
                if may_untie([ours.book, theirs.book]) {
                    self.untie(ours, theirs)?;
                }
            }
            self.put_join(a.id, b.id, a.book, true)?;
            if !self.persons(books).of(a.id)?.has(b.id) {
                let problem = "two of their contacts were separated by hand; join those two first";
                return Err(Invalid::new("lookup_keys", problem).into());
            }
        }
        self.persons(books).get(first)
    }

    /// Takes a contact out of its person for good, and gives the contact's new person and the rest, who stay together.
    pub fn separate(&self, key: &str, books: &[BookId]) -> Result<[Arc<Person>; 2]> {
        let person = self.persons(books).of(self.contact_by_key(key, books)?.id)?;
        let leaving = named(&person, key);
        let staying: Vec<&Member> = person.members.iter().filter(|member| member.id != leaving.id).collect();
        let first = staying.first().ok_or_else(|| {
            Invalid::new("contact", "is its person's only one, so there is nothing to separate")
        })?;
        for member in &staying {
            self.untie(leaving, member)?;
            self.put_join(leaving.id, member.id, leaving.book, false)?;
        }
        for member in &staying {
            // It was held only by the one that left, and whoever cannot read that one never saw it held.
            if !self.persons(books).of(first.id)?.has(member.id) {
                self.put_join(first.id, member.id, leaving.book, true)?;
            }
        }
        let persons = self.persons(books);
        Ok([persons.of(leaving.id)?, persons.of(first.id)?])
    }

    /// Folds contacts into the first of them, and deletes the others. Their keys, links and activities pass to it.
    pub fn merge_contacts(&self, keys: &[String], books: &[BookId]) -> Result<Stored> {
        let (first, rest) = several("ids", keys)?;
        for key in rest {
            let (heir, other) = (self.contact_by_key(first, books)?, self.contact_by_key(key, books)?);
            Invalid::unless(heir.id != other.id, "ids", key, "another contact than the first")?;
            if heir.book != other.book
                && self.books()?.iter().any(|it| it.private && [heir.book, other.book].contains(&it.id))
            {
                let problem =
                    "a private book's contacts cannot be merged with another book's; join them instead";
                return Err(Invalid::new("ids", problem).into());
            }
            self.pass_on(&other, &heir)?;
        }
        self.contact_by_key(first, books)
    }

    fn pass_on(&self, other: &Stored, heir: &Stored) -> Result<()> {
        let mut contact = heir.contact.clone();
        contact.absorb(other.contact.clone());
        contact
            .custom_fields
            .retain(|it| it.link().is_none_or(|link| link.contact != heir.key && link.contact != other.key));
        self.update_contact(heir, &contact)?;
        if let Some(photo) = contact.photo.filter(|_| heir.contact.photo.is_none()) {
            self.put_photo(heir.id, &self.photo(&photo, &[other.book])?)?;
        }
        self.lend_activities(other, heir)?;
        for id in self.linking_to(&other.key)?.into_iter().filter(|id| *id != other.id) {
            self.redirect_links(id, &other.key, heir)?;
        }
        self.remove_contact(other)?;

        let joined = "SELECT other_id, via, together FROM joins WHERE contact_id = ?1 AND other_id <> ?2";
        let read = |row: crate::sql::Row| {
            Ok((ContactId(row.integer(0)?), BookId(row.integer(1)?), row.integer(2)? != 0))
        };
        for (third, via, together) in self.sql.all(joined, values![other.id.0, heir.id.0], read)? {
            self.put_join(heir.id, third, via, together)?;
        }
        self.sql.execute(
            "UPDATE aliases SET contact_id = ?2 WHERE contact_id = ?1",
            values![other.id.0, heir.id.0],
        )?;
        self.sql
            .execute("INSERT INTO aliases VALUES (?1, ?2, ?3)", values![&other.key, heir.id.0, other.book.0])
    }

    fn redirect_links(&self, id: ContactId, from: &str, heir: &Stored) -> Result<()> {
        let Some(old) = self.contact(id)? else { return Ok(()) };
        let mut contact = old.contact.clone();
        for field in &mut contact.custom_fields {
            if let CustomValue::Link(link) = &mut field.value
                && link.contact == from
            {
                link.contact.clone_from(&heir.key);
            }
        }
        self.update_contact(&old, &self.with_living_links(old.book, contact)?).map(drop)
    }

    pub(crate) fn put_join(&self, a: ContactId, b: ContactId, via: BookId, together: bool) -> Result<()> {
        let statement = "INSERT INTO joins VALUES (?1, ?2, ?3, ?4), (?2, ?1, ?3, ?4) ON CONFLICT DO NOTHING";
        self.sql.execute(statement, values![a.0, b.0, via.0, together])?;
        self.mark_tied(&[a, b])
    }

    fn untie(&self, a: &Member, b: &Member) -> Result<()> {
        let statement = "DELETE FROM joins WHERE contact_id IN (?1, ?2) AND other_id IN (?1, ?2)";
        if self.sql.count(statement, values![a.id.0, b.id.0])? > 0 {
            [a, b].iter().for_each(|member| self.touch(member.book, member.id));
        }
        Ok(())
    }
}

/// The member with this key, or else the one that has taken its place.
fn named<'a>(person: &'a Person, key: &str) -> &'a Member {
    person.members.iter().find(|member| member.key == key).unwrap_or(&person.members[0])
}

fn several<'a>(field: &'static str, keys: &'a [String]) -> Result<(&'a String, &'a [String]), Invalid> {
    Invalid::if_more(field, keys, limits::PERSON_CONTACTS)?;
    keys.split_first()
        .filter(|(_, rest)| !rest.is_empty())
        .ok_or_else(|| Invalid::new(field, "needs at least two"))
}
