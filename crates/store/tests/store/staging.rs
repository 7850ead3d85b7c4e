//! Imports that are too large for one transaction: what shows meanwhile, what others can write, and what a death leaves.

use std::ops::ControlFlow::Continue;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

use callerid_model::search::{Facet, Order, Selector};
use callerid_model::{ContactId, Group};
use callerid_store::{Cursor, Error, Imported, Listing};
use jiff::{SignedDuration, Timestamp};

use super::*;

const CROWD: usize = 220;
const OFFICE: &str = "2025550100";

/// Each has a source id, a group, a number of its own and the office's.
fn person(index: usize, family: &str) -> Contact {
    let plain = card(&format!("Person{index} {family}"), &[&format!("20255{:05}", 60_000 + index), OFFICE]);
    Contact { source_id: Some(index.to_string()), groups: vec!["Staff".into()], ..plain }
}

fn crowd(family: &str) -> Vec<Contact> {
    (0..CROWD).map(|index| person(index, family)).collect()
}

/// A database in use: it has two of the crowd under an earlier name.
fn used() -> Fixture {
    let fixture = fixture();
    fixture.import(&[person(0, "Old"), person(1, "Old")]);
    fixture
}

impl Fixture {
    /// `between` runs between the import's transactions.
    fn import_beside(&self, book: &str, cards: &[Contact], mut between: impl FnMut(f64)) -> Result<Imported> {
        let report = |share| {
            between(share);
            Ok(())
        };
        self.store.import(self.plan(book, "US", false, cards).0, |_| Ok(()), report)
    }

    /// `work` runs once, when every new contact is staged and nothing is published.
    fn import_around(&self, cards: &[Contact], work: impl FnOnce()) -> Result<Imported> {
        let mut work = Some(work);
        self.import_beside(DEFAULT, cards, |share| {
            work.take_if(|_| share > 0.9).into_iter().for_each(|work| work())
        })
    }

    /// All that a reader can find, by every way that there is.
    fn seen(&self) -> Vec<String> {
        let seen: Result<_> = self.store.read(|reader| {
            let (books, mut seen) = (reader.books()?, Vec::new());
            let ids = Vec::from_iter(books.iter().map(|book| book.id));
            for selector in [Selector::EVERY, Facet::Group("Staff".into()).into()] {
                for order in [Order::Given, Order::Family] {
                    reader.list(
                        &Listing { selector: selector.clone(), order, after: None },
                        &ids,
                        |it, _| {
                            seen.extend(it.contact.shown_name());
                            Ok::<_, Error>(Continue(()))
                        },
                    )?;
                }
            }
            let mut changes = 0;
            reader.follow(&mut Cursor::default(), &ids, |_| {
                changes += 1;
                Ok::<_, Error>(true)
            })?;
            let hits = reader.hits(&dialling("US").read_text(OFFICE, Role::Caller), &ids)?;
            seen.push(format!("{changes} changes, {} hits", hits.len()));
            for book in books {
                let staff = reader.count_members(&Group {
                    book: book.id,
                    name: "Staff".into(),
                    ..Group::default()
                })?;
                let (count, unsynced) = (reader.count_contacts(book.id)?, reader.unsynced(book.id)?.len());
                let (groups, seventh) =
                    (reader.groups(book.id, "", 9)?.len(), reader.key_by_source(book.id, "7").is_ok());
                seen.push(format!("{}: {count} {staff} {unsynced} {groups} {seventh}", book.name));
            }
            Ok(seen)
        });
        seen.expect("it can be read")
    }

    fn assert_sound(&self, contacts: usize) {
        let checked = self.store.location().check().expect("it can be checked");
        assert_eq!((checked.faults, checked.contacts), (vec![], contacts as u64));
    }

    /// Another process, a minute later.
    fn successor(&self) -> Store {
        let later = Arc::new(|| Timestamp::now() + SignedDuration::from_mins(1));
        Store::with_clock(&self.database.location(), later).expect("it opens")
    }

    fn restored(&self) -> Fixture {
        let (backup, database) =
            (self.store.location().back_up(self.database.folder.path()), Database::new());
        database.location().restore(backup.expect("a backup").file.path(), false).expect("it is restored");
        Fixture::on(database)
    }
}

#[test]
fn it_shows_nowhere_until_it_is_whole_and_then_as_small_imports_would() {
    for book in [DEFAULT, "new"] {
        let (fixture, piecemeal) = (used(), used());
        let (before, mut shares) = (fixture.seen(), Vec::new());
        let look = |share| {
            assert_eq!(fixture.seen(), before);
            fixture.assert_sound(2);
            shares.push(share);
        };
        fixture.import_beside(book, &crowd("New"), look).unwrap();
        assert!(shares.len() > 5 && shares.is_sorted_by(|a, b| *a <= b + 1e-9), "{shares:?}");
        crowd("New").chunks(100).for_each(|some| _ = piecemeal.import_as(book, "US", false, some));
        assert_eq!(fixture.seen(), piecemeal.seen());
        fixture.assert_sound(CROWD + if book == DEFAULT { 0 } else { 2 });
    }
}

#[test]
fn a_backup_leaves_out_what_is_not_published() {
    let (fixture, mut restored) = (used(), None);
    let before = fixture.seen();
    fixture
        .import_beside("new", &crowd("New"), |share| {
            restored = restored.take().or((share > 0.5).then(|| fixture.restored()))
        })
        .unwrap();
    let restored = restored.unwrap();
    assert_eq!(restored.seen(), before);
    assert!(!restored.database.content().contains("Person7"));
}

#[test]
fn a_death_before_it_is_published_leaves_nothing_once_another_has_tidied() {
    let fixture = used();
    let before = fixture.seen();
    for (last_words, book) in (0..).zip([DEFAULT, "new"].iter().cycle()) {
        let mut reports = 0..last_words;
        let die = |_| _ = reports.next().unwrap_or_else(|| resume_unwind(Box::new(())));
        if catch_unwind(AssertUnwindSafe(|| fixture.import_beside(book, &crowd("New"), die).unwrap())).is_ok()
        {
            return assert!(last_words > 5);
        }
        assert!(!fixture.store.is_untidy().unwrap(), "its lease has not run out");
        let successor = fixture.successor();
        successor.tidy(&|| false).unwrap();
        fixture.database.tamper("UPDATE imports SET held = 0");
        successor.tidy(&|| true).unwrap();
        assert!(!successor.is_untidy().unwrap());
        assert_eq!(fixture.seen(), before);
        fixture.assert_sound(2);
        assert!(!fixture.database.content().to_lowercase().contains("person7"), "after {last_words} reports");
    }
}

#[test]
fn a_death_after_it_is_published_is_rolled_forward_even_from_a_backup() {
    let everyone = |family| Vec::from_iter((0..2_000).map(|index| person(index, family)));
    let fixture = fixture();
    fixture.import(&everyone("Old"));
    let die = |_| {
        if fixture.names("2025560000") == ["Person0 New"] {
            resume_unwind(Box::new(()));
        }
    };
    assert!(
        catch_unwind(AssertUnwindSafe(|| fixture.import_beside(DEFAULT, &everyone("New"), die))).is_err()
    );
    assert_eq!(fixture.names("2025561999"), ["Person1999 Old"]);

    let restored = fixture.restored();
    fixture.store.write(|it| it.purge_contact(&it.key_by_source(BOOK, "1999")?, &[BOOK])).unwrap();
    assert!(!fixture.restored().database.content().contains("Person1999"));
    fixture.store.complete_imports(|| {}).unwrap();
    restored.successor().tidy(&|| true).unwrap();
    for (fixture, contacts) in [(fixture, 1_999), (restored, 2_000)] {
        assert!(fixture.seen().iter().all(|it| !it.ends_with("Old")));
        fixture.assert_sound(contacts);
    }
}

#[test]
fn writes_beside_it_show_at_once_are_kept_and_are_all_in_the_feed() {
    let (fixture, mut cursor, mut told) = (used(), Cursor::default(), 0);
    let mut follow = || {
        let tell = |_| {
            told += 1;
            Ok::<_, Error>(true)
        };
        fixture.store.read(|it| it.follow(&mut cursor, &[BOOK], tell)).unwrap();
        std::mem::take(&mut told)
    };
    assert_eq!(follow(), 2);
    let by_hand = || {
        let write = |it: &callerid_store::Transaction| {
            let first = it.contact(ContactId(1))?.unwrap();
            it.update_contact(&first, &Contact { notes: "By hand".into(), ..first.contact.clone() })?;
            it.remove_contact(&it.contact(ContactId(2))?.unwrap())?;
            it.add_contact(BOOK, card("Person7 New", &["+12025560007"]))
        };
        fixture.store.write(write).unwrap();
        assert_eq!((follow(), fixture.hits("2025560007").len()), (3, 1));
    };
    assert_eq!(fixture.import_around(&crowd("New"), by_hand).unwrap().sequence, None);
    assert_eq!(follow(), CROWD - 1);

    let first = fixture.store.read(|it| it.contact(ContactId(1))).unwrap().unwrap().contact;
    assert_eq!((&*first.name.display, &*first.notes), ("Person0 New", "By hand"));
    assert!(fixture.names("2025560001").is_empty());
    assert!(fixture.hits("2025560007").iter().map(|it| it.person.members.len()).eq([2, 2]));
    fixture.assert_sound(CROWD);
}

#[test]
fn its_contacts_join_their_like_among_themselves_and_in_other_books() {
    let (fixture, mut cards) = (fixture(), crowd("New"));
    fixture.import(&cards[..1]);
    cards.push(Contact { source_id: None, ..person(9, "New") });
    fixture.import_as("other", "US", false, &cards);
    let sizes = |number| {
        let books = Vec::from_iter(fixture.store.read(|it| it.books()).unwrap().iter().map(|it| it.id));
        let hits = fixture.store.read(|it| it.hits(&dialling("US").read_text(number, Role::Caller), &books));
        Vec::from_iter(hits.unwrap().iter().map(|it| it.person.members.len()))
    };
    assert_eq!(["2025560000", "2025560009", "2025560008"].map(sizes), [vec![2, 2], vec![2, 2], vec![1]]);
}

#[test]
fn a_plan_that_others_have_overtaken_saves_nothing() {
    let fixture = used();
    let stale = fixture.plan(DEFAULT, "US", false, &[person(5, "Twice")]).0;
    let clash = || {
        let second = fixture.store.import(
            fixture.plan(DEFAULT, "US", false, &[person(5, "Twice")]).0,
            |_| Ok(()),
            |_| Ok(()),
        );
        assert!(matches!(second, Err(Error::Overtaken)));
        fixture.import_as("other", "US", false, &[person(5, "Elsewhere")]);
        fixture.store.write(|it| it.add_contact(BOOK, person(7, "By hand"))).unwrap();
    };
    assert!(matches!(fixture.import_around(&crowd("New"), clash), Err(Error::Overtaken)));
    assert!(matches!(fixture.store.import(stale, |_| Ok(()), |_| Ok(())), Err(Error::Overtaken)));
    fixture.assert_sound(4);
    fixture.import(&crowd("New"));
    fixture.assert_sound(CROWD + 1);
}

#[test]
fn removing_its_book_or_rebuilding_the_index_ends_it() {
    let fixture = used();
    let rebuild = || fixture.store.write(|it| it.rebuild_index()).unwrap();
    assert!(matches!(fixture.import_around(&crowd("New"), rebuild), Err(Error::Interrupted)));
    fixture.assert_sound(2);

    fixture.store.write(|it| it.put_book("private", true)).unwrap();
    let remove = |share| _ = (share > 0.9).then(|| fixture.store.write(|it| it.remove_book("private")));
    assert!(matches!(fixture.import_beside("private", &crowd("New"), remove), Err(Error::Interrupted)));
    fixture.assert_sound(2);
    assert!(!fixture.database.content().to_lowercase().contains("person7"));
}

#[test]
fn a_purge_takes_the_contact_out_of_an_import_that_has_died() {
    let fixture = used();
    let die = |share| {
        if share > 0.99 {
            resume_unwind(Box::new(()));
        }
    };
    let purge = |store: &Store, uid| {
        store.write(|it| it.purge_contact(&it.key_by_source(BOOK, uid)?, &[BOOK])).unwrap()
    };
    assert!(catch_unwind(AssertUnwindSafe(|| fixture.import_beside("new", &crowd("New"), die))).is_err());
    purge(&fixture.successor(), "1");
    assert!(!fixture.database.content().contains("Person1"));
}
