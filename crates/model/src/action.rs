//! What can be done with an incoming call.

use serde::{Deserialize, Serialize};

/// What the phone or PBX should do with an incoming call.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    /// Ring as usual.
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
