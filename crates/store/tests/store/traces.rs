//! A purge leaves no word of its contact in SQLite's files, whatever has been written before.

use super::*;

fn word(index: usize, kind: &str) -> String {
    let letters = format!("{:08}", index * 7_919 % 100_003).into_bytes().into_iter().rev();
    String::from_iter(letters.map(|digit| char::from(digit + b'a' - b'0'))) + kind
}

fn people(kind: &str) -> Vec<Contact> {
    let person =
        |index: usize| Contact { source_id: Some(index.to_string()), ..card(&word(index, kind), &["201"]) };
    (0..400).map(person).collect()
}

impl Fixture {
    fn purge(&self, index: usize) {
        let purge = |it: &callerid_store::Transaction| {
            it.purge_contact(&it.key_by_source(BOOK, &index.to_string())?, &[BOOK])
        };
        self.store.write(purge).expect("it is purged");
    }

    fn texts(&self, query: &str) -> Vec<String> {
        let connection = rusqlite::Connection::open(&self.database.name).expect("it opens");
        let texts =
            connection.prepare(query).and_then(|mut it| it.query_map((), |row| row.get(0))?.collect());
        texts.expect("the query is sound")
    }

    /// The index keeps only the end of a word that begins like the one before it.
    fn has_traces(&self, kind: &str) -> bool {
        self.database.content().contains(kind)
    }
}

#[test]
fn after_edits_one_by_one_and_in_bulk() {
    let (fixture, mut cards) = (Fixture::on(Database::file()), people("old"));
    cards[7].name.display = word(7, "firstname");
    cards[8].name.display = word(8, "maidenname");
    fixture.import(&cards);
    fixture.import(&[Contact { source_id: Some("7".into()), ..card(&word(7, "secondname"), &["201"]) }]);
    assert!(fixture.has_traces("firstname"));
    fixture.purge(7);
    assert!(!fixture.has_traces("firstname") && !fixture.has_traces("secondname"));

    fixture.import(&people("new")[8..]);
    fixture.purge(8);
    assert!(!fixture.has_traces("maidenname") && !fixture.store.is_untidy().unwrap());
    assert_eq!(fixture.store.location().check().unwrap().faults, [""; 0]);
}

#[test]
fn of_a_word_that_begins_a_page_of_the_index() {
    let fixture = Fixture::on(Database::file());
    let add_all = |it: &callerid_store::Transaction| {
        people("averylongname").into_iter().try_for_each(|one| it.add_contact(BOOK, one).map(drop))
    };
    fixture.store.write(add_all).unwrap();
    let beginnings =
        "SELECT substr(CAST(term AS TEXT), 3) FROM tokens_idx WHERE CAST(term AS TEXT) LIKE '0w___%'";
    let owners = |piece: &String| {
        Vec::from_iter((0..400).filter(|index| word(*index, "averylongname").starts_with(piece)))
    };
    let piece = fixture.texts(beginnings).into_iter().find(|piece| owners(piece).len() == 1).unwrap();
    fixture.purge(owners(&piece)[0]);
    assert!(!fixture.texts(beginnings).contains(&piece));
}

#[test]
fn a_purge_without_earlier_traces_rewrites_nothing_else() {
    let fixture = Fixture::on(Database::file());
    fixture.import(&people("old"));
    let segments = || fixture.texts("SELECT DISTINCT CAST(segid AS TEXT) FROM tokens_idx");
    fixture
        .store
        .write(|it| it.add_contact(BOOK, Contact { source_id: Some("999".into()), ..card("Zebedee", &[]) }))
        .unwrap();
    let first = segments().remove(0);
    fixture.purge(999);
    assert!(segments().contains(&first) && !fixture.has_traces("ebedee"));
}

#[test]
fn an_index_of_many_segments_is_merged_by_tidying_and_purged_all_the_same() {
    let fixture = Fixture::on(Database::file());
    let add_singly =
        |people: &[Contact]| people.iter().for_each(|it| _ = fixture.import(std::slice::from_ref(it)));
    add_singly(&people("old")[..40]);
    assert!(fixture.store.is_untidy().unwrap());
    fixture.store.tidy(&|| true).unwrap();
    assert!(!fixture.store.is_untidy().unwrap());
    add_singly(&people("new")[40..80]);
    add_singly(&people("unique")[80..81]);
    fixture.purge(80);
    assert!(!fixture.has_traces("unique"));
}
