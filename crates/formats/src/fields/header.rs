//! What a header means, by the words in `data/headers.txt`.

use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

use callerid_model::text::{excerpt, folded, is_east_asian, word};
use serde::de::IntoDeserializer;
use serde::{Deserialize, Serialize};

/// A longer header is nobody's.
const HEADER_CHARS: usize = 80;

/// What a column can hold. Where a header has words for several, the first here wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[rustfmt::skip]
pub(crate) enum Field {
    Ignore, SourceId, CountryCode, AreaCode,
    /// A number that is no telephone's, or is someone else's.
    Id,
    Custom, Event, BirthYear, BirthMonth, Birthday, Anniversary,
    PhoneticGiven, PhoneticMiddle, PhoneticFamily,
    Sip, Email, Website, Chat, Key, Fax, Pager, Mobile, Phone, Extension,
    PoBox, Extended, Postcode, City, Country, Region, Formatted, Street, JobTitle, Department, Address,
    Groups, Notes, Organization, Nickname, Prefix, Suffix, Middle, Family, Given, Display,
    /// `Dr` or `Director`.
    Title,
    Starred, Ringtone, Voicemail, Ice, Company,
    /// A whole name, or the part that has no column of its own.
    Name,
    /// Perhaps a telephone's.
    Number,
    /// A telephone number where a value looks like one, and else a custom field.
    Either,
    #[default]
    Unknown,
}

/// What a column says of its field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    #[default]
    Value,
    Label,
    Service,
    Extension,
    Area,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Column {
    /// As it was written. It names the custom field, if the column becomes one.
    pub(crate) header: String,
    pub(crate) field: Field,
    pub(crate) part: Part,
    /// Such as `work` or `home fax`.
    pub(crate) label: String,
    /// The 2 of `Phone 2`, which ties it to `Phone 2 - Type`.
    pub(crate) index: u32,
}

#[derive(Clone, Copy)]
enum Word {
    Field(Field),
    Place(&'static str),
    Part(Part),
    /// Another person, such as a next of kin.
    Relative,
    /// How a name is read, and not how it is written.
    Phonetic,
    Filler,
}

/// By their letters. One that counts only as a whole header has `=` in front.
static WORDS: LazyLock<HashMap<String, Word>> = LazyLock::new(|| {
    let lines = include_str!("../../data/headers.txt").lines().filter(|line| !line.starts_with('#'));
    let mut words = HashMap::new();
    for (meaning, list) in lines.filter_map(|line| line.split_once(": ")) {
        let field =
            || Field::deserialize(IntoDeserializer::<serde::de::value::Error>::into_deserializer(meaning));
        let word = match meaning {
            "-" => Word::Filler,
            "relative" => Word::Relative,
            "phonetic" => Word::Phonetic,
            "+label" => Word::Part(Part::Label),
            "+service" => Word::Part(Part::Service),
            _ if let Some(place) = meaning.strip_prefix('@') => Word::Place(place),
            _ => Word::Field(field().expect("a test reads this table")),
        };
        words.extend(
            list.split(", ")
                .map(|it| ([if it.starts_with('=') { "=" } else { "" }, &letters(it)].concat(), word)),
        );
    }
    words
});

fn letters(text: &str) -> String {
    folded(text).replace(|c: char| c == ' ' || c.is_ascii_digit(), "")
}

/// The fewest words that make up the letters.
fn words(letters: &str) -> Option<Vec<Word>> {
    let cuts: Vec<usize> = letters.char_indices().map(|(at, _)| at).chain([letters.len()]).collect();
    let mut best: Vec<Option<Vec<Word>>> = vec![Some(Vec::new())];
    for end in &cuts[1..] {
        let extended = best.iter().zip(&cuts).filter_map(|(before, start)| {
            let word = *WORDS.get(&letters[*start..*end])?;
            Some([before.as_ref()?.as_slice(), &[word]].concat())
        });
        best.push(extended.min_by_key(Vec::len));
    }
    best.pop()?
}

impl Column {
    /// What someone means who says that a column holds this.
    pub(crate) fn meant(words: &str) -> Result<Column, String> {
        let named = Column::named(words);
        let field = match named.field {
            Field::Unknown => match Column::named(&format!("{words} name")).field {
                field @ (Field::Given | Field::Middle | Field::Family | Field::Display) => field,
                _ => {
                    return Err(format!(
                        "{} is not a field such as name, given, family, phone, mobile, email, custom or ignore",
                        excerpt(words)
                    ));
                }
            },
            Field::Either | Field::Number => Field::Phone,
            field => field,
        };
        Ok(Column { field, ..named })
    }

    pub(crate) fn named(header: &str) -> Column {
        let digits = header.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty());
        let mut column = Column {
            header: header.into(),
            index: digits.and_then(|it| it.parse().ok()).unwrap_or(0),
            ..Column::default()
        };
        let letters =
            Some(letters(header)).filter(|it| it.chars().count() <= HEADER_CHARS).unwrap_or_default();
        let (mut fields, mut is_phonetic) = (Vec::new(), false);
        if let Some(Word::Field(field)) = WORDS.get(&format!("={letters}")) {
            column.field = *field;
            // The words after a short name, which could not stand in the table by itself.
            column.part = match words(letters.trim_start_matches("im").trim_start_matches("key")).as_deref() {
                Some([Word::Part(part)]) if matches!(field, Field::Chat | Field::Key) => *part,
                _ => Part::Value,
            };
            return column;
        }
        for word in words(&letters).unwrap_or_else(|| partly(header)) {
            match word {
                Word::Field(field) => fields.push(field),
                Word::Place(place) => column.label = place.into(),
                Word::Part(part) => column.part = part,
                Word::Relative => fields.push(Field::Id),
                Word::Phonetic => is_phonetic = true,
                Word::Filler => {}
            }
        }
        column.settle(&fields);
        column.field = match column.field {
            field if !is_phonetic => field,
            Field::Given => Field::PhoneticGiven,
            Field::Middle => Field::PhoneticMiddle,
            Field::Family | Field::Name | Field::Display | Field::Unknown => Field::PhoneticFamily,
            _ => Field::Unknown,
        };
        column
    }

    fn settle(&mut self, fields: &[Field]) {
        let has = |field| fields.contains(&field);
        let first = fields.iter().copied().min();
        self.field = match first.unwrap_or_default() {
            Field::Unknown if !self.label.is_empty() => Field::Either,
            Field::Number if !self.label.is_empty() || self.part == Part::Label => Field::Phone,
            kind @ (Field::Fax | Field::Pager | Field::Mobile) => {
                self.label = [self.label.as_str(), &word(kind)].join(" ").trim().into();
                Field::Phone
            }
            // A customer number, or a street number.
            field if has(Field::Number) && field > Field::Extension && field != Field::Number => Field::Id,
            // The assistant's name is not the contact's.
            field if field >= Field::Groups && field != Field::Organization && !self.label.is_empty() => {
                Field::Unknown
            }
            field => field,
        };
        if self.field == Field::Phone && has(Field::Extension) {
            self.part = Part::Extension;
        }
        if self.part != Part::Value && self.family().is_none() {
            (self.field, self.part) = (Field::Unknown, Part::Value);
        }
    }

    /// Whether it holds someone other than the contact, and not a number of theirs.
    pub(crate) fn is_another_person(&self) -> bool {
        let words = words_within(&self.header);
        words.iter().any(|word| matches!(word, Word::Relative))
            && !words
                .iter()
                .any(|word| matches!(word, Word::Field(Field::Phone | Field::Mobile | Field::Number)))
    }

    /// The column as one of the contact's phones, with what label its header gives. It is none if the header says that
    /// its numbers are another person's, or are ids and nothing of a telephone. Where the header gives no hint
    /// either way, the field is [`Field::Number`].
    pub(crate) fn as_phone(&self) -> Option<Column> {
        let mut column = Column { header: self.header.clone(), index: self.index, ..Column::default() };
        let (mut lines, mut is_other) = (Vec::new(), false);
        for word in words_within(&self.header) {
            match word {
                Word::Relative => return None,
                Word::Field(field @ (Field::Phone | Field::Mobile | Field::Fax | Field::Pager)) => {
                    lines.push(field)
                }
                Word::Field(field) => is_other |= is_no_phone(field),
                Word::Place(place) => column.label = place.into(),
                Word::Part(_) | Word::Phonetic | Word::Filler => {}
            }
        }
        // `Employee phone` is one, and `Phone ID` and `Customer number` are not.
        let ends_in_id = || folded(&self.header).rsplit(' ').next() == Some("id");
        if (lines.is_empty() && (is_other || self.field == Field::Id)) || (is_other && ends_in_id()) {
            return None;
        }
        lines.push(if lines.is_empty() && column.label.is_empty() { Field::Number } else { Field::Phone });
        column.settle(&lines);
        Some(column)
    }

    /// The kind of field that its label and index are about, if it can have those.
    pub(crate) fn family(&self) -> Option<Field> {
        use Field::*;
        match self.field {
            PoBox | Extended | Postcode | City | Country | Region | Formatted | Street | Address => {
                Some(Address)
            }
            Phone | Sip | Email | Website | Chat | Key | Event | Custom => Some(self.field),
            _ => None,
        }
    }
}

fn is_no_phone(field: Field) -> bool {
    matches!(field, Field::Id | Field::Postcode | Field::Birthday)
}

/// The known words in a header that may have others, or be damaged. A short one counts only if it stands apart.
fn words_within(header: &str) -> Vec<Word> {
    let header = folded(&String::from_iter(header.chars().take(HEADER_CHARS)));
    let letters = letters(&header);
    let is_within = |known: &str| {
        let is_long = known.chars().count() >= if known.chars().all(is_east_asian) { 2 } else { 4 };
        (is_long && letters.contains(known)) || header.split(' ').any(|word| word == known)
    };
    words(&letters).unwrap_or_else(|| {
        let mut found = Vec::from_iter(WORDS.iter().filter(|(known, _)| is_within(known)));
        found.sort_unstable_by_key(|(known, _)| (known.len(), *known));
        found.into_iter().map(|(_, word)| *word).collect()
    })
}

/// Of a header with unknown words, such as `Badge ID`, only a hint that it holds no telephone numbers counts.
fn partly(header: &str) -> Vec<Word> {
    let is_other = |word: &str| match WORDS.get(word) {
        Some(Word::Field(field)) => is_no_phone(*field),
        word => matches!(word, Some(Word::Relative)),
    };
    Vec::from_iter(folded(header).split(' ').any(is_other).then_some(Word::Field(Field::Id)))
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let field = match self.field {
            Field::Ignore => "left out".into(),
            Field::Id | Field::Custom | Field::Unknown | Field::Number if self.part == Part::Value => {
                return f.write_str("custom field");
            }
            Field::Id | Field::Custom | Field::Unknown | Field::Number => "custom field".into(),
            Field::Either => "phone, where it holds a whole number".into(),
            Field::Given | Field::Middle | Field::Family | Field::Display => word(self.field) + " name",
            field => word(field).replace('_', " "),
        };
        match (self.part, self.label.as_str()) {
            (Part::Value, "") => f.write_str(&field),
            (Part::Value, label) => write!(f, "{field} ({label})"),
            (part, _) => write!(f, "{} of the {field}", format!("{part:?}").to_lowercase()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn headers_are_put_together_from_words() {
        for (meaning, headers) in [
            (
                "phone",
                "Phone 1 - Value|phone_2_number| TÉLÉPHONE |Tel. No.|電話番号|Contact number|Company Phone",
            ),
            ("phone (mobile)", "Mobil-Tel.-Nr.|Tél. mobile|cellPhone|Handynummer|携帯電話"),
            ("phone (work fax)", "Fax geschäftlich|BusinessFax|Télécopie (bureau)"),
            ("label of the phone", "Phone 1 - Type|number_type"),
            ("extension of the phone", "phone_1_extension"),
            ("service of the chat", "IM 1 - Service"),
            ("email", "E-mail 2 Address|Primäre E-Mail-Adresse|Adresse de messagerie 2|mozillaSecondEmail"),
            ("postcode (work)", "Postleitzahl geschäftlich|Work ZipCode|Code postal (bureau)"),
            ("country (other)", "Weiteres/e Land/Region|Other Country/Region"),
            ("organization", "Organization 1 - Name|Société |Firmenname"),
            ("family name", "名前(姓)|氏名（氏）|苗字|성"),
            ("given name", "名前(名)|名"),
            ("phonetic family", "ふりがな(姓)|フリガナ|セイ|氏名カナ"),
            ("phonetic given", "名フリガナ|メイ"),
            ("job title", "Organization 1 - Title|Job Title"),
            (
                "custom field",
                "Customer number|Kundennummer|Phone ID|Emergency phone|Assistant's Name|Hotel|Maiden Name",
            ),
        ] {
            for header in headers.split('|') {
                assert_eq!(Column::named(header).to_string(), meaning, "{header}");
            }
        }
    }
}
