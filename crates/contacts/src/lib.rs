//! The address books, as Android's ContactsProvider has them. This crate knows no wire format, and nothing of calls.
//!
//! A door has the asker's [`Rights`]. With them it reads through a [`View`] of the asker's books, and writes through an
//! [`Editor`]. Every call blocks.

pub mod accounts;
pub mod books;
mod editor;
mod error;
pub mod export;
pub mod import;
pub mod mobile;
pub mod phonebook;
mod rights;
pub mod search;
pub mod sync;
mod view;

pub use editor::{Editor, Selection};
pub use error::Error;
pub use rights::Rights;
pub use view::View;
