//! A PBX follows its calls to their ends with plain GETs.

use serde_json::{Value, json};

use super::{ADA, with_ada};
use crate::harness::{Home, Server, eventually};

/// Each entry's account, type and title, and who answered it, oldest first.
async fn log(server: &Server) -> Vec<String> {
    let calls = server.rpc("ListCalls", json!({})).await["calls"].as_array().cloned().unwrap_or_default();
    let line = |call: &Value| {
        let words = [&call["account"], &call["type"], &call["caller"]["title"], &call["answeredBy"]];
        Vec::from_iter(words.into_iter().filter_map(Value::as_str)).join(" ").replace("CALL_TYPE_", "")
    };
    calls.iter().rev().map(line).collect()
}

/// The shop's line, and Ann at 201, who has Ada in a private book.
async fn office() -> Server {
    let server = with_ada().await;
    for line in [
        "account set shop --own-number 2025550199 --mailbox 900@default",
        "book set ann --private",
        "account set ann --own-number 201 --book ann",
        "contact add Secret --tel 2025550143 --book ann",
        "lookup 2025550143 --account ann --deadline 30s",
        "lookup 2025550143 --account shop --deadline 30s",
        "lookup 2025550143 --deadline 30s",
    ] {
        server.cli(line).await;
    }
    server
}

#[tokio::test]
async fn a_cause_is_a_word_or_a_number_and_a_duration_is_an_answer() {
    let server = Server::start().await;
    for (id, (end, expected)) in [
        ("", "MISSED"),
        ("cause=16", "MISSED"),
        ("cause=17", "MISSED"),
        ("cause=21", "REJECTED"),
        ("cause=26", "ANSWERED_ELSEWHERE"),
        ("cause=Answered-Elsewhere", "ANSWERED_ELSEWHERE"),
        ("cause=voicemail&duration=", "VOICEMAIL"),
        ("cause=26&duration=65&by=202", "INCOMING"),
    ]
    .into_iter()
    .enumerate()
    {
        server.fetch(&format!("/ring?call_id={id}&number=300")).await;
        assert_eq!(server.fetch(&format!("/ended?call_id={id}&{end}")).await.status, 200);
        assert!(log(&server).await[id].starts_with(&format!("default {expected} ")), "{end}");
    }
    let last = &server.rpc("ListCalls", json!({})).await["calls"][0];
    assert_eq!([&last["duration"], &last["answeredBy"]], ["65s", "202"]);
    assert!(server.cli("calls export").await.replace('"', "").contains(",7,202,"));
}

#[tokio::test]
async fn slips_are_refused_by_name() {
    let server = Server::start().await;
    for (path, cause) in [
        ("/ended?cause=16", "call_id: is missing"),
        ("/ended?callid=1", "did you mean \"call_id\""),
        ("/ended?call_id=1&cause=hungup", "cause: is neither"),
        ("/ended?call_id=1&cause=486", "cause: is neither"),
        ("/ended?call_id=1&duration=-1", "duration: is not"),
        ("/ended?call_id=1&duration=NaN", "duration: is not"),
        (&format!("/answered?call_id=1&by={}", "x".repeat(513)), "by: has 513 bytes"),
        ("/ring?direction=sideways&number=1", "direction: is neither"),
        ("/ring?ring_timeout=3601&number=1", "ring_timeout: must be"),
    ] {
        let reply = server.fetch(path).await;
        assert!(reply.status == 400 && reply.header("x-callerid-error").contains(cause), "{path}: {reply:?}");
    }
}

#[tokio::test]
async fn each_phone_is_shown_its_own_accounts_name_and_has_a_call_of_its_own() {
    let server = office().await;
    let ring = async |whose| {
        server.fetch(&format!("/ring?call_id=1&linked_id=1&{whose}&verdict=1&number={ADA}")).await.body
    };
    assert_eq!(ring("called_number=2025550199").await, "ring||Ada Käfer");
    assert_eq!(ring("extension=201&device=a").await, "ring||Secret");
    assert_eq!(ring("extension=203&device=b").await, "ring||Ada Käfer");
    for news in [
        "ended?extension=201&device=a&cause=26",
        "answered?extension=203&device=b",
        "answered?called_number=2025550199&by=203",
        "ended?called_number=2025550199",
    ] {
        assert_eq!(server.fetch(&format!("/{news}&call_id=1")).await.status, 200);
    }
    assert_eq!(log(&server).await, ["shop INCOMING Ada Käfer 203", "ann ANSWERED_ELSEWHERE Secret"]);
}

#[tokio::test]
async fn an_outgoing_call_is_named_and_voicemail_has_the_accounts_mailbox() {
    let server = office().await;
    let reply =
        server.fetch(&format!("/ring?direction=outgoing&call_id=1&called_number=201&number={ADA}")).await;
    assert_eq!(reply.body, "Secret");
    assert_eq!(server.fetch("/ended?call_id=1&called_number=201").await.status, 200);
    assert_eq!(log(&server).await, ["ann OUTGOING Secret"]);

    server.cli("rule add 300 --action voicemail").await;
    for (account, body) in [("shop", "voicemail|900@default|A|B"), ("ann", "voicemail||A|B")] {
        assert_eq!(
            server.fetch(&format!("/ring?account={account}&verdict=1&number=300&name=A|B")).await.body,
            body
        );
    }
    let commands = server.agi("?account=shop", "agi_callerid: 300").await;
    assert!(commands.contains(&r#"SET VARIABLE CALLERID_MAILBOX "900@default""#.into()));
}

#[tokio::test]
async fn a_withheld_name_hides_only_the_name() {
    let server = with_ada().await;
    for (number, shown) in [(ADA, "Ada Käfer"), ("300", "")] {
        let path = format!("/name?name_presentation=prohib&number={number}&name=SECRET");
        assert_eq!(server.fetch(&path).await.body, shown);
    }
}

#[tokio::test]
async fn news_counts_in_any_order_from_an_admitted_address_that_does_not_wait_for_the_reply() {
    let home = Home::new();
    let key = super::token(&home, "admin", "--scope admin");
    let server = Server::flagged(home, "--allow-from 127.0.0.1").await;
    assert_eq!(server.fetch("/ended?call_id=1").await.status, 202);
    for path in ["/answered?call_id=1&by=201", "/ring?call_id=1&direction=outgoing&number=300"] {
        drop(server.connect("http", format!("GET {path} HTTP/1.1\r\n\r\n")).await);
    }
    eventually(async || {
        let call = &server.rpc_as(&key, "ListCalls", json!({})).await.unwrap()["calls"][0];
        call["type"] == "CALL_TYPE_OUTGOING" && call["answeredBy"] == "201"
    })
    .await;
}
