//! Why another system gave no answer.

use std::error::Error;
use std::fmt::Display;
use std::time::Duration;

/// A result from another system.
pub(crate) type Result<T, E = Failure> = std::result::Result<T, E>;

/// A request that failed. It holds no secret, no number and nothing of a reply's body, so it may be logged.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{why}")]
pub struct Failure {
    /// The cause, and the cure if one is known.
    pub why: String,
    /// How long the system has asked to be left alone.
    pub pause: Option<Duration>,
    /// The HTTP status with which it was refused, if it was.
    pub status: Option<u16>,
}

impl Failure {
    /// A failure that asks for no pause.
    pub fn new(why: impl Display) -> Failure {
        Failure { why: why.to_string(), pause: None, status: None }
    }

    pub(crate) fn too_large(limit: u64) -> Failure {
        let (size, unit) = if limit < 1 << 20 { (limit >> 10, "KiB") } else { (limit >> 20, "MiB") };
        Failure::new(format!("the reply is over the limit of {size} {unit}"))
    }

    /// Only the innermost cause is told, since those around it may quote a URL.
    pub(crate) fn of_connection(error: &(dyn Error + 'static)) -> Failure {
        let cause =
            std::iter::successors(Some(error), |it| (*it).source()).last().unwrap_or(error).to_string();
        let cure = callerid_tls::cure(&cause, "--server-ca").map(|it| format!("; {it}")).unwrap_or_default();
        Failure::new(format!("the connection failed: {cause}{cure}"))
    }
}

impl From<callerid_model::Invalid> for Failure {
    fn from(invalid: callerid_model::Invalid) -> Failure {
        Failure::new(invalid)
    }
}
