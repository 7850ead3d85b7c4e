//! The index of tokens, on SQLite's FTS5 or a GIN index of PostgreSQL's. It is the only part of search that differs between
//! them: it takes a contact's tokens, and gives the contacts that have some, by the first letters of their names.

use callerid_model::ContactId;
use callerid_model::search::Needs;

use super::shelf::{SHELF_BITS, Shelf};
use crate::sql::{Dialect, Row, Value, values};
use crate::{Error, Reader, Result, Transaction};

/// The bits of a rowid that hold the contact's id. The bits above them hold its shelf.
const ID_BITS: u32 = 63 - SHELF_BITS;
/// How many changes are gathered before they are written.
const GATHERED: usize = 25_000;

/// How one database does each thing.
struct Engine {
    find: &'static str,
    count: &'static str,
    add: &'static str,
    /// It is given the tokens too.
    remove: &'static str,
    clear: &'static str,
    /// Leaves no trace of removed tokens.
    scrub: Option<&'static str>,
    /// What stands around a query, so that it is planned for its very tokens.
    planned: Option<[&'static str; 2]>,
    quote: &'static str,
    prefix: &'static str,
    and: &'static str,
    or: &'static str,
}

const FTS5: Engine = Engine {
    find: "SELECT rowid FROM tokens WHERE tokens MATCH ?1 AND rowid >= ?2 ORDER BY rowid LIMIT ?3",
    count: "SELECT count(*) FROM tokens WHERE tokens MATCH ?1",
    add: "INSERT INTO tokens (rowid, list) VALUES (?1, ?2)",
    remove: "INSERT INTO tokens (tokens, rowid, list) VALUES ('delete', ?1, ?2)",
    clear: "INSERT INTO tokens (tokens) VALUES ('delete-all')",
    scrub: Some("INSERT INTO tokens (tokens) VALUES ('optimize')"),
    planned: None,
    quote: "\"",
    prefix: "*",
    and: " AND ",
    or: " OR ",
};

/// Casts keep PostgreSQL's own idea of words out of it. Its planner walks the rows for common tokens, and sorts for rare ones.
const GIN: Engine = Engine {
    find: "SELECT rowid FROM tokens WHERE list @@ ?1::text::tsquery AND rowid >= ?2 ORDER BY rowid LIMIT ?3",
    count: "SELECT count(*) FROM tokens WHERE list @@ ?1::text::tsquery",
    add: "INSERT INTO tokens VALUES (?1, array_to_tsvector(array_remove(string_to_array(?2, ' '), '')))",
    remove: "DELETE FROM tokens WHERE rowid = ?1 AND ?2::text IS NOT NULL",
    clear: "DELETE FROM tokens",
    scrub: None,
    planned: Some([
        "SET LOCAL plan_cache_mode = force_custom_plan",
        "SET LOCAL plan_cache_mode = force_generic_plan",
    ]),
    quote: "'",
    prefix: ":*",
    and: " & ",
    or: " | ",
};

/// FTS5 starts a new segment whenever a rowid is lower than the last, so changes are sorted before it sees them.
#[derive(Default)]
pub(crate) struct TokenChanges(Vec<(i64, Edit, String)>);

#[derive(Clone, Copy)]
pub(super) enum Edit {
    Add,
    Remove,
}

impl Reader {
    /// Up to `limit` contacts that have the tokens, from a shelf on, by shelf. `None` if every contact has them.
    pub(super) fn candidates(
        &self,
        needs: &Needs,
        from: Shelf,
        limit: usize,
    ) -> Result<Option<Vec<(Shelf, ContactId)>>> {
        let Some(expression) = self.engine().expression(needs) else { return Ok(None) };
        let values = values![
            expression,
            from.0.saturating_mul(1 << ID_BITS),
            i64::try_from(limit).unwrap_or(i64::MAX)
        ];
        let split = |rowid: i64| (Shelf(rowid >> ID_BITS), ContactId(rowid & ((1 << ID_BITS) - 1)));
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
        let ask = || self.sql.all(query, values, |row: Row| row.integer(0));
        let Some([before, after]) = self.engine().planned else { return ask() };
        self.sql.reading(|| {
            let found = self.sql.execute(before, &[]).and_then(|()| ask())?;
            self.sql.execute(after, &[]).map(|()| found)
        })
    }
}

impl Engine {
    /// `None` for no condition. Tokens have only letters and digits, and are quoted all the same.
    fn expression(&self, needs: &Needs) -> Option<String> {
        let quoted = |token: &str| {
            [self.quote, &token.replace(self.quote, &self.quote.repeat(2)), self.quote].concat()
        };
        let joined = |parts: Vec<String>, word| {
            if parts.len() == 1 { parts.concat() } else { format!("({})", parts.join(word)) }
        };
        match needs {
            Needs::Token(token) => Some(quoted(token)),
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
    /// A contact's tokens can be removed only by giving the very ones that were added.
    pub(super) fn edit_tokens(
        &self,
        edit: Edit,
        shelf: Shelf,
        contact: ContactId,
        tokens: String,
    ) -> Result<()> {
        if contact.0 >> ID_BITS != 0 {
            return Err(Error::Failed(format!(
                "it has had the limit of {} contacts; export them into a new one",
                1 << ID_BITS
            )));
        }
        self.tokens.borrow_mut().0.push((shelf.0 << ID_BITS | contact.0, edit, tokens));
        if self.tokens.borrow().0.len() >= GATHERED { self.write_tokens() } else { Ok(()) }
    }

    pub(crate) fn write_tokens(&self) -> Result<()> {
        let mut changes = self.tokens.take().0;
        changes.sort_by_key(|(rowid, ..)| *rowid);
        changes.into_iter().try_for_each(|(rowid, edit, list)| {
            let statement = match edit {
                Edit::Add => self.engine().add,
                Edit::Remove => self.engine().remove,
            };
            self.sql.execute(statement, values![rowid, list])
        })
    }

    pub(super) fn clear_tokens(&self) -> Result<()> {
        self.tokens.take();
        self.sql.execute(self.engine().clear, &[])
    }

    /// To be called before the commit. A removed token stays in the file until its segment is merged.
    pub(crate) fn finish_tokens(&self) -> Result<()> {
        self.write_tokens()?;
        self.engine().scrub.filter(|_| self.scrubs.get()).map_or(Ok(()), |scrub| self.sql.execute(scrub, &[]))
    }
}
