//! Shows a remote without its secrets. Whatever may be one is taken for one.

use callerid_model::{Invalid, Remote};
use percent_encoding::percent_decode_str;

use super::check::{NUMBERS, is_same_server};
use super::template::{Reference, fill};

/// What is shown in place of a secret.
pub const MASK: &str = "***";

/// The query parameters and headers that are known to hold no secret.
const PLAIN: [&str; 23] = [
    "$select",
    "account",
    "country",
    "export",
    "fields",
    "format",
    "from",
    "gid",
    "lang",
    "limit",
    "output",
    "pagesize",
    "personfields",
    "properties",
    "requestsynctoken",
    "to",
    "type",
    "accept",
    "accept-language",
    "content-type",
    "prefer",
    "user-agent",
    "x-requested-with",
];

const SECRET_NAMES: [&str; 8] = ["auth", "cookie", "key", "pass", "pwd", "secret", "sig", "token"];

/// The remote as it may be shown.
pub fn masked(remote: &Remote) -> Remote {
    rewritten(remote, |_, _| MASK.into())
}

/// Those of its masked texts that look like secrets. Another, such as a tenant's name, may well be in a caller's.
pub(super) fn literals(remote: &Remote) -> Vec<String> {
    let mut all = Vec::new();
    rewritten(remote, |name, secret| {
        let is_named_so = SECRET_NAMES.iter().any(|word| name.to_lowercase().contains(word));
        if !is_named_so && secret.len() < 16 && !secret.contains(|c: char| c.is_ascii_digit()) {
            return String::new();
        }
        all.extend([secret.into(), percent_decode_str(secret).decode_utf8_lossy().into()]);
        all.extend(
            secret
                .split(['{', '}', '=', ';'])
                .map(|part| part.trim().into())
                .filter(|it: &String| it.len() >= 16),
        );
        String::new()
    });
    all
}

/// A remote as someone has sent it back, with the secrets that `old` has behind its masks.
///
/// They do not follow it to another server. A user and password in the URL move to their own fields.
pub fn restored(mut given: Remote, old: &Remote) -> Result<Remote, Invalid> {
    split_credentials(&mut given);
    let (shown, has_moved) = (masked(old), !is_same_server(&given, old));
    let restore = |field, text: &mut String, shown: &[String], secrets: &[String]| {
        let secret = shown.iter().zip(secrets).find(|(shown, _)| *shown == text && !has_moved);
        match secret {
            Some((_, secret)) => text.clone_from(secret),
            None if !text.contains(MASK) => {}
            None if has_moved => {
                return Err(Invalid::new(field, "must be given again, or cleared, for another server"));
            }
            None => {
                return Err(Invalid::new(field, format!("has {MASK} in place of a secret; give that again")));
            }
        }
        Ok(())
    };
    restore("url", &mut given.url, &[shown.url], std::slice::from_ref(&old.url))?;
    restore("password", &mut given.password, &[shown.password], std::slice::from_ref(&old.password))?;
    given
        .headers
        .iter_mut()
        .try_for_each(|header| restore("headers", header, &shown.headers, &old.headers))?;
    Ok(given)
}

fn split_credentials(remote: &mut Remote) {
    let Some((scheme, rest)) = remote.url.trim().split_once("://") else { return };
    let authority = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let (credentials, rest) = authority.rfind('@').map_or(("", rest), |at| (&rest[..at], &rest[at + 1..]));
    if !credentials.is_empty() {
        let (user, password) = credentials.split_once(':').unwrap_or((credentials, ""));
        let decoded = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        remote.user = decoded(user);
        remote.password = if password.is_empty() { remote.password.clone() } else { decoded(password) };
    }
    remote.url = format!("{}://{rest}", scheme.to_lowercase());
}

/// The remote with each literal that may be a secret replaced, given its name and its text.
fn rewritten(remote: &Remote, mut replace: impl FnMut(&str, &str) -> String) -> Remote {
    let mut value = |name: &str, value: &str| {
        let is_known = |it: &str| it == "password" || NUMBERS.contains(&it) || Reference::named(it).is_some();
        let literal = fill(value, |it| is_known(it).then(String::new));
        let is_plain = literal.is_empty() || PLAIN.contains(&&*name.trim().to_lowercase());
        if is_plain { value.into() } else { replace(name, value) }
    };
    let url = match remote.url.split_once('?').filter(|_| !remote.scheme().is_empty()) {
        Some((start, query)) => {
            let pairs = query.split('&').map(|pair| match pair.split_once('=') {
                Some((name, text)) => format!("{name}={}", value(name, text)),
                None => value(pair, pair),
            });
            format!("{start}?{}", Vec::from_iter(pairs).join("&"))
        }
        None => remote.url.clone(),
    };
    let headers = Vec::from_iter(remote.headers.iter().map(|header| {
        let (name, text) = header.split_once(':').unwrap_or(("", header));
        let text = text.trim();
        let scheme =
            ["Bearer ", "Basic ", "Token "].into_iter().find(|it| text.starts_with(it)).unwrap_or("");
        format!("{name}: {scheme}{}", value(name, &text[scheme.len()..]))
    }));
    let is_reference = fill(&remote.password, |it| Reference::named(it).map(|_| String::new())).is_empty();
    let password = if is_reference { remote.password.clone() } else { replace("password", &remote.password) };
    Remote { url, headers, password, ..remote.clone() }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn remote(url: &str, password: &str, headers: &[&str]) -> Remote {
        let headers = headers.iter().map(ToString::to_string).collect();
        Remote { url: url.into(), password: password.into(), headers, ..Remote::default() }
    }

    #[test]
    fn only_what_is_known_to_be_no_secret_is_shown() {
        let headers = ["X-Key:k", "Authorization: Bearer t", "Accept: text/plain", "X-Other: {env:OTHER}"];
        let shown =
            masked(&remote("http://h/{number}?format=json&k=s&n={digits}&bare&x={s}", "{number}", &headers));
        let headers =
            ["X-Key: ***", "Authorization: Bearer ***", "Accept: text/plain", "X-Other: {env:OTHER}"];
        assert_eq!(
            shown,
            remote("http://h/{number}?format=json&k=***&n={digits}&***&x=***", "***", &headers)
        );
    }

    #[test]
    fn what_was_shown_can_be_sent_back_but_not_for_another_server() {
        let old = remote("https://h/{number}?k=s", "p", &["X-Key: k"]);
        assert_eq!(restored(masked(&old), &old), Ok(old.clone()));
        let at =
            |url: &str| restored(Remote { url: url.into(), ..masked(&old) }, &old).map_err(|it| it.field);
        assert_eq!(at("https://h/v2/{number}").unwrap().password, "p");
        assert_eq!(at("https://h/v2/{number}?k=***"), Err("url"));
        for elsewhere in ["https://other/{number}", "http://h/{number}", "https://h:8443/{number}"] {
            assert_eq!(at(elsewhere), Err("password"));
        }
    }

    #[test]
    fn credentials_leave_the_url() {
        let given = restored(remote("HTTPS://me%40x:p@ss@h/a@b", "", &[]), &Remote::default()).unwrap();
        assert_eq!([given.url, given.user, given.password], ["https://h/a@b", "me@x", "p@ss"]);
    }
}
