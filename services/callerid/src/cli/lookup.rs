//! `callerid lookup`.

use std::time::Duration;

use anyhow::Result;
use callerid_api::v1;

use super::output::{Table, word};
use super::{Client, Output, batch};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The number as the network sent it: any spelling, a tel: or sip: URI, or a word such as "anonymous"
    #[arg(required_unless_present = "batch", allow_negative_numbers = true)]
    number: Option<String>,
    /// The account that takes the call [default: default]
    #[arg(long, short)]
    account: Option<String>,
    /// Read the number as in this region, such as US or DE, in place of the account's
    #[arg(long, short)]
    region: Option<String>,
    /// The name that the network sent with the call
    #[arg(long, value_name = "NAME", conflicts_with = "batch")]
    cnap: Option<String>,
    /// Treat it as a call that we make
    #[arg(long, conflicts_with = "batch")]
    outgoing: bool,
    /// Treat it as a call whose STIR/SHAKEN verification failed
    #[arg(long, conflicts_with = "batch")]
    failed_verification: bool,
    /// How long the answer may take [default: 400]
    #[arg(long, value_name = "MILLISECONDS")]
    deadline: Option<u64>,
    /// Show the readings tried and what each stage decided
    #[arg(long)]
    explain: bool,
    /// Read a JSON LookupRequest from each input line; write a LookupResponse or {"error": ...} for each
    #[arg(long, conflicts_with = "number")]
    batch: bool,
}

pub(super) async fn run(args: Args, client: &Client, output: Output) -> Result<()> {
    let request = v1::LookupRequest {
        number: args.number.unwrap_or_default(),
        account: args.account.unwrap_or_default(),
        region: args.region.unwrap_or_default(),
        cnap_name: args.cnap.unwrap_or_default(),
        direction: if args.outgoing { v1::Direction::Outgoing.into() } else { 0 },
        verification: if args.failed_verification { v1::Verification::Failed.into() } else { 0 },
        deadline: args.deadline.map(|millis| Duration::from_millis(millis).into()),
        explain: args.explain,
        ..Default::default()
    };
    if args.batch {
        return batch::run(request, client).await;
    }
    output.show(client.caller_id().lookup(request).await?.get_ref(), card)
}

fn card(response: &v1::LookupResponse) -> String {
    let (caller, verdict) =
        (response.caller.clone().unwrap_or_default(), response.verdict.unwrap_or_default());
    let mut fields = Table::indented();
    fields.field("number", &caller.number);
    fields.field("label", &caller.label);
    fields.field("organization", &caller.organization);
    fields.field("location", &caller.location);
    fields.field("forwarded from", &caller.forwarded_from);
    for other in &caller.others {
        fields.field("also", &other.name);
    }
    fields.field("source", source(&caller));
    fields.field("verdict", word(verdict.action().as_str_name()));
    if response.incomplete {
        fields.field("incomplete", "a source failed or ran out of time; --explain says which");
    }

    let mut steps = Table::indented();
    for step in &response.steps {
        steps.row([&step.stage, &step.text]);
    }
    format!("{}\n{fields}{}{steps}", caller.title, if response.steps.is_empty() { "" } else { "\nWhy:\n" })
}

/// Where the title comes from, and how well a contact fits.
pub(super) fn source(caller: &v1::Caller) -> String {
    let source = word(caller.source().as_str_name());
    match caller.r#match() {
        v1::Match::Unspecified | v1::Match::Exact => source,
        v1::Match::Extension => format!("{source}, saved with an extension"),
        v1::Match::Range => format!("{source}, by a range of numbers"),
    }
}
