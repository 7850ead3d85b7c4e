//! What can happen to a call, and whether a receiver is still to be told of it when its turn comes.

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::Receiver;
use crate::{CallRecord, CallType, Cause, Direction};

/// How long after one call's end another can begin, and still be part of one ring group.
const GROUP_SLACK: SignedDuration = SignedDuration::from_secs(5);

/// Something that happens to a call once. They are in the order in which they happen, and the outbox stores their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum CallEvent {
    /// It came in, and screening let it through.
    Ringing = 1,
    /// It was answered.
    Answered = 2,
    /// It came in, and rang out or went to voicemail.
    Missed = 3,
    /// Screening turned it away.
    Blocked = 4,
    /// It is over, however it went. An expiry is no end: it says only that nobody reported one.
    Ended = 5,
}

/// What becomes of a notice whose turn has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relevance {
    /// It is sent.
    Due,
    /// It waits, since a phone still rings that may yet answer.
    Undecided,
    /// It is not true any more, or another notice says the same.
    Void,
}

impl CallEvent {
    /// All of them, in order.
    pub const ALL: [CallEvent; 5] =
        [CallEvent::Ringing, CallEvent::Answered, CallEvent::Missed, CallEvent::Blocked, CallEvent::Ended];

    /// When it happened to a call, if it has.
    pub fn time_in(self, call: &CallRecord) -> Option<Timestamp> {
        let end = || call.end().filter(|(cause, _)| *cause != Cause::Expired).map(|(_, time)| time);
        match self {
            CallEvent::Ringing => {
                let rings = call.verdict.as_ref().is_some_and(|it| it.action.lets_through());
                (rings && call.direction == Direction::Incoming).then(|| call.started())
            }
            CallEvent::Answered => call.answered,
            CallEvent::Missed => {
                end().filter(|_| matches!(call.call_type(), CallType::Missed | CallType::Voicemail))
            }
            CallEvent::Blocked => end().filter(|_| call.call_type() == CallType::Blocked),
            CallEvent::Ended => end(),
        }
    }

    /// Whether it has happened to a call.
    pub fn is_in(self, call: &CallRecord) -> bool {
        self.time_in(call).is_some()
    }
}

impl Receiver {
    /// Whether it is to be told of an event, given the call as it is now and the others that have its linked id.
    pub fn relevance(&self, event: CallEvent, call: &CallRecord, linked: &[CallRecord]) -> Relevance {
        let is_told = |event: CallEvent, call: &CallRecord| {
            self.events.contains(&event) && self.serves(call.account) && event.is_in(call)
        };
        let mut group = linked.iter().filter(|other| call.overlaps(other));
        // An answer from before this call began is that of someone who then transferred it.
        let is_taken = group.clone().any(|other| other.answered.is_some_and(|time| time >= call.started()));
        let is_ringing = |call: &CallRecord| call.end().is_none() && call.answered.is_none();
        if matches!(event, CallEvent::Missed | CallEvent::Ended)
            && call.answered.is_none()
            && !is_taken
            && (is_ringing(call) || group.clone().any(is_ringing))
        {
            return Relevance::Undecided;
        }
        // People want one message for a call, however many accounts it rang and however it ended.
        let is_repetition = self.is_for_people()
            && (group.any(|other| other.id < call.id && is_told(event, other))
                || (event == CallEvent::Ended
                    && ((is_told(CallEvent::Missed, call) && !is_taken)
                        || is_told(CallEvent::Blocked, call))));
        if !is_told(event, call) || (event == CallEvent::Missed && is_taken) || is_repetition {
            Relevance::Void
        } else {
            Relevance::Due
        }
    }
}

impl CallRecord {
    /// A PBX can give an id again, so only calls that were going on at one time are of one group.
    fn overlaps(&self, other: &CallRecord) -> bool {
        let is_before = |one: &CallRecord, next: &CallRecord| {
            one.end().is_some_and(|(_, time)| next.started().duration_since(time) > GROUP_SLACK)
        };
        !is_before(self, other) && !is_before(other, self)
    }
}
