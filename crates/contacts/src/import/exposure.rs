//! Notices contacts that an import takes from a private book into one that every account reads.

use std::collections::{BTreeMap, HashSet};

use callerid_formats::limits;
use callerid_model::Book;
use callerid_model::text::excerpt;
use callerid_store::{Reader, Result};

use super::Summary;
use crate::rights::Rights;

pub(super) struct Exposure {
    /// The books that are private, by the files' word or here.
    private: HashSet<String>,
    /// How many have gone from one of those to a shared one.
    counts: BTreeMap<(String, String), u32>,
}

impl Exposure {
    pub(super) fn new(described: &[Book], reader: &Reader, rights: &Rights) -> Result<Exposure> {
        // A token for some accounts must not learn the names of others' books by trying them.
        let mut here = if rights.accounts().is_none() { reader.books()? } else { Vec::new() };
        here.retain(|book| described.iter().all(|it| it.name != book.name));
        let private = described.iter().chain(&here).filter(|book| book.private).map(|book| book.name.clone());
        Ok(Exposure { private: private.collect(), counts: BTreeMap::new() })
    }

    /// Takes note of one contact, with the book that its file names and the one that it goes to.
    pub(super) fn add(&mut self, from: &str, to: &Book) {
        if !to.private && self.private.contains(from) {
            *self.counts.entry((from.into(), to.name.clone())).or_default() += 1;
        }
    }

    pub(super) fn report(self, summary: &mut Summary) {
        summary.made_shared = self.counts.values().sum();
        summary.notes.extend(self.counts.into_iter().take(limits::WARNINGS).map(|((from, to), count)| {
            format!(
                "The contacts of the private book {} ({count}) become shared: every account reads the book {to:?}. \
                 To keep them private, keep the file's own books, or choose a private one.",
                excerpt(&from)
            )
        }));
    }
}
