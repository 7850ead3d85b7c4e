//! The store, its readers and its transactions.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::ops::Deref;
use std::path::{self, Path, PathBuf};
use std::sync::Arc;

use callerid_model::BookId;
use jiff::Timestamp;
use parking_lot::Mutex;

use crate::file::{self, Schema};
use crate::search::TokenChanges;
use crate::sql::{Sql, WRITE_WAIT};
use crate::{Change, Error, Result, Revision};

const SCHEMA: Schema = Schema {
    application_id: i32::from_be_bytes(*b"CLID"),
    migrations: &[include_str!("../migrations/contacts-1.sql")],
};

/// How many connections are kept open between reads.
const IDLE_READERS: usize = 4;

/// An open database. Other processes may have it open too.
pub struct Store {
    path: PathBuf,
    file: Option<(u64, u64)>,
    writer: Mutex<Reader>,
    /// Connections that no read is using.
    idle: Mutex<Vec<Reader>>,
    clock: Clock,
}

/// Tells the time.
pub type Clock = Arc<dyn Fn() -> Timestamp + Send + Sync>;

/// A connection that reads. It never waits for a write.
pub struct Reader {
    pub(crate) sql: Sql,
}

/// A write in progress. It reads its own changes.
pub struct Transaction<'a> {
    reader: &'a Reader,
    /// The revision that this write makes, once it has changed something.
    pub(crate) revision: Cell<Option<Revision>>,
    pub(crate) logged: RefCell<Vec<Change>>,
    /// The last sequence of each book whose contacts it has changed.
    pub(crate) sequences: RefCell<HashMap<BookId, i64>>,
    pub(crate) tokens: RefCell<TokenChanges>,
    /// Whether it has erased something of which no trace may stay in the files.
    pub(crate) scrubs: Cell<bool>,
    /// When it began.
    pub now: Timestamp,
}

impl Store {
    /// Opens the database, creating it if there is none, and migrates and reindexes it if need be.
    pub fn open(path: &Path) -> Result<Store> {
        Store::with_clock(path, Arc::new(Timestamp::now))
    }

    /// As [`Store::open`], with a clock of the caller's own.
    pub fn with_clock(path: &Path, clock: Clock) -> Result<Store> {
        let path = path::absolute(path)?;
        let writer = Mutex::new(Reader { sql: file::open(&path, &SCHEMA)? });
        let store = Store { writer, idle: Mutex::default(), clock, file: file::identity(&path), path };
        if !store.writer.lock().has_current_keys()? {
            store.transaction(|transaction| transaction.reindex())?;
        }
        Ok(store)
    }

    /// Its clock.
    pub fn clock(&self) -> &Clock {
        &self.clock
    }

    /// Where the database is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The path of a file that belongs to the database.
    pub(crate) fn beside(&self, suffix: &str) -> Result<PathBuf> {
        let mut path = self.path.canonicalize()?.into_os_string();
        path.push(suffix);
        Ok(path.into())
    }

    /// Fails if the file that was opened is no longer at its path, so that whatever is written to it would be lost.
    pub fn check_in_place(&self) -> Result<()> {
        if file::identity(&self.path) == self.file { Ok(()) } else { Err(Error::Replaced) }
    }

    /// Opens another connection for reading.
    pub fn reader(&self) -> Result<Reader> {
        Ok(Reader { sql: file::open_mapped(&self.path)? })
    }

    /// Runs `work` on one revision.
    pub fn read<T, E: From<Error>>(&self, work: impl FnOnce(&Reader) -> Result<T, E>) -> Result<T, E> {
        let idle = self.idle.lock().pop();
        let reader = idle.map_or_else(|| self.reader(), Ok)?;
        let result = reader.consistently(|| work(&reader))?;
        let mut idle = self.idle.lock();
        let has_room = idle.len() < IDLE_READERS;
        idle.extend(has_room.then_some(reader));
        Ok(result)
    }

    /// As [`Store::read`], for work that goes through whole books. It leaves none of them in the process's memory.
    pub fn scan<T, E: From<Error>>(&self, work: impl FnOnce(&Reader) -> Result<T, E>) -> Result<T, E> {
        let reader = Reader { sql: file::open_reader(&self.path)? };
        reader.consistently(|| work(&reader))
    }

    /// Runs `work` under the write lock. If it returns `Ok`, its changes are durable; if not, they are undone.
    pub fn write<T, E: From<Error>>(&self, work: impl FnOnce(&Transaction) -> Result<T, E>) -> Result<T, E> {
        self.transaction(|transaction| {
            self.check_in_place()?;
            if !transaction.has_current_keys()? {
                return Err(Error::Reindexed.into());
            }
            work(transaction)
        })
    }

    fn transaction<T, E: From<Error>>(
        &self,
        work: impl FnOnce(&Transaction) -> Result<T, E>,
    ) -> Result<T, E> {
        let reader = &*self.writer.try_lock_for(WRITE_WAIT).ok_or(Error::Busy)?;
        let transaction = Transaction {
            reader,
            revision: Cell::default(),
            logged: RefCell::default(),
            sequences: RefCell::default(),
            tokens: RefCell::default(),
            scrubs: Cell::default(),
            now: (self.clock)(),
        };
        let result = reader.sql.writing(|| {
            let result = work(&transaction)?;
            transaction.finish_tokens()?;
            Ok::<_, E>(result)
        })?;
        if transaction.scrubs.get()
            && let Err(error) = file::empty_journal(&reader.sql)
        {
            tracing::warn!(%error, "what was erased stays in the write-ahead log until that is overwritten");
        }
        Ok(result)
    }
}

impl Reader {
    /// Runs reads that must all see the same revision.
    pub fn consistently<T, E: From<Error>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        self.sql.reading(work)
    }
}

impl Deref for Transaction<'_> {
    type Target = Reader;

    fn deref(&self) -> &Reader {
        self.reader
    }
}
