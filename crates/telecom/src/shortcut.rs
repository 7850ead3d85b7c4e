//! The calls that are known without asking any book.

use std::fmt;

use callerid_model::Direction;
use callerid_number::{Region, Withheld};

use crate::call::{Call, Party, Presented};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shortcut {
    Conference,
    Hidden(Withheld),
    Emergency,
    Voicemail,
}

impl Shortcut {
    /// The first shortcut that applies, or else the party to look up.
    pub(crate) fn take(call: &Call) -> Result<Shortcut, &Presented> {
        match &call.party {
            Party::Conference => Ok(Shortcut::Conference),
            Party::Hidden(why) => Ok(Shortcut::Hidden(*why)),
            Party::Voicemail => Ok(Shortcut::Voicemail),
            Party::Presented(party) if is_emergency(call, party) => Ok(Shortcut::Emergency),
            Party::Presented(party) if call.line.voicemail.iter().any(|it| it.matches(&party.number)) => {
                Ok(Shortcut::Voicemail)
            }
            Party::Presented(party) => Err(party),
        }
    }
}

fn is_emergency(call: &Call, party: &Presented) -> bool {
    let is_listed = |digits: &str| match call.line.emergency.as_slice() {
        [] => Region::is_emergency(call.region, digits),
        own => own.iter().any(|number| number == digits),
    };
    let Some(digits) = &party.digits else { return false };
    // Our own phones may dial it behind the outside prefix. From a caller, 9112 is an extension.
    let outside = call
        .line
        .account
        .dialling
        .outside_prefix
        .as_deref()
        .filter(|_| call.direction == Direction::Outgoing);
    is_listed(digits) || outside.and_then(|prefix| digits.strip_prefix(prefix)).is_some_and(is_listed)
}

impl fmt::Display for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Shortcut::Conference => "a conference",
            Shortcut::Hidden(_) => "the number is absent or may not be shown",
            Shortcut::Emergency => "an emergency number (`--emergency-number` replaces the account's list)",
            Shortcut::Voicemail => "the account's voicemail",
        })
    }
}
