//! Connections, sizes, idle time and TLS.

use tokio::io::{AsyncReadExt, AsyncWriteExt};

use super::peers::{is, sip_request};
use super::token;
use crate::harness::{DOORS, Home, PATIENCE, Server, eventually};

async fn is_closed(mut stream: tokio::net::TcpStream) -> bool {
    tokio::time::timeout(PATIENCE, stream.read_to_end(&mut Vec::new())).await.is_ok()
}

#[tokio::test]
async fn every_door_closes_an_idle_connection_but_not_a_watch() {
    let server = Server::flagged(Home::new(), "--idle-timeout 1s").await;
    let mut watch = server.open("", "WatchCalls", serde_json::json!({})).await.unwrap();
    watch.message().await.unwrap();
    let silent = DOORS.map(async |door| is_closed(server.connect(door, "").await).await);
    assert_eq!(futures_util::future::join_all(silent).await, [true; 5]);
    server.fetch("/ring?number=201").await;
    assert!(watch.message().await.unwrap().is_some());
}

#[tokio::test]
async fn every_door_drops_an_endless_message() {
    let server = Server::flagged(Home::new(), "--idle-timeout 3600s").await;
    for (door, opening) in
        DOORS.into_iter().zip([&b"PRI"[..], b"GET /name?", b"agi_", b"INVITE ", b"\x30\x84\x7F\0\0\0"])
    {
        let mut stream = server.connect(door, opening).await;
        _ = stream.write_all(&vec![b'x'; 1 << 20]).await;
        assert!(is_closed(stream).await, "{door}");
    }
    assert_eq!(server.http("POST /v1/lookup", &[], vec![b' '; (6 << 20) + 1]).await.status, 413);
}

#[tokio::test]
async fn a_head_over_the_limit_is_refused_even_if_it_comes_in_one_piece() {
    let server = Server::start().await;
    for (kilobytes, status) in [(32, 200), (33, 431), (40, 431)] {
        let header = format!("X-Padding: {}", "x".repeat(kilobytes * 1_000));
        assert_eq!(server.http("GET /healthz", &[&header], "").await.status, status);
    }
}

#[tokio::test]
async fn silent_connections_give_way_at_every_door_and_cost_no_watch() {
    let home = Home::new();
    let secret = token(&home, "pbx", "--scope lookup");
    let server =
        Server::flagged(home, "--max-connections 8 --idle-timeout 3600s --allow-from 127.0.0.1").await;
    let mut watch = server.open(&secret, "WatchCalls", serde_json::json!({})).await.unwrap();
    watch.message().await.unwrap();
    let mut silent = Vec::new();
    for door in DOORS.repeat(20) {
        silent.push(server.connect(door, "").await);
    }

    assert_eq!(server.fetch("/ring?number=911").await.body, "Emergency number");
    assert!(server.agi("", "agi_callerid: 911").await[1].contains("Emergency number"));
    assert_eq!(server.sip(&sip_request("INVITE", "1", "<sip:911@x>", "")).await[0].status, 302);
    assert_eq!(server.ldap(&secret, "", is("mobile", "911")).await.0.len(), 1);
    assert!(server.cli(&format!("lookup 911 --token {secret}")).await.starts_with("Emergency number"));
    assert!(watch.message().await.unwrap().is_some());
    for oldest in silent.drain(..DOORS.len()) {
        assert!(is_closed(oldest).await);
    }
}

#[tokio::test]
async fn a_door_whose_connections_are_all_at_work_closes_a_new_one_at_once_and_recovers() {
    let server = Server::flagged(Home::new(), "--max-connections 1 --idle-timeout 3600s").await;
    let mut watch = server.connect("http", "GET /v1/watch-calls HTTP/1.1\r\nHost: localhost\r\n\r\n").await;
    watch.read_exact(&mut [0; 12]).await.unwrap();
    assert!(is_closed(server.connect("http", "").await).await);
    drop(watch);
    eventually(async || {
        server
            .connect("http", "GET /healthz HTTP/1.0\r\n\r\n")
            .await
            .read(&mut [0; 2])
            .await
            .is_ok_and(|it| it == 2)
    })
    .await;
}

#[tokio::test(flavor = "multi_thread")]
async fn the_command_line_reaches_a_server_over_tls_with_a_token() {
    let (home, identity) = (Home::new(), rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap());
    home.write("cert.pem", identity.cert.pem());
    home.write("key.pem", identity.signing_key.serialize_pem());
    home.refused("serve --tls-cert key.pem --tls-key key.pem", 1, "has no certificate");
    let secret = token(&home, "cli", "--scope lookup");
    let flags = format!(
        "--tls-cert {:?} --tls-key {:?} --tls-doors grpc",
        home.path("cert.pem"),
        home.path("key.pem")
    );
    let server = Server::flagged(home, &flags).await;

    let remote = format!("--server https://{} --ca cert.pem lookup 911", server.address("grpc"));
    assert!(server.home.run(&format!("{remote} --token {secret}")).starts_with("Emergency number"));
    server.home.refused(&remote, 1, "a token is needed");
    assert_eq!(server.fetch("/healthz").await.body, "ok");
}
