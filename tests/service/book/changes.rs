//! The change feed.

use callerid_api::v1;
use callerid_api::v1::change_service_client::ChangeServiceClient;
use serde_json::{Value, json};

use super::named;
use crate::harness::Server;

fn told(reply: &Value) -> Vec<String> {
    let changes = reply["changes"].as_array().into_iter().flatten();
    changes
        .map(|it| {
            if it["deleted"] == true { "deleted" } else { it["contact"]["title"].as_str().unwrap() }.into()
        })
        .collect()
}

#[tokio::test]
async fn a_cursor_resumes_with_deletions() {
    let server = Server::start().await;
    let mut ids = Vec::new();
    for name in ["Gone", "Ada", "Bob", "Cy"] {
        ids.push(server.create(named(name, &[])).await);
    }
    server.remove(&ids[0]).await;
    let first = server.rpc("ListChanges", json!({"pageSize": 2})).await;
    assert_eq!((told(&first), &first["caughtUp"]), (vec!["Ada".into(), "Bob".into()], &json!(null)));

    server.update(&ids[1], named("Ada Q", &[])).await;
    server.update(&ids[1], named("Ada Quill", &[])).await;
    server.rpc("RemoveContact", json!({"id": ids[2], "purge": true})).await;
    let second = server.rpc("ListChanges", json!({"cursor": first["cursor"]})).await;
    assert_eq!(told(&second), ["Cy", "Ada Quill", "deleted"]);
    assert_eq!(second["changes"][2]["contact"]["id"], ids[2]);
    assert!(told(&server.rpc("ListChanges", json!({"cursor": second["cursor"]})).await).is_empty());
    server.refuses("ListChanges", json!({"cursor": "nonsense"}), "cursor").await;
}

#[tokio::test]
async fn a_watch_tells_of_other_processes_and_ends_when_a_book_goes() {
    let server = Server::start().await;
    server.rpc("SetBook", json!({"book": {"name": "crm"}})).await;
    let mut client = ChangeServiceClient::new(server.channel.clone());
    let mut watch = client.watch_changes(v1::WatchChangesRequest::default()).await.unwrap().into_inner();
    assert!(watch.message().await.unwrap().unwrap().caught_up);
    server.home.run("contact add Ada --book crm");
    assert_eq!(told(&json!(watch.message().await.unwrap())), ["Ada"]);
    server.home.run("book remove crm --force");
    assert!(watch.message().await.unwrap_err().message().contains("start again"));
}
