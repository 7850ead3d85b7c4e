//! Who may do what. Every door asks the [`Guard`], and gets an [`Access`] or a refusal.

mod allow_from;
mod guard;
mod readable;

use std::sync::Arc;

use callerid_model::text::excerpt;
use callerid_model::{Account, AccountId, DEFAULT, Scope, SecretHash, Token};
use callerid_store::{Error, Reader, Result, Tokens};
use callerid_telecom::Callee;
use governor::DefaultDirectRateLimiter;

pub(crate) use self::allow_from::AllowFrom;
pub(crate) use self::guard::{Credentials, Guard, Origin, new_secret};
pub(crate) use self::readable::Readable;
use crate::refusal::{Kind, Refusal};

/// What one request may do.
#[derive(Clone)]
pub(crate) struct Access {
    pub(crate) scope: Scope,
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
    /// Its address is admitted, for these accounts.
    Address(Arc<[AccountId]>),
    /// It has the secret of one of these tokens.
    Token(Arc<Tokens>, SecretHash),
}

impl Access {
    /// For what the server does by itself.
    pub(crate) const OWNER: Access = Access::new(Scope::Admin, Grant::Owner, None);

    const fn new(scope: Scope, grant: Grant, limiter: Option<Arc<DefaultDirectRateLimiter>>) -> Access {
        Access { scope, door: "", grant, limiter }
    }

    pub(crate) fn token(&self) -> Option<&Token> {
        match &self.grant {
            Grant::Token(tokens, hash) => tokens.by_hash.get(hash),
            Grant::Owner | Grant::Unguarded | Grant::Address(_) => None,
        }
    }

    /// The accounts that it is limited to, if it is.
    pub(crate) fn accounts(&self) -> Option<&[AccountId]> {
        match &self.grant {
            Grant::Address(accounts) => Some(accounts),
            _ => self.token()?.accounts.as_deref(),
        }
    }

    pub(crate) fn covers(&self, account: AccountId) -> bool {
        self.accounts().is_none_or(|accounts| accounts.contains(&account))
    }

    /// Refuses unless it has a scope. `what` completes "this access does not cover ...".
    pub(crate) fn require(&self, scope: Scope, what: &str) -> Result<()> {
        if self.scope >= scope {
            return Ok(());
        }
        Err(Error::Denied(format!("{what}, which takes a token of the scope {scope}")))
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

    /// The account of this name, or with none named, the only one that this access covers.
    pub(crate) fn account(&self, reader: &Reader, name: &str) -> Result<Option<Account>> {
        match (name, self.accounts()) {
            ("", Some([only])) => reader
                .account_by_id(*only)?
                .map(Some)
                .ok_or_else(|| Error::Denied("any account that is left".into())),
            ("", _) => Ok(None),
            (_, None) => reader.account(name).map(Some),
            (_, Some(_)) => reader
                .find_account(name)?
                .filter(|it| self.covers(it.id))
                .map(Some)
                .ok_or_else(|| Error::denied_account(name)),
        }
    }

    /// As [`Access::account`], where none means `default`.
    pub(crate) fn line(&self, reader: &Reader, name: &str) -> Result<Account> {
        let account =
            self.account(reader, name)?.map_or_else(|| self.account(reader, DEFAULT), |it| Ok(Some(it)))?;
        account.ok_or_else(|| Error::not_found("account", name))
    }

    /// Refuses a book that none of its accounts lists, if it is limited to some.
    pub(crate) fn require_listed(&self, reader: &Reader, book: &str) -> Result<()> {
        let Some(accounts) = self.accounts() else { return Ok(()) };
        let id = reader.find_book(book)?.map(|book| book.id);
        for account in accounts {
            if reader
                .account_by_id(*account)?
                .zip(id)
                .is_some_and(|(account, id)| account.books.contains(&id))
            {
                return Ok(());
            }
        }
        Err(Error::Denied(format!("writing to the book {}, which its accounts do not list", excerpt(book))))
    }
}
