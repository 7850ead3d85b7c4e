//! Who may do what. Every door asks the [`Guard`], and gets an [`Access`] or a refusal.

mod allow_from;
mod guard;
mod readable;
mod ticket;

use std::ops::Deref;
use std::sync::Arc;

use callerid_contacts::Rights;
use callerid_model::{SecretHash, Token};
use callerid_store::Tokens;
use callerid_telecom::Callee;
use governor::DefaultDirectRateLimiter;

pub(crate) use self::allow_from::AllowFrom;
pub(crate) use self::guard::{Credentials, Guard, Origin, new_secret};
pub(crate) use self::readable::Readable;
pub(crate) use self::ticket::Ticket;
use crate::refusal::{Kind, Refusal};

/// A request that was let in: its rights, and how it came by them.
#[derive(Clone)]
pub(crate) struct Access {
    rights: Rights,
    /// Which door an RPC came through.
    pub(crate) door: &'static str,
    grant: Grant,
    limiter: Option<Arc<DefaultDirectRateLimiter>>,
}

/// Why a request was let in.
#[derive(Clone)]
enum Grant {
    /// Its sender has the database's file.
    Owner,
    /// It came over loopback, to a database that has never had a token.
    Unguarded,
    /// Its address is admitted.
    Address,
    /// It has the secret of one of these tokens.
    Token(Arc<Tokens>, SecretHash),
}

impl Deref for Access {
    type Target = Rights;

    fn deref(&self) -> &Rights {
        &self.rights
    }
}

impl Access {
    fn new(rights: Rights, grant: Grant, limiter: Option<Arc<DefaultDirectRateLimiter>>) -> Access {
        Access { rights, door: "", grant, limiter }
    }

    pub(crate) fn token(&self) -> Option<&Token> {
        match &self.grant {
            Grant::Token(tokens, hash) => tokens.by_hash.get(hash),
            Grant::Owner | Grant::Unguarded | Grant::Address => None,
        }
    }

    /// The hash of its token, or of the one that its token was derived from.
    pub(crate) fn root(&self) -> Option<SecretHash> {
        let Grant::Token(_, hash) = self.grant else { return None };
        Some(self.token()?.parent.unwrap_or(hash))
    }

    /// Counts one request against the token's rate limit.
    pub(crate) fn charge(&self) -> Result<(), Refusal> {
        match &self.limiter {
            Some(limiter) if limiter.check().is_err() => Err(Refusal::new(
                Kind::Overloaded,
                "RATE_LIMITED",
                "the token is over its rate limit; slow down",
            )),
            _ => Ok(()),
        }
    }

    /// Whose call it is, as far as this access goes. Either text may be empty.
    pub(crate) fn callee<'a>(&'a self, account: &'a str, number: &'a str) -> Callee<'a> {
        Callee { account: Some(account).filter(|name| !name.is_empty()), number, among: self.accounts() }
    }
}
