//! What lookups know of the database without asking it, kept up to date from the change log.

use std::collections::HashMap;
use std::sync::Arc;

use callerid_model::{BookId, DEFAULT};
use callerid_store::{Change, Error, Reader, Result, Revision};

use crate::line::Line;

/// The accounts at one revision, and when each book last changed.
#[derive(Clone)]
pub(crate) struct Snapshot {
    pub(crate) revision: Revision,
    setup: Arc<Setup>,
    /// The books whose contacts have changed since `setup` was read.
    contacts: HashMap<BookId, Revision>,
}

struct Setup {
    revision: Revision,
    lines: HashMap<String, Arc<Line>>,
    book_names: HashMap<BookId, String>,
}

impl Snapshot {
    pub(crate) fn read(reader: &Reader) -> Result<Snapshot> {
        reader.consistently(|| {
            let (revision, books, default) = (reader.revision()?, reader.books()?, reader.account(DEFAULT)?);
            let line = |account| Arc::new(Line::new(&account, &default, &books));
            let lines = reader.accounts()?.into_iter().map(|it| (it.name.clone(), line(it))).collect();
            let book_names = books.into_iter().map(|book| (book.id, book.name)).collect();
            Ok(Snapshot {
                revision,
                setup: Arc::new(Setup { revision, lines, book_names }),
                contacts: HashMap::new(),
            })
        })
    }

    /// The snapshot of the reader's revision, if that is a later one.
    pub(crate) fn advanced(&self, reader: &Reader) -> Result<Option<Snapshot>> {
        reader.consistently(|| {
            let revision = reader.revision()?;
            if revision <= self.revision {
                return Ok(None);
            }
            let mut next = Snapshot { revision, ..self.clone() };
            for change in reader.changes_since(self.revision)?.unwrap_or(vec![Change::Setup]) {
                match change {
                    Change::Setup => return Snapshot::read(reader).map(Some),
                    Change::Contacts(book) => next.contacts.insert(book, revision),
                };
            }
            Ok(Some(next))
        })
    }

    pub(crate) fn line(&self, name: &str) -> Result<&Arc<Line>> {
        self.setup.lines.get(name).ok_or_else(|| Error::not_found("account", name))
    }

    pub(crate) fn book_name(&self, book: BookId) -> &str {
        self.setup.book_names.get(&book).map_or("", String::as_str)
    }

    /// The last revision that changed anything this line can see. What was found under an earlier one is stale.
    pub(crate) fn stamp(&self, line: &Line) -> Revision {
        line.books
            .iter()
            .filter_map(|book| self.contacts.get(book).copied())
            .fold(self.setup.revision, Ord::max)
    }
}
