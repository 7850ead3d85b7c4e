//! Decides who is let in.

use std::borrow::Cow;
use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail};
use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};
use callerid_contacts::Rights;
use callerid_model::{Scope, SecretHash};
use callerid_store::{Replica, Tokens};
use governor::{DefaultDirectRateLimiter, Quota, RateLimiter};
use parking_lot::Mutex;
use sha2::{Digest, Sha256};

use super::ticket::{Issuer, Ticket};
use super::{Access, AllowFrom, Grant};
use crate::node::Node;
use crate::refusal::{Kind, Refusal};

pub(crate) struct Guard {
    node: Arc<Node>,
    tokens: Replica<Tokens>,
    allow_from: Vec<AllowFrom>,
    /// For the tokens that have a rate limit.
    limiters: Mutex<HashMap<SecretHash, Arc<DefaultDirectRateLimiter>>>,
}

/// Where a request comes from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Origin {
    /// A command in this process, which has opened the database itself.
    InProcess,
    Address(IpAddr),
}

/// What a request shows.
#[derive(Clone, Copy)]
pub(crate) struct Credentials {
    origin: Origin,
    secret: Option<SecretHash>,
}

impl Credentials {
    /// An empty secret is none.
    pub(crate) fn new(origin: Origin, secret: &str) -> Credentials {
        Credentials { origin, secret: Some(secret.trim()).filter(|it| !it.is_empty()).map(hash) }
    }

    /// The secret in `Authorization`, as a bearer token or a Basic password, unless there is a key in the URL.
    pub(crate) fn secret_of_http<'a>(headers: &'a http::HeaderMap, key: &'a str) -> Cow<'a, str> {
        let header = headers.get(http::header::AUTHORIZATION).and_then(|value| value.to_str().ok());
        match header.and_then(|value| value.split_once(' ')).filter(|_| key.is_empty()) {
            Some((scheme, secret)) if scheme.eq_ignore_ascii_case("bearer") => secret.into(),
            Some(_) if let Some((_, password)) = basic_login(headers) => password.into(),
            _ => key.into(),
        }
    }

    /// The name that goes with a password. It proves nothing.
    pub(crate) fn user_of_http(headers: &http::HeaderMap) -> String {
        basic_login(headers).unwrap_or_default().0
    }
}

fn basic_login(headers: &http::HeaderMap) -> Option<(String, String)> {
    let (scheme, pair) = headers.get(http::header::AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    let pair = String::from_utf8_lossy(&STANDARD.decode(pair.trim()).unwrap_or_default()).into_owned();
    let (user, password) = pair.split_once(':').unwrap_or_default();
    scheme.eq_ignore_ascii_case("basic").then(|| (user.into(), password.into()))
}

/// A secret of 192 random bits that needs no escaping anywhere, and its hash.
pub(crate) fn new_secret() -> std::io::Result<(String, SecretHash)> {
    let mut bytes = [0; 24];
    getrandom::fill(&mut bytes).map_err(|error| std::io::Error::other(error.to_string()))?;
    let secret = format!("cid_{}", URL_SAFE_NO_PAD.encode(bytes));
    let hash = hash(&secret);
    Ok((secret, hash))
}

fn hash(secret: &str) -> SecretHash {
    Sha256::digest(secret).into()
}

impl Guard {
    pub(crate) fn new(node: Arc<Node>, mut allow_from: Vec<AllowFrom>) -> anyhow::Result<Guard> {
        for name in allow_from.iter().flat_map(|it| &it.accounts) {
            node.telecom.account_id(name).context("--allow-from")?;
        }
        allow_from.sort_by_key(|it| std::cmp::Reverse(it.network.prefix_len()));
        let tokens = node.store.replicate(|reader, _| reader.tokens())?;
        Ok(Guard { node, tokens, allow_from, limiters: Mutex::default() })
    }

    /// Whether the database has ever had a token.
    pub(crate) fn is_guarded(&self) -> bool {
        self.tokens.load().is_guarded
    }

    /// Refuses to listen where nobody could be let in.
    pub(crate) fn check_address(&self, address: std::net::SocketAddr) -> anyhow::Result<()> {
        if !address.ip().to_canonical().is_loopback() && self.allow_from.is_empty() && !self.is_guarded() {
            bail!(
                "refusing to listen on {address}: this database has no token. Make one with \
                 `callerid token create NAME --scope lookup`, admit your PBX with --allow-from ADDRESS, \
                 or use a loopback address"
            );
        }
        Ok(())
    }

    /// Lets in a request that needs a scope, and counts it against its token's rate limit.
    pub(crate) fn admit(&self, credentials: Credentials, needed: Scope) -> Result<Access, Refusal> {
        let access = self.recognise(credentials, needed)?;
        access.require(needed, "this request")?;
        access.charge().map(|()| access)
    }

    /// What the credentials are good for. Of two grants that would do, an admitted address's counts,
    /// since it may imply an account.
    pub(crate) fn recognise(&self, credentials: Credentials, needed: Scope) -> Result<Access, Refusal> {
        let admin = |grant| Access::new(Rights::ALL, grant, None);
        let Origin::Address(address) = credentials.origin else { return Ok(admin(Grant::Owner)) };
        let (address, tokens) = (address.to_canonical(), self.tokens.load_full());
        let is_open = !tokens.is_guarded && address.is_loopback();
        if let Some(hash) = credentials.secret.filter(|_| tokens.is_guarded) {
            return self.by_token(tokens, hash);
        }
        match self.allow_from.iter().find(|it| it.network.contains(&address)) {
            Some(admitted) if needed == Scope::Ring || !is_open => {
                let accounts =
                    admitted.accounts.iter().filter_map(|name| self.node.telecom.account_id(name).ok());
                Ok(Access::new(Rights::new(Scope::Ring, Some(accounts.collect())), Grant::Address, None))
            }
            _ if is_open => Ok(admin(Grant::Unguarded)),
            _ => Err(unknown(
                "a token is needed; make one with `callerid token create`, and send it as --token, key=, a password or a bearer token",
            )),
        }
    }

    fn by_token(&self, tokens: Arc<Tokens>, hash: SecretHash) -> Result<Access, Refusal> {
        let token = tokens.get(&hash).ok_or_else(|| unknown("the token is wrong, or has been revoked"))?;
        if token.expires.is_some() && token.has_expired(self.node.store.now()) {
            return Err(expired());
        }
        let limiter = token.rate_limit.map(|rate| {
            let new = || Arc::new(RateLimiter::direct(Quota::per_second(rate)));
            self.limiters.lock().entry(token.parent.unwrap_or(hash)).or_insert_with(new).clone()
        });
        let rights = Rights::new(token.scope, token.accounts.clone());
        Ok(Access::new(rights, Grant::Token(tokens, hash), limiter))
    }

    /// What a ticket is good for, if it was given out for this very subject and has not expired.
    pub(crate) fn redeem(&self, ticket: &str, subject: &str) -> Result<Access, Refusal> {
        let tokens = self.tokens.load_full();
        let access = match Ticket::verify(ticket, subject, &tokens, self.node.store.now()) {
            Some(Issuer::Token(hash)) => self.by_token(tokens, hash)?,
            Some(Issuer::Unguarded) => Access::new(Rights::ALL, Grant::Unguarded, None),
            None => return Err(unknown("the link is wrong, or has expired; ask for a new one")),
        };
        access.charge().map(|()| access)
    }

    /// Waits until an access that was granted no longer would be.
    pub(crate) async fn lapse(&self, access: &Access) -> Refusal {
        let mut revisions = self.node.follower.revisions();
        let expires = access.token().and_then(|token| token.expires);
        loop {
            let left =
                expires.map_or(Ok(Duration::MAX), |it| it.duration_since(self.node.store.now()).try_into());
            match (&access.grant, self.tokens.load_full(), left) {
                (Grant::Token(_, hash), now, _) if now.get(hash).is_none() => {
                    return unknown("the token has been revoked");
                }
                (Grant::Unguarded, now, _) if now.is_guarded => {
                    return unknown("a token is needed from now on");
                }
                (.., Ok(left)) if !left.is_zero() => _ = tokio::time::timeout(left, revisions.next()).await,
                _ => return expired(),
            }
        }
    }
}

fn expired() -> Refusal {
    Refusal::new(Kind::Unauthenticated, "TOKEN_EXPIRED", "the token has expired")
}

fn unknown(why: &str) -> Refusal {
    Refusal::new(Kind::Unauthenticated, "TOKEN_NEEDED", why)
}
