//! Opens a SQLite file: creates it, makes sure that it is ours, and brings its schema up to date.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::thread;
use std::time::{Duration, Instant};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, OpenFlags};

use crate::sql::{Sql, WRITE_WAIT};
use crate::{Error, Result};

/// One kind of file.
pub(crate) struct Schema {
    /// Stamped into the file's header, to tell it from other programs' databases.
    pub(crate) application_id: i32,
    /// Each takes the format from its index to the next. Released ones never change.
    pub(crate) migrations: &'static [&'static str],
}

/// The connection that writes. A file that is refused is left as it was.
pub(crate) fn open(path: &Path, schema: &Schema) -> Result<Sql> {
    create(path)?;
    let sql = connect(path)?;
    let is_current = sql.reading(|| format(&sql, schema))? == schema.migrations.len();
    restrict(path)?;
    enable_wal(&sql)?;
    sql.0.execute_batch(
        "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;
         PRAGMA cache_size = -32768; PRAGMA journal_size_limit = 67108864",
    )?;
    if !is_current {
        sql.writing(|| migrate(&sql, schema))?;
    }
    Ok(sql)
}

/// Moves the write-ahead log into the file and cuts it to nothing, so that it holds no old pages.
pub(crate) fn empty_journal(sql: &Sql) -> Result<()> {
    if sql.integer("PRAGMA wal_checkpoint(TRUNCATE)", &[])? == 0 { Ok(()) } else { Err(Error::Busy) }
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

/// A further connection to a file that is open already.
pub(crate) fn open_reader(path: &Path) -> Result<Sql> {
    let sql = connect(path)?;
    sql.0.execute_batch("PRAGMA query_only = ON")?;
    Ok(sql)
}

/// As [`open_reader`], for reads that are small and many. Such readers share the system's copy of a page, and need no system
/// call to get it. One that goes through a whole book would only make the process look as large as the file.
pub(crate) fn open_mapped(path: &Path) -> Result<Sql> {
    let sql = open_reader(path)?;
    sql.0.execute_batch("PRAGMA mmap_size = 2147418112")?;
    Ok(sql)
}

fn connect(path: &Path) -> Result<Sql> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = Connection::open_with_flags(path, flags)?;
    connection.busy_timeout(WRITE_WAIT)?;
    connection.set_prepared_statement_cache_capacity(128);
    // Or SQLite plans a statement again each time that its limit or a bound of its range is given.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
    Ok(Sql(connection))
}

/// Creates the file for its owner alone. SQLite gives its journal files the same permissions.
fn create(path: &Path) -> Result<()> {
    let (mut folders, mut file) = (fs::DirBuilder::new(), File::options());
    #[cfg(unix)]
    {
        use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
        folders.mode(0o700);
        file.mode(0o600);
    }
    if let Some(folder) = path.parent() {
        folders.recursive(true).create(folder)?;
    }
    match file.write(true).create_new(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => refuse_scrap(path),
        created => Ok(created.map(drop)?),
    }
}

/// SQLite takes a file of one byte for an empty database, and would overwrite it.
fn refuse_scrap(path: &Path) -> Result<()> {
    let metadata = fs::metadata(path)?;
    if metadata.len() == 1 || !metadata.is_file() { Err(Error::NotOurs) } else { Ok(()) }
}

/// Takes away what a copy or a restore may have granted to others.
fn restrict(path: &Path) -> io::Result<()> {
    #[cfg(unix)]
    for suffix in ["", "-wal", "-shm"] {
        use std::os::unix::fs::PermissionsExt;
        let mut file = path.as_os_str().to_owned();
        file.push(suffix);
        if fs::metadata(&file).is_ok_and(|metadata| metadata.permissions().mode() & 0o077 != 0) {
            fs::set_permissions(&file, fs::Permissions::from_mode(0o600))?;
        }
    }
    Ok(())
}

/// The number of migrations that the file has had.
fn format(sql: &Sql, schema: &Schema) -> Result<usize> {
    let (id, found) = (sql.integer("PRAGMA application_id", &[])?, sql.integer("PRAGMA user_version", &[])?);
    let is_blank = id == 0 && found == 0 && sql.integer("SELECT count(*) FROM sqlite_schema", &[])? == 0;
    if !is_blank && id != i64::from(schema.application_id) {
        return Err(Error::NotOurs);
    }
    let known = schema.migrations.len();
    usize::try_from(found).ok().filter(|found| *found <= known).ok_or(Error::TooNew { found, known })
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

fn migrate(sql: &Sql, schema: &Schema) -> Result<()> {
    // Asked again under the lock: another process may have done it meanwhile.
    for migration in &schema.migrations[format(sql, schema)?..] {
        sql.0.execute_batch(migration)?;
    }
    sql.0.pragma_update(None, "application_id", schema.application_id)?;
    Ok(sql.0.pragma_update(None, "user_version", schema.migrations.len() as i64)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST: &str = "CREATE TABLE pets (name TEXT); INSERT INTO pets VALUES ('Mog')";

    #[test]
    fn migrations_run_once_each_and_all_or_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let open = |migrations| open(&folder.path().join("db"), &Schema { application_id: 7, migrations });
        open(&[FIRST]).unwrap();
        assert!(open(&[FIRST, "DELETE FROM pets", "NOT SQL"]).is_err());
        let sql = open(&[FIRST, "ALTER TABLE pets ADD legs INTEGER DEFAULT 4"]).unwrap();
        assert_eq!(sql.integer("SELECT sum(legs) FROM pets", &[]).unwrap(), 4);
        assert_eq!(sql.integer("PRAGMA synchronous", &[]).unwrap(), 2, "FULL, or a power cut loses writes");
    }
}
