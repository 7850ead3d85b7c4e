//! From whatever URL someone has to an address book, as in RFC 6764 but without DNS.

use percent_encoding::percent_decode_str;
use url::Url;

use super::multistatus::{Resource, is_same_path, propfind};
use crate::failure::{Failure, Result};
use crate::remote::Visit;

const PROPERTIES: &str = "<resourcetype/><displayname/><current-user-principal/><C:addressbook-home-set/>";
/// The most homes of one user that are looked into, and the most books that a message lists.
const LISTED: usize = 20;

/// `last` is the path of the one that was found before.
pub(super) async fn address_book(visit: &Visit, wanted: &str, last: &str) -> Result<Url> {
    let describe = async |url: &Url| {
        Ok::<_, Failure>(
            propfind(visit, url, "0", PROPERTIES).await?.map(|it| it.resources.into_iter().next()),
        )
    };
    let start = match describe(&visit.url).await? {
        Ok(Some(book)) if book.is_address_book => return Ok(book.url),
        Ok(Some(start)) if start.principal.is_some() || !start.homes.is_empty() => Some(start),
        // A mistyped or deleted book must not lead on to another one.
        Err(refusal) if visit.url.path() != "/" => {
            return Err(Failure::new(format!("{refusal}; check the URL's path, or give the server alone")));
        }
        _ => describe(&visit.url.join("/.well-known/carddav").map_err(Failure::new)?).await?.ok().flatten(),
    };
    let start = start.ok_or_else(|| Failure::new("there is no CardDAV server at this URL"))?;
    let homes = match (start.homes, start.principal) {
        (homes, Some(principal)) if homes.is_empty() => {
            describe(&principal).await??.map(|it| it.homes).unwrap_or_default()
        }
        (homes, _) => homes,
    };
    let mut books = Vec::new();
    for home in homes.iter().take(LISTED) {
        let members = propfind(visit, home, "1", PROPERTIES).await??.resources;
        books.extend(members.into_iter().filter(|it| it.is_address_book && !is_same_path(&it.url, home)));
    }
    if let Some(same) =
        books.iter().find(|book| last.strip_suffix('/') == Some(book.url.path().trim_end_matches('/')))
    {
        return Ok(same.url.clone());
    }
    choose(&books, wanted).map_err(|failure| Failure::new(visit.scrubbed(&failure.why)))
}

fn choose(books: &[Resource], wanted: &str) -> Result<Url> {
    let folder = |book: &Resource| {
        let segment = book.url.path().trim_end_matches('/').rsplit('/').next().unwrap_or_default();
        percent_decode_str(segment).decode_utf8_lossy().into_owned()
    };
    let is_wanted = |book: &&Resource| {
        wanted.is_empty() || book.name.to_lowercase() == wanted.to_lowercase() || folder(book) == wanted
    };
    if let [book] = Vec::from_iter(books.iter().filter(is_wanted))[..] {
        return Ok(book.url.clone());
    }
    let names =
        books.iter().take(LISTED).map(|book| format!("{:?} ({})", folder(book), book.name.escape_debug()));
    Err(Failure::new(match books {
        [] => "the user has no address book on the server; check the user, or make one there".into(),
        _ => format!("choose an address book with --address-book: {}", Vec::from_iter(names).join(", ")),
    }))
}
