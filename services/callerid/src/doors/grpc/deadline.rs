//! How long a request leaves the pipeline.

use std::time::Duration;

use callerid_api::well_known;
use callerid_model::Invalid;
use callerid_telecom::Deadline;
use tokio::time::Instant;

use super::fields::span;

/// When a request came, and when its client will stop listening.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    received: Instant,
    patience: Option<Duration>,
}

impl Arrival {
    /// For a message on a stream, whose own deadline is about the stream as a whole.
    pub(super) fn now() -> Arrival {
        Arrival { received: Instant::now(), patience: None }
    }

    pub(super) fn of<T>(request: &tonic::Request<T>) -> Arrival {
        let header = request.metadata().get("grpc-timeout").and_then(|value| value.to_str().ok());
        Arrival { patience: header.and_then(grpc_timeout), ..Arrival::now() }
    }

    /// The deadline that was asked for, unless the client gives up sooner: a poor answer beats a timeout.
    pub(super) fn deadline(self, asked: Option<well_known::Duration>) -> Result<Deadline, Invalid> {
        let asked = Deadline::after(self.received, span("deadline", asked)?.unwrap_or(Deadline::DEFAULT))?;
        let patience = self.patience.and_then(|patience| Deadline::after(self.received, patience).ok());
        Ok(patience.map_or(asked, |patience| patience.min(asked)))
    }
}

/// At most eight digits and a unit, as gRPC's HTTP/2 protocol has it.
fn grpc_timeout(header: &str) -> Option<Duration> {
    let (count, unit) = header.split_at_checked(header.len().checked_sub(1)?)?;
    let unit = match unit {
        "H" => Duration::from_secs(3_600),
        "M" => Duration::from_secs(60),
        "S" => Duration::from_secs(1),
        "m" => Duration::from_millis(1),
        "u" => Duration::from_micros(1),
        "n" => Duration::from_nanos(1),
        _ => return None,
    };
    unit.checked_mul(count.parse().ok()?)
}
