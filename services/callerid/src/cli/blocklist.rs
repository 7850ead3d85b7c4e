//! `callerid blocklist`.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, ensure};
use callerid_api::{v1, well_known};
use callerid_model::text::one_line;

use super::client::pages;
use super::output::{Table, counted, length, local, reach, word};
use super::settings::{listed, same, take, timed};
use super::values::{Clearable, choice_or_unset, clearable};
use super::{Client, Output, remote};
use crate::span;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Subscribe to a list, or change the settings given
    Set(Box<Set>),
    /// List the blocklists with their last results
    List,
    /// Show a blocklist's settings and its last result
    Show {
        /// The blocklist
        name: String,
    },
    /// Fetch a blocklist now
    Run {
        /// The blocklist
        name: String,
        /// Take an edition that has shrunk to less than half
        #[arg(long)]
        force: bool,
    },
    /// Remove a blocklist with its numbers
    Remove {
        /// The blocklist
        name: String,
    },
}

#[derive(clap::Args)]
#[command(after_help = remote::SECRETS)]
pub(super) struct Set {
    /// The blocklist
    name: String,
    /// A file at http(s)://..., in any layout that `rule import` reads; with --preset, a mirror of the publisher
    #[arg(long)]
    url: Option<String>,
    /// Such a file on the server's machine
    #[arg(long, value_name = "PATH", conflicts_with_all = ["url", "preset"])]
    file: Option<PathBuf>,
    /// A publisher with ways of its own; phoneblock takes its API key as --password
    #[arg(long, ignore_case = true, value_parser = choice_or_unset::<v1::BlocklistPreset>())]
    preset: Option<i32>,
    /// The verdict for its callers, other than ring [default: they ring, and are labelled]
    #[arg(long, ignore_case = true, value_parser = choice_or_unset::<v1::Action>())]
    action: Option<i32>,
    /// The least score that gets the verdict [default: 0]
    #[arg(long, value_name = "N")]
    min_score: Option<u32>,
    /// Apply it only to this account; repeat for more [default: all]
    #[arg(long = "account", short, value_name = "ACCOUNT")]
    accounts: Option<Vec<String>>,
    /// How long `serve` waits between runs; with 0 it runs only on demand [default: 1d]
    #[arg(long, value_name = "SPAN", value_parser = clearable(span::read))]
    interval: Option<Clearable<Duration>>,
    /// The country that a file's national numbers are in [default: the default account's]
    #[arg(long)]
    region: Option<String>,

    #[command(flatten)]
    remote: remote::Args,
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::Set(set) => {
            let reply = client.blocklists().set_blocklist(set.request()?).await?.into_inner();
            let verb = if reply.created { "Created" } else { "Saved" };
            output.show(&reply, |reply| format!("{verb} the blocklist {}", describe(&reply.blocklist)))
        }
        Command::Show { name } => {
            let reply = client.blocklists().get_blocklist(v1::GetBlocklistRequest { name }).await?;
            output.show(reply.get_ref(), |reply| format!("Blocklist {}", describe(&reply.blocklist)))
        }
        Command::List => {
            let lists = pages(0, async |page_size, page_token| {
                let request = v1::ListBlocklistsRequest { page_size, page_token };
                let page = client.blocklists().list_blocklists(request).await?.into_inner();
                Ok((page.blocklists, page.next_page_token))
            });
            output
                .show(&v1::ListBlocklistsResponse { blocklists: lists.await?.0, ..Default::default() }, table)
        }
        Command::Run { name, force } => {
            let reply = client
                .blocklists()
                .run_blocklist(v1::RunBlocklistRequest { name, force })
                .await?
                .into_inner();
            let result = reply.result.clone().unwrap_or_default();
            let warnings = result.warnings.iter().map(|it| format!("\n{}", one_line(it)));
            output.show(&reply, |_| summary(&result) + &String::from_iter(warnings))?;
            ensure!(result.error.is_empty(), "{}", one_line(&result.error));
            Ok(())
        }
        Command::Remove { name } => {
            let reply = client
                .blocklists()
                .remove_blocklist(v1::RemoveBlocklistRequest { name: name.clone() })
                .await?;
            output.show(reply.get_ref(), |_| format!("Removed the blocklist {name:?}."))
        }
    }
}

impl Set {
    fn request(mut self) -> Result<v1::SetBlocklistRequest> {
        let file = self.file.map(std::path::absolute).transpose()?.map(|path| path.display().to_string());
        let (url, mut paths) = (self.url.or(file), Vec::new());
        // A URL by itself is a plain file.
        self.preset = self.preset.or(url.as_ref().map(|_| 0));
        let remote = Some(self.remote.message(url, &mut paths)?);
        let mut blocklist = v1::Blocklist { name: self.name, remote, ..Default::default() };
        take! { self => blocklist, paths;
            preset, action, min_score, region => same;
            accounts => listed;
            interval => timed;
        }
        let update_mask = Some(well_known::FieldMask { paths });
        Ok(v1::SetBlocklistRequest { blocklist: Some(blocklist), update_mask, expected: None })
    }
}

fn summary(result: &v1::BlocklistResult) -> String {
    let edition = if result.changed { "a new edition" } else { "nothing changed" };
    let skipped = (result.skipped > 0).then(|| format!(", {} skipped", counted(result.skipped, "row")));
    format!("{}: {edition}{}", word(result.outcome()), skipped.unwrap_or_default())
}

fn effect(list: &v1::Blocklist) -> String {
    match (list.action(), list.min_score) {
        (v1::Action::Unspecified, 0) => "label".into(),
        (v1::Action::Unspecified, least) => {
            format!("label; a score of {least} does nothing without --action")
        }
        (action, 0) => word(action),
        (action, least) => format!("label, and {} from a score of {least}", word(action)),
    }
}

fn describe(list: &Option<v1::Blocklist>) -> String {
    let (it, mut fields) = (list.clone().unwrap_or_default(), Table::indented());
    fields.field("preset", word(it.preset()));
    remote::describe(&it.remote, &mut fields);
    fields.field("region", &it.region);
    fields.field("action", effect(&it));
    fields.field("accounts", reach(it.limited, &it.accounts));
    let schedule = it.interval.filter(|interval| *interval != Default::default());
    let schedule = schedule.map(|_| format!("every {} while `serve` does, and ", length(it.interval)));
    fields.field("runs", schedule.unwrap_or_default() + "on `callerid blocklist run`");
    fields.field(
        "edition",
        match it.edition_time {
            Some(_) => format!("{}, with {} listed", local(it.edition_time), it.size),
            None => "none yet".into(),
        },
    );
    fields.field("running", if it.running { "yes" } else { "" });
    if let Some(result) = &it.last_result {
        fields.field("last run", format!("{}  {}", local(result.end_time), summary(result)));
        fields.field("error", &result.error);
        result.warnings.iter().for_each(|warning| fields.field("warning", warning));
    }
    format!("{:?}\n{fields}", it.name)
}

fn table(reply: &v1::ListBlocklistsResponse) -> String {
    let mut table = Table::headed(&["name", "entries", "edition", "action", "accounts", "last run", "error"]);
    for it in &reply.blocklists {
        let result = it.last_result.clone().unwrap_or_default();
        let state = if it.running { "running".into() } else { word(result.outcome()) };
        let accounts = reach(it.limited, &it.accounts);
        table.row([
            &it.name,
            &it.size.to_string(),
            &local(it.edition_time),
            &effect(it),
            &accounts,
            &state,
            &result.error,
        ]);
    }
    if reply.blocklists.is_empty() { "No blocklists.".into() } else { table.to_string() }
}
