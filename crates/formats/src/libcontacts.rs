//! A file of a libcontacts folder: one contact, as tagged lines and indented blocks of them.

use callerid_model::limits::TEXT_BYTES;
use callerid_model::{Action, Block, Invalid};
use jiff::Timestamp;

use crate::fields::{self, Column, Field, Part};
use crate::{Cause, Error, Output, Text, limits};

/// Each tag, after its block if it stands in one, with the header that means the same.
const TAGS: [(&str, &str); 30] = [
    ("NAME", "Display Name"),
    ("FNAME", "First Name"),
    ("LNAME", "Last Name"),
    ("FLNAME", "Name"),
    ("NICK", "Nickname"),
    ("GROUP", "Group #"),
    ("NOTES", "Notes"),
    ("ICE", "In Case of Emergency"),
    ("NPERSON", "Is Company"),
    ("PHONE:NUMBER", "Phone # - Value"),
    ("ORG:ORG", "Organization # - Name"),
    ("ORG:TITLE", "Organization # - Title"),
    ("EMAIL:ADDR", "E-mail # - Value"),
    ("EMAIL:CTX", "E-mail # - Label"),
    ("SITE:ADDR", "Website # - Value"),
    ("SITE:CTX", "Website # - Label"),
    ("KEY:ID", "Key # - Value"),
    ("KEY:CTX", "Key # - Label"),
    ("CHAT:ADDR", "IM # - Value"),
    ("CHAT:SRV", "IM # - Service"),
    ("CHAT:CTX", "IM # - Label"),
    ("ADDR:CTX", "Address # - Label"),
    ("ADDR:C/O", "Address # - Extended Address"),
    ("ADDR:ADDR", "Address # - Street"),
    ("ADDR:CODE", "Address # - Postal Code"),
    ("ADDR:CITY", "Address # - City"),
    ("ADDR:COUNTRY", "Address # - Country"),
    ("BIRTH:YEAR", "Birth Year"),
    ("BIRTH:MONTH", "Birth Month"),
    ("BIRTH:DAY", "Birthday"),
];

fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// The user's own card, and the holder of groups that have no contacts.
pub(crate) fn is_special(path: &str) -> bool {
    matches!(file_name(path), ".me" | ".nobody")
}

/// A table's header may begin with `NAME ` too, but its rows do not begin with tags.
pub(crate) fn is_one(lines: &[&str]) -> bool {
    let tags = || {
        TAGS.iter().map(|(tag, _)| tag.split_inclusive(':').next().unwrap_or(tag)).chain(["BLOCK:", "PHOTO"])
    };
    let is_tagged = |line: &&&str| tags().any(|tag| line.split(' ').next() == Some(tag));
    let outer: Vec<_> = lines.iter().filter(|line| !line.starts_with([' ', '\t'])).collect();
    let has_number = lines.iter().any(|line| line.trim_end() == "PHONE:")
        && lines.iter().any(|it| it.trim_start().starts_with("NUMBER"));
    has_number
        || (lines.iter().filter(is_tagged).count() * 2 > outer.len()
            && !lines[0].contains([';', '\t'])
            && !lines[0].contains(" ,"))
}

/// A line that stands alone, or a block with its lines. A flag's value is `yes`.
struct Item {
    block: String,
    lines: Vec<(String, String)>,
}

pub(crate) fn read(mut text: Text, path: &str, output: &mut Output) -> Result<(), Error> {
    let items = items(&mut text)?;
    if file_name(path) == ".nobody" {
        let mut names = items.iter().filter_map(|item| item.get("GROUP"));
        return names.try_for_each(|name| output.group(name)).map_err(|cause| cause.at(1));
    }
    let is_about_calls =
        |item: &Item| item.block == "BLOCK:" && matches!(item.get("SRV"), None | Some(".call" | ".global"));
    let cells = (1..)
        .zip(&items)
        .filter(|(_, item)| !is_about_calls(item))
        .flat_map(|(index, item)| item.cells(index));
    let entry = fields::entry_of(1, &cells.collect::<Vec<_>>(), output.options).map(|mut entry| {
        let blocks = items.iter().filter(|item| is_about_calls(item));
        entry.contact.flags.block =
            blocks.min_by_key(|item| item.get("SRV") != Some(".call")).map(Item::block);
        (entry.extras.has_blocks, entry.extras.is_own_card) = (true, file_name(path) == ".me");
        entry
    });
    output.take_unless_blank(entry)
}

fn items(text: &mut Text) -> Result<Vec<Item>, Error> {
    let (mut items, mut bytes) = (Vec::<Item>::new(), 0);
    for (count, line) in text.lines()?.enumerate() {
        let (number, line) = line?;
        bytes += line.len();
        if count > limits::CARD_PROPERTIES || bytes > limits::CARD_BYTES {
            return Err(if bytes > limits::CARD_BYTES {
                Cause::CardTooLarge
            } else {
                Cause::TooManyProperties
            }
            .at(1));
        }
        let (tag, value) = line
            .trim_start()
            .split_once([' ', '\t'])
            .filter(|(_, it)| !it.trim().is_empty())
            .unwrap_or((line.trim(), "yes"));
        Invalid::if_longer("tag", tag, TEXT_BYTES).map_err(|invalid| Cause::from(invalid).at(number))?;
        let tagged = (tag.to_owned(), value.trim().to_owned());
        match items.last_mut().filter(|item| !item.block.is_empty() && line.starts_with([' ', '\t'])) {
            _ if tag.is_empty() => {}
            Some(block) => block.lines.push(tagged),
            None if tag.ends_with(':') => items.push(Item { block: tagged.0, lines: Vec::new() }),
            // A tag that has lost its value is no flag.
            None if line.trim() == tag
                && ["NAME", "FNAME", "LNAME", "FLNAME", "NICK", "GROUP", "NOTES"].contains(&tag) => {}
            None => items.push(Item { block: String::new(), lines: vec![tagged] }),
        }
    }
    Ok(items)
}

impl Item {
    fn get(&self, wanted: &str) -> Option<&str> {
        self.lines.iter().find(|(tag, _)| tag == wanted).map(|(_, value)| value.as_str())
    }

    /// What has no field here, such as a photo's path or a block of another service, becomes a custom field.
    fn cells(&self, index: u32) -> Vec<(Column, String)> {
        let mut cells = Vec::new();
        let is_phone = self.block == "PHONE:";
        if is_phone {
            let kinds =
                ["MOBILE", "FAX"].into_iter().filter(|flag| self.get(flag).is_some()).map(str::to_lowercase);
            let label =
                self.get("CTX").map(String::from).into_iter().chain(kinds).collect::<Vec<_>>().join(" ");
            cells
                .push((Column { field: Field::Phone, part: Part::Label, index, ..Column::default() }, label));
        }
        for (tag, value) in self
            .lines
            .iter()
            .filter(|(tag, _)| !(is_phone && ["CTX", "MOBILE", "FAX"].contains(&tag.as_str())))
        {
            let tag = [self.block.as_str(), tag].concat();
            let header = TAGS.iter().find(|(own, _)| *own == tag);
            let column = header.map(|(_, header)| Column::named(&header.replace('#', &index.to_string())));
            cells.push((column.unwrap_or(Column { header: tag, ..Column::default() }), value.clone()));
        }
        cells
    }

    fn block(&self) -> Block {
        let actions = [
            ("EXPLICIT", Action::Decline),
            ("OFF", Action::Unreachable),
            ("BUSY", Action::Busy),
            ("IGNORE", Action::Ignore),
        ];
        let time =
            |tag| Timestamp::from_second(self.get(tag)?.parse().ok().filter(|seconds| *seconds > 0)?).ok();
        let action = actions
            .into_iter()
            .find(|(flag, _)| self.get(flag).is_some())
            .map_or(Action::Silence, |(_, action)| action);
        Block { action, expires: time("REMOVE"), review: time("ASK") }
    }
}
