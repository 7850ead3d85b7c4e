//! Simulated calls, so that the demo's console has something to show.

use std::time::Duration;

use anyhow::Result;
use callerid_api::v1;
use callerid_api::v1::update_call_request::News;
use futures_util::{StreamExt, stream};
use tokio::time::sleep;

use crate::cli::Client;

/// How long a call rings, and how long one that is answered lasts.
const RINGING: Duration = Duration::from_secs(7);
const TALKING: Duration = Duration::from_secs(12);

/// A number, the name that the network sends with it, and whether anyone answers.
const CALLS: [(&str, &str, bool); 10] = [
    ("2025550143", "", true),
    ("4155550188", "", false),
    ("sip:+442079460123@trunk.example", "", true),
    ("3125550170", "ACME TOOLS", true),
    ("anonymous", "", false),
    ("+49 69 90009217", "", true),
    ("tel:+16175550122;verstat=TN-Validation-Failed", "", false),
    ("2025550151", "", true),
    ("+33162000000", "", false),
    ("2125550177", "WIRELESS CALLER", true),
];

/// Begins a call after each pause, for ever.
pub(in crate::cli) async fn simulate(client: Client, pause: Duration) {
    let calls = stream::iter(CALLS.into_iter().cycle()).then(|call| async move {
        sleep(pause).await;
        call
    });
    // One fails if someone has ended it by hand.
    calls.for_each_concurrent(None, async |call| _ = play(&client, call).await).await;
}

async fn play(client: &Client, (number, name, is_answered): (&str, &str, bool)) -> Result<()> {
    let request =
        Some(v1::LookupRequest { number: number.into(), cnap_name: name.into(), ..Default::default() });
    let reported =
        client.calls().report_call(v1::ReportCallRequest { request, ..Default::default() }).await?;
    let call_id = reported.into_inner().call.unwrap_or_default().call_id;
    let tell = async |news| {
        let update =
            v1::UpdateCallRequest { call_id: call_id.clone(), news: Some(news), ..Default::default() };
        client.calls().update_call(update).await.map(drop)
    };
    sleep(RINGING).await;
    if is_answered {
        tell(News::Answered(v1::CallAnswered {})).await?;
        sleep(TALKING).await;
    }
    Ok(tell(News::Ended(v1::CallEnded::default())).await?)
}
