//! Finds callers in the cards of some books.

use std::cell::Cell;
use std::sync::Arc;

use callerid_model::{BookId, ContactId, Member};
use callerid_number::{Key, Number};
use smallvec::SmallVec;

use super::card::{Card, Handle, text};
use super::layer::{Content, State};
use super::segment::{Hashed, bit};
use super::{Cards, Lack};
use crate::contact_index::{ContactIndex, Entry, contact_is_gone, end_page};
use crate::number_keys::range_key;
use crate::persons::{Aggregator, Identity};
use crate::sql::brief;
use crate::{Error, Hit, Hits, Result};

/// The cards of some books.
pub struct CardView<'a> {
    cards: &'a Cards,
    /// Book after book, each from the top.
    layers: SmallVec<[(BookId, Arc<State>); 8]>,
    /// How many more cards it may read.
    allowance: Cell<usize>,
}

impl Cards {
    /// The cards of these books, unless one of them is not whole. Past `allowance` cards, its lookups fail as busy.
    pub fn view(&self, books: &[BookId], allowance: usize) -> Result<CardView<'_>, (BookId, Lack)> {
        let mut layers = SmallVec::new();
        for book in books {
            let mut next = Some(self.decks.get(book).ok_or((*book, Lack::Loading))?.top.state());
            while let Some(state) = next {
                match state.content {
                    Content::Loaded(_) => next = state.below.as_ref().map(|below| below.state()),
                    Content::Wanted => return Err((*book, Lack::Loading)),
                    Content::Refused if self.budget.limit == 0 => return Err((*book, Lack::Off)),
                    Content::Refused => return Err((*book, Lack::OverBudget)),
                }
                layers.push((*book, state));
            }
        }
        Ok(CardView { cards: self, layers, allowance: allowance.into() })
    }

    /// As [`Cards::view`], with whatever is loaded of these books. None of that is outdated, but any contact may be missing.
    pub fn partial_view(&self, books: &[BookId], allowance: usize) -> CardView<'_> {
        let decks = books.iter().filter_map(|book| Some((*book, self.decks.get(book)?)));
        let layers = decks.flat_map(|(book, deck)| deck.top.stack().map(move |(_, state)| (book, state)));
        CardView { cards: self, layers: layers.collect(), allowance: allowance.into() }
    }
}

impl Hits for CardView<'_> {
    fn hits_up_to(&self, number: &Number, books: &[BookId], crowd: usize) -> Result<Vec<Hit>> {
        Aggregator::new(self, books).hits(number, crowd)
    }
}

impl CardView<'_> {
    /// Visits the cards that have a handle, book after book.
    fn each<'a>(
        &'a self,
        handle: Handle,
        mut visit: impl FnMut(BookId, Card<'a>) -> Result<()>,
    ) -> Result<()> {
        let hash = Hashed::of(handle);
        for stack in self.layers.chunk_by(|a, b| a.0 == b.0) {
            for (depth, (book, layer)) in stack.iter().enumerate() {
                for card in layer.segment().into_iter().flat_map(|it| it.candidates(hash)) {
                    self.allowance.set(self.allowance.get().checked_sub(1).ok_or(Error::Busy)?);
                    let is_hidden = stack[..depth].iter().any(|(_, above)| above.covers.contains(card.id));
                    if !is_hidden && card.handles().any(|own| own == handle) {
                        visit(*book, card)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// The card of a tied contact, if it is in one of the books.
    fn tied(&self, id: ContactId) -> Result<Option<(BookId, Card<'_>)>> {
        let mut found = None;
        self.each(Handle::Id(id), |book, card| {
            found = Some((book, card));
            Ok(())
        })?;
        Ok(found)
    }
}

/// It has only the books that it was made for.
impl ContactIndex for CardView<'_> {
    fn under_key(&self, key: &str, _: &[BookId], crowd: usize) -> Result<Vec<Entry>> {
        let (key, mut entries) = (brief(key), Vec::new());
        self.each(Handle::Number(key.as_bytes()), |book, card| {
            for saved in card.keys().filter(|it| it.key == key.as_bytes()) {
                let (member, label, domain) = (card.member(book)?, text(saved.label), saved.domain.map(text));
                let (is_tied, place) = (card.is_tied(), saved.place);
                entries.push(Entry { member, is_tied, place, label, domain, ends_page: false });
            }
            Ok(())
        })?;
        Ok(if entries.len() > 1 { in_pages(entries, crowd) } else { entries })
    }

    fn ranges_over(&self, key: &Key) -> Result<Vec<String>> {
        let segments = self.layers.iter().filter_map(|(_, layer)| layer.segment());
        let lengths = segments.fold(0, |all, it| all | it.range_lengths);
        let prefixes = key.prefixes().take_while(|prefix| lengths != 0 && prefix.len() > 1);
        Ok(prefixes.filter(|prefix| lengths & bit(prefix.len()) != 0).map(range_key).collect())
    }

    fn member(&self, id: ContactId) -> Result<(Member, bool)> {
        let (book, card) = self.tied(id)?.ok_or_else(contact_is_gone)?;
        Ok((card.member(book)?, true))
    }

    fn by_hand(&self, id: ContactId, books: &[BookId]) -> Result<Vec<(ContactId, bool)>> {
        let mut others = Vec::new();
        for join in self.tied(id)?.into_iter().flat_map(|(_, card)| card.joins()) {
            let is_readable = books.contains(&join.via) && self.tied(join.other)?.is_some();
            others.extend(is_readable.then_some((join.other, join.together)));
        }
        Ok(others)
    }

    fn identities(&self, id: ContactId) -> Result<Vec<Identity>> {
        Ok(self.tied(id)?.into_iter().flat_map(|(_, card)| card.identities()).collect())
    }

    fn bearers(&self, identity: Identity, _: &[BookId], limit: usize) -> Result<Vec<ContactId>> {
        let mut bearers = Vec::new();
        self.each(Handle::Identity(identity), |_, card| {
            bearers.extend((bearers.len() < limit).then_some(card.id));
            Ok(())
        })?;
        Ok(bearers)
    }

    fn ringtone(&self, book: BookId, group: &str) -> Result<String> {
        let ringtones = self.cards.decks.get(&book).map(|deck| &deck.ringtones).filter(|it| !it.is_empty());
        Ok(ringtones.and_then(|it| it.get(&group.to_lowercase())).cloned().unwrap_or_default())
    }
}

/// Orders and cuts each book's entries as the table of keys does.
fn in_pages(mut entries: Vec<Entry>, crowd: usize) -> Vec<Entry> {
    entries.sort_by_cached_key(|Entry { member: Member { book, id, summary, .. }, place, .. }| {
        (*book, place.rank(summary.name.as_deref(), summary.flags.starred), *id)
    });
    let (mut all, mut entries) = (Vec::new(), entries.into_iter().peekable());
    while let Some(book) = entries.peek().map(|it| it.member.book) {
        let mut page = Vec::from_iter(std::iter::from_fn(|| entries.next_if(|it| it.member.book == book)));
        end_page(&mut page, crowd);
        all.extend(page);
    }
    all
}
