//! Writes Contacto's YAML. Attributes are named as our CSV's columns are, which our reader knows.

use std::fmt::Write;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_model::{Contact, CustomValue};

use super::{column, generation};
use crate::Options;
use crate::fields::Field;
use crate::table::named_cells;

/// Every entity needs a group. Those of contacts that have none stand in this one.
pub const NO_GROUP: &str = "(no group)";

/// Every entity needs a name too. Those of contacts that have none begin with this.
pub const NO_NAME: &str = "(no name)";

/// A contact as it stands in the group that is its first.
pub struct Entity<'a> {
    /// Unique in its group.
    pub name: &'a str,
    /// Its links lead to `Group/Entity`.
    pub contact: &'a Contact,
    /// What it was before, newest first.
    pub earlier: &'a [Contact],
    /// Its photo.
    pub photo: Option<&'a [u8]>,
}

/// The line that begins a group.
pub fn write_group(name: &str) -> String {
    format!("{}:\n", key(name, ""))
}

/// The lines of an entity.
pub fn write_entity(Entity { name, contact, earlier, photo }: &Entity) -> String {
    let mut text = format!("  {}:\n", key(name, "  "));
    let (earlier, mut attributes) = (Vec::from_iter(earlier.iter().map(attributes)), attributes(contact));
    match (attributes.iter().position(|(name, _)| name == "display name"), contact.shown_name()) {
        (Some(index), _) if contact.name.display == *name => _ = attributes.remove(index),
        (None, Some(shown)) if shown != *name => {
            attributes.insert(0, ("display name".into(), quoted(&shown)))
        }
        _ => {}
    }
    attributes.extend(photo.map(|image| ("thumbnail".into(), binary(image))));
    for (name, value) in &attributes {
        let mut values = vec![value];
        values.extend(
            earlier
                .iter()
                .filter_map(|version| version.iter().find(|(own, _)| own == name))
                .map(|(_, value)| value),
        );
        values.dedup();
        for (age, value) in values.into_iter().enumerate() {
            _ = writeln!(
                text,
                "    {}: {value}",
                key(&if age == 0 { name.clone() } else { format!("{name}_{age}") }, "    ")
            );
        }
    }
    text
}

/// Whether a reference can take this field of the contact by its name.
pub fn has_attribute(contact: &Contact, name: &str) -> bool {
    !name.contains('/') && attributes(contact).iter().any(|(own, _)| own == name)
}

/// Each attribute's name, and its value as YAML.
fn attributes(contact: &Contact) -> Vec<(String, String)> {
    let (mut plain, mut own) =
        (Contact { groups: contact.groups.iter().skip(1).cloned().collect(), ..contact.clone() }, Vec::new());
    // A custom field goes under its own name, unless that would be read as something else.
    plain.custom_fields.retain(|field| {
        let is_free = |text| {
            matches!(column(&field.name, text, &Options::default()).field, Field::Unknown | Field::Id)
                && generation(&field.name).1 == 0
        };
        let value = match &field.value {
            CustomValue::Text(text) if !is_free(text) || field.name == "<<" => return true,
            CustomValue::Text(text) => inert(text),
            CustomValue::Binary(bytes) => binary(bytes),
            CustomValue::Link(link) => quoted(&format!("REF:{}", link.contact)),
        };
        own.push((field.name.clone(), value));
        false
    });
    let short = |header: String| {
        let name = header.to_lowercase().replace(" - value", "");
        if name.starts_with("custom") || name.starts_with("group") {
            name
        } else {
            name.replace(" 1 ", " ").trim_end_matches(" 1").into()
        }
    };
    named_cells(&plain).into_iter().map(|(header, text)| (short(header), inert(&text))).chain(own).collect()
}

/// Contacto would follow a value that begins so. Our reader drops the space in front.
fn inert(text: &str) -> String {
    let acts = ["REF:", "FILE:", "URL:"].iter().any(|start| text.starts_with(start));
    quoted(&[if acts { " " } else { "" }, text].concat())
}

fn binary(bytes: &[u8]) -> String {
    format!("!!binary \"{}\"", STANDARD.encode(bytes))
}

/// YAML takes a long key only after a question mark.
fn key(name: &str, indent: &str) -> String {
    let key = quoted(name);
    if key.len() > 1_000 { format!("? {key}\n{indent}") } else { key }
}

fn quoted(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\n' => "\\n".into(),
        '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}' => format!("\\u{:04X}", u32::from(c)),
        _ if c.is_control() => format!("\\u{:04X}", u32::from(c)),
        _ => c.into(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
