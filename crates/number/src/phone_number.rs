//! A number on the public network.

use std::borrow::Cow;
use std::fmt;

use crate::plan::{Line, Plan};
use crate::{Key, Region};

pub(crate) const MEXICO: u16 = 52;
pub(crate) const ARGENTINA: u16 = 54;
pub(crate) const BRAZIL: u16 = 55;
/// The overseas departments and then France, which have one plan under several calling codes.
pub(crate) const FRENCH_PLAN: [u16; 6] = [262, 508, 590, 594, 596, 33];

/// A calling code and a national number, which need not be in use. It displays in E.164 form.
#[derive(Clone)]
pub struct PhoneNumber {
    /// The main plan of the calling code.
    pub(crate) plan: &'static Plan,
    pub(crate) national: String,
    /// The plan that has the number in use, if one has.
    pub(crate) owner: Option<(&'static Plan, Line)>,
}

impl PhoneNumber {
    /// Reads what follows `+` or an exit code.
    pub(crate) fn international(digits: &str) -> Option<PhoneNumber> {
        let (plan, rest) = Plan::split_code(digits)?;
        let number = PhoneNumber::national(plan, rest);
        // People write "(0)" after the calling code even where no trunk prefix exists.
        let without_zero = rest.strip_prefix('0').filter(|_| !number.is_valid());
        let without_zero = without_zero.map(|rest| PhoneNumber::new(plan, rest));
        Some(without_zero.filter(PhoneNumber::is_valid).unwrap_or(number))
    }

    /// Reads digits as dialled inside the plan's region, with or without trunk prefix and carrier code.
    pub(crate) fn national(plan: &'static Plan, digits: &str) -> PhoneNumber {
        PhoneNumber::new(plan, &plan.national(digits))
    }

    /// The number that digits dialled in one part of France reach, if it has the calling code of another part.
    pub(crate) fn in_french_plan(plan: &'static Plan, digits: &str) -> Option<PhoneNumber> {
        let national = digits.strip_prefix('0').unwrap_or(digits);
        // The numbers from 08 are toll-free and the like, in every part's plan and in none more than in another.
        if national.len() != 9 || national.starts_with('8') || !FRENCH_PLAN.contains(&plan.code) {
            return None;
        }
        let plans = FRENCH_PLAN.into_iter().filter_map(|code| Plan::for_code(code).first());
        let mut numbers = plans.map(|plan| PhoneNumber::new(plan, national));
        let number = numbers.find(|it| matches!(it.owner, Some((_, Line::Fixed | Line::Mobile))))?;
        (number.plan.code != plan.code).then_some(number)
    }

    pub(crate) fn new(plan: &'static Plan, national: &str) -> PhoneNumber {
        let plan = Plan::for_code(plan.code).first().unwrap_or(plan);
        // Mexico dropped the 1 before mobile numbers in 2019, but address books and trunks still have it.
        let old_mobile = plan.code == MEXICO && national.len() == 11 && national.starts_with('1');
        let national = if old_mobile { &national[1..] } else { national };
        let mut number = PhoneNumber { plan, national: national.to_owned(), owner: plan.owner(national) };
        if let (None, Cow::Owned(today)) = (number.owner, number.canonical()) {
            number.owner = plan.owner(&today);
        }
        number
    }

    /// The national number in the one spelling that is compared.
    pub(crate) fn canonical(&self) -> Cow<'_, str> {
        let national = self.national.as_str();
        match (self.plan.code, national.as_bytes()) {
            (ARGENTINA, [b'9', ..]) if national.len() == 11 => national[1..].into(),
            // Only mobiles gained a ninth digit. Fixed lines begin with 2 to 5 and are different numbers.
            (BRAZIL, [_, _, b'6'..=b'9', ..]) if national.len() == 10 => {
                format!("{}9{}", &national[..2], &national[2..]).into()
            }
            _ => national.into(),
        }
    }

    pub(crate) fn key(&self) -> Key {
        Key::public(self.plan.code_digits, &self.canonical())
    }

    /// As in `+442079460123`.
    pub fn e164(&self) -> String {
        ["+", self.plan.code_digits, &self.national].concat()
    }

    /// Whether the number lies in a range that its plan has in use.
    pub fn is_valid(&self) -> bool {
        self.owner.is_some()
    }

    /// Whether it has as many digits as a whole number under its calling code.
    pub fn is_whole(&self) -> bool {
        self.is_valid() || self.plan.has_length(self.national.len())
    }

    /// Whether it is valid, and of a kind whose numbers cannot have just any length.
    pub(crate) fn has_set_length(&self) -> bool {
        self.owner.is_some_and(|(plan, line)| plan.has_set_length(line))
    }

    /// The region of a valid number, or else the only region with its calling code.
    pub fn region(&self) -> Option<Region> {
        match (self.owner, Plan::for_code(self.plan.code)) {
            (Some((plan, _)), _) | (None, [plan]) => Region::of(plan),
            (None, _) => None,
        }
    }
}

impl fmt::Display for PhoneNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.e164())
    }
}

impl fmt::Debug for PhoneNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
