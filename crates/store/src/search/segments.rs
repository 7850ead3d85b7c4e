//! The segments of SQLite's index of lexemes. Each write adds one, and a search or a wipe has to look into all.
//!
//! FTS5 merges them a little at a time as it is written to. That cannot keep up with large ones, which are merged here, in slices.

use crate::bulk::{Pace, Slices};
use crate::sql::{Dialect, values};
use crate::{Reader, Result, Transaction};

/// With more than this, some are due to be merged: FTS5 leaves at most three of each size.
const MANY: i64 = 32;

/// How many of one size FTS5 merges by itself.
const USUAL_MERGE: u32 = 4;

/// Begins a query on the table `segments`. It steps from one to the next, and its last row is NULL.
macro_rules! with_segments {
    ($query:literal) => {
        concat!(
            "WITH RECURSIVE segments (id) AS (SELECT min(segid) FROM tokens_idx UNION ALL
             SELECT (SELECT min(segid) FROM tokens_idx WHERE segid > id) FROM segments WHERE id IS NOT NULL) ",
            $query
        )
    };
}
pub(super) use with_segments;

impl Reader {
    pub(crate) fn has_many_segments(&self) -> Result<bool> {
        Ok(self.sql.dialect() == Dialect::Sqlite
            && self.sql.integer(with_segments!("SELECT count(id) FROM segments"), &[])? > MANY)
    }
}

impl Transaction<'_> {
    pub(super) fn command(&self, name: &str, value: i64) -> Result<()> {
        self.sql.execute("INSERT INTO tokens (tokens, rank) VALUES (?1, ?2)", values![name, value])
    }

    /// Has the next merge take in every segment.
    pub(super) fn begin_whole_merge(&self) -> Result<()> {
        // A single segment would be left as it is. No search asks for this lexeme.
        self.sql.execute("INSERT INTO tokens (rowid, list) VALUES (0, '0')", &[])?;
        self.command("merge", -1)
    }

    /// Merges about so many pages, where there are at `least` so many segments of one size. It says whether there were any.
    pub(crate) fn merge_pages(&self, pages: usize, least: u32) -> Result<bool> {
        if self.sql.dialect() == Dialect::Postgres {
            return Ok(false);
        }
        self.command("usermerge", least.into())?;
        let changes = || self.sql.integer("SELECT total_changes()", &[]);
        let before = changes()?;
        self.command("merge", pages as i64)?;
        Ok(changes()? - before > 1)
    }
}

impl Slices<'_> {
    /// Merges all that is due, and says whether it got to the end. It stops early unless `goes_on`.
    pub(crate) fn merge_segments(&self, goes_on: &dyn Fn() -> bool) -> Result<bool> {
        let mut pace = Pace::default();
        while goes_on() {
            if !self.paced(&mut pace, |transaction, pages| transaction.merge_pages(pages, USUAL_MERGE))? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
