//! The card that a phone shows for a call.

use std::fmt;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{Activity, Verification};

/// The card that a phone shows. Texts that do not apply are empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Caller {
    /// The one line to show. It is never empty.
    pub title: String,
    /// The name, if the source is one that has names.
    pub name: String,
    /// Where the title comes from.
    pub source: Source,
    /// How a contact's number fits.
    pub fit: Option<Fit>,
    /// The number, national at home and international from abroad.
    pub number: String,
    /// The number in E.164 form, if it is a whole public one.
    pub e164: String,
    /// The label of the contact's number.
    pub label: String,
    /// The contact's organisation.
    pub organization: String,
    /// Where a stranger is calling from.
    pub location: String,
    /// What STIR/SHAKEN says of the number.
    #[serde(skip_serializing_if = "Verification::is_unknown")]
    pub verification: Verification,
    /// The line that forwarded the call.
    pub forwarded_from: String,
    /// Finds the person again.
    pub lookup_key: String,
    /// The other people who have this number, best first.
    pub others: Vec<OtherCaller>,
    /// The id of the person's photo.
    pub photo: String,
    /// What the phone should play.
    pub ringtone: String,
    /// Whether the person is a favourite.
    pub starred: bool,
    /// The person's groups.
    pub groups: Vec<String>,
    /// The latest note on the person.
    pub activity: Option<Activity>,
    /// The account's earlier calls with the caller.
    pub earlier: Tally,
    /// What a blocklist says of a stranger.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spam: Option<Box<Spam>>,
    /// The directory that gave the name.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub directory: String,
    /// Where another system has the caller.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub link: String,
}

/// What a blocklist says of a caller.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Spam {
    /// The list's name.
    pub list: String,
    /// On the list's own scale, such as votes or complaints.
    pub score: u32,
    /// In the list's own words, if it has any.
    pub category: String,
}

/// Someone else who has the caller's number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OtherCaller {
    /// The name.
    pub name: String,
    /// The organisation.
    pub organization: String,
    /// The label of the number.
    pub label: String,
    /// Finds the person again.
    pub lookup_key: String,
    /// How the number fits.
    pub fit: Fit,
}

/// Some calls in the log, summed up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    /// How many there are.
    pub calls: u32,
    /// When the latest began.
    pub last: Option<Timestamp>,
}

impl Tally {
    /// It counts no further.
    pub const LIMIT: u32 = 9_999;
}

/// Where a title comes from, in order of precedence. It displays as a phrase for `explain`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Source {
    /// A conference.
    Conference,
    /// The number is absent or may not be shown.
    Hidden,
    /// An emergency number.
    Emergency,
    /// The account's voicemail.
    Voicemail,
    /// A book.
    Contact,
    /// An outside directory.
    Directory,
    /// The name that the network sent.
    Cnap,
    /// Only the number is known.
    #[default]
    Number,
}

/// How a saved number fits a caller's, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fit {
    /// The same number with the same extension.
    SameExtension,
    /// The same number, saved without an extension.
    Exact,
    /// The same number, saved with an extension that the caller does not have.
    OtherExtension,
    /// A range that holds the number.
    Range {
        /// How many of the caller's digits lie beyond the prefix.
        open_digits: usize,
    },
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Source::Conference | Source::Hidden | Source::Emergency | Source::Voicemail => "a fixed title",
            Source::Contact => "the best match in the books",
            Source::Directory => "the name from a directory",
            Source::Cnap => "the name that the network sent",
            Source::Number => "the number, since no name is known",
        })
    }
}
