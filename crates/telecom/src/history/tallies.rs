//! Every party's count of earlier calls, in memory, so that an answer needs no query for that.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use callerid_model::{AccountId, Tally};
use callerid_number::Number;
use callerid_store::{CallLog, CallReader, Error, PartyKeys, PartyTally, Result, Sequence};
use foldhash::HashMap;
use foldhash::quality::RandomState;
use jiff::Timestamp;
use parking_lot::{Mutex, RwLock};
use smallvec::SmallVec;

/// A shard grows while lookups wait, so each is small.
const SHARDS: usize = 256;

/// What a party takes, with its map's spare room.
const PARTY_BYTES: usize = 160;

/// How long after the tallies did not fit they are tried again, and after they could not be read.
const RETRY_FOR_ROOM: Duration = Duration::from_secs(3_600);
const RETRY_AFTER_FAULT: Duration = Duration::from_secs(30);

/// A copy of the log's tallies. While it is loading, or if it does not fit, it answers nothing.
pub(super) struct Tallies {
    table: RwLock<Option<Table>>,
    most_parties: usize,
    /// The last write that the table has. After a failure there is none, and the table serves until it can be read again.
    followed: Mutex<Option<(CallReader, Sequence)>>,
    /// Until when they are not tried again.
    paused: Mutex<Option<Instant>>,
    has_warned: AtomicBool,
}

/// Keys are kept as hashes of 64 bits, under a random seed.
struct Table {
    hasher: RandomState,
    /// Each party under its number, and again under its person if it has one.
    shards: Vec<HashMap<u64, SmallVec<[Row; 1]>>>,
    /// A bit for each first character of a number's key. A caller's bare digits are a key too, of a kind that few calls have.
    kinds: u64,
    room: usize,
}

#[derive(Clone, Copy)]
struct Row {
    /// The person under a number, and the number under a person.
    other: u64,
    /// In nanoseconds since 1970.
    last: u64,
    calls: u32,
}

#[derive(Hash)]
enum Key<'a> {
    Number(AccountId, &'a str),
    Person(AccountId, &'a str),
}

impl Tallies {
    pub(super) fn within(bytes: usize) -> Tallies {
        let (table, followed, paused, has_warned) = Default::default();
        Tallies { table, most_parties: bytes / PARTY_BYTES, followed, paused, has_warned }
    }

    /// As [`CallReader::tally`], if that is known.
    pub(super) fn get<'a>(
        &self,
        account: AccountId,
        number: &Number,
        lookup_keys: impl Iterator<Item = &'a str>,
    ) -> Option<Tally> {
        let table = self.table.read();
        let table = table.as_ref()?;
        let hash = |key: &str| table.hasher.hash_one(Key::Number(account, key));
        let keys = number.readings().iter().map(|it| PartyKeys::stored(it.key.as_str()));
        let numbers = SmallVec::<[u64; 6]>::from_iter(
            keys.filter(|key| table.kinds & kind(key) != 0).map(|key| hash(&key)),
        );
        let from_elsewhere = lookup_keys
            .flat_map(|key| table.rows(table.hasher.hash_one(Key::Person(account, key))))
            .filter(|row| !numbers.contains(&row.other));
        let rows = numbers.iter().flat_map(|number| table.rows(*number)).chain(from_elsewhere);
        let (calls, last) = rows.fold((0u32, None), |(calls, last), row| {
            (calls.saturating_add(row.calls), last.max(Some(row.last)))
        });
        let last = last.and_then(|last| Timestamp::from_nanosecond(last.into()).ok());
        Some(Tally { calls: calls.min(Tally::LIMIT), last })
    }

    /// Takes in what has been saved since it last did. If calls have been removed, it lets go of all.
    pub(super) fn follow(&self, log: &CallLog) -> Result<()> {
        let mut followed = self.followed.lock();
        let Some((reader, mut known)) = followed.take() else { return Ok(()) };
        let set = |party: PartyTally| self.table.write().as_mut().map_or(Ok(()), |table| table.set(&party));
        match log.is_current(&reader).then(|| reader.follow_tallies(&mut known, set)) {
            Some(Ok(true)) => *followed = Some((reader, known)),
            None | Some(Ok(false) | Err(Error::Full)) => self.forget(),
            Some(Err(error)) => return Err(error),
        }
        Ok(())
    }

    /// Leaves the counting to the log, until they are loaded again.
    fn forget(&self) {
        // Freed outside the lock.
        let _table = self.table.write().take();
    }

    /// Reads them all, unless they are being followed. It stops early unless `goes_on`.
    pub(super) fn load(&self, log: &CallLog, goes_on: &dyn Fn() -> bool) -> Result<()> {
        let is_followed = self.followed.lock().is_some() && self.table.read().is_some();
        if is_followed
            || self.most_parties == 0
            || self.paused.lock().is_some_and(|until| Instant::now() < until)
        {
            return Ok(());
        }
        let (reader, mut table) = (log.reader()?, Table::new(self.most_parties));
        let read =
            reader.all_tallies(|party| if goes_on() { table.set(&party) } else { Err(Error::Abandoned) });
        let mut known = match read {
            Err(Error::Abandoned) => return Ok(()),
            Err(Error::Full) => {
                self.refuse();
                return Ok(());
            }
            Err(error @ Error::Unreachable(_)) => return Err(error),
            read => read.inspect_err(|_| *self.paused.lock() = Some(Instant::now() + RETRY_AFTER_FAULT))?,
        };
        // Under the lock, so that no save returns between this and the table's first use.
        let mut followed = self.followed.lock();
        if reader.follow_tallies(&mut known, |party| table.set(&party))? {
            let _old = self.table.write().replace(table);
            *followed = Some((reader, known));
        }
        Ok(())
    }

    fn refuse(&self) {
        self.forget();
        *self.paused.lock() = Some(Instant::now() + RETRY_FOR_ROOM);
        if !self.has_warned.swap(true, Ordering::Relaxed) {
            tracing::warn!(
                most = self.most_parties,
                "the call log has more parties than --index-memory allows for, so earlier calls are counted in the database"
            );
        }
    }
}

impl Table {
    fn new(room: usize) -> Table {
        Table { hasher: RandomState::default(), shards: vec![HashMap::default(); SHARDS], kinds: 0, room }
    }

    fn rows(&self, key: u64) -> &[Row] {
        self.shards[key as usize % SHARDS].get(&key).map_or(&[], SmallVec::as_slice)
    }

    fn set(&mut self, &PartyTally { account, number_key, lookup_key, tally }: &PartyTally) -> Result<()> {
        let [number, person] = [Key::Number(account, number_key), Key::Person(account, lookup_key)]
            .map(|key| self.hasher.hash_one(key));
        let last = tally.last.and_then(|time| time.as_nanosecond().try_into().ok()).unwrap_or(0);
        let places = [(number, person, number_key), (person, number, lookup_key)];
        self.kinds |= kind(number_key);
        let mut is_new = false;
        for (key, other, _) in places.into_iter().filter(|(.., text)| !text.is_empty()) {
            let shard = &mut self.shards[key as usize % SHARDS];
            let mut rows = shard.remove(&key).unwrap_or_default();
            is_new = tally.calls > 0 && rows.iter().all(|row| row.other != other);
            rows.retain(|row| row.other != other);
            rows.extend((tally.calls > 0).then_some(Row { other, last, calls: tally.calls }));
            if !rows.is_empty() {
                shard.insert(key, rows);
            }
        }
        self.room = self.room.checked_sub(is_new.into()).ok_or(Error::Full)?;
        Ok(())
    }
}

fn kind(key: &str) -> u64 {
    1 << (key.bytes().next().unwrap_or(0) % 64)
}
