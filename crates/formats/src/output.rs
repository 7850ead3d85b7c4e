//! Where a reader's contacts go, and what it has to say about them.

use std::io;

use callerid_model::memory::{Excess, Reservation};
use callerid_model::{Book, Contact, Extras, Group, Invalid, Photo, Topic};
use serde::{Deserialize, Serialize};

use crate::{Cause, Error, Format, Input, Options, Text, limits};

/// One contact from a file.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct ParsedContact {
    /// The line on which it begins, from 1.
    pub line: u64,
    /// The contact. Its links lead to other entries' references.
    pub contact: Contact,
    /// What else the file says of it.
    pub extras: Extras,
    /// The photo that it names.
    #[serde(skip)]
    pub photo: Option<Photo>,
    /// What was kept but may not be what its writer meant. [`Output`] moves these to its report.
    #[serde(skip)]
    pub warnings: Vec<Warning>,
}

/// Something in a file that its owner should look at.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// The line, from 1.
    pub line: u64,
    /// What was found, and what became of it.
    pub message: String,
}

/// Takes a file's contacts.
pub trait Sink {
    /// Takes the next.
    fn push(&mut self, entry: ParsedContact) -> io::Result<()>;
    /// Forgets those of this file, which is about to be read again.
    fn restart(&mut self) -> io::Result<()>;
}

impl Sink for Vec<ParsedContact> {
    fn push(&mut self, entry: ParsedContact) -> io::Result<()> {
        Vec::push(self, entry);
        Ok(())
    }

    fn restart(&mut self) -> io::Result<()> {
        self.clear();
        Ok(())
    }
}

/// What there is to say about a file beside its contacts.
#[derive(Debug, Default)]
pub struct Report {
    /// Its format.
    pub format: Format,
    /// A table's headers, each with what it was taken for.
    pub columns: Vec<(String, String)>,
    /// The first few warnings.
    pub warnings: Vec<Warning>,
    /// How many there were in all.
    pub warning_count: u32,
    /// The damaged contacts that were left out.
    pub skipped: Vec<Warning>,
    /// The books that it describes.
    pub books: Vec<Book>,
    /// The groups that it describes, which may be empty, each after the name of its book if it has one.
    pub groups: Vec<(String, Group)>,
    /// The memory that those books and groups take.
    pub memory: Reservation,
}

/// A reader's way to its sink and its report.
pub struct Output<'a> {
    pub(crate) options: &'a Options,
    sink: &'a mut dyn Sink,
    /// What the file, or the table that is being read, has no room for.
    pub(crate) unsaid: Vec<Topic>,
    /// The report so far.
    pub report: Report,
}

impl<'a> Output<'a> {
    /// For a file of this format.
    pub fn new(format: Format, options: &'a Options, sink: &'a mut dyn Sink) -> Output<'a> {
        let unsaid = Vec::from_iter(
            (!matches!(format, Format::Vcard | Format::JsonLines)).then_some(Topic::Properties),
        );
        Output { options, sink, unsaid, report: Report { format, ..Report::default() } }
    }

    /// The file as text, with lines of at most so many bytes.
    pub fn text<'i>(&mut self, input: &'i mut dyn Input, line_bytes: usize) -> Result<Text<'i>, Error> {
        let (text, guess) = Text::new(input, self.options, line_bytes)?;
        self.warn(guess);
        Ok(text)
    }

    /// Takes a contact, or the damage that there is in place of one, which stops the reading unless it is to be skipped.
    pub fn take(&mut self, entry: Result<ParsedContact, Error>) -> Result<(), Error> {
        match entry {
            Ok(mut entry) => {
                let line = entry.line;
                entry.extras.unsaid.clone_from(&self.unsaid);
                self.warn(std::mem::take(&mut entry.warnings));
                self.sink.push(entry).map_err(|error| Cause::from(error).at(line))
            }
            // The contact is sound, for all that is known.
            Err(error @ Error { cause: Cause::Excess(Excess::Shared), .. }) => Err(error),
            Err(Error { line, cause, .. })
                if self.options.skip_bad && self.report.skipped.len() < limits::SKIPPED =>
            {
                self.report.skipped.push(Warning { line, message: cause.to_string() });
                Ok(())
            }
            Err(error) => Err(Error { is_skippable: !self.options.skip_bad, ..error }),
        }
    }

    /// As [`Output::take`], where nothing at all is no contact.
    pub(crate) fn take_unless_blank(&mut self, entry: Result<ParsedContact, Error>) -> Result<(), Error> {
        if entry.as_ref().is_ok_and(|it| it.contact == Contact::default()) {
            Ok(())
        } else {
            self.take(entry)
        }
    }

    pub(crate) fn warn(&mut self, warnings: impl IntoIterator<Item = Warning>) {
        for warning in warnings {
            self.report.warning_count = self.report.warning_count.saturating_add(1);
            self.report.warnings.extend((self.report.warnings.len() < limits::WARNINGS).then_some(warning));
        }
    }

    /// Notes a group, so that it is made even if no contact is in it.
    pub(crate) fn group(&mut self, name: &str) -> Result<(), Cause> {
        let group = Group { name: callerid_model::text::one_line(name), ..Group::default() };
        if Group::validate_name("groups", &group.name).is_ok() {
            self.describe_group(String::new(), group)
        } else {
            Ok(())
        }
    }

    /// Notes a group that the file describes, and the name of its book.
    pub fn describe_group(&mut self, book: String, group: Group) -> Result<(), Cause> {
        self.make_room(size_of::<(String, Group)>() + book.len() + group.name.len() + group.ringtone.len())?;
        self.report.groups.push((book, group));
        Ok(())
    }

    /// Notes a book that the file describes.
    pub fn describe_book(&mut self, book: Book) -> Result<(), Cause> {
        self.make_room(size_of::<Book>() + book.name.len())?;
        self.report.books.push(book);
        Ok(())
    }

    fn make_room(&mut self, bytes: usize) -> Result<(), Cause> {
        let count = self.report.books.len() + self.report.groups.len() + 1;
        Invalid::if_over("file", count, limits::DESCRIBED, "books and groups or more")?;
        Ok(self.report.memory.grow(2 * bytes)?)
    }

    pub(crate) fn restart(&mut self) -> Result<(), Error> {
        self.report = Report { format: self.report.format, ..Report::default() };
        self.sink.restart().map_err(|error| Cause::from(error).at(1))
    }
}
