//! The store, its readers and its transactions.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::path::{self, Path, PathBuf};

use parking_lot::Mutex;

use crate::file::{self, Schema};
use crate::sql::{Sql, WRITE_WAIT};
use crate::{Change, Error, Result, Revision};

const SCHEMA: Schema = Schema {
    application_id: i32::from_be_bytes(*b"CLID"),
    migrations: &[include_str!("../migrations/contacts-1.sql")],
};

/// An open database. Other processes may have it open too.
pub struct Store {
    path: PathBuf,
    file: Option<(u64, u64)>,
    writer: Mutex<Reader>,
}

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
}

impl Store {
    /// Opens the database, creating it if there is none, and migrates and reindexes it if need be.
    pub fn open(path: &Path) -> Result<Store> {
        let path = path::absolute(path)?;
        let writer = Mutex::new(Reader { sql: file::open(&path, &SCHEMA)? });
        let store = Store { writer, file: file::identity(&path), path };
        if !store.writer.lock().has_current_keys()? {
            store.transaction(|transaction| transaction.reindex())?;
        }
        Ok(store)
    }

    /// Where the database is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Fails if the file that was opened is no longer at its path, so that whatever is written to it would be lost.
    pub fn check_in_place(&self) -> Result<()> {
        if file::identity(&self.path) == self.file { Ok(()) } else { Err(Error::Replaced) }
    }

    /// Opens another connection for reading.
    pub fn reader(&self) -> Result<Reader> {
        Ok(Reader { sql: file::open_reader(&self.path)? })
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
        let transaction = Transaction { reader, revision: Cell::default(), logged: RefCell::default() };
        reader.sql.writing(|| work(&transaction))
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
