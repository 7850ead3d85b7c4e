//! The revision and the change log, which caches and other processes follow.

use std::borrow::Cow;
use std::collections::HashSet;

use callerid_model::{AccountId, BookId, ContactId};

use crate::ids::{Ids, Run};
use crate::rules::{account_of, scope};
use crate::sql::{Row, values};
use crate::{Reader, Result, Transaction};

/// The log keeps this many revisions. A follower that is further behind reads everything again.
const KEPT_REVISIONS: i64 = 10_000;

/// A write logs this many changes one by one. Past that, rules are logged as changed all together.
const ITEMISED: usize = 64;

/// A write logs this many runs of a book's contacts. Past that, it logs the whole book as changed.
const TOUCHED_RUNS: usize = 10_000;

/// So many runs fit into a key of PostgreSQL's index, whatever their ids.
const RUNS_IN_A_ROW: usize = 48;

/// One state of the database.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Revision {
    /// Counts the writes that have changed something.
    pub number: i64,
    /// Random. After a failover that has lost writes, numbers are used a second time, and nonces are not.
    nonce: i64,
}

/// What a write changed. An import of a million contacts is one entry.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Change {
    /// An account, a book, a directory, a blocklist or a receiver was made, changed or removed.
    Setup,
    /// Only such settings of this account were changed as concern no other, like do not disturb.
    Account(AccountId),
    /// Any contacts in this book were made, changed or removed.
    Book(BookId),
    /// These were, or their activities or their ties to others.
    Contacts(BookId, Ids),
    /// Groups of this book were.
    Groups(BookId),
    /// Any rules of this account were, or any of those for all accounts.
    Rules(Option<AccountId>),
    /// The one rule with this key was.
    Rule(Option<AccountId>, Box<str>),
    /// A token was made or revoked.
    Tokens,
    /// Something was erased of which no trace may stay in the files.
    Erasure,
}

impl Change {
    fn to_row(&self) -> (Cow<'static, str>, i64) {
        match self {
            Change::Setup => ("setup".into(), 0),
            Change::Account(account) => ("account".into(), account.0),
            Change::Book(book) => ("contacts".into(), book.0),
            Change::Contacts(book, ids) => (format!("contacts {ids}").into(), book.0),
            Change::Groups(book) => ("groups".into(), book.0),
            Change::Rules(account) => ("rules".into(), scope(*account)),
            Change::Rule(account, key) => (format!("rule {key}").into(), scope(*account)),
            Change::Tokens => ("tokens".into(), 0),
            Change::Erasure => ("erasure".into(), 0),
        }
    }

    fn from_row(topic: &str, subject: i64) -> Option<Change> {
        match topic {
            "setup" => Some(Change::Setup),
            "account" => Some(Change::Account(AccountId(subject))),
            "contacts" => Some(Change::Book(BookId(subject))),
            "groups" => Some(Change::Groups(BookId(subject))),
            "rules" => Some(Change::Rules(account_of(subject))),
            "tokens" => Some(Change::Tokens),
            "erasure" => Some(Change::Erasure),
            _ => match topic.split_once(' ')? {
                ("contacts", ids) => Some(Change::Contacts(BookId(subject), Ids::parse(ids)?)),
                ("rule", key) => Some(Change::Rule(account_of(subject), key.into())),
                _ => None,
            },
        }
    }
}

fn revision(row: &Row) -> Result<Revision> {
    Ok(Revision { number: row.integer(0)?, nonce: row.integer(1)? })
}

impl Reader {
    /// The latest revision.
    pub fn revision(&self) -> Result<Revision> {
        self.sql.only("SELECT revision, mark FROM state", &[], |row| revision(&row))
    }

    /// What has changed after `known`, each thing once, or `None` if that is too long ago or no part of this history.
    pub fn changes_since(&self, known: Revision) -> Result<Option<HashSet<Change>>> {
        let query = "SELECT revision, mark, topic, subject FROM changes WHERE revision >= ?1";
        let (mut changes, mut is_known, mut is_readable) = (HashSet::new(), false, true);
        self.sql.each(query, values![known.number], |row| {
            match (revision(&row)?, Change::from_row(row.text(2)?, row.integer(3)?)) {
                (found, _) if found.number == known.number => is_known = found == known,
                (_, Some(change)) => _ = changes.insert(change),
                (_, None) => is_readable = false,
            }
            Ok(())
        })?;
        Ok((is_known && is_readable).then_some(changes))
    }
}

impl Transaction<'_> {
    /// Records a change, and gives the revision that it is part of.
    pub(crate) fn log(&self, change: Change) -> Result<Revision> {
        let revision = match self.revision.get() {
            Some(revision) => revision,
            None => self.begin_revision()?,
        };
        if !self.has_logged(&change) {
            let (topic, subject) = change.to_row();
            self.sql.execute(
                "INSERT INTO changes VALUES (?1, ?2, ?3, ?4)",
                values![revision.number, revision.nonce, &*topic, subject],
            )?;
            self.logged.borrow_mut().insert(change);
        }
        Ok(revision)
    }

    /// Records the change of one rule, so that followers of a long list need not read all of it again.
    pub(crate) fn log_rule(&self, account: Option<AccountId>, key: &str) -> Result<()> {
        let is_itemised = self.logged.borrow().len() < ITEMISED;
        self.log(if is_itemised { Change::Rule(account, key.into()) } else { Change::Rules(account) })
            .map(drop)
    }

    /// Notes that something has changed which a lookup shows of a contact. All such are logged together at the end.
    pub(crate) fn touch(&self, book: BookId, ContactId(id): ContactId) {
        self.touch_run(book, (id, id));
    }

    pub(crate) fn touch_run(&self, book: BookId, run: Run) {
        let mut touched = self.touched.borrow_mut();
        let runs = touched.entry(book).or_default();
        runs.extend((runs.len() <= TOUCHED_RUNS).then_some(run));
    }

    pub(crate) fn log_touched(&self) -> Result<()> {
        for (book, runs) in self.touched.take() {
            if runs.len() > TOUCHED_RUNS {
                self.log(Change::Book(book))?;
                continue;
            }
            for some in Ids::from_iter(runs).runs().chunks(RUNS_IN_A_ROW) {
                self.log(Change::Contacts(book, some.iter().copied().collect()))?;
            }
        }
        Ok(())
    }

    pub(crate) fn has_logged(&self, change: &Change) -> bool {
        self.logged.borrow().contains(change)
    }

    fn begin_revision(&self) -> Result<Revision> {
        let raise = "UPDATE state SET revision = revision + 1, mark = ?1 RETURNING revision, mark";
        let next = self.sql.only(raise, values![fastrand::i64(..)], |row| revision(&row))?;
        self.sql
            .execute("DELETE FROM changes WHERE revision <= ?1", values![next.number - KEPT_REVISIONS])?;
        self.revision.set(Some(next));
        Ok(next)
    }
}
