//! Receivers that are down, slow or gone, and more calls than a queue holds.

use futures_util::StreamExt;

use super::*;

impl Server {
    async fn sees_failure(&self, name: &str) -> Value {
        eventually(async || self.receiver_health(name).await["error"].is_string()).await;
        self.receiver_health(name).await
    }
}

#[tokio::test]
async fn an_end_is_tried_again_under_its_id_and_a_stale_ring_is_dropped() {
    let server = with_ada().await;
    let receiver = server.receiver("hook", "--on ringing,missed").await;
    receiver.says(reply("503 Away\nRetry-After: 3000", ""));
    server.misses("1", json!({"number": ADA})).await;
    let health = server.sees_failure("hook").await;
    assert!(health["error"].as_str().unwrap().contains("503") && health["waiting"] == 2, "{health}");
    assert!(server.cli("notice list").await.contains("failing"));
    assert!(server.fetch("/metrics").await.body.contains("\ncallerid_failing_receivers 1"));

    server.skip(3_001);
    receiver.is_asked(2).await;
    eventually(async || server.receiver_health("hook").await["failureTime"] != health["failureTime"]).await;
    receiver.says(ok(""));
    server.skip(3_001);
    server.has_told("hook").await;
    assert_eq!(
        receiver.told(),
        ["call.ringing 1 Ada Quill", "call.missed 1 Ada Quill", "call.missed 1 Ada Quill"]
    );
    assert_eq!(receiver.ids()[1], receiver.ids()[2]);
    eventually(async || server.receiver_health("hook").await["state"] == "NOTICE_STATE_HEALTHY").await;
    let health = server.receiver_health("hook").await;
    assert_eq!([&health["sent"], &health["dropped"]], [1, 1]);
}

#[tokio::test]
async fn after_a_day_an_end_is_given_up() {
    let server = with_ada().await;
    let receiver = server.receiver("hook", "--on missed").await;
    receiver.says(reply("302 Found\nLocation: /elsewhere", ""));
    server.misses("1", json!({"number": ADA})).await;
    assert!(server.sees_failure("hook").await["error"].as_str().unwrap().contains("follows no redirect"));
    server.skip(24 * 3_600 + 1);
    eventually(async || server.receiver_health("hook").await["dropped"] == 1).await;
    assert!(receiver.all().iter().all(|it| it.starts_with("POST /calls ")));
}

#[tokio::test]
async fn a_receiver_that_hangs_holds_up_no_call_and_no_other() {
    let server = with_ada().await;
    let (slow, quick) =
        (server.receiver("slow", "--on missed").await, server.receiver("quick", "--on missed").await);
    slow.stalls();
    for id in ["1", "2", "3"] {
        server.misses(id, json!({"number": ADA})).await;
        slow.is_asked(1).await;
    }
    quick.is_asked(3).await;
    slow.says(ok(""));
    server.has_told("slow").await;
    assert_eq!(slow.told(), quick.told());
}

#[tokio::test]
async fn a_step_of_the_clock_starts_no_second_run_of_a_job() {
    let server = with_ada().await;
    let slow = server.receiver("slow", "--on missed").await;
    slow.stalls();
    server.misses("1", json!({"number": ADA})).await;
    slow.is_asked(1).await;
    server.skip(60);
    // The runner comes to this one only after it has looked at the first.
    let later = server.receiver("later", "--on ringing").await;
    server.rings("2", json!({"number": ADA}), "").await;
    later.is_asked(1).await;
    slow.says(ok(""));
    server.has_told("slow").await;
    assert_eq!(slow.told(), ["call.missed 1 Ada Quill"]);
}

/// The receiver refuses one notice and asks for a pause, in which twenty calls are missed. New settings end the pause.
async fn behind(events: &str) -> (Server, Provider) {
    let server = with_ada().await;
    let receiver = server.receiver("hook", &format!("--on {events}")).await;
    receiver.says(reply("503 Away\nRetry-After: 3000", ""));
    for id in 0..20 {
        server.misses(&format!("call-{id}-"), json!({"number": ADA})).await;
        server.sees_failure("hook").await;
    }
    server.cli("calls --limit 1").await;
    assert_eq!(receiver.count(), 1);
    (server, receiver)
}

#[tokio::test]
async fn a_webhook_that_is_behind_gets_eight_at_a_time_and_only_the_refused_one_again() {
    let (server, receiver) = behind("missed").await;
    receiver.says_at("call-5-", reply("500 Oops\nRetry-After: 3000", ""));
    receiver.says(ok(""));
    receiver.answers_only(2);
    server.cli("notice set hook --header 'X-Round: 1'").await;
    receiver.is_asked(2 + 8).await;

    receiver.answers_only(usize::MAX);
    eventually(async || server.receiver_health("hook").await["sent"] == 8).await;
    assert!(server.receiver_health("hook").await["error"].as_str().unwrap().contains("500"));
    receiver.says_at("call-5-", ok(""));
    server.cli("notice set hook --header 'X-Round: 2'").await;
    server.has_told("hook").await;
    let repeated =
        Vec::from_iter((0..20).filter(|id| {
            receiver.told().iter().filter(|it| it.contains(&format!("call-{id}-"))).count() == 2
        }));
    assert_eq!((repeated, receiver.count()), (vec![0, 5], 22));
}

#[tokio::test]
async fn a_webhook_that_is_behind_gets_the_events_of_each_call_in_order() {
    let (server, receiver) = behind("ended,missed").await;
    receiver.says(ok(""));
    server.cli("notice set hook --header 'X-Round: 1'").await;
    server.has_told("hook").await;
    for id in 1..20 {
        let own =
            Vec::from_iter(receiver.told().into_iter().filter(|it| it.contains(&format!("call-{id}-"))));
        assert_eq!(own, ["missed", "ended"].map(|event| format!("call.{event} call-{id}- Ada Quill")));
    }
}

#[tokio::test]
async fn gone_switches_it_off_and_what_waited_is_sent_once_it_is_on_again() {
    let server = with_ada().await;
    let receiver = server.receiver("hook", "--on missed").await;
    receiver.says(reply("410 Gone", ""));
    server.misses("1", json!({"number": ADA})).await;
    eventually(async || server.receiver_health("hook").await["state"] == "NOTICE_STATE_DISABLED").await;
    assert!(server.cli("notice show hook").await.contains("--enabled on"));
    server.misses("2", json!({"number": ADA})).await;
    server.cli("calls").await;
    receiver.says(ok(""));
    server.cli("notice set hook --enabled on").await;
    server.has_told("hook").await;
    assert_eq!(receiver.told(), ["call.missed 1 Ada Quill"; 2]);
}

#[tokio::test(flavor = "multi_thread")]
async fn what_finds_the_queue_full_is_counted() {
    let server = Server::start().await;
    server.cli("rule add '+1900*' --action decline").await;
    let receiver = server.receiver("hook", "--on blocked,ended").await;
    receiver.says(reply("503 Away\nRetry-After: 3000", ""));
    let block = |index| server.rings("", json!({"number": format!("+1900555{index:04}")}), "");
    futures_util::stream::iter(0..5_020).for_each_concurrent(16, block).await;
    server.cli("calls --limit 1").await;
    // One more row for each event.
    assert_eq!(server.sees_failure("hook").await["waiting"], 10_002);

    // People get it all in one message.
    receiver.says(ok(""));
    server.cli("notice set hook --preset ntfy").await;
    server.has_told("hook").await;
    let digests = receiver.bodies().split_off(1);
    assert_eq!(Vec::from_iter(digests.iter().map(|it| &it["title"])), ["Summary of calls: 5040"]);
    assert!(receiver.last().len() < 4_096 && digests[0]["message"].as_str().unwrap().ends_with(" more"));
}
