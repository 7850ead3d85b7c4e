//! `callerid calls`: the call log.

use anyhow::Result;
use callerid_api::{v1, well_known};

use super::client::pages;
use super::output::{Table, counted, local};
use super::values::{choice, time_ago};
use super::{Client, Output, card};

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    filter: Filter,
    #[command(flatten)]
    limit: Limit,
}

#[derive(clap::Args)]
struct Limit {
    /// List at most this many; 0 lists all
    #[arg(long, short = 'n', value_name = "COUNT", default_value_t = 100)]
    limit: usize,
}

#[derive(clap::Subcommand)]
enum Command {
    /// List the calls, as `calls` alone does
    List(Limit),
    /// Count the calls; with --unseen, the missed ones that are new
    Count,
    /// Write the calls as CSV, to standard output
    Export,
    /// Mark missed calls as seen
    Seen {
        /// Only these entries, by the "id" that --json shows
        ids: Vec<String>,
    },
    /// Erase calls from the log
    Remove {
        /// Only these entries, by the "id" that --json shows
        ids: Vec<String>,
        /// Erase the whole log, or the account's
        #[arg(long)]
        all: bool,
    },
}

#[derive(clap::Args)]
#[command(next_help_heading = "Which calls")]
struct Filter {
    /// Only this account's [default: all accounts']
    #[arg(long, short, global = true)]
    account: Option<String>,
    /// Only this type; repeat for more
    #[arg(
        long = "type",
        short,
        global = true,
        value_name = "TYPE",
        value_delimiter = ',',
        ignore_case = true
    )]
    #[arg(value_parser = choice::<v1::CallType>())]
    types: Vec<i32>,
    /// Only those with this number, in any spelling
    #[arg(long, global = true, value_parser = clap::builder::NonEmptyStringValueParser::new())]
    number: Option<String>,
    /// Only those with this person, by whole name or lookup key
    #[arg(long, global = true, conflicts_with = "number")]
    person: Option<String>,
    /// Only those with this name, then or today, or with these digits anywhere in their number
    #[arg(long, global = true, value_name = "TEXT", value_parser = clap::builder::NonEmptyStringValueParser::new())]
    search: Option<String>,
    /// Only those from this time on: RFC 3339, a date, or a span back from now such as 2h
    #[arg(long, global = true, value_name = "TIME", value_parser = time_ago)]
    since: Option<well_known::Timestamp>,
    /// Only those before this time
    #[arg(long, global = true, value_name = "TIME", value_parser = time_ago)]
    until: Option<well_known::Timestamp>,
    /// Only missed calls that have not been marked as seen
    #[arg(long, global = true)]
    unseen: bool,
}

pub(super) async fn run(args: Args, client: &Client, output: Output) -> Result<()> {
    let Filter { account, types, number, person, search, since, until, unseen } = args.filter;
    let (account, number) = (account.unwrap_or_default(), number.unwrap_or_default());
    let lookup_key = match person {
        Some(person) => super::person::key(person, &account, client).await?,
        None => String::new(),
    };
    let filter = v1::CallFilter {
        account,
        types,
        number,
        lookup_key,
        since,
        until,
        unseen,
        ids: Vec::new(),
        query: search.unwrap_or_default(),
    };
    match args.command.unwrap_or(Command::List(args.limit)) {
        Command::List(Limit { limit }) => {
            let (calls, next_page_token) = pages(limit, async |page_size, page_token| {
                let request = v1::ListCallsRequest { filter: Some(filter.clone()), page_size, page_token };
                let page = client.call_log().list_calls(request).await?.into_inner();
                Ok((page.calls, page.next_page_token))
            })
            .await?;
            output.show(&v1::ListCallsResponse { calls, next_page_token }, |reply| match reply.calls.len() {
                0 if filter != v1::CallFilter::default() => "No such calls.".into(),
                0 => "No calls. A call is logged when it is reported, and not when it is only looked up."
                    .into(),
                _ => table(reply),
            })
        }
        Command::Count => {
            let reply = client.call_log().count_calls(v1::CountCallsRequest { filter: Some(filter) }).await?;
            output.show(reply.get_ref(), |reply| reply.count)
        }
        Command::Export => {
            let chunks =
                client.exports().export_calls(v1::ExportCallsRequest { filter: Some(filter) }).await?;
            super::export::write(chunks.into_inner(), |it| it.data).await
        }
        Command::Seen { ids } => {
            let request = v1::MarkCallsSeenRequest { filter: Some(v1::CallFilter { ids, ..filter }) };
            let reply = client.call_log().mark_calls_seen(request).await?;
            output.show(reply.get_ref(), |reply| {
                format!("Marked {} as seen.", counted(reply.count, "missed call"))
            })
        }
        Command::Remove { ids, all } => {
            let request = v1::RemoveCallsRequest { filter: Some(v1::CallFilter { ids, ..filter }), all };
            let reply = client.call_log().remove_calls(request).await?;
            output.show(reply.get_ref(), |reply| format!("Erased {}.", counted(reply.count, "call")))
        }
    }
}

fn table(reply: &v1::ListCallsResponse) -> String {
    let mut table =
        Table::headed(&["time", "account", "type", "who", "number", "duration", "answered by", "verdict"]);
    for call in &reply.calls {
        let caller = call.caller.clone().unwrap_or_default();
        let progress = card::progress(call) + if call.unseen { " (new)" } else { "" };
        let (duration, verdict) = (card::duration(call), card::notable_verdict(call));
        let renamed = call.current.as_ref().filter(|now| now.name != caller.title);
        let who = renamed.map_or(caller.title.clone(), |now| format!("{} (now {})", caller.title, now.name));
        table.row([
            &local(call.start_time),
            &call.account,
            &progress,
            &who,
            &caller.number,
            &duration,
            &call.answered_by,
            &verdict,
        ]);
    }
    table.continued(&reply.next_page_token)
}
