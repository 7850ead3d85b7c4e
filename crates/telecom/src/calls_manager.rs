//! Stage two: holds the one deadline, and turns what is known by then into an answer.

use callerid_model::Action;

use crate::call::Call;
use crate::contact_info_cache::ContactInfo;
use crate::trail::{Stage, Trail};
use crate::{Caller, ContactInfoCache, Deadline, Step};

/// Answers calls.
pub struct CallsManager {
    pub(crate) contacts: ContactInfoCache,
}

/// Who is calling, and what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    /// What to show.
    pub caller: Caller,
    /// What to do.
    pub verdict: Verdict,
    /// Whether a source failed or ran out of time, so that a better answer may exist.
    pub incomplete: bool,
    /// What each stage decided, if that was asked for.
    pub steps: Vec<Step>,
}

/// What to do with a call.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// The decision.
    pub action: Action,
}

impl CallsManager {
    pub(crate) async fn answer(&self, call: &Call, deadline: Deadline, mut trail: Trail) -> Answer {
        let info = self.contacts.find(call, deadline, &mut trail).await;
        let caller = Caller::new(call, &info);
        trail.note(Stage::Caller, format_args!("shows {:?}: {}", caller.title, caller.source));
        trail.note(Stage::CallsManager, "rings");
        let (verdict, incomplete) = (Verdict { action: Action::Ring }, matches!(info, ContactInfo::Unread));
        tracing::debug!(source = ?caller.source, action = ?verdict.action, incomplete, "answered");
        Answer { caller, verdict, incomplete, steps: trail.into_steps() }
    }
}
