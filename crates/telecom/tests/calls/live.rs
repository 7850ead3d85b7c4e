//! Reports, updates and what watchers see of them.

use callerid_model::{CallType, Cause, Event, Flags, State};
use callerid_number::Withheld;
use callerid_telecom::{Callee, Error, News, PartyChange, Request, Update};

use crate::fixture::{ADA, Fixture, STRANGER, from, minutes, next_call, timing_out, to};

fn renumbered(number: &str) -> Update<'_> {
    Update::Party(PartyChange { number: Some(number), ..PartyChange::default() })
}

#[tokio::test(start_paused = true)]
async fn a_call_appears_at_once_and_again_when_the_books_answer_late() {
    let it = Fixture::new();
    let mut watch = it.watch().await;
    it.stall(ADA);
    assert!(timing_out(it.report("1", Request { cnap_name: "QUILL A", ..from(ADA) })).await.incomplete);
    it.release();
    for expected in [(State::Screening, "QUILL A"), (State::Ringing, "QUILL A"), (State::Ringing, "Ada")] {
        let call = next_call(&mut watch).await;
        assert_eq!((call.state, call.caller.title.as_str()), expected);
    }
}

#[tokio::test(start_paused = true)]
async fn a_late_result_for_the_old_number_is_dropped() {
    let it = Fixture::new();
    it.stall(ADA);
    timing_out(it.report("1", Request { cnap_name: "QUILL A", ..from(ADA) })).await;
    assert_eq!(it.try_update("1", renumbered(STRANGER)).await.unwrap().caller.title, "(202) 555-0100");
    it.release();
    // This shares the query that the first call is still waiting for.
    assert_eq!(it.report("2", from(ADA)).await.caller.title, "Ada");
    tokio::task::yield_now().await;
    assert_eq!(it.tell("1", Event::Answered).await.caller.title, "(202) 555-0100");
    assert_eq!(it.try_update("1", renumbered("2025550143")).await.unwrap().caller.title, "Ada");
}

#[tokio::test(start_paused = true)]
async fn a_hidden_number_reaches_no_event_and_no_file() {
    let it = Fixture::new();
    let number_withheld = Some(Withheld::Restricted);
    let call = it.report("1", Request { number_withheld, cnap_name: "SECRET", ..from(STRANGER) }).await;
    let renamed = Update::Party(PartyChange { cnap_name: Some("SECRET"), ..PartyChange::default() });
    let told = format!("{call:?} {:?} {:?}", it.try_update("1", renamed).await.unwrap(), it.log());
    for text in [told, it.database.content()] {
        assert!(text.contains("Private number") && !text.contains("SECRET") && !text.contains("2025550100"));
    }
}

#[tokio::test(start_paused = true)]
async fn an_id_is_one_call_until_that_is_over() {
    let it = Fixture::new();
    let first = it.report("1", from(ADA)).await.id;
    assert!(matches!(it.try_report("1", from(STRANGER)).await, Err(Error::CallIdInUse(_))));
    it.tell("1", Event::Ended(Cause::Cancelled)).await;
    assert_eq!(it.report("1", from("202-555-0143")).await.id, first);
    minutes(15).await;
    assert!(matches!(
        timing_out(it.try_update("1", Update::Event(Event::Answered))).await,
        Err(Error::UnknownCall { .. })
    ));
    assert_ne!(it.report("1", from(ADA)).await.id, first);
}

#[tokio::test(start_paused = true)]
async fn impossible_news_is_refused_by_name_and_old_news_is_harmless() {
    let it = Fixture::new();
    it.report("1", from(ADA)).await;
    for (event, expected) in [
        (Event::Held, Err("the call is ringing, so it cannot be held")),
        (Event::Answered, Ok(State::Active)),
        (Event::Answered, Ok(State::Active)),
        (
            Event::Ended(Cause::AnsweredElsewhere),
            Err("the call is active, so it cannot end as answered elsewhere"),
        ),
        (Event::Held, Ok(State::Holding)),
        (Event::Joined(Some("c".into())), Ok(State::Active)),
        (Event::Ended(Cause::Local), Ok(State::Disconnected(Cause::Local))),
        (Event::Ended(Cause::Remote), Ok(State::Disconnected(Cause::Local))),
        (Event::Resumed, Err("the call is disconnected, so it cannot be resumed")),
    ] {
        let result = timing_out(it.try_update("1", Update::Event(event))).await;
        assert_eq!(
            result.map(|call| call.state).map_err(|error| error.to_string()),
            expected.map_err(String::from)
        );
    }
}

#[tokio::test(start_paused = true)]
async fn a_call_that_nobody_ends_expires() {
    let it = Fixture::new();
    let mut watch = it.watch().await;
    for (id, request) in [("ringing", from(ADA)), ("active", from(STRANGER)), ("dialing", to(ADA))] {
        it.report(id, request).await;
    }
    it.tell("active", Event::Answered).await;
    minutes(2).await;
    assert_eq!(it.types(), [CallType::InProgress; 3]);
    minutes(2).await;
    while next_call(&mut watch).await.state != State::Disconnected(Cause::Expired) {}
    assert_eq!(it.types(), [CallType::OutcomeUnknown, CallType::InProgress, CallType::Outgoing]);

    minutes(11 * 60).await;
    it.try_update("active", Update::Party(PartyChange::default())).await.unwrap();
    minutes(11 * 60).await;
    assert_eq!(it.types()[1], CallType::InProgress);
    minutes(60).await;
    assert_eq!((it.types()[1], it.log()[1].duration()), (CallType::Incoming, None));
}

#[tokio::test(start_paused = true)]
async fn a_slow_watcher_is_told_and_starts_again() {
    let it = Fixture::new();
    let mut watch = it.watch().await;
    it.report("1", from(ADA)).await;
    it.tell("1", Event::Answered).await;
    for _ in 0..600 {
        it.tell("1", Event::Resumed).await;
        it.tell("1", Event::Held).await;
    }
    assert!(matches!(watch.next().await, News::FellBehind));
    assert_eq!(next_call(&mut watch).await.state, State::Holding);
    assert!(matches!(watch.next().await, News::CaughtUp));
}

#[tokio::test(start_paused = true)]
async fn another_process_watches_and_ends_a_call() {
    let it = Fixture::new();
    let other = it.neighbour();
    let mut theirs = other.watch().await;
    it.report("1", from(ADA)).await;
    while next_call(&mut theirs).await.state != State::Ringing {}
    let mut ours = it.telecom.notifier().watch(None).unwrap();
    timing_out(other.tell("1", Event::Ended(Cause::Rejected))).await;
    while !matches!(ours.next().await, News::Call(call) if call.end().is_some()) {}
    assert_eq!(it.types(), [CallType::Rejected]);
}

#[tokio::test(start_paused = true)]
async fn the_called_number_picks_the_account_whose_watchers_alone_are_told() {
    let it = Fixture::new();
    it.contact("Desk", "300", Flags::default());
    it.set_account("shop", |account| {
        account.own_numbers = vec!["202 555 0199".into(), "sip:201@shop.example".into()]
    });
    it.set_account("berlin", |account| {
        account.dialling.region = "DE".parse().ok();
        account.own_numbers = vec!["030 23120199".into(), "201".into()];
    });
    let mut watch = it.watch().await;
    for (number, expected) in [
        ("sip:+12025550199@trunk.example", "shop"),
        ("12025550199", "shop"),
        ("sip:201@shop.example", "shop"),
        ("sip:201@elsewhere.example", "berlin"),
        ("03023120199", "berlin"),
        ("493023120199", "berlin"),
        ("+13125550199", "default"),
    ] {
        let call = it
            .report(number, Request { callee: Callee { number, ..Callee::default() }, ..from("300") })
            .await;
        assert_eq!(it.telecom.account_name(call.account).unwrap(), expected, "{number}");
    }
    assert_eq!(next_call(&mut watch).await.called_number, "+13125550199");
}

#[tokio::test(start_paused = true)]
async fn a_number_stays_withheld_until_it_is_allowed_and_no_rule_gives_it_away() {
    let it = Fixture::new();
    it.rule(STRANGER, callerid_model::Action::Silence);
    it.report("1", from(STRANGER)).await;
    let hide = PartyChange { number_withheld: Some(Withheld::Restricted), ..PartyChange::default() };
    assert!(!format!("{:?}", it.try_update("1", Update::Party(hide)).await).contains("5550100"));
    assert_eq!(it.try_update("1", renumbered(ADA)).await.unwrap().caller.title, "Private number");
    let show = PartyChange { number: Some(ADA), number_allowed: true, ..PartyChange::default() };
    assert_eq!(it.try_update("1", Update::Party(show)).await.unwrap().caller.title, "Ada");
}

#[tokio::test(start_paused = true)]
async fn a_call_that_two_processes_are_told_of_at_once_is_logged_once() {
    let it = Fixture::new();
    let other = it.neighbour();
    it.report("1", from(ADA)).await;
    other.report("1", from(ADA)).await;
    other.tell("1", Event::Answered).await;
    Fixture::meet(&[&it, &other]);
    it.tell("1", Event::Ended(Cause::Remote)).await;
    assert_eq!(it.types(), [CallType::Incoming]);
}

#[tokio::test(start_paused = true)]
async fn a_second_report_leaves_the_log_even_if_the_first_attempt_to_erase_it_fails() {
    let it = Fixture::new();
    let other = it.neighbour();
    // While a table is hidden, no write succeeds.
    let hide =
        |table: &str| it.database.tamper_with_calls(&format!("ALTER TABLE {table} RENAME TO hidden_{table}"));
    let show =
        |table: &str| it.database.tamper_with_calls(&format!("ALTER TABLE hidden_{table} RENAME TO {table}"));
    hide("log_state");
    it.report("1", from(ADA)).await;
    other.report("1", from(ADA)).await;
    show("log_state");
    [&it, &other].iter().for_each(|process| process.telecom.history().save().unwrap());
    [&it, &other].iter().for_each(|process| process.telecom.history().follow().unwrap());
    hide("calls");
    [&it, &other].iter().for_each(|process| _ = process.telecom.history().save());
    show("calls");
    assert_eq!(other.log().len(), 1);
}

#[tokio::test(start_paused = true)]
async fn the_emergency_window_opens_for_a_hidden_call_and_outlives_the_log() {
    let it = Fixture::new();
    it.report("1", Request { number_withheld: Some(Withheld::Restricted), ..to("911") }).await;
    it.tell("1", Event::Ended(Cause::Local)).await;
    assert_eq!(it.telecom.history().remove(&Default::default()).unwrap(), 1);
    assert_eq!(it.restarted().screen(from(STRANGER)).await.1, callerid_model::Reason::EmergencyCallback);
}
