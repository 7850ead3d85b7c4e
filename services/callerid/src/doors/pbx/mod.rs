//! What the doors for PBXs and desk phones share: one answer, and one line of text for it.

mod line;
mod query;

use callerid_model::{Caller, Source, Verdict};
use callerid_telecom::{Deadline, Error, Report, Request, Telecom};

pub(crate) use self::line::{NAME_BYTES, Style};
pub(crate) use self::query::{Query, text};
use crate::refusal::Refusal;

pub(crate) struct Answer {
    pub(crate) caller: Caller,
    pub(crate) verdict: Verdict,
    pub(crate) incomplete: bool,
}

impl Answer {
    /// What the phone should show. On a miss there is nothing, and the trunk's name stays.
    pub(crate) fn title(&self) -> Option<&str> {
        (self.caller.source != Source::Number).then_some(&self.caller.title)
    }
}

/// Answers and leaves no trace.
pub(crate) async fn look_up(telecom: &Telecom, request: Request<'_>) -> Result<Answer, Refusal> {
    let answer = telecom.notifier().lookup(request, Deadline::usual()).await?;
    Ok(Answer { caller: answer.caller, verdict: answer.verdict, incomplete: answer.incomplete })
}

/// Answers and reports the call. A PBX that muddles its ids still gets the name.
pub(crate) async fn ring(telecom: &Telecom, request: Request<'_>, call_id: &str) -> Result<Answer, Refusal> {
    let deadline = Deadline::usual();
    let is_usable = (1..=callerid_model::limits::CALL_ID_BYTES).contains(&call_id.len());
    let report =
        |call_id| telecom.notifier().report(request, Report { call_id, ring_timeout: None }, deadline);
    let reported = match report(is_usable.then_some(call_id)).await {
        Err(Error::CallIdInUse(_)) => report(None).await,
        reported => reported,
    };
    let call = reported?.call;
    Ok(Answer {
        caller: call.caller.clone(),
        verdict: call.verdict.clone().unwrap_or_default(),
        incomplete: call.incomplete,
    })
}
