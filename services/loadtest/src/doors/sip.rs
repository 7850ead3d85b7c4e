//! SIP over UDP, in the part of a session border controller: an INVITE, its final response, and the ACK.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use tokio::net::UdpSocket;
use tokio::time::timeout;

use super::calls::new_id;
use super::{Address, Answer, Door, escaped};
use crate::server::OUR_ADDRESS;
use crate::traffic::{Caller, HIDDEN};

/// After this an INVITE is sent again, and then after twice as long each time (RFC 3261, 17.1.1.2).
const T1: Duration = Duration::from_millis(500);
/// The most of a response that is read. It repeats the number, which the server takes up to 4,096 bytes of, twice.
const RESPONSE_BYTES: usize = 16 << 10;
const HOST: &str = "loadtest.invalid";

pub(super) struct Sip {
    socket: UdpSocket,
    local: SocketAddr,
    unreached: String,
    free_only: bool,
    buffer: Vec<u8>,
}

impl Sip {
    pub(super) fn new(address: &Address, free_only: bool) -> Result<Sip> {
        let server = address.sockets[0];
        let any: IpAddr =
            if server.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() };
        let socket =
            std::net::UdpSocket::bind((any, 0)).context("cannot open a socket for each of --in-flight")?;
        socket.connect(server).with_context(|| address.unreached())?;
        socket.set_nonblocking(true)?;
        let (local, socket) = (socket.local_addr()?, UdpSocket::from_std(socket)?);
        Ok(Sip { socket, local, unreached: address.unreached(), free_only, buffer: vec![0; RESPONSE_BYTES] })
    }

    /// The final response in this call. Those to an earlier call's retransmissions may come before it.
    async fn response(&mut self, call_id: &str) -> Result<String> {
        loop {
            let length = self.socket.recv(&mut self.buffer).await.with_context(|| self.unreached.clone())?;
            let response = String::from_utf8_lossy(&self.buffer[..length]);
            if header(&response, "Call-ID") == Some(call_id) && !response.starts_with("SIP/2.0 1") {
                return Ok(response.into());
            }
        }
    }
}

#[tonic::async_trait]
impl Door for Sip {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let (caller, call_id, local) = (&callers[0], new_id(), self.local);
        let (from, target) = match (uri(&caller.number), &caller.callee) {
            (from, None) => (from, OUR_ADDRESS.into()),
            (from, Some(callee)) if callee.number.is_empty() => (from, format!("sip:{HOST}")),
            (from, Some(callee)) => (from, uri(&callee.number)),
        };
        let free_only = if self.free_only { "X-Callerid-Free-Only: 1\r\n" } else { "" };
        let request = |method: &str, to: &str| {
            format!(
                "{method} {target} SIP/2.0\r\nVia: SIP/2.0/UDP {local};rport;branch=z9hG4bK{call_id}\r\n\
                 Max-Forwards: 70\r\nFrom: <{from}>;tag=1\r\nTo: {to}\r\nCall-ID: {call_id}\r\nCSeq: 1 {method}\r\n\
                 Contact: <sip:{local}>\r\n{free_only}Content-Length: 0\r\n\r\n"
            )
        };
        let (invite, mut wait) = (request("INVITE", &format!("<{target}>")), T1);
        // The load's patience ends this.
        let response = loop {
            self.socket.send(invite.as_bytes()).await.with_context(|| self.unreached.clone())?;
            match timeout(wait, self.response(&call_id)).await {
                Ok(response) => break response?,
                Err(_) => wait *= 2,
            }
        };
        self.socket.send(request("ACK", header(&response, "To").unwrap_or_default()).as_bytes()).await?;

        let quoted = |name| header(&response, name).and_then(|value| value.split('"').nth(1));
        let Some(verdict) = header(&response, "X-Callerid-Action") else {
            let status = response.lines().next().unwrap_or_default().trim_start_matches("SIP/2.0 ");
            bail!("{} ({status})", quoted("Warning").unwrap_or("refused"));
        };
        let answer = Answer::of_pbx(None, verdict);
        // A call that is turned away gets no name.
        let title = answer.lets_through().then(|| quoted("P-Asserted-Identity").unwrap_or_default().into());
        Ok(vec![Answer { title, ..answer }])
    }
}

/// A number in any spelling, as a trunk would put it into a header.
fn uri(number: &str) -> String {
    let number = number.rsplit_once('<').map_or(number, |(_, rest)| rest.split('>').next().unwrap_or(rest));
    let number = number.replace(char::is_whitespace, "");
    match number.split_once(':') {
        Some(("sip" | "sips" | "tel", _)) => number,
        _ if number == HIDDEN => "sip:anonymous@anonymous.invalid".into(),
        _ => format!("sip:{}@{HOST}", escaped(&number).to_string().replace("%2B", "+")),
    }
}

fn header<'a>(message: &'a str, wanted: &str) -> Option<&'a str> {
    let mut headers = message.lines().skip(1).filter_map(|line| line.split_once(':'));
    headers.find(|(name, _)| name.eq_ignore_ascii_case(wanted)).map(|(_, value)| value.trim())
}
