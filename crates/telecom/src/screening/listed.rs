//! Whether a blocklist counts against a caller. Lists name forged and innocent numbers too, so anything that the
//! account knows for itself outranks them.

use callerid_model::{Action, Reason};

use super::{Decision, Facts, steps};
use crate::blocklists::Suspicion;
use crate::trail::{Stage, Trail};

/// What a list says of the caller, unless something outranks it.
pub(crate) fn suspect<'a>(facts: &Facts<'a>) -> Option<&'a Suspicion> {
    facts.call.suspicion.as_deref().filter(|suspicion| excuse(facts, suspicion).is_none())
}

pub(super) fn blocklist(facts: &Facts) -> Option<Decision> {
    suspect(facts)?.action.map(|action| Decision::new(action, Reason::Blocklist))
}

pub(super) fn explain(facts: &Facts, trail: &mut Trail) {
    let Some(suspicion @ Suspicion { spam, edition, action, .. }) = facts.call.suspicion.as_deref() else {
        return;
    };
    let so = match (excuse(facts, suspicion), action) {
        (Some(excuse), _) => excuse,
        (None, Some(_)) => "so the caller is labelled, and gets its action unless a rule comes first",
        (None, None) => "so the caller is labelled",
    };
    let (list, score, date) = (&spam.list, spam.score, edition.strftime("%F"));
    trail.note(
        Stage::CallsManager,
        format_args!("the blocklist {list:?} of {date} has the number with a score of {score}, {so}"),
    );
}

fn excuse(facts: &Facts, suspicion: &Suspicion) -> Option<&'static str> {
    let rule =
        || [steps::number_rule, steps::prefix_rule, steps::class_rule].iter().find_map(|step| step(facts));
    Some(match () {
        () if facts.contact().is_some() => "but the caller is a contact",
        () if !steps::is_stranger(facts) => "but the caller is not known to be a stranger",
        () if suspicion.is_dialled => "but the account has called it in the last 90 days",
        () if suspicion.after_emergency => "but the account has just made an emergency call",
        () if rule().is_some_and(|it| it.verdict.action == Action::Ring) => "but a ring rule outranks it",
        () => return None,
    })
}
