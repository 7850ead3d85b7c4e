//! Errors as every door gets them: a status code, a reason for programs and a message for people.

use std::collections::HashMap;
use std::fmt::Display;

use callerid_api::v1;
use callerid_formats::Cause;
use callerid_model::Invalid;
use callerid_model::memory::Excess;
use callerid_store::Error;
use tonic::{Code, Status};
use tonic_types::{ErrorDetails, StatusExt};

use crate::import;

/// The longest message. gRPC sends it in two headers, one of them percent-encoded, and its clients take 8 KiB of headers.
const MESSAGE_BYTES: usize = 1_024;

#[derive(Clone, Debug)]
pub(crate) struct Refusal {
    pub(crate) code: Code,
    reason: String,
    pub(crate) message: String,
}

impl Refusal {
    pub(crate) fn new(code: Code, reason: &str, message: impl Display) -> Refusal {
        Refusal { code, reason: reason.to_owned(), message: shortened(message.to_string()) }
    }

    /// The same refusal, of one part of a request.
    pub(crate) fn within(self, part: impl Display) -> Refusal {
        Refusal { message: shortened(format!("{part}: {}", self.message)), ..self }
    }

    pub(crate) fn panicked() -> Refusal {
        Refusal::new(
            Code::Internal,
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
            Excess::List { .. } => Refusal::new(Code::InvalidArgument, "INVALID_FIELD", excess),
            Excess::Decoded => Refusal::new(Code::OutOfRange, "TOO_LARGE", excess),
            Excess::Shared => Refusal::new(Code::ResourceExhausted, "MEMORY_FULL", excess),
        }
    }
}

impl From<Invalid> for Refusal {
    fn from(invalid: Invalid) -> Refusal {
        Refusal::new(Code::InvalidArgument, "INVALID_FIELD", invalid)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Refusal {
        let (code, reason) = match error {
            Error::Invalid(invalid) => return invalid.into(),
            Error::NotFound { kind, .. } => {
                return Refusal::new(Code::NotFound, &format!("{}_NOT_FOUND", kind.to_uppercase()), error);
            }
            Error::Unread { .. } => (Code::NotFound, "BOOK_NOT_FOUND"),
            Error::Stale { .. } => (Code::Aborted, "STALE_VERSION"),
            Error::SourceIdTaken => (Code::AlreadyExists, "SOURCE_ID_TAKEN"),
            Error::CursorExpired => (Code::FailedPrecondition, "CURSOR_EXPIRED"),
            Error::TokenNameTaken(_) => (Code::AlreadyExists, "TOKEN_NAME_TAKEN"),
            Error::Denied(_) => (Code::PermissionDenied, "ACCESS_DENIED"),
            Error::Permanent(_) => (Code::FailedPrecondition, "PERMANENT"),
            Error::Busy => (Code::Unavailable, "DATABASE_BUSY"),
            Error::Damaged(_) => (Code::DataLoss, "DATABASE_DAMAGED"),
            Error::Full => (Code::Unavailable, "DISK_FULL"),
            Error::ReadOnly(_) => (Code::Unavailable, "DATABASE_READ_ONLY"),
            Error::Unreachable(_) => (Code::Unavailable, "DATABASE_UNREACHABLE"),
            Error::Unconfirmed(_) => (Code::Unknown, "COMMIT_UNCONFIRMED"),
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
            | Error::Io(_) => (Code::Unavailable, "DATABASE_FAILED"),
        };
        Refusal::new(code, reason, error)
    }
}

impl From<callerid_telecom::Error> for Refusal {
    fn from(error: callerid_telecom::Error) -> Refusal {
        use callerid_telecom::Error::{CallIdInUse, Impossible, Store, UnknownCall};
        match error {
            UnknownCall { .. } => Refusal::new(Code::NotFound, "CALL_NOT_FOUND", error),
            CallIdInUse(_) => Refusal::new(Code::AlreadyExists, "CALL_ID_IN_USE", error),
            Impossible(_) => Refusal::new(Code::FailedPrecondition, "IMPOSSIBLE_TRANSITION", error),
            Store(error) => error.into(),
        }
    }
}

impl From<import::Error> for Refusal {
    fn from(error: import::Error) -> Refusal {
        match error {
            import::Error::Store(error) => error.into(),
            import::Error::Abandoned
            | import::Error::File { error: callerid_formats::Error { cause: Cause::Io(_), .. }, .. } => {
                Refusal::new(Code::Aborted, "IMPORT_ABORTED", error)
            }
            import::Error::File {
                error: callerid_formats::Error { cause: Cause::Excess(Excess::Shared), .. },
                ..
            } => Refusal::new(Code::ResourceExhausted, "MEMORY_FULL", error),
            import::Error::TooManyDeletions { .. } => {
                Refusal::new(Code::FailedPrecondition, "TOO_MANY_DELETIONS", error)
            }
            import::Error::File { .. } => Refusal::new(Code::InvalidArgument, "BROKEN_FILE", error),
        }
    }
}

impl From<Refusal> for Status {
    fn from(Refusal { code, reason, message }: Refusal) -> Status {
        Status::with_error_details(
            code,
            message,
            ErrorDetails::with_error_info(reason, "callerid", HashMap::new()),
        )
    }
}

impl From<Refusal> for v1::Error {
    fn from(Refusal { code, reason, message }: Refusal) -> v1::Error {
        v1::Error { code: code.into(), reason, message }
    }
}

impl From<Status> for Refusal {
    fn from(status: Status) -> Refusal {
        let reason = status.get_details_error_info().map(|info| info.reason).unwrap_or_default();
        Refusal::new(status.code(), &reason, status.message())
    }
}
