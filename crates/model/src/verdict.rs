//! What is done with an incoming call, and why.

use std::fmt;

use serde::{Deserialize, Serialize};

/// What to do with a call, and why.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verdict {
    /// The decision.
    pub action: Action,
    /// The step of screening that made it.
    pub reason: Reason,
    /// The pattern of the rule that made it, if one did.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub rule: String,
}

/// What the phone or PBX should do with an incoming call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    /// Ring as usual.
    #[default]
    Ring,
    /// Show the call without a sound.
    Silence,
    /// Send it to voicemail.
    Voicemail,
    /// Signal that the line is busy.
    Busy,
    /// Signal that the phone is off.
    Unreachable,
    /// Let it ring out, unseen and unheard.
    Ignore,
    /// Tell the caller that the call is refused.
    Decline,
}

/// Why a call gets its verdict, in the order of screening. It displays as a phrase for `explain`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs, reason = "the phrases say it")]
pub enum Reason {
    Outgoing,
    EmergencyNumber,
    EmergencyCallback,
    AccountDisabled,
    NumberRule,
    ContactBlocked,
    SendToVoicemail,
    PrefixRule,
    Blocklist,
    ClassRule,
    DoNotDisturb,
    Starred,
    InCaseOfEmergency,
    RepeatCaller,
    TooManyRinging,
    #[default]
    NoObjection,
}

impl Verdict {
    /// A verdict that no rule made.
    pub fn new(action: Action, reason: Reason) -> Verdict {
        Verdict { action, reason, rule: String::new() }
    }
}

impl Action {
    /// Whether the call is offered on the phone, where someone can answer it.
    pub fn lets_through(self) -> bool {
        matches!(self, Action::Ring | Action::Silence)
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Reason::Outgoing => "outgoing calls are not screened",
            Reason::EmergencyNumber => "an emergency number always rings",
            Reason::EmergencyCallback => "every call rings for two hours after the account's emergency call",
            Reason::AccountDisabled => "the account is disabled",
            Reason::NumberRule => "there is a rule for this number",
            Reason::ContactBlocked => "the contact is blocked",
            Reason::SendToVoicemail => "the contact is set to go to voicemail",
            Reason::PrefixRule => "the caller is no contact, and there is a rule for this prefix",
            Reason::Blocklist => "a blocklist has the caller, with a score that gets its action",
            Reason::ClassRule => "there is a rule for this class of callers",
            Reason::DoNotDisturb => "do not disturb is on",
            Reason::Starred => "a starred contact rings through do not disturb",
            Reason::InCaseOfEmergency => "an in-case-of-emergency contact rings through do not disturb",
            Reason::RepeatCaller => "a second call within 15 minutes rings through do not disturb",
            Reason::TooManyRinging => "the account is at its limit of ringing calls",
            Reason::NoObjection => "no step of screening objects",
        })
    }
}
