//! Backups, restores and checks.

use std::fs;

use callerid_store::{Cursor, Error, Location};

use super::*;

fn filled() -> Fixture {
    let fixture = fixture();
    fixture.import(&[
        card("Ada", &["2025550143"]),
        card("Ben", &["202"]),
        card("Ada", &["2025550143", "201"]),
    ]);
    fixture
}

impl Fixture {
    fn back_up(&self) -> std::path::PathBuf {
        self.store
            .location()
            .back_up(self.database.folder.path())
            .expect("a backup")
            .file
            .keep()
            .expect("it stays")
            .1
    }

    fn follow(&self, cursor: &mut Cursor) -> Result<bool> {
        self.store.read(|it| it.follow(cursor, &[BOOK], |_| Ok(true)))
    }
}

#[test]
fn a_restore_gives_no_id_a_second_time_and_sends_followers_back_to_the_start() {
    let (old, new, mut cursor) = (filled(), Database::new(), Cursor::default());
    let named = |name: &str| Account { name: name.into(), ..Account::default() };
    let gone = old
        .store
        .write(|it| it.put_account(&named("gone")).and_then(|gone| it.remove_account("gone").map(|()| gone)))
        .unwrap();
    old.follow(&mut cursor).unwrap();
    assert_eq!(new.location().restore(&old.back_up(), false).unwrap().contacts, 3);

    let new = Fixture::on(new);
    assert_eq!(new.names("2025550143"), ["Ada", "Ada"]);
    assert!(new.store.write(|it| it.put_account(&named("next"))).unwrap().id > gone.id);
    assert!(matches!(new.follow(&mut cursor), Err(Error::CursorExpired)));
    assert_eq!(new.store.location().check().unwrap().faults, [""; 0]);
}

#[test]
fn a_move_waits_for_the_old_database_to_be_idle_and_keeps_cursors() {
    let (old, mut cursor) = (filled(), Cursor::default());
    old.follow(&mut cursor).unwrap();
    let (there, back) = (Database::file(), Database::new());
    assert!(matches!(there.location().take_over(old.store.location(), false), Err(Error::InUse)));
    drop(old.store);
    there.location().take_over(&old.database.location(), false).unwrap();
    back.location().take_over(&there.location(), false).unwrap();
    let back = Fixture::on(back);
    assert_eq!((back.follow(&mut cursor).unwrap(), back.names("202")), (true, vec!["Ben".to_owned()]));
}

#[test]
fn a_restore_erases_nothing() {
    let fixture = filled();
    let (backup, location) = (fixture.back_up(), fixture.database.location());
    fixture.import(&[card("Cy", &["203"])]);
    assert!(matches!(location.restore(&backup, false), Err(Error::Occupied)));
    assert!(matches!(location.restore(&backup, true), Err(Error::InUse)));
    assert_eq!(fixture.names("203"), ["Cy"]);

    drop(fixture.store);
    let aside = location.restore(&backup, true).unwrap().set_aside.unwrap();
    let fixture = Fixture::on(fixture.database);
    assert_eq!((fixture.names("202").len(), fixture.names("203").len()), (1, 0));
    match aside.strip_prefix("the schema ") {
        Some(schema) => {
            fixture.database.tamper(&format!("SELECT 1 / count(*) FROM {schema}.contacts WHERE id = 4"))
        }
        None => assert_eq!(Location::File(aside.into()).check().unwrap().contacts, 4),
    }
}

#[test]
fn a_backup_that_has_changed_is_refused_and_leaves_no_database() {
    let (fixture, new) = (filled(), Database::new());
    let path = fixture.back_up();
    assert!(matches!(Store::open(&Location::File(path.clone())), Err(Error::IsBackup)));
    let whole = fs::read(&path).unwrap();
    let mut misspelt = whole.clone();
    misspelt[whole.windows(5).position(|it| it == br#""Ben""#).unwrap() + 1] = b'L';
    for broken in [&misspelt, &whole[..whole.len() / 2], &whole[..100], b"", b"BEGIN:VCARD"] {
        fs::write(&path, broken).unwrap();
        assert!(matches!(new.location().restore(&path, false), Err(Error::BrokenBackup(_))));
        assert!(!new.location().exists().unwrap());
    }
}

#[test]
fn a_check_finds_each_way_in_which_the_index_can_be_wrong() {
    for fault in [
        "DELETE FROM number_keys WHERE contact_id = 2",
        "UPDATE number_keys SET contact_id = 1 WHERE contact_id = 2",
        "INSERT INTO identities VALUES (1, 1, 1, 99)",
        "DELETE FROM family_order WHERE contact_id = 2",
        "DELETE FROM card_numbers WHERE contact_id = 2",
        "INSERT INTO sources VALUES (1, 'stray', 2)",
        "UPDATE listings SET given = 'zed' WHERE contact_id = 2",
        "UPDATE contacts SET summary = replace(summary, 'Ben', 'Len')",
        if fixture().database.path().is_some() {
            "INSERT INTO tokens (tokens) VALUES ('delete-all')"
        } else {
            "DELETE FROM tokens"
        },
    ] {
        let fixture = filled();
        fixture.database.tamper(fault);
        let checked = fixture.store.location().check().unwrap();
        assert!(
            checked.is_repairable() && checked.faults[0].contains("the index is wrong"),
            "{fault}: {checked:?}"
        );
        fixture.store.repair(&checked).unwrap();
        assert_eq!(
            (fixture.store.location().check().unwrap().faults.len(), fixture.names("202")),
            (0, vec!["Ben".to_owned()])
        );
    }
}

#[test]
fn a_check_tells_lost_contacts_from_a_wrong_index() {
    for fault in ["DELETE FROM contact_details WHERE contact_id = 2", "UPDATE contact_details SET body = '{'"]
    {
        let fixture = filled();
        fixture.database.tamper(fault);
        let checked = fixture.store.location().check().unwrap();
        assert_eq!((checked.faults.len(), checked.is_repairable()), (1, false), "{fault}");
    }
}
