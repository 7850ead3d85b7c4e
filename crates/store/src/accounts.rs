//! Accounts.

use callerid_model::{Account, AccountId, DEFAULT, Origin};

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
    /// What the `default` account learns about dialling, numbers that were saved without it learn too.
    pub fn put_account(&self, account: &Account) -> Result<Account> {
        account.validate()?;
        let old = self.find_account(&account.name)?;
        if let Some(old) = old.as_ref().filter(|old| **old == Account { id: old.id, ..account.clone() }) {
            return Ok(old.clone());
        }
        self.log(Change::Setup)?;
        let statement = "INSERT INTO accounts (name, settings) VALUES (?1, ?2)
                         ON CONFLICT (name) DO UPDATE SET settings = excluded.settings RETURNING id";
        let id = AccountId(self.sql.integer(statement, values![&account.name, &json(account)])?);

        let home = Origin::new(&account.dialling);
        if account.name == DEFAULT && old.is_none_or(|old| Origin::new(&old.dialling) != home) {
            self.complete_origins(&home)?;
        }
        Ok(Account { id, ..account.clone() })
    }

    /// Removes an account. Its books stay.
    pub fn remove_account(&self, name: &str) -> Result<()> {
        if name == DEFAULT {
            return Err(Error::Permanent("account"));
        }
        self.sql.execute("DELETE FROM accounts WHERE id = ?1", values![self.account(name)?.id.0])?;
        self.log(Change::Setup).map(drop)
    }

    fn complete_origins(&self, home: &Origin) -> Result<()> {
        self.for_each_contact(|old| {
            let mut contact = old.contact.clone();
            contact.lines_mut().for_each(|line| line.origin = line.origin.completed_by(home));
            self.update_contact(&old, &contact).map(drop)
        })
    }
}
