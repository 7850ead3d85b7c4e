//! The lookup behind a reported call, which goes on after the deadline.

use std::sync::Arc;

use callerid_model::{CallRecord, Presentation};
use tokio::sync::oneshot;

use crate::call::Call;
use crate::calls_manager::show;
use crate::contact_info_cache::{ContactInfo, Pending};
use crate::live::{LiveCalls, Recent};
use crate::screening::{Facts, screen};
use crate::trail::Trail;
use crate::{Deadline, Reported};

pub(crate) struct Inquiry {
    pub(crate) live: Arc<LiveCalls>,
    pub(crate) call: Call,
    /// Who is being looked up. If the call is with someone else by the time of the result, that is dropped.
    pub(crate) presentation: Presentation,
    pub(crate) pending: Pending,
}

impl Inquiry {
    /// Runs as a task of its own, so that the call gets its verdict and its name even if the reporter has gone.
    pub(crate) fn run(
        self,
        record: Arc<CallRecord>,
        deadline: Deadline,
        mut trail: Trail,
    ) -> impl Future<Output = Reported> {
        let (reply, answer) = oneshot::channel();
        let unanswered = record.clone();
        tokio::spawn(async move {
            let info = self.pending.wait(&self.call, deadline, &mut trail).await;
            let call = self.record(&record, &info, &mut trail).unwrap_or(record.clone());
            _ = reply.send(Reported { call, steps: trail.take_steps() });
            if info.is_incomplete() {
                let (late, trail) = (Deadline(deadline.0 + Deadline::LATE), &mut Trail::new(false));
                self.record(&record, &self.pending.wait(&self.call, late, trail).await, trail);
            }
        });
        async { answer.await.unwrap_or(Reported { call: unanswered, steps: Vec::new() }) }
    }

    /// Gives the call its verdict if it has none, and the card if that is still of use. A verdict is never revised.
    fn record(&self, begun: &CallRecord, info: &ContactInfo, trail: &mut Trail) -> Option<Arc<CallRecord>> {
        let caller = show(&self.call, info, trail);
        let mut moment = self.live.moment();
        // Another process's report of the same call may have taken its place.
        let same = || moment.find(begun.account, &begun.call_id).filter(|it| it.is_repeated_by(begun));
        let old = moment.get(begun.id).or_else(same)?;
        let is_shown = old.end().is_none() || old.verdict.is_none();
        let is_better = !info.is_incomplete() && (old.incomplete || old.caller != caller);
        let takes_card = is_shown && is_better && old.presentation == self.presentation;
        if !takes_card && old.verdict.is_some() {
            return Some(old);
        }
        let mut next = old.revised();
        if takes_card {
            (next.caller, next.incomplete) = (caller, false);
        }
        if old.verdict.is_none() {
            let recent = Recent { is_repeat: old.is_repeat, ..moment.recent(&self.call) };
            next.decide(screen(&Facts { call: &self.call, info, recent, now: moment.now }, trail));
        }
        Some(moment.put(next))
    }
}
