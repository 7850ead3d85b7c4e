//! Makes a contact of a card's properties. One that does not fit its field whole is kept as it is.

use std::collections::HashMap;

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use callerid_model::text::one_line;
use callerid_model::{
    Chat, CustomValue, Date, Detail, Group, Name, Organization, Phone, PostalAddress, Property, limits,
};

use super::label::{is_primary, label, types};
use super::value::{components, split, text};
use crate::fields::add_custom;
use crate::{Cause, Error, ParsedContact, Warning, photo};

/// The parameters whose meaning a field can hold.
const UNDERSTOOD: [&str; 5] = ["TYPE", "PREF", "VALUE", "X-SERVICE-TYPE", "X-APPLE-OMIT-YEAR"];

/// Phones are careless with padding.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);

pub(super) struct Builder {
    entry: ParsedContact,
    /// Each group's `X-ABLabel`.
    labels: HashMap<String, String>,
    /// The groups whose label now stands in a field.
    used_labels: Vec<String>,
    /// The job titles, which go with the organisations in order.
    titles: Vec<String>,
    /// A name that its writer made of other properties, only because a card must have one.
    derived: String,
}

impl Builder {
    pub(super) fn new(line: u64, labels: HashMap<String, String>) -> Builder {
        Builder {
            entry: ParsedContact { line, ..ParsedContact::default() },
            labels,
            used_labels: Vec::new(),
            titles: Vec::new(),
            derived: String::new(),
        }
    }

    pub(super) fn add(&mut self, line: u64, property: Property) {
        // `VERSION` and `PRODID` describe the file, not the contact.
        let is_void =
            matches!(property.name.as_str(), "VERSION" | "PRODID") || text(&property.value).is_empty();
        // An empty title keeps the place of an organisation that has none.
        if is_void && property.name == "TITLE" {
            self.titles.push(String::new());
        }
        if !is_void && self.add_essential(line, &property).or_else(|| self.add_detail(&property)).is_none() {
            self.entry.contact.properties.push(property);
        }
    }

    /// What a caller is found and shown by. These are taken whatever their parameters.
    fn add_essential(&mut self, line: u64, property: &Property) -> Option<()> {
        let (value, label) = (text(&property.value), self.label(property));
        let ParsedContact { contact, warnings, photo, .. } = &mut self.entry;
        let name = &mut contact.name;
        match property.name.as_str() {
            "FN" if parameter(property, "DERIVED").is_some_and(|it| it.eq_ignore_ascii_case("true")) => {
                self.derived = value.into()
            }
            "FN" => fill(&mut name.display, &value)?,
            "N" if name.family.is_empty() && name.given.is_empty() => set_parts(name, &property.value),
            "NICKNAME" => fill(&mut name.nickname, &value)?,
            "UID" if contact.source_id.is_none() => contact.source_id = Some(value.into()),
            "ORG" => contact.organizations.extend(organization(&property.value)),
            "EMAIL" => {
                contact.emails.push(Detail { value: value.into(), label, primary: is_primary(property) })
            }
            "TEL" => {
                let phone = phone(property, label);
                warnings.extend(phone.doubt().map(|message| Warning { line, message }));
                contact.phones.push(phone);
            }
            _ if is_sip(property) => contact.sip_addresses.push(phone(property, label)),
            "PHOTO" if photo.is_none() => {
                let checked = photo::check(embedded(property)?);
                let warn = |why: &_| {
                    warnings.push(Warning { line, message: format!("{why}; it is kept but not shown") })
                };
                contact.photo = Some(photo.insert(checked.inspect_err(warn).ok()?).id.clone());
            }
            _ => return None,
        }
        if matches!(property.name.as_str(), "EMAIL" | "TEL") || is_sip(property) {
            self.used_labels.push(property.group.clone());
        }
        Some(())
    }

    fn add_detail(&mut self, property: &Property) -> Option<()> {
        let (value, label, primary) =
            (text(&property.value).into_owned(), self.label(property), is_primary(property));
        let limit = if matches!(property.name.as_str(), "NOTE" | "KEY" | "X-CALLERID-FIELD") {
            limits::LONG_BYTES
        } else {
            limits::TEXT_BYTES
        };
        if value.len().max(label.len()) > limit
            || !property.parameters.iter().all(|(name, _)| UNDERSTOOD.contains(&name.as_str()))
        {
            return None;
        }
        let contact = &mut self.entry.contact;
        match property.name.as_str() {
            "X-PHONETIC-FIRST-NAME" => return fill(&mut contact.name.phonetic_given, &value),
            "X-PHONETIC-MIDDLE-NAME" => return fill(&mut contact.name.phonetic_middle, &value),
            "X-PHONETIC-LAST-NAME" => return fill(&mut contact.name.phonetic_family, &value),
            "NOTE" => return fill(&mut contact.notes, &value),
            "KIND" | "X-ABSHOWAS" if ["org", "company"].contains(&value.to_lowercase().as_str()) => {
                contact.company = true
            }
            "TITLE" => self.titles.push(value),
            "X-CALLERID-FIELD" if !label.is_empty() => add_custom(contact, &label, CustomValue::Text(value)),
            "CATEGORIES" => {
                let groups: Vec<String> =
                    split(&property.value, ',').map(|it| one_line(&it)).filter(|it| !it.is_empty()).collect();
                let fits = contact.groups.len() + groups.len() <= limits::CONTACT_GROUPS
                    && groups.iter().all(|name| Group::validate_name("groups", name).is_ok());
                return fits.then(|| contact.groups.extend(groups));
            }
            "BDAY" if contact.birthday.is_none() => contact.birthday = Some(date(property)?),
            "ANNIVERSARY" | "X-ANNIVERSARY" => {
                contact.dates.push(Date { label: "anniversary".into(), ..date(property)? })
            }
            "X-ABDATE" => contact.dates.push(Date { label, ..date(property)? }),
            "ADR" => contact.addresses.extend(address(&property.value, label, primary)?),
            "URL" => contact.websites.push(Detail { value, label, primary }),
            "KEY" => contact.keys.push(Detail { value, label, primary }),
            "IMPP" => {
                let (scheme, address) = value.split_once(':')?;
                let service = parameter(property, "X-SERVICE-TYPE").unwrap_or(scheme);
                contact.chats.push(Chat { service: service.into(), address: address.into(), label });
            }
            _ => return None,
        }
        self.used_labels.push(property.group.clone());
        Some(())
    }

    fn label(&self, property: &Property) -> String {
        label(property, self.labels.get(&property.group).map(String::as_str))
    }

    pub(super) fn finish(mut self) -> Result<ParsedContact, Error> {
        let contact = &mut self.entry.contact;
        contact
            .organizations
            .resize_with(contact.organizations.len().max(self.titles.len()), Organization::default);
        contact
            .organizations
            .iter_mut()
            .zip(self.titles)
            .for_each(|(organization, title)| organization.job_title = title);

        contact.organizations.retain(|it| *it != Organization::default());
        if contact.shown_name().is_none() {
            contact.name.display = self.derived;
        }
        self.used_labels.retain(|group| !group.is_empty());
        self.used_labels.sort_unstable();
        contact
            .properties
            .retain(|it| it.name != "X-ABLABEL" || self.used_labels.binary_search(&it.group).is_err());
        contact.validate().map_err(|invalid| Cause::from(invalid).at(self.entry.line))?;
        Ok(self.entry)
    }
}

/// Sets a field that is still empty.
fn fill(field: &mut String, value: &str) -> Option<()> {
    field.is_empty().then(|| *field = value.into())
}

fn parameter<'a>(property: &'a Property, name: &str) -> Option<&'a str> {
    property.parameters.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
}

fn phone(property: &Property, label: String) -> Phone {
    let is = |kinds: &[&str]| {
        types(property).chain(label.split(' ')).any(|it| kinds.contains(&it.to_lowercase().as_str()))
    };
    let (mobile, fax) = (is(&["cell", "mobile", "iphone"]), is(&["fax"]));
    Phone { label, primary: is_primary(property), mobile, fax, ..Phone::new(text(&property.value)) }
}

/// The bytes of a value that is in the file. A path or a URL is never followed.
fn embedded(property: &Property) -> Option<Vec<u8>> {
    let value = text(&property.value).replace(char::is_whitespace, "");
    let data = value.strip_prefix("data:").and_then(|rest| rest.split_once(";base64,")).map(|(_, data)| data);
    BASE64
        .decode(data.or(parameter(property, "ENCODING").map(|_| value.as_str()))?.trim_end_matches('='))
        .ok()
}

/// Apple writes a date without a year as one in 1604. Some writers add a midnight.
fn date(property: &Property) -> Option<Date> {
    let value = text(&property.value);
    let (day, time) = value.split_once('T').unwrap_or((&value, ""));
    let date: Date = day.parse().ok().filter(|_| time.chars().all(|c| "0:.Z".contains(c)))?;
    let omits_year = parameter(property, "X-APPLE-OMIT-YEAR").is_some() || date.year == 1604;
    Some(Date { year: if omits_year { 0 } else { date.year }, ..date }).filter(Date::is_real)
}

/// `None` if it has too many parts, and no address if all are empty.
fn address(value: &str, label: String, primary: bool) -> Option<Option<PostalAddress>> {
    let mut parts = components(value);
    let [po_box, extended, street, city, region, postal_code, country] =
        [(); 7].map(|()| parts.next().unwrap_or_default());
    let address =
        PostalAddress { label, primary, po_box, extended, street, city, region, postal_code, country };
    parts.all(|part| part.is_empty()).then(|| Some(address).filter(|it| it.parts() != [""; 7]))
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
    (!name.is_empty() || !units.is_empty()).then_some(Organization { name, units, job_title: String::new() })
}

fn is_sip(property: &Property) -> bool {
    let is = |text: &str, word: &str| text.trim().eq_ignore_ascii_case(word);
    match property.name.as_str() {
        "X-SIP" | "X-SIP-ADDRESS" => true,
        "IMPP" => {
            let scheme = property.value.split([':', '\\']).next().unwrap_or_default();
            let service = parameter(property, "X-SERVICE-TYPE");
            is(scheme, "sip") || is(scheme, "sips") || service.is_some_and(|service| is(service, "sip"))
        }
        _ => false,
    }
}
