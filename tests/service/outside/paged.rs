//! Syncs from web APIs. The peers are our own, and follow what Microsoft, Google, HubSpot and Odoo publish.

use serde_json::{Value, json};

use super::*;

fn page(page: Value) -> Vec<u8> {
    ok(page.to_string())
}

fn people(range: std::ops::Range<usize>) -> Vec<Value> {
    let person = |index| json!({"id": format!("id{index}"), "displayName": format!("Person {index}"), "businessPhones": [number(index)], "mobilePhone": null});
    range.map(person).collect()
}

/// A server with the sync `crm`, whose provider gives tokens at `/token` and is asked at `/first`.
async fn with_sync(flags: &str) -> (Server, Provider) {
    let (server, api) = (Server::start().await, Provider::start(reply("500 Unexpected", "")).await);
    api.says_at(
        "POST /token",
        page(json!({"token_type": "Bearer", "access_token": "short-lived", "expires_in": 3599})),
    );
    let flags = flags.replace("URL", &api.url);
    server.cli(&format!("sync set crm --api '{}/first?x=1' --interval 0 {flags}", api.url)).await;
    (server, api)
}

/// Ten of the staff on two pages, which have been read once.
async fn with_staff() -> (Server, Provider) {
    let flags = "--preset microsoft-staff --tenant example.com --token-url URL/token --client-id app --client-secret hush-hush";
    let (server, graph) = with_sync(flags).await;
    graph.says_at(
        "/first",
        page(json!({"value": people(0..6), "@odata.nextLink": format!("{}/second", graph.url)})),
    );
    graph.says_at(
        "/second",
        page(json!({"value": people(5..10), "@odata.deltaLink": format!("{}/changes", graph.url)})),
    );
    assert_eq!(server.synced().await, "done: 10 added");
    (server, graph)
}

impl Server {
    async fn synced(&self) -> String {
        self.try_cli("sync run crm").await.unwrap_or_else(|error| error).trim().into()
    }
}

fn asked(provider: &Provider, text: &str) -> usize {
    provider.all().iter().filter(|request| request.contains(text)).count()
}

#[tokio::test]
async fn microsofts_changes_are_followed_without_listing_all_again() {
    let (server, graph) = with_staff().await;
    assert!(
        graph.all()[0].contains("grant_type=client_credentials")
            && graph.all()[0].contains("client_secret=hush-hush")
    );
    assert!(graph.last().contains("Bearer short-lived") && !graph.last().contains("Basic"));
    let changes = json!([
        {"id": "id1", "displayName": "Renamed", "businessPhones": [number(21)], "mobilePhone": null},
        {"id": "id2", "@removed": {"reason": "changed"}},
        {"id": "id3", "displayName": "Has Left", "businessPhones": [number(3)], "accountEnabled": false},
        {"id": "never-seen", "@removed": {"reason": "deleted"}},
        people(10..11)[0],
    ]);
    graph.says_at("/changes", page(json!({"value": changes, "@odata.deltaLink": "/quiet"})));
    graph.says_at("/quiet", page(json!({"value": [], "@odata.deltaLink": "/quiet"})));
    assert_eq!(server.synced().await, "done: 1 added, 1 updated, 2 deleted");
    for (index, name) in [(0, "Person 0"), (1, ""), (21, "Renamed"), (2, ""), (3, ""), (10, "Person 10")] {
        assert_eq!(server.answer(&number(index)).await.0.name, name);
    }
    assert!(server.synced().await.contains("the source is as it was"));
    assert_eq!(asked(&graph, "/first"), 1);

    // An edit here, a day's passing and an expired token each bring a whole listing.
    server.cli("contact set 'Person 0' --name Edited").await;
    assert_eq!(server.synced().await, "done: 2 added, 2 updated, 1 deleted");
    server.skip(25 * 3_600);
    server.synced().await;
    graph.says_at("/changes", reply("410 Gone", r#"{"error": {"code": "syncStateNotFound"}}"#));
    assert!(server.synced().await.starts_with("done"));
    assert_eq!(asked(&graph, "/first"), 4);
    let shown = server.cli("sync show crm --json").await;
    assert!(!shown.contains("hush-hush") && !shown.contains("short-lived"), "{shown}");
}

#[tokio::test]
async fn a_reading_that_does_not_end_well_changes_nothing() {
    let (server, graph) = with_staff().await;
    let elsewhere = Provider::start(page(json!({"value": []}))).await;
    graph.says_at(
        "/changes",
        page(json!({"value": [{"id": "id0", "@removed": {}}], "@odata.nextLink": "/second"})),
    );
    let leading_to = |link: &str| page(json!({"value": people(7..8), "@odata.nextLink": link}));
    for (second, cause) in [
        (reply("500 Oops", ""), "page 2: the server answered 500"),
        (ok(r#"{"value": [{"id": "#), "not JSON"),
        (page(json!({"error": "none"})), "--list-path"),
        (page(json!({"value": [{"displayName": "No Id"}]})), "--id-path"),
        (leading_to("/second"), "loop"),
        (leading_to(&elsewhere.url), "another server"),
        (reply("401 Expired", ""), "401"),
        (reply("429 Slow\nretry-after: 3600", ""), "429 Too Many Requests; it asks to be left alone until"),
    ] {
        graph.says_at("/second", second);
        for force in [false, true] {
            let result = server.rpc("RunSync", json!({"name": "crm", "force": force})).await["result"].take();
            assert!(result["error"].as_str().is_some_and(|it| it.contains(cause)), "{cause}: {result}");
        }
        assert_eq!(server.rpc("GetBook", json!({"name": "crm"})).await["book"]["contactCount"], 10);
    }
    assert_eq!(elsewhere.count(), 0);
    assert!(server.fetch("/metrics").await.body.contains("failed_sync_runs 16"));

    let all_gone = Vec::from_iter((0..9).map(|index| json!({"id": format!("id{index}"), "@removed": {}})));
    graph.says_at("/changes", page(json!({"value": all_gone, "@odata.deltaLink": "/changes"})));
    assert!(server.synced().await.contains("would delete 9 of the 10"));
}

#[tokio::test]
async fn neither_a_part_of_a_record_nor_a_slip_in_the_map_costs_a_contact_its_number() {
    let (server, graph) = with_staff().await;
    for part in [
        json!({"id": "id1", "jobTitle": "Boss"}),
        json!({"id": "id1", "displayName": "Person 1", "mobilePhone": number(30)}),
    ] {
        graph.says_at("/changes", page(json!({"value": [part], "@odata.deltaLink": "/changes"})));
        assert!(server.synced().await.starts_with("done"));
        assert_eq!(server.title(&number(1)).await, "Person 1");
    }
    assert_eq!(asked(&graph, "/first"), 3);
    server.cli("sync set crm --map displayName=name --map busynessPhones=phone").await;
    assert!(server.synced().await.contains("no record has a number"));
    assert_eq!(server.title(&number(1)).await, "Person 1");
}

#[tokio::test]
async fn a_short_pause_is_waited_out_within_the_run() {
    let (server, graph) = with_staff().await;
    graph.says_at("/changes", reply("429 Slow\nretry-after: 1", ""));
    let recover = async {
        crate::harness::eventually(async || asked(&graph, "/changes") > 0).await;
        graph.says_at("/changes", page(json!({"value": people(10..11), "@odata.deltaLink": "/changes"})));
    };
    assert_eq!(tokio::join!(server.synced(), recover).0, "done: 1 added");
}

#[tokio::test]
async fn googles_people_are_read_after_a_sign_in() {
    let flags = "--preset google --token-url URL/token --client-id app --client-secret hush-hush";
    let (server, google) = with_sync(flags).await;
    assert!(server.synced().await.contains("sync sign-in"));
    let begun = server.rpc("BeginSignIn", json!({"name": "crm", "redirectUri": "http://localhost:1/"})).await;
    let url = begun["url"].as_str().unwrap();
    assert!(
        url.contains("access_type=offline")
            && url.contains("code_challenge_method=S256")
            && !url.contains("hush")
    );
    let state = url.split('&').find(|it| it.starts_with("state=")).unwrap();
    let back = |query: &str| json!({"name": "crm", "url": format!("http://localhost:1/?{query}")});
    server.refuses("FinishSignIn", back("state=forged&code=c"), "begin again").await;
    server.refuses("FinishSignIn", back(&format!("{state}&error=access_denied")), "access_denied").await;
    google
        .says_at("POST /token", page(json!({"access_token": "short-lived", "refresh_token": "long-lived"})));
    server.rpc("FinishSignIn", back(&format!("{state}&code=c"))).await;

    let ada = json!({
        "resourceName": "people/c1", "etag": "%Eg", "metadata": {"sources": [{"type": "CONTACT", "id": "1"}]},
        "names": [{"displayName": "Ada Quill", "givenName": "Ada", "familyName": "Quill"}],
        "organizations": [{"name": "Quill & Co", "title": "Owner"}],
        "phoneNumbers": [{"value": "555 1000", "canonicalForm": number(0), "type": "mobile"}, {"value": number(1)}, {"value": number(2), "type": "work"}],
    });
    let others = (3..6)
        .map(|it| json!({"resourceName": format!("people/c{it}"), "phoneNumbers": [{"value": number(it)}]}));
    google.says_at("x=1 ", page(json!({"connections": [ada], "nextPageToken": "a+b/c"})));
    google.says_at(
        "pageToken=a%2Bb%2Fc ",
        page(json!({"connections": Vec::from_iter(others), "nextSyncToken": "one"})),
    );
    assert_eq!(server.synced().await, "done: 4 added");
    for (index, label) in [(0, "mobile"), (1, ""), (2, "work")] {
        let caller = server.answer(&number(index)).await.0;
        assert_eq!([caller.name, caller.organization, caller.label], ["Ada Quill", "Quill & Co", label]);
    }
    let deleted = json!([{"resourceName": "people/c1", "metadata": {"deleted": true}}]);
    google.says_at("syncToken=one ", page(json!({"connections": deleted, "nextSyncToken": "two"})));
    google.says_at("syncToken=two ", page(json!({"nextSyncToken": "three"})));
    google.says_at(
        "syncToken=three ",
        reply("400 Bad", r#"{"error": {"details": [{"reason": "EXPIRED_SYNC_TOKEN"}]}}"#),
    );
    assert_eq!(server.synced().await, "done: 1 deleted");
    assert!(server.synced().await.contains("nothing changed"));
    assert_eq!(server.synced().await, "done: 1 added");

    // The sign-in outlasts a change of other settings, and follows the sync to no other server.
    let is_signed_in =
        async |flags: &str| server.cli(&format!("sync set crm {flags} --json")).await.contains("signedIn");
    assert!(
        is_signed_in("--region US").await && !server.cli("sync show crm --json").await.contains("long-lived")
    );
    let moved = server.try_cli("sync set crm --token-url http://127.0.0.1:9/token").await.unwrap_err();
    assert!(moved.contains("must be given again"), "{moved}");
    assert!(!is_signed_in("--api http://127.0.0.1:9/ --client-secret hush-hush").await);
}

#[tokio::test]
async fn the_examples_for_hubspot_and_odoo_are_read() {
    let hubspot = "--header 'Authorization: Bearer {password}' --password pat-key --list-path results --next-path paging.next.after \
                   --next-parameter after --map properties.firstname=given --map properties.lastname=family --map properties.phone=phone";
    let (server, api) = with_sync(hubspot).await;
    let contact = |id| json!({"id": id, "properties": {"firstname": "Ada", "lastname": format!("Quill{id}"), "phone": number(id)}});
    api.says_at("x=1 ", page(json!({"results": [contact(1)], "paging": {"next": {"after": "2"}}})));
    api.says_at("x=1&after=2 ", page(json!({"results": [contact(2)]})));
    assert_eq!((&*server.synced().await, &*server.title(&number(2)).await), ("done: 2 added", "Ada Quill2"));

    let odoo = r#"--body '{"limit": 2, "key": "{password}"}' --password 'a"b' --next-path '#records' --next-parameter offset
                  --map name=name --map phone=phone --map parent_id.1=company"#;
    let (server, api) = with_sync(odoo).await;
    api.says(page(json!([{"id": 1, "name": "Ada", "phone": number(1), "parent_id": [7, "Quill & Co"]}, {"id": 2, "name": "Bo", "phone": false, "parent_id": false}])));
    assert!(server.synced().await.contains("loop"), "this one ignores the offset");
    assert!(
        api.last().starts_with("POST")
            && api.last().contains(r#""offset":2"#)
            && api.last().contains(r#""key":"a\"b""#)
    );
    api.says_at(r#""offset":2"#, page(json!([])));
    assert_eq!(server.synced().await, "done: 2 added");
    assert_eq!(server.answer(&number(1)).await.0.organization, "Quill & Co");
}

#[tokio::test]
async fn a_link_header_leads_on_and_settings_that_cannot_work_are_refused() {
    let (server, api) = with_sync("--map displayName=name --map businessPhones=phone").await;
    let links = r#"200 OK\nlink: </first>; rel="first", </more?a=1,2>; rel="next""#.replace("\\n", "\n");
    api.says_at("/first", reply(&links, json!(people(0..2)).to_string()));
    api.says_at("/more?a=1,2", page(json!(people(2..3))));
    assert_eq!(server.synced().await, "done: 3 added");
    for (flags, cause) in [
        ("--map ''", "map: is missing"),
        ("--map a=colour", "colour"),
        ("--body '[1]'", "no JSON object"),
        ("--next-path '#records'", "next_parameter"),
        ("--delta-path delta", "deleted_path"),
        ("--token-url http://127.0.0.1:9/", "--client-id"),
        ("--preset microsoft-staff", "tenant"),
    ] {
        let refusal = server.try_cli(&format!("sync set crm {flags}")).await.unwrap_err();
        assert!(refusal.contains(cause), "{flags}: {refusal}");
    }
    let made = server.cli("sync set ann --preset microsoft-contacts --tenant example.com --mailbox ann@example.com --client-id a --client-secret b --interval 0").await;
    assert!(
        made.contains("/users/ann%40example.com/contactFolders/")
            && made.contains("/example.com/oauth2/v2.0/token"),
        "{made}"
    );
}
