//! Does for the cards what takes too long for a write: it loads books, and merges large layers.

use std::sync::Arc;
use std::time::{Duration, Instant};

use callerid_model::BookId;
use foldhash::HashMap;

use super::Cards;
use super::budget::{Budget, NoRoom};
use super::card::{self, SELECT};
use super::layer::{Content, Layer, State};
use super::segment::{Builder, Segment};
use crate::packed::Packer;
use crate::sql::values;
use crate::{Error, Ids, Reader, Result, Store};

/// How long after a book did not fit, or could not be read, it is tried again.
const RETRY: Duration = Duration::from_secs(30);

/// Looks after the cards, on a thread of the caller's.
pub struct CardKeeper {
    store: Arc<Store>,
    setbacks: HashMap<BookId, Setback>,
}

#[derive(Clone, Copy)]
struct Setback {
    at: Instant,
    /// What a card of the book took on average, if that was too much.
    card_bytes: Option<u64>,
}

impl CardKeeper {
    /// How often it should [tend](CardKeeper::tend) the cards.
    pub const INTERVAL: Duration = Duration::from_millis(50);

    /// One for a store's cards.
    pub fn new(store: Arc<Store>) -> CardKeeper {
        CardKeeper { store, setbacks: HashMap::default() }
    }

    /// Does all that is due in the latest cards. It stops early unless `goes_on`.
    pub fn tend(&mut self, cards: Cards, goes_on: &dyn Fn() -> bool) -> Result<()> {
        let mut gaps = Vec::new();
        for (book, deck) in cards.decks.iter() {
            let is_due = self.setbacks.get(book).is_none_or(|it| it.at.elapsed() > RETRY);
            for (layer, state) in deck.top.stack() {
                match state.content {
                    Content::Loaded(_) => merge(&layer, &cards.budget),
                    Content::Wanted | Content::Refused => gaps.extend(is_due.then_some((*book, layer))),
                }
            }
        }
        self.setbacks.retain(|book, _| cards.decks.contains_key(book));
        let budget = cards.budget.clone();
        // They would keep alive whatever writes replace meanwhile.
        drop(cards);
        if gaps.is_empty() || self.store.is_down() || !self.store.read(Reader::has_current_keys)? {
            return Ok(());
        }
        // From now on writes put their layers on top, so whatever changes after the load is hidden.
        for (_, layer) in gaps.iter().filter(|(_, it)| matches!(it.state().content, Content::Refused)) {
            layer.set(State::bottom(Content::Wanted));
        }
        let store = self.store.clone();
        store.scan(|reader| {
            // Cards must not be ahead of the accounts: a contact could show that came after its book was made private.
            store.replicas.catch_up(reader)?;
            self.fill(reader, gaps, &budget, goes_on)
        })
    }

    /// Small books come first, so that as many fit as can.
    fn fill(
        &mut self,
        reader: &Reader,
        gaps: Vec<(BookId, Layer)>,
        budget: &Arc<Budget>,
        goes_on: &dyn Fn() -> bool,
    ) -> Result<()> {
        let is_alone = gaps.len() == 1 && self.setbacks.is_empty();
        let sized = gaps.into_iter().map(|(book, layer)| {
            let is_whole = layer.state().below.is_none();
            Ok((if is_whole && !is_alone { reader.count_contacts(book)? } else { 0 }, book, layer))
        });
        let mut gaps = sized.collect::<Result<Vec<_>>>()?;
        gaps.sort_by_key(|(size, book, _)| (*size, *book));
        for (size, book, layer) in gaps {
            let (state, room) = (layer.state(), budget.for_bulk().room() as u64);
            let known = self.setbacks.get(&book).and_then(|it| it.card_bytes);
            let loaded = match known.filter(|bytes| size * bytes > room) {
                Some(bytes) => Ok(Err(bytes)),
                None => load(reader, book, &state.covers, budget, goes_on),
            };
            match loaded {
                Ok(Ok(segment)) => {
                    if self.setbacks.remove(&book).is_some() {
                        tracing::info!(book = book.0, "a book is answered from memory again");
                    }
                    let (covers, below) = (state.covers.clone(), state.below.clone());
                    layer.set(State { covers, content: Content::Loaded(segment), below });
                }
                Ok(Err(card_bytes)) => {
                    if known.is_none() {
                        tracing::warn!(
                            book = book.0,
                            "a book does not fit into --index-memory, so its callers are looked up in the database; see `callerid status`"
                        );
                    }
                    self.setbacks.insert(book, Setback { at: Instant::now(), card_bytes: Some(card_bytes) });
                    layer.set(State::bottom(Content::Refused));
                }
                Err(Error::Abandoned) => return Ok(()),
                Err(error @ Error::Unreachable(_)) => return Err(error),
                Err(error) => {
                    tracing::error!(%error, book = book.0, "cannot load a book's cards, so its callers are looked up in the database");
                    self.setbacks.insert(book, Setback { at: Instant::now(), card_bytes: None });
                    // PostgreSQL has given the transaction up. The other books get a new one.
                    return Ok(());
                }
            }
        }
        Ok(())
    }
}

fn merge(layer: &Layer, budget: &Arc<Budget>) {
    while let Some(merged) = layer.state().merged(budget.for_bulk(), usize::MAX) {
        layer.set(merged);
    }
}

/// The cards of some contacts or, if they do not fit, the bytes that one has taken on average.
fn load(
    reader: &Reader,
    book: BookId,
    ids: &Ids,
    budget: &Arc<Budget>,
    goes_on: &dyn Fn() -> bool,
) -> Result<Result<Segment, u64>> {
    let charge = budget.for_bulk();
    let (room, mut builder, mut packer) = (charge.room() as u64, Builder::new(charge), Packer::default());
    let read = ids.runs().iter().try_for_each(|(first, last)| {
        reader.sql.each(SELECT, values![book.0, *first, *last, i64::MAX], |row| {
            packer.0.clear();
            card::pack(&row, &mut packer)?;
            builder.add(&packer.0).map_err(|NoRoom| Error::Full)?;
            goes_on().then_some(()).ok_or(Error::Abandoned)
        })
    });
    match read {
        Err(Error::Full) => Ok(Err(room / builder.count().max(1) + 1)),
        read => read.map(|()| Ok(builder.finish())),
    }
}
