//! An LDAP directory. Its filter only finds candidates: whether one has the number is for our matcher to say.

use callerid_model::text::name_key;
use callerid_model::{Directory, Finding, Invalid};
use ldap3_proto::proto::{LdapResultCode, LdapSearchResultEntry};

use super::{DirectoryRequest, Picture};
use crate::failure::Result;
use crate::ldap::{Connection, Search, filter, refusal};
use crate::remote::{Verb, fill};

/// The most entries that are asked for.
const ENTRIES: usize = 20;

/// The attributes that hold numbers, with their labels.
const NUMBERS: [(&str, &str); 7] = [
    ("telephoneNumber", "work"),
    ("mobile", "mobile"),
    ("homePhone", "home"),
    ("otherTelephone", "work"),
    ("otherMobile", "mobile"),
    ("ipPhone", "work"),
    ("pager", "pager"),
];

/// The filter that finds any of these spellings, of which the last is the bare digits.
pub(super) fn filter(directory: &Directory, spellings: &[String]) -> Result<String, Invalid> {
    let usual = || format!("(|{})", NUMBERS.map(|(name, _)| format!("({name}={{number}})")).concat());
    let template = if directory.filter.is_empty() { usual() } else { filter::bracketed(&directory.filter) };
    if !template.contains("{number}") && !template.contains("{wildcard}") {
        return Err(Invalid::new("filter", "has neither {number} nor {wildcard}"));
    }
    let digits = spellings.last().into_iter().flat_map(|it| it.chars());
    let wildcard = String::from_iter(digits.map(|it| format!("*{}", filter::escaped(&it.to_string())))) + "*";
    let filled = |spelling: &str| {
        fill(&template, |name| match name {
            "number" => Some(filter::escaped(spelling)),
            "wildcard" => Some(wildcard.clone()),
            _ => None,
        })
    };
    Ok(match spellings {
        [_, _, ..] if template.contains("{number}") => {
            format!("(|{})", String::from_iter(spellings[..spellings.len() - 1].iter().map(|it| filled(it))))
        }
        _ => filled(spellings.first().map_or("0", String::as_str)),
    })
}

/// An entry that has the number.
struct Bearer {
    finding: Finding,
    photo: Option<Vec<u8>>,
    /// Whether it has it only with an extension.
    is_behind: bool,
}

pub(super) async fn ask(request: &mut DirectoryRequest<'_>) -> Result<Finding> {
    let (directory, disclosed, visit) = (&request.source.directory, request.disclosed, &request.visit);
    let spellings = match disclosed.public() {
        Some(number) => {
            [number.spellings(&request.source.home), vec![number.significant_digits().into()]].concat()
        }
        None => vec![disclosed.as_str().into()],
    };
    let text = filter(directory, &spellings)?;
    let numbered = filter::attributes_with(&directory.filter, &["{number}", "{wildcard}"]);
    let numbered = if numbered.is_empty() { NUMBERS.map(|(name, _)| name).into() } else { numbered };
    let paths = &directory.paths;
    let own = [&paths.name, &paths.organization, &paths.label, &paths.photo]
        .into_iter()
        .flat_map(|it| it.split_whitespace());
    let usual = ["displayName", "cn", "o", "company", "thumbnailPhoto", "jpegPhoto"];
    let attributes = Vec::from_iter(own.chain(usual).chain(numbered.iter().copied()));

    let (mut connection, mut bearers) = (Connection::open(visit).await?, Vec::new());
    let search = Search { filter: &text, attributes: &attributes, limit: ENTRIES };
    let result = connection
        .search(&search, None, |entry| {
            bearers.extend(bearer(request, &entry, &numbered));
            Ok(())
        })
        .await?
        .0;
    connection.close().await;
    let is_all = match result.code {
        LdapResultCode::Success => true,
        LdapResultCode::SizeLimitExceeded => false,
        _ => return Err(refusal(&result)),
    };
    let (finding, photo) = choose(bearers, is_all).unwrap_or_else(|| {
        visit.note(Verb::Read, "the number is not that of one person or one organisation");
        Default::default()
    });
    request.photo = photo.map(Picture::Here);
    Ok(finding)
}

fn bearer(request: &DirectoryRequest, entry: &LdapSearchResultEntry, numbered: &[&str]) -> Option<Bearer> {
    let values = |wanted: &str| {
        let is_wanted = |name: &str| name.split(';').next().is_some_and(|it| it.eq_ignore_ascii_case(wanted));
        Vec::from_iter(entry.attributes.iter().filter(|it| is_wanted(&it.atype)).flat_map(|it| &it.vals))
    };
    let first = |name: &str| values(name).first().map(|it| String::from_utf8_lossy(it).into_owned());
    let text = |path: &str, usual: &[&str]| match path {
        "" => usual.iter().find_map(|name| first(name)).unwrap_or_default(),
        _ => Vec::from_iter(path.split_whitespace().filter_map(first)).join(" "),
    };
    let (paths, home) = (&request.source.directory.paths, &request.source.home);
    let saved = numbered
        .iter()
        .flat_map(|name| values(name).into_iter().map(move |it| (*name, String::from_utf8_lossy(it))));
    let confirmed = saved.filter_map(|(name, text)| {
        Some((request.disclosed.confirm(&text, home)?.extension().is_some(), name, text))
    });
    request.visit.note(Verb::Received, &entry.dn);
    let Some((is_behind, attribute, number)) = confirmed.min_by_key(|(is_behind, ..)| *is_behind) else {
        request
            .visit
            .note(Verb::Read, "none of its numbers is the caller's; is the directory's region right?");
        return None;
    };
    request.visit.note(Verb::Read, format!("its {attribute} {number:?} is the caller's number"));

    let usual_label =
        NUMBERS.iter().find(|(name, _)| name.eq_ignore_ascii_case(attribute)).map_or("", |(_, it)| it);
    let label = if paths.label.is_empty() { usual_label.into() } else { text(&paths.label, &[]) };
    let (name, organization) =
        (text(&paths.name, &["displayName", "cn"]), text(&paths.organization, &["o", "company"]));
    let photos = if paths.photo.is_empty() { "thumbnailPhoto jpegPhoto" } else { &paths.photo };
    let photo = photos.split_whitespace().flat_map(values).next().cloned();
    Some(Bearer { finding: Finding { name, organization, label, ..Finding::default() }, photo, is_behind })
}

/// A switchboard's number stands in many entries. It names their organisation, or else no one, as it does if not
/// all of them were seen.
fn choose(mut bearers: Vec<Bearer>, is_all: bool) -> Option<(Finding, Option<Vec<u8>>)> {
    let Some(is_behind) = bearers.iter().map(|it| it.is_behind).min() else {
        return Some(Default::default());
    };
    if !is_all {
        return None;
    }
    bearers.retain(|it| it.is_behind == is_behind);
    let agree = |text: fn(&Finding) -> &str| {
        bearers.iter().all(|it| name_key(text(&it.finding)) == name_key(text(&bearers[0].finding)))
    };
    let (is_one, are_colleagues) = (agree(|it| &it.name), agree(|it| &it.organization));
    let Bearer { finding, photo, .. } = bearers.swap_remove(0);
    match finding {
        _ if is_one => Some((finding, photo)),
        Finding { organization, .. } if are_colleagues && !organization.is_empty() => {
            Some((Finding { organization, ..Finding::default() }, None))
        }
        _ => None,
    }
}
