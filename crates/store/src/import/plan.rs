//! What an import is to write.

use std::path::PathBuf;

use callerid_model::Book;

use super::addition::Addition;
use super::step::Step;
use crate::Spool;

/// A plan of up to so many entries and bytes is written in one transaction.
const SMALL: (u32, u64) = (200, 2 << 20);

/// The least that a new contact's rows take beside its own text, in the database and while they are sorted.
const ROW_BYTES: u64 = 600;
/// How often its name stands in those rows.
const NAME_COPIES: u64 = 6;

/// What an import is to write. It is on disk, so it can be of any size.
pub struct Plan {
    pub(super) books: Vec<Destination>,
    pub(super) additions: Spool<Addition>,
    pub(super) steps: Spool<Step>,
    /// The bytes of the additions' names.
    pub(super) name_bytes: u64,
    /// Where its temporary files are.
    pub(super) folder: PathBuf,
}

/// A book that an import writes to, as it was when the plan was made.
pub(super) struct Destination {
    pub(super) book: Book,
    /// Whether it is yet to be made, and so has no id.
    pub(super) is_new: bool,
    /// The latest import into it, or 0.
    pub(super) last_import: i64,
    /// Its latest sequence.
    pub(super) sequence: i64,
}

impl Plan {
    /// Whether it would change nothing.
    pub fn is_empty(&self) -> bool {
        self.len() == 0 && !self.books.iter().any(|it| it.is_new)
    }

    /// The sum of its books' latest sequences when it was made.
    pub fn sequence(&self) -> i64 {
        self.books.iter().fold(0, |sum, it| sum.wrapping_add(it.sequence))
    }

    fn len(&self) -> u32 {
        self.additions.size().entries.saturating_add(self.steps.size().entries)
    }

    pub(super) fn is_small(&self) -> bool {
        self.len() <= SMALL.0 && self.additions.size().bytes + self.steps.size().bytes <= SMALL.1
    }

    /// The least room on the disk that it takes.
    pub(super) fn least_bytes(&self) -> u64 {
        let (additions, steps) = (self.additions.size(), self.steps.size());
        u64::from(additions.entries) * ROW_BYTES
            + self.name_bytes * NAME_COPIES
            + additions.bytes
            + steps.bytes
    }

    /// How far it has got, when all but so many steps are done.
    pub(super) fn share_done(&self, steps_left: u32) -> f64 {
        1.0 - f64::from(steps_left) / f64::from(self.len().max(1))
    }
}
