//! Works out where a table's header is and what its columns hold: by their headers, or else by their content.

use callerid_model::text::{excerpt, folded};

use super::Row;
use crate::fields::value::{self, Likeness};
use crate::fields::{Column, Field, Part};
use crate::{Cause, DateOrder, Error, Options, Warning};

/// How many rows can stand above the header, and how many are looked at to find the separator.
const TOP_ROWS: usize = 30;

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

/// How well a separator has split some rows. More is better.
pub(super) fn score(rows: &[Row], options: &Options) -> (usize, usize, usize) {
    let rows = &rows[..rows.len().min(TOP_ROWS)];
    let split = || rows.iter().filter(|row| row.cells.len() > 1);
    let is_plain = |cell: &&String| !cell.contains(char::is_alphabetic) && is_data(cell, options);
    let known = split().take_while(|row| !has_data(row, options)).map(|row| known(row, options)).max();
    (known.unwrap_or(0), split().flat_map(|row| &row.cells).filter(is_plain).count(), split().count())
}

fn is_data(cell: &str, options: &Options) -> bool {
    value::likeness(cell, &options.dialling) > Likeness::None || is_email(cell)
}

fn has_data(row: &Row, options: &Options) -> bool {
    row.cells.iter().any(|cell| is_data(cell, options))
}

fn is_email(cell: &str) -> bool {
    cell.split_once('@').is_some_and(|(user, host)| !user.is_empty() && host.contains('.'))
        && !cell.contains([' ', ':'])
}

/// How many of a row's cells are headers.
fn known(row: &Row, options: &Options) -> usize {
    let is_mapped = |cell: &str| {
        options.map.iter().any(|(name, _)| name.parse::<usize>().is_err() && folded(name) == folded(cell))
    };
    row.cells.iter().filter(|cell| is_mapped(cell) || Column::named(cell).field != Field::Unknown).count()
}

/// The header is the row with most header words above the first number. Without any, it is a row of other words
/// right above that.
fn header(rows: &[Row], options: &Options) -> Option<usize> {
    let data = rows.iter().position(|row| row.cells.len() > 1 && has_data(row, options));
    let top = &rows[..data.unwrap_or(rows.len()).min(TOP_ROWS)];
    let is_words = |row: &Row| {
        row.cells.iter().all(|cell| cell.is_empty() || cell.contains(char::is_alphabetic) || cell == "#")
    };
    let scores = top.iter().map(|row| {
        if row.cells.len() > 1 || rows[0].cells.len() == 1 && data.is_none() {
            known(row, options)
        } else {
            0
        }
    });
    // Of equals, the first: a later one is a contact that happens to be called Home.
    let best = scores
        .enumerate()
        .rev()
        .filter(|(index, count)| *count > 1 || (*count == 1 && is_words(&top[*index])))
        .max_by_key(|(_, count)| *count);
    let stands_over = |row: &Row, below: &Row| {
        is_words(row)
            && below
                .cells
                .iter()
                .enumerate()
                .all(|(index, cell)| !is_data(cell, options) || !row.cell(index).is_empty())
    };
    let unknown = || {
        top.iter()
            .position(|row| row.cells.len() > 1 && data.is_some_and(|data| stands_over(row, &rows[data])))
    };
    best.map(|(index, _)| index).or_else(unknown)
}

impl Layout {
    pub(super) fn of(rows: &[Row], options: &Options) -> Result<Layout, Error> {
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
        table.name_columns(header.map(|index| &rows[index]));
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

struct Table<'a> {
    rows: &'a [Row],
    options: &'a Options,
    columns: Vec<Column>,
    /// The columns that were told by their content.
    guessed: Vec<usize>,
    notes: Vec<String>,
}

impl Table<'_> {
    fn name_columns(&mut self, header: Option<&Row>) {
        let cells = header.iter().flat_map(|row| &row.cells).enumerate();
        self.columns = cells
            .map(|(index, cell)| if cell.is_empty() { unnamed(index) } else { Column::named(cell) })
            .collect();
        // A last column may just lack its header. That is told from a stray separator by most rows having it.
        let mut widths: Vec<_> = self.rows.iter().map(|row| row.cells.len()).collect();
        widths.sort_unstable();
        let is_shifted =
            |row: &Row| row.cells.get(self.columns.len()).is_some_and(|cell| is_data(cell, self.options));
        let width = match header {
            None => widths.last(),
            Some(_) if self.rows.iter().any(is_shifted) => None,
            Some(_) => widths.get(widths.len().saturating_sub(1) / 2),
        };
        self.columns.extend((self.columns.len()..width.copied().unwrap_or(0)).map(unnamed));
    }

    fn understand(&mut self) -> Result<(), String> {
        self.settle_by_neighbours();
        self.apply_map()?;
        self.find_numbers()?;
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

    /// Headers that mean one thing or another, as the others have it.
    fn settle_by_neighbours(&mut self) {
        if let ([_, family], true) =
            (&*self.all(Field::Name), self.has(Field::Given) && !self.has(Field::Family))
        {
            self.columns[*family].field = Field::Family;
        }
        let titles = self.all(Field::Title);
        for (position, index) in titles.iter().enumerate() {
            let is_honorific = |cell: &str| {
                ["mr", "mrs", "ms", "miss", "mx", "dr", "prof", "m", "mme", "sr", "sra"]
                    .contains(&folded(cell).as_str())
            };
            let is_prefix =
                self.has(Field::JobTitle) || position + 1 < titles.len() || self.mostly(*index, is_honorific);
            self.columns[*index].field = if is_prefix { Field::Prefix } else { Field::JobTitle };
        }
        // Right after a fixed line it is that line's, and would name our own colleague if it stood alone.
        for index in self.all(Field::Extension).into_iter().filter(|index| *index > 0) {
            let [line, extension] = &mut self.columns[index - 1..=index] else { continue };
            if line.field == Field::Phone && line.part == Part::Value && !line.label.contains("mobile") {
                line.index = if line.index == 0 { u32::MAX - index as u32 } else { line.index };
                (extension.field, extension.part, extension.index) =
                    (Field::Phone, Part::Extension, line.index);
            }
        }
    }

    fn apply_map(&mut self) -> Result<(), String> {
        for (name, words) in &self.options.map {
            let named = self.columns.iter().position(|column| folded(&column.header) == folded(name));
            let index = named.or(name.trim().parse::<usize>().ok().and_then(|number| number.checked_sub(1)));
            let column = index
                .and_then(|index| self.columns.get_mut(index))
                .ok_or_else(|| format!("there is no column {}", excerpt(name)))?;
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
        let is_settled = [Field::Phone, Field::Sip, Field::Extension].into_iter().any(|it| self.has(it))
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

    /// The first column of words is the name. If it has single words and so does the next, they are its two parts.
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
        let is_single = |index: usize| self.mostly(index, |cell| !cell.contains(' '));
        match texts[..] {
            [] => return Err("no column holds names".into()),
            [given, family, ..] if family == given + 1 && is_single(given) && is_single(family) => {
                self.guess(given, Field::Given);
                self.guess(family, Field::Family);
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

    fn all(&self, field: Field) -> Vec<usize> {
        (0..self.columns.len())
            .filter(|index| self.columns[*index].field == field && self.columns[*index].part == Part::Value)
            .collect()
    }

    fn has(&self, field: Field) -> bool {
        !self.all(field).is_empty()
    }

    /// Whether over half of a column's cells that are not empty pass a test.
    fn mostly(&self, index: usize, test: impl Fn(&str) -> bool) -> bool {
        let cells = || self.rows.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
        2 * cells().filter(|cell| test(cell)).count() > cells().count()
    }
}
