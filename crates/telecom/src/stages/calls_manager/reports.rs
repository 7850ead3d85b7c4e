//! Reported calls: each gets a record and a verdict, and then better cards.

use std::sync::Arc;

use callerid_model::{CallRecord, Caller, Direction, EntryId, Presentation, State};
use futures_util::FutureExt;
use jiff::SignedDuration;
use tokio::sync::oneshot;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::{CallsManager, Lookup};
use crate::call::Call;
use crate::error::Error;

use crate::live::{LiveCalls, LockedCalls, Recent};
use crate::request::{Deadline, Report};
use crate::trail::{Stage, Step, Trail};

/// A call after a report or an update.
#[derive(Clone, Debug)]
pub struct Reported {
    /// The call. After a report it has its verdict.
    pub call: Arc<CallRecord>,
    /// What each stage decided, if that was asked for.
    pub steps: Vec<Step>,
}

/// What a report adds to a [`Call`].
pub(crate) struct Details<'a> {
    pub(crate) report: Report<'a>,
    pub(crate) called_number: &'a str,
    pub(crate) presentation: Presentation,
    pub(crate) ring_timeout: SignedDuration,
}

impl CallsManager {
    pub(crate) async fn report(
        &self,
        call: Call,
        details: Details<'_>,
        deadline: Deadline,
        trail: Trail,
    ) -> Result<Reported, Error> {
        let (asked, mut lookup) = (call.asked, self.look_up(call, trail, None));
        let record = begin(&mut self.live.lock(), &lookup, &details)?;
        let reported = if record.verdict.is_some() {
            lookup
                .trail
                .note(Stage::CallsManager, "this call has been reported before, so its answer stands");
            Reported { call: record, steps: lookup.trail.take_steps() }
        } else {
            self.pursue(lookup, details.presentation, record, deadline).await
        };
        let CallRecord { caller, verdict, incomplete, .. } = &*reported.call;
        let action = verdict.as_ref().map(|it| it.action).unwrap_or_default();
        self.metrics.answered(asked, caller.source, action, *incomplete);
        Ok(reported)
    }

    /// Records a call and starts its lookup, without waiting for that.
    pub(crate) fn observe(&self, call: Call, details: Details<'_>) -> Result<(), Error> {
        let lookup = self.look_up(call, Trail::new(false), None);
        let record = begin(&mut self.live.lock(), &lookup, &details)?;
        if record.verdict.is_none() {
            drop(self.pursue(lookup, details.presentation, record, Deadline::usual()));
        }
        Ok(())
    }

    /// Runs the lookup to its end, so that the call gets its verdict and its name even if the reporter has gone.
    /// One that has anything to wait for becomes a task of its own. Any other takes the lock on the calls at once.
    pub(super) fn pursue(
        &self,
        mut lookup: Lookup,
        presentation: Presentation,
        begun: Arc<CallRecord>,
        deadline: Deadline,
    ) -> impl Future<Output = Reported> + use<> {
        let ((reply, answer), live, unanswered) = (oneshot::channel(), self.live.clone(), begun.clone());
        let is_settled = lookup.is_settled();
        let work = async move {
            lookup.settle(deadline).await;
            let call = record(&live, &mut lookup, &presentation, &begun).unwrap_or(begun.clone());
            let steps = std::mem::replace(&mut lookup.trail, Trail::new(false)).take_steps();
            _ = reply.send(Reported { call, steps });
            while lookup.improve(deadline.late()).await {
                record(&live, &mut lookup, &presentation, &begun);
            }
        };
        if is_settled {
            work.now_or_never();
        } else {
            tokio::spawn(work);
        }
        async { answer.await.unwrap_or(Reported { call: unanswered, steps: Vec::new() }) }
    }
}

/// The record of a new call, or of the one that this report repeats.
fn begin(locked: &mut LockedCalls, lookup: &Lookup, details: &Details) -> Result<Arc<CallRecord>, Error> {
    let call = &lookup.call;
    let party = call.number_key().unwrap_or(&details.presentation.number);
    let (account, fingerprint) =
        (call.line.account.id, xxh3_64_with_seed(party.as_bytes(), call.direction as u64));
    let (Report { call_id, linked_id, reporter, .. }, now) = (details.report, locked.now);
    let id = match reporter.time.zip(call_id) {
        Some((_, call_id)) => {
            let seed = xxh3_64_with_seed(call_id.as_bytes(), fingerprint ^ account.0.cast_unsigned());
            EntryId::dated(reporter.time_by(now), seed as u32)
        }
        None => reporter
            .time
            .map_or_else(|| locked.new_id(), |time| EntryId::dated(time.min(now), fastrand::u32(..))),
    };
    let call_id = call_id.map_or_else(|| id.to_string(), str::to_owned);
    let legs = Vec::from_iter((!reporter.is_plain()).then(|| reporter.leg(&call_id)));
    let mut record = CallRecord {
        id,
        account,
        call_id,
        fingerprint,
        direction: call.direction,
        called_number: details.called_number.into(),
        presentation: details.presentation.clone(),
        number_key: None,
        caller: Caller::default(),
        incomplete: true,
        verdict: None,
        is_repeat: locked.recent(call).is_repeat,
        is_emergency: false,
        state: if call.direction == Direction::Incoming { State::Screening } else { State::Dialing },
        conference_id: None,
        ring_timeout: details.ring_timeout,
        answered: None,
        changed: id.time(),
        version: 0,
        linked_id: linked_id.into(),
        answered_by: String::new(),
        legs,
        heard: reporter.time.map(|_| now),
        is_local: true,
    };
    present(&mut record, lookup);
    let known = locked.find(account, &record.call_id);
    match known.clone().filter(|it| it.fingerprint == fingerprint).or_else(|| locked.twin(&record)) {
        // A report without a device only repeats the call, which its devices still end.
        Some(same) if reporter.device.is_empty() && reporter.monitor.is_empty() && known.is_some() => {
            Ok(same)
        }
        Some(same) => Ok(locked.put_legs(same, &record.all_legs(), record.changed)),
        None if known.is_some_and(|other| other.end().is_none()) => Err(Error::CallIdInUse(record.call_id)),
        None => Ok(locked.put(record)),
    }
}

pub(super) fn present(record: &mut CallRecord, lookup: &Lookup) {
    (record.caller, record.incomplete) = (lookup.card(), lookup.is_incomplete());
    record.number_key = lookup.call.number_key().map(str::to_owned);
    record.is_emergency |= record.calls_for_help();
}

/// Gives the call its verdict if it has none, and the card if the call is still with the party that was looked up.
/// A verdict is never revised.
fn record(
    live: &LiveCalls,
    lookup: &mut Lookup,
    looked_up: &Presentation,
    begun: &CallRecord,
) -> Option<Arc<CallRecord>> {
    let (caller, incomplete) = (lookup.explained_card(), lookup.is_incomplete());
    let mut locked = live.lock();
    // Another process's report of the same call may have taken its place.
    let old = locked.get(begun.id).or_else(|| locked.twin(begun))?;
    let is_shown = old.end().is_none() || old.verdict.is_none();
    // A retried report has a lookup of its own, which may know less than the first.
    let is_worse = incomplete && (!old.incomplete || caller.name.is_empty()) && !old.caller.name.is_empty();
    let is_better = !is_worse && (old.incomplete != incomplete || old.caller != caller);
    let takes_card = is_shown && is_better && old.presentation == *looked_up;
    if !takes_card && old.verdict.is_some() {
        return Some(old);
    }
    let mut next = old.revised();
    if takes_card {
        (next.caller, next.incomplete) = (caller, incomplete);
    }
    if old.verdict.is_none() {
        let recent = Recent { is_repeat: old.is_repeat, ..locked.recent(&lookup.call) };
        next.decide(lookup.screen(recent, locked.now));
    }
    Some(locked.put(next))
}
