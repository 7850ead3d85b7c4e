//! The commands, as a user types them.

use serde_json::{Value, json};

use crate::harness::{Home, card};

#[test]
fn import_then_lookup() {
    let home = Home::new();
    home.write("phone.vcf", card("Amy Lee", &["TEL;CELL:020 7946 0001"]));
    let first = home.run("import phone.vcf --region gb --book phone");
    for line in ["1 added", "Created the book \"phone\", which every account can read", "adopts GB"] {
        assert!(first.contains(line), "{first}");
    }
    assert_eq!(home.json("import phone.vcf --book phone"), json!({"books": ["phone"], "unchanged": 1}));

    let shown = home.run("lookup +442079460001 --explain --deadline 30s");
    assert!(shown.starts_with("Amy Lee\n  number   020 7946 0001\n  label    mobile\n"), "{shown}");
    assert!(shown.contains("\"Amy Lee\" in book \"phone\" has reading 1, exactly"), "{shown}");
    assert_eq!(home.json("lookup -2")["caller"]["title"], "Private number");
}

#[test]
fn with_no_region_an_import_says_how_to_set_one() {
    let home = Home::new();
    let name = |number| home.json(&format!("lookup {number} --deadline 30s"))["caller"]["name"].clone();
    assert!(
        home.run_on("import -", card("Amy", &["TEL:020 7946 0001"])).contains("account set default --region")
    );
    assert_eq!((name("02079460001"), name("+442079460001")), (json!("Amy"), Value::Null));
    home.run("account set default --region GB");
    assert_eq!(name("+442079460001"), "Amy");
}

#[test]
fn a_guessed_charset_is_said_and_can_be_overruled() {
    let home = Home::new();
    home.write("old.vcf", b"BEGIN:VCARD\nUID:1\nFN:J\xFCrgen\nTEL:201\nEND:VCARD\n");
    assert!(
        home.json("import old.vcf")["warnings"][0]["message"]
            .as_str()
            .unwrap()
            .contains("read as windows-1252")
    );
    assert_eq!(home.json("import old.vcf --encoding macintosh"), json!({"books": ["default"], "updated": 1}));
    assert_eq!(home.json("lookup 201 --deadline 30s")["caller"]["name"], "J¸rgen");
}

#[test]
fn a_batch_answers_each_line_in_order() {
    let long = format!(r#"{{"number": "{}"}}"#, "1".repeat(70_000));
    let lines = [
        "\u{FEFF}{\"number\": \"999\"}\r",
        "",
        "999",
        r#"{"account": "nobody"}"#,
        &long,
        r#"{"number": "-3"}"#,
    ];
    let output = Home::new().run_on("lookup --batch --region GB", lines.join("\n"));
    let expected = [
        "Emergency number",
        "line 3 is not a LookupRequest",
        "ACCOUNT_NOT_FOUND",
        "limit of 64 KiB",
        "Payphone",
    ];
    assert_eq!(output.lines().count(), expected.len());
    for (line, expected) in output.lines().zip(expected) {
        assert!(serde_json::from_str::<Value>(line).is_ok() && line.contains(expected), "{line}");
    }
}

#[test]
fn accounts_are_set_shown_and_removed() {
    let home = Home::new();
    home.run("account set default --region DE --area-code 30 --sip-domain a.example --sip-domain b.example");
    assert!(home.run("account set ann --language de").contains("30 (from default)"));
    home.run("account set default --area-code '' --sip-domain '' --drops-plus on");
    assert_eq!(
        home.json("account show")["account"],
        json!({"name": "default", "region": "DE", "dropsPlus": true})
    );
    home.run("account remove ann");
    assert_eq!(home.run("account list").lines().count(), 2);
}

#[test]
fn a_book_stays_private_and_full_until_told_otherwise() {
    let home = Home::new();
    home.run_on("import - --book mine --private", card("Clinic", &["TEL:201"]));
    assert_eq!(
        home.json("book set mine")["book"],
        json!({"name": "mine", "private": true, "contactCount": 1})
    );
    assert!(home.run("book set mine --private off").contains("every account"));
    home.refused("book remove mine", 1, "--force");
    assert!(home.run("book remove mine --force").contains("1 contact"));
    assert_eq!(home.json("book list"), json!({"books": [{"name": "default"}]}));
}

#[test]
fn failures_name_their_cause() {
    let home = Home::new();
    home.write("notes.txt", "milk, eggs\n");
    for (line, status, cause) in [
        ("lookup 1 --account nobody", 1, "no account \"nobody\""),
        ("account set default --region XQ", 1, "unknown region \"XQ\""),
        ("account set ann --book missing", 1, "no book \"missing\""),
        ("account remove default", 1, "cannot be removed"),
        ("import missing.vcf", 1, "cannot read missing.vcf"),
        ("import notes.txt", 1, "notes.txt, line 1: no column holds phone numbers"),
        ("import notes.txt --area-code 30", 1, "give --region too"),
        ("--db notes.txt lookup 1", 1, "notes.txt: this is not a callerid database"),
        ("serve --grpc 0.0.0.0:0", 1, "admit your PBX with --allow-from"),
        ("lookup 1 --deadline 400", 2, "with its unit"),
        ("serve --drain 11m", 2, "expected 0s to 600s"),
        ("account set default --keep-calls 36h", 2, "whole days"),
        ("contact add Robin --name Other", 2, "cannot be used with"),
        ("--db '' book list", 2, "is empty"),
        ("lookup", 2, "<NUMBER>"),
        ("--db a.db --server 127.0.0.1:1 lookup 1", 2, "not both"),
        ("--db a.db serve --demo", 2, "its own database"),
    ] {
        home.refused(line, status, cause);
    }
}

#[test]
fn slips_do_not_invent_numbers_or_share_books() {
    let home = Home::new();
    home.run("account set default --region DE --area-code 30");
    assert!(home.json("account set default --region GB")["account"]["areaCode"].is_null());
    home.run("book set ann --private");
    home.refused("book set Ann", 1, "only in letter case");
    assert!(
        home.run_on("lookup --batch", r#"{"number": "999", "account": null}"#).contains("SOURCE_EMERGENCY")
    );
}

#[test]
fn a_switch_is_written_the_same_three_ways_everywhere() {
    let home = Home::new();
    for (way, is_on) in [("", true), (" off", false), ("=on", true), ("=OFF", false), (" on", true)] {
        let [account, contact] =
            [format!("account set --dnd{way} default"), format!("contact set --star{way} Ada")];
        assert_eq!(home.json(&account)["account"]["doNotDisturb"] == true, is_on, "{way}");
        assert_eq!(home.json(&contact)["contact"]["starred"] == true, is_on, "{way}");
    }
    home.refused("account set default --dnd yes", 2, "expected on or off");
}

#[test]
fn completions_and_man_pages_cover_the_commands() {
    let home = Home::new();
    for shell in ["bash", "zsh", "fish"] {
        assert!(home.run(&format!("completions {shell}")).contains("outside-prefix"), "{shell}");
    }
    home.run("man pages");
    assert!(
        std::fs::read_to_string(home.path("pages/callerid-account-set.1")).unwrap().contains("outside line")
    );
    assert!(!home.path("test.db").exists());
}

#[test]
fn the_advice_for_a_private_book_keeps_the_accounts_other_books() {
    let home = Home::new();
    home.run("book set ann --private");
    home.run("account set ann --book ann --sip-domain a.example");
    let said = home.run_on("import - --book crm --private", card("Clinic", &["TEL:201"]));
    let advice = said.split('`').find_map(|it| it.strip_prefix("callerid account set ACCOUNT")).unwrap();
    for _ in 0..2 {
        let account = home.json(&format!("account set ann {advice}"))["account"].take();
        assert_eq!(account, json!({"name": "ann", "books": ["ann", "crm"], "sipDomains": ["a.example"]}));
    }
    home.refused("search Clinic --book crm", 1, "the account \"default\" reads no book \"crm\"");
}

#[test]
fn an_empty_value_clears_a_setting_of_any_kind() {
    let home = Home::new();
    for (set, noun, flags) in [
        ("account set ann", "account", "--keep-calls 90d --ringing-limit 2 --language de --drops-plus on"),
        (
            "directory set crm --url http://127.0.0.1:1/{number}",
            "directory",
            "--timeout 2s --hit-lifetime 0 --miss-lifetime 5m --grace 1h --priority 3 --daily-cap 9",
        ),
        (
            "sync set crm --file crm.csv",
            "sync",
            "--interval 6h --format csv --date-order day-first --map 2=name",
        ),
    ] {
        let usual = home.json(set)[noun].take();
        assert_ne!(home.json(&format!("{set} {flags}"))[noun], usual);
        let empty: String = flags.split(' ').step_by(2).map(|flag| format!(" {flag} ''")).collect();
        assert_eq!(home.json(&format!("{set}{empty}"))[noun], usual);
    }
}

#[test]
fn a_command_without_a_server_knows_the_rules_and_the_ended_calls_that_bear_on_its_own() {
    let home = Home::new();
    home.run("account set default --region US --dnd");
    home.run("rule add +19005550100 --action busy");
    let id = r#"'a "b"_%é'"#;
    let first = home.json(&format!("call report '(202) 555-0143' --id {id}"))["call"]["id"].take();
    home.run(&format!("call end {id}"));
    let reason = |line: &str| home.json(&format!("lookup {line}"))["verdict"]["reason"].take();
    assert_eq!(
        ["+12025550143", "0012025550143 --region DE", "2025550144", "9005550100"].map(reason),
        ["REASON_REPEAT_CALLER", "REASON_REPEAT_CALLER", "REASON_DO_NOT_DISTURB", "REASON_NUMBER_RULE"]
    );
    assert_eq!(home.json(&format!("call end {id}"))["call"]["id"], first);
}
