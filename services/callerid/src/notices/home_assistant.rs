//! The topics of MQTT, and the retained messages that make each account an event entity in Home Assistant.

use std::collections::BTreeMap;

use callerid_directory::receiver::Publication;
use callerid_model::text::word;
use callerid_model::{AccountId, Receiver};
use callerid_telecom::Telecom;
use serde_json::json;
use xxhash_rust::xxh3::xxh3_64;

/// Further accounts have their events, and no entity.
const ENTITIES: usize = 500;

/// What Home Assistant is told: each topic with its message.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Discovery(BTreeMap<String, String>);

/// An account's name has no character that a topic gives a meaning to.
pub(super) fn event_topic(prefix: &str, account: &str) -> String {
    format!("{prefix}/{account}/event")
}

impl Discovery {
    pub(super) fn of(receiver: &Receiver, prefix: &str, telecom: &Telecom) -> Discovery {
        let device = format!("callerid_{:08x}", xxh3_64(prefix.as_bytes()) as u32);
        let entity = |account: AccountId| {
            let (name, id) = (telecom.account_name(account)?, format!("{device}_{}", account.0));
            let config = json!({
                "name": name,
                "unique_id": id,
                "state_topic": event_topic(prefix, &name),
                "event_types": Vec::from_iter(receiver.events.iter().map(word)),
                "icon": "mdi:phone",
                "device": { "identifiers": [device], "name": prefix },
                "origin": { "name": "callerid" },
            });
            Some((format!("homeassistant/event/{id}/config"), config.to_string()))
        };
        let mut accounts = telecom.account_ids();
        accounts.sort_unstable();
        Discovery(
            accounts
                .into_iter()
                .filter(|it| receiver.serves(*it))
                .take(ENTITIES)
                .filter_map(entity)
                .collect(),
        )
    }

    pub(super) fn announcements(&self) -> impl Iterator<Item = Publication> {
        self.0.iter().map(|(topic, payload)| retained(topic, payload))
    }

    /// An empty message removes an entity. These are for the ones that `next` lacks.
    pub(super) fn withdrawals(&self, next: &Discovery) -> impl Iterator<Item = Publication> {
        self.0.keys().filter(|topic| !next.0.contains_key(*topic)).map(|topic| retained(topic, ""))
    }
}

fn retained(topic: &str, payload: &str) -> Publication {
    Publication { topic: topic.into(), payload: payload.into(), is_retained: true }
}
