//! The states of a call, after Android's, and the ways from one to another.

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::{CallRecord, Cause, Direction};
use crate::{Action, Reason, Verdict};

/// How long an answered call lasts without news.
const SILENCE_LIMIT: SignedDuration = SignedDuration::from_hours(12);

/// How far a call has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    /// It has come in and has no verdict yet.
    Screening,
    /// It is offered on the phone.
    Ringing,
    /// It is going out and has not been answered.
    Dialing,
    /// It has been answered.
    Active,
    /// It is on hold.
    Holding,
    /// It is over.
    Disconnected(Cause),
}

/// News of a call.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// It was answered.
    Answered,
    /// It was put on hold.
    Held,
    /// It was taken off hold.
    Resumed,
    /// It joined this conference, or left the one it was in.
    Joined(Option<String>),
    /// The other party's number or name changed.
    Changed,
    /// It ended.
    Ended(Cause),
}

/// News that cannot be true of a call in its state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the call {state}, so it cannot {news}")]
pub struct Impossible {
    state: &'static str,
    news: &'static str,
}

impl CallRecord {
    /// The call after `event`, or `None` if that is old news: PBXs retry.
    pub fn after(&self, event: &Event, now: Timestamp) -> Result<Option<CallRecord>, Impossible> {
        use State::{Active, Dialing, Disconnected, Holding, Ringing, Screening};
        let is_offered = matches!(self.state, Screening | Ringing);
        let state = match (self.state, event) {
            (Disconnected(_), Event::Ended(_))
            | (Active, Event::Answered | Event::Resumed)
            | (Holding, Event::Held) => return Ok(None),
            (Active, Event::Joined(conference)) if *conference == self.conference_id => return Ok(None),
            (Disconnected(_), _) => return Err(self.cannot(event)),

            (Screening | Ringing | Dialing, Event::Answered)
            | (Holding, Event::Resumed)
            | (Active | Holding, Event::Joined(Some(_))) => Active,
            (Active, Event::Held) => Holding,
            (state @ (Active | Holding), Event::Joined(None)) | (state, Event::Changed) => state,
            // One phone of several reports these while another is talking.
            (_, Event::Ended(Cause::Missed | Cause::AnsweredElsewhere)) if !is_offered => {
                return Err(self.cannot(event));
            }
            (_, Event::Ended(cause)) => Disconnected(*cause),
            _ => return Err(self.cannot(event)),
        };
        let changed = now.max(self.changed);
        let mut next = CallRecord { state, changed, ..self.revised() };
        next.answered = self.answered.or((state == Active).then_some(changed));
        if let Event::Joined(conference) = event {
            next.conference_id.clone_from(conference);
        }
        Ok(Some(next))
    }

    /// The next version of the record, to be changed.
    pub fn revised(&self) -> CallRecord {
        CallRecord { version: self.version.saturating_add(1), ..self.clone() }
    }

    /// Records the verdict. A call that is still waiting for it rings or ends accordingly.
    pub fn decide(&mut self, verdict: Verdict) {
        self.verdict = Some(verdict);
        if self.state == State::Screening {
            self.state = self.turned_away().map_or(State::Ringing, State::Disconnected);
        }
    }

    /// How its verdict ends it, unless that lets it through.
    pub(super) fn turned_away(&self) -> Option<Cause> {
        let verdict = self.verdict.as_ref()?;
        match (verdict.action, verdict.reason) {
            (Action::Ring | Action::Silence, _) => None,
            (_, Reason::AccountDisabled | Reason::TooManyRinging) => Some(Cause::Missed),
            (Action::Voicemail, _) => Some(Cause::Voicemail),
            _ => Some(Cause::Rejected),
        }
    }

    /// Its state while it waits for an answer.
    pub(super) fn unanswered_state(&self) -> State {
        match (self.direction, &self.verdict) {
            (Direction::Outgoing, _) => State::Dialing,
            (Direction::Incoming, None) => State::Screening,
            (Direction::Incoming, Some(_)) => State::Ringing,
        }
    }

    /// When the call ends by itself unless there is news. Every process works out the same time.
    pub fn expiry(&self) -> Option<Timestamp> {
        let patience = match self.state {
            State::Screening | State::Ringing | State::Dialing => self.ring_timeout,
            State::Active | State::Holding => SILENCE_LIMIT,
            State::Disconnected(_) => return None,
        };
        Some(self.changed.checked_add(patience).unwrap_or(Timestamp::MAX))
    }

    /// The call, given up on at this time.
    pub fn expired(&self, at: Timestamp) -> CallRecord {
        CallRecord { state: State::Disconnected(Cause::Expired), changed: at, ..self.clone() }
    }

    /// The record without what must not stay in it: a rule's pattern once the number is hidden,
    /// and a note on the contact once the call is over.
    pub fn discreet(mut self) -> CallRecord {
        self.caller.activity.take_if(|_| matches!(self.state, State::Disconnected(_)));
        if let Some(Verdict { reason: Reason::NumberRule | Reason::PrefixRule, rule, .. }) = &mut self.verdict
            && self.caller.source == crate::Source::Hidden
        {
            rule.clear();
        }
        self
    }

    /// Whether this is the account's own call for help.
    pub fn calls_for_help(&self) -> bool {
        self.direction == Direction::Outgoing && self.caller.source == crate::Source::Emergency
    }

    fn cannot(&self, event: &Event) -> Impossible {
        let state = match self.state {
            State::Screening => "is being screened",
            State::Ringing => "is ringing",
            State::Dialing => "is dialing",
            State::Active => "is active",
            State::Holding => "is on hold",
            State::Disconnected(Cause::Expired) => "has expired",
            State::Disconnected(_) => "is disconnected",
        };
        let news = match event {
            Event::Answered => "be answered",
            Event::Held => "be held",
            Event::Resumed => "be resumed",
            Event::Joined(Some(_)) => "join a conference",
            Event::Joined(None) => "leave a conference",
            Event::Changed => "change its number or name",
            Event::Ended(Cause::Missed) => "end as missed",
            Event::Ended(_) => "end as answered elsewhere",
        };
        Impossible { state, news }
    }
}
