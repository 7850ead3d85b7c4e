//! The calls that are known without asking any book.

use std::fmt;

use callerid_number::Withheld;

use super::{Call, Party, Presented};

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
            Party::Presented(party)
                if call.line.is_emergency(party.digits.as_deref(), call.region, call.direction) =>
            {
                Ok(Shortcut::Emergency)
            }
            Party::Presented(party) if call.line.voicemail.iter().any(|it| it.matches(&party.number)) => {
                Ok(Shortcut::Voicemail)
            }
            Party::Presented(party) => Err(party),
        }
    }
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
