//! Collects one card's properties.

use std::borrow::Cow;

use callerid_model::Property;
use callerid_model::text::excerpt;

use super::builder::Builder;
use super::unfold::Line;
use super::value::{from_quoted_printable, modernised, text};
use crate::charset::Decoder;
use crate::{Cause, Error, ParsedContact};

/// Properties in which some phones leave line breaks bare.
const MULTI_LINE: [&str; 3] = ["NOTE", "ADR", "LABEL"];

pub(super) struct Card {
    pub(super) line: u64,
    /// Each with its line. They wait for the card's end, since `VERSION` and labels can come last.
    properties: Vec<(u64, Property)>,
    bytes: usize,
    /// The first, which waits for the card's end too, so that the next card can be read.
    fault: Option<Error>,
}

impl Card {
    pub(super) fn new(line: u64) -> Card {
        Card { line, properties: Vec::new(), bytes: 0, fault: None }
    }

    /// Bytes and properties so far.
    pub(super) fn size(&self) -> (usize, usize) {
        (self.bytes, self.properties.len())
    }

    pub(super) fn add(&mut self, line: &Line, decoder: &mut Decoder) {
        let Some(head) = &line.head else {
            self.bytes += line.bytes.len();
            let more = decoder.decode(&line.bytes, None, line.number);
            let last =
                self.properties.last_mut().filter(|(_, last)| MULTI_LINE.contains(&last.name.as_str()));
            match last {
                Some((_, last)) => last.value.extend(["\n", &more]),
                None => {
                    _ = self.fault.get_or_insert_with(|| Cause::NotAProperty(excerpt(&more)).at(line.number))
                }
            }
            return;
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
    }

    pub(super) fn into_entry(self) -> Result<ParsedContact, Error> {
        self.fault.map_or(Ok(()), Err)?;
        let all = || self.properties.iter().map(|(_, property)| property);
        let is_version_2 = all().any(|it| it.name == "VERSION" && it.value.trim() == "2.1");
        let labels = all().filter(|it| it.name == "X-ABLABEL" && !it.group.is_empty());
        let labels = labels.map(|it| (it.group.clone(), text(&it.value).into_owned())).collect();

        let mut builder = Builder::new(self.line, labels);
        for (line, mut property) in self.properties {
            property.value = modernised(property.value, is_version_2);
            if property.name == "TEL" {
                crate::fields::value::repaired(&text(&property.value)).map_err(|cause| cause.at(line))?;
            }
            builder.add(line, property);
        }
        builder.finish()
    }
}
