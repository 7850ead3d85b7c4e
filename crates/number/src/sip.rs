//! SIP addresses.

use std::fmt;

use percent_encoding::percent_decode_str;

use crate::dialled::Dialled;
use crate::text::plain;

/// The parts of a SIP address that identify someone, in lower case.
#[derive(Clone, Debug)]
pub(crate) struct SipAddress {
    pub(crate) user: String,
    pub(crate) host: String,
}

impl SipAddress {
    /// Reads `user;parameters@host:port;parameters`, without its scheme.
    pub(crate) fn parse(text: &str) -> Option<SipAddress> {
        let (user, host) = text.split_once('@')?;
        let user = decoded(user.split([';', ':']).next()?).to_lowercase();
        let host = host.split([';', '?']).next()?.trim();
        let host = match host.find(']') {
            Some(end) => &host[..=end],
            None => host.split(':').next()?.trim_end_matches('.'),
        };
        let is_sound = !user.is_empty() && !host.is_empty() && !host.contains([' ', '@']);
        is_sound.then(|| SipAddress { user, host: host.to_lowercase() })
    }
}

/// The number in a SIP user part. A user part with letters is a name: `agent007` is not extension 007.
pub(crate) fn numeric_user(user: &str) -> Option<Dialled> {
    let number = user.split([';', ',']).next()?;
    let is_numeric = number.chars().all(|c| c.is_ascii_digit() || "+*#-.() ".contains(c));
    is_numeric.then(|| Dialled::parse(user))?
}

/// Undoes a URI's percent escapes.
pub(crate) fn decoded(text: &str) -> String {
    plain(&percent_decode_str(text).decode_utf8_lossy()).into_owned()
}

impl fmt::Display for SipAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{}", self.user, self.host)
    }
}
