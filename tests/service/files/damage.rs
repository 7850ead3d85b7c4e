//! Damaged files, dry runs, and replacing a book.

use crate::harness::{Home, card};

fn list(names: impl IntoIterator<Item = u32>) -> String {
    String::from_iter(
        ["Name,Phone\n".into()]
            .into_iter()
            .chain(names.into_iter().map(|it| format!("P{it},{}\n", 200 + it))),
    )
}

#[test]
fn damage_stops_the_import_with_its_line_unless_it_is_skipped() {
    let (ada, ben) = (card("Ada", &["TEL:201"]), card("Ben", &["TEL:4.16556E+09"]));
    for (file, cause) in [
        (
            "Name,Phone\nAda,201\nBen,4.16556E+09\n",
            "line 3: a spreadsheet has shortened the phone number to 4.16556E+09",
        ),
        ("Name,Phone\nAda,201\nBen,#NAME?\n", "line 3: a spreadsheet has computed \"#NAME?\""),
        ("Name,Phone\nAda,201\nReed, Ben,+12025550143\n", "line 3: the row has more cells"),
        (&(ben + &ada), "line 4: a spreadsheet has shortened"),
        ("G:\n  Ada:\n    phone: 201\n  Ben:\n    a: REF:G/Ben/b\n    b: REF:G/Ben/a\n", "leads into a loop"),
        ("dn: cn=a\ncn: Ada\n\ndn: cn=b\ncn:: !!\n", "line 5: the LDIF is broken"),
        ("{\"name\": {\"display\": \"Ada\"}}\n{\"nmae\": 1}\n", "line 2: the JSON is broken"),
    ] {
        let home = Home::new();
        home.write("file", file);
        home.refused("import file", 1, cause);
        assert!(home.contacts().is_empty());
        assert_eq!(home.json("import file --skip-bad")["skippedCount"], 1);
        assert_eq!(home.titles(), ["Ada"]);
    }
}

#[test]
fn what_cannot_be_read_or_would_blow_up_is_refused_by_name() {
    let laughs = (1..30).map(|level| format!("  e{level}: &a{level} {{x: *a{0}, y: *a{0}}}\n", level - 1));
    let entity = "<!DOCTYPE a [<!ENTITY x SYSTEM \"file:///etc/hostname\">]><AddressBook><Contact><Name>&x;</Name></Contact></AddressBook>";
    let home = Home::new();
    for (file, cause) in [
        (
            format!("G:\n  e0: &a0 {{x: y}}\n{}", String::from_iter(laughs)),
            "aliases stand for more than the limit",
        ),
        (entity.into(), "the entity \"&x;\" is not expanded"),
        ("<a>".repeat(100), "nested deeper"),
        ("<AddressBook><Contact>".into(), "cut short"),
        ("<html><body>Sign in</body></html>".into(), "no phonebook"),
        ("Name,Phone\n\"Ada,201\nBen,202\n".into(), "line 2: the quote"),
        ("Dear Ada,\nthank you, and goodbye\n".into(), "may be no address book"),
        ("%PDF-1.7".into(), "a PDF"),
        ("PK\u{3}\u{4}...".into(), "the workbook is broken"),
    ] {
        home.write("file", file);
        home.refused("import file --skip-bad", 1, cause);
    }
}

#[test]
fn a_dry_run_shows_columns_contacts_and_counts_and_changes_nothing() {
    let home = Home::new();
    home.run_on("import -", list(0..3));
    let before = home.run("export --format jsonl");
    let file = list(1..5).replace("Phone", "Phone,Notes").replace("201", "201,new");
    let shown = home.run_on("import - --dry-run --replace", file);
    for text in ["Phone  phone", "Contact \"P4\"", "2 added", "Updated\n  P1  notes", "Deleted\n  P0"] {
        assert!(shown.contains(text), "{shown}");
    }
    assert_eq!(home.run("export --format jsonl"), before);
}

#[test]
fn replacing_makes_the_book_equal_to_the_file_but_is_wary() {
    let home = Home::new();
    home.run_on("import - --book crm", list(0..4));
    home.run("contact add Own");
    home.run("contact set P1 --star --field note=mine");
    home.write("short.csv", list([1]));
    home.refused("import short.csv --book crm --replace", 1, "would delete 3 of its 4 contacts");
    assert!(
        home.run_on("import - --book crm --replace --force --skip-bad", list([1]) + "P2,2E+09\n")
            .contains("Nothing was deleted")
    );

    assert!(
        home.run_on("import - --book crm --replace", list(1..5))
            .contains("1 added, 0 updated, 3 unchanged, 1 deleted")
    );
    home.run("import short.csv --book crm --replace --force");
    assert_eq!(home.titles(), ["Own", "P1"]);
    assert!(home.contacts()[1]["starred"] == true && home.contacts()[1]["customFields"].is_null());
}
