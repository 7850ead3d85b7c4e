//! An import, whichever door it comes through.
//!
//! Files are checked as they arrive, and their cards spooled to disk. Only when all have passed is a plan made and carried
//! out, so no client decides how long anything is held. Everything here blocks.

mod cards;
mod destination;
mod exposure;
mod flaws;
mod folder;
mod plan;
mod recording;
mod save;
mod summary;

use std::io::Read;

use callerid_formats::{Format, Output, Text, limits};
use callerid_model::memory::Reservation;
use callerid_model::text::clipped;
use callerid_model::{Book, DEFAULT, Group, Invalid, Origin};
use callerid_store::Store;

use self::cards::Cards;
pub(crate) use self::destination::{check_origin, origin_in, prepare_book};
pub use self::folder::files;
pub(crate) use self::plan::is_large_share;
pub(crate) use self::recording::MAX_BYTES;
use self::recording::Recording;
pub use self::summary::Summary;
use crate::error::Error;
use crate::rights::Rights;

const MAX_FILES: usize = 100_000;
/// How much of each file's name is kept for warnings.
const NAME_BYTES: usize = 256;

/// Reads JSON Lines. Its records are the API's messages, which this crate does not know.
pub type RecordReader = fn(Text, &mut Output) -> Result<(), callerid_formats::Error>;

/// What is to be done with the files.
pub struct Options {
    /// Without one, each contact goes into the book that it was exported from, or else into `default`.
    pub book: Option<String>,
    /// Whether `book` takes only the contacts whose file names none.
    pub keeps_books: bool,
    /// Whether the books are private, or become so.
    pub private: bool,
    /// The importer's.
    pub rights: Rights,
    /// The region and area code that were given, if any.
    pub origin: Origin,
    /// Whether a default account that has no region adopts that one.
    pub adopts: bool,
    /// How the files are read.
    pub parsing: callerid_formats::Options,
    /// How JSON Lines are.
    pub read_records: RecordReader,
    /// Whether only to say what would happen.
    pub dry_run: bool,
    /// Whether the books lose what the files do not have.
    pub replace: bool,
    /// Whether they do so even if that is much.
    pub force: bool,
}

/// An import that is receiving its files.
pub struct Import<'a> {
    store: &'a Store,
    options: Options,
    cards: Cards,
    summary: Summary,
    /// The books and groups that the files describe.
    books: Vec<Book>,
    groups: Vec<(String, Group)>,
    memory: Vec<Reservation>,
    /// The name of each file so far, after the count of the cards before it.
    files: Vec<(u32, String)>,
    /// Their size.
    bytes: u64,
    /// If it has only what has changed at a source: the source ids of the contacts that a replacement deletes.
    gone: Option<Vec<String>>,
}

impl<'a> Import<'a> {
    /// Refuses what it can before any file is sent.
    pub fn begin(store: &'a Store, mut options: Options) -> Result<Import<'a>, Error> {
        options.parsing.dialling = store.read(|reader| {
            check_origin(reader, &options.origin)?;
            options.book.iter().try_for_each(|book| {
                destination::check_book(reader, &options.rights, book, options.private)
            })?;
            let book = reader.find_book(options.book.as_deref().unwrap_or(DEFAULT))?.unwrap_or_default();
            Ok::<_, Error>(
                origin_in(reader, &book, &options.origin, &reader.origin(None)?)?.dialling().clone(),
            )
        })?;
        let (cards, (summary, books, groups, memory)) =
            (Cards::new(&store.location().folder())?, Default::default());
        Ok(Import {
            store,
            options,
            cards,
            summary,
            books,
            groups,
            memory,
            files: Vec::new(),
            bytes: 0,
            gone: None,
        })
    }

    /// Takes in one file, and stops at its first fault.
    pub fn receive(&mut self, name: String, input: impl Read) -> Result<(), Error> {
        self.files.push((self.cards.len(), clipped(&name, NAME_BYTES).into()));
        Invalid::if_over("file_name", self.files.len(), MAX_FILES, "files")?;
        let (mut file, options) =
            (Recording::new(input, &self.store.location().folder(), self.bytes)?, &self.options.parsing);
        self.cards.begin_file()?;
        let mut read = || {
            let report = callerid_formats::read(&mut file, &name, options, &mut self.cards)?;
            if report.format != Format::JsonLines {
                return Ok(report);
            }
            let mut output = Output::new(report.format, options, &mut self.cards);
            (self.options.read_records)(output.text(&mut file, limits::DOCUMENT_BYTES)?, &mut output)
                .map(|()| output.report)
        };
        let mut report = read().map_err(|error| Error::File { file: name.clone(), error })?;
        self.bytes += file.recorded;
        self.books.append(&mut report.books);
        self.groups.append(&mut report.groups);
        self.memory.push(std::mem::take(&mut report.memory));
        report.columns.retain(|_| self.options.dry_run);
        self.summary.add_file(&name, report);
        Ok(())
    }

    /// Takes in the contacts of a source that is no file, as `read` gives them.
    pub(crate) fn receive_records(
        &mut self,
        name: &str,
        read: impl FnOnce(&callerid_formats::Options, &mut Output) -> Result<(), callerid_formats::Error>,
    ) -> Result<(), Error> {
        self.files.push((self.cards.len(), name.into()));
        // They are read as a table's rows are.
        let mut output = Output::new(Format::Csv, &self.options.parsing, &mut self.cards);
        read(&self.options.parsing, &mut output).map_err(|error| Error::File { file: name.into(), error })?;
        self.summary.add_file(name, output.report);
        Ok(())
    }

    /// Has a replacement delete the contacts with these source ids, and spare the others that it was not given.
    pub(crate) fn delete_only(&mut self, source_ids: Vec<String>) {
        self.gone = Some(source_ids);
    }
}
