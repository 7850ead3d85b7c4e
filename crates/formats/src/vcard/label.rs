//! One label from the many ways in which vCards mark a number or address.

use callerid_model::Property;

use super::value::from_quoted_printable;

/// Types that say nothing a label should.
const UNSPOKEN: [&str; 7] = ["voice", "pref", "internet", "msg", "text", "x400", "sip"];

/// The group's `X-ABLabel` if there is one, else the types: `mobile`, `work fax`.
pub(super) fn label(property: &Property, group_label: Option<&str>) -> String {
    if let Some(label) = group_label.filter(|label| !label.is_empty()) {
        let apple = label.strip_prefix("_$!<").and_then(|rest| rest.strip_suffix(">!$_"));
        return apple.map_or_else(|| label.to_owned(), |word| word.to_lowercase().replace("fax", " fax"));
    }
    let mut words: Vec<String> = types(property).filter_map(word).collect();
    // An iPhone is marked as a mobile too, and needs no more than that.
    words.retain(|word| word != "iphone" || !types(property).any(|kind| kind.eq_ignore_ascii_case("cell")));
    words.sort_by_key(|word| !matches!(word.as_str(), "home" | "work"));
    words.dedup();
    words.join(" ")
}

pub(super) fn is_primary(property: &Property) -> bool {
    types(property).any(|kind| kind.eq_ignore_ascii_case("pref"))
        || property.parameters.iter().any(|(name, value)| name == "PREF" && value == "1")
}

pub(super) fn types(property: &Property) -> impl Iterator<Item = &str> {
    property.parameters.iter().filter(|(name, _)| name == "TYPE").map(|(_, kind)| kind.as_str())
}

fn word(kind: &str) -> Option<String> {
    // Samsung: X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=42=C3=BC=72=6F)
    if let Some(custom) = kind.strip_prefix("X-CUSTOM(").and_then(|rest| rest.strip_suffix(')')) {
        let text = from_quoted_printable(custom.rsplit(',').next()?.as_bytes());
        return Some(String::from_utf8_lossy(&text).into_owned());
    }
    // Android writes a label of the user's own as X-Label.
    if let Some(own) = kind.strip_prefix("X-").or_else(|| kind.strip_prefix("x-")) {
        return Some(own.to_owned());
    }
    match kind.to_lowercase() {
        word if word == "cell" => Some("mobile".into()),
        word => Some(word).filter(|word| !word.is_empty() && !UNSPOKEN.contains(&word.as_str())),
    }
}
