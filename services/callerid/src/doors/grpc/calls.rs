//! `CallService`.

use callerid_api::v1::call_service_server::CallService;
use callerid_api::v1::update_call_request;
use callerid_api::{v1, well_known};
use callerid_model::{CallRecord, Cause, Event, Invalid, Scope};
use callerid_telecom::{Report, Reporter, Update};
use tonic::{Request, Response};

use super::deadline::Arrival;
use super::enums::Wire;
use super::fields::{present, span, time};
use super::{Door, Refusal, Reply, ReplyStream, caller, open};
use crate::access::Access;

#[tonic::async_trait]
impl CallService for Door {
    async fn report_call(&self, request: Request<v1::ReportCallRequest>) -> Reply<v1::ReportCallResponse> {
        Ok(Response::new(self.report(Arrival::of(&request), open(request)?).await?))
    }

    async fn update_call(&self, request: Request<v1::UpdateCallRequest>) -> Reply<v1::UpdateCallResponse> {
        Ok(Response::new(self.update(Arrival::of(&request), open(request)?).await?))
    }

    type WatchCallsStream = ReplyStream<v1::WatchCallsResponse>;

    async fn watch_calls(&self, request: Request<v1::WatchCallsRequest>) -> Reply<Self::WatchCallsStream> {
        let (access, given) = open(request)?;
        Ok(Response::new(self.watch(access, given)?))
    }
}

impl Door {
    async fn report(
        &self,
        arrival: Arrival,
        (access, given): (Access, v1::ReportCallRequest),
    ) -> Result<v1::ReportCallResponse, Refusal> {
        let request = given.request.unwrap_or_default();
        if request.direction() == v1::Direction::Outgoing {
            access.require(Scope::Lookup, "an outgoing call")?;
        }
        let report = Report {
            call_id: present(&given.call_id),
            ring_timeout: span("ring_timeout", given.ring_timeout)?,
            linked_id: &given.linked_id,
            reporter: reporter(&given.device, given.time)?,
        };
        let deadline = arrival.deadline(request.deadline)?;
        let reported = self
            .node
            .telecom
            .notifier()
            .report(caller::request(&request, &access)?, report, deadline)
            .await?;
        Ok(v1::ReportCallResponse {
            call: Some(self.call(&reported.call)),
            steps: caller::steps(reported.steps),
        })
    }

    async fn update(
        &self,
        arrival: Arrival,
        (access, given): (Access, v1::UpdateCallRequest),
    ) -> Result<v1::UpdateCallResponse, Refusal> {
        use update_call_request::News::{Answered, Changed, Ended, Held, Joined, Resumed};
        let news = given.news.ok_or_else(|| Invalid::new("news", "is missing; say what happened"))?;
        let update = match &news {
            Answered(_) => Update::Event(Event::Answered),
            Held(_) => Update::Event(Event::Held),
            Resumed(_) => Update::Event(Event::Resumed),
            Joined(joined) => Update::Event(Event::Joined(present(joined.conference_id.clone()))),
            Changed(change) => Update::Party(caller::party_change(change)),
            Ended(ended) => {
                Update::Event(Event::Ended(Cause::from_wire(ended.cause).unwrap_or(Cause::Remote)))
            }
        };
        let callee = access.callee(&given.account, &given.called_number);
        let deadline = arrival.deadline(None)?;
        let reporter = reporter(&given.device, given.time)?;
        let call =
            self.node.telecom.notifier().update(callee, &given.call_id, update, reporter, deadline).await?;
        Ok(v1::UpdateCallResponse { call: call.map(|call| self.call(&call)) })
    }

    pub(super) fn call(&self, call: &CallRecord) -> v1::Call {
        caller::call(call, self.node.telecom.account_name(call.account).unwrap_or_default())
    }
}

fn reporter(device: &str, given: Option<well_known::Timestamp>) -> Result<Reporter<'_>, Invalid> {
    Ok(Reporter { device, time: time("time", given)?, monitor: "" })
}
