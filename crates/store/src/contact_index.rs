//! All that finding a caller asks of the contacts. The tables answer it here, and the cards in memory do in `cards`.

use callerid_model::{BookId, ContactId, Member};
use callerid_number::Key;

use crate::number_keys::{CROWD, Place, range_key};
use crate::persons::{Identity, joining};
use crate::published::published;
use crate::sql::{Query, Row, brief, values};
use crate::{Error, Reader, Result};

pub(crate) trait ContactIndex {
    /// The contacts in `books` that have a key: of each book the best `crowd`, best first.
    fn under_key(&self, key: &str, books: &[BookId], crowd: usize) -> Result<Vec<Entry>>;

    /// Range keys that are prefixes of `key`, longest first. Every one that a contact has is among them.
    fn ranges_over(&self, key: &Key) -> Result<Vec<String>>;

    /// A contact, and whether it may be tied to others.
    fn member(&self, id: ContactId) -> Result<(Member, bool)>;

    /// The contacts in `books` that this one was joined to or separated from by hand, and whether it was joined.
    fn by_hand(&self, id: ContactId, books: &[BookId]) -> Result<Vec<(ContactId, bool)>>;

    /// The identities that join a tied contact to any other that has one of them.
    fn identities(&self, id: ContactId) -> Result<Vec<Identity>>;

    /// Up to `limit` of the contacts in `books` that have the identity of a tied one.
    fn bearers(&self, identity: Identity, books: &[BookId], limit: usize) -> Result<Vec<ContactId>>;

    /// That of a group, or nothing.
    fn ringtone(&self, book: BookId, group: &str) -> Result<String>;
}

/// A contact under one key.
pub(crate) struct Entry {
    pub(crate) member: Member,
    pub(crate) is_tied: bool,
    pub(crate) place: Place,
    pub(crate) label: String,
    pub(crate) domain: Option<String>,
    /// Whether its book has more under the key, which come after it and were left out.
    pub(crate) ends_page: bool,
}

/// Cuts one book's entries, which are in order, down to a crowd.
pub(crate) fn end_page(page: &mut Vec<Entry>, crowd: usize) {
    if page.len() > crowd {
        page.truncate(crowd);
        page.last_mut().into_iter().for_each(|last| last.ends_page = true);
    }
}

pub(crate) fn contact_is_gone() -> Error {
    Error::Damaged("an index names a contact that is gone".into())
}

/// The source id of `contacts c`, if a sync fills its book. Any other's would only take memory.
macro_rules! synced_source_id {
    () => {
        "(SELECT c.source_id FROM syncs s WHERE s.book_id = c.book_id)"
    };
}
pub(crate) use synced_source_id;

/// The columns of `contacts c` that [`member`] reads.
macro_rules! member_columns {
    () => {
        concat!("c.id, c.key, c.book_id, c.summary, c.activity, c.tied, ", synced_source_id!())
    };
}

/// The start of a query whose rows [`entry`] reads.
macro_rules! select_entries {
    ($rest:literal) => {
        concat!(
            "SELECT ",
            member_columns!(),
            ", k.rank, k.label, k.domain FROM number_keys k
             JOIN contacts c ON c.id = k.contact_id AND c.version = k.version WHERE k.key = ?1 AND ",
            published!("k.contact_id"),
            " ",
            $rest
        )
    };
}

impl ContactIndex for Reader {
    fn under_key(&self, key: &str, books: &[BookId], crowd: usize) -> Result<Vec<Entry>> {
        let (key, of_all_books) =
            (&brief(key), select_entries!("ORDER BY k.book_id, k.rank, k.contact_id LIMIT ?2"));
        let mut rows = self.sql.all(of_all_books, values![key, CROWD as i64], entry)?;
        if rows.len() < CROWD {
            rows.retain(|row| books.contains(&row.member.book));
            return Ok(rows);
        }
        rows.clear();
        for book in books {
            let best_of_book = select_entries!("AND k.book_id = ?2 ORDER BY k.rank, k.contact_id LIMIT ?3");
            let mut page = self.sql.all(best_of_book, values![key, book.0, crowd as i64 + 1], entry)?;
            end_page(&mut page, crowd);
            rows.extend(page);
        }
        Ok(rows)
    }

    /// Where there are none nearby, that takes one seek.
    fn ranges_over(&self, key: &Key) -> Result<Vec<String>> {
        let mut ranges = Vec::new();
        let Some(longest) = key.prefixes().next() else { return Ok(ranges) };
        let mut upper = range_key(longest);
        while upper.len() > 2 {
            let nearest =
                "SELECT key FROM number_keys WHERE key > ?1 AND key <= ?2 ORDER BY key DESC LIMIT 1";
            let Some(found) =
                self.sql.one(nearest, values![&upper[..2], &upper], |row| Ok(row.text(0)?.to_owned()))?
            else {
                break;
            };
            let common = found.bytes().zip(upper.bytes()).take_while(|(a, b)| a == b).count();
            upper.truncate(common.min(found.len() - 1));
            ranges.extend((common == found.len()).then_some(found));
        }
        Ok(ranges)
    }

    fn member(&self, id: ContactId) -> Result<(Member, bool)> {
        let query =
            concat!("SELECT ", member_columns!(), " FROM contacts c WHERE id = ?1 AND summary IS NOT NULL");
        self.sql.one(query, values![id.0], |row| member(&row))?.ok_or_else(contact_is_gone)
    }

    fn by_hand(&self, id: ContactId, books: &[BookId]) -> Result<Vec<(ContactId, bool)>> {
        let query = "SELECT j.other_id, j.together, j.via, c.book_id FROM joins j JOIN contacts c ON c.id = j.other_id
                     WHERE j.contact_id = ?1 AND c.summary IS NOT NULL";
        let rows = self.sql.all(query, values![id.0], |row| {
            let is_readable =
                [row.integer(2)?, row.integer(3)?].iter().all(|book| books.contains(&BookId(*book)));
            Ok(is_readable.then_some((ContactId(row.integer(0)?), row.integer(1)? != 0)))
        })?;
        Ok(rows.into_iter().flatten().collect())
    }

    fn identities(&self, id: ContactId) -> Result<Vec<Identity>> {
        Ok(self.contact(id)?.iter().flat_map(|it| joining(&it.contact)).collect())
    }

    fn bearers(&self, identity: Identity, books: &[BookId], limit: usize) -> Result<Vec<ContactId>> {
        let mut query = Query::new(
            concat!(
                "SELECT contact_id FROM identities WHERE rough = ? AND exact = ? AND ",
                published!("contact_id")
            ),
            [identity.rough, identity.exact],
        );
        query
            .list(" AND book_id IN", books.iter().map(|book| book.0))
            .push(" LIMIT ?", [limit as i64])
            .all(&self.sql, |row| row.integer(0).map(ContactId))
    }

    fn ringtone(&self, book: BookId, group: &str) -> Result<String> {
        Ok(self.find_group(book, group)?.unwrap_or_default().ringtone)
    }
}

fn member(row: &Row) -> Result<(Member, bool)> {
    let member = Member {
        id: ContactId(row.integer(0)?),
        key: row.text(1)?.into(),
        book: BookId(row.integer(2)?),
        summary: row.json(3)?,
        activity: row.optional_json(4)?,
        source_id: row.optional_text(6)?.map(Into::into),
    };
    Ok((member, row.integer(5)? != 0))
}

fn entry(row: Row) -> Result<Entry> {
    let place =
        Place::of_rank(row.text(7)?).ok_or_else(|| Error::Damaged("the index is unreadable".into()))?;
    let ((member, is_tied), label) = (member(&row)?, row.text(8)?.to_owned());
    Ok(Entry {
        member,
        is_tied,
        place,
        label,
        domain: row.optional_text(9)?.map(Into::into),
        ends_page: false,
    })
}
