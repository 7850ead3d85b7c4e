//! Joining, separating and merging.

use std::collections::BTreeSet;

use serde_json::json;

use super::{named, with};
use crate::harness::{Server, card, each};

const HOME: &str = "+12025550143";

#[tokio::test]
async fn a_name_and_a_way_to_reach_it_join_and_either_alone_only_suggests() {
    let server = Server::start().await;
    let mail = json!({"emails": [{"value": "Zoe@example.com"}]});
    let first = server.create(with(named("KAFER, ZOE", &[HOME]), json!({"sendToVoicemail": true}))).await;
    server.create(with(named("Zoë Käfer", &["202-555-0143"]), mail.clone())).await;
    server.create(with(with(named("zoe kafer", &[]), mail), json!({"starred": true}))).await;
    let namesake = server.create(named("Zoe Kafer", &["201"])).await;
    server.create(named("Max Käfer", &[HOME])).await;

    let person = server.rpc("GetPerson", json!({"lookupKey": first})).await["person"].take();
    assert_eq!(
        json!([person["name"], person["starred"], person["sendToVoicemail"]]),
        json!(["Zoë Käfer", true, null])
    );
    assert_eq!((server.members(&first).await.len(), server.members(&namesake).await.len()), (3, 1));
    assert_eq!(each(&server.card(HOME).await["others"], "name"), ["Max Käfer"]);
    for request in [json!({"lookupKey": first}), json!({})] {
        let reply = server.rpc("ListSuggestions", request).await;
        assert_eq!(each(&reply["suggestions"], "likeness"), ["LIKENESS_NAME", "LIKENESS_NUMBER"]);
    }
}

#[tokio::test]
async fn the_accounts_first_book_names_the_person() {
    let server = Server::start().await;
    server.rpc("SetBook", json!({"book": {"name": "crm"}})).await;
    server.rpc("SetAccount", json!({"account": {"name": "shop", "books": ["crm"]}})).await;
    server.create(named("Zoë Käfer", &[HOME])).await;
    server.create(with(named("KAFER ZOE", &[HOME]), json!({"book": "crm"}))).await;
    assert_eq!(server.listed(json!({})).await, ["Zoë Käfer"]);
    assert_eq!(server.listed(json!({"account": "shop"})).await, ["KAFER ZOE"]);
}

#[tokio::test]
async fn a_separation_undoes_only_that_join_and_every_key_still_leads_somewhere() {
    let server = Server::start().await;
    let mut ids = Vec::new();
    for (name, number) in [("Ada", HOME), ("ADA", HOME), ("ada", HOME), ("The Boss", "201")] {
        ids.push(server.create(named(name, &[number])).await);
    }
    server.rpc("JoinPersons", json!({"lookupKeys": [ids[3], ids[0]]})).await;
    assert_eq!(server.members(&ids[3]).await, ids);
    assert_eq!(server.card("201").await["lookupKey"], ids[0]);

    server.rpc("SeparateContact", json!({"id": ids[0]})).await;
    assert_eq!(server.members(&ids[0]).await, ids[..1]);
    assert_eq!(server.members(&ids[3]).await, ids[1..]);
    assert_eq!(server.rpc("ListSuggestions", json!({})).await, json!({}));
    server.rpc("JoinPersons", json!({"lookupKeys": [ids[0], ids[2]]})).await;
    assert_eq!(server.members(&ids[1]).await, ids);

    let merged = server.rpc("MergeContacts", json!({"ids": [ids[1], ids[3]]})).await;
    assert_eq!(each(&merged["contact"]["phones"], "value"), [HOME, "201"]);
    server.remove(&ids[0]).await;
    for key in &ids {
        assert_eq!(server.members(key).await, ids[1..3]);
    }
}

#[tokio::test]
async fn a_key_survives_deleting_and_importing_again() {
    let server = Server::start().await;
    let cards = [card("Ada", &["TEL:201"]), card("Bob", &["TEL:202", "UID:b"])];
    server.import(&cards).await;
    let keys = [server.card("201").await["lookupKey"].take(), server.card("202").await["lookupKey"].take()];
    for key in &keys {
        server.remove(key.as_str().unwrap()).await;
    }
    server.import(&cards).await;
    for (key, name) in keys.iter().zip(["Ada", "Bob"]) {
        assert_eq!(server.rpc("GetPerson", json!({"lookupKey": key})).await["person"]["name"], name);
    }
}

#[tokio::test]
async fn the_same_contacts_in_any_order_give_the_same_persons() {
    for seed in 0..4 {
        let mut random = fastrand::Rng::with_seed(seed);
        let contact = |index: usize| {
            let name = random.choice(["Ann Lee", "LEE, ANN", "Änn Lee", "Bo Kim", "Kim Bo"]).unwrap();
            let numbers = [(); 2].map(|()| random.u32(200..230).to_string());
            with(named(name, &numbers.each_ref().map(String::as_str)), json!({"sourceId": index.to_string()}))
        };
        let mut contacts: Vec<_> = (0..30).map(contact).collect();
        let mut outcomes = BTreeSet::new();
        for _ in 0..3 {
            random.shuffle(&mut contacts);
            let (server, writes) =
                (Server::start().await, contacts.iter().map(|it| json!({"create": {"contact": it}})));
            server.rpc("WriteContacts", json!({"writes": Vec::from_iter(writes)})).await;
            let reply = server.rpc("ListPersons", json!({})).await;
            let persons = reply["persons"].as_array().unwrap().iter();
            let summed = |it: &serde_json::Value| {
                format!("{} {:?}", it["name"], BTreeSet::from_iter(each(&it["contacts"], "sourceId")))
            };
            outcomes.insert(persons.map(summed).collect::<BTreeSet<_>>());
        }
        assert_eq!(outcomes.len(), 1, "seed {seed}");
        assert!((3..30).contains(&outcomes.first().unwrap().len()));
    }
}

#[tokio::test]
async fn crowds_on_one_number_or_one_name_stay_apart_and_give_short_answers() {
    let server = Server::start().await;
    let crowd = (0..1_000).flat_map(|index| {
        let desk = format!("TEL:+1202555{index:04}");
        [
            card(&format!("Clerk {index}"), &["TEL:201"]),
            card("John Smith", &[&desk]),
            card("Pool", &["TEL:202", &desk]),
        ]
    });
    server.import(&Vec::from_iter(crowd)).await;
    assert_eq!(each(&server.card("201").await["others"], "name").len(), 10);
    for (number, name) in [(HOME, "John Smith"), ("202", "Pool")] {
        let caller = server.card(number).await;
        assert_eq!(caller["name"], name);
        assert_eq!(server.members(caller["lookupKey"].as_str().unwrap()).await.len(), 1);
        let reply = server.rpc("ListSuggestions", json!({"lookupKey": caller["lookupKey"]})).await;
        assert_eq!(each(&reply["suggestions"], "likeness").len(), 10);
    }
}

#[tokio::test]
async fn a_space_in_an_east_asian_name_makes_no_difference() {
    let server = Server::start().await;
    let id = server.create(named("山田 太郎", &[HOME])).await;
    assert_eq!(server.listed(json!({"query": "山田太郎"})).await, ["山田 太郎"]);
    for name in ["山田太郎", "太郎\u{3000}山田", "山田郎太"] {
        server.create(named(name, &[HOME])).await;
    }
    assert_eq!(server.members(&id).await.len(), 3);
}
