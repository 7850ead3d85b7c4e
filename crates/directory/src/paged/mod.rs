//! A web API that gives its records as pages of JSON.

mod preset;

use std::collections::HashSet;

use callerid_formats::json::{self, Map};
use callerid_model::memory::{Reservation, weigh_json};
use callerid_model::{Invalid, Paging, SyncJob};
use reqwest::header::{HeaderMap, LINK};
use reqwest::{Method, StatusCode};
use serde_json::{Map as Object, Value};
use url::Url;
use xxhash_rust::xxh3::xxh3_64;

pub use self::preset::with_preset;
use crate::failure::{Failure, Result};
use crate::http::{self, Request};
use crate::remote::{AccessToken, Visit, fill};

const PAGE_BYTES: u64 = 32 << 20;
const PAGES: usize = 100_000;
/// The longest link or token.
const TOKEN_BYTES: usize = 16 << 10;

/// One reading of all records, or of the changes since another.
pub struct Pages<'a> {
    visit: Visit,
    paging: &'a Paging,
    first: Place,
    /// `None` after the last page.
    next: Option<Place>,
    /// Hashes of the places and the pages so far. One that comes again means a loop.
    seen: HashSet<u64>,
    pages: usize,
    records: usize,
    /// What to ask with next time, once all is read. It is empty if the source has no such thing.
    pub delta: String,
}

/// Some records.
pub struct Page {
    /// As they came.
    pub records: Vec<Value>,
    _memory: Reservation,
}

#[derive(Clone, Debug)]
struct Place {
    url: Url,
    /// For POST.
    body: Option<Object<String, Value>>,
}

pub(crate) fn check(job: &SyncJob) -> Result<(), Invalid> {
    body(&job.paging, "").and(Map::new(&job.parsing.map)).map(drop)
}

fn body(paging: &Paging, password: &str) -> Result<Option<Object<String, Value>>, Invalid> {
    let quoted = Value::from(password).to_string();
    let text = fill(&paging.body, |name| (name == "password").then(|| quoted[1..quoted.len() - 1].into()));
    match paging.is_post() {
        true if text.is_empty() => Ok(Some(Object::new())),
        true => serde_json::from_str(&text).map(Some).map_err(|error| {
            Invalid::new("body", format!("is no JSON object; the fault is near column {}", error.column()))
        }),
        false => Ok(None),
    }
}

impl<'a> Pages<'a> {
    /// With a `delta` from an earlier reading, it gives what has changed since.
    pub async fn open(job: &'a SyncJob, token: Option<&AccessToken>, delta: &str) -> Result<Pages<'a>> {
        let (visit, paging) = (Visit::to(&job.remote, token).await?, &job.paging);
        let mut first = Place { url: visit.url.clone(), body: body(paging, &visit.password)? };
        if !delta.is_empty() {
            first = first.leading_to(&visit, &paging.delta_parameter, delta.into())?;
        }
        let (next, seen) = (Some(first.clone()), HashSet::from([first.hash()]));
        Ok(Pages { visit, paging, first, next, seen, pages: 0, records: 0, delta: String::new() })
    }

    /// Goes on with a new token.
    pub fn bear(&mut self, token: &AccessToken) {
        self.visit.bear(token);
    }

    /// The next page, if there is one. After a refusal, the same one can be asked for again.
    pub async fn next(&mut self) -> Result<Option<Page>> {
        let Some(place) = self.next.clone() else { return Ok(None) };
        let number = self.pages + 1;
        let page = self.read(place).await;
        page.map(Some).map_err(|it| Failure { why: format!("page {number}: {}", it.why), ..it })
    }

    async fn read(&mut self, place: Place) -> Result<Page> {
        let (paging, (page, link, memory)) = (self.paging, self.fetch(&place).await?);
        let at = |path: &str| json::at(&page, path).filter(|it| !path.is_empty() && json::text(it).is_some());
        let (token, delta) = (at(&paging.next_path), at(&paging.delta_path));
        let records = match json::at(&page, &paging.list_path) {
            Some(Value::Array(records)) => records.clone(),
            // Google leaves out a list that is empty.
            None if token.or(delta).is_some() => Vec::new(),
            _ => {
                return Err(Failure::new(
                    "the reply has no list of records; say where that is with --list-path",
                ));
            }
        };
        (self.pages, self.records) = (self.pages + 1, self.records + records.len());
        self.delta =
            delta.and_then(json::text).filter(|it| it.len() <= TOKEN_BYTES).unwrap_or_default().into();
        let next = match &*paging.next_path {
            _ if paging.is_counted() && records.is_empty() => None,
            Paging::RECORDS => Some(self.records.into()),
            Paging::PAGES => Some((self.pages + 1).into()),
            "" => link.map(Value::from),
            _ => token.cloned(),
        };
        let base = if paging.next_parameter.is_empty() { &place } else { &self.first };
        self.next =
            next.map(|next| base.leading_to(&self.visit, &paging.next_parameter, next)).transpose()?;

        // Changes may be told twice, so a repeated page proves a loop only where pages are counted.
        let content = paging.is_counted().then(|| xxh3_64(format!("{records:?}").as_bytes()));
        if !self.next.iter().map(Place::hash).chain(content).all(|hash| self.seen.insert(hash)) {
            return Err(Failure::new("the pages go round in a loop; check --next-path and --next-parameter"));
        }
        if self.next.is_some() && self.pages == PAGES {
            return Err(Failure::new(format!("there are more pages than the limit of {PAGES}")));
        }
        Ok(Page { records, _memory: memory })
    }

    /// A page, with the link to the next that its headers have.
    async fn fetch(&self, Place { url, body }: &Place) -> Result<(Value, Option<String>, Reservation)> {
        let headers = [("accept", "application/json"), ("content-type", "application/json")];
        let request = Request {
            method: if body.is_some() { Method::POST } else { Method::GET },
            url: url.clone(),
            headers: &headers[..if body.is_some() { 2 } else { 1 }],
            body: body.clone().map(|it| Value::from(it).to_string()).unwrap_or_default(),
        };
        let response = self.visit.send(request).await?;
        if !self.visit.is_home(response.url()) {
            return Err(elsewhere(response.url()));
        }
        let refusal = http::refusal(&response);
        match response.status() {
            StatusCode::OK => {}
            StatusCode::FORBIDDEN => {
                return Err(Failure {
                    why: refusal.why + "; check that this login is allowed to read the contacts",
                    ..refusal
                });
            }
            _ => return Err(refusal),
        }
        let (link, bytes) = (next_link(response.headers()), http::body(response, PAGE_BYTES).await?);
        let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(&bytes);
        // Its records are copied out of it.
        let memory = weigh_json(bytes).and_then(|weight| Reservation::of(2 * weight));
        let memory = memory.map_err(|excess| {
            Failure::new(format!("the reply cannot be read: {excess}; ask for smaller pages"))
        })?;
        let page = serde_json::from_slice(bytes)
            .map_err(|_| Failure::new("the reply is not JSON, or is cut off"))?;
        Ok((page, link, memory))
    }
}

impl Place {
    /// Where a token leads in a parameter, or without one, a link.
    fn leading_to(&self, visit: &Visit, parameter: &str, token: Value) -> Result<Place> {
        let (mut place, text) = (self.clone(), json::text(&token).unwrap_or_default().into_owned());
        match &mut place.body {
            _ if text.len() > TOKEN_BYTES => {
                return Err(Failure::new("the link to the next page is over the limit of 16 KiB"));
            }
            _ if parameter.is_empty() => {
                let url = self.url.join(&text).ok().filter(|_| text.contains(['/', '?']));
                place.url = url.ok_or_else(|| {
                    Failure::new("a path leads to a token and not to a link; name its parameter with --next-parameter or --delta-parameter")
                })?;
                if !visit.is_home(&place.url) {
                    return Err(elsewhere(&place.url));
                }
            }
            Some(body) => _ = body.insert(parameter.into(), token),
            None => {
                let others = self.url.query_pairs().filter(|(name, _)| name != parameter);
                place.url.query_pairs_mut().clear().extend_pairs(others).append_pair(parameter, &text);
            }
        }
        Ok(place)
    }

    fn hash(&self) -> u64 {
        xxh3_64(format!("{} {:?}", self.url, self.body).as_bytes())
    }
}

fn elsewhere(url: &Url) -> Failure {
    Failure::new(format!(
        "it leads on to another server, {}, which is not trusted",
        url.origin().ascii_serialization()
    ))
}

/// As RFC 8288 has it: `Link: <URL>; rel="next"`.
fn next_link(headers: &HeaderMap) -> Option<String> {
    let links = headers.get_all(LINK).iter().filter_map(|it| it.to_str().ok()).flat_map(|it| it.split('<'));
    links.filter_map(|link| link.split_once('>')).find_map(|(url, parameters)| {
        let relations = parameters.split([';', ',']).find_map(|it| it.trim().strip_prefix("rel="))?;
        relations.split(['"', ' ']).any(|it| it.eq_ignore_ascii_case("next")).then(|| url.into())
    })
}
