//! Opens a SQLite file: creates it, and makes sure that it is ours.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, OpenFlags};

use super::sqlite::Sqlite;
use super::{Sql, WRITE_WAIT};
use crate::{Error, Result};

/// Stamped into a file's header, to tell it from other programs' databases and from our other kinds.
pub(crate) type Stamp = [u8; 4];

pub(crate) const BACKUP: Stamp = *b"CBAK";

/// What SQLite keeps of one database.
pub(crate) const SUFFIXES: [&str; 3] = ["-wal", "-shm", ""];

/// The connection that writes. A file that is refused is left as it was.
pub(crate) fn open(path: &Path, stamp: Stamp) -> Result<Sql> {
    create(path)?;
    let sql = connect(path)?;
    let is_blank = sql.reading(|| is_blank(&sql, stamp))?;
    restrict(path)?;
    enable_wal(&sql)?;
    sql.script(
        "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;
         PRAGMA cache_size = -32768; PRAGMA journal_size_limit = 67108864",
    )?;
    if is_blank {
        sql.writing(|| mark(&sql, stamp))?;
    }
    Ok(sql)
}

/// A further connection to a file that is open already.
///
/// It does not map the file. If it did, a file that is cut short or a disk that fails would kill the process.
pub(crate) fn open_reader(path: &Path) -> Result<Sql> {
    let sql = connect(path)?;
    sql.script("PRAGMA query_only = ON")?;
    Ok(sql)
}

/// A backup in a file of this process's own, which needs no journal. An empty file becomes one.
pub(crate) fn open_backup(path: &Path) -> Result<Sql> {
    let sql = connect(path)?;
    if is_blank(&sql, BACKUP)? {
        mark(&sql, BACKUP)?;
    }
    sql.script("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -32768")?;
    Ok(sql)
}

/// Whether another connection has the file open. One that is too damaged to tell counts as not.
pub(crate) fn is_in_use(path: &Path) -> bool {
    let alone = "PRAGMA busy_timeout = 500; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE";
    matches!(connect(path).and_then(|sql| sql.script(alone)), Err(Error::Busy))
}

/// A path with something added to its file's name.
pub(crate) fn suffixed(path: &Path, suffix: &str) -> PathBuf {
    let mut path = path.as_os_str().to_owned();
    path.push(suffix);
    path.into()
}

/// What tells a file from another that has been put in its place, where the system has such a thing.
pub(crate) fn identity(path: &Path) -> Option<(u64, u64)> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).ok().map(|metadata| (metadata.dev(), metadata.ino()))
    }
    #[cfg(not(unix))]
    path.exists().then_some((0, 0))
}

fn connect(path: &Path) -> Result<Sql> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = Connection::open_with_flags(path, flags)?;
    connection.busy_timeout(WRITE_WAIT)?;
    connection.set_prepared_statement_cache_capacity(128);
    // Or SQLite plans a statement again each time that its limit or a bound of its range is given.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
    Ok(Sql::new(Sqlite(connection)))
}

/// Creates the file for its owner alone. SQLite gives its journal files the same permissions.
fn create(path: &Path) -> Result<()> {
    create_folder(path.parent().unwrap_or(path))?;
    let mut file = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut file, 0o600);
    match file.write(true).create_new(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => refuse_scrap(path),
        created => Ok(created.map(drop)?),
    }
}

pub(crate) fn create_folder(path: &Path) -> io::Result<()> {
    let mut folders = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut folders, 0o700);
    folders.recursive(true).create(path)
}

/// SQLite takes a file of one byte for an empty database, and would overwrite it.
fn refuse_scrap(path: &Path) -> Result<()> {
    let metadata = fs::metadata(path)?;
    if metadata.len() == 1 || !metadata.is_file() { Err(Error::NotOurs) } else { Ok(()) }
}

/// Takes away what a copy or a restore may have granted to others.
fn restrict(path: &Path) -> io::Result<()> {
    #[cfg(unix)]
    for file in SUFFIXES.map(|suffix| suffixed(path, suffix)) {
        use std::os::unix::fs::PermissionsExt;

        if fs::metadata(&file).is_ok_and(|metadata| metadata.permissions().mode() & 0o077 != 0) {
            fs::set_permissions(&file, fs::Permissions::from_mode(0o600))?;
        }
    }
    Ok(())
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

fn mark(sql: &Sql, stamp: Stamp) -> Result<()> {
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
