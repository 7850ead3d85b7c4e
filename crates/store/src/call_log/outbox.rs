//! The outbox: the notices that wait for their receivers. They are queued in the transaction that logs their calls.

use std::collections::BTreeMap;

use callerid_model::{CallEvent, CallRecord, EntryId, Receiver, limits};
use jiff::{SignedDuration, Timestamp};

use super::{CallLog, CallReader};
use crate::Result;
use crate::sql::{Row, Sql, unreadable, values};

/// After how long a notice goes although no server has tried it, and a call's linked id is forgotten.
const KEPT: SignedDuration = SignedDuration::from_hours(48);
/// The most calls of one ring group that are read.
const GROUP: i64 = 256;

/// A row of the outbox.
#[derive(Clone, Debug)]
pub struct Queued {
    /// What happened.
    pub event: CallEvent,
    /// To which call. A row without one counts the notices for which there was no room.
    pub entry: Option<EntryId>,
    /// How many notices it stands for.
    pub notices: u64,
    /// When it was queued.
    pub queued: Timestamp,
    /// How often it has been tried.
    pub failures: u32,
    /// The call as it is now, unless it has been erased.
    pub call: Option<CallRecord>,
    /// The other calls that have its linked id.
    pub linked: Vec<CallRecord>,
}

/// What has become of some of a receiver's notices.
#[derive(Debug, Default)]
pub struct Progress {
    /// Those that have been sent, or never will be.
    pub done: Vec<Queued>,
    /// Those that are tried again, each with the time for that.
    pub postponed: Vec<(Queued, Timestamp)>,
    /// Whether all that have failed are due again at once, since the receiver is back.
    pub hastens: bool,
}

/// What one write to the calls means for the outbox.
pub(super) struct Queueing<'a> {
    /// Each receiver, with the events that it has to be told of.
    raised: Vec<(&'a Receiver, Vec<(EntryId, CallEvent)>)>,
    linked: Vec<(EntryId, &'a str)>,
}

impl<'a> Queueing<'a> {
    pub(super) fn new(receivers: &'a [Receiver]) -> Queueing<'a> {
        Queueing { raised: receivers.iter().map(|it| (it, Vec::new())).collect(), linked: Vec::new() }
    }

    /// A call is logged, in place of an earlier record of it.
    pub(super) fn logged(&mut self, call: &'a CallRecord, before: Option<&CallRecord>) {
        if !self.raised.is_empty() && !call.linked_id.is_empty() {
            self.linked.push((call.id, &call.linked_id));
        }
        let is_new = |event: &&CallEvent| event.is_in(call) && !before.is_some_and(|it| event.is_in(it));
        for (receiver, raised) in self.raised.iter_mut().filter(|(it, _)| it.serves(call.account)) {
            raised.extend(receiver.events.iter().filter(is_new).map(|event| (call.id, *event)));
        }
    }

    pub(super) fn write(self, sql: &Sql, now: Timestamp) -> Result<()> {
        for (entry, linked_id) in self.linked {
            let link = "INSERT INTO linked_calls VALUES (?1, ?2) ON CONFLICT DO NOTHING";
            sql.execute(link, values![entry.to_string(), linked_id])?;
        }
        for (receiver, mut raised) in self.raised.into_iter().filter(|(_, raised)| !raised.is_empty()) {
            let room = limits::OUTBOX.saturating_sub(backlog(sql, receiver.id)?.0).min(raised.len());
            raised.sort_unstable();
            let mut overflow = BTreeMap::new();
            raised.drain(room..).for_each(|(_, event)| *overflow.entry(event).or_insert(0) += 1);
            let rows = raised.into_iter().map(|(entry, event)| (entry.to_string(), event, 1i64));
            for (entry, event, notices) in
                rows.chain(overflow.into_iter().map(|it| (String::new(), it.0, it.1)))
            {
                sql.execute(
                    "INSERT INTO outbox VALUES (?1, ?2, ?3, ?4, ?5, ?5, 0) ON CONFLICT (receiver_id, entry_id, event)
                     DO UPDATE SET notices = outbox.notices + ?4 WHERE outbox.entry_id = ''",
                    values![receiver.id, entry, event as i64, notices, now],
                )?;
            }
        }
        Ok(())
    }
}

fn backlog(sql: &Sql, receiver: i64) -> Result<(usize, Option<Timestamp>)> {
    let query = "SELECT count(*), min(due) FROM outbox WHERE receiver_id = ?1";
    sql.only(query, values![receiver], |row| {
        Ok((row.integer(0)? as usize, row.optional_integer(1)?.map(|_| row.time(1)).transpose()?))
    })
}

impl CallReader {
    /// How many rows wait for a receiver, and when the first is due.
    pub fn backlog(&self, receiver: i64) -> Result<(usize, Option<Timestamp>)> {
        backlog(&self.sql, receiver)
    }

    /// Up to `limit` of a receiver's notices that are due, in their order, after the first `skipped`.
    pub fn due_notices(
        &self,
        receiver: i64,
        now: Timestamp,
        skipped: usize,
        limit: usize,
    ) -> Result<Vec<Queued>> {
        let due = "SELECT o.event, o.entry_id, o.notices, o.queued, o.failures, (SELECT body FROM calls WHERE id = o.entry_id)
                   FROM outbox o WHERE o.receiver_id = ?1 AND o.due <= ?2 ORDER BY o.due, o.entry_id, o.event LIMIT ?3 OFFSET ?4";
        let linked = "SELECT c.body FROM linked_calls l JOIN calls c ON c.id = l.entry_id
                      WHERE l.linked_id = ?1 AND l.entry_id <> ?2 ORDER BY l.entry_id DESC LIMIT ?3";
        self.sql.reading(|| {
            let mut all = self.sql.all(due, values![receiver, now, limit as i64, skipped as i64], queued)?;
            for it in &mut all {
                if let Some(call) = it.call.as_ref().filter(|call| !call.linked_id.is_empty()) {
                    let values = values![&call.linked_id, call.id.to_string(), GROUP];
                    it.linked = self.sql.all(linked, values, |row| row.json(0))?;
                }
            }
            Ok(all)
        })
    }

    /// The receivers that notices wait for.
    pub fn awaited_receivers(&self) -> Result<Vec<i64>> {
        self.sql.all("SELECT DISTINCT receiver_id FROM outbox", &[], |row| row.integer(0))
    }
}

fn queued(row: Row) -> Result<Queued> {
    let (number, entry) = (row.integer(0)?, Some(row.text(1)?).filter(|it| !it.is_empty()));
    Ok(Queued {
        event: CallEvent::ALL
            .into_iter()
            .find(|it| *it as i64 == number)
            .ok_or_else(|| unreadable("an event"))?,
        entry: entry.map(str::parse).transpose().map_err(|_| unreadable("a call's id"))?,
        notices: row.integer(2)?.unsigned_abs(),
        queued: row.time(3)?,
        failures: row.integer(4)?.try_into().unwrap_or(u32::MAX),
        call: row.optional_json(5)?,
        linked: Vec::new(),
    })
}

impl CallLog {
    /// Saves what has become of a receiver's notices. No call changes, so the log's sequence stays as it is.
    pub fn note_progress(&self, receiver: i64, progress: &Progress, now: Timestamp) -> Result<()> {
        macro_rules! of_row {
            ($start:literal, $rest:literal) => {
                concat!($start, " WHERE receiver_id = ?1 AND entry_id = ?2 AND event = ?3", $rest)
            };
        }
        let entry = |it: &Queued| it.entry.map(String::from).unwrap_or_default();
        let write = |sql: &Sql| {
            for it in &progress.done {
                let row = values![receiver, entry(it), it.event as i64, it.notices as i64, now];
                // A count may have grown meanwhile. The rest of it goes to the back.
                if sql.count(of_row!("DELETE FROM outbox", " AND notices <= ?4"), &row[..4])? == 0 {
                    sql.execute(
                        of_row!(
                            "UPDATE outbox SET notices = notices - ?4, queued = ?5, due = ?5, failures = 0",
                            ""
                        ),
                        row,
                    )?;
                }
            }
            if progress.hastens {
                sql.execute(
                    "UPDATE outbox SET due = queued WHERE receiver_id = ?1 AND failures > 0",
                    values![receiver],
                )?;
            }
            progress.postponed.iter().try_for_each(|(it, due)| {
                let row = values![receiver, entry(it), it.event as i64, *due, i64::from(it.failures)];
                sql.execute(of_row!("UPDATE outbox SET due = ?4, failures = ?5", ""), row)
            })
        };
        self.with_writer(|sql| sql.writing(|| write(sql)))
    }

    /// Erases the notices of receivers that are gone, and whatever is too old to be sent. With nothing to erase it does not write.
    pub fn prune_outbox(&self, gone: &[i64], now: Timestamp) -> Result<()> {
        let until = now.checked_sub(KEPT).unwrap_or(Timestamp::UNIX_EPOCH);
        let old = [
            ("outbox WHERE queued < ?1", until.into()),
            ("linked_calls WHERE entry_id < ?1", EntryId::first_at(until).to_string().into()),
        ];
        for (rows, value) in gone.iter().map(|id| ("outbox WHERE receiver_id = ?1", (*id).into())).chain(old)
        {
            let values = &[value];
            if self.pooled()?.sql.one(&format!("SELECT 1 FROM {rows} LIMIT 1"), values, |_| Ok(()))?.is_some()
            {
                self.with_writer(|sql| sql.writing(|| sql.execute(&format!("DELETE FROM {rows}"), values)))?;
            }
        }
        Ok(())
    }
}
