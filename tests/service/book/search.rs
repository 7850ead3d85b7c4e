//! Searching, filtering, sorting and paging.

use serde_json::{Value, json};

use super::{named, with};
use crate::harness::{Server, card, each};

#[tokio::test]
async fn what_is_typed_finds_names_organisations_numbers_and_keypad_spellings() {
    let server = Server::start().await;
    server
        .create(with(named("John Käfer", &["(202) 555-0143"]), json!({"organizations": [{"name": "Larch"}]})))
        .await;
    server.create(json!({"name": {"family": "山田", "given": "太郎", "phoneticFamily": "ヤマダ"}})).await;
    server.create(named("王小明", &["+86 10 5555 7777"])).await;
    for (name, queries) in [
        ("John Käfer", &["j", "KAF jo", "lar", "5646", "555-01", "+1202"][..]),
        ("山田太郎", &["山", "太郎", "やま"]),
        ("王小明", &["小明", "7777"]),
    ] {
        for query in queries {
            assert_eq!(server.listed(json!({"query": query})).await, [name], "{query}");
        }
    }
    for query in ["ohn", "\" OR *", "NEAR(", "%"] {
        assert!(server.listed(json!({"query": query})).await.is_empty(), "{query}");
    }
}

#[tokio::test]
async fn filters_combine_and_lists_sort_by_either_name() {
    let server = Server::start().await;
    server.rpc("SetBook", json!({"book": {"name": "crm"}})).await;
    let (gold, staff) = (json!([{"name": "Tier", "text": "Gold"}]), json!(["Staff"]));
    server
        .create(json!({"name": {"given": "Ada", "family": "Young"}, "starred": true, "groups": staff}))
        .await;
    server
        .create(json!({"name": {"given": "Émile", "family": "Xu"}, "groups": staff, "customFields": gold}))
        .await;
    let said = json!({"given": "Zed", "family": "Zed", "phoneticGiven": "Bo", "phoneticFamily": "Adams"});
    server.create(json!({"name": said, "book": "crm", "customFields": gold})).await;

    assert_eq!(server.listed(json!({})).await, ["Ada Young", "Zed Zed", "Émile Xu"]);
    assert_eq!(server.listed(json!({"order": "ORDER_FAMILY"})).await, ["Zed Zed", "Émile Xu", "Ada Young"]);
    let both =
        json!({"all": {"filters": [{"group": "staff"}, {"customField": {"name": "tier", "text": "gold"}}]}});
    let either = json!({"any": {"filters": [both, {"book": "crm"}]}});
    assert_eq!(server.listed(json!({"filter": either})).await, ["Zed Zed", "Émile Xu"]);
    assert_eq!(server.listed(json!({"filter": {"flag": "FLAG_STARRED"}})).await, ["Ada Young"]);
    let deep = (0..8).fold(json!({}), |filter, _| json!({"all": {"filters": [filter]}}));
    server.refuses("ListPersons", json!({"filter": deep}), "limit of 8").await;
}

#[tokio::test]
async fn pages_give_everyone_once_in_order_while_others_come_and_go() {
    let (server, mut random) = (Server::start().await, fastrand::Rng::with_seed(1));
    let mut name = || {
        let given =
            random.choice(["christopher", "christopher", "christina", "chris", "carl", "dora"]).unwrap();
        format!("{given} {}", String::from_iter((0..8).map(|_| random.lowercase())))
    };
    let mut names: Vec<String> = (0..1_500).map(|_| name()).collect();
    server.import(&Vec::from_iter(names.iter().map(|name| card(name, &[])))).await;
    names.sort();

    for (query, order) in
        [("", "ORDER_GIVEN"), ("chr", "ORDER_GIVEN"), ("d", "ORDER_GIVEN"), ("chr", "ORDER_FAMILY")]
    {
        let (mut found, mut token) = (Vec::<String>::new(), json!(""));
        while token != Value::Null {
            let passing = server.create(named("aaron chris dora", &[])).await;
            let request = json!({"query": query, "order": order, "pageSize": 170, "pageToken": token});
            let mut page = server.rpc("ListContacts", request).await;
            found.extend(each(&page["contacts"], "title").into_iter().map(Into::into));
            token = page["nextPageToken"].take();
            server.remove(&passing).await;
        }
        let mut expected = names.clone();
        expected.retain(|name| name.split(' ').any(|word| word.starts_with(query)));
        if order == "ORDER_FAMILY" {
            expected.sort_by_key(|name| name.rsplit(' ').next().map(String::from));
        }
        found.retain(|name| !name.starts_with("aaron"));
        assert!(found == expected, "{query} {order}");
    }
}
