//! Keeps erased names out of the pages of SQLite's index of lexemes. PostgreSQL leaves that to its vacuum.
//!
//! FTS5 can wipe lexemes where they lie, at a cost for each that is too high for work in bulk. Otherwise it only marks them as
//! removed, and they stay until its segments are merged. So a write of a few wipes them, and a write of many notes that it has
//! left traces. An erasure that finds such a note is followed by a merge, in slices.

use std::collections::BTreeSet;

use callerid_model::search::Needs;

use super::segments::with_segments;
use super::{Listed, SortBucket};
use crate::bulk::Slices;
use crate::sql::{Dialect, Value, values};
use crate::{Change, Reader, Result, Store, Stored, Transaction};

/// The most contacts whose lexemes one write wipes.
const WIPED: usize = 8;
/// A piece of a lexeme that is shorter than this says nothing of anyone.
const TELLING_BYTES: usize = 4;

impl Reader {
    /// The traces that an erasure waits to have merged away, or 0.
    pub(crate) fn erased_traces(&self) -> Result<i64> {
        match self.sql.dialect() {
            Dialect::Sqlite => self.sql.integer("SELECT erased FROM lexeme_traces", &[]),
            Dialect::Postgres => Ok(0),
        }
    }
}

impl Transaction<'_> {
    /// Runs `edit`, which removes the lexemes of so many contacts.
    pub(super) fn removing_lexemes(&self, contacts: usize, edit: impl FnOnce() -> Result<()>) -> Result<()> {
        if contacts == 0
            || self.sql.dialect() == Dialect::Postgres
            || (contacts <= WIPED && !self.has_many_segments()?)
        {
            return edit();
        }
        self.command("secure-delete", 0)?;
        edit()?;
        self.command("secure-delete", 1)?;
        self.note_traces()
    }

    /// FTS5 also keeps the beginning of each page's first lexeme, and does not wipe that. This looks for such a piece
    /// of an erased contact's versions that no other contact accounts for.
    pub(crate) fn look_for_traces(&self, versions: &[Stored]) -> Result<()> {
        if self.sql.dialect() == Dialect::Postgres {
            return Ok(());
        }
        self.write_lexemes()?;
        let beginnings = with_segments!(
            "SELECT coalesce((SELECT term FROM tokens_idx WHERE segid = id AND term <= ?1 ORDER BY term DESC LIMIT 1), x'') FROM segments"
        );
        let lexemes = String::from_iter(versions.iter().map(|it| Listed::of(it).lexemes()));
        for lexeme in BTreeSet::from_iter(lexemes.split(' ').filter(|it| it.len() >= TELLING_BYTES)) {
            // Each begins with a 0, which stands for the main index.
            let term = format!("0{lexeme}");
            for piece in self.sql.all(beginnings, &[Value::blob(term.as_bytes())], |row| row.blob(0))? {
                if piece.len() > TELLING_BYTES
                    && term.as_bytes().starts_with(&piece)
                    && !self.has_lexeme_that_begins(&term[1..term.ceil_char_boundary(piece.len())])?
                {
                    return self.note_traces();
                }
            }
        }
        Ok(())
    }

    fn has_lexeme_that_begins(&self, piece: &str) -> Result<bool> {
        let has = |needs| {
            Ok::<_, crate::Error>(
                self.candidates(&needs, SortBucket::default(), 1)?.is_some_and(|it| !it.is_empty()),
            )
        };
        Ok(has(Needs::Lexeme(piece.into()))? || has(Needs::Prefix(piece.into()))?)
    }

    /// To be called before the commit.
    pub(crate) fn finish_lexemes(&self) -> Result<()> {
        self.write_lexemes()?;
        match self.has_logged(&Change::Erasure) && self.sql.dialect() == Dialect::Sqlite {
            true => self.sql.execute("UPDATE lexeme_traces SET erased = made", &[]),
            false => Ok(()),
        }
    }

    /// For when the index has been emptied.
    pub(super) fn forget_traces(&self) -> Result<()> {
        match self.sql.dialect() {
            Dialect::Sqlite => self.sql.execute("UPDATE lexeme_traces SET made = 0, erased = 0", &[]),
            Dialect::Postgres => Ok(()),
        }
    }

    fn note_traces(&self) -> Result<()> {
        self.sql.execute("UPDATE lexeme_traces SET made = made + 1", &[])
    }
}

impl Store {
    /// Merges away the traces that an erasure waits for, if any. It stops early unless `goes_on`, and then they are still due.
    pub(crate) fn merge_traces(&self, goes_on: &dyn Fn() -> bool) -> Result<()> {
        if self.read(Reader::erased_traces)? == 0 {
            return Ok(());
        }
        let slices = Slices::apart(self);
        let made = slices.write(|it| {
            it.begin_whole_merge().and_then(|()| it.sql.integer("SELECT made FROM lexeme_traces", &[]))
        })?;
        if !slices.merge_segments(goes_on)? {
            return Ok(());
        }
        let done =
            "UPDATE lexeme_traces SET made = iif(made = ?1, 0, made), erased = iif(erased <= ?1, 0, erased)";
        slices.write(|it| it.sql.execute(done, values![made]))
    }
}
