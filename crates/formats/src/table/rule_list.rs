//! Lists of screening patterns: one or many on a line, or a column of a table.

use callerid_model::text::{clipped, excerpt, one_line};
use callerid_model::{Action, Class, Invalid, Rule, limits};
use callerid_number::Dialling;

use super::csv::{DELIMITERS, Rows};
use super::score::Score;
use super::{Row, sample};
use crate::fields::value::{self, Likeness};
use crate::fields::{Column, Field, vocabulary};
use crate::limits::{LINE_BYTES, LISTED_PATTERNS};
use crate::{Cause, Error, Input, Options, Text, Warning};

/// How much of a cell is kept as a rule's note.
const NOTE_BYTES: usize = 256;

/// A list whose layout has been worked out. It can be gone through again and again, and is never held.
pub struct RuleList<'a> {
    text: Text<'a>,
    reader: Reader<'a>,
}

/// One thing in a list.
pub enum Listed {
    /// A line, its rule, and the score beside it.
    Rule(u64, Box<Rule>, Score),
    /// A row of a table that has no pattern, as many complaints have not.
    Skipped(Warning),
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    template: &'a Rule,
    delimiter: char,
    /// Where a header has said so, or else each row is taken by itself.
    columns: Option<Columns>,
}

#[derive(Clone, Copy, Default)]
struct Columns {
    /// The line of the header.
    line: u64,
    pattern: usize,
    note: Option<usize>,
    score: Option<usize>,
    /// The columns of the codes that go before the numbers.
    country: Option<usize>,
    area: Option<usize>,
}

impl<'a> RuleList<'a> {
    /// Each of its rules will be like `template`, with a comment or a text beside its pattern for a note.
    pub fn open(input: &'a mut dyn Input, template: &'a Rule) -> Result<RuleList<'a>, Error> {
        let options = Options { dialling: template.origin.dialling().clone(), ..Options::default() };
        let (mut text, _) = Text::new(input, &options, LINE_BYTES)?;
        let mut best = (0, Reader { template, delimiter: DELIMITERS[0], columns: None });
        for delimiter in DELIMITERS {
            let reader = Reader { delimiter, ..best.1 };
            let rows = sample(reader.rows(&mut text)?.take_while(Result::is_ok))?;
            let score = rows.iter().flat_map(|row| &row.cells).filter(|cell| reader.is_listed(cell)).count();
            best = if score > best.0 { (score, reader) } else { best };
        }
        // In a table, `#` is text.
        let table = Reader { columns: Some(Columns::default()), ..best.1 };
        let columns = table.columns_of(&sample(table.rows(&mut text)?.take_while(Result::is_ok))?)?;
        Ok(RuleList { text, reader: Reader { columns, ..table } })
    }

    /// What it has, from its start. A list without any rule ends in an error.
    pub fn entries(&mut self) -> Result<impl Iterator<Item = Result<Listed, Error>>, Error> {
        let (mut entries, mut count) = (self.uncounted()?.fuse(), 0);
        Ok(std::iter::from_fn(move || {
            let Some(entry) = entries.next() else {
                return (std::mem::replace(&mut count, 1) == 0).then(|| Err(Cause::EmptyList.at(1)));
            };
            if let Ok(Listed::Rule(line, ..)) = &entry {
                count += 1;
                if let Err(invalid) = Invalid::if_over("rules", count, limits::RULES, "entries") {
                    return Some(Err(Cause::from(invalid).at(*line)));
                }
            }
            Some(entry)
        }))
    }

    /// The same, however many or few there are. It goes on after a line that has no pattern.
    pub fn uncounted(&mut self) -> Result<impl Iterator<Item = Result<Listed, Error>>, Error> {
        let reader = self.reader;
        Ok(reader.rows(&mut self.text)?.flat_map(move |row| reader.entries(row)))
    }
}

impl<'a> Reader<'a> {
    fn dialling(self) -> &'a Dialling {
        self.template.origin.dialling()
    }

    fn rows<'t>(
        self,
        text: &'t mut Text,
    ) -> Result<impl Iterator<Item = Result<Row, Error>> + use<'t, 'a>, Error> {
        let lines =
            text.lines()?.map(move |line| line.map(|(number, line)| (number, self.uncommented(line))));
        Ok(Rows::new(lines, self.delimiter, LISTED_PATTERNS))
    }

    /// A `#` begins a comment at the start of a line, or outside a table after a space. Inside a number it is a key.
    /// The comment becomes a last cell, and keeps its `#`.
    fn uncommented(self, line: String) -> String {
        let starts_word = |at: &usize| line[..*at].chars().next_back().is_none_or(char::is_whitespace);
        let is_header = |rest: &str| rest.starts_with(self.delimiter) || rest.is_empty();
        match line.match_indices('#').map(|(at, _)| at).find(starts_word).map(|at| line.split_at(at)) {
            Some((before, comment)) if before.trim().is_empty() && !is_header(&comment[1..]) => String::new(),
            Some((before, comment)) if self.columns.is_none() && before.matches('"').count() % 2 == 0 => {
                format!("{before}{}\"{}\"", self.delimiter, comment.replace('"', "\"\""))
            }
            _ => line,
        }
    }

    /// Whether a cell is plainly a pattern, and could not as well be a count, a date or a postcode.
    fn is_listed(self, cell: &str) -> bool {
        let is_number = || value::likeness(cell, self.dialling()) > Likeness::None;
        let is_one = || !cell.contains(DELIMITERS) && self.rule(cell, "").is_ok();
        (cell.starts_with('+') || cell.ends_with('*') || cell.starts_with("sip:") || is_number()) && is_one()
    }

    /// A header is a row of words above the first pattern: of several, the first with most words that are known.
    fn columns_of(self, rows: &[Row]) -> Result<Option<Columns>, Error> {
        let has_pattern = |row: &Row| row.cells.iter().any(|cell| self.is_listed(cell));
        let is_words = |row: &Row| {
            let is_word = |cell: &String| !cell.starts_with(char::is_numeric) && self.rule(cell, "").is_err();
            let is_known = || Column::named(row.cell(0)).field != Field::Unknown;
            row.cells.iter().all(is_word) && (row.cells.len() > 1 || is_known())
        };
        let above = &rows[..rows.iter().position(has_pattern).unwrap_or(rows.len())];
        let known =
            |row: &Row| row.cells.iter().filter(|it| Column::named(it).field != Field::Unknown).count();
        let headers = above.iter().enumerate().filter(|(_, row)| is_words(row));
        let Some((at, _)) = headers.rev().max_by_key(|(_, row)| known(row)) else { return Ok(None) };
        let (header, rows) = (&rows[at], &rows[at + 1..]);
        let columns = Vec::from_iter(header.cells.iter().map(|cell| Column::named(cell)));
        let listed = |index: &usize| rows.iter().filter(|row| self.is_listed(row.cell(*index))).count();
        let is_named = |index: &usize| matches!(columns[*index].field, Field::Phone | Field::Number);
        let mut held = Vec::from_iter((0..columns.len()).filter(|it| listed(it) > 0));
        let is_callers = |index: &usize| vocabulary::is_of_callers(header.cell(*index));
        held.retain(|it| {
            is_named(it)
                || is_callers(it)
                || (columns[*it].as_phone().is_some() && 2 * listed(it) >= rows.len())
        });
        if held.iter().any(is_callers) {
            held.retain(is_callers);
        }
        let pattern = match *held {
            [only] => only,
            [] => (0..columns.len()).find(is_named).unwrap_or(0),
            _ => {
                let headers = Vec::from_iter(held.iter().take(5).map(|it| excerpt(header.cell(*it))));
                return Err(Cause::UnclearList(headers.join(" and ")).at(header.line));
            }
        };
        let others = || (0..columns.len()).filter(|index| *index != pattern);
        let is_text = |index: &usize| {
            matches!(columns[*index].field, Field::Name | Field::Display | Field::Groups | Field::Unknown)
                && rows.iter().any(|row| !row.cell(*index).is_empty())
                && rows.iter().all(|row| !row.cell(*index).starts_with(char::is_numeric))
        };
        let of = |field| others().find(|index| columns[*index].field == field);
        let reason = others().find(|index| vocabulary::is_reason(header.cell(*index)));
        let note = reason.or(of(Field::Notes)).or_else(|| others().find(is_text));
        Ok(Some(Columns {
            line: header.line,
            pattern,
            note,
            score: others().find(|index| vocabulary::is_score(header.cell(*index))),
            country: of(Field::CountryCode),
            area: of(Field::AreaCode),
        }))
    }

    fn entries(self, row: Result<Row, Error>) -> impl Iterator<Item = Result<Listed, Error>> {
        let (line, (patterns, note, score)) = match &row {
            Ok(row) => (row.line, self.patterns(row)),
            Err(_) => Default::default(),
        };
        let is_allowed = self.template.action != Action::Ring
            && row.as_ref().is_ok_and(|row| row.cells.iter().any(|cell| vocabulary::is_allowing(cell)));
        let entries = patterns.into_iter().map(move |pattern| match self.rule(&pattern, &note) {
            Ok(_) if is_allowed => {
                let message = format!("{} is marked as allowed; the row was left out", excerpt(&pattern));
                Ok(Listed::Skipped(Warning { line, message }))
            }
            Ok(rule) => Ok(Listed::Rule(line, rule.into(), score)),
            Err(invalid) if self.columns.is_some() => {
                Ok(Listed::Skipped(Warning { line, message: format!("{invalid}; the row was left out") }))
            }
            Err(invalid) => Err(Cause::from(invalid).at(line)),
        });
        row.err().map(Err).into_iter().chain(entries)
    }

    /// A row's patterns, with their note and their score.
    fn patterns(self, row: &Row) -> (Vec<String>, String, Score) {
        if let Some(Columns { line, pattern, note, score, country, area }) = self.columns {
            let cell = |index: Option<usize>| index.map(|it| row.cell(it)).filter(|it| !it.is_empty());
            let completed = |it: &str| {
                value::completed(it.into(), cell(country).and_then(value::calling_code), cell(area))
            };
            let pattern = cell(Some(pattern)).filter(|_| row.line > line).map(completed);
            let note = one_line(clipped(cell(note).unwrap_or_default(), NOTE_BYTES));
            return (Vec::from_iter(pattern), note, cell(score).map_or(Score::Absent, Score::read));
        }
        let mut cells = Vec::from_iter(row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty()));
        let comment = cells.pop_if(|last| last.starts_with('#')).map(|it| it[1..].trim());
        let is_text = |cell: &&str| cell.starts_with(char::is_alphabetic) && self.rule(cell, "").is_err();
        let (mut listed, others): (Vec<&str>, Vec<&str>) =
            cells.iter().partition(|it| cells.len() == 1 || self.is_listed(it));
        let (texts, figures): (Vec<&str>, Vec<&str>) = others.into_iter().partition(is_text);
        let whole = cells.join(&self.delimiter.to_string());
        let mut scores = figures.iter().filter(|_| listed.len() == 1).map(|it| Score::read(it));
        let score = scores.find(|it| matches!(it, Score::Of(_))).unwrap_or_default();
        match (listed.len(), &*figures) {
            // Among many patterns, a short code or a class is one too. Beside one or two it is a count or a date.
            (count, _) if count > figures.len() + texts.len() && count > 1 => listed.extend(figures),
            (0, [only]) => listed.push(only),
            (0, _) if !cells.is_empty() => listed.push(&whole),
            _ => {}
        }
        let note = comment.or(texts.first().copied()).unwrap_or_default();
        (listed.into_iter().map(Into::into).collect(), note.into(), score)
    }

    fn rule(self, pattern: &str, note: &str) -> Result<Rule, Invalid> {
        Invalid::if_longer("note", note, limits::TEXT_BYTES)?;
        // In somebody else's list these are remarks, which must not come to block a whole class.
        if [Class::Invalid, Class::Foreign, Class::OwnNumber]
            .into_iter()
            .any(|it| Class::named(pattern) == Some(it))
        {
            let problem =
                format!("{} is a class that a list cannot name; add its rule by itself", excerpt(pattern));
            return Err(Invalid::new("pattern", problem));
        }
        // A spreadsheet's `2025550143.0` would be another number.
        let pattern = value::repaired(pattern).unwrap_or_else(|_| pattern.into());
        // Some blockers write a `#` for each digit that is left open.
        let pattern =
            if pattern.ends_with("##") { format!("{}*", pattern.trim_end_matches('#')) } else { pattern };
        let note = if note.is_empty() { &self.template.note } else { note };
        let rule = Rule { pattern, note: note.into(), ..self.template.clone() };
        rule.keys().map(|_| rule)
    }
}

#[cfg(test)]
mod tests {
    use callerid_model::Origin;

    use super::*;

    fn patterns(file: impl AsRef<[u8]>) -> Result<String, Error> {
        let template = Rule {
            origin: Origin::new(&Dialling::of("US".parse().unwrap())),
            action: Action::Decline,
            ..Rule::default()
        };
        let mut file = std::io::Cursor::new(file);
        let mut list = RuleList::open(&mut file, &template)?;
        let described = |entry| match entry {
            Listed::Rule(_, rule, _) => format!("{}|{}", rule.pattern, rule.note),
            Listed::Skipped(Warning { line, .. }) => format!("skipped {line}"),
        };
        Ok(list.entries()?.map(|entry| entry.map(described)).collect::<Result<Vec<_>, _>>()?.join(" "))
    }

    #[test]
    fn however_it_was_saved_a_list_reads_the_same() {
        let clean = "# Spam, \"and\n+12025550100 # Käfer\n\n#+12025550101\n#\n+1900*\nhidden";
        let utf16: Vec<u8> = format!("\u{FEFF}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let sheet = b" +12025550100\t# K\xE4fer\r,,\r\"+1900*\",\r'+1900*\rhidden\r";
        for file in [clean.as_bytes(), clean.replace('\n', "\r\n").as_bytes(), &utf16] {
            assert_eq!(patterns(file).unwrap(), "+12025550100|Käfer +1900*| hidden|");
        }
        assert_eq!(patterns(sheet).unwrap(), "+12025550100|Käfer +1900*| +1900*| hidden|");
    }

    #[test]
    fn other_products_layouts_are_read() {
        for (file, expected) in [
            ("+12025550100,900*,3638,976*", "+12025550100| 900*| 976*| 3638|"),
            ("2025550100;2025550101\n2025550102", "2025550100| 2025550101| 2025550102|"),
            (
                "Roofing,2025550100,12\n\"Loans, fast\",2025550101,3",
                "2025550100|Roofing 2025550101|Loans, fast",
            ),
            (
                "Your Phone,Caller Number,City,Subject\n312-555-0100,212-555-0101,Austin,Loans",
                "212-555-0101|Loans",
            ),
            ("Country Code,Area code,Number\n44,20,7946 0001", "+44 20 7946 0001|"),
            ("Number,Type\n3125550101,block\n3125550102,Allow", "3125550101|block skipped 3"),
            ("Name,Number\nUnknown,unknown\nX,+33163######", "skipped 2 +33163*|X"),
            ("Number,Category,Remarks\n2025550100,Loans,checked", "2025550100|Loans"),
            ("Phone number\n2025550100.0", "2025550100|"),
            ("#;Grund;Rufnummer\n1;Call #2;202-555-0100\n2;Loans;900*", "202-555-0100|Call #2 900*|Loans"),
            (
                "Ticket ID,Caller ID Number,Zip,Advertiser Business Number,Notes\n\
                 2025550177,None,20001,2025550188,a\n2025550178,,20001,,b\n2025550179,2025550100,20001,,c",
                "skipped 2 2025550100|c",
            ),
        ] {
            assert_eq!(patterns(file).unwrap(), expected);
        }
        let long = Vec::from_iter((0..3_000).map(|it| format!("+1202555{it:04}"))).join(",");
        assert_eq!(patterns(long).unwrap().split(' ').count(), 3_000);
    }

    #[test]
    fn a_bad_list_is_refused_with_its_line() {
        for (file, expected) in [
            ("+12025550100\n\n4.16556E+09\n", "line 3: pattern: \"4.16556E+09\" is not a number"),
            ("201,202", "line 1: pattern: \"201,202\" is neither"),
            ("Von,Nach\n2025550100,2025550101", "line 1: the columns \"Von\" and \"Nach\" could each"),
            ("", "line 1: the list has no"),
            ("# Nothing yet\nPhone,Notes\n", "line 1: the list has no"),
        ] {
            let error = patterns(file).unwrap_err().to_string();
            assert!(error.starts_with(expected), "{error}");
        }
    }
}
