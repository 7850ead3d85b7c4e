//! Transactions and the change log.

use std::sync::Arc;
use std::time::{Duration, Instant};
use std::{panic, thread};

use callerid_model::{ContactId, Rule};
use callerid_store::{Change, Error, Follower, Ids, Transaction};

use super::*;

#[test]
fn processes_that_start_together_create_one_database() {
    let database = Database::new();
    thread::scope(|scope| {
        for _ in 0..8 {
            scope.spawn(|| {
                assert_eq!(
                    Store::open(&database.location()).unwrap().reader().unwrap().books().unwrap().len(),
                    1
                )
            });
        }
    });
}

#[test]
fn a_write_that_fails_or_panics_changes_nothing() {
    let Fixture { store, database: _database } = fixture();
    let before = store.reader().unwrap().revision().unwrap();
    assert!(store.write(|it| it.put_book("new", false).and_then(|_| it.remove_book("missing"))).is_err());
    let panics = || store.write(|it| it.put_book("new", false).map(|_| panic!("in the middle of a write")));
    assert!(panic::catch_unwind(panic::AssertUnwindSafe(panics)).is_err());
    let after = store.write(|it| Ok::<_, Error>((it.revision()?, it.find_book("new")?))).unwrap();
    assert_eq!(after, (before, None));
}

#[test]
fn a_held_transaction_serves_only_those_who_asked_before_it_began() {
    let fixture = fixture();
    let (early, reader) = (Instant::now(), fixture.store.reader().unwrap());
    let books = || reader.consistently(|| reader.books()).unwrap().len();
    let add = |name| fixture.store.write(|it| it.put_book(name, false)).unwrap();
    reader.share_transaction(early).unwrap();
    assert_eq!(books(), 1);

    add("second");
    reader.share_transaction(early).unwrap();
    assert_eq!(books(), 1);
    reader.share_transaction(Instant::now()).unwrap();
    assert_eq!(books(), 2);

    add("third");
    reader.end_shared_transaction();
    assert_eq!(books(), 3);
}

#[test]
fn the_log_tells_what_changed_or_that_it_cannot() {
    let fixture = fixture();
    let reader = fixture.store.reader().unwrap();
    let start = reader.revision().unwrap();
    fixture.import(&[card("Ada", &["201"]), card("Ben", &["202"])]);
    fixture.import(&[card("Ada", &["201"])]);
    fixture.store.write(|it| it.put_book("new", true)).unwrap();
    assert_eq!(reader.revision().unwrap().number, start.number + 2);
    let added = Change::Contacts(BOOK, [(1, 2)].into_iter().collect());
    assert_eq!(reader.changes_since(start).unwrap(), Some([added, Change::Setup].into()));

    fixture.database.tamper("UPDATE state SET revision = 20000");
    fixture.import(&[card("Cy", &["203"])]);
    assert_eq!(reader.changes_since(start).unwrap(), None);
}

#[test]
fn a_few_rules_and_an_accounts_own_switch_are_logged_one_by_one() {
    let fixture = fixture();
    let reader = fixture.store.reader().unwrap();
    let changes = |work: &dyn Fn(&Transaction) -> Result<()>| {
        let start = reader.revision().unwrap();
        fixture.store.write(work).unwrap();
        reader.changes_since(start).unwrap().unwrap()
    };
    let rules = |count| (0..count).map(|it| Rule { pattern: format!("+1202555{it:04}"), ..Rule::default() });
    let one = changes(&|it| it.put_rules(rules(1)).map(drop));
    assert_eq!(one, [Change::Rule(None, "+12025550000".into())].into());
    let many = changes(&|it| it.put_rules(rules(1_000)).map(drop));
    assert!(many.contains(&Change::Rules(None)) && many.len() < 100, "{many:?}");

    let default = || reader.account("default").unwrap();
    let switched = changes(&|it| it.put_account(&Account { do_not_disturb: true, ..default() }).map(drop));
    assert_eq!(switched, [Change::Account(default().id)].into());
    let inherited =
        changes(&|it| it.put_account(&Account { language: Some("de".into()), ..default() }).map(drop));
    assert_eq!(inherited, [Change::Setup].into());
}

#[test]
fn a_purge_beside_a_paused_read_holds_up_no_write_and_another_process_finishes_it() {
    let Fixture { store, database } = Fixture::on(Database::file());
    let server = Arc::new(Store::open(&database.location()).unwrap());
    let _follower = Follower::start(server.clone()).unwrap();
    let key = store.write(|it| it.add_contact(BOOK, card("Zebedee", &["201"]))).unwrap().key;
    let has_traces = || {
        let files = std::fs::read_dir(&database.folder).unwrap();
        // Closing the others would release SQLite's locks on them.
        let logs = files.map(|it| it.unwrap().path()).filter(|it| it.to_string_lossy().ends_with("-wal"));
        logs.into_iter().any(|it| String::from_utf8_lossy(&std::fs::read(it).unwrap()).contains("ebedee"))
    };

    let paused = server.scan(|reader| {
        reader.revision()?;
        thread::scope(|threads| {
            let purge = threads.spawn(|| store.write(|it| it.purge_contact(&key, &[BOOK])));
            while !purge.is_finished() {
                server.write(|it| it.add_contact(BOOK, card("Ada", &["202"])))?;
                thread::sleep(Duration::from_millis(20));
            }
            purge.join().unwrap()
        })?;
        drop(store);
        Ok::<_, Error>(has_traces())
    });
    assert!(paused.unwrap(), "the paused read keeps the old pages");
    let mut polls = (0..300).inspect(|_| thread::sleep(Duration::from_millis(100)));
    assert!(polls.any(|_| !has_traces()));
}

#[test]
fn removing_a_book_takes_its_contacts_and_leaves_no_account_listing_it() {
    let fixture = fixture();
    let book = fixture.store.write(|it| it.put_book("mine", true)).unwrap().id;
    fixture.import_as("mine", "US", false, &[card("Ada", &["201"])]);
    let ann = Account { name: "ann".into(), books: vec![book], ..Account::default() };
    fixture.store.write(|it| it.put_account(&ann).and_then(|_| it.remove_book("mine"))).unwrap();

    let reader = fixture.store.reader().unwrap();
    assert_eq!((reader.account("ann").unwrap().books, reader.count_contacts(book).unwrap()), (vec![], 0));
    assert_ne!(fixture.store.write(|it| it.put_book("mine", true)).unwrap().id, book);
    assert!(matches!(fixture.store.write(|it| it.remove_book(DEFAULT)), Err(Error::Permanent(_))));
}

#[test]
fn writers_in_many_processes_take_turns_and_a_follower_misses_none() {
    let fixture = fixture();
    let start = fixture.store.read(|it| it.revision()).unwrap();
    thread::scope(|scope| {
        for process in 0..4 {
            let store = Store::open(fixture.store.location()).unwrap();
            scope.spawn(move || {
                let book = store.write(|it| it.put_book(&format!("book-{process}"), false)).unwrap().id;
                (0..10)
                    .for_each(|_| _ = store.write(|it| it.add_contact(book, card("Ada", &["201"]))).unwrap());
            });
        }
        let (mut known, mut changes) = (start, std::collections::HashSet::new());
        for _ in 0..100_000 {
            let (latest, since) =
                fixture.store.read(|it| Ok::<_, Error>((it.revision()?, it.changes_since(known)?))).unwrap();
            changes.extend(since.unwrap());
            known = latest;
            if known.number == start.number + 44 {
                break;
            }
            thread::sleep(std::time::Duration::from_millis(1));
        }
        let is_told = |id: &i64| {
            let has = |ids: &Ids| ids.contains(ContactId(*id));
            changes.iter().any(|change| matches!(change, Change::Contacts(_, ids) if has(ids)))
        };
        assert_eq!((known.number - start.number, (1..=40).filter(is_told).count()), (44, 40));
    });
}

#[test]
fn a_revision_from_another_history_is_not_taken_for_this_ones() {
    let fixture = fixture();
    fixture.import(&[card("Ada", &["201"])]);
    let lost = fixture.store.read(|it| it.revision()).unwrap();
    fixture.database.tamper("DELETE FROM changes WHERE revision = 2; UPDATE state SET revision = 1");
    fixture.import(&[card("Ben", &["202"])]);
    assert_eq!(fixture.store.read(|it| it.revision()).unwrap().number, lost.number);
    assert_eq!(fixture.store.read(|it| it.changes_since(lost)).unwrap(), None);
}

#[test]
fn a_statement_that_the_database_refuses_undoes_the_write_even_if_nobody_waited_for_it() {
    let fixture = fixture();
    fixture.database.tamper("DROP TABLE activities; DROP TABLE listings");
    assert!(matches!(
        fixture.store.write(|it| it.add_contact(BOOK, card("Ada", &["201"]))),
        Err(Error::Failed(_))
    ));
    assert_eq!(fixture.store.read(|it| it.count_contacts(BOOK)).unwrap(), 0);
    fixture.store.write(|it| it.put_book("next", false)).unwrap();
}
