//! The settings of outside directories.

use callerid_model::{Directory, Invalid, limits};

use crate::sql::{json, values};
use crate::{Change, Error, Reader, Result, Transaction};

impl Reader {
    /// Every directory, by name.
    pub fn directories(&self) -> Result<Vec<Directory>> {
        self.sql.all("SELECT body FROM directories ORDER BY name", &[], |row| row.json(0))
    }

    /// The directory with this name, if there is one.
    pub fn find_directory(&self, name: &str) -> Result<Option<Directory>> {
        self.sql.one("SELECT body FROM directories WHERE name = ?1", values![name], |row| row.json(0))
    }
}

impl Transaction<'_> {
    /// Creates or replaces the directory of this name.
    pub fn put_directory(&self, directory: &Directory) -> Result<()> {
        directory.validate()?;
        let old = self.find_directory(&directory.name)?;
        if old.as_ref() == Some(directory) {
            return Ok(());
        }
        self.sql.execute(
            "INSERT INTO directories VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET body = excluded.body",
            values![&directory.name, json(directory)],
        )?;
        let count = self.sql.integer("SELECT count(*) FROM directories", &[])?;
        Invalid::if_over("directory", count as usize, limits::DIRECTORIES, "of its kind")?;
        self.log(Change::Setup).map(drop)
    }

    /// Removes a directory with its secrets.
    pub fn remove_directory(&self, name: &str) -> Result<()> {
        if self.sql.count("DELETE FROM directories WHERE name = ?1", values![name])? == 0 {
            return Err(Error::not_found("directory", name));
        }
        self.log(Change::Erasure)?;
        self.log(Change::Setup).map(drop)
    }
}
