//! Monitors, with a FRITZ!Box of our own making, since no real one can be had. `tests/interop` has a real Asterisk.

use serde_json::{Value, json};
use tokio::io::AsyncWriteExt;
use tokio::net::{TcpListener, TcpStream};
use tokio::time::timeout;

use crate::harness::{Home, PATIENCE, Server, card, each, eventually};

async fn fritzbox(server: &Server, flags: &str) -> TcpListener {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    server.cli(&format!("monitor set box --url fritzbox://{} {flags}", listener.local_addr().unwrap())).await;
    listener
}

async fn tell(listener: &TcpListener, lines: &[&str]) -> TcpStream {
    let (mut stream, _) = timeout(PATIENCE, listener.accept()).await.unwrap().unwrap();
    for line in lines {
        stream.write_all(format!("25.12.26 09:00:00;{line};\r\n").as_bytes()).await.unwrap();
    }
    stream
}

/// Waits until the log has these types, oldest first, and gives it.
async fn logged(server: &Server, types: &[&str]) -> Value {
    let log = async || {
        Value::from_iter(
            server.rpc("ListCalls", json!({})).await["calls"].as_array().into_iter().flatten().rev().cloned(),
        )
    };
    eventually(async || {
        each(&log().await, "type").iter().map(|it| &it["CALL_TYPE_".len()..]).eq(types.iter().copied())
    })
    .await;
    log().await
}

async fn health(server: &Server, state: &str) -> Value {
    let health = async || server.rpc("GetMonitor", json!({"name": "box"})).await["monitor"]["health"].clone();
    eventually(async || health().await["state"] == format!("MONITOR_STATE_{state}")).await;
    health().await
}

#[tokio::test]
async fn a_fritzbox_tells_of_every_kind_of_call_under_ids_that_it_uses_again() {
    let server = Server::start().await;
    server.import(&[card("Ada", &["TEL:202 555 0143"])]).await;
    server.cli("account set shop --own-number 5550199").await;
    let noise = "x".repeat(100_000);
    let lines = [
        "RING;0;2025550143;5550199;SIP0",
        "RING;1;;5550100;SIP1",
        "CONNECT;0;11;2025550143",
        "DISCONNECT;1;0",
        "DISCONNECT;0;5",
        &noise,
        "RING",
        "CONNECT;9;11;1",
        "DISCONNECT;x",
        "RING;0;2025550143;5550199;SIP0",
        "CONNECT;0;40;2025550143",
        "DISCONNECT;0;9",
        "CALL;0;11;5550199;2025550143#;SIP0",
        "CONNECT;0;11;2025550143",
        "DISCONNECT;0;1",
    ];
    let _stream = tell(&fritzbox(&server, "").await, &lines).await;
    let log = logged(&server, &["INCOMING", "MISSED", "VOICEMAIL", "OUTGOING"]).await;
    assert_eq!(each(&log, "account"), ["shop", "default", "shop", "shop"]);
    assert_eq!(each(&log, "answeredBy"), ["11", "", "", ""]);
    assert_eq!([&log[0]["caller"]["e164"], &log[3]["caller"]["e164"]], ["+12025550143"; 2]);
    assert_eq!(log[1]["caller"]["source"], "SOURCE_HIDDEN");
}

#[tokio::test]
async fn it_shows_its_health_connects_again_and_leaves_no_card() {
    let server = Server::start().await;
    let listener = fritzbox(&server, "").await;
    let stream = tell(&listener, &["RING;0;2025550143;1;SIP0"]).await;
    health(&server, "CONNECTED").await;
    assert!(server.fetch("/metrics").await.body.contains("callerid_connected_monitors 1.0"));
    logged(&server, &["IN_PROGRESS"]).await;

    drop(stream);
    let stream = tell(&listener, &["RING;0;2025550144;1;SIP0"]).await;
    logged(&server, &["OUTCOME_UNKNOWN", "IN_PROGRESS"]).await;
    drop((listener, stream));
    eventually(async || health(&server, "DISCONNECTED").await["error"].to_string().contains("#96*5*")).await;
    assert!(server.cli("monitor list").await.contains("disconnected"));
    server.cli("monitor remove box").await;
    logged(&server, &["OUTCOME_UNKNOWN"; 2]).await;
}

#[tokio::test]
async fn a_monitor_for_some_accounts_reports_no_others_calls() {
    let server = Server::start().await;
    for (name, number) in [("shop", 1), ("ann", 2), ("bob", 3)] {
        server.cli(&format!("account set {name} --own-number 555000{number}")).await;
    }
    let lines = ["RING;0;7;5550003;SIP0", "RING;1;7;5550009;SIP0", "RING;2;7;5550002;SIP0", "DISCONNECT;2;0"];
    let _stream = tell(&fritzbox(&server, "--account shop --account ann").await, &lines).await;
    assert_eq!(each(&logged(&server, &["MISSED"]).await, "account"), ["ann"]);
}

#[test]
fn settings_that_cannot_work_are_refused_and_a_secret_is_never_shown() {
    let home = Home::new();
    for (flags, cause) in [
        ("", "url: is missing"),
        ("--url pbx:5038", "must be ami://"),
        ("--url ami://pbx", "needed for AMI"),
        ("--url ami://pbx/calls", "only a host and a port"),
        ("--url fritzbox://fritz.box --password x", "leave them out"),
        ("--url fritzbox://fritz.box --account nobody", "nobody"),
    ] {
        home.refused(&format!("monitor set pbx {flags}"), 1, cause);
    }
    home.run("monitor set pbx --url ami://127.0.0.1:1 --user ann --password hushhush");
    let shown = ["set pbx --user bob", "show pbx", "list --json"]
        .map(|line| home.run(&format!("monitor {line}")))
        .concat();
    assert!(shown.contains("waiting") && !shown.contains("hushhush"), "{shown}");
    home.refused("monitor set pbx --url ami://127.0.0.1:2", 1, "password");
    home.run("monitor remove pbx");
    assert!(!home.0.content().contains("hushhush"));
}

/// A real Asterisk sends these in this order only now and then, so a script stands in for it.
#[tokio::test]
async fn a_hold_that_asterisk_tells_of_before_the_answer_counts() {
    let (server, listener) = (Server::start().await, TcpListener::bind("127.0.0.1:0").await.unwrap());
    let address = listener.local_addr().unwrap();
    server.cli(&format!("monitor set pbx --url ami://{address} --user ann --password hush")).await;
    let trunk =
        "Channel: PJSIP/trunk-00000000|Uniqueid: 1|Linkedid: 1|CallerIDNum: +12025550143|Exten: 2025550190";
    let phone = "Channel: PJSIP/201-00000001|Uniqueid: 2|Linkedid: 1";
    let script = format!(
        "Asterisk Call Manager/5.0.5|Response: Success||Response: Success||\
         Event: Newchannel|{trunk}||Response: Success||Event: Newchannel|{phone}||\
         Event: DialBegin|{trunk}|DestUniqueid: 2||Event: Hold|{phone}||\
         Event: DialEnd|{trunk}|DestUniqueid: 2|DialStatus: ANSWER||"
    );
    let (mut stream, _) = timeout(PATIENCE, listener.accept()).await.unwrap().unwrap();
    stream.write_all(script.replace('|', "\r\n").as_bytes()).await.unwrap();
    eventually(async || {
        server.rpc("ListCalls", json!({})).await["calls"][0]["state"] == "CALL_STATE_HOLDING"
    })
    .await;
}
