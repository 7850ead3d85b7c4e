//! Finds the names in a table whose headers do not say where they are.

use std::collections::HashSet;

use callerid_model::text::{excerpt, is_east_asian};

use super::heading::is_email;
use super::layout::Table;
use crate::fields::Field;
use crate::fields::vocabulary::{is_honorific, is_status};

/// A column with no more values than this, each of which comes again and again, is one of kinds.
const KINDS: usize = 5;

/// Several words, with a capital at the start of the first and the last.
pub(super) fn is_full_name(cell: &str) -> bool {
    let is_capital = |word: &str| word.starts_with(char::is_uppercase);
    cell.rsplit_once(' ').is_some_and(|(start, last)| is_capital(start) && is_capital(last))
}

/// Whether it ends in a word in lower case, as `Called back` does and no name.
fn is_prose(cell: &str) -> bool {
    cell.rsplit(' ').next().is_some_and(|word| case_of(word) == (true, false))
}

fn is_text(cell: &str) -> bool {
    let is_code = !cell.contains(' ') && cell.contains(char::is_numeric);
    cell.starts_with(|c: char| !c.is_numeric())
        && cell.contains(char::is_alphabetic)
        && !is_email(cell)
        && !is_code
}

/// Whether it has lower-case letters, and whether it has capitals.
fn case_of(cell: &str) -> (bool, bool) {
    (cell.contains(char::is_lowercase), cell.contains(char::is_uppercase))
}

impl Table<'_> {
    /// The first column of words is the name, unless it is a title or a status. If it has single words and so does
    /// the next, they are its two parts. Where another column could as well be the name, it refuses to guess.
    pub(super) fn find_names(&mut self) -> Result<(), String> {
        let names =
            [Field::Name, Field::Display, Field::Given, Field::Family, Field::Nickname, Field::Organization];
        if names.into_iter().any(|it| self.has(it)) {
            return Ok(());
        }
        let mut texts = self.all(Field::Unknown);
        texts.retain(|index| {
            self.mostly(*index, is_text) && !self.mostly(*index, |cell| is_honorific(cell) || is_status(cell))
        });
        if !texts.iter().all(|index| self.may_be_status(*index)) {
            texts.retain(|index| !self.may_be_status(*index));
        }
        let is_single = |index: usize| self.mostly(index, |cell| !cell.contains(' '));
        let fuller = texts.iter().copied().find(|index| self.mostly(*index, is_full_name));
        match texts[..] {
            [] => return Err("no column holds names".into()),
            [first, second, ..] if second == first + 1 && is_single(first) && is_single(second) => {
                self.take_parts(first, second)?;
            }
            [word, name, ..] if name == word + 1 && is_single(word) && fuller == Some(name) => {
                self.guess(name, Field::Name);
            }
            [word, ..] if let Some(name) = fuller.filter(|_| is_single(word)) => {
                return Err(self.either(word, name));
            }
            [word, other, ..] if self.mostly(word, is_prose) && !self.mostly(other, is_prose) => {
                return Err(self.either(word, other));
            }
            [name, ..] => self.guess(name, Field::Name),
        }
        Ok(())
    }

    fn take_parts(&mut self, first: usize, second: usize) -> Result<(), String> {
        // Some write the family name in capitals, but nobody writes only one part without any.
        let is_lower = |index| self.mostly(index, |cell| case_of(cell) == (true, false));
        if is_lower(first) != is_lower(second) {
            return Err(self.either(first, second));
        }
        let is_family_first =
            [first, second].iter().all(|it| self.mostly(*it, |cell| cell.chars().all(is_east_asian)));
        let (given, family) = if is_family_first { (second, first) } else { (first, second) };
        self.guess(given, Field::Given);
        self.guess(family, Field::Family);
        Ok(())
    }

    /// Whether it has few values that come again and again, or many a word for a status.
    fn may_be_status(&self, index: usize) -> bool {
        if 4 * self.rows.iter().filter(|row| is_status(row.cell(index))).count() > self.rows.len() {
            return true;
        }
        let values = HashSet::<&str>::from_iter(self.rows.iter().map(|row| row.cell(index)));
        values.len() <= KINDS
            && (2 * values.len() < self.rows.len() || values.len() == 1 && self.rows.len() > 1)
    }

    fn either(&self, one: usize, other: usize) -> String {
        let described = |index: usize| {
            let sample = self.rows.iter().map(|row| row.cell(index)).find(|cell| !cell.is_empty());
            format!("column {} ({})", index + 1, excerpt(sample.unwrap_or_default()))
        };
        format!("the names could be in {} or in {}", described(one), described(other))
    }
}
