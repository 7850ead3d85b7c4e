//! Splits text into rows and cells. The `csv` crate would take a quote after a space for text, and would let one that
//! is never closed swallow the rest of the file without a word.

use callerid_model::Invalid;

use super::{Row, heading, sample};
use crate::{Cause, Error, Output, Text, TextLines, limits};

pub(super) const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];

pub(crate) fn read(mut text: Text, output: &mut Output) -> Result<(), Error> {
    // Excel takes a first line such as `sep=;` at its word.
    let first = text.lines()?.next().transpose()?.unwrap_or_default().1.to_lowercase();
    let declared = first.trim_matches(['"', ' ']).strip_prefix("sep=").and_then(|rest| rest.chars().next());
    let skipped = usize::from(declared.is_some());
    let delimiter = match output.options.delimiter.or(declared) {
        Some(delimiter) => delimiter,
        None => {
            let mut best = (Default::default(), DELIMITERS[0]);
            for delimiter in DELIMITERS {
                let rows =
                    sample(Rows::new(text.lines()?, delimiter, limits::COLUMNS).take_while(Result::is_ok))?;
                let score = heading::score(&rows, output.options);
                best = if score > best.0 { (score, delimiter) } else { best };
            }
            best.1
        }
    };
    super::read(
        Rows::new(text.lines()?, delimiter, limits::COLUMNS).skip(skipped),
        true,
        output.options,
        output,
    )
}

/// The rows of comma-separated text, each with the number of its first line. Empty cells at a row's end are left off.
pub fn rows(lines: TextLines<'_>) -> impl Iterator<Item = Result<(u64, Vec<String>), Error>> {
    Rows::new(lines, ',', limits::COLUMNS).map(|row| row.map(|row| (row.line, row.cells)))
}

pub(super) struct Rows<L> {
    lines: L,
    delimiter: char,
    most_cells: usize,
}

impl<L: Iterator<Item = Result<(u64, String), Error>>> Iterator for Rows<L> {
    type Item = Result<Row, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let row =
                self.lines.next()?.and_then(|(number, line)| Ok(Row::new(number, self.cells(number, line)?)));
            if let Some(row) = row.transpose() {
                return Some(row);
            }
        }
    }
}

impl<L: Iterator<Item = Result<(u64, String), Error>>> Rows<L> {
    pub(super) fn new(lines: L, delimiter: char, most_cells: usize) -> Rows<L> {
        Rows { lines, delimiter, most_cells }
    }

    /// The cells of the row that begins with this line.
    fn cells(&mut self, number: u64, mut text: String) -> Result<Vec<String>, Error> {
        let (delimiter, mut cells, mut at) = (self.delimiter, Vec::new(), 0);
        let after_spaces = |text: &str, at: usize| {
            text.len() - text[at..].trim_start_matches(|c| c == ' ' && c != delimiter).len()
        };
        while at <= text.len() {
            let start = after_spaces(&text, at);
            let close = if text[start..].starts_with('"') {
                Some(self.close(number, &mut text, start + 1)?)
            } else {
                None
            };
            let quoted = close.map(|close| (close, after_spaces(&text, close + 1)));
            let end =
                match quoted.filter(|(_, end)| *end == text.len() || text[*end..].starts_with(delimiter)) {
                    Some((close, end)) => {
                        cells.push(text[start + 1..close].replace("\"\"", "\""));
                        end
                    }
                    None if close.is_some_and(|close| text[start..close].contains('\n')) => {
                        return Err(Cause::OpenQuote.at(number));
                    }
                    // As in `"Ace" Quill`, quotes that do not hold the whole cell are text.
                    None => {
                        let from = close.unwrap_or(start);
                        let end = text[from..].find(delimiter).map_or(text.len(), |length| from + length);
                        cells.push(text[start..end].into());
                        end
                    }
                };
            at = end + delimiter.len_utf8();
            Invalid::if_over("row", cells.len() - 1, self.most_cells - 1, "separators or more")
                .map_err(|it| Cause::from(it).at(number))?;
        }
        Ok(cells)
    }

    /// Where the closing quote is, after as many further lines as it takes.
    fn close(&mut self, number: u64, text: &mut String, mut from: usize) -> Result<usize, Error> {
        loop {
            match text[from..].find('"').map(|length| from + length) {
                Some(at) if text[at + 1..].starts_with('"') => from = at + 2,
                Some(at) => return Ok(at),
                None => {
                    from = text.len();
                    let next = self.lines.next().filter(|_| text.len() <= limits::CARD_BYTES);
                    text.extend(["\n", &next.ok_or(Cause::OpenQuote.at(number))??.1]);
                }
            }
        }
    }
}
