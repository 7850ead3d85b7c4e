//! The layers over a property's text: quoted-printable, and backslash escapes.

use std::borrow::Cow;

use crate::limits;

/// Undoes quoted-printable. An `=` that begins no escape stays, unless it is a last, dangling soft break.
pub(super) fn from_quoted_printable(text: &[u8]) -> Vec<u8> {
    // Android escapes each part of a name and joins them with bare semicolons, but escapes an
    // organisation whole. So an escaped semicolon is text only where bare ones do the separating.
    let has_separators = text.contains(&b';');
    let hex = |digit: &u8| char::from(*digit).to_digit(16).map(|value| value as u8);

    let mut bytes = Vec::with_capacity(text.len());
    let mut rest = text.strip_suffix(b"=").unwrap_or(text);
    while let [first, tail @ ..] = rest {
        rest = tail;
        if let (b'=', [high, low, tail @ ..]) = (first, tail)
            && let (Some(high), Some(low)) = (hex(high), hex(low))
        {
            let byte = high << 4 | low;
            bytes.extend((byte == b';' && has_separators).then_some(b'\\'));
            bytes.push(byte);
            rest = tail;
        } else {
            bytes.push(*first);
        }
    }
    bytes
}

/// The value escaped as vCard 3.0 has it. In 2.1 a line break stands as it is, and `\n` is no escape.
pub(super) fn modernised(value: String, is_version_2: bool) -> String {
    let value = if is_version_2 && value.contains('\\') {
        let escaped = value.split(r"\\").map(|part| part.replace(r"\n", r"\\n").replace(r"\N", r"\\N"));
        escaped.collect::<Vec<_>>().join(r"\\")
    } else {
        value
    };
    if value.contains(['\r', '\n']) {
        value.replace("\r\n", "\n").replace(['\r', '\n'], r"\n")
    } else {
        value
    }
}

/// The text that an escaped value stands for. A backslash that escapes nothing stays.
pub(super) fn text(value: &str) -> Cow<'_, str> {
    if !value.contains('\\') {
        return value.trim().into();
    }
    let mut text = String::with_capacity(value.len());
    let mut chars = value.trim().chars().peekable();
    while let Some(c) = chars.next() {
        text.push(match chars.next_if(|next| c == '\\' && r#"\,;:"nN"#.contains(*next)) {
            Some('n' | 'N') => '\n',
            Some(escaped) => escaped,
            None => c,
        });
    }
    text.into()
}

/// The texts between a structured value's semicolons. Past the limit, the last one holds the rest.
pub(super) fn components(value: &str) -> impl Iterator<Item = String> {
    split(value, ';')
}

/// The texts between the separators that are not escaped.
pub(super) fn split(value: &str, separator: char) -> impl Iterator<Item = String> {
    let mut escaped = false;
    let is_separator = move |c: char| {
        let separates = c == separator && !escaped;
        escaped = c == '\\' && !escaped;
        separates
    };
    value.splitn(limits::COMPONENTS, is_separator).map(|part| text(part).into_owned())
}
