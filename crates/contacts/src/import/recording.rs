//! Lets an upload be read more than once, without waiting for its end.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

/// The most that the files of one import can have in all.
pub(crate) const MAX_BYTES: u64 = 4 << 30;

/// A stream that can seek, since what has been read of it is kept in a nameless file.
pub(super) struct Recording<R> {
    input: R,
    copy: File,
    /// The size of the copy.
    pub(super) recorded: u64,
    position: u64,
    /// The size of the import's earlier files.
    earlier: u64,
}

impl<R: Read> Recording<R> {
    pub(super) fn new(input: R, folder: &Path, earlier: u64) -> io::Result<Recording<R>> {
        Ok(Recording { input, copy: tempfile::tempfile_in(folder)?, recorded: 0, position: 0, earlier })
    }

    /// Takes more from the stream, and says whether there was any.
    fn record(&mut self) -> io::Result<bool> {
        let mut buffer = [0; 64 << 10];
        let length = self.input.read(&mut buffer)?;
        self.recorded += length as u64;
        if self.earlier + self.recorded > MAX_BYTES {
            let limit = MAX_BYTES >> 30;
            return Err(io::Error::other(format!(
                "the import is larger than the limit of {limit} GiB; split it"
            )));
        }
        self.copy.seek(SeekFrom::End(0))?;
        self.copy.write_all(&buffer[..length]).map(|()| length > 0)
    }
}

impl<R: Read> Read for Recording<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.position >= self.recorded && self.record()? {}
        self.copy.seek(SeekFrom::Start(self.position))?;
        self.copy.read(buffer).inspect(|length| self.position += *length as u64)
    }
}

impl<R: Read> Seek for Recording<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        while matches!(to, SeekFrom::End(_)) && self.record()? {}
        self.copy.seek(SeekFrom::Start(self.position))?;
        self.copy.seek(to).inspect(|position| self.position = *position)
    }
}
