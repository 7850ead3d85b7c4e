//! What a contact can be found by, and where it stands in a list.

use std::borrow::Borrow;

use super::{FRAGMENT_DIGITS, Facet, INITIALS, SHORT_PREFIX, keypad, kind, runs, searchable};
use crate::text::{is_east_asian, name_key};
use crate::{BookId, Caller, Contact, CustomValue, Phone};

/// How much of a name decides its place in a list.
const SORT_CHARS: usize = 64;
/// How much of a word a lexeme holds.
pub(super) const LEXEME_CHARS: usize = 24;

/// What a contact can be found by. Each part is a list, separated by spaces.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Terms {
    /// The words of its names and organisations.
    pub words: String,
    /// What keypad digits can spell: those words, and the name without its spaces.
    pub keypad: String,
    /// The digits of its numbers.
    pub numbers: String,
    /// The lexemes of its facets.
    pub facets: String,
}

/// The order of a list. Phonetic names count where there are any, and contacts without a name come last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// By given name, then family name.
    #[default]
    Given,
    /// By family name, then given name.
    Family,
}

impl Terms {
    /// The terms of a contact in a book.
    pub fn of(contact: &Contact, book: BookId) -> Terms {
        let shown = contact.shown_name().unwrap_or_default();
        let name = &contact.name;
        let spoken = [name.phonetic_family.as_str(), &name.phonetic_given].concat();
        let texts = name
            .parts()
            .into_iter()
            .chain([&*shown, &spoken])
            .chain(contact.organizations.iter().map(|it| &*it.name));
        let words = searchable(&list(texts));
        let words = list(words.split(' '));
        let unspaced = searchable(&shown).replace(' ', "");

        Terms {
            keypad: list(words.split(' ').chain([&*unspaced]).map(keypad)),
            words: if unspaced.chars().all(is_east_asian) {
                list(words.split(' ').chain([&*unspaced]))
            } else {
                words
            },
            numbers: list(contact.lines().flat_map(digits_of)),
            facets: list(facets(contact, book, &shown).iter().map(Facet::lexeme)),
        }
    }

    /// The terms of one number by itself.
    pub fn of_line(line: &Phone) -> Terms {
        Terms { numbers: list(digits_of(line)), ..Terms::default() }
    }

    /// The terms of a card, as it was shown for a call.
    pub fn of_caller(caller: &Caller) -> Terms {
        Terms {
            words: searchable(&[&*caller.title, &caller.organization].join(" ")),
            numbers: list([&caller.number, &caller.e164].map(|it| only_digits(it))),
            ..Terms::default()
        }
    }

    /// What an index keeps of them: lexemes of letters and digits, each followed by a space. Some come twice.
    pub fn lexemes(&self) -> String {
        let mut lexemes = String::with_capacity(512);
        let mut add = |kind, text| lexemes.extend([kind, text, " "]);
        self.facets.split_whitespace().for_each(|facet| add("", facet));
        for (kind, words) in [(kind::WORD, &self.words), (kind::KEYPAD, &self.keypad)] {
            for word in words.split_whitespace() {
                if word.starts_with(is_east_asian) {
                    runs(word, 1).chain(runs(word, 2)).for_each(|run| add(kind::CHARACTERS, run));
                } else {
                    let end = |length| word.char_indices().nth(length).map(|(end, _)| end);
                    (1..=SHORT_PREFIX).map_while(end).for_each(|end| add(kind, &word[..end]));
                    add(kind, &word[..end(LEXEME_CHARS).unwrap_or(word.len())]);
                }
            }
        }
        self.numbers
            .split(' ')
            .flat_map(|number| runs(number, FRAGMENT_DIGITS))
            .for_each(|run| add(kind::DIGITS, run));
        lexemes
    }
}

fn only_digits(text: &str) -> String {
    text.chars().filter(char::is_ascii_digit).collect()
}

/// The digits of a number as it was written, and of each of its readings.
fn digits_of(line: &Phone) -> Vec<String> {
    let number = line.number();
    let keys =
        number.readings().iter().map(|reading| reading.key.as_str()).filter(|key| !key.starts_with('s'));
    keys.chain(line.text.split('@').next()).map(only_digits).collect()
}

/// The first letters of all the words of a name, and of its first and last, each also as keypad digits.
fn initials(name: &str) -> Vec<String> {
    let letters = Vec::from_iter(searchable(name).split(' ').filter_map(|word| word.chars().next()));
    let [first, .., last] = letters[..] else { return Vec::new() };
    let spelt = [String::from_iter(&letters), String::from_iter([first, last])];
    let spelt = spelt.into_iter().filter(|it| INITIALS.contains(&it.chars().count()));
    spelt.flat_map(|it| [keypad(&it), it]).filter(|it| it.len() > 1).collect()
}

fn list<T: Borrow<str> + Ord>(items: impl IntoIterator<Item = T>) -> String {
    let mut items = Vec::from_iter(items.into_iter().filter(|item| !item.borrow().is_empty()));
    items.sort_unstable();
    items.dedup();
    items.join(" ")
}

fn facets(contact: &Contact, book: BookId, shown: &str) -> Vec<Facet> {
    let flags = &contact.flags;
    let switches = [
        (flags.starred, Facet::Starred),
        (flags.send_to_voicemail, Facet::SendToVoicemail),
        (flags.in_case_of_emergency, Facet::InCaseOfEmergency),
        (flags.block.is_some(), Facet::Blocked),
        (contact.company, Facet::Company),
        (!shown.is_empty(), Facet::Name(name_key(shown))),
        (true, Facet::Book(book)),
    ];
    let mut facets: Vec<Facet> =
        switches.into_iter().filter_map(|(is_on, facet)| is_on.then_some(facet)).collect();
    facets.extend(initials(shown).into_iter().map(Facet::Initials));
    facets.extend(contact.groups.iter().cloned().map(Facet::Group));
    facets.extend(contact.emails.iter().map(|email| Facet::Email(email.value.clone())));
    for field in &contact.custom_fields {
        facets.push(Facet::Field(field.name.clone(), None));
        match &field.value {
            CustomValue::Text(text) => facets.push(Facet::Field(field.name.clone(), Some(text.clone()))),
            CustomValue::Binary(_) | CustomValue::Link(_) => {}
        }
    }
    facets
}

impl Order {
    /// Sorts bytewise as the contact does in this order.
    pub fn key(self, contact: &Contact) -> String {
        let name = &contact.name;
        let said =
            |phonetic: &str, written: &str| if phonetic.is_empty() { written } else { phonetic }.to_owned();
        let (given, family) =
            (said(&name.phonetic_given, &name.given), said(&name.phonetic_family, &name.family));
        let middle = said(&name.phonetic_middle, &name.middle);
        let parts = if self == Order::Given { [given, middle, family] } else { [family, given, middle] };
        let parts = Some(searchable(&parts.join(" "))).filter(|parts| !parts.is_empty() && !contact.company);
        let key = parts
            .or_else(|| contact.shown_name().map(|shown| self.whole(contact, &shown)))
            .filter(|key| !key.is_empty());
        key.map_or(char::MAX.into(), |key| key.chars().take(SORT_CHARS).collect())
    }

    /// Of a human's name that has no parts, the last word is taken for the family's, unless a comma says otherwise.
    fn whole(self, contact: &Contact, shown: &str) -> String {
        let is_turned = self == Order::Family && !contact.company && contact.name.shown().is_some();
        match shown
            .rsplit_once(' ')
            .filter(|_| is_turned && !shown.contains(',') && !shown.starts_with(is_east_asian))
        {
            Some((given, family)) => searchable(&[family, given].join(" ")),
            None => searchable(shown),
        }
    }
}
