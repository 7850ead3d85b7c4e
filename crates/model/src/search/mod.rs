//! What it means for a contact to match a search or a filter.
//!
//! A contact has [`Terms`], and a [`Selector`] accepts them or not. To spare it most contacts, terms give plain
//! lexemes, and a selector says which lexemes it [`Needs`]. Any index of lexemes can serve that.

mod selector;
mod terms;

pub use self::selector::{Facet, Matched, Needs, Selector};
pub use self::terms::{Order, Terms};
use crate::text::{folded, is_east_asian};

/// Words up to this long have a lexeme for each prefix, since so short a prefix begins too many words to gather.
const SHORT_PREFIX: usize = 5;
/// A number is indexed by each run of this many digits, and a shorter fragment finds none.
const FRAGMENT_DIGITS: usize = 3;
/// How many letters can be a name's initials.
const INITIALS: std::ops::RangeInclusive<usize> = 2..=4;

/// The first letter of a lexeme, which keeps the kinds apart.
mod kind {
    pub(super) const WORD: &str = "w";
    pub(super) const KEYPAD: &str = "k";
    pub(super) const DIGITS: &str = "d";
    pub(super) const CHARACTERS: &str = "c";
    pub(super) const FACET: &str = "f";
}

/// As [`folded`], with katakana as hiragana, and East Asian script set apart from any other.
fn searchable(text: &str) -> String {
    let (mut words, folded) = (String::new(), folded(text));
    if folded.is_ascii() {
        return folded;
    }
    for c in folded.chars() {
        let is_turn = words
            .chars()
            .next_back()
            .is_some_and(|last| last != ' ' && c != ' ' && is_east_asian(last) != is_east_asian(c));
        words.extend(is_turn.then_some(' '));
        words.push(
            char::from_u32(u32::from(c).wrapping_sub(0x60))
                .filter(|_| ('ァ'..='ヶ').contains(&c))
                .unwrap_or(c),
        );
    }
    words
}

/// The keys that spell a word, up to its first letter that has none.
fn keypad(word: &str) -> String {
    let key = |c: char| match c {
        '0'..='9' => Some(c),
        'a'..='z' => Some(char::from(b"22233344455566677778889999"[c as usize - 'a' as usize])),
        _ => None,
    };
    word.chars().map_while(key).collect()
}

/// Every run of `length` characters.
fn runs(text: &str, length: usize) -> impl Iterator<Item = &str> {
    let bounds = || text.char_indices().map(|(at, _)| at).chain([text.len()]);
    bounds().zip(bounds().skip(length)).map(|(start, end)| &text[start..end])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{BookId, Contact, Name, Organization, Phone};

    fn has(lexemes: &str, needs: &Needs) -> bool {
        match needs {
            Needs::Lexeme(lexeme) => lexemes.split(' ').any(|own| own == lexeme),
            Needs::Prefix(prefix) => lexemes.split(' ').any(|lexeme| lexeme.starts_with(prefix)),
            Needs::All(all) => all.iter().all(|needs| has(lexemes, needs)),
            Needs::Any(any) => any.iter().any(|needs| has(lexemes, needs)),
        }
    }

    #[track_caller]
    fn check(name: Name, found: &[&str], missed: &[&str]) {
        let organizations = vec![Organization { name: "Larch & Birke".into(), ..Organization::default() }];
        let contact = Contact {
            name,
            organizations,
            phones: vec![Phone::new("+44 20 7946 0123")],
            ..Contact::default()
        };
        let terms = Terms::of(&contact, BookId(1));
        for text in found {
            let selector = Selector::text(text).unwrap();
            assert!(selector.accepts(&terms) && has(&terms.lexemes(), &selector.needs()), "{text}");
        }
        for text in missed {
            assert!(!Selector::text(text).unwrap().accepts(&terms), "{text}");
        }
    }

    #[test]
    fn prefixes_fragments_and_keypad_digits_find_a_contact() {
        check(
            Name { display: "John Käfer-O'Neil".into(), nickname: "Jack".into(), ..Name::default() },
            &[
                "",
                "j",
                "JOHN",
                "JKO",
                "kaf jo",
                "Käfer",
                "o'ne",
                "jack",
                "birk",
                "5646",
                "5",
                "5646523",
                "946 01",
                "020 7946",
                "+4420",
                "0044 20",
                "john 0123",
            ],
            &["ohn", "johnny", "john smith", "5647", "4601 23 4", "79", "\"*", "🐱"],
        );
    }

    #[test]
    fn east_asian_names_are_found_by_any_part_and_by_their_reading() {
        check(
            Name {
                family: "山田".into(),
                given: "太郎".into(),
                phonetic_family: "ヤマダ".into(),
                ..Name::default()
            },
            &["山", "山田", "太郎", "田太郎", "山田 太", "やま", "ﾔﾏﾀﾞ"],
            &["山本", "郎太", "やまた"],
        );
    }
}
