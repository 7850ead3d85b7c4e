//! The address book: contacts, persons, search and changes.

mod changes;
mod cli;
mod contacts;
mod crowds;
mod extras;
mod history;
mod links;
mod persons;
mod privacy;
mod search;

use serde_json::{Value, json};

use crate::harness::{Server, each, picture};

/// A contact with a name and some numbers.
fn named(name: &str, numbers: &[&str]) -> Value {
    json!({"name": {"display": name}, "phones": Vec::from_iter(numbers.iter().map(|it| json!({"value": it})))})
}

/// A contact with further fields.
fn with(mut contact: Value, more: Value) -> Value {
    contact.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    contact
}

impl Server {
    /// Gives the new contact's id.
    async fn create(&self, contact: Value) -> String {
        self.rpc("CreateContact", json!({"contact": contact})).await["contact"]["id"].as_str().unwrap().into()
    }

    async fn get(&self, id: &str) -> Value {
        self.rpc("GetContact", json!({"id": id})).await["contact"].take()
    }

    /// Sets the fields that are given.
    async fn update(&self, id: &str, fields: Value) -> Value {
        let mask = fields.as_object().unwrap().keys().cloned().collect::<Vec<_>>().join(",");
        let request = json!({"contact": with(fields, json!({"id": id})), "updateMask": mask});
        self.rpc("UpdateContact", request).await["contact"].take()
    }

    async fn remove(&self, id: &str) {
        self.rpc("RemoveContact", json!({"id": id})).await;
    }

    async fn card(&self, number: &str) -> Value {
        self.rpc("Lookup", json!({"number": number, "deadline": "30s"})).await["caller"].take()
    }

    /// The ids of the contacts of the person that a key leads to, in order of age.
    async fn members(&self, key: &str) -> Vec<String> {
        let reply = self.rpc("GetPerson", json!({"lookupKey": key})).await;
        let mut ids: Vec<String> =
            each(&reply["person"]["contacts"], "id").into_iter().map(Into::into).collect();
        ids.sort();
        ids
    }

    /// The names of the persons that a request lists.
    async fn listed(&self, request: Value) -> Vec<String> {
        each(&self.rpc("ListPersons", request).await["persons"], "name").into_iter().map(Into::into).collect()
    }
}
