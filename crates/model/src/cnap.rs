//! Names sent by the network, or by a provider that has them from it.

use callerid_number::{Handle, Withheld};

use crate::text::one_line;

/// What carriers send when they have no name, beside the words that stand in for a number.
const JUNK: [&str; 5] = ["wireless caller", "toll free call", "cell phone", "out of area", "n/a"];

/// The name on one line, unless as a whole it is junk.
pub fn usable(name: &str) -> Option<String> {
    let line = one_line(name);
    let name = line.strip_prefix('"').and_then(|it| it.strip_suffix('"')).map_or(line.as_str(), str::trim);
    let is_junk = !name.contains(char::is_alphanumeric)
        || Withheld::named(name).is_some()
        || JUNK.iter().any(|junk| junk.eq_ignore_ascii_case(name))
        || (!name.contains(char::is_alphabetic) && is_number(name));
    (!is_junk).then(|| name.to_owned())
}

fn is_number(text: &str) -> bool {
    Handle::parse(text).into_address().is_some_and(|address| address.is_only_a_number())
}

#[cfg(test)]
mod tests {
    use super::usable;

    #[test]
    fn junk_is_a_whole_name_and_never_part_of_one() {
        for junk in
            ["", " ", "?", "WIRELESS  CALLER", "\"Unavailable\"", "N/A", "P", "+1 (650) 253-0000", "２０１"]
        {
            assert_eq!(usable(junk), None, "{junk}");
        }
        for name in [
            "ACME WIRELESS",
            "Private Practice",
            "Unknown Pleasures",
            "1-800-FLOWERS",
            "3M",
            "A <2025550143>",
        ] {
            assert_eq!(usable(name).as_deref(), Some(name));
        }
    }
}
