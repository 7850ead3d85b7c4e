//! Stage two: holds the one deadline, screens, and keeps each reported call up to date.

use std::sync::Arc;

use callerid_model::{CallRecord, Caller, Direction, Event, Presentation, Source, State, Verdict};
use jiff::SignedDuration;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::call::Call;

use crate::inquiry::Inquiry;
use crate::live::{LiveCalls, LockedCalls};
use crate::metrics::{Asked, Metrics};
use crate::screening::{Facts, screen};
use crate::search::Search;
use crate::trail::{Stage, Trail};
use crate::{ContactInfoCache, Deadline, Error, Step, card};

/// Answers calls, and follows those that are reported.
pub struct CallsManager {
    pub(crate) contacts: ContactInfoCache,
    pub(crate) live: Arc<LiveCalls>,
    pub(crate) metrics: Arc<Metrics>,
}

/// A lookup that has begun. If the books have to be asked, that is under way.
pub struct Lookup<'a> {
    manager: &'a CallsManager,
    /// Until the first answer has been counted.
    asked: Option<Asked>,
    call: Call,
    search: Search,
    trail: Trail,
}

/// Who is calling, and what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    /// What to show.
    pub caller: Caller,
    /// What to do.
    pub verdict: Verdict,
    /// Whether a source failed or ran out of time, so that a better answer may exist.
    pub incomplete: bool,
    /// What each stage decided, if that was asked for.
    pub steps: Vec<Step>,
}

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
    pub(crate) fn look_up(&self, call: Call, mut trail: Trail) -> Lookup<'_> {
        Lookup {
            search: Search::new(self.contacts.start(&call, &mut trail)),
            manager: self,
            asked: Some(call.asked),
            call,
            trail,
        }
    }

    pub(crate) async fn report(
        &self,
        call: Call,
        details: Details<'_>,
        deadline: Deadline,
        mut trail: Trail,
    ) -> Result<Reported, Error> {
        let search = Search::new(self.contacts.start(&call, &mut trail));
        let record = begin(&mut self.live.lock(), &call, &search, &details)?;
        let asked = call.asked;
        let reported = if record.verdict.is_some() {
            trail.note(Stage::CallsManager, "this call has been reported before, so its answer stands");
            Reported { call: record, steps: trail.take_steps() }
        } else {
            let inquiry =
                Inquiry { live: self.live.clone(), call, presentation: details.presentation, search };
            inquiry.run(record, deadline, trail).await
        };
        let CallRecord { caller, verdict, incomplete, .. } = &*reported.call;
        self.metrics.answered(
            asked,
            caller.source,
            verdict.as_ref().map(|it| it.action).unwrap_or_default(),
            *incomplete,
        );
        Ok(reported)
    }

    /// Moves a call on.
    pub(crate) fn advance(
        locked: &mut LockedCalls,
        record: Arc<CallRecord>,
        event: &Event,
    ) -> Result<Arc<CallRecord>, Error> {
        Ok(record.after(event, locked.now)?.map_or(record, |next| locked.put(next)))
    }

    /// Shows a call as being with a newly presented party at once, and returns the lookup that may improve on it.
    pub(crate) fn represent(
        &self,
        locked: &mut LockedCalls,
        old: &CallRecord,
        call: Call,
        presentation: Presentation,
        deadline: Deadline,
    ) -> Result<impl Future<Output = Reported> + use<>, Error> {
        let mut trail = Trail::new(false);
        let mut next = old.after(&Event::Changed, locked.now)?.unwrap_or_else(|| old.revised());
        let mut search = Search::new(self.contacts.start(&call, &mut trail));
        search.ask_directories(&call);
        let is_same_contact = old.caller.source == Source::Contact
            && Presentation { cnap_name: old.presentation.cnap_name.clone(), ..presentation.clone() }
                == old.presentation;
        if !is_same_contact {
            present(&mut next, &call, &search);
        }
        let record = locked.put(CallRecord { presentation: presentation.clone(), ..next });
        let inquiry = Inquiry { live: self.live.clone(), call, presentation, search };
        Ok(inquiry.run(record, deadline, trail))
    }
}

impl Lookup<'_> {
    /// Says who is calling, by the deadline.
    pub async fn answer(&mut self, deadline: Deadline) -> Answer {
        self.search.settle(&self.call, deadline, &mut self.trail).await;
        self.so_far()
    }

    /// Whether it may come to wait for an outside directory, which it asks only while it is being answered.
    pub fn may_go_outside(&self) -> bool {
        !self.call.line.directories.is_empty()
    }

    /// Gives what the books say by the deadline, then each better answer, and with each whether it is the last.
    pub async fn follow(&mut self, deadline: Deadline, mut give: impl FnMut(Answer, bool)) {
        self.search.read_books(&self.call, deadline, &mut self.trail).await;
        let (mut given, mut goes_on) = (None, self.search.is_open());
        loop {
            let answer = self.so_far();
            let shown = Some((answer.caller.clone(), answer.verdict.clone()));
            if std::mem::replace(&mut given, shown) != given || !goes_on {
                give(answer, !goes_on);
            }
            if !goes_on {
                return;
            }
            goes_on = self.search.improve(&self.call, deadline.late(), &mut self.trail).await
                && self.search.is_open();
        }
    }

    fn so_far(&mut self) -> Answer {
        let Lookup { manager, asked, call, search, trail } = self;
        let caller = show(call, search, trail);
        let (recent, now) = {
            let locked = manager.live.lock();
            (locked.recent_besides(call), locked.now)
        };
        let (verdict, incomplete) =
            (screen(&Facts::new(call, search, recent, now), trail), search.is_incomplete(call));
        if let Some(asked) = asked.take() {
            manager.metrics.answered(asked, caller.source, verdict.action, incomplete);
        }
        Answer { caller, verdict, incomplete, steps: trail.take_steps() }
    }
}

/// The record of a new call, or of the one that this report repeats.
fn begin(
    locked: &mut LockedCalls,
    call: &Call,
    known: &Search,
    details: &Details,
) -> Result<Arc<CallRecord>, Error> {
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
    present(&mut record, call, known);
    Ok(locked.put(record))
}

fn present(record: &mut CallRecord, call: &Call, search: &Search) {
    (record.caller, record.incomplete) = (card::caller(call, search), search.is_incomplete(call));
    record.number_key = call.number_key().map(str::to_owned);
    record.is_emergency |= record.calls_for_help();
}

pub(crate) fn show(call: &Call, search: &Search, trail: &mut Trail) -> Caller {
    search.explain(call, trail);
    let caller = card::caller(call, search);
    trail.note(Stage::Caller, format_args!("shows {:?}: {}", caller.title, caller.source));
    caller
}
