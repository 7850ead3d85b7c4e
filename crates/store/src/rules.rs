//! Screening rules.

use std::sync::Arc;

use callerid_model::{AccountId, Action, DEFAULT, Hours, Invalid, Origin, Rule, limits};
use jiff::Timestamp;

use crate::sql::{Query, Row, json, values};
use crate::{Change, Error, Reader, Result, Transaction};

/// Identifies a rule. Ids grow with age.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct RuleId(pub i64);

/// What screening needs of a rule.
#[derive(Debug, serde::Deserialize)]
pub struct RuleEntry {
    /// The key of its pattern's likeliest reading, which no other rule of its account has.
    #[serde(skip)]
    pub key: Arc<str>,
    /// The keys of further readings, which few have.
    #[serde(skip)]
    pub other_keys: Box<[Arc<str>]>,
    /// The pattern as it was written.
    pub pattern: Box<str>,
    /// What happens to the calls.
    pub action: Action,
    /// When it stops counting.
    pub expires: Option<Timestamp>,
    /// The times of the week at which it counts, if not all.
    pub hours: Option<Box<Hours>>,
}

/// Which rules to list.
#[derive(Clone, Copy, Debug, Default)]
pub struct RuleFilter {
    /// Only those that apply to this account: its own, and those for all.
    pub account: Option<AccountId>,
    /// Only those that are due for review by this time.
    pub review_by: Option<Timestamp>,
}

/// What became of something that was created or replaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Saved {
    /// It is new.
    Added,
    /// It replaced something else.
    Updated,
    /// It was there just so.
    Unchanged,
    /// It was left out, for the sake of what was there.
    Spared,
}

pub(crate) fn scope(account: Option<AccountId>) -> i64 {
    account.map_or(0, |account| account.0)
}

pub(crate) fn account_of(scope: i64) -> Option<AccountId> {
    (scope != 0).then_some(AccountId(scope))
}

fn rule(row: Row) -> Result<(RuleId, Rule)> {
    Ok((RuleId(row.integer(0)?), Rule { account: account_of(row.integer(1)?), ..row.json(2)? }))
}

fn entry(row: Row) -> Result<RuleEntry> {
    Ok(RuleEntry {
        key: row.text(0)?.into(),
        other_keys: row.text(1)?.lines().map(Arc::from).collect(),
        ..row.json(2)?
    })
}

impl Reader {
    /// Up to `limit` rules that are newer than `after`, oldest first.
    pub fn rules(&self, filter: RuleFilter, after: RuleId, limit: usize) -> Result<Vec<(RuleId, Rule)>> {
        let mut query = Query::new("SELECT id, scope, body FROM rules WHERE id > ?", [after.0]);
        query.push_some(" AND (scope + 0) IN (0, ?)", filter.account.map(|account| account.0));
        query.push_some(" AND review <= ?", filter.review_by.map(Timestamp::as_second));
        query.push(" ORDER BY id LIMIT ?", [limit as i64]).all(&self.sql, rule)
    }

    /// The rule of this very account, or for all accounts, whose pattern means the same as this one.
    pub fn find_rule(&self, account: Option<AccountId>, pattern: &str) -> Result<Option<(RuleId, Rule)>> {
        let wanted =
            Rule { account, pattern: pattern.into(), origin: self.origin(account)?, ..Rule::default() };
        if let Some(found) = self.rule_under(account, &wanted.keys()?[0])? {
            return Ok(Some(found));
        }
        // The account may have moved since, and its rule is still listed as it was written.
        let query =
            "SELECT id, scope, body FROM rules WHERE scope = ?1 AND substr(body, 1, length(?2)) = ?2 LIMIT 1";
        self.sql.one(query, values![scope(account), &format!("{{\"pattern\":{},", json(&pattern))], rule)
    }

    /// The rules with this pattern that apply to an account: its own, and then the one for all. A text that is no pattern has none.
    pub fn rules_with(&self, account: Option<AccountId>, pattern: &str) -> Result<Vec<(RuleId, Rule)>> {
        let wanted = Rule { pattern: pattern.into(), origin: self.origin(account)?, ..Rule::default() };
        let Ok(keys) = wanted.keys() else { return Ok(Vec::new()) };
        let owners = account.map(Some).into_iter().chain([None]);
        owners.filter_map(|owner| self.rule_under(owner, &keys[0]).transpose()).collect()
    }

    /// The rule that this one would replace.
    pub fn replaced_rule(&self, rule: &Rule) -> Result<Option<Rule>> {
        Ok(self.rule_under(rule.account, &rule.keys()?[0])?.map(|(_, old)| old))
    }

    /// The rules of this very account, or those for all accounts.
    pub fn for_each_rule(&self, account: Option<AccountId>, mut visit: impl FnMut(RuleEntry)) -> Result<()> {
        let query = "SELECT key, other_keys, body FROM rules WHERE scope = ?1";
        self.sql.each(query, values![scope(account)], |row| entry(row).map(&mut visit))
    }

    /// The one of those that has this key.
    pub fn rule_entry(&self, account: Option<AccountId>, key: &str) -> Result<Option<RuleEntry>> {
        let query = "SELECT key, other_keys, body FROM rules WHERE scope = ?1 AND key = ?2";
        self.sql.one(query, values![scope(account), key], entry)
    }

    /// Where numbers count as written that are given for this account, or for none.
    pub fn origin(&self, account: Option<AccountId>) -> Result<Origin> {
        let default = self.account(DEFAULT)?;
        let own = account.map(|id| self.account_by_id(id)).transpose()?.flatten().unwrap_or_default();
        Ok(Origin::new(&own.inherit(&default).dialling))
    }

    fn rule_under(&self, account: Option<AccountId>, key: &str) -> Result<Option<(RuleId, Rule)>> {
        let query = "SELECT id, scope, body FROM rules WHERE scope = ?1 AND key = ?2";
        self.sql.one(query, values![scope(account), key], rule)
    }
}

impl Transaction<'_> {
    /// Adds rules. Each replaces the one of its account whose pattern means the same.
    pub fn put_rules(&self, rules: impl IntoIterator<Item = Rule>) -> Result<Vec<Saved>> {
        let mut grown = Vec::new();
        let put = |rule: Rule| {
            let saved = self.put_rule(&rule)?;
            grown.extend((saved == Saved::Added && !grown.contains(&rule.account)).then_some(rule.account));
            Ok(saved)
        };
        let saved = rules.into_iter().map(put).collect::<Result<_>>()?;
        grown.into_iter().try_for_each(|account| self.check_rule_count(account))?;
        Ok(saved)
    }

    fn check_rule_count(&self, account: Option<AccountId>) -> Result<()> {
        // Counting reads every rule, and there cannot be more of them than their ids span.
        let span = "SELECT coalesce((SELECT max(id) FROM rules) - (SELECT min(id) FROM rules), 0)";
        if self.sql.integer(span, &[])? < limits::RULES as i64 {
            return Ok(());
        }
        let count =
            self.sql.integer("SELECT count(*) FROM rules WHERE scope = ?1", values![scope(account)])?;
        if count > limits::RULES as i64 {
            let problem = format!("there would be {count}, over the limit of {}", limits::RULES);
            return Err(Invalid::new("rules", problem).into());
        }
        Ok(())
    }

    /// As [`Transaction::put_rules`], for somebody else's list: a caller that a rule lets ring stays so.
    pub fn import_rules<E: From<Error>>(
        &self,
        rules: impl Iterator<Item = Result<Rule, E>>,
    ) -> Result<Vec<Saved>, E> {
        let (mut saved, mut account) = (Vec::new(), None);
        for rule in rules {
            let rule = rule?;
            let old = self.rule_under(rule.account, &rule.keys().map_err(Error::from)?[0])?;
            let is_spared =
                old.is_some_and(|(_, old)| old.action == Action::Ring && rule.action != Action::Ring);
            saved.push(if is_spared { Saved::Spared } else { self.put_rule(&rule)? });
            account = rule.account;
        }
        self.check_rule_count(account)?;
        Ok(saved)
    }

    fn put_rule(&self, rule: &Rule) -> Result<Saved> {
        Invalid::if_longer("note", &rule.note, limits::TEXT_BYTES)?;
        let keys = rule.keys()?;
        let old = self.rule_under(rule.account, &keys[0])?;
        if old.as_ref().is_some_and(|(_, old)| old == rule) {
            return Ok(Saved::Unchanged);
        }
        self.log_rule(rule.account, &keys[0])?;
        self.sql.execute(
            "INSERT INTO rules (scope, key, other_keys, review, body) VALUES (?1, ?2, ?3, ?4, ?5)
             ON CONFLICT (scope, key)
             DO UPDATE SET other_keys = excluded.other_keys, review = excluded.review, body = excluded.body",
            values![
                scope(rule.account),
                &keys[0],
                &keys[1..].join("\n"),
                rule.review.map(Timestamp::as_second),
                &json(rule)
            ],
        )?;
        Ok(if old.is_some() { Saved::Updated } else { Saved::Added })
    }

    /// Removes a rule that was read in this transaction.
    pub fn remove_rule(&self, id: RuleId, rule: &Rule) -> Result<()> {
        let remove = "DELETE FROM rules WHERE id = ?1 RETURNING key";
        let key = self.sql.only(remove, values![id.0], |row| row.text(0).map(str::to_owned))?;
        self.log_rule(rule.account, &key)
    }

    /// Removes the rules of this very account, or those for all accounts, and says how many there were.
    pub fn clear_rules(&self, account: Option<AccountId>) -> Result<usize> {
        self.log(Change::Rules(account))?;
        self.sql.count("DELETE FROM rules WHERE scope = ?1", values![scope(account)])
    }

    /// Reads patterns again with what their accounts have learnt about dialling, or else all of them regardless.
    /// Of two that turn out to mean the same, the newer stays.
    pub(crate) fn reread_rules(&self, all: bool) -> Result<()> {
        let scopes = self.sql.all("SELECT DISTINCT scope FROM rules", &[], |row| row.integer(0))?;
        for account in scopes.into_iter().map(account_of) {
            let (home, query) =
                (self.origin(account)?, "SELECT id, scope, body FROM rules WHERE scope = ?1 ORDER BY id");
            let mut rules = self.sql.all(query, values![scope(account)], rule)?;
            rules.retain_mut(|(_, rule)| {
                let completed = Rule { origin: rule.origin.completed_by(&home), ..rule.clone() };
                // A pattern that would be refused now keeps the meaning that it had.
                completed.keys().is_ok() && (std::mem::replace(rule, completed) != *rule || all)
            });
            rules.iter().try_for_each(|(id, rule)| self.remove_rule(*id, rule))?;
            rules.iter().try_for_each(|(_, rule)| self.put_rule(rule).map(drop))?;
        }
        Ok(())
    }
}
