//! Keys: readings in a form that can be compared, hashed and indexed.

use std::borrow::Borrow;
use std::fmt::{self, Display};

/// What two readings of the same number have in common.
///
/// The first character keeps the kinds apart, so that extension 199 never equals anything but extension 199:
///
/// | Key | Stands for |
/// |---|---|
/// | `+12025550143` | a number on the public network |
/// | `x199`, `x*123#` | an internal extension or a code |
/// | `n02079460001` | national digits in an unknown region |
/// | `sola@voip.example` | a SIP address |
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(String);

impl Key {
    pub(crate) fn public(code: &str, national: &str) -> Key {
        Key(["+", code, national].concat())
    }

    pub(crate) fn internal(digits: &str) -> Key {
        Key(["x", digits].concat())
    }

    pub(crate) fn unplaced(digits: &str) -> Key {
        Key(["n", digits].concat())
    }

    pub(crate) fn sip(address: impl Display) -> Key {
        Key(format!("s{address}"))
    }

    /// The key as an index stores it.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Whether this is an internal extension or a code.
    pub fn is_internal(&self) -> bool {
        self.0.starts_with('x')
    }

    /// The last digits, which are the same in any spelling and region, or a whole SIP address.
    /// They can only narrow a search: they never make a match.
    pub fn tail(&self) -> &str {
        const DIGITS: usize = 4;
        let start = if self.0.starts_with('s') { 1 } else { self.0.len().saturating_sub(DIGITS).max(1) };
        self.0.get(start..).unwrap_or_default()
    }

    /// The keys of the ranges that would hold this number, longest first. A SIP address is in none.
    pub fn prefixes(&self) -> impl Iterator<Item = &str> {
        let longest = if self.0.starts_with('s') { 0 } else { self.0.len() };
        (1..=longest).rev().filter_map(|length| self.0.get(..length))
    }
}

impl Borrow<str> for Key {
    fn borrow(&self) -> &str {
        &self.0
    }
}

/// The key as people read it, without the mark of its kind.
impl Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.strip_prefix(['x', 'n', 's']).unwrap_or(&self.0))
    }
}
