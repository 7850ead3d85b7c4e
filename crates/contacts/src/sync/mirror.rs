//! Makes a book equal to a file, a URL or an LDAP subtree: it fetches all, and then imports that as a replacement.

use std::fs::File;
use std::io::{BufWriter, IntoInnerError, Seek};
use std::path::Path;
use std::time::SystemTime;

use callerid_directory::{Failure, ldap};
use callerid_model::{Format, Parsing};
use callerid_store::Error::Abandoned;

use super::run::{Error, Run};
use crate::error::Error::Unreadable;
use crate::import::{self, Import, MAX_BYTES, Options};
use crate::rights::Rights;

pub(super) fn files(run: &mut Run) -> Result<(), Error> {
    replace(run, None, |run, import| receive_files(import, Path::new(&run.job.remote.url)))
}

pub(super) fn download(run: &mut Run) -> Result<(), Error> {
    replace(run, None, |run, import| {
        let file =
            fetch(run, async |copy| callerid_directory::download(&run.job.remote, copy, MAX_BYTES).await)?;
        Ok(import.receive("the download".into(), file)?)
    })
}

pub(super) fn subtree(run: &mut Run) -> Result<(), Error> {
    replace(run, Some(Format::Ldif), |run, import| {
        let file =
            fetch(run, async |copy| ldap::export(&run.job.remote, &run.job.filter, copy, MAX_BYTES).await)?;
        Ok(import.receive("the entries".into(), file)?)
    })
}

/// Replaces the book's contacts with those that `receive` gives the import.
fn replace(
    run: &mut Run,
    format: Option<Format>,
    receive: impl FnOnce(&Run, &mut Import) -> Result<(), Error>,
) -> Result<(), Error> {
    let (job, store) = (&run.job, run.store);
    let book = store.read(|reader| reader.books())?.into_iter().find(|book| book.id == job.book);
    let parsing = Parsing { format: format.or(job.parsing.format), ..job.parsing.clone() };
    let options = Options {
        book: Some(book.ok_or(Error::Superseded)?.name),
        private: false,
        keeps_books: false,
        rights: Rights::ALL,
        origin: job.origin.clone(),
        adopts: true,
        parsing: parsing.try_into().map_err(callerid_store::Error::from)?,
        read_records: run.read_records,
        dry_run: false,
        replace: true,
        force: run.force,
    };
    let mut import = Import::begin(store, options)?;
    receive(run, &mut import)?;

    // Asked under the write lock, or a book that was removed meanwhile would come back, and no longer private.
    let is_ours = |reader: &callerid_store::Reader| reader.has_lease(run.lease);
    let summary = import.save(|_, _| match run.stop.is_cancelled() || !store.read(is_ours)? {
        true => Err(Abandoned),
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

/// A nameless file with what `write` has fetched.
fn fetch(
    run: &Run,
    write: impl AsyncFnOnce(&mut BufWriter<File>) -> Result<(), Failure>,
) -> Result<File, Error> {
    let mut copy = BufWriter::new(tempfile::tempfile_in(run.store.location().folder())?);
    run.wait(write(&mut copy))??;
    let mut file = copy.into_inner().map_err(IntoInnerError::into_error)?;
    Ok(file.rewind().map(|()| file)?)
}

/// A file that changes while it is read may be half written, and would look like many deletions.
fn receive_files(import: &mut Import, path: &Path) -> Result<(), Error> {
    let survey = || {
        let state = |(path, size): (std::path::PathBuf, u64)| {
            let metadata = path.metadata().ok().filter(|it| it.is_file());
            let changed = metadata.ok_or_else(|| Error::NoFile(path.clone()))?.modified();
            Ok((path, size, changed.unwrap_or(SystemTime::UNIX_EPOCH)))
        };
        import::files(path)?.into_iter().map(state).collect::<Result<Vec<_>, Error>>()
    };
    let before = survey()?;
    for (path, ..) in &before {
        let file = File::open(path).map_err(|error| Unreadable { path: path.clone(), error })?;
        import.receive(path.display().to_string(), file)?;
    }
    match survey()? == before {
        true => Ok(()),
        false => Err(Error::HalfWritten(path.into())),
    }
}
