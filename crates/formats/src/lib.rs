//! Reads address-book files into contacts, one at a time and in bounded memory.
//!
//! ```
//! use callerid_formats::{Charset, vcard};
//!
//! let file = "BEGIN:VCARD\nFN:Ada Quill\nTEL;CELL:+1 202 555 0143\nEND:VCARD\n";
//! let entry = vcard::Reader::new(file.as_bytes(), Charset::default())?.next().unwrap()?;
//! assert_eq!(entry.contact.name.display, "Ada Quill");
//! assert_eq!(entry.contact.phones[0].label, "mobile");
//! # Ok::<(), callerid_formats::Error>(())
//! ```

mod charset;
mod error;
pub mod limits;
mod lines;
pub mod photo;
pub mod rule_list;
pub mod vcard;

use callerid_model::{Contact, Photo};
use serde::{Deserialize, Serialize};

pub use charset::{Charset, UnknownCharset, ascii_compatible};
pub use error::{Cause, Error};

/// One contact from a file.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Entry {
    /// The line on which it begins, from 1.
    pub line: u64,
    /// The contact. Its numbers have no origin yet.
    pub contact: Contact,
    /// The photo that it names.
    #[serde(skip)]
    pub photo: Option<Photo>,
    /// What was kept but may not be what its writer meant.
    pub warnings: Vec<Warning>,
}

/// Something in a file that its owner should look at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Warning {
    /// The line, from 1.
    pub line: u64,
    /// What was found, and what became of it.
    pub message: String,
}
