//! Callers are named from memory, within a budget, and the server says which way answered.

use callerid_api::v1;
use serde_json::json;

use crate::harness::{Home, Mode, Server, ask, card, eventually, message, title};

const AMPLE: usize = 64 << 20;

/// More than a write reads for itself.
fn many() -> Vec<String> {
    (0..1_500).map(|index| card(&format!("Person {index}"), &[&format!("TEL:+1312555{index:04}")])).collect()
}

impl Server {
    /// The title for a caller of an account, and what the cache's stage says of it.
    async fn way(&self, account: &str, number: &str) -> (String, String) {
        let answer =
            self.lookup(v1::LookupRequest { account: account.into(), explain: true, ..ask(number) }).await;
        let step = answer.steps.iter().find(|step| step.stage == "ContactInfoCache").unwrap();
        (title(&answer).into(), step.text.clone())
    }

    async fn has_metric(&self, line: &str) -> bool {
        self.fetch("/metrics").await.body.contains(&format!("\ncallerid_{line}\n"))
    }
}

#[tokio::test]
async fn contacts_blocks_persons_and_strangers_need_no_query() {
    let server = Server::within(AMPLE, Home::new()).await;
    server.gate.set(Mode::Fail);
    server
        .import(&[
            card("Ada", &["UID:1", "TEL:201"]),
            card("Ada", &["UID:2", "TEL:201", "TEL:202", "ORG:Acme"]),
        ])
        .await;
    server.cli("contact add Pest --tel 203 --block decline").await;
    server.cli("rule add strangers --action voicemail").await;
    for (number, shown, action) in [
        ("201", "Ada", v1::Action::Ring),
        ("203", "Pest", v1::Action::Decline),
        ("2025550100", "(202) 555-0100", v1::Action::Voicemail),
    ] {
        let answer = server.lookup(ask(number)).await;
        assert_eq!(
            (title(&answer), answer.verdict.as_ref().unwrap().action(), answer.incomplete),
            (shown, action, false)
        );
    }
    assert_eq!(server.way("", "202").await, ("Ada".into(), "answered from the cards in memory".into()));
    assert!(server.has_metric("card_hits_total 4").await && server.has_metric("cards 3.0").await);
    assert_eq!(server.gate.queries(), 0);
}

#[tokio::test]
async fn a_large_book_is_answered_at_once_and_soon_from_memory() {
    let home = Home::new();
    home.run_on("import -", many().concat());
    let server = Server::within(AMPLE, home).await;
    assert_eq!(server.title("3125551499").await, "Person 1499");
    eventually(async || server.way("", "3125550007").await.1.contains("from the cards")).await;
    assert!(server.has_metric("loading_books 0.0").await);
    // The server's region has rewritten every contact, so there are two layers until they are merged.
    eventually(async || server.cli("status").await.contains("1500 cards")).await;

    server.cli("contact remove 'Person 7' --purge").await;
    assert_eq!(
        server.way("", "3125550007").await,
        ("(312) 555-0007".into(), "answered from the cards in memory".into())
    );
}

#[tokio::test]
async fn a_book_over_the_budget_says_so_and_costs_no_other_its_cards() {
    let server = Server::within(32 << 10, Home::new()).await;
    server
        .import_with(message!({"book": "own", "private": true}), &[card("Mum", &["TEL:201"])])
        .await
        .unwrap();
    server.import_with(message!({"book": "crm", "private": true}), &many()).await.unwrap();
    server.set_account(message!({"name": "ann", "books": ["own"]})).await;
    server.set_account(message!({"name": "sales", "books": ["own", "crm"]})).await;
    eventually(async || server.has_metric("books_over_budget 1.0").await).await;

    let refused = r#"book "crm" does not fit into --index-memory"#;
    assert_eq!(server.way("sales", "3125550007").await, ("Person 7".into(), refused.into()));
    assert_eq!(server.way("ann", "201").await, ("Mum".into(), "answered from the cards in memory".into()));
    let status = server.rpc("GetServer", json!({})).await;
    assert!(status["warnings"][0].as_str().unwrap().contains(r#"no room for "crm""#));
    assert_eq!((&status["cards"]["count"], &status["cards"]["overBudgetBookCount"]), (&json!(1), &json!(1)));

    server.cli("contact add Pest --tel 203 --block decline --book own").await;
    server.cli("contact add Acme --tel +1312555* --book own").await;
    server.gate.set(Mode::Fail);
    for (number, shown, action) in
        [("203", "Pest", v1::Action::Decline), ("3125550008", "(312) 555-0008", v1::Action::Ring)]
    {
        let answer = server.lookup(v1::LookupRequest { account: "sales".into(), ..ask(number) }).await;
        assert_eq!(
            (title(&answer), answer.verdict.as_ref().unwrap().action(), answer.incomplete),
            (shown, action, true)
        );
    }
    server.gate.set(Mode::Pass);

    server.cli("contact add Newcomer --tel 202 --book crm").await;
    assert_eq!(server.way("sales", "202").await.0, "Newcomer");
}

#[tokio::test]
async fn a_write_outdates_only_the_cached_answers_that_it_can_change() {
    let server = Server::gated().await;
    server.import(&[card("Ada", &["TEL:201"]), card("Ben", &["TEL:202"])]).await;
    let titles = async || (server.title("201").await, server.title("203").await, server.gate.queries());
    assert_eq!(titles().await, ("Ada".into(), "203".into(), 2));
    for line in [
        "contact add Di --tel 204",
        "contact set Ben --name Benjamin",
        "account set default --dnd",
        "account set other",
        "call report 201 --id first",
        "call end first",
    ] {
        server.cli(line).await;
        assert_eq!(titles().await, ("Ada".into(), "203".into(), 2), "{line}");
    }
    eventually(async || server.lookup(ask("201")).await.caller.unwrap().times_contacted == 1).await;
    server.cli("contact add Cy --tel 203").await;
    assert_eq!(titles().await, ("Ada".into(), "Cy".into(), 3));
}
