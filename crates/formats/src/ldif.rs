//! LDIF, as Thunderbird and LDAP servers export it.

use std::collections::HashMap;
use std::rc::Rc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_model::limits::{CONTACT_GROUPS, TEXT_BYTES};
use callerid_model::memory::Reservation;
use callerid_model::text::{clipped, excerpt, one_line};

use crate::fields::{self, Column, Field};
use crate::{Cause, Error, Options, Output, ParsedContact, Text, TextLines, Warning, limits, photo};

/// The classes of entries that are lists, and of those that only hold other entries.
const LISTS: [&str; 4] = ["groupofnames", "groupofuniquenames", "group", "posixgroup"];
const CONTAINERS: [&str; 5] = ["organizationalunit", "domain", "dcobject", "container", "computer"];

/// What one member of a list takes in memory, beside its DN.
const MEMBER_BYTES: usize = 160;

/// One entry of a directory.
#[derive(Debug, Default)]
pub struct Record {
    /// The line on which it begins.
    pub line: u64,
    /// Its attributes, each without its options.
    pub attributes: Vec<(String, Vec<u8>)>,
}

/// Lists may come after their members, so they are gathered first.
pub(crate) fn read(mut text: Text, output: &mut Output) -> Result<(), Error> {
    let (mut groups, mut memory) = (HashMap::<String, Vec<Rc<str>>>::new(), Reservation::default());
    for_each(text.lines()?, |record| {
        let Some(list) = record.ok().filter(|record| record.is_of(&LISTS)) else { return Ok(()) };
        let name: Rc<str> =
            clipped(&one_line(&list.texts("cn").next().unwrap_or_default()), TEXT_BYTES).into();
        output.group(&name).map_err(|cause| cause.at(list.line))?;
        for dn in list.texts("member").chain(list.texts("uniqueMember")) {
            memory.grow(MEMBER_BYTES + dn.len()).map_err(|excess| Cause::from(excess).at(list.line))?;
            groups.entry(same(&dn)).or_default().push(name.clone());
        }
        Ok(())
    })?;
    for_each(text.lines()?, |record| match record {
        Ok(record) if !record.is_contact() => Ok(()),
        Ok(record) => {
            let groups = record
                .texts("dn")
                .filter_map(|dn| groups.get(&same(&dn)))
                .flatten()
                .filter(|it| !it.is_empty())
                .take(CONTACT_GROUPS + 1)
                .map(ToString::to_string)
                .collect();
            let entry = record.into_entry(output.options);
            output.take_unless_blank(entry.and_then(|entry| {
                let contact = callerid_model::Contact { groups, ..entry.contact };
                contact.validate().map_err(|invalid| Cause::from(invalid).at(entry.line))?;
                Ok(ParsedContact { contact, ..entry })
            }))
        }
        Err(error) => output.take(Err(error)),
    })
}

fn same(dn: &str) -> String {
    dn.to_lowercase().replace(", ", ",")
}

/// Visits each record, or the first fault in it.
fn for_each(
    lines: TextLines,
    mut visit: impl FnMut(Result<Record, Error>) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut unfolded, mut bytes) = (Vec::<(u64, String)>::new(), 0);
    for line in lines.chain([Ok((0, String::new()))]) {
        let (number, line) = line?;
        bytes += line.len() + size_of::<String>();
        if bytes > limits::CARD_BYTES {
            return Err(Cause::CardTooLarge.at(unfolded.first().map_or(number, |(first, _)| *first)));
        }
        if line.trim().is_empty() {
            unfolded.retain(|(_, line)| !line.starts_with('#'));
            Record::parse(&std::mem::take(&mut unfolded)).transpose().map_or(Ok(()), &mut visit)?;
            bytes = 0;
        } else if let Some(((_, last), more)) = unfolded.last_mut().zip(line.strip_prefix(' ')) {
            last.push_str(more);
        } else {
            unfolded.push((number, line));
        }
    }
    Ok(())
}

impl Record {
    /// `None` for what has no DN, such as the version, or `ldapsearch`'s result.
    fn parse(lines: &[(u64, String)]) -> Result<Option<Record>, Error> {
        let mut record =
            Record { line: lines.first().map_or(0, |(number, _)| *number), attributes: Vec::new() };
        for (number, line) in lines {
            let broken =
                |problem: &str| Cause::Broken("LDIF", format!("{} {problem}", excerpt(line))).at(*number);
            let (name, value) = line.split_once(':').ok_or_else(|| broken("is no attribute"))?;
            let name = name.split(';').next().unwrap_or(name).trim();
            let value = match value.strip_prefix(':') {
                Some(encoded) => STANDARD.decode(encoded.trim()).map_err(|_| broken("is not Base64"))?,
                None => value.trim().into(),
            };
            match name.to_lowercase().as_str() {
                "changetype" if !value.eq_ignore_ascii_case(b"add") => {
                    return Err(broken("is a change, and no contact"));
                }
                "changetype" | "version" => {}
                _ => record.attributes.push((name.into(), value)),
            }
        }
        let has_dn = record.texts("dn").next().is_some();
        if !has_dn && record.texts("cn").next().is_some() {
            return Err(Cause::Broken(
                "LDIF",
                "the record has no dn; remove the empty line before it".into(),
            )
            .at(record.line));
        }
        Ok(has_dn.then_some(record))
    }

    fn texts(&self, wanted: &str) -> impl Iterator<Item = String> {
        let values = self.attributes.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(wanted));
        values.map(|(_, value)| String::from_utf8_lossy(value).into_owned())
    }

    fn is_of(&self, classes: &[&str]) -> bool {
        self.texts("objectClass").any(|class| classes.contains(&class.to_lowercase().as_str()))
    }

    /// Whether it is a person or a company, and not a list or a part of the directory's tree.
    pub(crate) fn is_contact(&self) -> bool {
        !self.is_of(&LISTS) && !self.is_of(&CONTAINERS)
    }

    /// The contact. Passwords, and bytes other than a photo, are left out. A value behind `:<` stays a URL.
    pub(crate) fn into_entry(self, options: &Options) -> Result<ParsedContact, Error> {
        if self.attributes.len() > 4 * limits::CARD_PROPERTIES {
            return Err(Cause::TooManyProperties.at(self.line));
        }
        let (mut cells, mut image) = (Vec::new(), None);
        for (name, value) in self.attributes {
            let (mut column, lower) = (Column::named(&name), name.to_lowercase());
            column.field = match (lower.as_str(), column.field) {
                ("jpegphoto" | "thumbnailphoto", _) if !value.starts_with(b"<") => {
                    image.get_or_insert(value);
                    continue;
                }
                _ if ["password", "pwd", "secret", "krb"].iter().any(|word| lower.contains(word)) => continue,
                _ if value.starts_with(b"<") => Field::Unknown,
                ("cn", _) => Field::Name,

                ("street" | "l" | "st" | "postalcode" | "c" | "co" | "streetaddress", field) => {
                    column.label = "work".into();
                    field
                }
                (_, field) => field,
            };
            let text = String::from_utf8(value).ok().filter(|text| !text.contains('\0'));
            let lines = |text: String| {
                if lower.ends_with("postaladdress") {
                    text.split('$').map(str::trim).collect::<Vec<_>>().join("\n")
                } else {
                    text
                }
            };
            cells.extend(text.map(|text| (column, lines(text))));
        }
        // Here `cn` is always the whole name.
        let is_shown = cells.iter().any(|(column, _)| column.field == Field::Display);
        cells
            .iter_mut()
            .filter(|(column, _)| column.field == Field::Name && !is_shown)
            .for_each(|(column, _)| column.field = Field::Display);
        let mut entry = fields::entry_of(self.line, &cells, options)?;
        match image.map(photo::check).transpose() {
            Ok(photo) => (entry.contact.photo, entry.photo) = (photo.as_ref().map(|it| it.id.clone()), photo),
            Err(why) => {
                entry.warnings.push(Warning { line: self.line, message: format!("{why}; it is left out") })
            }
        }
        Ok(entry)
    }
}
