//! Syncs: their settings, who is running them, and how that went. No lookup depends on these, so none is a revision.

mod states;

use callerid_model::{BookId, Invalid, SyncJob, SyncKind, SyncResult, limits};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::states::{SyncState, Unsent};
use crate::sql::{Row, json, values};
use crate::{Error, Reader, Result, Transaction};

/// A sync as the store has it.
#[derive(Clone, Debug)]
pub struct StoredSync {
    /// Its settings.
    pub job: SyncJob,
    /// How its last run went.
    pub result: Option<SyncResult>,
    /// When it next runs by itself.
    pub due: Timestamp,
    /// Until when a run holds it.
    pub leased_until: Timestamp,
    /// How far the server's changes have been followed.
    pub bookmark: String,
    id: i64,
}

/// One run's lease on a sync. It is lost if it is not renewed in time and another run takes over.
#[derive(Clone, Copy, Debug)]
pub struct Lease {
    sync: i64,
    holder: i64,
}

macro_rules! select_syncs {
    ($rest:literal) => {
        concat!("SELECT body, result, due, held, bookmark, id FROM syncs ", $rest)
    };
}

/// A sync's settings as format 1 has them.
#[derive(Serialize, Deserialize)]
struct Body {
    #[serde(flatten)]
    job: SyncJob,
    #[serde(default)]
    carddav: bool,
}

fn stored(row: Row) -> Result<StoredSync> {
    let Body { job, carddav } = row.json(0)?;
    Ok(StoredSync {
        job: SyncJob { kind: SyncKind::of(&job.remote, carddav), ..job },
        result: row.optional_json(1)?,
        due: row.time(2).unwrap_or(Timestamp::MAX),
        leased_until: row.time(3)?,
        bookmark: row.text(4)?.into(),
        id: row.integer(5)?,
    })
}

impl Reader {
    /// Every sync, by name.
    pub fn syncs(&self) -> Result<Vec<StoredSync>> {
        self.sql.all(select_syncs!("ORDER BY name"), &[], stored)
    }

    /// The sync with this name, if there is one.
    pub fn find_sync(&self, name: &str) -> Result<Option<StoredSync>> {
        self.sql.one(select_syncs!("WHERE name = ?1"), values![name], stored)
    }

    /// The sync with this name.
    pub fn sync(&self, name: &str) -> Result<StoredSync> {
        self.find_sync(name)?.ok_or_else(|| Error::not_found("sync", name))
    }

    /// The sync that fills this book, if one does.
    pub fn sync_of(&self, book: BookId) -> Result<Option<StoredSync>> {
        self.sql.one(select_syncs!("WHERE book_id = ?1"), values![book.0], stored)
    }

    /// The name of the sync that has been due for longest and that nobody holds.
    pub fn due_sync(&self, now: Timestamp) -> Result<Option<String>> {
        let query = "SELECT name FROM syncs WHERE due <= ?1 AND held <= ?1 ORDER BY due LIMIT 1";
        self.sql.one(query, values![now], |row| Ok(row.text(0)?.into()))
    }

    /// Whether a run still holds its sync.
    pub fn has_lease(&self, lease: Lease) -> Result<bool> {
        let query = "SELECT count(*) FROM syncs WHERE id = ?1 AND holder = ?2";
        Ok(self.sql.integer(query, values![lease.sync, lease.holder])? > 0)
    }
}

impl Transaction<'_> {
    /// Creates or replaces the sync of this name. If that is a change, it is due at once, and a run loses its hold.
    pub fn put_sync(&self, job: &SyncJob) -> Result<()> {
        job.validate()?;
        if self.find_sync(&job.name)?.is_some_and(|old| old.job == *job) {
            return Ok(());
        }
        let body = Body { job: job.clone(), carddav: job.kind == SyncKind::CardDav };
        self.sql.execute(
            "INSERT INTO syncs (name, book_id, body, due) VALUES (?1, ?2, ?3, ?4) ON CONFLICT (name)
             DO UPDATE SET body = ?3, due = ?4, holder = 0, held = 0, bookmark = ''",
            values![&job.name, job.book.0, json(&body), job.due(None)],
        )?;
        let count = self.sql.integer("SELECT count(*) FROM syncs", &[])?;
        Ok(Invalid::if_over("sync", count as usize, limits::SYNCS, "of its kind")?)
    }

    /// Removes a sync with its secrets. Its book stays.
    pub fn remove_sync(&self, name: &str) -> Result<()> {
        self.scrubs.set(true);
        self.sql.execute("DELETE FROM syncs WHERE id = ?1", values![self.sync(name)?.id])
    }

    /// Takes the lease of a sync that was read in this transaction, unless another run has it.
    pub fn take_sync(&self, sync: &StoredSync, until: Timestamp) -> Result<Option<Lease>> {
        let lease = Lease { sync: sync.id, holder: uuid::Uuid::now_v7().as_u64_pair().1.cast_signed() };
        let take = "UPDATE syncs SET holder = ?2, held = ?3 WHERE id = ?1 AND held <= ?4";
        Ok((self.sql.count(take, values![lease.sync, lease.holder, until, self.now])? > 0).then_some(lease))
    }

    /// Renews a lease, unless it has been lost.
    pub fn keep_sync(&self, lease: Lease, until: Timestamp) -> Result<()> {
        let keep = "UPDATE syncs SET held = ?3 WHERE id = ?1 AND holder = ?2";
        self.sql.execute(keep, values![lease.sync, lease.holder, until])
    }

    /// Notes how far the server's changes have been followed.
    pub fn bookmark_sync(&self, lease: Lease, bookmark: &str) -> Result<()> {
        self.sql.execute("UPDATE syncs SET bookmark = ?2 WHERE id = ?1", values![lease.sync, bookmark])
    }

    /// Ends a run, unless it has lost its hold.
    pub fn release_sync(&self, lease: Lease, result: &SyncResult, due: Timestamp) -> Result<()> {
        let release =
            "UPDATE syncs SET holder = 0, held = 0, result = ?3, due = ?4 WHERE id = ?1 AND holder = ?2";
        self.sql.execute(release, values![lease.sync, lease.holder, json(result), due])
    }
}
