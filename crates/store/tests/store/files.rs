//! Opening SQLite's files.

use std::fs;

use callerid_store::{Error, Location};

use super::*;

#[track_caller]
fn refused_untouched(path: &std::path::Path) -> Error {
    let before = fs::read(path).expect("the file exists");
    let error = Store::open(&Location::File(path.into())).err().expect("the file is refused");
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
    let fixture = Fixture::on(Database::file());
    fixture.database.tamper("UPDATE formats SET format = 99");
    let path = fixture.database.path().unwrap();
    drop(fixture.store);
    assert!(matches!(refused_untouched(&path), Error::TooNew { found: 99, .. }));
}

#[cfg(unix)]
#[test]
fn only_the_owner_can_read_the_files() {
    use std::os::unix::fs::PermissionsExt;
    let fixture = Fixture::on(Database::file());
    let modes = || -> Vec<u32> {
        let files = fixture.database.path().unwrap().parent().unwrap().read_dir().unwrap();
        files.map(|file| file.unwrap().metadata().unwrap().permissions().mode() & 0o777).collect()
    };
    assert_eq!(modes(), [0o600; 3]);
    fs::set_permissions(fixture.database.path().unwrap(), fs::Permissions::from_mode(0o644)).unwrap();
    Store::open(fixture.store.location()).unwrap();
    assert_eq!(modes(), [0o600; 3]);
}

#[cfg(unix)]
#[test]
fn a_write_to_a_file_that_has_been_removed_is_refused() {
    let fixture = Fixture::on(Database::file());
    std::fs::remove_file(fixture.database.path().unwrap()).unwrap();
    assert!(matches!(fixture.store.write(|it| it.put_book("new", false)), Err(Error::Replaced)));
}

#[test]
fn a_write_that_is_undone_gives_its_space_back() {
    let database = Database::file();
    let store = Store::open(&database.location()).unwrap();
    let log_size = || fs::metadata(format!("{}-wal", database.name)).unwrap().len();
    let book = store.write(|it| it.put_book("kept", false)).unwrap().id;
    let (before, mut most) = (log_size(), 0);
    let undone = store.write(|transaction| {
        for _ in 0..48 {
            transaction.add_contact(
                book,
                callerid_model::Contact { notes: "x".repeat(1 << 20), ..Default::default() },
            )?;
        }
        most = log_size();
        transaction.book("missing")
    });
    assert!(undone.is_err() && most > 8 << 20 && log_size() == before, "{before}, {most}, {}", log_size());
    store.write(|it| it.put_book("later", false)).unwrap();
    assert_eq!(Store::open(&database.location()).unwrap().read(|it| it.books()).unwrap().len(), 3);
    assert_eq!(database.location().check().unwrap().faults, [""; 0]);
}
