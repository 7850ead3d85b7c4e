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

/// How many entries a bucket has on average, so that it is about a line of the processor's cache.
const BUCKET_ENTRIES: usize = 4;

/// An entry, and its share of the buckets.
const ENTRY_BYTES: usize = size_of::<Entry>() + size_of::<u32>() / BUCKET_ENTRIES;

pub(super) struct Segment {
    pages: Vec<Box<[u8]>>,
    /// One for each handle of each card, in order.
    entries: Vec<Entry>,
    /// Where each bucket's entries begin, and where the last one's end.
    buckets: Vec<u32>,
    /// A bit for each length that the prefix of a range has.
    pub(super) range_lengths: u64,
    pub(super) count: u64,
    charge: Charge,
}

/// The hash of a handle, and below it the place of a card.
type Entry = u64;

/// A handle, hashed once for all segments. The seed is random, so nobody can choose numbers that collide.
#[derive(Clone, Copy)]
pub(super) struct Hashed(u32);

impl Hashed {
    pub(super) fn of(handle: Handle) -> Hashed {
        static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::default);
        Hashed(HASHER.hash_one(handle) as u32)
    }

    fn bucket(self, buckets: usize) -> usize {
        ((u64::from(self.0) * buckets as u64) >> u32::BITS) as usize
    }
}

impl Segment {
    pub(super) fn bytes(&self) -> usize {
        self.charge.bytes
    }

    /// The cards that may have a handle. Every one that has it is among them, once.
    pub(super) fn candidates(&self, hash: Hashed) -> impl Iterator<Item = Card<'_>> {
        let bucket = hash.bucket(self.buckets.len() - 1);
        let entries = &self.entries[self.buckets[bucket] as usize..self.buckets[bucket + 1] as usize];
        entries.iter().filter(move |entry| (*entry >> u32::BITS) as u32 == hash.0).filter_map(|entry| {
            let (page, offset) = (usize::from((entry >> u16::BITS) as u16), usize::from(*entry as u16));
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
}

impl Builder {
    pub(super) fn new(charge: Charge) -> Builder {
        let (pages, entries, buckets) = Default::default();
        let segment = Segment { pages, entries, buckets, range_lengths: 0, count: 0, charge };
        Builder { segment, page: Packer::default() }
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
        self.segment.charge.grow(bytes + handles * ENTRY_BYTES)?;
        if self.page.0.len() + bytes >= PAGE_BYTES {
            self.turn_page();
        }
        let Segment { pages, entries, range_lengths, count, .. } = &mut self.segment;
        let page = u16::try_from(pages.len()).map_err(|_| NoRoom)?;
        let place = Entry::from(page) << u16::BITS | self.page.0.len() as Entry;
        self.page.bytes(packed);
        *count += 1;
        for handle in card.handles() {
            entries.push(Entry::from(Hashed::of(handle).0) << u32::BITS | place);
            if let Handle::Number(key) = handle {
                *range_lengths |= range_length(key).map_or(0, length_bit);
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
        let Segment { entries, buckets, .. } = &mut self.segment;
        entries.sort_unstable();
        entries.dedup();
        entries.shrink_to_fit();
        let count = entries.len() / BUCKET_ENTRIES + 1;
        *buckets = vec![0; count + 1];
        entries.iter().for_each(|entry| buckets[Hashed((entry >> u32::BITS) as u32).bucket(count) + 1] += 1);
        (0..count).for_each(|bucket| buckets[bucket + 1] += buckets[bucket]);
        self.segment
    }
}

pub(super) fn length_bit(length: usize) -> u64 {
    1 << (length % 64)
}
