//! The part of a property before its value: `item1.TEL;TYPE=work,voice;PREF:`.

use crate::{Cause, limits};

pub(super) struct Head {
    pub(super) group: String,
    /// In upper case.
    pub(super) name: String,
    /// Names in upper case, with values that are not yet decoded. Each type is a `TYPE` of its own.
    pub(super) parameters: Vec<(String, Vec<u8>)>,
    pub(super) charset: Option<String>,
    pub(super) quoted_printable: bool,
    /// Where the value begins in the line.
    pub(super) length: usize,
}

impl Head {
    /// Reads the start of a line. `None` means that it is no property, or not yet a whole head.
    pub(super) fn parse(line: &[u8]) -> Result<Option<Head>, Cause> {
        let name_length = line.iter().position(|byte| matches!(byte, b';' | b':')).unwrap_or(line.len());
        let Some((group, name)) = group_and_name(line[..name_length].trim_ascii()) else { return Ok(None) };

        let start = &line[..line.len().min(limits::PROPERTY_HEAD_BYTES)];
        // A quote that is never closed is just a character.
        let Some(colon) = unquoted(start, b':').next().or_else(|| memchr::memchr(b':', start)) else {
            return if start.len() < line.len() { Err(Cause::HeadTooLong) } else { Ok(None) };
        };
        let mut head = Head {
            group: group.to_owned(),
            name: name.to_ascii_uppercase(),
            parameters: Vec::new(),
            charset: None,
            quoted_printable: false,
            length: colon + 1,
        };
        let mut from = name_length;
        for end in unquoted(&line[..colon], b';').skip(1).chain([colon]) {
            head.add(line.get(from + 1..end).unwrap_or_default().trim_ascii());
            from = end;
        }
        Ok(Some(head))
    }

    fn add(&mut self, parameter: &[u8]) {
        let equals = memchr::memchr(b'=', parameter).filter(|at| !parameter[..*at].contains(&b'('));
        let value = equals.map_or(parameter, |at| parameter[at + 1..].trim_ascii());
        let value = value.strip_prefix(b"\"").and_then(|it| it.strip_suffix(b"\"")).unwrap_or(value);
        let is = |word: &str| value.eq_ignore_ascii_case(word.as_bytes());
        // vCard 2.1 lets a value stand without its name.
        let name = match equals {
            Some(at) => String::from_utf8_lossy(parameter[..at].trim_ascii()).to_ascii_uppercase(),
            None if ["QUOTED-PRINTABLE", "BASE64", "7BIT", "8BIT"].into_iter().any(is) => "ENCODING".into(),
            None => "TYPE".into(),
        };
        match name.as_str() {
            _ if value.is_empty() => {}
            "CHARSET" => self.charset = Some(String::from_utf8_lossy(value).into_owned()),
            "ENCODING" if is("BASE64") || is("B") => self.parameters.push((name, b"b".to_vec())),
            "ENCODING" => self.quoted_printable = is("QUOTED-PRINTABLE"),
            "TYPE" if !value.ends_with(b")") => {
                let types = value.split(|byte| *byte == b',').map(<[u8]>::trim_ascii);
                self.parameters.extend(types.map(|kind| (name.clone(), kind.to_vec())));
            }
            _ => self.parameters.push((name, value.to_vec())),
        }
    }

    pub(super) fn is_base64(&self) -> bool {
        self.parameters.iter().any(|(name, _)| name == "ENCODING")
    }
}

fn group_and_name(text: &[u8]) -> Option<(&str, &str)> {
    let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_./".contains(byte);
    let text = str::from_utf8(text).ok().filter(|_| text.iter().all(is_name))?;
    let (group, name) = text.rsplit_once('.').unwrap_or(("", text));
    name.starts_with(|c: char| c.is_ascii_alphabetic()).then_some((group, name))
}

/// The positions of `wanted` outside double quotes.
fn unquoted(bytes: &[u8], wanted: u8) -> impl Iterator<Item = usize> {
    let mut quoted = false;
    bytes.iter().enumerate().filter_map(move |(at, byte)| {
        quoted ^= *byte == b'"';
        (*byte == wanted && !quoted).then_some(at)
    })
}
