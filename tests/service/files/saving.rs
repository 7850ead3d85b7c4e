//! However a table was saved, it gives the same contacts.

use crate::harness::Home;

const CLEAN: &str =
    "Name,Phone,Notes\nJürgen Weiß,030 23125010,\"Grüße,\nschön\"\nZoë Müller,030 23125011,\n";

fn contacts(file: &[u8]) -> Vec<serde_json::Value> {
    let home = Home::new();
    home.run_on("import - --region DE", file);
    home.contacts()
}

#[test]
fn charset_line_ends_separator_case_and_spaces_make_no_difference() {
    let (clean, marked) = (contacts(CLEAN.as_bytes()), format!("\u{FEFF}{CLEAN}"));
    let separated = |separator| {
        CLEAN.replace(",\n", "\0").replace(',', separator).replacen('\0', ",\n", 1).replace('\0', "\n")
    };
    let files = [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        CLEAN.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        separated(";").into(),
        separated("\t").into(),
        separated(" , ").into(),
        format!("sep=;\n{}", separated(";")).into(),
        format!("```csv\n{}```\n", CLEAN.replacen('\n', "\n---,---,---\n", 1)).into(),
        CLEAN.replace("Weiß", "Wei\0").bytes().map(|byte| if byte == 0 { 0xDF } else { byte }).collect(),
        format!("Phone list, 2026\n\n,,\n{},,\n\n", CLEAN.replace("Name,Phone", " NAME ,phone no.")).into(),
    ];
    assert_eq!(clean[0]["notes"], "Grüße,\nschön");
    for file in files {
        assert_eq!(contacts(&file), clean, "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn what_is_ambiguous_is_said_and_settled_by_a_flag() {
    let home = Home::new();
    home.write("two.csv", "Ada Quill,2025550177,2025550143\n");
    home.refused(
        "import two.csv --region US",
        1,
        "several columns could hold the phone numbers; name the columns with --map",
    );
    home.refused("import two.csv --map 3=fonn", 1, "\"fonn\" is not a field");
    home.run("import two.csv --region US --map 3=mobile --map '2=source id'");
    assert_eq!(home.contacts()[0]["sourceId"], "2025550177");

    home.write("born.csv", "Name,Phone,Birthday\nBen,201,03/04/1985\n");
    assert!(
        home.json("import born.csv --dry-run")["warnings"][0]["message"]
            .as_str()
            .unwrap()
            .contains("--date-order")
    );
    assert!(home.run("import born.csv --dry-run --date-order day-first").contains("1985-04-03"));
}
