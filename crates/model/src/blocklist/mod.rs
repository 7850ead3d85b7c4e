//! Blocklists: subscriptions to other people's lists of unwanted callers.

mod listings;

use std::time::Duration;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::listings::{Draft, Listing, Listings, Pattern, Repeats};
use crate::record::record;
use crate::{AccountId, Action, Invalid, Origin, Remote, Schedule, SyncOutcome, limits};

record! {
    /// Where a list comes from, and what happens to the callers on it.
    pub struct Blocklist {
        /// Unique among blocklists.
        pub name: String,
        /// A URL or a path.
        pub remote: Remote,
        /// The publisher, if it has ways of its own.
        pub preset: Option<BlocklistPreset>,
        /// The region that its numbers were written in, if that is given.
        pub origin: Origin,
        /// From the end of one run to the next. With zero it runs only on demand.
        pub interval: Duration,
        /// The verdict for its callers. Without one they are only labelled.
        pub action: Option<Action>,
        /// The least score that gets the verdict.
        pub min_score: u32,
        /// The accounts that it is for, if not all.
        pub accounts: Option<Vec<AccountId>>,
    }
}

/// A publisher whose list is more than a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum BlocklistPreset {
    /// The PhoneBlock community's votes.
    Phoneblock,
    /// The complaints to the US Federal Trade Commission.
    Ftc,
    /// The prefixes that sales calls must use in France.
    France,
}

record! {
    /// What is known of the edition of a list that is in force.
    pub struct Imprint {
        /// When it was fetched.
        pub time: Timestamp,
        /// Its numbers and prefixes.
        pub size: u32,
        /// The categories that its listings refer to.
        pub categories: Vec<String>,
        /// A digest of the settings that it was fetched under.
        pub source: u64,
        /// A digest of its content.
        pub content: u64,
        /// The publisher's version, from which changes can be asked for.
        pub version: Option<u64>,
    }
}

record! {
    /// When a publisher that limits requests was last troubled.
    pub struct Pace {
        /// The latest request.
        pub asked: Option<Timestamp>,
        /// The latest download of the whole list.
        pub whole: Option<Timestamp>,
    }
}

record! {
    /// How a run went.
    pub struct BlocklistResult {
        /// In a word.
        pub outcome: SyncOutcome,
        /// Why it failed or was held.
        pub error: String,
        /// When it ended.
        pub ended: Timestamp,
        /// Whether it brought a new edition.
        pub is_changed: bool,
        /// Rows that could not be used.
        pub skipped: u32,
        /// The first few things that someone should look at.
        pub warnings: Vec<String>,
    }
}

impl BlocklistPreset {
    /// Where the publisher is, unless its list is built in.
    pub fn url(self) -> &'static str {
        match self {
            BlocklistPreset::Phoneblock => "https://phoneblock.net/phoneblock/api",
            BlocklistPreset::Ftc => "https://www.ftc.gov/sites/default/files",
            BlocklistPreset::France => "",
        }
    }
}

impl Blocklist {
    /// The interval unless one is set.
    pub const USUAL_INTERVAL: Duration = Duration::from_hours(24);

    /// Refuses a blocklist that cannot be stored.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("blocklist", &self.name)?;
        Schedule(self.interval).validate()?;
        self.origin.validate()?;
        let is_eager = !self.interval.is_zero() && self.interval < Blocklist::USUAL_INTERVAL;
        let (field, problem) = match self.preset {
            _ if self.action == Some(Action::Ring) => {
                ("action", "cannot be ring; without an action, listed callers ring and are labelled")
            }
            _ if self.min_score > u16::MAX.into() => ("min_score", "is over the highest score, 65535"),
            Some(BlocklistPreset::France) if self.remote == Remote::default() => return Ok(()),
            Some(BlocklistPreset::France) => {
                ("remote", "must be empty, since France's prefixes are built in")
            }
            Some(BlocklistPreset::Phoneblock) if self.remote.password.is_empty() => {
                ("password", "is missing; it is the API key from your PhoneBlock settings")
            }
            Some(BlocklistPreset::Phoneblock) if is_eager => {
                ("interval", "must be at least a day, which is as often as PhoneBlock allows")
            }
            Some(_) if !self.remote.scheme().starts_with("http") => {
                ("url", "must begin http:// or https:// for this preset")
            }
            None if self.remote.url.is_empty() => ("url", "is missing; give a URL, a file or a preset"),
            _ => return self.remote.validate(),
        };
        Err(Invalid::new(field, problem))
    }

    /// Whether it applies to an account's calls.
    pub fn is_for(&self, account: AccountId) -> bool {
        self.accounts.as_ref().is_none_or(|accounts| accounts.contains(&account))
    }

    /// Whether the two would be fetched from the same place, in the same way and as often.
    pub fn is_fetched_as(&self, other: &Blocklist) -> bool {
        (&self.remote, self.preset, &self.origin, self.interval)
            == (&other.remote, other.preset, &other.origin, other.interval)
    }
}

impl BlocklistResult {
    /// Counts a row that could not be used, and says why.
    pub fn skip(&mut self, why: impl FnOnce() -> String) {
        self.skipped = self.skipped.saturating_add(1);
        self.warn(why);
    }

    /// Adds a warning, unless there are enough.
    pub fn warn(&mut self, why: impl FnOnce() -> String) {
        self.warnings.extend((self.warnings.len() < limits::BLOCKLIST_WARNINGS).then(why));
    }
}
