//! Finds the digits in a written number, before any numbering plan is consulted.

use crate::text::{after, parameter};

/// Words that introduce an extension, in lower case.
const EXTENSION_WORDS: [&str; 12] =
    ["x", "ext", "extn", "extension", "int", "dw", "durchwahl", "poste", "ramal", "anexo", "доб", "内線"];

/// Digits that follow a word count as a number only if there are this many: `Tel. 555 0143`, not `Room 101`.
const DIGITS_AFTER_A_WORD: usize = 7;

/// Codes that hide or show the caller, or turn off call waiting, and need nothing between them and the number.
const OPEN_CODES: [&str; 4] = ["*67", "*82", "*70", "*31*"];

/// The most digits of an extension after `#`. More are the number itself, after a code.
const EXTENSION_DIGITS: usize = 6;

/// The part of a written number that can be dialled.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Dialled {
    pub(crate) plus: bool,
    /// Digits, `*` and `#`, up to the first letter.
    pub(crate) digits: String,
    /// Letters after the digits, which may be the rest of the number or a remark on it.
    pub(crate) letters: Option<Letters>,
    pub(crate) extension: Option<String>,
    /// Whether it ends in `-0`, as German and Austrian switchboards are written.
    pub(crate) dash_zero: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Letters {
    /// The whole number, with the letters as keypad digits.
    pub(crate) keypad: String,
    /// Whether they stand apart from one unbroken group of digits, as in `201 desk`.
    pub(crate) apart: bool,
}

impl Dialled {
    /// Reads plain text. `None` means that it is no number.
    pub(crate) fn parse(text: &str) -> Option<Dialled> {
        Dialled::bare(text).or_else(|| Dialled::worded(text))
    }

    /// Only digits and punctuation, as nearly every number is. This takes a tenth of the time.
    pub(crate) fn bare(text: &str) -> Option<Dialled> {
        let (mut digits, mut plus) = (String::with_capacity(text.len()), false);
        for byte in text.bytes() {
            match byte {
                b'0'..=b'9' => digits.push(byte.into()),
                b'+' => plus |= digits.is_empty(),
                b' ' | b'-' | b'(' | b')' | b'.' => {}
                _ => return None,
            }
        }
        // `-1` is a word for "unknown".
        (digits.len() > 1).then(|| Dialled {
            plus,
            digits,
            dash_zero: ends_in_dash_zero(text),
            ..Dialled::default()
        })
    }

    fn worded(text: &str) -> Option<Dialled> {
        if is_shortened(text) {
            return None;
        }
        let number = without_service_code(text).split([',', ';']).next()?;
        let (number, extension) = split_extension(number);
        let (number, after_hash) = split_hash(number);
        let extension = extension.or(after_hash);
        let start = number.find(|c: char| c.is_ascii_digit() || "+*#".contains(c))?;
        let (label, number) = number.split_at(start);
        let (head, tail) = number.split_at(number.find(char::is_alphabetic).unwrap_or(number.len()));

        let digits: String = head.chars().filter(|c| c.is_ascii_digit() || "*#".contains(*c)).collect();
        let count = digits.bytes().filter(u8::is_ascii_digit).count();
        let after_word = label.contains(char::is_alphabetic);
        let stray_label =
            after_word && (count < DIGITS_AFTER_A_WORD || !label.ends_with([' ', ':', '(', '.']));
        if count == 0 || stray_label || (count < 3 && !tail.is_empty()) {
            return None;
        }

        let letters = (!tail.is_empty()).then(|| Letters {
            keypad: digits.chars().chain(tail.chars().filter_map(keypad)).collect(),
            apart: head.ends_with([' ', '(']) && head.trim_end_matches([' ', '(', '-']) == digits,
        });
        let extension = parameter("ext", text).or(extension).map(only_digits).filter(|it| !it.is_empty());
        let dash_zero = ends_in_dash_zero(head);
        let mut dialled = Dialled { plus: head.starts_with('+'), digits, letters, extension, dash_zero };

        // RFC 3966: a local number may name the international prefix that it belongs under.
        if let Some(context) = parameter("phone-context", text).and_then(|it| it.strip_prefix('+'))
            && !dialled.plus
            && !dialled.is_code(4)
        {
            dialled.plus = true;
            dialled.digits.insert_str(0, &only_digits(context));
        }
        Some(dialled)
    }

    /// Whether this is a code or an internal extension, where those have up to `most` digits.
    pub(crate) fn is_code(&self, most: usize) -> bool {
        is_code(self.plus, &self.digits, most)
    }
}

pub(crate) fn is_code(plus: bool, digits: &str, most: usize) -> bool {
    digits.contains(['*', '#']) || digits.len() <= if plus { 4 } else { most }
}

fn ends_in_dash_zero(text: &str) -> bool {
    text.trim_end().strip_suffix('0').is_some_and(|rest| rest.trim_end().ends_with('-'))
}

/// A spreadsheet's `4.16556E+09`: its digits are gone, and what is left would be someone else's number.
fn is_shortened(text: &str) -> bool {
    let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    text.split_once(['E', 'e']).is_some_and(|(mantissa, exponent)| {
        let fraction = mantissa.trim_start_matches('+').get(1..).map(|it| it.trim_start_matches(['.', ',']));
        fraction.is_some_and(all_digits) && exponent.strip_prefix('+').is_some_and(all_digits)
    })
}

/// Splits `555 0150 ext. 12` before the word, and gives the digits after it.
fn split_extension(text: &str) -> (&str, Option<&str>) {
    let first_digit = text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len());
    let letters = text.match_indices(char::is_alphabetic).map(|(at, _)| at);
    for at in letters.filter(|at| *at > first_digit && !text[..*at].ends_with(char::is_alphabetic)) {
        let length = text[at..].find(|c: char| !c.is_alphabetic()).unwrap_or(text.len() - at);
        let (word, rest) = text[at..].split_at(length);
        let rest = rest.trim_start_matches([' ', '.', ':', '=', '#', '-']);
        let digits = &rest[..rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len())];
        if !digits.is_empty() && EXTENSION_WORDS.iter().any(|it| after(it, word) == Some("")) {
            return (&text[..at], Some(digits));
        }
    }
    (text, None)
}

/// What follows a code such as `*31#`, if that is a whole number. In `*21*030 23125013#` the number is part of the code.
fn without_service_code(text: &str) -> &str {
    let closed = || {
        let code = Some(text.trim_start_matches(['*', '#'])).filter(|code| code.len() < text.len())?;
        let (code, rest) = code.split_once('#')?;
        ((1..=3).contains(&code.len()) && code.bytes().all(|byte| byte.is_ascii_digit())).then_some(rest)
    };
    let rest = OPEN_CODES.iter().find_map(|code| text.strip_prefix(code)).or_else(closed);
    let is_number = |rest: &&str| {
        let number = rest.split([',', ';']).next().unwrap_or_default();
        !number.contains('*') && !number.ends_with('#') && only_digits(number).len() >= DIGITS_AFTER_A_WORD
    };
    rest.map(|rest| rest.trim_start_matches([' ', ',', '-'])).filter(is_number).unwrap_or(text)
}

/// Takes off the `#` that ends dialling, and splits `555 0150 #12` before its extension.
fn split_hash(text: &str) -> (&str, Option<&str>) {
    let is_plain = |text: &str, least| !text.contains(['*', '#']) && only_digits(text).len() >= least;
    let dialled = text.trim_end().strip_suffix('#').unwrap_or(text);
    let is_extension = |digits: &str| {
        (1..=EXTENSION_DIGITS).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    match dialled.split_once('#').map(|(number, rest)| (number, rest.trim())) {
        Some((number, rest)) if is_plain(number, DIGITS_AFTER_A_WORD) && is_extension(rest) => {
            (number, Some(rest))
        }
        None if is_plain(dialled, 3) => (dialled, None),
        _ => (text, None),
    }
}

fn only_digits(text: &str) -> String {
    text.chars().filter(char::is_ascii_digit).collect()
}

pub(crate) fn keypad(c: char) -> Option<char> {
    const KEYS: &[u8; 26] = b"22233344455566677778889999";
    match c.to_ascii_lowercase() {
        letter @ 'a'..='z' => Some(KEYS[letter as usize - 'a' as usize].into()),
        digit @ '0'..='9' => Some(digit),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_way_reads_as_the_long_one_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut text = || {
            String::from_iter(
                (0..random.usize(..9)).filter_map(|_| random.choice(b"0012+ -().").copied().map(char::from)),
            )
        };
        let read = Vec::from_iter(
            (0..20_000).map(|_| text()).filter_map(|text| Some((Dialled::bare(&text)?, text))),
        );
        assert!(read.len() > 5_000);
        for (bare, text) in read {
            assert_eq!(Some(bare), Dialled::worded(&text), "{text:?}");
        }
    }
}
