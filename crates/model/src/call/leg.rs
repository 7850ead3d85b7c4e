//! A call on several devices, or told of by several reporters.
//!
//! A leg holds only facts, which can be joined in any order and any number of times. The call's state is worked out
//! from them, so news that comes twice, late or out of order leaves the same entry in the log.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{CallRecord, Cause, Event, State};
use crate::limits;
use crate::record::record;

record! {
    /// One device's part in a call. A leg without a device is the call as a whole, as a PBX sees it.
    pub struct Leg {
        /// What its reporter calls the call.
        pub call_id: String,
        /// The phone or channel.
        pub device: String,
        /// The monitor that follows it, if one does.
        pub monitor: String,
        /// Its answer.
        pub answered: Option<Pickup>,
        /// Why and when it ended.
        pub ended: Option<(Cause, Timestamp)>,
    }
}

/// When a call was answered, and by whom.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pickup {
    /// When.
    pub time: Timestamp,
    /// The extension or device, if that is known.
    pub by: String,
}

impl Leg {
    /// A leg that rings.
    pub fn new(call_id: &str, device: &str) -> Leg {
        Leg { call_id: call_id.into(), device: device.into(), ..Leg::default() }
    }

    /// This leg with an answer or an end. Any other news is about the whole call, and gives `None`.
    pub fn told(self, event: &Event, time: Timestamp) -> Option<Leg> {
        match event {
            Event::Answered => Some(Leg { answered: Some(Pickup { time, by: self.device.clone() }), ..self }),
            Event::Ended(cause) => Some(Leg { ended: Some((*cause, time)), ..self }),
            _ => None,
        }
    }

    /// Adds what another report says of a leg to a list of them. One that is full takes no further leg.
    pub fn add_to(&self, legs: &mut Vec<Leg>) {
        match legs.binary_search_by(|it| (&it.call_id, &it.device).cmp(&(&self.call_id, &self.device))) {
            Ok(index) => legs[index].join(self),
            Err(index) => {
                // A queue rings its agents again and again, and such rings say nothing that the next does not.
                let is_spent =
                    |it: &Leg| it.answered.is_none() && it.ended.is_some() && !it.device.is_empty();
                legs.insert(index, self.clone());
                if legs.len() > limits::LEGS {
                    legs.remove(legs.iter().position(is_spent).unwrap_or(index));
                }
            }
        }
    }

    fn join(&mut self, other: &Leg) {
        self.monitor = other.monitor.clone().max(std::mem::take(&mut self.monitor));
        self.answered = first_pickup([&self.answered, &other.answered].into_iter().flatten());
        self.ended = match (self.ended, other.ended) {
            // An expiry only says that nobody saw the end.
            (None, end) | (end, None) => end,
            (Some((Cause::Expired, one)), Some((Cause::Expired, other))) => {
                Some((Cause::Expired, one.min(other)))
            }
            (Some((Cause::Expired, _)), end) | (end, Some((Cause::Expired, _))) => end,
            (Some((cause, time)), Some((other, then))) => Some((cause.or_weightier(other), time.min(then))),
        };
    }

    /// Whether its end is another leg's too. The whole call takes its devices along, and ends with the one that answered it.
    fn ends(&self, other: &Leg) -> bool {
        let has_answered = other.answered.as_ref().is_some_and(|it| it.by == self.device);
        self.call_id == other.call_id
            && (self.device == other.device
                || self.device.is_empty()
                || (other.device.is_empty() && has_answered))
    }
}

/// The earliest time, and the earliest name.
fn first_pickup<'a>(pickups: impl Iterator<Item = &'a Pickup> + Clone) -> Option<Pickup> {
    let by = pickups.clone().min_by_key(|it| (it.by.is_empty(), it.time, &it.by))?.by.clone();
    Some(Pickup { time: pickups.map(|it| it.time).min()?, by })
}

impl CallRecord {
    /// The call with news of some legs that happened at a time, or `None` if it has had all of that.
    pub fn with_legs(&self, news: &[Leg], time: Timestamp) -> Option<CallRecord> {
        let (known, mut legs) = (self.all_legs(), self.all_legs());
        news.iter().for_each(|leg| leg.add_to(&mut legs));
        (legs != known)
            .then(|| CallRecord { legs, changed: time.max(self.changed), ..self.revised() }.settled())
    }

    /// Its legs. A call that was told of without any has one, which is the whole call.
    pub fn all_legs(&self) -> Vec<Leg> {
        if !self.legs.is_empty() {
            return self.legs.clone();
        }
        let answered = self.answered.map(|time| Pickup { time, by: self.answered_by.clone() });
        let ended = self.end().filter(|(cause, _)| *cause != Cause::Expired && self.turned_away().is_none());
        vec![Leg { answered, ended, ..Leg::new(&self.call_id, "") }]
    }

    /// The ids that it has been reported under.
    pub fn call_ids(&self) -> impl Iterator<Item = &str> {
        let others = self.legs.iter().map(|leg| leg.call_id.as_str()).filter(|id| *id != self.call_id);
        [self.call_id.as_str()].into_iter().chain(others)
    }

    /// The call in the state that its legs give it.
    pub(super) fn settled(mut self) -> CallRecord {
        let pickup = first_pickup(self.legs.iter().filter_map(|leg| leg.answered.as_ref()));
        let end_of = |leg: &Leg| {
            let ends = self.legs.iter().filter(|it| it.ends(leg)).filter_map(|it| it.ended);
            ends.min_by_key(|(cause, time)| (*cause == Cause::Expired, *time))
        };
        // Once a device has answered, those that only rang count for nothing.
        let deciding = self.legs.iter().filter(|leg| leg.answered.is_some() == pickup.is_some());
        let ends: Option<Vec<_>> = deciding.clone().map(end_of).collect();
        let last = ends
            .and_then(|ends| ends.into_iter().max_by_key(|(cause, time)| (*cause != Cause::Expired, *time)));

        let start = self.started();
        let (state, ended) = match (&pickup, last, self.turned_away()) {
            (Some(_), Some((cause, time)), _) => (State::Disconnected(cause.after_answer()), Some(time)),
            (Some(_), None, _) if self.state == State::Holding => (State::Holding, None),
            (Some(_), None, _) => (State::Active, None),
            (None, _, Some(cause)) => (State::Disconnected(cause), Some(start)),
            (None, Some((cause, time)), None) => {
                let causes = deciding.filter_map(|leg| Some(leg.ended?.0));
                (State::Disconnected(causes.fold(cause, Cause::or_weightier)), Some(time))
            }
            (None, None, None) => (self.unanswered_state(), None),
        };
        // A report can come later than the answer, and clocks differ. No duration may be negative.
        self.answered = pickup.as_ref().map(|it| it.time);
        self.changed = ended.unwrap_or(self.changed).max(self.answered.unwrap_or(start));
        CallRecord { state, answered_by: pickup.map(|it| it.by).unwrap_or_default(), ..self }
    }
}
