//! Takes one revision's changes into the cards. That happens under the write lock, so it reads little.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use callerid_model::BookId;
use foldhash::HashMap;

use super::card::{self, SELECT};
use super::layer::{Content, Layer, State, build};
use super::{Cards, Deck};
use crate::packed::Packer;
use crate::sql::{Query, values};
use crate::{Change, Error, Ids, Reader, Result};

/// The most cards that it reads, where each query counts as one more.
const CARDS: u64 = 1_024;

/// What a whole book counts as at least, so that a start does not ask for thousands of empty ones.
const CARDS_OF_A_BOOK: u64 = 16;

/// The most bytes that it merges. The keeper does the rest.
const MERGED_BYTES: usize = 256 << 10;

pub(super) struct Update<'a> {
    cards: Cards,
    reader: &'a Reader,
    /// How many more cards it may read.
    allowance: u64,
}

impl<'a> Update<'a> {
    pub(super) fn new(cards: Cards, reader: &'a Reader) -> Update<'a> {
        Update { cards, reader, allowance: CARDS }
    }

    pub(super) fn apply(mut self, changes: Option<&HashSet<Change>>) -> Result<Cards> {
        let Some(changes) = changes else {
            self.cards.stamps.touch_everything(self.cards.stamp);
            self.cards.decks = Arc::default();
            return self.add_books().map(|()| self.cards);
        };
        let mut touched = BTreeMap::<BookId, Ids>::new();
        for change in changes {
            match change {
                Change::Book(book) => _ = touched.insert(*book, Ids::all()),
                Change::Contacts(book, ids) => {
                    let known = touched.entry(*book).or_default();
                    *known = known.union(ids);
                }
                Change::Groups(book) => self.reread_ringtones(*book)?,
                _ => {}
            }
        }
        touched.into_iter().try_for_each(|(book, ids)| self.reread(book, ids))?;
        if changes.contains(&Change::Setup) {
            self.add_books()?;
        }
        Ok(self.cards)
    }

    /// Gives a deck to each book that has none, and drops those of books that are gone.
    fn add_books(&mut self) -> Result<()> {
        let (old, mut ringtones) = (std::mem::take(&mut self.cards.decks), self.ringtones(None)?);
        let mut decks = HashMap::default();
        for book in self.reader.books()?.into_iter().map(|it| it.id) {
            let top = match old.get(&book) {
                Some(deck) => deck.top.clone(),
                None => self.whole(book)?,
            };
            decks
                .insert(book, Deck { top, ringtones: Arc::new(ringtones.remove(&book).unwrap_or_default()) });
        }
        self.cards.decks = Arc::new(decks);
        Ok(())
    }

    fn reread_ringtones(&mut self, book: BookId) -> Result<()> {
        let ringtones = self.ringtones(Some(book))?.remove(&book).unwrap_or_default();
        if let Some(deck) =
            Arc::make_mut(&mut self.cards.decks).get_mut(&book).filter(|it| *it.ringtones != ringtones)
        {
            deck.ringtones = Arc::new(ringtones);
            self.cards.stamps.touch_book(book, self.cards.stamp);
        }
        Ok(())
    }

    fn ringtones(&self, book: Option<BookId>) -> Result<HashMap<BookId, HashMap<String, String>>> {
        let (mut query, mut all) = (Query::default(), HashMap::<_, HashMap<_, _>>::default());
        query.text("SELECT book_id, key, ringtone FROM groups WHERE ringtone <> ''");
        query.push_some(" AND book_id = ?", book.map(|book| book.0)).all(&self.reader.sql, |row| {
            Ok(all
                .entry(BookId(row.integer(0)?))
                .or_default()
                .insert(row.text(1)?.into(), row.text(2)?.into()))
        })?;
        Ok(all)
    }

    fn reread(&mut self, book: BookId, ids: Ids) -> Result<()> {
        let Some(old) = self.cards.decks.get(&book).cloned() else { return Ok(()) };
        let cards = if ids.count() < self.allowance { self.read(book, &ids)? } else { None };
        match &cards {
            Some(cards) => self.cards.stamps.touch(book, &ids, cards, self.cards.stamp),
            None => self.cards.stamps.touch_book(book, self.cards.stamp),
        }
        let top = match old.is_refused() {
            // A new layer, since the keeper may be about to load the old one, which knows nothing of this change.
            true => Layer::new(State::bottom(Content::Refused)),
            false if ids == Ids::all() => self.whole(book)?,
            false => self.layer(ids, cards, Some(old.top)),
        };
        Arc::make_mut(&mut self.cards.decks).insert(book, Deck { top, ringtones: old.ringtones });
        Ok(())
    }

    fn whole(&mut self, book: BookId) -> Result<Layer> {
        if self.cards.budget.limit == 0 {
            return Ok(Layer::new(State::bottom(Content::Refused)));
        }
        self.allowance = self.allowance.saturating_sub(CARDS_OF_A_BOOK);
        // Another version's index may be packed in another way, and that of format 1 has no cards.
        let is_readable = self.allowance > 0 && self.reader.has_current_keys()?;
        let cards = if is_readable { self.read(book, &Ids::all())? } else { None };
        Ok(self.layer(Ids::all(), cards, None))
    }

    fn layer(&self, covers: Ids, cards: Option<Vec<Vec<u8>>>, below: Option<Layer>) -> Layer {
        let Some(cards) = cards else { return Layer::new(State { covers, content: Content::Wanted, below }) };
        // Without room, the book lets go of all that it has. Loaded anew, it may fit.
        let Ok(segment) = build(cards.iter().map(Vec::as_slice), self.cards.budget.for_write()) else {
            return Layer::new(State::bottom(Content::Wanted));
        };
        let mut state = State { covers, content: Content::Loaded(segment), below };
        while let Some(merged) = state.merged(self.cards.budget.for_write(), MERGED_BYTES) {
            state = merged;
        }
        Layer::new(state)
    }

    /// The cards of these contacts, unless they are too many. Damage to one must not fail every write, so that is the keeper's too.
    fn read(&mut self, book: BookId, ids: &Ids) -> Result<Option<Vec<Vec<u8>>>> {
        let mut cards = Vec::new();
        for (first, last) in ids.runs() {
            let limit = self.allowance;
            let some = self.reader.sql.all(SELECT, values![book.0, *first, *last, limit as i64], |row| {
                let mut packer = Packer::default();
                card::pack(&row, &mut packer).map(|()| packer.0)
            });
            let some = match some {
                Err(Error::Damaged(_)) => return Ok(None),
                some => some?,
            };
            self.allowance = limit.saturating_sub(some.len() as u64 + 1);
            if some.len() as u64 == limit {
                return Ok(None);
            }
            cards.extend(some);
        }
        Ok(Some(cards))
    }
}
