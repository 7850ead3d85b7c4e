//! The steps of screening, in their order.

use callerid_model::{Action, Attestation, Class, Reason, Target, Verdict};
use callerid_number::{Number, Withheld};

use super::{Decision, Facts};
use crate::call::Shortcut;
use crate::caller_info::{ContactInfo, Trust};

/// Nothing stands between an account and help.
pub(super) fn emergency(facts: &Facts) -> Option<Decision> {
    if matches!(facts.info, ContactInfo::Shortcut(Shortcut::Emergency)) && facts.is_genuine() {
        return Some(Decision::new(Action::Ring, Reason::EmergencyNumber));
    }
    facts.recent.after_emergency.then(|| Decision::new(Action::Ring, Reason::EmergencyCallback))
}

pub(super) fn disabled_account(facts: &Facts) -> Option<Decision> {
    facts.call.line.account.disabled.then(|| Decision::new(Action::Unreachable, Reason::AccountDisabled))
}

/// A rule for the caller's very extension comes before one for the whole number.
pub(super) fn number_rule(facts: &Facts) -> Option<Decision> {
    let number = facts.call.presented().map(|party| &party.number).or(facts.call.stand_in.as_ref())?;
    number.extension().map(Some).into_iter().chain([None]).find_map(|extension| {
        facts.rule(Reason::NumberRule, number.readings().iter().map(|it| Target::Number(&it.key, extension)))
    })
}

pub(super) fn contact_block(facts: &Facts) -> Option<Decision> {
    let flags = facts.contact()?;
    match flags.block.as_ref().filter(|block| facts.is_current(block.expires)) {
        Some(block) => Some(Decision::new(block.action, Reason::ContactBlocked)),
        None => flags.send_to_voicemail.then(|| Decision::new(Action::Voicemail, Reason::SendToVoicemail)),
    }
}

pub(super) fn prefix_rule(facts: &Facts) -> Option<Decision> {
    let readings = facts
        .call
        .presented()
        .filter(|_| facts.rule_sets().any(|(rules, _)| rules.has_prefixes()) && is_stranger(facts))?
        .number
        .plausible_readings();
    let longest =
        readings.clone().filter_map(|(_, reading)| reading.key.prefixes().next()).map(str::len).max()?;
    (1..=longest)
        .rev()
        .filter(|length| facts.rule_sets().any(|(rules, _)| rules.has_prefixes_of(*length)))
        .find_map(|length| {
            let prefixes = readings
                .clone()
                .filter_map(|(_, it)| it.key.prefixes().find(|prefix| prefix.len() == length));
            facts.rule(Reason::PrefixRule, prefixes.map(Target::Prefix))
        })
}

pub(super) fn class_rule(facts: &Facts) -> Option<Decision> {
    let number = facts.call.presented().filter(|_| is_stranger(facts)).map(|party| &party.number);
    // With an A, the carrier vouches that the number exists and is the caller's.
    let unproven = number.filter(|_| facts.call.verification.attestation() != Some(Attestation::A));
    let applies = |class: &Class| match class {
        Class::FailedVerification => !facts.is_genuine(),
        Class::OwnNumber => unproven.is_some_and(|number| facts.call.line.owns(number)),
        Class::Invalid => unproven.is_some_and(Number::is_impossible),
        Class::Foreign => number.zip(facts.call.region).is_some_and(|(number, home)| number.is_foreign(home)),
        Class::Payphone => matches!(facts.info, ContactInfo::Shortcut(Shortcut::Hidden(Withheld::Payphone))),
        Class::Hidden => matches!(facts.info, ContactInfo::Shortcut(Shortcut::Hidden(_))),
        Class::Strangers => is_stranger(facts),
    };
    let mut classes = Class::ALL.into_iter().filter(applies);
    classes.find_map(|class| facts.rule(Reason::ClassRule, [Target::Class(class)].into_iter()))
}

pub(super) fn do_not_disturb(facts: &Facts) -> Option<Decision> {
    if !facts.call.line.account.do_not_disturb {
        return None;
    }
    let exception = match facts.contact() {
        _ if !facts.is_genuine() => None,
        Some(flags) if flags.starred => Some(Reason::Starred),
        Some(flags) if flags.in_case_of_emergency => Some(Reason::InCaseOfEmergency),
        _ => facts.recent.is_repeat.then_some(Reason::RepeatCaller),
    };
    Some(
        exception.map_or(Decision::new(Action::Silence, Reason::DoNotDisturb), |why| {
            Decision::new(Action::Ring, why)
        }),
    )
}

/// As on Android this comes last, so that a blocked caller is not logged as missed.
pub(super) fn ringing_limit(facts: &Facts, verdict: &Verdict) -> Option<Decision> {
    let is_full = facts.recent.ringing >= facts.call.line.account.ringing_limit?;
    let is_urgent = matches!(verdict.reason, Reason::EmergencyNumber | Reason::EmergencyCallback);
    (is_full && verdict.action.lets_through() && !is_urgent)
        .then(|| Decision::new(Action::Busy, Reason::TooManyRinging))
}

/// Whether the caller is known to be nobody that the account knows. A forged number vouches for no one.
pub(super) fn is_stranger(facts: &Facts) -> bool {
    match facts.info {
        // No book was read, so it may be anyone.
        ContactInfo::Unread | ContactInfo::Shortcut(Shortcut::Conference) => false,
        ContactInfo::Shortcut(Shortcut::Hidden(_)) => true,
        _ if !facts.is_genuine() => true,
        ContactInfo::Shortcut(Shortcut::Emergency | Shortcut::Voicemail) => false,
        ContactInfo::Found(found) => {
            found.flags.is_none()
                && facts.trust == Trust::Unknown
                && !facts.call.presented().is_some_and(|party| party.number.is_internal())
        }
    }
}
