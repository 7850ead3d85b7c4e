//! `callerid rule`.

use std::path::PathBuf;

use anyhow::{Context, Result};
use callerid_api::{v1, well_known};
use jiff::tz::TimeZone;

use super::client::pages;
use super::output::{Table, counted, local, warn, word};
use super::values::{choice, time_ahead};
use super::{Client, Output, input};

/// The largest list that fits into a request.
const LIST_BYTES: u64 = 31 << 20;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Add a rule, or replace the one with the same pattern and account
    Add {
        /// A number, a prefix ending in *, or one of failed-verification, own-number, invalid, foreign, payphone,
        /// hidden and strangers
        pattern: String,
        #[command(flatten)]
        terms: Terms,
    },
    /// Add a rule for each pattern in a text file or CSV table; # begins a comment
    Import {
        /// The file; "-" is standard input
        file: PathBuf,
        #[command(flatten)]
        terms: Terms,
    },
    /// List the rules, oldest first
    List {
        /// Only those with these words or digits in their pattern or note
        query: Option<String>,
        /// Only those that apply to this account
        #[arg(long, short)]
        account: Option<String>,
        /// Only those that are due for review
        #[arg(long)]
        due: bool,
        /// List at most this many; 0 lists all
        #[arg(long, short = 'n', value_name = "COUNT", default_value_t = 100)]
        limit: usize,
    },
    /// Show a rule
    Show {
        /// Its pattern, in any spelling
        pattern: String,
        /// Its account [default: the rule for all accounts]
        #[arg(long, short)]
        account: Option<String>,
    },
    /// Remove a rule
    Remove {
        /// Its pattern, in any spelling
        #[arg(required_unless_present = "all")]
        pattern: Option<String>,
        /// Its account [default: the rule for all accounts]
        #[arg(long, short)]
        account: Option<String>,
        /// Remove each of the account's own rules, or without --account, each that is for all accounts
        #[arg(long, conflicts_with = "pattern")]
        all: bool,
    },
}

#[derive(clap::Args)]
pub(super) struct Terms {
    /// What happens to the calls
    #[arg(long, ignore_case = true, value_parser = choice::<v1::Action>())]
    action: i32,
    /// The account that it is for [default: all accounts]
    #[arg(long, short)]
    account: Option<String>,
    /// When it stops counting: RFC 3339, a date, or a span such as 2h or 30d
    #[arg(long, value_name = "TIME", value_parser = time_ahead)]
    until: Option<well_known::Timestamp>,
    /// The times of the week at which it counts, such as "mon-fri 22:00-07:00; sat,sun" [default: all]
    #[arg(long, value_name = "TIMES")]
    hours: Option<String>,
    /// The time zone of those hours, such as Europe/Berlin [default: this computer's]
    #[arg(long, value_name = "ZONE", requires = "hours")]
    time_zone: Option<String>,
    /// When `rule list --due` begins to show it
    #[arg(long, value_name = "TIME", value_parser = time_ahead)]
    review: Option<well_known::Timestamp>,
    /// Why it is there
    #[arg(long)]
    note: Option<String>,
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::Add { pattern, terms } => {
            let reply = client
                .rules()
                .add_rule(v1::AddRuleRequest { rule: Some(terms.rule(pattern)?), expected: None })
                .await?;
            warn(&reply.get_ref().warnings);
            let verb = if reply.get_ref().created { "Added" } else { "Saved" };
            output.show(reply.get_ref(), |reply| format!("{verb} the rule {}", describe(&reply.rule)))
        }
        Command::Import { file, terms } => {
            let (file_name, data) = input::read(&file, LIST_BYTES)?;
            let request =
                v1::ImportRulesRequest { template: Some(terms.rule(String::new())?), file_name, data };
            let reply = client.rules().import_rules(request).await?.into_inner();
            warn(&reply.warnings);
            warn(
                (reply.skipped > 0)
                    .then(|| format!("left out {} without a pattern", counted(reply.skipped, "row"))),
            );
            output.show(&reply, |reply| {
                let v1::ImportRulesResponse { added, updated, unchanged, spared, .. } = reply;
                let spared = if *spared > 0 {
                    format!("\nLeft out {} that a ring rule lets through.", counted(*spared, "pattern"))
                } else {
                    String::new()
                };
                let rules = counted(added + updated + unchanged, "rule");
                format!("Imported {rules}: {added} added, {updated} updated, {unchanged} unchanged.{spared}")
            })
        }
        Command::List { query, account, due, limit } => {
            let (rules, next_page_token) = pages(limit, async |page_size, page_token| {
                let [account, query] = [&account, &query].map(|it| it.clone().unwrap_or_default());
                let request = v1::ListRulesRequest {
                    account,
                    query,
                    due_for_review: due,
                    page_size,
                    page_token,
                    ..Default::default()
                };
                let page = client.rules().list_rules(request).await?.into_inner();
                Ok((page.rules, page.next_page_token))
            })
            .await?;
            output.show(&v1::ListRulesResponse { rules, next_page_token }, table)
        }
        Command::Show { pattern, account } => {
            let reply = client
                .rules()
                .get_rule(v1::GetRuleRequest { pattern, account: account.unwrap_or_default() })
                .await?;
            output.show(reply.get_ref(), |reply| format!("Rule {}", describe(&reply.rule)))
        }
        Command::Remove { pattern, account, all } => {
            let request = v1::RemoveRuleRequest {
                pattern: pattern.unwrap_or_default(),
                account: account.unwrap_or_default(),
                all,
            };
            let reply = client.rules().remove_rule(request).await?;
            output.show(reply.get_ref(), |reply| format!("Removed {}.", counted(reply.count, "rule")))
        }
    }
}

impl Terms {
    fn rule(self, pattern: String) -> Result<v1::Rule> {
        let mut hours = v1::Hours::default();
        if let Some(times) = self.hours {
            let zone = self.time_zone.or_else(|| TimeZone::system().iana_name().map(Into::into));
            let time_zone =
                zone.context("this computer's time zone has no name; give one with --time-zone")?;
            hours = v1::Hours { times, time_zone };
        }
        Ok(v1::Rule {
            pattern,
            account: self.account.unwrap_or_default(),
            action: self.action,
            expire_time: self.until,
            review_time: self.review,
            note: self.note.unwrap_or_default(),
            meaning: String::new(),
            hours: Some(hours),
        })
    }
}

const HEADINGS: [&str; 8] = ["pattern", "read as", "account", "action", "hours", "until", "review", "note"];

fn cells(rule: &v1::Rule) -> [String; 8] {
    let has_expired =
        rule.expire_time.and_then(|it| it.to_jiff()).is_some_and(|it| it <= jiff::Timestamp::now());
    [
        rule.pattern.clone(),
        if rule.meaning == rule.pattern { String::new() } else { rule.meaning.clone() },
        if rule.account.is_empty() { "(all)".into() } else { rule.account.clone() },
        word(rule.action()),
        rule.hours.as_ref().map(|it| format!("{} ({})", it.times, it.time_zone)).unwrap_or_default(),
        local(rule.expire_time) + if has_expired { " (expired)" } else { "" },
        local(rule.review_time),
        rule.note.clone(),
    ]
}

fn describe(rule: &Option<v1::Rule>) -> String {
    let (rule, mut fields) = (rule.clone().unwrap_or_default(), Table::indented());
    HEADINGS.into_iter().zip(cells(&rule)).skip(1).for_each(|(name, value)| fields.field(name, value));
    format!("{:?}\n{fields}", rule.pattern)
}

fn table(reply: &v1::ListRulesResponse) -> String {
    let mut table = Table::headed(&HEADINGS);
    reply.rules.iter().for_each(|rule| table.row(cells(rule).each_ref().map(String::as_str)));
    if reply.rules.is_empty() { "No rules.".into() } else { table.continued(&reply.next_page_token) }
}
