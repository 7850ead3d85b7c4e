//! WebDAV's questions in XML, and its one shape of reply.

use callerid_formats::dav::{self, CARDDAV, DAV, child, text};
use callerid_formats::limits::DOCUMENT_BYTES;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};
use reqwest::{Method, StatusCode};
use roxmltree::Node;
use url::Url;

use crate::failure::{Failure, Result};
use crate::http::{self, Request};
use crate::remote::Visit;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b'~').remove(b'@');

pub(super) struct Multistatus {
    pub(super) resources: Vec<Resource>,
    pub(super) token: String,
}

/// What a reply says of one URL. Texts that it does not have are empty.
pub(super) struct Resource {
    pub(super) url: Url,
    pub(super) status: u16,
    pub(super) etag: String,
    pub(super) card: String,
    pub(super) name: String,
    pub(super) is_collection: bool,
    pub(super) is_address_book: bool,
    pub(super) principal: Option<Url>,
    pub(super) homes: Vec<Url>,
}

/// The inner error is a server's way to say that it cannot answer this, and the outer that it cannot answer.
pub(super) type Reply = Result<Result<Multistatus>>;

pub(super) async fn propfind(visit: &Visit, url: &Url, depth: &str, properties: &str) -> Reply {
    ask(visit, "PROPFIND", url, depth, ("propfind", &format!("<prop>{properties}</prop>"))).await
}

pub(super) async fn ask(
    visit: &Visit,
    method: &str,
    url: &Url,
    depth: &str,
    (root, inner): (&str, &str),
) -> Reply {
    let request = Request {
        method: Method::from_bytes(method.as_bytes()).map_err(Failure::new)?,
        url: url.clone(),
        headers: &[("content-type", "application/xml; charset=utf-8"), ("depth", depth)],
        body: format!(
            r#"<?xml version="1.0" encoding="utf-8"?><{root} xmlns="{DAV}" xmlns:C="{CARDDAV}">{inner}</{root}>"#
        ),
    };
    let response = visit.send(request).await?;
    match (response.status(), http::refusal(&response)) {
        (StatusCode::MULTI_STATUS, _) => {
            let base = response.url().clone();
            let body = http::body(response, DOCUMENT_BYTES as u64).await?;
            dav::read(&body, |root| parse(root, &base))
                .map_err(|excess| Failure::new(format!("the server's reply cannot be read: {excess}")))?
                .map(Ok)
                .ok_or_else(|| Failure::new("the server's reply is not WebDAV"))
        }
        (status, refusal) if refusal.pause.is_some() || matches!(status.as_u16(), 401 | 502..=504) => {
            Err(refusal)
        }
        (_, refusal) => Ok(Err(refusal)),
    }
}

fn parse(root: Node, base: &Url) -> Option<Multistatus> {
    let root = Some(root).filter(|it| it.has_tag_name((DAV, "multistatus")))?;
    let responses = root.children().filter(|it| it.has_tag_name((DAV, "response")));
    let resources = responses.map(|it| resource(it, base)).collect::<Option<_>>()?;
    Some(Multistatus { resources, token: text(child(root, "sync-token")) })
}

fn resource(response: Node, base: &Url) -> Option<Resource> {
    let status = |node| text(child(node, "status")).split(' ').nth(1).and_then(|it| it.parse::<u16>().ok());
    let found = response
        .children()
        .filter(|it| status(*it).is_some_and(|it| it < 300))
        .filter_map(|it| child(it, "prop"));
    let properties = Vec::from_iter(found.flat_map(|it| it.children()));
    let property = |name: (&str, &str)| properties.iter().copied().find(|it| it.has_tag_name(name));
    let is = |kind: (&str, &str)| {
        property((DAV, "resourcetype")).is_some_and(|it| it.children().any(|it| it.has_tag_name(kind)))
    };
    let urls = |node: Option<Node>| {
        let hrefs = node.into_iter().flat_map(|it| it.children()).filter(|it| it.has_tag_name((DAV, "href")));
        Vec::from_iter(hrefs.filter_map(|href| base.join(&text(Some(href))).ok()))
    };
    Some(Resource {
        url: urls(Some(response)).pop()?,
        status: status(response).unwrap_or(200),
        etag: text(property((DAV, "getetag"))),
        card: text(property((CARDDAV, "address-data"))),
        name: text(property((DAV, "displayname"))),
        is_collection: is((DAV, "collection")),
        is_address_book: is((CARDDAV, "addressbook")),
        principal: urls(property((DAV, "current-user-principal"))).pop(),
        homes: urls(property((CARDDAV, "addressbook-home-set"))),
    })
}

/// In one spelling, since a server may escape it differently from one reply to the next.
pub(super) fn last_segment(url: &Url) -> Option<String> {
    let segment = url.path_segments()?.next_back().filter(|it| !it.is_empty())?;
    Some(percent_encode(&Vec::from_iter(percent_decode_str(segment)), ESCAPED).to_string())
}

pub(super) fn is_same_path(one: &Url, other: &Url) -> bool {
    let [one, other] = [one, other].map(|url| percent_decode_str(url.path().trim_end_matches('/')));
    one.eq(other)
}
