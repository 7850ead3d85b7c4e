//! HTTP requests. Redirects are followed here, so that credentials and contacts go to no other server.

use std::io::Write;
use std::time::Duration;

use callerid_model::Remote;
use http_auth::{ChallengeParser, DigestClient, PasswordParams};
use jiff::Timestamp;
use reqwest::header::{self, HeaderMap, HeaderName, HeaderValue};
use reqwest::{Client, Method, Response, StatusCode, redirect};
use url::{Host, Position, Url};

use crate::bounded::Bounded;
use crate::failure::{Failure, Result};
use crate::remote::{AccessToken, CONNECT_WAIT, Verb, Visit, connector};

const REDIRECTS: usize = 5;
/// The longest wait for each part of a reply.
pub(crate) const SILENCE_LIMIT: Duration = Duration::from_secs(60);
/// The pause for a rate limit that names none, and the longest that is honoured.
pub(crate) const USUAL_PAUSE: Duration = Duration::from_secs(60);
const LONGEST_PAUSE: Duration = Duration::from_hours(24);

pub(crate) struct Request<'a> {
    pub(crate) method: Method,
    pub(crate) url: Url,
    /// The remote's own take the place of these.
    pub(crate) headers: &'a [(&'static str, &'a str)],
    pub(crate) body: String,
}

impl Request<'_> {
    pub(crate) fn get(url: Url) -> Self {
        Request { method: Method::GET, url, headers: &[], body: String::new() }
    }
}

/// Writes what is at a remote's URL to a file, whole or not at all. Writing blocks.
pub async fn download(
    remote: &Remote,
    token: Option<&AccessToken>,
    file: &mut impl Write,
    limit: u64,
) -> Result<()> {
    let visit = Visit::to(remote, token).await?;
    // Unpacking would take away the header that gives its length.
    let response = visit
        .send(Request { headers: &[("accept-encoding", "identity")], ..Request::get(visit.url.clone()) })
        .await?;
    if response.status() != StatusCode::OK {
        return Err(refusal(&response));
    }
    let has_end =
        ["content-length", "transfer-encoding"].iter().any(|name| response.headers().contains_key(*name));
    // A workbook ends in a zero, as a line of UTF-16 may.
    match copy(response, file, limit).await? {
        last if has_end || b"\n\r>\0".contains(&last) => Ok(()),
        _ => Err(Failure::new(
            "the reply has no length and stops within a line, so it may be cut off; end its last line",
        )),
    }
}

impl Visit {
    /// The reply at the end of any redirects, whatever its status.
    pub(crate) async fn send(&self, mut request: Request<'_>) -> Result<Response> {
        let mut is_home = true;
        for _ in 0..=REDIRECTS {
            let url = &mut request.url;
            is_home &= self.is_home(url);
            let origin = url.origin().ascii_serialization();
            if url.scheme() != "https" && (url.scheme() != "http" || self.url.scheme() == "https") {
                return Err(Failure::new("the server leads on to an address without TLS"));
            }
            if !is_home && request.method != Method::GET {
                return Err(Failure::new(format!(
                    "the server leads on to {origin}; if you trust that, give it as the URL"
                )));
            }
            _ = (url.set_username(""), url.set_password(None));
            if !is_home {
                self.strip(url)
                    .ok_or_else(|| Failure::new(format!("a redirect would take a secret to {origin}")))?;
            }
            let response = self.send_once(&request, is_home).await?;
            match text(response.headers(), "location").filter(|_| response.status().is_redirection()) {
                Some(next) => {
                    request.url = request.url.join(next).map_err(|_| Failure::new("a redirect has no URL"))?
                }
                None => return Ok(response),
            }
        }
        Err(Failure::new(format!("the server redirects more than the limit of {REDIRECTS} times")))
    }

    /// The reply, even if it is a redirect.
    pub(crate) async fn send_once(&self, request: &Request<'_>, with_credentials: bool) -> Result<Response> {
        let response = self.transmit(request, with_credentials).await?;
        let is_challenged =
            with_credentials && !self.user.is_empty() && response.status() == StatusCode::UNAUTHORIZED;
        let Some(challenge) = digest_challenge(response.headers()).filter(|_| is_challenged) else {
            return Ok(response);
        };
        *self.digest.lock() = Some(challenge);
        self.transmit(request, true).await
    }

    /// The answer to the server's Digest challenge, if it has made one.
    fn digest_answer(&self, Request { method, url, body, .. }: &Request) -> Result<Option<HeaderValue>> {
        let login = PasswordParams {
            username: &self.user,
            password: &self.password,
            uri: &url[Position::BeforePath..Position::AfterQuery],
            method: method.as_str(),
            body: Some(body.as_bytes()),
        };
        let Some(answer) = self.digest.lock().as_mut().map(|challenge| challenge.respond(&login)) else {
            return Ok(None);
        };
        let answer = answer.ok().and_then(|it| HeaderValue::try_from(it).ok());
        answer
            .map(Some)
            .ok_or_else(|| Failure::new("the server's Digest challenge cannot be answered for this user"))
    }

    async fn transmit(&self, request: &Request<'_>, with_credentials: bool) -> Result<Response> {
        let digest = if with_credentials { self.digest_answer(request)? } else { None };
        let Request { method, url, headers, body } = request;
        let shown = if *url == self.url { &self.shown_url } else { &url[..Position::AfterPath] };
        self.note(
            Verb::Sent,
            format!("{method} {shown}{}", if with_credentials { "" } else { ", without credentials" }),
        );

        let request = self.client(url).await?.request(method.clone(), url.clone());
        let mut headers = self.headers(headers, with_credentials)?;
        digest.map(|answer| headers.insert(header::AUTHORIZATION, answer));
        let request = request.headers(headers);
        let request = if body.is_empty() { request } else { request.body(body.clone()) };
        let response = request.send().await.map_err(broken)?;
        let kind = text(response.headers(), "content-type").map(|it| format!(", {it}"));
        self.note(Verb::Received, format!("{}{}", response.status(), kind.unwrap_or_default()));
        Ok(response)
    }

    /// Servers repeat the query in a redirect, with any key in it. `None` if a secret is elsewhere in the URL.
    fn strip(&self, url: &mut Url) -> Option<()> {
        let pairs = url.query().into_iter().flat_map(|query| query.split('&'));
        let query = Vec::from_iter(pairs.filter(|pair| self.scrubbed(pair) == *pair)).join("&");
        url.set_query(Some(&*query).filter(|it| !it.is_empty()));
        (!self.is_echoed_in(url.path())).then_some(())
    }

    /// Whether this is the remote's own server, or the same host's usual port for TLS.
    pub(crate) fn is_home(&self, url: &Url) -> bool {
        let is_upgrade = url.scheme() == "https" && url.port().is_none() && self.url.port().is_none();
        url.origin() == self.url.origin() || (is_upgrade && url.host() == self.url.host())
    }

    fn headers(&self, usual: &[(&'static str, &str)], is_home: bool) -> Result<HeaderMap> {
        let own = self.headers.iter().filter(|_| is_home).map(|(name, value)| (&**name, &**value));
        let mut all = HeaderMap::new();
        for (name, value) in usual.iter().copied().chain(own) {
            let header = HeaderName::try_from(name).ok().zip(HeaderValue::try_from(value).ok());
            let (name, mut value) =
                header.ok_or_else(|| Failure::new(format!("the header {name} is not one line")))?;
            value.set_sensitive(true);
            all.insert(name, value);
        }
        Ok(all)
    }

    async fn client(&self, url: &Url) -> Result<Client> {
        let build = async || {
            let is_loopback = match url.host() {
                Some(Host::Ipv4(address)) => address.is_loopback(),
                Some(Host::Ipv6(address)) => address.is_loopback(),
                host => host == Some(Host::Domain("localhost")),
            };
            let builder = Client::builder()
                .tls_backend_preconfigured(connector(&self.peer.remote.ca, url.scheme() == "https").await?)
                .user_agent(concat!("callerid/", env!("CARGO_PKG_VERSION")))
                .redirect(redirect::Policy::none())
                .connect_timeout(CONNECT_WAIT)
                .read_timeout(SILENCE_LIMIT);
            if is_loopback { builder.no_proxy() } else { builder }.build().map_err(broken)
        };
        if url.origin() == self.url.origin() {
            self.peer.client.get_or_try_init(build).await.cloned()
        } else {
            build().await
        }
    }
}

pub(crate) async fn body(response: Response, limit: u64) -> Result<Vec<u8>> {
    let mut body = Vec::new();
    copy(response, &mut body, limit).await.map(|_| body)
}

/// Gives the last byte. The limit is on what a reply unpacks to.
async fn copy(mut response: Response, to: &mut impl Write, limit: u64) -> Result<u8> {
    let (mut kept, mut last) = (Bounded::new(to, limit), 0);
    while let Some(chunk) = response.chunk().await.map_err(broken)? {
        kept.add(&chunk)?;
        last = chunk.last().copied().unwrap_or(last);
    }
    Ok(last)
}

fn digest_challenge(headers: &HeaderMap) -> Option<DigestClient> {
    let offers = headers.get_all(header::WWW_AUTHENTICATE).iter().filter_map(|it| it.to_str().ok());
    offers
        .flat_map(|it| ChallengeParser::new(it).map_while(|it| it.ok()))
        .find_map(|it| DigestClient::try_from(&it).ok())
}

fn broken(error: reqwest::Error) -> Failure {
    Failure::of_connection(&error.without_url())
}

pub(crate) fn text<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    headers.get(name)?.to_str().ok().map(str::trim)
}

/// The failure that a reply of an unwanted status is.
pub(crate) fn refusal(response: &Response) -> Failure {
    let (status, asked) = (response.status(), asked_pause(response.headers(), Timestamp::now()));
    let (cure, pause) = match status {
        StatusCode::UNAUTHORIZED => ("; check the user and the password", None),
        StatusCode::TOO_MANY_REQUESTS => ("", asked.or(Some(USUAL_PAUSE))),
        _ => ("", asked.filter(|_| response.headers().contains_key(header::RETRY_AFTER))),
    };
    Failure { why: format!("the server answered {status}{cure}"), pause, status: Some(status.as_u16()) }
}

fn asked_pause(headers: &HeaderMap, now: Timestamp) -> Option<Duration> {
    let asked = ["retry-after", "x-ratelimit-reset", "ratelimit-reset"]
        .iter()
        .find_map(|name| text(headers, name))?;
    let seconds = match asked.parse::<f64>() {
        // Some count from 1970.
        Ok(seconds) if seconds > 1e9 => seconds - now.as_second() as f64,
        Ok(seconds) => seconds,
        Err(_) => jiff::fmt::rfc2822::DateTimeParser::new()
            .parse_timestamp(asked)
            .ok()?
            .duration_since(now)
            .as_secs_f64(),
    };
    Duration::try_from_secs_f64(seconds.clamp(1.0, LONGEST_PAUSE.as_secs_f64())).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pause_is_read_in_each_form_and_bounded() {
        let now: Timestamp = "2030-01-01T00:00:00Z".parse().unwrap();
        for (name, value, seconds) in [
            ("retry-after", "120", Some(120)),
            ("retry-after", "Tue, 01 Jan 2030 00:01:30 GMT", Some(90)),
            ("retry-after", "-5", Some(1)),
            ("retry-after", "999999999", Some(86_400)),
            ("retry-after", "NaN", None),
            ("retry-after", "soon", None),
            ("x-ratelimit-reset", "7", Some(7)),
            ("x-ratelimit-reset", "1893456030", Some(30)),
        ] {
            let headers =
                HeaderMap::from_iter([(HeaderName::from_static(name), HeaderValue::from_static(value))]);
            assert_eq!(asked_pause(&headers, now).map(|it| it.as_secs()), seconds, "{value}");
        }
    }
}
