//! Who is told of what.

use super::*;

#[tokio::test]
async fn each_event_is_told_once_with_the_call_as_the_api_has_it() {
    let server = with_ada().await;
    server.cli("rule add +19005550100 --action decline").await;
    let all = server.receiver("all", "--on ringing,answered,ended,missed,blocked").await;
    let missed = server.receiver("missed", "--on missed").await;
    for line in [
        "call report 2025550143 --id a --deadline 30s",
        "call report 2025550143 --id a --deadline 30s",
        "call answer a",
        "call hold a",
        "call resume a",
        "call end a",
        "call report 19005550100 --id b --deadline 30s",
        "call report 2025550143 --id c --deadline 30s",
        "call end c",
        "lookup 2025550143",
    ] {
        server.cli(line).await;
    }
    server.has_told("all").await;
    server.has_told("missed").await;
    let (of_a, of_c) = (["ringing a", "answered a", "ended a"], ["ringing c", "missed c", "ended c"]);
    let expected = [&of_a[..], &["blocked b", "ended b"], &of_c].concat();
    assert_eq!(Vec::from_iter(all.told().iter().map(|it| &it[5..][..it.find(' ').unwrap() - 3])), expected);
    assert_eq!(missed.told(), ["call.missed c Ada Quill"]);

    let (body, mut logged) =
        (missed.bodies().remove(0), server.rpc("ListCalls", json!({})).await["calls"][0].take());
    logged.as_object_mut().unwrap().retain(|key, _| key != "unseen" && key != "current");
    assert_eq!([&body["data"], &body["timestamp"]], [&logged, &logged["endTime"]]);
    assert_eq!(missed.ids(), [format!("{}_missed", logged["id"].as_str().unwrap())]);
}

#[tokio::test]
async fn a_time_that_ends_in_zeros_is_spelled_as_in_the_call() {
    let server = with_ada().await;
    let receiver = server.receiver("hook", "--on missed").await;
    let second = (jiff::Timestamp::now() - jiff::SignedDuration::from_secs(5)).strftime("%FT%T").to_string();
    let (start, end) = (format!("{second}Z"), format!("{second}.500Z"));
    let request = json!({"number": ADA, "deadline": "30s"});
    server.rpc("ReportCall", json!({"callId": "1", "request": request, "time": start})).await;
    server.rpc("UpdateCall", json!({"callId": "1", "ended": {}, "time": end})).await;
    receiver.is_asked(1).await;
    let body = receiver.bodies().remove(0);
    assert_eq!([&body["timestamp"], &body["data"]["endTime"]], [&json!(end); 2]);
}

#[tokio::test]
async fn a_receiver_learns_only_what_its_accounts_may_see() {
    let server = with_ada().await;
    for line in [
        "book set ann --private",
        "account set ann --book ann",
        "contact add Secret --tel 2025550143 --book ann",
    ] {
        server.cli(line).await;
    }
    let (shop, ann) = (
        server.receiver("shop", "--on missed -a default").await,
        server.receiver("ann", "--on missed -a ann").await,
    );
    server.misses("1", json!({"number": ADA})).await;
    server.misses("2", json!({"number": ADA, "account": "ann"})).await;
    server
        .misses(
            "3",
            json!({"number": ADA, "cnapName": "Ada", "numberPresentation": "PRESENTATION_RESTRICTED"}),
        )
        .await;
    server.has_told("shop").await;
    server.has_told("ann").await;
    assert_eq!(shop.told(), ["call.missed 1 Ada Quill", "call.missed 3 Private number"]);
    assert!(!shop.last().contains("5550143") && !shop.last().contains("Ada"));
    assert_eq!(ann.told(), ["call.missed 2 Secret"]);

    // Without its account it is told of nobody's calls, and not of everybody's.
    server.cli("account remove ann").await;
    server.cli("notice set ann --on missed,ended").await;
    server.misses("4", json!({"number": ADA})).await;
    server.has_told("ann").await;
    assert_eq!(ann.count(), 1);
}

#[tokio::test]
async fn a_ring_group_is_missed_only_if_nobody_answers() {
    let server = with_ada().await;
    for account in ["ann", "bob"] {
        server.cli(&format!("account set {account}")).await;
    }
    let program = server.receiver("program", "--on missed").await;
    let people = server.receiver("people", "--on missed --preset slack").await;
    for (id, is_answered) in [("taken", true), ("left", false)] {
        for account in ["default", "ann", "bob"] {
            server.rings(id, json!({"number": ADA, "account": account}), id).await;
        }
        // Ann's phone gives up while Bob's still rings, and does not say why.
        server.cli(&format!("call end {id} -a ann")).await;
        eventually(async || server.receiver_health("program").await["waiting"] == 1).await;
        if is_answered {
            server.cli(&format!("call answer {id} -a bob")).await;
        }
        server.cli(&format!("call end {id} -a bob")).await;
        server.cli(&format!("call end {id}")).await;
        server.has_told("program").await;
        server.has_told("people").await;
    }
    assert_eq!(program.told(), ["call.missed left Ada Quill"; 3]);
    assert_eq!(people.count(), 1);
}

#[tokio::test]
async fn a_call_that_is_erased_while_its_notice_waits_is_not_told() {
    let server = with_ada().await;
    let receiver = server.receiver("hook", "--on missed").await;
    receiver.says(reply("503 Away\nRetry-After: 600", ""));
    server.misses("1", json!({"number": ADA})).await;
    receiver.is_asked(1).await;
    eventually(async || server.receiver_health("hook").await["state"] == "NOTICE_STATE_FAILING").await;
    server.rpc("RemoveCalls", json!({"filter": {"number": ADA}})).await;
    server.skip(601);
    server.has_told("hook").await;
    assert_eq!(receiver.count(), 1);
}
