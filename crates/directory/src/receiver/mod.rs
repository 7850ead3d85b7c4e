//! Takes a notice to its receiver, as a [`Webhook`], through a [`MailServer`] or to a [`Broker`]. What it says is decided elsewhere.

mod mail;
mod mqtt;
mod smtp;
mod webhook;

use std::time::Duration;

use callerid_model::text::{clipped, one_line};
use callerid_model::{Invalid, Medium, Receiver};
use tokio::time::timeout;

pub use self::mail::{Mail, MailServer};
pub use self::mqtt::{Broker, Publication};
pub use self::webhook::{Webhook, new_secret, with_token_as_password};
use crate::failure::{Failure, Result};
use crate::remote::{self, Exchange, Visit};

/// The longest that one notice may take, from connecting to the last reply.
const DELIVERY_LIMIT: Duration = Duration::from_secs(15);
/// As much of a failure is kept, which may quote a mail server.
const FAILURE_BYTES: usize = 400;

/// Refuses settings that could never work.
pub fn check(receiver: &Receiver) -> Result<(), Invalid> {
    receiver.validate()?;
    remote::check(&receiver.remote, false)?;
    match receiver.medium()? {
        Medium::Webhook => webhook::check(receiver),
        Medium::Mail => MailServer::new(&receiver.remote).map(drop),
        Medium::Mqtt => Broker::new(&receiver.remote).map(drop),
    }
}

impl Visit {
    /// Does the errand within its time, and adds what went on to a transcript.
    async fn deliver(
        &self,
        errand: impl Future<Output = Result<()>>,
        transcript: &mut Vec<Exchange>,
    ) -> Result<()> {
        let late = |_| Err(Failure::new(format!("it did not answer within {} s", DELIVERY_LIMIT.as_secs())));
        let ended = timeout(DELIVERY_LIMIT, errand).await.unwrap_or_else(late);
        transcript.extend(self.transcript());
        ended.map_err(|it| Failure { why: one_line(clipped(&self.scrubbed(&it.why), FAILURE_BYTES)), ..it })
    }
}
