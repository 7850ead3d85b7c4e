//! Tells when a cached tally of earlier calls is out of date, without a lock and in fixed memory.

use std::sync::atomic::{AtomicU64, Ordering};

use callerid_model::{AccountId, CallRecord, Tally};
use callerid_store::PartyKeys;
use smallvec::SmallVec;
use xxhash_rust::xxh3::xxh3_64_with_seed;

/// Parties share these by hash. Sharing one costs a needless query, and never a wrong count.
const SLOTS: usize = 1 << u16::BITS;

/// For each party, the tick at which the log last gained one of its calls.
pub(super) struct Stamps {
    ticks: AtomicU64,
    slots: Box<[AtomicU64]>,
    /// The tick at which the log last lost anyone's calls.
    removal: AtomicU64,
}

/// A tally of an account's earlier calls with a party, and what would outdate it.
#[derive(Debug)]
pub(crate) struct Earlier {
    pub(crate) tally: Tally,
    tick: u64,
    slots: SmallVec<[u16; 8]>,
}

/// How many changes to the log had been stamped at some moment.
#[derive(Clone, Copy)]
pub(crate) struct Tick(u64);

impl Earlier {
    /// The tick must be from before the read began, so that a write that overtakes the read outdates its result.
    pub(super) fn new(tally: Tally, Tick(tick): Tick, account: AccountId, party: &PartyKeys) -> Earlier {
        let keys = party.number_keys.iter().chain(&party.lookup_keys);
        Earlier { tally, tick, slots: keys.map(|key| slot(account, key)).collect() }
    }
}

impl Stamps {
    pub(super) fn new() -> Stamps {
        let slots = std::iter::repeat_with(AtomicU64::default).take(SLOTS).collect();
        Stamps { ticks: AtomicU64::default(), slots, removal: AtomicU64::default() }
    }

    pub(super) fn tick(&self) -> Tick {
        Tick(self.ticks.load(Ordering::SeqCst))
    }

    pub(super) fn is_current(&self, earlier: &Earlier) -> bool {
        let mut stamps =
            earlier.slots.iter().map(|slot| &self.slots[usize::from(*slot)]).chain([&self.removal]);
        self.ticks.load(Ordering::SeqCst) == earlier.tick
            || stamps.all(|stamp| stamp.load(Ordering::SeqCst) <= earlier.tick)
    }

    /// To be called once the call is in the log.
    pub(super) fn saved(&self, call: &CallRecord) {
        let keys = call.number_key.iter().chain([&call.caller.lookup_key]);
        for key in keys.filter(|key| !key.is_empty() && call.end().is_some()) {
            self.raise(&self.slots[usize::from(slot(call.account, key))]);
        }
    }

    /// To be called once calls have left the log.
    pub(super) fn removed(&self) {
        self.raise(&self.removal);
    }

    fn raise(&self, stamp: &AtomicU64) {
        stamp.fetch_max(self.ticks.fetch_add(1, Ordering::SeqCst) + 1, Ordering::SeqCst);
    }
}

fn slot(account: AccountId, key: &str) -> u16 {
    xxh3_64_with_seed(key.as_bytes(), account.0.cast_unsigned()) as u16
}
