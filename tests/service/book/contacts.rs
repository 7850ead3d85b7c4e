//! Creating, updating and removing contacts.

use serde_json::json;
use tonic::Code;

use super::{named, with};
use crate::harness::{Server, each};

#[tokio::test]
async fn every_field_comes_back_and_sending_it_again_changes_nothing() {
    let server = Server::start().await;
    let given = json!({
        "sourceId": "crm-7",
        "name": {"prefix": "Dr", "given": "Ada", "family": "Quill", "nickname": "Ace", "phoneticFamily": "Kwil"},
        "company": true,
        "phones": [{
            "value": "030 23125013", "label": "desk", "primary": true, "mobile": true, "fax": true,
            "origin": {"region": "DE"}, "e164": "+493023125013",
        }],
        "sipAddresses": [{"value": "sip:ada@pbx.example", "origin": {"region": "US"}}],
        "emails": [{"value": "ada@example.com", "label": "work"}],
        "addresses": [{"street": "1 Elm Row", "city": "Leeds", "postalCode": "LS1"}],
        "websites": [{"value": "https://example.com"}],
        "chats": [{"service": "xmpp", "address": "ada@chat.example"}],
        "keys": [{"value": "AB12", "label": "pgp"}],
        "organizations": [{"name": "Larch", "units": ["Labs"], "jobTitle": "Chief"}],
        "birthday": {"month": 2, "day": 29},
        "dates": [{"label": "joined", "year": 2019}],
        "notes": "Two\nlines",
        "groups": ["Staff"],
        "customFields": [{"name": "tier", "text": "gold"}, {"name": "badge", "binary": "AAEC"}],
        "starred": true, "sendToVoicemail": true, "inCaseOfEmergency": true, "ringtone": "bell",
        "block": {"action": "ACTION_BUSY", "expireTime": "2040-01-01T00:00:00Z", "reviewTime": "2039-01-01T00:00:00Z"},
        "properties": [{"name": "X-PET", "parameters": ["TYPE=cat"], "value": "Mog"}],
    });
    let saved = server.get(&server.create(given.clone()).await).await;
    assert_eq!(with(saved.clone(), given), saved);
    assert_eq!(saved["title"], "Dr Ada Quill");
    assert_eq!(
        server.rpc("UpdateContact", json!({"contact": saved, "updateMask": "*"})).await["contact"],
        saved
    );
    assert_eq!(server.card("+493023125013").await["name"], "Dr Ada Quill");
}

#[tokio::test]
async fn a_mask_says_what_changes_and_a_stale_version_is_refused() {
    let server = Server::start().await;
    let id = server
        .create(json!({"name": {"given": "Ada", "family": "Quill"}, "notes": "n", "starred": true}))
        .await;
    let change = json!({"id": id, "version": 1, "name": {"family": "Reed"}, "ringtone": "unnamed"});
    let request = json!({"contact": change, "updateMask": "name.family,notes"});
    let contact = server.rpc("UpdateContact", request.clone()).await["contact"].take();
    let seen = ["title", "notes", "ringtone", "starred", "version"].map(|field| contact[field].clone());
    assert_eq!(json!(seen), json!(["Ada Reed", null, null, true, 2]));

    assert_eq!(server.refuses("UpdateContact", request, "at version 2 and not 1").await, Code::Aborted);
    server.refuses("RemoveContact", json!({"id": id, "version": 1}), "at version 2").await;
    server
        .refuses("UpdateContact", json!({"contact": {"id": id}, "updateMask": "nmae"}), "update_mask")
        .await;
    let unmasked =
        server.rpc("UpdateContact", json!({"contact": {"id": id, "name": {"nickname": "Ace"}}})).await;
    assert_eq!(unmasked["contact"]["title"], "Ada Reed");
    let chosen = server.rpc("GetContact", json!({"id": id, "readMask": "title"})).await;
    assert_eq!(chosen["contact"], json!({"id": id, "title": "Ada Reed"}));
}

#[tokio::test]
async fn a_crm_upserts_by_its_own_id() {
    let server = Server::start().await;
    let upsert = |name| json!({"contact": with(named(name, &["201"]), json!({"sourceId": "7"})), "allowMissing": true});
    let first = server.rpc("UpdateContact", upsert("Ada")).await;
    let second = server.rpc("UpdateContact", upsert("Ada Quill")).await;
    assert_eq!((&first["created"], &second["created"]), (&json!(true), &json!(null)));
    assert_eq!(first["contact"]["id"], second["contact"]["id"]);
    let twin = json!({"contact": {"sourceId": "7"}});
    assert_eq!(server.refuses("CreateContact", twin, "source_id").await, Code::AlreadyExists);
    server.rpc("RemoveContact", json!({"sourceId": "7"})).await;
    assert_eq!(server.title("201").await, "201");
}

#[tokio::test]
async fn bad_input_names_its_field_and_fails_the_whole_batch() {
    let server = Server::start().await;
    for (bad, cause) in [
        (named("B", &["call me"]), "phones"),
        (json!({"emails": [{"value": "nobody"}]}), "emails"),
        (json!({"birthday": {"year": 2023, "month": 2, "day": 29}}), "birthday"),
        (json!({"name": {"given": "x".repeat(4_097)}}), "name: has 4097 bytes"),
        (json!({"groups": ["a\nb"]}), "groups"),
        (json!({"customFields": [{"name": "a"}, {"name": "A"}]}), "custom_fields"),
        (json!({"block": {"action": "ACTION_RING"}}), "block"),
        (json!({"photo": {"data": "AAEC"}}), "photo"),
        (json!({"properties": [{"name": "TEL:1\nX"}]}), "properties"),
        (json!({"notes": "n", "book": "none"}), "there is no book"),
        (json!({}), "contact: is empty"),
    ] {
        let writes = [named("Good", &["201"]), bad].map(|contact| json!({"create": {"contact": contact}}));
        server.refuses("WriteContacts", json!({"writes": writes}), &format!("writes[1]: {cause}")).await;
    }
    assert_eq!(server.rpc("ListContacts", json!({})).await, json!({}));
    assert_eq!(server.rpc("ListGroups", json!({})).await, json!({}));
}

#[tokio::test]
async fn large_contacts_come_on_pages_that_a_client_can_take() {
    let server = Server::start().await;
    for name in ["A", "B", "C", "D", "E"] {
        server.create(with(named(name, &[]), json!({"notes": "n".repeat(1 << 20)}))).await;
    }
    let first = server.rpc("ListContacts", json!({})).await;
    let second = server.rpc("ListContacts", json!({"pageToken": first["nextPageToken"]})).await;
    assert_eq!(
        [each(&first["contacts"], "title"), each(&second["contacts"], "title")],
        [["A", "B"], ["C", "D"]]
    );
}
