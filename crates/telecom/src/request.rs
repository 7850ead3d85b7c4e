//! What a door knows about a call.

use std::time::Duration;

use callerid_model::Invalid;
use callerid_number::{Region, Withheld};
use tokio::time::Instant;

/// A call as the network presented it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request<'a> {
    /// Whatever stood in the number field.
    pub number: &'a str,
    /// The account's name, or else `default`.
    pub account: Option<&'a str>,
    /// Overrides the account's region.
    pub region: Option<Region>,
    /// The name that the network sent.
    pub cnap_name: &'a str,
    /// Why the number may not be shown, if it may not.
    pub number_withheld: Option<Withheld>,
    /// Whether the network's name may not be shown.
    pub name_withheld: bool,
    /// Who called whom.
    pub direction: Direction,
    /// Whether STIR/SHAKEN verification failed, if the network says either way.
    pub failed_verification: Option<bool>,
    /// Whether this is a conference and not one party.
    pub conference: bool,
    /// Whether to record what each stage decided.
    pub explain: bool,
}

/// Who called whom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    /// They called us.
    #[default]
    Incoming,
    /// We called them.
    Outgoing,
}

/// When the pipeline stops waiting and answers with what it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Deadline(pub(crate) Instant);

impl Deadline {
    /// The time allowed unless a request says otherwise: under the 500 ms of the least patient PBX.
    pub const DEFAULT: Duration = Duration::from_millis(400);
    /// The most time that a request can allow.
    pub const MAX: Duration = Duration::from_secs(30);
    /// The most that is set aside for sending the answer.
    const MARGIN: Duration = Duration::from_millis(20);

    /// The deadline for an answer that must have left by `allowed` after `received`.
    pub fn after(received: Instant, allowed: Duration) -> Result<Deadline, Invalid> {
        if allowed > Deadline::MAX {
            return Err(Invalid::new(
                "deadline",
                format!("is over the limit of {} s", Deadline::MAX.as_secs()),
            ));
        }
        Ok(Deadline(received + (allowed - Deadline::MARGIN.min(allowed / 10))))
    }
}
