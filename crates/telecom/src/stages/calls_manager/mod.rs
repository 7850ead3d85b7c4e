//! Stage two: holds the one deadline, screens, and keeps each reported call up to date.

mod lookup;
mod reports;
mod updates;

use std::sync::Arc;

use callerid_model::{Caller, Direction, Verdict};
use tokio::sync::Semaphore;

pub use self::lookup::Lookup;
pub(crate) use self::reports::Details;
pub use self::reports::Reported;
pub(crate) use self::updates::{LOG_VISITS, PATIENCE};
use super::contact_info_cache::ContactInfoCache;
use crate::blocklists::{Blocklists, Suspicion};
use crate::call::Call;
use crate::caller_info::ContactInfo;
use crate::history::CallHistory;
use crate::live::{LiveCalls, LockedCalls};
use crate::metrics::Metrics;
use crate::request::Deadline;
use crate::trail::{Step, Trail};

/// Answers calls, and follows those that are reported.
pub struct CallsManager {
    pub(crate) contacts: ContactInfoCache,
    pub(crate) blocklists: Arc<Blocklists>,
    pub(crate) live: Arc<LiveCalls>,
    pub(crate) history: Arc<CallHistory>,
    pub(crate) metrics: Arc<Metrics>,
    pub(crate) log_visits: Arc<Semaphore>,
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

impl CallsManager {
    /// Begins a lookup. Whoever has `locked` the live calls has to pass them.
    pub(crate) fn look_up(&self, mut call: Call, mut trail: Trail, locked: Option<&LockedCalls>) -> Lookup {
        let books = self.contacts.start(&call, &mut trail);
        // No list counts against a contact, so only an explanation needs to know whether one has the number.
        let is_contact = matches!(&books.known, ContactInfo::Found(found) if found.flags.is_some());
        if !is_contact || trail.is_wanted() {
            call.suspicion = self.suspicion(&call, locked);
        }
        Lookup::new(call, books, trail)
    }

    fn suspicion(&self, call: &Call, locked: Option<&LockedCalls>) -> Option<Box<Suspicion>> {
        let party = call.presented().filter(|_| call.direction == Direction::Incoming)?;
        let account = call.line.account.id;
        let (spam, edition, action) = self.blocklists.find(account, &party.number)?;
        self.metrics.listed.inc();
        let own = locked.is_none().then(|| self.live.lock());
        let live = locked.or(own.as_ref())?;
        Some(Box::new(Suspicion {
            spam,
            edition,
            action,
            raised: live.now,
            is_dialled: live.has_dialled(account, &party.number),
            after_emergency: live.is_after_emergency(account),
        }))
    }

    /// Says who is calling, by the deadline.
    pub async fn answer(&self, lookup: &mut Lookup, deadline: Deadline) -> Answer {
        lookup.settle(deadline).await;
        self.counted(self.so_far(lookup), lookup)
    }

    /// Gives what the books say by the deadline, then each better answer, and with each whether it is the last.
    pub async fn follow(&self, mut lookup: Lookup, deadline: Deadline, mut give: impl FnMut(Answer, bool)) {
        lookup.read_books(deadline).await;
        let (mut given, mut goes_on) = (None, lookup.is_open());
        let mut answer = self.counted(self.so_far(&mut lookup), &lookup);
        loop {
            let shown = Some((answer.caller.clone(), answer.verdict.clone()));
            if std::mem::replace(&mut given, shown) != given || !goes_on {
                give(answer, !goes_on);
            }
            if !goes_on {
                return;
            }
            goes_on = lookup.improve(deadline.late()).await && lookup.is_open();
            answer = self.so_far(&mut lookup);
        }
    }

    fn so_far(&self, lookup: &mut Lookup) -> Answer {
        let caller = lookup.explained_card();
        let (recent, now) = {
            let locked = self.live.lock();
            (locked.recent_besides(&lookup.call), locked.now)
        };
        let (verdict, incomplete) = (lookup.screen(recent, now), lookup.is_incomplete());
        Answer { caller, verdict, incomplete, steps: lookup.trail.take_steps() }
    }

    fn counted(&self, answer: Answer, lookup: &Lookup) -> Answer {
        self.metrics.answered(
            lookup.call.asked,
            answer.caller.source,
            answer.verdict.action,
            answer.incomplete,
        );
        answer
    }
}
