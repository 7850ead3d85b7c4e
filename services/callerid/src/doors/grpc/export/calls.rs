//! The call log as CSV.

use callerid_api::v1;
use callerid_formats::table::row;
use callerid_model::Verification;
use callerid_model::text::word;
use callerid_store::LoggedCall;

use super::Download;
use crate::access::Access;
use crate::doors::grpc::{Refusal, call_log};
use crate::node::Node;

const HEADER: &str = "Time,Account,Direction,Type,Name,Number,Organization,Source,Called,Seconds,Action,Reason,Rule,Call ID,Answered by,Linked ID,Verification,Attestation";

pub(super) fn write(
    node: &Node,
    access: &Access,
    given: v1::ExportCallsRequest,
    file: &mut Download,
) -> Result<(), Refusal> {
    let filter = call_log::filter(given.filter, node, access)?;
    file.put(&format!("\u{FEFF}{}", row(HEADER.split(','))))?;
    node.telecom.history().reader()?.for_each_batch(&filter, |batch| {
        for LoggedCall { call, .. } in batch {
            let (caller, verdict) = (&call.caller, call.verdict.as_ref());
            file.put(&row([
                call.started().strftime("%Y-%m-%dT%H:%M:%SZ").to_string(),
                node.telecom.account_name(call.account).unwrap_or_default(),
                word(call.direction),
                word(call.call_type()),
                caller.title.clone(),
                if caller.e164.is_empty() { &caller.number } else { &caller.e164 }.clone(),
                caller.organization.clone(),
                word(caller.source),
                call.called_number.clone(),
                call.duration().map(|it| it.as_secs().to_string()).unwrap_or_default(),
                verdict.map(|it| word(it.action)).unwrap_or_default(),
                verdict.map(|it| word(it.reason)).unwrap_or_default(),
                verdict.map(|it| it.rule.clone()).unwrap_or_default(),
                call.call_id.clone(),
                call.answered_by.clone(),
                call.linked_id.clone(),
                match call.presentation.verification {
                    Verification::Unknown => String::new(),
                    Verification::Passed(_) => "passed".into(),
                    Verification::Failed => "failed".into(),
                },
                call.presentation.verification.attestation().map(word).unwrap_or_default(),
            ]))?;
        }
        Ok(())
    })
}
