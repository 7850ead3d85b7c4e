//! The driver for SQLite.

use std::cell::{Cell, RefCell};
use std::fs;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use rusqlite::config::DbConfig;
use rusqlite::types::{Assign, Null, ValueRef};
use rusqlite::{Connection, ErrorCode, OpenFlags, params_from_iter};

use super::paths::{self, Identity, suffixed};
use super::unwritable::{Obstacle, StandIn};
use super::value::unreadable;
use super::{Dialect, Driver, Mode, Row, Value, WRITE_WAIT, values};
use crate::{Error, Result};

/// How often a connection that waits for a lock asks for it.
const LOCK_POLL: Duration = Duration::from_millis(1);

pub(super) struct Sqlite {
    path: PathBuf,
    /// What each connection is set up with.
    settings: &'static str,
    /// There is none between the transactions of stand-ins.
    connection: RefCell<Option<(Connection, Option<StandIn>)>>,
    /// How the write-ahead log was when the write in progress began.
    log: Cell<Option<Log>>,
}

#[derive(Clone, Copy)]
struct Log {
    file: Option<Identity>,
    bytes: u64,
    /// It changes when another connection commits.
    data_version: i64,
}

impl Sqlite {
    /// For a file that has no write-ahead log, or that is only looked at.
    pub(super) fn plain(path: &Path) -> Result<Sqlite> {
        let connection = Some((connect(path)?, None)).into();
        Ok(Sqlite { path: path.into(), settings: "", connection, log: Cell::default() })
    }

    /// For a file of the database, which can be read even where it cannot be written.
    pub(super) fn shared(path: &Path, settings: &'static str) -> Result<Sqlite> {
        let sqlite =
            Sqlite { path: path.into(), settings, connection: RefCell::default(), log: Cell::default() };
        sqlite.with(|_| Ok(())).map(|()| sqlite)
    }

    fn reconnect(&self) -> Result<(Connection, Option<StandIn>)> {
        loop {
            if let Some(mut stand_in) = StandIn::needed_for(&self.path) {
                return Ok((prepared(stand_in.connect()?)?, Some(stand_in)));
            }
            let connection = connect(&self.path).and_then(|connection| {
                // The first read is what makes the index of the log.
                connection.query_row("PRAGMA schema_version", (), |_| Ok(()))?;
                connection.execute_batch(self.settings)?;
                Ok(connection)
            });
            match connection {
                Err(error @ (Error::Disk(_) | Error::Full)) => {
                    Obstacle::beside(&self.path).ok_or(error)?.note(&self.path)
                }
                // Another thread has met an obstacle meanwhile, so this connection may have a stand-in's index.
                Ok(_) if Obstacle::known(&self.path).is_some() => {}
                connection => return Ok((connection?, None)),
            }
        }
    }

    fn with<T>(&self, work: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
        if self.connection.borrow().is_none() {
            self.connection.replace(Some(self.reconnect()?));
        }
        let open = self.connection.borrow();
        let (connection, stand_in) = open.as_ref().expect("it has just been connected");
        let result = work(connection);
        if stand_in.is_some() && connection.is_autocommit() {
            drop(open);
            _ = self.connection.try_borrow_mut().map(|mut connection| connection.take());
        }
        result.map_err(|error| match error {
            Error::Disk(_) => Obstacle::beside(&self.path).map_or(error, Error::from),
            error => error,
        })
    }

    fn stand_in<T>(&self, look: impl FnOnce(&StandIn) -> T) -> Option<T> {
        self.connection.borrow().as_ref()?.1.as_ref().map(look)
    }

    /// Asked under the write lock.
    fn log(&self) -> Result<Log> {
        let path = suffixed(&self.path, "-wal");
        let data_version =
            self.with(|it| Ok(it.prepare_cached("PRAGMA data_version")?.query_row((), |row| row.get(0))?))?;
        Ok(Log {
            file: paths::identity(&path),
            bytes: fs::metadata(path).map_or(0, |it| it.len()),
            data_version,
        })
    }

    /// Cuts off what a write that was undone has added to the log, which may be gigabytes.
    ///
    /// A checkpoint would wait for every reader, and needs room itself. Under the write lock, and with no commit since,
    /// all that is past the old end belongs to no one.
    fn free_log(&self, before: Log) -> Result<()> {
        let path = suffixed(&self.path, "-wal");
        if fs::metadata(&path).map_or(0, |it| it.len()) <= before.bytes {
            return Ok(());
        }
        self.script("BEGIN IMMEDIATE")?;
        let cut = self.log().and_then(|now| {
            if (now.file, now.data_version) == (before.file, before.data_version) && now.bytes > before.bytes
            {
                fs::File::options().write(true).open(&path)?.set_len(before.bytes)?;
            }
            Ok(())
        });
        self.script("ROLLBACK").and(cut)
    }

    fn texts(&self, query: &str) -> Result<Vec<String>> {
        let mut texts = Vec::new();
        self.each(query, &[], &mut |row| row.text(0).map(|text| texts.push(text.into())))?;
        Ok(texts)
    }
}

fn connect(path: &Path) -> Result<Connection> {
    prepared(Connection::open_with_flags(
        path,
        OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX,
    )?)
}

fn prepared(mut connection: Connection) -> Result<Connection> {
    wait_for_locks(&mut connection, WRITE_WAIT)?;
    connection.set_prepared_statement_cache_capacity(128);
    // Or SQLite plans a statement again each time that its limit or a bound of its range is given.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
    Ok(connection)
}

/// SQLite's own waits grow to a tenth of a second, and would miss the gaps between the slices of work in bulk.
fn wait_for_locks(connection: &mut Connection, patience: Duration) -> Result<()> {
    let mut began = Instant::now();
    Ok(connection.busy_handler(Some(move |attempts| {
        if attempts == 0 {
            began = Instant::now();
        }
        thread::sleep(LOCK_POLL);
        began.elapsed() < patience
    }))?)
}

impl Driver for Sqlite {
    fn dialect(&self) -> Dialect {
        Dialect::Sqlite
    }

    fn begin(&self, mode: Mode) -> Result<()> {
        if mode == Mode::Read {
            return self.execute("BEGIN", &[]);
        }
        self.with(|connection| match self.stand_in(|it| it.obstacle) {
            Some(obstacle) => Err(obstacle.into()),
            None => Ok(connection.prepare_cached("BEGIN IMMEDIATE")?.execute(())?),
        })?;
        self.log().map(|log| self.log.set(Some(log)))
    }

    fn commit(&self) -> Result<()> {
        self.stand_in(StandIn::verify).transpose()?;
        self.execute("COMMIT", &[]).map(|()| self.log.set(None))
    }

    fn roll_back(&self) -> Result<()> {
        if self.connection.borrow().as_ref().is_some_and(|(connection, _)| !connection.is_autocommit()) {
            self.execute("ROLLBACK", &[])?;
        }
        self.log.take().map_or(Ok(()), |before| self.free_log(before))
    }

    fn script(&self, statements: &str) -> Result<()> {
        self.with(|it| Ok(it.execute_batch(statements)?))
    }

    fn count(&self, statement: &str, values: &[Value]) -> Result<usize> {
        self.with(|it| Ok(it.prepare_cached(statement)?.execute(params_from_iter(values))?))
    }

    fn each(&self, query: &str, values: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.with(|connection| {
            let mut statement = connection.prepare_cached(query)?;
            let mut rows = statement.query(params_from_iter(values))?;
            while let Some(row) = rows.next()? {
                visit(Row::Sqlite(row))?;
            }
            Ok(())
        })
    }

    fn load(&self, table: &str, rows: &[Vec<Value>]) -> Result<()> {
        let places = vec!["?"; rows.first().map_or(0, Vec::len)].join(", ");
        self.with(|connection| {
            let mut insert = connection.prepare_cached(&format!("INSERT INTO {table} VALUES ({places})"))?;
            rows.iter().try_for_each(|row| Ok(insert.execute(params_from_iter(row)).map(drop)?))
        })
    }

    fn make_room(&self) -> Result<()> {
        Ok(())
    }

    fn tables(&self) -> Result<Vec<String>> {
        self.texts("SELECT name FROM sqlite_schema WHERE type = 'table'")
    }

    fn last_id(&self, table: &str) -> Result<i64> {
        let query = "SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = ?1";
        self.with(|it| Ok(it.query_row(query, [table], |row| row.get(0))?))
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
    fn scrub(&self, wait: Duration) -> Result<()> {
        let be_patient = |patience| {
            self.connection.borrow_mut().iter_mut().try_for_each(|(it, _)| wait_for_locks(it, patience))
        };
        be_patient(wait)?;
        let is_blocked =
            self.with(|it| Ok(it.query_row("PRAGMA wal_checkpoint(TRUNCATE)", (), |row| row.get(0))?));
        be_patient(WRITE_WAIT)?;
        if is_blocked? { Err(Error::Busy) } else { Ok(()) }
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
            Some(ErrorCode::SystemIoFailure | ErrorCode::CannotOpen | ErrorCode::ReadOnly) => {
                Error::Disk(error.to_string())
            }
            Some(ErrorCode::NotADatabase) => Error::NotOurs,
            Some(ErrorCode::DatabaseCorrupt) => Error::Damaged(error.to_string()),
            _ => Error::Failed(error.to_string()),
        }
    }
}
