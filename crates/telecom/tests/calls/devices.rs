//! Calls on several devices, with news that is late, early or told to another node.

use std::time::Duration;

use callerid_model::{Action, CallType, Cause, Event, Leg, State, limits};
use callerid_telecom::{Callee, Error, Reporter, Update};

use crate::fixture::{ADA, Fixture, from, minutes, next_call, on, timing_out};

const CANCELLED: Event = Event::Ended(Cause::Cancelled);
const HUNG_UP: Event = Event::Ended(Cause::Remote);

#[tokio::test(start_paused = true)]
async fn a_device_that_stops_ringing_ends_nothing_while_another_rings_or_talks() {
    for (laptops_id, cause) in [("1", Cause::Cancelled), ("1", Cause::Rejected), ("2", Cause::Cancelled)] {
        let it = Fixture::new();
        let first = it.ring_on("1", on("desk")).await.id;
        assert_eq!(it.ring_on(laptops_id, on("laptop")).await.id, first);
        let call = it.tell_from(laptops_id, Event::Ended(cause), on("laptop")).await.unwrap();
        assert_eq!(call.state, State::Ringing);
        let call = it.tell_from("1", Event::Answered, on("desk")).await.unwrap();
        assert_eq!((call.state, &*call.answered_by), (State::Active, "desk"));
        it.tell_from("1", HUNG_UP, on("desk")).await;
        assert_eq!(it.types(), [CallType::Incoming]);
    }
}

#[tokio::test(start_paused = true)]
async fn two_call_ids_are_one_missed_call_and_a_later_call_is_another() {
    let it = Fixture::new();
    for ids in [["a", "b"], ["c", "d"]] {
        for (id, device) in ids.into_iter().zip(["desk", "laptop"]) {
            it.ring_on(id, on(device)).await;
        }
        for (id, device) in ids.into_iter().zip(["desk", "laptop"]) {
            it.tell_from(id, CANCELLED, on(device)).await;
        }
    }
    assert_eq!(it.types(), [CallType::Missed; 2], "the same devices rang again, however soon");
}

#[tokio::test(start_paused = true)]
async fn calls_without_a_device_are_never_taken_for_one() {
    let it = Fixture::new();
    assert_ne!(it.report("1", from(ADA)).await.id, it.report("2", from(ADA)).await.id);
}

#[tokio::test(start_paused = true)]
async fn a_call_that_is_told_after_an_outage_keeps_its_times_and_rings_no_phone() {
    let it = Fixture::new();
    let began = it.store.now();
    minutes(120).await;
    let at = |seconds| Reporter { time: began.checked_add(Duration::from_secs(seconds)).ok(), ..on("desk") };
    for _retry in 0..2 {
        it.ring_on("1", at(0)).await;
        assert!(it.is_idle().await);
        it.tell_from("1", Event::Answered, at(5)).await;
        it.tell_from("1", HUNG_UP, at(65)).await;
        let log = Vec::from_iter(
            it.log().iter().map(|it| (it.started(), it.call_type(), it.duration().map(|it| it.as_secs()))),
        );
        assert_eq!(log, [(began, CallType::Incoming, Some(60))]);
        minutes(60).await;
    }
}

#[tokio::test(start_paused = true)]
async fn an_end_that_overtakes_its_report_leaves_no_card() {
    let it = Fixture::new();
    assert_eq!(it.tell_from("1", CANCELLED, on("desk")).await, None);
    let plain = timing_out(it.try_update("2", Update::Event(CANCELLED))).await;
    assert!(matches!(plain, Err(Error::UnknownCall { .. })));
    let mut watch = it.watch().await;
    assert_eq!(it.ring_on("1", on("desk")).await.caller.title, "Ada");
    assert!(next_call(&mut watch).await.end().is_some());
    it.report("2", from(ADA)).await;
    assert_eq!(it.types(), [CallType::Missed; 2]);

    it.tell_from("3", CANCELLED, on("desk")).await;
    minutes(1).await;
    assert_eq!(it.ring_on("3", on("desk")).await.state, State::Ringing, "an id can be used again");
}

#[tokio::test(start_paused = true)]
async fn a_queue_that_rings_again_and_again_is_one_call_of_a_bounded_size() {
    let it = Fixture::new();
    for attempt in 0..2 * limits::LEGS {
        let channel = attempt.to_string();
        assert_eq!(it.ring_on("1", on(&channel)).await.state, State::Ringing);
        it.tell_from("1", Event::Ended(Cause::Missed), on(&channel)).await;
    }
    it.ring_on("1", on("last")).await;
    assert_eq!(it.tell_from("1", Event::Answered, on("last")).await.unwrap().legs.len(), limits::LEGS);
    it.tell_from("1", HUNG_UP, on("last")).await;
    assert_eq!(it.types(), [CallType::Incoming]);
}

#[tokio::test(start_paused = true)]
async fn a_call_that_is_answered_on_one_node_and_ended_on_another_is_never_missed() {
    let it = Fixture::new();
    let other = it.neighbour();
    it.report("1", from(ADA)).await;
    Fixture::meet(&[&it, &other]);
    other.tell("1", Event::Answered).await;
    assert_eq!(it.tell("1", HUNG_UP).await.call_type(), CallType::Incoming);
}

#[tokio::test(start_paused = true)]
async fn a_report_that_is_retried_on_another_node_during_an_outage_is_logged_once() {
    for outage in [0, 30] {
        let it = Fixture::new();
        it.rule(ADA, Action::Decline);
        let other = it.neighbour();
        it.database.tamper_with_calls("ALTER TABLE log_state RENAME TO hidden");
        it.report("1", from(ADA)).await;
        tokio::time::advance(Duration::from_secs(1)).await;
        other.report("1", from(ADA)).await;
        for _ in 0..outage {
            [&it, &other].iter().for_each(|process| assert!(process.telecom.history().save().is_err()));
            minutes(1).await;
        }
        it.database.tamper_with_calls("ALTER TABLE hidden RENAME TO log_state");
        Fixture::meet(&[&it, &other]);
        assert_eq!(it.types(), [CallType::Blocked], "after {outage} minutes");
    }
}

#[tokio::test(start_paused = true)]
async fn a_monitor_that_has_lost_sight_of_a_call_gives_way_to_whoever_saw_its_end() {
    let it = Fixture::new();
    let monitor = Reporter { monitor: "pbx", ..Reporter::default() };
    it.ring_on("1", monitor).await;
    it.tell_from("1", Event::Answered, monitor).await;
    it.telecom.notifier().expire_legs("another", |_| false);
    assert!(!it.is_idle().await);
    it.telecom.notifier().expire_legs("pbx", |_| false);
    assert_eq!((it.types(), it.log()[0].duration()), (vec![CallType::Incoming], None));

    minutes(1).await;
    let end = Leg::new("1", "").told(&HUNG_UP, it.store.now()).unwrap();
    it.telecom.notifier().update_leg(Callee::default(), end).await.unwrap();
    assert_eq!(it.log()[0].duration().map(|it| it.as_secs()), Some(60));
}
