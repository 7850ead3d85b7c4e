//! A book's cards are a stack of layers. A write puts one on top, which hides what those below have of its contacts.
//!
//! Loading a layer, or merging it with the one below, changes it in place and leaves what the stack says as it was.
//! So neither has to agree with a write on who goes first, and a lookup takes no lock.

use std::sync::Arc;

use arc_swap::ArcSwap;

use super::budget::{Charge, NoRoom};
use super::card::Card;
use super::segment::{Builder, Segment};
use crate::Ids;

/// A layer takes in the one below unless that has this many times its contacts. A million then make five layers.
const GROWTH: u64 = 8;

/// So few contacts are not worth a layer of their own.
const FEW: u64 = 128;

#[derive(Clone)]
pub(super) struct Layer(pub(super) Arc<ArcSwap<State>>);

pub(super) struct State {
    /// The contacts of which it has the last word. One that it has no card for is gone.
    pub(super) covers: Ids,
    pub(super) content: Content,
    pub(super) below: Option<Layer>,
}

pub(super) enum Content {
    Loaded(Segment),
    /// It is for the keeper to load.
    Wanted,
    /// The book does not fit into the budget.
    Refused,
}

impl Layer {
    pub(super) fn new(state: State) -> Layer {
        Layer(Arc::new(ArcSwap::from_pointee(state)))
    }

    pub(super) fn state(&self) -> Arc<State> {
        self.0.load_full()
    }

    pub(super) fn set(&self, state: State) {
        self.0.store(Arc::new(state));
    }

    /// This one and those below, from the top.
    pub(super) fn stack(&self) -> impl Iterator<Item = (Layer, Arc<State>)> + use<> {
        let with_state = |layer: &Layer| (layer.clone(), layer.state());
        std::iter::successors(Some(with_state(self)), move |(_, state)| state.below.as_ref().map(with_state))
    }
}

impl State {
    /// A whole book.
    pub(super) fn bottom(content: Content) -> State {
        State { covers: Ids::all(), content, below: None }
    }

    pub(super) fn segment(&self) -> Option<&Segment> {
        if let Content::Loaded(segment) = &self.content { Some(segment) } else { None }
    }

    /// Its contacts, with those that it says are gone.
    fn weight(&self) -> u64 {
        if self.below.is_some() { self.covers.count() } else { self.segment().map_or(0, |it| it.count) }
    }

    /// This and the layer below as one, if that is due, and the two together have no more than `most` bytes.
    pub(super) fn merged(&self, charge: Charge, most: usize) -> Option<State> {
        let lower = self.below.as_ref()?.state();
        let (ours, theirs) = (self.segment()?, lower.segment()?);
        let is_due = lower.weight() <= FEW.max(self.weight().saturating_mul(GROWTH));
        if !is_due || ours.peak_bytes() + theirs.peak_bytes() > most.min(charge.room()) {
            return None;
        }
        let is_hidden = |packed: &&[u8]| Card::read(packed).is_some_and(|card| self.covers.contains(card.id));
        let segment = build(ours.packed().chain(theirs.packed().filter(|it| !is_hidden(it))), charge).ok()?;
        let (covers, below) = (self.covers.union(&lower.covers), lower.below.clone());
        Some(State { covers, content: Content::Loaded(segment), below })
    }
}

pub(super) fn build<'a>(
    mut cards: impl Iterator<Item = &'a [u8]>,
    charge: Charge,
) -> Result<Segment, NoRoom> {
    let mut builder = Builder::new(charge);
    cards.try_for_each(|card| builder.add(card)).map(|()| builder.finish())
}
