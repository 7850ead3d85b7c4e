//! Tokens: who may do what.

use std::fmt;
use std::num::NonZeroU32;
use std::sync::Arc;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{AccountId, Invalid, limits};

/// What a secret allows. The secret itself is kept nowhere.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Token {
    /// Unique among tokens.
    pub name: String,
    /// What it may do.
    pub scope: Scope,
    /// The accounts that it is limited to, if it is. One that has been removed stays here, and grants nothing.
    pub accounts: Option<Arc<[AccountId]>>,
    /// The most requests in a second.
    pub rate_limit: Option<NonZeroU32>,
    /// When it was made.
    pub created: Timestamp,
    /// When it stops working.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expires: Option<Timestamp>,
    /// The token that it was derived from, and ends with. That one was derived from no other.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub parent: Option<SecretHash>,
}

/// The SHA-256 of a secret. Secrets are long and random, so a slower hash would add nothing.
pub type SecretHash = [u8; 32];

/// What may be done. Each allows all that those before it do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Scope {
    /// Look up, and report incoming calls. No token has this; an admitted address does.
    Ring,
    /// Report, update and watch any call, and fetch photos.
    Lookup,
    /// Read books, rules and the call log.
    Read,
    /// Change contacts, an account's rules and do not disturb.
    Write,
    /// Everything.
    Admin,
}

impl Token {
    /// How many derived tokens one can have that have not expired.
    pub const MAX_DERIVED: usize = 1_000;

    /// Whether its time is up.
    pub fn has_expired(&self, now: Timestamp) -> bool {
        self.expires.is_some_and(|expires| expires <= now)
    }

    /// Refuses a token that cannot be stored.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("token", &self.name)?;
        if self.expires.is_some_and(|expires| expires <= self.created) {
            return Err(Invalid::new("expire_time", "is in the past"));
        }
        if self.scope == Scope::Admin && self.accounts.is_some() {
            return Err(Invalid::new("accounts", "cannot limit the scope admin; use write"));
        }
        Invalid::if_more("accounts", self.accounts.as_deref().unwrap_or_default(), limits::ACCOUNT_LIST)
    }
}

impl fmt::Display for Scope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}
