//! Names sent by the network, or by a provider that has them from it.

use callerid_number::{Handle, Withheld};

use crate::text::{folded, one_line};

/// What carriers send when they have no name, beside the words that stand in for a number.
const JUNK: &str = "wireless, wireless caller, cell phone, cell caller, cellular call, cellular caller, mobile caller, \
    voip caller, toll free, toll free call, toll free number, tollfree number, 800 service, international, international call, \
    n a, no name, not found, name not found, not provided, null, undefined";

/// The least digits after the `V` that some diallers send with the time of the call.
const STAMP_DIGITS: usize = 6;

/// The name on one line, unless as a whole it is junk.
pub fn usable(name: &str) -> Option<String> {
    let line = one_line(name);
    let name = line.strip_prefix('"').and_then(|it| it.strip_suffix('"')).map_or(line.as_str(), str::trim);
    let is_junk = !name.contains(char::is_alphanumeric)
        || Withheld::named(name).is_some()
        || is_listed(name)
        || name.strip_prefix('V').is_some_and(is_stamp)
        || (!name.contains(char::is_alphabetic) && is_number(name));
    (!is_junk).then(|| name.to_owned())
}

fn is_listed(name: &str) -> bool {
    let words = folded(name);
    // Carriers add the state, as in `Cell Phone   IL`.
    let before_state =
        words.rsplit_once(' ').filter(|(start, state)| state.len() == 2 && start.contains(' '));
    JUNK.split(", ").any(|junk| junk == words || before_state.is_some_and(|(start, _)| start == junk))
}

fn is_stamp(text: &str) -> bool {
    text.len() >= STAMP_DIGITS && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_number(text: &str) -> bool {
    Handle::parse(text).into_address().is_some_and(|address| address.is_only_a_number())
}

#[cfg(test)]
mod tests {
    use super::usable;

    #[test]
    fn junk_is_a_whole_name_and_never_part_of_one() {
        let words = "WIRELESS  CALLER|\"Unavailable\"|N/A|P|O|Unknown Caller|Caller ID Blocked|Out-of-area|Cell Phone   IL|Numéro masqué";
        for junk in ["", " ", "?", "+1 (650) 253-0000", "２０１", "V91234567890123"]
            .into_iter()
            .chain(words.split('|'))
        {
            assert_eq!(usable(junk), None, "{junk}");
        }
        for name in [
            "ACME WIRELESS",
            "Private Practice",
            "Unknown Pleasures",
            "1-800-FLOWERS",
            "3M",
            "V8",
            "P. O.",
            "Blocked Drains",
            "Una Call",
            "A <2025550143>",
        ] {
            assert_eq!(usable(name).as_deref(), Some(name));
        }
    }
}
