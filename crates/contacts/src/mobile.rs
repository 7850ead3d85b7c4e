//! Contacts as a mobile phone keeps them, for the CardDAV door.

use callerid_formats::vcard::{self, Version};
use callerid_model::{Contact, CustomValue, Origin};
use callerid_store::{Result, Stored};
use xxhash_rust::xxh3::xxh3_64;

use crate::view::View;

/// One contact's vCard. It depends on nothing but the contact, so the change feed tells of every change to it.
pub struct MobileCard {
    /// The contact's id.
    pub id: String,
    /// The card without its photo.
    pub bare: String,
    contact: Contact,
}

impl MobileCard {
    /// Its numbers have their country codes, since the phone may be anywhere.
    pub fn of(Stored { key, mut contact, .. }: Stored) -> MobileCard {
        // A phone knows no ranges, and would dial what comes before the star.
        contact.phones.retain(|phone| !phone.text.trim_end().ends_with('*'));
        contact.lines_mut().for_each(|line| line.text = line.portable(&Origin::default()));
        contact.custom_fields.retain(|field| !matches!(field.value, CustomValue::Link(_)));
        // An iPhone shows the parts of a name, and not the whole.
        if !contact.company && contact.name.given.is_empty() && contact.name.family.is_empty() {
            contact.name.given = contact.name.display.clone();
        }
        // Two books can have one source id, and a phone would take those for one contact.
        contact.properties.retain(|kept| kept.name != "UID");
        contact.source_id = Some(key.clone());
        MobileCard { id: key, bare: vcard::write(&contact, None, Version::Three), contact }
    }

    /// It changes whenever the whole card does.
    pub fn etag(&self) -> String {
        let photo = self.contact.photo.as_deref().unwrap_or_default();
        format!("\"{:016x}\"", xxh3_64([&self.bare, photo].concat().as_bytes()))
    }

    /// The card with its photo.
    pub fn whole(&self, view: &View) -> Result<String> {
        let photo = self.contact.photo.as_ref().map(|id| view.photo(id)).transpose()?;
        Ok(photo.map_or_else(
            || self.bare.clone(),
            |it| vcard::write(&self.contact, Some(&it.image), Version::Three),
        ))
    }
}
