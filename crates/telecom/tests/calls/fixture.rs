//! The pipeline on a new database, with a clock that only the test moves, and with no cards, so that it can stall the books.

use std::collections::HashSet;
use std::sync::{Arc, mpsc};
use std::time::Duration;

use callerid_model::{
    Account, Action, BookId, CallRecord, CallType, Contact, DEFAULT, Direction, Event, Flags, Name, Phone,
    Reason, Rule,
};
use callerid_number::{Dialling, Number};
use callerid_store::{CallFilter, Clock, Follower, Hit, Hits, Reader, Result, Store};
use callerid_telecom::{
    CallHistory, Callee, Config, Deadline, Error, Index, News, Recall, Report, Reporter, Request, Telecom,
    Update, Watch,
};
use jiff::Timestamp;
use parking_lot::{Condvar, Mutex};
use tokio::time::Instant;

use crate::database::Database;

pub(crate) const ADA: &str = "+12025550143";
pub(crate) const STRANGER: &str = "+12025550100";

pub(crate) struct Fixture {
    _follower: Follower,
    pub(crate) telecom: Telecom,
    pub(crate) store: Arc<Store>,
    stalls: Arc<Stalls>,
    clock: Clock,
    pub(crate) database: Arc<Database>,
    /// While a blocking task runs, tokio does not skip ahead to a deadline whenever the test waits for a worker.
    _holds_time: mpsc::Sender<()>,
}

/// The keys whose queries hang.
#[derive(Default)]
struct Stalls(Mutex<HashSet<String>>, Condvar);

struct Stalling(Arc<Stalls>, Reader);

impl Hits for Stalling {
    fn hits_up_to(&self, number: &Number, books: &[BookId], crowd: usize) -> Result<Vec<Hit>> {
        let Stalls(keys, changed) = &*self.0;
        changed.wait_while(&mut keys.lock(), |keys| keys.contains(number.key().unwrap().as_str()));
        self.1.hits_up_to(number, books, crowd)
    }
}

impl Index for Stalling {
    fn reader(&self) -> &Reader {
        &self.1
    }
}

impl Fixture {
    /// The `default` account is in the US and has one contact, Ada.
    pub(crate) fn new() -> Fixture {
        let (runtime, start) = (tokio::runtime::Handle::current(), Instant::now());
        let epoch: Timestamp = "2030-01-01T00:00:00Z".parse().unwrap();
        let clock = Arc::new(move || {
            let _paused = runtime.enter();
            epoch.checked_add(start.elapsed()).unwrap()
        });
        let fixture = Fixture::open(Arc::new(Database::new()), clock, Recall::Recent);
        fixture.set(|account| account.dialling = Dialling::of("US".parse().unwrap()));
        fixture.contact("Ada", ADA, Flags::default());
        fixture
    }

    /// Another process on the same database.
    pub(crate) fn neighbour(&self) -> Fixture {
        self.neighbour_with(Recall::Recent)
    }

    pub(crate) fn neighbour_with(&self, recall: Recall) -> Fixture {
        Fixture::open(self.database.clone(), self.clock.clone(), recall)
    }

    pub(crate) fn restarted(self) -> Fixture {
        let (database, clock) = (self.database.clone(), self.clock.clone());
        drop(self);
        Fixture::open(database, clock, Recall::Recent)
    }

    fn open(database: Arc<Database>, clock: Clock, recall: Recall) -> Fixture {
        let (_holds_time, held) = mpsc::channel();
        tokio::task::spawn_blocking(move || held.recv());
        let (store, stalls) = (
            Arc::new(Store::with_clock(&database.location(), clock.clone()).unwrap()),
            Arc::<Stalls>::default(),
        );
        let (readers, shared) = (store.clone(), stalls.clone());
        let open = Arc::new(move || Ok(Box::new(Stalling(shared.clone(), readers.reader()?)) as _));
        let telecom =
            Telecom::assemble(store.clone(), Config { recall, index_memory: 0, ..Config::DEFAULT }, open)
                .unwrap();
        let _follower = Follower::start(store.clone()).unwrap();
        Fixture { _follower, telecom, store, stalls, clock, database, _holds_time }
    }

    pub(crate) fn stall(&self, key: &str) {
        self.stalls.0.lock().insert(key.into());
    }

    pub(crate) fn release(&self) {
        self.stalls.0.lock().clear();
        self.stalls.1.notify_all();
    }

    pub(crate) fn set(&self, change: impl FnOnce(&mut Account)) {
        self.set_account(DEFAULT, change);
    }

    pub(crate) fn set_account(&self, name: &str, change: impl FnOnce(&mut Account)) {
        let saved = self.store.write(|it| {
            let mut account = Account { name: name.into(), ..it.find_account(name)?.unwrap_or_default() };
            change(&mut account);
            it.put_account(&account)
        });
        saved.unwrap();
    }

    pub(crate) fn contact(&self, name: &str, number: &str, flags: Flags) {
        let name = Name { display: name.into(), ..Name::default() };
        let contact = Contact {
            name,
            phones: number.split(' ').map(Phone::new).collect(),
            flags,
            ..Contact::default()
        };
        self.store.write(|it| it.add_contact(BookId(1), contact)).unwrap();
    }

    pub(crate) fn rule(&self, pattern: &str, action: Action) {
        self.put_rule(Rule { pattern: pattern.into(), action, ..Rule::default() });
    }

    pub(crate) fn put_rule(&self, rule: Rule) {
        self.store.write(|it| it.put_rules([Rule { origin: it.origin(rule.account)?, ..rule }])).unwrap();
    }

    pub(crate) fn in_minutes(&self, minutes: u64) -> Option<Timestamp> {
        self.store.now().checked_add(Duration::from_mins(minutes)).ok()
    }

    /// The verdict of a lookup.
    pub(crate) async fn screen(&self, request: Request<'_>) -> (Action, Reason) {
        let verdict = self.telecom.notifier().lookup(request, deadline()).await.unwrap().verdict;
        (verdict.action, verdict.reason)
    }

    pub(crate) async fn try_report(&self, id: &str, request: Request<'_>) -> Result<Arc<CallRecord>, Error> {
        let report = Report { call_id: Some(id), ..Report::default() };
        Ok(self.telecom.notifier().report(request, report, deadline()).await?.call)
    }

    pub(crate) async fn report(&self, id: &str, request: Request<'_>) -> Arc<CallRecord> {
        self.try_report(id, request).await.unwrap()
    }

    pub(crate) async fn try_update(&self, id: &str, update: Update<'_>) -> Result<Arc<CallRecord>, Error> {
        let notifier = self.telecom.notifier();
        notifier
            .update(Callee::default(), id, update, Reporter::default(), deadline())
            .await
            .map(Option::unwrap)
    }

    pub(crate) async fn tell(&self, id: &str, event: Event) -> Arc<CallRecord> {
        self.try_update(id, Update::Event(event)).await.unwrap()
    }

    /// Reports a call from Ada as one device of the `default` account.
    pub(crate) async fn ring_on(&self, id: &str, reporter: Reporter<'_>) -> Arc<CallRecord> {
        let report = Report { call_id: Some(id), reporter, ..Report::default() };
        self.telecom.notifier().report(from(ADA), report, deadline()).await.unwrap().call
    }

    /// It may wait for other nodes, and that time is given to it.
    pub(crate) async fn tell_from(
        &self,
        id: &str,
        event: Event,
        reporter: Reporter<'_>,
    ) -> Option<Arc<CallRecord>> {
        let update =
            self.telecom.notifier().update(Callee::default(), id, Update::Event(event), reporter, deadline());
        tokio::join!(biased; update, tokio::time::advance(2 * CallHistory::SAVE_INTERVAL)).0.unwrap()
    }

    /// Lets processes take in each other's calls until they agree.
    pub(crate) fn meet(processes: &[&Fixture]) {
        for process in processes.repeat(4) {
            process.telecom.history().follow().and_then(|()| process.telecom.history().save()).unwrap();
        }
    }

    pub(crate) async fn is_idle(&self) -> bool {
        matches!(self.telecom.notifier().watch(None).unwrap().next().await, News::CaughtUp)
    }

    /// A watch on the `default` account, which has no call in progress.
    pub(crate) async fn watch(&self) -> Watch {
        let mut watch = self.telecom.notifier().watch(Some(Callee::default())).unwrap();
        assert!(matches!(watch.next().await, News::CaughtUp));
        watch
    }

    /// The log, oldest first.
    pub(crate) fn log(&self) -> Vec<CallRecord> {
        let entries = self.telecom.history().reader().unwrap().entries(&CallFilter::default(), None, 100_000);
        entries.unwrap().into_iter().rev().map(|entry| entry.call).collect()
    }

    pub(crate) fn types(&self) -> Vec<CallType> {
        self.log().iter().map(CallRecord::call_type).collect()
    }
}

impl Drop for Fixture {
    fn drop(&mut self) {
        self.release();
    }
}

pub(crate) fn deadline() -> Deadline {
    Deadline::after(Instant::now(), Deadline::DEFAULT).unwrap()
}

pub(crate) fn on(device: &str) -> Reporter<'_> {
    Reporter { device, ..Reporter::default() }
}

pub(crate) fn from(number: &str) -> Request<'_> {
    Request { number, ..Request::default() }
}

pub(crate) fn to(number: &str) -> Request<'_> {
    Request { direction: Direction::Outgoing, ..from(number) }
}

pub(crate) fn forged(number: &str) -> Request<'_> {
    Request { verification: callerid_model::Verification::Failed, ..from(number) }
}

pub(crate) async fn minutes(count: u64) {
    tokio::time::advance(Duration::from_mins(count)).await;
}

/// Runs something that waits for stalled books, and lets its deadline pass.
pub(crate) async fn timing_out<T>(work: impl Future<Output = T>) -> T {
    tokio::join!(biased; work, tokio::time::advance(Deadline::DEFAULT)).0
}

pub(crate) async fn next_call(watch: &mut Watch) -> Arc<CallRecord> {
    match watch.next().await {
        News::Call(call) => call,
        other => panic!("{other:?}"),
    }
}
