//! Decides what happens to a call. Each step is a pure function of the facts, and [`screen`] merges them.

mod listed;
mod steps;

use callerid_model::{Action, Direction, Flags, Reason, Target, Verdict};
use jiff::Timestamp;

pub(crate) use self::listed::suspect;
use crate::call::Call;
use crate::caller_info::{ContactInfo, Trust};
use crate::live::Recent;
use crate::snapshot::RuleSet;
use crate::trail::{Stage, Trail};

/// A step decides, or leaves that to the next.
type Step = fn(&Facts) -> Option<Decision>;

const STEPS: [Step; 8] = [
    steps::emergency,
    steps::disabled_account,
    steps::number_rule,
    steps::contact_block,
    steps::prefix_rule,
    listed::blocklist,
    steps::class_rule,
    steps::do_not_disturb,
];

/// All that screening knows. Nothing here has to be waited for.
pub(crate) struct Facts<'a> {
    pub(crate) call: &'a Call,
    /// The account's own rules, and those for all accounts.
    pub(crate) rules: [Option<&'a RuleSet>; 2],
    pub(crate) info: &'a ContactInfo,
    pub(crate) trust: Trust,
    pub(crate) recent: Recent,
    pub(crate) now: Timestamp,
}

/// A verdict, and whether the rule behind it is for all accounts.
struct Decision {
    verdict: Verdict,
    is_shared: bool,
}

/// The first step that decides wins. A call that would then ring still needs room on the line.
pub(crate) fn screen(facts: &Facts, trail: &mut Trail) -> Verdict {
    let Decision { verdict, is_shared } = match facts.call.direction {
        Direction::Outgoing => Decision::new(Action::Ring, Reason::Outgoing),
        Direction::Incoming => {
            let decision = STEPS.iter().find_map(|step| step(facts));
            let decision = decision.unwrap_or(Decision::new(Action::Ring, Reason::NoObjection));
            steps::ringing_limit(facts, &decision.verdict).unwrap_or(decision)
        }
    };

    if trail.is_wanted() {
        listed::explain(facts, trail);
    }
    let mut note = |text: std::fmt::Arguments| trail.note(Stage::CallsManager, text);
    if facts.call.verification.has_failed() {
        note(format_args!("verification failed, so the number earns no trust and no ring rule applies"));
    }
    if matches!(facts.info, ContactInfo::Unread) {
        note(format_args!(
            "the books were not read, so contacts' blocks, prefix rules and strangers are skipped"
        ));
    }
    match facts.trust {
        _ if facts.call.verification.has_failed() => {}
        Trust::Known => {
            note(format_args!("a trusted directory knows the caller, who is therefore no stranger"))
        }
        Trust::Undecided => {
            note(format_args!(
                "a trusted directory has not answered, so prefix rules and strangers are skipped"
            ));
        }
        Trust::Unknown => {}
    }
    let Verdict { action, reason, rule } = &verdict;
    match (rule.as_str(), is_shared) {
        ("", _) => note(format_args!("{action}: {reason}")),
        (rule, true) => note(format_args!("{action}: {reason}, {rule:?} for all accounts")),
        (rule, false) => {
            note(format_args!("{action}: {reason}, {rule:?} of account {:?}", facts.call.line.account.name))
        }
    }
    verdict
}

impl Decision {
    fn new(action: Action, reason: Reason) -> Decision {
        Decision { verdict: Verdict::new(action, reason), is_shared: false }
    }
}

impl Facts<'_> {
    /// The flags of the contact whose number this is, even if it is forged.
    fn contact(&self) -> Option<&Flags> {
        match self.info {
            ContactInfo::Found(found) => found.flags.as_ref(),
            ContactInfo::Shortcut(_) | ContactInfo::Unread => None,
        }
    }

    fn is_genuine(&self) -> bool {
        !self.call.verification.has_failed()
    }

    fn is_current(&self, expires: Option<Timestamp>) -> bool {
        expires.is_none_or(|expires| self.now < expires)
    }

    /// Each with whether it is for all accounts.
    fn rule_sets(&self) -> impl Iterator<Item = (&RuleSet, bool)> {
        self.rules.into_iter().zip([false, true]).filter_map(|(rules, is_shared)| Some((rules?, is_shared)))
    }

    /// The rule in force for any of these targets, which are equally good: the account's own, or else a shared one.
    fn rule<'t>(
        &self,
        reason: Reason,
        targets: impl Iterator<Item = Target<'t>> + Clone,
    ) -> Option<Decision> {
        self.rule_sets().find_map(|(rules, is_shared)| {
            let mut rules = targets
                .clone()
                .flat_map(|target| rules.about(target))
                .filter(|it| it.hours.as_ref().is_none_or(|hours| hours.contains(self.now)));
            let rule = rules
                .find(|it| self.is_current(it.expires) && (self.is_genuine() || it.action != Action::Ring))?;
            Some(Decision {
                verdict: Verdict { action: rule.action, reason, rule: rule.pattern.to_string() },
                is_shared,
            })
        })
    }
}
