//! What an import has to say.

use callerid_formats::{Report, Warning, limits};
use callerid_model::Contact;
use callerid_store::{Merged, Planned};

/// How many columns, and how many contacts, a dry run shows.
const COLUMNS: usize = 1_000;
const SAMPLES: usize = 5;
/// How many it lists of the additions, of the updates and of the deletions.
pub(super) const CHANGES: usize = 100;

/// Warnings, skipped contacts and columns each come after the name of their file.
#[derive(Clone, Default)]
pub struct Summary {
    /// Where the contacts went.
    pub books: Vec<String>,
    /// New contacts.
    pub added: u32,
    /// Contacts that a card changed.
    pub updated: u32,
    /// Contacts that were just as their cards.
    pub unchanged: u32,
    /// Cards that were exactly like an earlier one.
    pub duplicates: u32,
    /// Contacts that a replacement lacked.
    pub deleted: u32,
    /// Contacts from a private book that are now in a shared one.
    pub made_shared: u32,
    /// What else it did, or advises.
    pub notes: Vec<String>,
    /// The first of the warnings.
    pub warnings: Vec<(String, Warning)>,
    /// How many there were.
    pub warning_count: u32,
    /// The first of the contacts that could not be read.
    pub skipped: Vec<(String, Warning)>,
    /// How many there were.
    pub skipped_count: u32,
    /// In a dry run, each column and what it is taken for.
    pub columns: Vec<(String, (String, String))>,
    /// In a dry run, the first contacts.
    pub samples: Vec<Contact>,
    /// In a dry run, the first that would be new.
    pub additions: Vec<Contact>,
    /// In a dry run, the first that would change, as they are and as they would be.
    pub updates: Vec<(Contact, Contact)>,
    /// In a dry run, the first that would go.
    pub deletions: Vec<Contact>,
    /// Where the books' change feeds stood when they were just as the import made them, if they ever were.
    pub(crate) sequence: Option<i64>,
}

impl Summary {
    /// Counts a card, and in a dry run lists the first of each kind.
    pub(super) fn count(&mut self, planned: Option<Planned>, is_dry: bool) {
        let merged = Merged::of(planned.as_ref());
        *match merged {
            Merged::Added => &mut self.added,
            Merged::Updated => &mut self.updated,
            Merged::Unchanged => &mut self.unchanged,
            Merged::Duplicate => &mut self.duplicates,
        } += 1;
        let Some(Planned { before, after, .. }) = planned.filter(|_| is_dry) else { return };
        self.samples.extend((self.samples.len() < SAMPLES).then(|| after.clone()));
        match before {
            None if self.additions.len() < CHANGES => self.additions.push(after),
            Some(before) if merged == Merged::Updated && self.updates.len() < CHANGES => {
                self.updates.push((before, after))
            }
            _ => {}
        }
    }

    pub(super) fn warn(&mut self, file: &str, warning: impl FnOnce() -> Warning) {
        self.warning_count = self.warning_count.saturating_add(1);
        self.warnings.extend((self.warnings.len() < limits::WARNINGS).then(|| (file.into(), warning())));
    }

    pub(super) fn add_file(&mut self, name: &str, report: Report) {
        fn fill<T>(list: &mut Vec<(String, T)>, name: &str, items: Vec<T>, limit: usize) {
            list.extend(items.into_iter().take(limit - list.len()).map(|item| (name.into(), item)));
        }
        self.warning_count = self.warning_count.saturating_add(report.warning_count);
        self.skipped_count = self.skipped_count.saturating_add(report.skipped.len() as u32);
        fill(&mut self.warnings, name, report.warnings, limits::WARNINGS);
        fill(&mut self.skipped, name, report.skipped, limits::SKIPPED);
        fill(&mut self.columns, name, report.columns, COLUMNS);
    }
}
