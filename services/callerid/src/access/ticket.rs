//! Tickets: leave to fetch one thing for a while, in a URL that holds no secret of a token.
//!
//! One is signed with the hash of the token that asked for it. So every node can check it, nothing is stored, and it
//! ends with that token.

use std::sync::LazyLock;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use callerid_model::SecretHash;
use callerid_store::Tokens;
use hmac::{Hmac, KeyInit, Mac};
use jiff::Timestamp;
use sha2::Sha256;

use super::{Access, Grant};

/// How much of a token's hash says which it is. The rest is still too much to guess.
const HINT_BYTES: usize = 8;

/// Stands in for a token's hash while the database has no tokens.
static OWN_KEY: LazyLock<Option<SecretHash>> = LazyLock::new(|| Some(super::new_secret().ok()?.1));

pub(crate) struct Ticket;

/// Whose rights a ticket has.
pub(super) enum Issuer {
    Token(SecretHash),
    Unguarded,
}

impl Ticket {
    /// A ticket for a subject, in characters that need no escaping. Only a server gives any.
    pub(crate) fn issue(access: &Access, subject: &str, until: Timestamp) -> Option<String> {
        let key = match access.grant {
            Grant::Token(_, hash) => hash,
            Grant::Unguarded => (*OWN_KEY)?,
            Grant::Owner | Grant::Address => return None,
        };
        let until = until.as_second().to_be_bytes();
        let signature = signer(&key, until, subject)?.finalize().into_bytes();
        Some(URL_SAFE_NO_PAD.encode([&until[..], &key[..HINT_BYTES], &signature].concat()))
    }

    pub(super) fn verify(ticket: &str, subject: &str, tokens: &Tokens, now: Timestamp) -> Option<Issuer> {
        let bytes = URL_SAFE_NO_PAD.decode(ticket).ok()?;
        let (until, rest) = bytes.split_first_chunk()?;
        let (hint, signature) = rest.split_at_checked(HINT_BYTES)?;
        let (key, issuer) = match tokens.by_hash.keys().find(|hash| hash.starts_with(hint)) {
            Some(hash) => (*hash, Issuer::Token(*hash)),
            None => (OWN_KEY.filter(|_| !tokens.is_guarded)?, Issuer::Unguarded),
        };
        signer(&key, *until, subject)?.verify_slice(signature).ok()?;
        (now.as_second() < i64::from_be_bytes(*until)).then_some(issuer)
    }
}

fn signer(key: &SecretHash, until: [u8; 8], subject: &str) -> Option<Hmac<Sha256>> {
    Some(Hmac::new_from_slice(key).ok()?.chain_update(until).chain_update(subject))
}
