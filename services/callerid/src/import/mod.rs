//! An import, whichever door it comes through.
//!
//! Files are checked as they arrive and spooled to disk. Only when all have passed is the write lock taken,
//! so no client decides how long that is held. Everything here blocks.

mod destination;
mod recording;
mod spool;

use std::io::{self, Read, Seek};

use callerid_formats::{Charset, Entry, Warning, vcard};
use callerid_model::{DEFAULT, Invalid, Origin};
use callerid_number::{Basis, Number, Region};
use callerid_store::Merged;
use callerid_telecom::Telecom;

use self::recording::Recording;
use self::spool::Spool;
use crate::access::Access;

const MAX_FILES: usize = 10_000;

const LISTED_WARNINGS: usize = 100;
/// Cards between two reports of progress.
const PROGRESS_STEP: u32 = 1_024;

pub(crate) struct Options {
    pub(crate) book: String,
    pub(crate) private: bool,
    pub(crate) access: Access,
    /// The region and area code that were given, if any.
    pub(crate) origin: Origin,
    pub(crate) charset: Charset,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("{file}, {error}")]
    File { file: String, error: callerid_formats::Error },

    #[error("the import was abandoned")]
    Abandoned,
    #[error(transparent)]
    Store(#[from] callerid_store::Error),
}

#[derive(Default)]
pub(crate) struct Summary {
    pub(crate) book: String,
    pub(crate) added: u32,
    pub(crate) updated: u32,
    pub(crate) unchanged: u32,
    pub(crate) duplicates: u32,
    pub(crate) notes: Vec<String>,
    /// The first few, each with its file.
    pub(crate) warnings: Vec<(String, Warning)>,
    pub(crate) warning_count: u32,
}

pub(crate) struct Import<'a> {
    telecom: &'a Telecom,
    options: Options,
    /// Where the files were probably written, which helps to guess their charset.
    region: Option<Region>,
    spool: Spool,
    files: Vec<File>,
    /// The size of those files.
    bytes: u64,
}

struct File {
    name: String,
    entries: u32,
    charset: Charset,
    /// The first line that needed it, if the charset is a guess.
    guessed_at: Option<u64>,
}

impl<'a> Import<'a> {
    /// Refuses what it can before any file is sent.
    pub(crate) fn begin(telecom: &'a Telecom, options: Options) -> Result<Import<'a>, Error> {
        let region = telecom.read(|reader| {
            destination::check(reader, &options)?;
            Ok::<_, Error>(options.origin.dialling().region.or(reader.account(DEFAULT)?.dialling.region))
        })?;
        let spool = Spool::new(telecom.folder())?;
        Ok(Import { telecom, options, region, spool, files: Vec::new(), bytes: 0 })
    }

    /// Takes in one file, and stops at its first fault.
    pub(crate) fn receive(&mut self, name: String, input: impl Read) -> Result<(), Error> {
        if self.files.len() == MAX_FILES {
            return Err(Invalid::new(
                "file_name",
                format!("there are more than the limit of {MAX_FILES} files"),
            )
            .into());
        }
        let (mut copy, start) = (Recording::new(input, self.telecom.folder(), self.bytes)?, self.spool.end());
        let guess = self.read(&name, &mut copy, self.options.charset)?;
        if let Some((_, charset)) = guess {
            self.spool.rewind(start)?;
            self.read(&name, &mut copy, charset)?;
        }
        let (entries, charset) =
            (self.spool.end().entries - start.entries, guess.map_or(self.options.charset, |it| it.1));
        self.bytes += copy.recorded;
        self.files.push(File { name, entries, charset, guessed_at: guess.map(|(line, _)| line) });
        Ok(())
    }

    /// Spools a file's contacts, and gives a guess at its charset if it needs one.
    fn read(
        &mut self,
        name: &str,
        file: &mut (impl Read + Seek),
        charset: Charset,
    ) -> Result<Option<(u64, Charset)>, Error> {
        let broken = |error| Error::File { file: name.into(), error };
        file.rewind()?;
        let mut reader = vcard::Reader::new(file, charset).map_err(broken)?;
        for entry in reader.by_ref() {
            self.spool.push(&entry.map_err(broken)?)?;
        }
        Ok(reader.guess_charset(self.region))
    }

    /// Saves everything received. `report` gets the cards saved and the total, and can abandon the import.
    pub(crate) fn save(
        self,
        mut report: impl FnMut(u32, u32) -> Result<(), Error>,
    ) -> Result<Summary, Error> {
        let (cards, mut entries) = (self.spool.end().entries, self.spool.into_entries()?);
        self.telecom.write(|transaction| {
            let mut summary = Summary { book: self.options.book.clone(), ..Summary::default() };
            let (book, origin) = destination::prepare(transaction, &self.options, &mut summary.notes)?;
            let overrules = self.options.origin != Origin::default();
            let mut merge = transaction.merge(book, origin.clone(), overrules)?;
            let (mut saved, mut doubtful) = (0, 0);
            for file in &self.files {
                summary.warn(file, file.guess_warning());
                for entry in entries.by_ref().take(file.entries as usize) {
                    let Entry { contact, photo, warnings, .. } = entry?;
                    if saved % PROGRESS_STEP == 0 {
                        report(saved, cards)?;
                    }
                    let read = |text| origin.dialling().read_text(text, callerid_number::Role::Saved);
                    let doubts =
                        contact.phones.iter().filter(|phone| is_doubtful(&read(&phone.text))).count();
                    let merged = merge.add(contact, photo.as_ref())?;
                    // A number that was there already keeps the region that it came with.
                    doubtful += if merged == Merged::Added || overrules { doubts } else { 0 };
                    summary.warn(file, warnings);
                    summary.count(merged);
                    saved += 1;
                }
            }
            summary.notes.extend((doubtful > 0).then(|| region_advice(doubtful, origin.dialling().region)));
            Ok(summary)
        })
    }
}

impl File {
    fn guess_warning(&self) -> Option<Warning> {
        let message = format!(
            "the text is not UTF-8 and names no charset, so it was read as {}; --encoding sets another",
            self.charset.name()
        );
        self.guessed_at.map(|line| Warning { line, message })
    }
}

impl Summary {
    fn count(&mut self, merged: Merged) {
        *match merged {
            Merged::Added => &mut self.added,
            Merged::Updated => &mut self.updated,
            Merged::Unchanged => &mut self.unchanged,
            Merged::Duplicate => &mut self.duplicates,
        } += 1;
    }

    fn warn(&mut self, file: &File, warnings: impl IntoIterator<Item = Warning>) {
        for warning in warnings {
            self.warning_count += 1;
            if self.warnings.len() < LISTED_WARNINGS {
                self.warnings.push((file.name.clone(), warning));
            }
        }
    }
}

/// Whether a number without a country code makes no sense where it is being read.
fn is_doubtful(number: &Number) -> bool {
    number
        .readings()
        .first()
        .is_some_and(|it| matches!(it.basis, Basis::National | Basis::Unplaced) && !it.is_valid())
}

fn region_advice(count: usize, region: Option<Region>) -> String {
    let numbers = if count == 1 { "1 number has".into() } else { format!("{count} numbers have") };
    match region {
        Some(region) => format!(
            "{numbers} no country code and no valid reading in {region}. If the file comes from another country \
             or has local numbers, import it again with --region or --area-code."
        ),
        None => format!(
            "{numbers} no country code, and no region is set, so they match only digit for digit. \
             Set one with `callerid account set default --region CODE`; they are then read again."
        ),
    }
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Error {
        Error::Store(invalid.into())
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Error {
        Error::Store(error.into())
    }
}

/// An upload that failed, as the error of the reader that it was passed off as.
pub(crate) fn interrupted(why: impl Into<String>) -> io::Error {
    io::Error::new(io::ErrorKind::ConnectionAborted, why.into())
}
