//! Collects one card's properties and makes a contact of them.

use std::borrow::Cow;
use std::collections::HashMap;

use callerid_model::text::excerpt;
use callerid_model::{Contact, Email, Name, Organization, Phone, Property};

use super::label::{is_primary, label};
use super::unfold::Line;
use super::value::{components, from_quoted_printable, modernised, text};
use crate::charset::Decoder;
use crate::{Cause, Entry, Error, Warning};

/// Properties in which some phones leave line breaks bare.
const MULTI_LINE: [&str; 3] = ["NOTE", "ADR", "LABEL"];

pub(super) struct Card {
    pub(super) line: u64,
    /// Each with its line. They wait for the card's end, since `VERSION` and labels can come last.
    properties: Vec<(u64, Property)>,
    bytes: usize,
}

impl Card {
    pub(super) fn new(line: u64) -> Card {
        Card { line, properties: Vec::new(), bytes: 0 }
    }

    /// Bytes and properties so far.
    pub(super) fn size(&self) -> (usize, usize) {
        (self.bytes, self.properties.len())
    }

    pub(super) fn add(&mut self, line: &Line, decoder: &mut Decoder) -> Result<(), Error> {
        let Some(head) = &line.head else {
            self.bytes += line.bytes.len();
            let more = decoder.decode(&line.bytes, None, line.number);
            let last =
                self.properties.last_mut().filter(|(_, last)| MULTI_LINE.contains(&last.name.as_str()));
            let (_, last) = last.ok_or_else(|| Cause::NotAProperty(excerpt(&more)).at(line.number))?;
            last.value.extend(["\n", &more]);
            return Ok(());
        };
        self.bytes += line.bytes.len() + head.parameters.len() * size_of::<(String, String)>();

        let raw = &line.bytes[head.length..];
        let raw = if head.quoted_printable { from_quoted_printable(raw).into() } else { Cow::from(raw) };
        let mut decode = |bytes| decoder.decode(bytes, head.charset.as_deref(), line.number).into_owned();
        let mut value = decode(&raw);
        if head.is_base64() {
            value.retain(|c| !c.is_whitespace());
        }
        let parameters = head.parameters.iter().map(|(name, value)| (name.clone(), decode(value))).collect();
        let property =
            Property { group: head.group.to_lowercase(), name: head.name.clone(), parameters, value };
        self.properties.push((line.number, property));
        Ok(())
    }

    pub(super) fn into_entry(self) -> Result<Entry, Error> {
        let all = || self.properties.iter().map(|(_, property)| property);
        let is_version_2 = all().any(|it| it.name == "VERSION" && it.value.trim() == "2.1");
        let labels = all().filter(|it| it.name == "X-ABLABEL" && !it.group.is_empty());
        let labels = labels.map(|it| (it.group.clone(), text(&it.value).into_owned())).collect();

        let entry = Entry { line: self.line, contact: Contact::default(), warnings: Vec::new() };
        let mut builder = Builder { entry, labels, used_labels: Vec::new() };
        for (line, mut property) in self.properties {
            property.value = modernised(property.value, is_version_2);
            builder.add(line, property);
        }
        builder.finish()
    }
}

struct Builder {
    entry: Entry,
    /// Each group's `X-ABLabel`.
    labels: HashMap<String, String>,
    /// The groups whose label now stands in a field.
    used_labels: Vec<String>,
}

impl Builder {
    fn add(&mut self, line: u64, property: Property) {
        let value = text(&property.value);
        let contact = &mut self.entry.contact;
        let name = &mut contact.name;
        match property.name.as_str() {
            // These describe the file, not the contact.
            "VERSION" | "PRODID" => {}
            _ if value.is_empty() => {}
            "FN" if name.display.is_empty() => name.display = value.into(),
            "N" if name.family.is_empty() && name.given.is_empty() => set_parts(name, &property.value),
            "NICKNAME" if name.nickname.is_empty() => name.nickname = value.into(),
            "UID" if contact.source_id.is_none() => contact.source_id = Some(value.into()),
            "ORG" => contact.organizations.extend(organization(&property.value)),
            "EMAIL" => {
                let email = Email {
                    address: value.into(),
                    label: self.label(&property),
                    primary: is_primary(&property),
                };
                self.entry.contact.emails.push(email);
            }
            "TEL" => {
                let phone = self.phone(&property);
                self.entry.warnings.extend(phone.doubt().map(|message| Warning { line, message }));
                self.entry.contact.phones.push(phone);
            }
            _ if is_sip(&property) => {
                let address = self.phone(&property);
                self.entry.contact.sip_addresses.push(address);
            }
            _ => contact.properties.push(property),
        }
    }

    fn phone(&mut self, property: &Property) -> Phone {
        Phone {
            label: self.label(property),
            primary: is_primary(property),
            ..Phone::new(text(&property.value))
        }
    }

    fn label(&mut self, property: &Property) -> String {
        let group_label = self.labels.get(&property.group);
        self.used_labels.extend(group_label.map(|_| property.group.clone()));
        label(property, group_label.map(String::as_str))
    }

    fn finish(mut self) -> Result<Entry, Error> {
        self.used_labels.sort_unstable();
        let is_used =
            |it: &Property| it.name == "X-ABLABEL" && self.used_labels.binary_search(&it.group).is_ok();
        self.entry.contact.properties.retain(|property| !is_used(property));
        self.entry.contact.validate().map_err(|invalid| Cause::from(invalid).at(self.entry.line))?;
        Ok(self.entry)
    }
}

fn set_parts(name: &mut Name, value: &str) {
    let parts = [&mut name.family, &mut name.given, &mut name.middle, &mut name.prefix, &mut name.suffix];
    for (part, text) in parts.into_iter().zip(components(value)) {
        *part = text;
    }
}

fn organization(value: &str) -> Option<Organization> {
    let mut parts = components(value);
    let name = parts.next()?;
    let units: Vec<String> = parts.filter(|unit| !unit.is_empty()).collect();
    (!name.is_empty() || !units.is_empty()).then_some(Organization { name, units })
}

fn is_sip(property: &Property) -> bool {
    let is = |text: &str, word: &str| text.trim().eq_ignore_ascii_case(word);
    match property.name.as_str() {
        "X-SIP" | "X-SIP-ADDRESS" => true,
        "IMPP" => {
            let scheme = property.value.split([':', '\\']).next().unwrap_or_default();
            let service = property.parameters.iter().find(|(name, _)| name == "X-SERVICE-TYPE");
            is(scheme, "sip") || is(scheme, "sips") || service.is_some_and(|(_, service)| is(service, "sip"))
        }
        _ => false,
    }
}
