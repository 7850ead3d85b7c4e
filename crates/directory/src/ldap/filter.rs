//! Filters as RFC 4515 writes them. The parser in `ldap3_proto` takes no escapes, and no `=` or space in a value.

use callerid_model::Invalid;
use ldap3_proto::proto::{LdapFilter, LdapMatchingRuleAssertion, LdapSubstringFilter};

const DEPTH: usize = 32;

/// The text as a value in a filter, where it can then mean nothing else.
pub(crate) fn escaped(text: &str) -> String {
    let escape = |c: char| if "()*\\\0".contains(c) { format!("\\{:02x}", c as u8) } else { c.into() };
    text.chars().map(escape).collect()
}

/// People leave the brackets off a filter of one term.
pub(crate) fn bracketed(text: &str) -> String {
    if text.trim().starts_with('(') { text.trim().into() } else { format!("({})", text.trim()) }
}

/// The attributes whose values in a filter have any of these marks.
pub(crate) fn attributes_with<'a>(text: &'a str, marks: &[&str]) -> Vec<&'a str> {
    let terms = text.split(['(', ')']).filter_map(|term| term.split_once('='));
    let marked = terms.filter(|(_, value)| marks.iter().any(|mark| value.contains(mark)));
    marked.filter_map(|(name, _)| name.trim().split([':', '~']).next()).collect()
}

pub(crate) fn parse(text: &str) -> Result<LdapFilter, Invalid> {
    let text = bracketed(text);
    let whole = filter(&text, DEPTH).filter(|(_, rest)| rest.is_empty());
    whole
        .map(|(filter, _)| filter)
        .ok_or_else(|| Invalid::new("filter", "is not an LDAP filter such as (&(o=Acme)(mobile=*))"))
}

/// The first filter, and what follows it.
fn filter(text: &str, depth: usize) -> Option<(LdapFilter, &str)> {
    let (inner, depth) = (text.strip_prefix('(')?.trim_start(), depth.checked_sub(1)?);
    let Some(mut rest) = inner.strip_prefix(['&', '|', '!']).map(str::trim_start) else {
        let (term, rest) = inner.split_once(')')?;
        return Some((assertion(term)?, rest.trim_start()));
    };
    let mut parts = Vec::new();
    while !rest.starts_with(')') {
        let (part, after) = filter(rest, depth)?;
        parts.push(part);
        rest = after;
    }
    let whole = match (&inner[..1], parts.len()) {
        ("&", 1..) => LdapFilter::And(parts),
        ("|", 1..) => LdapFilter::Or(parts),
        ("!", 1) => LdapFilter::Not(parts.pop()?.into()),
        _ => return None,
    };
    Some((whole, rest[1..].trim_start()))
}

fn assertion(term: &str) -> Option<LdapFilter> {
    let (left, value) = term.split_once('=').filter(|_| !term.contains('('))?;
    let name = left.trim_end_matches(['~', '<', '>', ':']);
    let is_name = !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || "-.;:".contains(c));
    let mut pieces = value.split('*').map(unescaped).collect::<Option<Vec<_>>>().filter(|_| is_name)?;
    let (attribute, last) = (name.to_owned(), pieces.pop()?);
    Some(match (&left[name.len()..], pieces.split_first()) {
        ("", None) => LdapFilter::Equality(attribute, last),
        ("", Some(_)) if value == "*" => LdapFilter::Present(attribute),
        ("", Some((first, any))) => {
            let [initial, final_] = [first.clone(), last].map(|it| Some(it).filter(|it| !it.is_empty()));
            let any = any.iter().filter(|it| !it.is_empty()).cloned().collect();
            LdapFilter::Substring(attribute, LdapSubstringFilter { initial, any, final_ })
        }
        ("~", None) => LdapFilter::Approx(attribute, last),
        ("<", None) => LdapFilter::LessOrEqual(attribute, last),
        (">", None) => LdapFilter::GreaterOrEqual(attribute, last),
        (":", None) => {
            let (attribute, options) = name.split_once(':').unwrap_or((name, ""));
            let is_dn = |option: &&str| option.eq_ignore_ascii_case("dn");
            LdapFilter::Extensible(LdapMatchingRuleAssertion {
                type_: (!attribute.is_empty()).then(|| attribute.into()),
                dn_attributes: options.split(':').any(|it| is_dn(&it)),
                matching_rule: options.split(':').find(|it| !it.is_empty() && !is_dn(it)).map(Into::into),
                match_value: last,
            })
        }
        _ => return None,
    })
}

fn unescaped(text: &str) -> Option<String> {
    let mut pieces = text.split('\\');
    let mut bytes = Vec::from(pieces.next()?);
    for piece in pieces {
        let (code, rest) = piece.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(code, 16).ok()?);
        bytes.extend(rest.as_bytes());
    }
    String::from_utf8(bytes).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_crate_where_that_can_read_a_filter() {
        for text in [
            "(&(objectClass=person) (|(mobile=*) (!(cn=a*b*c))))",
            "(uid>=5)",
            "(cn~=ada)",
            "(userAccountControl:1.2.840.113556.1.4.803:=2)",
            "(ou:dn:=staff)",
        ] {
            assert_eq!(parse(text).unwrap(), ldap3_proto::parse_ldap_filter_str(text).unwrap());
        }
    }

    #[test]
    fn escaped_text_is_one_value_whatever_it_holds() {
        for value in ["*123#", "(202) 555-0143", r")(cn=*\", "cn=Staff Room,dc=é"] {
            assert_eq!(
                parse(&format!("tel={}", escaped(value))),
                Ok(LdapFilter::Equality("tel".into(), value.into()))
            );
        }
    }

    #[test]
    fn what_is_no_filter_is_refused() {
        let deep = format!("{}(a=b){}", "(!".repeat(40), ")".repeat(40));
        for text in [
            "",
            "(",
            "(a)",
            "(a=b",
            "(a=b))",
            "(&)",
            "(!(a=b)(c=d))",
            r"(a=\zz)",
            r"(a=\é)",
            "(=b)",
            "(a>=*)",
            &deep,
        ] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
