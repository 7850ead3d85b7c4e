//! Writes WebDAV's replies.

use std::borrow::Cow;

use callerid_formats::dav::{CARDDAV, DAV};

/// Apple's namespace, in which an address book has its `getctag`.
pub(super) const APPLE: &str = "http://calendarserver.org/ns/";
pub(super) const END: &str = "</D:multistatus>\n";

pub(super) fn start() -> String {
    opening("multistatus")
}

pub(super) fn error(condition: &str) -> String {
    format!("{}{condition}</D:error>\n", opening("error"))
}

fn opening(root: &str) -> String {
    format!(r#"<?xml version="1.0" encoding="utf-8"?><D:{root} xmlns:D="{DAV}" xmlns:C="{CARDDAV}">"#)
}

/// Text as it may stand in an element. A parser would drop a plain carriage return, and refuse the whole reply for one control character.
pub(super) fn escaped(text: &str) -> String {
    let is_illegal = |c: char| matches!(c, '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}');
    quick_xml::escape::partial_escape(text.replace(is_illegal, " ")).replace('\r', "&#13;")
}

pub(super) fn element((namespace, name): (&str, &str), content: &str) -> String {
    let (prefix, declaration) = match namespace {
        DAV => ("D:", Cow::from("")),
        CARDDAV => ("C:", "".into()),
        other => ("", format!(r#" xmlns="{}""#, quick_xml::escape::escape(other)).into()),
    };
    format!("<{prefix}{name}{declaration}>{content}</{prefix}{name}>")
}

pub(super) fn href(path: &str) -> String {
    element((DAV, "href"), &escaped(path))
}

/// What there is to say of a place, if that is only a status such as `404 Not Found`.
pub(super) fn status(path: &str, status: &str) -> String {
    format!("<D:response>{}<D:status>HTTP/1.1 {status}</D:status></D:response>\n", href(path))
}

/// The elements of the properties that a place has, and of those that it lacks.
pub(super) fn response(path: &str, found: &str, missing: &str) -> String {
    let group = |properties, status| {
        format!(
            "<D:propstat><D:prop>{properties}</D:prop><D:status>HTTP/1.1 {status}</D:status></D:propstat>"
        )
    };
    let found = if found.is_empty() && !missing.is_empty() { String::new() } else { group(found, "200 OK") };
    let missing = if missing.is_empty() { String::new() } else { group(missing, "404 Not Found") };
    format!("<D:response>{}{found}{missing}</D:response>\n", href(path))
}
