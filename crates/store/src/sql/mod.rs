//! The narrow SQL surface that the rest of the store is written against, and its two drivers.
//!
//! Statements are written once, in what SQLite and PostgreSQL have in common, with `?1` for a parameter. In both, writes
//! take one lock and so run one after another, and a read sees one state and waits for none of them.

pub(crate) mod file;
pub(crate) mod paths;
pub(crate) mod postgres;
mod query;
mod sqlite;
mod unwritable;
mod value;

use std::borrow::Cow;
use std::cell::Cell;
use std::time::{Duration, Instant};

pub(crate) use self::query::Query;
pub(crate) use self::value::{Row, Value, brief, json, unreadable, values};
use crate::{Error, Result};

/// How long a write waits for the one before it, and a read for a connection.
pub(crate) const WRITE_WAIT: Duration = Duration::from_secs(30);

/// Tables that come with one migration, each with a query that gives its rows before that.
pub(crate) type StandIns = &'static [(&'static str, &'static str)];

/// One connection.
pub(crate) struct Sql {
    driver: Box<dyn Driver>,
    in_transaction: Cell<bool>,
    /// When the transaction that reads share began.
    shared_since: Cell<Option<Instant>>,
    /// None once their tables have been seen.
    stand_ins: Cell<StandIns>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    Sqlite,
    Postgres,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Read,
    Write,
}

/// All that differs between the databases, beside their schemas' types and their indexes of lexemes.
trait Driver: Send {
    fn dialect(&self) -> Dialect;
    fn begin(&self, mode: Mode) -> Result<()>;
    fn commit(&self) -> Result<()>;
    fn roll_back(&self) -> Result<()>;
    fn script(&self, statements: &str) -> Result<()>;
    fn count(&self, statement: &str, values: &[Value]) -> Result<usize>;
    fn each(&self, query: &str, values: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()>;

    fn execute(&self, statement: &str, values: &[Value]) -> Result<()> {
        self.count(statement, values).map(drop)
    }

    fn load(&self, table: &str, rows: &[Vec<Value>]) -> Result<()>;

    /// Makes a place for callerid's tables, unless there is one.
    fn make_room(&self) -> Result<()>;
    fn tables(&self) -> Result<Vec<String>>;
    fn last_id(&self, table: &str) -> Result<i64>;
    fn set_last_id(&self, table: &str, id: i64) -> Result<()>;
    fn damage(&self) -> Result<Vec<String>>;
    fn scrub(&self, wait: Duration) -> Result<()>;
}

impl Sql {
    fn new(driver: impl Driver + 'static) -> Sql {
        Sql {
            driver: Box::new(driver),
            in_transaction: Cell::new(false),
            shared_since: Cell::new(None),
            stand_ins: Cell::new(&[]),
        }
    }

    /// Lets queries name tables that the database lacks for as long as there is no room to migrate it.
    pub(crate) fn allow_for(&self, stand_ins: StandIns) {
        self.stand_ins.set(stand_ins);
    }

    fn with_stand_ins<'a>(&self, query: &'a str) -> Result<Cow<'a, str>> {
        let named = Vec::from_iter(self.stand_ins.get().iter().filter(|(table, _)| query.contains(table)));
        let Some((first, _)) = named.first() else { return Ok(query.into()) };
        if self.tables()?.iter().any(|table| table == first) {
            self.stand_ins.set(&[]);
            return Ok(query.into());
        }
        let tables =
            Vec::from_iter(named.iter().map(|(table, rows)| format!("{table} AS NOT MATERIALIZED ({rows})")));
        Ok(format!("WITH {} {query}", tables.join(", ")).into())
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.driver.dialect()
    }

    /// Runs a statement. In a transaction it may not be waited for, and its failure is then a later one's, or the commit's.
    pub(crate) fn execute(&self, statement: &str, values: &[Value]) -> Result<()> {
        self.driver.execute(statement, values)
    }

    /// Runs a statement and gives the number of rows that it changed.
    pub(crate) fn count(&self, statement: &str, values: &[Value]) -> Result<usize> {
        self.driver.count(statement, values)
    }

    /// Adds many rows to a table, in the quickest way that the database has. `table` may list its columns.
    pub(crate) fn load(&self, table: &str, rows: &[Vec<Value>]) -> Result<()> {
        if rows.is_empty() { Ok(()) } else { self.driver.load(table, rows) }
    }

    /// Runs any number of statements that have no parameters.
    pub(crate) fn script(&self, statements: &str) -> Result<()> {
        self.driver.script(statements)
    }

    /// Runs a query and visits its rows as they come. Meanwhile this connection can do nothing else.
    pub(crate) fn each(
        &self,
        query: &str,
        values: &[Value],
        mut visit: impl FnMut(Row) -> Result<()>,
    ) -> Result<()> {
        self.driver.each(&self.with_stand_ins(query)?, values, &mut visit)
    }

    /// Runs a query and reads every row.
    pub(crate) fn all<T>(
        &self,
        query: &str,
        values: &[Value],
        mut read: impl FnMut(Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut all = Vec::new();
        self.each(query, values, |row| read(row).map(|item| all.push(item)))?;
        Ok(all)
    }

    /// Runs a query that gives at most one row.
    pub(crate) fn one<T>(
        &self,
        query: &str,
        values: &[Value],
        read: impl FnMut(Row) -> Result<T>,
    ) -> Result<Option<T>> {
        Ok(self.all(query, values, read)?.pop())
    }

    /// Runs a query that always gives one row.
    pub(crate) fn only<T>(
        &self,
        query: &str,
        values: &[Value],
        read: impl FnMut(Row) -> Result<T>,
    ) -> Result<T> {
        self.one(query, values, read)?.ok_or_else(|| Error::Damaged("a row is missing".into()))
    }

    /// Runs a query that always gives one integer.
    pub(crate) fn integer(&self, query: &str, values: &[Value]) -> Result<i64> {
        self.only(query, values, |row| row.integer(0))
    }

    /// Runs queries that all see one state of the database.
    pub(crate) fn reading<T, E: From<Error>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        self.transaction(Mode::Read, work)
    }

    /// Runs queries whose best plan depends on whether their values are common or rare. PostgreSQL plans all others once.
    pub(crate) fn planning_anew<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if self.dialect() == Dialect::Sqlite {
            return work();
        }
        self.reading(|| {
            self.execute("SET LOCAL plan_cache_mode = force_custom_plan", &[])?;
            let result = work()?;
            self.execute("SET LOCAL plan_cache_mode = force_generic_plan", &[]).map(|()| result)
        })
    }

    /// Runs statements under the write lock. They are durable once this returns, or else undone.
    pub(crate) fn writing<T, E: From<Error>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        self.transaction(Mode::Write, work)
    }

    /// Makes all reads until [`Sql::end_shared_transaction`] part of a transaction that began after `since`: the open one, if that did.
    pub(crate) fn share_transaction(&self, since: Instant) -> Result<()> {
        if self.shared_since.get().is_none_or(|began| began <= since) {
            self.end_shared_transaction();
            let began = Instant::now();
            self.driver.begin(Mode::Read)?;
            self.in_transaction.set(true);
            self.shared_since.set(Some(began));
        }
        Ok(())
    }

    pub(crate) fn end_shared_transaction(&self) {
        if self.shared_since.take().is_some() {
            drop(Rollback(self));
        }
    }

    /// One that begins within another is part of that.
    fn transaction<T, E: From<Error>>(
        &self,
        mode: Mode,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        if self.in_transaction.replace(true) {
            return work();
        }
        let _unless_committed = Rollback(self);
        self.driver.begin(mode)?;
        let result = work()?;
        self.driver.commit()?;
        Ok(result)
    }

    /// Makes a place for callerid's tables, unless there is one.
    pub(crate) fn make_room(&self) -> Result<()> {
        self.driver.make_room()
    }

    /// The names of the tables in that place.
    pub(crate) fn tables(&self) -> Result<Vec<String>> {
        self.driver.tables()
    }

    /// The highest id that a table has given out, even if that row has gone.
    pub(crate) fn last_id(&self, table: &str) -> Result<i64> {
        self.driver.last_id(table)
    }

    pub(crate) fn set_last_id(&self, table: &str, id: i64) -> Result<()> {
        self.driver.set_last_id(table, id)
    }

    /// What the database finds wrong with its own structures.
    pub(crate) fn damage(&self) -> Result<Vec<String>> {
        self.driver.damage()
    }

    /// Leaves no trace in the files of what has been erased, as far as the database lets a client do that.
    /// It fails as busy if others still read or write after `wait`.
    pub(crate) fn scrub(&self, wait: Duration) -> Result<()> {
        self.driver.scrub(wait)
    }
}

/// Ends a transaction that an error or a panic left open.
struct Rollback<'a>(&'a Sql);

impl Drop for Rollback<'_> {
    fn drop(&mut self) {
        self.0.in_transaction.set(false);
        if let Err(error) = self.0.driver.roll_back() {
            tracing::error!(%error, "could not roll back");
        }
    }
}
