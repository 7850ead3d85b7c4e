//! What a PROPFIND or a REPORT asks.

use callerid_formats::dav::{self, CARDDAV, DAV, child, children, text};
use callerid_model::Invalid;
use roxmltree::Node;

use super::filter::Filter;
use crate::refusal::Refusal;

/// The properties that one request can name, and the bytes of each name with its namespace. A reply repeats them for each card.
const PROPERTIES: usize = 100;
const NAME_BYTES: usize = 256;

pub(super) struct Question {
    /// Each with its namespace. `None` asks for the usual ones.
    pub(super) properties: Option<Vec<(String, String)>>,
    pub(super) subject: Subject,
    /// The most cards that are wanted.
    pub(super) limit: usize,
}

pub(super) enum Subject {
    /// The place itself, and perhaps what is in it.
    Place {
        has_members: bool,
    },
    /// The cards at these hrefs.
    Named(Vec<String>),
    Matching(Filter),
    /// What has changed since a token.
    Changed(String),
    /// It cannot be answered, as this element says.
    Unsupported(&'static str),
}

impl Question {
    pub(super) fn read(xml: &[u8], is_report: bool, has_members: bool) -> Result<Question, Refusal> {
        if xml.trim_ascii().is_empty() && !is_report {
            return Ok(Question {
                properties: None,
                subject: Subject::Place { has_members },
                limit: usize::MAX,
            });
        }
        let read = |root: Node| {
            let subject = match is_report {
                true => report(root),
                false => root.has_tag_name((DAV, "propfind")).then_some(Subject::Place { has_members })?,
            };
            let name = |it: Node| {
                (it.tag_name().namespace().unwrap_or_default().to_owned(), it.tag_name().name().to_owned())
            };
            let is_short = |it: &Node| {
                it.tag_name().namespace().map_or(0, str::len) + it.tag_name().name().len() <= NAME_BYTES
            };
            let names = |list: Node| {
                list.children()
                    .filter(Node::is_element)
                    .filter(is_short)
                    .take(PROPERTIES + 1)
                    .map(name)
                    .collect()
            };
            let limit = root
                .children()
                .find(|it| it.tag_name().name() == "limit")
                .and_then(|it| it.first_element_child());
            let limit = text(limit).parse().ok().filter(|it| *it > 0).unwrap_or(usize::MAX);
            Some(Question { properties: child(root, "prop").map(names), subject, limit })
        };
        let question = dav::read(xml, read)?
            .ok_or_else(|| Invalid::new("body", "is not the XML of a WebDAV request"))?;
        Invalid::if_more("prop", question.properties.as_deref().unwrap_or_default(), PROPERTIES)?;
        Ok(question)
    }
}

fn report(root: Node) -> Subject {
    match (root.tag_name().namespace().unwrap_or_default(), root.tag_name().name()) {
        (DAV, "sync-collection") => Subject::Changed(text(child(root, "sync-token"))),
        (CARDDAV, "addressbook-multiget") => {
            Subject::Named(children(root, (DAV, "href")).map(|it| text(Some(it))).collect())
        }
        (CARDDAV, "addressbook-query") => Filter::read(children(root, (CARDDAV, "filter")).next())
            .map_or(Subject::Unsupported("<C:supported-filter/>"), Subject::Matching),
        _ => Subject::Unsupported("<D:supported-report/>"),
    }
}
