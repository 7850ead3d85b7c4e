//! Keeps the live calls and the call log in step, off the path of any answer. Everything here blocks.

mod stamps;

use std::sync::Arc;
use std::time::Duration;

use arc_swap::ArcSwap;
use callerid_model::{Account, AccountId, DEFAULT};
use callerid_store::{CallFilter, CallLog, CallReader, Party, Result, Revision, Sequence, Store};
use jiff::{SignedDuration, Timestamp};
use parking_lot::Mutex;

pub(crate) use self::stamps::Earlier;
use self::stamps::Stamps;
use crate::live::{self, LiveCalls};
use crate::snapshot::Snapshot;

/// How long a call can outstay its account's retention period.
const PRUNE_PERIOD: SignedDuration = SignedDuration::from_hours(1);

/// The call log, as this process sees it.
pub struct CallHistory {
    log: CallLog,
    live: Arc<LiveCalls>,
    stamps: Stamps,
    store: Arc<Store>,
    snapshot: Arc<ArcSwap<Snapshot>>,
    /// The last write that has been followed.
    followed: Mutex<(CallReader, Sequence)>,
    /// Held while a batch is on its way, so that whoever saves next knows that it has arrived.
    saving: Mutex<()>,
    /// Under which accounts, and when, the log was last pruned.
    pruned: Mutex<Option<(Revision, Timestamp)>>,
}

impl CallHistory {
    /// Opens the log, and takes up the calls that were in progress or have ended lately.
    pub(crate) fn open(
        store: Arc<Store>,
        snapshot: Arc<ArcSwap<Snapshot>>,
        live: Arc<LiveCalls>,
    ) -> Result<CallHistory> {
        let log = store.call_log()?;
        let reader = log.reader()?;
        let (calls, sequence) = reader.needed(live.time(), 2 * live::CAPACITY)?;
        let emergencies = reader.emergencies()?;
        let mut moment = live.moment();
        emergencies.into_iter().for_each(|(account, time)| moment.note_emergency(account, time));
        calls.into_iter().for_each(|call| moment.adopt(call));
        drop(moment);
        let (followed, saving, pruned) = (Mutex::new((reader, sequence)), Mutex::default(), Mutex::default());
        Ok(CallHistory { log, live, stamps: Stamps::new(), store, snapshot, followed, saving, pruned })
    }

    /// A connection to the log, which by then has every change that this process has acknowledged.
    pub fn reader(&self) -> Result<CallReader> {
        self.settle()?;
        self.log.reader()
    }

    /// As [`CallLog::mark_seen`].
    pub fn mark_seen(&self, filter: &CallFilter) -> Result<usize> {
        self.settle()?;
        self.log.mark_seen(filter)
    }

    /// As [`CallLog::remove`].
    pub fn remove(&self, filter: &CallFilter) -> Result<usize> {
        self.save()?;
        let removed = self.log.remove(filter);
        self.stamps.removed();
        removed
    }

    /// Saves every change so far, and applies the accounts' retention periods if that is due.
    pub fn settle(&self) -> Result<()> {
        self.save()?;
        self.prune()
    }

    /// Saves every change so far. If that fails, they wait for the next attempt.
    pub fn save(&self) -> Result<()> {
        let _saving = self.saving.lock();
        let withdrawn = self.live.moment().take_withdrawn();
        self.log.withdraw(&withdrawn)?;
        let (calls, dropped) = self.live.moment().take_unsaved();
        if dropped > 0 {
            tracing::error!(
                dropped,
                "too many calls are waiting for the call log, so changes were not logged"
            );
        }
        if calls.is_empty() {
            return Ok(());
        }
        let saved = self.log.save(calls.values().map(|call| (&**call, live::needed_until(call))));
        match saved {
            Ok(()) => calls.values().for_each(|call| self.stamps.saved(call)),
            Err(_) => calls.into_values().for_each(|call| self.live.moment().keep_unsaved(call)),
        }
        saved
    }

    /// How long changes to calls gather before they are saved together.
    pub const SAVE_INTERVAL: Duration = Duration::from_millis(50);

    /// Takes in other processes' calls, and ends those that are overdue. That happens by itself too.
    pub fn follow(&self) -> Result<()> {
        let (reader, known) = &mut *self.followed.lock();
        let removed = reader.follow(known, |call| {
            self.stamps.saved(&call);
            self.live.moment().adopt(call);
        });
        drop(self.live.moment());
        if removed? {
            self.stamps.removed();
        }
        Ok(())
    }

    /// Erases the calls that their accounts no longer keep, and those of accounts that are gone.
    pub(crate) fn prune(&self) -> Result<()> {
        let mut pruned = self.pruned.lock();
        let (setup, now) = (self.snapshot.load().setup_revision(), self.live.time());
        if pruned.is_some_and(|(revision, at)| revision == setup && now.duration_since(at) < PRUNE_PERIOD) {
            return Ok(());
        }
        // The log is read first: an account with a call there, which the store then lacks, is surely gone.
        let (log, store) = (self.log.reader()?, self.store.reader()?);
        let default = store.account(DEFAULT)?;
        for id in log.accounts()? {
            let days = |account: Account| {
                account.inherit(&default).keep_calls_days.unwrap_or(Account::KEEP_CALLS_DAYS)
            };
            let kept = store
                .account_by_id(id)?
                .map(|account| SignedDuration::from_hours(24 * i64::from(days(account))));
            let until = kept.map(|kept| now.checked_sub(kept).unwrap_or(Timestamp::MIN));
            let overdue = CallFilter { accounts: Some(vec![id]), until, ..CallFilter::default() };
            if !log.entries(&overdue, None, 1)?.is_empty() {
                self.remove(&overdue)?;
            }
        }
        *pruned = Some((setup, now));
        Ok(())
    }

    /// Sums up an account's earlier calls with a party, over a connection that is opened when needed.
    pub(crate) fn earlier(
        &self,
        connection: &mut Option<CallReader>,
        account: AccountId,
        party: &Party,
    ) -> Result<Earlier> {
        let reader = connection.take().map_or_else(|| self.log.reader(), Ok)?;
        let earlier = self.stamps.around(account, party, || reader.tally(account, party))?;
        *connection = Some(reader);
        Ok(earlier)
    }

    pub(crate) fn is_current(&self, earlier: &Earlier) -> bool {
        self.stamps.is_current(earlier)
    }
}
