//! Calls and answers, between protobuf and the pipeline's types.

use callerid_api::v1;
use callerid_model::text::one_line;
use callerid_model::{Action, Invalid};
use callerid_number::Withheld;
use callerid_store::Fit;
use callerid_telecom::{Answer, Caller, Direction, Match, Request, Source, Verdict};

use super::fields::{parsed, present};

pub(super) fn request(request: &v1::LookupRequest) -> Result<Request<'_>, Invalid> {
    Ok(Request {
        number: &request.number,
        account: present(&request.account),
        region: parsed("region", &request.region)?,
        cnap_name: &request.cnap_name,
        number_withheld: withheld(request.number_presentation),
        name_withheld: withheld(request.name_presentation).is_some(),
        direction: match request.direction() {
            v1::Direction::Outgoing => Direction::Outgoing,
            v1::Direction::Unspecified | v1::Direction::Incoming => Direction::Incoming,
        },
        failed_verification: match request.verification() {
            v1::Verification::Unspecified => None,
            v1::Verification::Passed => Some(false),
            v1::Verification::Failed => Some(true),
        },
        conference: request.conference,
        explain: request.explain,
    })
}

/// A value from a newer client is no leave to show the number.
fn withheld(presentation: i32) -> Option<Withheld> {
    match presentation.try_into() {
        Ok(v1::Presentation::Unspecified | v1::Presentation::Allowed) => None,
        Ok(v1::Presentation::Restricted) => Some(Withheld::Restricted),
        Ok(v1::Presentation::Payphone) => Some(Withheld::Payphone),
        Ok(v1::Presentation::Unknown) | Err(_) => Some(Withheld::Unknown),
    }
}

pub(super) fn response(answer: Answer) -> v1::LookupResponse {
    let steps =
        answer.steps.into_iter().map(|step| v1::Step { stage: step.stage.to_string(), text: step.text });
    v1::LookupResponse {
        caller: Some(caller(answer.caller)),
        verdict: Some(verdict(answer.verdict)),
        incomplete: answer.incomplete,
        steps: steps.collect(),
    }
}

fn caller(caller: Caller) -> v1::Caller {
    v1::Caller {
        title: caller.title,
        name: caller.name,
        source: source(caller.source).into(),
        r#match: caller.fit.map(fit).unwrap_or_default().into(),
        number: caller.number,
        e164: caller.e164,
        label: caller.label,
        organization: caller.organization,
        location: caller.location,
        forwarded_from: caller.forwarded_from,
        lookup_key: caller.lookup_key,
        others: caller.others.into_iter().map(other).collect(),
    }
}

fn other(other: Match) -> v1::OtherCaller {
    v1::OtherCaller {
        name: other.name,
        organization: other.organization.unwrap_or_default(),
        label: one_line(&other.label),
        r#match: fit(other.fit).into(),
        lookup_key: other.lookup_key,
    }
}

fn verdict(verdict: Verdict) -> v1::Verdict {
    v1::Verdict { action: action(verdict.action).into() }
}

fn source(source: Source) -> v1::Source {
    match source {
        Source::Conference => v1::Source::Conference,
        Source::Hidden => v1::Source::Hidden,
        Source::Emergency => v1::Source::Emergency,
        Source::Voicemail => v1::Source::Voicemail,
        Source::Contact => v1::Source::Contact,
        Source::Cnap => v1::Source::Cnap,
        Source::Number => v1::Source::Number,
    }
}

fn fit(fit: Fit) -> v1::Match {
    match fit {
        Fit::SameExtension | Fit::Exact => v1::Match::Exact,
        Fit::OtherExtension => v1::Match::Extension,
        Fit::Range { .. } => v1::Match::Range,
    }
}

fn action(action: Action) -> v1::Action {
    match action {
        Action::Ring => v1::Action::Ring,
        Action::Silence => v1::Action::Silence,
        Action::Voicemail => v1::Action::Voicemail,
        Action::Busy => v1::Action::Busy,
        Action::Unreachable => v1::Action::Unreachable,
        Action::Ignore => v1::Action::Ignore,
        Action::Decline => v1::Action::Decline,
    }
}
