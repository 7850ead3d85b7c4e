//! The rules that turn a written number into readings. `docs/matching.md` explains each one.

use std::sync::LazyLock;

use crate::dialled::{Dialled, is_code};
use crate::plan::Plan;
use crate::repair::repaired;
use crate::table::Table;
use crate::{Address, Basis, Dialling, Handle, Key, Number, PhoneNumber, Reading};

/// Where a number comes from, which decides how freely it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Sent by the network with an incoming call.
    Caller,
    /// Dialled by one of our phones.
    Callee,
    /// Written down by a person: in a contact, a rule or a setting.
    Saved,
}

/// Niue, St Helena, Tristan da Cunha and Tokelau, whose public numbers can have four digits.
const FOUR_DIGIT_ISLANDS: [&str; 4] = ["NU", "SH", "TA", "TK"];

/// A number this short is local wherever an area code makes it valid.
pub(crate) const LOCAL_DIGITS: usize = 8;

/// With no region known, a saved number needs this many digits to pass for international:
/// a ten-digit American number very often reads as a valid foreign one.
pub(crate) const UNPLACED_INTERNATIONAL_DIGITS: usize = 11;

static DIAL_PREFIXES: LazyLock<Table> =
    LazyLock::new(|| Table::parse(include_str!("../data/dial_prefixes.tsv"), r"(\d{7,})"));

impl Dialling {
    /// Reads text. A word such as `anonymous` has no readings.
    pub fn read_text(&self, text: &str, role: Role) -> Number {
        Handle::parse(text).into_address().map(|address| self.read(&address, role)).unwrap_or_default()
    }

    /// Reads an address under these settings.
    pub fn read(&self, address: &Address, role: Role) -> Number {
        let mut number = Number::default();
        let foreign = address.sip_domain().is_some_and(|domain| !self.is_own_domain(domain));
        let dialled =
            address.dialled.as_ref().filter(|it| !(foreign && it.is_code(self.most_extension_digits())));

        if let Some(sip) = &address.sip {
            number.readings.push(Reading::new(Key::sip(sip), Basis::SipAddress));
        }
        if let Some(dialled) = dialled {
            let digits = self.digits_meant(dialled, role);
            for reading in self.readings(dialled.plus, digits, role) {
                if number.readings.iter().all(|known| known.key != reading.key) {
                    number.readings.push(reading);
                }
            }
            if role == Role::Saved && !number.is_valid() && !is_code(dialled.plus, digits, 0) {
                let repaired = repaired(self.region, dialled.plus, digits, &address.text);
                number.readings.extend(repaired.map(|(how, it)| Reading::of(it, Basis::Repaired(how))));
            }
            number.extension.clone_from(&dialled.extension);
            number.written = [if dialled.plus { "+" } else { "" }, digits].concat();
        } else {
            number.written = address.sip.as_ref().map_or_else(|| address.text.clone(), ToString::to_string);
        }
        number
    }

    /// Decides whether letters are keypad digits (`1-800-FLOWERS`) or a remark (`202-555-0143 work`).
    fn digits_meant<'a>(&self, dialled: &'a Dialled, role: Role) -> &'a str {
        let Some(letters) = &dialled.letters else { return &dialled.digits };
        let bare = self.readings(dialled.plus, &dialled.digits, role);
        let spelt = self.readings(dialled.plus, &letters.keypad, role);

        let is_spelt = spelt.iter().any(|reading| reading.is_valid() && reading.basis != Basis::AreaCode);
        let looks_whole = match bare.first().and_then(|reading| reading.public.as_ref()) {
            Some(number) => number.is_whole(),
            None if dialled.is_code(self.most_extension_digits()) => letters.apart,
            None => dialled.digits.len() >= LOCAL_DIGITS,
        };
        let is_remark = bare.iter().any(Reading::is_valid) || (looks_whole && !is_spelt);
        if is_remark { &dialled.digits } else { &letters.keypad }
    }

    fn readings(&self, plus: bool, digits: &str, role: Role) -> Vec<Reading> {
        if is_code(plus, digits, self.most_extension_digits()) {
            return self.internal(digits);
        }
        if plus {
            return vec![international(digits, Basis::International)];
        }
        let mut readings = Vec::with_capacity(4);
        if role == Role::Caller && self.drops_plus == Some(true) && Plan::split_code(digits).is_some() {
            readings.push(international(digits, Basis::PlusLost));
            if readings[0].is_valid() {
                return readings;
            }
        }

        match self.region {
            Some(region) => readings.extend(self.in_region(region.0, digits, role)),
            None if role == Role::Saved && digits.len() < UNPLACED_INTERNATIONAL_DIGITS => {}
            None => readings.extend(plus_lost(digits)),
        }
        if self.region.is_none() || role != Role::Saved {
            readings.push(Reading::new(Key::unplaced(digits), Basis::Unplaced));
        }
        // Books are shared, and another account's extensions may be this long.
        if role == Role::Saved && digits.len() <= Dialling::MAX_EXTENSION_DIGITS.into() {
            readings.push(Reading::new(Key::internal(digits), Basis::Internal));
        }
        readings
    }

    fn internal(&self, digits: &str) -> Vec<Reading> {
        let island = self.region.filter(|it| FOUR_DIGIT_ISLANDS.contains(&it.id()) && digits.len() == 4);
        let national = island.map(|it| Reading::of(PhoneNumber::national(it.0, digits), Basis::National));
        let internal = Reading::new(Key::internal(digits), Basis::Internal);
        [Some(internal), national.filter(Reading::is_valid)].into_iter().flatten().collect()
    }

    fn in_region(&self, plan: &'static Plan, digits: &str, role: Role) -> Vec<Reading> {
        let first = as_dialled(plan, digits);
        let local = self.with_area_code(plan, digits);
        if digits.len() <= LOCAL_DIGITS && local.is_some() {
            return local.into_iter().collect();
        }

        let is_national = first.public.as_ref().is_some_and(|number| number.is_written_as(digits));
        let outside = self.without_outside_prefix(plan, digits, is_national);
        let may_be_foreign = if role == Role::Saved { !first.is_valid() } else { !is_national };
        let is_ours = Plan::split_code(digits).is_some_and(|(theirs, _)| theirs.code == plan.code);
        let lost = if is_ours || may_be_foreign { plus_lost(digits) } else { None };

        // `4915...` in Germany is a mobile without its + far more often than Leer's 0491 without its 0.
        let order = if is_ours && !is_national {
            [lost, Some(first), outside, local]
        } else {
            [Some(first), outside, local, lost]
        };
        let overseas = PhoneNumber::in_french_plan(plan, digits).map(|it| Reading::of(it, Basis::Overseas));
        let mut readings: Vec<_> = overseas.into_iter().chain(order.into_iter().flatten()).collect();
        if role != Role::Caller && !readings.iter().any(Reading::is_valid) {
            readings.extend(without_dial_prefix(plan, digits));
        }
        readings.sort_by_key(|reading| !reading.is_valid());
        readings
    }

    fn with_area_code(&self, plan: &'static Plan, digits: &str) -> Option<Reading> {
        let area = self.area()?;
        let has_prefix = digits.starts_with('0') || plan.national(digits).len() < digits.len();
        let reading = Reading::of(PhoneNumber::national(plan, &[area, digits].concat()), Basis::AreaCode);
        (!has_prefix && reading.is_valid()).then_some(reading)
    }

    /// The prefix is often the trunk prefix too. So of digits that are a national number as they stand,
    /// the rest counts only with a trunk prefix or exit code of its own: `0 231 25013` is not Berlin's 23125013.
    fn without_outside_prefix(
        &self,
        plan: &'static Plan,
        digits: &str,
        is_national: bool,
    ) -> Option<Reading> {
        let rest = digits.strip_prefix(self.outside_prefix.as_deref()?)?;
        if rest.len() <= self.most_extension_digits() {
            return None;
        }
        let dialled = Some(as_dialled(plan, rest)).filter(Reading::is_valid);
        let reading = if is_national {
            dialled.filter(|it| it.basis == Basis::International || plan.national(rest) != rest)
        } else {
            let local = self.with_area_code(plan, rest);
            if rest.len() <= LOCAL_DIGITS { local.or(dialled) } else { dialled.or(local) }
        };
        reading.map(|reading| Reading { basis: Basis::OutsideLine, ..reading })
    }
}

/// The one reading that digits have whether or not it is valid.
fn as_dialled(plan: &'static Plan, digits: &str) -> Reading {
    let national = Reading::of(PhoneNumber::national(plan, digits), Basis::National);
    if let Some(rest) = plan.after_exit_code(digits) {
        // Some exit codes are also how national numbers begin, such as Chad's 16.
        let abroad = international(rest, Basis::International);
        return if national.is_valid() && !abroad.is_valid() { national } else { abroad };
    }
    let is_whole = |reading: &Reading| reading.public.as_ref().is_some_and(PhoneNumber::is_whole);
    let with_code =
        Plan::split_code(digits).filter(|(theirs, _)| theirs.code == plan.code && !is_whole(&national));
    with_code.map(|_| international(digits, Basis::National)).filter(is_whole).unwrap_or(national)
}

fn international(digits: &str, basis: Basis) -> Reading {
    match PhoneNumber::international(digits) {
        Some(number) => Reading::of(number, basis),
        None => Reading::new(Key::public("", digits), basis),
    }
}

fn plus_lost(digits: &str) -> Option<Reading> {
    Some(international(digits, Basis::PlusLost)).filter(Reading::is_valid)
}

fn without_dial_prefix(plan: &'static Plan, digits: &str) -> Option<Reading> {
    let rest = DIAL_PREFIXES.rows(plan.code).find_map(|row| row.group(digits))?;
    let reading = as_dialled(plan, rest);
    let is_whole = reading.basis == Basis::International
        || !plan.writes_trunk_prefix()
        || rest.starts_with(plan.trunk_prefix);
    (is_whole && reading.is_valid()).then_some(Reading { basis: Basis::DialPrefix, ..reading })
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_dial_prefix_has_a_pattern() {
        let rows = include_str!("../data/dial_prefixes.tsv").lines().filter(|line| !line.starts_with('#'));
        assert_eq!(super::DIAL_PREFIXES.compile(), rows.count());
    }
}
