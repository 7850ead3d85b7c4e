//! Removes the differences between texts that look alike.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// The text with ASCII digits, dashes and spaces, no full-width forms and no invisible marks.
pub(crate) fn plain(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.trim().into();
    }
    text.nfkc().filter_map(plain_char).collect::<String>().trim().to_owned().into()
}

fn plain_char(c: char) -> Option<char> {
    match c.general_category() {
        GeneralCategory::Format => None,
        GeneralCategory::DecimalNumber => char::from_digit(digit_value(c), 10),
        GeneralCategory::DashPunctuation => Some('-'),
        // A minus sign, and the long-vowel mark that Japanese keyboards put on the dash key.
        _ if matches!(c, '\u{2212}' | '\u{30FC}') => Some('-'),
        _ if c.is_whitespace() || c.is_control() => Some(' '),
        _ => Some(c),
    }
}

/// Unicode encodes each script's digits as an unbroken run from zero to nine.
fn digit_value(digit: char) -> u32 {
    let is_digit = |c: &char| c.general_category() == GeneralCategory::DecimalNumber;
    (('\0'..digit).rev().take_while(is_digit).count() % 10) as u32
}

/// `strip_prefix` that ignores ASCII letter case.
pub(crate) fn after<'a>(prefix: &str, text: &'a str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// The value of a `;name=value` parameter.
pub(crate) fn parameter<'a>(name: &str, text: &'a str) -> Option<&'a str> {
    let value = |part: &'a str| after(name, part.trim_start())?.strip_prefix('=');
    text.split(';').skip(1).find_map(value)?.split(['@', '>', '?']).next()
}
