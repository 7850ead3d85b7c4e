//! Writes a contact as a vCard.

use std::fmt::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_model::text::printable;
use callerid_model::{Contact, CustomValue, Date, Detail, Phone, Property};

use super::label::label;
use crate::photo::media_type;

/// The longest line, in bytes.
const LINE_BYTES: usize = 75;

/// The labels that Apple's programs translate, if they are written in its own way.
const APPLES: [&str; 5] = ["Anniversary", "HomePage", "Main", "Other", "School"];

/// Which vCard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    /// 3.0, which most programs read.
    Three,
    /// 4.0.
    Four,
}

/// The card of a contact. Its flags, and custom fields other than text, have no place in one.
pub fn write(contact: &Contact, photo: Option<&[u8]>, version: Version) -> String {
    let mut card = Card { contact, version, text: String::from("BEGIN:VCARD\r\n"), groups: 0 };
    card.plain("VERSION", if version == Version::Four { "4.0" } else { "3.0" });
    card.names();
    card.ways();
    card.details();
    photo.into_iter().for_each(|image| card.photo(image));
    // They come last, so that a second name or note is read as a second again.
    contact
        .properties
        .iter()
        .filter(|it| !["BEGIN", "END", "VERSION"].contains(&it.name.as_str()))
        .for_each(|it| card.put(it));
    card.text + "END:VCARD\r\n"
}

struct Card<'a> {
    contact: &'a Contact,
    version: Version,
    text: String,
    /// The number of the last `itemN`.
    groups: usize,
}

impl Card<'_> {
    fn names(&mut self) {
        let (contact, name) = (self.contact, &self.contact.name);
        if name.display.is_empty() {
            self.put(&property(
                "FN",
                &[("DERIVED", "TRUE")],
                escaped(&contact.shown_name().unwrap_or_default()),
            ));
        }
        self.plain("FN", &name.display);
        self.put(&property(
            "N",
            &[],
            joined([&name.family, &name.given, &name.middle, &name.prefix, &name.suffix], ";"),
        ));
        if !name.nickname.is_empty() {
            self.put(&property("NICKNAME", &[], joined(name.nickname.split(','), ",")));
        }
        self.plain("X-PHONETIC-FIRST-NAME", &name.phonetic_given);
        self.plain("X-PHONETIC-MIDDLE-NAME", &name.phonetic_middle);
        self.plain("X-PHONETIC-LAST-NAME", &name.phonetic_family);
        match (contact.company, self.version) {
            (false, _) => {}
            (true, Version::Three) => self.plain("X-ABSHOWAS", "COMPANY"),
            (true, Version::Four) => self.plain("KIND", "org"),
        }
        // Titles go with organisations in order, so one without an organisation comes last.
        let mut organizations: Vec<_> = contact.organizations.iter().collect();
        organizations.sort_by_key(|it| it.name.is_empty() && it.units.is_empty());
        for (index, it) in organizations.iter().enumerate() {
            if !it.name.is_empty() || !it.units.is_empty() {
                self.put(&property("ORG", &[], joined([&it.name].into_iter().chain(&it.units), ";")));
            }
            if organizations[index..].iter().any(|it| !it.job_title.is_empty()) {
                self.put(&property("TITLE", &[], escaped(&it.job_title)));
            }
        }
    }

    fn ways(&mut self) {
        let contact = self.contact;
        contact.phones.iter().for_each(|phone| self.line("TEL", phone));
        for line in &contact.sip_addresses {
            let is_uri = ["sip:", "sips:"].iter().any(|scheme| line.text.starts_with(scheme));
            self.line(if is_uri { "IMPP" } else { "X-SIP" }, line);
        }
        for (name, details) in
            [("EMAIL", &contact.emails), ("URL", &contact.websites), ("KEY", &contact.keys)]
        {
            for Detail { value, label, primary } in details {
                self.labelled(
                    property(name, &[], if name == "URL" { uri(value) } else { escaped(value) }),
                    label,
                    *primary,
                );
            }
        }
        for it in &contact.addresses {
            self.labelled(property("ADR", &[], joined(it.parts(), ";")), &it.label, it.primary);
        }
        for it in &contact.chats {
            let is_scheme = it.service.starts_with(char::is_alphabetic)
                && it.service.chars().all(|c| c.is_ascii_lowercase());
            let usual =
                ["aim", "skype", "xmpp"].into_iter().find(|scheme| it.service.eq_ignore_ascii_case(scheme));
            let (scheme, service) =
                if is_scheme { (&*it.service, "") } else { (usual.unwrap_or("x-apple"), &*it.service) };
            self.labelled(
                property("IMPP", &[("X-SERVICE-TYPE", service)], uri(&format!("{scheme}:{}", it.address))),
                &it.label,
                false,
            );
        }
    }

    fn details(&mut self) {
        let contact = self.contact;
        self.plain("UID", contact.source_id.as_deref().unwrap_or_default());
        contact.birthday.iter().for_each(|date| self.put(&dated("BDAY", date, self.version)));
        for date in &contact.dates {
            if self.version == Version::Four && date.label == "anniversary" {
                self.put(&dated("ANNIVERSARY", date, self.version));
            } else {
                self.labelled(dated("X-ABDATE", date, self.version), &date.label, false);
            }
        }
        self.plain("NOTE", &contact.notes);
        if !contact.groups.is_empty() {
            self.put(&property("CATEGORIES", &[], joined(&contact.groups, ",")));
        }
        for field in &contact.custom_fields {
            if let CustomValue::Text(text) = &field.value {
                self.labelled(property("X-CALLERID-FIELD", &[], escaped(text)), &field.name, false);
            }
        }
    }

    fn photo(&mut self, image: &[u8]) {
        let (kind, data) = (media_type(image), STANDARD.encode(image));
        let subtype = kind.trim_start_matches("image/").to_uppercase();
        self.put(&match self.version {
            Version::Three => property("PHOTO", &[("ENCODING", "b"), ("TYPE", &subtype)], data),
            Version::Four => property("PHOTO", &[], format!("data:{kind};base64,{data}")),
        });
    }

    fn line(&mut self, name: &str, phone: &Phone) {
        let is_uri = name == "TEL" && phone.text.starts_with("tel:");
        let parameters = [
            (is_uri && self.version == Version::Four, "VALUE", "uri"),
            (phone.mobile, "TYPE", "cell"),
            (phone.fax, "TYPE", "fax"),
        ];
        let parameters = parameters.map(|(holds, name, value)| (name, if holds { value } else { "" }));
        let value = if is_uri || name == "IMPP" { uri(&phone.text) } else { escaped(&phone.text) };
        self.labelled(property(name, &parameters, value), &phone.label, phone.primary);
    }

    /// Says the label in types if they can, and else as Apple does, which Google and others read too.
    fn labelled(&mut self, mut property: Property, wanted: &str, is_primary: bool) {
        let types = wanted.split(' ').filter(|word| ["home", "work", "pager"].contains(word));
        property.parameters.splice(..0, types.map(|word| ("TYPE".into(), word.into())));
        property.parameters.extend(is_primary.then(|| match self.version {
            Version::Three => ("TYPE".into(), "pref".into()),
            Version::Four => ("PREF".into(), "1".into()),
        }));
        if wanted.is_empty() || label(&property, None) == wanted {
            return self.put(&property);
        }
        while property.group.is_empty()
            || self.contact.properties.iter().any(|kept| kept.group == property.group)
        {
            self.groups += 1;
            property.group = format!("item{}", self.groups);
        }
        self.put(&property);
        self.put(&Property {
            name: "X-ABLabel".into(),
            parameters: Vec::new(),
            value: APPLES
                .iter()
                .find(|it| it.to_lowercase() == wanted)
                .map_or_else(|| escaped(wanted), |it| format!("_$!<{it}>!$_")),
            ..property
        });
    }

    fn plain(&mut self, name: &str, text: &str) {
        if !text.is_empty() {
            self.put(&property(name, &[], escaped(text)));
        }
    }

    /// Nothing in a property can end its line, or its parameter.
    fn put(&mut self, Property { group, name, parameters, value }: &Property) {
        let mut line = [group.as_str(), if group.is_empty() { "" } else { "." }, name].concat();
        for (name, value) in parameters {
            let name = name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '-', "");
            let value = value.replace(|c: char| c == '"' || c.is_control(), " ");
            let quote = if value.contains([':', ';', ',']) { "\"" } else { "" };
            // The text is UTF-8 as it stands, whatever a client has said of it.
            if !name.eq_ignore_ascii_case("CHARSET") && !value.eq_ignore_ascii_case("QUOTED-PRINTABLE") {
                _ = write!(line, ";{name}={quote}{value}{quote}");
            }
        }
        line.extend([":", &printable(value).replace('\n', r"\n")]);

        let mut room = LINE_BYTES;
        for (at, c) in line.char_indices() {
            // A reader passes over the space before these, and would see the card end or begin.
            let is_marker =
                || ["END:VCARD", "BEGIN:VCARD"].iter().any(|it| line[at..].trim().eq_ignore_ascii_case(it));
            if c.len_utf8() > room && !is_marker() {
                self.text.push_str("\r\n ");
                room = LINE_BYTES - 1;
            }
            self.text.push(c);
            room = room.saturating_sub(c.len_utf8());
        }
        self.text.push_str("\r\n");
    }
}

/// Empty parameters are left out.
fn property(name: &str, parameters: &[(&str, &str)], value: String) -> Property {
    let parameters = parameters
        .iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(name, value)| ((*name).into(), (*value).into()));
    Property { group: String::new(), name: name.into(), parameters: parameters.collect(), value }
}

fn dated(name: &str, date: &Date, version: Version) -> Property {
    match (version, date) {
        (Version::Three, Date { year: 0, .. }) => {
            property(name, &[("X-APPLE-OMIT-YEAR", "1604")], Date { year: 1604, ..date.clone() }.to_string())
        }
        (Version::Four, Date { year: 0, month, day, .. }) => {
            property(name, &[], format!("--{month:02}{day:02}"))
        }
        (Version::Four, Date { day: 1.., .. }) => property(name, &[], date.to_string().replace('-', "")),
        _ => property(name, &[], date.to_string()),
    }
}

fn escaped(text: &str) -> String {
    uri(text).replace(';', r"\;").replace(',', r"\,")
}

fn uri(text: &str) -> String {
    printable(text).replace('\\', r"\\")
}

fn joined(parts: impl IntoIterator<Item: AsRef<str>>, separator: &str) -> String {
    parts.into_iter().map(|part| escaped(part.as_ref())).collect::<Vec<_>>().join(separator)
}
