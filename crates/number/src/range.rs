//! Ranges: saved prefixes that stand for every number that begins with them.

use crate::phone_number::{ARGENTINA, MEXICO};
use crate::plan::{Line, Plan};
use crate::{Address, Dialling, Key, Role};

const GERMANY: u16 = 49;
const AUSTRIA: u16 = 43;

/// A switchboard's stem has at least this many digits, area code included. `030-0` is no company.
const STEM_DIGITS: usize = 5;

impl Dialling {
    /// The prefix that a number ending in `*` stands for, read as the start of a public number.
    pub fn prefix(&self, address: &Address) -> Option<Key> {
        let (plus, digits) = starred(address)?;
        if plus {
            return Some(international(digits));
        }
        let Some(region) = self.region else { return Some(Key::unplaced(digits)) };
        let plan = region.0;
        // The prefix may end right after the exit code, which is known only by a country code following it.
        if let Some(rest) =
            plan.after_exit_code(&[digits, "1"].concat()).and_then(|rest| rest.strip_suffix('1'))
        {
            return Some(international(rest));
        }
        let area = self.area().filter(|_| plan.writes_trunk_prefix()).unwrap_or_default();
        Some(match without_trunk_prefix(plan, digits) {
            Some(national) => public(plan, national),
            None => public(plan, &[area, digits].concat()),
        })
    }

    /// The range that a contact's number stands for, if it stands for one.
    pub fn range(&self, address: &Address, of_organization: bool) -> Option<Key> {
        let Some((plus, digits)) = starred(address) else {
            return self.switchboard(address).filter(|_| of_organization);
        };
        // `20*` means extensions 200 to 209, not everyone in an area whose code begins with 20.
        let national = self.region.and_then(|region| without_trunk_prefix(region.0, digits));
        if !plus && digits.len() <= self.most_extension_digits() && national.is_none_or(|it| it.len() < 3) {
            return Some(Key::internal(digits));
        }
        self.prefix(address)
    }

    /// In Germany and Austria a final `-0` is the switchboard, and other digits in its place are desks.
    fn switchboard(&self, address: &Address) -> Option<Key> {
        address.dialled.as_ref().filter(|dialled| dialled.dash_zero)?;
        let number = self.read(address, Role::Saved);
        let number = number.public().filter(|it| matches!(it.plan.code, GERMANY | AUSTRIA))?;
        let is_mobile = matches!(number.owner, Some((_, Line::Mobile)));
        let stem =
            number.national.strip_suffix('0').filter(|stem| stem.len() >= STEM_DIGITS && !is_mobile)?;
        Some(public(number.plan, stem))
    }
}

/// Whether the address has a `+`, and its digits before a final `*`.
fn starred(address: &Address) -> Option<(bool, &str)> {
    let dialled = address.dialled.as_ref().filter(|_| address.sip.is_none())?;
    let digits = dialled.digits.strip_suffix('*').filter(|digits| !digits.contains(['*', '#']))?;
    Some((dialled.plus, digits))
}

fn without_trunk_prefix<'a>(plan: &Plan, digits: &'a str) -> Option<&'a str> {
    digits.strip_prefix(plan.trunk_prefix).filter(|_| !plan.trunk_prefix.is_empty())
}

fn international(digits: &str) -> Key {
    match Plan::split_code(digits) {
        Some((plan, rest)) if plan.trunk_prefix == "0" => {
            public(plan, rest.strip_prefix('0').unwrap_or(rest))
        }
        Some((plan, rest)) => public(plan, rest),
        None => Key::public("", digits),
    }
}

fn public(plan: &Plan, national: &str) -> Key {
    let mobile_mark = match plan.code {
        MEXICO => "1",
        ARGENTINA => "9",
        _ => "",
    };
    Key::public(plan.code_digits, national.strip_prefix(mobile_mark).unwrap_or(national))
}
