//! A FRITZ!Box's call monitor: a line for each ring, call, answer and end.

use std::collections::HashMap;
use std::convert::Infallible;

use callerid_directory::Failure;
use callerid_directory::pbx::Connection;
use callerid_model::{Cause, Direction};

use super::reports::{Part, Party, Reports};

/// The extensions of its answering machines.
const MAILBOXES: std::ops::RangeInclusive<u8> = 40..=49;

struct Call {
    part: Part,
    direction: Direction,
    went_to_mailbox: bool,
}

/// The box cannot be asked for its calls, so those of an earlier connection are given up on.
pub(super) async fn listen(mut connection: Connection, reports: &Reports<'_>) -> Result<Infallible, Failure> {
    reports.caught_up(|_| false);
    // By the box's own ids, which it uses again at once.
    let mut calls = HashMap::<u8, Call>::new();
    loop {
        let line = connection.line().await?;
        // Its clock has no zone and whole seconds, so ours is used.
        let (fields, now) = (Vec::from_iter(line.split(';').skip(1)), reports.now());
        let Some(id) = fields.get(1).and_then(|id| id.parse().ok()) else { continue };
        match fields[..] {
            ["RING", _, number, own_number, ..] | ["CALL", _, _, own_number, number, ..] => {
                let direction = if fields[0] == "RING" { Direction::Incoming } else { Direction::Outgoing };
                let call_id = format!("{}-{}-{id}", reports.monitor.name, now.as_microsecond());
                let part = Part { call_id, own_number: own_number.into(), device: String::new() };
                // A phone may end what it dials with a hash.
                let party = Party { number: number.trim_end_matches('#').into(), ..Party::default() };
                reports.begin(&part, &party, direction, now);
                if let Some(lost) = calls.insert(id, Call { part, direction, went_to_mailbox: false }) {
                    reports.end(&lost.part, Cause::Expired);
                }
            }
            ["CONNECT", _, extension, ..] => match calls.get_mut(&id) {
                Some(call) if call.direction == Direction::Outgoing => reports.answer(&call.part, "", now),
                Some(call) if extension.parse().is_ok_and(|it| MAILBOXES.contains(&it)) => {
                    call.went_to_mailbox = true
                }
                Some(call) => reports.answer(&call.part, extension, now),
                None => {}
            },
            ["DISCONNECT", ..] => {
                if let Some(call) = calls.remove(&id) {
                    reports
                        .end(&call.part, if call.went_to_mailbox { Cause::Voicemail } else { Cause::Remote });
                }
            }
            _ => {}
        }
    }
}
