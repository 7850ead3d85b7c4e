//! Custom fields that point to other contacts.

use serde_json::{Value, json};

use super::{named, with};
use crate::harness::{Server, each};

fn link(name: &str, contact: &str, field: &str) -> Value {
    json!({"customFields": [{"name": name, "link": {"contactId": contact, "field": field}}]})
}

#[tokio::test]
async fn a_link_follows_its_target_and_goes_with_it() {
    let server = Server::start().await;
    let desk = server.create(named("Desk", &["201"])).await;
    let ada = server.create(link("office", &desk, "phone")).await;
    let bob = server.create(link("Ada's office", &ada, "OFFICE")).await;
    let eve = server.create(link("assistant", &desk, "")).await;
    server.update(&desk, named("Front desk", &["202"])).await;
    assert_eq!(each(&server.get(&bob).await["customFields"], "text"), ["202"]);
    assert_eq!(each(&server.get(&eve).await["customFields"], "text"), ["Front desk"]);

    server.remove(&desk).await;
    for id in [ada, bob, eve] {
        assert_eq!(server.get(&id).await["customFields"], json!(null));
    }
}

#[tokio::test]
async fn links_form_no_loop() {
    let server = Server::start().await;
    let ada = server.create(json!({"customFields": [{"name": "a", "text": "1"}]})).await;
    let bob = server.create(link("b", &ada, "a")).await;
    for fields in [link("a", &bob, "b"), link("a", &bob, ""), link("a", &ada, "a"), link("me", &ada, "")] {
        server.refuses("UpdateContact", json!({"contact": with(fields, json!({"id": ada}))}), "loop").await;
    }
    server.refuses("CreateContact", json!({"contact": link("c", &ada, "shoe size")}), "has no field").await;
}

#[tokio::test]
async fn no_link_leads_into_a_private_book() {
    let server = Server::start().await;
    server.rpc("SetBook", json!({"book": {"name": "ann"}})).await;
    let secret = server.create(with(named("Secret", &[]), json!({"book": "ann"}))).await;
    let open = server.create(link("friend", &secret, "")).await;
    server.rpc("SetBook", json!({"book": {"name": "ann", "private": true}})).await;

    server
        .refuses("CreateContact", json!({"contact": link("friend", &secret, "")}), "there is no contact")
        .await;
    let seen = [
        server.rpc("ListContactVersions", json!({"id": open, "account": "default"})).await,
        server.rpc("RestoreContact", json!({"id": open, "account": "default"})).await,
        server.rpc("ListPersons", json!({})).await,
    ];
    assert!(!json!(seen).to_string().contains("friend"));
    assert!(server.listed(json!({"filter": {"customField": {"name": "friend"}}})).await.is_empty());
}
