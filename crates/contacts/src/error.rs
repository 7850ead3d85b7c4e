//! Why work on whole books fails. Work on one contact fails only as the store does.

use callerid_model::Invalid;

/// A refusal or a failure, with its cause and its cure.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each has its message")]
pub enum Error {
    #[error("the book {book:?} has contacts ({contacts}); --force removes them with it")]
    BookNotEmpty { book: String, contacts: u64 },
    #[error("{0}")]
    Undelivered(std::io::Error),
    #[error(transparent)]
    Store(#[from] callerid_store::Error),
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Error {
        Error::Store(invalid.into())
    }
}
