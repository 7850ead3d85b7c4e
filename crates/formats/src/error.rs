//! Why a file cannot be read.

use std::io;

use callerid_model::Invalid;
use callerid_model::memory::Excess;

use crate::limits;

/// A fault in a file, and where it is.
#[derive(Debug, thiserror::Error)]
#[error("line {line}: {cause}{}", if *.is_skippable { " (--skip-bad imports the rest)" } else { "" })]
pub struct Error {
    /// The line, from 1.
    pub line: u64,
    /// The fault.
    pub cause: Cause,
    /// Whether it is in one contact, so that the others could be read.
    pub is_skippable: bool,
}

/// A fault in a file. Each message gives the cure where there is one.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Cause {
    #[error("the file is empty; export the contacts again")]
    Empty,
    #[error("the list has no numbers or patterns; it may have been cut short, or be another kind of file")]
    EmptyList,
    #[error(
        "the columns {0} could each hold the numbers to screen; remove the others, or call the right one Phone"
    )]
    UnclearList(String),
    #[error("this is {0}, so it cannot be read; save the contacts as vCard, CSV or xlsx")]
    Unsupported(&'static str),
    #[error(
        "a spreadsheet has shortened the phone number to {0}; format the column as text, enter the number and save again"
    )]
    Shortened(String),
    #[error(
        "a spreadsheet has computed {0} from the phone number; format the column as text, enter the number and save again"
    )]
    Computed(String),
    #[error(
        "the row has more cells than the header has columns, so they may be shifted; put quotes around the cell that has a separator"
    )]
    RowTooLong,
    #[error("the quote that opens a cell here is never closed; remove it, or write it twice inside quotes")]
    OpenQuote,
    #[error("{0}; name the columns with --map, as in --map 1=name --map 2=phone")]
    UnclearColumns(String),
    #[error("there is no sheet {0} among {1}")]
    NoSheet(String, String),
    #[error("in the sheet {0}, {1}")]
    InSheet(String, Box<Cause>),
    #[error("the {0} is broken: {1}")]
    Broken(&'static str, String),
    #[error("the file is larger than the limit of {} MiB for its format; split it", .0 >> 20)]
    FileTooLarge(usize),
    #[error("expected BEGIN:VCARD but found {0}; export the contacts as vCard (.vcf)")]
    NotACard(String),
    #[error("{0} stands outside any card; remove it, or restore the BEGIN:VCARD line before it")]
    OutsideCard(String),
    #[error(
        "expected a property such as TEL:... but found {0}; remove the line, or indent it to continue the last"
    )]
    NotAProperty(String),
    #[error("the card that begins here has no END:VCARD; the file may be cut short, so export it again")]
    Unfinished,
    #[error("the line is longer than the limit of {} MiB", .0 >> 20)]
    LineTooLong(usize),
    #[error("a cell is longer than the limit of {} MiB", limits::LINE_BYTES >> 20)]
    CellTooLong,
    #[error("the property's name and parameters are longer than the limit of {} KiB", limits::PROPERTY_HEAD_BYTES >> 10)]
    HeadTooLong,
    #[error("the card that begins here is larger than the limit of {} MiB", limits::CARD_BYTES >> 20)]
    CardTooLarge,
    #[error("the card that begins here has more than the limit of {} properties", limits::CARD_PROPERTIES)]
    TooManyProperties,
    #[error(
        "cards are nested deeper than the limit of {}; END:VCARD lines may be missing",
        limits::CARD_DEPTH
    )]
    TooDeep,
    #[error(transparent)]
    Invalid(#[from] Invalid),
    #[error(transparent)]
    Excess(#[from] Excess),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Cause {
    /// The fault, on a line.
    pub fn at(self, line: u64) -> Error {
        Error { line, cause: self, is_skippable: false }
    }
}
