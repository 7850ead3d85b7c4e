//! The CSV of `callerid calls export`.

use anyhow::{Context, Result};
use jiff::Timestamp;

use super::{Calls, Row};
use crate::doors::action_named;
use crate::traffic::{Caller, HIDDEN};

const HEADERS: [&str; 10] =
    ["Time", "Account", "Direction", "Name", "Number", "Source", "Called", "Action", "Reason", "Rule"];
/// The reasons that give the same verdict at any time. The others depend on a switch or on other calls.
const LASTING: [&str; 7] = [
    "no_objection",
    "emergency_number",
    "number_rule",
    "contact_blocked",
    "send_to_voicemail",
    "prefix_rule",
    "class_rule",
];

/// Where each of the [`HEADERS`] is.
pub(super) struct Columns([usize; HEADERS.len()]);

impl Columns {
    pub(super) fn of(header: &[String]) -> Option<Columns> {
        let places = HEADERS.iter().map(|wanted| header.iter().position(|it| it == wanted));
        places.collect::<Option<Vec<_>>>()?.try_into().ok().map(Columns)
    }

    /// Takes the incoming calls, each with what the log has of it that has to come out the same again.
    pub(super) fn read(&self, rows: impl Iterator<Item = Row>, calls: &mut Calls) -> Result<()> {
        for row in rows {
            let (line, cells) = row?;
            let [time, account, direction, name, number, source, called, action, reason, rule] =
                self.0.map(|place| cells.get(place).map_or("", String::as_str));
            let time: Timestamp = time
                .parse()
                .ok()
                .with_context(|| format!("line {line} has no time such as 2025-03-14T09:26:53Z"))?;
            if direction == "outgoing" || source == "conference" {
                continue;
            }
            let title = match source {
                "contact" | "emergency" | "voicemail" => Some(name.into()),
                "number" if !number.is_empty() => Some(String::new()),
                _ => None,
            };
            // Neither the verification nor how a caller hid is replayed, and a directory that vouched may not be asked.
            let is_repeatable = match source {
                "directory" => false,
                "hidden" => rule == "hidden",
                _ => !rule.starts_with("failed"),
            };
            let action = action_named(action).filter(|_| is_repeatable && LASTING.contains(&reason));
            let number = match source {
                "voicemail" if number.is_empty() => "voicemail:",
                _ if number.is_empty() || source == "hidden" => HIDDEN,
                _ => number,
            };
            let caller =
                Caller { number: number.into(), title, action, callee: calls.callee(account, called) };
            // Another account has other books and rules.
            let is_moved = calls.args.account.as_ref().is_some_and(|it| it != account);
            let caller = if is_moved { Caller { title: None, action: None, ..caller } } else { caller };
            calls.add(line, Some(time.as_second()), caller)?;
        }
        // The newest came first, and the order within a second has to be kept.
        calls.calls.reverse();
        Ok(())
    }
}
