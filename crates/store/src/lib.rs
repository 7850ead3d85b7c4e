//! The database: accounts, books, contacts, rules, the index of number keys and the change log.
//!
//! A [`Store`] hands out [`Reader`]s, one for each thread that reads, and runs writes one at a time in a
//! [`Transaction`]. Every call blocks. Only `sql`, `file` and the index of search tokens know that this is SQLite.
//!
//! The [`CallLog`] and the directories' [`Answers`] each have a file and a lock of their own,
//! so that calls never wait for an import.

mod accounts;
mod answers;
mod books;
mod call_log;
mod changes;
mod contacts;
mod directories;
mod error;
mod file;
mod import;
mod number_keys;
mod persons;
mod query;
mod reindex;
mod rules;
mod search;
mod sql;
mod store;
mod syncs;
mod tokens;

pub use answers::{Answers, Edition, Memo, Version};
pub use call_log::{CallFilter, CallLog, CallReader, Entry, Party, Sequence};
pub use changes::{Change, Revision};
pub use contacts::{Changed, Cursor, Stored};
pub use error::{Error, Result};
pub use import::{Merge, MergeTerms, Merged};
pub use number_keys::Hit;
pub use persons::{Likeness, Persons, Suggestion};
pub use rules::{RuleEntry, RuleFilter, RuleId, Saved};
pub use search::{Listing, Position};
pub use store::{Clock, Reader, Store, Transaction};
pub use syncs::{Hold, StoredSync, Twin, Unsent};
pub use tokens::Tokens;
