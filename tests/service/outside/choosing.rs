//! Who is asked, whose name wins, and what comes late.

use serde_json::json;

use super::*;
use crate::harness::{Mode, ask_briefly, card, eventually, title};

#[tokio::test]
async fn only_strangers_with_whole_numbers_are_sent_out() {
    let server = Server::gated().await;
    server
        .import(&[
            card("Ada", &["TEL:202 555 0143"]),
            card("", &["TEL:202 555 0144"]),
            card("Acme", &["TEL:+1 202 556*"]),
        ])
        .await;
    server.cli("account set default --voicemail-number 2025550199").await;
    let crm = server.directory("crm", ok("Outsider"), "").await;
    for number in [
        "2025550143",
        "2025550144",
        "2025561234",
        "2025550199",
        "911",
        "anonymous",
        "201",
        "*67#",
        "sip:ada@pbx.example",
        "55501",
        "0000000000",
    ] {
        let response = server.lookup(ask(number)).await;
        assert!(title(&response) != "Outsider" && !response.incomplete, "{number}");
    }
    server
        .lookup(v1::LookupRequest {
            number_presentation: v1::Presentation::Restricted.into(),
            ..ask(STRANGER)
        })
        .await;
    server.lookup(v1::LookupRequest { conference: true, ..ask(STRANGER) }).await;
    server.gate.set(Mode::Fail);
    assert_eq!(server.shown(STRANGER).await, (NUMBER.into(), true), "unread books may hold anyone");
    server.gate.set(Mode::Pass);
    assert_eq!(crm.count(), 0);

    server.cli("directory set crm --extensions").await;
    assert_eq!(server.title("*67#").await, "Outsider");
    assert!(crm.last().starts_with("GET /%2A67%23 "));
    assert_eq!(server.title("911").await, "Emergency number");
    assert!(server.try_cli("directory test crm 911").await.unwrap_err().contains("emergency"));
    assert_eq!(crm.count(), 1);
}

#[tokio::test]
async fn a_directory_of_removed_accounts_serves_no_one() {
    let server = Server::start().await;
    server.cli("account set shop").await;
    let _crm = server.directory("crm", ok("Ada"), "--account shop").await;
    assert_eq!(
        title(&server.lookup(v1::LookupRequest { account: "shop".into(), ..ask(STRANGER) }).await),
        "Ada"
    );
    assert_eq!(server.title(STRANGER).await, NUMBER, "not even from memory");
    server.cli("account remove shop").await;
    assert!(server.cli("directory set crm --priority 1").await.contains("(none left)"));
    assert_eq!(server.title(STRANGER).await, NUMBER);
    server.cli("directory set crm --account ''").await;
    assert_eq!(server.title(STRANGER).await, "Ada");
}

#[tokio::test]
async fn the_highest_priority_in_time_wins_and_a_late_one_is_kept_and_pushed() {
    let server = Server::start().await;
    let (low, high) =
        (server.directory("a", ok("Quick"), "").await, server.directory("b", ok(""), "--priority 5").await);
    high.stalls();
    let waiting = server.title(STRANGER);
    let (patient, ()) = tokio::join!(waiting, async {
        low.is_asked(1).await;
        eventually(async || title(&server.lookup(ask_briefly(STRANGER)).await) == "Quick").await;
        let mut calls = server.open("", "WatchCalls", json!({})).await.unwrap();
        let report = json!({"request": {"number": STRANGER, "deadline": "0.03s"}});
        let call = server.rpc("ReportCall", report).await["call"].take();
        assert_eq!((&call["caller"]["title"], &call["incomplete"]), (&json!("Quick"), &json!(true)));
        high.says(ok("Better"));
        loop {
            let news = serde_json::to_value(calls.message().await.unwrap()).unwrap();
            if news["call"]["caller"]["title"] == "Better" {
                break assert!(news["call"]["incomplete"].is_null());
            }
        }
    });
    assert_eq!(patient, "Better");
    assert_eq!(server.shown(STRANGER).await, ("Better".into(), false));
    assert_eq!((low.count(), high.count()), (1, 1), "every lookup shared the requests");

    low.stalls();
    assert_eq!(server.shown(&number(0)).await, ("Better".into(), false), "a lower one is not waited for");
}

#[tokio::test]
async fn a_request_outlives_its_call_but_not_its_timeout() {
    let server = Server::start().await;
    let crm = server.directory("crm", ok(""), "").await;
    crm.stalls();
    eventually(async || server.lookup(ask_briefly(STRANGER)).await.incomplete && crm.count() == 1).await;
    crm.says(ok("Ada"));
    eventually(async || server.health("crm").await["state"] == "DIRECTORY_STATE_HEALTHY").await;
    assert_eq!((server.title(STRANGER).await, crm.count()), ("Ada".into(), 1));

    crm.stalls();
    server.cli("directory set crm --timeout 50ms").await;
    assert!(server.shown(&number(0)).await.1);
    assert_eq!(server.health("crm").await["error"], "no answer came within 50ms");
}

#[tokio::test]
async fn a_watched_lookup_gives_each_better_answer() {
    let server = Server::start().await;
    let (low, high) =
        (server.directory("low", ok(""), "").await, server.directory("high", ok(""), "--priority 5").await);
    [&low, &high].into_iter().for_each(Provider::stalls);
    let request = json!({"request": {"number": STRANGER, "deadline": "30s"}});
    let mut answers = server.open("", "WatchLookup", request.clone()).await.unwrap();
    let mut next = async || {
        let answer = serde_json::to_value(answers.message().await.unwrap()?).unwrap();
        Some((answer["response"]["caller"]["title"].as_str()?.to_owned(), answer["last"] == true))
    };
    assert_eq!(next().await, Some((NUMBER.into(), false)));
    low.says(ok("Good"));
    assert_eq!(next().await, Some(("Good".into(), false)));
    high.says(ok("Better"));
    let rest = Vec::from_iter([next().await, next().await, next().await].into_iter().flatten());
    assert!(rest.iter().all(|(title, _)| title == "Better") && rest.last().unwrap().1, "{rest:?}");
    assert_eq!(server.rpc("WatchLookup", request).await["last"], true);
    assert_eq!(server.cli(&format!("lookup {STRANGER} --follow")).await.matches("Better").count(), 1);
    server.refuses("WatchLookup", json!({"request": {"account": "nobody"}}), "no account").await;
}

#[tokio::test]
async fn a_batch_asks_about_all_its_callers_at_once() {
    let server = Server::start().await;
    let crm = server.directory("crm", ok(""), "").await;
    crm.stalls();
    let requests = Vec::from_iter((0..40).map(|index| ask(&number(index))));
    let mut client = server.caller_id();
    let (batch, ()) = tokio::join!(client.batch_lookup(v1::BatchLookupRequest { requests }), async {
        crm.is_asked(32).await;
        crm.says(ok("Ada"));
    });
    assert_eq!(format!("{batch:?}").matches(r#"title: "Ada""#).count(), 40);
}

#[tokio::test]
async fn a_paid_directory_is_the_last_resort() {
    let server = Server::start().await;
    let (free, paid) = (
        server.directory("free", ok("Free"), "").await,
        server.directory("paid", ok("Paid"), "--paid --priority 9").await,
    );
    assert_eq!(server.title(&number(0)).await, "Free");
    free.says(reply("500 Oops", ""));
    assert_eq!(server.shown(STRANGER).await, (NUMBER.into(), true), "a failure is no miss");
    free.says(ok(""));
    let named = |name: &str| v1::LookupRequest { cnap_name: name.into(), ..ask(STRANGER) };
    assert_eq!(title(&server.lookup(named("QUILL ADA")).await), "QUILL ADA");
    server.lookup(v1::LookupRequest { direction: v1::Direction::Outgoing.into(), ..ask(STRANGER) }).await;
    let thrifty = server.lookup(v1::LookupRequest { free_only: true, ..ask(STRANGER) }).await;
    assert_eq!((title(&thrifty), thrifty.incomplete), (NUMBER, false));
    assert_eq!(paid.count(), 0);
    for junk in ["WIRELESS CALLER", "SACRAMENTO CA", "Unknown Caller"] {
        assert_eq!(title(&server.lookup(named(junk)).await), "Paid");
    }

    let _second = server.directory("second", ok("Second"), "--paid").await;
    assert_eq!(server.title(&number(1)).await, "Paid");
    paid.says(reply("500 Oops", ""));
    assert_eq!(server.shown(&number(2)).await, ("Second".into(), true));
}

#[tokio::test]
async fn only_a_trusted_directory_makes_a_caller_no_stranger() {
    let server = Server::start().await;
    server.cli("rule add strangers --action decline").await;
    let _cnam = server.directory("cnam", ok("Anyone"), "--priority 5").await;
    let action = async |request| server.lookup(request).await.verdict.unwrap().action();
    assert_eq!(action(ask(STRANGER)).await, v1::Action::Decline);
    let staff = server.directory("staff", ok("Ada"), "--trusted").await;
    assert_eq!(action(ask(STRANGER)).await, v1::Action::Ring);
    assert_eq!(
        action(v1::LookupRequest { verification: v1::Verification::Failed.into(), ..ask(STRANGER) }).await,
        v1::Action::Decline
    );
    staff.says(ok(""));
    assert_eq!(action(ask(&number(0))).await, v1::Action::Decline);
    staff.says(reply("503 Down", ""));
    let undecided = server.lookup(v1::LookupRequest { explain: true, ..ask(&number(1)) }).await;
    assert!(
        undecided.incomplete
            && format!("{:?}", undecided.steps).contains("a trusted directory has not answered")
    );
    assert_eq!(undecided.verdict.unwrap().action(), v1::Action::Ring);
    server.cli(&format!("rule add {STRANGER} --action busy")).await;
    assert_eq!(action(ask(STRANGER)).await, v1::Action::Busy);
}

#[tokio::test]
async fn a_directory_whose_account_is_gone_stays_limited_when_it_is_written_back_whole() {
    let server = Server::start().await;
    for line in [
        "account set ann",
        "directory set crm --url http://127.0.0.1:1/{number} -a ann",
        "account remove ann",
    ] {
        server.cli(line).await;
    }
    let directory = server.rpc("GetDirectory", json!({"name": "crm"})).await["directory"].take();
    let saved = server.rpc("SetDirectory", json!({"directory": directory, "updateMask": "*"})).await;
    assert_eq!(saved["directory"]["limited"], true);
}
