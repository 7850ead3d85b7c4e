//! Makes people's text safe to show and fair to compare.

use unicode_normalization::UnicodeNormalization;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// The text on one line: single spaces, and nothing that steers a terminal or reverses the text around it.
pub fn one_line(text: &str) -> String {
    if text
        .as_bytes()
        .split(|byte| *byte == b' ')
        .all(|word| !word.is_empty() && word.iter().all(u8::is_ascii_graphic))
    {
        return text.into();
    }
    let is_steering = |c: &char| matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}');
    let is_blank =
        |word: &str| word.chars().all(|c| !c.is_ascii() && c.general_category() == GeneralCategory::Format);
    // The ideographic space is part of how Japanese names are written.
    let is_gap = |c: char| c != '\u{3000}' && (c.is_whitespace() || c.is_control());

    let mut line = String::with_capacity(text.len());
    for word in text.trim().split(is_gap).filter(|word| !is_blank(word)) {
        if !line.is_empty() {
            line.push(' ');
        }
        line.extend(word.chars().filter(|c| !is_steering(c)));
    }
    line
}

/// The words of the text in lower case, without accents and punctuation.
pub fn folded(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    let add = |c: char| match c {
        // Only these marks are accents. In other scripts a mark makes a different letter.
        '\u{300}'..='\u{36F}' | '\'' | '’' | 'ʼ' => {}
        _ if let Some(plain) = plain_letters(c) => folded.push_str(plain),
        _ if c.is_alphanumeric() || unicode_normalization::char::is_combining_mark(c) => folded.push(c),
        _ if folded.is_empty() || folded.ends_with(' ') => {}
        _ => folded.push(' '),
    };
    if text.is_ascii() {
        text.chars().map(|c| c.to_ascii_lowercase()).for_each(add);
    } else {
        text.nfkd().flat_map(char::to_lowercase).for_each(add);
    }
    folded.truncate(folded.trim_end().len());
    if folded.is_ascii() { folded } else { folded.nfc().collect() }
}

/// Letters whose stroke or ligature Unicode does not take apart.
fn plain_letters(c: char) -> Option<&'static str> {
    Some(match c {
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'ø' => "o",
        'đ' | 'ð' => "d",
        'ł' => "l",
        'ı' => "i",
        'þ' => "th",
        'ς' => "σ",
        _ => return None,
    })
}

/// What two spellings of one name have in common, whatever their case, accents, punctuation and word order.
pub fn name_key(name: &str) -> String {
    let folded = folded(name);
    let mut words: Vec<&str> = folded.split(' ').collect();
    words.sort_unstable();
    // A name made of symbols alone, such as an emoji, still differs from another.
    if folded.is_empty() { name.to_owned() } else { words.join(" ") }
}

/// The name's [`name_key`], and that of its unspaced form where a space is a matter of taste: `山田 太郎`.
pub fn name_keys(name: &str) -> impl Iterator<Item = String> + use<> {
    let is_east_asian = !name.is_ascii() && folded(name).chars().all(|c| c == ' ' || is_east_asian(c));
    [name_key(name)]
        .into_iter()
        .chain(is_east_asian.then(|| name_key(&name.replace(char::is_whitespace, ""))))
}

/// Chinese, Japanese and Korean script, in which the family name comes first and no space follows it.
pub(crate) fn is_east_asian(c: char) -> bool {
    matches!(c,
        '\u{1100}'..='\u{11FF}' | '\u{3005}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7AF}' | '\u{F900}'..='\u{FAFF}'
        | '\u{FF66}'..='\u{FF9F}' | '\u{20000}'..='\u{3FFFF}')
}

/// The name under which a variant without fields is stored, such as `no_objection`.
pub fn word(variant: impl serde::Serialize) -> String {
    std::fmt::from_fn(|f| variant.serialize(f)).to_string()
}

/// The start of the text, quoted and escaped for a message.
pub fn excerpt(text: &str) -> String {
    const CHARS: usize = 60;
    match text.char_indices().nth(CHARS) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_line_cannot_steer_a_terminal() {
        assert_eq!(one_line(" Ada\r\n\tQuill \u{1B}[2J\u{202E}x \u{200E} "), "Ada Quill [2Jx");
        assert_eq!(one_line("安藤\u{3000}ロイド"), "安藤\u{3000}ロイド");
    }

    #[test]
    fn spellings_of_a_name_agree() {
        assert_eq!(name_key("O’Käfer, ZOË"), name_key("Zoe O'Kafer"));
        assert_eq!(name_key("Søren Groß"), name_key("GROSS SOREN"));
        assert_eq!(name_key("ｶﾞｸ"), name_key("ガク"));
    }

    #[test]
    fn different_names_do_not() {
        assert_ne!(name_key("ガク"), name_key("カク"));
        assert_ne!(name_key("🐱"), name_key("🐶"));
        assert_ne!(name_key("Ann Lee"), name_key("Anna Lee"));
    }
}
