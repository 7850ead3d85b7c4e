//! Asterisk's `Master.csv`, as `cdr_csv` writes it: no header, sixteen columns, and up to five more by its settings.

use std::collections::HashSet;

use anyhow::{Context, Result};
use jiff::civil::DateTime;
use jiff::tz::Offset;

use super::{Calls, Row};
use crate::traffic::{Caller, HIDDEN};

const SOURCE: usize = 1;
const DESTINATION: usize = 2;
const CHANNEL: usize = 5;
const START: usize = 9;
const COLUMNS: usize = 16;
/// It follows those with `loguniqueid`, and the user's field may stand there without.
const UNIQUE_ID: usize = COLUMNS;

/// The second in which a call began, if this is a record of one. The time has no zone, and only differences count.
pub(super) fn start(cells: &[String]) -> Option<i64> {
    let time = DateTime::strptime("%Y-%m-%d %H:%M:%S", &cells.get(..COLUMNS)?[START]).ok()?;
    Some(Offset::UTC.to_timestamp(time).ok()?.as_second())
}

/// A call has a record for each phone that it rang, and is taken once.
pub(super) fn read(rows: impl Iterator<Item = Row>, calls: &mut Calls) -> Result<()> {
    let mut seen = HashSet::new();
    for row in rows {
        let (line, cells) = row?;
        let second = start(&cells).with_context(|| {
            format!(
                "line {line} is not a record of Master.csv, with {COLUMNS} columns and its start in the tenth"
            )
        })?;
        let unique_id = cells.get(UNIQUE_ID).filter(|it| is_unique_id(it));
        let call = (cells[CHANNEL].clone(), unique_id.unwrap_or(&cells[START]).clone());
        // Queues and follow-me pass a call on through such channels.
        if cells[CHANNEL].starts_with("Local/") || !seen.insert(call) {
            continue;
        }
        let number = if cells[SOURCE].is_empty() { HIDDEN } else { &cells[SOURCE] };
        let callee = calls.callee("", &cells[DESTINATION]);
        calls.add(line, Some(second), Caller { number: number.into(), title: None, action: None, callee })?;
    }
    Ok(())
}

/// As in `1741944413.27`, perhaps after the system's name and a hyphen.
fn is_unique_id(cell: &str) -> bool {
    let parts = cell.rsplit('-').next().and_then(|it| it.split_once('.'));
    parts.is_some_and(|(time, count)| {
        time.len() >= 9 && [time, count].iter().all(|it| it.parse::<u64>().is_ok())
    })
}
