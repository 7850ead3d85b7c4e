//! Rules for classes of strangers, and rules with hours.

use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};

use crate::harness::{Home, Server, card};

/// The pattern of the rule that decides a call.
async fn rule(server: &Server, mut request: Value) -> String {
    request["deadline"] = "30s".into();
    server.rpc("Lookup", request).await["verdict"]["rule"].as_str().unwrap_or_default().into()
}

#[tokio::test]
async fn the_classes_take_strangers_and_pass_over_everyone_else() {
    let server = Server::start().await;
    server.import(&[card("Ada", &["TEL:+442079460001", "TEL:+12021550100", "TEL:+12025550198"])]).await;
    server.cli("account set default --own-number 2025550199 --own-number 2025550198 --own-number 201").await;
    server.cli("account set other").await;
    for class in ["invalid", "own-number", "foreign"] {
        server.cli(&format!("rule add {class} --action busy")).await;
    }
    for (request, expected) in [
        (json!({"number": "+12021550143"}), "invalid"),
        (json!({"number": "+99912345678"}), "invalid"),
        (json!({"number": "+12021550143", "attestation": "ATTESTATION_A"}), ""),
        (json!({"number": "+19995550143"}), ""),
        (json!({"number": "sip:+12025550199@trunk.example"}), "own-number"),
        (json!({"number": "2025550199", "attestation": "ATTESTATION_B"}), "own-number"),
        (json!({"number": "2025550199", "attestation": "ATTESTATION_A"}), ""),
        (json!({"number": "2025550199", "account": "other"}), ""),
        (json!({"number": "+442079460002"}), "foreign"),
        (json!({"number": "+442079460002", "numberPresentation": "PRESENTATION_RESTRICTED"}), ""),
        (json!({"number": "+442079460002", "direction": "DIRECTION_OUTGOING"}), ""),
        (json!({"number": "+442079460001", "verification": "VERIFICATION_FAILED"}), "foreign"),
    ] {
        assert_eq!(rule(&server, request.clone()).await, expected, "{request}");
    }
    for number in ["+442079460001", "+12021550100", "2025550198", "201", "0000000000", "sip:ola@voip.example"]
    {
        assert_eq!(rule(&server, json!({"number": number})).await, "", "{number}");
    }
}

#[test]
fn without_a_region_nobody_is_foreign() {
    let home = Home::new();
    assert!(home.json("rule add foreign --action busy")["warnings"].to_string().contains("no region"));
    assert_eq!(home.json("lookup +442079460002 --deadline 30s")["verdict"]["action"], "ACTION_RING");
}

#[tokio::test]
async fn strangers_go_to_voicemail_at_night() {
    let server = Server::start().await;
    server.cli("rule add strangers --action silence").await;
    let night = "--hours 22:00-07:00 --time-zone asia/tokyo";
    let said = server.cli(&format!("rule add strangers --action voicemail -a default {night}")).await;
    assert!(said.contains("22:00-07:00 (Asia/Tokyo)"), "{said}");
    // It is now 09:00 there.
    let day = SignedDuration::from_hours(24).as_secs();
    server.skip(day - Timestamp::now().as_second() % day);
    for (hours, expected) in [(0, "SILENCE"), (14, "VOICEMAIL"), (7, "VOICEMAIL"), (2, "SILENCE")] {
        server.skip(hours * 3_600);
        let answer = server.rpc("Lookup", json!({"number": "2025550100", "deadline": "30s"})).await;
        assert_eq!(answer["verdict"]["action"], format!("ACTION_{expected}"));
    }
}

#[tokio::test]
async fn a_client_that_knows_no_hours_keeps_them() {
    let (server, hours) = (Server::start().await, json!({"times": "sat,sun", "timeZone": "UTC"}));
    let with = |hours: &Value| json!({"pattern": "hidden", "action": "ACTION_BUSY", "hours": hours});
    let mut read = server.rpc("AddRule", json!({"rule": with(&hours)})).await["rule"].take();
    read["hours"] = json!({});
    server.refuses("AddRule", json!({"rule": read, "expected": read}), "changed").await;
    read.as_object_mut().unwrap().remove("hours");
    assert_eq!(server.rpc("AddRule", json!({"rule": read, "expected": read})).await["rule"]["hours"], hours);
    assert_eq!(server.rpc("GetRule", json!({"pattern": "hidden"})).await["rule"]["hours"], hours);
    assert_eq!(server.rpc("AddRule", json!({"rule": with(&json!({}))})).await["rule"], read);

    for (hours, cause) in [
        (json!({"times": "sat"}), "is not a time zone"),
        (json!({"timeZone": "UTC"}), "has no days"),
        (json!({"times": "weekends", "timeZone": "UTC"}), "\"weekends\" is not a day"),
        (json!({"times": "sat;".repeat(65), "timeZone": "UTC"}), "limit of 256"),
    ] {
        server.refuses("AddRule", json!({"rule": with(&hours)}), cause).await;
    }
}

#[test]
fn hours_and_letters_are_in_a_backup() {
    let (home, other) = (Home::new(), Home::new());
    home.run_on("rule import - --action busy --hours sun --time-zone UTC", "+12025550100\n");
    home.run("call report +12025550143 --id 1 --attestation B");
    home.run("backup saved");
    other.write("saved", std::fs::read(home.path("saved")).unwrap());
    other.run("restore saved");
    assert_eq!(other.json("rule show +12025550100")["rule"]["hours"]["times"], "sun");
    assert_eq!(other.json("calls list")["calls"][0]["caller"]["attestation"], "ATTESTATION_B");
}

#[test]
fn a_word_in_somebody_elses_table_is_no_class() {
    let home = Home::new();
    home.write("list.csv", "Phone,Subject\n+12025550101,Loans\nInvalid,Loans\nForeign,Loans\n");
    let reply = home.json("rule import list.csv --action decline");
    assert_eq!((&reply["added"], &reply["skipped"]), (&1.into(), &2.into()));
}
