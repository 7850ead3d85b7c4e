//! OAuth 2: a client's own credentials, or a person's sign-in with PKCE and then its refresh token.

use std::collections::HashMap;
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use callerid_model::{Invalid, OAuth, Remote, SignIn, SyncJob};
use jiff::Timestamp;
use reqwest::Method;
use serde_json::Value;
use sha2::{Digest, Sha256};
use url::{Url, form_urlencoded};

use crate::failure::{Failure, Result};
use crate::http::{self, Request};
use crate::remote::{AccessToken, Visit, is_same_server};

/// How long a person has to sign in.
pub const SIGN_IN_LIMIT: Duration = Duration::from_mins(15);
/// The longest wait for a token, and the largest reply.
const TOKEN_WAIT: Duration = Duration::from_secs(20);
const REPLY_BYTES: u64 = 64 << 10;

/// What the server has given.
pub struct Tokens {
    /// For the next requests.
    pub access: AccessToken,
    /// For the next token. The one before it may be void from now on.
    pub refresh: Option<String>,
}

pub(crate) fn check(SyncJob { oauth, remote, .. }: &SyncJob) -> Result<(), Invalid> {
    if oauth.token_url.is_empty() {
        return Ok(());
    }
    for (field, url) in [("token_url", &oauth.token_url), ("authorize_url", &oauth.authorize_url)] {
        let is_sound = web_address(url).is_some_and(|it| it.username().is_empty()) && !url.contains('{');
        Invalid::unless(
            is_sound || url.is_empty(),
            field,
            url,
            "an http(s):// URL without a login or a placeholder",
        )?;
    }
    let (field, problem) = match () {
        () if !remote.scheme().starts_with("http") => ("token_url", "is only for a source at http(s)://"),
        () if remote.user.is_empty() => {
            ("user", "is missing; OAuth needs the client's id there (--client-id)")
        }
        () if remote.password.is_empty() && oauth.authorize_url.is_empty() => (
            "password",
            "is missing; where nobody signs in, OAuth needs the client's secret there (--client-secret)",
        ),
        () => return Ok(()),
    };
    Err(Invalid::new(field, problem))
}

fn web_address(text: &str) -> Option<Url> {
    text.parse().ok().filter(|url: &Url| ["http", "https"].contains(&url.scheme()))
}

/// The server that gets a sync's password.
pub fn login_server(job: &SyncJob) -> Remote {
    match &*job.oauth.token_url {
        "" => job.remote.clone(),
        url => Remote { url: url.into(), headers: Vec::new(), ..job.remote.clone() },
    }
}

/// Whether a person's sign-in under the old settings is good for the new ones. It follows them to no other server.
pub fn keeps_grant(old: &SyncJob, new: &SyncJob) -> bool {
    old.oauth == new.oauth && old.remote.user == new.remote.user && is_same_server(&old.remote, &new.remote)
}

/// A token for a run. If a person has to sign in, it takes the refresh token that this gave.
pub async fn obtain(job: &SyncJob, refresh_token: &str) -> Result<Tokens> {
    let sign_in =
        format!("with `callerid sync sign-in {:?}`, or in the console under Set-up, Syncs", job.name);
    match (&*job.oauth.authorize_url, refresh_token) {
        ("", _) => {
            ask(job, &[("grant_type", "client_credentials"), ("scope", &job.oauth.scope)], "check the client")
                .await
        }
        (_, "") => Err(Failure::new(format!("nobody has signed in yet; do so {sign_in}"))),
        _ => {
            let cure = format!("the sign-in has expired or was revoked, so sign in again {sign_in}");
            ask(job, &[("grant_type", "refresh_token"), ("refresh_token", refresh_token)], &cure).await
        }
    }
}

/// The page on which a person signs in, and what has to be kept until their browser comes back to `redirect_uri`.
pub async fn begin(job: &SyncJob, redirect_uri: &str, now: Timestamp) -> Result<(String, SignIn)> {
    let OAuth { authorize_url, scope, .. } = &job.oauth;
    let mut url = web_address(authorize_url)
        .ok_or_else(|| Failure::new("nobody signs in for this sync, since it has no --authorize-url"))?;
    web_address(redirect_uri).ok_or_else(|| Failure::new("the redirect URI is no http(s):// URL"))?;
    let sign_in = SignIn {
        state: random()?,
        verifier: random()?,
        redirect_uri: redirect_uri.into(),
        expires: now + SIGN_IN_LIMIT,
    };
    let client = Visit::to(&login_server(job), None).await?.user;
    let pairs = [
        ("response_type", "code"),
        ("client_id", &client),
        ("redirect_uri", redirect_uri),
        ("scope", scope),
        ("state", &sign_in.state),
        ("code_challenge", &URL_SAFE_NO_PAD.encode(Sha256::digest(&sign_in.verifier))),
        ("code_challenge_method", "S256"),
    ];
    url.query_pairs_mut().extend_pairs(pairs.iter().filter(|(_, value)| !value.is_empty()));
    Ok((url.into(), sign_in))
}

/// The refresh token, given the address that the browser came back to.
pub async fn finish(
    job: &SyncJob,
    sign_in: Option<&SignIn>,
    address: &str,
    now: Timestamp,
) -> Result<String> {
    let address = web_address(address.trim())
        .ok_or_else(|| Failure::new("that is not the address that the browser ended on"))?;
    let given = HashMap::<_, _>::from_iter(address.query_pairs());
    let sign_in = sign_in
        .filter(|it| now < it.expires && given.get("state").is_some_and(|state| *state == it.state))
        .ok_or_else(|| {
            Failure::new("the address is not of the latest sign-in, or that is too old; begin again")
        })?;
    let code = given.get("code").ok_or_else(|| {
        Failure::new(format!(
            "the sign-in was not allowed ({})",
            error_word(given.get("error").map(|it| &**it))
        ))
    })?;
    let form = [
        ("grant_type", "authorization_code"),
        ("code", code),
        ("redirect_uri", &sign_in.redirect_uri),
        ("code_verifier", &sign_in.verifier),
    ];
    ask(job, &form, "begin the sign-in again").await?.refresh.ok_or_else(|| {
        Failure::new("the server gave no refresh token; most give one only if the scope has offline_access")
    })
}

fn random() -> Result<String> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes).map(|()| URL_SAFE_NO_PAD.encode(bytes)).map_err(Failure::new)
}

/// `cure` is for a grant that is refused.
async fn ask(job: &SyncJob, form: &[(&str, &str)], cure: &str) -> Result<Tokens> {
    let exchange = async {
        // Most servers take the client in the form. Some take it only by Basic authentication.
        match post(job, form, true).await? {
            (reply, _) if reply["error"] == "invalid_client" && !job.remote.password.is_empty() => {
                post(job, form, false).await
            }
            replied => Ok(replied),
        }
    };
    let late = |_| Failure::new(format!("the OAuth server gave no token within {} s", TOKEN_WAIT.as_secs()));
    let (reply, refusal) = tokio::time::timeout(TOKEN_WAIT, exchange).await.map_err(late)??;
    let token = |name: &str| reply[name].as_str().filter(|it| !it.is_empty()).map(str::to_owned);
    if let Some(access) = token("access_token") {
        return Ok(Tokens { access: AccessToken(access), refresh: token("refresh_token") });
    }
    let word = error_word(reply["error"].as_str());
    let cure = match word {
        "invalid_grant" | "interaction_required" | "consent_required" => cure,
        "invalid_client" | "unauthorized_client" => {
            "check the client's id and secret, and that the secret has not expired"
        }
        "invalid_scope" => "check --scope",
        _ => "check --token-url",
    };
    // Microsoft's own number, which its documents are searched by.
    let number = reply["error_codes"][0].as_u64().map(|it| format!(", AADSTS{it}")).unwrap_or_default();
    let status = refusal.status.unwrap_or_default();
    let why = format!("the OAuth server gave no token ({status}, {word}{number}); {cure}");
    Err(Failure { why, pause: refusal.pause, status: None })
}

/// The reply, and what its status says if it has no token. No redirect is followed.
async fn post(job: &SyncJob, form: &[(&str, &str)], is_client_in_form: bool) -> Result<(Value, Failure)> {
    let mut visit = Visit::to(&login_server(job), None).await?;
    let client = [("client_id", &*visit.user), ("client_secret", &*visit.password)];
    let pairs =
        form.iter().chain(client.iter().filter(|_| is_client_in_form)).filter(|(_, value)| !value.is_empty());
    let body = form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
    visit.headers.retain(|_| !is_client_in_form);
    let headers = &[("content-type", "application/x-www-form-urlencoded"), ("accept", "application/json")];
    let response = visit
        .send_once(&Request { method: Method::POST, url: visit.url.clone(), headers, body }, true)
        .await?;
    let refusal = http::refusal(&response);
    Ok((serde_json::from_slice(&http::body(response, REPLY_BYTES).await?).unwrap_or_default(), refusal))
}

/// An error's code, if it looks like one. Any other text may quote a secret.
fn error_word(word: Option<&str>) -> &str {
    word.filter(|it| it.len() <= 40 && it.bytes().all(|c| c.is_ascii_lowercase() || c == b'_'))
        .unwrap_or("no reason")
}
