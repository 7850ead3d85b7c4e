//! Why a file cannot be read.

use std::io;

use callerid_model::Invalid;

use crate::limits;

/// A fault in a file, and where it is.
#[derive(Debug, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct Error {
    /// The line, from 1.
    pub line: u64,
    /// The fault.
    pub cause: Cause,
}

/// A fault in a file. Each message gives the cure where there is one.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Cause {
    #[error("the file is empty; export the contacts again as vCard (.vcf)")]
    Empty,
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
    #[error("the line is longer than the limit of {} MiB", limits::LINE_BYTES >> 20)]
    LineTooLong,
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
    Io(#[from] io::Error),
}

impl Cause {
    pub(crate) fn at(self, line: u64) -> Error {
        Error { line, cause: self }
    }
}
