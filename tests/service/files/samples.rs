//! Each format and its traps, in the files of `tests/samples`.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use super::sample;
use crate::harness::Home;

/// `lines` are exactly its numbers, and `shown` some lines of `contact show`, each list with bars between.
#[track_caller]
fn check(home: &Home, name: &str, lines: &str, shown: &str) {
    let all = Vec::from_iter(
        home.run(&format!("contact show '{name}'")).lines().map(callerid_model::text::one_line),
    );
    let numbers = all.iter().filter_map(|line| line.strip_prefix("number ").or(line.strip_prefix("SIP ")));
    assert_eq!(Vec::from_iter(numbers).join("|"), lines, "{all:#?}");
    for line in shown.split_terminator('|') {
        assert!(all.iter().any(|own| own.starts_with(line)), "{line} in {all:#?}");
    }
}

fn imported(file: &str, region: &str) -> Home {
    let home = Home::new();
    home.run(&format!("import {} --region {region}", sample(file)));
    assert!(home.run(&format!("import {}", sample(file))).contains(" 0 added, 0 updated"), "{file}");
    home
}

#[test]
fn tables() {
    const ZOE: &str = "Zoë Käfer";
    for (file, region, name, lines, shown) in [
        (
            "google-old.csv",
            "US",
            ZOE,
            "+1 202-555-0143 (mobile)|202-555-0144 (mobile)",
            "e-mail zoe@example.com (home, primary)|address Leeds, 94107-1234 (home)|birthday --04-12|groups Choir|is starred",
        ),
        (
            "google.csv",
            "US",
            ZOE,
            "(202) 555-0143 (work fax)",
            "organization Larch, Birke|notes lines|Tier gold",
        ),
        ("google.csv", "US", "Ulme Ltd", "202-555-0144", ""),
        (
            "outlook.csv",
            "US",
            "Dr Zoë Käfer",
            "(202) 555-0143 (work)",
            "organization Larch, Chief|address 1 Elm Row Floor 2, 94107|birthday 1985-04-25|Account 2025550177",
        ),
        (
            "outlook-de.csv",
            "DE",
            "Jürgen Weiß",
            "030/23125010 (work)|+49 (0)30 23125011 (home)",
            "birthday 1985-04-03",
        ),
        (
            "outlook-fr.csv",
            "FR",
            "Mme Zoé Lefèvre",
            "01 99 00 12 34 (work)|06 39 98 12 34 (mobile)",
            "organization Mélèze, Gérante",
        ),
        (
            "thunderbird-de.csv",
            "DE",
            "Jürgen W.",
            "030 23125010 (work)",
            "birthday 1985-04-03|Benutzerdef. 1 03023125099",
        ),
        (
            "3cx.csv",
            "US",
            ZOE,
            "2025550143 (mobile)|2025550144 (home)|2025550145 (work)|2025550146 (work fax)",
            "Other ask Ben",
        ),
        ("freepbx.csv", "US", ZOE, "2025550143 x12 (mobile)", "groups Suppliers|organization Larch, Buyer"),
        ("home-made.csv", "DE", "Jürgen Weiß", "+49 30 23125010 x12", "Kd-Nr 3023125077|Seit 12.04.2019"),
        ("home-made.csv", "DE", "Søren Groß", "03023125011", ""),
        ("no-header.csv", "US", "Reed, Ben", "202-555-0144", "Column 1 1002"),
        ("shift-jis.csv", "JP", "山田太郎", "03-5555-0143", "organization からまつ商事"),
    ] {
        check(&imported(file, region), name, lines, shown);
    }
}

#[test]
fn ldif_has_lists_and_keeps_no_password() {
    let home = imported("people.ldif", "US");
    check(
        &home,
        "Zoë Käfer",
        "+1 202 555 0143|202 555 0144 (fax)",
        "groups Choir|description < file:///etc/hostname",
    );
    assert!(home.contacts().len() == 1 && !home.run("export --format jsonl").contains("hunter2"));
}

#[test]
fn xml_of_routers_and_phones() {
    let lines = "030 23125010 (work, primary)|**41 (intern)|j@voip.example (home)";
    check(&imported("fritzbox.xml", "DE"), "Jürgen & Söhne", lines, "is starred");
    check(&imported("yealink-local.xml", "US"), "Zoë Käfer", "2025550143 (work)|201 (other)", "");
}

#[tokio::test]
async fn each_phonebook_that_we_serve_can_be_imported() {
    let server = crate::harness::Server::start().await;
    server.home.run("contact add 'Zoë & Co' --tel mobile=2025550143");
    for vendor in ["yealink", "grandstream", "snom", "fanvil", "cisco"] {
        let home = Home::new();
        home.run_on("import - --region US", server.fetch(&format!("/phonebook/{vendor}")).await.body);
        let label = if ["yealink", "cisco"].contains(&vendor) { "" } else { " (mobile)" };
        check(&home, "Zoë & Co", &format!("2025550143{label}"), "");
    }
}

#[test]
fn contacto_has_groups_links_history_and_a_thumbnail() {
    let home = imported("contacto.yaml", "US");
    check(
        &home,
        "Mum",
        "+12025550143",
        "birthday 1961-04-12|shoe size 040|cv FILE:/etc/hostname|photo |groups Family",
    );
    check(
        &home,
        "Zoë Käfer",
        "(202) 555-0144 (boathouse)",
        "mother Mum (linked|borrows 040 (linked|size 040 (linked",
    );
    assert!(
        home.run("contact history Mum").contains("- number 202 555 0199")
            && home.run("group list").contains("Nobody yet")
    );
}

#[test]
fn a_libcontacts_folder_has_blocks_and_an_own_card() {
    let home = imported("libcontacts", "US");
    check(
        &home,
        "Zoë Käfer",
        "+1 202 555 0143 (work mobile)",
        "is in case of emergency|birthday --04-12|PHOTO /etc/hostname",
    );
    check(&home, "Pest", "202 555 0144", "blocked busy, until 2100-01-01");
    assert_eq!(home.titles(), ["Me", "Pest", "Zoë Käfer"]);
    assert!(home.run("account show").contains("own card") && home.run("group list").contains("Empty"));
}

#[test]
fn a_workbook_has_numbers_dates_and_other_sheets() {
    let (home, mut workbook) = (Home::new(), Workbook::new());
    workbook.add_worksheet().write_row(0, 0, ["Made by", "the office"]).unwrap();
    let sheet = workbook.add_worksheet();
    sheet.write(0, 0, "Customers").unwrap().write_row(2, 1, ["Name", "Mobile", "Born"]).unwrap();
    sheet.write(3, 1, "Zoë Käfer").unwrap().write(3, 2, 442_079_460_123_i64).unwrap();
    let (born, format) =
        (ExcelDateTime::from_ymd(1985, 4, 3).unwrap(), Format::new().set_num_format("m/d/yy"));
    sheet.write_with_format(3, 3, &born, &format).unwrap();
    workbook.save(home.path("list.xlsx")).unwrap();
    home.run("import list.xlsx --region GB");
    check(&home, "Zoë Käfer", "442079460123 (mobile)", "birthday 1985-04-03");
}
