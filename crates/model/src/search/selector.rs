//! Searches and filters.

use xxhash_rust::xxh3::xxh3_64;

use super::terms::LEXEME_CHARS;
use super::{FRAGMENT_DIGITS, INITIALS, SHORT_PREFIX, Terms, keypad, kind, runs, searchable};
use crate::text::is_east_asian;
use crate::{BookId, Invalid};

/// The longest text to search for.
const QUERY_BYTES: usize = 256;

/// Says which contacts are wanted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Selector {
    /// Each of these holds. With none, every contact is wanted.
    All(Vec<Selector>),
    /// One of these holds.
    Any(Vec<Selector>),
    /// The contact has the facet with this lexeme.
    Facet(String),
    /// One of its words begins so.
    Word(String),
    /// One of its words has these East Asian characters anywhere: they are written without spaces.
    Characters(String),
    /// One of its words begins so on a keypad.
    Keypad(String),
    /// One of its numbers has these digits anywhere.
    Digits(String),
}

/// Something that a contact has or has not. Letter case never counts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the flags are documented as fields")]
pub enum Facet {
    Starred,
    SendToVoicemail,
    InCaseOfEmergency,
    Blocked,
    Company,
    /// It is in this book.
    Book(BookId),
    /// It is in a group of this name.
    Group(String),
    /// It has a custom field of this name, with this text if one is given.
    Field(String, Option<String>),
    /// Its name has this [`name_key`](crate::text::name_key).
    Name(String),
    /// It has this e-mail address.
    Email(String),
    /// Its name has these initials, in letters or keypad digits.
    Initials(String),
}

/// The ways in which a contact can match what was typed, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
pub enum Matched {
    /// Its words begin so, in letters or on a keypad.
    Name,
    /// Those are its initials.
    Initials,
    /// The digits are anywhere in one of its numbers.
    Number,
}

/// The lexemes without which a selector accepts no contact. Having them is not always enough.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Needs {
    /// This lexeme.
    Lexeme(String),
    /// A lexeme that begins so.
    Prefix(String),
    /// All of these.
    All(Vec<Needs>),
    /// One of these.
    Any(Vec<Needs>),
}

impl Facet {
    pub(super) fn lexeme(&self) -> String {
        let text = match self {
            Facet::Starred => "starred".into(),
            Facet::SendToVoicemail => "voicemail".into(),
            Facet::InCaseOfEmergency => "emergency".into(),
            Facet::Blocked => "blocked".into(),
            Facet::Company => "company".into(),
            Facet::Book(book) => format!("book {}", book.0),
            Facet::Group(name) => format!("group {name}"),
            Facet::Field(name, None) => format!("field {name}"),
            Facet::Field(name, Some(text)) => {
                format!("value {} {name} {}", name.to_lowercase().len(), text.trim())
            }
            Facet::Name(key) => format!("name {key}"),
            Facet::Email(address) => format!("email {}", address.trim()),
            Facet::Initials(letters) => format!("initials {letters}"),
        };
        format!("{}{:016x}", kind::FACET, xxh3_64(text.to_lowercase().as_bytes()))
    }
}

impl From<Facet> for Selector {
    fn from(facet: Facet) -> Selector {
        Selector::Facet(facet.lexeme())
    }
}

impl Selector {
    /// Every contact.
    pub const EVERY: Selector = Selector::All(Vec::new());

    /// What someone who has typed this much is looking for.
    pub fn text(text: &str) -> Result<Selector, Invalid> {
        Invalid::if_longer("query", text, QUERY_BYTES)?;
        // In `+44 (0)20` the zero is dialled only at home.
        let words =
            searchable(&text.replace("(0)", if text.trim_start().starts_with("(0)") { "0" } else { " " }));
        let is_digits = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
        let unspaced = words.replace(' ', "");
        let word = |word: &str| if is_digits(word) { Selector::digits(word) } else { Selector::word(word) };
        Ok(match text.trim() {
            "" => Selector::EVERY,
            _ if unspaced.is_empty() => Selector::Any(Vec::new()),
            _ if is_digits(&unspaced) => Selector::digits(&unspaced),
            // In lower case they are far more often the start of a name.
            typed if typed.chars().all(char::is_uppercase) && INITIALS.contains(&words.chars().count()) => {
                Selector::Any(vec![word(&words), Facet::Initials(words).into()])
            }
            _ => Selector::All(words.split(' ').map(word).collect()),
        })
    }

    /// What a dial pad's user is looking for, in each way that it can be matched. Whoever is in one may be in a later one too.
    pub fn ranked(text: &str) -> Result<Vec<(Matched, Selector)>, Invalid> {
        let (whole, typed) = (Selector::text(&text.to_lowercase())?, searchable(text).replace(' ', ""));
        let initials =
            INITIALS.contains(&typed.chars().count()).then(|| Facet::Initials(typed.clone()).into());
        let is_digits = !typed.is_empty() && typed.bytes().all(|byte| byte.is_ascii_digit());
        let (name, number) = if is_digits { (Selector::Keypad(typed), Some(whole)) } else { (whole, None) };
        let ways = [(Matched::Name, Some(name)), (Matched::Initials, initials), (Matched::Number, number)];
        Ok(ways.into_iter().filter_map(|(matched, selector)| Some((matched, selector?))).collect())
    }

    /// Whether it asks for digits that these terms have in a number, whatever else it asks for.
    pub fn finds_digits(&self, terms: &Terms) -> bool {
        match self {
            Selector::All(parts) | Selector::Any(parts) => parts.iter().any(|it| it.finds_digits(terms)),
            Selector::Digits(_) => self.accepts(terms),
            _ => false,
        }
    }

    /// As [`Selector::text`], where digits are words like any other.
    pub fn words(text: &str) -> Result<Selector, Invalid> {
        Invalid::if_longer("query", text, QUERY_BYTES)?;
        Ok(match searchable(text).as_str() {
            "" if !text.trim().is_empty() => Selector::Any(Vec::new()),
            words => Selector::All(words.split_whitespace().map(Selector::word).collect()),
        })
    }

    fn word(word: &str) -> Selector {
        if word.starts_with(is_east_asian) {
            Selector::Characters(word.into())
        } else {
            Selector::Word(word.into())
        }
    }

    /// Zeros in front are a trunk prefix or an exit code, which the number may have been saved without.
    fn digits(digits: &str) -> Selector {
        let bare = Some(digits.trim_start_matches('0')).filter(|bare| *bare != digits);
        let fragments = [digits].into_iter().chain(bare).filter(|it| it.len() >= FRAGMENT_DIGITS);
        Selector::Any(
            fragments
                .map(|it| Selector::Digits(it.into()))
                .chain([Selector::Keypad(keypad(digits))])
                .collect(),
        )
    }

    /// Whether a contact with these terms is wanted.
    pub fn accepts(&self, terms: &Terms) -> bool {
        let begins = |list: &str, prefix: &str| list.split(' ').any(|item| item.starts_with(prefix));
        match self {
            Selector::All(all) => all.iter().all(|it| it.accepts(terms)),
            Selector::Any(any) => any.iter().any(|it| it.accepts(terms)),
            Selector::Facet(lexeme) => begins(&terms.facets, lexeme),
            Selector::Word(prefix) => begins(&terms.words, prefix),
            Selector::Characters(run) => terms.words.contains(run),
            Selector::Keypad(prefix) => begins(&terms.keypad, prefix),
            Selector::Digits(run) => terms.numbers.contains(run),
        }
    }

    /// What to ask an index for.
    pub fn needs(&self) -> Needs {
        let prefix = |kind: &str, word: &str| match word.chars().count() {
            ..=SHORT_PREFIX => Needs::Lexeme([kind, word].concat()),
            _ => Needs::Prefix([kind, runs(word, LEXEME_CHARS).next().unwrap_or(word)].concat()),
        };
        let each_run = |kind: &str, text: &str, length: usize| {
            Needs::All(
                runs(text, length.min(text.chars().count()))
                    .map(|run| Needs::Lexeme([kind, run].concat()))
                    .collect(),
            )
        };
        match self {
            Selector::All(all) => Needs::All(all.iter().map(Selector::needs).collect()),
            Selector::Any(any) => Needs::Any(any.iter().map(Selector::needs).collect()),
            Selector::Facet(lexeme) => Needs::Lexeme(lexeme.clone()),
            Selector::Word(word) => prefix(kind::WORD, word),
            Selector::Characters(run) => each_run(kind::CHARACTERS, run, 2),
            Selector::Keypad(digits) => prefix(kind::KEYPAD, digits),
            Selector::Digits(run) => each_run(kind::DIGITS, run, FRAGMENT_DIGITS),
        }
    }
}
