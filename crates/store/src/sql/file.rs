//! Opens a SQLite file: creates it, and makes sure that it is ours.

use std::path::Path;
use std::thread;
use std::time::{Duration, Instant};

use super::sqlite::Sqlite;
use super::unwritable::Obstacle;
use super::{Sql, WRITE_WAIT, paths};
use crate::{Error, Result};

/// Stamped into a file's header, to tell it from other programs' databases and from our other kinds.
pub(crate) type Stamp = [u8; 4];

pub(crate) const BACKUP: Stamp = *b"CBAK";

const WRITER: &str = "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;
                      PRAGMA cache_size = -32768; PRAGMA journal_size_limit = 67108864";

/// The connection that writes. A file that is refused is left as it was.
pub(crate) fn open(path: &Path, stamp: Stamp) -> Result<Sql> {
    paths::create(path).map_err(|error| match &error {
        Error::Io(cause) => Obstacle::of(cause.kind()).map_or(error, Error::from),
        _ => error,
    })?;
    let sql = Sql::new(Sqlite::shared(path, WRITER)?);
    let is_blank = sql.reading(|| is_blank(&sql, stamp))?;
    if let Some(obstacle) = Obstacle::known(path) {
        return if is_blank { Err(obstacle.into()) } else { Ok(sql) };
    }
    paths::restrict(path).or_else(|error| Obstacle::beside(path).map(drop).ok_or(error))?;
    enable_wal(&sql)?;
    if is_blank {
        sql.writing(|| set_stamp(&sql, stamp))?;
    }
    Ok(sql)
}

/// A further connection to a file that is open already.
///
/// It does not map the file. If it did, a file that is cut short or a disk that fails would kill the process.
pub(crate) fn open_reader(path: &Path) -> Result<Sql> {
    Sqlite::shared(path, "PRAGMA query_only = ON").map(Sql::new)
}

/// A backup in a file of this process's own, which needs no journal. An empty file becomes one.
pub(crate) fn open_backup(path: &Path) -> Result<Sql> {
    let sql = Sql::new(Sqlite::plain(path)?);
    if is_blank(&sql, BACKUP)? {
        set_stamp(&sql, BACKUP)?;
    }
    sql.script("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -32768")?;
    Ok(sql)
}

/// Why a file that is open can only be read, if that is so.
pub(crate) fn obstacle(path: &Path) -> Option<Error> {
    Obstacle::known(path).map(Error::from)
}

/// Whether another connection has the file open. One that is too damaged to tell counts as not.
pub(crate) fn is_in_use(path: &Path) -> bool {
    let alone = "PRAGMA busy_timeout = 500; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE";
    matches!(Sqlite::plain(path).and_then(|it| Sql::new(it).script(alone)), Err(Error::Busy))
}

/// Refuses a file that is neither blank nor of this kind.
fn is_blank(sql: &Sql, stamp: Stamp) -> Result<bool> {
    match (sql.integer("PRAGMA application_id", &[])? as i32).to_be_bytes() {
        found if found == stamp => Ok(false),
        [0, 0, 0, 0] if sql.integer("SELECT count(*) FROM sqlite_schema", &[])? == 0 => Ok(true),
        BACKUP => Err(Error::IsBackup),
        _ => Err(Error::NotOurs),
    }
}

fn set_stamp(sql: &Sql, stamp: Stamp) -> Result<()> {
    sql.script(&format!("PRAGMA application_id = {}", i32::from_be_bytes(stamp)))
}

/// The first switch to WAL fails at once, whatever the busy timeout, if another process is making it too.
fn enable_wal(sql: &Sql) -> Result<()> {
    let start = Instant::now();
    loop {
        match sql.one("PRAGMA journal_mode = WAL", &[], |row| Ok(row.text(0)? == "wal")) {
            Ok(Some(true)) => return Ok(()),
            Ok(_) => return Err(Error::Failed("its file system cannot hold a write-ahead log".into())),
            Err(Error::Busy) if start.elapsed() < WRITE_WAIT => thread::sleep(Duration::from_millis(5)),
            Err(error) => return Err(error),
        }
    }
}
