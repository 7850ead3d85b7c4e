//! Photos, groups, speed dials, activities and a person's calls.

use base64::Engine;
use serde_json::json;

use super::{named, picture, with};
use crate::harness::{Server, card, each};

#[tokio::test]
async fn a_photo_comes_by_reference_with_a_thumbnail() {
    let (server, data) = (Server::start().await, picture(512, 256, 9));
    server.import(&[card("Ada", &["TEL:201", &format!("PHOTO;ENCODING=b;TYPE=PNG:{data}")])]).await;
    let id = server.card("201").await["photoId"].take();
    let photo = server.rpc("GetPhoto", json!({"id": id})).await["photo"].take();
    assert_eq!(photo, json!({"id": id, "data": data, "mediaType": "image/png"}));
    let small = server.rpc("GetPhoto", json!({"id": id, "thumbnail": true})).await["photo"]["data"].take();
    let small = base64::engine::general_purpose::STANDARD.decode(small.as_str().unwrap()).unwrap();
    assert_eq!(image::load_from_memory(&small).unwrap().to_luma8().dimensions(), (128, 64));

    for (data, cause) in [(picture(4_097, 1, 0), "4096 pixels"), (data[..200].into(), "damaged")] {
        server.refuses("CreateContact", json!({"contact": {"photo": {"data": data}}}), cause).await;
    }
    let forged = json!({"number": "201", "verification": "VERIFICATION_FAILED", "deadline": "30s"});
    assert_eq!(server.rpc("Lookup", forged).await["caller"]["photoId"], json!(null));
}

#[tokio::test]
async fn a_group_can_be_empty_set_a_ringtone_and_be_renamed() {
    let server = Server::start().await;
    server.rpc("SetGroup", json!({"group": {"name": "Family", "ringtone": "harp"}})).await;
    let id = server
        .create(with(named("Ada", &["201"]), json!({"groups": ["FAMILY", "Choir"], "starred": true})))
        .await;
    let caller = server.card("201").await;
    assert_eq!(
        json!([caller["groups"], caller["ringtone"], caller["starred"]]),
        json!([["Choir", "Family"], "harp", true])
    );

    let renamed = server.rpc("SetGroup", json!({"group": {"name": "family"}, "newName": "Kin"})).await;
    assert_eq!(
        renamed["group"],
        json!({"name": "Kin", "book": "default", "ringtone": "harp", "contactCount": 1})
    );
    server.rpc("RemoveGroup", json!({"name": "Choir"})).await;
    assert_eq!(server.update(&id, json!({"ringtone": "bell"})).await["groups"], json!(["Kin"]));
    assert_eq!(server.card("201").await["ringtone"], "bell");

    server.remove(&id).await;
    server.rpc("SetGroup", json!({"group": {"name": "Zoo"}})).await;
    let first = server.rpc("ListGroups", json!({"pageSize": 1})).await;
    let second = server.rpc("ListGroups", json!({"pageToken": first["nextPageToken"]})).await;
    assert_eq!([each(&first["groups"], "name"), each(&second["groups"], "name")], [["Kin"], ["Zoo"]]);
}

#[tokio::test]
async fn speed_dials_and_the_own_card_follow_their_contacts() {
    let server = Server::start().await;
    let (ada, heir) =
        (server.create(named("A", &["201", "202"])).await, server.create(named("Ada", &["203"])).await);
    let set = |number| {
        let dials = json!([{"slot": 2, "contactId": ada, "number": number}]);
        json!({"account": {"name": "default", "ownCardId": ada, "speedDials": dials}})
    };
    server.refuses("SetAccount", set("209"), "one of the contact's numbers").await;
    server.rpc("SetAccount", set("202")).await;
    server.rpc("MergeContacts", json!({"ids": [heir, ada]})).await;
    let effective = server.rpc("GetAccount", json!({"name": "default"})).await["effective"].take();
    assert_eq!(
        effective["speedDials"],
        json!([{"slot": 2, "contactId": heir, "number": "202", "name": "Ada"}])
    );
    assert_eq!(effective["ownCardId"], heir);
    server.remove(&heir).await;
    assert_eq!(
        server.rpc("GetAccount", json!({"name": "default"})).await["effective"]["speedDials"],
        json!(null)
    );
}

#[tokio::test]
async fn the_latest_of_a_capped_number_of_activities_comes_with_the_card() {
    let server = Server::start().await;
    let id = server.create(named("Ada", &["201"])).await;
    for year in (1900..2005).rev() {
        let time = format!("{year}-01-01T00:00:00Z");
        let activity = json!({"id": year.to_string(), "text": format!("In {year}"), "time": time});
        server.rpc("AddActivity", json!({"contactId": id, "activity": activity})).await;
    }
    assert_eq!(
        each(&server.rpc("ListActivities", json!({"contactId": id})).await["activities"], "id").len(),
        100
    );
    assert_eq!(server.card("201").await["activity"]["text"], "In 2004");
    let first = server.rpc("ListActivities", json!({"contactId": id, "pageSize": 70})).await;
    let rest =
        server.rpc("ListActivities", json!({"contactId": id, "pageToken": first["nextPageToken"]})).await;
    assert_eq!([each(&first["activities"], "id").len(), each(&rest["activities"], "id").len()], [70, 30]);
    server.rpc("RemoveActivity", json!({"contactId": id, "id": "2004"})).await;
    assert_eq!(server.card("201").await["activity"]["text"], "In 2003");
    assert_eq!(server.get(&id).await["version"], 1);
}

#[tokio::test]
async fn calls_add_up_by_person() {
    let server = Server::start().await;
    let mut ids = Vec::new();
    for (name, number) in [("Ada Quill", "201"), ("Ada", "202"), ("Bob", "203")] {
        ids.push(server.create(named(name, &[number])).await);
    }
    for (call, number) in ["201", "201", "202", "202", "203", "203", "203", "209"].into_iter().enumerate() {
        let request = json!({"number": number, "deadline": "30s"});
        server.rpc("ReportCall", json!({"callId": call.to_string(), "request": request})).await;
        server.rpc("UpdateCall", json!({"callId": call.to_string(), "ended": {}})).await;
    }
    server.rpc("JoinPersons", json!({"lookupKeys": ids[..2]})).await;
    let frequent = server.rpc("ListFrequentPersons", json!({})).await["persons"].take();
    let counts = frequent.as_array().unwrap().iter().map(|it| json!([it["person"]["name"], it["callCount"]]));
    assert_eq!(json!(Vec::from_iter(counts)), json!([["Ada Quill", 4], ["Bob", 3]]));
    assert_eq!(server.rpc("CountCalls", json!({"filter": {"lookupKey": ids[1]}})).await["count"], 4);
}
