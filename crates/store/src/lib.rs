//! The database: accounts, books, contacts, rules, the index of number keys and the change log.
//!
//! A [`Store`] hands out [`Reader`]s, one for each thread that reads, and runs writes one at a time in a
//! [`Transaction`]. Every call blocks. Only the `sql` and `file` modules know that this is SQLite.
//!
//! The [`CallLog`] has a file and a lock of its own, so that calls never wait for an import.

mod accounts;
mod books;
mod call_log;
mod changes;
mod contacts;
mod error;
mod file;
mod identities;
mod merge;
mod number_keys;
mod query;
mod reindex;
mod rules;
mod sql;
mod store;

pub use call_log::{CallFilter, CallLog, CallReader, Entry, Party, Sequence};
pub use changes::{Change, Revision};
pub use contacts::Stored;
pub use error::{Error, Result};
pub use merge::{Merge, Merged};
pub use number_keys::Hit;
pub use rules::{RuleEntry, RuleFilter, RuleId, Saved};
pub use store::{Reader, Store, Transaction};
