//! Between a contact and its card.

use std::io::Cursor;

use callerid_formats::vcard::{self, Version};
use callerid_formats::{Format, Options, ParsedContact};
use callerid_model::{Contact, Origin};
use callerid_store::{Reader, Result, Stored, SyncState};
use xxhash_rust::xxh3::xxh3_64;

/// The one contact on a card.
pub(super) fn read(text: &[u8]) -> Result<ParsedContact, String> {
    let (mut entries, options) = (Vec::new(), Options { format: Some(Format::Vcard), ..Options::default() });
    callerid_formats::read(&mut Cursor::new(text), "", &options, &mut entries)
        .map_err(|it| it.to_string())?;
    // A card inside another ends first.
    entries.pop().ok_or_else(|| "it is empty".into())
}

pub(super) fn is_four(text: &[u8]) -> bool {
    memchr::memmem::find(text, b"\nVERSION:4.0").is_some()
}

pub(super) fn write(reader: &Reader, stored: &Stored, state: &SyncState, home: &Origin) -> Result<String> {
    let mut contact = Contact { source_id: Some(state.uid.clone()), ..stored.contact.clone() };
    contact.properties.retain(|kept| kept.name != "UID");
    contact.phones.iter_mut().for_each(|phone| phone.text = phone.portable(home));
    let photo = contact.photo.as_ref().map(|id| reader.photo(id, &[stored.book])).transpose()?;
    // Radicale, for one, cuts the photo of a 4.0 card off at its comma.
    let version = if state.is_four && photo.is_none() { Version::Four } else { Version::Three };
    Ok(vcard::write(&contact, photo.as_ref().map(|it| &*it.image), version))
}

/// A hash of all that a card can say of a contact. Starring one, for instance, is no change to send.
pub(super) fn digest(contact: &Contact) -> u64 {
    let card = vcard::write(&Contact { source_id: None, ..contact.clone() }, None, Version::Four);
    xxh3_64((card + contact.photo.as_deref().unwrap_or_default()).as_bytes())
}
