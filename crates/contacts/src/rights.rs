//! What an asker may do, and for which accounts.

use std::sync::Arc;

use callerid_model::text::excerpt;
use callerid_model::{Account, AccountId, DEFAULT, Scope};
use callerid_store::{Error, Reader, Result};

/// What a token or an admitted address is good for.
#[derive(Clone, Debug)]
pub struct Rights {
    /// What it may do.
    pub scope: Scope,
    accounts: Option<Arc<[AccountId]>>,
}

impl Rights {
    /// Those of whoever has the database's file, and of the server itself.
    pub const ALL: Rights = Rights::new(Scope::Admin, None);

    /// For some accounts, or with `None` for all.
    pub const fn new(scope: Scope, accounts: Option<Arc<[AccountId]>>) -> Rights {
        Rights { scope, accounts }
    }

    /// The accounts that they are limited to, if they are.
    pub fn accounts(&self) -> Option<&[AccountId]> {
        self.accounts.as_deref()
    }

    /// Whether they are good for an account.
    pub fn covers(&self, account: AccountId) -> bool {
        self.accounts().is_none_or(|accounts| accounts.contains(&account))
    }

    /// Every account that they are good for.
    pub fn covered(&self, reader: &Reader) -> Result<Vec<Account>> {
        Ok(reader.accounts()?.into_iter().filter(|account| self.covers(account.id)).collect())
    }

    /// Refuses unless they have a scope. `what` completes "this access does not cover ...".
    pub fn require(&self, scope: Scope, what: &str) -> Result<()> {
        if self.scope >= scope {
            return Ok(());
        }
        Err(Error::Denied(format!("{what}, which takes a token of the scope {scope}")))
    }

    /// The account of this name, or with none named, the only one that they cover.
    pub fn account(&self, reader: &Reader, name: &str) -> Result<Option<Account>> {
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

    /// As [`Rights::account`], where none means `default`.
    pub fn line(&self, reader: &Reader, name: &str) -> Result<Account> {
        let account =
            self.account(reader, name)?.map_or_else(|| self.account(reader, DEFAULT), |it| Ok(Some(it)))?;
        account.ok_or_else(|| Error::not_found("account", name))
    }

    /// Refuses a book that none of their accounts lists, if they are limited to some.
    pub fn require_listed(&self, reader: &Reader, book: &str) -> Result<()> {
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
