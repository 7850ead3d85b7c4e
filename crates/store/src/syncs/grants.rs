//! What a person has allowed a sync by OAuth.

use callerid_model::{Grant, Schedule};

use super::StoredSync;
use crate::sql::{json, values};
use crate::{Change, Reader, Result, Transaction};

impl Reader {
    /// The grant of the sync with this name, which is empty until someone signs in.
    pub fn grant(&self, sync: &str) -> Result<Grant> {
        let query = "SELECT g.body FROM grants g JOIN syncs s ON s.id = g.sync_id WHERE s.name = ?1";
        Ok(self.sql.one(query, values![sync], |row| row.json(0))?.unwrap_or_default())
    }
}

impl Transaction<'_> {
    /// Replaces a sync's grant.
    pub fn put_grant(&self, sync: &str, grant: &Grant) -> Result<()> {
        let put = "INSERT INTO grants VALUES (?1, ?2) ON CONFLICT (sync_id) DO UPDATE SET body = ?2";
        self.sql.execute(put, values![self.sync(sync)?.id, json(grant)])
    }

    /// Erases a sync's grant.
    pub fn remove_grant(&self, sync: &str) -> Result<()> {
        if self.sql.count("DELETE FROM grants WHERE sync_id = ?1", values![self.sync(sync)?.id])? > 0 {
            self.log(Change::Erasure)?;
        }
        Ok(())
    }

    /// Has a sync read its source whole, and soon, as a change of its settings does.
    pub fn restart_sync(&self, sync: &str) -> Result<()> {
        let StoredSync { id, job, .. } = self.sync(sync)?;
        let restart = "UPDATE syncs SET due = ?2, holder = 0, held = 0, bookmark = '' WHERE id = ?1";
        self.sql.execute(restart, values![id, Schedule(job.interval).first()])
    }
}
