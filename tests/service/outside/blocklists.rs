//! Blocklists from a URL or a file: their editions, and what outranks them.

use serde_json::Value;

use super::*;
use crate::harness::{Home, eventually};

fn list(numbers: std::ops::Range<usize>) -> String {
    numbers.map(|index| number(index) + "\n").collect()
}

impl Server {
    /// Subscribes to a list that runs only on demand, fetches it, and gives its server.
    async fn subscribe(&self, text: &str, flags: &str) -> Provider {
        let publisher = Provider::start(ok(text)).await;
        self.cli("account set default --region US").await;
        self.cli(&format!("blocklist set spam --url {}/all?key=sesame --interval 0 {flags}", publisher.url))
            .await;
        self.cli("blocklist run spam").await;
        publisher
    }

    pub(super) async fn run_list(&self, force: bool) -> Value {
        self.rpc("RunBlocklist", json!({"name": "spam", "force": force})).await["result"].take()
    }

    pub(super) async fn spam(&self, number: &str) -> Option<(u32, String)> {
        self.answer(number).await.0.spam.map(|it| (it.score, it.category))
    }

    async fn fate(&self, account: &str, number: &str) -> (bool, v1::Action) {
        let response = self.lookup(v1::LookupRequest { account: account.into(), ..ask(number) }).await;
        (response.caller.unwrap().spam.is_some(), response.verdict.unwrap().action())
    }
}

const WELCOME: (bool, v1::Action) = (false, v1::Action::Ring);
const DECLINED: (bool, v1::Action) = (true, v1::Action::Decline);

#[tokio::test]
async fn a_listed_stranger_rings_with_a_warning_until_the_list_is_given_an_action() {
    let server = Server::start().await;
    let text = "Number,Votes,Category\n(202) 555-0100,7,Loans\n+12025550101,2,\n+1900*,9,Premium\n";
    let publisher = server.subscribe(text, "").await;
    assert_eq!(server.title(STRANGER).await, format!("Suspected spam: {NUMBER}"));
    assert_eq!(server.spam("9005550100").await, Some((9, "Premium".into())));
    assert_eq!(server.fate("", STRANGER).await, (true, v1::Action::Ring));
    let named =
        server.lookup(v1::LookupRequest { cnap_name: "ACME".into(), ..ask(STRANGER) }).await.caller.unwrap();
    assert_eq!((&*named.title, &*named.name), ("Suspected spam: ACME", "ACME"));

    server.cli("account set shop --language de").await;
    server.cli("blocklist set spam --action decline --min-score 7").await;
    assert_eq!(server.fate("shop", STRANGER).await, DECLINED);
    assert_eq!(server.fate("shop", "2025550101").await, (true, v1::Action::Ring));
    let said = server.cli(&format!("lookup {STRANGER} --account shop --explain")).await;
    for part in [
        "Spamverdacht: (202)",
        "decline (blocklist)",
        "with a score of 7: Loans",
        "the blocklist \"spam\" of 20",
    ] {
        assert!(said.contains(part), "{part}: {said}");
    }

    server.cli("blocklist set spam --account shop").await;
    assert_eq!((server.fate("", STRANGER).await, server.fate("shop", STRANGER).await), (WELCOME, DECLINED));
    server.cli("account remove shop").await;
    server.cli("blocklist set spam --min-score 1").await;
    assert_eq!(server.fate("", STRANGER).await, WELCOME, "a list does not spread when its accounts go");
    server.cli("blocklist set spam --account ''").await;
    assert_eq!(server.fate("", STRANGER).await, DECLINED);
    server.cli("blocklist remove spam").await;
    assert_eq!((server.fate("", STRANGER).await, publisher.count()), (WELCOME, 1));
}

#[tokio::test]
async fn what_an_account_knows_for_itself_outranks_a_list() {
    let server = Server::start().await;
    server.cli("account set shop --region US").await;
    server.cli(&format!("call report {} --id early --outgoing", number(1))).await;
    server.cli("call end early").await;
    let _publisher = server.subscribe(&list(0..10), "--action decline").await;
    server.cli(&format!("contact add Ada --tel {}", number(0))).await;
    server.cli(&format!("rule add {} --action ring --account default", number(2))).await;
    server.cli(&format!("rule add '{}*' --action ring --account default", number(3))).await;
    for index in 1..=3 {
        assert_eq!(
            (server.fate("", &number(index)).await, server.fate("shop", &number(index)).await),
            (WELCOME, DECLINED)
        );
    }
    assert_eq!((server.fate("", &number(0)).await, &*server.title(&number(0)).await), (WELCOME, "Ada"));
    assert!(
        server
            .cli(&format!("lookup {} --explain", number(1)))
            .await
            .contains("has called it in the last 90 days")
    );
    server.cli("rule add strangers --action ring --account shop").await;
    assert_eq!(server.fate("shop", &number(4)).await, WELCOME);

    server.cli("call report 911 --outgoing").await;
    assert_eq!(server.fate("", &number(4)).await, WELCOME);
    server.skip(89 * 86_400);
    assert_eq!((server.fate("", &number(1)).await, server.fate("", &number(4)).await), (WELCOME, DECLINED));
    server.skip(86_400);
    assert_eq!(server.fate("", &number(1)).await, DECLINED);
}

#[tokio::test]
async fn a_call_that_is_transferred_to_a_listed_number_is_labelled_in_the_log() {
    let server = Server::start().await;
    let _publisher = server.subscribe(STRANGER, "").await;
    server.cli(&format!("call report {} --id one", number(0))).await;
    server.rpc("UpdateCall", json!({"callId": "one", "changed": {"number": STRANGER}})).await;
    server.cli("call end one").await;
    assert_eq!(server.rpc("ListCalls", json!({})).await["calls"][0]["caller"]["spam"]["list"], "spam");
}

#[tokio::test]
async fn an_edition_replaces_the_last_and_no_bad_fetch_does() {
    let server = Server::start().await;
    let publisher = server.subscribe(&list(0..10), "").await;
    assert_eq!(server.cli("blocklist run spam").await.trim(), "done: nothing changed");
    publisher.says(ok(list(1..11) + "oops\n201\n"));
    assert!(
        server.cli("blocklist run spam").await.starts_with("done: a new edition, 2 rows skipped\nline 11: ")
    );
    assert!(server.spam(&number(0)).await.is_none() && server.spam(&number(10)).await.is_some());

    let mut cut = ok(list(0..9));
    cut.truncate(cut.len() - 3);
    let page = format!("<html>\n<h1>Log in</h1>\n{}</html>", list(0..1));
    for bad in [reply("500 Oops", list(0..10)), ok(""), ok("# None today\n"), ok(page), ok([0xFF; 99]), cut] {
        publisher.says(bad);
        let result = server.run_list(true).await;
        assert!(
            result["outcome"] == "SYNC_OUTCOME_FAILED" && server.spam(&number(10)).await.is_some(),
            "{result}"
        );
    }
    publisher.says(ok(list(0..4)));
    assert!(server.try_cli("blocklist run spam").await.unwrap_err().contains("shrink from 10 entries to 4"));
    let shown = server.cli("blocklist list").await + &server.cli("blocklist show spam").await;
    assert!(shown.contains("held") && !shown.contains("sesame") && server.spam(&number(10)).await.is_some());
    assert!(server.run_list(true).await["changed"] == true && server.spam(&number(10)).await.is_none());
}

#[tokio::test]
async fn what_may_be_misread_is_pointed_out() {
    let server = Server::start().await;
    let publisher =
        server.subscribe("Number,Score\n2025550100,\"1,200\"\n2025550101,high\n+44*,2\n", "").await;
    let shown = server.cli("blocklist show spam").await;
    assert!(
        shown.contains("line 3: the score is not a number") && shown.contains("lists a whole country"),
        "{shown}"
    );
    assert_eq!(server.spam(STRANGER).await.unwrap().0, 1_200);
    publisher.says(ok("030 12345678\n0171 2345678\n089 1234567\n"));
    let result = server.run_list(false).await;
    assert!(
        result["outcome"] == "SYNC_OUTCOME_FAILED" && result["warnings"].to_string().contains("--region"),
        "{result}"
    );
    server.cli("blocklist set spam --region DE").await;
    server.cli("blocklist run spam").await;
    assert!(server.spam("+493012345678").await.is_some());
}

#[tokio::test]
async fn it_runs_when_it_is_due_and_a_run_whose_list_has_gone_saves_nothing() {
    let (server, publisher) = (Server::start().await, Provider::start(ok(list(0..1))).await);
    server.cli(&format!("blocklist set spam --url {}", publisher.url)).await;
    eventually(async || server.cli("blocklist list").await.contains("done")).await;
    assert!(server.spam(&number(0)).await.is_some());
    publisher.stalls();
    server.skip(86_400);
    publisher.is_asked(2).await;
    server.cli("blocklist remove spam").await;
    server.cli("blocklist set spam --preset france --interval 0").await;
    publisher.says(ok(list(0..2)));
    assert_eq!(server.run_list(false).await["changed"], true);
    assert!(server.spam(&number(0)).await.is_none() && server.spam("+33 1 62 00 00 00").await.is_some());
}

#[test]
fn a_long_list_and_the_numbers_called_outlast_their_process() {
    let home = Home::new();
    home.run("account set default --region US");
    home.run("call report 2122100001 --id out --outgoing");
    home.run("call end out");
    home.write(
        "list.txt",
        String::from_iter((0..40_000).map(|it| format!("+121221{it:05},{},Loans\n", it % 90))),
    );
    home.run("blocklist set spam --file list.txt --action busy");
    home.run("blocklist run spam");
    let spam = |number: &str| home.json(&format!("lookup {number} --deadline 30s"))["caller"]["spam"].take();
    assert_eq!(spam("2122139999"), json!({"list": "spam", "score": 39, "category": "Loans"}));
    assert!(
        spam("2122100001").is_null() && spam("2122140000").is_null() && home.run("check").contains("sound")
    );
    std::fs::remove_file(home.path("list.txt")).unwrap();
    home.refused("blocklist run spam", 1, "list.txt cannot be read");
    assert!(spam("2122100002").is_object());
}

#[tokio::test]
async fn settings_that_cannot_work_are_refused() {
    let server = Server::start().await;
    for (flags, cause) in [
        ("", "give a URL, a file or a preset"),
        ("--url ftp://127.0.0.1/list", "must be http(s)://"),
        ("--url http://127.0.0.1:1/{number}", "has a placeholder"),
        ("--preset france --action ring", "cannot be ring"),
        ("--preset france --account nobody", "nobody"),
        ("--preset france --url http://127.0.0.1:1", "built in"),
        ("--preset phoneblock --url http://127.0.0.1:1", "API key"),
        ("--preset phoneblock --url http://127.0.0.1:1 --password x --interval 1h", "at least a day"),
        ("--file /nowhere/list.txt", "/nowhere/list.txt"),
    ] {
        let error = server.try_cli(&format!("blocklist set spam {flags}")).await.unwrap_err();
        assert!(error.contains(cause), "{flags}: {error}");
    }
}
