//! `callerid directory`.

use std::time::Duration;

use anyhow::{Result, ensure};
use callerid_api::{v1, well_known};

use super::client::pages;
use super::output::{Table, length, local, reach, word};
use super::settings::{listed, same, take, timed};
use super::values::{Clearable, choice_or_unset, clearable, switch};
use super::{Client, Output, remote};
use crate::span;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create a directory, or change the settings given
    Set(Box<Set>),
    /// List the directories with their health
    List,
    /// Show a directory's settings and health
    Show {
        /// The directory
        name: String,
    },
    /// Ask about a number, and show what was sent, what came back and how it was read
    Test {
        /// The directory
        name: String,
        /// The number. A paid directory bills for this
        number: String,
    },
    /// Erase what is remembered of a directory's answers
    Forget {
        /// The directory
        name: String,
    },
    /// Remove a directory
    Remove {
        /// The directory
        name: String,
    },
}

#[derive(clap::Args)]
#[command(after_help = remote::SECRETS)]
pub(super) struct Set {
    /// The directory
    name: String,
    /// http(s)://... with {number}, {digits} or {national}; ldap(s)://HOST/BASE-DN; or grpc(s)://HOST:PORT/ACCOUNT
    #[arg(long, value_name = "TEMPLATE")]
    url: Option<String>,
    /// Set it up for a provider, as a paid directory for +1 numbers
    #[arg(long, ignore_case = true, value_parser = choice_or_unset::<v1::Preset>())]
    preset: Option<i32>,
    /// Where a JSON reply has the name, such as data.0.name, or an LDAP attribute; several are joined
    #[arg(long, value_name = "PATH")]
    name_path: Option<String>,
    /// The same for the organisation
    #[arg(long = "org-path", value_name = "PATH")]
    organization_path: Option<String>,
    /// The same for the number's label
    #[arg(long, value_name = "PATH")]
    label_path: Option<String>,
    /// The same for a photo, as a URL or Base64
    #[arg(long, value_name = "PATH")]
    photo_path: Option<String>,
    /// An LDAP filter with {number} or {wildcard} [default: the usual attributes for numbers]
    #[arg(long, value_name = "TEMPLATE")]
    filter: Option<String>,
    /// The region in which it writes national numbers [default: the default account's]
    #[arg(long, short)]
    region: Option<String>,

    /// Whether it is asked
    #[arg(long, help_heading = "When it is asked", value_name = "on|off")]
    #[arg(value_parser = switch)]
    enabled: Option<bool>,
    /// Only for this account's calls; repeat for more
    #[arg(long = "account", short, help_heading = "When it is asked", value_name = "ACCOUNT")]
    accounts: Option<Vec<String>>,
    /// Only for numbers that begin so, such as +1; repeat for more
    #[arg(long = "prefix", help_heading = "When it is asked", value_name = "PREFIX")]
    prefixes: Option<Vec<String>>,
    /// For internal extensions too
    #[arg(long, help_heading = "When it is asked", value_name = "on|off")]
    #[arg(value_parser = switch)]
    extensions: Option<bool>,
    /// Only if the free ones miss and the network sent no name
    #[arg(long, help_heading = "When it is asked", value_name = "on|off")]
    #[arg(value_parser = switch)]
    paid: Option<bool>,
    /// At most so often in a day, from midnight UTC [default: 100 if paid, and else no limit]
    #[arg(long, help_heading = "When it is asked", value_name = "COUNT", value_parser = cap)]
    daily_cap: Option<u32>,

    /// Of the directories that know a caller, the highest names it [default: 0]
    #[arg(long, help_heading = "Its answers", value_name = "NUMBER", allow_negative_numbers = true)]
    #[arg(value_parser = clearable(str::parse::<i32>))]
    priority: Option<Clearable<i32>>,
    /// Whether callers that it knows are no strangers to screening
    #[arg(long, help_heading = "Its answers", value_name = "on|off")]
    #[arg(value_parser = switch)]
    trusted: Option<bool>,
    /// How long a request may run on behind the call [default: 5s]
    #[arg(long, help_heading = "Its answers", value_name = "SPAN", value_parser = clearable(span::read))]
    timeout: Option<Clearable<Duration>>,
    /// How long a name is remembered; with 0 none is stored [default: 1d]
    #[arg(long, help_heading = "Its answers", value_name = "SPAN", value_parser = clearable(span::read))]
    hit_lifetime: Option<Clearable<Duration>>,
    /// How long a miss is remembered [default: 1h]
    #[arg(long, help_heading = "Its answers", value_name = "SPAN", value_parser = clearable(span::read))]
    miss_lifetime: Option<Clearable<Duration>>,
    /// How long past its lifetime a name is still shown while it is refreshed [default: 1d]
    #[arg(long, help_heading = "Its answers", value_name = "SPAN", value_parser = clearable(span::read))]
    grace: Option<Clearable<Duration>>,
    #[command(flatten)]
    remote: remote::Args,
}

/// The API takes 0 as unset, which someone who wants to spend nothing must not get by surprise.
fn cap(text: &str) -> Result<u32, &'static str> {
    let cap = if text.is_empty() { Some(0) } else { text.parse().ok().filter(|cap| *cap > 0) };
    cap.ok_or("expected 1 or more; --enabled off stops all requests")
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    let mut directories = client.directories();
    match command {
        Command::Set(set) => {
            let reply = directories.set_directory(set.request()?).await?.into_inner();
            let verb = if reply.created { "Created" } else { "Saved" };
            output.show(&reply, |reply| format!("{verb} the directory {}", describe(&reply.directory)))
        }
        Command::Show { name } => {
            let reply = directories.get_directory(v1::GetDirectoryRequest { name }).await?;
            output.show(reply.get_ref(), |reply| format!("Directory {}", describe(&reply.directory)))
        }
        Command::List => {
            let directories = pages(0, async |page_size, page_token| {
                let request = v1::ListDirectoriesRequest { page_size, page_token };
                let page = client.directories().list_directories(request).await?.into_inner();
                Ok((page.directories, page.next_page_token))
            });
            output.show(
                &v1::ListDirectoriesResponse { directories: directories.await?.0, ..Default::default() },
                table,
            )
        }
        Command::Test { name, number } => {
            let reply =
                directories.test_directory(v1::TestDirectoryRequest { name, number }).await?.into_inner();
            output.show(&reply, transcript)?;
            ensure!(reply.error.is_empty(), "{}", reply.error);
            Ok(())
        }
        Command::Forget { name } => {
            let reply = directories.forget_answers(v1::ForgetAnswersRequest { name: name.clone() }).await?;
            output.show(reply.get_ref(), |_| format!("Forgot the answers of {name:?}."))
        }
        Command::Remove { name } => {
            let reply =
                directories.remove_directory(v1::RemoveDirectoryRequest { name: name.clone() }).await?;
            output.show(reply.get_ref(), |_| format!("Removed the directory {name:?}."))
        }
    }
}

impl Set {
    fn request(self) -> Result<v1::SetDirectoryRequest> {
        let mut paths = Vec::new();
        let remote = Some(self.remote.message(self.url, &mut paths)?);
        let mut directory = v1::Directory { name: self.name, remote, ..Default::default() };
        take! { self => directory, paths;
            preset, name_path, organization_path, label_path, photo_path, filter, region => same;
            extensions, paid, daily_cap, trusted => same;
            priority => Option::unwrap_or_default;
            accounts, prefixes => listed;
            enabled => Some;
            timeout, hit_lifetime, miss_lifetime, grace => timed;
        }
        Ok(v1::SetDirectoryRequest {
            directory: Some(directory),
            update_mask: Some(well_known::FieldMask { paths }),
            expected: None,
        })
    }
}

fn state(health: &v1::DirectoryHealth) -> String {
    match health.state() {
        v1::DirectoryState::Resting => format!("resting until {}", local(health.rest_end_time)),
        state => word(state),
    }
}

fn describe(directory: &Option<v1::Directory>) -> String {
    let (it, mut fields) = (directory.clone().unwrap_or_default(), Table::indented());
    let (health, yes) = (it.health.clone().unwrap_or_default(), |is_on| if is_on { "yes" } else { "" });
    remote::describe(&it.remote, &mut fields);
    fields.field("preset", word(it.preset()));
    fields.field("name path", &it.name_path);
    fields.field("organization path", &it.organization_path);
    fields.field("label path", &it.label_path);
    fields.field("photo path", &it.photo_path);
    fields.field("filter", &it.filter);
    fields.field("region", &it.region);
    fields.field("accounts", reach(it.limited, &it.accounts));
    fields.field("prefixes", it.prefixes.join(", "));
    fields.field("extensions", yes(it.extensions));
    fields.field("paid", yes(it.paid));
    fields.field("trusted", yes(it.trusted));
    fields.field("priority", it.priority.to_string());
    fields.field("timeout", length(it.timeout));
    let [hit, grace, miss] = [it.hit_lifetime, it.grace, it.miss_lifetime].map(length);
    fields.field("lifetimes", format!("a name {hit}, with a grace of {grace}; a miss {miss}"));
    if it.daily_cap > 0 {
        fields.field("today", format!("{} of {} requests", health.requests_today, it.daily_cap));
    }
    fields.field("health", state(&health));
    fields.field("last answer", local(health.success_time));
    fields.field("last failure", format!("{}  {}", local(health.failure_time), health.error).trim());
    format!("{:?}\n{fields}", it.name)
}

fn table(reply: &v1::ListDirectoriesResponse) -> String {
    let mut table = Table::headed(&["name", "priority", "cost", "accounts", "health", "url"]);
    for it in &reply.directories {
        let (cost, health) =
            (if it.paid { "paid" } else { "free" }, state(&it.health.clone().unwrap_or_default()));
        table.row([
            &it.name,
            &it.priority.to_string(),
            cost,
            &reach(it.limited, &it.accounts),
            &health,
            remote::url(&it.remote),
        ]);
    }
    if reply.directories.is_empty() { "No directories.".into() } else { table.to_string() }
}

fn transcript(reply: &v1::TestDirectoryResponse) -> Table {
    let mut table = remote::transcript(&reply.exchanges, reply.duration);
    table.field(
        "name",
        if reply.name.is_empty() && reply.error.is_empty() { "(none: a miss)" } else { &reply.name },
    );
    table.field("organization", &reply.organization);
    table.field("label", &reply.label);
    table.field("location", &reply.location);
    table.field("photo", if reply.has_photo { "yes" } else { "" });
    table
}
