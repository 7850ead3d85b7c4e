//! Where a database is.

use std::ffi::OsStr;
use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{self, Path, PathBuf};
use std::sync::Arc;

use callerid_model::Invalid;

use crate::schema::{CONTACTS, Part};
use crate::sql::paths::{self, Identity};
use crate::sql::postgres::{self, Server};
use crate::sql::{Sql, file};
use crate::{Error, Result};

/// Where a database is, or is to be. It is shown without any password.
#[derive(Clone)]
pub enum Location {
    /// In SQLite files, of which this is the first.
    File(PathBuf),
    /// In the schema `callerid` of a PostgreSQL database.
    Postgres(Arc<Server>),
}

impl Location {
    /// Reads a path or a `postgres://` URL.
    pub fn new(text: impl AsRef<OsStr>) -> Result<Location> {
        let lossy = text.as_ref().to_string_lossy();
        match lossy.trim().split_once("://") {
            Some(("postgres" | "postgresql", _)) => Ok(Location::Postgres(Server::at(lossy.trim())?.into())),
            None if !["host=", "dbname=", "postgres:", "postgresql:"]
                .iter()
                .any(|it| lossy.starts_with(it)) =>
            {
                Ok(Location::File(path::absolute(text.as_ref())?))
            }
            // It may hold a password, so it is not repeated.
            _ => Err(Invalid::new("db", "is neither a path nor a URL such as postgres://USER@HOST/DATABASE")
                .into()),
        }
    }

    /// Whether a file is a backup, going by its header.
    pub fn is_backup(path: &Path) -> bool {
        let mut header = [0; 72];
        File::open(path).and_then(|mut it| it.read_exact(&mut header)).is_ok()
            && header.ends_with(&file::BACKUP)
    }

    /// Whether a database has been made there.
    pub fn exists(&self) -> Result<bool> {
        self.has(&CONTACTS)
    }

    /// The folder for large files that are soon removed: the database's own, since `/tmp` is often memory.
    pub fn folder(&self) -> PathBuf {
        match self {
            Location::File(path) => path.parent().unwrap_or(path).into(),
            Location::Postgres(_) => std::env::temp_dir(),
        }
    }

    pub(crate) fn has(&self, part: &Part) -> Result<bool> {
        match self {
            Location::File(path) => Ok(path_of(path, part).try_exists()?),
            Location::Postgres(_) => Ok(part.format(&self.reader(part)?)? > 0),
        }
    }

    /// The connection that writes a part, which is made and brought up to date if need be.
    pub(crate) fn open(&self, part: &Part) -> Result<Sql> {
        let sql = match self {
            Location::File(path) => file::open(&path_of(path, part), part.stamp)?,
            Location::Postgres(server) => postgres::connect(server, part.stamp)?,
        };
        sql.allow_for(part.stand_ins);
        let found = sql.reading(|| part.format(&sql))?;
        match part.migrate(&sql) {
            // An earlier format can still be read, so it names callers and is backed up.
            Err(Error::Full | Error::ReadOnly(_)) if found > 0 => Ok(sql),
            Ok(()) if (1..part.latest_format()).contains(&found) => {
                tracing::warn!(
                    part = part.name,
                    "the database has a new format now, which earlier versions cannot open"
                );
                Ok(sql)
            }
            migrated => migrated.map(|()| sql),
        }
    }

    /// What tells a part's file from any other that is put in its place.
    pub(crate) fn identity(&self, part: &Part) -> Option<Identity> {
        if let Location::File(path) = self { paths::identity(&path_of(path, part)) } else { None }
    }

    /// Why the database can only be read, if this process has found it so.
    pub fn obstacle(&self) -> Option<Error> {
        if let Location::File(path) = self { file::obstacle(&path_of(path, &CONTACTS)) } else { None }
    }

    /// A further connection to a part that is open already.
    pub(crate) fn reader(&self, part: &Part) -> Result<Sql> {
        match self {
            Location::File(path) => file::open_reader(&path_of(path, part)),
            Location::Postgres(server) => postgres::connect(server, part.stamp),
        }
        .inspect(|sql| sql.allow_for(part.stand_ins))
    }

    /// A part's name in a message.
    pub(crate) fn name_of(&self, part: &Part) -> String {
        match self {
            Location::File(path) => path_of(path, part).display().to_string(),
            Location::Postgres(server) => format!("the {} in {server}", part.name),
        }
    }
}

/// Beside the file itself, whatever link leads to that.
pub(crate) fn path_of(database: &Path, part: &Part) -> PathBuf {
    paths::suffixed(&database.canonicalize().unwrap_or_else(|_| database.into()), part.suffix)
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Location::File(path) => path.display().fmt(f),
            Location::Postgres(server) => server.fmt(f),
        }
    }
}
