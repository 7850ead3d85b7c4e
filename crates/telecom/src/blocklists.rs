//! The blocklists in memory. A new edition is read beside the old one, and takes its place at once.

use std::sync::Arc;

use arc_swap::ArcSwap;
use callerid_model::{AccountId, Action, Blocklist, Listings, Spam};
use callerid_number::Number;
use callerid_store::{Reader, Result, Stamp, Store, StoredBlocklist};
use jiff::Timestamp;
use parking_lot::Mutex;

#[derive(Default)]
pub(crate) struct Blocklists {
    loaded: ArcSwap<Vec<Loaded>>,
    /// The set-up that they were read under. It is held while they are read.
    stamp: Mutex<Option<Stamp>>,
}

struct Loaded {
    list: Blocklist,
    edition: i64,
    time: Timestamp,
    listings: Arc<Listings>,
}

/// That a list has a caller's number.
pub(crate) struct Suspicion {
    pub(crate) spam: Spam,
    /// When the edition was fetched.
    pub(crate) edition: Timestamp,
    /// The list's action, if the score reaches it.
    pub(crate) action: Option<Action>,
    /// When the lists were asked.
    pub(crate) raised: Timestamp,
    /// Whether the account has called the number lately.
    pub(crate) is_dialled: bool,
    /// Whether the account has called for help lately.
    pub(crate) after_emergency: bool,
}

impl Blocklists {
    /// Reads what has changed, if the set-up has. `prepare` runs whenever there is a list, and must succeed before one applies.
    pub(crate) fn refresh(
        &self,
        store: &Store,
        setup: Stamp,
        prepare: impl Fn() -> Result<()>,
    ) -> Result<()> {
        let mut stamp = self.stamp.lock();
        let is_current = *stamp == Some(setup);
        let loaded =
            if is_current { self.loaded.load_full() } else { Arc::new(store.read(|it| self.read(it))?) };
        if !loaded.is_empty() {
            prepare()?;
        }
        self.loaded.store(loaded);
        *stamp = Some(setup);
        Ok(())
    }

    fn read(&self, reader: &Reader) -> Result<Vec<Loaded>> {
        let known = self.loaded.load_full();
        let load = |stored: StoredBlocklist, time| {
            let listings = match known.iter().find(|it| it.edition == stored.edition) {
                Some(same) => same.listings.clone(),
                None => Arc::new(reader.listings(&stored)?),
            };
            Ok(Loaded { list: stored.list, edition: stored.edition, time, listings })
        };
        let lists = reader.blocklists()?.into_iter();
        lists
            .filter_map(|stored| stored.imprint.as_ref().map(|it| it.time).map(|time| load(stored, time)))
            .collect()
    }

    /// What an account's lists say of a number. Of several, the first by name with an action counts, or else the first.
    pub(crate) fn find(
        &self,
        account: AccountId,
        number: &Number,
    ) -> Option<(Spam, Timestamp, Option<Action>)> {
        let loaded = self.loaded.load();
        let found = loaded.iter().filter(|it| it.list.is_for(account)).filter_map(|it| {
            let mut readings = number.plausible_readings();
            let (score, category) =
                readings.find_map(|(_, reading)| it.listings.find(reading.key.as_str()))?;
            Some((it, score, category, it.list.action.filter(|_| score >= it.list.min_score)))
        });
        let (it, score, category, action) = found.min_by_key(|(.., action)| action.is_none())?;
        Some((Spam { list: it.list.name.clone(), score, category: category.into() }, it.time, action))
    }

    /// How many listings there are, and the memory that they take.
    pub(crate) fn census(&self) -> (usize, usize) {
        let loaded = self.loaded.load();
        (
            loaded.iter().map(|it| it.listings.all().len()).sum(),
            loaded.iter().map(|it| it.listings.bytes()).sum(),
        )
    }
}
