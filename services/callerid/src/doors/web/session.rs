//! Signing in. The cookie holds the token itself, so it works on every node and ends when the token is revoked.

use http::header::{AUTHORIZATION, COOKIE, ORIGIN, SET_COOKIE};
use http::request::Parts;
use http::{HeaderValue, StatusCode};

use super::reply::{self, Response};
use super::sites::authority;

/// The cookie has no `Path`, so a browser sends it to this one's folder, wherever a proxy has put that.
pub(super) const PATH: &str = "/v1/session";
const SECONDS: u32 = 30 * 24 * 60 * 60;

/// Browsers share cookies among the ports of a host, so the name has the port.
fn name(head: &Parts) -> String {
    let port = authority(head).rsplit_once(':').and_then(|(_, port)| port.parse::<u16>().ok());
    format!("callerid{}", port.unwrap_or_default())
}

/// The token of a browser that has signed in, and sends no other.
pub(super) fn secret(head: &Parts) -> Option<&str> {
    let lines = head.headers.get_all(COOKIE).iter().filter_map(|line| str::from_utf8(line.as_bytes()).ok());
    let mut cookies = lines.flat_map(|line| line.split(';')).filter_map(|pair| pair.trim().split_once('='));
    let (_, secret) = cookies.find(|(found, _)| *found == name(head))?;
    (head.uri.path().starts_with("/v1/") && !head.headers.contains_key(AUTHORIZATION)).then_some(secret)
}

/// Has the browser keep a token, or with an empty one, forget it.
pub(super) fn keep(secret: &str, head: &Parts) -> Response {
    // The page's own address tells of TLS that a proxy has ended, too.
    let is_secure = head.headers.get(ORIGIN).is_some_and(|origin| origin.as_bytes().starts_with(b"https:"));
    let (seconds, secure) =
        (if secret.is_empty() { 0 } else { SECONDS }, if is_secure { "; Secure" } else { "" });
    let cookie = format!("{}={secret}; Max-Age={seconds}; HttpOnly; SameSite=Strict{secure}", name(head));
    let mut response = reply::empty(StatusCode::NO_CONTENT);
    response.headers_mut().extend(HeaderValue::try_from(cookie).map(|cookie| (SET_COOKIE, cookie)));
    response
}
