//! A number that has been read.

use std::borrow::Cow;
use std::fmt;

use crate::{Key, PhoneNumber, Region, Repair};

/// Everything that a written number may mean, most likely first.
#[derive(Clone, Debug, Default)]
pub struct Number {
    pub(crate) readings: Vec<Reading>,
    pub(crate) extension: Option<String>,
    /// What to show when no reading is a whole public number.
    pub(crate) written: String,
}

/// One thing that a written number may mean.
#[derive(Clone, Debug)]
pub struct Reading {
    /// What is compared.
    pub key: Key,
    /// The rule that gave it.
    pub basis: Basis,
    /// The number, if it is one on the public network.
    pub public: Option<PhoneNumber>,
}

/// The rule behind a reading. It displays as a phrase for `explain`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// A SIP address, taken whole.
    SipAddress,
    /// A code or an internal extension.
    Internal,
    /// Written with `+` or an exit code.
    International,
    /// Written as inside the region.
    National,
    /// What is left without the outside-line prefix.
    OutsideLine,
    /// With the area code put in front.
    AreaCode,
    /// International, with the `+` lost on the way.
    PlusLost,
    /// The bare digits, which equal those of a number saved with no region.
    Unplaced,
    /// Written as inside the region, and reaching another part of France.
    Overseas,
    /// What is left without the choice of a carrier, or a code that hides the caller.
    DialPrefix,
    /// What a saved number that is invalid was meant to be. It comes after all other readings.
    Repaired(Repair),
}

impl Basis {
    /// Whether the digits say so themselves, and nothing has been guessed.
    pub fn is_as_written(self) -> bool {
        !matches!(self, Basis::PlusLost | Basis::Repaired(_))
    }
}

impl Number {
    /// The readings, most likely first. Text that is no number has none.
    pub fn readings(&self) -> &[Reading] {
        &self.readings
    }

    /// The readings that a range or prefix can hold, each with its place among all.
    /// One with an impossible length counts only if there is no better, since any digits begin with something.
    pub fn plausible_readings(&self) -> impl Iterator<Item = (usize, &Reading)> + Clone {
        let is_whole = |reading: &Reading| reading.public.as_ref().map(PhoneNumber::is_whole);
        let has_whole = self.readings.iter().any(|reading| is_whole(reading) == Some(true));
        self.readings.iter().enumerate().filter(move |(_, it)| !has_whole || is_whole(it) != Some(false))
    }

    /// The extension written after the number.
    pub fn extension(&self) -> Option<&str> {
        self.extension.as_deref()
    }

    /// Whether the two share a reading. This is the only notion of "the same number".
    pub fn matches(&self, other: &Number) -> bool {
        self.readings.iter().any(|ours| other.readings.iter().any(|theirs| ours.key == theirs.key))
    }

    /// The key that it is filed under: that of its likeliest reading as a number, or else as a SIP address.
    pub fn key(&self) -> Option<&Key> {
        self.likeliest().or(self.readings.first()).map(|reading| &reading.key)
    }

    /// Whether a reading that needed no repair is a public number in a range that is in use.
    pub fn is_valid(&self) -> bool {
        self.readings.iter().any(|it| it.is_valid() && !matches!(it.basis, Basis::Repaired(_)))
    }

    /// Whether it is valid and lacks nothing that people write, such as the trunk prefix or the `+`.
    pub fn is_written_in_full(&self) -> bool {
        self.readings.iter().filter_map(|it| Some((it.basis, it.public.as_ref()?))).any(|(basis, number)| {
            // Where the trunk prefix is not written, as in North America, it may be all the same.
            let unprefixed = self.written.strip_prefix(number.plan.trunk_prefix).unwrap_or(&self.written);
            (basis == Basis::International && number.is_valid())
                || number.is_written_as(&self.written)
                || number.is_written_as(unprefixed)
        })
    }

    /// Whether this is an internal extension or a code.
    pub fn is_internal(&self) -> bool {
        self.likeliest().is_some_and(|reading| reading.key.is_internal())
    }

    /// This number with the given reading first, once a match has shown that to be the one meant.
    pub fn meaning(&self, reading: usize) -> Cow<'_, Number> {
        if reading == 0 || self.readings.get(reading).is_none_or(|it| it.public.is_none()) {
            return Cow::Borrowed(self);
        }
        let mut number = self.clone();
        number.readings[..=reading].rotate_right(1);
        Cow::Owned(number)
    }

    /// The public number that this most likely is, unless it has too few or too many digits to be one.
    pub fn public(&self) -> Option<&PhoneNumber> {
        self.likeliest()?.public.as_ref().filter(|number| number.is_whole())
    }

    /// The number as someone in `home` would write it.
    pub fn format(&self, home: Option<Region>) -> String {
        let number = self.public().map_or_else(|| self.written.clone(), |number| number.format(home));
        match &self.extension {
            Some(extension) => format!("{number} ext. {extension}"),
            None => number,
        }
    }

    fn likeliest(&self) -> Option<&Reading> {
        self.readings.iter().find(|reading| reading.basis != Basis::SipAddress)
    }
}

impl Reading {
    pub(crate) fn new(key: Key, basis: Basis) -> Reading {
        Reading { key, basis, public: None }
    }

    pub(crate) fn of(number: PhoneNumber, basis: Basis) -> Reading {
        Reading { key: number.key(), basis, public: Some(number) }
    }

    /// Whether this is a public number in a range that is in use.
    pub fn is_valid(&self) -> bool {
        self.public.as_ref().is_some_and(PhoneNumber::is_valid)
    }
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Basis::SipAddress => "a SIP address",
            Basis::Internal => "an internal extension or code",
            Basis::International => "an international number",
            Basis::National => "a national number",
            Basis::OutsideLine => "without the outside-line prefix",
            Basis::AreaCode => "with the area code in front",
            Basis::PlusLost => "an international number that lost its +",
            Basis::Unplaced => "digit for digit, against numbers saved with no region",
            Basis::Overseas => "as France and its overseas departments dial each other",
            Basis::DialPrefix => "without the code that chooses a carrier or hides the caller",
            Basis::Repaired(repair) => return repair.fmt(f),
        })
    }
}
