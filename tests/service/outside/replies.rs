//! How replies are read.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::json;

use super::*;
use crate::harness::{eventually, picture};

#[tokio::test]
async fn a_name_is_shown_with_its_directory_on_every_door() {
    let server = Server::start().await;
    let crm = server.directory("crm", ok("Zoë  Käfer\r\n"), "").await;
    let (caller, incomplete) = server.answer("sip:2025550100@trunk.example").await;
    assert_eq!(
        (caller.source(), &*caller.name, &*caller.directory, incomplete),
        (v1::Source::Directory, "Zoë Käfer", "crm", false)
    );
    assert!(crm.last().starts_with("GET /%2B12025550100 HTTP"), "{}", crm.last());
    assert_eq!(server.fetch("/name?number=12025550100").await.body, "Zoë Käfer");
    let forged = v1::LookupRequest { verification: v1::Verification::Failed.into(), ..ask(STRANGER) };
    assert_eq!(server.lookup(forged).await.caller.unwrap().title, "Suspected spoof: Zoë Käfer");
    assert_eq!(crm.count(), 1);
}

#[tokio::test]
async fn what_is_no_name_is_a_miss_that_is_remembered_or_a_failure_that_is_not() {
    let server = Server::start().await;
    let crm = server.directory("crm", ok(""), "").await;
    let misses = [
        ok(""),
        ok("null"),
        ok("WIRELESS CALLER"),
        ok("2025550100"),
        reply("404 No", "<html>"),
        reply("204 None", ""),
    ];
    let failures = [
        reply("500 Oops", "Ada"),
        reply("403 No", "Ada"),
        reply("206 Part", "Ad"),
        reply("302 Found", "Ada"),
        reply("302 Found\nlocation: /again", ""),
        reply("302 Found\nlocation: file:///name", ""),
        ok("<!DOCTYPE html><title>Log in</title>"),
        ok("Error: invalid key"),
        ok("A".repeat(200)),
        ok(vec![b' '; 70_000]),
        b"HTTP/1.1 200 OK\r\ncontent-length: 20\r\n\r\nAda Qu".into(),
        b"Ada Quill\r\n".into(),
        Vec::new(),
    ];
    let cases = misses.map(|it| (it, false)).into_iter().chain(failures.map(|it| (it, true)));
    for (index, (reply, is_failure)) in cases.enumerate() {
        crm.says(reply);
        let (caller, incomplete) = server.answer(&number(index)).await;
        assert_eq!((caller.source(), incomplete), (v1::Source::Number, is_failure), "case {index}");
        crm.says(ok("Ada"));
        assert_eq!(server.title(&number(index)).await == "Ada", is_failure, "case {index}");
    }
}

#[tokio::test]
async fn a_city_and_state_is_a_location() {
    let server = Server::start().await;
    let _cnam = server.directory("cnam", ok("SACRAMENTO CA"), "").await;
    let (caller, _) = server.answer(STRANGER).await;
    assert_eq!(
        (caller.source(), &*caller.title, &*caller.location),
        (v1::Source::Number, NUMBER, "SACRAMENTO CA")
    );
}

#[tokio::test]
async fn json_gives_a_whole_card_and_its_nulls_are_misses() {
    let server = Server::start().await;
    let paths = "--name-path 'hits.*.first hits[*].last' --org-path hits.*.firm --label-path hits.0.kind";
    let crm = server.directory("crm", ok(""), paths).await;
    let cases = [
        (
            json!({"hits": [{"first": "Ada", "last": "Quill", "firm": "Acme", "kind": "desk"}]}),
            Some("Ada Quill|Acme|desk"),
        ),
        (json!({"hits": [{"first": null, "firm": "Acme"}]}), Some("Acme|Acme|")),
        (json!({"hits": [{"first": "Ada\n<b>", "firm": 7}], "error": null}), Some("Ada <b>||")),
        (json!({"hits": []}), Some("||")),
        (json!({"hits": [{"first": "Ada", "last": "Quill"}, {"first": "Bea", "last": "Quill"}]}), Some("||")),
        (
            json!({"hits": [{"first": "Ada", "firm": "Acme"}, {"first": "Bea", "firm": "Acme"}]}),
            Some("Acme|Acme|"),
        ),
        (json!([{"errorCode": "INVALID_SESSION_ID"}]), None),
        (json!({"hits": null, "errors": []}), Some("||")),
        (json!(null), Some("||")),
        (json!({"error": "no such key"}), None),
        (json!({"success": false}), None),
        (json!({"hits": [{"first": {"text": "Ada"}}]}), None),
    ];
    for (index, (body, card)) in cases.into_iter().enumerate() {
        crm.says(ok(body.to_string()));
        server.skip(600);
        let (caller, incomplete) = server.answer(&number(index)).await;
        assert_eq!(
            (!incomplete).then(|| [caller.name, caller.organization, caller.label].join("|")).as_deref(),
            card,
            "{body}"
        );
    }
}

#[tokio::test]
async fn a_photo_follows_its_name_and_is_only_for_the_accounts_that_are_served() {
    let (server, image) = (Server::start().await, picture(300, 300, 7));
    server.cli("account set shop").await;
    let crm = server
        .directory(
            "crm",
            ok(""),
            "--name-path name --photo-path photo --account default --header 'X-Key: sesame'",
        )
        .await;
    let store = Provider::start(ok(STANDARD.decode(&image).unwrap())).await;
    store.stalls();
    crm.says(ok(json!({"name": "Ada", "photo": format!("{}/ada.png", store.url)}).to_string()));
    assert_eq!(server.shown(STRANGER).await, ("Ada".into(), false));
    store.is_asked(1).await;
    assert!(!store.last().contains("sesame"));
    store.says(ok(STANDARD.decode(&image).unwrap()));
    eventually(async || !server.answer(STRANGER).await.0.photo_id.is_empty()).await;
    let id = server.answer(STRANGER).await.0.photo_id;
    assert_eq!(server.rpc("GetPhoto", json!({"id": id})).await["photo"]["mediaType"], "image/jpeg");
    server.refuses("GetPhoto", json!({"id": id, "account": "shop"}), "no photo").await;

    for (photo, is_shown) in
        [(format!("data:image/png;base64,{image}"), true), (image, true), ("/no-image".into(), false)]
    {
        crm.says(ok(json!({"name": "Ada", "photo": photo}).to_string()));
        let trial = server.rpc("TestDirectory", json!({"name": "crm", "number": STRANGER})).await;
        assert_eq!((&trial["name"], trial["hasPhoto"] == true), (&json!("Ada"), is_shown));
    }
}

#[tokio::test]
async fn presets_read_their_providers_replies() {
    let server = Server::start().await;
    let twilio = |name, code: Option<u32>| {
        ok(json!({"caller_name": {"caller_name": name, "error_code": code}}).to_string())
    };
    let telnyx = json!({"data": {"caller_name": {"caller_name": "QUILL,ADA", "error_code": "10001"}}});
    let cases = [
        ("opencnam --user sid", ok(r#"{"name":"QUILL,ADA","price":0.004}"#), "QUILL,ADA", "HEALTHY"),
        ("opencnam --user sid", reply("404 No", ""), NUMBER, "HEALTHY"),
        ("opencnam --user sid", reply("402 Pay", ""), NUMBER, "RESTING"),
        ("twilio --user sid", twilio(Some("QUILL,ADA"), None), "QUILL,ADA", "HEALTHY"),
        ("twilio --user sid", twilio(None, None), NUMBER, "HEALTHY"),
        ("twilio --user sid", ok(r#"{"caller_name":null}"#), NUMBER, "HEALTHY"),
        ("twilio --user sid", twilio(None, Some(60_610)), NUMBER, "HEALTHY"),
        ("twilio --user sid", twilio(None, Some(60_616)), NUMBER, "RESTING"),
        ("twilio --user sid", reply("403 No", r#"{"code":60611,"status":403}"#), NUMBER, "RESTING"),
        ("telnyx", ok(telnyx.to_string()), "QUILL,ADA", "HEALTHY"),
        ("telnyx", reply("422 Canada", r#"{"errors":[{"code":"10002"}]}"#), NUMBER, "HEALTHY"),
        ("telnyx", reply("429 Slow\nx-ratelimit-reset: 600", ""), NUMBER, "RESTING"),
    ];
    for (preset, reply, title, state) in cases {
        let provider = server.directory("cnam", reply, &format!("--preset {preset} --password key")).await;
        assert_eq!(server.title(STRANGER).await, title, "{preset}");
        assert_eq!(server.health("cnam").await["state"], format!("DIRECTORY_STATE_{state}"), "{preset}");
        assert!(provider.last().contains(if preset == "telnyx" {
            "Bearer key"
        } else {
            "Basic c2lkOmtleQ=="
        }));
        server.title("+442079460123").await;
        assert_eq!(provider.count(), 1, "only +1 is sent");
        server.cli("directory remove cnam").await;
    }
    let shown = server.cli("directory set cnam --preset twilio --enabled off").await;
    assert!(
        shown.contains("https://lookups.twilio.com/v2/PhoneNumbers/{number}?Fields=caller_name")
            && shown.contains("of 100 requests")
    );
}

#[tokio::test]
async fn settings_that_could_never_work_are_refused() {
    let server = Server::start().await;
    for (flags, cause) in [
        ("", "url: is missing"),
        ("--url crm.invalid/{number}", "must begin http://"),
        ("--url http://127.0.0.1:9/name", "has no {number}"),
        ("--url http://127.0.0.1:9/#{number}", "has no {number}"),
        ("--url http://127.0.0.1:9/{nummer}", "none of {number}"),
        ("--url http://h{digits}.invalid/", "in its host"),
        ("--url http://127.0.0.1:9/{number} --header nonsense", "`Name: value`"),
        ("--url http://127.0.0.1:9/{number} --label-path kind", "name_path"),
        ("--url http://127.0.0.1:9/{number} --timeout 31s", "at most 30 s"),
        ("--url http://127.0.0.1:9/{number} --grace 31d", "30 days"),
        ("--url http://127.0.0.1:9/{number} --prefix 1", "such as +1"),
        ("--url http://127.0.0.1:9/{number} --account nobody", "no account"),
        ("--url http://127.0.0.1:9/{number} --filter a={number}", "only for LDAP"),
        ("--url ldap://127.0.0.1:9/o=x --filter '(cn=Ada)'", "neither {number}"),
        ("--url ldap://127.0.0.1:9/o=x --filter '(&(mobile={number})'", "not an LDAP filter"),
        ("--url ldap://127.0.0.1:9/o=x --user cn=me", "give both or neither"),
    ] {
        let said = server.try_cli(&format!("directory set crm {flags}")).await.unwrap_err();
        assert!(said.contains(cause), "{flags}: {said}");
    }
    assert_eq!(server.cli("directory list").await.trim(), "No directories.");
}
