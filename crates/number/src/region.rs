//! Regions: the countries and territories that have a numbering plan.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::plan::Plan;

/// A country or territory with a numbering plan, parsed from its ISO 3166 code in any letter case.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(try_from = "String", into = "&str")]
pub struct Region(pub(crate) &'static Plan);

/// A region code that no numbering plan has.
#[derive(Debug, thiserror::Error)]
#[error("unknown region {0:?}; use a two-letter country code such as US, GB or DE")]
pub struct UnknownRegion(String);

impl Region {
    /// Every region.
    pub fn all() -> impl Iterator<Item = Region> {
        Plan::all().iter().filter_map(Region::of)
    }

    /// Services such as +800 have a plan but no region.
    pub(crate) fn of(plan: &'static Plan) -> Option<Region> {
        (plan.id != "001").then_some(Region(plan))
    }

    /// The ISO 3166 code, such as `DE`.
    pub fn id(self) -> &'static str {
        self.0.id
    }

    /// The English name, such as `Germany`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// Whether this is an emergency number in the region. 112 and 911 are, everywhere and with no region.
    pub fn is_emergency(region: Option<Region>, digits: &str) -> bool {
        matches!(digits, "112" | "911") || region.is_some_and(|region| region.0.emergency.contains(&digits))
    }
}

impl FromStr for Region {
    type Err = UnknownRegion;

    fn from_str(text: &str) -> Result<Region, UnknownRegion> {
        // People in Britain write UK, which ISO 3166 reserves for them.
        let id = if text.trim().eq_ignore_ascii_case("UK") { "GB" } else { text.trim() };
        let found = Region::all().find(|region| region.id().eq_ignore_ascii_case(id));
        found.ok_or_else(|| UnknownRegion(text.chars().take(40).collect()))
    }
}

impl TryFrom<String> for Region {
    type Error = UnknownRegion;

    fn try_from(text: String) -> Result<Region, UnknownRegion> {
        text.parse()
    }
}

impl From<Region> for &str {
    fn from(region: Region) -> Self {
        region.id()
    }
}

impl PartialEq for Region {
    fn eq(&self, other: &Region) -> bool {
        self.id() == other.id()
    }
}

impl Eq for Region {}

impl fmt::Display for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id())
    }
}

impl fmt::Debug for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id())
    }
}
