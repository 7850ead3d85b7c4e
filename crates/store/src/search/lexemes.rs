//! The index of lexemes, on SQLite's FTS5 or a GIN index of PostgreSQL's. It is the only part of search that differs between
//! them: it takes a contact's lexemes, and gives the contacts that have some, by the first letters of their names. Its table is
//! called `tokens`.

use callerid_model::ContactId;
use callerid_model::search::Needs;

use super::bucket::{BUCKET_BITS, SortBucket};
use crate::bulk::Values;
use crate::published::published;
use crate::sql::{Dialect, Row, Value, values};
use crate::{Error, Reader, Result, Transaction};

/// The bits of a rowid that hold the contact's id. The bits above them hold its bucket.
const ID_BITS: u32 = 63 - BUCKET_BITS;
/// How many changes are gathered before they are written.
const GATHERED: usize = 25_000;

/// The condition that a row is a published contact's.
macro_rules! is_published {
    () => {
        published!("(tokens.rowid & ((1 << 29) - 1))")
    };
}
const _: () = assert!(ID_BITS == 29);

/// How one database does each thing.
struct Engine {
    find: &'static str,
    count: &'static str,
    add: &'static str,
    /// It is given the lexemes too.
    remove: &'static str,
    clear: &'static str,
    /// What is set before rows are added in bulk, and set back afterwards.
    bulk: [&'static str; 2],

    quote: &'static str,
    prefix: &'static str,
    and: &'static str,
    or: &'static str,
}

const FTS5: Engine = Engine {
    find: concat!(
        "SELECT rowid FROM tokens WHERE tokens MATCH ?1 AND rowid >= ?2 AND ",
        is_published!(),
        " ORDER BY rowid LIMIT ?3"
    ),
    count: concat!("SELECT count(*) FROM tokens WHERE tokens MATCH ?1 AND ", is_published!()),
    add: "INSERT INTO tokens (rowid, list) VALUES (?1, ?2)",
    remove: "INSERT INTO tokens (tokens, rowid, list) VALUES ('delete', ?1, ?2)",
    clear: "INSERT INTO tokens (tokens) VALUES ('delete-all')",
    // Each slice makes a segment. Merging them four at a time would write the index five times over, so they wait.
    bulk: [
        "INSERT INTO tokens (tokens, rank) VALUES ('automerge', 0)",
        "INSERT INTO tokens (tokens, rank) VALUES ('automerge', 4)",
    ],

    quote: "\"",
    prefix: "*",
    and: " AND ",
    or: " OR ",
};

/// Casts keep PostgreSQL's own idea of words out of it. Its planner walks the rows for common lexemes, and sorts for rare ones.
const GIN: Engine = Engine {
    find: concat!(
        "SELECT rowid FROM tokens WHERE list @@ ?1::text::tsquery AND rowid >= ?2 AND ",
        is_published!(),
        " ORDER BY rowid LIMIT ?3"
    ),
    count: concat!("SELECT count(*) FROM tokens WHERE list @@ ?1::text::tsquery AND ", is_published!()),
    add: "INSERT INTO tokens VALUES (?1, array_to_tsvector(array_remove(string_to_array(?2, ' '), '')))",
    remove: "DELETE FROM tokens WHERE rowid = ?1 AND ?2::text IS NOT NULL",
    clear: "DELETE FROM tokens",
    // Whoever fills the list of pending rows moves them all into the index, which at the usual size takes a third of a second.
    bulk: ["SET LOCAL gin_pending_list_limit = '256kB'", "SET LOCAL gin_pending_list_limit TO DEFAULT"],

    quote: "'",
    prefix: ":*",
    and: " & ",
    or: " | ",
};

/// FTS5 starts a new segment whenever a rowid is lower than the last, so changes are sorted before it sees them.
#[derive(Default)]
pub(crate) struct LexemeChanges(Vec<(i64, Edit, String)>);

#[derive(Clone, Copy)]
pub(super) enum Edit {
    Add,
    Remove,
}

/// The rowid of a contact's lexemes.
pub(super) fn token(bucket: SortBucket, contact: ContactId) -> Result<i64> {
    if contact.0 >> ID_BITS != 0 {
        let limit = 1 << ID_BITS;
        return Err(Error::Failed(format!(
            "it has had the limit of {limit} contacts; export them into a new one"
        )));
    }
    Ok(bucket.0 << ID_BITS | contact.0)
}

impl Reader {
    /// Up to `limit` contacts that have the lexemes, from a bucket on, by bucket. `None` if every contact has them.
    pub(super) fn candidates(
        &self,
        needs: &Needs,
        from: SortBucket,
        limit: usize,
    ) -> Result<Option<Vec<(SortBucket, ContactId)>>> {
        let Some(expression) = self.engine().expression(needs) else { return Ok(None) };
        let values = values![
            expression,
            from.0.saturating_mul(1 << ID_BITS),
            i64::try_from(limit).unwrap_or(i64::MAX)
        ];
        let split = |rowid: i64| (SortBucket(rowid >> ID_BITS), ContactId(rowid & ((1 << ID_BITS) - 1)));
        Ok(Some(self.ask(self.engine().find, values)?.into_iter().map(split).collect()))
    }

    pub(super) fn count_candidates(&self, needs: &Needs) -> Result<u64> {
        let counts = self.ask(self.engine().count, values![self.engine().expression(needs)])?;
        Ok(counts.iter().sum::<i64>().unsigned_abs())
    }

    fn engine(&self) -> &'static Engine {
        if self.sql.dialect() == Dialect::Sqlite { &FTS5 } else { &GIN }
    }

    fn ask(&self, query: &str, values: &[Value]) -> Result<Vec<i64>> {
        self.sql.planning_anew(|| self.sql.all(query, values, |row: Row| row.integer(0)))
    }
}

impl Engine {
    /// `None` for no condition. Lexemes have only letters and digits, and are quoted all the same.
    fn expression(&self, needs: &Needs) -> Option<String> {
        let quoted = |lexeme: &str| {
            [self.quote, &lexeme.replace(self.quote, &self.quote.repeat(2)), self.quote].concat()
        };
        let joined = |parts: Vec<String>, word| {
            if parts.len() == 1 { parts.concat() } else { format!("({})", parts.join(word)) }
        };
        match needs {
            Needs::Lexeme(lexeme) => Some(quoted(lexeme)),
            Needs::Prefix(prefix) => Some(quoted(prefix) + self.prefix),
            Needs::All(all) => {
                let parts: Vec<_> = all.iter().filter_map(|it| self.expression(it)).collect();
                (!parts.is_empty()).then(|| joined(parts, self.and))
            }
            Needs::Any(any) if any.is_empty() => Some(quoted("none")),
            Needs::Any(any) => {
                Some(joined(any.iter().map(|it| self.expression(it)).collect::<Option<_>>()?, self.or))
            }
        }
    }
}

impl Transaction<'_> {
    /// A contact's lexemes can be removed only by giving the very ones that were added.
    pub(super) fn edit_lexemes(&self, edit: Edit, token: i64, lexemes: String) -> Result<()> {
        self.lexemes.borrow_mut().0.push((token, edit, lexemes));
        if self.lexemes.borrow().0.len() >= GATHERED { self.write_lexemes() } else { Ok(()) }
    }

    /// Adds rows that are in order, each a [`token`] and its lexemes.
    pub(crate) fn load_lexemes(&self, rows: &[Values]) -> Result<()> {
        let [before, after] = self.engine().bulk;
        self.sql.execute(before, &[])?;
        self.sql.load("tokens (rowid, list)", rows)?;
        self.sql.execute(after, &[])
    }

    pub(crate) fn write_lexemes(&self) -> Result<()> {
        let mut changes = self.lexemes.take().0;
        changes.sort_by_key(|(rowid, ..)| *rowid);
        let removals = changes.iter().filter(|(_, edit, _)| matches!(edit, Edit::Remove)).count();
        self.removing_lexemes(removals, || {
            changes.into_iter().try_for_each(|(rowid, edit, list)| {
                let statement = match edit {
                    Edit::Add => self.engine().add,
                    Edit::Remove => self.engine().remove,
                };
                self.sql.execute(statement, values![rowid, list])
            })
        })
    }

    pub(super) fn clear_lexemes(&self) -> Result<()> {
        self.lexemes.take();
        self.sql.execute(self.engine().clear, &[])?;
        self.forget_traces()
    }
}
