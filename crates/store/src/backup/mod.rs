//! Backups. One is a single SQLite file with the tables of all three parts, whichever database it was taken from.
//! So the migrations that bring a database up to date do the same for an old backup.

mod restore;

use std::path::Path;

use tempfile::NamedTempFile;
use xxhash_rust::xxh3::Xxh3;

pub use self::restore::Restored;
use crate::published::{published, published_book};
use crate::schema::{CONTACTS, PARTS, Part};
use crate::sql::{Sql, Value, file, values};
use crate::{Error, Location, Result};

/// A backup, in a file that goes when this is dropped.
pub struct Backup {
    /// The file.
    pub file: NamedTempFile,
    /// What it lacks, and why.
    pub warnings: Vec<String>,
}

impl Location {
    /// Copies the database as it is at one moment, while others go on writing to it, into a file in `folder`.
    /// Indexes are left out, since a restore makes them again.
    pub fn back_up(&self, folder: &Path) -> Result<Backup> {
        let (mut parts, mut warnings) = (PARTS.to_vec(), Vec::new());
        loop {
            match self.copy_parts(&parts, folder)? {
                Ok(file) => return Ok(Backup { file, warnings: [warnings, self.warnings()].concat() }),
                // Damage to a part that holds no contacts must not cost the contacts their backup.
                Err(part) => {
                    warnings.push(format!(
                        "the backup lacks the {}, since {} is damaged",
                        part.name,
                        self.name_of(part)
                    ));
                    parts.retain(|other| other.name != part.name);
                }
            }
        }
    }

    /// As [`Location::back_up`], in the database's own folder or, if that has no room, in a temporary one.
    pub fn back_up_anywhere(&self) -> Result<Backup> {
        let elsewhere = [std::env::temp_dir(), "/dev/shm".into()];
        match self.back_up(&self.folder()) {
            Err(error @ (Error::Full | Error::ReadOnly(_) | Error::Io(_))) => {
                elsewhere.iter().find_map(|folder| self.back_up(folder).ok()).ok_or(error)
            }
            result => result,
        }
    }

    /// The sealed file, or else the part beside the contacts that is damaged.
    fn copy_parts(
        &self,
        parts: &[&'static Part],
        folder: &Path,
    ) -> Result<Result<NamedTempFile, &'static Part>> {
        let file = scratch(folder)?;
        let backup = file::open_backup(file.path())?;
        PARTS.iter().try_for_each(|part| part.migrate(&backup))?;
        for part in parts {
            // A full disk can leave a file that was begun and has no tables.
            let copy = || match self.has(part)?
                && self.reader(part).and_then(|it| it.reading(|| part.format(&it)))? > 0
            {
                true => copy(part, &self.open(part)?, &backup),
                false => Ok(()),
            };
            let seen = self.identity(part);
            match copy() {
                Err(error) if error.is_damage() && part.name != CONTACTS.name => {
                    self.set_aside(part, seen, &error);
                    return Ok(Err(part));
                }
                copied => copied?,
            }
        }
        let digest = digest(&backup)?;
        backup.script("CREATE TABLE seal (digest INTEGER NOT NULL)")?;
        backup.execute("INSERT INTO seal VALUES (?1)", values![digest])?;
        Ok(Ok(file))
    }
}

fn scratch(folder: &Path) -> Result<NamedTempFile> {
    Ok(tempfile::Builder::new().prefix(".callerid-").tempfile_in(folder)?)
}

/// Opens a backup that has not changed by a bit since it was made, and brings it up to date.
fn unseal(file: &NamedTempFile) -> Result<Sql> {
    let open = || {
        let backup = file::open_backup(file.path())?;
        if !backup.tables()?.iter().any(|table| table == "seal") {
            return Err(Error::NotOurs);
        }
        if backup.integer("SELECT digest FROM seal", &[])? != digest(&backup)? {
            return Err(Error::Damaged("its content does not match its checksum".into()));
        }
        PARTS.iter().try_for_each(|part| part.migrate(&backup)).map(|()| backup)
    };
    open().map_err(|error| match error {
        Error::NotOurs => Error::BrokenBackup("it was not made by `callerid backup`".into()),
        Error::Damaged(cause) | Error::Failed(cause) => Error::BrokenBackup(cause),
        error => error,
    })
}

/// Makes the tables of a part in one database what they are in another.
fn copy(part: &Part, from: &Sql, to: &Sql) -> Result<()> {
    let copy_table = |table: &&str| {
        let mut insert = None;
        from.each(&format!("SELECT * FROM {table} WHERE {}", kept_of(table)), &[], |row| {
            let values = row.values()?;
            let places = || Vec::from_iter((1..=values.len()).map(|place| format!("?{place}"))).join(", ");
            to.execute(
                insert.get_or_insert_with(|| format!("INSERT INTO {table} VALUES ({})", places())),
                &values,
            )
        })
    };
    from.reading(|| {
        to.writing(|| {
            part.tables.iter().rev().try_for_each(|table| to.script(&format!("DELETE FROM {table}")))?;
            // A database that cannot be written may still have an earlier format.
            let present = from.tables()?;
            let is_present = |table: &&&str| present.iter().any(|it| it == **table);
            part.tables.iter().filter(is_present).try_for_each(copy_table)?;
            // An id that was given again would give a new account the tokens of one that was removed.
            part.counters
                .iter()
                .filter(is_present)
                .try_for_each(|table| to.set_last_id(table, from.last_id(table)?))
        })
    })
}

/// Which rows of a table are copied. An import that is not published is left out, and any other goes on after a restore.
fn kept_of(table: &str) -> &'static str {
    match table {
        "books" => published_book!(),
        "book_origins" => concat!("book_id IN (SELECT id FROM books WHERE ", published_book!(), ")"),
        "contacts" => published!("contacts.id"),
        "contact_details" | "contact_versions" | "photos" | "activities" | "imported" => {
            published!("contact_id")
        }
        "blocklist_pieces" => "edition IN (SELECT edition FROM blocklists)",
        "imports" => "phase = 'published'",
        "import_books" | "import_steps" => "import_id IN (SELECT id FROM imports WHERE phase = 'published')",
        _ => "1 = 1",
    }
}

/// A hash of every row, in whatever order.
fn digest(backup: &Sql) -> Result<i64> {
    let mut sum = 0i64;
    for table in backup.tables()?.iter().filter(|table| *table != "seal" && !table.starts_with("tokens")) {
        backup.each(&format!(r#"SELECT * FROM "{}""#, table.replace('"', "")), &[], |row| {
            row.values().map(|values| sum = sum.wrapping_add(hash(table, &values).cast_signed()))
        })?;
    }
    Ok(sum)
}

/// A hash of one row. It is part of the format of a backup, and the same on every machine.
pub(crate) fn hash(table: &str, row: &[Value]) -> u64 {
    let mut hash = Xxh3::new();
    let mut add = |kind: u8, bytes: &[u8]| {
        [&[kind][..], &(bytes.len() as u64).to_le_bytes(), bytes].iter().for_each(|part| hash.update(part));
    };
    add(0, table.as_bytes());
    for value in row {
        match value {
            Value::Null => add(0, &[]),
            Value::Integer(integer) => add(1, &integer.to_le_bytes()),
            Value::Text(text) => add(2, text.as_bytes()),
            Value::Blob(bytes) => add(3, bytes),
        }
    }
    hash.digest()
}
