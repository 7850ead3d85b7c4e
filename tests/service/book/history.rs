//! Earlier versions, deleted contacts and purging.

use serde_json::json;

use super::{named, picture, with};
use crate::harness::{Server, each};

#[tokio::test]
async fn an_earlier_version_names_no_caller_until_it_is_restored() {
    let server = Server::start().await;
    let id = server.create(named("Ada", &["201"])).await;
    server.update(&id, named("Ada Quill", &["202"])).await;
    server.remove(&id).await;
    assert_eq!([server.title("201").await, server.title("202").await], ["201", "202"]);
    assert_eq!(
        each(&server.rpc("ListContacts", json!({"deleted": true, "query": "qui"})).await["contacts"], "id"),
        [&id]
    );
    let versions = server.rpc("ListContactVersions", json!({"id": id})).await;
    assert_eq!(each(&versions["contacts"], "title"), ["Ada Quill", "Ada"]);

    server.rpc("RestoreContact", json!({"id": id})).await;
    assert_eq!(server.title("202").await, "Ada Quill");
    server.rpc("RestoreContact", json!({"id": id, "toVersion": 1})).await;
    assert_eq!([server.title("201").await, server.title("202").await], ["Ada", "202"]);
}

#[tokio::test]
async fn only_the_last_versions_are_kept() {
    let server = Server::start().await;
    let first = server.get(&server.create(json!({"photo": {"data": picture(4, 4, 0)}})).await).await;
    let id = first["id"].as_str().unwrap();
    for round in 0..25 {
        server.update(id, json!({"notes": round.to_string(), "photo": {}})).await;
    }
    assert_eq!(
        each(&server.rpc("ListContactVersions", json!({"id": id})).await["contacts"], "notes").len(),
        20
    );
    server.refuses("RestoreContact", json!({"id": id, "toVersion": 1}), "version").await;
    server.refuses("GetPhoto", first["photo"].clone(), "there is no photo").await;
}

#[tokio::test]
async fn purging_leaves_no_trace_in_any_file() {
    let server = Server::start().await;
    server.create(named("Stays", &["202"])).await;
    let id =
        server.create(with(named("Zebedee Quux", &["+12025550143"]), json!({"sourceId": "zebedee"}))).await;
    let twin = server.create(named("Zebedee Twin", &[])).await;
    server.rpc("AddActivity", json!({"contactId": id, "activity": {"text": "Zebedee called"}})).await;
    server.update(&id, json!({"notes": "About Zebedee"})).await;
    server.rpc("MergeContacts", json!({"ids": [id, twin]})).await;
    // A worker that kept its transaction open would keep the old pages too.
    assert_eq!(server.title("202").await, "Stays");
    server.rpc("RemoveContact", json!({"id": id, "purge": true})).await;

    server.refuses("RestoreContact", json!({"id": id}), "there is no contact").await;
    for file in std::fs::read_dir(server.home.path("")).unwrap() {
        let text = String::from_utf8_lossy(&std::fs::read(file.unwrap().path()).unwrap()).to_lowercase();
        assert!(!text.contains("ebedee") && !text.contains("2025550143"));
    }
    assert_eq!(server.listed(json!({"query": "sta"})).await, ["Stays"]);
}

#[tokio::test]
async fn a_deleted_contact_is_purged_by_its_source_id_and_not_revived_by_a_stale_write() {
    let server = Server::start().await;
    let id = server.create(with(named("Ada", &["201"]), json!({"sourceId": "7"}))).await;
    let dials = json!([{"slot": 1, "contactId": id, "number": "201"}]);
    server.rpc("SetAccount", json!({"account": {"name": "default", "speedDials": dials}})).await;
    server.remove(&id).await;
    let stale = json!({"contact": {"sourceId": "7", "version": 1, "notes": "n"}, "allowMissing": true});
    server.refuses("UpdateContact", stale, "there is no contact").await;
    server.rpc("RemoveContact", json!({"sourceId": "7", "purge": true})).await;
    assert_eq!(
        server.rpc("GetAccount", json!({"name": "default"})).await["account"]["speedDials"],
        json!(null)
    );
}

#[tokio::test]
async fn a_merge_keeps_both_activities_and_undoing_it_takes_one_back() {
    let server = Server::start().await;
    let ids = [server.create(named("Ada", &[])).await, server.create(named("Bob", &[])).await];
    for (id, text) in ids.iter().zip(["a", "b"]) {
        server.rpc("AddActivity", json!({"contactId": id, "activity": {"id": "1", "text": text}})).await;
    }
    let notes = async || {
        each(&server.rpc("ListActivities", json!({"contactId": ids[0]})).await["activities"], "text").concat()
    };
    server.rpc("MergeContacts", json!({"ids": ids})).await;
    assert_eq!(notes().await, "ba");
    server.rpc("RestoreContact", json!({"id": ids[1]})).await;
    assert_eq!(notes().await, "a");
}
