//! The search for one caller: the books first, and outside directories only once those are known to miss.

use callerid_model::{Caller, Verdict};
use jiff::Timestamp;
use tokio::time::timeout_at;

use crate::call::Call;
use crate::caller_info::{ContactInfo, DirectoryLookup, Trust, card};
use crate::live::Recent;
use crate::request::Deadline;
use crate::screening::{Facts, screen, suspect};
use crate::stages::contact_info_cache::Pending;
use crate::trail::{Stage, Trail};

/// A lookup that has begun. If the books have to be asked, that is under way.
pub struct Lookup {
    pub(super) call: Call,
    pub(super) trail: Trail,
    books: Pending,
    directories: Option<Box<DirectoryLookup>>,
}

impl Lookup {
    pub(super) fn new(call: Call, books: Pending, trail: Trail) -> Lookup {
        Lookup { call, trail, books, directories: None }
    }

    /// Whether it may come to wait for an outside directory, which it asks only while it is being answered.
    pub fn may_go_outside(&self) -> bool {
        !self.call.line.directories.is_empty()
    }

    /// Whether a source has failed, or has not answered yet.
    pub(super) fn is_incomplete(&self) -> bool {
        self.books.is_incomplete()
            || self
                .directories
                .as_deref()
                .map_or_else(|| self.is_for_directories(), DirectoryLookup::is_incomplete)
    }

    /// Whether all is known that ever will be, so that [`Lookup::settle`] would not wait.
    pub(super) fn is_settled(&self) -> bool {
        !self.books.is_waiting() && !self.is_stranger()
    }

    /// Whether anything better may yet come.
    pub(super) fn is_open(&self) -> bool {
        self.books.is_open() || self.directories.as_deref().is_some_and(DirectoryLookup::is_open)
    }

    /// Waits for the books, and starts on the directories.
    pub(super) async fn read_books(&mut self, deadline: Deadline) {
        self.books.wait(&self.call, deadline, &mut self.trail).await;
        self.ask_directories();
    }

    /// Waits for all that is worth waiting for.
    pub(super) async fn settle(&mut self, deadline: Deadline) {
        self.read_books(deadline).await;
        if let Some(directories) = &mut self.directories {
            let news = async { while directories.is_awaited() && directories.next().await {} };
            // Boxed, or every lookup would carry it around.
            _ = Box::pin(timeout_at(deadline.0, news)).await;
        }
    }

    /// Waits for the next news, and says whether there was any.
    pub(super) async fn improve(&mut self, until: Deadline) -> bool {
        if self.books.is_open() {
            self.read_books(until).await;
            return !self.books.is_open();
        }
        let Some(directories) = &mut self.directories else { return false };
        timeout_at(until.0, directories.next()).await.unwrap_or(false)
    }

    /// Starts on the directories, if their turn has come.
    pub(super) fn ask_directories(&mut self) {
        if self.directories.is_none() && self.is_stranger() {
            self.directories = DirectoryLookup::begin(&self.call).map(Box::new);
        }
    }

    /// A contact is never sent out, even one without a name, and unread books may hold anyone.
    fn is_stranger(&self) -> bool {
        self.may_go_outside()
            && matches!(&self.books.known, ContactInfo::Found(found) if found.flags.is_none())
    }

    fn is_for_directories(&self) -> bool {
        self.is_stranger() && DirectoryLookup::disclosed(&self.call).is_some()
    }

    /// What to show, from what is known so far.
    pub(super) fn card(&self) -> Caller {
        let raised = self.call.suspicion.as_ref().map(|it| it.raised);
        let spam = raised.and_then(|now| suspect(&self.facts(Recent::default(), now))).map(|it| &it.spam);
        card(&self.call, &self.books.known, self.books.earlier, self.directories.as_deref(), spam)
    }

    /// As [`Lookup::card`], and notes how it came about.
    pub(super) fn explained_card(&mut self) -> Caller {
        match &self.directories {
            Some(directories) => directories.explain(&mut self.trail),
            None if self.is_stranger() => {
                self.trail
                    .note(Stage::Directory, "none is asked, since this is no whole number in a known region");
            }
            None => {}
        }
        let caller = self.card();
        self.trail.note(Stage::Caller, format_args!("shows {:?}: {}", caller.title, caller.source));
        caller
    }

    /// What to do, from what is known so far.
    pub(super) fn screen(&mut self, recent: Recent, now: Timestamp) -> Verdict {
        let mut trail = std::mem::take(&mut self.trail);
        let verdict = screen(&self.facts(recent, now), &mut trail);
        self.trail = trail;
        verdict
    }

    fn facts(&self, recent: Recent, now: Timestamp) -> Facts<'_> {
        let trust = self.directories.as_deref().map_or(Trust::Unknown, DirectoryLookup::trust);
        Facts { call: &self.call, rules: self.call.rules(), info: &self.books.known, trust, recent, now }
    }
}
