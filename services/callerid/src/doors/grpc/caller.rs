//! Calls and answers, between protobuf and the pipeline's types.

use callerid_api::v1;
use callerid_model::{
    Attestation, CallRecord, Caller, Direction, Fit, Invalid, OtherCaller, State, Verdict, Verification,
};
use callerid_number::Withheld;
use callerid_telecom::{Answer, PartyChange, Request, Step};

use super::enums::Wire;
use super::fields::parsed;
use crate::access::Access;
use crate::notices::ApiJson;

pub(super) fn request<'a>(
    request: &'a v1::LookupRequest,
    access: &'a Access,
) -> Result<Request<'a>, Invalid> {
    Ok(Request {
        number: &request.number,
        callee: access.callee(&request.account, &request.called_number),
        forwarded_from: &request.forwarded_from,
        region: parsed("region", &request.region)?,
        cnap_name: &request.cnap_name,
        number_withheld: withheld(request.number_presentation),
        name_withheld: withheld(request.name_presentation).is_some(),
        direction: Direction::from_wire(request.direction).unwrap_or_default(),
        verification: verification(request.verification(), request.attestation, &request.number),
        conference: request.conference,
        explain: request.explain,
        name_only: false,
        relayed: request.relayed,
        free_only: request.free_only,
        door: access.door,
    })
}

pub(super) fn party_change(change: &v1::CallChanged) -> PartyChange<'_> {
    PartyChange {
        number: change.number.as_deref(),
        cnap_name: change.cnap_name.as_deref(),
        number_withheld: withheld(change.number_presentation),
        number_allowed: change.number_presentation() == v1::Presentation::Allowed,
        name_withheld: withheld(change.name_presentation).is_some(),
        verification: verification(change.verification(), change.attestation, change.number()),
    }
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

fn verification(given: v1::Verification, attestation: i32, number: &str) -> Verification {
    let attestation = Attestation::from_wire(attestation);
    match given {
        v1::Verification::Unspecified => Verification::of_report("", attestation, number),
        v1::Verification::Failed => Verification::Failed,
        v1::Verification::Passed => Verification::Passed(attestation),
    }
}

pub(super) fn response(answer: Answer) -> v1::LookupResponse {
    v1::LookupResponse {
        caller: Some(caller(answer.caller)),
        verdict: Some(verdict(answer.verdict)),
        incomplete: answer.incomplete,
        steps: steps(answer.steps),
    }
}

pub(super) fn steps(steps: Vec<Step>) -> Vec<v1::Step> {
    steps.into_iter().map(|step| v1::Step { stage: step.stage.to_string(), text: step.text }).collect()
}

pub(super) fn call(call: &CallRecord, account: String) -> v1::Call {
    let state = match call.state {
        State::Screening => v1::CallState::Screening,
        State::Ringing => v1::CallState::Ringing,
        State::Dialing => v1::CallState::Dialing,
        State::Active => v1::CallState::Active,
        State::Holding => v1::CallState::Holding,
        State::Disconnected(_) => v1::CallState::Disconnected,
    };
    v1::Call {
        id: call.id.to_string(),
        call_id: call.call_id.clone(),
        account,
        direction: call.direction.to_wire(),
        called_number: call.called_number.clone(),
        // The cards that format 1 logged lack it.
        caller: Some(caller(Caller { verification: call.presentation.verification, ..call.caller.clone() })),
        verdict: call.verdict.clone().map(verdict),
        incomplete: call.incomplete,
        state: state.into(),
        cause: call.end().map_or(0, |(cause, _)| cause.to_wire()),
        r#type: call.call_type().to_wire(),
        conference_id: call.conference_id.clone().unwrap_or_default(),
        start_time: Some(call.started().into()),
        answer_time: call.answered.map(Into::into),
        end_time: call.end().map(|(_, time)| time.into()),
        duration: call.duration().map(|duration| duration.unsigned_abs().into()),
        unseen: false,
        current: None,
        answered_by: call.answered_by.clone(),
        linked_id: call.linked_id.clone(),
        failed_verification: call.presentation.verification.has_failed(),
    }
}

/// As the JSON door writes them.
pub(crate) const API_JSON: ApiJson = ApiJson {
    call: |record, account| serde_json::to_value(call(record, account)).unwrap_or_default(),
    time: |time| callerid_api::well_known::Timestamp::from(time).to_string().into(),
};

fn caller(caller: Caller) -> v1::Caller {
    v1::Caller {
        title: caller.title,
        name: caller.name,
        source: caller.source.to_wire(),
        r#match: caller.fit.map(fit).unwrap_or_default().into(),
        number: caller.number,
        e164: caller.e164,
        label: caller.label,
        organization: caller.organization,
        location: caller.location,
        verification: match caller.verification {
            Verification::Unknown => v1::Verification::Unspecified,
            Verification::Passed(_) => v1::Verification::Passed,
            Verification::Failed => v1::Verification::Failed,
        }
        .into(),
        attestation: caller.verification.attestation().map_or(0, Wire::to_wire),
        forwarded_from: caller.forwarded_from,
        lookup_key: caller.lookup_key,
        others: caller.others.into_iter().map(other).collect(),
        photo_id: caller.photo,
        ringtone: caller.ringtone,
        starred: caller.starred,
        groups: caller.groups,
        activity: caller.activity.map(super::contact::activity),
        spam: caller.spam.map(|it| v1::Spam { list: it.list, score: it.score, category: it.category }),
        directory: caller.directory,
        link: caller.link,
        times_contacted: caller.earlier.calls,
        last_call_time: caller.earlier.last.map(Into::into),
    }
}

fn other(other: OtherCaller) -> v1::OtherCaller {
    let OtherCaller { name, organization, label, lookup_key, .. } = other;
    v1::OtherCaller { name, organization, label, lookup_key, r#match: fit(other.fit).into() }
}

fn verdict(verdict: Verdict) -> v1::Verdict {
    v1::Verdict { action: verdict.action.to_wire(), reason: verdict.reason.to_wire(), rule: verdict.rule }
}

fn fit(fit: Fit) -> v1::Match {
    match fit {
        Fit::SameExtension | Fit::Exact => v1::Match::Exact,
        Fit::OtherExtension => v1::Match::Extension,
        Fit::Range { .. } => v1::Match::Range,
    }
}
