//! Reads address-book files into contacts, and writes them again. It never opens a path or a URL.
//!
//! ```
//! use callerid_formats::{ParsedContact, Options};
//!
//! let (mut file, mut entries) = (std::io::Cursor::new("Name;Handy\nAda Quill;+1 202 555 0143\n"), Vec::<ParsedContact>::new());
//! callerid_formats::read(&mut file, "list.csv", &Options::default(), &mut entries)?;
//! assert_eq!(entries[0].contact.name.display, "Ada Quill");
//! assert_eq!(entries[0].contact.phones[0].label, "mobile");
//! # Ok::<(), callerid_formats::Error>(())
//! ```

mod charset;
pub mod contacto;
pub mod dav;
mod error;
mod fields;
mod format;
pub mod json;
pub mod ldif;
mod libcontacts;
pub mod limits;
mod lines;
mod metered;
mod output;
pub mod photo;
pub mod table;
mod text;
pub mod vcard;
mod xml;

use callerid_model::{Invalid, Parsing};
use callerid_number::Dialling;

pub use callerid_model::{DateOrder, Format};
pub use charset::{Charset, UnknownCharset, ascii_compatible};
pub use error::{Cause, Error};

pub use output::{Output, ParsedContact, Report, Sink, Warning};
pub use table::rule_list::{Listed, RuleList};
pub use table::score::Score;
pub use text::{Input, Text, TextLines};

/// How to read a file. The default works out what it can.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Its format.
    pub format: Option<Format>,
    /// The charset of text that is not UTF-8 and has no label.
    pub charset: Charset,
    /// Where it was written, which helps to tell numbers and to guess the charset.
    pub dialling: Dialling,
    /// A table's columns, each by its header or its number from 1, with the words for what it holds.
    pub map: Vec<(String, String)>,
    /// The only sheet of a workbook to read.
    pub sheet: Option<String>,
    /// What separates a table's cells.
    pub delimiter: Option<char>,
    /// How a date such as `01/02/1985` is meant.
    pub dates: Option<DateOrder>,
    /// Whether a damaged contact is left out, in place of stopping there.
    pub skip_bad: bool,
}

impl TryFrom<Parsing> for Options {
    type Error = Invalid;

    fn try_from(parsing: Parsing) -> Result<Options, Invalid> {
        let Parsing { format, encoding, map, sheet, delimiter, dates, skip_bad } = parsing;
        Invalid::if_more("map", &map, limits::COLUMNS)?;
        let charset = if encoding.is_empty() { Ok(Charset::default()) } else { encoding.parse() };
        let charset = charset.map_err(|unknown| Invalid::new("encoding", unknown))?;
        Ok(Options { format, charset, dialling: Dialling::default(), map, sheet, delimiter, dates, skip_bad })
    }
}

/// Gives a file's contacts to a sink. Its name counts only in a libcontacts folder.
///
/// JSON Lines holds the API's messages, which this crate does not know. Such a file is only recognised.
pub fn read(
    input: &mut dyn Input,
    name: &str,
    options: &Options,
    sink: &mut dyn Sink,
) -> Result<Report, Error> {
    let format = options.format.map_or_else(|| format::recognise(input, name), Ok)?;
    let mut output = Output::new(format, options, sink);

    match format {
        Format::JsonLines => {}
        Format::Vcard => vcard::read(input, &mut output)?,
        Format::Xlsx => table::read_xlsx(input, &mut output)?,
        Format::Xml => xml::read(input, &mut output)?,
        Format::Csv => table::read_csv(output.text(input, limits::LINE_BYTES)?, &mut output)?,
        Format::Ldif => ldif::read(output.text(input, limits::LINE_BYTES)?, &mut output)?,
        Format::Contacto => contacto::read(input, &mut output)?,
        Format::Libcontacts => libcontacts::read(output.text(input, limits::LINE_BYTES)?, name, &mut output)?,
    }
    Ok(output.report)
}
