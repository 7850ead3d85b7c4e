//! The link on a caller's card, which leads to the caller in another system, such as a CRM.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::{Caller, Invalid, limits};

const PLACEHOLDERS: [&str; 4] = ["number", "digits", "name", "source_id"];
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~');

/// The template of an account that has no link, although the default account has.
pub(crate) const NONE: &str = "none";

/// The text as it may stand anywhere in a URL.
pub fn url_escaped(text: &str) -> String {
    utf8_percent_encode(text, RESERVED).to_string()
}

pub(crate) fn validate(template: &str) -> Result<(), Invalid> {
    if template.is_empty() || template == NONE {
        return Ok(());
    }
    Invalid::if_longer("link", template, limits::TEXT_BYTES)?;
    let (scheme, rest) = template.split_once("://").unwrap_or_default();
    let host = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let is_placeholder = |piece: &str| piece.split_once('}').is_some_and(|it| PLACEHOLDERS.contains(&it.0));
    let problem = match () {
        () if !["http", "https"].contains(&&*scheme.to_lowercase()) || host.is_empty() => {
            "must begin http:// or https://, and name a host"
        }
        () if template.contains(|c: char| c.is_whitespace() || c.is_control() || "\\\"<>".contains(c)) => {
            "has a space, a quote, a backslash or an angle bracket; write those as in a URL, such as %20"
        }
        () if host.contains('{') => "has a placeholder in its host, so a caller could choose where it leads",
        () if host.contains('@') => "has a login, which everyone who sees a card would get",
        () if !template.split('{').skip(1).all(is_placeholder) => {
            "has a placeholder that is none of {number}, {digits}, {name} and {source_id}"
        }
        () => return Ok(()),
    };
    Err(Invalid::new("link", problem))
}

impl Caller {
    /// What a template makes of this card. There is no link if the card lacks one of its values.
    pub fn linked_by(&self, template: &str, source_id: &str) -> Option<String> {
        let mut pieces = template.split('{');
        let mut link = String::from(pieces.next().filter(|_| !template.is_empty() && template != NONE)?);
        let number = if self.e164.is_empty() { &self.number } else { &self.e164 };
        for piece in pieces {
            let (name, rest) = piece.split_once('}')?;
            let value = match name {
                "number" => number,
                "digits" => number.trim_start_matches('+'),
                "name" => &self.name,
                _ => source_id,
            };
            // A browser takes dots for steps in the path, however they are escaped.
            if value.bytes().all(|byte| byte == b'.') || link.len() + value.len() > limits::LINK_BYTES {
                return None;
            }
            link.extend([&*url_escaped(value), rest]);
        }
        (link.len() <= limits::LINK_BYTES).then_some(link)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_stay_text_and_a_missing_one_leaves_no_link() {
        let caller = Caller { name: "A&B/{x} é#".into(), e164: "+12025550143".into(), ..Caller::default() };
        let link = |template, id| caller.linked_by(template, id);
        assert_eq!(
            link("https://h/{source_id}?p={number}&d={digits}&n={name}", "a/b").unwrap(),
            "https://h/a%2Fb?p=%2B12025550143&d=12025550143&n=A%26B%2F%7Bx%7D%20%C3%A9%23"
        );
        for (template, id) in
            [("https://h/{source_id}", ""), ("https://h/{source_id}", ".."), ("", "1"), (NONE, "1")]
        {
            assert_eq!(link(template, id), None, "{template} {id}");
        }
    }

    #[test]
    fn only_a_web_address_with_a_fixed_host_is_a_template() {
        assert_eq!(validate("HTTP://h:8/#/{digits}"), Ok(()));
        let bad = [
            "javascript://h/%0aalert(1)",
            "//h",
            "https://",
            "https://{name}.h/",
            "https://u:p@h/",
            "https://h/{x}",
            "https://h/{",
            "https://h/ a",
        ];
        bad.iter().for_each(|template| assert!(validate(template).is_err(), "{template}"));
    }
}
