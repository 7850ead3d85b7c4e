//! The properties of each place.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use callerid_contacts::View;
use callerid_contacts::mobile::MobileCard;
use callerid_formats::dav::{CARDDAV, DAV};
use callerid_store::{Cursor, Result};

use super::VCARD;
use super::multistatus::{self, APPLE, element, escaped, href};
use super::place::Place;

const TOKEN_PREFIX: &str = "urn:callerid:cursor:";
const USUAL: [(&str, &str); 4] =
    [(DAV, "resourcetype"), (DAV, "displayname"), (DAV, "getetag"), (DAV, "getcontenttype")];
const REPORTS: [&str; 3] = ["D:sync-collection", "C:addressbook-multiget", "C:addressbook-query"];

/// Answers for one account.
pub(super) struct Describer<'a> {
    pub(super) view: &'a View<'a>,
    pub(super) account: &'a str,
    /// `None` for the usual ones.
    pub(super) wanted: Option<&'a [(String, String)]>,
}

pub(super) fn sync_token(cursor: &Cursor) -> String {
    [TOKEN_PREFIX, &URL_SAFE_NO_PAD.encode(serde_json::json!(cursor).to_string())].concat()
}

pub(super) fn cursor(token: &str) -> Option<Cursor> {
    match token {
        "" => Some(Cursor::default()),
        _ => serde_json::from_slice(&URL_SAFE_NO_PAD.decode(token.strip_prefix(TOKEN_PREFIX)?).ok()?).ok(),
    }
}

impl Describer<'_> {
    pub(super) fn path_of(&self, id: &str) -> String {
        Place::Card { account: self.account.into(), id: id.into() }.href()
    }

    pub(super) fn card(&self, path: &str, card: &MobileCard) -> Result<String> {
        self.describe(path, |name| {
            Ok(Some(match name {
                (DAV, "resourcetype") => String::new(),
                (DAV, "getetag") => escaped(&card.etag()),
                (DAV, "getcontenttype") => VCARD.into(),
                (CARDDAV, "address-data") => escaped(&card.whole(self.view)?),
                _ => return Ok(None),
            }))
        })
    }

    pub(super) fn collection(&self, place: &Place) -> Result<String> {
        self.describe(&place.href(), |name| {
            Ok(Some(match (name, place) {
                ((DAV, "resourcetype"), Place::Book { .. }) => "<D:collection/><C:addressbook/>".into(),
                ((DAV, "resourcetype"), Place::Home { .. }) => "<D:collection/><D:principal/>".into(),
                ((DAV, "resourcetype"), _) => "<D:collection/>".into(),
                ((DAV, "displayname"), _) => escaped(&format!("callerid ({})", self.account)),
                ((DAV, "principal-URL" | "owner") | (CARDDAV, "addressbook-home-set"), _) => self.home(),
                ((DAV, "sync-token") | (APPLE, "getctag"), Place::Book { .. }) => {
                    sync_token(&self.view.latest_cursor()?)
                }
                ((DAV, "supported-report-set"), Place::Book { .. }) => String::from_iter(REPORTS.map(|it| {
                    format!("<D:supported-report><D:report><{it}/></D:report></D:supported-report>")
                })),
                ((CARDDAV, "supported-address-data"), Place::Book { .. }) => {
                    r#"<C:address-data-type content-type="text/vcard" version="3.0"/>"#.into()
                }
                _ => return Ok(None),
            }))
        })
    }

    fn home(&self) -> String {
        href(&Place::Home { account: self.account.into() }.href())
    }

    /// `own` gives the content of the properties that not every place has.
    fn describe(&self, path: &str, own: impl Fn((&str, &str)) -> Result<Option<String>>) -> Result<String> {
        let names =
            self.wanted.map_or(USUAL.into(), |all| Vec::from_iter(all.iter().map(|it| (&*it.0, &*it.1))));
        let (mut found, mut missing) = (String::new(), String::new());
        for (place, name) in names.iter().copied().enumerate() {
            let content = match name {
                // Or a request could have each photo sent a hundred times.
                _ if names[..place].contains(&name) => continue,
                (DAV, "current-user-principal") => Some(self.home()),
                (DAV, "current-user-privilege-set") => Some("<D:privilege><D:read/></D:privilege>".into()),
                _ => own(name)?,
            };
            match content {
                Some(content) => found += &element(name, &content),
                None => missing.extend(self.wanted.map(|_| element(name, ""))),
            }
        }
        Ok(multistatus::response(path, &found, &missing))
    }
}
