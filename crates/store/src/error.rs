//! What can go wrong in the store. No message holds a contact's name or number, so all may be logged.

use std::io;

use callerid_model::Invalid;
use callerid_model::text::excerpt;

use crate::sql::WRITE_WAIT;

/// A result from the store.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A refused or failed operation. Nothing was changed.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Error {
    #[error("there is no {kind} {}; `callerid {kind} list` shows those that exist", excerpt(.name))]
    NotFound { kind: &'static str, name: String },
    #[error(transparent)]
    Invalid(#[from] Invalid),
    #[error("the default {0} cannot be removed")]
    Permanent(&'static str),
    #[error("another write has held the database for {} s; try again when it has finished", WRITE_WAIT.as_secs())]
    Busy,
    #[error("this is not a callerid database; choose another path")]
    NotOurs,
    #[error("the database has format {found}, and this callerid knows only up to {known}; upgrade callerid")]
    TooNew { found: i64, known: usize },
    #[error("the database's file has been removed or replaced since it was opened; restart callerid")]
    Replaced,
    #[error("the call log {} belongs to another database; remove it, or put that database back", .0.display())]
    ForeignLog(std::path::PathBuf),
    #[error("another version of callerid has rebuilt the database's index; restart this one")]
    Reindexed,
    #[error("the database is damaged ({0}); restore it from a copy")]
    Damaged(String),
    #[error("the database failed: {0}")]
    Failed(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

impl Error {
    /// The error for a thing that was asked for by a name that none has.
    pub fn not_found(kind: &'static str, name: &str) -> Error {
        Error::NotFound { kind, name: name.to_owned() }
    }
}
