//! Holds an import's contacts on disk between checking and saving them.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::Path;

use callerid_formats::{ParsedContact, Sink};
use callerid_model::Photo;

/// A long header or a shared text can make each short row a large contact.
const MAX_BYTES: u64 = 16 << 30;

/// A nameless file that only this process can read, and that vanishes with it.
pub(super) struct Spool {
    file: BufWriter<File>,
    end: Offset,
    /// Where the current file began.
    start: Offset,
    /// The references that entries link or are tied to.
    pub(super) referenced: HashSet<String>,
}

/// A place in the spool.
#[derive(Clone, Copy, Default)]
struct Offset {
    bytes: u64,
    entries: u32,
}

impl Spool {
    /// Beside the database and not in `/tmp`, which is often memory.
    pub(super) fn new(folder: &Path) -> io::Result<Spool> {
        Ok(Spool {
            file: BufWriter::with_capacity(64 << 10, tempfile::tempfile_in(folder)?),
            end: Offset::default(),
            start: Offset::default(),
            referenced: HashSet::new(),
        })
    }

    pub(super) fn len(&self) -> u32 {
        self.end.entries
    }

    pub(super) fn begin_file(&mut self) {
        self.start = self.end;
    }

    pub(super) fn entries(&mut self) -> io::Result<impl Iterator<Item = io::Result<ParsedContact>> + use<>> {
        self.file.rewind()?;
        let mut file = BufReader::with_capacity(64 << 10, self.file.get_ref().try_clone()?);
        Ok((0..self.end.entries).map(move |_| {
            let entry: ParsedContact = serde_json::from_slice(&part(&mut file)?)?;
            let (image, thumbnail) = (part(&mut file)?, part(&mut file)?);
            let photo = entry.contact.photo.clone().map(|id| Photo { id, image, thumbnail });
            Ok(ParsedContact { photo, ..entry })
        }))
    }
}

impl Sink for Spool {
    /// Each entry is three parts, each behind its length: JSON, image and thumbnail.
    fn push(&mut self, entry: ParsedContact) -> io::Result<()> {
        let links = entry.contact.links().map(|link| &link.contact);
        self.referenced.extend(links.chain(entry.extras.ties.iter().map(|(other, _)| other)).cloned());
        let (image, thumbnail) =
            entry.photo.as_ref().map(|it| (&*it.image, &*it.thumbnail)).unwrap_or_default();
        for part in [&serde_json::to_vec(&entry)?, image, thumbnail] {
            self.file.write_all(&(part.len() as u32).to_le_bytes())?;
            self.file.write_all(part)?;
            self.end.bytes += 4 + part.len() as u64;
        }
        if self.end.bytes > MAX_BYTES {
            let limit = MAX_BYTES >> 30;
            return Err(io::Error::other(format!(
                "the contacts take more than the limit of {limit} GiB; split the import"
            )));
        }
        self.end.entries += 1;
        Ok(())
    }

    fn restart(&mut self) -> io::Result<()> {
        self.end = self.start;
        self.file.seek(SeekFrom::Start(self.end.bytes)).map(drop)
    }
}

fn part(file: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut length = [0; 4];
    file.read_exact(&mut length)?;
    let mut part = vec![0; u32::from_le_bytes(length) as usize];
    file.read_exact(&mut part).map(|()| part)
}
