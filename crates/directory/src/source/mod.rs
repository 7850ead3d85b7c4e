//! Asks a directory about one number.

mod entries;
mod junk;
mod preset;
mod relay;
mod reply;
mod web;

use std::sync::Arc;

use callerid_formats::photo;
use callerid_model::text::one_line;
use callerid_model::{Directory, Finding, Invalid, Photo};
use callerid_number::Dialling;
use url::Url;

pub use self::junk::is_name;
pub use self::preset::with_preset;
use self::relay::Relay;
use crate::failure::{Failure, Result};
use crate::remote::{self, Exchange, Peer, Verb, Visit};
use crate::{DisclosedNumber, ldap};

/// The characters in a name, an organisation or a label. More is a message and no name.
const TEXT_CHARS: usize = 128;

/// A directory that can be asked. It keeps its connections between questions.
pub struct Source {
    directory: Directory,
    /// How it writes numbers.
    home: Dialling,
    peer: Arc<Peer>,
    kind: Kind,
}

enum Kind {
    Web,
    Ldap,
    Callerid(Relay),
}

/// One request to one directory. The caller bounds the time that each step may take.
pub struct DirectoryRequest<'a> {
    source: &'a Source,
    disclosed: &'a DisclosedNumber,
    visit: Visit,
    photo: Option<Picture>,
}

/// Where a photo is.
enum Picture {
    Here(Vec<u8>),
    At(Url),
    /// Under this id on another callerid.
    Relayed(String),
}

impl Source {
    /// Refuses settings that could never work. It connects to nothing.
    pub fn new(directory: &Directory, home: Dialling) -> Result<Source, Invalid> {
        let (remote, scheme) = (&directory.remote, directory.remote.scheme());
        let kind = match &*scheme {
            "http" | "https" => web::check(directory).map(|()| Kind::Web),
            "ldap" | "ldaps" => {
                entries::filter(directory, &[]).and_then(|it| ldap::check(remote, &it)).map(|()| Kind::Ldap)
            }
            "grpc" | "grpcs" => remote::check(remote, false).map(|()| Kind::Callerid(Relay::default())),
            _ => Err(Invalid::new(
                "url",
                "must begin http://, https://, ldap://, ldaps://, grpc:// or grpcs://",
            )),
        }?;
        if !directory.filter.is_empty() && !matches!(kind, Kind::Ldap) {
            return Err(Invalid::new("filter", "is only for LDAP"));
        }
        Ok(Source { directory: directory.clone(), home, peer: Peer::new(remote), kind })
    }

    /// Whether it is another callerid.
    pub fn is_relay(&self) -> bool {
        matches!(self.kind, Kind::Callerid(_))
    }

    /// Reads the secrets, and sends nothing yet.
    pub async fn prepare<'a>(&'a self, disclosed: &'a DisclosedNumber) -> Result<DirectoryRequest<'a>> {
        let number = disclosed.as_str();
        let numbers = [
            ("number", number.into()),
            ("digits", number.trim_start_matches('+').into()),
            ("national", disclosed.national(&self.home)),
        ];
        Ok(DirectoryRequest { source: self, disclosed, visit: self.peer.visit(&numbers).await?, photo: None })
    }
}

impl DirectoryRequest<'_> {
    /// A name or a miss. Whatever is not clearly one of those is a failure.
    pub async fn finding(&mut self) -> Result<Finding> {
        let raw = match &self.source.kind {
            Kind::Web => web::ask(self).await,
            Kind::Ldap => entries::ask(self).await,
            Kind::Callerid(relay) => relay.ask(self).await,
        };
        let raw = raw.map_err(|it| Failure { why: self.visit.scrubbed(&it.why), ..it })?;
        if [&raw.name, &raw.organization, &raw.label].iter().any(|text| self.visit.is_echoed_in(text)) {
            return Err(Failure::new("the reply repeats a secret, and is no name"));
        }
        let fitting = |text: &str| Some(one_line(text)).filter(|it| it.chars().count() <= TEXT_CHARS);
        let name = fitting(&raw.name)
            .ok_or_else(|| Failure::new(format!("the name is over the limit of {TEXT_CHARS} characters")))?;
        let organization = fitting(&raw.organization).and_then(|it| junk::usable(&it)).unwrap_or_default();
        let finding = match junk::usable(&name).or(Some(organization.clone()).filter(|it| !it.is_empty())) {
            Some(name) => Finding {
                name,
                organization,
                label: fitting(&raw.label).unwrap_or_default(),
                ..Finding::default()
            },
            None => Finding { location: fitting(&raw.location).unwrap_or_default(), ..Finding::default() },
        };
        if !finding.is_hit() {
            self.photo = None;
            if !name.is_empty() {
                self.visit.note(Verb::Read, format!("{name:?} is a placeholder or a number, and no name"));
            }
        }
        Ok(finding)
    }

    /// Whether the finding came with a photo, or the way to one.
    pub fn has_photo(&self) -> bool {
        self.photo.is_some()
    }

    /// Fetches and checks that photo. A bad one costs no name.
    pub async fn photo(&mut self) -> Option<Photo> {
        let image = match (self.photo.take()?, &self.source.kind) {
            (Picture::Here(image), _) => Ok(image),
            (Picture::At(url), _) => web::image(&self.visit, url).await,
            (Picture::Relayed(id), Kind::Callerid(relay)) => relay.image(&self.visit, id).await,
            (Picture::Relayed(_), _) => return None,
        };
        let checked = tokio::task::spawn_blocking(|| Ok::<_, Failure>(photo::check(image?)?)).await.ok()?;
        checked.inspect_err(|why| self.visit.note(Verb::Read, format!("no photo: {why}"))).ok()
    }

    /// What was sent, what came back and how it was read, without any secret.
    pub fn transcript(&self) -> Vec<Exchange> {
        self.visit.transcript()
    }
}
