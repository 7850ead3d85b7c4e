//! Works out where a table's header is and what its columns hold: by their headers, or else by their content.

use callerid_model::text::{excerpt, folded};

use super::Row;
use super::heading::{header, is_data, is_email};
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
    pub(super) rows: &'a [Row],
    options: &'a Options,
    pub(super) columns: Vec<Column>,
    /// The columns that were told by their content.
    pub(super) guessed: Vec<usize>,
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
        self.find_valid_numbers();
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
            self.guessed.retain(|guessed| Some(*guessed) != index);
            let Some(column) = index.and_then(|index| self.columns.get_mut(index)) else {
                let headers = self.columns.iter().take(LISTED_HEADERS).map(|column| excerpt(&column.header));
                return Err(format!(
                    "there is no column {} among {}",
                    excerpt(name),
                    Vec::from_iter(headers).join(", ")
                ));
            };
            let meant = Column::meant(words)?;
            *column = Column { header: std::mem::take(&mut column.header), ..meant };
        }
        Ok(())
    }

    /// A column of valid numbers is one of phones, whatever language its header is in.
    fn find_valid_numbers(&mut self) {
        let dialling = &self.options.dialling;
        let mut taken = Vec::new();
        for index in
            [Field::Unknown, Field::Number, Field::Id, Field::Name].into_iter().flat_map(|it| self.all(it))
        {
            let cells = || self.rows.iter().map(|row| row.cell(index)).filter(|cell| !cell.is_empty());
            let is_bare = self.mostly(index, |cell| value::likeness(cell, dialling) == Likeness::Bare);
            // Many an id is a valid number by chance, but hardly nine in ten are.
            let tenths = if is_bare { 9 } else { 6 };
            let valid = cells().filter(|cell| value::is_surely_number(cell, dialling)).count();
            let phone = self.columns[index]
                .as_phone()
                .filter(|_| valid > 0 && 10 * valid >= tenths * cells().count());
            let is_doubtful =
                |phone: &Column| is_bare && phone.field == Field::Number && self.may_be_ids(index);
            taken.extend(
                phone.filter(|it| !is_doubtful(it)).map(|it| (index, Column { field: Field::Phone, ..it })),
            );
        }
        for (index, phone) in taken {
            self.columns[index] = phone;
            self.guessed.push(index);
        }
    }

    /// Whether bare digits that are valid numbers are as likely something else: they have no header or only an
    /// abbreviation such as `PO`, or are dates, or count up row by row.
    fn may_be_ids(&self, index: usize) -> bool {
        let header = &self.columns[index].header;
        let is_abbreviation = header.len() <= 4 && header.bytes().all(|it| it.is_ascii_uppercase());
        let values = Vec::from_iter(self.rows.iter().map_while(|row| row.cell(index).parse::<u64>().ok()));
        let counts_up = values.len() > 3 && values.is_sorted_by(|a, b| b.checked_sub(*a) == Some(1));
        self.columns[index] == unnamed(index)
            || is_abbreviation
            || counts_up
            || self.mostly(index, value::is_bare_date)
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
        let (written, mut bare) = (like(Likeness::Written, &open), like(Likeness::Bare, &open));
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
        bare.retain(|index| !taken.contains(index) && self.columns[*index].as_phone().is_some());
        for index in bare {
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

    /// The order that the table's dates give away, if they agree on one.
    fn date_order(&self) -> Option<DateOrder> {
        let columns =
            [Field::Birthday, Field::Anniversary, Field::Event].into_iter().flat_map(|field| self.all(field));
        let mut orders = columns
            .flat_map(|index| self.rows.iter().filter_map(move |row| value::evident_order(row.cell(index))));
        let first = orders.next()?;
        orders.all(|order| order == first).then_some(first)
    }

    pub(super) fn guess(&mut self, index: usize, field: Field) {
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
