//! The phonebooks of FRITZ!Box and of desk phones. They differ only in their words: each has an element for a contact,
//! whose attributes and innermost elements are its fields. No entity but XML's own five is ever expanded.

use std::io::Read;

use callerid_model::limits::TEXT_BYTES;
use callerid_model::text::{clipped, excerpt};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::fields::{self, Column, Field};
use crate::metered::Metered;
use crate::{Cause, Error, Input, Options, Output, Text, Warning, limits};

/// The elements that are contacts.
const CONTACTS: [&str; 5] = ["contact", "directoryentry", "item", "unit", "entry"];
/// The elements that hold them, by which an empty phonebook is told from other XML.
const BOOKS: [&str; 6] = ["phonebook", "directory", "addressbook", "tbook", "root_contact", "contactdata"];
/// What is about the device and not the contact.
const SETTINGS: [&str; 19] = [
    "id",
    "index",
    "context",
    "line",
    "ring",
    "ringtone",
    "type",
    "mod",
    "vip",
    "blocked",
    "auto_divert",
    "default_photo",
    "selected_photo",
    "frequent",
    "downloaded",
    "primary",
    "groupid",
    "volume",
    "account",
];

struct Element {
    name: String,
    /// Its `type`, or else that of the element around it.
    label: String,
    is_primary: bool,
    text: String,
}

struct OpenContact {
    depth: usize,
    line: u64,
    cells: Vec<(Column, String)>,
    /// Where it began in the file, and how many elements it has had.
    start: u64,
    elements: usize,
}

pub(crate) fn read(input: &mut dyn Input, output: &mut Output) -> Result<(), Error> {
    let options =
        Options { charset: declared(input).unwrap_or(output.options.charset), ..output.options.clone() };
    let (mut text, guess) = Text::document(input, &options, Some(b'>'))?;
    output.warn(guess);
    let mut reader = Reader::from_reader(Metered { input: text.stream()?, allowance: 0 });
    (reader.config_mut().expand_empty_elements, reader.config_mut().allow_dangling_amp) = (true, true);

    let (mut open, mut is_phonebook, mut strays, mut buffer) = (Vec::<Element>::new(), false, 0, Vec::new());
    let mut contact: Option<OpenContact> = None;
    loop {
        let (line, position) = (reader.get_ref().input.line, reader.buffer_position());
        let broken = |problem: String| Cause::Broken("XML", problem).at(line);
        contact.as_ref().map_or(Ok(()), |contact| contact.check(position))?;
        if strays > limits::XML_STRAYS {
            return Err(broken(format!(
                "more than the limit of {} elements are part of no contact",
                limits::XML_STRAYS
            )));
        }
        buffer.clear();
        reader.get_mut().allowance = limits::LINE_BYTES;
        let event = reader.read_event_into(&mut buffer);
        reader.get_mut().input.fault.take().map_or(Ok(()), Err)?;
        if reader.get_ref().allowance == 0 {
            return Err(broken(format!(
                "a tag or a text is longer than the limit of {} MiB",
                limits::LINE_BYTES >> 20
            )));
        }
        let more = match event.map_err(|error| broken(error.to_string()))? {
            Event::Start(tag) => {
                let (element, attributes) = Element::new(&tag, open.last()).map_err(broken)?;
                is_phonebook |= BOOKS.iter().any(|book| element.name.contains(book));
                if contact.is_none() && CONTACTS.contains(&element.name.as_str()) {
                    let message = || {
                        "the phone turns this caller away, which does not carry over; `contact set --block` does that".into()
                    };
                    output.warn((element.label == "deny").then(|| Warning { line, message: message() }));
                    let cells =
                        attributes.into_iter().filter_map(|(name, value)| cell(&name, "", false, value));
                    contact = Some(OpenContact {
                        depth: open.len(),
                        line,
                        cells: cells.collect(),
                        start: position,
                        elements: 0,
                    });
                } else {
                    *contact.as_mut().map_or(&mut strays, |contact| &mut contact.elements) += 1;
                }
                open.push(element);
                if open.len() > limits::XML_DEPTH {
                    return Err(broken(format!(
                        "elements are nested deeper than the limit of {}",
                        limits::XML_DEPTH
                    )));
                }
                continue;
            }
            Event::End(_) => {
                let closed = open.pop();
                if let Some(OpenContact { line, cells, elements, .. }) =
                    contact.take_if(|it| it.depth == open.len())
                {
                    strays += if cells.is_empty() { 1 + elements } else { 0 };
                    is_phonebook |= cells.iter().any(|(column, _)| column.field == Field::Phone);
                    output.take_unless_blank(fields::entry_of(line, &cells, &options))?;
                } else if let Some((OpenContact { cells, .. }, it)) = contact.as_mut().zip(closed) {
                    cells.extend(cell(&it.name, &it.label, it.is_primary, it.text));
                }
                continue;
            }
            Event::Text(text) => text.xml10_content().into_owned(),
            Event::CData(text) => text.xml10_content().into_owned(),
            Event::GeneralRef(name) => {
                let entity = format!("&{};", name.xml10_content());
                let unknown = |_| {
                    broken(format!(
                        "the entity {} is not expanded; write its text in its place",
                        excerpt(&entity)
                    ))
                };
                quick_xml::escape::unescape(&entity).map_err(unknown)?.into_owned()
            }
            Event::Eof if !open.is_empty() => {
                return Err(broken("it ends inside an element, so it may be cut short".into()));
            }
            Event::Eof if is_phonebook => return Ok(()),
            Event::Eof => return Err(Cause::Unsupported("XML or HTML that is no phonebook").at(1)),
            _ => continue,
        };
        if let Some(element) = open.last_mut().filter(|_| contact.is_some()) {
            element.text.push_str(&more);
        }
    }
}

impl OpenContact {
    /// A field may take several elements, but an endless run of empty ones is refused too.
    fn check(&self, position: u64) -> Result<(), Error> {
        if self.cells.len() > limits::CARD_PROPERTIES || self.elements > 4 * limits::CARD_PROPERTIES {
            return Err(Cause::TooManyProperties.at(self.line));
        }
        if position - self.start > limits::CARD_BYTES as u64 {
            return Err(Cause::CardTooLarge.at(self.line));
        }
        Ok(())
    }
}

/// The charset in the declaration, unless that is UTF-8, which editors leave there whatever they save as.
fn declared(input: &mut dyn Input) -> Option<crate::Charset> {
    let mut start = Vec::new();
    input.take(200).read_to_end(&mut start).ok()?;
    let start = String::from_utf8_lossy(&start).to_lowercase();
    let label = start.split("?>").next()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    label.parse().ok().filter(|_| !label.starts_with("utf"))
}

impl Element {
    fn new(tag: &BytesStart, outer: Option<&Element>) -> Result<(Element, Vec<(String, String)>), String> {
        let mut attributes = Vec::new();
        for attribute in tag.attributes().with_checks(false).take(limits::CARD_PROPERTIES) {
            let attribute = attribute.map_err(|error| error.to_string())?;
            let value = match attribute.normalized_value(XmlVersion::default()) {
                Err(_) if !attribute.value.contains(';') => attribute.value.clone(),
                value => value.map_err(|error| error.to_string())?,
            };
            attributes.push((attribute.key.0.to_lowercase(), value.into_owned()));
        }
        let get = |wanted| attributes.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.clone());
        // Every field inside gets a copy, so one that is too long to be a label is cut to the least that is.
        let inherited =
            outer.filter(|it| it.name == "phone").map(|it| clipped(&it.label, TEXT_BYTES + 4).into());
        let element = Element {
            name: tag.local_name().into_inner().to_lowercase(),
            label: get("type").or(get("classifier")).or(get("label")).or(inherited).unwrap_or_default(),
            is_primary: get("prio").is_some_and(|it| it == "1"),
            text: String::new(),
        };
        Ok((element, attributes))
    }
}

fn cell(name: &str, label: &str, is_primary: bool, text: String) -> Option<(Column, String)> {
    if text.trim().is_empty() || SETTINGS.contains(&name) {
        return None;
    }
    let mut column = Column::named(name);
    column.field = match column.field {
        // A FRITZ!Box's category 1 is "important". Elsewhere a number here refers to a group in the phone.
        Field::Groups if name == "category" => Field::Starred,
        Field::Groups if text.trim().parse::<u32>().is_ok() || text == "All Contacts" => return None,
        Field::Number | Field::Either => Field::Phone,
        field => field,
    };
    let label = if label.is_empty() { column.label.as_str() } else { label.trim_start_matches("label:") };
    column.label = [if is_primary { "* " } else { "" }, label].concat();
    Some((column, text))
}
