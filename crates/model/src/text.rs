//! Makes people's text safe to show and fair to compare.

use std::borrow::Cow;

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

    let (text, mut line) = (without_escapes(text), String::with_capacity(text.len()));
    for word in text.trim().split(is_gap).filter(|word| !is_blank(word)) {
        if !line.is_empty() {
            line.push(' ');
        }
        line.extend(word.chars().filter(|c| !is_steering(c)));
    }
    line
}

/// The text with its lines and tabs, and with nothing else that a terminal would act on or a reader of files trip over.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_odd = |c: char| c.is_control() && !matches!(c, '\n' | '\t');
    if !text.contains(is_odd) {
        return text.into();
    }
    without_escapes(text).replace("\r\n", "\n").replace('\r', "\n").replace(is_odd, " ").into()
}

/// The same JSON, with the control characters escaped that JSON allows raw and a terminal acts on.
pub fn printable_json(json: String) -> String {
    let is_raw = |c: char| matches!(c, '\u{7F}'..='\u{9F}');
    if !json.contains(is_raw) {
        return json;
    }
    json.chars().map(|c| if is_raw(c) { format!("\\u{:04x}", u32::from(c)) } else { c.into() }).collect()
}

/// The text without the escape sequences that a terminal's output leaves in it, such as colours and links.
fn without_escapes(text: &str) -> Cow<'_, str> {
    const OPENERS: [char; 2] = ['\u{1B}', '\u{9B}'];
    if !text.contains(OPENERS) {
        return text.into();
    }
    let (mut kept, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(OPENERS) {
        let (before, sequence) = rest.split_at(start);
        kept.push_str(before);
        rest = after_escape(sequence).unwrap_or_else(|| {
            let (opener, after) = sequence.split_at(sequence.ceil_char_boundary(1));
            kept.push_str(opener);
            after
        });
    }
    (kept + rest).into()
}

/// What follows the escape sequence of ECMA-48 that the text begins with, if that is a whole one.
fn after_escape(text: &str) -> Option<&str> {
    // U+009B is also what a misread Û leaves, so it opens a sequence only before a parameter.
    let short = || text.strip_prefix('\u{9B}').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    if let Some(control) = text.strip_prefix("\u{1B}[").or_else(short) {
        return control
            .trim_start_matches(|c| matches!(c, '0'..='?'))
            .strip_prefix(|c| matches!(c, '@'..='~'));
    }
    if let Some(command) = text.strip_prefix("\u{1B}]") {
        let end = command.trim_start_matches(|c: char| !c.is_control());
        return end.strip_prefix(['\u{7}', '\u{9C}']).or(end.strip_prefix("\u{1B}\\"));
    }
    text.strip_prefix("\u{1B}(B")
}

/// As much of the start of the text as fits into so many bytes.
pub fn clipped(text: &str, bytes: usize) -> &str {
    if text.len() <= bytes { text } else { text[..text.floor_char_boundary(bytes)].trim_end() }
}

/// The words of the text in lower case, without accents and punctuation.
pub fn folded(text: &str) -> String {
    let (text, mut folded) = (without_escapes(text), String::with_capacity(text.len()));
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
pub fn is_east_asian(c: char) -> bool {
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
    let start = text.char_indices().nth(CHARS).map_or(text, |(end, _)| &text[..end]);
    // `{:?}` would also escape the vowels and accents that combine with a letter.
    format!(
        "\"{}\"{}",
        start.escape_debug().to_string().replace("\\'", "'"),
        if start.len() < text.len() { "..." } else { "" }
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_line_cannot_steer_a_terminal() {
        assert_eq!(one_line(" Ada\r\n\tQuill \u{1B}[2J\u{202E}x \u{200E} "), "Ada Quill x");
        assert_eq!(one_line("安藤\u{3000}ロイド"), "安藤\u{3000}ロイド");
    }

    #[test]
    fn a_terminals_codes_go_whole_and_take_no_letter_with_them() {
        let link = "\u{1B}]8;;http://a.example\u{1B}\\Ada\u{1B}]8;;\u{7}";
        for name in ["\u{1B}[1;32mAda\u{1B}[0m", "\u{9B}32mAda\u{1B}(B\u{1B}[m", "A\u{1B}[Kda", link] {
            assert_eq!(
                [&one_line(name), &*printable(name), &folded(name)],
                ["Ada", "Ada", "ada"],
                "{name:?}"
            );
        }
        assert_eq!(one_line("\u{1B}Ada\u{9B}Quill\u{1B}]Jr"), "Ada Quill ]Jr");
        assert_eq!(printable("a\0b\r\nc\rd\te\u{85}"), "a b\nc\nd\te ");
        assert_eq!(printable_json("\"ä\u{9B}\u{7F}\"".into()), r#""ä\u009b\u007f""#);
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
