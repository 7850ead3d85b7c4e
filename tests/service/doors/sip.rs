//! The redirect server.

use serde_json::json;
use tokio::net::UdpSocket;

use super::peers::{Reply, sip_request};
use super::with_ada;
use crate::harness::{Home, Mode, PATIENCE, Server};

const ADA: &str = "<sip:+12025550143@trunk.example>";

#[tokio::test]
async fn the_caller_is_read_from_the_headers() {
    let server = with_ada().await;
    super::warm(&server, "", "sip:+12025550143@trunk.example").await;
    let hidden = r#""Private number" <sip:anonymous@anonymous.invalid>"#;
    let cases = [
        (ADA, "", r#""Ada Käfer" <sip:+12025550143@trunk.example>"#),
        (
            "<sip:7@x>",
            "P-Asserted-Identity: <sip:8@x>,\r\n <tel:+12025550143>\r\n",
            r#""Ada Käfer" <tel:+12025550143>"#,
        ),
        (ADA, "Privacy: header; id\r\n", hidden),
        ("<sip:anonymous@anonymous.invalid>", "P-Asserted-Identity: <tel:+12025550143>\r\n", hidden),
        (
            "<sip:+12025550143;verstat=TN-Validation-Failed@x>",
            "P-Asserted-Identity: tel:+12025550143\r\n",
            r#""Suspected spoof: Ada Käfer" <tel:+12025550143>"#,
        ),
        (r#""A \"B\";verstat=failed" <sip:7@x>"#, "", r#""A 'B';verstat=failed" <sip:7@x>"#),
        ("<sip:7@x>", "", ""),
        (r#""SECRET" <sip:7@x>"#, "Remote-Party-ID: <sip:7@x>;privacy=name\r\n", ""),
        (
            ADA,
            "Remote-Party-ID: <sip:7@x>;privacy=name\r\n",
            r#""Ada Käfer" <sip:+12025550143@trunk.example>"#,
        ),
        (
            ADA,
            "Remote-Party-ID: <sip:8@x>;party=called;privacy=full\r\n",
            r#""Ada Käfer" <sip:+12025550143@trunk.example>"#,
        ),
        (ADA, "Remote-Party-ID: <sip:7@x>;privacy=uri-network\r\n", hidden),
    ];
    for (id, (from, more, expected)) in cases.into_iter().enumerate() {
        let reply = server.sip(&sip_request("INVITE", &id.to_string(), from, more)).await.remove(0);
        assert_eq!(
            (reply.status, reply.header("p-asserted-identity")),
            (if expected.is_empty() { 404 } else { 302 }, expected)
        );
    }
    for (more, expected) in [
        ("Diversion: <sip:201@x>;reason=no-answer, <sip:202@x>\r\n", json!("201")),
        ("History-Info: <sip:203@x?Reason=SIP>;index=1, <sip:204@x>;index=1.1\r\n", json!("203")),
        ("Diversion: <sip:201@x>;privacy=full\r\n", json!(null)),
    ] {
        server.sip(&sip_request("INVITE", &more.len().to_string(), ADA, more)).await;
        assert_eq!(server.rpc("ListCalls", json!({})).await["calls"][0]["caller"]["forwardedFrom"], expected);
    }
}

#[tokio::test]
async fn verdicts_are_statuses() {
    let server = Server::start().await;
    for (user, action, status) in [
        ("201", "BUSY", 486),
        ("202", "UNREACHABLE", 480),
        ("203", "DECLINE", 603),
        ("anonymous", "DECLINE", 433),
    ] {
        let pattern = if user == "anonymous" { "hidden" } else { user };
        server
            .rpc("AddRule", json!({"rule": {"pattern": pattern, "action": format!("ACTION_{action}")}}))
            .await;
        assert_eq!(
            server.sip(&sip_request("INVITE", user, &format!("<sip:{user}@x>"), "")).await[0].status,
            status
        );
    }
}

#[tokio::test]
async fn a_retransmission_gets_the_same_answer_and_is_one_call() {
    let (server, socket) = (with_ada().await, UdpSocket::bind("127.0.0.1:0").await.unwrap());
    socket.connect(server.address("sip")).await.unwrap();
    let compact =
        sip_request("INVITE", "1", "<tel:+12025550143>", "v: SIP/2.0/UDP b.example;branch=2\r\nl: 0\r\n");
    let compact = compact.replace("From:", "f:").replace("To:", "t :").replace("Call-ID:", "i:");
    let (mut replies, mut buffer) = (Vec::new(), [0; 2_000]);
    for _ in 0..2 {
        for datagram in
            ["\r\n\r\n", "SIP/2.0 200 OK\r\nVia: x\r\n\r\n", &sip_request("ACK", "1", ADA, ""), &compact]
        {
            socket.send(datagram.as_bytes()).await.unwrap();
        }
        let length = tokio::time::timeout(PATIENCE, socket.recv(&mut buffer)).await.unwrap().unwrap();
        replies.push(Reply::parse(&buffer[..length]));
    }
    let (reply, port) = (&replies[0], socket.local_addr().unwrap().port());
    assert_eq!((&reply.head, reply.header("contact")), (&replies[1].head, "<sip:+12025550199@pbx.example>"));
    assert!(reply.header("via").ends_with(&format!(";rport={port};branch=z9hG4bK1;received=127.0.0.1")));
    assert!(reply.head.contains("b.example") && reply.header("to").contains(";tag="));
    assert_eq!(server.rpc("CountCalls", json!({})).await["count"], 1);
}

#[tokio::test]
async fn other_requests_get_their_answers_and_a_cancel_overtakes_a_stalled_lookup() {
    let server = Server::gated().await;
    let with_body = sip_request("OPTIONS", "1", ADA, "Content-Length: 6\r\n") + "a\r\n\r\nb";
    let others = ["REGISTER", "CANCEL", "ACK"].map(|method| sip_request(method, "1", ADA, ""));
    let replies = server.sip(&(with_body + &others.concat() + &sip_request("INVITE", "", ADA, ""))).await;
    assert_eq!(Vec::from_iter(replies.iter().map(|it| it.status)), [200, 405, 481, 400]);

    server.gate.set(Mode::Stall);
    let replies =
        server.sip(&["INVITE", "CANCEL"].map(|method| sip_request(method, "2", ADA, "")).concat()).await;
    assert_eq!(Vec::from_iter(replies.iter().map(|it| it.status)), [200, 487]);
}

#[tokio::test]
async fn a_redirect_leads_to_the_target_and_a_server_that_drains_fails_its_probes() {
    let server = Server::flagged(Home::new(), "--sip-target 192.0.2.7:5080 --drain 600s").await;
    server.stop.cancel();
    assert_eq!(server.sip(&sip_request("OPTIONS", "1", ADA, "")).await[0].status, 503);
    let reply = server.sip(&sip_request("INVITE", "1", "<sip:911@x>", "")).await.remove(0);
    assert_eq!((reply.status, reply.header("contact")), (302, "<sip:+12025550199@192.0.2.7:5080>"));
}
