//! The revision and the change log, which caches and other processes follow.

use std::collections::HashSet;

use callerid_model::{AccountId, BookId};

use crate::rules::{account_of, scope};
use crate::sql::values;
use crate::{Reader, Result, Transaction};

/// The log keeps this many revisions. A follower that is further behind reads everything again.
const KEPT_REVISIONS: i64 = 10_000;

/// Counts the writes that have changed something.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Revision(pub i64);

/// What a write changed. An import of a million contacts is one entry: the change feed tells the contacts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Change {
    /// An account, a book or a directory was made, changed or removed.
    Setup,
    /// Contacts in this book were.
    Contacts(BookId),
    /// Rules of this account were, or those for all accounts.
    Rules(Option<AccountId>),
    /// A token was made or revoked.
    Tokens,
}

impl Change {
    fn to_row(self) -> (&'static str, i64) {
        match self {
            Change::Setup => ("setup", 0),
            Change::Tokens => ("tokens", 0),
            Change::Contacts(book) => ("contacts", book.0),
            Change::Rules(account) => ("rules", scope(account)),
        }
    }

    fn from_row(topic: &str, subject: i64) -> Option<Change> {
        match topic {
            "setup" => Some(Change::Setup),
            "tokens" => Some(Change::Tokens),
            "contacts" => Some(Change::Contacts(BookId(subject))),
            "rules" => Some(Change::Rules(account_of(subject))),
            _ => None,
        }
    }
}

impl Reader {
    /// The latest revision.
    pub fn revision(&self) -> Result<Revision> {
        self.sql.integer("SELECT revision FROM state", &[]).map(Revision)
    }

    /// What has changed after `known`, each thing once, or `None` if the log cannot tell them all.
    pub fn changes_since(&self, known: Revision) -> Result<Option<HashSet<Change>>> {
        let query = "SELECT revision, topic, subject FROM changes WHERE revision > ?1 ORDER BY revision";
        let rows = self.sql.all(query, values![known.0], |row| {
            Ok((row.integer(0)?, Change::from_row(row.text(1)?, row.integer(2)?)))
        })?;
        let is_whole = rows.first().is_none_or(|(revision, _)| *revision == known.0 + 1);
        Ok(rows.into_iter().map(|(_, change)| change).collect::<Option<_>>().filter(|_| is_whole))
    }
}

impl Transaction<'_> {
    /// Records a change, and gives the revision that it is part of.
    pub(crate) fn log(&self, change: Change) -> Result<Revision> {
        let revision = match self.revision.get() {
            Some(revision) => revision,
            None => self.begin_revision()?,
        };
        if !self.logged.borrow().contains(&change) {
            let (topic, subject) = change.to_row();
            self.sql
                .execute("INSERT INTO changes VALUES (?1, ?2, ?3)", values![revision.0, topic, subject])?;
            self.logged.borrow_mut().push(change);
        }
        Ok(revision)
    }

    fn begin_revision(&self) -> Result<Revision> {
        let revision =
            self.sql.integer("UPDATE state SET revision = revision + 1 RETURNING revision", &[])?;
        self.sql.execute("DELETE FROM changes WHERE revision <= ?1", values![revision - KEPT_REVISIONS])?;
        self.revision.set(Some(Revision(revision)));
        Ok(Revision(revision))
    }
}
