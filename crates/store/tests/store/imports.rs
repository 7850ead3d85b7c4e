//! Which contact a card updates.

use callerid_model::{Detail, Flags, Property};
use callerid_store::Merged::{Added, Duplicate, Unchanged, Updated};

use super::*;

fn with_uid(uid: &str, card: Contact) -> Contact {
    Contact { source_id: Some(uid.into()), ..card }
}

#[test]
fn importing_again_changes_nothing_and_loses_no_card() {
    let pet = Property { name: "X-PET".into(), value: "Mog".into(), ..Property::default() };
    let cards = [
        card("Ada", &["2025550143", "2025550144"]),
        card("Ada", &["2025550143", "2025550145"]),
        Contact { properties: vec![pet], ..card("No Number", &[]) },
        card("No Number", &["ask Ben"]),
        card("", &["2025550146"]),
        with_uid("1", card("Ben", &["201"])),
        with_uid("1", card("Cy", &["202"])),
        with_uid("1", card("Di", &[])),
    ];
    let fixture = fixture();
    assert_eq!(fixture.import(&cards), [Added; 8]);
    let reader = fixture.store.reader().unwrap();
    let revision = reader.revision().unwrap();
    assert_eq!(fixture.import(&cards), [Unchanged; 8]);
    assert_eq!(
        fixture.import(&[cards[1].clone(), cards[0].clone(), cards[1].clone()]),
        [Unchanged, Unchanged, Duplicate]
    );
    assert_eq!(reader.revision().unwrap(), revision);
    assert_eq!(reader.contact(callerid_model::ContactId(3)).unwrap().unwrap().contact, cards[2]);
}

#[test]
fn a_card_updates_the_contact_with_its_uid() {
    let fixture = fixture();
    fixture.import(&[with_uid("1", card("Ada Quill", &["2025550143"]))]);
    let key = fixture.hits("2025550143").remove(0).person.lookup_key().to_owned();
    assert_eq!(fixture.import(&[with_uid("1", card("Ada Larch", &["2025550144"]))]), [Updated]);
    assert!(fixture.hits("2025550143").is_empty());
    assert_eq!(fixture.hits("2025550144")[0].person.lookup_key(), key);
    assert_eq!(fixture.import(&[with_uid("2", card("Ada Larch", &["2025550144"]))]), [Added]);
}

#[test]
fn without_a_uid_it_takes_the_name_and_a_number_or_address() {
    let fixture = fixture();
    let with_email = |address: &str, card| Contact {
        emails: vec![Detail { value: address.into(), ..Detail::default() }],
        ..card
    };
    fixture.import(&[with_email("kim@a.example", card("Kim Lee", &["(202) 555-0143"]))]);
    for (card, expected) in [
        (with_email("kim@a.example", card("KIM LEE", &["+12025550143", "201"])), Updated),
        (with_email("Kim@A.example", card("Kim Lee", &["2025550144"])), Updated),
        (card("Lee Kim", &["2025550144"]), Added),
        (card("Kim Lee", &["3035550144"]), Added),
        (card("Kim Lee", &["2025550144 x7"]), Added),
    ] {
        assert_eq!(fixture.import(std::slice::from_ref(&card)), [expected], "{card:?}");
    }

    assert_eq!(fixture.import_as("other", "US", false, &[card("Lee Kim", &["2025550144"])]), [Added]);
}

#[test]
fn flags_set_here_stay() {
    let fixture = fixture();
    let flags = Flags { starred: true, send_to_voicemail: true, ..Flags::default() };
    fixture
        .store
        .write(|it| it.add_contact(BOOK, Contact { flags: flags.clone(), ..card("Ada", &["201"]) }))
        .unwrap();
    assert_eq!(fixture.import(&[card("Ada", &["201", "202"])]), [Updated]);
    assert_eq!(fixture.hits("202")[0].person.summary.flags, flags);
}

#[test]
fn a_number_keeps_its_region_unless_the_import_names_another() {
    let (fixture, cards) = (fixture(), [card("Luc", &["06 12 34 56 78"])]);
    fixture.import_as(DEFAULT, "FR", false, &cards);
    assert_eq!(fixture.import_as(DEFAULT, "NL", false, &cards), [Unchanged]);
    assert_eq!(fixture.names("+33612345678"), ["Luc"]);
    assert_eq!(fixture.import_as(DEFAULT, "NL", true, &cards), [Updated]);
    assert_eq!((fixture.names("+33612345678").len(), fixture.names("+31612345678").len()), (0, 1));
}

#[test]
fn of_several_namesakes_the_closest_is_updated() {
    let fixture = fixture();
    fixture.import(&[card("John Smith", &["2025550110", "201"]), card("John Smith", &["2025550110", "202"])]);
    fixture.import(&[card("John Smith", &["2025550110", "202", "203"])]);
    assert_eq!(fixture.names("201"), ["John Smith"]);
}

#[test]
fn a_card_that_shares_its_uid_finds_its_own_contact_when_it_comes_alone() {
    let fixture = fixture();
    let same_uid =
        |name, numbers| callerid_model::Contact { source_id: Some("1".into()), ..card(name, numbers) };
    fixture.import(&[same_uid("Ann", &["201"]), same_uid("Ben", &["202"])]);
    assert_eq!(fixture.import(&[same_uid("Ben", &["202", "203"])]), [Merged::Updated]);
    assert_eq!([fixture.names("201"), fixture.names("203")], [["Ann"], ["Ben"]]);
}
