//! Errors as every door gets them: a kind, a reason for programs and a message for people.

use std::fmt::Display;

use callerid_formats::Cause;
use callerid_model::Invalid;
use callerid_model::memory::Excess;
use callerid_store::Error;

/// The longest message. gRPC sends it in two headers, one of them percent-encoded, and its clients take 8 KiB of headers.
const MESSAGE_BYTES: usize = 1_024;

#[derive(Clone, Debug)]
pub(crate) struct Refusal {
    pub(crate) kind: Kind,
    pub(crate) reason: String,
    pub(crate) message: String,
}

/// What a client can do about a refusal. Each door has a status of its own protocol for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Invalid,
    /// It has no token, or a wrong one.
    Unauthenticated,
    /// Its token does not cover this.
    Denied,
    NotFound,
    /// A name or an id is another's.
    Taken,
    /// The request is sound, but not in the present state of things.
    Impossible,
    /// It was overtaken or broken off, and can begin again.
    Aborted,
    TooLarge,
    TooSlow,
    /// A limit that requests share is reached.
    Overloaded,
    Unsupported,
    /// The database cannot do it now.
    Unavailable,
    Damaged,
    /// A write may have been made or not.
    Unconfirmed,
    /// A fault of ours.
    Internal,
}

impl Refusal {
    pub(crate) fn new(kind: Kind, reason: &str, message: impl Display) -> Refusal {
        Refusal { kind, reason: reason.to_owned(), message: shortened(message.to_string()) }
    }

    /// The same refusal, of one part of a request.
    pub(crate) fn within(self, part: impl Display) -> Refusal {
        Refusal { message: shortened(format!("{part}: {}", self.message)), ..self }
    }

    pub(crate) fn panicked() -> Refusal {
        Refusal::new(
            Kind::Internal,
            "INTERNAL",
            "the request failed on a fault in callerid; see the server's log",
        )
    }
}

/// The middle goes, since a message begins with its subject and ends with the cure.
fn shortened(mut message: String) -> String {
    if message.len() > MESSAGE_BYTES {
        let kept = MESSAGE_BYTES / 2 - 2;
        message.replace_range(
            message.floor_char_boundary(kept)..message.ceil_char_boundary(message.len() - kept),
            "...",
        );
    }
    message
}

impl From<Excess> for Refusal {
    fn from(excess: Excess) -> Refusal {
        match excess {
            Excess::List { .. } => Refusal::new(Kind::Invalid, "INVALID_FIELD", excess),
            Excess::Decoded => Refusal::new(Kind::TooLarge, "TOO_LARGE", excess),
            Excess::Shared => Refusal::new(Kind::Overloaded, "MEMORY_FULL", excess),
        }
    }
}

impl From<Invalid> for Refusal {
    fn from(invalid: Invalid) -> Refusal {
        Refusal::new(Kind::Invalid, "INVALID_FIELD", invalid)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Refusal {
        let (kind, reason) = match error {
            Error::Invalid(invalid) => return invalid.into(),
            Error::NotFound { kind, .. } => {
                return Refusal::new(Kind::NotFound, &format!("{}_NOT_FOUND", kind.to_uppercase()), error);
            }
            Error::Unread { .. } => (Kind::NotFound, "BOOK_NOT_FOUND"),
            Error::Stale { .. } => (Kind::Aborted, "STALE_VERSION"),
            Error::SourceIdTaken => (Kind::Taken, "SOURCE_ID_TAKEN"),
            Error::CursorExpired => (Kind::Impossible, "CURSOR_EXPIRED"),
            Error::TokenNameTaken(_) => (Kind::Taken, "TOKEN_NAME_TAKEN"),
            Error::Denied(_) => (Kind::Denied, "ACCESS_DENIED"),
            Error::Permanent(_) => (Kind::Impossible, "PERMANENT"),
            Error::Abandoned | Error::Overtaken | Error::Interrupted => (Kind::Aborted, "IMPORT_ABORTED"),
            Error::Busy => (Kind::Unavailable, "DATABASE_BUSY"),
            Error::Damaged(_) => (Kind::Damaged, "DATABASE_DAMAGED"),
            Error::Full => (Kind::Unavailable, "DISK_FULL"),
            Error::ReadOnly(_) => (Kind::Unavailable, "DATABASE_READ_ONLY"),
            Error::Unreachable(_) => (Kind::Unavailable, "DATABASE_UNREACHABLE"),
            Error::Unconfirmed(_) => (Kind::Unconfirmed, "COMMIT_UNCONFIRMED"),
            Error::NotOurs
            | Error::IsBackup
            | Error::BrokenBackup(_)
            | Error::Occupied
            | Error::InUse
            | Error::ForeignLog(_)
            | Error::Replaced
            | Error::TooNew { .. }
            | Error::Reindexed
            | Error::Disk(_)
            | Error::Failed(_)
            | Error::Io(_) => (Kind::Unavailable, "DATABASE_FAILED"),
        };
        Refusal::new(kind, reason, error)
    }
}

impl From<callerid_telecom::Error> for Refusal {
    fn from(error: callerid_telecom::Error) -> Refusal {
        use callerid_telecom::Error::{CallIdInUse, Impossible, Store, UnknownCall};
        match error {
            UnknownCall { .. } => Refusal::new(Kind::NotFound, "CALL_NOT_FOUND", error),
            CallIdInUse(_) => Refusal::new(Kind::Taken, "CALL_ID_IN_USE", error),
            Impossible(_) => Refusal::new(Kind::Impossible, "IMPOSSIBLE_TRANSITION", error),
            Store(error) => error.into(),
        }
    }
}

impl From<callerid_contacts::Error> for Refusal {
    fn from(error: callerid_contacts::Error) -> Refusal {
        use callerid_contacts::Error::*;
        let (kind, reason) = match error {
            Store(error) => return error.into(),
            BookNotEmpty { .. } => (Kind::Impossible, "BOOK_NOT_EMPTY"),
            TooManyDeletions { .. } => (Kind::Impossible, "TOO_MANY_DELETIONS"),
            File { error: callerid_formats::Error { cause: Cause::Io(_), .. }, .. } => {
                (Kind::Aborted, "IMPORT_ABORTED")
            }
            File { error: callerid_formats::Error { cause: Cause::Excess(Excess::Shared), .. }, .. } => {
                (Kind::Overloaded, "MEMORY_FULL")
            }
            File { .. } | Unreadable { .. } | EmptyFolder(_) => (Kind::Invalid, "BROKEN_FILE"),
            Undelivered(_) => (Kind::Aborted, "EXPORT_ABORTED"),
        };
        Refusal::new(kind, reason, error)
    }
}
