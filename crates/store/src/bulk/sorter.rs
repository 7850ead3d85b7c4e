//! Puts any number of rows into the order of their columns, in a fixed amount of memory.
//!
//! Rows that reach an index in its own order dirty each of its pages once. In any other order, nearly each row dirties one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::Values;
use crate::sql::Value;

/// How much is sorted in memory, and then written out as one run.
const RUN_BYTES: usize = if cfg!(test) { 1 << 10 } else { 4 << 20 };
/// How much of each run is in memory while they are merged.
const BUFFER_BYTES: usize = 16 << 10;

/// A row is spelt so that its bytes sort as its values do. Each value begins with one of these.
const NULL: u8 = 1;
const NEGATIVE: u8 = 2;
/// This and the next eight also say how many bytes the number has.
const ZERO: u8 = 3;
const TEXT: u8 = 12;

pub(crate) struct Sorter {
    folder: PathBuf,
    /// The rows of the next run, and where each is.
    bytes: Vec<u8>,
    rows: Vec<Range<u32>>,
    /// The earlier runs, in a nameless file.
    file: Option<File>,
    runs: Vec<Range<u64>>,
    count: u64,
}

impl Sorter {
    pub(crate) fn new(folder: &Path) -> Sorter {
        Sorter {
            folder: folder.into(),
            bytes: Vec::new(),
            rows: Vec::new(),
            file: None,
            runs: Vec::new(),
            count: 0,
        }
    }

    pub(crate) fn len(&self) -> u64 {
        self.count
    }

    /// Takes a row that has no blob.
    pub(crate) fn push(&mut self, row: &[Value]) -> io::Result<()> {
        let start = self.bytes.len() as u32;
        row.iter().for_each(|value| spell(value, &mut self.bytes));
        self.rows.push(start..self.bytes.len() as u32);
        self.count += 1;
        if self.bytes.len() < RUN_BYTES {
            return Ok(());
        }
        let file = self.file.take().map_or_else(|| tempfile::tempfile_in(&self.folder), Ok)?;
        let mut output = BufWriter::with_capacity(4 * BUFFER_BYTES, file);
        self.drain_into(&mut output)?;
        self.runs.push(self.runs.last().map_or(0, |run| run.end)..output.stream_position()?);
        self.file = Some(output.into_inner()?);
        Ok(())
    }

    /// Writes the rows that are in memory in order, each behind its length.
    fn drain_into(&mut self, output: &mut impl Write) -> io::Result<()> {
        let spelt = |row: &Range<u32>| &self.bytes[row.start as usize..row.end as usize];
        self.rows.sort_unstable_by(|a, b| spelt(a).cmp(spelt(b)));
        for row in self.rows.drain(..) {
            output.write_all(&(row.end - row.start).to_le_bytes())?;
            output.write_all(spelt(&row))?;
        }
        self.bytes.clear();
        Ok(())
    }

    pub(crate) fn sorted(mut self) -> io::Result<impl Iterator<Item = io::Result<Values>>> {
        let mut last = Vec::new();
        self.drain_into(&mut last)?;
        let mut runs: Vec<Box<dyn BufRead>> = vec![Box::new(io::Cursor::new(last))];
        if let Some(file) = self.file.map(Rc::new) {
            for rest in self.runs {
                runs.push(Box::new(BufReader::with_capacity(BUFFER_BYTES, Run { file: file.clone(), rest })));
            }
        }
        let mut heads = BinaryHeap::new();
        for (place, run) in runs.iter_mut().enumerate() {
            let mut row = Vec::new();
            heads.extend(read_row(run, &mut row)?.then_some(Reverse((row, place))));
        }
        Ok(std::iter::from_fn(move || {
            let mut head = heads.peek_mut()?;
            let Reverse((row, place)) = &mut *head;
            let values = values_of(row);
            match read_row(&mut runs[*place], row) {
                Ok(true) => {}
                Ok(false) => drop(PeekMut::pop(head)),
                Err(error) => return Some(Err(error)),
            }
            Some(values.ok_or_else(|| io::Error::other("a temporary file has changed")))
        }))
    }
}

/// What is left to read of one run. All share a file, since a large import has thousands.
struct Run {
    file: Rc<File>,
    rest: Range<u64>,
}

impl Read for Run {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (&*self.file).seek(SeekFrom::Start(self.rest.start))?;
        let mut rest = (&*self.file).take(self.rest.end - self.rest.start);
        rest.read(buffer).inspect(|length| self.rest.start += *length as u64)
    }
}

/// Says whether there was one.
fn read_row(run: &mut impl BufRead, row: &mut Vec<u8>) -> io::Result<bool> {
    if run.fill_buf()?.is_empty() {
        return Ok(false);
    }
    let mut length = [0; 4];
    run.read_exact(&mut length)?;
    row.resize(u32::from_le_bytes(length) as usize, 0);
    run.read_exact(row).map(|()| true)
}

/// UTF-8 has no byte 255, so adding one to each leaves 0 free to end a text.
fn spell(value: &Value, bytes: &mut Vec<u8>) {
    match value {
        Value::Null | Value::Blob(_) => bytes.push(NULL),
        Value::Integer(integer) => {
            let zeros = integer.leading_zeros() as u8 / 8;
            bytes.push(if *integer < 0 { NEGATIVE } else { ZERO + 8 - zeros });
            bytes.extend(&integer.to_be_bytes()[zeros.into()..]);
        }
        Value::Text(text) => {
            bytes.push(TEXT);
            bytes.extend(text.as_bytes().iter().map(|byte| byte.wrapping_add(1)));
            bytes.push(0);
        }
    }
}

fn values_of(mut row: &[u8]) -> Option<Values> {
    let mut values = Vec::with_capacity(8);
    while let Some(kind) = row.split_off_first() {
        values.push(match *kind {
            NEGATIVE..TEXT => {
                let digits = row.split_off(..usize::from(kind.checked_sub(ZERO).unwrap_or(8)))?;
                Value::Integer(digits.iter().fold(0, |sum, digit| sum << 8 | i64::from(*digit)))
            }
            TEXT => {
                let text = std::ffi::CStr::from_bytes_until_nul(row).ok()?.to_bytes();
                row = &row[text.len() + 1..];
                String::from_utf8(text.iter().map(|byte| byte.wrapping_sub(1)).collect()).ok()?.into()
            }
            _ => Value::Null,
        });
    }
    Some(values)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_come_back_whole_and_in_order_from_many_runs() {
        let (mut random, folder) = (fastrand::Rng::with_seed(1), tempfile::tempdir().unwrap());
        let mut row = || {
            let text = String::from_iter(
                (0..random.usize(..4)).filter_map(|_| random.choice(['\0', 'a', 'é', char::MAX])),
            );
            (text, random.i64(..) >> random.u32(..64), random.bool().then_some("x"))
        };
        let mut rows = Vec::from_iter((0..2_000).map(|_| row()));
        let values = |(text, number, rest): &(String, i64, Option<&'static str>)| -> Values {
            vec![text.clone().into(), (*number).into(), (*rest).into()]
        };
        let mut sorter = Sorter::new(folder.path());
        rows.iter().for_each(|row| sorter.push(&values(row)).unwrap());
        assert!(sorter.runs.len() > 10);
        rows.sort();
        assert!(sorter.sorted().unwrap().map(Result::unwrap).eq(rows.iter().map(values)));
    }
}
