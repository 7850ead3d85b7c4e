//! CardDAV (RFC 6352) for reading only, so that a mobile's own dialer knows the contacts.
//!
//! `/carddav/ACCOUNT/` is an account's principal and home. Its one address book, `contacts/`, is the account's `View`.

mod filter;
mod listing;
mod multistatus;
mod place;
mod properties;
mod request;

use std::sync::Arc;
use std::sync::atomic::Ordering;

use bytes::Bytes;
use callerid_contacts::View;
use callerid_contacts::mobile::MobileCard;
use callerid_model::Scope;
use callerid_model::memory::Reservation;
use callerid_store::Reader;
use futures_util::{FutureExt, StreamExt, TryStreamExt, stream};
use http::header::{ETAG, IF_NONE_MATCH};
use http::request::Parts;
use http::{HeaderValue, StatusCode};
use http_body_util::StreamBody;
use hyper::body::{Frame, Incoming};
use tonic::body::Body;

use self::listing::Listing;
use self::place::Place;
use self::request::Question;
use super::body;
use super::reply::{self, Response};
use crate::access::{Access, Credentials};
use crate::doors::core::Core;
use crate::doors::net::{self, Peer};
use crate::refusal::{Kind, Refusal};

const WELL_KNOWN: &str = "/.well-known/carddav";
const VERBS: &str = "OPTIONS, GET, HEAD, PROPFIND, REPORT";
const XML: &str = "application/xml; charset=utf-8";
const VCARD: &str = "text/vcard; charset=utf-8";
/// Some clients name every card in one request. This is room for about 100,000.
const REQUEST_BYTES: usize = 8 << 20;

/// Clients that are given a bare host also try its root.
pub(super) fn is_asked(head: &Parts) -> bool {
    let path = head.uri.path();
    [WELL_KNOWN, place::ROOT.trim_end_matches('/')].contains(&path.trim_end_matches('/'))
        || path.starts_with(place::ROOT)
        || (path == "/" && head.method == "PROPFIND")
}

pub(super) async fn respond(
    core: &Arc<Core>,
    head: &Parts,
    body: Incoming,
    peer: &Peer,
) -> Result<Response, Refusal> {
    if head.uri.path().starts_with(WELL_KNOWN) {
        // Some clients would follow a 301 with GET.
        return Ok(with(reply::empty(StatusCode::TEMPORARY_REDIRECT), [("location", place::ROOT)]));
    }
    if head.method == "OPTIONS" {
        return Ok(with(reply::empty(StatusCode::OK), [("dav", "1, 3, addressbook"), ("allow", VERBS)]));
    }
    let credentials = Credentials::new(peer.origin, &Credentials::secret_of_http(&head.headers, ""));
    let asker = Asker { core: core.clone(), access: core.guard.admit(credentials, Scope::Read)? };
    peer.admit();
    core.carddav_requests.fetch_add(1, Ordering::Relaxed);
    let place = Place::at(head.uri.path()).ok_or_else(nothing)?;
    match (head.method.as_str(), place) {
        ("GET" | "HEAD", Place::Card { account, id }) => asker.get(account, id, head).await,
        ("GET" | "HEAD", _) => Ok(reply::text(
            "This is callerid's CardDAV door. Give its address to a phone or a mail program.\n",
        )),
        (verb @ ("PROPFIND" | "REPORT"), place) => {
            let mut memory = Reservation::default();
            let xml = body::whole(body, REQUEST_BYTES, &mut memory).await?;
            let has_members = head.headers.get("depth").is_none_or(|depth| depth != "0");
            let (user, is_report) = (Credentials::user_of_http(&head.headers), verb == "REPORT");
            let begin = move |reader: &Reader, access: &Access| {
                let question = Question::read(&xml, is_report, has_members)?;
                Listing::begin(reader, access, &user, place, question, memory)
            };
            match asker.read(begin).await? {
                Ok((start, rest)) => Ok(asker.stream(start, rest)?),
                Err(condition) => Ok(forbidden(condition)),
            }
        }
        _ => Ok(forbidden("<D:need-privileges/>")),
    }
}

#[derive(Clone)]
struct Asker {
    core: Arc<Core>,
    access: Access,
}

impl Asker {
    async fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Reader, &Access) -> Result<T, Refusal> + Send + 'static,
    ) -> Result<T, Refusal> {
        let (node, access) = (self.core.node.clone(), self.access.clone());
        self.core.threads.reading.run(move || node.store.read(|reader| work(reader, &access))).await
    }

    async fn get(&self, account: String, id: String, head: &Parts) -> Result<Response, Refusal> {
        let (etag, text) = self
            .read(move |reader, access| {
                let view = View::of_line(reader, access, &account)?;
                let card = MobileCard::of(view.contact(&id)?);
                Ok((card.etag(), card.whole(&view)?))
            })
            .await?;
        let mut response = match head.headers.get(IF_NONE_MATCH).is_some_and(|known| *known == *etag) {
            true => reply::empty(StatusCode::NOT_MODIFIED),
            false => reply::large(VCARD, text)?,
        };
        response.headers_mut().extend(HeaderValue::try_from(etag).ok().map(|etag| (ETAG, etag)));
        Ok(response)
    }

    /// Each further piece is read when the last has left, so neither memory nor a transaction waits for a slow client.
    fn stream(self, start: String, rest: Option<Listing>) -> Result<Response, Refusal> {
        let rest = stream::try_unfold((self, rest), async |(asker, rest)| {
            let Some(listing) = rest else { return Ok(None) };
            if let Some(refusal) = asker.core.guard.lapse(&asker.access).now_or_never() {
                return Err(refusal);
            }
            let (piece, rest) = asker.read(|reader, access| listing.go_on(reader, access)).await?;
            Ok(Some((net::reserved(piece.into())?, (asker, rest))))
        });
        let pieces = stream::iter([Ok::<Bytes, _>(net::reserved(start.into())?)]).chain(rest);
        let frames = pieces.map_ok(Frame::data).map_err(tonic::Status::from);
        let mut response = reply::streamed(XML, Body::new(StreamBody::new(frames)));
        *response.status_mut() = StatusCode::MULTI_STATUS;
        Ok(response)
    }
}

fn with<const N: usize>(mut response: Response, headers: [(&'static str, &'static str); N]) -> Response {
    for (name, value) in headers {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

/// With the element that names the cause.
fn forbidden(condition: &str) -> Response {
    let mut response = reply::whole(XML, multistatus::error(condition));
    *response.status_mut() = StatusCode::FORBIDDEN;
    response
}

fn nothing() -> Refusal {
    Refusal::new(Kind::NotFound, "ROUTE_NOT_FOUND", "there is nothing at this path")
}
