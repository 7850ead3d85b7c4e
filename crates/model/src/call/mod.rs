//! A reported call, from its first report to its entry in the log.

mod cause;
mod id;
mod leg;
mod life;
mod merge;
mod verification;

use callerid_number::Region;
use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

pub use self::cause::Cause;
pub use self::id::EntryId;
pub use self::leg::{Leg, Pickup};
pub use self::life::{Event, Impossible, State};
pub use self::verification::{Attestation, Verification};
use crate::{AccountId, Action, Caller, Reason, Verdict};

/// All that is known of one call.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CallRecord {
    /// Its name in the log.
    pub id: EntryId,
    /// The account that took or made it.
    pub account: AccountId,
    /// What its reporter calls it.
    pub call_id: String,
    /// A hash of who it was first reported to be with. It tells a retry from another call under the same id.
    pub fingerprint: u64,
    /// Who called whom.
    pub direction: Direction,
    /// The number that the caller dialled, if it was reported.
    pub called_number: String,
    /// What the network last said of the other party.
    pub presentation: Presentation,
    /// The key of the other party's number, unless that is hidden or forged.
    pub number_key: Option<String>,
    /// What is shown.
    pub caller: Caller,
    /// Whether a better card may exist.
    pub incomplete: bool,
    /// What screening decided, once it has.
    pub verdict: Option<Verdict>,
    /// Whether the same number had called shortly before.
    pub is_repeat: bool,
    /// Whether the account called an emergency number.
    pub is_emergency: bool,
    /// How far it has got.
    pub state: State,
    /// The conference that it is part of.
    pub conference_id: Option<String>,
    /// How long it may ring without news.
    pub ring_timeout: SignedDuration,
    /// When it was answered.
    pub answered: Option<Timestamp>,
    /// When it last changed. Once it is disconnected, that is when it ended.
    pub changed: Timestamp,
    /// How often it has changed, not counting expiry.
    pub version: u32,
    /// What the calls share that a PBX makes of one, whichever accounts they are of.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub linked_id: String,
    /// The extension or device that answered it first.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub answered_by: String,
    /// Its devices. Without any, the call goes from state to state as its news arrives.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub legs: Vec<Leg>,
    /// When news of it last arrived, if that was later than it happened.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub heard: Option<Timestamp>,
    /// Whether no other process is known to have had a part in it.
    #[serde(skip)]
    pub is_local: bool,
}

/// The other party as the network presented it, without whatever may not be shown.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Presentation {
    /// The number field, or the word that says why there is none.
    pub number: String,
    /// Whether the network said that the number may not be shown, and did not just leave it out.
    pub is_withheld: bool,
    /// The network's name.
    pub cnap_name: String,
    /// The region that the number is read in.
    pub region: Option<Region>,
    /// What STIR/SHAKEN says of the number.
    #[serde(flatten)]
    pub verification: Verification,
    /// Whether it is a conference and not one party.
    pub conference: bool,
}

/// Who called whom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    /// They called us.
    #[default]
    Incoming,
    /// We called them.
    Outgoing,
}

/// What the log files a call under.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum CallType {
    /// It has not ended.
    InProgress,
    /// It came in and was answered.
    Incoming,
    /// It was made, whether or not anyone answered.
    Outgoing,
    /// Nobody answered, or the account could not take it.
    Missed,
    /// The person called turned it down.
    Rejected,
    /// Screening turned it away.
    Blocked,
    /// It went to voicemail.
    Voicemail,
    /// Another device took it.
    AnsweredElsewhere,
    /// Only its ringing was reported.
    OutcomeUnknown,
}

impl CallRecord {
    /// When it was first reported.
    pub fn started(&self) -> Timestamp {
        self.id.time()
    }

    /// Why and when it ended, if it has.
    pub fn end(&self) -> Option<(Cause, Timestamp)> {
        match self.state {
            State::Disconnected(cause) => Some((cause, self.changed)),
            _ => None,
        }
    }

    /// From answer to end. It is unknown while the call lasts, and if nobody reported its end.
    pub fn duration(&self) -> Option<SignedDuration> {
        let (_, ended) = self.end().filter(|(cause, _)| *cause != Cause::Expired)?;
        Some(self.answered.map_or(SignedDuration::ZERO, |answered| ended.duration_since(answered)))
    }

    /// What the log files it under.
    pub fn call_type(&self) -> CallType {
        let Some((cause, _)) = self.end() else { return CallType::InProgress };
        if self.direction == Direction::Outgoing {
            return CallType::Outgoing;
        }
        if self.answered.is_some() {
            return CallType::Incoming;
        }
        match (self.verdict.as_ref().filter(|verdict| !verdict.action.lets_through()), cause) {
            (Some(Verdict { reason: Reason::AccountDisabled | Reason::TooManyRinging, .. }), _) => {
                CallType::Missed
            }
            (Some(Verdict { action: Action::Voicemail, .. }), _) | (None, Cause::Voicemail) => {
                CallType::Voicemail
            }
            (Some(_), _) => CallType::Blocked,
            (None, Cause::AnsweredElsewhere | Cause::Pulled) => CallType::AnsweredElsewhere,
            (None, Cause::Rejected | Cause::Local) => CallType::Rejected,
            (None, Cause::Expired) => CallType::OutcomeUnknown,
            (None, _) => CallType::Missed,
        }
    }

    /// When it last changed, or news of it arrived.
    pub fn last_news(&self) -> Timestamp {
        self.heard.map_or(self.changed, |heard| heard.max(self.changed))
    }
}

impl std::fmt::Display for CallType {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}
