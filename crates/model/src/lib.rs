//! What callerid knows about: accounts, books and contacts. This crate does no I/O.

mod account;
mod action;
mod book;
mod contact;
mod invalid;
pub mod limits;
mod name;
mod phone;
pub mod text;

pub use account::{Account, AccountId};
pub use action::Action;
pub use book::{Book, BookId};
pub use contact::{Block, Contact, ContactId, Email, Flags, Organization, Property, Summary};
pub use invalid::Invalid;
pub use name::Name;
pub use phone::{Origin, Phone};

/// The name of the account and of the book that every database has.
pub const DEFAULT: &str = "default";
