//! Writes CSV in which no text can act as a formula, or on a terminal.

use std::collections::{BTreeMap, HashMap};

use callerid_model::text::printable;
use callerid_model::{Contact, CustomValue, Invalid};

use crate::fields::value::FORMULA;
use crate::limits;

/// One row with its line end. A cell that a spreadsheet would compute gets an apostrophe, which our reader takes off.
pub fn row(cells: impl IntoIterator<Item: AsRef<str>>) -> String {
    let quoted = |cell: &str| {
        let cell = printable(cell);
        let text = cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
        let guard = if text.starts_with(FORMULA) || text.starts_with('\'') { "'" } else { "" };
        if text.is_empty() { String::new() } else { format!("\"{guard}{}\"", text.replace('"', "\"\"")) }
    };
    cells.into_iter().map(|cell| quoted(cell.as_ref())).collect::<Vec<_>>().join(",") + "\r\n"
}

/// The columns that some contacts need. Each contact is shown to it before the first row is written.
#[derive(Default)]
pub struct Shape {
    columns: BTreeMap<Place, String>,
}

/// A section, the number of an item in it, and a part of that.
type Place = (usize, usize, usize);

impl Shape {
    /// Makes room for a contact.
    pub fn fit(&mut self, contact: &Contact) -> Result<(), Invalid> {
        for (place, header, _) in cells(contact) {
            self.columns.entry(place).or_insert_with(|| numbered(header, place));
        }
        Invalid::if_over("format", self.columns.len(), limits::COLUMNS, "columns as CSV")
    }

    /// The byte-order mark, without which Excel misreads the rest, and the header's row.
    pub fn header(&mut self) -> String {
        // So that even a table without numbers reads as an address book.
        self.columns.insert((0, 0, 0), "Display Name".into());
        self.columns.insert((PHONES, 0, 1), "Phone 1 - Value".into());
        format!("\u{FEFF}{}", row(self.columns.values()))
    }

    /// The row of a contact that has been fitted.
    pub fn row(&self, contact: &Contact) -> String {
        let texts: HashMap<Place, String> =
            cells(contact).into_iter().map(|(place, _, text)| (place, text)).collect();
        row(self.columns.keys().map(|place| texts.get(place).map_or("", String::as_str)))
    }
}

/// Each text of a contact that is not empty, under its header.
pub(crate) fn named_cells(contact: &Contact) -> Vec<(String, String)> {
    cells(contact).into_iter().map(|(place, header, text)| (numbered(header, place), text)).collect()
}

fn numbered(header: &str, (_, item, _): Place) -> String {
    header.replace('#', &(item + 1).to_string())
}

/// The section of the numbers.
const PHONES: usize = 2;

/// Each text that is not empty, under a header in which `#` stands for its item's number.
fn cells(contact: &Contact) -> Vec<(Place, &'static str, String)> {
    type Items = Vec<Vec<String>>;
    fn each<T, const N: usize>(items: &[T], parts: impl Fn(&T) -> [&str; N]) -> Items {
        items.iter().map(|item| parts(item).map(String::from).into()).collect()
    }
    let label = |label: &str, is_primary| [if is_primary { "* " } else { "" }, label].concat();
    let lines = |lines: &[callerid_model::Phone]| {
        lines.iter().map(|it| vec![label(&it.label, it.primary), it.text.clone()]).collect()
    };
    let details = |all: &[callerid_model::Detail]| {
        all.iter().map(|it| vec![label(&it.label, it.primary), it.value.clone()]).collect()
    };
    let addresses = contact
        .addresses
        .iter()
        .map(|it| [label(&it.label, it.primary)].into_iter().chain(it.parts().map(String::from)).collect());
    let texts = contact.custom_fields.iter().filter_map(|it| match &it.value {
        CustomValue::Text(text) => Some(vec![it.name.clone(), text.clone()]),
        CustomValue::Binary(_) | CustomValue::Link(_) => None,
    });
    let (flags, birthday) =
        (&contact.flags, contact.birthday.as_ref().map(ToString::to_string).unwrap_or_default());
    let [company, starred, voicemail, ice] =
        [contact.company, flags.starred, flags.send_to_voicemail, flags.in_case_of_emergency]
            .map(|it| if it { "yes" } else { "" });
    let rest = [
        &*birthday,
        &contact.notes,
        company,
        starred,
        voicemail,
        ice,
        &flags.ringtone,
        contact.source_id.as_deref().unwrap_or_default(),
    ];

    let sections: [(&str, Items); 13] = [
        (
            "Display Name|Name Prefix|First Name|Middle Name|Last Name|Name Suffix|Nickname|\
             Phonetic First Name|Phonetic Middle Name|Phonetic Last Name",
            vec![contact.name.parts().map(String::from).into()],
        ),
        (
            "Organization # - Name|Organization # - Department|Organization # - Title",
            contact
                .organizations
                .iter()
                .map(|it| vec![it.name.clone(), it.units.join(" ::: "), it.job_title.clone()])
                .collect(),
        ),
        ("Phone # - Label|Phone # - Value", lines(&contact.phones)),
        ("SIP # - Label|SIP # - Value", lines(&contact.sip_addresses)),
        ("E-mail # - Label|E-mail # - Value", details(&contact.emails)),
        (
            "Address # - Label|Address # - PO Box|Address # - Extended Address|Address # - Street|Address # - City|\
             Address # - Region|Address # - Postal Code|Address # - Country",
            addresses.collect(),
        ),
        ("Website # - Label|Website # - Value", details(&contact.websites)),
        (
            "IM # - Label|IM # - Service|IM # - Value",
            each(&contact.chats, |it| [&it.label, &it.service, &it.address]),
        ),
        ("Key # - Label|Key # - Value", details(&contact.keys)),
        (
            "Event # - Label|Event # - Value",
            contact.dates.iter().map(|it| vec![it.label.clone(), it.to_string()]).collect(),
        ),
        ("Group #", each(&contact.groups, |name| [name])),
        ("Custom Field # - Label|Custom Field # - Value", texts.collect()),
        (
            "Birthday|Notes|Is Company|Starred|Send to Voicemail|In Case of Emergency|Ringtone|Source ID",
            vec![rest.map(String::from).into()],
        ),
    ];
    let mut cells = Vec::new();
    for (section, (headers, items)) in sections.into_iter().enumerate() {
        for (item, texts) in items.into_iter().enumerate() {
            let parts = headers.split('|').zip(texts).enumerate().filter(|(_, (_, text))| !text.is_empty());
            cells.extend(parts.map(|(part, (header, text))| ((section, item, part), header, text)));
        }
    }
    cells
}
