//! Outside directories, which are asked on ring when no book knows the caller.

mod health;

use std::time::Duration;

use callerid_number::Region;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::health::Health;
use crate::record::record;
use crate::{AccountId, Invalid, Remote, limits};

const HOUR: Duration = Duration::from_hours(1);
const DAY: Duration = Duration::from_hours(24);

record! {
    /// An outside source of names.
    pub struct Directory {
        /// Unique among directories.
        pub name: String,
        /// Random. What was remembered under another counts for nothing.
        pub generation: u64,
        /// Where it is.
        pub remote: Remote,
        /// The provider whose error codes it uses.
        pub preset: Option<Preset>,
        /// Where a reply has what.
        pub paths: Paths,
        /// An LDAP filter's template.
        pub filter: String,
        /// Where its national numbers are written, if not as the `default` account's are.
        pub region: Option<Region>,
        /// The accounts that it is limited to, if it is. One that has been removed stays here.
        pub accounts: Option<Vec<AccountId>>,
        /// What the numbers that it gets must begin with, if anything.
        pub prefixes: Vec<String>,
        /// Whether it gets internal extensions.
        pub extensions: bool,
        /// The highest that knows a caller names it.
        pub priority: i32,
        /// Whether it is a last resort.
        pub paid: bool,
        /// The most requests in a day, if that is set.
        pub daily_cap: Option<u32>,
        /// Whether callers that it knows are no strangers.
        pub trusted: bool,
        /// Whether it is left out.
        pub disabled: bool,
        /// How long things may take and last.
        pub times: Times,
    }
}

record! {
    /// Paths into JSON, or LDAP attributes. Several in one text are joined.
    pub struct Paths {
        /// The name.
        pub name: String,
        /// The organisation.
        pub organization: String,
        /// The number's label.
        pub label: String,
        /// The photo.
        pub photo: String,
    }
}

/// How long a directory's requests may take and its answers last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Times {
    /// How long a request may run.
    pub timeout: Duration,
    /// How long a name is remembered.
    pub hit_lifetime: Duration,
    /// How long a miss is.
    pub miss_lifetime: Duration,
    /// How long after that a name is still shown while it is refreshed.
    pub grace: Duration,
}

/// A provider of names whose API is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "they are names")]
pub enum Preset {
    Opencnam,
    Twilio,
    Telnyx,
}

record! {
    /// What a directory says of a number. Without a name it is a miss.
    pub struct Finding {
        /// The name.
        pub name: String,
        /// The organisation.
        pub organization: String,
        /// The number's label.
        pub label: String,
        /// The town that came in place of a name.
        pub location: String,
        /// The id of its photo.
        pub photo: String,
    }
}

/// A finding, and when it was made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remembered {
    /// What the directory said.
    pub finding: Finding,
    /// When.
    pub time: Timestamp,
}

impl Finding {
    /// Whether it names the caller.
    pub fn is_hit(&self) -> bool {
        !self.name.is_empty()
    }
}

impl Default for Times {
    fn default() -> Times {
        Times { timeout: Duration::from_secs(5), hit_lifetime: DAY, miss_lifetime: HOUR, grace: DAY }
    }
}

impl Times {
    /// How long a hit or a miss is true.
    pub fn lifetime(&self, is_hit: bool) -> Duration {
        if is_hit { self.hit_lifetime } else { self.miss_lifetime }
    }

    /// How long it is of any use.
    pub fn kept(&self, is_hit: bool) -> Duration {
        let lifetime = self.lifetime(is_hit);
        if is_hit && !lifetime.is_zero() { lifetime.saturating_add(self.grace) } else { lifetime }
    }

    fn validate(&self) -> Result<(), Invalid> {
        if self.timeout.is_zero() || self.timeout > Duration::from_secs(30) {
            return Err(Invalid::new("timeout", "must be above zero and at most 30 s"));
        }
        let spans = [
            ("hit_lifetime", self.hit_lifetime, 365),
            ("miss_lifetime", self.miss_lifetime, 365),
            ("grace", self.grace, 30),
        ];
        match spans.into_iter().find(|(_, span, days)| *span > DAY * *days) {
            Some((field, _, days)) => Err(Invalid::new(field, format!("is over the limit of {days} days"))),
            None => Ok(()),
        }
    }
}

impl Directory {
    /// The daily cap of a paid directory that sets none.
    pub(crate) const USUAL_CAP: u32 = 100;

    /// The most requests in a day.
    pub fn cap(&self) -> Option<u32> {
        self.daily_cap.or(self.paid.then_some(Directory::USUAL_CAP))
    }

    /// Whether this account's callers may be sent to it.
    pub fn serves(&self, account: AccountId) -> bool {
        !self.disabled && self.accounts.as_ref().is_none_or(|accounts| accounts.contains(&account))
    }

    /// Refuses a directory that cannot be stored. Whether it can be asked is for its source to say.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("directory", &self.name)?;
        self.remote.validate()?;
        self.times.validate()?;
        let Paths { name, organization, label, photo } = &self.paths;
        let texts = [
            ("name_path", name),
            ("organization_path", organization),
            ("label_path", label),
            ("photo_path", photo),
            ("filter", &self.filter),
        ];
        texts
            .into_iter()
            .try_for_each(|(field, text)| Invalid::if_longer(field, text, limits::TEXT_BYTES))?;
        Invalid::if_more("prefixes", &self.prefixes, limits::ACCOUNT_LIST)?;
        self.prefixes.iter().try_for_each(|prefix| {
            let digits = prefix.strip_prefix('+').unwrap_or_default();
            let sound = (1..=15).contains(&digits.len()) && digits.bytes().all(|it| it.is_ascii_digit());
            Invalid::unless(sound, "prefixes", prefix, "a + and digits, such as +1")
        })
    }
}
