//! Why a request about a call is refused.

use callerid_model::text::excerpt;
use callerid_model::{Impossible, Invalid};

/// A refused report or update. The call is as it was.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
pub enum Error {
    #[error("the account {account:?} has no call {}; it is another account's, was never reported, ended over 15 minutes ago, or is another node's and has not reached the database", excerpt(.call_id))]
    UnknownCall { account: String, call_id: String },
    #[error("the call {} is in progress with another party; give each call its own id, and send a changed number as an update", excerpt(.0))]
    CallIdInUse(String),
    #[error(transparent)]
    Impossible(#[from] Impossible),
    #[error(transparent)]
    Store(#[from] callerid_store::Error),
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Error {
        Error::Store(invalid.into())
    }
}
