//! PhoneLookup's index: from a reading of a caller's number to the contacts that have it.
//!
//! A saved number has a row under the key of each reading. One with an extension has another under
//! `key;extension`, and a range stands under `*prefix`. `card_numbers` has the same keys by contact, for the cards.

mod hits;

use callerid_model::text::folded;
use callerid_model::{Contact, Fit};
use callerid_number::{Basis, Key, Reading, Repair};

pub use self::hits::{Hit, Hits};
use crate::packed::{Packer, Unpacker};
use crate::sql::{Value, brief, values};
use crate::{Result, Stored, Transaction};

/// How many contacts one key yields from one book, however many share it, unless more are asked for.
pub(crate) const CROWD: usize = 32;

/// How much of a name takes part in a row's rank.
const RANK_NAME_CHARS: usize = 16;

/// A contact's keys, as they go into both tables.
pub(crate) struct NumberKeys<'a> {
    stored: &'a Stored,
    keys: Vec<SavedKey<'a>>,
}

struct SavedKey<'a> {
    key: String,
    place: Place,
    label: &'a str,
    /// For an internal extension saved as a SIP address, its domain.
    domain: Option<String>,
}

/// The same as it lies in a card. Its texts are checked only once they are shown.
#[derive(Clone, Copy)]
pub(crate) struct PackedKey<'a> {
    pub(crate) key: &'a [u8],
    pub(crate) place: Place,
    pub(crate) label: &'a [u8],
    pub(crate) domain: Option<&'a [u8]>,
}

/// How well a key stands for the number that was saved. Lower is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    is_repaired: bool,
    has_extension: bool,
    /// Which of the number's readings it is, or else which repair, from 0 to 9.
    pub(crate) reading: u8,
}

impl Place {
    const BEST: Place = Place { is_repaired: false, has_extension: false, reading: 0 };

    fn new(basis: Basis, has_extension: bool, reading: usize) -> Place {
        match basis {
            Basis::Repaired(repair) => Place { is_repaired: true, has_extension, reading: repair as u8 },
            _ => Place { is_repaired: false, has_extension, reading: reading.min(9) as u8 },
        }
    }

    /// Its two flags as one digit, which sorts as they do.
    fn flags(self) -> u8 {
        u8::from(self.is_repaired) << 1 | u8::from(self.has_extension)
    }

    fn of_digits(flags: u8, reading: u8) -> Place {
        Place { is_repaired: flags & 2 != 0, has_extension: flags & 1 != 0, reading: reading.min(9) }
    }

    pub(crate) fn of_rank(rank: &str) -> Option<Place> {
        let [_, flags, reading, ..] = *rank.as_bytes() else { return None };
        Some(Place::of_digits(flags.saturating_sub(b'0'), reading.saturating_sub(b'0')))
    }

    pub(crate) fn repair(self) -> Option<Repair> {
        Repair::ALL.get(usize::from(self.reading)).copied().filter(|_| self.is_repaired)
    }

    pub(crate) fn fit(self) -> Fit {
        if self.has_extension { Fit::OtherExtension } else { Fit::Exact }
    }

    /// What sorts a book's contacts under a key: a digit each for has no name, its flags, which reading and is not
    /// starred, and then the name.
    pub(crate) fn rank(self, name: Option<&str>, is_starred: bool) -> String {
        let digits = [name.is_none().into(), self.flags(), self.reading, (!is_starred).into()];
        String::from_iter(digits.map(|digit: u8| char::from(b'0' + digit)))
            + &sort_name(name.unwrap_or_default())
    }
}

fn sort_name(name: &str) -> String {
    folded(name).chars().take(RANK_NAME_CHARS).collect()
}

impl<'a> NumberKeys<'a> {
    pub(crate) fn of(stored: &'a Stored) -> NumberKeys<'a> {
        NumberKeys { stored, keys: keys_of(&stored.contact) }
    }

    /// Its rows in `number_keys`.
    pub(crate) fn rows(&self) -> impl Iterator<Item = [Value<'_>; 7]> {
        let Stored { id, book, version, contact, .. } = self.stored;
        let name = contact.shown_name();
        self.keys.iter().map(move |SavedKey { key, place, label, domain }| {
            let rank = place.rank(name.as_deref(), contact.flags.starred);
            [
                key.into(),
                book.0.into(),
                rank.into(),
                id.0.into(),
                (*version).into(),
                (*label).into(),
                domain.as_ref().into(),
            ]
        })
    }

    /// Its row in `card_numbers`, which [`PackedKey::all_in`] reads.
    pub(crate) fn card_row(&self) -> [Value<'static>; 3] {
        let mut packer = Packer::default();
        for SavedKey { key, place, label, domain } in &self.keys {
            packer.bytes(key).number(u64::from(place.reading << 2 | place.flags()));
            packer.bytes(label).optional(domain.as_ref());
        }
        [self.stored.book.0.into(), self.stored.id.0.into(), Value::Blob(packer.0.into())]
    }
}

impl<'a> PackedKey<'a> {
    /// The keys in a row of `card_numbers`.
    pub(crate) fn all_in(numbers: &'a [u8]) -> impl Iterator<Item = PackedKey<'a>> {
        let mut unpacker = Unpacker(numbers);
        std::iter::from_fn(move || {
            let (key, place) = (unpacker.bytes()?, unpacker.number()? as u8);
            let place = Place::of_digits(place & 3, place >> 2);
            Some(PackedKey { key, place, label: unpacker.bytes()?, domain: unpacker.optional()? })
        })
    }
}

impl Transaction<'_> {
    pub(crate) fn add_number_keys(&self, stored: &Stored) -> Result<()> {
        let keys = NumberKeys::of(stored);
        for row in keys.rows() {
            self.sql.execute(
                "INSERT INTO number_keys VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
                 ON CONFLICT (key, book_id, rank, contact_id)
                 DO UPDATE SET version = excluded.version, label = excluded.label, domain = excluded.domain",
                &row,
            )?;
        }
        self.sql.execute(
            "INSERT INTO card_numbers VALUES (?1, ?2, ?3)
             ON CONFLICT (book_id, contact_id) DO UPDATE SET numbers = excluded.numbers",
            &keys.card_row(),
        )
    }

    pub(crate) fn remove_number_keys(&self, stored: &Stored) -> Result<()> {
        for row in NumberKeys::of(stored).rows() {
            let statement =
                "DELETE FROM number_keys WHERE key = ?1 AND book_id = ?2 AND rank = ?3 AND contact_id = ?4";
            self.sql.execute(statement, &row[..4])?;
        }
        let statement = "DELETE FROM card_numbers WHERE book_id = ?1 AND contact_id = ?2";
        self.sql.execute(statement, values![stored.book.0, stored.id.0])
    }
}

fn keys_of(contact: &Contact) -> Vec<SavedKey<'_>> {
    let (mut keys, is_company) = (Vec::new(), contact.organization().is_some());
    for line in contact.lines() {
        let Some(address) = line.address() else { continue };
        let dialling = line.origin.dialling();
        let mut add = |key: String, place, domain| {
            keys.push(SavedKey { key: brief(key).into(), place, label: &line.label, domain })
        };
        let number = line.origin.read(&address);
        for (index, Reading { key, basis, .. }) in number.readings().iter().enumerate() {
            let domain = || address.sip_domain().filter(|_| key.is_internal()).map(str::to_owned);
            let place = Place::new(*basis, number.extension().is_some(), index);
            add(key.as_str().to_owned(), place, domain());
            if let Some(extension) = number.extension() {
                add(with_extension(key, extension), place, domain());
            }
        }
        if let Some(prefix) = dialling.range(&address, is_company) {
            add(range_key(prefix.as_str()), Place::BEST, None);
        }
    }
    // Of a contact's rows under one key only the best can matter, and one that needs no domain serves more.
    keys.sort_by(|a, b| (&a.key, a.domain.is_some(), a.place).cmp(&(&b.key, b.domain.is_some(), b.place)));
    keys.dedup_by(|a, b| a.key == b.key);
    keys
}

pub(crate) fn with_extension(key: &Key, extension: &str) -> String {
    [key.as_str(), ";", extension].concat()
}

pub(crate) fn range_key(prefix: &str) -> String {
    ["*", prefix].concat()
}

/// The length of the prefix in a range's key, if that is what it is.
pub(crate) fn range_length(key: &[u8]) -> Option<usize> {
    key.strip_prefix(b"*").map(<[u8]>::len)
}
