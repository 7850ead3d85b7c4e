//! Texts that one database or the other has trouble with.

use callerid_model::limits;

use super::*;

fn noise(length: usize) -> String {
    let mut random = fastrand::Rng::with_seed(length as u64);
    (0..length).map(|_| random.lowercase()).collect()
}

#[test]
fn a_text_comes_back_as_it_went_in() {
    let fixture = fixture();
    let ids = [
        "a\0b",
        "a\u{1}0b",
        "a\u{1}1\u{1}\0",
        "?1 $1 '; --",
        "山",
        &"\0".repeat(limits::SOURCE_ID_BYTES),
        &noise(limits::SOURCE_ID_BYTES),
    ];
    let contacts = ids.map(|id| Contact { source_id: Some(id.into()), ..card("Ada", &[]) });
    assert_eq!(fixture.import(&contacts), [Merged::Added; 7]);
    for id in ids {
        let found = fixture.store.read(|it| it.contact_by_source(BOOK, id)).unwrap().unwrap();
        assert_eq!(found.contact.source_id.as_deref(), Some(id));
    }
    assert_eq!(fixture.store.location().check().unwrap().faults, [""; 0]);
}

#[test]
fn the_longest_addresses_are_told_apart() {
    let fixture = fixture();
    let [ada, ben] =
        ["a", "b"].map(|last| format!("sip:{}{last}@example.com", noise(limits::NUMBER_BYTES - 20)));
    fixture.import(&[card("Ada", &[&ada]), card(&noise(limits::TEXT_BYTES), &["201"])]);
    assert_eq!((fixture.names(&ada), fixture.names(&ben)), (vec!["Ada".to_owned()], vec![]));
}
