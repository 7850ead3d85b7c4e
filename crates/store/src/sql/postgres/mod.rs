//! The driver for PostgreSQL. A connection that is lost is made again for the next transaction.

mod server;
mod session;
mod tls;
mod url;
mod wire;

use std::cell::RefCell;
use std::sync::Arc;
use std::time::Duration;

pub(crate) use self::server::Server;
use self::session::Session;
use super::{Dialect, Driver, Mode, Row, Sql, Value, WRITE_WAIT, values};
use crate::{Error, Result};

/// How long a statement is waited for. The server gives up on a lock first, and says so.
const STATEMENT_WAIT: Duration = WRITE_WAIT.saturating_add(Duration::from_secs(5));
/// The same for one that holds the write lock, and may erase a whole book.
const WRITE_STATEMENT_WAIT: Duration = Duration::from_mins(10);

/// The advisory lock that every session shares, so that a restore can tell whether it is alone.
const PRESENCE: i32 = i32::from_be_bytes(*b"CUSE");

struct Postgres {
    server: Arc<Server>,
    /// The advisory lock that its writes take.
    lock: i32,
    state: RefCell<State>,
}

struct State {
    session: Option<Session>,
    transaction: Option<Mode>,
    /// Whether the server has given the transaction up. It would answer a commit as if that had gone well.
    is_aborted: bool,
}

pub(crate) fn connect(server: &Arc<Server>, lock: [u8; 4]) -> Result<Sql> {
    let state = State { session: Some(server.connect()?), transaction: None, is_aborted: false }.into();
    Ok(Sql::new(Postgres { server: server.clone(), lock: i32::from_be_bytes(lock), state }))
}

/// Keeps every other session of callerid out until the transaction ends, or says that there is one.
pub(crate) fn claim(sql: &Sql) -> Result<()> {
    // The sessions of a process that has just ended take a moment to go.
    let claim = format!(
        "SET LOCAL lock_timeout = 500; SELECT pg_advisory_xact_lock({PRESENCE}); SET LOCAL lock_timeout = 0"
    );
    sql.script(&claim).map_err(|error| if let Error::Busy = error { Error::InUse } else { error })
}

impl Postgres {
    fn with<T>(&self, work: impl FnOnce(&mut Session) -> Result<T>) -> Result<T> {
        let State { session, transaction, is_aborted } = &mut *self.state.borrow_mut();
        if transaction.is_none() && !session.as_mut().is_some_and(|it| self.server.still_has(it)) {
            *session = None;
            *session = Some(self.server.connect()?);
        }
        let Some(open) = session.as_mut().filter(|_| !*is_aborted) else {
            return Err(Error::Failed("an earlier part of the transaction failed".into()));
        };
        open.patience = if *transaction == Some(Mode::Write) { WRITE_STATEMENT_WAIT } else { STATEMENT_WAIT };
        let result = work(open);
        *is_aborted = transaction.is_some() && std::mem::take(&mut open.has_failed);
        if let Err(Error::Unreachable(_)) = result {
            session.take().inspect(|lost| self.server.doubt(lost));
        }
        result
    }

    fn first<T>(&self, query: &str, values: &[Value], read: impl Fn(Row) -> Result<T>) -> Result<Option<T>> {
        let mut first = None;
        self.each(query, values, &mut |row| read(row).map(|item| first = Some(item)))?;
        Ok(first)
    }
}

impl Driver for Postgres {
    fn dialect(&self) -> Dialect {
        Dialect::Postgres
    }

    fn begin(&self, mode: Mode) -> Result<()> {
        self.with(|session| match mode {
            Mode::Read => session.begin("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"),
            // Each statement after the lock then sees every earlier write, and there is no other.
            Mode::Write => session.begin("BEGIN ISOLATION LEVEL READ COMMITTED"),
        })?;
        // Until it has the lock, it is waited for no longer than a read.
        self.state.borrow_mut().transaction = Some(Mode::Read);
        if mode == Mode::Write {
            // A node that freezes must not keep the lock from the others.
            let (limit, lock) = (WRITE_WAIT.as_millis(), self.lock);
            self.script(&format!(
                "SET LOCAL idle_in_transaction_session_timeout = {limit}; SELECT pg_advisory_xact_lock({lock})"
            ))?;
        }
        self.state.borrow_mut().transaction = Some(mode);
        Ok(())
    }

    fn commit(&self) -> Result<()> {
        if self.state.borrow().transaction == Some(Mode::Write) {
            self.script("COMMIT").map_err(|error| match error {
                Error::Unreachable(cause) => Error::Unconfirmed(cause),
                error => error,
            })?;
            self.state.borrow_mut().transaction = None;
        }
        Ok(())
    }

    fn roll_back(&self) -> Result<()> {
        let state = &mut *self.state.borrow_mut();
        state.is_aborted = false;
        if let Some((_, session)) = state.transaction.take().zip(state.session.as_mut()) {
            session.abandon();
        }
        Ok(())
    }

    fn script(&self, statements: &str) -> Result<()> {
        self.with(|session| session.script(statements))
    }

    fn count(&self, statement: &str, values: &[Value]) -> Result<usize> {
        self.with(|session| session.count(statement, values))
    }

    fn each(&self, query: &str, values: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        self.with(|session| session.each(query, values, visit))
    }

    fn execute(&self, statement: &str, values: &[Value]) -> Result<()> {
        if self.state.borrow().transaction.is_none() {
            return self.count(statement, values).map(drop);
        }
        self.with(|session| session.send(statement, values))
    }

    fn load(&self, table: &str, rows: &[Vec<Value>]) -> Result<()> {
        self.with(|session| session.copy(table, wire::copy_text(rows)))
    }

    fn make_room(&self) -> Result<()> {
        // `IF NOT EXISTS` would need the right to create one even if it is there.
        match self.first("SELECT 1 FROM pg_namespace WHERE nspname = 'callerid'", &[], |_| Ok(()))? {
            Some(()) => Ok(()),
            None => self.script("CREATE SCHEMA callerid"),
        }
    }

    fn tables(&self) -> Result<Vec<String>> {
        let (query, mut tables) =
            ("SELECT tablename::text FROM pg_tables WHERE schemaname = 'callerid'", Vec::new());
        self.each(query, &[], &mut |row| row.text(0).map(|name| tables.push(name.into())))?;
        Ok(tables)
    }

    fn last_id(&self, table: &str) -> Result<i64> {
        let query = "SELECT coalesce(pg_sequence_last_value(pg_get_serial_sequence(?1, 'id')::regclass), 0)";
        Ok(self.first(query, values![table], |row| row.integer(0))?.unwrap_or(0))
    }

    fn set_last_id(&self, table: &str, id: i64) -> Result<()> {
        // A sequence that does not count as used has no last value, so a backup would miss it.
        self.execute(
            "SELECT setval(pg_get_serial_sequence(?1, 'id'), greatest(?2::BIGINT, 1), ?2 > 0)",
            values![table, id],
        )
    }

    /// That is `pg_amcheck`'s work, which takes a superuser.
    fn damage(&self) -> Result<Vec<String>> {
        Ok(Vec::new())
    }

    /// That is for the server's vacuum, and for whoever keeps its write-ahead log.
    fn scrub(&self, _: std::time::Duration) -> Result<()> {
        Ok(())
    }
}
