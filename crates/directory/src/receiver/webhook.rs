//! Requests as the Standard Webhooks specification has them.

use std::sync::{Arc, OnceLock};

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};
use callerid_model::text::one_line;
use callerid_model::{Invalid, NoticePreset, Receiver, Remote};
use hmac::{Hmac, KeyInit, Mac};
use jiff::Timestamp;
use reqwest::{Method, Response, StatusCode};
use sha2::Sha256;

use crate::failure::{Failure, Result};
use crate::http::{Request, refusal};
use crate::remote::{Exchange, Peer, Verb, Visit, references};

const SECRET_PREFIX: &str = "whsec_";
/// As much of a reply is read, to be shown by a test.
const REPLY_BYTES: usize = 4 << 10;
/// A part of a chat's URL that is at least so long is taken for its token.
const TOKEN_BYTES: usize = 16;

/// A URL that takes notices.
pub struct Webhook {
    peer: Regular,
    /// Its password is the secret, which is filled in as any password is.
    signer: Regular,
    /// The topic, if it is ntfy.
    topic: Option<String>,
}

/// A peer whose visit is prepared once, unless it has a secret that must be read anew each time.
struct Regular(Arc<Peer>, OnceLock<Arc<Visit>>);

impl Regular {
    fn new(remote: &Remote) -> Regular {
        Regular(Peer::new(remote), OnceLock::new())
    }

    async fn visit(&self) -> Result<Arc<Visit>> {
        let Regular(peer, prepared) = self;
        if let Some(visit) = prepared.get() {
            return Ok(visit.clone());
        }
        let visit = Arc::new(peer.visit(&[]).await?);
        Ok(if references(&peer.remote).is_empty() { prepared.get_or_init(|| visit).clone() } else { visit })
    }
}

/// A secret for signing, made of random bytes.
pub fn new_secret(random: [u8; 32]) -> String {
    format!("{SECRET_PREFIX}{}", STANDARD.encode(random))
}

/// A chat's URL is itself the secret. Moving its token to the password keeps that from being shown.
pub fn with_token_as_password(remote: Remote) -> Remote {
    let path = remote.url.split(['?', '#']).next().unwrap_or_default().split('/').skip(3);
    let is_token = |part: &&str| part.len() >= TOKEN_BYTES && !part.contains('%');
    match path.filter(is_token).max_by_key(|part| part.len()) {
        Some(token) if remote.user.is_empty() && !remote.url.contains('{') => {
            Remote { url: remote.url.replace(token, "{password}"), password: token.into(), ..remote.clone() }
        }
        _ => remote,
    }
}

pub(super) fn check(receiver: &Receiver) -> Result<(), Invalid> {
    let is_placeholder = !references(&receiver.secret_as_remote()).is_empty();
    if !receiver.secret.is_empty() && !is_placeholder {
        key(&receiver.secret)?;
    }
    Webhook::new(receiver).map(drop)
}

fn key(secret: &str) -> Result<Hmac<Sha256>, Invalid> {
    let bytes =
        STANDARD_NO_PAD.decode(secret.strip_prefix(SECRET_PREFIX).unwrap_or(secret).trim_end_matches('='));
    bytes.ok().filter(|it| !it.is_empty()).and_then(|it| Hmac::new_from_slice(&it).ok()).ok_or_else(|| {
        Invalid::new("secret", "is not whsec_ followed by Base64; leave it empty to have one made")
    })
}

impl Webhook {
    /// It connects when it is first used, and keeps its connection.
    pub fn new(receiver: &Receiver) -> Result<Webhook, Invalid> {
        let (mut remote, mut topic) = (receiver.remote.clone(), None);
        if receiver.preset == Some(NoticePreset::Ntfy) {
            // JSON goes to the server's root, and names its topic.
            let (address, query) = remote.url.split_at(remote.url.find('?').unwrap_or(remote.url.len()));
            let is_topic = |it: &str| {
                !it.is_empty() && it.bytes().all(|c| c.is_ascii_alphanumeric() || b"-_".contains(&c))
            };
            let parts = address.trim_end_matches('/').rsplit_once('/');
            let (root, name) =
                parts.filter(|(root, name)| !root.ends_with('/') && is_topic(name)).ok_or_else(|| {
                    Invalid::new("url", "must end in the topic for ntfy, as in https://ntfy.sh/my-calls")
                })?;
            (topic, remote.url) = (Some(name.to_owned()), format!("{root}/{query}"));
            if remote.user.is_empty() && !remote.password.is_empty() {
                remote.headers.insert(0, "Authorization: Bearer {password}".into());
            }
        }
        Ok(Webhook { peer: Regular::new(&remote), signer: Regular::new(&receiver.secret_as_remote()), topic })
    }

    /// The topic that its URL names, if it is ntfy.
    pub fn topic(&self) -> Option<&str> {
        self.topic.as_deref()
    }

    /// Posts JSON, signed if there is a secret.
    pub async fn post(&self, id: &str, body: String, transcript: &mut Vec<Exchange>) -> Result<()> {
        let visit = self.peer.visit().await?;
        visit.deliver(self.exchange(&visit, id, body), transcript).await
    }

    async fn exchange(&self, visit: &Visit, id: &str, body: String) -> Result<()> {
        let (secret, time) =
            (self.signer.visit().await?.password.clone(), Timestamp::now().as_second().to_string());
        let sign = |key: Hmac<Sha256>| {
            format!(
                "v1,{}",
                STANDARD.encode(key.chain_update(format!("{id}.{time}.{body}")).finalize().into_bytes())
            )
        };
        let signature = (!secret.is_empty()).then(|| key(&secret).map(sign)).transpose()?;
        let mut headers =
            vec![("content-type", "application/json"), ("webhook-id", id), ("webhook-timestamp", &time)];
        headers.extend(signature.as_deref().map(|it| ("webhook-signature", it)));

        let request = Request { method: Method::POST, url: visit.url.clone(), headers: &headers, body };
        let response = visit.send_once(&request, true).await?;
        let cure = match response.status() {
            status if status.is_redirection() => "; a notice follows no redirect, so give the final URL",
            StatusCode::GONE => ", so it is switched off; `--enabled on` switches it on again",
            _ => "",
        };
        let failure = (!response.status().is_success()).then(|| refusal(&response));
        // Reading it also leaves the connection fit for the next notice.
        let reply = start_of(response).await;
        if !reply.is_empty() {
            visit.note(Verb::Read, reply);
        }
        failure.map_or(Ok(()), |it| Err(Failure { why: it.why + cure, ..it }))
    }
}

async fn start_of(mut response: Response) -> String {
    let mut start = Vec::new();
    while start.len() < REPLY_BYTES
        && let Ok(Some(chunk)) = response.chunk().await
    {
        start.extend(chunk.iter().take(REPLY_BYTES - start.len()));
    }
    one_line(&String::from_utf8_lossy(&start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_chats_token_leaves_its_url() {
        let moved = |url: &str| {
            let Remote { url, password, .. } =
                with_token_as_password(Remote { url: url.into(), ..Remote::default() });
            [url, password]
        };
        let token = "abcdefghijklmnopqrstuvwx";
        assert_eq!(
            moved(&format!("https://h/services/T1/B2/{token}")),
            ["https://h/services/T1/B2/{password}", token]
        );
        assert_eq!(moved(&format!("https://h/1234567890123456789/{token}/slack"))[1], token);
        assert_eq!(
            moved("https://a-rather-long-host.example/hook"),
            ["https://a-rather-long-host.example/hook", ""]
        );
    }
}
