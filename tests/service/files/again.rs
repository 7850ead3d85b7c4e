//! Importing a file again, after its contacts have been edited here.

use serde_json::{Value, json};

use crate::harness::{Home, each};

const SHEET: &str = "Name,Phone,Notes\nMary Lamb,202 555 0143,Shepherd\nTom Piper,202 555 0150,\n";

fn imported() -> Home {
    let home = Home::new();
    home.run_on("import - --region US", SHEET);
    home
}

impl Home {
    fn import_again(&self, flags: &str, sheet: &str) -> String {
        self.run_on(&format!("import - {flags}"), sheet)
    }

    fn shown(&self, name: &str) -> Value {
        self.json(&format!("contact show '{name}'"))["contact"].take()
    }

    fn numbers(&self, name: &str) -> Vec<String> {
        each(&self.shown(name)["phones"], "value").into_iter().map(Into::into).collect()
    }
}

#[test]
fn a_row_that_has_not_changed_changes_nothing_whatever_was_corrected() {
    for edit in [
        "--tel '202 555 0144'",
        "--name 'Marie Lamm'",
        "--name 'Mary Lamm' --tel '202 555 0144'",
        "--add --tel 201",
    ] {
        let home = imported();
        home.run(&format!("contact set 'Mary Lamb' {edit}"));
        let before = home.run("export --format jsonl");
        assert!(home.import_again("", SHEET).contains("0 added, 0 updated, 2 unchanged"), "{edit}");
        assert_eq!(home.run("export --format jsonl"), before, "{edit}");
    }
}

#[test]
fn a_changed_row_keeps_the_edits_that_it_does_not_touch_each_time() {
    let home = imported();
    home.run("contact set 'Mary Lamb' --tel '202 555 0144' --tel 201");
    for note in ["Teacher", "Poet", "Shepherd"] {
        assert!(home.import_again("", &SHEET.replace("Shepherd", note)).contains("0 added, 1 updated"));
        assert_eq!(home.shown("Mary Lamb")["notes"], note);
        assert_eq!(home.numbers("Mary Lamb"), ["202 555 0144", "201"]);
    }
}

#[test]
fn a_number_that_the_file_drops_goes_even_if_it_was_first_added_by_hand() {
    let (home, both) = (imported(), SHEET.replace("202 555 0150", "202 555 0150 ::: 201"));
    home.run("contact set 'Tom Piper' --add --tel 201");
    assert!(home.import_again("", &both).contains("2 unchanged"));
    home.run("contact set 'Tom Piper' --add --tel 202");
    assert!(home.import_again("", SHEET).contains("1 updated"));
    assert_eq!(home.numbers("Tom Piper"), ["202 555 0150", "202"]);
}

#[test]
fn what_was_imported_outlasts_the_history_and_a_backup() {
    let (home, restored) = (imported(), Home::new());
    (0..22).for_each(|edit| _ = home.run(&format!("contact set 'Mary Lamb' --tel 3{edit:02}")));
    home.run(&format!("backup {}", restored.path("backup").display()));
    restored.run("restore backup");
    assert!(restored.import_again("", SHEET).contains("0 added, 0 updated"));
    assert_eq!(restored.numbers("Mary Lamb"), ["321"]);
}

#[test]
fn a_replacement_and_the_contacts_own_export_undo_edits() {
    let home = imported();
    let export = home.run("export --format vcard");
    for (flags, file) in [("", export.as_str()), ("--replace", SHEET)] {
        home.run("contact set 'Mary Lamb' --add --tel 201");
        assert!(home.import_again(flags, file).contains("0 added, 1 updated"), "{flags}");
        assert_eq!(home.numbers("Mary Lamb"), ["202 555 0143"]);
    }
}

#[test]
fn a_dry_run_names_who_is_added_changed_and_deleted_while_another_holds_the_lock() {
    let (home, next) = (imported(), SHEET.replace("Shepherd", "Poet").replace("Tom Piper", "Jack Horner"));
    let lock = home.0.path().map(|path| rusqlite::Connection::open(path).unwrap());
    lock.iter().for_each(|it| it.execute_batch("BEGIN IMMEDIATE").unwrap());
    let summary: Value =
        serde_json::from_str(&home.import_again("--replace --dry-run --json", &next)).unwrap();
    assert_eq!(
        [&summary["additions"], &summary["updates"], &summary["deletions"]],
        [
            &json!([{"title": "Jack Horner"}]),
            &json!([{"title": "Mary Lamb", "fields": ["notes"]}]),
            &json!([{"title": "Tom Piper"}])
        ]
    );
    let text = home.import_again("--replace --dry-run", &next);
    assert!(
        ["Added\n  Jack Horner", "Updated\n  Mary Lamb", "Deleted\n  Tom Piper"]
            .iter()
            .all(|it| text.contains(it)),
        "{text}"
    );
    assert!(
        home.import_again("--replace", SHEET).contains("2 unchanged"),
        "and neither does an empty plan need it"
    );
}

#[test]
fn a_contact_that_was_made_into_someone_else_is_no_longer_its_rows() {
    let home = imported();
    home.run("contact set 'Mary Lamb' --name 'Jack Horner' --tel 201");
    assert!(
        home.import_again("", &format!("{SHEET}Jack Horner,201,Shepherd\n"))
            .contains("1 added, 0 updated, 2 unchanged")
    );
    assert_eq!([home.numbers("Mary Lamb"), home.numbers("Jack Horner")], [["202 555 0143"], ["201"]]);
}

#[test]
fn another_databases_export_leaves_a_link_that_was_made_here() {
    let (export, home) = (imported().run("export --format jsonl"), Home::new());
    home.import_again("", &export);
    home.run("contact set 'Mary Lamb' --link 'friend=Tom Piper' --field sheep=1");
    assert!(home.import_again("", &export).contains("2 unchanged"));
    assert!(home.import_again("", &export.replace("Shepherd", "Poet")).contains("1 updated"));
    assert_eq!(home.shown("Mary Lamb")["customFields"].as_array().unwrap().len(), 2);
}
