//! Live calls and the call log, through the API and the command line.

use callerid_api::v1;
use callerid_api::v1::call_service_client::CallServiceClient;
use callerid_api::v1::watch_calls_response::News;
use serde_json::json;
use tonic_types::StatusExt;

use crate::harness::{Home, Server, message};

#[tokio::test]
async fn a_watch_gives_calls_in_progress_then_changes_and_ends_with_the_server() {
    let server = Server::start().await;
    let mut calls = CallServiceClient::new(server.channel.clone());
    let report: v1::ReportCallRequest = message!({"callId": "1", "request": {"number": "911"}});
    calls.report_call(report).await.unwrap();
    let mut watch = calls.watch_calls(v1::WatchCallsRequest::default()).await.unwrap().into_inner();
    let answer: v1::UpdateCallRequest = message!({"callId": "1", "answered": {}});
    calls.update_call(answer).await.unwrap();
    for expected in [Some(v1::CallState::Ringing), None, Some(v1::CallState::Active)] {
        let state = match watch.message().await.unwrap().unwrap().news.unwrap() {
            News::Call(call) => Some(call.state()),
            _ => None,
        };
        assert_eq!(state, expected);
    }
    server.stop.cancel();
    assert_eq!(watch.message().await.unwrap(), None);
}

#[tokio::test]
async fn refusals_have_reasons() {
    let server = Server::start().await;
    let mut calls = CallServiceClient::new(server.channel.clone());
    let reason = |status: tonic::Status| status.get_details_error_info().unwrap().reason;
    let report: v1::ReportCallRequest = message!({"callId": "1", "request": {"number": "201"}});
    calls.report_call(report).await.unwrap();
    let reports: [(v1::ReportCallRequest, _); 3] = [
        (message!({"callId": "1", "request": {"number": "202"}}), "CALL_ID_IN_USE"),
        (message!({"callId": "x".repeat(513)}), "INVALID_FIELD"),
        (message!({"ringTimeout": "3601s"}), "INVALID_FIELD"),
    ];
    for (report, expected) in reports {
        assert_eq!(reason(calls.report_call(report).await.unwrap_err()), expected);
    }
    let updates: [(v1::UpdateCallRequest, _); 3] = [
        (message!({"callId": "2", "held": {}}), "CALL_NOT_FOUND"),
        (message!({"callId": "1", "held": {}}), "IMPOSSIBLE_TRANSITION"),
        (message!({"callId": "1"}), "INVALID_FIELD"),
    ];
    for (update, expected) in updates {
        assert_eq!(reason(calls.update_call(update).await.unwrap_err()), expected);
    }
}

#[test]
fn the_log_is_filtered_paged_marked_and_erased() {
    let home = Home::new();
    for line in [
        "account set default --region US",
        "account set shop --own-number '202 555 0199'",
        "contact add Ada --tel 2025550143",
        "rule add hidden --action decline",
        "call report +12025550143 --id a",
        "call end a --cause missed",
        "call report 2025550143 --id b --called 12025550199",
        "call end b --cause Cancelled --account shop",
        "call report anonymous --id c",
        "call report 2025550100 --id d --outgoing",
    ] {
        home.run(line);
    }
    let ids = |flags: &str| -> String {
        let calls = home.json(&format!("calls {flags}"))["calls"].as_array().cloned().unwrap_or_default();
        calls.iter().map(|call| call["callId"].as_str().unwrap()).collect()
    };
    for (flags, expected) in [
        ("", "dcba"),
        ("--limit 3", "dcb"),
        ("--account shop", "b"),
        ("--type missed,blocked", "cba"),
        ("--number '(202) 555-0143'", "ba"),
        ("--number 2025550143 -a default", "a"),
        ("--since 1h --unseen", "ba"),
        ("--until 1h", ""),
        ("--since 2999-01-01", ""),
    ] {
        assert_eq!(ids(flags), expected, "{flags}");
    }
    let blocked = json!({"action": "ACTION_DECLINE", "reason": "REASON_CLASS_RULE", "rule": "hidden"});
    assert_eq!(home.json("calls --type blocked")["calls"][0]["verdict"], blocked);
    assert!(home.run("calls").contains("missed (new)  Ada"));
    assert!(home.run("lookup 2025550143").contains("1 call, the last at"));

    assert_eq!(home.run("calls seen --account shop"), "Marked 1 missed call as seen.\n");
    assert_eq!(home.run("calls count --unseen"), "1\n");
    home.refused("calls remove", 1, "--all");
    home.refused("calls --number nobody", 1, "nobody");
    home.run(&format!("calls remove {}", home.json("calls --unseen")["calls"][0]["id"]));
    assert_eq!(ids(""), "dcb");
    home.run("calls remove --all");
    assert_eq!(ids(""), "d", "it is still in progress");
    home.refused("account set other --own-number +12025550199", 1, "\"shop\"");
}

#[cfg(unix)]
#[test]
fn a_terminal_watches_a_server_whose_log_survives_its_shutdown() {
    let home = Home::new();
    let mut server = home.spawn("serve --grpc 127.0.0.1:0");
    let url = server.url();
    let mut watchers = [home.spawn("watch"), home.spawn(&format!("--server {url} watch --all-accounts"))];
    watchers.iter_mut().for_each(|watcher| drop(watcher.read_to("Watching")));
    home.run(&format!("--server {url} call report 201 --cnap 'Front desk' --id 1"));
    for watcher in &mut watchers {
        assert!(watcher.read_to("ringing").ends_with("Front desk, 201  [1]\n"));
    }
    home.run(&format!("--server {url} call end 1 --cause rejected"));
    server.terminate();
    assert_eq!(home.json("calls")["calls"][0]["type"], "CALL_TYPE_REJECTED");
}
