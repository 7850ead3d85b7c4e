//! Holds entries on disk, each with its photo, until they are read again in the same order.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::marker::PhantomData;
use std::path::Path;

use callerid_model::Photo;
use lz4_flex::block::{compress_prepend_size, decompress_size_prepended};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::sql::json;

/// Entries are gathered until they have so many bytes, and then compressed. That leaves about a third of their JSON.
const BLOCK_BYTES: usize = 64 << 10;

/// A nameless file that only this process can read, and that vanishes with it.
pub struct Spool<T> {
    file: File,
    /// The entries that are not in the file yet.
    block: Vec<u8>,
    size: Size,
    entries: PhantomData<T>,
}

/// How much a spool holds.
#[derive(Clone, Copy, Default)]
pub struct Size {
    /// Its entries.
    pub entries: u32,
    /// Their bytes, unpacked.
    pub bytes: u64,
}

/// A place that a spool can go back to.
#[derive(Clone, Copy, Default)]
pub struct Mark(Size, u64);

impl<T: Serialize + DeserializeOwned> Spool<T> {
    /// An empty one in this folder.
    pub fn new(folder: &Path) -> io::Result<Spool<T>> {
        Ok(Spool {
            file: tempfile::tempfile_in(folder)?,
            block: Vec::new(),
            size: Size::default(),
            entries: PhantomData,
        })
    }

    /// How much it holds.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Each entry is four parts: JSON, and the photo's id, image and thumbnail.
    pub fn push(&mut self, entry: &T, photo: Option<&Photo>) -> io::Result<()> {
        let (json, before) = (json(entry), self.block.len());
        let (id, image, thumbnail) =
            photo.map(|it| (&*it.id, &*it.image, &*it.thumbnail)).unwrap_or_default();
        [json.as_bytes(), id.as_bytes(), image, thumbnail]
            .iter()
            .try_for_each(|part| write_part(&mut self.block, part))?;
        self.size = Size {
            entries: self.size.entries + 1,
            bytes: self.size.bytes + (self.block.len() - before) as u64,
        };
        if self.block.len() < BLOCK_BYTES { Ok(()) } else { self.flush() }
    }

    fn flush(&mut self) -> io::Result<()> {
        if !self.block.is_empty() {
            write_part(&mut self.file, &compress_prepend_size(&self.block))?;
            self.block.clear();
        }
        Ok(())
    }

    /// Where it ends now.
    pub fn mark(&mut self) -> io::Result<Mark> {
        self.flush()?;
        Ok(Mark(self.size, self.file.stream_position()?))
    }

    /// Drops the entries since a mark.
    pub fn truncate(&mut self, Mark(size, position): Mark) -> io::Result<()> {
        self.size = size;
        self.block.clear();
        self.file.seek(SeekFrom::Start(position)).map(drop)
    }

    /// Reads from the beginning. Nothing may be pushed after this.
    pub fn entries(&mut self) -> io::Result<impl Iterator<Item = io::Result<(T, Option<Photo>)>> + use<T>> {
        self.flush()?;
        self.file.rewind()?;
        let (mut file, mut block) = (self.file.try_clone()?, Cursor::new(Vec::new()));
        Ok((0..self.size.entries).map(move |_| {
            if block.position() == block.get_ref().len() as u64 {
                block =
                    Cursor::new(decompress_size_prepended(&read_part(&mut file)?).map_err(io::Error::other)?);
            }
            let entry = serde_json::from_str(&read_text(&mut block)?)?;
            let photo = Photo {
                id: read_text(&mut block)?,
                image: read_part(&mut block)?,
                thumbnail: read_part(&mut block)?,
            };
            Ok((entry, (!photo.id.is_empty()).then_some(photo)))
        }))
    }
}

/// Writes bytes behind their length.
fn write_part(output: &mut impl Write, part: &[u8]) -> io::Result<()> {
    output.write_all(&(part.len() as u32).to_le_bytes())?;
    output.write_all(part)
}

fn read_part(input: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut length = [0; 4];
    input.read_exact(&mut length)?;
    let mut part = vec![0; u32::from_le_bytes(length) as usize];
    input.read_exact(&mut part).map(|()| part)
}

fn read_text(input: &mut impl Read) -> io::Result<String> {
    String::from_utf8(read_part(input)?).map_err(io::Error::other)
}
