//! Tells a name from the other texts that arrive in its place.

use callerid_model::cnap;
use callerid_model::text::{folded, one_line};
use reqwest::StatusCode;

use crate::DisclosedNumber;

/// A text made of these words alone says that there is no name.
const NOTHING: &str = "null nil none nan true false undefined unknown object array ok 404 no not n a name caller number \
    phone contact customer user person entry entries record records result results match matches matching data found \
    available unavailable listed empty for this the was were";
/// Words of trouble. Companies have them in their names too, so one alone proves nothing.
const TROUBLE: &str = "error err exception traceback sqlstate warning notice deprecated failed failure invalid \
    insufficient suspended exceeded denied unauthorized expired timeout timed upstream please lookup";
/// What the trouble is with.
const SUBJECTS: &str = "api key token request number parameter password credentials account funds balance access \
    database connection server limit quota";
/// What stays in lower case in a name.
const PARTICLES: &str = "and of the de von van";

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|it| it == word)
}

/// Whether a name that the network sent is worth more than asking a provider, who would have sent the same junk.
pub fn is_name(name: &str, disclosed: &DisclosedNumber) -> bool {
    usable(name).is_some() && !is_place(name, disclosed)
}

/// The name, unless as a whole it is junk.
pub(super) fn usable(name: &str) -> Option<String> {
    let name = one_line(name);
    let (words, with_state) = (folded(&name), name.rsplit_once(' '));
    let with_state = with_state.filter(|(start, state)| state.len() == 2 && start.contains(' '));
    let is_junk = words.split(' ').all(|word| is_among(NOTHING, word))
        || with_state
            .is_some_and(|(start, _)| start.contains(char::is_alphabetic) && cnap::usable(start).is_none());
    cnap::usable(&name).filter(|_| !is_junk)
}

/// Whether it speaks of trouble, and is written as a message is and a name is not.
pub(super) fn is_message(text: &str) -> bool {
    let folded_text = folded(text);
    let words = Vec::from_iter(folded_text.split(' '));
    let is_lower = |word: &str| word.starts_with(char::is_lowercase) && !is_among(PARTICLES, word);
    let is_prose = words.len() == 1
        || text.contains(|c: char| ":[_".contains(c) || c.is_ascii_digit())
        || text.split_whitespace().any(is_lower)
        || words.iter().any(|word| is_among(SUBJECTS, word));
    let phrase =
        folded_text.trim_start_matches("http ").trim_start_matches(|c: char| c.is_ascii_digit() || c == ' ');
    let statuses = (400..600).filter(|it| *it != 404).filter_map(|it| StatusCode::from_u16(it).ok());
    (is_prose && words.iter().any(|word| is_among(TROUBLE, word)))
        || statuses.filter_map(|it| it.canonical_reason()).any(|reason| folded(reason) == phrase)
}

/// Whether a provider has sent where a North American number is, for want of its name.
pub(super) fn is_place(name: &str, disclosed: &DisclosedNumber) -> bool {
    let Some(number) = disclosed.public().filter(|it| it.e164().starts_with("+1")) else { return false };
    let is_own_area = number.location(number.region()).is_some_and(|it| it.to_uppercase() == name.trim());
    usable(name).is_some() && (is_own_area || callerid_number::is_town_and_state(name))
}

#[cfg(test)]
mod tests {
    use callerid_number::{Dialling, Role};

    use super::*;

    #[test]
    fn only_a_real_town_with_its_state_is_a_place() {
        let disclosed =
            DisclosedNumber::of(&Dialling::default().read_text("+12025550143", Role::Caller)).unwrap();
        for place in [
            "SACRAMENTO CA",
            "Sacramento, CA",
            "NEW YORK     NY",
            "WASHINGTON DC",
            "SN FRANCSCO CA",
            "ST LOUIS MO",
            "TORONTO ON",
            "SAN FRANCISCOCA",
        ] {
            assert!(is_place(place, &disclosed), "{place}");
        }
        for name in [
            "ACME CO",
            "CELL PHONE   CA",
            "BANK OF AMERICA",
            "JOHN SMITH MD",
            "JONES LAW PA",
            "SMITH,AL",
            "BANK OF NY",
            "Yo-Yo Ma",
            "Sacramento",
            "CA",
        ] {
            assert!(!is_place(name, &disclosed), "{name}");
        }
    }
}
