//! A file as lines of text, whatever its charset and line ends.

use std::io::{self, BufRead, BufReader, Read, Seek};

use crate::charset::Decoder;
use crate::lines::Lines;
use crate::{Cause, Charset, Error, Options, Warning, ascii_compatible, limits};

/// A file that can be read from its start again and again.
pub trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

/// A file whose charset has been settled.
pub struct Text<'a> {
    input: &'a mut dyn Input,
    charset: Charset,
    line_bytes: usize,
    seam: Option<u8>,
}

/// The lines of a [`Text`], each with its number.
pub struct TextLines<'a> {
    lines: Lines<BufReader<Box<dyn Read + 'a>>>,
    decoder: Decoder,
    bytes: Vec<u8>,
}

impl<'a> Text<'a> {
    /// Goes through the file once. If its charset has to be guessed, a warning says so.
    pub fn new(
        input: &'a mut dyn Input,
        options: &Options,
        line_bytes: usize,
    ) -> Result<(Text<'a>, Option<Warning>), Error> {
        Text { input, charset: options.charset, line_bytes, seam: None }.settled(options)
    }

    /// As [`Text::new`], for XML or YAML. A line may have any length if it has a `seam` now and then.
    pub(crate) fn document(
        input: &'a mut dyn Input,
        options: &Options,
        seam: Option<u8>,
    ) -> Result<(Text<'a>, Option<Warning>), Error> {
        let limit = limits::DOCUMENT_BYTES as u64;
        let mut size = || {
            input.rewind()?;
            io::copy(&mut ascii_compatible(&mut *input)?.take(limit + 1), &mut io::sink())
        };
        if size().map_err(|error| Cause::from(error).at(1))? > limit {
            return Err(Cause::FileTooLarge(limits::DOCUMENT_BYTES).at(1));
        }
        Text { input, charset: options.charset, line_bytes: limits::LINE_BYTES, seam }.settled(options)
    }

    fn settled(mut self, options: &Options) -> Result<(Text<'a>, Option<Warning>), Error> {
        let mut lines = self.lines()?;
        lines.by_ref().try_for_each(|line| line.map(drop))?;
        let guess = lines.decoder.guess(options.dialling.region);
        drop(lines);
        self.charset = guess.map_or(self.charset, |(_, charset)| charset);
        Ok((self, guess.map(|(line, charset)| charset.guessed_at(line))))
    }

    /// Its lines, from the first.
    pub fn lines(&mut self) -> Result<TextLines<'_>, Error> {
        let failed = |error: io::Error| Cause::from(error).at(1);
        self.input.rewind().map_err(failed)?;
        let input: Box<dyn Read> = Box::new(ascii_compatible(&mut *self.input).map_err(failed)?);
        let mut lines = Lines::with_limit(BufReader::with_capacity(64 << 10, input), self.line_bytes);
        lines.seam = self.seam;
        Ok(TextLines { lines, decoder: Decoder::new(self.charset), bytes: Vec::new() })
    }

    /// All of it, with LF for each line end.
    pub(crate) fn stream(&mut self) -> Result<Stream<'_>, Error> {
        Ok(Stream { lines: self.lines()?, piece: String::new(), read: 0, line: 1, fault: None })
    }
}

/// A [`Text`] as UTF-8, for another's parser. It ends early at a fault, which it keeps.
pub(crate) struct Stream<'a> {
    lines: TextLines<'a>,
    piece: String,
    read: usize,
    /// The line that it has got to.
    pub(crate) line: u64,
    pub(crate) fault: Option<Error>,
}

impl Stream<'_> {
    fn rest(&mut self) -> &str {
        while self.read == self.piece.len() && self.fault.is_none() {
            match self.lines.next() {
                Some(Ok((line, mut piece))) => {
                    piece.insert_str(0, if line > self.line { "\n" } else { "" });
                    (self.line, self.piece, self.read) = (line, piece, 0);
                }
                Some(Err(fault)) => self.fault = Some(fault),
                None => break,
            }
        }
        self.piece.get(self.read..).unwrap_or_default()
    }

    pub(crate) fn next_char(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|c| self.read += c.len_utf8())
    }
}

impl Read for Stream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?.read(buffer).inspect(|length| self.consume(*length))
    }
}

impl BufRead for Stream<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.rest();
        Ok(&self.piece.as_bytes()[self.read..])
    }

    fn consume(&mut self, length: usize) {
        self.read += length;
    }
}

impl Iterator for TextLines<'_> {
    type Item = Result<(u64, String), Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let number = match self.lines.read(&mut self.bytes) {
            Ok(number) => number?,
            Err(error) => return Some(Err(error)),
        };
        let line = self.decoder.decode(&self.bytes, None, number);
        // Joined files have a mark before each part, and DOS ends one with Ctrl-Z.
        let line = line.trim_matches(['\u{FEFF}', '\u{1A}', '\0']).to_owned();
        self.lines.release(&mut self.bytes);
        Some(Ok((number, line)))
    }
}
