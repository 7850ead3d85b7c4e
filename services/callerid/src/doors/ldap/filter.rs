//! What a phone's filter asks for.

use callerid_model::search::{Facet, Selector};
use callerid_model::text::folded;
use ldap3_proto::proto::{LdapFilter, LdapSubstringFilter};

use super::record::{Record, canonical, is_name, is_number};

/// The numbers in a filter, each with the attribute that it is asked under. Stars around one count for nothing:
/// part of a number must name nobody.
pub(super) fn numbers(filter: &LdapFilter) -> Vec<(&str, &str)> {
    match filter {
        LdapFilter::And(parts) | LdapFilter::Or(parts) => parts.iter().flat_map(numbers).collect(),
        _ => Vec::from_iter(number(filter)),
    }
}

fn number(filter: &LdapFilter) -> Option<(&str, &str)> {
    let (attribute, pieces) = assertion(filter)?;
    (is_number(attribute) && pieces.len() == 1).then(|| (attribute, pieces[0]))
}

/// An attribute, and the texts that it must have in order.
fn assertion(filter: &LdapFilter) -> Option<(&str, Vec<&str>)> {
    match filter {
        LdapFilter::Equality(attribute, value) | LdapFilter::Approx(attribute, value) => {
            Some((attribute, vec![value]))
        }
        LdapFilter::Substring(attribute, LdapSubstringFilter { initial, any, final_ }) => {
            Some((attribute, initial.iter().chain(any).chain(final_).map(String::as_str).collect()))
        }
        _ => None,
    }
}

/// The search that finds every person whom the filter may accept other than by a number. `None` if there is none.
pub(super) fn selector(filter: &LdapFilter) -> Option<Selector> {
    match filter {
        LdapFilter::And(parts) => parts.iter().map(selector).collect::<Option<_>>().map(Selector::All),
        LdapFilter::Or(parts) => Some(parts.iter().filter_map(selector).collect::<Vec<_>>())
            .filter(|it| !it.is_empty())
            .map(Selector::Any),
        LdapFilter::Not(_) => Some(Selector::EVERY),
        LdapFilter::Present(attribute) => canonical(attribute).map(|_| Selector::EVERY),
        _ => match (assertion(filter)?, filter) {
            ((attribute, pieces), _) if is_name(attribute) => Selector::words(&pieces.join(" ")).ok(),
            ((attribute, _), LdapFilter::Equality(_, address)) if canonical(attribute) == Some("mail") => {
                Some(Facet::Email(address.clone()).into())
            }
            ((attribute, _), _) => (canonical(attribute) == Some("objectClass")).then_some(Selector::EVERY),
        },
    }
}

/// Whether a record meets a filter. `None` is LDAP's "undefined", which no negation makes true.
pub(super) fn accepts(filter: &LdapFilter, record: &Record) -> Option<bool> {
    let combined = |parts: &[LdapFilter], decisive: bool| {
        let results: Vec<_> = parts.iter().map(|part| accepts(part, record)).collect();
        if results.contains(&Some(decisive)) {
            Some(decisive)
        } else {
            (!results.contains(&None)).then_some(!decisive)
        }
    };
    let any = |attribute, test: &dyn Fn(&str) -> bool| {
        Some(record.values(canonical(attribute)?).any(|it| test(&folded(it))))
    };
    match filter {
        LdapFilter::And(parts) => combined(parts, false),
        LdapFilter::Or(parts) => combined(parts, true),
        LdapFilter::Not(inner) => accepts(inner, record).map(|is_met| !is_met),
        LdapFilter::Present(attribute) => Some(any(attribute, &|_| true) == Some(true)),
        _ if let Some((_, number)) = number(filter) => Some(record.is_caller(number)),
        LdapFilter::Equality(attribute, value) | LdapFilter::Approx(attribute, value) => {
            any(attribute, &|it| it == folded(value))
        }
        LdapFilter::Substring(attribute, pattern) => any(attribute, &|it| has_pieces(it, pattern).is_some()),
        LdapFilter::GreaterOrEqual(..) | LdapFilter::LessOrEqual(..) | LdapFilter::Extensible(_) => None,
    }
}

fn has_pieces(text: &str, pattern: &LdapSubstringFilter) -> Option<()> {
    let piece = |piece: &Option<String>| folded(piece.as_deref().unwrap_or_default());
    let middle = text.strip_prefix(&piece(&pattern.initial))?.strip_suffix(&piece(&pattern.final_))?;
    pattern.any.iter().try_fold(middle, |rest, piece| Some(rest.split_once(&folded(piece))?.1)).map(drop)
}
