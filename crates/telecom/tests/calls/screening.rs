//! Each step of screening, and their order.

use callerid_model::Action::{Busy, Decline, Ignore, Ring, Silence, Unreachable, Voicemail};
use callerid_model::{AccountId, Block, CallType, Cause, Event, Flags, Reason, Rule};
use callerid_telecom::Request;

use crate::fixture::{ADA, Fixture, STRANGER, deadline, forged, from, minutes, timing_out, to};

const RINGS: (callerid_model::Action, Reason) = (Ring, Reason::NoObjection);

#[tokio::test(start_paused = true)]
async fn every_call_rings_for_two_hours_after_an_emergency_call() {
    let it = Fixture::new();
    it.set(|account| (account.dialling.outside_prefix, account.disabled) = (Some("9".into()), true));
    it.set_account("other", |account| account.do_not_disturb = true);
    it.rule("hidden", Decline);
    it.screen(to("911")).await;
    it.report("in", from("911")).await;
    assert_eq!(it.screen(from("anonymous")).await.0, Unreachable, "neither of those was a call for help");

    it.report("out", to("9911")).await;
    it.tell("out", Event::Answered).await;
    minutes(30).await;
    it.tell("out", Event::Ended(Cause::Remote)).await;
    minutes(119).await;
    let it = it.restarted();
    for request in [from("anonymous"), forged(STRANGER)] {
        assert_eq!(it.screen(request).await, (Ring, Reason::EmergencyCallback));
    }
    let callee = callerid_telecom::Callee { account: Some("other"), ..Default::default() };
    assert_eq!(it.screen(Request { callee, ..from(STRANGER) }).await.0, Silence);
    minutes(1).await;
    assert_eq!(it.screen(from("anonymous")).await, (Unreachable, Reason::AccountDisabled));
}

#[tokio::test(start_paused = true)]
async fn a_second_call_within_15_minutes_rings_through_do_not_disturb() {
    let it = Fixture::new();
    it.set(|account| account.do_not_disturb = true);
    let silenced = (Silence, Reason::DoNotDisturb);
    it.screen(from(STRANGER)).await;
    it.report("ours", to(STRANGER)).await;
    it.report("forged", forged(STRANGER)).await;
    for id in ["1", "1"] {
        assert_eq!(it.report(id, from(STRANGER)).await.verdict.as_ref().unwrap().action, Silence);
    }
    assert_eq!(it.screen(from(STRANGER)).await, silenced, "a softphone is asking about that same call");

    minutes(14).await;
    assert_eq!(it.screen(from("(202) 555-0100")).await, (Ring, Reason::RepeatCaller));
    assert_eq!(it.screen(forged(STRANGER)).await, silenced);
    tokio::time::advance(std::time::Duration::from_secs(61)).await;
    assert_eq!(it.screen(from(STRANGER)).await, silenced);

    for (id, number, action) in
        [("2", ADA, Silence), ("3", ADA, Ring), ("4", "private", Silence), ("5", "private", Silence)]
    {
        assert_eq!(it.report(id, from(number)).await.verdict.as_ref().unwrap().action, action, "{id}");
    }
}

#[tokio::test(start_paused = true)]
async fn rules_and_blocks_expire_although_the_caller_is_cached() {
    let it = Fixture::new();
    let (account, expires) = (Some(AccountId(1)), it.in_minutes(10));
    it.put_rule(Rule { pattern: STRANGER.into(), action: Busy, account, expires, ..Rule::default() });
    it.put_rule(Rule {
        pattern: STRANGER.into(),
        action: Ignore,
        expires: it.in_minutes(20),
        ..Rule::default()
    });
    it.contact(
        "Ben",
        "201",
        Flags { block: Some(Block { action: Decline, expires, review: None }), ..Flags::default() },
    );
    for expected in [[Busy, Decline], [Ignore, Ring], [Ring, Ring]] {
        assert_eq!([it.screen(from(STRANGER)).await.0, it.screen(from("201")).await.0], expected);
        minutes(10).await;
    }
}

#[tokio::test(start_paused = true)]
async fn a_stalled_lookup_rings_although_strangers_are_blocked() {
    let it = Fixture::new();
    it.rule("strangers", Decline);
    it.rule("+1202*", Busy);
    it.stall(STRANGER);
    assert_eq!(timing_out(it.screen(from(STRANGER))).await, RINGS);
    assert_eq!(it.screen(from("private")).await, (Decline, Reason::ClassRule), "that needs no book");
    it.release();
    assert_eq!(it.screen(from(STRANGER)).await, (Busy, Reason::PrefixRule));
}

#[tokio::test(start_paused = true)]
async fn a_block_stands_although_the_lookup_timed_out() {
    let it = Fixture::new();
    it.rule("202 555 0143", Busy);
    it.rule("failed-verification", Ignore);
    it.stall(ADA);
    it.stall(STRANGER);
    let answer = timing_out(it.telecom.notifier().lookup(Request { explain: true, ..from(ADA) }, deadline()))
        .await
        .unwrap();
    assert_eq!(
        (answer.verdict.action, &*answer.verdict.rule, answer.incomplete),
        (Busy, "202 555 0143", true)
    );
    assert!(answer.steps.last().unwrap().text.ends_with(r#""202 555 0143" for all accounts"#));
    assert_eq!(timing_out(it.screen(forged(STRANGER))).await, (Ignore, Reason::ClassRule));
}

#[tokio::test(start_paused = true)]
async fn the_first_step_that_decides_wins() {
    let it = Fixture::new();
    let (none, block) = (Flags::default, Some(Block { action: Unreachable, expires: None, review: None }));
    it.set(|account| {
        (account.do_not_disturb, account.voicemail_numbers) = (true, vec!["+13125550199".into()])
    });
    it.contact("Star", "+13125550101", Flags { starred: true, ..none() });
    it.contact("Ice", "+13125550102", Flags { in_case_of_emergency: true, ..none() });
    it.contact("Away", "+13125550103", Flags { send_to_voicemail: true, starred: true, ..none() });
    it.contact("Mail", "+13125550104", Flags { send_to_voicemail: true, starred: true, ..none() });
    it.contact("Mail", "+13125550104", none());
    it.contact("Pest", "+13125550105 +13125550106", Flags { block: block.clone(), ..none() });
    it.contact("", "+13125550107", Flags { block, ..none() });
    it.contact("", "+13125550108", none());
    for (pattern, action) in [
        ("312 555 0106", Ring),
        ("312*", Busy),
        ("1312555011*", Ring),
        ("312 555 0120 x7", Ignore),
        ("911", Ignore),
        ("hidden", Voicemail),
        ("strangers", Decline),
    ] {
        it.rule(pattern, action);
    }
    let silenced = (Silence, Reason::DoNotDisturb);
    for (request, expected) in [
        (to("3125550105"), (Ring, Reason::Outgoing)),
        (from("911"), (Ring, Reason::EmergencyNumber)),
        (forged("911"), (Ignore, Reason::NumberRule)),
        (forged("112"), (Decline, Reason::ClassRule)),
        (from("3125550101"), (Ring, Reason::Starred)),
        (forged("3125550101"), (Busy, Reason::PrefixRule)),
        (from("3125550102"), (Ring, Reason::InCaseOfEmergency)),
        (from("3125550103"), (Voicemail, Reason::SendToVoicemail)),
        (from("3125550104"), (Ring, Reason::Starred)),
        (from("3125550105"), (Unreachable, Reason::ContactBlocked)),
        (from("3125550106"), (Ring, Reason::NumberRule)),
        (forged("3125550106"), (Unreachable, Reason::ContactBlocked)),
        (from("3125550107"), (Unreachable, Reason::ContactBlocked)),
        (from("3125550108"), silenced),
        (from("3125550111"), (Ring, Reason::PrefixRule)),
        (forged("3125550111"), (Busy, Reason::PrefixRule)),
        (from("3125550120"), (Busy, Reason::PrefixRule)),
        (from("tel:3125550120;ext=7"), (Ignore, Reason::NumberRule)),
        (from("3125550199"), silenced),
        (from("3120"), silenced),
        (from("payphone"), (Voicemail, Reason::ClassRule)),
        (from("sip:bob@voip.example"), (Decline, Reason::ClassRule)),
        (from("???"), (Decline, Reason::ClassRule)),
        (Request { conference: true, ..from(ADA) }, silenced),
    ] {
        assert_eq!(it.screen(request).await, expected, "{request:?}");
    }
}

#[tokio::test(start_paused = true)]
async fn a_call_past_the_ringing_limit_is_busy_and_missed() {
    let it = Fixture::new();
    it.set(|account| account.ringing_limit = Some(1));
    it.rule("hidden", Decline);
    it.report("1", from(ADA)).await;
    assert_eq!(it.screen(from(ADA)).await, RINGS, "a call does not take its own place");
    assert_eq!(it.screen(from(STRANGER)).await, (Busy, Reason::TooManyRinging));
    it.report("2", from(STRANGER)).await;
    it.report("3", from("private")).await;
    it.tell("1", Event::Answered).await;
    assert_eq!(it.screen(from(STRANGER)).await, RINGS);
    it.set(|account| account.disabled = true);
    it.report("4", from(STRANGER)).await;
    assert_eq!(it.types(), [CallType::InProgress, CallType::Missed, CallType::Blocked, CallType::Missed]);
}
