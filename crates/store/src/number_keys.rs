//! PhoneLookup's index: from a reading of a caller's number to the contacts that have it.
//!
//! A saved number has a row under the key of each reading. One with an extension has another under
//! `key;extension`, and a range stands under `*prefix`.

use std::sync::Arc;

use callerid_model::text::folded;
use callerid_model::{BookId, Contact, ContactId, Fit, Member, Person};
use callerid_number::{Key, Number, Role};

use crate::persons::{member, member_columns};
use crate::published::published;
use crate::sql::{Row, Value, brief, values};
use crate::{Error, Persons, Reader, Result, Stored, Transaction};

/// How many contacts one key yields from one book, however many share it, unless more are asked for.
const CROWD: usize = 32;

/// How much of a name takes part in a row's rank.
const RANK_NAME_CHARS: usize = 16;

/// The start of a query whose rows `matched` reads.
macro_rules! select_hits {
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

/// A contact that shares a reading with a caller.
#[derive(Clone, Debug)]
pub struct Hit {
    /// The contact.
    pub contact: ContactId,
    /// Its organisation.
    pub organization: Option<String>,
    /// Its person.
    pub person: Arc<Person>,
    /// Its book.
    pub book: BookId,
    /// How well its number fits.
    pub fit: Fit,
    /// Which of the caller's readings matched, from 0.
    pub reading: usize,
    /// Which of the saved number's readings did.
    pub saved_reading: u8,
    /// The saved number's label.
    pub label: String,
    /// The domain, if an internal extension was saved as a SIP address.
    pub domain: Option<String>,
    /// Whether it is the last that was read of a crowd in its book. Those after it have no better place in the index.
    pub ends_page: bool,
}

impl Hit {
    /// Whether the index leaves it open which of two names comes first, since it keeps only their beginnings.
    pub fn begins_like(&self, name: &str) -> bool {
        self.person.summary.name.as_deref().is_some_and(|own| sort_name(own) == sort_name(name))
    }
}

fn sort_name(name: &str) -> String {
    folded(name).chars().take(RANK_NAME_CHARS).collect()
}

impl Reader {
    /// The contacts in `books` that match a caller, in no order. What other books hold never changes the result.
    pub fn hits(&self, number: &Number, books: &[BookId]) -> Result<Vec<Hit>> {
        self.hits_up_to(number, books, CROWD)
    }

    /// As [`Reader::hits`], with so many of each crowd.
    pub fn hits_up_to(&self, number: &Number, books: &[BookId], crowd: usize) -> Result<Vec<Hit>> {
        self.consistently(|| self.persons(books).hits_up_to(number, crowd))
    }

    fn under_key(&self, key: &str, books: &[BookId], crowd: usize) -> Result<Vec<Match>> {
        let key = &brief(key);
        let mut rows = self.sql.all(select_hits!("LIMIT ?2"), values![key, CROWD as i64], matched)?;
        if rows.len() < CROWD {
            rows.retain(|row| books.contains(&row.member.book));
            return Ok(rows);
        }
        rows.clear();
        for book in books {
            let best_of_book = select_hits!("AND k.book_id = ?2 ORDER BY k.rank, k.contact_id LIMIT ?3");
            let mut page = self.sql.all(best_of_book, values![key, book.0, crowd as i64 + 1], matched)?;
            if page.len() > crowd {
                page.pop();
                page.last_mut().into_iter().for_each(|last| last.ends_page = true);
            }
            rows.extend(page);
        }
        Ok(rows)
    }

    /// The range keys that are prefixes of `key`. Where there are none nearby, that takes one seek.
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
}

impl Persons<'_> {
    pub(crate) fn hits(&self, number: &Number) -> Result<Vec<Hit>> {
        self.hits_up_to(number, CROWD)
    }

    fn hits_up_to(&self, number: &Number, crowd: usize) -> Result<Vec<Hit>> {
        let mut hits = Vec::new();
        for (reading, key) in number.readings().iter().map(|reading| &reading.key).enumerate() {
            let mut probes = vec![(key.as_str().to_owned(), None)];
            probes.extend(number.extension().map(|it| (with_extension(key, it), Some(Fit::SameExtension))));
            if number.plausible_readings().any(|(index, _)| index == reading) {
                let fit =
                    |range: &str| Some(Fit::Range { open_digits: key.as_str().len() + 1 - range.len() });
                probes.extend(
                    self.reader.ranges_over(key)?.into_iter().map(|range| (range.clone(), fit(&range))),
                );
            }
            for (key, fit) in probes {
                for Match { member, is_tied, own_fit, saved_reading, label, domain, ends_page } in
                    self.reader.under_key(&key, self.books, crowd)?
                {
                    let (contact, book, organization) =
                        (member.id, member.book, member.summary.organization.clone());
                    let (person, fit) = (self.around(member, is_tied)?, fit.unwrap_or(own_fit));
                    hits.push(Hit {
                        contact,
                        organization,
                        person,
                        book,
                        fit,
                        reading,
                        saved_reading,
                        label,
                        domain,
                        ends_page,
                    });
                }
            }
        }
        Ok(hits)
    }
}

/// A row of the index, with its contact.
struct Match {
    member: Member,
    is_tied: bool,
    own_fit: Fit,
    saved_reading: u8,
    label: String,
    domain: Option<String>,
    ends_page: bool,
}

fn matched(row: Row) -> Result<Match> {
    let [_, extension, saved_reading, ..] = *row.text(6)?.as_bytes() else {
        return Err(Error::Damaged("the index is unreadable".into()));
    };
    let (member, is_tied) = member(&row)?;
    Ok(Match {
        member,
        is_tied,
        own_fit: if extension == b'0' { Fit::Exact } else { Fit::OtherExtension },
        saved_reading: saved_reading.saturating_sub(b'0'),
        label: row.text(7)?.to_owned(),
        domain: row.optional_text(8)?.map(str::to_owned),
        ends_page: false,
    })
}

impl Transaction<'_> {
    pub(crate) fn add_number_keys(&self, stored: &Stored) -> Result<()> {
        for row in rows(stored) {
            self.sql.execute(
                "INSERT INTO number_keys VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
                 ON CONFLICT (key, book_id, rank, contact_id)
                 DO UPDATE SET version = excluded.version, label = excluded.label, domain = excluded.domain",
                &row,
            )?;
        }
        Ok(())
    }

    pub(crate) fn remove_number_keys(&self, stored: &Stored) -> Result<()> {
        for row in rows(stored) {
            let statement =
                "DELETE FROM number_keys WHERE key = ?1 AND book_id = ?2 AND rank = ?3 AND contact_id = ?4";
            self.sql.execute(statement, &row[..4])?;
        }
        Ok(())
    }
}

/// A contact's rows in the table.
pub(crate) fn rows(stored: &Stored) -> impl Iterator<Item = [Value<'_>; 7]> {
    index_rows(&stored.contact).into_iter().map(|IndexRow { key, rank, label, domain }| {
        let Stored { id, book, version, .. } = *stored;
        [
            brief(key).into(),
            book.0.into(),
            rank.into(),
            id.0.into(),
            version.into(),
            label.into(),
            domain.into(),
        ]
    })
}

/// One row of the index.
struct IndexRow<'a> {
    key: String,
    /// A digit each for: has no name, has an extension, which reading, is not starred. Then the name.
    rank: String,
    label: &'a str,
    domain: Option<String>,
}

fn index_rows(contact: &Contact) -> Vec<IndexRow<'_>> {
    let name = contact.shown_name();
    let sort_name = sort_name(name.as_deref().unwrap_or_default());
    let rank = |extension: bool, reading: usize| {
        let [nameless, extension, unstarred] =
            [name.is_none(), extension, !contact.flags.starred].map(u8::from);
        format!("{nameless}{extension}{}{unstarred}{sort_name}", reading.min(9))
    };

    let (mut index_rows, is_company) = (Vec::new(), contact.organization().is_some());
    for line in contact.lines() {
        let Some(address) = line.address() else { continue };
        let dialling = line.origin.dialling();
        let mut add = |key, rank, domain| index_rows.push(IndexRow { key, rank, label: &line.label, domain });
        let number = dialling.read(&address, Role::Saved);
        for (index, key) in number.readings().iter().map(|reading| &reading.key).enumerate() {
            let domain = || address.sip_domain().filter(|_| key.is_internal()).map(str::to_owned);
            add(key.as_str().to_owned(), rank(number.extension().is_some(), index), domain());
            if let Some(extension) = number.extension() {
                add(with_extension(key, extension), rank(true, index), domain());
            }
        }
        if let Some(prefix) = dialling.range(&address, is_company) {
            add(range_key(prefix.as_str()), rank(false, 0), None);
        }
    }
    // Of a contact's rows under one key only the best can matter, and one that needs no domain serves more.
    index_rows
        .sort_by(|a, b| (&a.key, a.domain.is_some(), &a.rank).cmp(&(&b.key, b.domain.is_some(), &b.rank)));
    index_rows.dedup_by(|a, b| a.key == b.key);
    index_rows
}

fn with_extension(key: &Key, extension: &str) -> String {
    [key.as_str(), ";", extension].concat()
}

fn range_key(prefix: &str) -> String {
    ["*", prefix].concat()
}
