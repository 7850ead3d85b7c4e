//! The index of number keys.

use callerid_model::Fit;
use callerid_store::Error;

use super::*;

#[test]
fn numbers_are_read_again_once_home_is_known_and_then_stay() {
    let fixture = fixture();
    fixture.import_as(DEFAULT, "", false, &[card("Ute", &["23125013"])]);
    fixture.set_home(dialling("DE"));
    fixture.set_home(Dialling { area_code: Some("30".into()), ..dialling("DE") });
    fixture.set_home(Dialling { area_code: Some("40".into()), ..dialling("DE") });
    fixture.set_home(dialling("GB"));
    assert_eq!(fixture.names("+493023125013"), ["Ute"]);
    assert!(fixture.names("+4923125013").is_empty() && fixture.names("+494023125013").is_empty());
}

#[test]
fn other_key_rules_rebuild_the_index_from_the_saved_text() {
    let fixture = fixture();
    fixture.import(&[card("Ada", &["202 555 0143"])]);
    fixture
        .database
        .tamper("UPDATE state SET key_version = 'old'; UPDATE number_keys SET key = '+12025550199'");
    assert!(matches!(fixture.store.write(|it| it.put_book("new", false)), Err(Error::Reindexed)));
    Store::open(fixture.store.location()).unwrap();
    assert_eq!((fixture.names("2025550143").len(), fixture.names("2025550199").len()), (1, 0));
}

#[test]
fn a_leftover_row_names_no_one() {
    let fixture = fixture();
    fixture.import(&[card("Ada", &["2025550143", "201"])]);
    fixture.database.tamper("UPDATE number_keys SET rank = rank || 'other rules'");
    fixture.import(&[card("Ada", &["201"])]);
    assert!(fixture.hits("2025550143").is_empty());
}

#[test]
fn every_range_that_holds_a_number_is_found() {
    let fixture = fixture();
    let prefixes = [
        "+1202*",
        "+12025549*",
        "+1202555*",
        "+120255500*",
        "+1202555014*",
        "+12025550142*",
        "+12025550144*",
    ];
    fixture.import(&prefixes.map(|prefix| card(prefix, &[prefix])));
    let fits: Vec<_> = fixture.hits("2025550143").into_iter().map(|hit| hit.fit).collect();
    assert_eq!(fits, [1, 4, 7].map(|open_digits| Fit::Range { open_digits }));
    assert!(fixture.hits("2035550143").is_empty());
}

#[test]
fn a_crowd_yields_its_best_few_whatever_other_books_hold() {
    let fixture = fixture();
    let crowd = |count: usize| {
        (0..count).rev().map(|n| card(&format!("Desk {n:03}"), &[&format!("2025550143 x{n}")]))
    };
    fixture.import(&[card("Ada", &["2025550143"])]);
    fixture.store.write(|it| it.put_book("other", true)).unwrap();
    fixture.import_as("other", "US", false, &crowd(100).collect::<Vec<_>>());
    assert_eq!(fixture.names("2025550143"), ["Ada"]);

    fixture.import(&crowd(100).collect::<Vec<_>>());
    let names = fixture.names("2025550143 x77");
    assert_eq!((names.len(), &*names[0], &*names[1], &*names[32]), (33, "Ada", "Desk 000", "Desk 077"));
}

#[test]
fn a_range_holds_no_reading_of_impossible_length() {
    let fixture = fixture();
    fixture.import(&[card("Uni", &["+1 447 400*"])]);
    assert_eq!((fixture.names("4474001234").len(), fixture.names("447400123456").len()), (1, 0));
}
