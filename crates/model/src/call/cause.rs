//! Why calls end.

use serde::{Deserialize, Serialize};

/// Why a call ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    /// We hung up.
    Local,
    /// They hung up.
    Remote,
    /// Whoever called gave up before an answer.
    Cancelled,
    /// It rang out.
    Missed,
    /// Whoever was called turned it down.
    Rejected,
    /// The line called was busy.
    Busy,
    /// It was not allowed.
    Restricted,
    /// Something failed.
    Error,
    /// Another device answered it.
    AnsweredElsewhere,
    /// Another device took it over.
    Pulled,
    /// It went to voicemail.
    Voicemail,
    /// Nobody reported its end.
    Expired,
}

impl Cause {
    /// What a PBX means by a Q.850 cause. Asterisk gives 0 or 127 for a caller who gives up.
    pub fn of_q850(code: u8) -> Cause {
        match code {
            16 | 31 => Cause::Remote,
            0 | 127 => Cause::Cancelled,
            17 => Cause::Busy,
            18..=20 | 102 => Cause::Missed,
            21 => Cause::Rejected,
            26 => Cause::AnsweredElsewhere,
            52..=57 => Cause::Restricted,
            _ => Cause::Error,
        }
    }

    /// Of two causes, the one that says more: a call that someone dealt with was not missed.
    pub(super) fn or_weightier(self, other: Cause) -> Cause {
        std::cmp::max_by_key(self, other, |cause| match cause {
            Cause::Expired => 0,
            Cause::Error => 1,
            Cause::Remote => 2,
            Cause::Cancelled => 3,
            Cause::Missed => 4,
            Cause::Busy => 5,
            Cause::Restricted => 6,
            Cause::Local => 7,
            Cause::Rejected => 8,
            Cause::Voicemail => 9,
            Cause::Pulled => 10,
            Cause::AnsweredElsewhere => 11,
        })
    }

    /// A PBX may end an answered call with the cause of a phone that did not answer it.
    pub(super) fn after_answer(self) -> Cause {
        match self {
            Cause::Cancelled | Cause::Missed | Cause::AnsweredElsewhere => Cause::Remote,
            cause => cause,
        }
    }
}
