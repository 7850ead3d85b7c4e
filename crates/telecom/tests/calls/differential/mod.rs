//! The cards, the cache and the database give the same answer, whatever has been written. `SEEDS` says how many runs to make.

mod writes;

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::time::Duration;

use callerid_model::{Account, CallType, Cause, Event, Source, Tally};
use callerid_number::Role;
use callerid_store::{CallFilter, Follower, Lack, PartyKeys, Store};
use callerid_telecom::{
    Answer, Callee, Config, Deadline, Recall, Report, Reporter, Request, Telecom, Update,
};
use tokio::time::{Instant, sleep};

use self::writes::{ACCOUNTS, CALLERS, Writes, home};
use crate::database::Database;

const STEPS: usize = 140;
const PATIENCE: Duration = Duration::from_secs(30);

struct Nodes {
    /// It remembers nothing, and counts earlier calls in the log.
    plain: Telecom,
    /// With cards, with only the cache, with too little memory for the large book, and with cards in another process.
    others: [(&'static str, Telecom); 4],
    _follower: Follower,
    stores: [Arc<Store>; 2],
    _database: Database,
}

impl Nodes {
    fn start() -> Nodes {
        let database = Database::new();
        let stores = [(); 2].map(|()| Arc::new(Store::open(&database.location()).unwrap()));
        for name in ACCOUNTS {
            let account =
                Account { name: name.into(), dialling: home().dialling().clone(), ..Account::default() };
            stores[0].write(|it| it.put_account(&account)).unwrap();
        }
        let usual = Config { workers: NonZeroUsize::MIN, ..Config::DEFAULT };
        let start = |store: usize, config| Telecom::start(stores[store].clone(), config).unwrap();
        Nodes {
            plain: start(
                0,
                Config {
                    index_memory: 0,
                    cache_entries: NonZeroUsize::MIN,
                    recall: Recall::InProgress,
                    ..usual
                },
            ),
            others: [
                ("cards", start(0, usual)),
                ("cache", start(0, Config { index_memory: 0, ..usual })),
                ("tight", start(0, Config { index_memory: 40_000, ..usual })),
                ("neighbour", start(1, usual)),
            ],
            _follower: Follower::start(stores[1].clone()).unwrap(),
            stores,
            _database: database,
        }
    }

    /// A whole call, on any node. It may ring again after its end, which takes it off the count.
    async fn call(&self, writes: &mut Writes, id: &str) {
        let (node, request) = (
            &self.others[writes.random.usize(..3)].1,
            request(writes.pick(&ACCOUNTS), writes.pick(&CALLERS)),
        );
        let [desk, laptop] = ["desk", "laptop"].map(|device| Reporter { device, ..Reporter::default() });
        let report = |reporter| {
            node.notifier().report(
                request,
                Report { call_id: Some(id), reporter, ..Report::default() },
                deadline(),
            )
        };
        report(desk).await.unwrap();
        node.notifier()
            .update(request.callee, id, Update::Event(Event::Ended(Cause::Missed)), desk, deadline())
            .await
            .unwrap();
        node.history().save().unwrap();
        if writes.random.u8(..4) == 0 {
            report(laptop).await.unwrap();
            node.history().save().unwrap();
        }
        if writes.random.u8(..8) == 0 {
            let party =
                Some(PartyKeys::of(&home().dialling().read_text(writes.pick(&CALLERS), Role::Caller)));
            let latest = node.history().reader().unwrap().entries(
                &CallFilter { party, ..CallFilter::default() },
                None,
                1,
            );
            for entry in latest.unwrap() {
                node.history()
                    .remove(&CallFilter { ids: vec![entry.call.id], ..CallFilter::default() })
                    .unwrap();
            }
        }
    }

    /// Compares a quarter of the accounts' answers for the callers, and gives the ways in which they came about.
    async fn compare(&self, nodes: usize, at: (u64, usize)) -> HashSet<String> {
        let (mut ways, pairs) =
            (HashSet::new(), ACCOUNTS.into_iter().flat_map(|it| CALLERS.map(|number| (it, number))));
        for (account, number) in pairs.skip(at.1 % 4).step_by(4) {
            let ask = async |node: &Telecom| {
                node.notifier().lookup(request(account, number), deadline()).await.unwrap()
            };
            let due = ask(&self.plain).await;
            assert!(!due.incomplete);
            assert_eq!(
                due.caller.earlier,
                self.counted(account, number, &due),
                "{number} for {account} at {at:?}"
            );
            for (name, node) in &self.others[..nodes] {
                let answer = ask(node).await;
                assert_eq!(
                    (&answer.caller, &answer.verdict),
                    (&due.caller, &due.verdict),
                    "{name}: {number} for {account} at {at:?}"
                );
                let steps = answer.steps.iter().filter(|_| answer.caller.source == Source::Contact);
                ways.extend(steps.map(|step| format!("{name}: {}", step.text)));
            }
        }
        ways
    }

    /// The earlier calls, as the log itself has them.
    fn counted(&self, account: &str, number: &str, answer: &Answer) -> Tally {
        let person = self.stores[0]
            .read(|it| it.persons(&it.books_of(account)?).find(&answer.caller.lookup_key))
            .unwrap();
        let lookup_keys = person.iter().flat_map(|it| &it.members).map(|it| it.key.clone()).collect();
        let party =
            PartyKeys { lookup_keys, ..PartyKeys::of(&home().dialling().read_text(number, Role::Caller)) };
        let filter = CallFilter {
            accounts: Some(vec![self.plain.account_id(account).unwrap()]),
            party: Some(party),
            ..CallFilter::default()
        };
        let mut calls = self.plain.history().reader().unwrap().entries(&filter, None, STEPS).unwrap();
        calls.retain(|it| !matches!(it.call.call_type(), CallType::InProgress | CallType::Blocked));
        Tally { calls: calls.len() as u32, last: calls.first().map(|it| it.call.started()) }
    }

    /// Waits until the neighbour has followed, and the two with enough memory have their cards.
    async fn settled(&self) {
        let (start, [ours, theirs]) = (Instant::now(), &self.stores);
        let is_loading = |node: usize| self.others[node].1.census().books(Lack::Loading) > 0;
        while ours.known_revision() != theirs.known_revision() || is_loading(0) || is_loading(3) {
            assert!(start.elapsed() < PATIENCE, "the cards were never loaded");
            sleep(Duration::from_millis(5)).await;
        }
    }
}

fn request<'a>(account: &'a str, number: &'a str) -> Request<'a> {
    Request {
        number,
        callee: Callee { account: Some(account), ..Callee::default() },
        explain: true,
        ..Request::default()
    }
}

fn deadline() -> Deadline {
    Deadline::after(Instant::now(), PATIENCE).unwrap()
}

#[tokio::test]
async fn the_cards_and_the_cache_answer_as_the_database_does() {
    let mut ways = HashSet::new();
    for seed in 0..std::env::var("SEEDS").map_or(1, |seeds| seeds.parse().unwrap()) {
        let (nodes, mut writes) = (Nodes::start(), Writes::new(seed));
        for step in 0..STEPS {
            match step {
                128 => writes.bulk(&nodes.stores[0]),
                135 => nodes.stores[0].write(|it| it.rebuild_index()).unwrap(),
                _ => writes.any(&nodes.stores[0]),
            }
            if step % 3 == 0 {
                nodes.call(&mut writes, &step.to_string()).await;
            }
            nodes.others.iter().for_each(|(_, node)| node.history().follow().unwrap());
            ways.extend(nodes.compare(3, (seed, step)).await);
            if step % 10 == 9 {
                nodes.settled().await;
                ways.extend(nodes.compare(4, (seed, step)).await);
            }
        }
        assert_eq!(nodes.stores[0].location().check().unwrap().faults, [""; 0]);
    }
    for way in [
        "cards: answered from the cards",
        "cards: many contacts have to be read",
        "neighbour: answered from the cards",
        "cache: in the cache",
        "tight: book \"default\" does not fit",
    ] {
        assert!(ways.iter().any(|it| it.starts_with(way)), "never {way}");
    }
}
