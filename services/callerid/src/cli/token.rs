//! `callerid token`.

use anyhow::Result;
use callerid_api::{v1, well_known};

use super::client::pages;
use super::output::{Table, local, reach, word};
use super::values::{choice, time_ahead};
use super::{Client, Output};
use crate::span;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Make a token, and print its secret this once
    Create {
        /// What it is for, such as "pbx"
        name: String,
        /// What it may do; each allows all that those before it do
        #[arg(long, ignore_case = true, value_parser = choice::<v1::Scope>())]
        scope: i32,
        /// Limit it to this account and its books; repeat for more
        #[arg(long = "account", short, value_name = "ACCOUNT")]
        accounts: Vec<String>,
        /// The most requests in a second [default: no limit]
        #[arg(long, value_name = "COUNT")]
        rate_limit: Option<std::num::NonZeroU32>,
        /// When it stops working: RFC 3339, a date, or a span such as 2h or 30d
        #[arg(long, value_name = "TIME", value_parser = time_ahead)]
        until: Option<well_known::Timestamp>,
    },
    /// Make a short-lived token from the one in use, as for a web page, and print its secret
    Derive {
        /// What it may do; at most what the token in use may
        #[arg(long, default_value = "lookup", ignore_case = true, value_parser = choice::<v1::Scope>())]
        scope: i32,
        /// Limit it to this account; repeat for more
        #[arg(long = "account", short, value_name = "ACCOUNT")]
        accounts: Vec<String>,
        /// How long it lasts, at most 24h
        #[arg(long, value_name = "SPAN", default_value = "1h", value_parser = span::read)]
        lifetime: std::time::Duration,
    },
    /// List the tokens
    List,
    /// Show a token
    Show {
        /// The token [default: the one in use]
        name: Option<String>,
    },
    /// Revoke a token
    #[command(alias = "revoke")]
    Remove {
        /// The token
        name: String,
    },
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    let mut tokens = client.tokens();
    match command {
        Command::Create { name, scope, accounts, rate_limit, until } => {
            let token = v1::Token {
                name,
                scope,
                accounts,
                rate_limit: rate_limit.map_or(0, u32::from),
                expire_time: until,
                ..Default::default()
            };
            let reply =
                tokens.create_token(v1::CreateTokenRequest { token: Some(token) }).await?.into_inner();
            if reply.first {
                eprintln!(
                    "note: this is the first token, so from now on every door needs one; --db does not"
                );
            }
            reply.token.iter().for_each(|token| eprintln!("note: {}", exposure(token)));
            output.show(&reply, |reply| reply.secret.clone())
        }
        Command::Derive { scope, accounts, lifetime } => {
            let request = v1::DeriveTokenRequest { scope, accounts, lifetime: Some(lifetime.into()) };
            let reply = tokens.derive_token(request).await?.into_inner();
            if reply.secret.is_empty() {
                eprintln!("note: this database has no tokens, so none is needed yet");
            }
            output.show(&reply, |reply| reply.secret.clone())
        }
        Command::List => {
            let tokens = pages(0, async |page_size, page_token| {
                let page = client
                    .tokens()
                    .list_tokens(v1::ListTokensRequest { page_size, page_token })
                    .await?
                    .into_inner();
                Ok((page.tokens, page.next_page_token))
            });
            output.show(&v1::ListTokensResponse { tokens: tokens.await?.0, ..Default::default() }, |it| {
                table(&it.tokens)
            })
        }
        Command::Show { name: Some(name) } => output
            .show(tokens.get_token(v1::GetTokenRequest { name }).await?.get_ref(), |it| {
                table(it.token.as_slice())
            }),
        Command::Show { name: None } => output
            .show(tokens.get_access(v1::GetAccessRequest {}).await?.get_ref(), |it| {
                table(it.token.as_slice())
            }),
        Command::Remove { name } => {
            let reply = tokens.remove_token(v1::RemoveTokenRequest { name: name.clone() }).await?;
            output.show(reply.get_ref(), |_| format!("Revoked the token {name:?}."))
        }
    }
}

/// What whoever holds the token can learn of the contacts.
fn exposure(token: &v1::Token) -> String {
    let verb = if token.scope() == v1::Scope::Lookup { "look up callers in" } else { "read" };
    let names = |names: &[String]| Vec::from_iter(names.iter().map(|name| format!("{name:?}"))).join(", ");
    let books = match (token.limited, &token.private_books[..]) {
        (true, []) => "the shared books, and no private book until its account lists one".into(),
        (true, books) => format!("the shared books, and of the private ones {}", names(books)),
        (false, []) => "every book, and any private one that is made later".into(),
        (false, books) => format!("every book, the private ones too ({})", names(books)),
    };
    let cure = if token.limited || token.scope() == v1::Scope::Admin {
        ""
    } else {
        "; --account limits a token to one account's books"
    };
    format!("this token can {verb} {books}{cure}")
}

fn table(tokens: &[v1::Token]) -> String {
    let mut table =
        Table::headed(&["name", "scope", "accounts", "private books", "per second", "made", "until"]);
    for token in tokens {
        let accounts = reach(token.limited, &token.accounts);
        let rate = if token.rate_limit == 0 { String::new() } else { token.rate_limit.to_string() };
        let name = if token.name.is_empty() { "(none needed)" } else { &token.name };
        table.row([
            name,
            &word(token.scope()),
            &accounts,
            &token.private_books.join(", "),
            &rate,
            &local(token.create_time),
            &local(token.expire_time),
        ]);
    }
    if tokens.is_empty() { "No tokens.".into() } else { table.to_string() }
}
