//! Callers, verdicts and calls in words.

use callerid_api::v1;

use super::output::{Table, counted, local, word};

/// The fields of a caller's card, to stand under its title.
pub(super) fn fields(caller: &v1::Caller, verdict: Option<&v1::Verdict>, incomplete: bool) -> Table {
    let mut fields = Table::indented();
    fields.field("number", &caller.number);
    fields.field("label", &caller.label);
    fields.field("organization", &caller.organization);
    fields.field("location", &caller.location);
    fields.field("verification", verification(caller));
    fields.field("forwarded from", &caller.forwarded_from);
    fields.field("starred", if caller.starred { "yes" } else { "" });
    fields.field("groups", caller.groups.join(", "));
    fields.field("ringtone", &caller.ringtone);
    fields.field("link", &caller.link);
    fields.field("photo", &caller.photo_id);
    caller.activity.iter().for_each(|it| fields.field("latest", format!("{}  {}", local(it.time), it.text)));
    for other in &caller.others {
        fields.field("also", &other.name);
    }
    if caller.times_contacted > 0 {
        let (calls, last) = (counted(caller.times_contacted, "call"), local(caller.last_call_time));
        fields.field("earlier", format!("{calls}, the last at {last}"));
    }
    if let Some(v1::Spam { list, score, category }) = &caller.spam {
        fields.field(
            "spam",
            format!(
                "on {list:?} with a score of {score}{}{category}",
                if category.is_empty() { "" } else { ": " }
            ),
        );
    }
    fields.field("source", source(caller));
    fields.field("verdict", verdict.map(self::verdict).unwrap_or_default());
    if incomplete {
        fields.field("incomplete", "a source failed or ran out of time; --explain says which");
    }
    fields
}

pub(super) fn steps(steps: &[v1::Step]) -> String {
    let mut table = Table::indented();
    steps.iter().for_each(|step| table.row([&step.stage, &step.text]));
    if steps.is_empty() { String::new() } else { format!("\nWhy:\n{table}") }
}

/// Where the title comes from, and how well a contact fits.
pub(super) fn source(caller: &v1::Caller) -> String {
    let source = word(caller.source());
    match caller.r#match() {
        _ if !caller.directory.is_empty() => format!("{source} {:?}", caller.directory),
        v1::Match::Unspecified | v1::Match::Exact => source,
        v1::Match::Extension => format!("{source}, saved with an extension"),
        v1::Match::Range => format!("{source}, by a range of numbers"),
    }
}

fn verification(caller: &v1::Caller) -> String {
    match (caller.verification(), caller.attestation()) {
        (v1::Verification::Unspecified, _) => String::new(),
        (result, v1::Attestation::Unspecified) => word(result),
        (result, letter) => format!("{}, attestation {}", word(result), word(letter).to_uppercase()),
    }
}

fn verdict(verdict: &v1::Verdict) -> String {
    match verdict.reason() {
        v1::Reason::NoObjection | v1::Reason::Outgoing => word(verdict.action()),
        _ if verdict.rule.is_empty() => format!("{} ({})", word(verdict.action()), word(verdict.reason())),
        _ => format!("{} (rule {})", word(verdict.action()), verdict.rule),
    }
}

/// A call's verdict, unless that is the ordinary one.
pub(super) fn notable_verdict(call: &v1::Call) -> String {
    call.verdict.as_ref().map(verdict).filter(|words| words != "ring").unwrap_or_default()
}

/// How far a call has got, or how it went.
pub(super) fn progress(call: &v1::Call) -> String {
    match call.r#type() {
        v1::CallType::InProgress if call.conference_id.is_empty() => word(call.state()),
        v1::CallType::InProgress => format!("{} in conference", word(call.state())),
        ended => word(ended),
    }
}

/// `1:05`, for a call that was answered.
pub(super) fn duration(call: &v1::Call) -> String {
    let seconds = call.answer_time.and(call.duration).map(|duration| duration.seconds);
    seconds.map(|seconds| format!("{}:{:02}", seconds / 60, seconds % 60)).unwrap_or_default()
}
