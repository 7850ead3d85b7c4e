//! Makes a database of a backup. It appears whole or not at all, and none that was there is erased.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use jiff::Timestamp;
use tempfile::NamedTempFile;

use super::{copy, scratch, unseal};
use crate::call_log::recount;
use crate::location::path_of;
use crate::schema::{CALLS, CONTACTS, PARTS};
use crate::sql::paths::{self, SUFFIXES, suffixed};
use crate::sql::{Sql, WRITE_WAIT, file, postgres, values};
use crate::{Error, Location, Reader, Result};

/// What a restore has brought back.
#[derive(Debug)]
pub struct Restored {
    /// How many contacts, not counting deleted ones.
    pub contacts: u64,
    /// How many calls.
    pub calls: u64,
    /// What the database that was there is now called.
    pub set_aside: Option<String>,
}

impl Location {
    /// Makes a database here from a backup. One that is here is refused, or set aside if this `replaces` it.
    pub fn restore(&self, backup: &Path, replaces: bool) -> Result<Restored> {
        let mut source = File::open(backup)?;
        paths::create_folder(&self.folder())?;
        let mut copy = scratch(&self.folder())?;
        io::copy(&mut source, &mut copy)?;
        self.fill(&copy, replaces, true)
    }

    /// Makes a database here with all that is in another. That must be idle, or its later writes would be left behind.
    pub fn take_over(&self, source: &Location, replaces: bool) -> Result<Restored> {
        match source {
            Location::File(path) if file::is_in_use(path) => return Err(Error::InUse),
            Location::File(_) => {}
            Location::Postgres(_) => {
                let sql = source.reader(&CONTACTS)?;
                sql.reading(|| postgres::claim(&sql))?;
            }
        }
        if !replaces && self.exists()? {
            return Err(Error::Occupied);
        }
        self.fill(&source.back_up_anywhere()?.file, replaces, false)
    }

    fn fill(&self, backup: &NamedTempFile, replaces: bool, goes_back: bool) -> Result<Restored> {
        let (backup, now) = (unseal(backup)?, Timestamp::now());
        let count = |query| backup.integer(query, &[]).map(i64::unsigned_abs);
        let (contacts, calls) =
            (count("SELECT count(*) FROM contact_details")?, count("SELECT count(*) FROM calls")?);
        let aside = now.strftime("before_%Y%m%d_%H%M%S_%3f").to_string();
        let set_aside = match self {
            Location::File(path) => {
                fill_files(&path_of(path, &CONTACTS), &backup, replaces.then_some(&aside), goes_back)?
            }
            Location::Postgres(_) => {
                let target = Reader { sql: self.reader(&CONTACTS)? };
                target.sql.writing(|| fill_schema(&target, &backup, replaces.then_some(&aside), goes_back))?
            }
        };
        Ok(Restored { contacts, calls, set_aside })
    }
}

/// The files are made in a folder of their own, and moved into place with the contacts last.
fn fill_files(path: &Path, backup: &Sql, aside: Option<&String>, goes_back: bool) -> Result<Option<String>> {
    let suffixes = || PARTS.iter().flat_map(|part| SUFFIXES.map(|suffix| [part.suffix, suffix].concat()));
    let present = || Vec::from_iter(suffixes().filter(|suffix| suffixed(path, suffix).exists()));
    let may_go_on = || match aside {
        _ if present().is_empty() => Ok(()),
        _ if path.is_dir() => Err(Error::NotOurs),
        None => Err(Error::Occupied),
        Some(_) if file::is_in_use(path) => Err(Error::InUse),
        Some(_) => Ok(()),
    };
    may_go_on()?;
    let parent = path.parent().unwrap_or(path);
    paths::create_folder(parent)?;
    let folder = tempfile::Builder::new().prefix(".callerid-").tempdir_in(parent)?;
    let new = folder.path().join("new");
    for part in PARTS {
        let target = Reader { sql: Location::File(new.clone()).open(part)? };
        copy(part, backup, &target.sql)?;
        if part.name == CONTACTS.name {
            finish(&target, goes_back)?;
        } else if part.name == CALLS.name {
            recount(&target.sql)?;
        }
        target.sql.scrub(WRITE_WAIT)?;
    }

    may_go_on()?;
    let aside = aside.filter(|_| !present().is_empty()).map(|aside| suffixed(path, &format!(".{aside}")));
    if let Some(aside) = &aside {
        present()
            .iter()
            .try_for_each(|suffix| fs::rename(suffixed(path, suffix), suffixed(aside, suffix)))?;
    }
    PARTS.iter().try_for_each(|part| fs::rename(suffixed(&new, part.suffix), suffixed(path, part.suffix)))?;
    #[cfg(unix)]
    File::open(parent)?.sync_all()?;
    Ok(aside.map(|aside| aside.display().to_string()))
}

/// All within one transaction.
fn fill_schema(
    target: &Reader,
    backup: &Sql,
    aside: Option<&String>,
    goes_back: bool,
) -> Result<Option<String>> {
    let (sql, mut set_aside) = (&target.sql, None);
    if !sql.tables()?.is_empty() {
        let name = format!("callerid_{}", aside.ok_or(Error::Occupied)?);
        sql.script(&format!("ALTER SCHEMA callerid RENAME TO {name}"))?;
        set_aside = Some(format!("the schema {name}"));
    }
    postgres::claim(sql)?;
    PARTS.iter().try_for_each(|part| part.migrate(sql).and_then(|()| copy(part, backup, sql)))?;
    recount(sql)?;
    finish(target, goes_back).map(|()| set_aside)
}

fn finish(target: &Reader, goes_back: bool) -> Result<()> {
    target.transact(Timestamp::now(), |transaction| {
        // A follower of the change feed may be ahead of the backup, and has to start again.
        for book in transaction.books()?.iter().filter(|_| goes_back) {
            let epoch = fastrand::i64(0..);
            transaction.sql.execute("UPDATE books SET mark = ?2 WHERE id = ?1", values![book.id.0, epoch])?;
        }
        if transaction.has_current_keys()? { transaction.rebuild_index() } else { transaction.reindex() }
    })
}
