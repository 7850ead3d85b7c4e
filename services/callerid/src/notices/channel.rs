//! The way to one receiver. It gives a message the shape that the receiver takes.

use callerid_directory::receiver::{Broker, Mail, MailServer, Publication, Webhook};
use callerid_directory::{Exchange, Failure};
use callerid_model::{Invalid, Medium, NoticePreset, Receiver};
use callerid_telecom::Telecom;
use futures_util::future::join_all;

use super::chat;
use super::home_assistant::{Discovery, event_topic};
use super::message::{ApiJson, Content, Message};
use super::prose::Prose;

/// The most requests that a program's webhook is sent at a time.
const WEBHOOKS_AT_ONCE: usize = 8;

pub(super) struct Channel {
    way: Way,
    api_json: ApiJson,
}

enum Way {
    Webhook(Webhook, Option<NoticePreset>),
    Mail(MailServer),
    /// With what Home Assistant was last told.
    Mqtt(Broker, Discovery),
}

impl Channel {
    /// It connects when it is first used.
    pub(super) fn new(receiver: &Receiver, api_json: ApiJson) -> Result<Channel, Invalid> {
        let way = match receiver.medium()? {
            Medium::Webhook => Way::Webhook(Webhook::new(receiver)?, receiver.preset),
            Medium::Mail => Way::Mail(MailServer::new(&receiver.remote)?),
            Medium::Mqtt => Way::Mqtt(Broker::new(&receiver.remote)?, Discovery::default()),
        };
        Ok(Channel { way, api_json })
    }

    /// How many messages can be on their way at a time. People get theirs in order, and a broker has one connection.
    pub(super) fn width(&self) -> usize {
        if matches!(self.way, Way::Webhook(_, None)) { WEBHOOKS_AT_ONCE } else { 1 }
    }

    /// Gives a result for each message.
    pub(super) async fn send_all(&mut self, messages: &[&Message]) -> Vec<Result<(), Failure>> {
        if let Way::Webhook(webhook, None) = &self.way {
            let api_json = self.api_json;
            let posts = messages.iter().map(|it| async move {
                webhook.post(&it.id, it.as_webhook(api_json), &mut Vec::new()).await
            });
            return join_all(posts).await;
        }
        let mut results = Vec::new();
        for message in messages {
            results.push(self.send(message, &mut Vec::new()).await);
        }
        results
    }

    pub(super) async fn send(
        &mut self,
        message: &Message,
        transcript: &mut Vec<Exchange>,
    ) -> Result<(), Failure> {
        match &mut self.way {
            Way::Webhook(webhook, preset) => {
                let body = match preset {
                    None => message.as_webhook(self.api_json),
                    Some(NoticePreset::Ntfy) => chat::ntfy(message, webhook.topic().unwrap_or_default()),
                    Some(NoticePreset::Slack) => chat::slack(message),
                };
                webhook.post(&message.id, body, transcript).await
            }
            Way::Mail(server) => {
                let prose = Prose::of(message, usize::MAX);
                let (id, time) = (message.id.clone(), message.time);
                server.send(Mail { id, time, body: prose.body(), subject: prose.subject }, transcript).await
            }
            Way::Mqtt(broker, _) => {
                let topic = match &message.content {
                    Content::Notice(notice) => event_topic(broker.prefix(), &notice.account.name),
                    Content::Digest(_) => format!("{}/digest", broker.prefix()),
                };
                let payload = message.as_event(self.api_json);
                broker.publish(Publication { topic, payload, is_retained: false }, transcript).await
            }
        }
    }

    /// Tells Home Assistant of the receiver's accounts. `None` if there is nothing to tell.
    pub(super) async fn announce(
        &mut self,
        receiver: &Receiver,
        telecom: &Telecom,
    ) -> Option<Result<(), Failure>> {
        let Way::Mqtt(broker, told) = &mut self.way else { return None };
        let next = Discovery::of(receiver, broker.prefix(), telecom);
        if broker.is_discovered() && next == *told {
            return None;
        }
        let all = told.withdrawals(&next).chain(next.announcements()).collect();
        Some(broker.announce(all, &mut Vec::new()).await.map(|()| *told = next))
    }

    /// Takes back what Home Assistant was told, apart from what a successor at the same broker will tell it again.
    pub(super) async fn withdraw(&mut self, successor: Option<&Receiver>, telecom: &Telecom) {
        let Way::Mqtt(broker, told) = &mut self.way else { return };
        let next = successor.map(|it| Discovery::of(it, broker.prefix(), telecom)).unwrap_or_default();
        let all = Vec::from_iter(told.withdrawals(&next));
        if !all.is_empty() {
            // A broker that is away keeps its entities, and nobody is left to try again.
            _ = broker.announce(all, &mut Vec::new()).await;
        }
    }

    /// Keeps the connection alive, until there is something to announce.
    pub(super) async fn idle(&mut self) {
        match &mut self.way {
            Way::Mqtt(broker, _) if broker.is_discovered() => broker.idle().await,
            _ => std::future::pending().await,
        }
    }
}
