//! Records of JSON from a web API, which a map of paths turns into contacts.

use std::borrow::Cow;

use callerid_model::text::excerpt;
use callerid_model::{Contact, Invalid, limits};
use serde_json::Value;

use crate::fields::{self, Column, Field, TOO_MANY};
use crate::{Cause, Error, Options, ParsedContact};

/// The most paths in a map.
const PATHS: usize = 200;
const SEPARATORS: [char; 3] = ['.', '[', ']'];

/// The value at each step of a path such as `data.0.name` or `$.data[0].name`, from the whole on. A `*` is a list's first item.
///
/// A key may have dots of its own, as `@odata.nextLink` does.
pub fn along<'a>(json: &'a Value, path: &str) -> Vec<Option<&'a Value>> {
    let (mut values, mut rest) = (vec![Some(json)], path.strip_prefix("$.").unwrap_or(path));
    rest = if rest == "$" || rest.starts_with("$[") { &rest[1..] } else { rest };
    while let Some(&Some(value)) = values.last() {
        rest = rest.trim_start_matches(SEPARATORS);
        if rest.is_empty() {
            break;
        }
        let inner = |key: &str| {
            value.get(key).or_else(|| value.get(if key == "*" { 0 } else { key.parse::<usize>().ok()? }))
        };
        let mut ends = rest.match_indices(SEPARATORS).map(|(end, _)| end).chain([rest.len()]);
        let step = ends.find_map(|end| Some((inner(&rest[..end])?, &rest[end..])));
        values.push(step.map(|(inner, _)| inner));
        rest = step.map_or("", |(_, rest)| rest);
    }
    values
}

/// The value at a path, unless it is null. Of several paths with `|` between them, the first that has one counts.
pub fn at<'a>(json: &'a Value, paths: &str) -> Option<&'a Value> {
    // A key may have that sign in it too.
    paths
        .contains('|')
        .then_some(paths)
        .into_iter()
        .chain(paths.split('|'))
        .find_map(|path| along(json, path).pop()?.filter(|it| !it.is_null()))
}

/// A value as text. Odoo, for one, says `false` for what is not set.
pub fn text(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::String(text) => Some(Cow::from(text.trim())).filter(|it| !it.is_empty()),
        Value::Number(_) | Value::Bool(true) => Some(value.to_string().into()),
        _ => None,
    }
}

/// What each path in a record holds.
pub struct Map(Vec<Mapped>);

struct Mapped {
    /// Up to any `*`, and after it.
    path: (String, Option<String>),
    column: Column,
}

impl Map {
    /// From paths, each with the words for a table's column.
    pub fn new(map: &[(String, String)]) -> Result<Map, Invalid> {
        Invalid::if_more("map", map, PATHS)?;
        if map.is_empty() {
            return Err(Invalid::new(
                "map",
                "is missing; say what each record has, as in --map fullName=name --map tel=phone",
            ));
        }
        let mut lists = Vec::new();
        let mapped = |(path, words): &(String, String)| {
            let mut column = Column::meant(words).map_err(|problem| Invalid::new("map", problem))?;
            let Some((list, inner)) = path.split_once('*') else {
                return Ok(Mapped {
                    path: (path.clone(), None),
                    column: Column { header: path.clone(), ..column },
                });
            };
            Invalid::unless(!inner.contains('*'), "map", path, "a path with at most one *")?;
            // As in a table's `Address 2 - Street`, the parts of one item are tied by a number that no other item has.
            lists.extend((!lists.contains(&list.to_owned())).then(|| list.to_owned()));
            column.index =
                lists.iter().position(|it| it == list).map_or(0, |place| (place + 1) * TOO_MANY) as u32;
            column.header = format!("{} - {}", list.trim_matches(SEPARATORS), inner.trim_matches(SEPARATORS));
            Ok(Mapped { path: (list.into(), Some(inner.into())), column })
        };
        map.iter().map(mapped).collect::<Result<_, _>>().map(Map)
    }

    /// Whether a record leaves out a key from which its contact may have something. Some APIs leave out what is empty, and
    /// others what has not changed, so only the whole record can tell.
    pub fn may_lose(&self, record: &Value, old: &Contact) -> bool {
        let new = self.contact(0, "", record, &Options::default()).ok().flatten().unwrap_or_default().contact;
        let is_left_out = |path: &str| path.split('|').all(|path| along(record, path).get(1) == Some(&None));
        self.0.iter().filter(|it| is_left_out(&it.path.0)).any(|it| match it.column.field {
            Field::Phone | Field::Sip | Field::Extension => {
                old.lines().any(|was| !new.lines().any(|line| line.text == was.text))
            }
            Field::Email => old.emails.iter().any(|was| !new.emails.contains(was)),
            Field::Organization | Field::Department | Field::JobTitle => {
                old.organizations.iter().any(|was| !new.organizations.contains(was))
            }
            Field::Display | Field::Name => !old.name.display.is_empty(),
            Field::Given => !old.name.given.is_empty(),
            Field::Middle => !old.name.middle.is_empty(),
            Field::Family => !old.name.family.is_empty(),
            Field::Nickname => !old.name.nickname.is_empty(),
            Field::Groups => !old.groups.is_empty(),
            _ => true,
        })
    }

    /// The contact in a record, unless nothing is at any of the paths. `line` is the record's number.
    pub fn contact(
        &self,
        line: u64,
        id: &str,
        record: &Value,
        options: &Options,
    ) -> Result<Option<ParsedContact>, Error> {
        let mut cells = Vec::new();
        for Mapped { path: (start, inner), column } in &self.0 {
            for (place, item) in (0..).zip(items(at(record, start))) {
                let (value, index) = match inner {
                    Some(inner) => (at(item, inner), column.index + place),
                    None => (Some(item), column.index),
                };
                if value.is_some_and(Value::is_object) {
                    let problem = format!("{} leads to an object, and not to text", excerpt(&column.header));
                    return Err(Cause::Broken("map", problem).at(line));
                }
                let texts = items(value).filter_map(text);
                cells.extend(texts.map(|text| (Column { index, ..column.clone() }, text.into_owned())));
                if cells.len() > 4 * crate::limits::CARD_PROPERTIES {
                    return Err(Cause::TooManyProperties.at(line));
                }
            }
        }
        Invalid::if_longer("source_id", id, limits::SOURCE_ID_BYTES)
            .map_err(|it| Cause::from(it).at(line))?;
        let mut entry = fields::entry_of(line, &cells, options)?;
        let is_blank = entry.contact == Contact::default();
        entry.contact.source_id = Some(id.into());
        Ok((!is_blank).then_some(entry))
    }
}

/// A list's items, or else the value itself.
fn items(value: Option<&Value>) -> impl Iterator<Item = &Value> {
    let all = value.map(|it| it.as_array().map_or(std::slice::from_ref(it), Vec::as_slice));
    all.into_iter().flatten().take(TOO_MANY)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn contact(map: &[(&str, &str)], record: Value) -> Result<Option<Contact>, String> {
        let map = Vec::from_iter(map.iter().map(|(path, words)| (path.to_string(), words.to_string())));
        let map = Map::new(&map).map_err(|it| it.to_string())?;
        let entry = map.contact(1, "7", &record, &Options::default()).map_err(|it| it.to_string())?;
        Ok(entry.map(|it| it.contact))
    }

    #[test]
    fn a_path_passes_through_lists_and_keys_with_dots() {
        let page = json!({"@odata.nextLink": "n", "a": [{"b.c": {"d": 4}}], "none": null});
        assert_eq!(at(&page, "@odata.nextLink"), Some(&json!("n")));
        assert_eq!([at(&page, "$.a[0].b.c.d"), at(&page, "a.0.b.c.d")], [Some(&json!(4)); 2]);
        assert_eq!([at(&page, ""), at(&page, "$")], [Some(&page); 2]);
        assert_eq!([at(&page, "none"), at(&page, "a.1"), at(&page, "@odata")], [None; 3]);
    }

    #[test]
    fn each_item_of_a_list_keeps_its_own_label() {
        let map = [
            ("a.*.n", "phone"),
            ("a.*.t", "phone label"),
            ("b[*].n", "phone"),
            ("c", "home phone"),
            ("d", "mobile"),
        ];
        let record = json!({
            "a": [{"n": "201"}, {"t": "home"}, {"n": "202", "t": "workFax"}],
            "b": [{"n": "203"}, {"n": 204}], "c": ["205", "206"], "d": false,
        });
        let phones = contact(&map, record).unwrap().unwrap().phones;
        assert_eq!(
            Vec::from_iter(phones.iter().map(|it| format!("{} {}", it.text, it.label))),
            ["201 ", "202 work fax", "203 ", "204 ", "205 home", "206 home"]
        );
    }

    #[test]
    fn a_wrong_map_is_named_and_an_empty_record_is_no_contact() {
        assert!(contact(&[("a", "colour")], json!({})).unwrap_err().contains("colour"));
        assert!(contact(&[("a", "name")], json!({"a": {"b": 1}})).unwrap_err().contains("an object"));
        assert_eq!(contact(&[("a", "name")], json!({"a": null, "b": "Ada"})), Ok(None));
    }
}
