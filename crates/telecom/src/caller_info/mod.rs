//! What the stages learn of a caller, from the books and from outside directories, and the card that is made of it.

mod card;
mod contact_info;
mod directory_lookup;

pub(crate) use self::card::card;
pub use self::contact_info::Named;
pub(crate) use self::contact_info::{ContactInfo, Found, MAX_OTHERS, Match, Profile};
pub(crate) use self::directory_lookup::{DirectoryLookup, Trust};
