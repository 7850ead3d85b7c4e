//! Joins a property's continuation lines, on bytes: a fold can fall inside a character.

use std::io::BufRead;

use super::head::Head;
use crate::lines::Lines;
use crate::{Cause, Error, limits};

const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// The longest that `BEGIN:VCARD` gets with stray spaces around it.
const MARKER_BYTES: usize = 128;

/// One line with all its continuations.
pub(super) struct Line {
    pub(super) number: u64,
    pub(super) bytes: Vec<u8>,
    /// The name and parameters, if this is a property.
    pub(super) head: Option<Head>,
    /// Whether the last part ends in `=`, which in quoted-printable text means that more follows.
    soft_break: bool,
}

impl Line {
    /// Whether this is `BEGIN:VCARD` or `END:VCARD`, as `word` says.
    pub(super) fn is_marker(&self, word: &str) -> bool {
        is_marker(&self.bytes, word)
    }

    /// Takes `next` in if it continues this line.
    fn absorb(&mut self, next: &[u8]) -> bool {
        if is_marker(next, "END") || is_marker(next, "BEGIN") || is_telephone(next) {
            return false;
        }
        let folded = next.strip_prefix(b" ").or_else(|| next.strip_prefix(b"\t"));
        let (quoted_printable, base64) =
            self.head.as_ref().map_or((false, false), |head| (head.quoted_printable, head.is_base64()));

        let rest = if quoted_printable && self.soft_break {
            self.bytes.truncate(self.bytes.trim_ascii_end().len() - 1);
            folded.filter(|rest| is_indent(&self.bytes, rest)).unwrap_or(next)
        } else if let Some(rest) = folded {
            rest
        } else if base64 && !next.is_empty() && !next.contains(&b':') {
            next
        } else {
            return false;
        };
        self.bytes.extend_from_slice(rest);
        self.soft_break = ends_in_soft_break(rest);
        true
    }
}

fn is_marker(line: &[u8], word: &str) -> bool {
    let is = |part: &[u8], word: &str| part.trim_ascii().eq_ignore_ascii_case(word.as_bytes());
    let mut parts = line.splitn(2, |byte| *byte == b':');
    line.len() <= MARKER_BYTES
        && parts.next().is_some_and(|name| is(name, word))
        && parts.next().is_some_and(|value| is(value, "VCARD"))
}

/// A stray `=` before it must not turn a number into the end of a note.
fn is_telephone(line: &[u8]) -> bool {
    line.starts_with(b"TEL;") || line.starts_with(b"TEL:")
}

fn ends_in_soft_break(part: &[u8]) -> bool {
    part.trim_ascii_end().ends_with(b"=")
}

/// After a quoted-printable soft break a space is text, but some writers indent there. A space between
/// two escapes is taken for such an indent, and so is any from a writer that escapes its spaces.
fn is_indent(before: &[u8], after: &[u8]) -> bool {
    let recent = &before[before.len().saturating_sub(160)..];
    let ends_in_escape = recent.iter().rev().take(3).any(|byte| *byte == b'=');
    (ends_in_escape && after.starts_with(b"=")) || recent.windows(3).any(|escape| escape == b"=20")
}

pub(super) struct Unfolder<R> {
    lines: Lines<R>,
    /// The line that was read to see that the last one had ended, with its number.
    ahead: Vec<u8>,
    ahead_number: Option<u64>,
}

impl<R: BufRead> Unfolder<R> {
    pub(super) fn new(input: R) -> Unfolder<R> {
        Unfolder { lines: Lines::new(input), ahead: Vec::new(), ahead_number: Some(0) }
    }

    /// The next line that is not blank.
    pub(super) fn next(&mut self) -> Result<Option<Line>, Error> {
        // DOS ends a file with Ctrl-Z, and some phones pad it with zeros.
        while self.ahead_number.is_some() && self.ahead.iter().all(|byte| b" \t\0\x1A".contains(byte)) {
            self.advance()?;
        }
        let Some(number) = self.ahead_number else { return Ok(None) };
        let bytes = self.ahead.trim_ascii_start().to_vec();
        let mut line = Line { number, soft_break: ends_in_soft_break(&bytes), bytes, head: None };
        let mut searched = 0;
        loop {
            if line.head.is_none() && searched <= limits::PROPERTY_HEAD_BYTES && searched < line.bytes.len() {
                line.head = Head::parse(&line.bytes).map_err(|cause| cause.at(number))?;
                searched = line.bytes.len();
            }
            self.advance()?;
            if line.is_marker("END") || self.ahead_number.is_none() || !line.absorb(&self.ahead) {
                return Ok(Some(line));
            }
            if line.bytes.len() > limits::LINE_BYTES {
                return Err(Cause::LineTooLong(limits::LINE_BYTES).at(number));
            }
        }
    }

    fn advance(&mut self) -> Result<(), Error> {
        self.ahead_number = self.lines.read(&mut self.ahead)?;
        // Files that were joined end to end have a mark before each part.
        if self.ahead.starts_with(BYTE_ORDER_MARK) {
            self.ahead.drain(..BYTE_ORDER_MARK.len());
        }
        Ok(())
    }
}
