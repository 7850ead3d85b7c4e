//! Reads the call log.

use std::time::Instant;

use callerid_model::{AccountId, CallRecord, CallType, EntryId, Source};
use jiff::Timestamp;

use super::filter::LOGGED_ACCOUNTS;
use super::{CallFilter, Sequence};
use crate::sql::{Query, Row, Sql, unreadable, values};
use crate::{Error, Result};

/// How many calls are read at a time where there may be very many.
const SEARCH_BATCH: usize = 1_000;

/// A connection that reads the call log. It never waits for a write.
pub struct CallReader {
    pub(super) sql: Sql,
    pub(super) process: i64,
    pub(super) generation: u32,
}

/// A call in the log.
#[derive(Clone, Debug)]
pub struct LoggedCall {
    /// The call.
    pub call: CallRecord,
    /// Whether it was missed and nobody has seen that.
    pub unseen: bool,
}

impl CallReader {
    /// As [`Reader::share_transaction`](crate::Reader::share_transaction).
    pub fn share_transaction(&self, since: Instant) -> Result<()> {
        self.sql.share_transaction(since)
    }

    /// As [`Reader::end_shared_transaction`](crate::Reader::end_shared_transaction).
    pub fn end_shared_transaction(&self) {
        self.sql.end_shared_transaction();
    }

    /// Up to `limit` calls that are older than `before`, newest first.
    pub fn entries(
        &self,
        filter: &CallFilter,
        before: Option<EntryId>,
        limit: usize,
    ) -> Result<Vec<LoggedCall>> {
        Ok(self.page(filter, before, limit, usize::MAX)?.0)
    }

    /// As [`CallReader::entries`], where a search gives up after reading about `most_read` calls. It then says how far it got.
    pub fn page(
        &self,
        filter: &CallFilter,
        mut before: Option<EntryId>,
        limit: usize,
        most_read: usize,
    ) -> Result<(Vec<LoggedCall>, Option<EntryId>)> {
        let Some(search) = &filter.search else { return Ok((self.read(filter, before, limit)?, None)) };
        let mut found = Vec::new();
        for _ in 0..most_read.div_ceil(SEARCH_BATCH) {
            let batch = self.read(filter, before, SEARCH_BATCH)?;
            before = batch.get(SEARCH_BATCH - 1).map(|last| last.call.id);
            found.extend(batch.into_iter().filter(|it| search.finds(&it.call)).take(limit - found.len()));
            if before.is_none() || found.len() == limit {
                return Ok((found, None));
            }
        }
        Ok((found, before))
    }

    /// Visits all the calls that a filter finds, newest first, some at a time.
    pub fn for_each_batch<E: From<Error>>(
        &self,
        filter: &CallFilter,
        mut visit: impl FnMut(&[LoggedCall]) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut before = None;
        while let batch = self.entries(filter, before, SEARCH_BATCH)?
            && let Some(last) = batch.last()
        {
            before = Some(last.call.id);
            visit(&batch)?;
        }
        Ok(())
    }

    fn read(&self, filter: &CallFilter, before: Option<EntryId>, limit: usize) -> Result<Vec<LoggedCall>> {
        let mut query = Query::new("SELECT body, seen FROM calls WHERE TRUE", None::<i64>);
        filter.restrict(query.push_some(" AND id < ?", before.map(String::from)));
        query.push(" ORDER BY id DESC LIMIT ?", [limit as i64]);
        let read = |row: Row| Ok(LoggedCall { call: row.json(0)?, unseen: row.integer(1)? == 0 });
        self.sql.planning_anew(|| query.all(&self.sql, read))
    }

    /// How many calls a filter finds.
    pub fn count(&self, filter: &CallFilter) -> Result<u64> {
        if filter.search.is_some() {
            return Ok(self.count_by_source(filter)?.into_iter().map(|(_, count)| count).sum());
        }
        let mut query = Query::new("SELECT count(*) FROM calls WHERE TRUE", None::<i64>);
        filter.restrict(&mut query);
        Ok(query.all(&self.sql, |row| row.integer(0))?.pop().unwrap_or(0).unsigned_abs())
    }

    /// The same for each source that their titles came from.
    pub fn count_by_source(&self, filter: &CallFilter) -> Result<Vec<(Source, u64)>> {
        if filter.search.is_some() {
            let mut counts = Vec::<(Source, u64)>::new();
            self.for_each_batch(filter, |batch| {
                for source in batch.iter().map(|it| it.call.caller.source) {
                    match counts.iter_mut().find(|(known, _)| *known == source) {
                        Some((_, count)) => *count += 1,
                        None => counts.push((source, 1)),
                    }
                }
                Ok::<_, Error>(())
            })?;
            return Ok(counts);
        }
        let mut query = Query::new("SELECT source, count(*) FROM calls WHERE TRUE", None::<i64>);
        filter.restrict(&mut query);
        query.text(" GROUP BY source ORDER BY source");
        query.all(&self.sql, |row| Ok((row.json(0)?, row.integer(1)?.unsigned_abs())))
    }

    /// How many missed calls nobody has seen, for each account that has any.
    pub fn count_unseen(&self) -> Result<Vec<(AccountId, u64)>> {
        let query = "SELECT account_id, count(*) FROM calls WHERE seen = 0 GROUP BY account_id";
        self.sql.all(query, &[], |row| Ok((AccountId(row.integer(0)?), row.integer(1)?.unsigned_abs())))
    }

    /// The lookup keys that an account's calls since a time were most often shown under, with their counts.
    pub fn frequent(&self, account: AccountId, since: Timestamp, limit: usize) -> Result<Vec<(String, u32)>> {
        let query = "SELECT lookup_key, count(*) FROM calls
                     WHERE account_id = ?1 AND lookup_key IS NOT NULL AND counts = 1 AND id >= ?2
                     GROUP BY lookup_key ORDER BY 2 DESC, max(id) DESC LIMIT ?3";
        let values = values![account.0, EntryId::first_at(since).to_string(), limit as i64];
        self.sql.all(query, values, |row| {
            Ok((row.text(0)?.to_owned(), row.integer(1)?.try_into().unwrap_or(u32::MAX)))
        })
    }

    /// Up to `limit` of the numbers that each account has called since a time, with when it last did, latest first.
    pub fn dialled(&self, since: Timestamp, limit: usize) -> Result<Vec<(AccountId, String, Timestamp)>> {
        let query = "SELECT account_id, number_key, max(id) FROM calls WHERE type = ?1 AND id >= ?2 AND number_key LIKE '+%'
                     GROUP BY account_id, number_key ORDER BY 3 DESC LIMIT ?3";
        let values =
            values![CallType::Outgoing.to_string(), EntryId::first_at(since).to_string(), limit as i64];
        self.sql.all(query, values, |row| {
            let id: EntryId = row.text(2)?.parse().map_err(|_| unreadable("the id of a call"))?;
            Ok((AccountId(row.integer(0)?), row.text(1)?.into(), id.time()))
        })
    }

    /// The accounts that have calls.
    pub fn accounts(&self) -> Result<Vec<AccountId>> {
        self.sql.all(LOGGED_ACCOUNTS, &[], |row| row.integer(0).map(AccountId))
    }

    /// Up to `limit` calls that a process has to know of when it starts, and the write that this is true of.
    pub fn needed(&self, now: Timestamp, limit: usize) -> Result<(Vec<CallRecord>, Sequence)> {
        self.sql.reading(|| {
            let query = "SELECT body FROM calls WHERE needed >= ?1 ORDER BY needed DESC LIMIT ?2";
            let calls = self.sql.all(query, values![now.as_second(), limit as i64], |row| row.json(0))?;
            Ok((calls, self.state()?.0))
        })
    }

    /// Those of an account's calls that are [needed](CallReader::needed) and may have this id, their own or a linked one.
    pub fn needed_under(
        &self,
        now: Timestamp,
        account: AccountId,
        id: &str,
        limit: usize,
    ) -> Result<Vec<CallRecord>> {
        // No index has the ids. Whatever JSON or LIKE would read otherwise is left open.
        let pattern =
            format!("%\"{}\"%", id.replace(|c: char| !c.is_ascii_alphanumeric() && !".-@".contains(c), "%"));
        let query = "SELECT body FROM calls WHERE needed >= ?1 AND account_id + 0 = ?2 AND body LIKE ?3 ORDER BY needed DESC LIMIT ?4";
        self.sql.all(query, values![now.as_second(), account.0, pattern, limit as i64], |row| row.json(0))
    }

    /// When each account last had an emergency call.
    pub fn emergencies(&self) -> Result<Vec<(AccountId, Timestamp)>> {
        self.sql.all("SELECT account_id, time FROM emergencies", &[], |row| {
            Ok((AccountId(row.integer(0)?), row.time(1)?))
        })
    }

    /// Visits the calls that other processes have saved after `known`, and moves that on.
    pub fn follow(&self, known: &mut Sequence, mut visit: impl FnMut(CallRecord)) -> Result<()> {
        self.sql.reading(|| {
            let query = "SELECT body FROM calls WHERE sequence > ?1 AND writer <> ?2 ORDER BY sequence";
            self.sql.each(query, values![known.0, self.process], |row| row.json(0).map(&mut visit))?;
            self.state().map(|(latest, _)| *known = latest)
        })
    }

    /// The last write, and the last that removed calls.
    pub(super) fn state(&self) -> Result<(Sequence, Sequence)> {
        let read = |row: Row| Ok((Sequence(row.integer(0)?), Sequence(row.integer(1)?)));
        self.sql.only("SELECT sequence, last_removal FROM log_state", &[], read)
    }
}
