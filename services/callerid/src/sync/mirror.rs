//! Makes a book equal to a file, a URL or an LDAP subtree: it fetches all, and then imports that as a replacement.

use std::fs::File;
use std::io::{BufWriter, Seek, Write};
use std::path::Path;
use std::time::SystemTime;

use anyhow::{Context, anyhow};
use callerid_directory::{download, ldap};
use callerid_model::{Format, Parsing};

use super::run::{Error, Run};
use crate::access::Access;
use crate::import::{self, Import, MAX_BYTES, Options};

pub(super) fn sync(run: &mut Run) -> Result<(), Error> {
    let (job, store, scheme) = (&run.job, run.store, run.job.remote.scheme());
    let is_ldap = scheme.starts_with("ldap");
    let book = store.read(|reader| reader.books())?.into_iter().find(|book| book.id == job.book);
    let parsing =
        Parsing { format: is_ldap.then_some(Format::Ldif).or(job.parsing.format), ..job.parsing.clone() };
    let options = Options {
        book: Some(book.ok_or(Error::Superseded)?.name),
        private: false,
        keeps_books: false,
        access: Access::OWNER,
        origin: job.origin.clone(),
        adopts: true,
        parsing: parsing.try_into().map_err(callerid_store::Error::from)?,
        dry_run: false,
        replace: true,
        force: run.force,
    };
    let mut import = Import::begin(store, options)?;
    if scheme.is_empty() {
        receive_files(&mut import, Path::new(&job.remote.url))?;
    } else {
        let mut file = tempfile::tempfile_in(store.location().folder())?;
        let mut copy = BufWriter::new(&file);
        match is_ldap {
            true => run.wait(ldap::export(&job.remote, &job.filter, &mut copy, MAX_BYTES))??,
            false => run.wait(download(&job.remote, &mut copy, MAX_BYTES))??,
        }
        copy.flush()?;
        drop(copy);
        file.rewind()?;
        import.receive(if is_ldap { "the entries" } else { "the download" }.into(), file)?;
    }

    // Asked under the write lock, or a book that was removed meanwhile would come back, and no longer private.
    let is_ours = |reader: &callerid_store::Reader| reader.has_lease(run.lease);
    let summary = import.save(|_, _| match run.stop.is_cancelled() || !store.read(is_ours)? {
        true => Err(import::Error::Abandoned),
        false => Ok(()),
    })?;
    let result = &mut run.result;
    (result.added, result.updated, result.deleted, result.skipped) =
        (summary.added, summary.updated, summary.deleted, summary.skipped_count);
    let warnings = summary.skipped.into_iter().chain(summary.warnings);
    let warnings = warnings.map(|(file, it)| format!("{file}, line {}: {}", it.line, it.message));
    summary.notes.into_iter().chain(warnings).for_each(|warning| result.warn(warning));
    Ok(())
}

/// A file that changes while it is read may be half written, and would look like many deletions.
fn receive_files(import: &mut Import, path: &Path) -> Result<(), Error> {
    let survey = || {
        let state = |(path, size): (std::path::PathBuf, u64)| {
            let metadata = path.metadata().ok().filter(|it| it.is_file());
            let changed =
                metadata.with_context(|| format!("{} is not an ordinary file", path.display()))?.modified();
            Ok((path, size, changed.unwrap_or(SystemTime::UNIX_EPOCH)))
        };
        import::files(path)?.into_iter().map(state).collect::<anyhow::Result<Vec<_>>>()
    };
    let before = survey().map_err(Error::File)?;
    for (path, ..) in &before {
        let file = File::open(path)
            .with_context(|| format!("cannot read {}", path.display()))
            .map_err(Error::File)?;
        import.receive(path.display().to_string(), file)?;
    }
    match survey().map_err(Error::File)? == before {
        true => Ok(()),
        false => Err(Error::File(anyhow!("{} changed while it was being read", path.display()))),
    }
}
