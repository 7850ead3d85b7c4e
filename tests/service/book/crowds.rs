//! However many contacts share a number, the one who differs counts.

use serde_json::{Value, json};

use super::{named, with};
use crate::harness::Server;

impl Server {
    /// Saves so many like contacts and then one more, who comes last by name, and gives the title and the action.
    async fn crowd(&self, number: &str, count: usize, most: Value, last: Value) -> (String, String) {
        let contacts =
            (0..count).map(|index| with(named(&format!("A{index:03} {number}"), &[number]), most.clone()));
        let contacts = contacts.chain([with(named(&format!("Zoe {number}"), &[number]), last)]);
        self.rpc(
            "WriteContacts",
            json!({"writes": Vec::from_iter(contacts.map(|it| json!({"create": {"contact": it}})))}),
        )
        .await;
        let answer = self.rpc("Lookup", json!({"number": number, "deadline": "30s"})).await;
        [&answer["caller"]["title"], &answer["verdict"]["action"]]
            .map(|it| it.as_str().unwrap().to_owned())
            .into()
    }
}

#[tokio::test]
async fn a_crowd_gets_the_answer_that_a_handful_does() {
    let server = Server::start().await;
    let of = |name: &str| json!({"organizations": [{"name": name}]});
    let blocked = with(of("Acme"), json!({"block": {"action": "ACTION_DECLINE"}}));
    let diverted = with(of("Acme"), json!({"sendToVoicemail": true}));
    let mut numbers = (200..).map(|number| number.to_string());
    for count in [3, 32, 40, 300] {
        for (most, last, title, action) in [
            (blocked.clone(), of("Acme"), "Acme", "ACTION_RING"),
            (blocked.clone(), blocked.clone(), "Acme", "ACTION_DECLINE"),
            (diverted.clone(), of("Acme"), "Acme", "ACTION_RING"),
            (of("Acme"), of("Zenith"), "A000", "ACTION_RING"),
            (of("Acme"), json!({}), "A000", "ACTION_RING"),
        ] {
            let answer = server.crowd(&numbers.next().unwrap(), count, most, last).await;
            assert_eq!((&answer.0[..4], &*answer.1), (title, action), "{count}");
        }
    }
}

#[tokio::test]
async fn the_first_by_name_wins_even_if_all_names_begin_alike() {
    let server = Server::start().await;
    let contact = |index| json!({"create": {"contact": named(&format!("Wolfeschlegelsteinhausen {index:02}"), &["201"])}});
    server.rpc("WriteContacts", json!({"writes": Vec::from_iter((0..50).rev().map(contact))})).await;
    assert_eq!(server.title("201").await, "Wolfeschlegelsteinhausen 00");
}
