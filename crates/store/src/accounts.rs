//! Accounts.

use std::collections::HashMap;

use callerid_model::{Account, AccountId, DEFAULT, Invalid, Origin};

use crate::sql::{Row, json, values};
use crate::{Change, Error, Reader, Result, Transaction};

impl Reader {
    /// Every account, by name.
    pub fn accounts(&self) -> Result<Vec<Account>> {
        self.sql.all("SELECT id, name, settings FROM accounts ORDER BY name", &[], account)
    }

    /// The account with this name, if there is one.
    pub fn find_account(&self, name: &str) -> Result<Option<Account>> {
        self.sql.one("SELECT id, name, settings FROM accounts WHERE name = ?1", values![name], account)
    }

    /// The account with this id, if it is still there.
    pub fn account_by_id(&self, id: AccountId) -> Result<Option<Account>> {
        self.sql.one("SELECT id, name, settings FROM accounts WHERE id = ?1", values![id.0], account)
    }

    /// The account with this name.
    pub fn account(&self, name: &str) -> Result<Account> {
        self.find_account(name)?.ok_or_else(|| Error::not_found("account", name))
    }
}

fn account(row: Row) -> Result<Account> {
    Ok(Account { id: AccountId(row.integer(0)?), name: row.text(1)?.to_owned(), ..row.json(2)? })
}

impl Transaction<'_> {
    /// Creates or replaces the account of this name, and gives it with its id.
    ///
    /// What the `default` account learns about dialling, numbers that were saved without it learn too. What any other
    /// learns, so do the books that take their region from it.
    pub fn put_account(&self, account: &Account) -> Result<Account> {
        account.validate()?;
        let old = self.find_account(&account.name)?;
        if let Some(old) = old.as_ref().filter(|old| **old == Account { id: old.id, ..account.clone() }) {
            return Ok(old.clone());
        }
        let is_moved =
            old.as_ref().is_none_or(|old| (&old.dialling, &old.books) != (&account.dialling, &account.books));
        // A change to the default account moves no number that has a region, whichever book it is in.
        let before = (is_moved && account.name != DEFAULT).then(|| self.accounts()).transpose()?;
        let local = old.as_ref().filter(|old| account.is_local_change_of(old));
        self.log(local.map_or(Change::Setup, |old| Change::Account(old.id)))?;
        let statement = "INSERT INTO accounts (name, settings) VALUES (?1, ?2)
                         ON CONFLICT (name) DO UPDATE SET settings = excluded.settings RETURNING id";
        let id = AccountId(self.sql.integer(statement, values![&account.name, &json(account)])?);

        let (home, old) = (Origin::new(&account.dialling), old.unwrap_or_default());
        if Origin::new(&old.dialling) != home {
            self.reread_rules(false)?;
            if account.name == DEFAULT {
                self.complete_origins(&home)?;
            }
        }
        if let Some(before) = before {
            let after = self.accounts()?;
            for book in self.books()?.iter().filter(|book| account.books.contains(&book.id)) {
                self.rehome(book.id, book.home(&before), book.home(&after))?;
            }
        }
        if (&old.own_numbers, &old.dialling) != (&account.own_numbers, &account.dialling) {
            self.refuse_shared_numbers()?;
        }
        Ok(Account { id, ..account.clone() })
    }

    /// Removes an account with its rules. Its books stay.
    pub fn remove_account(&self, name: &str) -> Result<()> {
        if name == DEFAULT {
            return Err(Error::Permanent("account"));
        }
        let id = self.account(name)?.id;
        self.clear_rules(Some(id))?;
        self.sql.execute("DELETE FROM accounts WHERE id = ?1", values![id.0])?;
        self.log(Change::Setup).map(drop)
    }

    /// Takes contacts off every account's speed dials and own card.
    pub(crate) fn forget_in_accounts(&self, keys: &[String]) -> Result<()> {
        for old in self.accounts()? {
            let mut account = old.clone();
            account.own_card.take_if(|key| keys.contains(key));
            account.speed_dials.retain(|dial| !keys.contains(&dial.contact));
            if account != old {
                self.put_account(&account)?;
            }
        }
        Ok(())
    }

    /// A called number must lead to one account, or a call could be answered from another's books.
    fn refuse_shared_numbers(&self) -> Result<()> {
        let (default, mut owners) = (self.account(DEFAULT)?, HashMap::new());
        for account in self.accounts()?.iter().map(|account| account.inherit(&default)) {
            for text in &account.own_numbers {
                let owner = account
                    .own_keys(text)
                    .into_iter()
                    .next()
                    .and_then(|key| owners.insert(key, account.name.clone()));
                if let Some(other) = owner.filter(|owner| *owner != account.name) {
                    let problem = format!(
                        "the accounts {other:?} and {:?} cannot both have the same number",
                        account.name
                    );
                    return Err(Invalid::new("own_numbers", problem).into());
                }
            }
        }
        Ok(())
    }

    fn complete_origins(&self, home: &Origin) -> Result<()> {
        self.for_each_contact(|old| {
            let mut contact = old.contact.clone();
            contact.complete_origins(home);
            self.amend_contact(&old, &contact).map(drop)
        })
    }
}
