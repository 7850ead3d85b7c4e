//! News of reported calls, which may have been reported to another node, or not yet.

use std::sync::Arc;
use std::time::Duration;

use callerid_model::{Account, AccountId, CallRecord, Direction, Event, Leg, Presentation, Source};

use super::CallsManager;
use super::reports::present;
use crate::call::Call;
use crate::error::Error;
use crate::history::CallHistory;
use crate::live::LockedCalls;
use crate::request::{Deadline, Reporter};
use crate::trail::Trail;

/// How long an answer or an end waits for the report of its call. News that says nothing of its time may be about an
/// earlier call under the same id, so it does not wait for long.
const DATED_PATIENCE: Duration = CallRecord::REMEMBERED.unsigned_abs();
pub(crate) const PATIENCE: Duration = Duration::from_secs(30);

/// The longest wait for the log, and how many can wait for it at a time. Without it, nodes agree a moment later.
const LOG_WAIT: Duration = Duration::from_millis(150);
pub(crate) const LOG_VISITS: usize = 16;

impl CallsManager {
    /// Moves a call on. There is no call yet if the news has overtaken its report.
    pub(crate) async fn advance(
        &self,
        account: &Account,
        call_id: &str,
        event: &Event,
        reporter: Reporter<'_>,
    ) -> Result<Option<Arc<CallRecord>>, Error> {
        let time = reporter.time_by(self.live.time());
        let leg = reporter.leg(call_id).told(event, time);
        if let Some(leg) = leg.clone().filter(|_| !reporter.is_plain()) {
            let patience = if reporter.time.is_some() { DATED_PATIENCE } else { PATIENCE };
            return Ok(self.tell(account.id, leg, patience).await);
        }
        self.look_for_answer(account.id, leg.as_ref()).await;
        let advance = |locked: &mut LockedCalls, old: Arc<CallRecord>| {
            Ok(match (old.after(event, time)?, &leg) {
                (None, _) => old,
                (Some(_), Some(leg)) if !old.legs.is_empty() => {
                    locked.put_legs(old, std::slice::from_ref(leg), time)
                }
                (Some(next), _) => locked.put(next),
            })
        };
        match (self.change(account, call_id, advance).await, &leg) {
            (Err(error @ Error::UnknownCall { .. }), Some(leg)) if leg.ended.is_some() => {
                self.live.lock().tell(account.id, leg.clone(), PATIENCE).map(Some).ok_or(error)
            }
            (call, leg) => Ok(Some(self.share_answer(call?, leg.as_ref()).await)),
        }
    }

    /// Records a leg's answer or end, whatever state its call is in.
    pub(crate) async fn tell(
        &self,
        account: AccountId,
        leg: Leg,
        patience: Duration,
    ) -> Option<Arc<CallRecord>> {
        self.look_for_answer(account, Some(&leg)).await;
        let call = self.live.lock().tell(account, leg.clone(), patience);
        let call = match call {
            Some(call) => call,
            None => {
                self.visit_log(CallHistory::follow).await;
                self.live.lock().find(account, &leg.call_id)?
            }
        };
        Some(self.share_answer(call, Some(&leg)).await)
    }

    /// Before an end makes a call a missed one, finds out whether it was answered on another node.
    async fn look_for_answer(&self, account: AccountId, leg: Option<&Leg>) {
        let Some(leg) = leg.filter(|leg| leg.ended.is_some() && leg.answered.is_none()) else { return };
        let call = self.live.lock().find(account, &leg.call_id);
        let rings = |call: &Arc<CallRecord>| {
            call.direction == Direction::Incoming && call.answered.is_none() && call.end().is_none()
        };
        match call.filter(rings) {
            Some(call) if call.is_local => self.visit_log(CallHistory::follow).await,
            Some(_) => self.catch_up().await,
            None => {}
        }
    }

    /// The node that a call was reported to does not wait before it ends the call, so an answer elsewhere is saved at once.
    async fn share_answer(&self, call: Arc<CallRecord>, leg: Option<&Leg>) -> Arc<CallRecord> {
        if !call.is_local && leg.is_some_and(|leg| leg.answered.is_some()) {
            self.visit_log(CallHistory::save).await;
        }
        call
    }

    /// Gives other nodes the time to save what they have been told, and reads that.
    async fn catch_up(&self) {
        tokio::time::sleep(2 * CallHistory::SAVE_INTERVAL).await;
        self.visit_log(CallHistory::follow).await;
    }

    async fn visit_log(&self, work: fn(&CallHistory) -> callerid_store::Result<()>) {
        let Ok(place) = self.log_visits.clone().try_acquire_owned() else { return };
        let history = self.history.clone();
        let visit = tokio::task::spawn_blocking(move || (work(&history), place).0);
        _ = tokio::time::timeout(LOG_WAIT, visit).await;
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
            let mut lookup = self.look_up(call, Trail::new(false), Some(locked));
            lookup.ask_directories();
            let is_same_contact = old.caller.source == Source::Contact
                && Presentation { cnap_name: old.presentation.cnap_name.clone(), ..presentation.clone() }
                    == old.presentation;
            if !is_same_contact {
                present(&mut next, &lookup);
            }
            let record = locked.put(CallRecord { presentation: presentation.clone(), ..next });
            Ok((lookup, presentation, record))
        };
        let (lookup, presentation, record) = self.change(account, call_id, represent).await?;
        Ok(self.pursue(lookup, presentation, record, deadline).await.call)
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
        self.catch_up().await;
        attempt()
    }
}
