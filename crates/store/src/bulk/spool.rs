//! Holds entries on disk, each with its photo, until they are read again in the same order.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::marker::PhantomData;
use std::path::Path;

use callerid_model::Photo;
use serde::Serialize;
use serde::de::DeserializeOwned;

const BUFFER_BYTES: usize = 64 << 10;

/// A nameless file that only this process can read, and that vanishes with it.
pub struct Spool<T> {
    file: BufWriter<File>,
    end: Offset,
    json: Vec<u8>,
    entries: PhantomData<T>,
}

/// A place in a spool.
#[derive(Clone, Copy, Default)]
pub struct Offset {
    /// The bytes before it.
    pub bytes: u64,
    /// The entries before it.
    pub entries: u32,
}

impl<T: Serialize + DeserializeOwned> Spool<T> {
    /// An empty one in this folder.
    pub fn new(folder: &Path) -> io::Result<Spool<T>> {
        let file = BufWriter::with_capacity(BUFFER_BYTES, tempfile::tempfile_in(folder)?);
        Ok(Spool { file, end: Offset::default(), json: Vec::new(), entries: PhantomData })
    }

    /// Where the next entry goes.
    pub fn end(&self) -> Offset {
        self.end
    }

    /// Each entry is four parts, each behind its length: JSON, and the photo's id, image and thumbnail.
    pub fn push(&mut self, entry: &T, photo: Option<&Photo>) -> io::Result<()> {
        self.json.clear();
        serde_json::to_writer(&mut self.json, entry)?;
        let (id, image, thumbnail) =
            photo.map(|it| (it.id.as_bytes(), &*it.image, &*it.thumbnail)).unwrap_or_default();
        for part in [&self.json, id, image, thumbnail] {
            self.file.write_all(&(part.len() as u32).to_le_bytes())?;
            self.file.write_all(part)?;
            self.end.bytes += 4 + part.len() as u64;
        }
        self.end.entries += 1;
        Ok(())
    }

    /// Drops the entries from an earlier end on.
    pub fn truncate(&mut self, end: Offset) -> io::Result<()> {
        self.end = end;
        self.file.seek(SeekFrom::Start(end.bytes)).map(drop)
    }

    /// Reads from the beginning. Nothing may be pushed after this.
    pub fn entries(&mut self) -> io::Result<impl Iterator<Item = io::Result<(T, Option<Photo>)>> + use<T>> {
        self.file.rewind()?;
        let mut file = BufReader::with_capacity(BUFFER_BYTES, self.file.get_ref().try_clone()?);
        Ok((0..self.end.entries).map(move |_| {
            let entry = serde_json::from_str(&text(&mut file)?)?;
            let photo = Photo { id: text(&mut file)?, image: part(&mut file)?, thumbnail: part(&mut file)? };
            Ok((entry, (!photo.id.is_empty()).then_some(photo)))
        }))
    }
}

fn text(file: &mut impl Read) -> io::Result<String> {
    String::from_utf8(part(file)?).map_err(io::Error::other)
}

fn part(file: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut length = [0; 4];
    file.read_exact(&mut length)?;
    let mut part = vec![0; u32::from_le_bytes(length) as usize];
    file.read_exact(&mut part).map(|()| part)
}
