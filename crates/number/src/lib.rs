//! Reads, compares and formats telephone numbers. This crate does no I/O.
//!
//! [`Handle::parse`] takes apart whatever a network or an address book put in a number field.
//! [`Dialling::read`] turns the result into [`Reading`]s, and two numbers are the same when they share one.
//!
//! ```
//! use callerid_number::{Dialling, Role};
//!
//! let swiss = Dialling::of("CH".parse()?);
//! let saved = swiss.read_text("+41 31 555 01 23", Role::Saved);
//! assert!(swiss.read_text("sip:0315550123@trunk.example", Role::Caller).matches(&saved));
//! assert!(!swiss.read_text("0325550123", Role::Caller).matches(&saved));
//! # Ok::<(), callerid_number::UnknownRegion>(())
//! ```

mod class;
mod dialled;
mod dialling;
mod flaw;
mod format;
mod handle;
mod key;
mod number;
mod phone_number;
mod place;
mod plan;
mod range;
mod reading;
mod region;
mod repair;
mod sip;
mod spelling;
mod table;
mod text;
mod withheld;

pub use dialling::Dialling;
pub use flaw::Flaw;
pub use handle::{Address, Handle};
pub use key::Key;
pub use number::{Basis, Number, Reading};
pub use phone_number::PhoneNumber;
pub use place::is_town_and_state;
pub use reading::Role;
pub use region::{Region, UnknownRegion};
pub use repair::Repair;
pub use withheld::Withheld;

/// Raise this with any change that gives a saved number other keys, in `data/` too.
const KEY_RULES: u32 = 2;

/// Names the key rules and numbering plans of this build. Keys made under another name must be made again.
pub fn key_version() -> String {
    format!("{KEY_RULES}-{:016x}", plan::DIGEST)
}
