//! Why work on whole books fails. Work on one contact fails only as the store does.

use std::io;
use std::path::PathBuf;

use callerid_model::Invalid;

/// A refusal or a failure, with its cause and its cure.
#[derive(Debug, thiserror::Error)]
#[allow(missing_docs, reason = "each has its message")]
pub enum Error {
    #[error("the book {book:?} has contacts ({contacts}); --force removes them with it")]
    BookNotEmpty { book: String, contacts: u64 },
    #[error("cannot read {}: {error}", path.display())]
    Unreadable { path: PathBuf, error: io::Error },
    #[error("the folder {} has no files", .0.display())]
    EmptyFolder(PathBuf),
    #[error("{file}, {error}")]
    File { file: String, error: callerid_formats::Error },
    #[error(
        "replacing the book {book:?} would delete {gone} of its {before} contacts; check the file, or give --force"
    )]
    TooManyDeletions { book: String, gone: usize, before: usize },

    #[error("{0}")]
    Undelivered(io::Error),
    #[error(transparent)]
    Store(#[from] callerid_store::Error),
}

impl From<Invalid> for Error {
    fn from(invalid: Invalid) -> Error {
        Error::Store(invalid.into())
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Error {
        Error::Store(error.into())
    }
}
