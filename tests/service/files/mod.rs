//! Files in and out.

mod again;
mod columns;
mod controls;
mod damage;
mod numbers;
mod privacy;
mod round_trip;
mod samples;
mod saving;

use serde_json::Value;

use crate::harness::Home;

fn sample(name: &str) -> String {
    format!("'{}/../../tests/samples/{name}'", env!("CARGO_MANIFEST_DIR"))
}

impl Home {
    /// Every contact by name, without what a database gives it.
    fn contacts(&self) -> Vec<Value> {
        let mut contacts: Vec<Value> =
            self.json("contact list -n 0")["contacts"].as_array().cloned().unwrap_or_default();
        for contact in &mut contacts {
            contact
                .as_object_mut()
                .unwrap()
                .retain(|name, _| !["id", "version", "updateTime"].contains(&name.as_str()));
        }
        contacts
    }

    fn titles(&self) -> Vec<String> {
        self.contacts().iter().map(|contact| contact["title"].as_str().unwrap().into()).collect()
    }
}
