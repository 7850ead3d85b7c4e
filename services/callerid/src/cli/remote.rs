//! The flags that lead to another system, for directories, syncs and the like.

use std::path::PathBuf;

use anyhow::{Context, Result};
use callerid_api::{v1, well_known};

use super::input;
use super::output::{Table, length};
use super::settings::{listed, same, take};
use super::values::switch;

const CA_BYTES: u64 = 1 << 20;

pub(super) const SECRETS: &str = "\
The URL, user, password and headers can hold {env:NAME} or {file:/PATH}, which keeps a secret out of the \
database and out of your shell's history. An empty value clears a setting, and a flag \
that can be repeated replaces the whole list.";

#[derive(clap::Args)]
#[command(next_help_heading = "Access to it")]
pub(super) struct Args {
    /// The user to log in as, or for LDAP the DN to bind as
    #[arg(long)]
    user: Option<String>,
    /// The password or token, which {password} in the URL or a header also stands for
    #[arg(long, allow_hyphen_values = true)]
    password: Option<String>,
    /// An HTTP header; repeat for more
    #[arg(long = "header", value_name = "NAME: VALUE")]
    headers: Option<Vec<String>>,
    /// A PEM certificate to trust for it, in place of the system's
    #[arg(long = "server-ca", value_name = "FILE")]
    server_ca: Option<String>,
    /// Whether an ldap:// or smtp:// connection changes to TLS
    #[arg(long, value_name = "on|off", value_parser = switch)]
    start_tls: Option<bool>,
}

impl Args {
    /// For a system that takes no headers and no StartTLS.
    pub(super) fn login(user: Option<String>, password: Option<String>, server_ca: Option<String>) -> Args {
        Args { user, password, server_ca, headers: None, start_tls: None }
    }

    /// Adds what was given to a mask.
    pub(super) fn message(self, url: Option<String>, paths: &mut Vec<String>) -> Result<v1::Remote> {
        let (mut remote, mut own) = (v1::Remote::default(), Vec::new());
        if let Some(url) = url {
            remote.url = url;
            own.push("url".to_owned());
        }
        if let Some(path) = self.server_ca {
            let pem =
                if path.is_empty() { Vec::new() } else { input::read(&PathBuf::from(&path), CA_BYTES)?.1 };
            remote.ca = String::from_utf8(pem).ok().with_context(|| format!("{path} is not in PEM form"))?;
            own.push("ca".to_owned());
        }
        take! { self => remote, own; user, password, start_tls => same; headers => listed; }
        paths.extend(own.iter().map(|field| format!("remote.{field}")));
        Ok(remote)
    }
}

pub(super) fn url(remote: &Option<v1::Remote>) -> &str {
    remote.as_ref().map_or("", |it| &it.url)
}

pub(super) fn describe(remote: &Option<v1::Remote>, fields: &mut Table) {
    let remote = remote.clone().unwrap_or_default();
    fields.field("url", &remote.url);
    fields.field("user", &remote.user);
    fields.field("password", &remote.password);
    remote.headers.iter().for_each(|header| fields.field("header", header));
    fields.field("trusts", if remote.ca.is_empty() { "" } else { "its own certificate" });
    fields.field("StartTLS", if remote.start_tls { "on" } else { "" });
}

/// What went on in a test.
pub(super) fn transcript(exchanges: &[v1::Exchange], duration: Option<well_known::Duration>) -> Table {
    let mut table = Table::default();
    exchanges.iter().for_each(|it| table.row([&it.verb, &it.text]));
    table.field("took", length(duration));
    table
}
