//! The database: accounts, books, contacts, rules, the index of number keys and the change log.
//!
//! A [`Store`] hands out [`Reader`]s, one for each thread that reads, and runs writes one at a time in a
//! [`Transaction`]. Every call blocks. Only the drivers in `sql`, the types in `schema` and the index of lexemes
//! differ between SQLite and PostgreSQL.
//!
//! What must be known without a query lives in a [`Replica`], which the [`Follower`] keeps in step with other processes.
//! The [`Cards`] are part of one: they name a caller as the tables do, from memory.
//!
//! The [`CallLog`] and the directories' [`Answers`] each have a lock of their own,
//! so that calls never wait for an import.

mod accounts;
mod answers;
mod backup;
mod blocklists;
mod books;
mod bulk;
mod call_log;
mod cards;
mod changes;
mod check;
mod contact_index;
mod contacts;
mod damage;
mod directories;
mod error;
mod follow;
mod ids;
mod import;
mod jobs;
mod location;
mod monitors;
mod number_keys;
mod packed;
mod persons;
mod pool;
mod published;
mod receivers;
mod reindex;
mod rules;
mod schema;
mod scrub;
mod search;
mod sql;
mod store;
mod syncs;
mod tidy;
mod tokens;

pub use answers::{Answers, Edition, Memo, Version};
pub use backup::{Backup, Restored};
pub use blocklists::StoredBlocklist;
pub use bulk::{Mark, Size, Spool};
pub use call_log::{
    CallFilter, CallLog, CallReader, CallSearch, LoggedCall, PartyKeys, PartyTally, Progress, Queued,
    Sequence,
};
pub use cards::{Basis, CardKeeper, CardView, Cards, Census, Lack};
pub use changes::{Change, Revision};
pub use check::Checked;
pub use contacts::{Changed, Cursor, Stored};
pub use error::{Error, Result};
pub use follow::{Files, Follower, Replica, Replicated, Revisions, Stamp, Ticker};
pub use ids::Ids;
pub use import::{Claims, Imported, Matcher, MergeTerms, Merged, Plan, Planned, Planner, Shelf};
pub use jobs::{JobTable, Lease};
pub use location::Location;
pub use monitors::StoredMonitor;
pub use number_keys::{Hit, Hits};
pub use persons::{Likeness, Persons, Suggestion};
pub use pool::Pooled;
pub use receivers::StoredReceiver;
pub use rules::{RuleEntry, RuleFilter, RuleId, Saved};
pub use search::{Listing, Position};
pub use store::{Clock, Reader, Store, Transaction};
pub use syncs::{GroupCard, StoredSync, SyncState, Unsent};
pub use tokens::Tokens;
