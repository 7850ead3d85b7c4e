//! The smaller parts of a contact.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::record::record;

record! {
    /// One of several texts of a kind, such as e-mail addresses.
    pub struct Detail {
        /// The text as it was written.
        pub value: String,
        /// Such as `work`.
        pub label: String,
        /// Whether this is the one to use first.
        pub primary: bool,
    }
}

record! {
    /// An address on a chat service.
    pub struct Chat {
        /// Such as `xmpp`.
        pub service: String,
        /// The address.
        pub address: String,
        /// Such as `work`.
        pub label: String,
    }
}

record! {
    /// A postal address.
    pub struct PostalAddress {
        /// Such as `home`.
        pub label: String,
        /// Whether this is the one to use first.
        pub primary: bool,
        /// The post-office box.
        pub po_box: String,
        /// The flat, floor or "care of".
        pub extended: String,
        /// The street and number.
        pub street: String,
        /// The town.
        pub city: String,
        /// The state or province.
        pub region: String,
        /// The postcode.
        pub postal_code: String,
        /// The country.
        pub country: String,
    }
}

record! {
    /// A company or other body, and the contact's place in it.
    pub struct Organization {
        /// Its name.
        pub name: String,
        /// The departments, largest first.
        pub units: Vec<String>,
        /// The job title.
        pub job_title: String,
    }
}

record! {
    /// A day to remember. A part that is unknown is 0. It displays as `1985-04-12`, `--04-12`, `1985-04` or `1985`.
    pub struct Date {
        /// Such as `anniversary`.
        pub label: String,
        /// The year.
        pub year: u32,
        /// The month.
        pub month: u32,
        /// The day of the month.
        pub day: u32,
    }
}

record! {
    /// A vCard property, with its value decoded to UTF-8 and escaped as in vCard 3.0.
    pub struct Property {
        /// `item1` in `item1.URL`.
        pub group: String,
        /// In upper case.
        pub name: String,
        /// Names in upper case, with their values.
        pub parameters: Vec<(String, String)>,
        /// The value.
        pub value: String,
    }
}

/// A field of the user's own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CustomField {
    /// Unique in its contact, whatever its letter case.
    pub name: String,
    /// What it holds.
    pub value: CustomValue,
}

/// What a custom field holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum CustomValue {
    /// Text.
    Text(String),
    /// Anything else.
    Binary(#[serde(with = "crate::record::base64")] Vec<u8>),
    /// Another contact, or one of its fields.
    Link(Link),
}

record! {
    /// Points to another contact.
    pub struct Link {
        /// That contact's key.
        pub contact: String,
        /// The field whose value is taken, if not the contact as a whole is meant.
        pub field: Option<String>,
    }
}

impl CustomField {
    /// Whether it goes by this name.
    pub fn is_called(&self, name: &str) -> bool {
        self.name.to_lowercase() == name.to_lowercase()
    }

    /// Where it points, if it is a link.
    pub fn link(&self) -> Option<&Link> {
        if let CustomValue::Link(link) = &self.value { Some(link) } else { None }
    }
}

impl PostalAddress {
    /// The parts in vCard's order.
    pub fn parts(&self) -> [&str; 7] {
        [
            &self.po_box,
            &self.extended,
            &self.street,
            &self.city,
            &self.region,
            &self.postal_code,
            &self.country,
        ]
    }
}

impl fmt::Display for PostalAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.parts().into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", "))
    }
}

impl Date {
    /// Whether a calendar has such a day, month or year.
    pub fn is_real(&self) -> bool {
        let is_shaped = matches!((self.year, self.month, self.day), (_, 1.., 1..) | (1.., _, 0));
        // A leap year stands in for an unknown one.
        let year = i16::try_from(if self.year == 0 { 2000 } else { self.year });
        let (Ok(year), Ok(month), Ok(day)) = (year, self.month.max(1).try_into(), self.day.max(1).try_into())
        else {
            return false;
        };
        is_shaped && jiff::civil::Date::new(year, month, day).is_ok()
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.year == 0 { f.write_str("-") } else { write!(f, "{:04}", self.year) }?;
        [self.month, self.day]
            .into_iter()
            .filter(|part| *part > 0)
            .try_for_each(|part| write!(f, "-{part:02}"))
    }
}

impl FromStr for Date {
    type Err = &'static str;

    /// Reads what it displays, and the same without hyphens between the parts.
    fn from_str(text: &str) -> Result<Date, Self::Err> {
        let text = text.strip_prefix("--").map_or(text.into(), |rest| format!("0000-{rest}"));
        let shape: String = text.chars().map(|c| if c.is_ascii_digit() { '9' } else { c }).collect();
        let digits = text.replace('-', "");
        let part = |range| digits.get(range).and_then(|part: &str| part.parse().ok()).unwrap_or(0);
        let date = Date { label: String::new(), year: part(0..4), month: part(4..6), day: part(6..8) };
        let is_known = ["9999-99-99", "99999999", "9999-9999", "9999-99", "9999"].contains(&shape.as_str());
        (is_known && date.is_real())
            .then_some(date)
            .ok_or("expected a date such as 1985-04-12, or --04-12 without a year")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_may_lack_a_year_or_a_day() {
        for (text, shown) in
            [("19850412", "1985-04-12"), ("--0229", "--02-29"), ("1985-04", "1985-04"), ("1985", "1985")]
        {
            assert_eq!(text.parse::<Date>().unwrap().to_string(), shown);
        }
        for text in ["", "0000", "1985-02-29", "1985-00-12", "12/04/1985", "--04", "1985-4-1"] {
            assert!(text.parse::<Date>().is_err(), "{text}");
        }
    }
}
