//! Takes one call as a softphone would: `softphone [SERVER-URL]`.

use callerid_api::v1::call_service_client::CallServiceClient;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use callerid_api::v1::{self, CallState, update_call_request, watch_calls_response};

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let url = std::env::args().nth(1).unwrap_or("http://127.0.0.1:50051".into());
    let channel = tonic::transport::Endpoint::new(url)?.connect().await?;

    // On ring, ask who it is. A phone that only shows names needs no more than this.
    let request = v1::LookupRequest { number: "+12025550143".into(), ..Default::default() };
    let answer = CallerIdServiceClient::new(channel.clone()).lookup(request.clone()).await?;
    println!("calling: {}", answer.into_inner().caller.unwrap_or_default().title);

    // Watch the account, and report the call unless the PBX does.
    let mut calls = CallServiceClient::new(channel);
    let mut watch = calls.watch_calls(v1::WatchCallsRequest::default()).await?.into_inner();
    let report = v1::ReportCallRequest { request: Some(request), ..Default::default() };
    let ours = calls.report_call(report).await?.into_inner().call.unwrap_or_default().id;

    while let Some(response) = watch.message().await? {
        let call = match response.news {
            Some(watch_calls_response::News::Call(call)) if call.id == ours => call,
            _ => continue,
        };
        println!("{:?}: {}", call.state(), call.caller.clone().unwrap_or_default().title);
        let news = match call.state() {
            CallState::Ringing => update_call_request::News::Answered(v1::CallAnswered {}),
            CallState::Active => {
                update_call_request::News::Ended(v1::CallEnded { cause: v1::DisconnectCause::Local.into() })
            }
            CallState::Disconnected => break,
            _ => continue,
        };
        calls
            .update_call(v1::UpdateCallRequest {
                call_id: call.call_id,
                news: Some(news),
                ..Default::default()
            })
            .await?;
    }
    Ok(())
}
