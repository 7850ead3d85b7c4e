//! What the call log keeps, and for how long.

use callerid_model::{Action, CallType, Cause, Event, Flags, Reason, Tally};
use callerid_store::{CallFilter, Error, PartyKeys, Store};
use callerid_telecom::{Callee, Recall, Reporter, Request, Update};

use crate::fixture::{ADA, Fixture, STRANGER, deadline, forged, from, minutes, to};

#[tokio::test(start_paused = true)]
async fn each_ending_has_its_type() {
    let it = Fixture::new();
    let endings = [
        (Cause::Missed, CallType::Missed),
        (Cause::Cancelled, CallType::Missed),
        (Cause::Remote, CallType::Missed),
        (Cause::Busy, CallType::Missed),
        (Cause::Restricted, CallType::Missed),
        (Cause::Error, CallType::Missed),
        (Cause::Rejected, CallType::Rejected),
        (Cause::Local, CallType::Rejected),
        (Cause::Voicemail, CallType::Voicemail),
        (Cause::AnsweredElsewhere, CallType::AnsweredElsewhere),
        (Cause::Pulled, CallType::AnsweredElsewhere),
    ];
    for (cause, _) in endings {
        it.report(&format!("{cause:?}"), from(ADA)).await;
        it.tell(&format!("{cause:?}"), Event::Ended(cause)).await;
    }
    assert_eq!(it.types(), endings.map(|(_, expected)| expected));
}

#[tokio::test(start_paused = true)]
async fn a_call_outlives_a_restart_and_keeps_the_name_it_had() {
    let it = Fixture::new();
    it.report("1", from(STRANGER)).await;
    it.tell("1", Event::Answered).await;
    let it = it.restarted();
    it.contact("Named later", STRANGER, Flags::default());
    minutes(5).await;
    it.tell("1", Event::Ended(Cause::Local)).await;
    let [call] = &it.restarted().log()[..] else { panic!("one call") };
    assert_eq!(
        (call.caller.title.as_str(), call.duration().unwrap().as_millis() / 10),
        ("(202) 555-0100", 30_000)
    );
}

#[tokio::test(start_paused = true)]
async fn calls_are_logged_while_a_write_holds_the_database() {
    let it = Fixture::new();
    let other = it.neighbour();
    let ((holding, held), (done, finish)) = (std::sync::mpsc::channel(), std::sync::mpsc::channel::<()>());
    let importer = std::thread::spawn(move || {
        other.store.write(|it| it.put_book("new", false).map(|_| (holding.send(()), finish.recv()))).is_ok()
    });
    held.recv().unwrap();
    it.report("1", from(ADA)).await;
    it.tell("1", Event::Ended(Cause::Missed)).await;
    assert_eq!(it.types(), [CallType::Missed]);
    drop(done);
    assert!(importer.join().unwrap());
}

#[tokio::test(start_paused = true)]
async fn the_card_counts_this_accounts_earlier_calls_with_the_person() {
    let it = Fixture::new();
    it.set_account("other", |_| {});
    it.contact("Ben", "+13125550101 +13125550102", Flags::default());
    let earlier = async |request| {
        it.telecom.history().save().unwrap();
        it.telecom.notifier().lookup(request, deadline()).await.unwrap().caller.earlier
    };
    assert_eq!(earlier(from("3125550101")).await, Tally::default());

    let mut last = None;
    for (id, request) in [("1", forged("3125550101")), ("2", from("3125550101")), ("3", to("3125550102"))] {
        minutes(1).await;
        last = Some(it.report(id, request).await.started());
        it.tell(id, Event::Ended(Cause::Remote)).await;
    }
    it.rule("3125550101", Action::Decline);
    it.report("4", from("3125550101")).await;
    assert_eq!(earlier(from("3125550101")).await, Tally { calls: 2, last });
    let callee = Callee { account: Some("other"), ..Callee::default() };
    assert_eq!(earlier(Request { callee, ..from("3125550101") }).await, Tally::default());

    assert_eq!(it.telecom.history().remove(&CallFilter::default()).unwrap(), 4);
    assert_eq!(earlier(from("3125550101")).await, Tally::default());
}

#[tokio::test(start_paused = true)]
async fn counts_that_are_wrong_are_found_and_those_of_an_earlier_version_are_made_up() {
    let it = Fixture::new();
    let call = async |id, number| {
        it.report(id, from(number)).await;
        it.tell(id, Event::Ended(Cause::Missed)).await;
        it.telecom.history().save().unwrap();
    };
    let earlier =
        async || it.telecom.notifier().lookup(from(ADA), deadline()).await.unwrap().caller.earlier.calls;
    call("1", ADA).await;
    call("2", ADA).await;

    it.database.tamper_with_calls("UPDATE tallies SET calls = 7");
    let checked = it.store.location().check().unwrap();
    assert!(checked.faults[0].contains("earlier calls are wrong about 1") && checked.is_repairable());
    it.store.repair(&checked).unwrap();
    it.telecom.history().follow().unwrap();
    assert_eq!((earlier().await, it.store.location().check().unwrap().faults.len()), (2, 0));

    // As a node of format 1 would have left it.
    it.database.tamper_with_calls(
        "DELETE FROM tallies; UPDATE tallied SET sequence = 0; UPDATE log_state SET last_removal = 0",
    );
    call("3", STRANGER).await;
    assert_eq!((earlier().await, it.store.location().check().unwrap().faults.len()), (2, 0));
}

#[tokio::test(start_paused = true)]
async fn calls_go_with_their_retention_period_or_their_account() {
    let it = Fixture::new();
    it.set(|account| account.keep_calls_days = Some(2));
    it.set_account("long", |account| account.keep_calls_days = Some(9));
    it.report("1", from(ADA)).await;
    it.report("2", Request { callee: Callee { account: Some("long"), ..Callee::default() }, ..from(ADA) })
        .await;
    minutes(47 * 60).await;
    assert_eq!(it.log().len(), 2);
    minutes(2 * 60).await;
    assert_eq!(it.log().iter().map(|call| call.call_id.as_str()).collect::<Vec<_>>(), ["2"]);
    it.store.write(|it| it.remove_account("long")).unwrap();
    assert_eq!(it.log(), []);
}

#[tokio::test(start_paused = true)]
async fn a_new_database_does_not_inherit_an_old_log() {
    let it = Fixture::new();
    it.report("1", from(ADA)).await;
    let database = it.database.clone();
    drop(it);
    database.tamper("UPDATE state SET identity = 7");
    assert!(matches!(Store::open(&database.location()).unwrap().call_log(), Err(Error::ForeignLog(_))));
}

#[tokio::test(start_paused = true)]
async fn a_process_takes_up_only_the_calls_that_it_asks_for() {
    let it = Fixture::new();
    it.set(|account| account.do_not_disturb = true);
    it.report("over", from(ADA)).await;
    it.tell("over", Event::Ended(Cause::Remote)).await;
    it.report("ringing", from(STRANGER)).await;
    it.telecom.history().save().unwrap();
    for (recall, expected) in [
        (Recall::Recent, [true, true]),
        (Recall::InProgress, [false, true]),
        (Recall::Nothing, [false, false]),
    ] {
        let other = it.neighbour_with(recall);
        let knows_ended = other.screen(from(ADA)).await.1 == Reason::RepeatCaller;
        assert_eq!([knows_ended, !other.is_idle().await], expected, "{recall:?}");
        assert_eq!(other.log().len(), 2);
    }
}

#[tokio::test(start_paused = true)]
async fn filters_find_the_calls_of_every_account_or_of_one() {
    let it = Fixture::new();
    for (name, cause) in [("ann", Cause::Missed), ("ben", Cause::Voicemail), ("cy", Cause::Missed)] {
        it.set_account(name, |_| {});
        let callee = Callee { account: Some(name), ..Callee::default() };
        for number in [ADA, STRANGER] {
            it.report(number, Request { callee, ..from(number) }).await;
            let end = Update::Event(Event::Ended(cause));
            it.telecom.notifier().update(callee, number, end, Reporter::default(), deadline()).await.unwrap();
        }
    }
    let count = |filter| it.telecom.history().reader().unwrap().entries(&filter, None, 10).unwrap().len();
    let any = CallFilter::default;
    let by_number = || Some(PartyKeys { number_keys: vec![ADA.into()], ..PartyKeys::default() });
    let by_person =
        PartyKeys { lookup_keys: vec![it.log()[0].caller.lookup_key.clone()], ..PartyKeys::default() };
    assert_eq!(count(CallFilter { party: by_number(), ..any() }), 3);
    assert_eq!(count(CallFilter { party: Some(by_person), ..any() }), 3);
    let ben = Some(vec![it.telecom.account_id("ben").unwrap()]);
    assert_eq!(count(CallFilter { party: by_number(), accounts: ben, ..any() }), 1);
    assert_eq!(count(CallFilter { types: vec![CallType::Voicemail], ..any() }), 2);
    assert_eq!(count(CallFilter { types: vec![CallType::Voicemail], unseen: true, ..any() }), 0);
    assert_eq!(
        count(CallFilter { types: vec![CallType::Voicemail, CallType::Missed], unseen: true, ..any() }),
        4
    );
}
