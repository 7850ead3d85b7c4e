//! What can be said about how to read a file.

use serde::{Deserialize, Serialize};

use crate::record::record;

record! {
    /// What someone has said about how to read a file. What is unset is worked out.
    pub struct Parsing {
        /// Its format.
        pub format: Option<Format>,
        /// The label of its charset.
        pub encoding: String,
        /// A table's columns, each with the words for what it holds.
        pub map: Vec<(String, String)>,
        /// The only sheet of a workbook to read.
        pub sheet: Option<String>,
        /// What separates a table's cells.
        pub delimiter: Option<char>,
        /// How a date such as `01/02/1985` is meant.
        pub dates: Option<DateOrder>,
        /// Whether a damaged contact is left out, in place of stopping there.
        pub skip_bad: bool,
    }
}

/// A format that can be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Format {
    /// vCard 2.1, 3.0 or 4.0.
    #[default]
    Vcard,
    /// A table as text, with any separator.
    Csv,
    /// An Excel workbook.
    Xlsx,
    /// LDAP's interchange format.
    Ldif,
    /// A FRITZ!Box's or a desk phone's phonebook.
    Xml,
    /// Contacto's YAML.
    Contacto,
    /// One file of a libcontacts folder.
    Libcontacts,
    /// Our own export.
    JsonLines,
}

/// What comes first in a date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    /// The day.
    DayFirst,
    /// The month.
    MonthFirst,
}
