//! A list: on each line a number, and after tabs perhaps its title and its verdict.

use anyhow::{Result, ensure};
use callerid_formats::TextLines;
use callerid_number::{Dialling, Handle, Role};

use super::Calls;
use crate::doors::action_named;
use crate::traffic::Caller;

/// In place of a title, this takes any.
const ANY: &str = "*";
const EXTENSION_DIGITS: usize = 6;
const NEITHER: &str =
    "give a list with a number on each line, the CSV of `callerid calls export`, or Asterisk's Master.csv";

pub(super) fn read(lines: TextLines, calls: &mut Calls) -> Result<()> {
    let (callee, mut numbers) = (calls.callee("", ""), 0);
    for line in lines {
        let (at, line) = line?;
        let mut cells = line.split('\t').map(str::trim);
        let Some(number) = cells.next().filter(|it| !it.is_empty() && !it.starts_with("# ")) else {
            continue;
        };
        ensure!(!has_name(number), "line {at} has a name after its number; put a tab between them");
        ensure!(!is_row(number), "line {at} is a row of a table that is not known; {NEITHER}");
        numbers += usize::from(is_caller(number));
        let (title, verdict) = (cells.next(), cells.next().filter(|it| !it.is_empty()));
        let action = verdict.and_then(action_named);
        ensure!(
            verdict.is_none() || action.is_some(),
            "the third column of line {at} is not a verdict such as ring or busy; a remark goes into a fourth"
        );
        let title = title.filter(|it| *it != ANY).map(Into::into);
        calls.add(at, None, Caller { number: number.into(), title, action, callee: callee.clone() })?;
    }
    // A list may try the server with some junk, but a file of little else is not meant as one.
    ensure!(2 * numbers >= calls.len(), "most of its lines are not phone numbers; {NEITHER}");
    Ok(())
}

/// Whether a trunk could send this: a number, a SIP address, or a word for a hidden caller.
fn is_caller(cell: &str) -> bool {
    let reads = |address| !Dialling::default().read(&address, Role::Caller).readings().is_empty();
    Handle::parse(cell).into_address().is_none_or(reads)
}

/// After a number's pauses stands at most an extension. A table has more cells, or a second number or a date.
fn is_row(cell: &str) -> bool {
    let is_address = cell.ends_with('>') || ["sip:", "sips:", "tel:"].iter().any(|it| cell.starts_with(it));
    let mut rest = cell.split([',', ';', '|']).filter(|it| !it.is_empty() && !it.contains('=')).skip(1);
    let is_long = |cell: &str| cell.matches(|c: char| c.is_ascii_digit()).count() > EXTENSION_DIGITS;
    // A table on a terminal has spaces between its cells.
    let is_aligned = cell.contains("  ") && (cell.contains(char::is_alphabetic) || cell.contains(':'));
    !is_address && (is_aligned || rest.next().is_some_and(is_long) || rest.next().is_some())
}

/// Whether a number is followed by words, as in a file of comma-separated values. It would be checked against nothing.
fn has_name(cell: &str) -> bool {
    let rest = cell.trim_start_matches(|c: char| c.is_ascii_digit() || "+-./() \"".contains(c));
    let (number, words) = (&cell[..cell.len() - rest.len()], rest.trim_start_matches([',', ';', ' ', '"']));
    number.contains(|c: char| c.is_ascii_digit())
        && (number.ends_with(' ') || words.len() < rest.len())
        && words.contains(char::is_alphabetic)
        && !words.contains(|c: char| c.is_ascii_digit() || c == '=')
}
