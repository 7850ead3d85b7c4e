//! Holds an import's files on disk between checking and saving them.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

const MAX_BYTES: u64 = 4 << 30;

/// A nameless file that only this process can read, and that vanishes with it.
pub(super) struct Spool {
    file: File,
    /// The part written since the last cut.
    current: Extent,
}

/// Where one file lies in the spool.
#[derive(Clone, Copy, Default)]
pub(super) struct Extent {
    start: u64,
    end: u64,
}

impl Spool {
    /// Beside the database and not in `/tmp`, which is often memory.
    pub(super) fn new(folder: &Path) -> io::Result<Spool> {
        Ok(Spool { file: tempfile::tempfile_in(folder)?, current: Extent::default() })
    }

    /// Passes `input` on, keeping a copy of what is read.
    pub(super) fn record<R: Read>(&mut self, input: R) -> Recorder<'_, R> {
        Recorder { spool: self, input }
    }

    /// Ends the file that was being recorded.
    pub(super) fn cut(&mut self) -> Extent {
        let end = self.current.end;
        std::mem::replace(&mut self.current, Extent { start: end, end })
    }

    pub(super) fn replay(&self, extent: Extent) -> io::Result<impl Read> {
        (&self.file).seek(SeekFrom::Start(extent.start))?;
        Ok((&self.file).take(extent.end - extent.start))
    }

    fn append(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.current.end + bytes.len() as u64 > MAX_BYTES {
            let limit = MAX_BYTES >> 30;
            return Err(io::Error::other(format!(
                "the import is larger than the limit of {limit} GiB; split it"
            )));
        }
        self.file.seek(SeekFrom::Start(self.current.end))?;
        self.file.write_all(bytes)?;
        self.current.end += bytes.len() as u64;
        Ok(())
    }
}

pub(super) struct Recorder<'a, R> {
    spool: &'a mut Spool,
    input: R,
}

impl<R: Read> Read for Recorder<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.input.read(buffer)?;
        self.spool.append(&buffer[..length])?;
        Ok(length)
    }
}
