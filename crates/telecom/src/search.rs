//! The search for one caller: the books first, and outside directories only once those are known to miss.

use tokio::time::timeout_at;

use crate::Deadline;
use crate::call::Call;
use crate::contact_info_cache::{ContactInfo, Pending};
use crate::directories::DirectoryLookup;
use crate::trail::{Stage, Trail};

pub(crate) struct Search {
    books: Pending,
    directories: Option<Box<DirectoryLookup>>,
}

impl Search {
    pub(crate) fn new(books: Pending) -> Search {
        Search { books, directories: None }
    }

    pub(crate) fn info(&self) -> &ContactInfo {
        &self.books.known
    }

    pub(crate) fn directories(&self) -> Option<&DirectoryLookup> {
        self.directories.as_deref()
    }

    /// Whether a source has failed, or has not answered yet.
    pub(crate) fn is_incomplete(&self, call: &Call) -> bool {
        matches!(self.info(), ContactInfo::Unread)
            || self
                .directories()
                .map_or_else(|| self.is_for_directories(call), DirectoryLookup::is_incomplete)
    }

    /// Whether anything better may yet come.
    pub(crate) fn is_open(&self) -> bool {
        self.books.is_open() || self.directories().is_some_and(DirectoryLookup::is_open)
    }

    /// Waits for the books, and starts on the directories.
    pub(crate) async fn read_books(&mut self, call: &Call, deadline: Deadline, trail: &mut Trail) {
        self.books.wait(call, deadline, trail).await;
        self.ask_directories(call);
    }

    /// Waits for all that is worth waiting for.
    pub(crate) async fn settle(&mut self, call: &Call, deadline: Deadline, trail: &mut Trail) {
        self.read_books(call, deadline, trail).await;
        if let Some(directories) = &mut self.directories {
            let news = async { while directories.is_awaited() && directories.next().await {} };
            // Boxed, or every lookup would carry it around.
            _ = Box::pin(timeout_at(deadline.0, news)).await;
        }
    }

    /// Waits for the next news, and says whether there was any.
    pub(crate) async fn improve(&mut self, call: &Call, until: Deadline, trail: &mut Trail) -> bool {
        if self.books.is_open() {
            self.read_books(call, until, trail).await;
            return !self.books.is_open();
        }
        let Some(directories) = &mut self.directories else { return false };
        timeout_at(until.0, directories.next()).await.unwrap_or(false)
    }

    /// Starts on the directories, if their turn has come.
    pub(crate) fn ask_directories(&mut self, call: &Call) {
        if self.directories.is_none() && self.is_stranger(call) {
            self.directories = DirectoryLookup::begin(call).map(Box::new);
        }
    }

    /// A contact is never sent out, even one without a name, and unread books may hold anyone.
    fn is_stranger(&self, call: &Call) -> bool {
        !call.line.directories.is_empty()
            && matches!(self.info(), ContactInfo::Found(found) if found.flags.is_none())
    }

    fn is_for_directories(&self, call: &Call) -> bool {
        self.is_stranger(call) && DirectoryLookup::disclosed(call).is_some()
    }

    pub(crate) fn explain(&self, call: &Call, trail: &mut Trail) {
        match self.directories() {
            Some(directories) => directories.explain(trail),
            None if self.is_stranger(call) => {
                trail
                    .note(Stage::Directory, "none is asked, since this is no whole number in a known region");
            }
            None => {}
        }
    }
}
