//! Notices as webhooks, and the link on a card. `tests/interop` has mail, MQTT, and a check of the signature.

mod chats;
mod events;
mod failures;
mod links;
mod settings;

use serde_json::{Value, json};

use crate::harness::{Server, eventually};
use crate::outside::provider::{Provider, ok, reply};

const ADA: &str = "+12025550143";

impl Server {
    /// Adds a notice, and gives its receiver.
    async fn receiver(&self, name: &str, flags: &str) -> Provider {
        let receiver = Provider::start(ok("")).await;
        self.cli(&format!("notice set {name} --url {}/calls {flags}", receiver.url)).await;
        receiver
    }

    async fn rings(&self, id: &str, mut request: Value, linked_id: &str) {
        request["deadline"] = "30s".into();
        self.rpc("ReportCall", json!({"callId": id, "request": request, "linkedId": linked_id})).await;
    }

    async fn misses(&self, id: &str, request: Value) {
        let account = request["account"].as_str().unwrap_or_default().to_owned();
        self.rings(id, request, "").await;
        self.rpc("UpdateCall", json!({"callId": id, "account": account, "ended": {}})).await;
    }

    async fn receiver_health(&self, name: &str) -> Value {
        self.rpc("GetNotice", json!({"name": name})).await["notice"]["health"].take()
    }

    /// Waits until every call is in the log, and nothing is left for a receiver.
    async fn has_told(&self, name: &str) {
        self.rpc("ListCalls", json!({"pageSize": 1})).await;
        eventually(async || self.receiver_health(name).await["waiting"].is_null()).await;
    }
}

impl Provider {
    fn bodies(&self) -> Vec<Value> {
        let body =
            |request: &String| serde_json::from_str(request.split_once("\r\n\r\n").unwrap().1).unwrap();
        self.all().iter().map(body).collect()
    }

    /// Each webhook as its type, its call's id and the caller's title.
    fn told(&self) -> Vec<String> {
        let line = |body: &Value| {
            let words = [&body["type"], &body["data"]["callId"], &body["data"]["caller"]["title"]];
            Vec::from_iter(words.into_iter().filter_map(Value::as_str)).join(" ")
        };
        self.bodies().iter().map(line).collect()
    }

    fn ids(&self) -> Vec<String> {
        let id =
            |it: &String| it.lines().find_map(|line| line.strip_prefix("webhook-id: ")).unwrap().to_owned();
        self.all().iter().map(id).collect()
    }
}

async fn with_ada() -> Server {
    let server = Server::start().await;
    server.cli(&format!("contact add 'Ada Quill' --tel {ADA}")).await;
    server
}
