//! Holds an import's cards on disk, between checking them and planning what to do with them.

use std::collections::HashSet;
use std::io;
use std::path::Path;

use callerid_formats::{ParsedContact, Sink};
use callerid_store::{Mark, Spool};

/// A long header or a shared text can make each short row a large contact.
const MAX_BYTES: u64 = 16 << 30;

pub(super) struct Cards {
    spool: Spool<ParsedContact>,
    /// Where the current file began.
    start: Mark,
    /// The references that cards link or are tied to.
    pub(super) referenced: HashSet<String>,
}

impl Cards {
    /// Beside the database and not in `/tmp`, which is often memory.
    pub(super) fn new(folder: &Path) -> io::Result<Cards> {
        Ok(Cards { spool: Spool::new(folder)?, start: Mark::default(), referenced: HashSet::new() })
    }

    pub(super) fn len(&self) -> u32 {
        self.spool.size().entries
    }

    pub(super) fn begin_file(&mut self) -> io::Result<()> {
        self.spool.mark().map(|mark| self.start = mark)
    }

    pub(super) fn all(&mut self) -> io::Result<impl Iterator<Item = io::Result<ParsedContact>> + use<>> {
        Ok(self.spool.entries()?.map(|entry| entry.map(|(card, photo)| ParsedContact { photo, ..card })))
    }
}

impl Sink for Cards {
    fn push(&mut self, card: ParsedContact) -> io::Result<()> {
        let links = card.contact.links().map(|link| &link.contact);
        self.referenced.extend(links.chain(card.extras.ties.iter().map(|(other, _)| other)).cloned());
        self.spool.push(&card, card.photo.as_ref())?;
        if self.spool.size().bytes > MAX_BYTES {
            let limit = MAX_BYTES >> 30;
            return Err(io::Error::other(format!(
                "the contacts take more than the limit of {limit} GiB; split the import"
            )));
        }
        Ok(())
    }

    fn restart(&mut self) -> io::Result<()> {
        self.spool.truncate(self.start)
    }
}
