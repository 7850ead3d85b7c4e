//! `callerid call`: reports and updates a call as a PBX would.

use std::time::Duration;

use anyhow::Result;
use callerid_api::v1::update_call_request::News;
use callerid_api::{v1, well_known};

use super::lookup::CallArgs;
use super::values::{choice, time_ago};
use super::{Client, Output, card};
use crate::span;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Report a new call, and show who it is and what to do
    Report {
        /// The other party's number, as the network sent it
        #[arg(allow_negative_numbers = true)]
        number: String,
        /// Your own id for the call; reporting it again gives the same call [default: made up]
        #[arg(long)]
        id: Option<String>,
        /// How long it may ring without news before it expires [default: 3m]
        #[arg(long, value_name = "SPAN", value_parser = span::read)]
        ring_timeout: Option<Duration>,
        /// What the calls share that a PBX makes of one
        #[arg(long, value_name = "ID")]
        linked_id: Option<String>,
        #[command(flatten)]
        reporter: Reporter,
        #[command(flatten)]
        call: CallArgs,
    },
    /// Say that a call was answered
    Answer(Which),
    /// Say that a call was put on hold
    Hold(Which),
    /// Say that a call was taken off hold
    Resume(Which),
    /// Say that a call joined a conference
    Join {
        #[command(flatten)]
        call: Which,
        /// Any id that the conference's calls share; an empty one means that the call left
        conference: String,
    },
    /// Say that the other party's number or name changed
    Change {
        #[command(flatten)]
        call: Which,
        /// The new number
        #[arg(long, required_unless_present = "cnap")]
        number: Option<String>,
        /// The network's new name
        #[arg(long, value_name = "NAME")]
        cnap: Option<String>,
    },
    /// Say that a call ended
    End {
        #[command(flatten)]
        call: Which,
        /// Why
        #[arg(long, default_value = "remote", ignore_case = true, value_parser = choice::<v1::DisconnectCause>())]
        cause: i32,
    },
}

#[derive(clap::Args)]
pub(super) struct Which {
    /// The id that the call was reported under
    id: String,
    /// Its account [default: the one that owns the called number, or else default]
    #[arg(long, short)]
    account: Option<String>,
    /// The number that was called
    #[arg(long, value_name = "NUMBER")]
    called: Option<String>,
    #[command(flatten)]
    reporter: Reporter,
}

#[derive(clap::Args)]
pub(super) struct Reporter {
    /// The phone that this is about, if the account has several
    #[arg(long, value_name = "NAME")]
    device: Option<String>,
    /// When it happened: RFC 3339, or a span back from now such as 5m [default: now]
    #[arg(long, value_parser = time_ago)]
    time: Option<well_known::Timestamp>,
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    let (which, news) = match command {
        Command::Report { number, id, ring_timeout, linked_id, reporter, call } => {
            let request = v1::ReportCallRequest {
                call_id: id.unwrap_or_default(),
                request: Some(call.request(number)),
                ring_timeout: ring_timeout.map(Into::into),
                linked_id: linked_id.unwrap_or_default(),
                device: reporter.device.unwrap_or_default(),
                time: reporter.time,
            };
            request
                .request
                .iter()
                .for_each(|call| client.recall(call, &[&request.call_id, &request.linked_id]));
            let reply = client.calls().report_call(request).await?;
            return output.show(reply.get_ref(), |reply| describe(&reply.call) + &card::steps(&reply.steps));
        }
        Command::Answer(call) => (call, News::Answered(v1::CallAnswered {})),
        Command::Hold(call) => (call, News::Held(v1::CallHeld {})),
        Command::Resume(call) => (call, News::Resumed(v1::CallResumed {})),
        Command::Join { call, conference } => {
            (call, News::Joined(v1::CallJoined { conference_id: conference }))
        }
        Command::Change { call, number, cnap } => {
            (call, News::Changed(v1::CallChanged { number, cnap_name: cnap, ..Default::default() }))
        }
        Command::End { call, cause } => (call, News::Ended(v1::CallEnded { cause })),
    };
    let request = v1::UpdateCallRequest {
        call_id: which.id,
        account: which.account.unwrap_or_default(),
        called_number: which.called.unwrap_or_default(),
        news: Some(news),
        device: which.reporter.device.unwrap_or_default(),
        time: which.reporter.time,
    };
    let number = if let Some(News::Changed(changed)) = &request.news { changed.number.clone() } else { None };
    let (account, called_number) = (request.account.clone(), request.called_number.clone());
    let call = v1::LookupRequest {
        number: number.unwrap_or_default(),
        account,
        called_number,
        ..Default::default()
    };
    client.recall(&call, &[&request.call_id]);
    output.show(client.calls().update_call(request).await?.get_ref(), |reply| describe(&reply.call))
}

fn describe(call: &Option<v1::Call>) -> String {
    let Some(call) = call.clone() else { return "Noted. That call has not been reported yet.".into() };
    let caller = call.caller.clone().unwrap_or_default();
    let mut fields = card::fields(&caller, call.verdict.as_ref(), call.incomplete);
    fields.field("account", &call.account);
    fields.field("call id", &call.call_id);
    fields.field(if call.end_time.is_some() { "logged as" } else { "state" }, card::progress(&call));
    fields.field("answered by", &call.answered_by);
    fields.field("duration", card::duration(&call));
    format!("{}\n{fields}", caller.title)
}
