//! Opening files, transactions and the change log.

use std::{fs, panic, thread};

use callerid_store::{Change, Error, Revision};

use super::*;

#[track_caller]
fn refused_untouched(path: &std::path::Path) -> Error {
    let before = fs::read(path).expect("the file exists");
    let error = Store::open(path).err().expect("the file is refused");
    assert_eq!(fs::read(path).ok(), Some(before));
    assert_eq!(path.parent().and_then(|folder| folder.read_dir().ok()).map(Iterator::count), Some(1));
    error
}

#[test]
fn a_file_that_is_no_database_is_refused_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    for content in ["x", "BEGIN:VCARD\n", &"notes ".repeat(2_000)] {
        fs::write(&path, content).unwrap();
        assert!(matches!(refused_untouched(&path), Error::NotOurs));
    }
    fs::remove_file(&path).unwrap();
    rusqlite::Connection::open(&path).unwrap().execute_batch("CREATE TABLE theirs (x)").unwrap();
    assert!(matches!(refused_untouched(&path), Error::NotOurs));
}

#[test]
fn a_newer_database_is_refused_untouched() {
    let fixture = fixture();
    fixture.tamper("PRAGMA user_version = 99");
    let path = fixture.store.path().to_owned();
    drop(fixture.store);
    assert!(matches!(refused_untouched(&path), Error::TooNew { found: 99, .. }));
}

#[cfg(unix)]
#[test]
fn only_the_owner_can_read_the_files() {
    use std::os::unix::fs::PermissionsExt;
    let fixture = fixture();
    let modes = || -> Vec<u32> {
        let files = fixture.store.path().parent().unwrap().read_dir().unwrap();
        files.map(|file| file.unwrap().metadata().unwrap().permissions().mode() & 0o777).collect()
    };
    assert_eq!(modes(), [0o600; 3]);
    fs::set_permissions(fixture.store.path(), fs::Permissions::from_mode(0o644)).unwrap();
    Store::open(fixture.store.path()).unwrap();
    assert_eq!(modes(), [0o600; 3]);
}

#[test]
fn processes_that_start_together_create_one_database() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/test.db");
    thread::scope(|scope| {
        for _ in 0..8 {
            scope.spawn(|| {
                assert_eq!(Store::open(&path).unwrap().reader().unwrap().books().unwrap().len(), 1)
            });
        }
    });
}

#[test]
fn a_write_that_fails_or_panics_changes_nothing() {
    let Fixture { store, _folder } = fixture();
    let before = store.reader().unwrap().revision().unwrap();
    assert!(store.write(|it| it.put_book("new", false).and_then(|_| it.remove_book("missing"))).is_err());
    let panics = || store.write(|it| it.put_book("new", false).map(|_| panic!("in the middle of a write")));
    assert!(panic::catch_unwind(panic::AssertUnwindSafe(panics)).is_err());
    let after = store.write(|it| Ok::<_, Error>((it.revision()?, it.find_book("new")?))).unwrap();
    assert_eq!(after, (before, None));
}

#[test]
fn the_log_tells_what_changed_or_that_it_cannot() {
    let fixture = fixture();
    let reader = fixture.store.reader().unwrap();
    let start = reader.revision().unwrap();
    fixture.import(&[card("Ada", &["201"]), card("Ben", &["202"])]);
    fixture.import(&[card("Ada", &["201"])]);
    fixture.store.write(|it| it.put_book("new", true)).unwrap();
    assert_eq!(reader.revision().unwrap(), Revision(start.0 + 2));
    assert_eq!(reader.changes_since(start).unwrap(), Some([Change::Contacts(BOOK), Change::Setup].into()));

    fixture.tamper("UPDATE state SET revision = 20000");
    fixture.import(&[card("Cy", &["203"])]);
    assert_eq!(reader.changes_since(start).unwrap(), None);
}

#[test]
fn removing_a_book_takes_its_contacts_and_leaves_no_account_listing_it() {
    let fixture = fixture();
    let book = fixture.store.write(|it| it.put_book("mine", true)).unwrap().id;
    fixture.import_as(book, "US", false, &[card("Ada", &["201"])]);
    let ann = Account { name: "ann".into(), books: vec![book], ..Account::default() };
    fixture.store.write(|it| it.put_account(&ann).and_then(|_| it.remove_book("mine"))).unwrap();

    let reader = fixture.store.reader().unwrap();
    assert_eq!((reader.account("ann").unwrap().books, reader.count_contacts(book).unwrap()), (vec![], 0));
    assert_ne!(fixture.store.write(|it| it.put_book("mine", true)).unwrap().id, book);
    assert!(matches!(fixture.store.write(|it| it.remove_book(DEFAULT)), Err(Error::Permanent(_))));
}

#[cfg(unix)]
#[test]
fn a_write_to_a_file_that_has_been_removed_is_refused() {
    let fixture = fixture();
    std::fs::remove_file(fixture.store.path()).unwrap();
    assert!(matches!(fixture.store.write(|it| it.put_book("new", false)), Err(Error::Replaced)));
}
