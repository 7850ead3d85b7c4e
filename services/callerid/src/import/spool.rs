//! Holds an import's contacts on disk between checking and saving them.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::Path;

use callerid_formats::Entry;
use callerid_model::Photo;

/// A nameless file that only this process can read, and that vanishes with it.
pub(super) struct Spool {
    file: BufWriter<File>,
    end: Mark,
}

/// A place in the spool.
#[derive(Clone, Copy, Default)]
pub(super) struct Mark {
    bytes: u64,
    pub(super) entries: u32,
}

impl Spool {
    /// Beside the database and not in `/tmp`, which is often memory.
    pub(super) fn new(folder: &Path) -> io::Result<Spool> {
        Ok(Spool {
            file: BufWriter::with_capacity(64 << 10, tempfile::tempfile_in(folder)?),
            end: Mark::default(),
        })
    }

    pub(super) fn end(&self) -> Mark {
        self.end
    }

    /// Each entry is three parts, each behind its length: JSON, image and thumbnail.
    pub(super) fn push(&mut self, entry: &Entry) -> io::Result<()> {
        let (image, thumbnail) =
            entry.photo.as_ref().map(|it| (&*it.image, &*it.thumbnail)).unwrap_or_default();
        for part in [&serde_json::to_vec(entry)?, image, thumbnail] {
            self.file.write_all(&(part.len() as u32).to_le_bytes())?;
            self.file.write_all(part)?;
            self.end.bytes += 4 + part.len() as u64;
        }
        self.end.entries += 1;
        Ok(())
    }

    /// Forgets what came after the mark.
    pub(super) fn rewind(&mut self, mark: Mark) -> io::Result<()> {
        self.end = mark;
        self.file.seek(SeekFrom::Start(mark.bytes)).map(drop)
    }

    pub(super) fn into_entries(self) -> io::Result<impl Iterator<Item = io::Result<Entry>>> {
        let mut file = BufReader::with_capacity(64 << 10, self.file.into_inner()?);
        file.rewind()?;
        Ok((0..self.end.entries).map(move |_| {
            let entry: Entry = serde_json::from_slice(&part(&mut file)?)?;
            let (image, thumbnail) = (part(&mut file)?, part(&mut file)?);
            let photo = entry.contact.photo.clone().map(|id| Photo { id, image, thumbnail });
            Ok(Entry { photo, ..entry })
        }))
    }
}

fn part(file: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut length = [0; 4];
    file.read_exact(&mut length)?;
    let mut part = vec![0; u32::from_le_bytes(length) as usize];
    file.read_exact(&mut part).map(|()| part)
}
