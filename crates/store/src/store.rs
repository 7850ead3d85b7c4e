//! The store, its readers and its transactions.

use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};
use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Instant;

use callerid_model::BookId;
use jiff::Timestamp;
use parking_lot::Mutex;

use crate::follow::Replicas;
use crate::ids::Run;
use crate::pool::Pool;
use crate::schema::CONTACTS;
use crate::search::LexemeChanges;
use crate::sql::paths::{self, Identity};
use crate::sql::{Sql, WRITE_WAIT};
use crate::{Change, Error, Location, Replica, Replicated, Result, Revision, Stamp};

/// An open database. Other processes may have it open too.
pub struct Store {
    pub(crate) location: Location,
    file: Option<Identity>,
    pub(crate) writer: Mutex<Reader>,
    readers: Pool<Reader>,
    pub(crate) replicas: Replicas,
    clock: Clock,
    /// Whether the format or the index is an earlier version's, because there was no way to write when it was opened.
    owes_upgrade: AtomicBool,
    /// How many imports were unfinished when that was last looked at.
    pub(crate) known_imports: AtomicUsize,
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
    pub(crate) logged: RefCell<HashSet<Change>>,
    /// The contacts that it has changed, and not logged yet.
    pub(crate) touched: RefCell<HashMap<BookId, Vec<Run>>>,
    /// The last sequence of each book whose contacts it has changed.
    pub(crate) sequences: RefCell<HashMap<BookId, i64>>,
    pub(crate) lexemes: RefCell<LexemeChanges>,
    /// When it began.
    pub now: Timestamp,
}

impl Store {
    /// Opens the database, creating it if there is none, and migrates and reindexes it if need be.
    pub fn open(location: &Location) -> Result<Store> {
        Store::with_clock(location, Arc::new(Timestamp::now))
    }

    /// As [`Store::open`], with a clock of the caller's own.
    pub fn with_clock(location: &Location, clock: Clock) -> Result<Store> {
        let (writer, location) = (Mutex::new(Reader { sql: location.open(&CONTACTS)? }), location.clone());
        let is_current = CONTACTS.is_current(&writer.lock().sql)?;
        let (file, owes_upgrade) = (
            location.identity(&CONTACTS),
            AtomicBool::new(!is_current || !writer.lock().has_current_keys()?),
        );
        let replicas = Replicas::at(writer.lock().revision()?);
        let store = Store {
            writer,
            readers: Pool::default(),
            replicas,
            clock,
            file,
            location,
            owes_upgrade,
            known_imports: 0.into(),
        };
        match store.upgrade() {
            Err(Error::Full | Error::ReadOnly(_)) if store.writer.lock().has_usable_keys()? => Ok(store),
            reindexed => reindexed.map(|()| store),
        }
    }

    fn upgrade(&self) -> Result<()> {
        if self.owes_upgrade.load(Ordering::Relaxed) {
            CONTACTS.migrate(&self.writer.try_lock_for(WRITE_WAIT).ok_or(Error::Busy)?.sql)?;
            self.transaction(|transaction| transaction.reindex())?;
            self.owes_upgrade.store(false, Ordering::Relaxed);
        }
        Ok(())
    }

    /// Its clock.
    pub fn clock(&self) -> &Clock {
        &self.clock
    }

    /// The time. Deadlines follow tokio's clock, and everything longer follows this one.
    pub fn now(&self) -> Timestamp {
        (self.clock)()
    }

    /// Keeps a value in step with the database. `read` gives the first one.
    pub fn replicate<T: Replicated>(
        &self,
        read: impl FnOnce(&Reader, Stamp) -> Result<T>,
    ) -> Result<Replica<T>> {
        self.replicas.add(|stamp| self.read(|reader| read(reader, stamp)))
    }

    /// The latest revision that the replicas have. Asking costs no query.
    pub fn known_revision(&self) -> Revision {
        self.replicas.revision()
    }

    /// Whether the database has left the [`Follower`](crate::Follower) without an answer for a while. Asking costs no query.
    pub fn is_down(&self) -> bool {
        self.replicas.is_down()
    }

    /// Where the database is.
    pub fn location(&self) -> &Location {
        &self.location
    }

    /// Fails if the file that was opened is no longer at its path, so that whatever is written to it would be lost.
    pub fn check_in_place(&self) -> Result<()> {
        if self.location.identity(&CONTACTS) == self.file { Ok(()) } else { Err(Error::Replaced) }
    }

    /// The room on the database's disk, if that is known.
    pub(crate) fn free_bytes(&self) -> Option<u64> {
        if let Location::File(path) = &self.location { paths::free_bytes(path) } else { None }
    }

    /// The room within the database's own file.
    pub(crate) fn unused_bytes(&self) -> Result<u64> {
        let Location::File(_) = &self.location else { return Ok(0) };
        let unused = "SELECT freelist_count * page_size FROM pragma_freelist_count, pragma_page_size";
        self.read(|reader| reader.sql.integer(unused, &[])).map(i64::unsigned_abs)
    }

    /// Opens another connection for reading.
    pub fn reader(&self) -> Result<Reader> {
        Ok(Reader { sql: self.location.reader(&CONTACTS)? })
    }

    /// Runs `work` on one revision.
    pub fn read<T, E: From<Error>>(&self, work: impl FnOnce(&Reader) -> Result<T, E>) -> Result<T, E> {
        let reader = self.readers.pooled(|| self.reader())?;
        reader.consistently(|| work(&reader))
    }

    /// As [`Store::read`], for work that goes through whole books. It has a connection of its own, so no read waits for it.
    pub fn scan<T, E: From<Error>>(&self, work: impl FnOnce(&Reader) -> Result<T, E>) -> Result<T, E> {
        let reader = self.reader()?;
        reader.consistently(|| work(&reader))
    }

    /// Runs `work` under the write lock. If it returns `Ok`, its changes are durable and every replica has them; if not, they are undone.
    ///
    /// If it has erased anything, this also waits until no trace of that is left in the files, though not under the lock.
    pub fn write<T, E: From<Error>>(&self, work: impl FnOnce(&Transaction) -> Result<T, E>) -> Result<T, E> {
        let (result, has_erased) =
            self.commit(|it| Ok::<_, E>((work(it)?, it.has_logged(&Change::Erasure))))?;
        if has_erased {
            self.clear_traces(&|| true);
        }
        Ok(result)
    }

    /// As [`Store::write`], and leaves any traces for later.
    pub(crate) fn commit<T, E: From<Error>>(
        &self,
        work: impl FnOnce(&Transaction) -> Result<T, E>,
    ) -> Result<T, E> {
        self.upgrade()?;
        let (result, next) = self.transaction(|transaction| {
            self.check_in_place()?;
            if !transaction.has_current_keys()? {
                return Err(Error::Reindexed.into());
            }
            let result = work(transaction)?;
            transaction.log_touched()?;
            // The replicas' next values are read before the commit, so that nothing can fail between the two.
            Ok::<_, E>((result, self.replicas.prepare(transaction)?))
        })?;
        next.into_iter().for_each(|it| it.publish());
        Ok(result)
    }

    fn transaction<T, E: From<Error>>(
        &self,
        work: impl FnOnce(&Transaction) -> Result<T, E>,
    ) -> Result<T, E> {
        self.writer.try_lock_for(WRITE_WAIT).ok_or(Error::Busy)?.transact(self.now(), work)
    }
}

impl Reader {
    /// Runs `work` under the write lock, on a connection that can write.
    pub(crate) fn transact<T, E: From<Error>>(
        &self,
        now: Timestamp,
        work: impl FnOnce(&Transaction) -> Result<T, E>,
    ) -> Result<T, E> {
        let transaction = Transaction {
            reader: self,
            revision: Cell::default(),
            logged: RefCell::default(),
            touched: RefCell::default(),
            sequences: RefCell::default(),
            lexemes: RefCell::default(),
            now,
        };
        self.sql.writing(|| {
            let result = work(&transaction)?;
            transaction.log_touched()?;
            transaction.finish_lexemes()?;
            Ok(result)
        })
    }

    /// Runs reads that must all see the same revision.
    pub fn consistently<T, E: From<Error>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        self.sql.reading(work)
    }

    /// Lets the next reads see every write from before `since`, in a transaction that stays open for others to share.
    ///
    /// Release it before waiting for anything: meanwhile the database cannot discard its old states.
    pub fn share_transaction(&self, since: Instant) -> Result<()> {
        self.sql.share_transaction(since)
    }

    /// Ends the transaction that [`Reader::share_transaction`] left open, if any.
    pub fn end_shared_transaction(&self) {
        self.sql.end_shared_transaction();
    }
}

impl Deref for Transaction<'_> {
    type Target = Reader;

    fn deref(&self) -> &Reader {
        self.reader
    }
}
