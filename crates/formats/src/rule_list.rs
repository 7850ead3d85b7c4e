//! Lists of screening patterns, one on each line.

use std::io::{BufReader, Read};

use callerid_model::{Invalid, Rule, limits};

use crate::charset::Decoder;
use crate::lines::Lines;
use crate::{Cause, Charset, Error, ascii_compatible};

/// A rule like `template` for each pattern in the list, one at a time. A comment after a pattern becomes its note.
pub fn read<'a>(
    input: impl Read + 'a,
    template: &'a Rule,
) -> Result<impl Iterator<Item = Result<Rule, Error>>, Error> {
    let input = ascii_compatible(input).map_err(|error| Cause::from(error).at(1))?;
    let (mut lines, mut decoder) = (Lines::new(BufReader::new(input)), Decoder::new(Charset::default()));
    let (mut bytes, mut count) = (Vec::new(), 0);
    let mut next = move || {
        while let Some(line) = lines.read(&mut bytes)? {
            if let Some(rule) = rule(&decoder.decode(&bytes, None, line), template) {
                count += 1;
                return check(&rule, count)
                    .map(|()| Some(rule))
                    .map_err(|invalid| Cause::from(invalid).at(line));
            }
        }
        Ok(None)
    };
    Ok(std::iter::from_fn(move || next().transpose()))
}

fn rule(line: &str, template: &Rule) -> Option<Rule> {
    let (pattern, comment) = split_comment(line.trim_start_matches('\u{FEFF}').trim());
    // A list that has been through a spreadsheet has its quotes, guards and empty cells.
    let pattern =
        pattern.trim_end_matches([',', ';', '\t', ' ']).trim_start_matches(['=', '\'']).trim_matches('"');
    let note = if comment.is_empty() { &template.note } else { comment };
    (!pattern.is_empty()).then(|| Rule { pattern: pattern.into(), note: note.into(), ..template.clone() })
}

fn check(rule: &Rule, count: usize) -> Result<(), Invalid> {
    Invalid::if_over("rules", count, limits::RULES, "entries")?;
    Invalid::if_longer("note", &rule.note, limits::TEXT_BYTES)?;
    rule.keys().map(drop)
}

/// A `#` begins a comment at the start of a line or after a space. Inside a number it is a key.
fn split_comment(line: &str) -> (&str, &str) {
    let starts_word = |at: &usize| line[..*at].chars().next_back().is_none_or(char::is_whitespace);
    match line.match_indices('#').map(|(at, _)| at).find(starts_word) {
        Some(at) => (&line[..at], line[at + 1..].trim()),
        None => (line, ""),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn patterns(file: &[u8]) -> Result<Vec<String>, Error> {
        read(file, &Rule::default())?
            .map(|rule| rule.map(|it| format!("{}|{}", it.pattern, it.note)))
            .collect()
    }

    #[test]
    fn however_it_was_saved_a_list_reads_the_same() {
        let clean = "# Spam\n+12025550100 # Käfer\n\n#+12025550101\n+1900*\nhidden";
        let utf16: Vec<u8> = format!("\u{FEFF}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let sheet = b" +12025550100\t# K\xE4fer\r,,\r\"+1900*\",\r'hidden\r";
        for file in [clean.as_bytes(), clean.replace('\n', "\r\n").as_bytes(), &utf16, sheet] {
            assert_eq!(patterns(file).unwrap(), ["+12025550100|Käfer", "+1900*|", "hidden|"]);
        }
    }

    #[test]
    fn a_bad_pattern_is_named_with_its_line() {
        let error = patterns(b"+12025550100\n\n4.16556E+09\n").unwrap_err().to_string();
        assert!(error.starts_with("line 3: pattern: \"4.16556E+09\" is not a number"), "{error}");
    }
}
