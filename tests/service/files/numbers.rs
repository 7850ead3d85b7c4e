//! Where a book's numbers count as written, and what is said of those that are invalid there.

use serde_json::Value;

use crate::harness::Home;

impl Home {
    fn name_of(&self, call: &str) -> String {
        self.json(&format!("lookup {call} --deadline 30s"))["caller"]["name"]
            .as_str()
            .unwrap_or_default()
            .into()
    }

    /// An American office with a German line.
    fn abroad() -> Home {
        let home = Home::new();
        for line in
            ["account set default --region US", "book set berlin --private", "account set de --region DE"]
        {
            home.run(line);
        }
        home
    }
}

fn warnings(reply: &Value) -> String {
    reply["warnings"].to_string()
}

#[test]
fn a_book_is_read_in_the_region_of_the_accounts_that_list_it() {
    let home = Home::abroad();
    home.run_on("import - --book berlin", "Name,Phone\nEarly,030 23125013\nAda,202-555-0143\n");
    home.run("account set de --book berlin --book default");
    home.run("contact add Typed --tel '030 23125014' --book berlin");
    home.run_on("import - --book berlin", "Name,Phone\nImported,030 23125015\n");
    home.run("contact add Shared --tel 202-555-0144");
    for (number, name) in [
        ("03023125013", "Early"),
        ("03023125014", "Typed"),
        ("03023125015", "Imported"),
        ("+12025550143", "Ada"),
        ("+12025550144", "Shared"),
    ] {
        assert_eq!(home.name_of(&format!("{number} -a de")), name);
    }
    assert!(home.run("book show berlin").contains("DE (not its own)"));
    home.run("account set fr --region FR --book berlin");
    assert_eq!(home.json("book show berlin")["book"]["effectiveRegion"], "US", "they no longer agree");
    assert_eq!(home.name_of("+493023125014 -a fr"), "Typed");
}

#[test]
fn a_books_own_region_comes_first_and_is_kept_by_exports_and_backups() {
    let home = Home::abroad();
    home.run("contact add Ute --tel '030 23125013'");
    home.run("contact add Ada --tel 202-555-0143");
    assert_eq!(home.json("book set default --region DE --area-code 30")["reread"], 1);
    home.run("contact add Kai --tel 23125014");
    home.refused("book set berlin --area-code 30", 1, "without a region");
    home.refused("book set berlin --region XX", 1, "unknown region");
    home.run("book set berlin --region AT");
    home.run("backup all.backup");
    home.run_on("import -", home.run("export --format csv"));
    assert_eq!(home.titles(), ["Ada", "Kai", "Ute"]);

    let (exported, restored) = (Home::new(), Home::new());
    exported.run_on("import -", home.run("export --format jsonl"));
    restored.run(&format!("restore {}", home.path("all.backup").display()));
    for home in [&home, &exported, &restored] {
        let names = ["+493023125013", "+493023125014", "+12025550143"].map(|number| home.name_of(number));
        assert_eq!(names, ["Ute", "Kai", "Ada"]);
        assert_eq!(home.json("book show berlin")["book"]["region"], "AT");
    }
    assert_eq!(home.json("book set default --region ''")["book"]["effectiveRegion"], "US");
}

#[test]
fn a_repaired_number_ranks_last_and_explain_says_so() {
    let home = Home::abroad();
    home.run("contact add Abe --tel '001 202 555 0143' --star");
    assert_eq!(home.name_of("2025550143"), "Abe");
    assert!(
        home.run("lookup 2025550143 --explain").contains("was repaired: with 00 taken for the exit code")
    );
    home.run("contact add Zoe --tel '202-555-0143 x9'");
    assert_eq!(home.name_of("2025550143"), "Zoe");
}

#[test]
fn an_invalid_number_is_warned_of_once_with_its_cause() {
    let home = Home::abroad();
    assert!(warnings(&home.json("contact add Ann --tel 202-555-014")).contains("too few digits"));
    let edited = warnings(&home.json("contact set Ann --add --tel '+44 20 7946 01234'"));
    assert!(edited.contains("too many digits") && !edited.contains("too few"), "{edited}");

    home.write("list.csv", "Name,Phone\nBob,202-555-0101\nCy,202-555-0102222\nDi,+4155550123\n");
    let said = home.json("import list.csv").to_string();
    assert!(said.contains("too many digits") && said.contains("also read as +14155550123"), "{said}");
    assert!(!said.contains("--region"), "{said}");
    assert!(!home.json("import list.csv").to_string().contains("digits"));
    home.write("abroad.csv", "Name,Phone\nUte,030 23125013\n");
    assert!(home.json("import abroad.csv").to_string().contains("--region"));
}

#[test]
fn windows_1250_and_iso_8859_2_are_told_apart() {
    for (region, name, bytes) in [
        ("PL", "Dąbrowska Łucja", &b"D\xB9browska \xA3ucja"[..]),
        ("PL", "Dąbrowska Łucja", b"D\xB1browska \xA3ucja"),
        ("PL", "Jan Bąk", b"Jan B\xB9k"),
        ("CZ", "Miloš Dvořák", b"Milo\xB9 Dvo\xF8\xE1k"),
        ("CZ", "Miloš Dvořák", b"Milo\x9A Dvo\xF8\xE1k"),
    ] {
        let home = Home::new();
        home.run_on(
            &format!("import - --region {region}"),
            [b"Name,Phone\n", bytes, b",601555100\n"].concat(),
        );
        assert_eq!(home.titles(), [name]);
    }
}
