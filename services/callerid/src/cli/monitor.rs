//! `callerid monitor`.

use anyhow::Result;
use callerid_api::{v1, well_known};

use super::client::pages;
use super::output::{Table, local, reach, word};
use super::settings::{listed, take};
use super::{Client, Output, remote};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create a monitor, or change the settings given
    Set(Box<Set>),
    /// List the monitors with their health
    List,
    /// Show a monitor's settings and its health
    Show {
        /// The monitor
        name: String,
    },
    /// Remove a monitor; its calls stay in the log
    Remove {
        /// The monitor
        name: String,
    },
}

#[derive(clap::Args)]
#[command(
    after_help = "The user and the password can be {env:NAME} or {file:/PATH}, which keeps a secret out of the database and \
    out of your shell's history. An empty value clears a setting."
)]
pub(super) struct Set {
    /// The monitor
    name: String,
    /// The PBX: ami://HOST, amis://HOST for AMI over TLS, or fritzbox://HOST, each with a port if that is not the usual one
    #[arg(long)]
    url: Option<String>,
    /// The user in Asterisk's manager.conf
    #[arg(long)]
    user: Option<String>,
    /// Its secret
    #[arg(long, allow_hyphen_values = true)]
    password: Option<String>,
    /// A PEM certificate to trust for amis://, in place of the system's
    #[arg(long = "server-ca", value_name = "FILE")]
    server_ca: Option<String>,
    /// Report only this account's calls; repeat for more. With one account, every call is its [default: all]
    #[arg(long = "account", short, value_name = "ACCOUNT")]
    accounts: Option<Vec<String>>,
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    match command {
        Command::Set(set) => {
            let reply = client.monitors().set_monitor(set.request()?).await?.into_inner();
            let verb = if reply.created { "Created" } else { "Saved" };
            output.show(&reply, |reply| format!("{verb} the monitor {}", describe(&reply.monitor)))
        }
        Command::Show { name } => {
            let reply = client.monitors().get_monitor(v1::GetMonitorRequest { name }).await?;
            output.show(reply.get_ref(), |reply| format!("Monitor {}", describe(&reply.monitor)))
        }
        Command::List => {
            let monitors = pages(0, async |page_size, page_token| {
                let request = v1::ListMonitorsRequest { page_size, page_token };
                let page = client.monitors().list_monitors(request).await?.into_inner();
                Ok((page.monitors, page.next_page_token))
            });
            output
                .show(&v1::ListMonitorsResponse { monitors: monitors.await?.0, ..Default::default() }, table)
        }
        Command::Remove { name } => {
            let reply =
                client.monitors().remove_monitor(v1::RemoveMonitorRequest { name: name.clone() }).await?;
            output.show(reply.get_ref(), |_| format!("Removed the monitor {name:?}."))
        }
    }
}

impl Set {
    fn request(self) -> Result<v1::SetMonitorRequest> {
        let (login, mut paths) = (remote::Args::login(self.user, self.password, self.server_ca), Vec::new());
        let remote = Some(login.message(self.url, &mut paths)?);
        let mut monitor = v1::Monitor { name: self.name, remote, ..Default::default() };
        take! { self => monitor, paths; accounts => listed; }
        Ok(v1::SetMonitorRequest {
            monitor: Some(monitor),
            update_mask: Some(well_known::FieldMask { paths }),
            expected: None,
        })
    }
}

fn describe(monitor: &Option<v1::Monitor>) -> String {
    let (it, mut fields) = (monitor.clone().unwrap_or_default(), Table::indented());
    let health = it.health.clone().unwrap_or_default();
    remote::describe(&it.remote, &mut fields);
    fields.field("accounts", reach(it.limited, &it.accounts));
    fields.field(
        "state",
        match health.state() {
            v1::MonitorState::Waiting => {
                "waiting for `callerid serve` to connect; `callerid monitor list` shows when it has".into()
            }
            state => format!("{} since {}", word(state), local(health.change_time)),
        },
    );
    fields.field("error", &health.error);
    format!("{:?}\n{fields}", it.name)
}

fn table(reply: &v1::ListMonitorsResponse) -> String {
    let mut table = Table::headed(&["name", "url", "accounts", "state", "since", "error"]);
    for it in &reply.monitors {
        let health = it.health.clone().unwrap_or_default();
        let (accounts, since) = (reach(it.limited, &it.accounts), local(health.change_time));
        table.row([
            &it.name,
            remote::url(&it.remote),
            &accounts,
            &word(health.state()),
            &since,
            &health.error,
        ]);
    }
    if reply.monitors.is_empty() { "No monitors.".into() } else { table.to_string() }
}
