//! A connection to a PBX that tells of its calls in lines of text.

use std::time::Duration;

use callerid_model::{Invalid, Remote};
use socket2::{SockRef, TcpKeepalive};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;
use tokio_rustls::client::TlsStream;
use tokio_util::either::Either;

use crate::failure::{Failure, Result};
use crate::remote::{self, Peer, broken, within};

/// A longer line is cut. Only dialplan data and variables are ever longer, and those are not read.
const LINE_BYTES: usize = 8 << 10;
/// A FRITZ!Box is silent while idle, so only the system's probes find out that it has gone.
const KEEPALIVE: Duration = Duration::from_secs(15);

/// What a monitor speaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    /// The Asterisk Manager Interface.
    Ami,
    /// A FRITZ!Box's call monitor.
    FritzBox,
}

impl Protocol {
    /// The one that settings stand for. It refuses those that could never work.
    pub fn of(remote: &Remote) -> Result<Protocol, Invalid> {
        let protocol = match &*remote.scheme() {
            "ami" | "amis" => Protocol::Ami,
            "fritzbox" => Protocol::FritzBox,
            _ => {
                return Err(Invalid::new(
                    "url",
                    "must be ami://HOST[:PORT], amis://HOST[:PORT] or fritzbox://HOST[:PORT]",
                ));
            }
        };
        remote::check(remote, false)?;
        let host = remote.url.split_once("://").unwrap_or_default().1.trim_end_matches('/');
        if host.contains(['@', '/', '?', '#']) {
            return Err(Invalid::new("url", "takes only a host and a port"));
        }
        let login = [&remote.user, &remote.password];
        match protocol {
            Protocol::Ami if login.iter().any(|it| it.is_empty()) => Err(Invalid::new(
                "password",
                "and a user are needed for AMI; give those of a section in manager.conf",
            )),
            Protocol::FritzBox if login.iter().any(|it| !it.is_empty()) => Err(Invalid::new(
                "password",
                "and a user are not taken by a FRITZ!Box's call monitor; leave them out",
            )),
            _ => Ok(protocol),
        }
    }
}

/// An open connection.
pub struct Connection {
    stream: BufReader<Either<TcpStream, TlsStream<TcpStream>>>,
    /// As much of the next line as has come.
    line: Vec<u8>,
    /// The login, with its placeholders filled in.
    pub user: String,
    /// Its secret.
    pub password: String,
}

impl Connection {
    /// Connects.
    pub async fn open(remote: &Remote) -> Result<Connection> {
        let visit = Peer::new(remote).visit(&[]).await?;
        let port = match visit.url.scheme() {
            "ami" => 5038,
            "amis" => 5039,
            _ => 1012,
        };
        let tcp = visit.connect(port).await?;
        let probes = TcpKeepalive::new().with_time(KEEPALIVE).with_interval(KEEPALIVE);
        SockRef::from(&tcp).set_tcp_keepalive(&probes).map_err(broken)?;
        let stream = if visit.url.scheme() == "amis" {
            Either::Right(visit.secure(tcp).await?)
        } else {
            Either::Left(tcp)
        };
        Ok(Connection {
            stream: BufReader::new(stream),
            line: Vec::new(),
            user: visit.user,
            password: visit.password,
        })
    }

    /// The next line without its end, as UTF-8 or else as Latin-1. Cancelling the wait loses nothing.
    pub async fn line(&mut self) -> Result<String> {
        while self.line.last() != Some(&b'\n') {
            self.line.truncate(LINE_BYTES);
            let mut part = (&mut self.stream).take(LINE_BYTES as u64);
            if part.read_until(b'\n', &mut self.line).await.map_err(broken)? == 0 {
                return Err(Failure::new("the PBX closed the connection"));
            }
        }
        let line = std::mem::take(&mut self.line);
        let line = line[..line.len().min(LINE_BYTES)].trim_ascii_end();
        Ok(str::from_utf8(line).map_or_else(|_| line.iter().copied().map(char::from).collect(), Into::into))
    }

    /// Sends a text as it is.
    pub async fn send(&mut self, text: &str) -> Result<()> {
        within(self.stream.write_all(text.as_bytes())).await?;
        within(self.stream.flush()).await
    }
}
