//! What one account gets is the same whether or not another's private book exists.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::{named, picture, with};
use crate::harness::Server;

const NAMES: [&str; 5] = ["Ann Lee", "LEE, ANN", "Änn Lee", "Bo Kim", "Cy"];
const NUMBERS: [&str; 5] = ["201", "202", "203", "204", "205"];

fn contact(book: &str, random: &mut fastrand::Rng) -> Value {
    let numbers = [(); 2].map(|()| random.choice(NUMBERS).unwrap());
    let more = json!({
        "book": book,
        "starred": random.bool(),
        "sendToVoicemail": random.bool(),
        "groups": [random.choice(["A", "B"])],
        "organizations": [{"name": random.choice(["Larch", "Birke"])}],
        "photo": {"data": picture(2, 2, random.u8(..4) + if book == "theirs" { 2 } else { 0 })},
    });
    with(named(random.choice(NAMES).unwrap(), &numbers[..random.usize(1..=2)]), more)
}

/// One write by an account to its own book, or by hand among the contacts that it reads. It may be refused.
async fn act(
    server: &Server,
    account: &str,
    book: &str,
    own: &mut Vec<String>,
    seen: &[String],
    random: &mut fastrand::Rng,
) {
    let (id, other) = (
        random.choice(own.iter()).cloned(),
        random.choice(seen.iter().chain(&*own).collect::<Vec<_>>()).cloned(),
    );
    let (name, request) = match random.u8(..10) {
        _ if own.is_empty() => ("CreateContact", json!({"contact": contact(book, random)})),
        0..=3 => ("CreateContact", json!({"contact": contact(book, random)})),
        4 => ("UpdateContact", json!({"contact": with(contact(book, random), json!({"id": id}))})),
        5 => ("RemoveContact", json!({"id": id})),
        6 => ("JoinPersons", json!({"lookupKeys": [id, other]})),
        7 => ("SeparateContact", json!({"id": id})),
        8 => ("MergeContacts", json!({"ids": [id, other]})),
        _ => {
            let time = format!("19{:02}-01-01T00:00:00Z", random.u8(..100));
            ("AddActivity", json!({"contactId": id, "activity": {"id": "a", "text": book, "time": time}}))
        }
    };
    let reply = server.try_rpc(name, with(request, json!({"account": account}))).await;
    own.extend(
        reply.ok().filter(|_| name == "CreateContact").map(|it| it["contact"]["id"].as_str().unwrap().into()),
    );
}

/// All that the account `ours` can find out, with ids in order of age and without what differs by chance.
async fn observe(seed: u64, with_neighbour: bool) -> String {
    let server = Server::start().await;
    server.rpc("SetBook", json!({"book": {"name": "ours", "private": true}})).await;
    server.rpc("SetAccount", json!({"account": {"name": "ours", "books": ["ours"]}})).await;
    if with_neighbour {
        server.rpc("SetBook", json!({"book": {"name": "theirs", "private": true}})).await;
        server.rpc("SetAccount", json!({"account": {"name": "theirs", "books": ["theirs"]}})).await;
    }
    let (mut random, mut noise) = (fastrand::Rng::with_seed(seed), fastrand::Rng::with_seed(!seed));
    let (mut shared, mut ours, mut theirs, mut replies) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut cursor = json!("");
    for _ in 0..12 {
        shared.push(server.create(contact("default", &mut random)).await);
        act(&server, "ours", "ours", &mut ours, &shared, &mut random).await;
        for _ in 0..if with_neighbour { 3 } else { 0 } {
            act(&server, "theirs", "theirs", &mut theirs, &shared, &mut noise).await;
        }
        let mut requests = vec![
            ("ListChanges", json!({"cursor": cursor})),
            ("ListPersons", json!({"query": random.choice(["", "l", "266", "20", "bir"]), "pageSize": 5})),
            ("ListContacts", json!({"filter": {"group": "A"}, "order": "ORDER_FAMILY"})),
            ("ListContacts", json!({"deleted": true})),
            ("ListSuggestions", json!({})),
            ("ListGroups", json!({})),
            ("GetContact", json!({"id": theirs.last().map_or("none", String::as_str)})),
        ];
        requests.extend(NUMBERS.map(|number| ("Lookup", json!({"number": number, "deadline": "30s"}))));
        for shade in 0..6 {
            let data =
                base64::Engine::decode(&base64::engine::general_purpose::STANDARD, picture(2, 2, shade));
            requests
                .push(("GetPhoto", json!({"id": callerid_formats::photo::check(data.unwrap()).unwrap().id})));
        }
        for (name, request) in requests {
            let reply = server.try_rpc(name, with(request, json!({"account": "ours"}))).await;
            let reply = reply.unwrap_or_else(|status| json!(status.code().to_string()));
            cursor = reply.get("cursor").cloned().unwrap_or(cursor);
            replies.push(reply);
        }
    }
    let ids: HashMap<_, _> = shared.into_iter().chain(ours).zip(0..).collect();
    let mut replies = json!(replies);
    normalise(&mut replies, &ids);
    format!("{replies:#}")
}

fn normalise(value: &mut Value, ids: &HashMap<String, u32>) {
    match value {
        Value::String(text) if let Some(index) = ids.get(text) => *value = json!(index),
        Value::Array(items) => items.iter_mut().for_each(|item| normalise(item, ids)),
        Value::Object(fields) => {
            for (name, field) in fields {
                match name.as_str() {
                    "updateTime" | "cursor" | "nextPageToken" => *field = Value::Null,
                    _ => normalise(field, ids),
                }
            }
        }
        _ => {}
    }
}

#[tokio::test]
async fn another_accounts_private_book_shapes_nothing() {
    for seed in 0..6 {
        let (alone, together) = (observe(seed, false).await, observe(seed, true).await);
        assert!(
            alone.contains("LIKENESS_") && alone.contains("SOURCE_CONTACT") && alone.contains("image/png")
        );
        assert_eq!(alone.lines().zip(together.lines()).find(|(a, b)| a != b), None, "seed {seed}");
    }
}
