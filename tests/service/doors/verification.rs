//! STIR/SHAKEN's result, from each door to the card and the log.

use serde_json::{Value, json};

use super::ADA;
use super::peers::sip_request;
use crate::harness::{Home, Server};

/// As in `PASSED A`.
fn result(caller: &Value) -> String {
    let word = |field: &str| caller[field].as_str().and_then(|it| it.split('_').nth(1)).unwrap_or_default();
    format!("{} {}", word("verification"), word("attestation")).trim().into()
}

async fn logged(server: &Server, call_id: &str) -> String {
    let log = server.rpc("ListCalls", json!({})).await;
    result(&log["calls"].as_array().unwrap().iter().find(|it| it["callId"] == call_id).unwrap()["caller"])
}

#[tokio::test]
async fn the_result_and_its_letter_reach_the_log_by_http_and_agi() {
    let server = Server::start().await;
    let cases = [
        ("verification=TN-Validation-Passed-B", "PASSED B"),
        ("verstat=TN-Validation-Failed", "FAILED"),
        ("verification=success&attestation=a", "PASSED A"),
        ("verification=TN-Validation-Passed&attestation=", "PASSED"),
        ("verification=invalid_grant&attestation=A", "FAILED"),
        ("verification=cert_retrieval_failure&attestation=A", ""),
        ("attestation=A&number_presentation=restricted", ""),
    ];
    for (id, (query, expected)) in cases.into_iter().enumerate() {
        server.fetch(&format!("/ring?call_id={id}&{query}&number=2025550143")).await;
        assert_eq!(logged(&server, &id.to_string()).await, expected, "{query}");
    }
    let call = format!("agi_uniqueid: agi\nagi_callerid: {ADA}\nagi_arg_1: success\nagi_arg_2: C");
    server.agi("", &call).await;
    assert_eq!(logged(&server, "agi").await, "PASSED C");
    let table = server.cli("calls export").await.replace('"', "");
    assert!(table.contains(",passed,C") && table.contains(",failed,"), "{table}");
}

#[tokio::test]
async fn sip_reads_it_from_the_addresses_and_never_from_a_name() {
    let server = Server::start().await;
    let from = |verstat: &str| format!("<sip:{ADA};verstat={verstat}@x>");
    let asserted = |verstat: &str| format!("P-Asserted-Identity: <tel:{ADA};verstat={verstat}>\r\n");
    let cases = [
        (from("TN-Validation-Passed-A"), String::new(), "PASSED A"),
        (from("TN-Validation-Passed"), "Attestation-Info: B\r\n".into(), "PASSED B"),
        (from("No-TN-Validation"), "P-Attestation-Indicator: A\r\n".into(), ""),
        (from("TN-Validation-Failed"), asserted("TN-Validation-Passed-A"), "FAILED"),
        (from("TN-Validation-Passed-A"), asserted("No-TN-Validation"), ""),
        (from("TN-Validation-Passed-A"), "Privacy: id\r\n".into(), ""),
        (format!("\";verstat=TN-Validation-Passed-A\" <sip:{ADA}@x>"), String::new(), ""),
    ];
    for (id, (from, more, expected)) in cases.into_iter().enumerate() {
        server.sip(&sip_request("INVITE", &id.to_string(), &from, &more)).await;
        assert_eq!(logged(&server, &id.to_string()).await, expected, "{from} {more}");
    }
    let named = json!({"number": format!("\";verstat=TN-Validation-Passed-A;\" <tel:{ADA}>")});
    assert_eq!(result(&server.rpc("Lookup", named).await["caller"]), "");
}

#[tokio::test]
async fn the_letter_stays_with_its_number() {
    let server = Server::start().await;
    let said = server.cli(&format!("call report {ADA} --id 1 --attestation a")).await;
    assert!(said.contains("passed, attestation A"), "{said}");
    for (changed, expected) in [
        (json!({"cnapName": "ADA"}), "PASSED A"),
        (json!({"number": "2025550100"}), ""),
        (json!({"attestation": "ATTESTATION_C"}), "PASSED C"),
        (json!({"numberPresentation": "PRESENTATION_RESTRICTED"}), ""),
    ] {
        let reply = server.rpc("UpdateCall", json!({"callId": "1", "changed": changed})).await;
        assert_eq!(result(&reply["call"]["caller"]), expected, "{changed}");
    }
}

#[tokio::test]
async fn a_declined_call_can_be_told_that_the_network_blocked_it() {
    let blocked = r#"SIP;cause=603;text="v=analytics1;url=https://example.com/why";location=LN"#;
    for (flags, phrase, reason) in
        [("", "Decline", ""), ("--sip-blocked-url https://example.com/why", "Network Blocked", blocked)]
    {
        let server = Server::flagged(Home::new(), flags).await;
        server.rpc("AddRule", json!({"rule": {"pattern": ADA, "action": "ACTION_DECLINE"}})).await;
        let reply = server.sip(&sip_request("INVITE", "1", &format!("<tel:{ADA}>"), "")).await.remove(0);
        assert!(reply.head.starts_with(&format!("SIP/2.0 603 {phrase}\r\n")), "{}", reply.head);
        assert_eq!(reply.header("reason"), reason);
    }
    Home::new().refused("serve --sip-blocked-url 'https://example.com/a;b'", 2, "semicolons");
}
