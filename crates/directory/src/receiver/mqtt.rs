//! A session with an MQTT broker. A message counts as sent once the broker has acknowledged it.

use std::sync::Arc;
use std::time::Duration;

use callerid_model::{Invalid, Remote};
use percent_encoding::percent_decode_str;
use rumqttc::{AsyncClient, ConnectReturnCode, ConnectionError, Event, EventLoop, MqttOptions, Packet, QoS};
use rumqttc::{TlsConfiguration, Transport};

use crate::failure::{Failure, Result};
use crate::remote::{CONNECT_WAIT, Exchange, Peer, Verb, Visit, broken, connector};

/// Where Home Assistant says that it has started, and so has forgotten what it was told.
const STATUS_TOPIC: &str = "homeassistant/status";
const KEEPALIVE: Duration = Duration::from_secs(30);
/// The largest packet that is read, and that is sent.
const PACKET_BYTES: (usize, usize) = (64 << 10, 1 << 20);

/// A broker, and the session with it while there is one.
pub struct Broker {
    peer: Arc<Peer>,
    prefix: String,
    session: Option<Box<Session>>,
}

/// One message.
#[derive(Clone, Debug)]
pub struct Publication {
    /// Where it goes.
    pub topic: String,
    /// What it says.
    pub payload: String,
    /// Whether the broker keeps it for those who subscribe later.
    pub is_retained: bool,
}

struct Session {
    client: AsyncClient,
    events: EventLoop,
    unacknowledged: usize,
    /// Whether Home Assistant has been told of us in this session, and since it last started.
    is_discovered: bool,
}

impl Broker {
    /// From `mqtt://HOST[:PORT][/PREFIX]`. It connects when it is first used.
    pub fn new(remote: &Remote) -> Result<Broker, Invalid> {
        let path = remote.url.splitn(4, '/').nth(3).unwrap_or_default().trim_end_matches('/');
        let prefix = percent_decode_str(if path.is_empty() { "callerid" } else { path }).decode_utf8_lossy();
        if remote.url.contains(['?', '#']) || prefix.contains(|c: char| c.is_control() || "+#${}".contains(c))
        {
            return Err(Invalid::new(
                "url",
                "takes only a host, a port and a topic without ? + # $ or braces for MQTT",
            ));
        }
        Ok(Broker { peer: Peer::new(remote), prefix: prefix.into(), session: None })
    }

    /// What its topics begin with.
    pub fn prefix(&self) -> &str {
        &self.prefix
    }

    /// Whether Home Assistant still knows what was last [announced](Broker::announce).
    pub fn is_discovered(&self) -> bool {
        self.session.as_ref().is_some_and(|it| it.is_discovered)
    }

    /// Publishes what Home Assistant has to know.
    pub async fn announce(&mut self, all: Vec<Publication>, transcript: &mut Vec<Exchange>) -> Result<()> {
        self.visit(all, true, transcript).await
    }

    /// Publishes one message.
    pub async fn publish(&mut self, it: Publication, transcript: &mut Vec<Exchange>) -> Result<()> {
        self.visit(vec![it], false, transcript).await
    }

    /// Keeps the session alive. It returns when something has to be announced again, and can be cancelled.
    pub async fn idle(&mut self) {
        let Some(session) = &mut self.session else { return std::future::pending().await };
        while session.is_discovered {
            if session.step().await.is_err() {
                self.session = None;
                return;
            }
        }
    }

    /// After a failure nothing is known of the session, so it is dropped.
    async fn visit(
        &mut self,
        all: Vec<Publication>,
        announces: bool,
        transcript: &mut Vec<Exchange>,
    ) -> Result<()> {
        let visit = self.peer.visit(&[]).await?;
        let errand = async {
            let mut session = match self.session.take() {
                Some(session) => session,
                None => Box::new(Session::open(&visit).await?),
            };
            session.is_discovered |= announces;
            for Publication { topic, payload, is_retained } in all {
                visit.note(Verb::Sent, format!("{topic} {payload}"));
                session
                    .client
                    .try_publish(topic, QoS::AtLeastOnce, is_retained, payload)
                    .map_err(Failure::new)?;
                session.unacknowledged += 1;
                while session.unacknowledged > 0 {
                    session.step().await?;
                }
                visit.note(Verb::Received, "the broker has it");
            }
            self.session = Some(session);
            Ok(())
        };
        visit.deliver(errand, transcript).await
    }
}

impl Session {
    async fn open(visit: &Visit) -> Result<Session> {
        let is_secure = visit.url.scheme() == "mqtts";
        let port = visit.url.port().unwrap_or(if is_secure { 8883 } else { 1883 });
        // A broker ends a session when another comes under the same id.
        let id = format!("callerid-{:08x}", fastrand::u32(..));
        let mut options = MqttOptions::new(id, visit.url.host_str().unwrap_or_default(), port);
        options.set_keep_alive(KEEPALIVE).set_max_packet_size(PACKET_BYTES.0, PACKET_BYTES.1);
        if !visit.user.is_empty() {
            options.set_credentials(&visit.user, &visit.password);
        }
        if is_secure {
            let tls = connector(&visit.peer.remote.ca, true).await?;
            options.set_transport(Transport::Tls(TlsConfiguration::Rustls(tls.into())));
        }
        let (client, mut events) = AsyncClient::new(options, 2);
        events.network_options.set_connection_timeout(CONNECT_WAIT.as_secs()).set_tcp_nodelay(true);
        let mut session = Session { client, events, unacknowledged: 0, is_discovered: false };
        session.step().await?;
        session.client.try_subscribe(STATUS_TOPIC, QoS::AtMostOnce).map_err(Failure::new)?;
        Ok(session)
    }

    /// Sends or reads one packet. The first step connects.
    async fn step(&mut self) -> Result<()> {
        use ConnectReturnCode::{BadUserNamePassword, NotAuthorized};
        match self.events.poll().await {
            Ok(Event::Incoming(Packet::PubAck(_))) => {
                self.unacknowledged = self.unacknowledged.saturating_sub(1)
            }
            Ok(Event::Incoming(Packet::Publish(it))) if !it.retain && it.payload == "online" => {
                self.is_discovered = false
            }
            Ok(_) => {}
            Err(ConnectionError::ConnectionRefused(BadUserNamePassword | NotAuthorized)) => {
                return Err(Failure::new("the broker refused the login; check the user and the password"));
            }
            Err(error) => return Err(broken(error)),
        }
        Ok(())
    }
}
