//! A CardDAV client (RFC 6352), with sync tokens (RFC 6578) where the server has them.
//!
//! A card is known by the last segment of its URL alone, so no reply can send a request anywhere else.

mod discovery;
mod multistatus;

use std::collections::HashMap;

use callerid_formats::limits::CARD_BYTES;
use callerid_model::Remote;
use quick_xml::escape::escape;
use reqwest::{Method, Response, StatusCode};
use url::Url;

use self::multistatus::{Multistatus, Resource};
use crate::failure::{Failure, Result};
use crate::http::{self, Request};
use crate::remote::{AccessToken, Visit};

/// How often a server may say that there are more changes than it has told.
const PAGES: usize = 10_000;

/// One address book on a server.
pub struct AddressBook {
    visit: Visit,
    /// It ends in a slash.
    url: Url,
}

/// What has happened on the server.
#[derive(Debug, Default)]
pub struct Changes {
    /// Whether these are all of its cards, so that any other is gone.
    pub is_whole: bool,
    /// Each card's etag, or `None` if it is gone.
    pub cards: HashMap<String, Option<String>>,
    /// What to ask with next time. It is never empty.
    pub bookmark: String,
}

/// A card as the server has it.
pub struct Card {
    /// The mark of this version.
    pub etag: String,
    /// The vCard.
    pub text: Vec<u8>,
}

/// What became of a change that was sent.
pub enum Sent {
    /// The server has made it.
    Made {
        /// The card's name, which the server may have chosen itself.
        card: String,
        /// Its etag now, or nothing if that is unknown.
        etag: String,
    },
    /// Someone else has changed the card first.
    Overtaken,
    /// The server will not have this one.
    Refused(Failure),
}

impl AddressBook {
    /// Finds the address book at or behind a remote's URL. With several there, its name or a bookmark has to say which.
    pub async fn find(
        remote: &Remote,
        token: Option<&AccessToken>,
        name: &str,
        bookmark: &str,
    ) -> Result<AddressBook> {
        let visit = Visit::to(remote, token).await?;
        let mut url =
            discovery::address_book(&visit, name, bookmark.split(' ').next().unwrap_or_default()).await?;
        if !url.path().ends_with('/') {
            url.set_path(&format!("{}/", url.path()));
        }
        Ok(AddressBook { visit, url })
    }

    /// What has changed since a bookmark. If that is empty, too old or another book's, it is every card.
    pub async fn changes(&self, bookmark: &str) -> Result<Changes> {
        let token =
            bookmark.split_once(' ').filter(|(path, _)| *path == self.url.path()).map(|(_, token)| token);
        for token in token.into_iter().chain([""]) {
            if let Some(changes) = self.changes_since(token).await? {
                return Ok(changes);
            }
        }
        let listing = multistatus::propfind(&self.visit, &self.url, "1", "<getetag/><resourcetype/>").await?;
        let mut changes = Changes { is_whole: true, bookmark: self.url.path().into(), ..Changes::default() };
        match self.note(listing?, &mut changes)? {
            false => Ok(changes),
            true => Err(Failure::new("the server lists only a part of the address book")),
        }
    }

    /// `None` if the server has no such report, or does not know the token.
    async fn changes_since(&self, token: &str) -> Result<Option<Changes>> {
        let (mut changes, mut token) =
            (Changes { is_whole: token.is_empty(), ..Changes::default() }, token.to_owned());
        for _ in 0..PAGES {
            let inner = format!(
                "<sync-token>{}</sync-token><sync-level>1</sync-level><prop><getetag/></prop>",
                escape(&token)
            );
            let Ok(page) =
                multistatus::ask(&self.visit, "REPORT", &self.url, "0", ("sync-collection", &inner)).await?
            else {
                return Ok(None);
            };
            let is_stuck = page.token.is_empty() || page.token == token;
            token.clone_from(&page.token);
            match self.note(page, &mut changes)? {
                true if is_stuck => return Ok(None),
                true => {}
                false if token.is_empty() => return Ok(None),
                false => {
                    return Ok(Some(Changes { bookmark: format!("{} {token}", self.url.path()), ..changes }));
                }
            }
        }
        Ok(None)
    }

    /// Adds a listing to the changes, and says whether the server has cut it short.
    fn note(&self, listing: Multistatus, changes: &mut Changes) -> Result<bool> {
        let mut is_cut = false;
        for resource in listing.resources {
            match (resource.status, self.card_name(&resource)) {
                (507, _) => is_cut = true,
                (200..300, Some(card)) => _ = changes.cards.insert(card, Some(resource.etag)),
                (404 | 410, Some(card)) => _ = changes.cards.insert(card, None),
                (200..300, None) => {}
                (status, _) => {
                    return Err(Failure::new(format!(
                        "the server lists a part of the address book as {status}"
                    )));
                }
            }
        }
        Ok(is_cut)
    }

    fn card_name(&self, resource: &Resource) -> Option<String> {
        let is_itself = multistatus::is_same_path(&resource.url, &self.url);
        multistatus::last_segment(&resource.url).filter(|_| !resource.is_collection && !is_itself)
    }

    /// The cards of these names, in one request. Any that are missing are for [`AddressBook::card`].
    pub async fn cards(&self, names: &[String]) -> HashMap<String, Card> {
        let hrefs = String::from_iter(
            names.iter().map(|name| format!("<href>{}{name}</href>", escape(self.url.path()))),
        );
        let inner = format!("<prop><getetag/><C:address-data/></prop>{hrefs}");
        let reply =
            multistatus::ask(&self.visit, "REPORT", &self.url, "0", ("C:addressbook-multiget", &inner)).await;
        let resources =
            reply.into_iter().flatten().flat_map(|it| it.resources).filter(|it| !it.card.is_empty());
        resources
            .filter_map(|it| Some((self.card_name(&it)?, Card { etag: it.etag, text: it.card.into() })))
            .collect()
    }

    /// One card, or why the server does not give this one.
    pub async fn card(&self, name: &str) -> Result<Result<Card>> {
        let response = self.send(Method::GET, name, &[("accept", "text/vcard")], String::new()).await?;
        match response.status() {
            StatusCode::OK => {
                let etag = etag(&response);
                Ok(http::body(response, CARD_BYTES as u64).await.map(|text| Card { etag, text }))
            }
            _ => of_one_card(&response).map(Err),
        }
    }

    /// Replaces the card if it still has this etag, or with none, makes it if there is no such card.
    pub async fn put(&self, name: &str, etag: Option<&str>, text: String) -> Result<Sent> {
        if !self.is_still(name, etag).await? {
            return Ok(Sent::Overtaken);
        }
        let condition = etag.map_or(("if-none-match", "*"), |etag| ("if-match", etag));
        let headers = [("content-type", "text/vcard; charset=utf-8"), condition];
        sent(name, &self.send(Method::PUT, name, &headers, text).await?)
    }

    /// Deletes the card if it still has this etag.
    pub async fn delete(&self, name: &str, etag: &str) -> Result<Sent> {
        if !self.is_still(name, Some(etag)).await? {
            return Ok(Sent::Overtaken);
        }
        let response = self.send(Method::DELETE, name, &[("if-match", etag)], String::new()).await?;
        if response.status() == StatusCode::NOT_FOUND {
            Ok(Sent::Made { card: name.into(), etag: String::new() })
        } else {
            sent(name, &response)
        }
    }

    /// False if the server says that a card has another etag now. Google ignores `If-Match`, so that alone is no guard.
    async fn is_still(&self, name: &str, etag: Option<&str>) -> Result<bool> {
        let Some(etag) = etag else { return Ok(true) };
        let url = self.url.join(name).map_err(Failure::new)?;
        let reply = multistatus::propfind(&self.visit, &url, "0", "<getetag/>").await?;
        let mut cards = reply
            .into_iter()
            .flat_map(|it| it.resources)
            .filter(|it| self.card_name(it).as_deref() == Some(name));
        Ok(cards.all(|it| it.etag.is_empty() || it.etag.trim_matches('"') == etag.trim_matches('"')))
    }

    async fn send(
        &self,
        method: Method,
        name: &str,
        headers: &[(&'static str, &str)],
        body: String,
    ) -> Result<Response> {
        let url = self.url.join(name).map_err(Failure::new)?;
        self.visit.send(Request { method, url, headers, body }).await
    }
}

fn sent(name: &str, response: &Response) -> Result<Sent> {
    let location = http::text(response.headers(), "location").and_then(|it| response.url().join(it).ok());
    let made = match location.as_ref().and_then(multistatus::last_segment).filter(|own| own != name) {
        // Google rewrites the card as it renames it. Without an etag, it is fetched again.
        Some(card) => Sent::Made { card, etag: String::new() },
        None => Sent::Made { card: name.into(), etag: etag(response) },
    };
    match response.status() {
        StatusCode::OK | StatusCode::CREATED | StatusCode::NO_CONTENT => Ok(made),
        StatusCode::PRECONDITION_FAILED => Ok(Sent::Overtaken),
        _ => of_one_card(response).map(Sent::Refused),
    }
}

/// A refusal that is about one card. Any other would meet the next card too, and ends the run.
fn of_one_card(response: &Response) -> Result<Failure> {
    let (refusal, status) = (http::refusal(response), response.status().as_u16());
    if matches!(status, 400 | 403..=423 | 500) { Ok(refusal) } else { Err(refusal) }
}

/// A weak one, as a proxy that compresses makes it, can match nothing.
fn etag(response: &Response) -> String {
    http::text(response.headers(), "etag").filter(|it| !it.starts_with("W/")).unwrap_or_default().into()
}
