//! The doors for PBXs, phones and browsers, and who may pass them.

mod access;
mod accounts;
mod calls;
mod connect;
mod console;
mod json;
mod limits;
mod names;
mod peers;
mod roster;
mod sip;
mod sizes;
mod softphones;
mod text;
mod verification;

use crate::harness::{Home, Server, card};

const ADA: &str = "+12025550143";

/// A server that knows Ada.
async fn with_ada() -> Server {
    let server = Server::start().await;
    server.import(&[card("Ada Käfer", &["TEL;TYPE=CELL:202 555 0143"])]).await;
    warm(&server, "", ADA).await;
    server
}

/// These doors have the default deadline, so their number is put into the cache, which no slow machine makes late.
async fn warm(server: &Server, secret: &str, number: &str) {
    server.rpc_as(secret, "Lookup", serde_json::json!({"number": number, "deadline": "30s"})).await.unwrap();
}

fn token(home: &Home, name: &str, flags: &str) -> String {
    home.run(&format!("token create {name} {flags}")).trim().into()
}
