//! Access tokens.

use std::collections::{HashMap, HashSet};

use callerid_model::{SecretHash, Token};

use crate::sql::{Value, json, values};
use crate::{Change, Error, Reader, Replicated, Result, Stamp, Transaction};

/// Every token.
#[derive(Debug, Default)]
pub struct Tokens {
    /// Whether the database has ever had one.
    pub is_guarded: bool,
    /// Each under the hash of its secret.
    pub by_hash: HashMap<SecretHash, Token>,
}

impl Replicated for Tokens {
    fn advanced(
        &self,
        reader: &Reader,
        _: Stamp,
        changes: Option<&HashSet<Change>>,
    ) -> Result<Option<Tokens>> {
        changes.is_none_or(|it| it.contains(&Change::Tokens)).then(|| reader.tokens()).transpose()
    }
}

impl Reader {
    /// Every token.
    pub fn tokens(&self) -> Result<Tokens> {
        let tokens = self.sql.all("SELECT hash, body FROM access_tokens", &[], |row| {
            let hash = row.blob(0)?.try_into().map_err(|_| Error::Damaged("a token is unreadable".into()))?;
            Ok((hash, row.json(1)?))
        })?;
        let is_guarded = self.sql.integer("SELECT guarded FROM state", &[])? != 0;
        Ok(Tokens { is_guarded, by_hash: tokens.into_iter().collect() })
    }
}

impl Transaction<'_> {
    /// Adds a token. From now on the database is guarded.
    pub fn add_token(&self, token: &Token, hash: &SecretHash) -> Result<()> {
        token.validate()?;
        let statement = "INSERT INTO access_tokens VALUES (?1, ?2, ?3) ON CONFLICT DO NOTHING";
        if self.sql.count(statement, values![&token.name, Value::blob(hash), json(token)])? == 0 {
            return Err(Error::TokenNameTaken(token.name.clone()));
        }
        self.sql.execute("UPDATE state SET guarded = 1", &[])?;
        self.log(Change::Tokens).map(drop)
    }

    /// Revokes a token.
    pub fn remove_token(&self, name: &str) -> Result<()> {
        if self.sql.count("DELETE FROM access_tokens WHERE name = ?1", values![name])? == 0 {
            return Err(Error::not_found("token", name));
        }
        self.log(Change::Tokens).map(drop)
    }
}
