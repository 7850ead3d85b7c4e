//! `callerid lookup`.

use std::time::Duration;

use anyhow::Result;
use callerid_api::v1;

use super::values::choice;
use super::{Client, Output, batch, card};
use crate::span;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The number as the network sent it: any spelling, a tel: or sip: URI, or a word such as "anonymous"
    #[arg(required_unless_present = "batch", allow_negative_numbers = true)]
    number: Option<String>,
    #[command(flatten)]
    call: CallArgs,
    /// Read a JSON LookupRequest from each input line; write a LookupResponse or {"error": ...} for each
    #[arg(long, conflicts_with_all = ["number", "cnap", "outgoing", "failed_verification", "attestation"])]
    pub(super) batch: bool,
    /// Show the first answer at once, then each better one that outside directories give
    #[arg(long, conflicts_with = "batch")]
    follow: bool,
}

/// What is known of a call beside its number.
#[derive(clap::Args)]
pub(super) struct CallArgs {
    /// The account that takes the call [default: the one that owns the called number, or else default]
    #[arg(long, short)]
    account: Option<String>,
    /// The number that was called
    #[arg(long, value_name = "NUMBER")]
    called: Option<String>,
    /// Read the number as in this region, such as US or DE, in place of the account's
    #[arg(long, short)]
    region: Option<String>,
    /// The name that the network sent with the call
    #[arg(long, value_name = "NAME")]
    cnap: Option<String>,
    /// Treat it as a call that we make
    #[arg(long)]
    outgoing: bool,
    /// Treat it as a call whose STIR/SHAKEN verification failed
    #[arg(long)]
    failed_verification: bool,
    /// Treat it as a call whose verification passed with this letter
    #[arg(long, ignore_case = true, value_parser = choice::<v1::Attestation>())]
    #[arg(value_name = "LETTER", conflicts_with = "failed_verification")]
    attestation: Option<i32>,
    /// How long the answer may take [default: 400ms]
    #[arg(long, value_name = "SPAN", value_parser = span::read)]
    deadline: Option<Duration>,
    /// Show the readings tried and what each stage decided
    #[arg(long)]
    explain: bool,
}

impl CallArgs {
    pub(super) fn request(self, number: String) -> v1::LookupRequest {
        v1::LookupRequest {
            number,
            account: self.account.unwrap_or_default(),
            called_number: self.called.unwrap_or_default(),
            region: self.region.unwrap_or_default(),
            cnap_name: self.cnap.unwrap_or_default(),
            direction: if self.outgoing { v1::Direction::Outgoing.into() } else { 0 },
            verification: if self.failed_verification { v1::Verification::Failed.into() } else { 0 },
            attestation: self.attestation.unwrap_or_default(),
            deadline: self.deadline.map(Into::into),
            explain: self.explain,
            ..Default::default()
        }
    }
}

pub(super) async fn run(args: Args, client: &Client, output: Output) -> Result<()> {
    let request = args.call.request(args.number.unwrap_or_default());
    if args.batch {
        return batch::run(request, client).await;
    }
    client.recall(&request, &[]);
    if !args.follow {
        return output.show(client.caller_id().lookup(request).await?.get_ref(), describe);
    }
    let (request, mut shown) = (v1::WatchLookupRequest { request: Some(request) }, None);
    let mut answers = client.caller_id().watch_lookup(request).await?.into_inner();
    while let Some(answer) = answers.message().await? {
        if output.json || answer.response != shown {
            output.show(&answer, |it| it.response.as_ref().map(describe).unwrap_or_default())?;
        }
        shown = answer.response;
    }
    Ok(())
}

fn describe(response: &v1::LookupResponse) -> String {
    let caller = response.caller.clone().unwrap_or_default();
    let fields = card::fields(&caller, response.verdict.as_ref(), response.incomplete);
    format!("{}\n{fields}{}", caller.title, card::steps(&response.steps))
}
