//! The cache saves queries and is never stale.

use callerid_api::v1;
use futures_util::future::join_all;

use crate::harness::{Mode, Server, ask, ask_briefly, card, eventually, message, title};

#[tokio::test]
async fn hits_and_misses_are_asked_for_once() {
    let server = Server::gated().await;
    server.import(&[card("Ada", &["TEL:2025550143"])]).await;
    for spelling in ["2025550143", "(202) 555-0143", "tel:202.555.0143"] {
        assert_eq!(server.title(spelling).await, "Ada");
        assert_eq!(server.title("2025550100").await, "(202) 555-0100");
    }
    assert_eq!(server.gate.queries(), 2);
}

#[tokio::test]
async fn one_calls_own_data_does_not_reach_the_next() {
    let server = Server::start().await;
    let named = server.lookup(v1::LookupRequest { cnap_name: "ACME".into(), ..ask("2025550100") }).await;
    assert_eq!((title(&named), &*server.title("2025550100").await), ("ACME", "(202) 555-0100"));
}

#[tokio::test]
async fn the_least_recently_used_number_makes_room() {
    let server = Server::sized(2, 1, 8).await;
    for (number, queries) in [("201", 1), ("202", 2), ("201", 2), ("203", 3), ("201", 3), ("202", 4)] {
        server.title(number).await;
        assert_eq!(server.gate.queries(), queries, "after {number}");
    }
}

#[tokio::test]
async fn concurrent_lookups_share_one_query() {
    let server = Server::gated().await;
    server.import(&[card("Ada", &["TEL:201"])]).await;
    server.gate.set(Mode::Stall);
    let release = async {
        server.gate.reached(1).await;
        let late = server.lookup(v1::LookupRequest { explain: true, ..ask_briefly("201") }).await;
        assert!(late.steps.iter().any(|step| step.text.contains("another lookup is asking")));
        server.gate.set(Mode::Pass);
    };
    let (titles, ()) = tokio::join!(join_all((0..50).map(|_| server.title("201"))), release);
    assert_eq!((titles, server.gate.queries()), (vec!["Ada".to_owned(); 50], 1));
}

#[tokio::test]
async fn a_write_shows_in_the_next_lookup() {
    let server = Server::start().await;
    assert_eq!(server.title("201").await, "201");
    for name in ["Ada", "Ben", "Cy"] {
        server.import(&[card(name, &["UID:1", "TEL:201"])]).await;
        assert_eq!(server.title("201").await, name);
    }
    let private: v1::SetBookRequest = message!({"book": {"name": "default", "private": true}});
    server.books().set_book(private).await.unwrap();
    assert_eq!(server.title("201").await, "201");
}

#[tokio::test]
async fn a_query_that_a_write_overtakes_serves_no_later_lookup() {
    let server = Server::gated().await;
    server.import(&[card("Old", &["UID:1", "TEL:201"])]).await;
    server.gate.set(Mode::Stall);
    let overtake = async {
        server.gate.reached(1).await;
        server.import(&[card("New", &["UID:1", "TEL:201"])]).await;
        let release = async {
            server.gate.reached(2).await;
            server.gate.set(Mode::Pass);
        };
        tokio::join!(server.title("201"), release).0
    };
    assert_eq!(tokio::join!(server.title("201"), overtake), ("Old".into(), "New".into()));
    assert_eq!((server.title("201").await, server.gate.queries()), ("New".into(), 2));
}

#[tokio::test]
async fn a_query_shares_no_transaction_that_began_before_it_was_asked() {
    let server = Server::sized(8, 1, 8).await;
    server.gate.set(Mode::Stall);
    let behind = async {
        server.gate.reached(1).await;
        server.import(&[card("Ben", &["TEL:202"])]).await;
        let release = async {
            eventually(async || server.fetch("/metrics").await.body.contains("callerid_queue_length 1"))
                .await;
            server.gate.set(Mode::Pass);
        };
        tokio::join!(server.title("202"), release).0
    };
    assert_eq!(tokio::join!(server.title("201"), behind), ("201".into(), "Ben".into()));
}

#[tokio::test]
async fn another_processs_write_shows() {
    let server = Server::start().await;
    assert_eq!(server.title("201").await, "201");
    server.home.run_on("import -", card("Ada", &["TEL:201"]));
    eventually(async || server.title("201").await == "Ada").await;
    server.home.run("account set default --voicemail-number 201");
    eventually(async || server.title("201").await == "Voicemail").await;
}

#[tokio::test]
async fn a_private_book_neither_leaks_through_the_cache_nor_empties_it() {
    let server = Server::gated().await;
    let mine = || message!({"book": "mine", "private": true});
    server.import_with(mine(), &[card("Clinic", &["TEL:201"])]).await.unwrap();
    server.set_account(message!({"name": "ann", "books": ["mine"]})).await;
    assert_eq!(
        title(&server.lookup(v1::LookupRequest { account: "ann".into(), ..ask("201") }).await),
        "Clinic"
    );
    assert_eq!(server.title("201").await, "201");

    server.import_with(mine(), &[card("Mum", &["TEL:202"])]).await.unwrap();
    assert_eq!((server.title("201").await, server.gate.queries()), ("201".into(), 2));
}
