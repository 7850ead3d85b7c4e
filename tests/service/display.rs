//! What is shown for a call, and who is chosen when several have the number.

use callerid_api::v1;
use serde_json::{Value, json};

use crate::harness::{Server, ask, card, message};

/// Checks the given fields of the caller, for a number or a whole request. `others` are compared by name.
async fn check(server: &Server, cases: &[(Value, Value)]) {
    for (asked, wanted) in cases {
        let request = match asked {
            Value::String(number) => ask(number),
            request => v1::LookupRequest { deadline: ask("").deadline, ..message!(request) },
        };
        let caller = server.lookup(request).await.caller.unwrap();
        let mut found = json!(caller);
        found["others"] = caller.others.iter().map(|other| other.name.clone()).collect();
        for (field, value) in wanted.as_object().unwrap() {
            assert_eq!(found.get(field).unwrap_or(&json!("")), value, "{field} for {asked}");
        }
    }
}

macro_rules! cases {
    ($($asked:tt => $wanted:tt),+ $(,)?) => { &[$((json!($asked), json!($wanted))),+] };
}

#[tokio::test]
async fn the_first_source_that_applies_wins() {
    let server = Server::start().await;
    server.set_account(message!({"name": "default", "voicemailNumbers": ["+12025550111"]})).await;
    let cards = [
        card("Ada Quill", &["ORG:Quill & Co", "TEL;CELL:+1 202 555 0143"]),
        card("Not The Police", &["TEL:911", "TEL:202 555 0111"]),
        card("", &["TEL:202 555 0145"]),
    ];
    server.import(&cards).await;
    let cases = cases! {
        {"number": "2025550143", "conference": true} => {"title": "Conference call", "name": "", "number": ""},
        "9-1-1" => {"source": "SOURCE_EMERGENCY", "title": "Emergency number", "name": "", "number": "911"},
        "202-555-0111" => {"source": "SOURCE_VOICEMAIL", "title": "Voicemail", "name": ""},
        "voicemail:" => {"source": "SOURCE_VOICEMAIL"},
        {"number": "2025550143&2025550100", "cnapName": "QUILL,A"} => {
            "source": "SOURCE_CONTACT", "title": "Ada Quill", "label": "mobile", "organization": "Quill & Co",
            "number": "(202) 555-0143", "e164": "+12025550143", "forwardedFrom": "(202) 555-0100", "location": "",
        },
        {"number": "2025550145", "cnapName": "ACME\r\nTOOLS"} => {"source": "SOURCE_CNAP", "name": "ACME TOOLS"},
        {"number": "6502530000", "cnapName": "ACME", "namePresentation": "PRESENTATION_RESTRICTED"} => {
            "source": "SOURCE_NUMBER", "title": "(650) 253-0000", "name": "", "location": "Mountain View, CA",
        },
        {"number": "6502530000", "direction": "DIRECTION_OUTGOING"} => {"location": ""},
        "+442079460123" => {"title": "+44 20 7946 0123", "location": "London, United Kingdom"},
        "5550143" => {"title": "5550143", "e164": ""},
        "sip:Kim@voip.example" => {"source": "SOURCE_NUMBER", "title": "kim@voip.example"},
        "1' OR '1'='1" => {"source": "SOURCE_NUMBER", "title": "1' OR '1'='1"},
        "sip:%00%1B" => {"source": "SOURCE_HIDDEN", "title": "Unknown"},
    };
    check(&server, cases).await;
}

#[tokio::test]
async fn a_hidden_caller_leaves_no_number_or_name_anywhere() {
    let server = Server::gated().await;
    server.import(&[card("Ada Quill", &["TEL:2025550143"])]).await;
    for (number, presentation, title) in [
        ("2025550143&2025550100", 2, "Private number"),
        ("2025550143", 3, "Unknown"),
        ("2025550143", 4, "Payphone"),
        ("2025550143", 99, "Unknown"),
        ("\"Ada Quill\" <sip:anonymous@2025550143.example>", 1, "Private number"),
        ("", 0, "Unknown"),
    ] {
        let request = v1::LookupRequest { number_presentation: presentation, explain: true, ..ask(number) };
        let response = server.lookup(v1::LookupRequest { cnap_name: "Quill".into(), ..request }).await;
        assert_eq!(response.caller, message!({"title": title, "source": "SOURCE_HIDDEN"}));
        let steps = format!("{:?}", response.steps);
        assert!(!steps.contains("555") && !steps.contains("Quill"), "{steps}");
    }
    assert_eq!(server.gate.queries(), 0);
}

#[tokio::test]
async fn emergency_numbers_are_the_regions_or_the_accounts_own() {
    let server = Server::start().await;
    server.set_account(message!({"name": "office", "emergencyNumbers": ["911"], "outsidePrefix": "9"})).await;
    let cases = cases! {
        "112" => {"source": "SOURCE_EMERGENCY"},
        "sip:911@trunk.example" => {"source": "SOURCE_EMERGENCY"},
        {"number": "999", "region": "GB"} => {"source": "SOURCE_EMERGENCY"},
        {"number": "9911", "account": "office", "direction": "DIRECTION_OUTGOING"} => {"source": "SOURCE_EMERGENCY"},
        {"number": "9911", "account": "office"} => {"source": "SOURCE_NUMBER"},
        {"number": "112", "account": "office"} => {"source": "SOURCE_NUMBER"},
        "999" => {"source": "SOURCE_NUMBER"},
        "9115550100" => {"source": "SOURCE_NUMBER"},
        "sip:abc911@trunk.example" => {"source": "SOURCE_NUMBER"},
    };
    check(&server, cases).await;
}

#[tokio::test]
async fn a_failed_verification_warns_in_the_accounts_language() {
    let server = Server::start().await;
    server.import(&[card("Ada", &["TEL:2025550143"])]).await;
    for (name, language) in [("de", "de-AT"), ("ja", "ja"), ("fi", "fi")] {
        server.set_account(message!({"name": name, "language": language})).await;
    }
    let cases = cases! {
        {"number": "2025550143", "verification": "VERIFICATION_FAILED"} => {"title": "Suspected spoof: Ada", "name": "Ada"},
        "tel:+12025550143;verstat=TN-Validation-Failed" => {"title": "Suspected spoof: Ada"},
        {"number": "2025550100", "verification": "VERIFICATION_FAILED"} => {"title": "(202) 555-0100"},
        {"number": "2025550143", "verification": "VERIFICATION_FAILED", "account": "de"} => {"title": "Vermutlich gefälscht: Ada"},
        {"number": "anonymous", "account": "ja"} => {"title": "非通知"},
        {"number": "anonymous", "account": "fi"} => {"title": "Private number"},
    };
    check(&server, cases).await;
}

#[tokio::test]
async fn extensions_ranges_and_organisations() {
    let server = Server::start().await;
    let cards = [
        card("Ed Low", &["ORG:Larch LLP", "TEL:202-555-0151 ext. 1"]),
        card("Flo High", &["ORG:LARCH LLP", "TEL:202-555-0151 ext. 2"]),
        card("Front Desk", &["TEL:202-555-0152"]),
        card("Back Room", &["TEL:202-555-0152 x9", "TEL:202-555-0153 x9"]),
        card("Kai Berg", &["ORG:Birke", "TEL:+49 69 90009-0"]),
        card("Support", &["TEL:+49 69 900095*"]),
        card("Ada Quill", &["ORG:Quill & Co", "TEL:202-555-0143"]),
        card("QUILL, Ada", &["ORG:Quill & Co", "TEL:+12025550143"]),
    ];
    server.import(&cards).await;
    let cases = cases! {
        "2025550151" => {"name": "Larch LLP", "lookupKey": "", "others": ["Ed Low", "Flo High"]},
        "2025550151 x2" => {"name": "Flo High", "match": "MATCH_EXACT", "others": ["Ed Low"]},
        "2025550152" => {"name": "Front Desk", "match": "MATCH_EXACT", "others": ["Back Room"]},
        "2025550152 x9" => {"name": "Back Room", "others": ["Front Desk"]},
        "2025550153" => {"name": "Back Room", "match": "MATCH_EXTENSION"},
        "+4969900090" => {"name": "Kai Berg", "others": []},
        "+496990009217" => {"name": "Birke", "match": "MATCH_RANGE"},
        "496990009512" => {"name": "Support", "e164": "+496990009512", "others": ["Birke"]},
        "2025550143" => {"name": "Ada Quill", "others": []},
    };
    check(&server, cases).await;
}

#[tokio::test]
async fn book_order_decides_and_others_are_capped() {
    let server = Server::start().await;
    let crowd: Vec<_> = (0..200).rev().map(|n| card(&format!("Éa {n:03}"), &["TEL:201"])).collect();
    server.import(&[crowd.concat(), card("Zed", &["TEL:201", "IMPP:sip:202@other.example"])]).await;
    server
        .import_with(message!({"book": "mine", "private": true}), &[card("Mum", &["TEL:201"])])
        .await
        .unwrap();
    server.set_account(message!({"name": "ann", "books": ["mine"], "sipDomains": ["pbx.example"]})).await;
    let names = |range: std::ops::Range<u32>| range.map(|n| format!("Éa {n:03}")).collect::<Vec<_>>();
    let cases = cases! {
        "201" => {"name": "Éa 000", "others": names(1..11)},
        {"number": "sip:201@pbx.example", "account": "ann"} => {"name": "Mum", "others": names(0..10)},
        {"number": "sip:201@other.example", "account": "ann"} => {"name": "", "title": "201@other.example"},
        {"number": "202", "account": "ann"} => {"name": ""},
        {"number": "202@other.example", "account": "ann"} => {"name": "Zed"},
    };
    check(&server, cases).await;
}
