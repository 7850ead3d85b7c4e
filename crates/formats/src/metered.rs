//! Keeps another's parser from reading more than so much in one go, all of which it would hold in memory.

use std::io::{self, BufRead, Read, Seek, SeekFrom};

/// A reader that fails when its allowance is used up.
pub(crate) struct Metered<R> {
    pub(crate) input: R,
    /// The bytes that it may still give.
    pub(crate) allowance: usize,
}

impl<R> Metered<R> {
    fn check(&self) -> io::Result<()> {
        if self.allowance == 0 { Err(io::ErrorKind::QuotaExceeded.into()) } else { Ok(()) }
    }
}

impl<R: Read> Read for Metered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.check()?;
        self.input.read(buffer).inspect(|length| self.allowance = self.allowance.saturating_sub(*length))
    }
}

impl<R: BufRead> BufRead for Metered<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.check()?;
        self.input.fill_buf()
    }

    fn consume(&mut self, length: usize) {
        self.allowance = self.allowance.saturating_sub(length);
        self.input.consume(length);
    }
}

impl<R: Seek> Seek for Metered<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.input.seek(to)
    }
}
