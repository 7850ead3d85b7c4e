//! Syncs: their settings, and how far each has got. Only a synced book's cards have source ids, so a sync's coming and going changes them all.

mod grants;
mod states;

use callerid_model::{BookId, Invalid, Schedule, SyncJob, SyncKind, SyncResult, limits};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::states::{GroupCard, SyncState, Unsent};
use crate::sql::{Row, json, values};
use crate::{Change, Error, Lease, Reader, Result, Transaction};

/// A sync as the store has it.
#[derive(Clone, Debug)]
pub struct StoredSync {
    /// Its settings.
    pub job: SyncJob,
    /// How its last run went.
    pub result: Option<SyncResult>,
    /// Until when a run holds it.
    pub leased_until: Timestamp,
    /// How far the source's changes have been followed.
    pub bookmark: String,
    id: i64,
}

macro_rules! select_syncs {
    ($rest:literal) => {
        concat!("SELECT body, result, held, bookmark, id FROM syncs ", $rest)
    };
}

/// A sync's settings as they are stored.
#[derive(Serialize, Deserialize)]
struct Body {
    #[serde(flatten)]
    job: SyncJob,
    #[serde(default)]
    carddav: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    paged: bool,
}

fn stored(row: Row) -> Result<StoredSync> {
    let Body { job, carddav, paged } = row.json(0)?;
    Ok(StoredSync {
        job: SyncJob { kind: SyncKind::of(&job.remote, carddav, paged), ..job },
        result: row.optional_json(1)?,
        leased_until: row.time(2)?,
        bookmark: row.text(3)?.into(),
        id: row.integer(4)?,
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
}

impl Transaction<'_> {
    /// Creates or replaces the sync of this name. If that is a change, it is due at once, and a run loses its lease.
    pub fn put_sync(&self, job: &SyncJob) -> Result<()> {
        job.validate()?;
        match self.find_sync(&job.name)? {
            Some(old) if old.job == *job => return Ok(()),
            Some(_) => {}
            None => _ = self.log(Change::Book(job.book))?,
        }
        let body = Body {
            job: job.clone(),
            carddav: job.kind == SyncKind::CardDav,
            paged: job.kind == SyncKind::Paged,
        };
        self.sql.execute(
            "INSERT INTO syncs (name, book_id, body, due) VALUES (?1, ?2, ?3, ?4) ON CONFLICT (name)
             DO UPDATE SET body = ?3, due = ?4, holder = 0, held = 0, bookmark = ''",
            values![&job.name, job.book.0, json(&body), Schedule(job.interval).first()],
        )?;
        let count = self.sql.integer("SELECT count(*) FROM syncs", &[])?;
        Ok(Invalid::if_over("sync", count as usize, limits::SYNCS, "of its kind")?)
    }

    /// Removes a sync with its secrets. Its book stays.
    pub fn remove_sync(&self, name: &str) -> Result<()> {
        let StoredSync { job, id, .. } = self.sync(name)?;
        self.log(Change::Erasure).and(self.log(Change::Book(job.book)))?;
        self.sql.execute("DELETE FROM syncs WHERE id = ?1", values![id])
    }

    /// Notes how far the server's changes have been followed.
    pub fn bookmark_sync(&self, lease: Lease, bookmark: &str) -> Result<()> {
        self.sql.execute("UPDATE syncs SET bookmark = ?2 WHERE id = ?1", values![lease.job, bookmark])
    }
}
