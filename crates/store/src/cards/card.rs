//! One contact, packed into the bytes that naming a caller needs.

use std::borrow::Cow;

use callerid_model::{BookId, Contact, ContactId, Member, Summary};
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use uuid::Uuid;

use crate::Result;
use crate::contact_index::synced_source_id;
use crate::number_keys::PackedKey;
use crate::packed::{Packer, Unpacker};
use crate::persons::{Identity, joining};
use crate::published::published;
use crate::sql::{Row, unreadable};

/// Up to `?4` contacts of the book `?1` with ids from `?2` to `?3`, as [`pack`] reads them.
pub(super) const SELECT: &str = concat!(
    "SELECT c.id, n.numbers, c.key, c.summary, c.activity,
        CASE WHEN c.tied = 1 THEN (SELECT body FROM contact_details WHERE contact_id = c.id) END,
        CASE WHEN c.tied = 1 THEN
            (SELECT string_agg(other_id || ' ' || via || ' ' || together, ' ') FROM joins WHERE contact_id = c.id) END, ",
    synced_source_id!(),
    " FROM card_numbers n CROSS JOIN contacts c
     WHERE c.id = n.contact_id AND n.book_id = ?1 AND n.contact_id BETWEEN ?2 AND ?3 AND c.id BETWEEN ?2 AND ?3 AND ",
    published!("n.contact_id"),
    " LIMIT ?4"
);

#[derive(Clone, Copy)]
pub(super) struct Card<'a> {
    pub(super) id: ContactId,
    numbers: &'a [u8],
    /// Its identities and then its joins, if it is tied.
    ties: Option<&'a [u8]>,
    /// What is shown of it.
    rest: Unpacker<'a>,
}

/// What a card can be found by.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Handle<'a> {
    Number(&'a [u8]),
    /// Only a tied card has these two.
    Id(ContactId),
    Identity(Identity),
}

/// A row of `joins`.
pub(super) struct Join {
    pub(super) other: ContactId,
    pub(super) via: BookId,
    pub(super) together: bool,
}

/// Most summaries have no more than the first two. Any other is kept as the JSON that it is.
#[derive(Deserialize)]
struct Outline<'a> {
    #[serde(borrow)]
    name: Option<Text<'a>>,
    #[serde(borrow)]
    organization: Option<Text<'a>>,
    photo: Option<IgnoredAny>,
    groups: Option<IgnoredAny>,
    flags: Option<IgnoredAny>,
}

#[derive(Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

/// Adds the card of a row of [`SELECT`].
pub(super) fn pack(row: &Row, packer: &mut Packer) -> Result<()> {
    let ties = row.optional_json(5)?.map(|contact| ties(&contact, row.optional_text(6)?)).transpose()?;
    packer.number(row.integer(0)?.cast_unsigned()).bytes(row.bytes(1)?).optional(ties.map(|it| it.0));
    let (key, summary) = (Uuid::try_parse(row.text(2)?).map_err(|_| unreadable("a key"))?, row.text(3)?);
    packer.0.extend(key.as_bytes());
    match serde_json::from_str(summary).map_err(|_| unreadable("a record"))? {
        Outline { name: Some(name), organization, photo: None, groups: None, flags: None } => {
            packer.optional(Some(name.0.as_bytes())).optional(organization.as_ref().map(|it| it.0.as_bytes()))
        }
        _ => packer.optional(None::<&str>).optional(Some(summary)),
    };
    packer.optional(row.optional_text(4)?).optional(row.optional_text(7)?);
    Ok(())
}

fn ties(contact: &Contact, joins: Option<&str>) -> Result<Packer> {
    let mut packer = Packer::default();
    packer.bytes(Vec::from_iter(joining(contact).flat_map(Identity::to_bytes)));
    for number in joins.unwrap_or_default().split_whitespace() {
        packer.number(number.parse().map_err(|_| unreadable("a join"))?);
    }
    Ok(packer)
}

impl<'a> Card<'a> {
    pub(super) fn read(bytes: &'a [u8]) -> Option<Card<'a>> {
        let mut rest = Unpacker(bytes);
        let id = ContactId(rest.number()?.cast_signed());
        Some(Card { id, numbers: rest.bytes()?, ties: rest.optional()?, rest })
    }

    pub(super) fn is_tied(self) -> bool {
        self.ties.is_some()
    }

    pub(super) fn keys(self) -> impl Iterator<Item = PackedKey<'a>> {
        PackedKey::all_in(self.numbers)
    }

    pub(super) fn identities(self) -> impl Iterator<Item = Identity> {
        let all = self.ties.and_then(|ties| Unpacker(ties).bytes()).unwrap_or_default();
        all.as_chunks().0.iter().copied().map(Identity::from_bytes)
    }

    pub(super) fn joins(self) -> impl Iterator<Item = Join> {
        let mut ties = Unpacker(self.ties.unwrap_or_default());
        ties.bytes();
        let mut next = move || ties.number().map(u64::cast_signed);
        std::iter::from_fn(move || {
            Some(Join { other: ContactId(next()?), via: BookId(next()?), together: next()? != 0 })
        })
    }

    pub(super) fn handles(self) -> impl Iterator<Item = Handle<'a>> {
        let ties =
            self.ties.map(|_| Handle::Id(self.id)).into_iter().chain(self.identities().map(Handle::Identity));
        self.keys().map(|it| Handle::Number(it.key)).chain(ties)
    }

    pub(super) fn member(self, book: BookId) -> Result<Member> {
        self.unpack(book).ok_or_else(|| unreadable("a card"))
    }

    fn unpack(mut self, book: BookId) -> Option<Member> {
        let key = Uuid::from_slice(self.rest.0.split_off(..16)?).ok()?;
        let summary = match (self.rest.optional()?, self.rest.optional()?) {
            (Some(name), organization) => {
                Summary { name: Some(text(name)), organization: organization.map(text), ..Summary::default() }
            }
            (None, whole) => json(whole?)?,
        };
        let activity = match self.rest.optional()? {
            Some(activity) => Some(json(activity)?),
            None => None,
        };
        let key = key.simple().encode_lower(&mut Uuid::encode_buffer()).to_owned();
        Some(Member { id: self.id, key, book, summary, activity, source_id: self.rest.optional()?.map(text) })
    }
}

pub(super) fn text(bytes: &[u8]) -> String {
    str::from_utf8(bytes).unwrap_or_default().into()
}

fn json<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    serde_json::from_slice(bytes).ok()
}
