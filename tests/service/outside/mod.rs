//! Outside directories, syncs and blocklists, against local HTTP servers and other callerids. `tests/interop` has LDAP and CardDAV.

mod blocklists;
mod choosing;
mod memory;
mod paged;
pub(crate) mod provider;
mod publishers;
mod relay;
mod replies;
mod secrets;
mod syncs;

use callerid_api::v1;
use serde_json::json;

use self::provider::{Provider, ok, reply};
use crate::harness::{Server, ask};

const STRANGER: &str = "+12025550100";
/// What is shown of it without a name.
const NUMBER: &str = "(202) 555-0100";

impl Server {
    /// Adds a directory that a slow machine cannot make late, and gives its server.
    async fn directory(&self, name: &str, first_reply: Vec<u8>, flags: &str) -> Provider {
        let provider = Provider::start(first_reply).await;
        let timeout = if flags.contains("--timeout") { "" } else { "--timeout 30s" };
        self.cli(&format!("directory set {name} --url {}/{{number}} {timeout} {flags}", provider.url)).await;
        provider
    }

    async fn answer(&self, number: &str) -> (v1::Caller, bool) {
        let response = self.lookup(ask(number)).await;
        (response.caller.unwrap(), response.incomplete)
    }

    /// The title, and whether the answer is incomplete.
    async fn shown(&self, number: &str) -> (String, bool) {
        let (caller, incomplete) = self.answer(number).await;
        (caller.title, incomplete)
    }

    async fn health(&self, name: &str) -> serde_json::Value {
        self.rpc("GetDirectory", json!({"name": name})).await["directory"]["health"].take()
    }
}

/// Another number for each case, so that none is answered from memory.
fn number(index: usize) -> String {
    format!("+1202555{:04}", 1_000 + index)
}
