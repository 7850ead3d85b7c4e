//! Tells when two records are of one call, and makes one of them.

use jiff::SignedDuration;

use super::{CallRecord, Cause, Direction};

/// How far apart two devices can report one call that they know under different ids.
const FORK_WINDOW: SignedDuration = SignedDuration::from_secs(5);

impl CallRecord {
    /// For how long after its last news an ended call is known by its ids.
    pub const REMEMBERED: SignedDuration = SignedDuration::from_mins(15);

    /// Whether the other is this very call: reported again, by another device, or to a process that had not heard of it.
    pub fn is_same_call(&self, other: &CallRecord) -> bool {
        let (first, second) = if self.id < other.id { (self, other) } else { (other, self) };
        let is_soon = first.end().is_none()
            || second.started().duration_since(first.last_news()) < CallRecord::REMEMBERED;
        let is_linked = !self.linked_id.is_empty() && !other.linked_id.is_empty();
        (self.account, self.fingerprint) == (other.account, other.fingerprint)
            && is_soon
            && (self.call_ids().any(|id| other.call_ids().any(|it| it == id))
                || if is_linked { self.linked_id == other.linked_id } else { first.is_forked_as(second) })
    }

    /// A proxy that rings two softphones gives each a Call-ID of its own.
    fn is_forked_as(&self, later: &CallRecord) -> bool {
        let [ours, theirs] =
            [self, later].map(|call| call.legs.iter().map(|leg| &leg.device).filter(|it| !it.is_empty()));
        self.direction == Direction::Incoming
            && later.started().duration_since(self.started()) <= FORK_WINDOW
            && [&ours, &theirs].iter().all(|devices| (*devices).clone().next().is_some())
            && ours.clone().all(|device| theirs.clone().all(|it| it != device))
    }

    /// Of two processes' records of one call, the one with the higher precedence is true.
    /// A reported end beats everything, and any later news beats an expiry.
    pub fn precedence(&self) -> i64 {
        let cause = self.end().map(|(cause, _)| cause);
        // A call with legs can ring again after it has ended, and its precedence must not fall then.
        let is_final = !self.legs.is_empty() || cause.is_some_and(|cause| cause != Cause::Expired);
        i64::from(is_final) << 40 | i64::from(self.version) << 1 | i64::from(cause.is_some())
    }

    /// A record that outranks this one and another of its call, if each knows something that the other does not.
    pub fn merged(&self, other: &CallRecord) -> Option<CallRecord> {
        let (high, low) = if self.precedence() >= other.precedence() { (self, other) } else { (other, self) };
        let whole = match (high.legs.as_slice(), low.legs.as_slice()) {
            ([], []) => high.answered_as(low)?,
            _ => high.with_legs(&low.all_legs(), low.changed)?,
        };
        let version = self.version.max(other.version).saturating_add(1);
        Some(CallRecord { version, heard: self.heard.max(other.heard), ..whole })
    }

    /// This call with the answer in another record of it, if it was ended by a process that had not heard of that yet.
    fn answered_as(&self, other: &CallRecord) -> Option<CallRecord> {
        self.end().filter(|(cause, _)| *cause != Cause::Expired && self.answered.is_none())?;
        Some(CallRecord { answered: Some(other.answered?.min(self.changed)), ..self.clone() })
    }
}
