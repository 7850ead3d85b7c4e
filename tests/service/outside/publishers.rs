//! The blocklists' presets. The peers here follow the publishers' documents, and are not the publishers.

use jiff::civil::{Date, Weekday};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};

use super::*;
use crate::harness::Home;

const DAY: i64 = 86_400;

fn votes(version: u32, entries: &[(usize, &str, i32)]) -> Vec<u8> {
    let entries = entries
        .iter()
        .map(|(index, rating, votes)| json!({"phone": number(*index), "rating": rating, "votes": votes}));
    ok(json!({"numbers": Vec::from_iter(entries), "version": version}).to_string())
}

#[tokio::test]
async fn phoneblock_is_asked_for_changes_once_a_day_and_for_everything_once_a_month() {
    let (server, peer) = (Server::start().await, Provider::start(reply("401 No", "")).await);
    server
        .cli(&format!(
            "blocklist set spam --preset phoneblock --url {}/api --password wrong --interval 0",
            peer.url
        ))
        .await;
    assert!(server.try_cli("blocklist run spam").await.unwrap_err().contains("check the API key"));
    server.cli("blocklist set spam --password sesame").await;
    peer.says(votes(
        7,
        &[(0, "G_FRAUD", 10), (1, "E_ADVERTISING", 4), (2, "H_NEW", 4), (3, "A_LEGITIMATE", 5)],
    ));
    server.cli("blocklist run spam").await;
    for part in ["GET /api/blocklist?format=json HTTP", "Bearer sesame", "user-agent: callerid/"] {
        assert!(peer.last().contains(part), "{part}: {}", peer.last());
    }
    assert_eq!(
        (server.spam(&number(0)).await, server.spam(&number(3)).await),
        (Some((10, "Fraud".into())), None)
    );

    peer.says(reply("503 Down", ""));
    assert!(server.cli("blocklist run spam --force").await.contains("one request a day"));
    server.skip(DAY);
    for _ in 0..2 {
        assert_eq!(
            (server.run_list(false).await["outcome"].take(), peer.count()),
            (json!("SYNC_OUTCOME_FAILED"), 3)
        );
    }
    peer.says(votes(9, &[(0, "G_FRAUD", 0), (1, "D_POLL", 20), (4, "C_PING", 2)]));
    server.skip(DAY);
    server.cli("blocklist run spam").await;
    assert!(peer.last().contains("format=json&since=7 HTTP"));
    let mut known = Vec::new();
    for index in [0, 1, 2, 4] {
        known.push(server.spam(&number(index)).await.map(|(score, category)| format!("{score} {category}")));
    }
    assert_eq!(known, [None, Some("20 Poll".into()), Some("4 ".into()), Some("2 Ping call".into())]);

    server.skip(29 * DAY);
    server.cli("blocklist run spam").await;
    assert!(!peer.last().contains("since") && server.spam(&number(2)).await.is_none() && peer.count() == 5);
}

#[tokio::test(flavor = "multi_thread")]
async fn phoneblocks_limits_hold_from_one_process_to_the_next() {
    let (home, peer) = (Home::new(), Provider::start(votes(1, &[(0, "G_FRAUD", 4)])).await);
    let set = format!("blocklist set spam --preset phoneblock --password sesame --url {}", peer.url);
    home.run(&set);
    home.run("blocklist run spam");
    assert!(home.run("blocklist run spam").contains("one request a day"));
    home.run(&format!("{set}/mirror"));
    assert!(home.run("blocklist run spam").contains("one whole download a month") && peer.count() == 1);
}

#[tokio::test]
async fn the_ftcs_complaints_are_counted_and_age_out() {
    let (server, peer) = (Server::start().await, Provider::start(reply("404 None", "")).await);
    let today = TimeZone::UTC.to_datetime(Timestamp::now()).date();
    let publish = |days_ago: i32, numbers: &[&str]| {
        let is_working = |day: &Date| !matches!(day.weekday(), Weekday::Saturday | Weekday::Sunday);
        let day = (days_ago..).map(|back| today - back.days()).find(is_working).unwrap();
        let header = "Company_Phone_Number,Created_Date,Violation_Date,Consumer_City,Consumer_State,Consumer_Area_Code,Subject,\
                      Recorded_Message_Or_Robocall\r\n";
        let rows = numbers
            .iter()
            .map(|it| format!("{it},{day} 00:01:02,{day} 00:00:00,Austin,Texas,512,\"Loans, fast\",Y\r\n"));
        peer.says_at(
            &format!("/DNC_Complaint_Numbers_{day}.csv"),
            ok(header.to_owned() + &String::from_iter(rows)),
        );
    };
    publish(1, &["2025550100", "", "2025550100"]);
    publish(20, &["2025550100", "2025550101", "2025550102", "2025550103"]);
    server.cli(&format!("blocklist set spam --preset ftc --url {} --interval 0", peer.url)).await;
    server.cli("blocklist run spam").await;
    assert_eq!(server.spam(STRANGER).await, Some((3, "Loans, fast".into())));
    assert_eq!(server.cli("blocklist run spam").await.trim(), "done: nothing changed");

    server.skip(15 * DAY);
    peer.says(reply("403 Go away", ""));
    assert!(
        server.try_cli("blocklist run spam").await.unwrap_err().contains(".csv: the server answered 403")
    );
    peer.says(reply("404 None", ""));
    server.cli("blocklist run spam").await;
    assert_eq!((server.spam(STRANGER).await.unwrap().0, server.spam("+12025550101").await), (2, None));
}

#[tokio::test]
async fn frances_sales_prefixes_are_built_in() {
    let server = Server::start().await;
    server.cli("account set default --region FR --language fr").await;
    server.cli("blocklist set spam --preset france --interval 0").await;
    server.cli("blocklist run spam").await;
    assert_eq!(server.title("0162000000").await, "Spam présumé : 01 62 00 00 00");
    for (number, is_listed) in [
        ("0949000000", true),
        ("0947500000", true),
        ("+262947900000", true),
        ("0937000000", false),
        ("0164000000", false),
    ] {
        assert_eq!(server.spam(number).await.is_some(), is_listed, "{number}");
    }
}
