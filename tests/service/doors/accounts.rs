//! A token that is limited to accounts.

use callerid::doors::grpc::METHODS;
use serde_json::{Value, json};
use tonic::Code;

use super::peers::{is, values};
use super::{token, warm};
use crate::harness::{Home, Server, each};

/// Two tenants, a token to write as `ann`, and the ids of a shared contact and of the other tenant's.
async fn tenants() -> (Server, String, [Value; 2]) {
    let home = Home::new();
    for name in ["ann", "zed"] {
        home.run(&format!("book set {name} --private"));
        home.run(&format!(
            "account set {name} --book {name} --own-number {}",
            if name == "ann" { 301 } else { 302 }
        ));
    }
    home.run("contact add 'Own Friend' --tel 201 --book ann");
    let ids = ["Shared --tel 202", "'Zed Friend' --tel 201 --book zed --group Zeds"];
    let ids = ids.map(|contact| home.json(&format!("contact add {contact}"))["contact"]["id"].take());
    home.run("call report 201 --account zed --id zeds");
    home.run("rule add 209 --action busy --account zed --note zed");
    let secret = token(&home, "ann", "--scope write --account ann");
    let server = Server::flagged(home, "").await;
    warm(&server, &secret, "201").await;
    (server, secret, ids)
}

#[tokio::test]
async fn no_rpc_tells_it_of_another_account() {
    let (server, secret, [_, theirs]) = tenants().await;
    for method in METHODS.iter().filter(|method| !method.descriptor.is_client_streaming()) {
        let (name, input) = (method.descriptor.name(), method.descriptor.input());
        let mut requests = vec![json!({})];
        for (field, value) in [
            ("account", json!("zed")),
            ("book", json!("zed")),
            ("name", json!("zed")),
            ("id", theirs.clone()),
            ("lookup_key", theirs.clone()),
            ("contact_id", theirs.clone()),
            ("called_number", json!("302")),
        ] {
            let is_text =
                input.get_field_by_name(field).is_some_and(|it| it.kind() == prost_reflect::Kind::String);
            requests.extend(is_text.then(|| json!({field: value})));
        }
        requests.extend(input.get_field_by_name("all_accounts").map(|_| json!({"allAccounts": true})));
        requests.extend((name == "ListCalls").then(|| json!({"filter": {"account": "zed"}})));
        for request in requests {
            let reply = server.rpc_as(&secret, name, request.clone()).await.unwrap_or_default();
            assert!(!reply.to_string().to_lowercase().contains("zed"), "{name} {request}: {reply}");
        }
    }
    assert_eq!(server.home.run("contact history 'Zed Friend'"), "No earlier versions.\n");
}

#[tokio::test]
async fn it_implies_its_account_at_every_door() {
    let (server, secret, _) = tenants().await;
    assert_eq!(
        server.fetch(&format!("/name?key={secret}&called_number=302&number=201")).await.body,
        "Own Friend"
    );
    assert!(
        server.agi(&format!("?key={secret}"), "agi_callerid: 201\nagi_dnid: 302").await[1]
            .contains("Own Friend")
    );
    assert_eq!(
        values(&server.ldap(&secret, "dc=callerid", is("ipPhone", "201")).await.0, "cn"),
        ["Own Friend"]
    );
    assert!(server.ldap(&secret, "ou=zed,dc=callerid", is("ipPhone", "201")).await.0.is_empty());
    let phonebook = server.fetch(&format!("/phonebook/snom?key={secret}")).await.body;
    assert!(phonebook.contains("Own Friend") && phonebook.contains("Shared") && !phonebook.contains("Zed"));
    let contacts = server.rpc_as(&secret, "ListContacts", json!({})).await.unwrap();
    assert_eq!(each(&contacts["contacts"], "title"), ["Own Friend", "Shared"]);

    server.home.run("account remove ann");
    crate::harness::eventually(async || {
        server.fetch(&format!("/name?number=1&key={secret}")).await.status == 403
    })
    .await;
    assert_eq!(
        server.rpc_as(&secret, "ListContacts", json!({})).await.unwrap_err().code(),
        Code::PermissionDenied
    );
}

#[tokio::test]
async fn it_writes_only_its_own_books_rules_and_do_not_disturb() {
    let (server, secret, [shared, _]) = tenants().await;
    let own =
        server.rpc_as(&secret, "CreateContact", json!({"contact": {"book": "ann", "notes": "n"}})).await;
    let own = own.unwrap()["contact"]["id"].take();
    for (name, request, is_allowed) in [
        ("CreateContact", json!({"contact": {"book": "default", "notes": "n"}}), false),
        ("UpdateContact", json!({"contact": {"id": shared, "notes": "n"}}), false),
        ("RemoveContact", json!({"id": shared, "purge": true}), false),
        ("RestoreContact", json!({"id": shared}), false),
        ("MergeContacts", json!({"ids": [own, shared]}), false),
        ("JoinPersons", json!({"lookupKeys": [shared, own]}), true),
        ("SeparateContact", json!({"id": shared}), false),
        ("AddActivity", json!({"contactId": shared, "activity": {"text": "t"}}), false),
        ("SetGroup", json!({"group": {"name": "G"}}), false),
        ("AddRule", json!({"rule": {"pattern": "hidden", "action": "ACTION_BUSY"}}), true),
        ("AddRule", json!({"rule": {"pattern": "hidden", "action": "ACTION_BUSY", "account": "zed"}}), false),
        ("SetAccount", json!({"account": {"doNotDisturb": true}}), true),
        ("SetAccount", json!({"account": {"name": "ann", "books": ["default"]}}), false),
        ("SetAccount", json!({"account": {"name": "ann", "books": ["zed"]}}), false),
        ("SetAccount", json!({"account": {"name": "zed", "doNotDisturb": true}}), false),
    ] {
        let code = server.rpc_as(&secret, name, request).await.err().map(|status| status.code());
        assert_eq!(code, (!is_allowed).then_some(Code::PermissionDenied), "{name}");
    }
    assert_eq!(server.home.json("rule show hidden -a ann")["rule"]["account"], "ann");

    let import = async |book: &str| {
        let body = format!("{}\n{}", json!({"options": {"book": book}}), json!({"commit": {}}));
        server.http(&format!("POST /v1/import?key={secret}"), &[], body).await.body
    };
    assert!(import("ann").await.contains("summary"));
    assert!(
        import("default").await.contains("ACCESS_DENIED") && import("new").await.contains("ACCESS_DENIED")
    );
}
