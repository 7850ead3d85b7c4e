//! Numbering plans: libphonenumber's data, written out by `build.rs`.

use std::borrow::Cow;
use std::ops::RangeInclusive;
use std::sync::{LazyLock, OnceLock};

use regex::Regex;

include!(concat!(env!("OUT_DIR"), "/plans.rs"));

/// The most digits of any national number.
const MOST_DIGITS: usize = 17;

/// How one region numbers its lines. A "national number" has neither country code nor trunk prefix.
pub(crate) struct Plan {
    pub(crate) id: &'static str,
    pub(crate) name: &'static str,
    pub(crate) code: u16,
    pub(crate) code_digits: &'static str,
    pub(crate) emergency: &'static [&'static str],
    exit_code: Option<Pattern>,
    pub(crate) trunk_prefix: &'static str,
    /// What can be dialled before a national number: trunk prefix and carrier codes.
    national_prefixes: Option<Pattern>,
    /// What replaces those prefixes, where dropping them is not enough.
    transform: Option<&'static str>,
    /// Tells this region's numbers from those of others with its calling code.
    leading_digits: Option<Pattern>,
    /// A loose outline of all its numbers.
    shape: Pattern,
    kinds: &'static [Kind],
    pub(crate) national_layouts: &'static [Layout],
    pub(crate) international_layouts: &'static [Layout],
}

struct Kind {
    line: Line,
    lengths: &'static [usize],
    pattern: Pattern,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Line {
    Fixed,
    Mobile,
    Other,
}

/// How numbers with certain first digits are grouped in writing.
pub(crate) struct Layout {
    pub(crate) leading_digits: Option<Pattern>,
    /// The least and most digits of each group.
    pub(crate) groups: &'static [(usize, usize)],
    /// Text in which `$1` to `$9` stand for the groups.
    pub(crate) template: &'static str,
}

impl Plan {
    pub(crate) fn all() -> &'static [Plan] {
        &PLANS
    }

    /// The plans that share a calling code, the main one first.
    pub(crate) fn for_code(code: u16) -> &'static [Plan] {
        /// For each code, how many plans have a lower one.
        static STARTS: LazyLock<[u16; 1_001]> = LazyLock::new(|| {
            std::array::from_fn(|code| PLANS.partition_point(|plan| usize::from(plan.code) < code) as u16)
        });
        match STARTS.get(usize::from(code)..) {
            Some([start, end, ..]) => &PLANS[usize::from(*start)..usize::from(*end)],
            _ => &[],
        }
    }

    /// Splits off the calling code that the digits begin with, and gives its main plan.
    pub(crate) fn split_code(digits: &str) -> Option<(&'static Plan, &str)> {
        (1..=3).filter(|_| !digits.starts_with('0')).find_map(|length| {
            let (code, rest) = digits.split_at_checked(length)?;
            Some((Plan::for_code(code.parse().ok()?).first()?, rest))
        })
    }

    /// The plan that has this number in use, and on what kind of line.
    pub(crate) fn owner(&self, national: &str) -> Option<(&'static Plan, Line)> {
        let plans = Plan::for_code(self.code);
        for plan in plans {
            let found = || plan.line(national).map(|line| (plan, line));
            match plan.leading_digits.filter(|_| plans.len() > 1) {
                Some(start) if start.matches(national) => return found(),
                None if let Some(found) = found() => return Some(found),
                _ => {}
            }
        }
        None
    }

    fn line(&self, national: &str) -> Option<Line> {
        let fits = |kind: &&Kind| kind.lengths.contains(&national.len()) && kind.pattern.matches(national);
        self.kinds.iter().find(fits).filter(|_| self.shape.matches(national)).map(|kind| kind.line)
    }

    pub(crate) fn has_length(&self, length: usize) -> bool {
        self.kinds.iter().any(|kind| kind.lengths.contains(&length))
    }

    /// The least and most digits of its fixed lines and mobiles.
    pub(crate) fn subscriber_lengths(&self) -> RangeInclusive<usize> {
        let kinds = self.kinds.iter().filter(|kind| kind.line != Line::Other);
        let lengths = kinds.flat_map(|kind| kind.lengths).copied();
        lengths.clone().min().unwrap_or(0)..=lengths.max().unwrap_or(usize::MAX)
    }

    /// Whether the numbers of such a line come in only a length or two.
    pub(crate) fn has_set_length(&self, line: Line) -> bool {
        self.kinds.iter().filter(|kind| kind.line == line).all(|kind| kind.lengths.len() <= 2)
    }

    /// Whether digits begin with a 0 that is neither a trunk prefix here nor the start of any number.
    pub(crate) fn is_foreign_start(&self, digits: &str) -> bool {
        digits.starts_with('0') && !self.trunk_prefix.starts_with('0') && !self.has_numbers_from("0")
    }

    /// Whether a valid number begins so. The patterns hardly ever look past the next three digits, so those are tried.
    pub(crate) fn has_numbers_from(&self, start: &str) -> bool {
        let lengths = || (start.len()..=MOST_DIGITS).filter(|length| self.has_length(*length));
        (0..1_000).rev().any(|next| {
            let number = format!("{start}{next:03}{:5<MOST_DIGITS$}", "");
            lengths().any(|length| self.owner(&number[..length]).is_some())
        })
    }

    /// Whether people here write the trunk prefix as part of a number, as in `030 1234567`.
    pub(crate) fn writes_trunk_prefix(&self) -> bool {
        let layouts = Plan::for_code(self.code).first().map_or(&[][..], |main| main.national_layouts);
        let has_prefix =
            |layout: &Layout| layout.template.trim_start_matches('(').starts_with(self.trunk_prefix);
        !self.trunk_prefix.is_empty() && layouts.iter().any(has_prefix)
    }

    /// What follows the exit code. No calling code begins with 0, so `000...` has none.
    pub(crate) fn after_exit_code<'a>(&self, digits: &'a str) -> Option<&'a str> {
        let rest = &digits[self.exit_code?.regex().find(digits)?.end()..];
        (!rest.is_empty() && !rest.starts_with('0')).then_some(rest)
    }

    /// The national number in digits that may begin with a trunk prefix or a carrier code.
    pub(crate) fn national<'a>(&self, digits: &'a str) -> Cow<'a, str> {
        self.without_prefixes(digits).filter(|rest| self.is_likelier(rest, digits)).unwrap_or(digits.into())
    }

    fn without_prefixes<'a>(&self, digits: &'a str) -> Option<Cow<'a, str>> {
        let prefixes = self.national_prefixes?.regex();
        let rest = &digits[prefixes.find(digits)?.end()..];
        if let Some(transform) = self.transform
            && let Some(found) = prefixes.captures(digits)
            && found.get(found.len() - 1).is_some()
        {
            let mut national = String::new();
            found.expand(transform, &mut national);
            return Some((national + rest).into());
        }
        (rest.len() < digits.len()).then_some(rest.into())
    }

    /// What looks like a prefix can be the number's own start: St Petersburg's 812, Russia's trunk prefix 8.
    fn is_likelier(&self, stripped: &str, whole: &str) -> bool {
        if self.owner(stripped).is_some() {
            return true;
        }
        let spoils =
            self.owner(whole).is_some() || (self.shape.matches(whole) && !self.shape.matches(stripped));
        let plain_zero = self.trunk_prefix == "0" && whole.strip_prefix('0') == Some(stripped);
        !spoils && (plain_zero || self.has_length(stripped.len()))
    }
}

/// One of the plans' patterns, compiled when first used.
#[derive(Clone, Copy)]
pub(crate) struct Pattern(usize);

impl Pattern {
    pub(crate) fn matches(self, digits: &str) -> bool {
        self.regex().is_match(digits)
    }

    fn regex(self) -> &'static Regex {
        static COMPILED: [OnceLock<Regex>; SOURCES.len()] = [const { OnceLock::new() }; SOURCES.len()];
        COMPILED[self.0].get_or_init(|| Regex::new(SOURCES[self.0]).expect("a test compiles every pattern"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pattern_compiles_and_is_anchored() {
        for index in 0..SOURCES.len() {
            assert!(Pattern(index).regex().as_str().starts_with('^'));
        }
    }

    #[test]
    fn every_region_has_a_name() {
        let nameless = PLANS.iter().filter(|plan| plan.id != "001" && plan.name.is_empty());
        assert_eq!(nameless.map(|plan| plan.id).collect::<Vec<_>>(), [""; 0], "regenerate the tables");
    }
}
