//! Cards that lie packed together with their index, and never change.

use std::hash::BuildHasher;
use std::sync::LazyLock;

use foldhash::quality::RandomState;

use super::budget::{Charge, NoRoom};
use super::card::{Card, Handle};
use crate::number_keys::range_length;
use crate::packed::{Packer, Unpacker};

/// A card's place is its page and then its offset there, in 16 bits each. A longer card has a page to itself.
const PAGE_BYTES: usize = 1 << u16::BITS;

/// One slot in so many is spare, so that nearly every entry lies in the line of the processor's cache where it is looked for.
const SPARE: usize = 5;

/// An entry, and its share of the spare slots.
const ENTRY_BYTES: usize = size_of::<Entry>() * SPARE / (SPARE - 1);

/// In place of a place, this marks a spare slot.
const NOWHERE: u32 = u32::MAX;

pub(super) struct Segment {
    pages: Vec<Box<[u8]>>,
    /// An entry for each handle of each card, in order of hash, each at its [`home`] or as soon after as there is room.
    /// Memory is slow enough that reading one place instead of two is most of what a lookup can save.
    slots: Vec<Entry>,
    /// How many of those are homes.
    homes: usize,
    /// A bit for each kind of handle that it has.
    kinds: u64,
    /// A bit for each length that the prefix of a range has.
    pub(super) range_lengths: u64,
    pub(super) count: u64,
    charge: Charge,
}

/// The hash of a handle, and below it the place of a card.
type Entry = u64;

/// A handle, hashed once for all segments. The seed is random, so nobody can choose numbers that collide.
#[derive(Clone, Copy)]
pub(super) struct Hashed {
    hash: u32,
    /// The bit of its kind. A caller's bare digits are a key too, of a kind that few books have.
    kind: u64,
}

impl Hashed {
    pub(super) fn of(handle: Handle) -> Hashed {
        static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::default);
        let mark = if let Handle::Number([mark, ..]) = handle { *mark } else { 0 };
        Hashed { hash: HASHER.hash_one(handle) as u32, kind: bit(mark.into()) }
    }
}

fn hash_of(entry: Entry) -> u32 {
    (entry >> u32::BITS) as u32
}

/// The slot at which the search for a hash begins. It rises with the hash.
fn home(hash: u32, homes: usize) -> usize {
    ((u64::from(hash) * homes as u64) >> u32::BITS) as usize
}

impl Segment {
    /// What it took while it was built, when its entries were there twice.
    pub(super) fn peak_bytes(&self) -> usize {
        self.charge.bytes + size_of_val(self.slots.as_slice())
    }

    /// The cards that may have a handle. Every one that has it is among them, once.
    pub(super) fn candidates(&self, Hashed { hash, kind }: Hashed) -> impl Iterator<Item = Card<'_>> {
        let mut slots = if self.kinds & kind == 0 { &[] } else { &self.slots[home(hash, self.homes)..] };
        // A crowd that shares one number pushes its neighbours far along, so the steps double.
        let mut step = 1;
        while slots.get(step).is_some_and(|entry| hash_of(*entry) < hash) {
            (slots, step) = (&slots[step..], 2 * step);
        }
        slots = &slots[slots[..slots.len().min(step)].partition_point(|entry| hash_of(*entry) < hash)..];
        let places =
            slots.iter().take_while(move |entry| hash_of(**entry) == hash).map(|entry| *entry as u32);
        places.filter(|place| *place != NOWHERE).filter_map(|place| {
            let (page, offset) = ((place >> u16::BITS) as usize, usize::from(place as u16));
            Card::read(Unpacker(&self.pages[page][offset..]).bytes()?)
        })
    }

    /// Every card, as [`Builder::add`] takes it.
    pub(super) fn packed(&self) -> impl Iterator<Item = &[u8]> {
        self.pages.iter().flat_map(|page| {
            let mut page = Unpacker(page);
            std::iter::from_fn(move || page.bytes())
        })
    }
}

pub(super) struct Builder {
    segment: Segment,
    page: Packer,
    entries: Vec<Entry>,
}

impl Builder {
    pub(super) fn new(charge: Charge) -> Builder {
        let (pages, slots) = Default::default();
        let segment = Segment { pages, slots, homes: 0, kinds: 0, range_lengths: 0, count: 0, charge };
        Builder { segment, page: Packer::default(), entries: Vec::new() }
    }

    pub(super) fn count(&self) -> u64 {
        self.segment.count
    }

    /// A card that nothing leads to is left out.
    pub(super) fn add(&mut self, packed: &[u8]) -> Result<(), NoRoom> {
        let Some(card) = Card::read(packed) else { return Ok(()) };
        let (handles, bytes) = (card.handles().count(), packed.len() + 2);
        if handles == 0 {
            return Ok(());
        }
        self.segment.charge.grow(bytes + handles * (ENTRY_BYTES + size_of::<Entry>()))?;
        if self.page.0.len() + bytes >= PAGE_BYTES {
            self.turn_page();
        }
        let Segment { pages, kinds, range_lengths, count, .. } = &mut self.segment;
        let page = u16::try_from(pages.len()).map_err(|_| NoRoom)?;
        let place = Entry::from(page) << u16::BITS | self.page.0.len() as Entry;
        self.page.bytes(packed);
        *count += 1;
        for handle in card.handles() {
            let Hashed { hash, kind } = Hashed::of(handle);
            self.entries.push(Entry::from(hash) << u32::BITS | place);
            *kinds |= kind;
            if let Handle::Number(key) = handle {
                *range_lengths |= range_length(key).map_or(0, bit);
            }
        }
        Ok(())
    }

    fn turn_page(&mut self) {
        self.segment.pages.push(self.page.0.as_slice().into());
        self.page.0.clear();
    }

    pub(super) fn finish(mut self) -> Segment {
        self.turn_page();
        let unsorted = size_of_val(self.entries.as_slice());
        self.entries.sort_unstable();
        self.entries.dedup();
        let Segment { slots, homes, .. } = &mut self.segment;
        *homes = self.entries.len() * SPARE / (SPARE - 1);
        slots.reserve_exact(*homes + *homes / 64);
        for entry in self.entries {
            // A spare slot has the hash that comes next, which keeps them all in order.
            slots.resize(slots.len().max(home(hash_of(entry), *homes)), entry | Entry::from(NOWHERE));
            slots.push(entry);
        }
        slots.resize(slots.len().max(*homes), Entry::MAX);
        self.segment.charge.shrink(unsorted);
        self.segment
    }
}

pub(super) fn bit(number: usize) -> u64 {
    1 << (number % 64)
}

#[cfg(test)]
mod tests {
    use super::super::budget::Budget;
    use super::*;

    #[test]
    fn every_card_is_found_beside_a_crowd_and_across_pages() {
        let key = |id: u64| if id.is_multiple_of(3) { "+1".to_owned() } else { format!("+2{id}") };
        let budget = Budget::new(usize::MAX);
        let mut builder = Builder::new(budget.for_write());
        for id in 0..9_000 {
            let (mut numbers, mut card) = (Packer::default(), Packer::default());
            let label = vec![b'x'; if id == 7 { 2 * PAGE_BYTES } else { 20 }];
            numbers.bytes(key(id)).number(0).bytes(label).number(0);
            assert!(builder.add(&card.number(id).bytes(numbers.0).number(0).0).is_ok());
        }
        let segment = builder.finish();
        let under = |key: &str| {
            let cards = segment.candidates(Hashed::of(Handle::Number(key.as_bytes())));
            Vec::from_iter(
                cards.filter(|it| it.keys().any(|it| it.key == key.as_bytes())).map(|it| it.id.0 as u64),
            )
        };
        assert!(under("+1").into_iter().eq((0..9_000).step_by(3)));
        (0..9_000).filter(|id| id % 3 > 0).for_each(|id| assert_eq!(under(&key(id)), [id]));
        assert_eq!((under("+3"), under("x1"), segment.packed().count()), (vec![], vec![], 9_000));
        drop(segment);
        assert_eq!(budget.used(), 0);
    }
}
