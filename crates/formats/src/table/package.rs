//! Goes through a workbook's archive before calamine does, which would hold in memory whatever that unpacks to.

use std::io::{self, BufReader, Read};

use callerid_model::memory::Reservation;
use quick_xml::events::Event;
use zip::ZipArchive;

use crate::metered::Metered;
use crate::{Cause, Input, limits};

/// What calamine keeps for each text that cells share, and for each style, sheet or link, beside its characters.
const TEXT_BYTES: usize = 40;
const ELEMENT_BYTES: usize = 128;
/// Charts nest deeper than phonebooks do.
const DEPTH: usize = 256;

/// Reserves what calamine will hold. Every part is unpacked and counted, since an archive can lie about its sizes.
pub(super) fn weigh(input: &mut dyn Input) -> Result<Reservation, Cause> {
    let mut index = Metered { input: BufReader::new(&mut *input), allowance: limits::WORKBOOK_INDEX_BYTES };
    if ZipArchive::new(&mut index).is_err() && index.allowance == 0 {
        return Err(broken(format!(
            "no list of its parts is within the limit of {} MiB",
            limits::WORKBOOK_INDEX_BYTES >> 20
        )));
    }
    let mut archive = ZipArchive::new(index.input).map_err(broken)?;
    if archive.by_name("[Content_Types].xml").is_err() {
        return Err(Cause::Unsupported("a ZIP archive or an OpenDocument file"));
    }
    let (mut memory, mut room, mut largest_other) = (Reservation::default(), limits::WORKBOOK_BYTES, 0);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(broken)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let limit =
            if name.starts_with("xl/worksheets/") { room } else { room.min(limits::WORKBOOK_PART_BYTES) };
        let mut part = Counted { input: part.take(limit as u64 + 1), bytes: 0, tags: 0 };
        let is_held = ["sharedstrings.xml", "styles.xml", ".rels"].iter().any(|end| name.ends_with(end));
        let is_xml = scan(&mut part, is_held || name.contains("theme"), &mut memory)?;
        io::copy(&mut part, &mut io::sink()).map_err(broken)?;
        if part.bytes > limit {
            return Err(Cause::FileTooLarge(if limit == room {
                limits::WORKBOOK_BYTES
            } else {
                limits::WORKBOOK_PART_BYTES
            }));
        }
        room -= part.bytes;
        // What is no XML is a picture, most likely. But calamine is lenient, and a workbook can name any part as a sheet.
        let worst = if is_xml { 0 } else { 2 * part.bytes + TEXT_BYTES * part.tags };
        if is_held { memory.grow(worst)? } else { largest_other = largest_other.max(worst) }
    }
    memory.grow(largest_other)?;
    Ok(memory)
}

/// Refuses a cell that is too long, and reserves what will be kept of a part. It says whether that was sound XML.
fn scan(part: impl Read, is_held: bool, memory: &mut Reservation) -> Result<bool, Cause> {
    let mut xml = quick_xml::Reader::from_reader(Metered { input: BufReader::new(part), allowance: 0 });
    let (mut buffer, mut depth, mut is_held) = (Vec::new(), 0, is_held);
    // The depth of the open cell or shared text, all of which has one allowance.
    let mut cell = None;
    loop {
        buffer.clear();
        if cell.is_none() {
            xml.get_mut().allowance = limits::LINE_BYTES;
        }
        let Ok(event) = xml.read_event_into(&mut buffer) else {
            return if cell.is_some() && xml.get_ref().allowance == 0 {
                Err(Cause::CellTooLong)
            } else {
                Ok(false)
            };
        };
        let weight = match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                let (name, is_open) = (tag.local_name().into_inner(), matches!(event, Event::Start(_)));
                is_held |= matches!(name, "sheet" | "definedName");
                let weight = match name {
                    "si" => TEXT_BYTES,
                    _ if cell.is_some() => 0,
                    _ => ELEMENT_BYTES + tag.len(),
                };
                cell = cell.or((is_open && matches!(name, "c" | "si")).then_some(depth));
                depth += usize::from(is_open);
                weight
            }
            Event::End(_) => {
                depth = depth.saturating_sub(1);
                cell.take_if(|cell| *cell == depth);
                0
            }
            Event::Text(text) => text.len(),
            Event::CData(text) => text.len(),
            Event::GeneralRef(name) => name.len(),
            Event::Eof => return Ok(true),
            _ => 0,
        };
        if depth > DEPTH {
            return Ok(false);
        }
        if is_held {
            memory.grow(weight)?;
        }
    }
}

/// Counts a part's bytes, and those that may begin a tag.
struct Counted<R> {
    input: R,
    bytes: usize,
    tags: usize,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.input.read(buffer)?;
        self.bytes += length;
        self.tags += memchr::memchr_iter(b'<', &buffer[..length]).count();
        Ok(length)
    }
}

fn broken(error: impl std::fmt::Display) -> Cause {
    Cause::Broken("workbook", error.to_string())
}
