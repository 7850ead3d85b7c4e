//! Control characters in a contact reach no terminal, and spoil no file.

use serde_json::json;

use crate::harness::Home;

#[test]
fn every_export_is_printable_and_can_be_imported() {
    let (home, odd) = (Home::new(), "a\0b\u{1B}[2Jc\u{9B}d\u{7}e\u{7F}f\u{85}g\u{1B}]0;title\u{7}h");
    let contact = json!({
        "name": {"display": "\u{1B}[32mAda\u{1B}[0m Quill", "nickname": odd}, "phones": [{"value": "201", "label": odd}],
        "notes": format!("{odd}\nmore"), "customFields": [{"name": odd, "text": odd}], "emails": [{"value": format!("{odd}@x")}],
    });
    home.run_on("import -", contact.to_string());
    home.run(&format!("call report 202 --id '{}'", &odd[2..]));
    assert!(
        home.run("lookup 201 --deadline 30s").starts_with("Ada Quill\n")
            && home.run("search ada").contains("Ada Quill")
    );

    let printed = |line: &str| {
        let text = home.run(line);
        assert!(
            !text.replace("\r\n", "").contains(|c: char| c.is_control() && c != '\n'),
            "{line}: {text:?}"
        );
        text
    };
    for line in [
        "contact show 'Ada Quill'",
        "contact list --json",
        "changes --json",
        "calls",
        "calls --json",
        "calls export",
    ] {
        printed(line);
    }
    for format in ["csv", "vcard", "vcard4", "contacto", "jsonl"] {
        let other = Home::new();
        other.run_on("import -", printed(&format!("export --format {format}")));
        assert!(other.run("lookup 201 --deadline 30s").starts_with("Ada Quill\n"), "{format}");
        assert!(other.contacts()[0]["notes"].as_str().unwrap().ends_with("h\nmore"), "{format}");
        assert!(format != "jsonl" || other.contacts() == home.contacts());
    }
}

#[test]
fn a_stray_nul_does_not_make_a_table_binary() {
    let home = Home::new();
    home.run_on("import -", "Name,Phone,Notes\nAda,201,a\0b\n");
    assert_eq!(home.titles(), ["Ada"]);
    home.write("picture", b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\0\0\0\0");
    home.refused("import picture", 1, "not a text file");
}
