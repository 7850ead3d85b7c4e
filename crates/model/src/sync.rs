//! Syncs, which keep a book filled from another system.

use std::time::Duration;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::record::record;
use crate::{BookId, Invalid, OAuth, Origin, Paging, Parsing, Remote, Schedule, SyncPreset, limits};

record! {
    /// What keeps one book filled.
    pub struct SyncJob {
        /// Unique among syncs.
        pub name: String,
        /// The book.
        pub book: BookId,
        /// Where the contacts are.
        pub remote: Remote,
        /// What is there. The store keeps it apart from the other settings.
        #[serde(skip)]
        pub kind: SyncKind,
        /// Whether changes are sent back to a CardDAV server.
        pub two_way: bool,
        /// Which of its address books.
        pub address_book: String,
        /// Which LDAP entries.
        pub filter: String,
        /// From the end of one run to the next. With zero it runs only on demand.
        pub interval: Duration,
        /// The region and area code that its numbers were written in, if they are given.
        pub origin: Origin,
        /// How its file is read.
        pub parsing: Parsing,
        /// How its pages of JSON are.
        pub paging: Paging,
        /// Who lets it in, if its password does not.
        pub oauth: OAuth,
        /// The provider that it was set up for.
        pub preset: Option<SyncPreset>,
        /// For Microsoft's presets, the organisation.
        pub tenant: String,
        /// For one of them, whose contacts.
        pub mailbox: String,
    }
}

/// What a sync reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SyncKind {
    /// A file or a folder on the server's machine.
    #[default]
    File,
    /// A file at a URL.
    Download,
    /// An LDAP subtree.
    Ldap,
    /// A CardDAV address book.
    CardDav,
    /// A web API that gives pages of JSON.
    Paged,
}

impl SyncKind {
    /// The kind that the API's settings stand for: they name CardDAV and pages of JSON, and leave the rest to the URL.
    pub fn of(remote: &Remote, is_carddav: bool, is_paged: bool) -> SyncKind {
        match &*remote.scheme() {
            _ if is_carddav => SyncKind::CardDav,
            _ if is_paged => SyncKind::Paged,
            "" => SyncKind::File,
            "ldap" | "ldaps" => SyncKind::Ldap,
            _ => SyncKind::Download,
        }
    }
}

record! {
    /// How a run went.
    pub struct SyncResult {
        /// In a word.
        pub outcome: SyncOutcome,
        /// Why it failed or was held.
        pub error: String,
        /// When it began.
        pub started: Timestamp,
        /// When it ended.
        pub ended: Timestamp,
        /// Contacts added here.
        pub added: u32,
        /// Contacts changed here.
        pub updated: u32,
        /// Contacts deleted here.
        pub deleted: u32,
        /// Cards made or changed on the server.
        pub sent: u32,
        /// Cards deleted on the server.
        pub withdrawn: u32,
        /// Changes made here that gave way to the server's.
        pub conflicts: u32,
        /// Contacts that could not be read or sent.
        pub skipped: u32,
        /// Whether neither the source nor the book had changed since the last run, so that nothing was compared.
        pub source_unchanged: bool,
        /// Until when the source has asked to be left alone.
        pub paused_until: Option<Timestamp>,
        /// The first few things that someone should look at.
        pub warnings: Vec<String>,
    }
}

/// How a run ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SyncOutcome {
    /// It ran to its end.
    #[default]
    Done,
    /// It ran to its end, but skipped some contacts.
    Partial,
    /// It could not.
    Failed,
    /// It would have deleted much of a book.
    Held,
}

impl SyncJob {
    /// The interval unless one is set.
    pub const USUAL_INTERVAL: Duration = Duration::from_hours(1);

    /// Refuses a sync that cannot be stored.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("sync", &self.name)?;
        self.remote.validate()?;
        self.origin.validate()?;
        Invalid::if_longer("address_book", &self.address_book, limits::TEXT_BYTES)?;
        Invalid::if_longer("filter", &self.filter, limits::TEXT_BYTES)?;
        Schedule(self.interval).validate()?;
        self.paging.validate().and(self.oauth.validate())?;
        Invalid::if_longer("tenant", &self.tenant, limits::TEXT_BYTES)?;
        Invalid::if_longer("mailbox", &self.mailbox, limits::TEXT_BYTES)?;
        if self.kind != SyncKind::Paged && self.paging != Paging::default() {
            return Err(Invalid::new("paging", "is only for a web API; give its URL with --api"));
        }
        let needs_carddav = [("two_way", self.two_way), ("address_book", !self.address_book.is_empty())];
        match needs_carddav.into_iter().find(|(_, is_set)| *is_set && self.kind != SyncKind::CardDav) {
            Some((field, _)) => Err(Invalid::new(field, "is only for CardDAV")),
            None => Ok(()),
        }
    }
}

impl SyncResult {
    /// Adds a warning, unless there are enough.
    pub fn warn(&mut self, warning: String) {
        self.warnings.extend((self.warnings.len() < limits::SYNC_WARNINGS).then_some(warning));
    }
}
