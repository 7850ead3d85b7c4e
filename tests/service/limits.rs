//! No text or list of a request goes without a limit.

use callerid::doors::grpc::METHODS;
use prost_reflect::{Kind, MessageDescriptor};
use serde_json::{Value, json};

use crate::harness::Server;
use crate::reference::comment;

/// For each text and list within a message: its path, and the message with that far past any limit.
fn oversized(message: &MessageDescriptor, base: &Value, depth: usize) -> Vec<(String, Value)> {
    let mut cases = Vec::new();
    for field in message.fields() {
        if comment(&message.parent_file(), field.path()).starts_with("Output only") {
            continue;
        }
        let known = if field.is_list() { &base[field.json_name()][0] } else { &base[field.json_name()] };
        let values = match field.kind() {
            Kind::String => vec![(String::new(), json!("7".repeat((1 << 20) + 1)))],
            Kind::Message(inner) if depth > 0 && inner.package_name() == "callerid.v1" => {
                oversized(&inner, known, depth - 1)
            }
            _ => Vec::new(),
        };
        let wrap = |value| if field.is_list() { json!([value]) } else { value };
        let many = (field.is_list() && field.kind() == Kind::String)
            .then(|| ("[]".into(), Value::from_iter((0..20_000).map(|it| format!("1{it}")))));
        for (path, value) in values.into_iter().map(|(path, value)| (path, wrap(value))).chain(many) {
            let mut whole = base.clone();
            whole[field.json_name()] = value;
            cases.push((format!(".{}{path}", field.name()), whole));
        }
    }
    cases
}

#[tokio::test]
async fn an_oversized_field_is_refused_in_few_words() {
    let server = Server::start().await;
    let ada = server.rpc("CreateContact", json!({"contact": {"name": {"display": "Ada"}}})).await["contact"]
        ["id"]
        .take();
    let (phones, remote) = (json!([{"value": "201"}]), |url| json!({"url": url}));
    let contact = json!({
        "phones": phones, "sipAddresses": [{"value": "sip:a@b.example"}], "emails": [{"value": "a@b.example"}],
        "websites": phones, "keys": phones, "chats": [{"address": "a"}], "addresses": [{"city": "a"}],
        "organizations": [{"name": "a"}], "birthday": {"year": 2000}, "dates": [{"year": 2000}],
        "customFields": [{"name": "a"}], "properties": [{"name": "X-A"}],
    });
    let mut accepted = Vec::new();
    for (name, base) in [
        ("Lookup", json!({"number": "201"})),
        ("ReportCall", json!({"callId": "c", "request": {"number": "201"}})),
        ("UpdateCall", json!({"callId": "c"})),
        ("ListCalls", json!({})),
        ("ListPersons", json!({})),
        ("ListSyncs", json!({})),
        ("CreateContact", json!({"contact": contact})),
        ("AddActivity", json!({"contactId": ada, "activity": {"text": "a"}})),
        ("SetGroup", json!({"group": {"name": "a"}})),
        ("SetBook", json!({"book": {"name": "a"}})),
        ("SetAccount", json!({"account": {"name": "a", "region": "US"}})),
        ("AddRule", json!({"rule": {"pattern": "201", "action": "ACTION_BUSY"}})),
        (
            "SetDirectory",
            json!({"directory": {"name": "a", "enabled": false, "remote": remote("http://a.invalid/{number}")}}),
        ),
        ("SetSync", json!({"sync": {"name": "a", "interval": "0s", "remote": remote("http://a.invalid/")}})),
        ("CreateToken", json!({"token": {"name": "a", "scope": "SCOPE_READ"}})),
    ] {
        let method = METHODS.iter().find(|it| it.descriptor.name() == name).unwrap();
        for (path, request) in oversized(&method.descriptor.input(), &base, 3) {
            match server.try_rpc(name, request).await {
                Ok(_) => accepted.push(format!("{name}{path}")),
                Err(refusal) => assert!(refusal.message().len() < 500, "{name}{path}"),
            }
        }
        // So it was the field that was refused.
        server
            .rpc(name, if name == "UpdateCall" { json!({"callId": "c", "answered": {}}) } else { base })
            .await;
    }
    // Only the limit of the whole contact applies to this.
    assert_eq!(accepted, ["CreateContact.contact.properties.value"]);
}
