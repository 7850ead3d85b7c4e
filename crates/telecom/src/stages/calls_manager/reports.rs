//! Reported calls: each gets a record and a verdict, and then better cards and the news of its course.

use std::sync::Arc;

use callerid_model::{Account, CallRecord, Caller, Direction, Event, Presentation, Source, State};
use jiff::SignedDuration;
use tokio::sync::oneshot;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::{CallsManager, Lookup};
use crate::call::Call;
use crate::error::Error;
use crate::history::CallHistory;
use crate::live::{LiveCalls, LockedCalls, Recent};
use crate::request::Deadline;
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
    pub(crate) call_id: Option<&'a str>,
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
        let (asked, mut lookup) = (call.asked, self.look_up(call, trail));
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

    /// Moves a call on.
    pub(crate) async fn advance(
        &self,
        account: &Account,
        call_id: &str,
        event: &Event,
    ) -> Result<Arc<CallRecord>, Error> {
        self.change(account, call_id, |locked, old| {
            Ok(old.after(event, locked.now)?.map_or(old, |next| locked.put(next)))
        })
        .await
    }

    /// Shows a call as being with the party that `read` makes of it at once, and looks that up by the deadline.
    pub(crate) async fn represent(
        &self,
        account: &Account,
        call_id: &str,
        read: impl Fn(&CallRecord) -> Result<(Call, Presentation), Error>,
        deadline: Deadline,
    ) -> Result<Arc<CallRecord>, Error> {
        let represent = |locked: &mut LockedCalls, old: Arc<CallRecord>| {
            let (call, presentation) = read(&old)?;
            let mut next = old.after(&Event::Changed, locked.now)?.unwrap_or_else(|| old.revised());
            let mut lookup = self.look_up(call, Trail::new(false));
            lookup.ask_directories();
            let is_same_contact = old.caller.source == Source::Contact
                && Presentation { cnap_name: old.presentation.cnap_name.clone(), ..presentation.clone() }
                    == old.presentation;
            if !is_same_contact {
                present(&mut next, &lookup);
            }
            let record = locked.put(CallRecord { presentation: presentation.clone(), ..next });
            Ok(self.pursue(lookup, presentation, record, deadline))
        };
        Ok(self.change(account, call_id, represent).await?.await.call)
    }

    /// Changes a call under the lock. If that does not fit the call, its report or its answer may be on the way here
    /// from another node, so it is tried once more after that has had time to arrive.
    async fn change<T>(
        &self,
        account: &Account,
        call_id: &str,
        change: impl Fn(&mut LockedCalls, Arc<CallRecord>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let attempt = || {
            let unknown = || Error::UnknownCall { account: account.name.clone(), call_id: call_id.into() };
            let mut locked = self.live.lock();
            let record = locked.find(account.id, call_id).ok_or_else(unknown)?;
            change(&mut locked, record)
        };
        match attempt() {
            Err(Error::UnknownCall { .. } | Error::Impossible(_)) => {}
            result => return result,
        }
        tokio::time::sleep(2 * CallHistory::SAVE_INTERVAL).await;
        let history = self.history.clone();
        _ = tokio::task::spawn_blocking(move || history.follow()).await;
        attempt()
    }

    /// Runs the lookup as a task of its own, so that the call gets its verdict and its name even if the reporter has gone.
    fn pursue(
        &self,
        mut lookup: Lookup,
        presentation: Presentation,
        begun: Arc<CallRecord>,
        deadline: Deadline,
    ) -> impl Future<Output = Reported> + use<> {
        let ((reply, answer), live, unanswered) = (oneshot::channel(), self.live.clone(), begun.clone());
        tokio::spawn(async move {
            lookup.settle(deadline).await;
            let call = record(&live, &mut lookup, &presentation, &begun).unwrap_or(begun.clone());
            let steps = std::mem::replace(&mut lookup.trail, Trail::new(false)).take_steps();
            _ = reply.send(Reported { call, steps });
            while lookup.improve(deadline.late()).await {
                record(&live, &mut lookup, &presentation, &begun);
            }
        });
        async { answer.await.unwrap_or(Reported { call: unanswered, steps: Vec::new() }) }
    }
}

/// The record of a new call, or of the one that this report repeats.
fn begin(locked: &mut LockedCalls, lookup: &Lookup, details: &Details) -> Result<Arc<CallRecord>, Error> {
    let call = &lookup.call;
    let party = call.number_key().unwrap_or(&details.presentation.number);
    let (account, fingerprint) =
        (call.line.account.id, xxh3_64_with_seed(party.as_bytes(), call.direction as u64));
    match details.call_id.and_then(|call_id| locked.find(account, call_id)) {
        Some(same) if same.fingerprint == fingerprint => return Ok(same),
        Some(other) if other.end().is_none() => return Err(Error::CallIdInUse(other.call_id.clone())),
        _ => {}
    }
    let id = locked.new_id();
    let mut record = CallRecord {
        id,
        account,
        call_id: details.call_id.map_or_else(|| id.to_string(), str::to_owned),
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
    };
    present(&mut record, lookup);
    Ok(locked.put(record))
}

fn present(record: &mut CallRecord, lookup: &Lookup) {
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
    let same = || locked.find(begun.account, &begun.call_id).filter(|it| it.is_repeated_by(begun));
    let old = locked.get(begun.id).or_else(same)?;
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
