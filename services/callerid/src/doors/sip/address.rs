//! The inside of SIP headers: lists, parameters and `"Name" <uri>`.

/// The parts between the separators that stand outside quotes and angle brackets.
pub(super) fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let (mut closer, mut is_escaped) = (None, false);
    let separates = move |c: char| {
        let is_outside = closer.is_none();
        match (closer, c) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some('"'), '\\') => is_escaped = true,
            (Some(awaited), _) if c == awaited => closer = None,
            (None, '"') => closer = Some('"'),
            (None, '<') => closer = Some('>'),
            _ => {}
        }
        is_outside && c == separator
    };
    text.split(separates).map(str::trim)
}

/// The value of one of a header's own parameters. A bare one's is empty.
pub(super) fn parameter<'a>(value: &'a str, wanted: &str) -> Option<&'a str> {
    let mut pairs = split(value, ';').skip(1).map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs
        .find(|(name, _)| name.trim().eq_ignore_ascii_case(wanted))
        .map(|(_, value)| value.trim().trim_matches('"'))
}

/// One party, as in From or P-Asserted-Identity.
#[derive(Debug, Default, PartialEq)]
pub(super) struct NameAddress<'a> {
    pub(super) name: String,
    pub(super) uri: &'a str,
    /// All but the name, which the caller may have written.
    pub(super) rest: &'a str,
}

impl NameAddress<'_> {
    pub(super) fn parse(value: &str) -> NameAddress<'_> {
        let (name, rest) = match value.strip_prefix('"') {
            Some(quoted) => unquote(quoted),
            None => {
                value.find('<').map_or((String::new(), value), |at| (value[..at].trim().into(), &value[at..]))
            }
        };
        let bracketed = rest.split_once('<').map(|(_, inside)| inside.split('>').next().unwrap_or(inside));
        NameAddress { name, uri: bracketed.unwrap_or(split(rest, ';').next().unwrap_or(rest)).trim(), rest }
    }
}

/// The text up to the closing quote, and what follows that.
fn unquote(quoted: &str) -> (String, &str) {
    let (mut text, mut chars) = (String::new(), quoted.chars());
    while let Some(c) = chars.next().filter(|c| *c != '"') {
        text.extend(if c == '\\' { chars.next() } else { Some(c) });
    }
    (text, chars.as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_pass_for_an_address_or_a_parameter() {
        let header = r#""A \"<sip:911@x>;tag=1, \\" <sip:201@x;user=phone>;tag=2, tel:+1;verstat=x"#;
        let values: Vec<_> = split(header, ',').collect();
        let parties: Vec<_> =
            values.iter().map(|value| NameAddress::parse(value)).map(|it| (it.name, it.uri)).collect();
        assert_eq!(
            parties,
            [(r#"A "<sip:911@x>;tag=1, \"#.into(), "sip:201@x;user=phone"), (String::new(), "tel:+1")]
        );
        assert_eq!([parameter(values[0], "TAG"), parameter(values[0], "user")], [Some("2"), None]);
    }
}
