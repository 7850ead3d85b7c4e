//! Keeps the live calls and the call log in step, off the path of any answer. Everything here blocks.

mod tallies;
mod unseen;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use callerid_model::{Account, AccountId, DEFAULT, Tally};
use callerid_number::{Number, Region, Role};
use callerid_store::{
    CallFilter, CallLog, CallReader, Error, PartyKeys, Pooled, Replica, Result, Sequence, Stamp, Store,
};
use jiff::{SignedDuration, Timestamp};
use parking_lot::Mutex;
use tokio::sync::watch;

use self::tallies::Tallies;
use self::unseen::Unseen;
pub use self::unseen::UnseenCounts;
use crate::live::{self, LiveCalls, Unsaved};
use crate::request::Callee;
use crate::snapshot::Snapshot;

/// How long a call can outstay its account's retention period.
const PRUNE_PERIOD: SignedDuration = SignedDuration::from_hours(1);

/// The most calls that one transaction saves.
const BATCH: usize = 10_000;

/// How many of the latest calls with one number are taken up for a call from it.
const RECALLED: usize = 100;

/// Which calls a process takes up from the log when it starts. There can be very many, and a short command needs few.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recall {
    /// Those in progress and those that have ended lately, which screening and reports need.
    Recent,
    /// Only those in progress, so that the overdue ones are ended before the log is read. [`CallHistory::recall`] adds to them.
    InProgress,
    /// None.
    Nothing,
}

/// The call log, as this process sees it.
pub struct CallHistory {
    log: CallLog,
    live: Arc<LiveCalls>,
    recall: Recall,
    tallies: Tallies,
    unseen: Unseen,
    /// Whether the live calls know whom the accounts had called before the log was taken up.
    knows_dialled: AtomicBool,
    store: Arc<Store>,
    snapshot: Replica<Snapshot>,
    /// The last write that has been followed, unless the thread has been lost.
    followed: Mutex<Option<(CallReader, Sequence)>>,
    /// The same, for those who wait for the next.
    latest: watch::Sender<Sequence>,
    /// When the log last had every call.
    kept_up: Mutex<Instant>,
    /// Held while a batch is on its way, so that whoever saves next knows that it has arrived.
    saving: Mutex<()>,
    /// Under which accounts, and when, the log was last pruned.
    pruned: Mutex<Option<(Stamp, Timestamp)>>,
}

impl CallHistory {
    /// Opens the log, and takes up calls from it.
    pub(crate) fn open(
        store: Arc<Store>,
        snapshot: Replica<Snapshot>,
        live: Arc<LiveCalls>,
        (recall, tally_bytes): (Recall, usize),
    ) -> Result<CallHistory> {
        let log = store.call_log()?;
        let ((followed, saving, pruned), kept_up) = (Default::default(), Instant::now().into());
        let history = CallHistory {
            log,
            live,
            recall,
            tallies: Tallies::within(tally_bytes),
            unseen: Unseen::default(),
            knows_dialled: AtomicBool::new(false),
            store,
            snapshot,
            followed,
            latest: watch::Sender::default(),
            kept_up,
            saving,
            pruned,
        };
        // A log that cannot be read must not keep calls from being answered. The chore tries again, and reports it.
        _ = history.follow();
        Ok(history)
    }

    /// A connection to the log, which by then has every change that this process has acknowledged, if the disk takes them.
    pub fn reader(&self) -> Result<Pooled<'_, CallReader>> {
        match self.settle() {
            Ok(()) | Err(Error::Full | Error::ReadOnly(_)) => self.log.pooled(),
            Err(error) => Err(error),
        }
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
        _ = self.tallies.follow(&self.log);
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
        // In batches, since calls are held up while one is picked, and not for ever, however many join them.
        let mut batches = 0..=2 * self.live.lock().counts().1 / BATCH;
        let save_batch = || self.save_batch().inspect_err(|_| self.live.lock().note_outage());
        while save_batch()? == BATCH && batches.next().is_some() {}
        Ok(())
    }

    fn save_batch(&self) -> Result<usize> {
        let Unsaved { calls, withdrawn, dropped } = self.live.lock().begin_saving(BATCH);
        if dropped > 0 {
            tracing::error!(
                dropped,
                "too many calls are waiting for the call log, so changes were not logged"
            );
        }
        self.log.withdraw(&withdrawn)?;
        if !calls.is_empty() {
            let (now, snapshot) = (self.live.time(), self.snapshot.load_full());
            self.log.save(
                calls.iter().map(|call| (&**call, live::needed_until(call, now))),
                snapshot.receivers(),
                now,
            )?;
        }
        if !calls.is_empty() || !withdrawn.is_empty() {
            // The calls are saved all the same. The chore that follows the log reports it.
            _ = self.tallies.follow(&self.log);
        }
        self.live.lock().finish_saving(&calls, withdrawn.len());
        Ok(calls.len())
    }

    /// Saves, and looks after the log's file even while there is nothing to save.
    pub(crate) fn keep_up(&self) -> Result<()> {
        match self.log.keep_open().and_then(|()| self.save()) {
            // The lag tells of it. As an error it would make a command that only reads look as if it had failed.
            Err(Error::Full | Error::ReadOnly(_)) if self.live.lock().counts().1 == 0 => Ok(()),
            saved => saved.map(|()| *self.kept_up.lock() = Instant::now()),
        }
    }

    /// How long the log has been without some calls, or unable to take any.
    pub fn lag(&self) -> Duration {
        self.kept_up.lock().elapsed()
    }

    /// How long changes to calls gather before they are saved together.
    pub const SAVE_INTERVAL: Duration = Duration::from_millis(50);

    /// Takes in other processes' calls, and ends those that are overdue. That happens by itself too.
    pub fn follow(&self) -> Result<()> {
        drop(self.live.lock());
        let mut followed = self.followed.lock();
        // After a failure the log may be another server's, whose sequence says nothing of what is known here.
        let Some((reader, mut known)) = followed.take().filter(|(reader, _)| self.log.is_current(reader))
        else {
            let reader = self.log.reader()?;
            return self.take_up(&reader).map(|known| *followed = Some((reader, known)));
        };
        reader.follow(&mut known, |call| self.live.lock().adopt(call))?;
        let (reader, _) = followed.insert((reader, known));
        self.latest.send_if_modified(|latest| std::mem::replace(latest, known) != known);
        self.tallies.follow(&self.log).and(self.unseen.follow(reader, known))
    }

    /// The last write to the log by any process, as that changes.
    pub fn writes(&self) -> watch::Receiver<Sequence> {
        self.latest.subscribe()
    }

    /// The log as it is, for the notices in its outbox.
    pub fn log(&self) -> &CallLog {
        &self.log
    }

    /// How many missed calls of each account nobody has seen, as that changes.
    pub fn unseen(&self) -> UnseenCounts {
        self.unseen.subscribe()
    }

    /// Reads the tallies into memory, unless they are there. It stops early unless `goes_on`.
    pub(crate) fn load_tallies(&self, goes_on: &dyn Fn() -> bool) -> Result<()> {
        self.tallies.load(&self.log, goes_on)
    }

    /// Reads whom the accounts have called lately, unless that is known. Only blocklists need it.
    pub(crate) fn load_dialled(&self) -> Result<()> {
        if !self.knows_dialled.load(Ordering::Relaxed) {
            let since = self.live.time().checked_sub(live::DIALLED_WINDOW).unwrap_or(Timestamp::MIN);
            for (account, key, time) in self.log.pooled()?.dialled(since, live::DIALLED_LIMIT)?.iter().rev() {
                self.live.lock().note_dialled(*account, key, *time);
            }
            self.knows_dialled.store(true, Ordering::Relaxed);
        }
        Ok(())
    }

    fn take_up(&self, reader: &CallReader) -> Result<Sequence> {
        self.knows_dialled.store(false, Ordering::Relaxed);
        let (calls, sequence) = match self.recall {
            Recall::Recent => reader.needed(self.live.time(), 2 * live::CAPACITY)?,
            Recall::InProgress => reader.needed(Timestamp::MAX, live::CAPACITY)?,
            Recall::Nothing => reader.needed(Timestamp::MAX, 0)?,
        };
        for (account, time) in reader.emergencies()? {
            self.live.lock().note_emergency(account, time);
        }
        calls.into_iter().for_each(|call| self.live.lock().adopt(call));
        Ok(sequence)
    }

    /// Takes up the ended calls that bear on one call, for a process that does not [recall](Recall) them all: those with its
    /// number, and those under its ids.
    pub fn recall(&self, callee: Callee, number: &str, region: Option<Region>, ids: &[&str]) -> Result<()> {
        let (snapshot, reader) = (self.snapshot.load(), self.log.pooled()?);
        let account = &snapshot.line(callee)?.account;
        let dialling = region.map_or(account.dialling.clone(), |region| account.dialling.moved_to(region));
        let party = Some(PartyKeys::of(&dialling.read_text(number, Role::Caller)));
        let filter = CallFilter { accounts: Some(vec![account.id]), party, ..CallFilter::default() };
        let mut calls =
            Vec::from_iter(reader.entries(&filter, None, RECALLED)?.into_iter().map(|it| it.call));
        for id in ids.iter().filter(|id| !id.is_empty()) {
            calls.extend(reader.needed_under(self.live.time(), account.id, id, live::CAPACITY)?);
        }
        calls.into_iter().for_each(|call| self.live.lock().adopt(call));
        Ok(())
    }

    /// Erases the calls that their accounts no longer keep, those of accounts that are gone, and the notices that nobody will send.
    pub(crate) fn prune(&self) -> Result<()> {
        let mut pruned = self.pruned.lock();
        let (setup, now) = (self.snapshot.load().setup_stamp(), self.live.time());
        if pruned.is_some_and(|(stamp, at)| stamp == setup && now.duration_since(at) < PRUNE_PERIOD) {
            return Ok(());
        }
        // The log is read first: an account with a call there, which the store then lacks, is surely gone.
        let log = self.log.pooled()?;
        let (logged, accounts) = (log.accounts()?, self.store.read(|reader| reader.accounts())?);
        let default = accounts.iter().find(|it| it.name == DEFAULT).cloned().unwrap_or_default();
        for id in logged {
            let days = |account: &Account| {
                account.inherit(&default).keep_calls_days.unwrap_or(Account::KEEP_CALLS_DAYS)
            };
            let kept = accounts
                .iter()
                .find(|it| it.id == id)
                .map(|account| SignedDuration::from_hours(24 * i64::from(days(account))));
            let until = kept.map(|kept| now.checked_sub(kept).unwrap_or(Timestamp::MIN));
            let overdue = CallFilter { accounts: Some(vec![id]), until, ..CallFilter::default() };
            if !log.entries(&overdue, None, 1)?.is_empty() {
                self.remove(&overdue)?;
            }
        }
        let (mut gone, receivers) = (log.awaited_receivers()?, self.store.read(|reader| reader.receivers())?);
        gone.retain(|id| receivers.iter().all(|it| it.receiver.id != *id));
        self.log.prune_outbox(&gone, now)?;
        *pruned = Some((setup, now));
        Ok(())
    }

    /// An account's earlier calls with a number, or with the contacts of a person, if they are counted in memory.
    pub(crate) fn known_tally<'a>(
        &self,
        account: AccountId,
        number: &Number,
        lookup_keys: impl Iterator<Item = &'a str>,
    ) -> Option<Tally> {
        self.tallies.get(account, number, lookup_keys)
    }

    /// The same from the log as it has been since `asked`, over a connection that is opened when needed.
    pub(crate) fn read_tally(
        &self,
        connection: &mut Option<CallReader>,
        (account, party): (AccountId, &PartyKeys),
        asked: Instant,
    ) -> Result<Tally> {
        let reader =
            connection.take().filter(|it| self.log.is_current(it)).map_or_else(|| self.log.reader(), Ok)?;
        reader.share_transaction(asked)?;
        let tally = reader.tally(account, party)?;
        *connection = Some(reader);
        Ok(tally)
    }
}
