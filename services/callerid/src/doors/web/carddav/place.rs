//! The door's paths.

use callerid_model::url_escaped;
use percent_encoding::percent_decode_str;

pub(super) const ROOT: &str = "/carddav/";

#[derive(Clone, PartialEq)]
pub(super) enum Place {
    Root,
    Home { account: String },
    Book { account: String },
    Card { account: String, id: String },
}

impl Place {
    /// From a path, or from a whole URL as a client may give it.
    pub(super) fn at(href: &str) -> Option<Place> {
        let path = href
            .split_once("://")
            .map_or(Some(href), |(_, rest)| rest.find('/').map(|start| &rest[start..]))?;
        let decoded = |segment: &str| percent_decode_str(segment).decode_utf8_lossy().into_owned();
        Some(match Vec::from_iter(path.split('/').filter(|it| !it.is_empty()).take(5))[..] {
            [] | ["carddav"] => Place::Root,
            ["carddav", account] => Place::Home { account: decoded(account) },
            ["carddav", account, "contacts"] => Place::Book { account: decoded(account) },
            ["carddav", account, "contacts", card] => {
                Place::Card { account: decoded(account), id: decoded(card).strip_suffix(".vcf")?.into() }
            }
            _ => return None,
        })
    }

    pub(super) fn account(&self) -> Option<&str> {
        match self {
            Place::Root => None,
            Place::Home { account } | Place::Book { account } | Place::Card { account, .. } => Some(account),
        }
    }

    pub(super) fn href(&self) -> String {
        let account = url_escaped(self.account().unwrap_or_default());
        match self {
            Place::Root => ROOT.into(),
            Place::Home { .. } => format!("{ROOT}{account}/"),
            Place::Book { .. } => format!("{ROOT}{account}/contacts/"),
            Place::Card { id, .. } => format!("{ROOT}{account}/contacts/{}.vcf", url_escaped(id)),
        }
    }
}
