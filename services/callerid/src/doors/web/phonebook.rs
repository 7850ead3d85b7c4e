//! Remote phonebooks, in each vendor's XML. The phone matches callers against them itself.

use std::io;
use std::ops::ControlFlow::{Break, Continue};

use callerid_contacts::View;
use callerid_contacts::phonebook::{self, NumberKind, PhonebookEntry};
use callerid_model::search::{Facet, Selector};
use callerid_model::text::clipped;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::reply::{self, Response};
use crate::access::Access;
use crate::doors::core::Core;
use crate::doors::pbx::{NAME_BYTES, Query};
use crate::refusal::Refusal;

/// Persons in a phonebook unless it asks for another number, and the most that it can ask for.
const DEFAULT_LIMIT: usize = 5_000;
const MAX_LIMIT: usize = 50_000;
/// A Cisco phone takes no more entries at a time.
const CISCO_PAGE: usize = 32;

type Writer = quick_xml::Writer<Vec<u8>>;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Vendor {
    Yealink,
    Grandstream,
    Snom,
    Fanvil,
    Cisco,
}

impl Vendor {
    pub(super) fn named(name: &str) -> Option<Vendor> {
        Some(match name.trim_end_matches(".xml") {
            "yealink" => Vendor::Yealink,
            "grandstream" => Vendor::Grandstream,
            "snom" => Vendor::Snom,
            "fanvil" => Vendor::Fanvil,
            "cisco" => Vendor::Cisco,
            _ => return None,
        })
    }
}

pub(super) async fn get(
    core: &Core,
    access: Access,
    vendor: Vendor,
    query: Query<'_>,
    url: String,
) -> Result<Response, Refusal> {
    query.spells(&["account", "group", "query", "starred"])?;
    let (account, group) = (query.get("account").into_owned(), query.get("group"));
    let mut wanted = vec![Selector::text(&query.get("query"))?];
    wanted.extend((!group.is_empty()).then(|| Facet::Group(group.into()).into()));
    wanted.extend(query.switch("starred")?.then(|| Facet::Starred.into()));
    let (limit, page) =
        (query.count("limit")?.unwrap_or(DEFAULT_LIMIT).min(MAX_LIMIT), query.count("page")?.unwrap_or(1));
    // Each person gives at least one line, so this many fill the page and show whether another follows.
    let needed = if vendor == Vendor::Cisco {
        limit.min(page.saturating_mul(CISCO_PAGE).saturating_add(1))
    } else {
        limit
    };

    let node = core.node.clone();
    let work = move || {
        let (mut entries, mut is_cut) = (Vec::new(), false);
        node.store.read(|reader| {
            phonebook::list(&View::of_line(reader, &access, &account)?, Selector::All(wanted), |mut entry| {
                entry.numbers.retain(|(kind, _)| *kind != NumberKind::Fax);
                is_cut = !entry.numbers.is_empty() && entries.len() == needed;
                entries.extend((!entry.numbers.is_empty() && !is_cut).then_some(entry));
                if is_cut { Break(()) } else { Continue(()) }
            })
        })?;
        if is_cut && needed == limit {
            tracing::warn!(limit, "a phonebook was cut at its limit; narrow it with group= or raise limit=");
        }
        Ok(document(vendor, &entries, page, &url).map_err(callerid_store::Error::from)?)
    };
    let document = core.threads.reading.run(work).await?;
    reply::large("text/xml; charset=utf-8", document)
}

fn document(vendor: Vendor, entries: &[PhonebookEntry], page: usize, url: &str) -> io::Result<Vec<u8>> {
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 1);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let each = |write: fn(&mut Writer, &PhonebookEntry) -> io::Result<()>| {
        move |xml: &mut Writer| entries.iter().try_for_each(|it| write(xml, it))
    };
    match vendor {
        Vendor::Yealink => xml.create_element("YealinkIPPhoneDirectory").write_inner_content(each(yealink)),
        Vendor::Grandstream => xml.create_element("AddressBook").write_inner_content(each(grandstream)),
        Vendor::Snom => xml
            .create_element("tbook")
            .with_attributes([("e", "2"), ("version", "2.0"), ("complete", "true")])
            .write_inner_content(each(snom)),
        Vendor::Fanvil => xml.create_element("FanvilIPPhoneDirectory").write_inner_content(each(fanvil)),
        Vendor::Cisco => xml
            .create_element("CiscoIPPhoneDirectory")
            .write_inner_content(|xml| cisco(xml, entries, page, url)),
    }?;
    Ok(xml.into_inner())
}

fn yealink(xml: &mut Writer, entry: &PhonebookEntry) -> io::Result<()> {
    let numbers = entry.numbers.iter().map(|(_, number)| ("Telephone", number.as_str()));
    record(xml, "DirectoryEntry", [("Name", entry.name.as_str())].into_iter().chain(numbers))
}

fn grandstream(xml: &mut Writer, entry: &PhonebookEntry) -> io::Result<()> {
    let content = |xml: &mut Writer| {
        fields(xml, [("FirstName", entry.name.as_str()), ("Company", &entry.organization)])?;
        entry.numbers.iter().try_for_each(|(kind, number)| {
            let kind = match kind {
                NumberKind::Mobile => "Cell",
                NumberKind::Home => "Home",
                NumberKind::Work | NumberKind::Fax => "Work",
            };
            let content =
                |xml: &mut Writer| fields(xml, [("phonenumber", number.as_str()), ("accountindex", "0")]);
            xml.create_element("Phone").with_attribute(("type", kind)).write_inner_content(content).map(drop)
        })
    };
    xml.create_element("Contact").write_inner_content(content).map(drop)
}

fn snom(xml: &mut Writer, entry: &PhonebookEntry) -> io::Result<()> {
    entry.numbers.iter().try_for_each(|(kind, number)| {
        let kind = match kind {
            NumberKind::Mobile => "mobile",
            NumberKind::Home => "home",
            NumberKind::Work | NumberKind::Fax => "business",
        };
        record(xml, "item", [("first_name", entry.name.as_str()), ("number", number), ("number_type", kind)])
    })
}

/// An entry holds one number of each kind, so a person with more has several.
fn fanvil(xml: &mut Writer, entry: &PhonebookEntry) -> io::Result<()> {
    let of = |wanted| {
        entry.numbers.iter().filter(move |(kind, _)| *kind == wanted).map(|(_, number)| number.as_str())
    };
    let mut kinds = [NumberKind::Work, NumberKind::Mobile, NumberKind::Home].map(of);
    while let [work, mobile, home] = kinds.each_mut().map(|numbers| numbers.next().unwrap_or_default())
        && [work, mobile, home] != [""; 3]
    {
        record(
            xml,
            "DirectoryEntry",
            [("Name", entry.name.as_str()), ("Telephone", work), ("Mobile", mobile), ("Other", home)],
        )?;
    }
    Ok(())
}

fn cisco(xml: &mut Writer, entries: &[PhonebookEntry], page: usize, url: &str) -> io::Result<()> {
    fields(xml, [("Title", "Contacts"), ("Prompt", "Select a contact")])?;
    let lines = entries
        .iter()
        .flat_map(|entry| entry.numbers.iter().map(|(_, number)| (entry.name.as_str(), number)));
    let mut lines = lines.skip((page - 1).saturating_mul(CISCO_PAGE));
    for (name, number) in lines.by_ref().take(CISCO_PAGE) {
        record(
            xml,
            "DirectoryEntry",
            [("Name", name.chars().take(32).collect::<String>().as_str()), ("Telephone", number)],
        )?;
    }
    let (path, query) = url.split_once('?').unwrap_or((url, ""));
    let kept: String = query
        .split('&')
        .filter(|it| !it.is_empty() && !it.starts_with("page="))
        .map(|it| format!("&{it}"))
        .collect();
    let next = lines.next().map(|_| format!("{path}?page={}{kept}", page + 1));
    let keys = [("Dial", "SoftKey:Dial", "1"), ("Exit", "SoftKey:Exit", "2")]
        .into_iter()
        .chain(next.as_deref().map(|url| ("Next", url, "3")));
    keys.into_iter().try_for_each(|(name, url, position)| {
        record(xml, "SoftKeyItem", [("Name", name), ("URL", url), ("Position", position)])
    })
}

fn record<'a>(
    xml: &mut Writer,
    name: &str,
    content: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> io::Result<()> {
    xml.create_element(name).write_inner_content(|xml| fields(xml, content)).map(drop)
}

/// An element for each text that is not empty.
fn fields<'a>(xml: &mut Writer, fields: impl IntoIterator<Item = (&'a str, &'a str)>) -> io::Result<()> {
    fields.into_iter().filter(|(_, text)| !text.is_empty()).try_for_each(|(name, text)| {
        let limit = if name == "URL" { usize::MAX } else { NAME_BYTES };
        xml.create_element(name).write_text_content(BytesText::from_escaped(escaped(text, limit))).map(drop)
    })
}

/// As much of a text as fits into so many bytes of XML, which has no way to write the two characters that are left out.
fn escaped(text: &str, bytes: usize) -> String {
    let text = quick_xml::escape::escape(text).replace(['\u{FFFE}', '\u{FFFF}'], "");
    let fitting = clipped(&text, bytes);
    let broken_entity = fitting.rfind('&').filter(|start| !fitting[*start..].contains(';'));
    fitting[..broken_entity.unwrap_or(fitting.len())].into()
}
