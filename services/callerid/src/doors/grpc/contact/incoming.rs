//! Contacts as clients send them.

use callerid_api::v1::{self, custom_field};
use callerid_formats::photo;
use callerid_model::{self as model, Block, Contact, CustomValue, Flags, Invalid, Origin, Phone, Photo};
use callerid_number::Dialling;

use super::each;
use crate::doors::grpc::fields::{action, parsed, present, time};

super::alike!(v1 => model);

/// Takes a new image out of a contact and leaves its id. Decoding it is slow, so this is done before the write.
pub(in crate::doors::grpc) fn new_photo(contact: &mut v1::Contact) -> Result<Option<Photo>, Invalid> {
    let Some(given) = contact.photo.as_mut().filter(|photo| !photo.data.is_empty()) else { return Ok(None) };
    let checked = photo::check(std::mem::take(&mut given.data))?;
    given.id.clone_from(&checked.id);
    Ok(Some(checked))
}

/// The content that is to follow `old`, or with none, that a file gives: as in any import, its texts may be any.
/// New numbers count as written at `home`.
pub(in crate::doors::grpc) fn model(
    given: v1::Contact,
    old: Option<&Contact>,
    home: &Origin,
) -> Result<Contact, Invalid> {
    let lines = |field, given: Vec<v1::Phone>| {
        Invalid::if_more(field, &given, model::limits::CONTACT_LIST)?;
        given.into_iter().map(|given| phone(field, given, old, home)).collect::<Result<Vec<_>, _>>()
    };
    let contact = Contact {
        source_id: present(given.source_id),
        name: name(given.name.unwrap_or_default()),
        company: given.company,
        phones: lines("phones", given.phones)?,
        sip_addresses: lines("sip_addresses", given.sip_addresses)?,
        emails: each(given.emails, detail),
        addresses: each(given.addresses, address),
        websites: each(given.websites, detail),
        chats: each(given.chats, chat),
        keys: each(given.keys, detail),
        organizations: each(given.organizations, organization),
        birthday: given.birthday.map(date),
        dates: each(given.dates, date),
        notes: given.notes,
        groups: given.groups,
        photo: given.photo.and_then(|photo| present(photo.id)),
        custom_fields: each(given.custom_fields, custom_field),
        flags: Flags {
            starred: given.starred,
            send_to_voicemail: given.send_to_voicemail,
            in_case_of_emergency: given.in_case_of_emergency,
            ringtone: given.ringtone,
            block: given.block.map(block).transpose()?,
        },
        properties: given.properties.into_iter().map(property).collect::<Result<_, _>>()?,
    };
    let mut new_emails = contact
        .emails
        .iter()
        .filter(|it| old.is_some_and(|old| !old.emails.iter().any(|old| old.value == it.value)));
    new_emails.try_for_each(|it| {
        Invalid::unless(it.value.contains('@'), "emails", &it.value, "an e-mail address")
    })?;
    Ok(contact)
}

/// What an import kept as text stays, but nothing new may be other than a number.
fn phone(
    field: &'static str,
    given: v1::Phone,
    old: Option<&Contact>,
    home: &Origin,
) -> Result<Phone, Invalid> {
    let v1::Phone { value, label, primary, mobile, fax, origin: given_origin, e164: _ } = given;
    Invalid::if_longer(field, &value, model::limits::NUMBER_BYTES)?;
    let saved = old.into_iter().flat_map(Contact::lines).find(|line| line.text == value);
    let origin =
        given_origin.map(origin).transpose()?.unwrap_or_else(|| saved.map_or(home, |it| &it.origin).clone());
    let phone = Phone { text: value, label, primary, mobile, fax, origin };
    Invalid::unless(
        old.is_none() || saved.is_some() || phone.address().is_some(),
        field,
        &phone.text,
        "a number or SIP address",
    )?;
    Ok(phone)
}

fn origin(given: v1::Origin) -> Result<Origin, Invalid> {
    let origin = Origin::new(&Dialling {
        region: parsed("region", &given.region)?,
        area_code: present(given.area_code),
        outside_prefix: present(given.outside_prefix),
        extension_digits: Some(given.extension_digits.try_into().unwrap_or(u8::MAX))
            .filter(|digits| *digits > 0),
        ..Dialling::default()
    });
    origin.validate().map(|()| origin)
}

fn custom_field(given: v1::CustomField) -> model::CustomField {
    let value = match (given.link, given.value) {
        (Some(link), _) => {
            CustomValue::Link(model::Link { contact: link.contact_id, field: present(link.field) })
        }
        (None, Some(custom_field::Value::Binary(bytes))) => CustomValue::Binary(bytes),
        (None, Some(custom_field::Value::Text(text))) => CustomValue::Text(text),
        (None, None) => CustomValue::Text(String::new()),
    };
    model::CustomField { name: given.name, value }
}

fn block(given: v1::Block) -> Result<Block, Invalid> {
    Ok(Block {
        action: action(given.action)?,
        expires: time("expire_time", given.expire_time)?,
        review: time("review_time", given.review_time)?,
    })
}

fn property(given: v1::Property) -> Result<model::Property, Invalid> {
    let v1::Property { group, name, parameters, value } = given;
    let is_word = |text: &str| text.chars().all(|c| c.is_ascii_alphanumeric() || "-_./".contains(c));
    let is_name = is_word(&name) && name.starts_with(char::is_alphabetic) && !name.contains('.');
    Invalid::unless(is_name, "properties", &name, "the name of a vCard property")?;
    Invalid::unless(is_word(&group), "properties", &group, "the name of a vCard group")?;
    let parameter = |text: String| {
        let (name, value) = text.split_once('=').unwrap_or(("TYPE", &text));
        (name.to_owned(), value.to_owned())
    };
    Ok(model::Property {
        group,
        name: name.to_ascii_uppercase(),
        parameters: each(parameters, parameter),
        value,
    })
}
