//! What one delivery tells, and its JSON for programs.

use std::collections::BTreeMap;

use callerid_model::text::word;
use callerid_model::{Account, CallEvent, CallRecord};
use jiff::Timestamp;
use serde_json::{Value, json};

/// The calls that a digest names. Further ones are only counted.
const LISTED: usize = 50;

/// Writes things as the API does, which only the gRPC door knows.
#[derive(Clone, Copy)]
pub(crate) struct ApiJson {
    /// A call of the account with this name.
    pub(crate) call: fn(&CallRecord, String) -> Value,
    pub(crate) time: fn(Timestamp) -> Value,
}

/// One event of one call.
pub(super) struct Notice {
    pub(super) event: CallEvent,
    pub(super) call: CallRecord,
    pub(super) account: Account,
}

/// Several notices in one.
#[derive(Default)]
pub(super) struct Digest {
    pub(super) listed: Vec<Notice>,
    /// With those that are listed.
    pub(super) counts: BTreeMap<CallEvent, u64>,
}

pub(super) enum Content {
    Notice(Box<Notice>),
    Digest(Digest),
}

pub(super) struct Message {
    /// The same for each attempt.
    pub(super) id: String,
    pub(super) time: Timestamp,
    pub(super) content: Content,
    pub(super) is_test: bool,
}

impl Notice {
    pub(super) fn time(&self) -> Timestamp {
        self.event.time_in(&self.call).unwrap_or(self.call.changed)
    }
}

impl Digest {
    pub(super) fn add(&mut self, content: Content) {
        match content {
            Content::Notice(notice) => {
                *self.counts.entry(notice.event).or_default() += 1;
                self.listed.extend((self.listed.len() < LISTED).then_some(*notice));
            }
            Content::Digest(other) => {
                self.listed.extend(other.listed.into_iter().take(LISTED - self.listed.len()));
                other
                    .counts
                    .into_iter()
                    .for_each(|(event, count)| *self.counts.entry(event).or_default() += count);
            }
        }
    }

    pub(super) fn total(&self) -> u64 {
        self.counts.values().sum()
    }
}

impl Message {
    pub(super) fn of(notice: Notice) -> Message {
        Message {
            id: format!("{}_{}", notice.call.id, word(notice.event)),
            time: notice.time(),
            content: Content::Notice(Box::new(notice)),
            is_test: false,
        }
    }

    /// Stands for notices that found the queue full, from this time on.
    pub(super) fn of_overflow(event: CallEvent, count: u64, time: Timestamp) -> Message {
        Message {
            id: format!("digest_{}_{}", time.as_millisecond(), word(event)),
            time,
            content: Content::Digest(Digest { listed: Vec::new(), counts: [(event, count)].into() }),
            is_test: false,
        }
    }

    /// The body that Standard Webhooks asks for.
    pub(super) fn as_webhook(&self, api_json: ApiJson) -> String {
        let (kind, data) = self.parts(api_json);
        self.finish(json!({ "type": format!("call.{kind}") }), data, api_json)
    }

    /// An event of Home Assistant, whose other keys become its attributes.
    pub(super) fn as_event(&self, api_json: ApiJson) -> String {
        let (kind, data) = self.parts(api_json);
        let mut event = json!({ "event_type": kind, "id": self.id });
        if let Content::Notice(notice) = &self.content {
            let caller = &notice.call.caller;
            (event["title"], event["number"]) = (json!(caller.title), json!(caller.number));
        }
        self.finish(event, data, api_json)
    }

    fn parts(&self, api_json: ApiJson) -> (String, Value) {
        match &self.content {
            Content::Notice(it) => (word(it.event), (api_json.call)(&it.call, it.account.name.clone())),
            Content::Digest(it) => ("digest".into(), json!(it.counts)),
        }
    }

    /// Adds what both kinds of body have.
    fn finish(&self, mut body: Value, data: Value, api_json: ApiJson) -> String {
        (body["timestamp"], body["data"]) = ((api_json.time)(self.time), data);
        if self.is_test {
            body["test"] = true.into();
        }
        body.to_string()
    }
}
