//! Refusals as gRPC has them.

use std::collections::HashMap;

use callerid_api::v1;
use tonic::{Code, Status};
use tonic_types::{ErrorDetails, StatusExt};

use crate::refusal::{Kind, Refusal};

macro_rules! codes {
    ($($kind:ident = $code:ident,)+) => {
        fn code(kind: Kind) -> Code {
            match kind { $(Kind::$kind => Code::$code),+ }
        }

        fn kind(code: Code) -> Kind {
            match code { $(Code::$code => Kind::$kind,)+ Code::Ok | Code::Cancelled => Kind::Unconfirmed }
        }
    };
}

codes! {
    Invalid = InvalidArgument,
    Unauthenticated = Unauthenticated,
    Denied = PermissionDenied,
    NotFound = NotFound,
    Taken = AlreadyExists,
    Impossible = FailedPrecondition,
    Aborted = Aborted,
    TooLarge = OutOfRange,
    Overloaded = ResourceExhausted,
    TooSlow = DeadlineExceeded,
    Unsupported = Unimplemented,
    Unavailable = Unavailable,
    Damaged = DataLoss,
    Unconfirmed = Unknown,
    Internal = Internal,
}

impl From<Refusal> for Status {
    fn from(Refusal { kind, reason, message }: Refusal) -> Status {
        Status::with_error_details(
            code(kind),
            message,
            ErrorDetails::with_error_info(reason, "callerid", HashMap::new()),
        )
    }
}

impl From<Refusal> for v1::Error {
    fn from(Refusal { kind, reason, message }: Refusal) -> v1::Error {
        v1::Error { code: code(kind).into(), reason, message }
    }
}

impl From<Status> for Refusal {
    fn from(status: Status) -> Refusal {
        let reason = status.get_details_error_info().map(|info| info.reason).unwrap_or_default();
        Refusal::new(kind(status.code()), &reason, status.message())
    }
}
