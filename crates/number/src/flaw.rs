//! Why a saved number is not what its writer meant it to be.

use std::fmt;

use crate::plan::Plan;
use crate::{Basis, Dialling, Key, Number, PhoneNumber, Region, Repair};

/// What is wrong with a number. It displays as the rest of a sentence that begins with the number.
#[derive(Clone, Debug)]
pub enum Flaw {
    /// It stands for no number.
    Placeholder,
    /// It is invalid as written, and is read as this one too.
    Repaired(Repair, PhoneNumber),
    /// No country has the calling code that it begins with.
    NoSuchCode,
    /// It has no calling code, and no region is known.
    NoRegion,
    /// It begins with a trunk prefix that this region does not have.
    Foreign(Region),
    /// It is as short as a number without its area code.
    Local,
    /// It has fewer digits than the numbers under this calling code.
    TooShort(u16),
    /// It has more.
    TooLong(u16),
    /// It has the right length, in a range that is not in use under this calling code.
    Unassigned(u16),
}

/// The most digits of a number without its area code.
const LOCAL_DIGITS: usize = 8;

impl Dialling {
    /// What is wrong with a saved number that was read under these settings. An extension or an address has no flaw.
    pub fn flaw(&self, number: &Number) -> Option<Flaw> {
        if number.is_placeholder() {
            return Some(Flaw::Placeholder);
        }
        if let Some(valid) = number.readings.iter().find(|reading| reading.is_valid()) {
            let Basis::Repaired(repair) = valid.basis else { return None };
            return Some(Flaw::Repaired(repair, valid.public.clone()?));
        }
        let first = number.readings.first()?;
        let Some(PhoneNumber { plan, national, .. }) = &first.public else {
            return match first.basis {
                Basis::International => Some(Flaw::NoSuchCode),
                Basis::Unplaced => Some(Flaw::NoRegion),
                _ => None,
            };
        };
        let home = self.region.filter(|_| first.basis == Basis::National);
        let is_valid = |national: &str| plan.owner(national).is_some();
        let lengths = plan.subscriber_lengths();
        Some(match home {
            Some(home) if plan.is_foreign_start(&number.written) => Flaw::Foreign(home),
            Some(_) if national.len() + 2 <= *lengths.start() && number.written.len() <= LOCAL_DIGITS => {
                Flaw::Local
            }
            _ if national.len() < *lengths.start() || is_valid(&format!("{national}5")) => {
                Flaw::TooShort(plan.code)
            }
            _ if national.len() > *lengths.end()
                || national.get(..national.len().saturating_sub(1)).is_some_and(is_valid) =>
            {
                Flaw::TooLong(plan.code)
            }
            _ => Flaw::Unassigned(plan.code),
        })
    }
}

impl Key {
    /// Whether any valid number can begin with this prefix. It is taken to, unless it is of public numbers.
    pub fn begins_any_number(&self) -> bool {
        let Some(digits) = self.as_str().strip_prefix('+') else { return true };
        match Plan::split_code(digits) {
            Some((plan, national)) => plan.has_numbers_from(national),
            None => Plan::all().iter().any(|plan| plan.code_digits.starts_with(digits)),
        }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Flaw::Placeholder => f.write_str("is a placeholder, and names no caller"),
            Flaw::Repaired(repair, number) => {
                write!(f, "is not valid as written, so it is also read as {number}, {repair}")
            }
            Flaw::NoSuchCode => f.write_str("begins with a calling code that no country has"),
            Flaw::NoRegion => {
                f.write_str("has no calling code, and no region is set, so only the very same digits match")
            }
            Flaw::Foreign(home) => write!(
                f,
                "begins with 0, as no number in {home} does; if it is from another country, write its calling code"
            ),
            Flaw::Local => f.write_str("is too short, and may lack its area code"),
            Flaw::TooShort(code) => write!(f, "has too few digits for a number under +{code}"),
            Flaw::TooLong(code) => write!(f, "has too many digits for a number under +{code}"),
            Flaw::Unassigned(code) => {
                write!(
                    f,
                    "is in no range that is known to be in use under +{code}; it still matches as written"
                )
            }
        }
    }
}
