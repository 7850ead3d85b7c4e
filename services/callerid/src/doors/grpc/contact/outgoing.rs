//! Contacts and persons as the API gives them.

use callerid_api::v1::{self, custom_field};
use callerid_api::well_known::FieldMask;
use callerid_contacts::View;
use callerid_model::{self as model, Activity, Contact, CustomValue, Person};
use callerid_store::Stored;

use super::{chosen, each};
use crate::doors::grpc::Refusal;
use crate::doors::grpc::enums::Wire;
use crate::doors::grpc::fields::{count, is_set};

super::alike!(model => v1);

/// Gives the chosen fields of contacts, with their links followed as far as a view reaches.
pub(in crate::doors::grpc) struct Presenter<'a> {
    view: &'a View<'a>,
    read_mask: Option<FieldMask>,
}

impl<'a> Presenter<'a> {
    pub(in crate::doors::grpc) fn new(
        view: &'a View,
        read_mask: Option<FieldMask>,
    ) -> Result<Presenter<'a>, Refusal> {
        // So that a bad mask is refused even if nothing is found.
        chosen(v1::Contact::default(), &read_mask)?;
        Ok(Presenter { view, read_mask })
    }

    pub(in crate::doors::grpc) fn whole(view: &'a View) -> Presenter<'a> {
        Presenter { view, read_mask: None }
    }

    pub(in crate::doors::grpc) fn contact(&self, mut stored: Stored) -> Result<v1::Contact, Refusal> {
        let mut custom_fields = Vec::new();
        for field in std::mem::take(&mut stored.contact.custom_fields) {
            let Some(link) = field.link() else {
                custom_fields.push(custom_field(field));
                continue;
            };
            // An earlier version may link to a contact that has since gone, or gone out of sight.
            if let Some(value) = self.view.resolve(link)? {
                custom_fields.push(v1::CustomField { value: field_value(value), ..custom_field(field) });
            }
        }
        let whole = v1::Contact {
            id: stored.key,
            book: self.view.book_name(stored.book),
            version: count(stored.version),
            update_time: Some(stored.changed.into()),
            custom_fields,
            ..message(stored.contact)
        };
        Ok(chosen(whole, &self.read_mask)?)
    }

    pub(in crate::doors::grpc) fn person(&self, person: &Person) -> Result<v1::Person, Refusal> {
        let contacts = person.members.iter().map(|member| self.contact(self.view.contact(&member.key)?));
        let model::Summary { name, organization, photo, groups, flags } = person.summary.clone();
        Ok(v1::Person {
            lookup_key: person.lookup_key().into(),
            name: name.unwrap_or_default(),
            organization: organization.unwrap_or_default(),
            photo_id: photo.unwrap_or_default(),
            starred: flags.starred,
            send_to_voicemail: flags.send_to_voicemail,
            in_case_of_emergency: flags.in_case_of_emergency,
            ringtone: flags.ringtone,
            groups,
            activity: person.activity().cloned().map(activity),
            contacts: contacts.collect::<Result<_, _>>()?,
            ..Default::default()
        })
    }
}

/// A contact's content, without what the store knows of it.
pub(in crate::doors::grpc) fn message(contact: Contact) -> v1::Contact {
    v1::Contact {
        title: contact.shown_name().unwrap_or_default(),
        source_id: contact.source_id.unwrap_or_default(),
        name: Some(name(contact.name)).filter(is_set),
        company: contact.company,
        phones: each(contact.phones, phone),
        sip_addresses: each(contact.sip_addresses, phone),
        emails: each(contact.emails, detail),
        addresses: each(contact.addresses, address),
        websites: each(contact.websites, detail),
        chats: each(contact.chats, chat),
        keys: each(contact.keys, detail),
        organizations: each(contact.organizations, organization),
        birthday: contact.birthday.map(date),
        dates: each(contact.dates, date),
        notes: contact.notes,
        groups: contact.groups,
        photo: contact.photo.map(|id| v1::Photo { id, ..Default::default() }),
        custom_fields: each(contact.custom_fields, custom_field),
        starred: contact.flags.starred,
        send_to_voicemail: contact.flags.send_to_voicemail,
        in_case_of_emergency: contact.flags.in_case_of_emergency,
        ringtone: contact.flags.ringtone,
        block: contact.flags.block.map(|block| v1::Block {
            action: block.action.to_wire(),
            expire_time: block.expires.map(Into::into),
            review_time: block.review.map(Into::into),
        }),
        properties: each(contact.properties, |model::Property { group, name, parameters, value }| {
            v1::Property {
                group,
                name,
                parameters: each(parameters, |(name, value)| name + "=" + &value),
                value,
            }
        }),
        ..Default::default()
    }
}

pub(in crate::doors::grpc) fn phone(phone: model::Phone) -> v1::Phone {
    let dialling = phone.origin.dialling().clone();
    let origin = v1::Origin {
        region: dialling.region.map(|region| region.to_string()).unwrap_or_default(),
        area_code: dialling.area_code.unwrap_or_default(),
        outside_prefix: dialling.outside_prefix.unwrap_or_default(),
        extension_digits: dialling.extension_digits.unwrap_or_default().into(),
    };
    v1::Phone {
        e164: phone.number().public().map(ToString::to_string).unwrap_or_default(),
        value: phone.text,
        label: phone.label,
        primary: phone.primary,
        mobile: phone.mobile,
        fax: phone.fax,
        origin: Some(origin).filter(is_set),
    }
}

fn custom_field(field: model::CustomField) -> v1::CustomField {
    let link = field
        .link()
        .cloned()
        .map(|it| v1::Link { contact_id: it.contact, field: it.field.unwrap_or_default() });
    v1::CustomField { name: field.name, value: field_value(field.value), link }
}

fn field_value(value: CustomValue) -> Option<custom_field::Value> {
    match value {
        CustomValue::Text(text) => Some(custom_field::Value::Text(text)),
        CustomValue::Binary(bytes) => Some(custom_field::Value::Binary(bytes)),
        CustomValue::Link(_) => None,
    }
}

pub(in crate::doors::grpc) fn activity(Activity { id, time, text }: Activity) -> v1::Activity {
    v1::Activity { id, time: Some(time.into()), text }
}
