//! A file as lines of text, whatever its charset and line ends.

use std::io::{self, BufReader, Read, Seek};

use crate::charset::Decoder;
use crate::lines::Lines;
use crate::{Cause, Charset, Error, Options, Warning, ascii_compatible};

/// A file that can be read from its start again and again.
pub trait Input: Read + Seek {}

impl<T: Read + Seek> Input for T {}

/// A file whose charset has been settled.
pub struct Text<'a> {
    input: &'a mut dyn Input,
    charset: Charset,
    line_bytes: usize,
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
        let mut text = Text { input, charset: options.charset, line_bytes };
        let mut lines = text.lines()?;
        lines.by_ref().try_for_each(|line| line.map(drop))?;
        let guess = lines.decoder.guess(options.dialling.region);
        drop(lines);
        text.charset = guess.map_or(text.charset, |(_, charset)| charset);
        Ok((text, guess.map(|(line, charset)| charset.guessed_at(line))))
    }

    /// Its lines, from the first.
    pub fn lines(&mut self) -> Result<TextLines<'_>, Error> {
        let failed = |error: io::Error| Cause::from(error).at(1);
        self.input.rewind().map_err(failed)?;
        let input: Box<dyn Read> = Box::new(ascii_compatible(&mut *self.input).map_err(failed)?);
        let lines = Lines::with_limit(BufReader::with_capacity(64 << 10, input), self.line_bytes);
        Ok(TextLines { lines, decoder: Decoder::new(self.charset), bytes: Vec::new() })
    }

    /// All of it, with LF for each line end.
    pub(crate) fn whole(&mut self) -> Result<String, Error> {
        let limit = self.line_bytes;
        self.lines()?.try_fold(String::new(), |whole, line| {
            let (number, line) = line?;
            if whole.len() + line.len() > limit {
                Err(Cause::FileTooLarge(limit).at(number))
            } else {
                Ok(whole + &line + "\n")
            }
        })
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
        Some(Ok((number, line.trim_matches(['\u{FEFF}', '\u{1A}', '\0']).to_owned())))
    }
}
