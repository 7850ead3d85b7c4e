//! Reaches another system as a [`Remote`] describes it, and keeps its secrets out of all that is shown.

mod check;
mod connection;
mod mask;
mod template;
mod tls;

use std::collections::HashMap;
use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use callerid_model::{Remote, url_escaped};
use parking_lot::Mutex;
use percent_encoding::percent_decode_str;
use tokio::sync::OnceCell;
use url::Url;

pub(crate) use self::check::check;
pub use self::check::{check_download, check_sync, is_same_server};
pub(crate) use self::connection::{CONNECT_WAIT, broken, within};
pub use self::mask::{MASK, masked, restored};
pub(crate) use self::template::fill;
pub use self::template::{Reference, references};
pub(crate) use self::tls::{connector, trust};
use crate::failure::{Failure, Result};

/// A shorter text is no secret, and blotting it out would blot out parts of everything.
const SECRET_BYTES: usize = 4;
/// The lines of one transcript, and the characters of one line.
const EXCHANGES: usize = 100;
const EXCHANGE_CHARS: usize = 1_000;

/// Another system, with the connections to it that can be used again.
pub(crate) struct Peer {
    pub(crate) remote: Remote,
    pub(crate) client: OnceCell<reqwest::Client>,
}

/// One errand at a [`Peer`], with every placeholder filled in.
pub(crate) struct Visit {
    pub(crate) peer: Arc<Peer>,
    pub(crate) url: Url,
    /// The URL with its secrets masked.
    pub(crate) shown_url: String,
    pub(crate) user: String,
    pub(crate) password: String,
    /// With the one for Basic authentication.
    pub(crate) headers: Vec<(String, String)>,
    /// In every spelling that a server may echo them in, longest first.
    secrets: Vec<String>,
    /// The server's challenge, once it has asked for Digest authentication.
    pub(crate) digest: Mutex<Option<http_auth::DigestClient>>,
    transcript: Mutex<Vec<Exchange>>,
}

/// What an OAuth server has given, to be shown for a short while in place of a password.
pub struct AccessToken(pub(crate) String);

/// One line of what went on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exchange {
    /// Who did it.
    pub verb: Verb,
    /// What.
    pub text: String,
}

/// What a line of a transcript tells of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Verb {
    Sent,
    Received,
    Read,
}

impl Peer {
    pub(crate) fn new(remote: &Remote) -> Arc<Peer> {
        Arc::new(Peer { remote: remote.clone(), client: OnceCell::new() })
    }

    /// Secrets are read anew each time, so one that is renewed needs no restart.
    pub(crate) async fn visit(self: &Arc<Self>, numbers: &[(&str, String)]) -> Result<Visit> {
        let (remote, mut values) = (&self.remote, HashMap::new());
        for reference in references(remote) {
            values.insert(reference.to_string(), reference.read().await?);
        }
        let user = fill(&remote.user, |name| values.get(name).cloned());
        let password = fill(&remote.password, |name| values.get(name).cloned());
        values.insert("password".into(), password.clone());
        let basic = (!user.is_empty()).then(|| STANDARD.encode(format!("{user}:{password}")));
        let secrets = values.values().cloned().chain(mask::literals(remote)).chain(basic.clone());
        let secrets = spellings(secrets);

        let number = |name: &str| numbers.iter().find(|(own, _)| *own == name).map(|(_, it)| it.clone());
        let value = |name: &str| number(name).or_else(|| values.get(name).cloned());
        let url = fill(&remote.url, |name| value(name).map(|it| url_escaped(&it)));
        let headers = remote.headers.iter().filter_map(|header| header.split_once(':'));
        let headers = headers.map(|(name, text)| (name.trim().into(), fill(text.trim(), value)));
        Ok(Visit {
            peer: self.clone(),
            url: url.parse().map_err(|error| Failure::new(format!("the URL is not one: {error}")))?,
            shown_url: fill(&masked(remote).url, |name| number(name).map(|it| url_escaped(&it))),
            headers: basic
                .map(|it| ("Authorization".into(), format!("Basic {it}")))
                .into_iter()
                .chain(headers)
                .collect(),
            user,
            password,
            secrets,
            digest: Mutex::default(),
            transcript: Mutex::default(),
        })
    }
}

fn spellings(secrets: impl Iterator<Item = String>) -> Vec<String> {
    let spellings = secrets.filter(|it| it.len() >= SECRET_BYTES).flat_map(|secret| {
        let json = serde_json::Value::from(&*secret).to_string();
        let json = &json[1..json.len() - 1];
        [
            url_escaped(&secret),
            json.into(),
            json.replace('/', r"\/"),
            quick_xml::escape::escape(&secret).into(),
            secret,
        ]
    });
    let mut all = Vec::from_iter(spellings);
    all.sort_by_key(|it| std::cmp::Reverse(it.len()));
    all
}

impl Visit {
    /// To a remote that takes no number, with a token if OAuth has given one.
    pub(crate) async fn to(remote: &Remote, token: Option<&AccessToken>) -> Result<Visit> {
        let mut visit = Peer::new(remote).visit(&[]).await?;
        token.inspect(|token| visit.bear(token));
        Ok(visit)
    }

    /// Shows a token in place of any other login.
    pub(crate) fn bear(&mut self, AccessToken(token): &AccessToken) {
        self.user.clear();
        self.headers.retain(|(name, _)| !name.eq_ignore_ascii_case("authorization"));
        self.headers.push(("Authorization".into(), format!("Bearer {token}")));
        self.secrets.splice(..0, spellings([token.clone()].into_iter()));
    }

    /// The URL's path as plain text: an LDAP base, or another callerid's account.
    pub(crate) fn path(&self) -> String {
        percent_decode_str(self.url.path().trim_matches('/')).decode_utf8_lossy().into()
    }

    /// The text without any secret.
    pub(crate) fn scrubbed(&self, text: &str) -> String {
        self.secrets.iter().fold(text.into(), |text, secret| text.replace(secret, mask::MASK))
    }

    /// Whether a text has a secret that is too long to be there by chance.
    pub(crate) fn is_echoed_in(&self, text: &str) -> bool {
        self.secrets.iter().any(|secret| secret.len() >= 2 * SECRET_BYTES && text.contains(secret))
    }

    pub(crate) fn note(&self, verb: Verb, text: impl AsRef<str>) {
        let mut transcript = self.transcript.lock();
        if transcript.len() < EXCHANGES {
            let mut text = self.scrubbed(text.as_ref());
            if let Some((end, _)) = text.char_indices().nth(EXCHANGE_CHARS) {
                text.replace_range(end.., " ...");
            }
            transcript.push(Exchange { verb, text });
        }
    }

    /// What has gone on since this was last asked.
    pub(crate) fn transcript(&self) -> Vec<Exchange> {
        std::mem::take(&mut self.transcript.lock())
    }
}
