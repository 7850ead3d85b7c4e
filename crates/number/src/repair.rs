//! What a saved number may have been meant to be, where it is invalid as it is written.

use std::fmt;
use std::sync::LazyLock;

use crate::plan::Plan;
use crate::table::Table;
use crate::{PhoneNumber, Region};

/// With fewer digits, a number that is invalid is more likely an extension or a local number.
const LEAST_DIGITS: usize = 8;

static RENUMBERINGS: LazyLock<Table> =
    LazyLock::new(|| Table::parse(include_str!("../data/renumberings.tsv"), ""));

/// One way in which a number is written wrongly, or no longer right. It displays as a phrase about the number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repair {
    /// It begins with `00`, and the region has another exit code.
    ExitCode,
    /// It has a `+` before a national number.
    StrayPlus,
    /// A spreadsheet has dropped the 0 that is part of it.
    LostZero,
    /// It is from before a renumbering, or has a prefix that has been retired.
    Renumbered,
    /// It has France's calling code and is in an overseas department, or the other way round.
    Overseas,
}

impl Repair {
    /// Each, at the place that `as usize` gives it.
    pub const ALL: [Repair; 5] =
        [Repair::ExitCode, Repair::StrayPlus, Repair::LostZero, Repair::Renumbered, Repair::Overseas];
}

/// The one valid number that a repair gives of the `digits` of some `text`. If repairs give several, none can be trusted.
pub(crate) fn repaired(
    region: Option<Region>,
    plus: bool,
    digits: &str,
    text: &str,
) -> Option<(Repair, PhoneNumber)> {
    let mut found = candidates(region.map(|it| it.0), plus, digits);
    found.retain(|(how, number)| {
        number.is_valid() && !(*how == Repair::StrayPlus && sets_code_apart(text, number))
    });
    let (first, others) = found.split_first().filter(|_| digits.len() >= LEAST_DIGITS)?;
    others.iter().all(|(_, other)| other.key() == first.1.key()).then(|| first.clone())
}

/// Whether the text begins with a calling code by itself, as in `+56 2 2345 678`, where a national number would not be cut so.
fn sets_code_apart(text: &str, national: &PhoneNumber) -> bool {
    let first_group =
        |text: &str| text.split(|c: char| !c.is_ascii_digit()).find(|it| !it.is_empty()).map(str::to_owned);
    first_group(text).is_some_and(|group| {
        Plan::split_code(&group).is_some_and(|(_, rest)| rest.is_empty())
            && first_group(national.format_international().split_once(' ').unwrap_or_default().1)
                != Some(group)
    })
}

fn candidates(home: Option<&'static Plan>, plus: bool, digits: &str) -> Vec<(Repair, PhoneNumber)> {
    let mut found = Vec::new();
    let international = if plus { Some(digits) } else { home.and_then(|plan| plan.after_exit_code(digits)) };
    match (international, home) {
        (Some(rest), _) => found.extend(Plan::split_code(rest).into_iter().flat_map(within_plan)),
        (None, Some(plan)) => {
            let with_code = Plan::split_code(digits).filter(|(theirs, _)| theirs.code == plan.code);
            found.extend([(plan, digits)].into_iter().chain(with_code).flat_map(within_plan));
        }
        (None, None) => {}
    }
    let after_zeros = digits.strip_prefix("00").filter(|_| plus || international.is_none());
    found.extend(after_zeros.and_then(PhoneNumber::international).map(|it| (Repair::ExitCode, it)));

    // Where numbers can have any length, nearly any digits are valid, and so they must have their trunk prefix.
    let national = home.filter(|_| plus).map(|plan| PhoneNumber::national(plan, digits));
    let national = national.filter(|it| it.is_written_as(digits) || it.has_set_length());
    found.extend(national.map(|it| (Repair::StrayPlus, it)));
    found
}

/// The repairs of the digits that follow a plan's calling code.
fn within_plan((plan, digits): (&'static Plan, &str)) -> Vec<(Repair, PhoneNumber)> {
    let renumbered = RENUMBERINGS.rows(plan.code).filter_map(|row| {
        Some((Repair::Renumbered, PhoneNumber::new(plan, &row.value.replace("$1", row.group(digits)?))))
    });
    let with_zero = (digits.len() >= LEAST_DIGITS && plan.trunk_prefix.is_empty())
        .then(|| (Repair::LostZero, PhoneNumber::new(plan, &["0", digits].concat())));
    let overseas = PhoneNumber::in_french_plan(plan, digits).map(|it| (Repair::Overseas, it));
    renumbered.chain(with_zero).chain(overseas).collect()
}

impl fmt::Display for Repair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Repair::ExitCode => "with 00 taken for the exit code",
            Repair::StrayPlus => "without the + before a national number",
            Repair::LostZero => "with the leading 0 put back",
            Repair::Renumbered => "as it is written since its country's numbering changed",
            Repair::Overseas => "with the calling code of its part of France",
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_renumbering_has_a_pattern_and_a_source() {
        let rows = include_str!("../data/renumberings.tsv").lines();
        let rows = Vec::from_iter(rows.filter(|line| !line.is_empty() && !line.starts_with('#')));
        assert_eq!(RENUMBERINGS.compile(), rows.len());
        assert_eq!(rows.iter().find(|row| row.split('\t').count() != 4), None);
    }
}
