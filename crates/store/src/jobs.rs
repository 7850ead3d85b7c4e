//! Who runs a job, and when. No lookup depends on that, so none of it is a revision.

use jiff::Timestamp;
use serde::Serialize;

use crate::sql::{json, values};
use crate::{Reader, Result, Transaction};

/// A table whose rows are jobs. It has the columns `id`, `name`, `due`, `holder`, `held` and `result`.
#[derive(Clone, Copy, Debug)]
pub struct JobTable(&'static str);

impl JobTable {
    /// The syncs.
    pub const SYNCS: JobTable = JobTable("syncs");
    /// The monitors.
    pub const MONITORS: JobTable = JobTable("monitors");
    /// The receivers of notices.
    pub const RECEIVERS: JobTable = JobTable("receivers");
    /// The blocklists.
    pub const BLOCKLISTS: JobTable = JobTable("blocklists");
}

/// One run's hold on a job. It is lost if the job is changed, or if it is not renewed in time and another run takes over.
#[derive(Clone, Copy, Debug)]
pub struct Lease {
    table: &'static str,
    pub(crate) job: i64,
    pub(crate) holder: i64,
}

impl Reader {
    /// The name of the job that has been due for longest and that nobody holds.
    pub fn due_job(&self, JobTable(table): JobTable, now: Timestamp) -> Result<Option<String>> {
        let query = format!("SELECT name FROM {table} WHERE due <= ?1 AND held <= ?1 ORDER BY due LIMIT 1");
        self.sql.one(&query, values![now], |row| Ok(row.text(0)?.into()))
    }

    /// Whether a run still holds its job.
    pub fn has_lease(&self, Lease { table, job, holder }: Lease) -> Result<bool> {
        let query = format!("SELECT count(*) FROM {table} WHERE id = ?1 AND holder = ?2");
        Ok(self.sql.integer(&query, values![job, holder])? > 0)
    }
}

impl Transaction<'_> {
    /// Takes the lease of a job, unless another run has it, or it falls due only after `due_by`.
    pub fn take_lease(
        &self,
        JobTable(table): JobTable,
        name: &str,
        due_by: Timestamp,
        until: Timestamp,
    ) -> Result<Option<Lease>> {
        let free = format!("SELECT id FROM {table} WHERE name = ?1 AND due <= ?2 AND held <= ?3");
        let Some(job) = self.sql.one(&free, values![name, due_by, self.now], |row| row.integer(0))? else {
            return Ok(None);
        };
        let holder = uuid::Uuid::now_v7().as_u64_pair().1.cast_signed();
        self.sql.execute(
            &format!("UPDATE {table} SET holder = ?2, held = ?3 WHERE id = ?1"),
            values![job, holder, until],
        )?;
        Ok(Some(Lease { table, job, holder }))
    }

    /// Renews a lease, unless it has been lost.
    pub fn renew_lease(&self, Lease { table, job, holder }: Lease, until: Timestamp) -> Result<()> {
        let renew = format!("UPDATE {table} SET held = ?3 WHERE id = ?1 AND holder = ?2");
        self.sql.execute(&renew, values![job, holder, until])
    }

    /// Says how a run is going, unless it has lost its lease.
    pub fn note_result(&self, Lease { table, job, holder }: Lease, result: &impl Serialize) -> Result<()> {
        let note = format!("UPDATE {table} SET result = ?3 WHERE id = ?1 AND holder = ?2");
        self.sql.execute(&note, values![job, holder, json(result)])
    }

    /// Ends a run with its result and the time of the next, unless it has lost its lease.
    pub fn release_lease(
        &self,
        Lease { table, job, holder }: Lease,
        result: &impl Serialize,
        due: Timestamp,
    ) -> Result<()> {
        let release = format!(
            "UPDATE {table} SET holder = 0, held = 0, result = ?3, due = ?4 WHERE id = ?1 AND holder = ?2"
        );
        self.sql.execute(&release, values![job, holder, json(result), due])
    }
}
