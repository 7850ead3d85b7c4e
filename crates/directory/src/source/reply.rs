//! Tells a name from all else that comes back with a status of 200.

use callerid_model::cnap;
use callerid_model::text::{folded, one_line};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use reqwest::StatusCode;
use serde_json::Value;

use crate::Question;
use crate::failure::{Failure, Result};

/// What programs print when they have no name, beside what carriers send.
const MISSES: [&str; 18] = [
    "null",
    "nil",
    "none",
    "false",
    "true",
    "undefined",
    "ok",
    "not found",
    "404 not found",
    "no match",
    "no name",
    "no result",
    "no results",
    "no data",
    "not available",
    "name unavailable",
    "unknown name",
    "unknown caller",
];
/// What their messages begin with. No name does, though one may begin with the same letters.
const ERRORS: [&str; 12] = [
    "error",
    "fatal error",
    "parse error",
    "exception",
    "traceback",
    "sqlstate",
    "invalid",
    "access denied",
    "authentication failed",
    "rate limit",
    "quota exceeded",
    "database error",
];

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
        json.and_then(|it| along(it, path).last().flatten()).is_some_and(|it| match it {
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
    let words = folded(&name);
    let words =
        words.trim_start_matches("http ").trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ');
    let begins =
        |start: &&str| words.strip_prefix(start).is_some_and(|it| it.is_empty() || it.starts_with(' '));
    let mut reasons =
        (400..600).filter(|it| *it != 404).filter_map(|it| StatusCode::from_u16(it).ok()?.canonical_reason());
    let is_message = ERRORS.iter().any(begins)
        || ["Warning:", "Notice:", "Deprecated:"].iter().any(|start| name.starts_with(start))
        || reasons.any(|reason| folded(reason) == words);
    if is_message { Err(Failure::new("the reply is an error message, and no name")) } else { Ok(name) }
}

/// The texts at these paths, joined.
pub(super) fn at(json: Option<&Value>, paths: &str) -> String {
    let texts = paths.split_whitespace().filter_map(|path| along(json?, path).last()??.as_str());
    Vec::from_iter(texts.map(str::trim).filter(|it| !it.is_empty())).join(" ")
}

/// The error that is reported on the way to a path, if one is.
pub(super) fn error_code(json: Option<&Value>, paths: &str) -> Option<String> {
    let (json, path) = (json?, paths.split_whitespace().next().unwrap_or_default());
    let reported =
        along(json, path).flatten().flat_map(|it| ["error_code", "error", "errors"].map(|key| &it[key]));
    let is_failed =
        json["success"] == false || json["status"] == "error" || json["status"].as_u64() >= Some(400);
    let texts = reported.map(|it| it.as_str().map_or_else(|| it.to_string(), str::to_owned));
    let mut errors = texts.filter(|it| !["", "null", "false", "0", "[]", "{}"].contains(&&**it));
    errors.next().or_else(|| is_failed.then(|| json["code"].to_string()))
}

/// The value at each step of a path such as `data.0.name` or `$.data[0].name`, from the whole on.
fn along<'a>(json: &'a Value, path: &'a str) -> impl Iterator<Item = Option<&'a Value>> {
    let steps = path.split(['.', '[', ']']).filter(|step| !["", "$"].contains(step));
    let inner = steps.scan(Some(json), |value, step| {
        *value = value.and_then(|it| it.get(step).or_else(|| it.get(step.parse::<usize>().ok()?)));
        Some(*value)
    });
    [Some(json)].into_iter().chain(inner)
}

/// Whether a provider has sent where a North American number is, for want of its name.
pub(super) fn is_place(name: &str, question: &Question) -> bool {
    let Some(number) = question.public().filter(|it| it.e164().starts_with("+1")) else { return false };
    let is_own_area = number.location(number.region()).is_some_and(|it| it.to_uppercase() == name.trim());
    is_own_area || callerid_number::is_town_and_state(name)
}

/// The name, unless as a whole it is junk.
pub(super) fn usable(name: &str) -> Option<String> {
    let name = one_line(name);
    let with_state = name.rsplit_once(' ').filter(|(start, state)| state.len() == 2 && start.contains(' '));
    let is_junk = MISSES.contains(&&*folded(&name))
        || with_state
            .is_some_and(|(start, _)| start.contains(char::is_alphabetic) && cnap::usable(start).is_none());
    cnap::usable(&name).filter(|_| !is_junk)
}

#[cfg(test)]
mod tests {
    use callerid_number::{Dialling, Role};

    use super::*;

    #[test]
    fn names_that_look_like_something_else_stay_names() {
        for name in [
            "Errol Flynn",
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
        ] {
            assert!(plain(message).is_err(), "{message}");
        }
    }

    #[test]
    fn only_a_real_town_with_its_state_is_a_place() {
        let question = Question::about(&Dialling::default().read_text("+12025550143", Role::Caller)).unwrap();
        for place in [
            "SACRAMENTO CA",
            "Sacramento, CA",
            "NEW YORK     NY",
            "WASHINGTON DC",
            "SN FRANCSCO CA",
            "ST LOUIS MO",
            "TORONTO ON",
        ] {
            assert!(is_place(place, &question), "{place}");
        }
        for name in [
            "ACME CO",
            "JOHN SMITH MD",
            "JONES LAW PA",
            "SMITH,AL",
            "BANK OF NY",
            "Yo-Yo Ma",
            "Sacramento",
            "CA",
        ] {
            assert!(!is_place(name, &question), "{name}");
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
