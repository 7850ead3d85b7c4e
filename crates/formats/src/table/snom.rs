//! The phonebook that a Snom phone exports. It has no header, and a contact's further numbers have rows of their own.

use std::collections::HashMap;

use callerid_model::memory::Reservation;

use super::Row;
use crate::{Cause, Error};

/// What its first columns hold. The third is the kind of contact, and the fourth the phone's own line.
const HEADER: [&str; 10] = [
    "Name",
    "Phone",
    "ignore",
    "ignore",
    "First name",
    "Last name",
    "Job title",
    "Organization",
    "Email",
    "Notes",
];
const NUMBER: usize = 1;
const KIND: usize = 2;
const FIRST_NAME: usize = 4;
const LAST_NAME: usize = 5;
const FAVOURITE: usize = 12;
const NUMBER_TYPE: usize = 14;

/// The first name of a row that only adds a number. Its last name is the number of the contact's own row.
const ALIAS: &str = "Member_Alias";

/// Whether rows are laid out so.
pub(super) fn is_phonebook(rows: &[Row]) -> bool {
    let is_entry = |row: &Row| {
        matches!(row.cell(FAVOURITE), "true" | "false")
            && row.cell(KIND).chars().all(|c| c.is_ascii_alphabetic())
            && row.cell(NUMBER).contains(|c: char| c.is_ascii_digit() || c == '@')
    };
    let is_marked = |row: &Row| row.cell(FIRST_NAME) == ALIAS || ["MASTER", "none"].contains(&row.cell(KIND));
    rows.iter().any(is_marked) && 2 * rows.iter().filter(|row| is_entry(row)).count() > rows.len()
}

/// The same as an ordinary table: a header, and one row for each contact.
pub(super) fn flattened(
    rows: impl Iterator<Item = Result<Row, Error>>,
) -> Result<(Vec<Row>, Reservation), Error> {
    let (mut contacts, mut aliases, mut memory) = (Vec::new(), Vec::new(), Reservation::default());
    for row in rows {
        let row = row?;
        memory.grow(2 * row.bytes()).map_err(|excess| Cause::from(excess).at(row.line))?;
        if row.cell(FIRST_NAME) == ALIAS { &mut aliases } else { &mut contacts }.push(row);
    }
    let masters: HashMap<&str, usize> =
        contacts.iter().enumerate().rev().map(|(at, row)| (row.cell(NUMBER), at)).collect();
    let mut lines = Vec::from_iter(contacts.iter().map(|row| vec![row]));
    for alias in &aliases {
        match masters.get(alias.cell(LAST_NAME)) {
            // The contact's own row repeats its first number, without a type.
            Some(at) if alias.cell(NUMBER) == contacts[*at].cell(NUMBER) => lines[*at][0] = alias,
            Some(at) => lines[*at].push(alias),
            None => lines.push(vec![alias]),
        }
    }

    let most = lines.iter().map(Vec::len).max().unwrap_or(0).min(crate::fields::TOO_MANY);
    let numbered = (1..=most).flat_map(|index| [format!("Phone {index}"), format!("Phone {index} type")]);
    let details = || (0..HEADER.len()).filter(|index| *index != NUMBER && HEADER[*index] != "ignore");
    let header = Row::new(1, details().map(|index| HEADER[index].to_owned()).chain(numbered));
    let rows = lines.iter().enumerate().filter_map(|(at, lines)| {
        let details = details().map(|index| contacts.get(at).map_or("", |row| row.cell(index)));
        let label = |row| Some(Row::cell(row, NUMBER_TYPE)).filter(|it| *it != "sip").unwrap_or_default();
        let numbers = lines.iter().take(most).flat_map(|row| [row.cell(NUMBER), label(*row)]);
        Row::new(lines[0].line, details.chain(numbers))
    });
    Ok((header.into_iter().chain(rows).collect(), memory))
}
