//! The Asterisk Manager Interface. The only actions sent are `Login`, `CoreShowChannels`, `Getvar` and `Ping`.

mod calls;
mod channel;
mod message;

use std::collections::VecDeque;
use std::convert::Infallible;
use std::time::Duration;

use callerid_directory::Failure;
use callerid_directory::pbx::Connection;
use jiff::Timestamp;
use tokio::time::timeout;

use self::calls::Calls;
use self::channel::PRESENTATION;
use self::message::{Message, action};
use super::reports::Reports;

/// How long Asterisk may be silent before it is pinged, and how long it then has to answer that or anything else.
const PATIENCE: Duration = Duration::from_secs(10);
/// The most events that wait while an action is being answered.
const BACKLOG: usize = 20_000;

/// The events that are read. Of the dialplan's many steps, only those into a mailbox are.
fn is_wanted(event: &Message) -> bool {
    match event.get("Event") {
        "Newexten" => calls::is_mailbox(event.get("Application")),
        name => calls::EVENTS.contains(&name) || name.starts_with("CoreShowChannel"),
    }
}

struct Session<'a> {
    connection: Connection,
    reports: &'a Reports<'a>,
    partial: Message,
    /// Each with the time when it came.
    backlog: VecDeque<(Message, Timestamp)>,
}

pub(super) async fn listen(connection: Connection, reports: &Reports<'_>) -> Result<Infallible, Failure> {
    let mut session = Session { connection, reports, partial: Message::default(), backlog: VecDeque::new() };
    session.log_in().await?;
    let (mut calls, mut listed) = (Calls::new(reports), Vec::new());
    if let Err(why) = session.ask("CoreShowChannels", &[]).await? {
        let cure = "give the user `write = reporting` in manager.conf";
        return Err(Failure::new(format!("Asterisk does not list its calls: {why}; {cure}")));
    }
    loop {
        let (event, time) = session.event().await?;
        match event.get("Event") {
            "CoreShowChannel" => listed.extend((listed.len() < calls::CHANNELS).then_some(event)),
            "CoreShowChannelsComplete" => {
                listed.sort_by_key(|it| !channel::is_first(it));
                for channel in std::mem::take(&mut listed) {
                    let (is_withheld, dialled) = (
                        session.is_withheld(&channel).await?,
                        session.variable(&channel, "CALLERID(dnid)").await?,
                    );
                    calls.resume(&channel, is_withheld, &dialled, time);
                }
                reports.caught_up(|leg| calls.has(leg));
            }
            "Newchannel" => calls.open(&event, session.is_withheld(&event).await?, time),
            _ => calls.take(&event, time),
        }
    }
}

impl Session<'_> {
    async fn log_in(&mut self) -> Result<(), Failure> {
        let banner = timeout(PATIENCE, self.connection.line()).await.map_err(|_| silent())??;
        if !banner.starts_with("Asterisk Call Manager") {
            return Err(Failure::new(
                "what answers there is not Asterisk's manager; its port is usually 5038",
            ));
        }
        let (user, secret) = (self.connection.user.clone(), self.connection.password.clone());
        let login = [("Username", &*user), ("Secret", &secret), ("Events", "call,dialplan,agent")];
        let refused = |_| {
            Failure::new(
                "Asterisk refused the login; check the user, its secret and its `permit` in manager.conf",
            )
        };
        self.ask("Login", &login).await?.map(drop).map_err(refused)
    }

    /// `Newchannel` is sent before that is known, so it has to be asked for.
    async fn is_withheld(&mut self, channel: &Message) -> Result<bool, Failure> {
        Ok(channel::withholds(&self.variable(channel, PRESENTATION).await?))
    }

    /// A variable of a call's first channel. It is empty for any other, and for one that is gone.
    async fn variable(&mut self, channel: &Message, name: &str) -> Result<String, Failure> {
        if !channel::is_first(channel) {
            return Ok(String::new());
        }
        let reply = self.ask("Getvar", &[("Channel", channel.get("Uniqueid")), ("Variable", name)]).await?;
        Ok(reply.map(|it| it.get("Value").into()).unwrap_or_default())
    }

    /// The reply to an action, or why Asterisk refuses it.
    async fn ask(&mut self, name: &str, fields: &[(&str, &str)]) -> Result<Result<Message, String>, Failure> {
        self.connection.send(&action(name, fields)).await?;
        let reply = async {
            loop {
                if let Some(reply) = self.read().await? {
                    return Ok::<_, Failure>(reply);
                }
            }
        };
        let reply = timeout(PATIENCE, reply).await.map_err(|_| silent())??;
        Ok(match reply.get("Response") {
            "Error" => Err(callerid_model::text::excerpt(reply.get("Message"))),
            _ => Ok(reply),
        })
    }

    async fn event(&mut self) -> Result<(Message, Timestamp), Failure> {
        loop {
            if let Some(event) = self.backlog.pop_front() {
                return Ok(event);
            }
            match timeout(PATIENCE, self.read()).await {
                Ok(read) => _ = read?,
                Err(_) => _ = self.ask("Ping", &[]).await?,
            }
        }
    }

    /// Gives the next message if it is a reply, and puts it into the backlog if it is an event that is wanted.
    async fn read(&mut self) -> Result<Option<Message>, Failure> {
        let message = self.partial.read(&mut self.connection).await?;
        if message.get("Event").is_empty() && !message.get("Response").is_empty() {
            return Ok(Some(message));
        }
        if self.backlog.len() >= BACKLOG {
            return Err(Failure::new(format!("Asterisk sent over {BACKLOG} events before it answered")));
        }
        self.backlog.extend(is_wanted(&message).then(|| (message, self.reports.now())));
        Ok(None)
    }
}

fn silent() -> Failure {
    Failure::new(format!("Asterisk has not answered for {} s", PATIENCE.as_secs()))
}
