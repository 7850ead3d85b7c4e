//! Takes the outbox's rows out to their receivers, as webhooks, mails and MQTT messages.

mod channel;
mod chat;
mod home_assistant;
mod message;
mod pace;
mod prose;
mod queue;
mod sample;
mod sender;
mod words;

pub(crate) use self::message::ApiJson;
pub(crate) use self::queue::Queue;
pub(crate) use self::sample::test;
pub(crate) use self::sender::{Sender, Stop};
