//! The driver for SQLite.

use rusqlite::types::{Assign, Null, ValueRef};
use rusqlite::{Connection, ErrorCode, params_from_iter};

use super::value::unreadable;
use super::{Dialect, Driver, Mode, Row, Value, values};
use crate::{Error, Result};

pub(super) struct Sqlite(pub(super) Connection);

impl Sqlite {
    fn texts(&self, query: &str) -> Result<Vec<String>> {
        let mut texts = Vec::new();
        self.each(query, &[], &mut |row| row.text(0).map(|text| texts.push(text.into())))?;
        Ok(texts)
    }
}

impl Driver for Sqlite {
    fn dialect(&self) -> Dialect {
        Dialect::Sqlite
    }

    fn begin(&self, mode: Mode) -> Result<()> {
        self.execute(if mode == Mode::Write { "BEGIN IMMEDIATE" } else { "BEGIN" }, &[])
    }

    fn commit(&self) -> Result<()> {
        self.execute("COMMIT", &[])
    }

    fn roll_back(&self) -> Result<()> {
        if self.0.is_autocommit() { Ok(()) } else { self.execute("ROLLBACK", &[]) }
    }

    fn script(&self, statements: &str) -> Result<()> {
        Ok(self.0.execute_batch(statements)?)
    }

    fn count(&self, statement: &str, values: &[Value]) -> Result<usize> {
        Ok(self.0.prepare_cached(statement)?.execute(params_from_iter(values))?)
    }

    fn each(&self, query: &str, values: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        let mut statement = self.0.prepare_cached(query)?;
        let mut rows = statement.query(params_from_iter(values))?;
        while let Some(row) = rows.next()? {
            visit(Row::Sqlite(row))?;
        }
        Ok(())
    }

    fn make_room(&self) -> Result<()> {
        Ok(())
    }

    fn tables(&self) -> Result<Vec<String>> {
        self.texts("SELECT name FROM sqlite_schema WHERE type = 'table'")
    }

    fn last_id(&self, table: &str) -> Result<i64> {
        let query = "SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = ?1";
        Ok(self.0.query_row(query, [table], |row| row.get(0))?)
    }

    fn set_last_id(&self, table: &str, id: i64) -> Result<()> {
        self.execute("DELETE FROM sqlite_sequence WHERE name = ?1", values![table])?;
        self.execute("INSERT INTO sqlite_sequence VALUES (?1, ?2)", values![table, id])
    }

    fn damage(&self) -> Result<Vec<String>> {
        self.texts(
            r#"SELECT integrity_check FROM pragma_integrity_check(10) WHERE integrity_check <> 'ok' UNION ALL
               SELECT DISTINCT 'rows of ' || "table" || ' belong to ' || parent || ' that are gone' FROM pragma_foreign_key_check"#,
        )
    }

    /// Moves the write-ahead log into the file and cuts it to nothing, so that it holds no old pages.
    fn scrub(&self) -> Result<()> {
        let is_blocked = self.0.query_row("PRAGMA wal_checkpoint(TRUNCATE)", (), |row| row.get(0))?;
        if is_blocked { Err(Error::Busy) } else { Ok(()) }
    }
}

pub(super) fn value<'a>(row: &'a rusqlite::Row, column: usize) -> Result<Value<'a>> {
    match row.get_ref(column)? {
        ValueRef::Null => Ok(Value::Null),
        ValueRef::Integer(integer) => Ok(integer.into()),
        ValueRef::Text(bytes) => str::from_utf8(bytes).map(Value::from).map_err(|_| unreadable("a text")),
        ValueRef::Blob(bytes) => Ok(Value::blob(bytes)),
        ValueRef::Real(_) => Err(unreadable("a number")),
    }
}

impl rusqlite::ToSql for Value<'_> {
    fn to_sql(&self, parameter: Assign) -> rusqlite::Result<()> {
        match self {
            Value::Null => Null.to_sql(parameter),
            Value::Integer(integer) => integer.to_sql(parameter),
            Value::Text(text) => (**text).to_sql(parameter),
            Value::Blob(bytes) => (**bytes).to_sql(parameter),
        }
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Error {
        match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseBusy) => Error::Busy,
            Some(ErrorCode::DiskFull) => Error::Full,
            Some(ErrorCode::NotADatabase) => Error::NotOurs,
            Some(ErrorCode::DatabaseCorrupt) => Error::Damaged(error.to_string()),
            _ => Error::Failed(error.to_string()),
        }
    }
}
