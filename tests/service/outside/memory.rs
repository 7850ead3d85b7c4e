//! Lifetimes, rests and caps, on a clock that the test moves.

use futures_util::future::join_all;

use super::*;
use crate::harness::{Home, eventually};

const HOUR: i64 = 3_600;

/// Whether any of the database's files has this text.
fn is_on_disk(home: &Home, text: &str) -> bool {
    home.0.content().contains(text)
}

#[tokio::test]
async fn a_name_that_has_expired_lately_is_shown_at_once_and_refreshed_behind_the_call() {
    let server = Server::start().await;
    let crm = server.directory("crm", ok("Old"), "--hit-lifetime 2h --grace 1h --miss-lifetime 1h").await;
    server.title(STRANGER).await;
    server.skip(HOUR);
    assert_eq!((server.title(STRANGER).await, crm.count()), ("Old".into(), 1));

    server.skip(HOUR + 60);
    crm.stalls();
    assert_eq!(server.shown(STRANGER).await, ("Old".into(), false));
    crm.is_asked(2).await;
    crm.says(ok("New"));
    eventually(async || server.title(STRANGER).await == "New").await;

    server.skip(3 * HOUR + 60);
    crm.says(reply("500 Oops", ""));
    assert_eq!(server.shown(STRANGER).await, (NUMBER.into(), true), "past its grace it is never shown");
    crm.says(ok(""));
    assert_eq!(server.shown(STRANGER).await, (NUMBER.into(), false));
    crm.says(ok("Newer"));
    server.skip(HOUR - 600);
    assert_eq!(server.title(STRANGER).await, NUMBER);
    server.skip(660);
    assert_eq!(server.title(STRANGER).await, "Newer", "a miss has no grace");
}

#[tokio::test]
async fn a_miss_takes_back_a_name_even_where_misses_are_not_kept() {
    let server = Server::start().await;
    let crm = server.directory("crm", ok("Old"), "--hit-lifetime 1h --miss-lifetime 0").await;
    server.title(STRANGER).await;
    server.skip(HOUR + 60);
    crm.says(ok(""));
    eventually(async || server.title(STRANGER).await == NUMBER).await;
    server.save_answers();
    crm.says(reply("500 Oops", ""));
    assert_eq!(server.title(STRANGER).await, NUMBER);
}

#[tokio::test(flavor = "multi_thread")]
async fn hits_misses_rests_and_caps_survive_the_process() {
    let (home, crm) = (Home::new(), Provider::start(ok("Ada Quill")).await);
    home.run(&format!("directory set crm --url {}/{{digits}} --daily-cap 1000 --timeout 30s", crm.url));
    let title = |number: &str| home.json(&format!("lookup {number} --deadline 30s"))["caller"]["name"].take();
    assert_eq!(title(STRANGER), "Ada Quill");
    crm.says(ok(""));
    assert!(title(&number(0)).is_null());
    crm.says(reply("429 Slow\nretry-after: 3600", ""));
    assert!(title(&number(0)).is_null() && title(&number(1)).is_null() && title(&number(2)).is_null());
    assert_eq!((title(STRANGER), crm.count()), ("Ada Quill".into(), 3));
    let shown = home.run("directory show crm");
    assert!(shown.contains("resting until") && shown.contains("429"), "{shown}");

    home.run("directory set crm --priority 3 --password new");
    assert!(is_on_disk(&home, "Ada Quill"), "what does not shape an answer keeps it");
    home.run("directory forget crm");
    assert!(!is_on_disk(&home, "Ada Quill"));
}

#[tokio::test]
async fn with_a_lifetime_of_zero_nothing_is_stored_and_a_new_url_forgets() {
    let server = Server::start().await;
    let crm = server.directory("crm", ok("Ada Quill"), "").await;
    server.title(STRANGER).await;
    let other = server.directory("crm", ok("Bea Other"), "").await;
    assert_eq!(server.title(STRANGER).await, "Bea Other");

    server.cli("directory set crm --hit-lifetime 0 --miss-lifetime 0").await;
    assert_eq!([server.title(STRANGER).await, server.title(STRANGER).await], ["Bea Other"; 2]);
    other.says(ok(""));
    server.title(STRANGER).await;
    server.save_answers();
    assert_eq!((crm.count(), other.count()), (1, 4));
    assert!(!["Ada Quill", "Bea Other", STRANGER].iter().any(|text| is_on_disk(&server.home, text)));
}

#[tokio::test]
async fn a_failing_directory_is_rested_and_tried_again_with_one_request() {
    let server = Server::start().await;
    let crm = server.directory("crm", reply("500 Oops", ""), "").await;
    // Its rests then last minutes, which no slow machine outlasts.
    for index in 0..10 {
        server.skip(600);
        server.title(&number(index)).await;
    }
    let resting = server.lookup(v1::LookupRequest { explain: true, ..ask(STRANGER) }).await;
    assert!(
        resting.incomplete
            && format!("{:?}", resting.steps).contains("resting, since the server answered 500")
    );
    assert_eq!(crm.count(), 10);

    server.skip(301);
    crm.stalls();
    let (trial, ()) = tokio::join!(server.title(STRANGER), async {
        crm.is_asked(11).await;
        assert!(server.shown(&number(0)).await.1);
        crm.says(ok("Ada"));
    });
    assert_eq!((trial, server.title(&number(0)).await, crm.count()), ("Ada".into(), "Ada".into(), 12));
}

#[tokio::test]
async fn a_rate_limit_is_honoured_until_it_ends_or_a_test_succeeds() {
    let server = Server::start().await;
    let crm = server.directory("crm", reply("429 Slow\nretry-after: 3600", ""), "").await;
    server.title(STRANGER).await;
    server.skip(HOUR - 600);
    assert_eq!((server.shown(STRANGER).await.1, crm.count()), (true, 1));
    server.skip(660);
    assert_eq!((server.shown(STRANGER).await.1, crm.count()), (true, 2));
    crm.says(ok("Ada"));
    server.cli(&format!("directory test crm {STRANGER}")).await;
    assert_eq!(server.title(STRANGER).await, "Ada");
}

#[tokio::test]
async fn a_daily_cap_holds_under_a_burst_and_across_processes_until_midnight() {
    let server = Server::start().await;
    server.skip(25 * HOUR - jiff::Timestamp::now().as_second() % (24 * HOUR));
    let paid = server.directory("paid", ok("Ada"), "--paid --daily-cap 3").await;
    let numbers = Vec::from_iter((0..20).map(number));
    let answers = join_all(numbers.iter().map(|it| server.shown(it))).await;
    assert_eq!((answers.iter().filter(|it| it.0 == "Ada").count(), paid.count()), (3, 3));
    assert!(answers.iter().all(|(_, incomplete)| !incomplete));
    assert_eq!(server.health("paid").await["state"], "DIRECTORY_STATE_CAPPED");
    server.home.refused(&format!("directory test paid {STRANGER}"), 1, "daily cap");
    server.skip(24 * HOUR);
    assert_eq!(server.title(STRANGER).await, "Ada");
}
