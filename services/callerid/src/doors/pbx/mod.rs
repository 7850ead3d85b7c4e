//! What the doors for PBXs and desk phones share: one answer, one line of text for it, and a roster of who asks.

mod line;
mod query;
mod roster;

use callerid_model::{Action, Caller, Source, Verdict, limits};
use callerid_number::Withheld;
use callerid_telecom::{Callee, Deadline, Error, Report, Request, Telecom};

pub(crate) use self::line::{NAME_BYTES, Style};
pub(crate) use self::query::{Query, text};
pub(crate) use self::roster::{Pbx, Roster};
use crate::refusal::Refusal;

pub(crate) struct Answer {
    pub(crate) caller: Caller,
    pub(crate) verdict: Verdict,
    pub(crate) incomplete: bool,
    /// Where the call goes, if that is to voicemail and the account has a mailbox.
    pub(crate) mailbox: Option<String>,
}

impl Answer {
    /// What the phone should show. On a miss there is nothing, and the trunk's name stays.
    pub(crate) fn title(&self) -> Option<&str> {
        (self.caller.source != Source::Number || self.caller.spam.is_some()).then_some(&self.caller.title)
    }
}

/// Answers and leaves no trace.
pub(crate) async fn look_up(telecom: &Telecom, request: Request<'_>) -> Result<Answer, Refusal> {
    let answer = telecom.notifier().lookup(Request { name_only: true, ..request }, Deadline::usual()).await?;
    Ok(Answer {
        caller: answer.caller,
        verdict: answer.verdict,
        incomplete: answer.incomplete,
        mailbox: None,
    })
}

/// Answers and reports the call. A PBX that muddles its ids still gets the name.
pub(crate) async fn ring(
    telecom: &Telecom,
    request: Request<'_>,
    report: Report<'_>,
) -> Result<Answer, Refusal> {
    let (notifier, deadline) = (telecom.notifier(), Deadline::usual());
    let call_id = report.call_id.filter(|id| (1..=limits::CALL_ID_BYTES).contains(&id.len()));
    let call = match notifier.report(request, Report { call_id, ..report }, deadline).await {
        // One phone of an account calls another, and the account has that as an outgoing call.
        Err(Error::CallIdInUse(_)) if !report.reporter.device.is_empty() => {
            return look_up(telecom, request).await;
        }
        Err(Error::CallIdInUse(_)) => {
            notifier.report(request, Report { call_id: None, ..report }, deadline).await
        }
        reported => reported,
    }?
    .call;
    let verdict = call.verdict.clone().unwrap_or_default();
    let mailbox = (verdict.action == Action::Voicemail).then(|| telecom.mailbox(call.account)).flatten();
    Ok(Answer { caller: call.caller.clone(), verdict, incomplete: call.incomplete, mailbox })
}

/// Says so if a call is answered for one account, only because its sender may not use the one that was called.
pub(crate) fn misdirection(telecom: &Telecom, callee: Callee) -> Option<String> {
    let (None, Some([only]), false) = (callee.account, callee.among, callee.number.is_empty()) else {
        return None;
    };
    telecom.extension(callee.number).owner.filter(|owner| owner != only)?;
    Some(format!(
        "a call to another account's number was answered for {:?}, the only one that this PBX may use; list every \
         account, as in --allow-from ADDRESS=default,shop, or give it a token for them all",
        telecom.account_name(*only)?
    ))
}

/// The API's or Asterisk's words for a presentation, FreeSWITCH's for its privacy flag, or SIP's. One that is not known hides.
pub(crate) fn withheld(presentation: &str) -> Option<Withheld> {
    let presentation = presentation.to_ascii_lowercase();
    match presentation.strip_prefix("presentation_").unwrap_or(&presentation) {
        "" | "false" | "none" => None,
        word if word.starts_with("allowed") => None,
        word => Withheld::named(word).or(Some(Withheld::Restricted)),
    }
}
