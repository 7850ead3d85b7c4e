//! The database: accounts, books, contacts, the index of number keys and the change log.
//!
//! A [`Store`] hands out [`Reader`]s, one for each thread that reads, and runs writes one at a time in a
//! [`Transaction`]. Every call blocks. Only the `sql` and `file` modules know that this is SQLite.

mod accounts;
mod books;
mod changes;
mod contacts;
mod error;
mod file;
mod identities;
mod merge;
mod number_keys;
mod reindex;
mod sql;
mod store;

pub use changes::{Change, Revision};
pub use contacts::Stored;
pub use error::{Error, Result};
pub use merge::{Merge, Merged};
pub use number_keys::{Fit, Hit};
pub use store::{Reader, Store, Transaction};
