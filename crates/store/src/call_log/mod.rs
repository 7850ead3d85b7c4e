//! The call log: every reported call, in progress or over.
//!
//! It has a write lock, a sequence and, in SQLite, a file of its own, so it never waits for a write to the books.
//! Processes that share a database learn of each other's calls from it.

mod filter;
mod outbox;
mod reader;
mod tallies;

use std::sync::atomic::{AtomicU32, Ordering};

use callerid_model::{CallRecord, CallType, EntryId, Receiver};
use foldhash::HashMap;
use jiff::Timestamp;
use parking_lot::Mutex;

pub use self::filter::{CallFilter, CallSearch, PartyKeys};
use self::outbox::Queueing;
pub use self::outbox::{Progress, Queued};
pub use self::reader::{CallReader, LoggedCall};
pub use self::tallies::PartyTally;
pub(crate) use self::tallies::{COUNTED, recount, wrong_tallies};
use self::tallies::{Counting, Party, begin_write, note_removal, party_columns};
use crate::pool::{Pool, Pooled};
use crate::schema::CALLS;
use crate::sql::paths::Identity;
use crate::sql::{Query, Sql, WRITE_WAIT, brief, json, values};
use crate::{Error, Location, Result, Store};

/// How many calls one transaction changes in bulk, so that new calls are saved in between.
const BULK_ROWS: usize = 5_000;

/// How many calls one statement names.
const IDS_AT_ONCE: usize = 128;

/// Counts the writes to the call log.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sequence(i64);

/// An open call log.
pub struct CallLog {
    location: Location,
    readers: Pool<CallReader>,
    /// With the file that it has open. There is none while that cannot be opened.
    writer: Mutex<Option<(Sql, Option<Identity>)>>,
    /// Counts the files that it has opened, so that readers of an earlier one are known.
    generation: AtomicU32,
    /// The identity of the database whose accounts the calls belong to.
    owner: i64,
    /// Tells this process's writes from others'.
    process: i64,
}

impl Store {
    /// Opens the call log that stands beside the database, creating it if there is none.
    ///
    /// Calls have to be answered without it, so it is refused only if using it would spoil it.
    pub fn call_log(&self) -> Result<CallLog> {
        let log = CallLog {
            location: self.location.clone(),
            readers: Pool::default(),
            writer: Mutex::default(),
            generation: AtomicU32::default(),
            owner: self.read(|reader| reader.sql.integer("SELECT identity FROM state", &[]))?,
            process: uuid::Uuid::now_v7().as_u64_pair().1.cast_signed(),
        };
        match log.keep_open() {
            Err(error @ (Error::ForeignLog(_) | Error::TooNew { .. } | Error::IsBackup)) => Err(error),
            _ => Ok(log),
        }
    }
}

impl CallLog {
    /// Opens the log if it is not open, or if its file has been removed or replaced, so that no call goes to a file
    /// that nobody can find.
    pub fn keep_open(&self) -> Result<()> {
        self.with_writer(|_| Ok(()))
    }

    fn with_writer<T>(&self, work: impl Fn(&Sql) -> Result<T>) -> Result<T> {
        let mut writer = self.writer.try_lock_for(WRITE_WAIT).ok_or(Error::Busy)?;
        if writer.take_if(|(_, file)| *file != self.location.identity(&CALLS)).is_some() {
            tracing::error!(
                "{} has been removed or replaced; calls go to the one that is there now",
                self.location.name_of(&CALLS)
            );
        }
        self.location.despite_damage(&CALLS, || {
            let (sql, file) = writer.take().map_or_else(|| self.open(), Ok)?;
            let result = work(&sql);
            *writer = Some((sql, file)).filter(|_| !result.as_ref().is_err_and(Error::is_damage));
            result
        })
    }

    fn open(&self) -> Result<(Sql, Option<Identity>)> {
        let sql = self.location.open(&CALLS)?;
        // Account ids start again in a new database, which must not inherit an old one's calls.
        let is_ours = || sql.integer("SELECT owner FROM log_state", &[]).map(|owner| owner == self.owner);
        if !is_ours()? {
            let adopt = "UPDATE log_state SET owner = ?1 WHERE NOT EXISTS (SELECT 1 FROM calls)";
            sql.writing(|| sql.execute(adopt, values![self.owner]))?;
            is_ours()?.then_some(()).ok_or_else(|| Error::ForeignLog(self.location.name_of(&CALLS)))?;
        }
        self.generation.fetch_add(1, Ordering::SeqCst);
        Ok((sql, self.location.identity(&CALLS)))
    }

    /// Opens a connection for reading.
    pub fn reader(&self) -> Result<CallReader> {
        let generation = self.generation.load(Ordering::SeqCst);
        if generation == 0 {
            return Err(Error::Failed("the call log could not be opened".into()));
        }
        Ok(CallReader { sql: self.location.reader(&CALLS)?, process: self.process, generation })
    }

    /// Whether a connection reads the file that is written now.
    pub fn is_current(&self, reader: &CallReader) -> bool {
        reader.generation == self.generation.load(Ordering::SeqCst)
    }

    /// Lends a connection for a few reads.
    pub fn pooled(&self) -> Result<Pooled<'_, CallReader>> {
        self.keep_open()?;
        self.readers.pooled_if(|reader| self.is_current(reader), || self.reader())
    }

    /// Saves calls, each with the time until which [`CallReader::needed`] gives it.
    /// A call that another process knows better stays as it is. The receivers' notices are queued with them.
    pub fn save<'a>(
        &self,
        calls: impl Iterator<Item = (&'a CallRecord, Timestamp)> + Clone,
        receivers: &'a [Receiver],
        now: Timestamp,
    ) -> Result<()> {
        let ids = Vec::from_iter(calls.clone().map(|(call, _)| call.id));
        self.write(|sql, sequence| {
            let mut logged = logged(sql, &ids, !receivers.is_empty())?;
            let (mut counting, mut queueing) = (Counting::default(), Queueing::new(receivers));
            for (call, needed) in calls.clone() {
                let before = logged.remove(&call.id);
                if before.as_ref().is_some_and(|known| call.precedence() <= known.precedence) {
                    continue;
                }
                let Logged { party: counted, record, .. } = before.unwrap_or_default();
                let (party, counts) = self.put(sql, sequence, call, needed)?;
                if counted.is_some() && counted != party {
                    note_removal(sql, sequence)?;
                }
                counting.moved(call.id, counted, party.filter(|_| counts));
                queueing.logged(call, record.as_deref());
            }
            counting.write(sql)?;
            queueing.write(sql, now)
        })
    }

    /// Writes a call's row, and gives its party and whether it counts for that.
    fn put(
        &self,
        sql: &Sql,
        sequence: Sequence,
        call: &CallRecord,
        needed: Timestamp,
    ) -> Result<(Option<Party>, bool)> {
        if call.is_emergency {
            sql.execute(
                "INSERT INTO emergencies VALUES (?1, ?2)
                 ON CONFLICT (account_id) DO UPDATE SET time = excluded.time WHERE excluded.time > emergencies.time",
                values![call.account.0, call.changed],
            )?;
        }
        let (call_type, is_genuine) = (call.call_type(), !call.presentation.verification.has_failed());
        let number_key = call.number_key.as_deref().map(brief);
        let lookup_key = Some(call.caller.lookup_key.as_str()).filter(|key| is_genuine && !key.is_empty());
        let counts = is_genuine && !matches!(call_type, CallType::InProgress | CallType::Blocked);
        sql.execute(
            "INSERT INTO calls VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)
             ON CONFLICT (id) DO UPDATE SET
                seen = CASE WHEN calls.type = excluded.type THEN calls.seen ELSE excluded.seen END,
                type = excluded.type, number_key = excluded.number_key, lookup_key = excluded.lookup_key,
                counts = excluded.counts, needed = excluded.needed, precedence = excluded.precedence,
                sequence = excluded.sequence, writer = excluded.writer, source = excluded.source,
                body = excluded.body",
            values![
                call.id.to_string(),
                call.account.0,
                call_type.to_string(),
                number_key.as_deref(),
                lookup_key,
                counts,
                call_type != CallType::Missed,
                needed.as_second(),
                call.precedence(),
                sequence.0,
                self.process,
                json(&call.caller.source),
                json(call),
            ],
        )?;
        Ok((Party::new(call.account.0, number_key.as_deref(), lookup_key), counts))
    }

    /// Erases calls that were logged twice, even if they are in progress.
    pub fn withdraw(&self, ids: &[EntryId]) -> Result<()> {
        ids.chunks(IDS_AT_ONCE).try_for_each(|some| {
            let mut query = Query::default();
            query.list("DELETE FROM calls WHERE id IN", some.iter().map(EntryId::to_string));
            self.write(|sql, sequence| erase(sql, sequence, query.clone())).map(drop)
        })
    }

    /// Marks the missed calls that a filter finds as seen, and says how many were not.
    pub fn mark_seen(&self, filter: &CallFilter) -> Result<usize> {
        let filter = CallFilter { unseen: true, ..filter.clone() };
        self.in_bulk("UPDATE calls SET seen = 1", &filter, |sql, _, query| query.count(sql))
    }

    /// Erases the calls that a filter finds, other than those in progress, and says how many there were.
    pub fn remove(&self, filter: &CallFilter) -> Result<usize> {
        self.in_bulk("DELETE FROM calls", filter, erase)
    }

    pub(crate) fn recount(&self) -> Result<()> {
        self.with_writer(recount)
    }

    /// `run` runs the statement on some of the calls, and says how many those were.
    fn in_bulk(
        &self,
        statement: &'static str,
        filter: &CallFilter,
        run: fn(&Sql, Sequence, Query) -> Result<usize>,
    ) -> Result<usize> {
        let mut total = 0;
        if filter.search.is_some() {
            self.pooled()?.for_each_batch(filter, |batch| {
                let ids = batch.iter().map(|it| it.call.id).collect();
                let found = CallFilter { ids, search: None, ..filter.clone() };
                self.in_bulk(statement, &found, run).map(|rows| total += rows)
            })?;
            return Ok(total);
        }
        let mut query = Query::new(statement, None::<i64>);
        filter.restrict(
            query.push(
                " WHERE id IN (SELECT id FROM calls WHERE type <> ?",
                [CallType::InProgress.to_string()],
            ),
        );
        query.push(" LIMIT ?)", [BULK_ROWS as i64]);
        loop {
            let rows = self.write(|sql, sequence| run(sql, sequence, query.clone()))?;
            total += rows;
            if rows < BULK_ROWS {
                return Ok(total);
            }
        }
    }

    fn write<T>(&self, work: impl Fn(&Sql, Sequence) -> Result<T>) -> Result<T> {
        self.with_writer(|sql| sql.writing(|| work(sql, begin_write(sql)?)))
    }
}

/// What the log has of a call.
#[derive(Default)]
struct Logged {
    precedence: i64,
    /// Whom it counts for.
    party: Option<Party>,
    record: Option<Box<CallRecord>>,
}

/// Those of some calls that are in the log.
fn logged(sql: &Sql, ids: &[EntryId], with_records: bool) -> Result<HashMap<EntryId, Logged>> {
    let mut logged = HashMap::default();
    for some in ids.chunks(IDS_AT_ONCE) {
        // Filled up, so that there are few statements to prepare.
        let ids = some.iter().cycle().take(some.len().next_power_of_two()).map(EntryId::to_string);
        Query::default()
            .text(concat!("SELECT ", party_columns!(), ", precedence, "))
            .text(if with_records { "body" } else { "NULL" })
            .list(" FROM calls WHERE id IN", ids)
            .all(sql, |row| {
                let (party, id) = Party::of_row(&row)?;
                logged
                    .insert(id, Logged { precedence: row.integer(5)?, party, record: row.optional_json(6)? });
                Ok(())
            })?;
    }
    Ok(logged)
}

/// Runs a statement that deletes calls, takes those off their tallies, and says how many they were.
fn erase(sql: &Sql, sequence: Sequence, mut delete: Query) -> Result<usize> {
    let mut counting = Counting::default();
    let erased = delete
        .text(concat!(" RETURNING ", party_columns!()))
        .all(sql, |row| Party::of_row(&row).map(|(party, id)| counting.moved(id, party, None)))?;
    if !erased.is_empty() {
        note_removal(sql, sequence)?;
    }
    counting.write(sql).map(|()| erased.len())
}
