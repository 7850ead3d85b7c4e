//! Splits bytes into numbered lines, with any line end.

use std::io::{self, BufRead};

use callerid_model::memory::Reservation;

use crate::{Cause, Error, limits};

/// Past this length a line may be given in pieces.
const LONG_BYTES: usize = 64 << 10;
/// How many times over a line is held while it is understood: as bytes, as text, as cells, folded and as a contact.
const COPIES: usize = 8;

/// Lines ended by LF, CR LF, CR, or the CR CR LF that some iOS exports have.
pub(crate) struct Lines<R> {
    input: R,
    /// The number of the line last read.
    number: u64,
    /// Lone CRs met while looking for an LF. Each ends an empty line.
    empty_lines: u64,
    limit: usize,
    /// The byte after which a long line is broken off, if any. Its pieces all have its number.
    pub(crate) seam: Option<u8>,
    is_broken_off: bool,
    memory: Reservation,
}

impl<R: BufRead> Lines<R> {
    pub(crate) fn new(input: R) -> Lines<R> {
        Lines::with_limit(input, limits::LINE_BYTES)
    }

    pub(crate) fn with_limit(input: R, limit: usize) -> Lines<R> {
        Lines {
            input,
            number: 0,
            empty_lines: 0,
            limit,
            seam: None,
            is_broken_off: false,
            memory: Reservation::default(),
        }
    }

    /// Replaces `line` with the next one and gives its number.
    pub(crate) fn read(&mut self, line: &mut Vec<u8>) -> Result<Option<u64>, Error> {
        line.clear();
        self.number += u64::from(!std::mem::take(&mut self.is_broken_off));
        if self.empty_lines > 0 {
            self.empty_lines -= 1;
            return Ok(Some(self.number));
        }
        let found = self.fill(line).map_err(|cause| cause.at(self.number))?;
        Ok(found.then_some(self.number))
    }

    /// Gives back the memory of a line that is too long to be any but JSON, whose reader reserves its own.
    pub(crate) fn release(&mut self, line: &mut Vec<u8>) {
        if line.len() > limits::LINE_BYTES {
            (*line, self.memory) = Default::default();
        }
    }

    fn fill(&mut self, line: &mut Vec<u8>) -> Result<bool, Cause> {
        loop {
            let buffer = self.input.fill_buf()?;
            if buffer.is_empty() {
                return Ok(!line.is_empty());
            }
            let end = memchr::memchr2(b'\r', b'\n', buffer);
            let length = end.unwrap_or(buffer.len());
            let seam = self
                .seam
                .filter(|_| line.len() > LONG_BYTES)
                .and_then(|seam| memchr::memchr(seam, &buffer[..length]));
            let length = seam.map_or(length, |at| at + 1);
            if line.len() + length > self.limit {
                return Err(Cause::LineTooLong(self.limit));
            }
            self.memory.make_room(line, length)?;
            self.memory.grow_to(COPIES * line.len().min(limits::LINE_BYTES))?;
            line.extend_from_slice(&buffer[..length]);
            self.input.consume(length);
            if seam.is_some() {
                self.is_broken_off = true;
                return Ok(true);
            }
            if end.is_some() {
                self.skip_line_end()?;
                return Ok(true);
            }
        }
    }

    fn skip_line_end(&mut self) -> io::Result<()> {
        let mut returns = 0;
        while self.skip(b'\r')? {
            returns += 1;
        }
        if !self.skip(b'\n')? {
            self.empty_lines = returns - 1;
        }
        Ok(())
    }

    fn skip(&mut self, byte: u8) -> io::Result<bool> {
        let found = self.input.fill_buf()?.first() == Some(&byte);
        self.input.consume(found.into());
        Ok(found)
    }
}
