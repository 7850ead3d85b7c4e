//! Notices, which tell people and other systems of calls, and the receivers that get them.

mod event;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

pub use self::event::{CallEvent, Relevance};
use crate::record::record;
use crate::{AccountId, Invalid, Remote, limits};

record! {
    /// Where notices go, and which.
    pub struct Receiver {
        /// Given by the store, and never used twice.
        #[serde(skip)]
        pub id: i64,
        /// Unique among receivers.
        pub name: String,
        /// Where it is.
        pub remote: Remote,
        /// What it is told of, in order.
        pub events: Vec<CallEvent>,
        /// The service that a webhook is shaped for.
        pub preset: Option<NoticePreset>,
        /// The key that signs a webhook, or a placeholder for it.
        pub secret: String,
        /// The accounts whose calls it is told of, if not all.
        pub accounts: Option<Vec<AccountId>>,
        /// Whether it is told of nothing for now.
        pub disabled: bool,
    }
}

/// A service that shows a webhook to people.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NoticePreset {
    /// A topic of ntfy.
    Ntfy,
    /// An incoming webhook of Slack, or of a chat that takes the same.
    Slack,
}

/// How a notice travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// An HTTP request.
    Webhook,
    /// A mail.
    Mail,
    /// A message to an MQTT broker.
    Mqtt,
}

record! {
    /// How a receiver is doing, since its settings last changed.
    pub struct ReceiverHealth {
        /// When it last took something.
        pub succeeded: Option<Timestamp>,
        /// When it last did not.
        pub failed: Option<Timestamp>,
        /// Why, unless it has taken something since.
        pub error: String,
        /// The notices that it has taken, alone or in a digest.
        pub sent: u64,
        /// Those that grew too old first.
        pub dropped: u64,
        /// Those in its queue, as the node that sends them has last counted.
        #[serde(skip)]
        pub waiting: u64,
    }
}

impl Receiver {
    /// What its URL stands for.
    pub fn medium(&self) -> Result<Medium, Invalid> {
        match &*self.remote.scheme() {
            "http" | "https" => Ok(Medium::Webhook),
            "smtp" | "smtps" => Ok(Medium::Mail),
            "mqtt" | "mqtts" => Ok(Medium::Mqtt),
            _ => Err(Invalid::new("url", "must begin http(s)://, smtp(s):// or mqtt(s)://")),
        }
    }

    /// Whether people read its notices, and not a program.
    pub fn is_for_people(&self) -> bool {
        self.preset.is_some() || self.medium() == Ok(Medium::Mail)
    }

    /// Whether it is told of an account's calls.
    pub fn serves(&self, account: AccountId) -> bool {
        !self.disabled && self.accounts.as_ref().is_none_or(|accounts| accounts.contains(&account))
    }

    /// A remote whose password is its secret, which is then masked, checked and filled in as passwords are.
    pub fn secret_as_remote(&self) -> Remote {
        Remote { url: "https://signing.invalid".into(), password: self.secret.clone(), ..Remote::default() }
    }

    /// Refuses a receiver that cannot be stored.
    pub fn validate(&self) -> Result<(), Invalid> {
        Invalid::unless_identifier("notice", &self.name)?;
        self.remote.validate()?;
        Invalid::if_longer("secret", &self.secret, limits::TEXT_BYTES)?;
        let is_webhook = self.medium()? == Medium::Webhook;
        let (field, problem) = match () {
            () if self.events.is_empty() => {
                ("events", "are missing; choose from ringing, answered, ended, missed and blocked with --on")
            }
            () if self.preset.is_some() && !is_webhook => ("preset", "is only for http(s)://"),
            () if !self.secret.is_empty() && !is_webhook => {
                ("secret", "only signs webhooks; a login's secret is its password")
            }
            () => return Ok(()),
        };
        Err(Invalid::new(field, problem))
    }
}
