//! Refuses settings that could never work, when they are made. No message quotes what may be a secret.

use std::path::Path;

use callerid_model::{Invalid, Remote, SyncJob, SyncKind};
use reqwest::header::{HeaderName, HeaderValue};
use url::Url;

use super::template::{Reference, fill, placeholders, references};
use super::tls;
use crate::{ldap, oauth, paged};

/// The placeholders for a caller's number.
pub(crate) const NUMBERS: [&str; 3] = ["number", "digits", "national"];

/// Whether two remotes lead to the same port of the same host, in the same way.
pub fn is_same_server(one: &Remote, other: &Remote) -> bool {
    server(one, "0").is_ok_and(|one| Ok(one) == server(other, "0"))
}

fn server(remote: &Remote, filling: &str) -> Result<(String, String, Option<u16>), url::ParseError> {
    let url: Url = fill(&remote.url, |_| Some(filling.into())).parse()?;
    let host = url.host_str().filter(|it| !it.is_empty()).ok_or(url::ParseError::EmptyHost)?;
    Ok((url.scheme().into(), host.to_lowercase(), url.port_or_known_default()))
}

/// Checks a remote that has a URL. It has a place for the number if and only if it `takes_number`.
pub(crate) fn check(remote: &Remote, takes_number: bool) -> Result<(), Invalid> {
    let (scheme, url) = (remote.scheme(), |problem: &str| Invalid::new("url", problem));
    let host = server(remote, "0").map_err(|error| url(&format!("is not a URL: {error}")))?;
    if server(remote, "1") != Ok(host) {
        return Err(url("has a placeholder in its host or port"));
    }
    let is_known = |name: &String| {
        name == "password" || Reference::named(name).is_some() || (takes_number && NUMBERS.contains(&&**name))
    };
    if !placeholders(&remote.url).iter().all(is_known) {
        let numbers = if takes_number { "{number}, {digits}, {national}, " } else { "" };
        return Err(url(&format!(
            "has a placeholder that is none of {numbers}{{password}}, {{env:NAME}}, {{file:PATH}}"
        )));
    }
    // What follows `#` is never sent.
    let sent = remote.url.split('#').take(1).chain(remote.headers.iter().map(String::as_str));
    if takes_number && !sent.flat_map(placeholders).any(|name| NUMBERS.contains(&&*name)) {
        return Err(url("has no {number}, so every caller would get the same name"));
    }
    references(remote).iter().try_for_each(check_reference)?;
    remote.headers.iter().try_for_each(|header| check_header(header))?;
    tls::certificates(&remote.ca)?;
    let misfits = [
        ("headers", !remote.headers.is_empty() && !scheme.starts_with("http"), "are only for HTTP"),
        (
            "start_tls",
            remote.start_tls && scheme != "ldap" && scheme != "smtp",
            "is only for ldap:// and smtp://",
        ),
    ];
    misfits
        .into_iter()
        .find(|(_, is_misfit, _)| *is_misfit)
        .map_or(Ok(()), |(field, _, why)| Err(Invalid::new(field, why)))
}

fn check_reference(reference: &Reference) -> Result<(), Invalid> {
    let (sound, expected) = match reference {
        Reference::Variable(name) => (!name.is_empty() && !name.contains(['=', '\0']), "a variable's name"),
        Reference::File(path) => (path.is_absolute(), "an absolute path"),
    };
    Invalid::unless(sound, "remote", &reference.to_string(), expected)
}

fn check_header(header: &str) -> Result<(), Invalid> {
    let is_sound = header.split_once(':').is_some_and(|(name, value)| {
        HeaderName::try_from(name.trim()).is_ok() && HeaderValue::try_from(value.trim()).is_ok()
    });
    if is_sound { Ok(()) } else { Err(Invalid::new("headers", "one is not `Name: value` on one line")) }
}

/// Checks a remote that is one file, at a URL or on the server's machine.
pub fn check_download(remote: &Remote) -> Result<(), Invalid> {
    match &*remote.scheme() {
        "http" | "https" => check(remote, false),
        "" if Path::new(&remote.url).is_absolute() => Ok(()),
        _ => Err(Invalid::new("url", "must be http(s):// or an absolute path")),
    }
}

/// Checks where a sync leads.
pub fn check_sync(job: &SyncJob) -> Result<(), Invalid> {
    let (remote, is_http) = (&job.remote, matches!(&*job.remote.scheme(), "http" | "https"));
    oauth::check(job)?;
    match job.kind {
        SyncKind::Paged if is_http => check(remote, false).and(paged::check(job))?,
        SyncKind::Paged => return Err(Invalid::new("url", "must begin http:// or https:// for a web API")),
        SyncKind::Ldap => return ldap::check(remote, &job.filter),
        SyncKind::Download | SyncKind::CardDav if is_http => check(remote, false)?,
        SyncKind::File if Path::new(&remote.url).is_absolute() => {}
        SyncKind::CardDav => return Err(Invalid::new("url", "must begin http:// or https:// for CardDAV")),
        SyncKind::File | SyncKind::Download => {
            return Err(Invalid::new("url", "must be http(s)://, ldap(s):// or an absolute path"));
        }
    }
    if job.filter.is_empty() { Ok(()) } else { Err(Invalid::new("filter", "is only for LDAP")) }
}
