//! What can go wrong in the store. No message holds a contact's name or number, so all may be logged.

use std::io;

use callerid_model::Invalid;
use callerid_model::text::excerpt;

use crate::sql::WRITE_WAIT;

/// A result from the store.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A refused or failed operation. Unless it says otherwise, nothing was changed.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Error {
    #[error("there is no {kind} {}{}", excerpt(.name), hint(kind))]
    NotFound { kind: &'static str, name: String },
    #[error("the account {} reads no book {}{}", excerpt(.account), excerpt(.name), hint("book"))]
    Unread { account: String, name: String },
    #[error(transparent)]
    Invalid(#[from] Invalid),
    #[error("the contact is at version {found} and not {given}; get it again, and make the change to that")]
    Stale { given: i64, found: i64 },
    #[error("source_id: another contact of the book has it; update that one")]
    SourceIdTaken,
    #[error("there is a token {0:?} already; remove it first, or choose another name")]
    TokenNameTaken(String),
    #[error("this access does not cover {0}")]
    Denied(String),
    #[error("the cursor is too old, or a book that it covers has gone; start again without one")]
    CursorExpired,
    #[error("the default {0} cannot be removed")]
    Permanent(&'static str),
    #[error("another write has held the database for {} s; try again when it has finished", WRITE_WAIT.as_secs())]
    Busy,
    #[error("the import was abandoned")]
    Abandoned,
    #[error("other writes to its books have overtaken the import, so nothing was imported; run it again")]
    Overtaken,
    #[error(
        "the import was given up, since its book was removed, the index was rebuilt, or it stood still for too long; \
         nothing was imported"
    )]
    Interrupted,
    #[error("this is not a callerid database; choose another path")]
    NotOurs,
    #[error("this is a backup; `callerid restore` makes a database of it")]
    IsBackup,
    #[error("this is no whole backup of callerid's: {0}")]
    BrokenBackup(String),
    #[error("there is a database there already; choose another place, or give --replace to set it aside")]
    Occupied,
    #[error("another callerid is using the database; stop that first")]
    InUse,
    #[error("the database's disk is full; nothing was saved. Free some space, and try again")]
    Full,
    #[error("the database's folder cannot be written ({0}), so it can only be read; nothing was saved")]
    ReadOnly(String),
    #[error("the database's file cannot be read or written ({0}); look at its disk and its permissions")]
    Disk(String),
    #[error("PostgreSQL cannot be reached ({0})")]
    Unreachable(String),
    #[error("PostgreSQL was lost during the commit ({0}); the write may or may not have been saved")]
    Unconfirmed(String),
    #[error("the database has format {found}, and this callerid knows only up to {known}; upgrade callerid")]
    TooNew { found: i64, known: usize },
    #[error("the database's file has been removed or replaced since it was opened; restart callerid")]
    Replaced,
    #[error("the call log {0} belongs to another database; remove it, or put that database back")]
    ForeignLog(String),
    #[error("another version of callerid has rebuilt the database's index; restart this one")]
    Reindexed,
    #[error("the database is damaged ({0}); restore a backup")]
    Damaged(String),

    #[error("the database failed: {0}")]
    Failed(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Error {
    /// The error for an account that is beyond someone's limit, which is the same whether or not it exists.
    pub fn denied_account(name: &str) -> Error {
        Error::Denied(format!("the account {}", excerpt(name)))
    }

    /// The error for a thing that was asked for by a name that none has.
    pub fn not_found(kind: &'static str, name: &str) -> Error {
        Error::NotFound { kind, name: name.to_owned() }
    }
}

fn hint(kind: &str) -> String {
    match kind {
        "book" => "; `callerid book list` shows those that exist, and which accounts read them".into(),
        "account" | "contact" | "group" | "token" | "directory" | "sync" | "blocklist" | "monitor"
        | "notice" => {
            format!("; `callerid {kind} list` shows those that exist")
        }
        _ => String::new(),
    }
}
