//! What networks send in place of a number: words, zeros, and words spelt on a keypad.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::dialled::keypad;
use crate::{Basis, Number};

/// Fewer digits may be an extension or an emergency number, such as Australia's 000.
const LEAST_ZEROS: usize = 5;
/// Fewer digits that are all the same may be an extension.
const LEAST_FILLER: usize = 7;
/// No phrase in the table is longer, with any words beside it.
const PHRASE_BYTES: usize = 64;

/// The words that carriers spell on a keypad, as in `+266696687`.
const SPELT: [&str; 7] =
    ["anonymous", "restricted", "blocked", "private", "withheld", "unknown", "unavailable"];

/// Why there is no number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Withheld {
    /// The caller asked for that.
    Restricted,
    /// The network does not know it.
    Unknown,
    /// The call comes from a payphone.
    Payphone,
}

#[derive(Clone, Copy)]
enum Word {
    Means { why: Withheld, may_be_user: bool },
    Beside,
}

static WORDS: LazyLock<HashMap<String, Word>> = LazyLock::new(|| {
    let lines = include_str!("../data/withheld.txt").lines().filter(|line| !line.starts_with('#'));
    let mut table = HashMap::new();
    for (meaning, list) in lines.filter_map(|line| line.split_once(": ")) {
        let why = [Withheld::Restricted, Withheld::Unknown, Withheld::Payphone];
        let why = why.into_iter().find(|why| why.word() == meaning);
        table.extend(list.split(", ").map(|entry| {
            let word =
                why.map_or(Word::Beside, |why| Word::Means { why, may_be_user: entry.starts_with('~') });
            (words(entry.trim_start_matches('~')).concat(), word)
        }));
    }
    table
});

/// The words of a text, in lower case and without accents. Android's `-1` keeps its sign.
fn words(text: &str) -> Vec<String> {
    let plain = String::from_iter(text.trim().nfkd().filter(|c| !is_combining_mark(*c))).to_lowercase();
    if plain.len() == 2 && plain.starts_with('-') {
        return vec![plain];
    }
    plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(Into::into).collect()
}

/// What a phrase means, and whether it could be a user's name all the same.
fn meaning(text: &str) -> Option<(Withheld, bool)> {
    let means = |letters: &str| match WORDS.get(letters)? {
        Word::Means { why, may_be_user } => Some((*why, *may_be_user)),
        Word::Beside => None,
    };
    if text.len() > PHRASE_BYTES || text.starts_with(|c: char| c == '+' || c.is_ascii_digit()) {
        return None;
    }
    let words = words(text);
    let letters = words.concat();
    // Initials, such as "P. O.", are no abbreviation of anything here.
    let whole = means(&letters).filter(|_| words.len() == 1 || letters.len() > 3);
    let is_beside = |word: &str| matches!(WORDS.get(word), Some(Word::Beside));
    let amid_others = || {
        let rest = String::from_iter(words.iter().filter(|word| !is_beside(word)).map(String::as_str));
        // Some networks leave out the space, as in `PrivateNumber`.
        let glued = || letters.char_indices().find(|(at, _)| is_beside(&letters[*at..]));
        let found = |rest: &str| means(rest).filter(|_| rest.len() > 3);
        found(&rest).or_else(|| found(&letters[..glued()?.0])).map(|(why, _)| (why, false))
    };
    whole.or_else(amid_others)
}

impl Withheld {
    /// The plainest of the words for it.
    pub fn word(self) -> &'static str {
        match self {
            Withheld::Restricted => "restricted",
            Withheld::Unknown => "unknown",
            Withheld::Payphone => "payphone",
        }
    }

    /// What words sent in place of a number mean. No word at all means unknown.
    pub fn named(text: &str) -> Option<Withheld> {
        if text.trim().is_empty() { Some(Withheld::Unknown) } else { Some(meaning(text)?.0) }
    }

    /// As [`Withheld::named`], for the user part of a SIP address.
    pub(crate) fn as_user(user: &str) -> Option<Withheld> {
        meaning(user).filter(|(_, may_be_user)| !may_be_user).map(|(why, _)| why)
    }
}

impl Number {
    /// Why there is no number, if these digits only stand in for one.
    pub fn stands_in_for(&self) -> Option<Withheld> {
        let (plus, digits) = self.written.strip_prefix('+').map_or((false, &*self.written), |it| (true, it));
        let is_zeros = |digits: &str| digits.len() >= LEAST_ZEROS && digits.bytes().all(|byte| byte == b'0');
        // A trunk puts its calling code before whatever it is given.
        let code_lengths = if plus { 0..=3 } else { 0..=usize::from(digits.starts_with('1')) };
        let why = code_lengths.filter_map(|length| digits.get(length..)).find_map(|digits| {
            let spells = |word: &&str| {
                digits.len() == word.len() && word.chars().filter_map(keypad).eq(digits.chars())
            };
            if is_zeros(digits) {
                Some(Withheld::Unknown)
            } else {
                Withheld::named(SPELT.into_iter().find(spells)?)
            }
        })?;
        // In Austin, 737-874-2833 is somebody's number, though it spells RESTRICTED.
        let is_real = self.readings.iter().any(|reading| match reading.basis {
            Basis::International | Basis::AreaCode => reading.is_valid(),
            _ => reading.public.as_ref().is_some_and(|it| {
                it.is_written_as(digits)
                    || digits.strip_prefix('1').is_some_and(|rest| it.is_written_as(rest))
            }),
        });
        (!is_real).then_some(why)
    }

    /// Whether this is what people type into a form that demands a number, such as `111-111-1111`.
    pub fn is_placeholder(&self) -> bool {
        let digits = self.written.strip_prefix("+1").unwrap_or(&self.written);
        let is_filler =
            digits.len() >= LEAST_FILLER && ['1', '9'].iter().any(|it| digits.chars().all(|c| c == *it));
        let is_valid = || self.readings.iter().any(|it| it.is_valid() && it.basis.is_as_written());
        self.stands_in_for().is_some() || (is_filler && !is_valid())
    }
}
