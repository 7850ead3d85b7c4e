//! The lookup behind a reported call, which goes on after the deadline.

use std::sync::Arc;

use callerid_model::{CallRecord, Presentation};
use tokio::sync::oneshot;

use crate::call::Call;
use crate::calls_manager::show;

use crate::live::{LiveCalls, Recent};
use crate::screening::{Facts, screen};
use crate::search::Search;
use crate::trail::Trail;
use crate::{Deadline, Reported};

pub(crate) struct Inquiry {
    pub(crate) live: Arc<LiveCalls>,
    pub(crate) call: Call,
    /// Who is being looked up. If the call is with someone else by the time of the result, that is dropped.
    pub(crate) presentation: Presentation,
    pub(crate) search: Search,
}

impl Inquiry {
    /// Runs as a task of its own, so that the call gets its verdict and its name even if the reporter has gone.
    pub(crate) fn run(
        mut self,
        record: Arc<CallRecord>,
        deadline: Deadline,
        mut trail: Trail,
    ) -> impl Future<Output = Reported> {
        let (reply, answer) = oneshot::channel();
        let unanswered = record.clone();
        tokio::spawn(async move {
            self.search.settle(&self.call, deadline, &mut trail).await;
            let call = self.record(&record, &mut trail).unwrap_or(record.clone());
            _ = reply.send(Reported { call, steps: trail.take_steps() });
            let trail = &mut Trail::new(false);
            while self.search.improve(&self.call, deadline.late(), trail).await {
                self.record(&record, trail);
            }
        });
        async { answer.await.unwrap_or(Reported { call: unanswered, steps: Vec::new() }) }
    }

    /// Gives the call its verdict if it has none, and the card if that is still of use. A verdict is never revised.
    fn record(&self, begun: &CallRecord, trail: &mut Trail) -> Option<Arc<CallRecord>> {
        let (caller, incomplete) =
            (show(&self.call, &self.search, trail), self.search.is_incomplete(&self.call));
        let mut locked = self.live.lock();
        // Another process's report of the same call may have taken its place.
        let same = || locked.find(begun.account, &begun.call_id).filter(|it| it.is_repeated_by(begun));
        let old = locked.get(begun.id).or_else(same)?;
        let is_shown = old.end().is_none() || old.verdict.is_none();
        // A retried report has an inquiry of its own, which may know less than the first.
        let is_worse =
            incomplete && (!old.incomplete || caller.name.is_empty()) && !old.caller.name.is_empty();
        let is_better = !is_worse && (old.incomplete != incomplete || old.caller != caller);
        let takes_card = is_shown && is_better && old.presentation == self.presentation;
        if !takes_card && old.verdict.is_some() {
            return Some(old);
        }
        let mut next = old.revised();
        if takes_card {
            (next.caller, next.incomplete) = (caller, incomplete);
        }
        if old.verdict.is_none() {
            let recent = Recent { is_repeat: old.is_repeat, ..locked.recent(&self.call) };
            next.decide(screen(&Facts::new(&self.call, &self.search, recent, locked.now), trail));
        }
        Some(locked.put(next))
    }
}
