//! The narrow SQL surface that the rest of the store is written against: statements with
//! integer, text and blob parameters, rows of the same, and transactions.

use std::borrow::Cow;
use std::time::Duration;

use jiff::Timestamp;
use rusqlite::ErrorCode;
use rusqlite::types::{Assign, Null};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Error, Result};

/// How long a write waits for the one before it.
pub(crate) const WRITE_WAIT: Duration = Duration::from_secs(30);

/// One connection.
pub(crate) struct Sql(pub(crate) rusqlite::Connection);

/// A parameter of a statement.
#[derive(Clone)]
pub(crate) enum Value<'a> {
    Null,
    Integer(i64),
    Text(Cow<'a, str>),
    Blob(&'a [u8]),
}

/// The parameters of a statement, from anything that converts to a [`Value`].
macro_rules! values {
    ($($value:expr),* $(,)?) => { &[$($crate::sql::Value::from($value)),*] };
}
pub(crate) use values;

pub(crate) struct Row<'a>(&'a rusqlite::Row<'a>);

impl Sql {
    /// Runs a statement and gives the number of rows that it changed.
    pub(crate) fn execute(&self, statement: &str, values: &[Value]) -> Result<usize> {
        Ok(self.0.prepare_cached(statement)?.execute(rusqlite::params_from_iter(values))?)
    }

    /// Runs a query and reads every row.
    pub(crate) fn all<T>(
        &self,
        query: &str,
        values: &[Value],
        mut read: impl FnMut(Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut statement = self.0.prepare_cached(query)?;
        let (mut rows, mut all) = (statement.query(rusqlite::params_from_iter(values))?, Vec::new());
        while let Some(row) = rows.next()? {
            all.push(read(Row(row))?);
        }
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

    /// Runs a query that always gives one integer.
    pub(crate) fn integer(&self, query: &str, values: &[Value]) -> Result<i64> {
        self.one(query, values, |row| row.integer(0))?
            .ok_or_else(|| Error::Damaged("a row is missing".into()))
    }

    /// Runs queries that all see one state of the database.
    pub(crate) fn reading<T, E: From<Error>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        if self.0.is_autocommit() { self.transaction("BEGIN", work) } else { work() }
    }

    /// Runs statements under the write lock. They are durable once this returns, or else undone.
    pub(crate) fn writing<T, E: From<Error>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        self.transaction("BEGIN IMMEDIATE", work)
    }

    fn transaction<T, E: From<Error>>(
        &self,
        begin: &str,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        self.execute(begin, &[])?;
        let _unless_committed = Rollback(self);
        let result = work()?;
        self.execute("COMMIT", &[])?;
        Ok(result)
    }
}

/// Ends a transaction that an error or a panic left open.
struct Rollback<'a>(&'a Sql);

impl Drop for Rollback<'_> {
    fn drop(&mut self) {
        if !self.0.0.is_autocommit()
            && let Err(error) = self.0.execute("ROLLBACK", &[])
        {
            tracing::error!(%error, "could not roll back");
        }
    }
}

impl Row<'_> {
    pub(crate) fn integer(&self, column: usize) -> Result<i64> {
        Ok(self.0.get(column)?)
    }

    pub(crate) fn text(&self, column: usize) -> Result<&str> {
        self.optional_text(column)?.ok_or_else(|| Error::Damaged("a value is missing".into()))
    }

    pub(crate) fn optional_text(&self, column: usize) -> Result<Option<&str>> {
        self.0.get_ref(column)?.as_str_or_null().map_err(|_| Error::Damaged("a text is unreadable".into()))
    }

    pub(crate) fn blob(&self, column: usize) -> Result<Vec<u8>> {
        Ok(self.0.get(column)?)
    }

    pub(crate) fn time(&self, column: usize) -> Result<Timestamp> {
        Timestamp::from_millisecond(self.integer(column)?)
            .map_err(|_| Error::Damaged("a time is unreadable".into()))
    }

    pub(crate) fn optional_json<T: DeserializeOwned>(&self, column: usize) -> Result<Option<T>> {
        self.optional_text(column)?.map(|_| self.json(column)).transpose()
    }

    pub(crate) fn json<T: DeserializeOwned>(&self, column: usize) -> Result<T> {
        // The parser's own message would quote the contact.
        serde_json::from_str(self.text(column)?).map_err(|_| Error::Damaged("a record is unreadable".into()))
    }
}

pub(crate) fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the model has only string keys and infallible serializers")
}

impl From<i64> for Value<'_> {
    fn from(integer: i64) -> Self {
        Value::Integer(integer)
    }
}

impl From<Timestamp> for Value<'_> {
    fn from(time: Timestamp) -> Self {
        Value::Integer(time.as_millisecond())
    }
}

impl From<bool> for Value<'_> {
    fn from(flag: bool) -> Self {
        Value::Integer(flag.into())
    }
}

impl<'a, T: AsRef<str> + ?Sized> From<&'a T> for Value<'a> {
    fn from(text: &'a T) -> Self {
        Value::Text(text.as_ref().into())
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        Value::Text(text.into())
    }
}

impl<'a, T: Into<Value<'a>>> From<Option<T>> for Value<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Value::Null, Into::into)
    }
}

impl rusqlite::ToSql for Value<'_> {
    fn to_sql(&self, parameter: Assign) -> rusqlite::Result<()> {
        match self {
            Value::Null => Null.to_sql(parameter),
            Value::Integer(integer) => integer.to_sql(parameter),
            Value::Text(text) => (**text).to_sql(parameter),
            Value::Blob(bytes) => bytes.to_sql(parameter),
        }
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Error {
        match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseBusy) => Error::Busy,
            Some(ErrorCode::NotADatabase) => Error::NotOurs,
            Some(ErrorCode::DatabaseCorrupt) => Error::Damaged(error.to_string()),
            _ => Error::Failed(error.to_string()),
        }
    }
}
