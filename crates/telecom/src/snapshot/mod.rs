//! What lookups know of the database without asking it, kept up to date from the change log.

mod line;
mod own_numbers;
mod rule_set;
mod shared_map;
mod titles;

use std::collections::HashSet;
use std::sync::Arc;

use callerid_model::{Account, AccountId, Book, BookId, DEFAULT, Receiver};
use callerid_number::Role;
use callerid_store::{Cards, Change, Error, Reader, Replicated, Result, Stamp};
use foldhash::HashMap;

pub(crate) use self::line::Line;
use self::own_numbers::OwnNumbers;
pub(crate) use self::rule_set::RuleSet;
use self::shared_map::SharedMap;
use crate::directories::Directories;
use crate::request::Callee;

/// The accounts, rules and cards at one revision.
#[derive(Clone)]
pub(crate) struct Snapshot {
    setup: Arc<Setup>,
    lines: Lines,
    pub(crate) cards: Cards,
    /// Each account's own rules, and those for all.
    rules: SharedMap<Option<AccountId>, Arc<RuleSet>>,
    /// Whether those are read at all.
    screens: bool,
}

type Lines = SharedMap<AccountId, Arc<Line>>;

/// A number at our own end of a call.
#[derive(Clone, Copy, Debug)]
pub struct Extension {
    /// The account that has it among its own numbers.
    pub owner: Option<AccountId>,
    /// Whether it is too short for a public number.
    pub is_internal: bool,
}

/// What all lines are made from and found by.
struct Setup {
    stamp: Stamp,
    /// The `default` account, for what others inherit from it.
    default: Account,
    account_ids: HashMap<String, AccountId>,
    own_numbers: OwnNumbers,
    books: Vec<Book>,
    book_names: HashMap<BookId, String>,
    directories: Directories,
    /// Those that are enabled.
    receivers: Vec<Receiver>,
}

impl Replicated for Snapshot {
    fn advanced(
        &self,
        reader: &Reader,
        stamp: Stamp,
        changes: Option<&HashSet<Change>>,
    ) -> Result<Option<Snapshot>> {
        let cards = self.cards.advanced(reader, stamp, changes)?;
        let Some(changes) = changes else {
            return Snapshot::read(reader, self.directories(), cards, self.screens).map(Some);
        };
        let mut next = Snapshot { cards, ..self.clone() };
        for change in changes {
            match change {
                Change::Setup => (next.setup, next.lines) = Setup::read(reader, self.directories(), stamp)?,
                Change::Account(id) => {
                    let line = reader.account_by_id(*id)?.map(|account| next.setup.line(&account));
                    next.lines.set(*id, line);
                }
                Change::Rules(_) | Change::Rule(..) if !self.screens => {}
                Change::Rules(account) => next.set_rules(*account, RuleSet::read(reader, *account)?),
                Change::Rule(account, key) => {
                    let mut rules = next.rules(*account).cloned().unwrap_or_default();
                    rules.reread(reader, *account, key)?;
                    next.set_rules(*account, rules);
                }
                Change::Book(_)
                | Change::Contacts(..)
                | Change::Groups(_)
                | Change::Tokens
                | Change::Erasure => {}
            }
        }
        Ok(Some(next))
    }
}

impl Snapshot {
    pub(crate) fn read(
        reader: &Reader,
        known: &Directories,
        cards: Cards,
        screens: bool,
    ) -> Result<Snapshot> {
        let (setup, lines) = Setup::read(reader, known, cards.stamp())?;
        let scopes: Vec<_> =
            setup.account_ids.values().copied().map(Some).chain([None]).filter(|_| screens).collect();
        let mut snapshot = Snapshot { setup, lines, cards, rules: SharedMap::default(), screens };
        for account in scopes {
            snapshot.set_rules(account, RuleSet::read(reader, account)?);
        }
        Ok(snapshot)
    }

    fn set_rules(&mut self, account: Option<AccountId>, rules: RuleSet) {
        self.rules.set(account, (!rules.is_empty()).then(|| Arc::new(rules)));
    }

    pub(crate) fn line(&self, callee: Callee) -> Result<&Arc<Line>> {
        let is_permitted =
            |line: &&Arc<Line>| callee.among.is_none_or(|among| among.contains(&line.account.id));
        let implied = match (callee.account, callee.among) {
            (Some(_), _) => None,
            (None, Some([only])) => self.line_by_id(*only),
            (None, _) if callee.number.is_empty() => None,
            (None, _) => self.line_by_number(callee.number).filter(is_permitted),
        };
        let name = callee.account.unwrap_or(DEFAULT);
        implied.or_else(|| self.line_by_name(name).filter(is_permitted)).ok_or_else(|| match callee.among {
            Some(_) if callee.account.is_none() => {
                Error::Denied("the default account; name an account, or give each its --own-number".into())
            }
            Some(_) => Error::denied_account(name),
            None => Error::not_found("account", name),
        })
    }

    pub(crate) fn extension(&self, number: &str) -> Extension {
        let owner = self.line_by_number(number);
        let line = owner.or(self.line_by_name(DEFAULT));
        Extension {
            owner: owner.map(|line| line.account.id),
            is_internal: line
                .is_some_and(|line| line.account.dialling.read_text(number, Role::Caller).is_internal()),
        }
    }

    pub(crate) fn line_by_id(&self, account: AccountId) -> Option<&Arc<Line>> {
        self.lines.get(&account)
    }

    pub(crate) fn account_ids(&self) -> Vec<AccountId> {
        self.setup.account_ids.values().copied().collect()
    }

    fn line_by_name(&self, name: &str) -> Option<&Arc<Line>> {
        self.line_by_id(*self.setup.account_ids.get(name)?)
    }

    fn line_by_number(&self, called: &str) -> Option<&Arc<Line>> {
        self.line_by_id(self.setup.own_numbers.owner(called)?)
    }

    /// The rules of this very account, or those for all accounts.
    pub(crate) fn rules(&self, account: Option<AccountId>) -> Option<&RuleSet> {
        self.rules.get(&account).map(Arc::as_ref)
    }

    pub(crate) fn directories(&self) -> &Directories {
        &self.setup.directories
    }

    pub(crate) fn receivers(&self) -> &[Receiver] {
        &self.setup.receivers
    }

    pub(crate) fn book_name(&self, book: BookId) -> &str {
        self.setup.book_names.get(&book).map_or("", String::as_str)
    }

    /// The last revision that was a [`Change::Setup`].
    pub(crate) fn setup_stamp(&self) -> Stamp {
        self.setup.stamp
    }
}

impl Setup {
    /// With a line for each account.
    fn read(reader: &Reader, known: &Directories, stamp: Stamp) -> Result<(Arc<Setup>, Lines)> {
        let (books, default) = (reader.books()?, reader.account(DEFAULT)?);
        let mut setup = Setup {
            stamp,
            account_ids: HashMap::default(),
            own_numbers: OwnNumbers::default(),
            book_names: books.iter().map(|book| (book.id, book.name.clone())).collect(),
            directories: known.renewed(reader, &default.dialling)?,
            receivers: reader
                .receivers()?
                .into_iter()
                .map(|it| it.receiver)
                .filter(|it| !it.disabled)
                .collect(),
            books,
            default,
        };
        let mut lines = SharedMap::default();
        for account in reader.accounts()? {
            let line = setup.line(&account);
            setup.own_numbers.add(&line.account);
            setup.account_ids.insert(account.name, account.id);
            lines.set(account.id, Some(line));
        }
        Ok((Arc::new(setup), lines))
    }

    fn line(&self, account: &Account) -> Arc<Line> {
        Arc::new(Line::new(account, &self.default, &self.books, &self.directories.links))
    }
}
