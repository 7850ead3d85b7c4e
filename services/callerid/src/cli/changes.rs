//! `callerid changes`: the change feed.

use anyhow::{Result, bail};
use callerid_api::v1;

use super::output::Table;
use super::serve::stop_on_signal;
use super::{Client, Output};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Where the last run ended [default: the start, which gives every contact]
    #[arg(long)]
    cursor: Option<String>,
    /// Only the books that this account reads
    #[arg(long, short)]
    account: Option<String>,
    /// Only this book
    #[arg(long, short)]
    book: Option<String>,
    /// Keep running, and show each change as it happens
    #[arg(long, short)]
    follow: bool,
}

pub(super) async fn run(args: Args, client: &Client, output: Output) -> Result<()> {
    let [cursor, account, book] = [args.cursor, args.account, args.book].map(Option::unwrap_or_default);
    let (stop, request) =
        (stop_on_signal()?, v1::WatchChangesRequest { account, book, cursor, read_mask: None });
    let mut watch = client.changes().watch_changes(request).await?.into_inner();
    while let Some(response) = stop.run_until_cancelled(watch.message()).await {
        let Some(response) = response? else { bail!("the server has stopped") };
        output.show(&response, describe)?;
        if response.caught_up && !args.follow {
            break;
        }
    }
    Ok(())
}

fn describe(response: &v1::WatchChangesResponse) -> String {
    let mut table = Table::default();
    for change in &response.changes {
        let contact = change.contact.clone().unwrap_or_default();
        table.row([
            if change.deleted { "deleted" } else { "saved" },
            &contact.id,
            &contact.book,
            &contact.title,
        ]);
    }
    format!(
        "{table}{}",
        if response.caught_up { format!("Resume with --cursor {}", response.cursor) } else { String::new() }
    )
}
