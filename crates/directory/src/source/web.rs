//! A directory behind a URL.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_formats::limits::PHOTO_BYTES;
use callerid_model::memory::{Reservation, weigh_json};
use callerid_model::{Directory, Finding, Invalid, Paths};
use reqwest::StatusCode;
use url::Url;

use super::preset::{self, Meaning};
use super::{DirectoryRequest, Picture, junk, reply};
use crate::failure::{Failure, Result};
use crate::http::{self, Request};
use crate::remote::{self, Verb, Visit};

const TEXT_BYTES: u64 = 64 << 10;
const JSON_BYTES: u64 = 1 << 20;

pub(super) fn check(Directory { remote, paths, .. }: &Directory) -> Result<(), Invalid> {
    if paths.name.is_empty() && *paths != Paths::default() {
        return Err(Invalid::new("name_path", "is missing, and the other paths need it"));
    }
    remote::check(remote, true)
}

pub(super) async fn ask(request: &mut DirectoryRequest<'_>) -> Result<Finding> {
    let (Directory { paths, preset, .. }, visit) = (&request.source.directory, &request.visit);
    let is_json = !paths.name.is_empty();
    let (accept, limit) =
        if is_json { ("application/json", JSON_BYTES) } else { ("text/plain, */*;q=0.1", TEXT_BYTES) };
    let response =
        visit.send(Request { headers: &[("accept", accept)], ..Request::get(visit.url.clone()) }).await?;
    let (status, url, refusal) = (response.status(), response.url().clone(), http::refusal(&response));
    let kind = http::text(response.headers(), "content-type").unwrap_or_default().to_owned();
    // Another callerid's text door says so when it could not read its books.
    let is_incomplete = response.headers().contains_key("x-callerid-incomplete");
    let body = match http::body(response, limit).await {
        Err(_) if !status.is_success() => String::new(),
        body => reply::decoded(&body?, &kind),
    };
    visit.note(Verb::Received, if body.trim().is_empty() { "(no text)" } else { &body });

    let memory = weigh_json(body.as_bytes()).and_then(Reservation::of);
    let _memory = memory.map_err(|excess| Failure::new(format!("the reply cannot be read: {excess}")))?;
    let json = serde_json::from_str(&body).ok();
    let (name, code) = (reply::at(json.as_ref(), &paths.name), reply::error_code(json.as_ref(), &paths.name));
    let has_name = status.is_success() && !name.is_empty();
    let meaning = preset
        .filter(|_| !has_name)
        .and_then(|it| preset::meaning(it, status, code.as_deref().unwrap_or_default()));
    match (meaning, status) {
        (Some(Meaning::Pause(pause)), _) => {
            let why = format!("the provider's limit or funds are used up ({status})");
            return Err(Failure { why, pause: refusal.pause.or(Some(pause)), ..refusal });
        }
        (Some(Meaning::Miss), _) | (_, StatusCode::NO_CONTENT | StatusCode::NOT_FOUND | StatusCode::GONE) => {
            visit.note(Verb::Read, "that says it has no name; if it says so of every number, check the URL");
            return Ok(Finding::default());
        }
        (_, StatusCode::OK | StatusCode::NON_AUTHORITATIVE_INFORMATION) => {}
        (_, StatusCode::UNAUTHORIZED) if visit.headers.is_empty() => {
            return Err(Failure::new(format!(
                "the server answered {status}; give --user and --password, or --header"
            )));
        }
        _ => return Err(refusal),
    }

    let name = match json.as_ref() {
        _ if !is_json => reply::plain(&body)?,
        None if !body.trim().is_empty() => return Err(Failure::new("the reply is not JSON")),
        _ if name.is_empty() && code.is_some() => return Err(Failure::new("the reply reports an error")),
        json => reply::named(json, &paths.name)?,
    };
    if name.is_empty() && is_incomplete {
        return Err(Failure::new("the server could not read its books in time"));
    }
    if is_json && name.is_empty() {
        visit.note(Verb::Read, format!("there is no one name at {}", paths.name));
    }
    if junk::is_place(&name, request.disclosed) {
        visit.note(Verb::Read, format!("{name:?} is a place, and no name"));
        return Ok(Finding { location: name, ..Finding::default() });
    }
    let at = |path| reply::at(json.as_ref(), path);
    request.photo = picture(&at(&paths.photo), &url);
    Ok(Finding { name, organization: at(&paths.organization), label: at(&paths.label), ..Finding::default() })
}

/// Base64 with or without `data:` before it, or else a URL. A JPEG's Base64 begins with a slash, as a path does.
fn picture(text: &str, base: &Url) -> Option<Picture> {
    let data = text.split_once(";base64,").map_or(text, |(_, data)| data).replace(char::is_whitespace, "");
    let image =
        STANDARD.decode(data).ok().filter(|it| callerid_formats::photo::media_type(it).starts_with("image/"));
    image.map(Picture::Here).or_else(|| base.join(text).ok().filter(|_| !text.is_empty()).map(Picture::At))
}

pub(super) async fn image(visit: &Visit, url: Url) -> Result<Vec<u8>> {
    let response = visit.send(Request::get(url)).await?;
    if !response.status().is_success() {
        return Err(http::refusal(&response));
    }
    http::body(response, PHOTO_BYTES as u64).await
}
