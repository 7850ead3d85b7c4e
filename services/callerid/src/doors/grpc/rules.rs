//! `RuleService`.

use std::collections::HashSet;
use std::io::Cursor;

use callerid_api::v1;
use callerid_api::v1::rule_service_server::RuleService;
use callerid_formats::limits::WARNINGS;
use callerid_formats::{Listed, RuleList, Warning};
use callerid_model::text::{excerpt, one_line};
use callerid_model::{AccountId, Hours, Invalid, Rule, Scope, limits};
use callerid_store::{Reader, RuleFilter, RuleId, Saved};
use jiff::Timestamp;
use tonic::Request;

use super::enums::Wire;
use super::fields::{action, count, present, time};
use super::page::Page;
use super::{Door, Refusal, Reply, expected, page};
use crate::access::Access;
use crate::refusal::Kind;

/// The longest search, the rules that it reads for one page, and the patterns that one request can name.
const QUERY_BYTES: usize = 256;
const SEARCHED: usize = 5_000;
const PATTERNS: usize = 100;

#[tonic::async_trait]
impl RuleService for Door {
    async fn add_rule(&self, request: Request<v1::AddRuleRequest>) -> Reply<v1::AddRuleResponse> {
        self.write(request, |transaction, access, given| {
            // A client that knows nothing of hours neither loses them nor trips over them.
            let keeps_hours = given.rule.as_ref().is_some_and(|rule| rule.hours.is_none());
            let mut rule = model(given.rule, transaction, access)?;
            if keeps_hours {
                rule.hours = transaction.replaced_rule(&rule)?.and_then(|old| old.hours);
            }
            if let Some(mut wanted) = given.expected {
                let old = transaction.find_rule(rule.account, &rule.pattern)?.map(|(_, old)| {
                    message(Rule { hours: old.hours.filter(|_| wanted.hours.is_some()), ..old }, transaction)
                });
                wanted.hours.take_if(|hours| *hours == v1::Hours::default());
                expected::check("rule", &rule.pattern, Some(wanted), old.transpose()?)?;
            }
            let created = transaction.put_rules([rule.clone()])? == [Saved::Added];
            let warnings = Vec::from_iter(rule.doubt());
            Ok(v1::AddRuleResponse { rule: Some(message(rule, transaction)?), created, warnings })
        })
        .await
    }

    async fn import_rules(&self, request: Request<v1::ImportRulesRequest>) -> Reply<v1::ImportRulesResponse> {
        self.blocking(request, |node, access, v1::ImportRulesRequest { template, file_name, data }| {
            Invalid::if_longer("file_name", &file_name, limits::TEXT_BYTES)?;
            let rule = node.store.read(|reader| model(template.clone(), reader, access))?;
            let broken =
                |error| Refusal::from(callerid_contacts::Error::File { file: one_line(&file_name), error });
            // The list is read twice and never held: first to refuse a broken one without taking the lock.
            let mut data = Cursor::new(data);
            let mut list = RuleList::open(&mut data, &rule).map_err(broken)?;
            let (warnings, skipped) = review(&mut list).map_err(broken)?;
            let rules = list.entries().map_err(broken)?.filter_map(|entry| match entry {
                Ok(Listed::Rule(_, rule, _)) => Some(Ok(*rule)),
                Ok(Listed::Skipped(_)) => None,
                Err(error) => Some(Err(broken(error))),
            });
            // The account is looked for again under the lock, in case it has been removed meanwhile.
            let saved =
                node.store.write(|it| model(template, it, access).and_then(|_| it.import_rules(rules)))?;
            let [added, updated, unchanged, spared] =
                [Saved::Added, Saved::Updated, Saved::Unchanged, Saved::Spared]
                    .map(|kind| count(saved.iter().filter(|it| **it == kind).count()));
            Ok(v1::ImportRulesResponse { added, updated, unchanged, spared, warnings, skipped })
        })
        .await
    }

    async fn get_rule(&self, request: Request<v1::GetRuleRequest>) -> Reply<v1::GetRuleResponse> {
        self.read(request, |reader, access, v1::GetRuleRequest { pattern, account }| {
            Ok(v1::GetRuleResponse {
                rule: Some(message(find(scope(&account, reader, access)?, &pattern, reader)?.1, reader)?),
            })
        })
        .await
    }

    async fn list_rules(&self, request: Request<v1::ListRulesRequest>) -> Reply<v1::ListRulesResponse> {
        let now = self.node.store.now();
        self.read(request, move |reader, access, given| list(reader, access, given, now)).await
    }

    async fn remove_rule(&self, request: Request<v1::RemoveRuleRequest>) -> Reply<v1::RemoveRuleResponse> {
        self.write(request, |transaction, access, v1::RemoveRuleRequest { pattern, account, all }| {
            if all {
                Invalid::unless(pattern.is_empty(), "pattern", &pattern, "empty, as it must be with all")?;
                return Ok(v1::RemoveRuleResponse {
                    count: count(transaction.clear_rules(own_scope(&account, transaction, access)?)?),
                });
            }
            let (id, rule) = find(own_scope(&account, transaction, access)?, &pattern, transaction)?;
            transaction.remove_rule(id, &rule)?;
            Ok(v1::RemoveRuleResponse { count: 1 })
        })
        .await
    }
}

fn list(
    reader: &Reader,
    access: &Access,
    given: v1::ListRulesRequest,
    now: Timestamp,
) -> Result<v1::ListRulesResponse, Refusal> {
    let v1::ListRulesRequest { account, due_for_review, page_size, page_token, query, patterns } = given;
    Invalid::if_longer("query", &query, QUERY_BYTES)?;
    Invalid::if_more("patterns", &patterns, PATTERNS)?;
    let filter =
        RuleFilter { account: scope(&account, reader, access)?, review_by: due_for_review.then_some(now) };
    let (after, query) = (RuleId(page::token(&page_token)?.unwrap_or(0)), query.trim());
    let limit = if query.is_empty() { page::size(page_size) + 1 } else { SEARCHED };
    let (rules, mut page) = if patterns.is_empty() {
        (reader.rules(filter, after, limit)?, Page::new(page_size))
    } else {
        let found = patterns.iter().map(|pattern| reader.rules_with(filter.account, pattern));
        let mut rules = found.collect::<Result<Vec<_>, _>>()?.concat();
        let mut seen = HashSet::new();
        rules.retain(|(id, rule)| {
            seen.insert(id.0) && (!due_for_review || rule.review.is_some_and(|it| it <= now))
        });
        (rules, Page::new(u32::MAX))
    };
    // Where a search has to go on, if it fills no page.
    let resume =
        rules.last().filter(|_| patterns.is_empty() && rules.len() == limit).map(|(id, _)| id.0.to_string());
    for (id, rule) in rules.into_iter().filter(|(_, rule)| query.is_empty() || rule.is_found_by(query)) {
        if page.offer(message(rule, reader)?, id.0.to_string()).is_break() {
            break;
        }
    }
    let (rules, token) = page.finish();
    Ok(v1::ListRulesResponse { rules, next_page_token: present(token).or(resume).unwrap_or_default() })
}

/// Goes through a list, and gives its first warnings and how many of its rows have no pattern.
fn review(list: &mut RuleList) -> Result<(Vec<String>, u32), callerid_formats::Error> {
    let (mut warnings, mut skipped) = (Vec::new(), 0);
    for entry in list.entries()? {
        let (entry, has_room) = (entry?, warnings.len() < WARNINGS);
        skipped += u32::from(matches!(entry, Listed::Skipped(_)));
        let warning = match entry {
            _ if !has_room => None,
            Listed::Rule(line, rule, _) => rule.doubt().map(|message| Warning { line, message }),
            Listed::Skipped(warning) => Some(warning),
        };
        warnings.extend(warning.map(|Warning { line, message }| format!("line {line}: {message}")));
    }
    Ok((warnings, skipped))
}

/// The account that is named or implied. None means all, which a limited access never covers.
fn scope(account: &str, reader: &Reader, access: &Access) -> Result<Option<AccountId>, Refusal> {
    let account = access.account(reader, account)?;
    if account.is_none() && access.accounts().is_some() {
        return Err(Invalid::new("account", "is needed, since the token is for several").into());
    }
    Ok(account.map(|account| account.id))
}

/// As [`scope`], for a write.
fn own_scope(account: &str, reader: &Reader, access: &Access) -> Result<Option<AccountId>, Refusal> {
    let scope = scope(account, reader, access)?;
    if scope.is_none() {
        access.require(Scope::Admin, "rules for all accounts")?;
    }
    Ok(scope)
}

fn find(account: Option<AccountId>, pattern: &str, reader: &Reader) -> Result<(RuleId, Rule), Refusal> {
    reader.find_rule(account, pattern.trim())?.ok_or_else(|| {
        let whose = if account.is_some() { "that account" } else { "all accounts" };
        let message = format!(
            "there is no rule {} for {whose}; `callerid rule list` shows those that exist",
            excerpt(pattern)
        );
        Refusal::new(Kind::NotFound, "RULE_NOT_FOUND", message)
    })
}

fn model(rule: Option<v1::Rule>, reader: &Reader, access: &Access) -> Result<Rule, Refusal> {
    let rule = rule.unwrap_or_default();
    let account = own_scope(&rule.account, reader, access)?;
    Ok(Rule {
        account,
        pattern: rule.pattern.trim().into(),
        origin: reader.origin(account)?,
        action: action(rule.action)?,
        expires: time("expire_time", rule.expire_time)?,
        review: time("review_time", rule.review_time)?,
        note: rule.note,
        hours: rule
            .hours
            .filter(|hours| *hours != v1::Hours::default())
            .map(|hours| Hours::new(&hours.times, &hours.time_zone).map(Box::new))
            .transpose()?,
    })
}

fn message(rule: Rule, reader: &Reader) -> Result<v1::Rule, Refusal> {
    let account = rule.account.map(|id| reader.account_by_id(id)).transpose()?.flatten();
    Ok(v1::Rule {
        meaning: rule.meaning(),
        pattern: rule.pattern,
        account: account.unwrap_or_default().name,
        action: rule.action.to_wire(),
        expire_time: rule.expires.map(Into::into),
        review_time: rule.review.map(Into::into),
        hours: rule.hours.map(|it| v1::Hours { times: it.times().into(), time_zone: it.time_zone().into() }),
        note: rule.note,
    })
}
