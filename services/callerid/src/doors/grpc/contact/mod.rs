//! Contacts, between protobuf and the model.

mod filter;
mod incoming;
mod outgoing;

use callerid_api::v1;
use callerid_api::well_known::FieldMask;
use callerid_model::Invalid;

pub(super) use self::filter::listing;
pub(super) use self::incoming::{model, new_photo};
pub(super) use self::outgoing::{Presenter, activity, message, phone};
use super::fields::{apply_mask, is_set};

/// Runs `apply_mask!` over the fields that a client can set, and any others given.
macro_rules! mask_contact {
    ($mask:ident, $source:ident => $target:ident $(, $other:ident)*) => {
        apply_mask!($mask, $source => $target, [
            source_id, name, company, phones, sip_addresses, emails, addresses, websites, chats, keys,
            organizations, birthday, dates, notes, groups, photo, custom_fields, starred, send_to_voicemail,
            in_case_of_emergency, ringtone, block, properties, $($other),*
        ])
    };
}

/// `old` with the fields of `given` that the mask names, or without one those that are set.
pub(super) fn updated(
    mut old: v1::Contact,
    given: v1::Contact,
    mask: Option<FieldMask>,
) -> Result<v1::Contact, Invalid> {
    let (parts, fields): (Vec<_>, Vec<_>) =
        mask.unwrap_or_default().paths.into_iter().partition(|path| path.starts_with("name."));
    let (is_unmasked, mut given) = (parts.is_empty() && fields.is_empty(), given);
    if is_unmasked || !parts.is_empty() {
        let update_mask = Some(parts.iter().map(|path| &path["name.".len()..]).collect::<FieldMask>());
        let (source, name) = (given.name.clone().unwrap_or_default(), old.name.get_or_insert_default());
        apply_mask!(update_mask, source => name, [
            display, prefix, given, middle, family, suffix, nickname,
            phonetic_given, phonetic_middle, phonetic_family,
        ]);
        given.name.take_if(|_| is_unmasked);
    }
    if is_unmasked || !fields.is_empty() {
        let update_mask = Some(FieldMask { paths: fields });
        mask_contact!(update_mask, given => old);
    }
    Ok(old)
}

/// The id, and the fields that the mask names.
fn chosen(whole: v1::Contact, read_mask: &Option<FieldMask>) -> Result<v1::Contact, Invalid> {
    let read_mask = read_mask.clone().filter(is_set);
    if read_mask.is_none() {
        return Ok(whole);
    }
    let mut contact = v1::Contact { id: whole.id.clone(), ..Default::default() };
    mask_contact!(read_mask, whole => contact, id, book, version, update_time, title);
    Ok(contact)
}

/// A message or a part of the model, from its counterpart with the same fields.
macro_rules! same_fields {
    ($from:expr => $($type:ident)::+ { $($field:ident),+ }) => {{
        let from = $from;
        $($type)::+ { $($field: from.$field),+ }
    }};
}
use same_fields;

/// The parts that are alike on both sides. `$to` is the module that has the types to make.
macro_rules! alike {
    ($from:ident => $to:ident) => {
        fn name(name: $from::Name) -> $to::Name {
            super::same_fields!(name => $to::Name {
                display, prefix, given, middle, family, suffix, nickname,
                phonetic_given, phonetic_middle, phonetic_family
            })
        }

        fn detail(detail: $from::Detail) -> $to::Detail {
            super::same_fields!(detail => $to::Detail { value, label, primary })
        }

        fn address(address: $from::PostalAddress) -> $to::PostalAddress {
            super::same_fields!(address => $to::PostalAddress {
                label, primary, po_box, extended, street, city, region, postal_code, country
            })
        }

        fn chat(chat: $from::Chat) -> $to::Chat {
            super::same_fields!(chat => $to::Chat { service, address, label })
        }

        fn organization(organization: $from::Organization) -> $to::Organization {
            super::same_fields!(organization => $to::Organization { name, units, job_title })
        }

        fn date(date: $from::Date) -> $to::Date {
            super::same_fields!(date => $to::Date { label, year, month, day })
        }
    };
}
use alike;

fn each<A, B>(items: Vec<A>, convert: impl FnMut(A) -> B) -> Vec<B> {
    items.into_iter().map(convert).collect()
}
