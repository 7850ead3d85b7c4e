//! Access tokens.

use std::collections::{HashMap, HashSet};

use callerid_model::{Invalid, SecretHash, Token};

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

impl Tokens {
    /// The token with this hash, unless it or the one that it was derived from has been revoked.
    pub fn get(&self, hash: &SecretHash) -> Option<&Token> {
        self.by_hash.get(hash).filter(|it| it.parent.is_none_or(|parent| self.by_hash.contains_key(&parent)))
    }

    /// Those that were made by name, and not derived.
    pub fn into_named(self) -> impl Iterator<Item = Token> {
        self.by_hash.into_values().filter(|token| token.parent.is_none())
    }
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
        if token.parent.is_some() {
            let siblings = self.forget_derived()?.into_iter().filter(|it| it.parent == token.parent).count();
            Invalid::if_over(
                "token",
                siblings + 1,
                Token::MAX_DERIVED,
                "derived tokens that have not expired",
            )?;
        }
        let statement = "INSERT INTO access_tokens VALUES (?1, ?2, ?3) ON CONFLICT DO NOTHING";
        if self.sql.count(statement, values![&token.name, Value::blob(hash), json(token)])? == 0 {
            return Err(Error::TokenNameTaken(token.name.clone()));
        }
        self.sql.execute("UPDATE state SET guarded = 1", &[])?;
        self.log(Change::Tokens).map(drop)
    }

    /// Revokes a token, with those that were derived from it.
    pub fn remove_token(&self, name: &str) -> Result<()> {
        if self.sql.count("DELETE FROM access_tokens WHERE name = ?1", values![name])? == 0 {
            return Err(Error::not_found("token", name));
        }
        self.forget_derived()?;
        self.log(Change::Tokens).map(drop)
    }

    /// Removes the derived tokens that no longer work, and gives the tokens that are left.
    fn forget_derived(&self) -> Result<Vec<Token>> {
        let (tokens, mut left) = (self.tokens()?, Vec::new());
        for (hash, token) in &tokens.by_hash {
            if token.parent.is_some() && (token.has_expired(self.now) || tokens.get(hash).is_none()) {
                self.sql.execute("DELETE FROM access_tokens WHERE name = ?1", values![&token.name])?;
            } else {
                left.push(token.clone());
            }
        }
        Ok(left)
    }
}
