//! What lookups know of the database without asking it, kept up to date from the change log.

mod line;
mod own_numbers;
mod rule_set;
mod titles;

use std::collections::HashSet;
use std::sync::Arc;

use callerid_model::{AccountId, BookId, DEFAULT};
use callerid_number::Role;
use callerid_store::{Change, Error, Reader, Replicated, Result, Stamp};
use foldhash::HashMap;

pub(crate) use self::line::Line;
use self::own_numbers::OwnNumbers;
pub(crate) use self::rule_set::RuleSet;
use crate::directories::Directories;
use crate::request::Callee;

/// The accounts and rules at one revision, and when each book last changed.
#[derive(Clone)]
pub(crate) struct Snapshot {
    setup: Arc<Setup>,
    /// The books whose contacts have changed since `setup` was read.
    contacts: HashMap<BookId, Stamp>,
    /// Each account's own rules, and those for all.
    rules: HashMap<Option<AccountId>, Arc<RuleSet>>,
}

/// A number at our own end of a call.
#[derive(Clone, Copy, Debug)]
pub struct Extension {
    /// The account that has it among its own numbers.
    pub owner: Option<AccountId>,
    /// Whether it is too short for a public number.
    pub is_internal: bool,
}

struct Setup {
    stamp: Stamp,
    lines: HashMap<String, Arc<Line>>,
    lines_by_id: HashMap<AccountId, Arc<Line>>,
    own_numbers: OwnNumbers,
    book_names: HashMap<BookId, String>,
    directories: Directories,
}

impl Replicated for Snapshot {
    fn advanced(
        &self,
        reader: &Reader,
        stamp: Stamp,
        changes: Option<&HashSet<Change>>,
    ) -> Result<Option<Snapshot>> {
        let Some(changes) = changes else {
            return Snapshot::read(reader, self.directories(), stamp).map(Some);
        };
        let mut next = self.clone();
        for change in changes {
            match *change {
                Change::Setup => {
                    (next.setup, next.contacts) =
                        (Arc::new(Setup::read(reader, self.directories(), stamp)?), HashMap::default())
                }
                Change::Contacts(book) => _ = next.contacts.insert(book, stamp),
                Change::Rules(account) => next.read_rules(reader, account)?,
                Change::Tokens => {}
            }
        }
        Ok(Some(next))
    }
}

impl Snapshot {
    pub(crate) fn read(reader: &Reader, known: &Directories, stamp: Stamp) -> Result<Snapshot> {
        let setup = Arc::new(Setup::read(reader, known, stamp)?);
        let scopes: Vec<_> = setup.lines_by_id.keys().copied().map(Some).chain([None]).collect();
        let mut snapshot = Snapshot { setup, contacts: HashMap::default(), rules: HashMap::default() };
        scopes.into_iter().try_for_each(|account| snapshot.read_rules(reader, account))?;
        Ok(snapshot)
    }

    fn read_rules(&mut self, reader: &Reader, account: Option<AccountId>) -> Result<()> {
        match RuleSet::read(reader, account)? {
            Some(rules) => self.rules.insert(account, Arc::new(rules)),
            None => self.rules.remove(&account),
        };
        Ok(())
    }

    pub(crate) fn line(&self, callee: Callee) -> Result<&Arc<Line>> {
        let is_permitted =
            |line: &&Arc<Line>| callee.among.is_none_or(|among| among.contains(&line.account.id));
        let implied = match (callee.account, callee.among) {
            (Some(_), _) => None,
            (None, Some([only])) => self.line_by_id(*only),
            (None, _) if callee.number.is_empty() => None,
            (None, _) => self.setup.own_numbers.owner(callee.number).filter(is_permitted),
        };
        let name = callee.account.unwrap_or(DEFAULT);
        implied.or_else(|| self.setup.lines.get(name).filter(is_permitted)).ok_or_else(|| {
            match callee.among {
                Some(_) if callee.account.is_none() => Error::Denied(
                    "the default account; name an account, or give each its --own-number".into(),
                ),
                Some(_) => Error::denied_account(name),
                None => Error::not_found("account", name),
            }
        })
    }

    pub(crate) fn extension(&self, number: &str) -> Extension {
        let owner = self.setup.own_numbers.owner(number);
        let line = owner.or(self.setup.lines.get(DEFAULT));
        Extension {
            owner: owner.map(|line| line.account.id),
            is_internal: line
                .is_some_and(|line| line.account.dialling.read_text(number, Role::Caller).is_internal()),
        }
    }

    pub(crate) fn line_by_id(&self, account: AccountId) -> Option<&Arc<Line>> {
        self.setup.lines_by_id.get(&account)
    }

    /// The rules of this very account, or those for all accounts.
    pub(crate) fn rules(&self, account: Option<AccountId>) -> Option<&RuleSet> {
        self.rules.get(&account).map(Arc::as_ref)
    }

    pub(crate) fn directories(&self) -> &Directories {
        &self.setup.directories
    }

    pub(crate) fn book_name(&self, book: BookId) -> &str {
        self.setup.book_names.get(&book).map_or("", String::as_str)
    }

    /// The last revision that changed an account, a book or a directory.
    pub(crate) fn setup_stamp(&self) -> Stamp {
        self.setup.stamp
    }

    /// The last revision that changed anything this line can see. What was found under an earlier one is stale.
    pub(crate) fn stamp(&self, line: &Line) -> Stamp {
        line.books.iter().filter_map(|book| self.contacts.get(book).copied()).fold(self.setup.stamp, Ord::max)
    }
}

impl Setup {
    fn read(reader: &Reader, known: &Directories, stamp: Stamp) -> Result<Setup> {
        let (books, default) = (reader.books()?, reader.account(DEFAULT)?);
        let directories = known.renewed(reader, &default.dialling)?;
        let lines: Vec<_> = reader
            .accounts()?
            .iter()
            .map(|it| Arc::new(Line::new(it, &default, &books, &directories.links)))
            .collect();
        let mut own_numbers = OwnNumbers::default();
        lines.iter().for_each(|line| own_numbers.add(line));
        Ok(Setup {
            stamp,
            lines: lines.iter().map(|line| (line.account.name.clone(), line.clone())).collect(),
            lines_by_id: lines.into_iter().map(|line| (line.account.id, line)).collect(),
            directories,
            own_numbers,
            book_names: books.into_iter().map(|book| (book.id, book.name)).collect(),
        })
    }
}
