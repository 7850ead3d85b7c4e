//! Works out where a table's header is and what its columns hold: by their headers, or else by their content.

use callerid_model::text::{excerpt, folded};

use super::Row;
use super::heading::{header, is_data, is_email};
use super::neighbours::is_honorific;
use crate::fields::value::{self, Likeness};
use crate::fields::{Column, Field, Part};
use crate::{Cause, DateOrder, Error, Options, Warning};

/// How many headers a message lists.
const LISTED_HEADERS: usize = 20;

pub(super) struct Layout {
    /// The index of the header's row.
    pub(super) header: Option<usize>,
    /// The index of the first contact's row.
    pub(super) first: usize,
    pub(super) columns: Vec<Column>,
    pub(super) dates: Option<DateOrder>,
    pub(super) warnings: Vec<Warning>,
}

/// A column without a header.
pub(super) fn unnamed(index: usize) -> Column {
    Column { header: format!("Column {}", index + 1), ..Column::default() }
}

impl Layout {
    pub(super) fn of(rows: &[Row], may_be_shifted: bool, options: &Options) -> Result<Layout, Error> {
        let header = header(rows, options);
        let line = rows.get(header.unwrap_or(0)).ok_or(Cause::Empty.at(1))?.line;
        // With no header, a title is known by standing alone.
        let untitled = || rows.iter().position(|row| row.cells.len() > 1).unwrap_or(0);
        let first = header.map_or_else(untitled, |index| index + 1);
        let mut table = Table {
            rows: &rows[first..],
            options,
            columns: Vec::new(),
            guessed: Vec::new(),
            notes: Vec::new(),
        };
        table.name_columns(header.map(|index| &rows[index]), may_be_shifted);
        table.understand().map_err(|problem| Cause::UnclearColumns(problem).at(line))?;

        let titles = rows[..first]
            .iter()
            .enumerate()
            .filter(|(index, row)| Some(*index) != header && (header.is_none() || row.cells.len() > 1));
        let title = |(_, row): (usize, &Row)| Warning {
            line: row.line,
            message: format!("{} was taken for a title, and left out", excerpt(&row.cells.join(" "))),
        };
        let (dates, notes) = (
            options.dates.or_else(|| table.date_order()),
            table.notes.into_iter().map(|message| Warning { line, message }),
        );
        Ok(Layout {
            header,
            first,
            columns: table.columns,
            dates,
            warnings: titles.map(title).chain(notes).collect(),
        })
    }
}

pub(super) struct Table<'a> {
    rows: &'a [Row],
    options: &'a Options,
    pub(super) columns: Vec<Column>,
    /// The columns that were told by their content.
    guessed: Vec<usize>,
    pub(super) notes: Vec<String>,
}

impl Table<'_> {
    fn name_columns(&mut self, header: Option<&Row>, may_be_shifted: bool) {
        let cells = header.iter().flat_map(|row| &row.cells).enumerate();
        self.columns = cells
            .map(|(index, cell)| if cell.is_empty() { unnamed(index) } else { Column::named(cell) })
            .collect();
        // A last column may just lack its header. That is told from a stray separator by most rows having it.
        let mut widths: Vec<_> = self.rows.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        let is_shifted =
            |row: &Row| row.cells.get(self.columns.len()).is_some_and(|cell| is_data(cell, self.options));
        let width = match header.filter(|_| may_be_shifted) {
            None => widths.last(),
            Some(_) if self.rows.iter().any(is_shifted) => None,
            Some(_) => widths.get(widths.len().saturating_sub(1) / 2),
        };
        self.columns.extend((self.columns.len()..width.copied().unwrap_or(0)).map(unnamed));
    }

    fn understand(&mut self) -> Result<(), String> {
        self.settle_names();
        self.set_aside_others_numbers();
        self.apply_map()?;
        self.find_numbers()?;
        self.tie_parts();
        self.find_names()?;
        for index in self.all(Field::Unknown) {
            if self.columns[index] == unnamed(index) && self.mostly(index, is_email) {
                self.guess(index, Field::Email);
            }
        }
        if !self.guessed.is_empty() {
            self.guessed.sort_unstable();
            let taken = self.guessed.iter().map(|index| {
                format!("{} for the {}", excerpt(&self.columns[*index].header), self.columns[*index])
            });
            self.notes.push(format!(
                "by their content, took {}; --map says otherwise",
                taken.collect::<Vec<_>>().join(", ")
            ));
        }
        Ok(())
    }

    fn apply_map(&mut self) -> Result<(), String> {
        for (name, words) in &self.options.map {
            let named = self.columns.iter().position(|column| folded(&column.header) == folded(name));
            let index = named.or(name.trim().parse::<usize>().ok().and_then(|number| number.checked_sub(1)));
            let Some(column) = index.and_then(|index| self.columns.get_mut(index)) else {
                let headers = self.columns.iter().take(LISTED_HEADERS).map(|column| excerpt(&column.header));
                return Err(format!(
                    "there is no column {} among {}",
                    excerpt(name),
                    Vec::from_iter(headers).join(", ")
                ));
            };
            let mut meant = Column::named(words);
            meant.field = match meant.field {
                Field::Unknown => match Column::named(&format!("{words} name")).field {
                    field @ (Field::Given | Field::Middle | Field::Family | Field::Display) => field,
                    _ => {
                        return Err(format!(
                            "{} is not a field such as name, given, family, phone, mobile, email, custom or ignore",
                            excerpt(words)
                        ));
                    }
                },
                Field::Either | Field::Number => Field::Phone,
                field => field,
            };
            *column = Column { header: std::mem::take(&mut column.header), ..meant };
        }
        Ok(())
    }

    fn find_numbers(&mut self) -> Result<(), String> {
        let dialling = &self.options.dialling;
        let like = |least, columns: &[usize]| -> Vec<usize> {
            columns
                .iter()
                .copied()
                .filter(|index| self.mostly(*index, |cell| value::likeness(cell, dialling) >= least))
                .collect()
        };
        let open = [self.all(Field::Number), self.all(Field::Unknown)].concat();
        let (written, bare) = (like(Likeness::Written, &open), like(Likeness::Bare, &open));
        let is_settled = self.has(Field::Phone)
            || self.has(Field::Sip)
            || (self.has(Field::Extension) && written.is_empty() && !self.has(Field::AreaCode))
            || !like(Likeness::Bare, &self.all(Field::Either)).is_empty();
        let taken = match (&*self.all(Field::Number), &*written, &*bare) {
            _ if is_settled => Vec::new(),
            ([only], [], _)
                if self.rows.is_empty()
                    || self.mostly(*only, |cell| cell.len() >= 3) && bare.iter().all(|it| it == only) =>
            {
                vec![*only]
            }
            (_, [], [] | [_]) => bare.clone(),
            (_, [], _) => return Err("several columns could hold the phone numbers".into()),
            _ => written,
        };
        for index in bare.into_iter().filter(|index| !taken.contains(index)) {
            let header = excerpt(&self.columns[index].header);
            self.notes.push(format!(
                "{header} may hold phone numbers, and is kept as a custom field; --map {}=phone takes them",
                index + 1
            ));
        }
        taken.into_iter().for_each(|index| self.guess(index, Field::Phone));
        let is_reachable = [Field::Phone, Field::Sip, Field::Extension, Field::Either, Field::Email]
            .into_iter()
            .any(|it| self.has(it));
        // Google and FreePBX leave out the columns that no contact uses.
        let is_export = [Field::Given, Field::Family, Field::Organization].into_iter().all(|it| self.has(it));
        if is_reachable || is_export || !self.options.map.is_empty() {
            Ok(())
        } else {
            Err("no column holds phone numbers or e-mail addresses, so this may be no address book".into())
        }
    }

    /// The first column of words is the name, unless it is a title or a status. If it has single words and so does
    /// the next, they are its two parts.
    fn find_names(&mut self) -> Result<(), String> {
        if [Field::Name, Field::Display, Field::Given, Field::Family, Field::Nickname, Field::Organization]
            .into_iter()
            .any(|it| self.has(it))
        {
            return Ok(());
        }
        let is_words = |cell: &str| {
            cell.starts_with(|c: char| !c.is_numeric())
                && cell.contains(char::is_alphabetic)
                && !is_email(cell)
        };
        let is_code = |cell: &str| !cell.contains(' ') && cell.contains(char::is_numeric);
        let mut texts = self.all(Field::Unknown);
        texts.retain(|index| self.mostly(*index, |cell| is_words(cell) && !is_code(cell)));
        let is_status = |index: usize| {
            let values =
                std::collections::HashSet::<&str>::from_iter(self.rows.iter().map(|row| row.cell(index)));
            self.mostly(index, is_honorific) || (values.len() <= 5 && 2 * values.len() < self.rows.len())
        };
        if !texts.iter().all(|index| is_status(*index)) {
            texts.retain(|index| !is_status(*index));
        }
        let is_single = |index: usize| self.mostly(index, |cell| !cell.contains(' '));
        let is_full_name = |cell: &str| cell.split(' ').all(|word| word.starts_with(char::is_uppercase));
        match texts[..] {
            [] => return Err("no column holds names".into()),
            [given, family, ..] if family == given + 1 && is_single(given) && is_single(family) => {
                self.guess(given, Field::Given);
                self.guess(family, Field::Family);
            }
            [word, name, ..] if name == word + 1 && is_single(word) && self.mostly(name, is_full_name) => {
                self.guess(name, Field::Name)
            }
            [name, ..] => self.guess(name, Field::Name),
        }
        Ok(())
    }

    /// The order that the table's dates give away, if they agree on one.
    fn date_order(&self) -> Option<DateOrder> {
        let columns =
            [Field::Birthday, Field::Anniversary, Field::Event].into_iter().flat_map(|field| self.all(field));
        let mut orders = columns
            .flat_map(|index| self.rows.iter().filter_map(move |row| value::evident_order(row.cell(index))));
        let first = orders.next()?;
        orders.all(|order| order == first).then_some(first)
    }

    fn guess(&mut self, index: usize, field: Field) {
        self.guessed.extend((self.columns[index].field == Field::Unknown).then_some(index));
        self.columns[index].field = field;
    }

    pub(super) fn all(&self, field: Field) -> Vec<usize> {
        (0..self.columns.len())
            .filter(|index| self.columns[*index].field == field && self.columns[*index].part == Part::Value)
            .collect()
    }

    pub(super) fn has(&self, field: Field) -> bool {
        !self.all(field).is_empty()
    }

    /// Whether over half of a column's cells that are not empty pass a test.
    pub(super) fn mostly(&self, index: usize, test: impl Fn(&str) -> bool) -> bool {
        let cells = || self.rows.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
        2 * cells().filter(|cell| test(cell)).count() > cells().count()
    }
}
