//! Finds the name in a reply of text or JSON.

use callerid_formats::json::{self, along};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use serde_json::Value;

use super::junk::is_message;
use crate::failure::{Failure, Result};

/// The text of a body, in the charset of its mark or its content type, or else UTF-8 or Windows-1252.
pub(super) fn decoded(body: &[u8], content_type: &str) -> String {
    let label = content_type.to_lowercase().split_once("charset=").map(|(_, it)| it.replace('"', ""));
    let labelled = label.and_then(|it| Encoding::for_label(it.split(';').next()?.as_bytes()));
    // Servers say Latin-1 by default of what is UTF-8, and the other way round.
    let guessed = if str::from_utf8(body).is_ok() { UTF_8 } else { WINDOWS_1252 };
    labelled.filter(|it| ![UTF_8, WINDOWS_1252].contains(it)).unwrap_or(guessed).decode(body).0.into()
}

/// The name in a reply of plain text. It is empty on a miss.
pub(super) fn plain(body: &str) -> Result<String> {
    let text = body.trim();
    let is_markup = text.starts_with('<') || ["</", "/>", "<br"].iter().any(|tag| text.contains(tag));
    let problem = match serde_json::from_str(text) {
        Ok(Value::String(name)) => return checked(name),
        Ok(Value::Object(fields)) if fields.is_empty() => return Ok(String::new()),
        Ok(Value::Array(items)) if items.is_empty() => return Ok(String::new()),
        Ok(Value::Object(_) | Value::Array(_)) => "JSON; say where its name is with --name-path",
        _ if text.starts_with('{') => "broken JSON, and no name",
        _ if is_markup => "a web page or XML, and no name",
        _ if text.contains(['\r', '\n']) => "several lines, and no name",
        _ if text.contains(|c: char| c == '\u{FFFD}' || (c.is_control() && c != '\t')) => "not text",
        _ => return checked(text.into()),
    };
    Err(Failure::new(format!("the reply is {problem}")))
}

/// The name in a reply of JSON. It is empty on a miss.
pub(super) fn named(json: Option<&Value>, paths: &str) -> Result<String> {
    let is_structure = |path| {
        json.and_then(|it| json::at(it, path)).is_some_and(|it| match it {
            Value::Object(fields) => !fields.is_empty(),
            Value::Array(items) => !items.is_empty(),
            _ => false,
        })
    };
    if paths.split_whitespace().any(is_structure) {
        return Err(Failure::new("the name's path leads to an object or a list, and not to text"));
    }
    checked(at(json, paths))
}

fn checked(name: String) -> Result<String> {
    if is_message(&name) { Err(Failure::new("the reply is an error message, and no name")) } else { Ok(name) }
}

/// The texts at these paths, joined. With a `*` for a list's index, that is what all its items agree on.
pub(super) fn at(json: Option<&Value>, paths: &str) -> String {
    let Some((list, _)) = paths.split_whitespace().find_map(|path| path.split_once('*')) else {
        return joined(json, paths);
    };
    let items = json.and_then(|it| json::at(it, list)?.as_array()).map_or(0, Vec::len);
    let mut texts = (0..items).map(|index| joined(json, &paths.replace('*', &index.to_string())));
    texts.next().filter(|first| texts.all(|text| text == *first)).unwrap_or_default()
}

fn joined(json: Option<&Value>, paths: &str) -> String {
    let texts = paths.split_whitespace().filter_map(|path| json::at(json?, path)?.as_str());
    Vec::from_iter(texts.map(str::trim).filter(|it| !it.is_empty())).join(" ")
}

/// The error that is reported on the way to a path, if one is.
pub(super) fn error_code(json: Option<&Value>, paths: &str) -> Option<String> {
    let (json, path) = (json?, paths.split_whitespace().next().unwrap_or_default());
    let reported = along(json, path)
        .into_iter()
        .flatten()
        .chain(json.get(0))
        .flat_map(|it| ["error_code", "errorCode", "error", "errors"].map(|key| &it[key]));
    let is_failed =
        json["success"] == false || json["status"] == "error" || json["status"].as_u64() >= Some(400);
    let texts = reported.map(|it| it.as_str().map_or_else(|| it.to_string(), str::to_owned));
    let mut errors = texts.filter(|it| !["", "null", "false", "0", "[]", "{}"].contains(&&**it));
    errors.next().or_else(|| is_failed.then(|| json["code"].to_string()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::junk::usable;

    #[test]
    fn names_that_look_like_something_else_stay_names() {
        for name in [
            "Errol Flynn",
            "Error Free Plumbing",
            "Invalid Care Ltd",
            "Upstream Capital",
            "Trial and Error Ltd",
            "No Frills",
            "Lost and Found",
            "Christopher Null",
            "bell hooks",
            "Studio 54",
            "Nil Karaca",
            "[VIP] Ada",
            "A < B Ltd",
            "Gone Fishing",
            "QUILL,ADA",
            "3M",
            "Li Na",
            "7 Up",
        ] {
            assert_eq!(plain(&format!(" {name}\r\n")).ok().and_then(|it| usable(&it)).as_deref(), Some(name));
        }
    }

    #[test]
    fn junk_is_a_miss_and_a_message_is_a_failure() {
        for junk in [
            "",
            "null",
            "Not Found",
            "No results found",
            "No record found",
            "Contact not found.",
            "no matches",
            "null null",
            "[object Object]",
            "Array",
            "Unknown Unknown",
            "[]",
            "{}",
            "\"\"",
            "WIRELESS CALLER",
            "CELL PHONE   CA",
            "+12025550143",
            "UNKNOWN",
        ] {
            assert_eq!(plain(junk).map(|it| usable(&it)), Ok(None), "{junk}");
        }
        for message in [
            "<html>",
            "Oops<br>",
            "{\"name\":\"Ada\"}",
            "{\"name\":",
            "Ada\nQuill",
            "\u{1}\u{2}",
            "ERROR: no key",
            "Unauthorized",
            "500 Internal Server Error",
            "Warning: mysql_connect()",
            "Invalid API key",
            "Rate limit exceeded",
            "Insufficient funds",
            "Account Suspended",
            "Database connection failed",
            "ERR 102",
            "no healthy upstream",
            "Please log in",
            "INVALID TOKEN",
            "Currently running a lookup for phone number",
        ] {
            assert!(plain(message).is_err(), "{message}");
        }
    }

    #[test]
    fn text_is_read_in_its_charset_whatever_the_server_claims() {
        for (body, kind) in [
            (&b"Zo\xEB"[..], ""),
            (b"Zo\xEB", "text/plain; charset=utf-8"),
            (b"Zo\xC3\xAB", "text/html; charset=ISO-8859-1"),
            (b"\xEF\xBB\xBFZo\xC3\xAB", ""),
            (b"\xFF\xFEZ\0o\0\xEB\0", ""),
        ] {
            assert_eq!(decoded(body, kind), "Zoë");
        }
        assert_eq!(decoded(b"\x8E\x52\x93\x63", "text/plain; charset=\"Shift_JIS\""), "山田");
    }
}
