//! The sheets of an Excel workbook, as rows of text.

use std::io::BufReader;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use callerid_model::text::{excerpt, folded, one_line};

use super::{Row, package};
use crate::{Cause, Error, Input, Options, Output, Warning, limits};

/// Reads every sheet that can be seen and holds contacts. The lines of a warning are the rows of its sheet.
pub(crate) fn read(input: &mut dyn Input, output: &mut Output) -> Result<(), Error> {
    let (_memory, mut room) = (package::weigh(input).map_err(|cause| cause.at(1))?, limits::WORKBOOK_BYTES);
    let mut workbook = Xlsx::new(BufReader::new(input)).map_err(broken)?;
    let sheets = workbook
        .sheets_metadata()
        .iter()
        .filter(|it| it.typ == SheetType::WorkSheet && it.visible == SheetVisible::Visible);
    let (names, mut unclear, mut has_table) =
        (Vec::from_iter(sheets.map(|sheet| sheet.name.clone())), Vec::new(), false);
    let wanted = output.options.sheet.as_deref().map(folded);
    if let Some(wanted) =
        output.options.sheet.as_ref().filter(|it| !names.iter().any(|name| folded(name) == folded(it)))
    {
        return Err(Cause::NoSheet(excerpt(wanted), excerpt(&names.join(", "))).at(1));
    }
    for name in names.iter().filter(|name| wanted.as_ref().is_none_or(|wanted| *wanted == folded(name))) {
        let report = &output.report;
        let (warnings, skipped, columns) =
            (report.warnings.len(), report.skipped.len(), report.columns.len());
        let mut reader = workbook.worksheet_cells_reader(name).map_err(broken)?;
        let mut cells = std::iter::from_fn(|| reader.next_cell().transpose()).peekable();
        let rows = std::iter::from_fn(|| {
            let (row, mut texts) =
                (cells.peek()?.as_ref().map_or(0, |cell| cell.get_position().0), Vec::new());
            let mut bytes = 0;
            while let Some(cell) =
                cells.next_if(|cell| cell.as_ref().map_or(true, |it| it.get_position().0 == row))
            {
                let Ok(cell) = cell else { return cell.err().map(|error| Err(broken(error))) };
                let column = (cell.get_position().1 as usize).min(limits::COLUMNS - 1);
                texts.resize(texts.len().max(column + 1), String::new());
                texts[column] = text(cell.get_value());
                // Any number of cells can refer to one long text.
                bytes += texts[column].len();
                if bytes > limits::CARD_BYTES {
                    return Some(Err(Cause::CardTooLarge.at(u64::from(row) + 1)));
                }
            }
            let Some(left) = room.checked_sub(bytes) else {
                return Some(Err(Cause::FileTooLarge(limits::WORKBOOK_BYTES).at(u64::from(row) + 1)));
            };
            room = left;
            Some(Ok(Row::new(u64::from(row) + 1, texts)))
        });
        match super::read(
            rows.filter_map(Result::transpose),
            false,
            &for_sheet(output.options, name, &names),
            output,
        ) {
            Err(Error { cause: Cause::Empty, .. }) => {}
            Err(error @ Error { cause: Cause::UnclearColumns(_), .. }) => unclear.push((name, error)),
            Err(error) if names.len() > 1 => {
                return Err(Error { cause: Cause::InSheet(excerpt(name), error.cause.into()), ..error });
            }
            result => has_table = result.map(|()| true)?,
        }
        if names.len() > 1 {
            let report = &mut output.report;
            let messages = report.warnings[warnings..]
                .iter_mut()
                .chain(&mut report.skipped[skipped..])
                .map(|it| &mut it.message);
            let headers = report.columns[columns..].iter_mut().map(|(header, _)| header);
            messages.chain(headers).for_each(|text| text.insert_str(0, &format!("{}: ", one_line(name))));
        }
    }
    if !has_table {
        return Err(unclear.into_iter().next().map_or(Cause::Empty.at(1), |(_, error)| error));
    }
    output.warn(unclear.into_iter().map(|(name, error)| Warning {
        line: error.line,
        message: format!("the sheet {} was left out: {}", excerpt(name), error.cause),
    }));
    Ok(())
}

/// A column of the map that is called `SHEET: HEADER`, as a report has it, is that sheet's alone.
fn for_sheet(options: &Options, sheet: &str, all: &[String]) -> Options {
    let within = |sheet: &str, column: &str| {
        Some(column.strip_prefix(&one_line(sheet))?.strip_prefix(": ")?.to_owned())
    };
    let own = |(column, meaning): &(String, String)| {
        let is_shared = !all.iter().any(|other| within(other, column).is_some());
        Some((within(sheet, column).or(is_shared.then(|| column.clone()))?, meaning.clone()))
    };
    Options { map: options.map.iter().filter_map(own).collect(), ..options.clone() }
}

fn broken(error: impl std::fmt::Display) -> Error {
    Cause::Broken("workbook", error.to_string()).at(1)
}

fn text(value: &DataRef) -> String {
    let text = match value {
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Int(number) => number.to_string(),
        // Past fifteen digits Excel has put zeros.
        DataRef::Float(number) if number.abs() >= 1e15 => format!("{number:.5E}"),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(is_true) => is_true.to_string(),
        DataRef::DateTime(time) if (0.0..2_958_466.0).contains(&time.as_f64()) => {
            let (year, month, day, ..) = time.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        DataRef::DateTime(time) => time.as_f64().to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    };
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}
