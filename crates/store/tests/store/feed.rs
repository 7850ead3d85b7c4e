//! How long the change feed remembers.

use std::sync::Arc;

use callerid_store::{Cursor, Error, Store};
use jiff::{SignedDuration, Timestamp};

use crate::{BOOK, card, fixture};

#[test]
fn a_cursor_that_has_missed_a_forgotten_deletion_is_too_old() {
    let fixture = fixture();
    let follow =
        |cursor: &mut Cursor| fixture.store.read(|it| it.follow(cursor, &[BOOK], |_| Ok::<_, Error>(true)));
    let ada = fixture.store.write(|it| it.add_contact(BOOK, card("Ada", &[]))).unwrap();
    let mut cursor = Cursor::default();
    follow(&mut cursor).unwrap();
    let mut behind = cursor.clone();
    fixture.store.write(|it| it.remove_contact(&ada)).unwrap();
    follow(&mut cursor).unwrap();

    for (days, is_kept) in [(89, true), (91, false)] {
        let later = Timestamp::now().checked_add(SignedDuration::from_hours(24 * days)).unwrap();
        Store::with_clock(fixture.store.location(), Arc::new(move || later))
            .unwrap()
            .write(|it| it.forget_deleted())
            .unwrap();
        assert_eq!(fixture.store.read(|it| it.versions(&ada.key, &[BOOK])).is_ok(), is_kept);
    }
    assert!(matches!(follow(&mut behind), Err(Error::CursorExpired)));
    assert!(follow(&mut cursor).unwrap() && follow(&mut Cursor::default()).unwrap());
}
