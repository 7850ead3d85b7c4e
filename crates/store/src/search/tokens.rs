//! The index of tokens, on SQLite's FTS5. It is the only part of search that another database would replace:
//! it takes a contact's tokens, and gives the contacts that have some, by the first letters of their names.

use callerid_model::ContactId;
use callerid_model::search::Needs;

use crate::sql::values;
use crate::{Error, Reader, Result, Transaction};

/// The bits of a rowid that hold the contact's id. The bits above them hold its shelf.
const ID_BITS: u32 = 29;
const SHELF_BITS: u32 = 63 - ID_BITS;
/// How many changes are gathered before they are written.
const GATHERED: usize = 25_000;

/// About the first seven letters of a sort key, as a number. A later key is never on an earlier shelf.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Shelf(i64);

/// FTS5 starts a new segment whenever a rowid is lower than the last, so changes are sorted before it sees them.
#[derive(Default)]
pub(crate) struct TokenChanges(Vec<(i64, Edit, String)>);

#[derive(Clone, Copy)]
pub(super) enum Edit {
    Add,
    Remove,
}

impl Shelf {
    pub(super) fn of(sort_key: &str) -> Shelf {
        let (mut bits, mut length) = (0i64, 0);
        for c in sort_key.chars() {
            // A character that shares its code with others ends the shelf, or the next could put it out of order.
            let (code, width, is_last) = match c {
                ..=' ' => (1, 5, c < ' '),
                '!'..'a' => (2, 5, true),
                'a'..='z' => (c as i64 - 'a' as i64 + 3, 5, false),
                '{'..='\u{7FF}' => (29 << 11 | c as i64, 16, false),
                '\u{800}'..='\u{FFFF}' => (30 << 16 | c as i64, 21, false),
                _ => (31 << 21 | c as i64, 26, false),
            };
            (bits, length) = (bits << width | code, length + width);
            if is_last || length >= SHELF_BITS {
                break;
            }
        }
        Shelf(if length > SHELF_BITS { bits >> (length - SHELF_BITS) } else { bits << (SHELF_BITS - length) })
    }

    /// A key that is no later than any on the shelf of this one, and not far before them.
    pub(super) fn beginning(sort_key: &str) -> String {
        let shelf = Shelf::of(sort_key);
        let mut cuts = sort_key.char_indices().map(|(at, _)| at).rev();
        let stem = cuts.find(|at| Shelf::of(&sort_key[..*at]) < shelf).map_or("", |at| &sort_key[..at]);
        // The next character is the last that counts, and its neighbours may share the shelf.
        let Some(last) = sort_key[stem.len()..].chars().next() else { return stem.into() };
        let (mut low, mut high) = (0, u32::from(last));
        while low < high {
            let middle = low.midpoint(high);
            let is_before = char::from_u32(middle).is_none_or(|c| Shelf::of(&format!("{stem}{c}")) < shelf);
            (low, high) = if is_before { (middle + 1, high) } else { (low, middle) };
        }
        format!("{stem}{}", char::from_u32(low).unwrap_or(last))
    }

    pub(super) fn next(self) -> Shelf {
        Shelf(self.0 + 1)
    }
}

impl Reader {
    /// Up to `limit` contacts that have the tokens, from a shelf on, by shelf. `None` if every contact has them.
    pub(super) fn candidates(
        &self,
        needs: &Needs,
        from: Shelf,
        limit: usize,
    ) -> Result<Option<Vec<(Shelf, ContactId)>>> {
        let Some(expression) = expression(needs) else { return Ok(None) };
        let query = "SELECT rowid FROM tokens WHERE tokens MATCH ?1 AND rowid >= ?2 ORDER BY rowid LIMIT ?3";
        let values = values![
            expression,
            from.0.saturating_mul(1 << ID_BITS),
            i64::try_from(limit).unwrap_or(i64::MAX)
        ];
        let split = |rowid: i64| (Shelf(rowid >> ID_BITS), ContactId(rowid & ((1 << ID_BITS) - 1)));
        self.sql.all(query, values, |row| row.integer(0).map(split)).map(Some)
    }

    pub(super) fn count_candidates(&self, needs: &Needs) -> Result<u64> {
        Ok(self
            .sql
            .integer("SELECT count(*) FROM tokens WHERE tokens MATCH ?1", values![expression(needs)])?
            .unsigned_abs())
    }
}

/// In FTS5's syntax, or `None` for no condition. Tokens have only letters and digits, and are quoted all the same.
fn expression(needs: &Needs) -> Option<String> {
    let quoted = |token: &str| format!("\"{}\"", token.replace('"', "\"\""));
    let joined = |parts: Vec<String>, word| {
        if parts.len() == 1 { parts.concat() } else { format!("({})", parts.join(word)) }
    };
    match needs {
        Needs::Token(token) => Some(quoted(token)),
        Needs::Prefix(prefix) => Some(quoted(prefix) + "*"),
        Needs::All(all) => {
            let parts: Vec<_> = all.iter().filter_map(expression).collect();
            (!parts.is_empty()).then(|| joined(parts, " AND "))
        }
        Needs::Any(any) if any.is_empty() => Some(quoted("none")),
        Needs::Any(any) => Some(joined(any.iter().map(expression).collect::<Option<_>>()?, " OR ")),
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
                Edit::Add => "INSERT INTO tokens (rowid, list) VALUES (?1, ?2)",
                Edit::Remove => "INSERT INTO tokens (tokens, rowid, list) VALUES ('delete', ?1, ?2)",
            };
            self.sql.execute(statement, values![rowid, list]).map(drop)
        })
    }

    pub(super) fn clear_tokens(&self) -> Result<()> {
        self.tokens.take();
        self.sql.execute("INSERT INTO tokens (tokens) VALUES ('delete-all')", &[]).map(drop)
    }

    /// To be called before the commit. A removed token stays in the file until its segment is merged.
    pub(crate) fn finish_tokens(&self) -> Result<()> {
        self.write_tokens()?;
        if self.scrubs.get() {
            self.sql.execute("INSERT INTO tokens (tokens) VALUES ('optimize')", &[])?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shelves_keep_the_order_of_their_keys() {
        let letters = [' ', '0', '9', 'a', 'b', 'z', 'α', 'я', 'あ', '山', '𠮷', char::MAX];
        let mut random = fastrand::Rng::with_seed(1);
        let mut key = || (0..random.usize(..9)).filter_map(|_| random.choice(letters)).collect::<String>();
        let mut keys: Vec<String> = (0..5_000).map(|_| key()).collect();
        keys.sort();
        assert!(keys.iter().map(|key| Shelf::of(key)).is_sorted());
        for pair in keys.windows(2).filter(|pair| Shelf::of(&pair[0]) == Shelf::of(&pair[1])) {
            assert!(Shelf::beginning(&pair[1]) <= pair[0], "{pair:?}");
        }
        assert_eq!(Shelf::beginning("christopher"), "christn");
        assert!(Shelf::of("john sm") < Shelf::of("john sz"));
    }
}
