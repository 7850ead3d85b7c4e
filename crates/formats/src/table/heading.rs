//! Finds the row that is a table's header.

use callerid_model::text::folded;

use super::Row;
use crate::Options;
use crate::fields::value::{self, Likeness};
use crate::fields::{Column, Field};

/// How many rows can stand above the header, and how many are looked at to find the separator.
const TOP_ROWS: usize = 30;

/// How well a separator has split some rows. More is better.
pub(super) fn score(rows: &[Row], options: &Options) -> (usize, usize, usize) {
    let rows = &rows[..rows.len().min(TOP_ROWS)];
    let split = || rows.iter().filter(|row| row.cells.len() > 1);
    let is_plain = |cell: &&String| !cell.contains(char::is_alphabetic) && is_data(cell, options);
    let known = split().take_while(|row| !has_data(row, options)).map(|row| known(row, options)).max();
    (known.unwrap_or(0), split().flat_map(|row| &row.cells).filter(is_plain).count(), split().count())
}

pub(super) fn is_data(cell: &str, options: &Options) -> bool {
    value::likeness(cell, &options.dialling) > Likeness::None || is_email(cell)
}

fn has_data(row: &Row, options: &Options) -> bool {
    row.cells.iter().any(|cell| is_data(cell, options))
}

pub(super) fn is_email(cell: &str) -> bool {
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
pub(super) fn header(rows: &[Row], options: &Options) -> Option<usize> {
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

/// The width of one list, where a printed phone list has several side by side under the same headers.
pub(super) fn list_width(header: &Row) -> Option<usize> {
    let cells = Vec::from_iter(header.cells.iter().map(|cell| folded(cell)));
    let width = (2..cells.len()).find(|width| cells[*width] == cells[0])?;
    let is_name =
        |cell: &String| matches!(Column::named(cell).field, Field::Name | Field::Display | Field::Family);
    (cells[width..] == cells[..cells.len() - width] && cells[width..].iter().any(is_name)).then_some(width)
}
