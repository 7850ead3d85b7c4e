//! `callerid watch`.

use anyhow::{Result, bail};
use callerid_api::v1;
use callerid_api::v1::watch_calls_response::News;
use callerid_model::text::one_line;

use super::output::counted;
use super::serve::stop_on_signal;
use super::{Client, Output, card};

#[derive(clap::Args)]
pub(super) struct Args {
    /// The account; repeat for more [default: default]
    #[arg(long, short)]
    account: Vec<String>,
    /// Watch every account
    #[arg(long, conflicts_with = "account")]
    all_accounts: bool,
    /// Also show how many missed calls are new, whenever that changes
    #[arg(long)]
    unseen: bool,
}

pub(super) async fn run(args: Args, client: &Client, output: Output) -> Result<()> {
    let stop = stop_on_signal()?;
    let Args { account: mut accounts, all_accounts, unseen } = args;
    let is_several = all_accounts || accounts.len() > 1;
    // A server from before `accounts` knows only the one.
    let account = accounts.pop().unwrap_or_default();
    let request = v1::WatchCallsRequest { account, all_accounts, accounts, unseen, heartbeat: None };
    let mut watch = client.calls().watch_calls(request).await?.into_inner();
    while let Some(response) = stop.run_until_cancelled(watch.message()).await {
        let Some(response) = response? else { bail!("the server has stopped") };
        output.show(&response, |response| match &response.news {
            Some(News::Call(call)) => line(call, is_several),
            Some(News::Unseen(it)) => format!("{}: {}", it.account, counted(it.count, "new missed call")),
            Some(News::FellBehind(_)) => {
                "Fell behind and missed some changes; `callerid calls` has the log.".into()
            }
            Some(News::CaughtUp(_) | News::Heartbeat(_)) | None => "Watching for calls. Ctrl-C stops.".into(),
        })?;
    }
    Ok(())
}

fn line(call: &v1::Call, with_account: bool) -> String {
    let caller = call.caller.clone().unwrap_or_default();
    let (verdict, duration) = (card::notable_verdict(call), card::duration(call));
    let details =
        [&caller.number, &caller.label, &caller.organization, &caller.location, &verdict, &duration];
    let details = details.into_iter().filter(|it| !it.is_empty() && **it != caller.title);
    let text: Vec<&str> = [&caller.title].into_iter().chain(details).map(String::as_str).collect();
    let state = match (call.end_time, call.answer_time, call.direction()) {
        (Some(_), Some(_), _) | (Some(_), _, v1::Direction::Outgoing) => "ended".into(),
        _ => card::progress(call),
    };
    format!(
        "{}  {}{state:<10} {}  [{}]",
        jiff::ZonedDateTime::now().strftime("%H:%M:%S"),
        if with_account { format!("{:<10} ", call.account) } else { String::new() },
        one_line(&text.join(", ")),
        one_line(&call.call_id),
    )
}
