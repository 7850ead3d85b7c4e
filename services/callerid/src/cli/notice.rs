//! `callerid notice`.

use anyhow::{Result, ensure};
use callerid_api::{v1, well_known};

use super::client::pages;
use super::output::{Table, local, reach, word};
use super::settings::{listed, same, take};
use super::values::{choice, choice_or_unset, switch};
use super::{Client, Output, remote};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create a notice, or change the settings given
    Set(Box<Set>),
    /// List the notices with their receivers' health
    List,
    /// Show a notice's settings and its receiver's health
    Show {
        /// The notice
        name: String,
    },
    /// Send a sample, and show what came back
    Test {
        /// The notice
        name: String,
    },
    /// Remove a notice, with whatever still waits for its receiver
    Remove {
        /// The notice
        name: String,
    },
}

#[derive(clap::Args)]
#[command(after_help = remote::SECRETS)]
pub(super) struct Set {
    /// The notice
    name: String,
    /// The receiver: http(s)://… for a webhook, 'smtp(s)://HOST?to=A,B&from=C' for mail, or mqtt(s)://HOST/TOPIC
    #[arg(long)]
    url: Option<String>,
    /// What it is told of, with commas between
    #[arg(long = "on", value_name = "EVENT", value_delimiter = ',', ignore_case = true)]
    #[arg(value_parser = choice::<v1::NoticeEvent>())]
    events: Option<Vec<i32>>,
    /// Shape a webhook for ntfy, or for a chat that takes Slack's format
    #[arg(long, ignore_case = true, value_parser = choice_or_unset::<v1::NoticePreset>())]
    preset: Option<i32>,
    /// The key that signs a webhook, as whsec_ and Base64, {env:NAME} or {file:/PATH} [default: a new one, shown once]
    #[arg(long)]
    secret: Option<String>,
    /// Only for this account's calls; repeat for more [default: all]
    #[arg(long = "account", short, value_name = "ACCOUNT")]
    accounts: Option<Vec<String>>,
    /// Whether anything is queued and sent
    #[arg(long, value_name = "on|off", value_parser = switch)]
    enabled: Option<bool>,
    #[command(flatten)]
    remote: remote::Args,
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::Set(set) => output.show(client.notices().set_notice(set.request()?).await?.get_ref(), saved),
        Command::Show { name } => {
            let reply = client.notices().get_notice(v1::GetNoticeRequest { name }).await?;
            output.show(reply.get_ref(), |reply| format!("Notice {}", describe(&reply.notice)))
        }
        Command::List => {
            let notices = pages(0, async |page_size, page_token| {
                let request = v1::ListNoticesRequest { page_size, page_token };
                let page = client.notices().list_notices(request).await?.into_inner();
                Ok((page.notices, page.next_page_token))
            });
            output.show(&v1::ListNoticesResponse { notices: notices.await?.0, ..Default::default() }, table)
        }
        Command::Test { name } => {
            let reply = client.notices().test_notice(v1::TestNoticeRequest { name }).await?.into_inner();
            output.show(&reply, |reply| remote::transcript(&reply.exchanges, reply.duration))?;
            ensure!(reply.error.is_empty(), "{}", reply.error);
            Ok(())
        }
        Command::Remove { name } => {
            let reply =
                client.notices().remove_notice(v1::RemoveNoticeRequest { name: name.clone() }).await?;
            output.show(reply.get_ref(), |_| format!("Removed the notice {name:?}."))
        }
    }
}

impl Set {
    fn request(self) -> Result<v1::SetNoticeRequest> {
        let mut paths = Vec::new();
        let remote = Some(self.remote.message(self.url, &mut paths)?);
        let mut notice = v1::Notice { name: self.name, remote, ..Default::default() };
        take! { self => notice, paths; events, preset, secret => same; accounts => listed; enabled => Some; }
        Ok(v1::SetNoticeRequest {
            notice: Some(notice),
            update_mask: Some(well_known::FieldMask { paths }),
            expected: None,
        })
    }
}

fn saved(v1::SetNoticeResponse { notice, created, secret }: &v1::SetNoticeResponse) -> String {
    let text = format!("{} the notice {}", if *created { "Created" } else { "Saved" }, describe(notice));
    match secret.as_str() {
        "" => text,
        _ => format!(
            "{text}\nGive the receiver this secret to check requests with. It is not shown again.\n\n  {secret}"
        ),
    }
}

fn describe(notice: &Option<v1::Notice>) -> String {
    let (it, mut fields) = (notice.clone().unwrap_or_default(), Table::indented());
    let health = it.health.clone().unwrap_or_default();
    remote::describe(&it.remote, &mut fields);
    fields.field("on", events(&it));
    fields.field("preset", word(it.preset()));
    fields.field("secret", &it.secret);
    fields.field("accounts", reach(it.limited, &it.accounts));
    fields.field("state", word(health.state()));
    fields.field(
        "notices",
        format!("{} sent, {} waiting, {} dropped", health.sent, health.waiting, health.dropped),
    );
    fields.field("last success", local(health.success_time));
    fields.field("last failure", local(health.failure_time));
    fields.field("error", &health.error);
    format!("{:?}\n{fields}", it.name)
}

fn table(reply: &v1::ListNoticesResponse) -> String {
    let mut table =
        Table::headed(&["name", "url", "on", "accounts", "state", "sent", "waiting", "dropped", "error"]);
    for it in &reply.notices {
        let health = it.health.clone().unwrap_or_default();
        let [sent, waiting, dropped] = [health.sent, health.waiting, health.dropped].map(|it| it.to_string());
        let (accounts, state) = (reach(it.limited, &it.accounts), word(health.state()));
        let url = remote::url(&it.remote);
        table.row([&it.name, url, &events(it), &accounts, &state, &sent, &waiting, &dropped, &health.error]);
    }
    if reply.notices.is_empty() { "No notices.".into() } else { table.to_string() }
}

fn events(notice: &v1::Notice) -> String {
    Vec::from_iter(notice.events().map(word)).join(", ")
}
