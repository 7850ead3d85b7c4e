//! What callerid knows about: accounts, books, contacts, rules and calls. This crate does no I/O.

mod account;
mod book;
mod call;
mod caller;
mod contact;
mod invalid;
pub mod limits;
mod name;
mod phone;
mod rule;
pub mod text;
mod verdict;

pub use account::{Account, AccountId};
pub use book::{Book, BookId};
pub use call::{CallRecord, CallType, Cause, Direction, EntryId, Event, Impossible, Presentation, State};
pub use caller::{Caller, Fit, OtherCaller, Source, Tally};
pub use contact::{Block, Contact, ContactId, Email, Flags, Organization, Property, Summary};
pub use invalid::Invalid;
pub use name::Name;
pub use phone::{Origin, Phone};
pub use rule::{Class, Rule, Target};
pub use verdict::{Action, Reason, Verdict};

/// The name of the account and of the book that every database has.
pub const DEFAULT: &str = "default";
