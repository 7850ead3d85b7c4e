//! Keeps other sites' pages out. A browser will send a request to loopback for any of them.

use std::net::IpAddr;

use callerid_model::text::excerpt;
use http::HeaderValue;
use http::header::{self, HOST, HeaderName, ORIGIN, REFERER};
use http::request::Parts;

use super::reply::Response;
use crate::refusal::{Kind, Refusal};

/// The names that the door goes by, and the origins that may call it.
pub(crate) struct Sites {
    hosts: Vec<String>,
    origins: Vec<String>,
    scheme: &'static str,
}

const FETCH_SITE: HeaderName = HeaderName::from_static("sec-fetch-site");

/// A page of another origin that is allowed.
pub(super) struct Visitor(HeaderValue);

impl Sites {
    pub(crate) fn new(hosts: Vec<String>, origins: Vec<String>, is_tls: bool) -> Sites {
        Sites { hosts, origins, scheme: if is_tls { "https" } else { "http" } }
    }

    pub(super) fn check_host(&self, head: &Parts) -> Result<(), Refusal> {
        if self.is_own(authority(head)) {
            return Ok(());
        }
        let message = format!(
            "this server does not go by the name {}; --allow-host adds one",
            excerpt(authority(head))
        );
        Err(Refusal::new(Kind::Denied, "HOST_REFUSED", message))
    }

    pub(super) fn check(&self, head: &Parts) -> Result<Option<Visitor>, Refusal> {
        self.check_host(head)?;
        let (authority, text) =
            (authority(head), |name: HeaderName| head.headers.get(name).map(|it| it.to_str().unwrap_or("?")));
        let origin = text(ORIGIN);
        if origin.is_some_and(|origin| self.origins.iter().any(|allowed| allowed == origin)) {
            return Ok(head.headers.get(ORIGIN).cloned().map(Visitor));
        }
        // Browsers say where a request comes from only to a secure address. Elsewhere its page has to tell.
        let is_ours = match text(FETCH_SITE) {
            Some(site) => matches!(site, "same-origin" | "none"),
            None => origin.or(text(REFERER)).is_none_or(|page| page.split('/').nth(2) == Some(authority)),
        };
        let message = "the request comes from another site's page; --allow-origin admits one";
        if is_ours { Ok(None) } else { Err(Refusal::new(Kind::Denied, "ORIGIN_REFUSED", message)) }
    }

    /// Whoever controls a name can point it here, which nobody can do with an address or with `localhost`.
    fn is_own(&self, authority: &str) -> bool {
        let host = authority.rsplit_once(':').filter(|(_, port)| port.bytes().all(|it| it.is_ascii_digit()));
        let host = host.map_or(authority, |(host, _)| host).trim_end_matches('.');
        host.is_empty()
            || host.trim_matches(['[', ']']).parse::<IpAddr>().is_ok()
            || self
                .hosts
                .iter()
                .map(String::as_str)
                .chain(["localhost"])
                .any(|own| own.eq_ignore_ascii_case(host))
    }

    /// The URL that a request was sent to.
    pub(super) fn url(&self, head: &Parts) -> String {
        format!(
            "{}://{}{}",
            self.scheme,
            authority(head),
            head.uri.path_and_query().map_or("", |it| it.as_str())
        )
    }
}

pub(super) fn authority(head: &Parts) -> &str {
    let header = head.headers.get(HOST).map(|host| host.to_str().unwrap_or("?"));
    head.uri.authority().map(|it| it.as_str()).or(header).unwrap_or_default()
}

impl Visitor {
    /// Adds what lets the page make the request and read the response.
    pub(super) fn welcome(&self, response: &mut Response) {
        let headers = response.headers_mut();
        headers.insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, self.0.clone());
        for (name, value) in [
            (header::VARY, "origin"),
            (header::ACCESS_CONTROL_ALLOW_HEADERS, "authorization, *"),
            (header::ACCESS_CONTROL_EXPOSE_HEADERS, "*"),
            (header::ACCESS_CONTROL_MAX_AGE, "600"),
        ] {
            headers.insert(name, HeaderValue::from_static(value));
        }
    }
}
