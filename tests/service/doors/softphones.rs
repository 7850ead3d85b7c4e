//! What a softphone's screens need: short-lived access, one watch for everything, the log and the dial pad.

use prost_reflect::DynamicMessage;
use serde_json::{Value, json};
use tonic::{Code, Streaming};

use super::{ADA, token, warm, with_ada};
use crate::harness::{Home, Server, card, each, eventually, picture};

/// Ann and Bob have private books. It gives a token that can write for both.
async fn office() -> (Server, String) {
    let home = Home::new();
    home.run("account set default --region US");
    for name in ["ann", "bob"] {
        home.run(&format!("book set {name} --private"));
        home.run(&format!("account set {name} --book default --book {name}"));
    }
    let secret = token(&home, "backend", "--scope write -a ann -a bob");
    (Server::flagged(home, "").await, secret)
}

async fn derive(server: &Server, secret: &str, request: Value) -> String {
    server.rpc_as(secret, "DeriveToken", request).await.unwrap()["secret"].as_str().unwrap().into()
}

/// The next message that has this field.
async fn next(watch: &mut Streaming<DynamicMessage>, field: &str) -> Value {
    for _ in 0..30 {
        let message = serde_json::to_value(watch.message().await.unwrap().unwrap()).unwrap();
        if let Some(found) = message.get(field) {
            return found.clone();
        }
    }
    panic!("no {field} came");
}

#[tokio::test]
async fn a_derived_token_has_no_more_than_its_parent_and_ends_with_it() {
    let (server, backend) = office().await;
    let page = derive(&server, &backend, json!({"accounts": ["ann"], "lifetime": "600s"})).await;
    let code = async |secret: &str, name, request| {
        server.rpc_as(secret, name, request).await.err().map(|it| it.code())
    };
    assert_eq!(code(&page, "Lookup", json!({})).await, None);
    for (name, request) in [
        ("Lookup", json!({"account": "bob"})),
        ("ListCalls", json!({})),
        ("DeriveToken", json!({"scope": "SCOPE_READ"})),
        ("DeriveToken", json!({"accounts": ["bob"]})),
    ] {
        assert_eq!(code(&page, name, request).await, Some(Code::PermissionDenied), "{name}");
    }
    assert_eq!(
        code(&backend, "DeriveToken", json!({"lifetime": "90000s"})).await,
        Some(Code::InvalidArgument)
    );
    let renewed = derive(&server, &page, json!({"lifetime": "3600s"})).await;
    let longer = derive(&server, &backend, json!({})).await;
    assert_eq!(each(&server.home.json("token list")["tokens"], "name"), ["backend"]);

    server.skip(601);
    for expired in [&page, &renewed] {
        assert!(server.rpc_as(expired, "Lookup", json!({})).await.unwrap_err().message().contains("expired"));
    }
    let mut watch = server.open(&longer, "WatchCalls", json!({"account": "ann"})).await.unwrap();
    next(&mut watch, "caughtUp").await;
    server.home.run("token remove backend");
    assert_eq!(watch.message().await.unwrap_err().code(), Code::Unauthenticated);
}

#[tokio::test]
async fn an_open_stream_ends_when_its_token_expires() {
    let (server, backend) = office().await;
    server.home.refused("token create old --scope lookup --until 2001-01-01", 1, "in the past");
    let page = derive(&server, &backend, json!({"accounts": ["ann"], "lifetime": "600s"})).await;
    let mut watch = server.open(&page, "WatchCalls", json!({})).await.unwrap();
    next(&mut watch, "caughtUp").await;
    server.skip(601);
    // The clock has leapt, which no timer notices by itself.
    derive(&server, &backend, json!({})).await;
    assert_eq!(watch.message().await.unwrap_err().code(), Code::Unauthenticated);
}

#[tokio::test]
async fn deriving_shuts_nobody_out_of_a_server_without_tokens() {
    let server = Server::start().await;
    assert!(server.rpc("DeriveToken", json!({})).await["secret"].is_null());
    server.rpc("Lookup", json!({})).await;
}

#[tokio::test]
async fn a_photos_url_works_for_that_photo_for_a_while() {
    let (server, backend) = office().await;
    let ann = derive(&server, &backend, json!({"accounts": ["ann"], "scope": "SCOPE_WRITE"})).await;
    let contact = json!({"contact": {"name": {"display": "Ada"}, "photo": {"data": picture(8, 8, 1)}}});
    let contact = server.rpc_as(&ann, "CreateContact", contact).await.unwrap()["contact"].clone();
    assert_eq!(contact["book"], "ann", "a contact without a book goes into the account's own");
    let id = &contact["photo"]["id"];
    assert!(server.rpc_as(&backend, "GetPhotoUrl", json!({"id": id, "account": "bob"})).await.is_err());
    let url = server.rpc_as(&ann, "GetPhotoUrl", json!({"id": id})).await.unwrap();
    let path = url["path"].as_str().unwrap();

    let image = server.http(&format!("GET {path}"), &["Sec-Fetch-Site: cross-site"], "").await;
    assert_eq!((image.status, image.header("content-type")), (200, "image/png"));
    let ticket = path.rsplit('=').next().unwrap();
    for other in
        [path.replace("thumbnail=0", "thumbnail=1"), format!("{path}A"), format!("/name?key={ticket}")]
    {
        assert_eq!(server.fetch(&other).await.status, 401, "{other}");
    }
    server.skip(601);
    assert_eq!(server.fetch(path).await.status, 401);
}

#[tokio::test]
async fn one_watch_carries_several_accounts_their_badges_and_a_heartbeat() {
    let (server, backend) = office().await;
    let admin = token(&server.home, "admin", "--scope admin");
    eventually(async || server.rpc_as(&admin, "GetAccess", json!({})).await.is_ok()).await;
    let request = json!({"accounts": ["ann", "bob"], "heartbeat": "1s", "unseen": true});
    let mut watch = server.open(&backend, "WatchCalls", request).await.unwrap();
    assert_eq!(next(&mut watch, "unseen").await, json!({"account": "ann"}));
    assert_eq!(next(&mut watch, "unseen").await, json!({"account": "bob"}));
    next(&mut watch, "heartbeat").await;
    for account in ["default", "bob"] {
        for route in ["ring", "ended"] {
            server.fetch(&format!("/{route}?key={admin}&account={account}&call_id=1&number=201")).await;
        }
    }
    assert_eq!(next(&mut watch, "call").await["account"], "bob");
    assert_eq!(next(&mut watch, "unseen").await, json!({"account": "bob", "count": 1}));
    server.home.run("calls seen");
    assert_eq!(next(&mut watch, "unseen").await, json!({"account": "bob"}));

    let page = derive(&server, &backend, json!({})).await;
    for request in [json!({"accounts": ["ann", "default"]}), json!({"account": "ann", "unseen": true})] {
        assert_eq!(
            server.open(&page, "WatchCalls", request).await.unwrap_err().code(),
            Code::PermissionDenied
        );
    }
}

#[tokio::test]
async fn the_log_has_todays_names_and_is_searched_by_either() {
    let server = with_ada().await;
    warm(&server, "", "+14155550188").await;
    for (id, number) in [ADA, "+14155550188", "+13125550177"].into_iter().enumerate() {
        server.fetch(&format!("/ring?call_id={id}&number={number}")).await;
        server.fetch(&format!("/ended?call_id={id}")).await;
    }
    server.cli("contact set 'Ada Käfer' --name 'Ada Lovelace'").await;
    server.cli("contact add 'Ben Reed' --tel +14155550188").await;
    let found = async |query| {
        let calls = server.rpc("ListCalls", json!({"filter": {"query": query}})).await["calls"].clone();
        let names = |call: &Value| format!("{}>{}", call["callId"], call["current"]["name"]).replace('"', "");
        Vec::from_iter(calls.as_array().into_iter().flatten().map(names)).join(" ")
    };
    for (query, expected) in [
        ("", "2>null 1>Ben Reed 0>Ada Lovelace"),
        ("kafer", "0>Ada Lovelace"),
        ("love", "0>Ada Lovelace"),
        ("ben", "1>Ben Reed"),
        ("555-017", "2>null"),
        ("nobody", ""),
    ] {
        assert_eq!(found(query).await, expected, "{query}");
    }
    assert!(server.cli("calls").await.contains("Ada Käfer (now Ada Lovelace)"));
    assert_eq!(server.cli("calls count --search 555").await, "3\n");
    assert_eq!(server.cli("calls export --search ben").await.lines().count(), 2);
    assert_eq!(server.cli("calls remove --search ben").await, "Erased 1 call.\n");
    server.refuses("RemoveCalls", json!({"filter": {"query": " "}}), "whole log").await;
    assert_eq!(found("").await, "2>null 0>Ada Lovelace");
}

#[tokio::test]
async fn a_dial_pad_ranks_names_above_numbers_and_says_which_number() {
    let server = Server::start().await;
    server
        .import(&[
            card("Abe Arnold", &["TEL;PREF:202-555-0101", "TEL:202-564-0102"]),
            card("John Käfer", &["TEL:202-564-0103"]),
            card("Lea Mary Hill", &["TEL:202-555-0104"]),
        ])
        .await;
    let ranked = async |query: &str| {
        let (mut found, mut token) = (Vec::new(), json!(""));
        while !token.is_null() {
            let request = json!({"query": query, "ranked": true, "pageSize": 1, "pageToken": token});
            let page = server.rpc("ListPersons", request).await;
            let line = |it: &Value| format!("{} {} {}", it["name"], it["matched"], it["phone"]["value"]);
            found.extend(page["persons"].as_array().into_iter().flatten().map(line));
            token = page["nextPageToken"].clone();
        }
        found.join("; ").replace('"', "").replace("MATCHED_", "")
    };
    let all =
        "John Käfer NAME 202-564-0103; Lea Mary Hill INITIALS 202-555-0104; Abe Arnold NUMBER 202-564-0102";
    assert_eq!(ranked("564").await, all);
    assert_eq!(ranked("jk").await, "John Käfer INITIALS 202-564-0103");
    assert_eq!(ranked("abe").await, "Abe Arnold NAME 202-555-0101");
    assert_eq!(
        each(&server.rpc("ListContacts", json!({"query": "LH"})).await["contacts"], "title"),
        ["Lea Mary Hill"]
    );
}
