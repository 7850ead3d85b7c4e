//! Writers that meet lose nothing that either was told is saved.

use futures_util::future::join_all;
use serde_json::{Value, json};
use tonic::Code;

use crate::harness::{Server, each};

#[tokio::test(flavor = "multi_thread")]
async fn commands_that_add_to_one_thing_at_once_all_count() {
    let server = Server::start().await;
    server.cli("contact add Ada --tel 200").await;
    for line in [
        "account set default --add --voicemail-number 60N",
        "account set new --add --own-number 70N",
        "account set default --speed-dial N=Ada",
        "contact set Ada --add --tel 20N",
    ] {
        join_all((1..=8).map(async |count| server.cli(&line.replace('N', &count.to_string())).await)).await;
    }
    let account = async |name| server.rpc("GetAccount", json!({"name": name})).await["account"].take();
    let (default, new) = (account("default").await, account("new").await);
    let ada = server.rpc("ListContacts", json!({})).await["contacts"][0].take();
    let lists = [&default["voicemailNumbers"], &default["speedDials"], &new["ownNumbers"], &ada["phones"]];
    assert_eq!(lists.map(|list| list.as_array().unwrap().len()), [8, 8, 8, 9]);
    assert_eq!(each(&ada["phones"], "value")[0], "200");
}

#[tokio::test]
async fn every_noun_can_be_written_on_condition_that_it_is_as_it_was_read() {
    let server = Server::start().await;
    let remote = json!({"url": "http://127.0.0.1:1/{number}", "password": "secret", "user": "me"});
    let file = json!({"url": "http://127.0.0.1:1/book.vcf"});
    for (noun, first, second) in [
        ("Account", json!({"name": "shop"}), json!({"label": "Shop"})),
        ("Book", json!({"name": "shop"}), json!({"private": true})),
        ("Group", json!({"name": "Choir"}), json!({"ringtone": "bells"})),
        ("Rule", json!({"pattern": "hidden", "action": "ACTION_BUSY"}), json!({"note": "again"})),
        ("Directory", json!({"name": "crm", "remote": remote}), json!({"priority": 3})),
        ("Sync", json!({"name": "staff", "remote": file}), json!({"interval": "7200s"})),
    ] {
        let (field, set) =
            (noun.to_lowercase(), if noun == "Rule" { "AddRule".into() } else { format!("Set{noun}") });
        let which =
            if noun == "Rule" { json!({"pattern": "hidden"}) } else { json!({"name": first["name"]}) };
        let read = async || server.rpc(&format!("Get{noun}"), which.clone()).await[&field].take();
        let request = |message: &Value, expected: &Value| json!({&field: message, "expected": expected});
        let mut changed = first.clone();
        changed.as_object_mut().unwrap().extend(second.as_object().unwrap().clone());

        server.refuses(&set, request(&first, &first), "someone else has removed").await;
        server.rpc(&set, request(&first, &json!({}))).await;
        server.refuses(&set, request(&first, &json!({})), "someone else has made").await;
        let made = read().await;
        let after = server.rpc(&set, request(&changed, &made)).await[&field].take();
        let code = server.refuses(&set, request(&first, &made), "someone else has changed").await;
        assert_eq!((code, read().await), (Code::Aborted, after), "{noun}");
    }
}
