//! Names for calls that sort by time.

use std::fmt;
use std::str::FromStr;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::Invalid;
use crate::text::excerpt;

/// Identifies a call among all processes' calls. Ids sort by when their calls began, as text too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct EntryId {
    nanosecond: u64,
    random: u32,
}

impl EntryId {
    /// The lowest id of a call that begins at this time.
    pub fn first_at(time: Timestamp) -> EntryId {
        let nanosecond = time.as_nanosecond().clamp(0, u64::MAX.into()) as u64;
        EntryId { nanosecond, random: 0 }
    }

    /// The id of a call whose report says when it began. With a `seed` from the report, every process makes the same one.
    pub fn dated(time: Timestamp, seed: u32) -> EntryId {
        EntryId { random: seed, ..EntryId::first_at(time) }
    }

    /// An id for a call that begins `now`. It is higher than this one, even if the clock has not moved.
    pub fn next(self, now: Timestamp, random: u32) -> EntryId {
        let now = EntryId::first_at(now).nanosecond;
        // A clock that was set back is believed, or calls would carry its old time until it caught up.
        let is_stalled = (now..now.saturating_add(1_000_000)).contains(&self.nanosecond);
        EntryId { nanosecond: if is_stalled { self.nanosecond + 1 } else { now }, random }
    }

    /// When its call began.
    pub fn time(self) -> Timestamp {
        Timestamp::from_nanosecond(self.nanosecond.into()).unwrap_or(Timestamp::MAX)
    }
}

impl fmt::Display for EntryId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}{:08x}", self.nanosecond, self.random)
    }
}

impl FromStr for EntryId {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<EntryId, Invalid> {
        let bits = u128::from_str_radix(text, 16).ok().filter(|_| text.len() == 24);
        bits.map(|bits| EntryId { nanosecond: (bits >> 32) as u64, random: bits as u32 }).ok_or_else(|| {
            Invalid::new("id", format!("{} is not the id of an entry in the call log", excerpt(text)))
        })
    }
}

impl From<EntryId> for String {
    fn from(id: EntryId) -> String {
        id.to_string()
    }
}

impl TryFrom<String> for EntryId {
    type Error = Invalid;

    fn try_from(text: String) -> Result<EntryId, Invalid> {
        text.parse()
    }
}
