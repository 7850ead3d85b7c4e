//! vCard 2.1, 3.0 and 4.0, as phones really write them.
//!
//! Bytes pass through `unfold` (whole properties), `head` (name and parameters), `value` (text),
//! this reader and `card` (whole cards) and `builder` (a contact).

mod builder;
mod card;
mod head;
mod label;
mod unfold;
mod value;
mod write;

use std::io::{BufReader, Read};

use callerid_model::text::excerpt;
use callerid_number::Region;

use self::card::Card;
use self::unfold::{Line, Unfolder};
pub use self::write::{Version, write};
use crate::charset::{Decoder, ascii_compatible};
use crate::{Cause, Charset, Error, Input, Output, ParsedContact, limits};

/// Reads the file, and again if its charset had to be guessed.
pub(crate) fn read(input: &mut dyn Input, output: &mut Output) -> Result<(), Error> {
    if let Some((line, charset)) = read_as(input, output.options.charset, output)? {
        output.restart()?;
        output.warn([charset.guessed_at(line)]);
        input.rewind().map_err(|error| Cause::from(error).at(1))?;
        read_as(input, charset, output)?;
    }
    Ok(())
}

fn read_as(
    input: &mut dyn Input,
    charset: Charset,
    output: &mut Output,
) -> Result<Option<(u64, Charset)>, Error> {
    let mut reader = Reader::new(input, charset)?;
    for entry in reader.by_ref() {
        match entry {
            Err(error) if !is_local(&error) => return Err(error),
            entry => output.take(entry)?,
        }
    }
    Ok(reader.guess_charset(output.options.dialling.region))
}

fn is_local(error: &Error) -> bool {
    use Cause::{Computed, Invalid, NotAProperty, OutsideCard, Shortened, Unfinished};
    matches!(
        error.cause,
        Invalid(_) | NotAProperty(_) | OutsideCard(_) | Shortened(_) | Computed(_) | Unfinished
    )
}

/// The contacts of a vCard file. A card inside another is a contact of its own. It goes on after a fault in one card, and ends at any other.
pub struct Reader<'a> {
    lines: Unfolder<BufReader<Box<dyn Read + 'a>>>,
    decoder: Decoder,
    /// The cards begun and not yet ended, outermost first.
    open: Vec<Card>,
    has_cards: bool,
    failed: bool,
}

impl<'a> Reader<'a> {
    /// Starts on a file whose text is in `fallback` wherever it is neither UTF-8 nor labelled.
    pub fn new(input: impl Read + 'a, fallback: Charset) -> Result<Reader<'a>, Error> {
        let input = ascii_compatible(input).map_err(|error| Cause::from(error).at(1))?;
        let lines = Unfolder::new(BufReader::with_capacity(64 << 10, Box::new(input) as Box<dyn Read>));
        Ok(Reader {
            lines,
            decoder: Decoder::new(fallback),
            open: Vec::new(),
            has_cards: false,
            failed: false,
        })
    }

    /// If text in an unknown charset was met: its first line, and the charset to read the file again with.
    pub fn guess_charset(&self, region: Option<Region>) -> Option<(u64, Charset)> {
        self.decoder.guess(region)
    }

    fn read_card(&mut self) -> Result<Option<ParsedContact>, Error> {
        while let Some(line) = self.lines.next()? {
            if line.is_marker("BEGIN") {
                if self.open.len() == limits::CARD_DEPTH {
                    return Err(Cause::TooDeep.at(line.number));
                }
                self.open.push(Card::new(line.number));
                self.has_cards = true;
            } else if line.is_marker("END") {
                let card = self.open.pop().ok_or_else(|| self.stray(&line))?;
                return card.into_entry().map(Some);
            } else {
                self.add(&line)?;
            }
        }
        match self.open.pop() {
            Some(card) => Err(Cause::Unfinished.at(card.line)),
            None if self.has_cards => Ok(None),
            None => Err(Cause::Empty.at(1)),
        }
    }

    fn add(&mut self, line: &Line) -> Result<(), Error> {
        let Some((card, outer)) = self.open.split_last_mut() else { return Err(self.stray(line)) };
        card.add(line, &mut self.decoder);
        let (bytes, properties) =
            outer.iter().map(Card::size).fold(card.size(), |sum, size| (sum.0 + size.0, sum.1 + size.1));
        if bytes > limits::CARD_BYTES {
            return Err(Cause::CardTooLarge.at(card.line));
        }
        if properties > limits::CARD_PROPERTIES {
            return Err(Cause::TooManyProperties.at(card.line));
        }
        Ok(())
    }

    fn stray(&self, line: &Line) -> Error {
        let text = excerpt(&String::from_utf8_lossy(&line.bytes));
        if self.has_cards { Cause::OutsideCard(text) } else { Cause::NotACard(text) }.at(line.number)
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<ParsedContact, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.failed {
            return None;
        }
        self.read_card().inspect_err(|error| self.failed = !is_local(error)).transpose()
    }
}
