//! Tables: CSV from any program, and Excel's workbooks.

mod csv;
mod heading;
mod layout;
mod names;
mod neighbours;
mod package;
pub(crate) mod rule_list;
pub(crate) mod score;
mod snom;
mod write;
mod xlsx;

use callerid_model::text::folded;

pub(crate) use self::csv::read as read_csv;
pub use self::csv::rows;
use self::layout::Layout;
pub(crate) use self::write::named_cells;
pub use self::write::{Shape, row};
pub(crate) use self::xlsx::read as read_xlsx;
use crate::{Cause, Error, Options, Output, fields};

/// How many rows, and how many bytes of them, are looked at to understand a table.
const SAMPLE_ROWS: usize = 1_000;
const SAMPLE_BYTES: usize = 4 << 20;

/// A row that is not empty. Its cells have no stray spaces and no guards, and its last one is not empty either.
#[derive(Clone, Debug)]
struct Row {
    line: u64,
    cells: Vec<String>,
}

impl Row {
    fn new(line: u64, cells: impl IntoIterator<Item: AsRef<str>>) -> Option<Row> {
        let mut cells: Vec<String> =
            cells.into_iter().map(|cell| fields::value::unguarded(cell.as_ref()).into()).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        // Rules of dashes, and the fences of a table that was copied from a chat.
        let is_ornament =
            cells[0].starts_with("```") || cells.iter().all(|cell| cell.chars().all(|c| "-=_".contains(c)));
        (!is_ornament).then_some(Row { line, cells })
    }

    /// One row for each of the lists that stand side by side.
    fn split(self, width: Option<usize>) -> Vec<Row> {
        match width {
            Some(width) => self.cells.chunks(width).filter_map(|cells| Row::new(self.line, cells)).collect(),
            None => vec![self],
        }
    }

    fn bytes(&self) -> usize {
        self.cells.iter().map(|cell| cell.len() + size_of::<String>()).sum()
    }

    fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }
}

fn sample(rows: impl Iterator<Item = Result<Row, Error>>) -> Result<Vec<Row>, Error> {
    let (mut sample, mut bytes) = (Vec::new(), 0);
    for row in rows.take(SAMPLE_ROWS) {
        let row = row?;
        bytes += row.bytes();
        sample.push(row);
        if bytes > SAMPLE_BYTES {
            break;
        }
    }
    Ok(sample)
}

/// Makes a contact of each row. In text, a row that `may_be_shifted` by a stray separator is longer than its header.
fn read(
    mut rows: impl Iterator<Item = Result<Row, Error>>,
    may_be_shifted: bool,
    options: &Options,
    output: &mut Output,
) -> Result<(), Error> {
    let sample = sample(rows.by_ref())?;
    if options.map.is_empty() && snom::is_phonebook(&sample) {
        let (rows, _memory) = snom::flattened(sample.into_iter().map(Ok).chain(rows))?;
        return read_sampled(rows, std::iter::empty(), false, options, output);
    }
    read_sampled(sample, rows, may_be_shifted, options, output)
}

/// As [`read`], once the first rows have been taken.
fn read_sampled(
    sample: Vec<Row>,
    rows: impl Iterator<Item = Result<Row, Error>>,
    may_be_shifted: bool,
    options: &Options,
    output: &mut Output,
) -> Result<(), Error> {
    let width = heading::header(&sample, options).and_then(|index| heading::list_width(&sample[index]));
    let sample = Vec::from_iter(sample.into_iter().flat_map(|row| row.split(width)));
    let rows = rows.flat_map(|row| {
        row.map_or_else(|error| vec![Err(error)], |row| row.split(width).into_iter().map(Ok).collect())
    });
    let Layout { header, first, mut columns, dates, warnings } =
        Layout::of(&sample, may_be_shifted, options)?;
    output.unsaid = fields::unsaid(&columns);
    let options = Options { dates, ..options.clone() };
    output.warn(warnings);
    output.report.columns.extend(columns.iter().map(|column| (column.header.clone(), column.to_string())));

    let header = header.map(|index| sample[index].clone());
    let is_header = |row: &Row| {
        let is_same = |(a, b): (&String, &String)| a == b || (a.len() == b.len() && folded(a) == folded(b));
        header.as_ref().is_some_and(|it| {
            it.cells.len() == row.cells.len() && it.cells.iter().zip(&row.cells).all(is_same)
        })
    };
    for row in sample.into_iter().skip(first).map(Ok).chain(rows) {
        let row = row?;
        if row.cells.len() > columns.len() && may_be_shifted && header.is_some() {
            output.take(Err(Cause::RowTooLong.at(row.line)))?;
        } else if !is_header(&row) {
            columns.extend((columns.len()..row.cells.len()).map(layout::unnamed));
            let cells =
                columns.iter().zip(row.cells.iter().map(String::as_str)).filter(|(_, text)| !text.is_empty());
            output.take_unless_blank(fields::entry(row.line, &cells.collect::<Vec<_>>(), &options))?;
        }
    }
    Ok(())
}
