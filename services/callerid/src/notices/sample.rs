//! The notice of a made-up call, which shows whether a receiver works.

use callerid_directory::{Exchange, Failure};
use callerid_model::{
    Account, Action, CallEvent, CallRecord, Caller, Cause, DEFAULT, Direction, EntryId, Presentation, Reason,
    Receiver, Source, State, Verdict,
};
use jiff::{SignedDuration, Timestamp};

use super::channel::Channel;
use super::message::{ApiJson, Message, Notice};
use crate::node::Node;

/// Sends a missed call, or else the first event that the receiver takes, on the first of its accounts.
pub(crate) async fn test(
    receiver: &Receiver,
    node: &Node,
    api_json: ApiJson,
    transcript: &mut Vec<Exchange>,
) -> Result<(), Failure> {
    let ids =
        receiver.accounts.clone().or_else(|| node.telecom.account_ids().into_iter().min().map(|it| vec![it]));
    let account = ids.into_iter().flatten().find_map(|id| node.telecom.account(id));
    let account = account.unwrap_or(Account { name: DEFAULT.into(), ..Account::default() });
    let events = receiver.events.iter().copied();
    let event = events.min_by_key(|it| *it != CallEvent::Missed).unwrap_or(CallEvent::Missed);
    let notice = Notice { event, call: call(event, &account, node.store.now()), account };
    let message = Message { is_test: true, ..Message::of(notice) };
    Channel::new(receiver, api_json)?.send(&message, transcript).await
}

fn call(event: CallEvent, account: &Account, now: Timestamp) -> CallRecord {
    let name = String::from("Ada Quill");
    let (number, e164) = ("+1 202-555-0143".into(), "+12025550143".into());
    let caller =
        Caller { title: name.clone(), name, source: Source::Contact, number, e164, ..Caller::default() };
    let (state, verdict) = match event {
        CallEvent::Ringing => (State::Ringing, None),
        CallEvent::Answered => (State::Active, None),
        CallEvent::Missed => (State::Disconnected(Cause::Missed), None),
        CallEvent::Ended => (State::Disconnected(Cause::Remote), None),
        CallEvent::Blocked => {
            (State::Disconnected(Cause::Rejected), Some(Verdict::new(Action::Decline, Reason::NumberRule)))
        }
    };
    CallRecord {
        id: EntryId::dated(now, fastrand::u32(..)),
        account: account.id,
        call_id: "test".into(),
        fingerprint: 0,
        direction: Direction::Incoming,
        called_number: String::new(),
        presentation: Presentation::default(),
        number_key: None,
        caller: Caller { link: caller.linked_by(&account.link, "1").unwrap_or_default(), ..caller },
        incomplete: false,
        verdict: verdict.or(Some(Verdict::new(Action::Ring, Reason::NoObjection))),
        is_repeat: false,
        is_emergency: false,
        state,
        conference_id: None,
        ring_timeout: SignedDuration::ZERO,
        answered: matches!(event, CallEvent::Answered | CallEvent::Ended).then_some(now),
        changed: now,
        version: 0,
        linked_id: String::new(),
        answered_by: String::new(),
        legs: Vec::new(),
        heard: None,
        is_local: true,
    }
}
