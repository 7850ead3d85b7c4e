//! What is exported comes back.

use serde_json::{Value, json};

use crate::harness::Home;

const PIECES: [&str; 26] = [
    "Ada",
    "Zoë",
    "山田",
    "a b",
    "=1+1",
    "+x",
    "-",
    "@",
    "'",
    "\"",
    ",",
    ";",
    ":",
    "\\",
    "\\n",
    "#",
    "%",
    "<",
    "&",
    "{",
    "REF:",
    "|",
    "/",
    "END:VCARD",
    "null",
    "long long long long long long long long long long long long long long long",
];
const GIF: &str = "R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=";

fn contact(index: usize, random: &mut fastrand::Rng) -> Value {
    let mut texts = random.fork();
    let mut text =
        || String::from_iter((0..texts.usize(1..4)).filter_map(|_| texts.choice(PIECES))).replace(":::", ":");
    let label = random.choice(["", "home", "work", "Boat house"]);
    let mut contact = json!({
        "name": {"display": format!("{index:02} {}", text()), "given": text(), "family": text(), "nickname": text()},
        "phones": [
            {"value": format!("(202) 555-01{index:02}"), "label": "mobile", "mobile": true, "primary": random.bool()},
            {"value": "+49 30 23125010 x7", "label": label},
        ],
        "sipAddresses": [{"value": "sip:ada@pbx.example;transport=tcp", "label": label}],
        "emails": [{"value": format!("{}@example.com", text()), "label": label, "primary": random.bool()}],
        "addresses": [{"street": format!("{}\n{}", text(), text()), "city": text(), "label": label}, {"postalCode": "01067"}],
        "websites": [{"value": format!("https://example.com/{}", text())}],
        "chats": [{"service": random.choice(["xmpp", "Big Chat"]), "address": text()}],
        "keys": [{"value": text(), "label": label}],
        "organizations": [{"name": text(), "units": [text()]}, {"name": text(), "jobTitle": text()}],
        "birthday": {"year": random.choice([0, 1985]), "month": 4, "day": 3},
        "dates": [{"label": random.choice(["anniversary", "Name day"]), "year": 2019, "month": 12, "day": 1}],
        "notes": format!("{}\n\n{}", text(), text()),
        "groups": [format!("A{}", text()), format!("B{}", text())],
        "customFields": [{"name": random.choice(["Tier", "Phone", "Name", "a_1"]), "text": text()}],
        "company": random.bool(),
        "starred": random.bool(),
        "ringtone": text(),
        "block": {"action": "ACTION_BUSY"},
        "photo": {"data": GIF},
        "properties": [{"group": "item1", "name": "X-PET", "parameters": ["X-KIND=a:b"], "value": "Mog\\, a cat"}],
    });
    contact.as_object_mut().unwrap().retain(|name, _| name == "name" || random.bool());
    contact["sourceId"] = format!("id {index}").into();
    json!({"create": {"contact": contact}})
}

#[test]
fn each_format_gives_back_all_that_it_has_room_for() {
    for seed in 0..2 {
        let (home, mut random) = (Home::new(), fastrand::Rng::with_seed(seed));
        home.run("account set default --region US");
        home.run_on(
            "contact apply -",
            String::from_iter((0..40).map(|index| format!("{}\n", contact(index, &mut random)))),
        );
        for (format, lost) in [
            ("jsonl", &[][..]),
            ("vcard", &["starred", "ringtone", "block"]),
            ("vcard4", &["starred", "ringtone", "block"]),
            ("csv", &["block", "photo", "properties"]),
            ("contacto", &["block", "properties"]),
        ] {
            let (copy, file) = (Home::new(), home.run(&format!("export --format {format}")));
            copy.run_on("import - --region US", &file);
            let [originals, copies] = [&home, &copy].map(|home| {
                let mut contacts = home.contacts();
                contacts.sort_by_key(|contact| contact["sourceId"].to_string());
                contacts
            });
            assert_eq!(originals.len(), copies.len(), "{format}");
            for (mut original, copy) in originals.into_iter().zip(copies) {
                original.as_object_mut().unwrap().retain(|name, _| !lost.contains(&name.as_str()));
                let mut fields = original.as_object().unwrap().keys().chain(copy.as_object().unwrap().keys());
                let differing = fields
                    .find(|name| original[name] != copy[name])
                    .map(|name| (&original[name], &copy[name]));
                assert_eq!(differing, None, "seed {seed}, {format}");
            }
            assert!(copy.run_on("import -", &file).contains("40 unchanged"), "{format}");
            if format == "csv" {
                // Each cell is quoted, so a cell begins at each quote that opens, unless it only doubles the one before.
                let parts = Vec::from_iter(file.split('"'));
                let cells = parts.chunks_exact(2).filter(|pair| !pair[0].is_empty()).map(|pair| pair[1]);
                assert_eq!(
                    cells.clone().find(|cell| cell.starts_with(['=', '+', '-', '@', '\t', '\r'])),
                    None
                );
                assert!(cells.count() > 40);
            }
        }
    }
}

#[test]
fn json_lines_brings_back_books_links_joins_activities_and_history() {
    let (home, copy) = (Home::new(), Home::new());
    for line in [
        "account set default --region DE",
        "book set ann --private",
        "group set Empty --ringtone harp",
        "contact add Desk --tel '030 23125010'",
        "contact add Reception --tel 201",
        "contact set Desk --notes changed",
        "contact add Secret --book ann --link office=Desk#phone",
        "person join Desk Reception",
        "activity add Desk Painted",
    ] {
        home.run(line);
    }
    let file = home.run("export --format jsonl");
    assert!(home.run_on("import -", &file).contains("3 unchanged"));
    copy.run_on("import - --region US", &file);
    for (line, text) in [
        ("book show ann", "(private)"),
        ("group show Empty", "harp"),
        ("contact show Secret", "030 23125010 (linked"),
        ("contact history Desk", "+ notes changed"),
        ("lookup +493023125010 --deadline 30s", "Painted"),
        ("person show Desk", "Reception"),
    ] {
        assert!(copy.run(line).contains(text), "{line}");
    }
}

#[test]
fn a_number_from_abroad_leaves_with_its_country_code_and_the_call_log_as_text() {
    let home = Home::new();
    home.run("account set default --region US");
    home.run_on("import - --region DE", "Company,Phone,Fax\nUlme,030 23125-0,030 9000*\n");
    assert!(home.run("export --format csv").contains(r#""'+493023125-0","fax","'+49309000*""#));
    home.run("call report 2025550100 --cnap '=cmd|x' --id 1");
    assert!(
        home.run("calls export")
            .lines()
            .nth(1)
            .unwrap()
            .contains(r#""in_progress","'=cmd|x","'+12025550100""#)
    );
}
