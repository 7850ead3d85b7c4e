//! Mistakes in a PBX's set-up show.

use serde_json::json;

use super::peers::sip_request;
use super::token;
use crate::harness::{Home, Server, each};

#[tokio::test]
async fn each_door_tells_why_it_last_refused_a_pbx() {
    let home = Home::new();
    let key = token(&home, "admin", "--scope admin");
    let server = Server::flagged(home, "").await;
    server.fetch("/ring?key=wrong&number=1").await;
    server.agi("", "agi_callerid: 1").await;
    server.sip(&sip_request("INVITE", "1", "<sip:1@x>", "")).await;
    let pbxs = async || server.rpc_as(&key, "GetServer", json!({})).await.unwrap()["pbxs"].clone();
    let causes = ["a token is needed", "the token is wrong", "this address is not admitted"];
    assert_eq!(each(&pbxs().await, "door"), ["agi", "http", "sip"]);
    assert!(each(&pbxs().await, "problem").iter().zip(causes).all(|(said, cause)| said.starts_with(cause)));
    assert!(server.fetch(&format!("/metrics?key={key}")).await.body.contains("callerid_failing_pbxs 3.0"));

    server.http(&format!("GET /ring?key={key}&number=1"), &["Host: cid.example"], "").await;
    server.fetch(&format!("/ring?key={key}&number=1")).await;
    let status = server.cli(&format!("--token {key} status")).await;
    let line = status.lines().find(|line| line.starts_with("127.0.0.1  http")).unwrap();
    assert!(line.contains(" ok ") && line.ends_with("--allow-host adds one"), "{status}");
}

#[tokio::test]
async fn an_address_that_is_admitted_for_one_account_is_told_of_calls_to_another() {
    let home = Home::new();
    home.run("account set shop --own-number +12025550199 --own-number 201");
    let server = Server::flagged(home, "--allow-from 127.0.0.1").await;
    assert_eq!(server.fetch("/ring?called_number=202&number=1").await.header("x-callerid-warning"), "");
    let reply = server.fetch("/ring?called_number=+12025550199&number=1").await;
    assert!(
        reply.status == 200
            && reply.header("x-callerid-warning").contains("--allow-from ADDRESS=default,shop")
    );
    assert_eq!(server.fetch("/ring?extension=201&number=1").await.status, 403);
    server.sip(&sip_request("INVITE", "1", "<sip:1@x>", "")).await;
    assert_eq!(server.cli("status").await.matches("failing").count(), 2);
}

#[cfg(unix)]
#[tokio::test]
async fn the_log_tells_of_a_wrong_key_once_and_without_the_key() {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};
    let home = Home::new();
    token(&home, "pbx", "--scope lookup");
    let mut server = home.spawn("serve --grpc off");
    let address = server.url().replace("http://", "");
    for _ in 0..20 {
        let mut stream = tokio::net::TcpStream::connect(&address).await.unwrap();
        stream.write_all(b"GET /ring?key=mistyped&number=2025550143 HTTP/1.0\r\n\r\n").await.unwrap();
        stream.read_to_end(&mut Vec::new()).await.unwrap();
    }
    server.terminate();
    let log = std::fs::read_to_string(home.path("log")).unwrap();
    assert_eq!(log.matches("the token is wrong").count(), 1, "{log}");
    assert!(!log.contains("mistyped") && !log.contains("5550143"));
}
