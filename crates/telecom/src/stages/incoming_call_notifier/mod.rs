//! Stage one: finds the account, and reads handle and presentation into types.

mod read;

use std::sync::Arc;

use callerid_model::{AccountId, CallRecord, Cause, Event, Invalid, Leg, limits};
use callerid_store::Replica;
use jiff::SignedDuration;

use super::calls_manager::{Answer, CallsManager, Details, Lookup, PATIENCE, Reported};
use crate::call::Call;
use crate::error::Error;
use crate::live::Watch;
use crate::request::{Callee, Deadline, Report, Reporter, Request, Update};
use crate::snapshot::{Line, Snapshot};
use crate::trail::Trail;

/// Where every door hands in a call.
pub struct IncomingCallNotifier {
    pub(crate) snapshot: Replica<Snapshot>,
    pub(crate) calls: CallsManager,
}

impl IncomingCallNotifier {
    /// Says who is calling, by the deadline, and leaves no trace.
    /// It fails only for an unknown account or a field past its limit.
    pub async fn lookup(&self, request: Request<'_>, deadline: Deadline) -> Result<Answer, Error> {
        Ok(self.calls.answer(&mut self.begin(request)?, deadline).await)
    }

    /// The first half of [`Self::lookup`], so that many can be under way without a future for each.
    /// [`CallsManager::answer`] is the second.
    pub fn begin(&self, request: Request) -> Result<Lookup, Error> {
        let mut trail = Trail::new(request.explain);
        Ok(self.calls.look_up(self.read(request, &mut trail)?, trail, None))
    }

    /// Says who is calling, by the deadline, and makes it a live call. Reporting it again gives the same call.
    pub async fn report(
        &self,
        request: Request<'_>,
        report: Report<'_>,
        deadline: Deadline,
    ) -> Result<Reported, Error> {
        let mut trail = Trail::new(request.explain);
        let (call, details) = self.read_report(request, report, &mut trail)?;
        self.calls.report(call, details, deadline, trail).await
    }

    /// As [`Self::report`], for a monitor, which nobody asks for the answer.
    pub fn observe(&self, request: Request, report: Report) -> Result<(), Error> {
        let (call, details) = self.read_report(request, report, &mut Trail::new(false))?;
        self.calls.observe(call, details)
    }

    fn read_report<'a>(
        &self,
        request: Request<'a>,
        report: Report<'a>,
        trail: &mut Trail,
    ) -> Result<(Call, Details<'a>), Error> {
        Invalid::if_longer("call_id", report.call_id.unwrap_or_default(), limits::CALL_ID_BYTES)?;
        Invalid::if_longer("linked_id", report.linked_id, limits::CALL_ID_BYTES)?;
        report.reporter.validate()?;
        let (timeout, most) = (report.ring_timeout.unwrap_or(Report::RING_TIMEOUT), Report::MAX_RING_TIMEOUT);
        let ring_timeout =
            SignedDuration::try_from(timeout).ok().filter(|_| timeout.as_secs() >= 1 && timeout <= most);
        let ring_timeout = ring_timeout.ok_or_else(|| {
            Invalid::new("ring_timeout", format!("must be from 1 s to {} s", most.as_secs()))
        })?;
        let call = self.read(request, trail)?;
        let presentation = call.presentation(&request);
        Ok((call, Details { report, called_number: request.callee.number, presentation, ring_timeout }))
    }

    /// Passes on news of a reported call. A changed party is looked up, by the deadline.
    /// An answer or an end with a device or a time can overtake its report, and then gives no call yet.
    pub async fn update(
        &self,
        callee: Callee<'_>,
        call_id: &str,
        update: Update<'_>,
        reporter: Reporter<'_>,
        deadline: Deadline,
    ) -> Result<Option<Arc<CallRecord>>, Error> {
        reporter.validate()?;
        if let Update::Event(Event::Joined(Some(conference))) = &update {
            Invalid::if_longer("conference_id", conference, limits::CALL_ID_BYTES)?;
        }
        let account = &self.line_of_news(callee, call_id)?.account;
        match update {
            Update::Event(event) => self.calls.advance(account, call_id, &event, reporter).await,
            Update::Party(change) => {
                let read = |record: &CallRecord| self.read_change(&account.name, record, change);
                self.calls.represent(account, call_id, read, deadline).await.map(Some)
            }
        }
    }

    /// Passes on the answer or the end of a leg, or both, in whatever order they come. The call may not be known yet.
    pub async fn update_leg(&self, callee: Callee<'_>, leg: Leg) -> Result<Option<Arc<CallRecord>>, Error> {
        Ok(self.calls.tell(self.account_of_leg(callee, &leg)?, leg, PATIENCE).await)
    }

    /// As [`Self::update_leg`], for a monitor. That has all the news of its calls, and need not wait for other nodes.
    pub fn observe_leg(&self, callee: Callee, leg: Leg) -> Result<(), Error> {
        self.calls.live.lock().tell(self.account_of_leg(callee, &leg)?, leg, PATIENCE);
        Ok(())
    }

    /// Puts a call on hold or takes it off, for a monitor, if the call is in a state for that.
    pub fn observe_hold(&self, callee: Callee, call_id: &str, is_held: bool) -> Result<(), Error> {
        let (line, mut locked) = (self.line_of_news(callee, call_id)?, self.calls.live.lock());
        let event = if is_held { Event::Held } else { Event::Resumed };
        let next =
            locked.find(line.account.id, call_id).and_then(|call| call.after(&event, locked.now).ok()?);
        next.map(|next| locked.put(next));
        Ok(())
    }

    /// Gives up on the legs that a monitor was following, but for those that its PBX still has. Their end was not seen.
    pub fn expire_legs(&self, monitor: &str, is_live: impl Fn(&Leg) -> bool) {
        let mut locked = self.calls.live.lock();
        for call in locked.in_progress() {
            let lost =
                call.legs.iter().filter(|leg| leg.monitor == monitor && leg.ended.is_none() && !is_live(leg));
            let lost = Vec::from_iter(
                lost.map(|leg| Leg { ended: Some((Cause::Expired, locked.now)), ..leg.clone() }),
            );
            locked.put_legs(call, &lost, locked.now);
        }
    }

    fn account_of_leg(&self, callee: Callee, leg: &Leg) -> Result<AccountId, Error> {
        Invalid::if_longer("device", &leg.device, limits::CALL_ID_BYTES)?;
        Invalid::if_longer("by", leg.answered.as_ref().map_or("", |it| &it.by), limits::CALL_ID_BYTES)?;
        Ok(self.line_of_news(callee, &leg.call_id)?.account.id)
    }

    fn line_of_news(&self, callee: Callee, call_id: &str) -> Result<Arc<Line>, Error> {
        Invalid::if_longer("call_id", call_id, limits::CALL_ID_BYTES)?;
        Invalid::if_longer("called_number", callee.number, limits::NUMBER_BYTES)?;
        Ok(self.snapshot.load().line(callee)?.clone())
    }

    /// A call that is in progress or has ended lately.
    pub fn find(&self, callee: Callee, call_id: &str) -> Option<Arc<CallRecord>> {
        self.calls.live.lock().find(self.snapshot.load().line(callee).ok()?.account.id, call_id)
    }

    /// Follows the calls of one account, or of all.
    pub fn watch(&self, callee: Option<Callee>) -> Result<Watch, Error> {
        Ok(self.watch_by_id(callee.map(|callee| self.account_of(callee)).transpose()?))
    }

    /// As [`Self::watch`], for an account that has been found already.
    pub fn watch_by_id(&self, account: Option<AccountId>) -> Watch {
        Watch::new(self.calls.live.clone(), account)
    }

    /// The account whose call it would be.
    pub fn account_of(&self, callee: Callee) -> Result<AccountId, Error> {
        Ok(self.snapshot.load().line(callee)?.account.id)
    }
}
