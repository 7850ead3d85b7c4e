//! Makes a book equal to a file, a URL or an LDAP subtree: it fetches all, and then imports that as a replacement.
//!
//! Its bookmark is a digest of what was fetched, with the book's latest sequence. While both stay the same, there is nothing to do.

use std::fs::File;
use std::io::{self, BufWriter, IntoInnerError, Read, Seek};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use callerid_directory::{Failure, ldap};
use callerid_model::{Format, Parsing};
use callerid_store::Error::Abandoned;
use xxhash_rust::xxh3::Xxh3;

use super::run::{Error, Run};
use crate::error::Error::Unreadable;
use crate::import::{self, Import, MAX_BYTES, Options, Summary};
use crate::rights::Rights;

pub(super) fn files(run: &mut Run) -> Result<(), Error> {
    let (place, mut digest) = (PathBuf::from(&run.job.remote.url), Xxh3::new());
    let open = |path: &PathBuf| File::open(path).map_err(|error| Unreadable { path: path.clone(), error });
    let before = survey(&place)?;
    for (path, ..) in &before {
        digest.update(path.as_os_str().as_encoded_bytes());
        io::copy(&mut open(path)?.take(MAX_BYTES), &mut digest)?;
    }
    replace(run, None, digest, |import| {
        before.iter().try_for_each(|(path, ..)| import.receive(path.display().to_string(), open(path)?))?;
        // A file that changes while it is read may be half written, and would look like many deletions.
        if survey(&place)? == before { Ok(()) } else { Err(Error::HalfWritten(place)) }
    })
}

pub(super) fn download(run: &mut Run) -> Result<(), Error> {
    let token = run.access_token()?;
    let (file, digest) = fetch(run, async |copy| {
        callerid_directory::download(&run.job.remote, token.as_ref(), copy, MAX_BYTES).await
    })?;
    replace(run, None, digest, |import| Ok(import.receive("the download".into(), file)?))
}

pub(super) fn subtree(run: &mut Run) -> Result<(), Error> {
    let (file, digest) =
        fetch(run, async |copy| ldap::export(&run.job.remote, &run.job.filter, copy, MAX_BYTES).await)?;
    replace(run, Some(Format::Ldif), digest, |import| Ok(import.receive("the entries".into(), file)?))
}

/// Replaces the book's contacts with those that `receive` gives the import, unless the bookmark says that it has just those.
fn replace(
    run: &mut Run,
    format: Option<Format>,
    mut digest: Xxh3,
    receive: impl FnOnce(&mut Import) -> Result<(), Error>,
) -> Result<(), Error> {
    let Target { book, reading, sequence } = Target::of(run)?;
    digest.update(reading.as_bytes());
    let bookmark = |sequence: i64| format!("{:032x} {sequence}", digest.digest128());
    if !run.force && run.bookmark == bookmark(sequence) {
        run.find_unchanged();
        return Ok(());
    }
    let bookmark = import(run, book, format, receive)?.map(bookmark).unwrap_or_default();
    run.write(|transaction, run, _| Ok(transaction.bookmark_sync(run.lease, &bookmark)?))
}

/// The book as a run finds it.
pub(super) struct Target {
    pub(super) book: String,
    /// What else decides how a source is read. Another version may read the same bytes better.
    pub(super) reading: String,
    pub(super) sequence: i64,
}

impl Target {
    pub(super) fn of(run: &Run) -> Result<Target, Error> {
        run.store.read(|reader| {
            let book =
                reader.books()?.into_iter().find(|book| book.id == run.job.book).ok_or(Error::Superseded)?;
            let reading = format!("{} {:?}", env!("CARGO_PKG_VERSION"), run.origin(reader)?);
            Ok(Target { book: book.name, reading, sequence: reader.latest_sequence(book.id)? })
        })
    }
}

/// Imports as a replacement. It gives the book's sequence, if the book then is just as the source has it.
pub(super) fn import(
    run: &mut Run,
    book: String,
    format: Option<Format>,
    receive: impl FnOnce(&mut Import) -> Result<(), Error>,
) -> Result<Option<i64>, Error> {
    let Summary { added, updated, deleted, skipped_count, skipped, warnings, notes, sequence, .. } =
        save(run, book, format, receive)?;
    let result = &mut run.result;
    (result.added, result.updated, result.deleted, result.skipped) = (added, updated, deleted, skipped_count);
    let warnings = skipped
        .into_iter()
        .chain(warnings)
        .map(|(file, it)| format!("{file}, line {}: {}", it.line, it.message));
    notes.into_iter().chain(warnings).for_each(|warning| result.warn(warning));
    // What had to be skipped is reported by every run.
    Ok(sequence.filter(|_| skipped_count == 0))
}

fn save(
    run: &Run,
    book: String,
    format: Option<Format>,
    receive: impl FnOnce(&mut Import) -> Result<(), Error>,
) -> Result<Summary, Error> {
    let (job, store) = (&run.job, run.store);
    let parsing = Parsing { format: format.or(job.parsing.format), ..job.parsing.clone() };
    let options = Options {
        book: Some(book),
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
    receive(&mut import)?;

    // Asked last under the write lock, or a book that was removed meanwhile would come back, and no longer private.
    let is_ours = |reader: &callerid_store::Reader| reader.has_lease(run.lease);
    Ok(import.save(
        |_, _| if run.stop.is_cancelled() || !store.read(is_ours)? { Err(Abandoned) } else { Ok(()) },
    )?)
}

/// A nameless file with what `write` has fetched, and its digest.
fn fetch(
    run: &Run,
    write: impl AsyncFnOnce(&mut BufWriter<File>) -> Result<(), Failure>,
) -> Result<(File, Xxh3), Error> {
    let (mut copy, mut digest) =
        (BufWriter::new(tempfile::tempfile_in(run.store.location().folder())?), Xxh3::new());
    run.wait(write(&mut copy))??;
    let mut file = copy.into_inner().map_err(IntoInnerError::into_error)?;
    file.rewind()?;
    io::copy(&mut file, &mut digest)?;
    Ok(file.rewind().map(|()| (file, digest))?)
}

/// The files at a path, each with its size and its time.
fn survey(path: &Path) -> Result<Vec<(PathBuf, u64, SystemTime)>, Error> {
    let state = |(path, size): (PathBuf, u64)| {
        let metadata = path.metadata().ok().filter(|it| it.is_file());
        let changed = metadata.ok_or_else(|| Error::NoFile(path.clone()))?.modified();
        Ok((path, size, changed.unwrap_or(SystemTime::UNIX_EPOCH)))
    };
    import::files(path)?.into_iter().map(state).collect()
}
