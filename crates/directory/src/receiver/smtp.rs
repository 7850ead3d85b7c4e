//! One SMTP session. `lettre` speaks the protocol over a connection of ours, so certificates are trusted as everywhere else.

use std::io;
use std::net::{IpAddr, SocketAddr};
use std::pin::Pin;
use std::task::{Context, Poll};

use lettre::Message;
use lettre::address::Envelope;
use lettre::transport::smtp::authentication::{Credentials, Mechanism};
use lettre::transport::smtp::client::{AsyncSmtpConnection, AsyncTokioStream};
use lettre::transport::smtp::commands::{Mail, Rcpt, Rset, Starttls};
use lettre::transport::smtp::extension::{ClientId, Extension};
use lettre::transport::smtp::response::Response;
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;
use tokio_rustls::client::TlsStream;

use crate::failure::{Failure, Result};
use crate::remote::{Verb, Visit, broken};

pub(super) async fn send(visit: &Visit, message: &Message) -> Result<()> {
    let mut session = open(visit).await?;
    if !visit.user.is_empty() {
        visit.note(Verb::Sent, format!("the login of {}", visit.user));
        let login = Credentials::new(visit.user.clone(), visit.password.clone());
        let reply = session.auth(&[Mechanism::Plain, Mechanism::Login], &login).await;
        heed(visit, reply, "; check the user and the password")?;
    }
    let envelope = deliverable(visit, &mut session, message.envelope()).await?;
    let to = Vec::from_iter(envelope.to().iter().map(ToString::to_string));
    visit.note(Verb::Sent, format!("a mail to {}", to.join(", ")));
    heed(visit, session.send(&envelope, &message.formatted()).await, "")?;
    // The server has the mail, whatever it makes of the farewell.
    _ = tokio::time::timeout(std::time::Duration::from_secs(1), session.quit()).await;
    Ok(())
}

/// The envelope without the recipients that the server refuses for good. `lettre` would give up the whole mail for one of them.
async fn deliverable(
    visit: &Visit,
    session: &mut AsyncSmtpConnection,
    envelope: &Envelope,
) -> Result<Envelope> {
    let (from, mut accepted) = (envelope.from().cloned(), Vec::new());
    if envelope.to().len() == 1 {
        return Ok(envelope.clone());
    }
    session.command(Mail::new(from.clone(), Vec::new())).await.map_err(refused)?;
    for to in envelope.to() {
        match session.command(Rcpt::new(to.clone(), Vec::new())).await {
            Err(error) if error.is_permanent() => {
                visit.note(Verb::Received, format!("{to} is left out: {}", refused(error)))
            }
            reply => accepted.push(reply.map(|_| to.clone()).map_err(refused)?),
        }
    }
    session.command(Rset).await.map_err(refused)?;
    // If it takes none, sending to all brings out its reason.
    Ok(Envelope::new(from, accepted).unwrap_or_else(|_| envelope.clone()))
}

/// A password crosses no network in the clear.
async fn open(visit: &Visit) -> Result<AsyncSmtpConnection> {
    let is_smtps = visit.url.scheme() == "smtps";
    let tcp = visit.connect(if is_smtps { 465 } else { 25 }).await?;
    let is_local = tcp.peer_addr().map_err(broken)?.ip().is_loopback();
    let hello = match tcp.local_addr().map_err(broken)?.ip() {
        IpAddr::V4(address) => ClientId::Ipv4(address),
        IpAddr::V6(address) => ClientId::Ipv6(address),
    };
    let greet =
        |stream: Box<dyn AsyncTokioStream>| AsyncSmtpConnection::connect_with_transport(stream, &hello);
    if is_smtps {
        return greet(Box::new(Secured { tls: visit.secure(tcp).await?, greeting: b"" }))
            .await
            .map_err(refused);
    }

    // `lettre` does not give a connection back, so it gets a second handle on it.
    let tcp = tcp.into_std().map_err(broken)?;
    let mut plain = greet(Box::new(tcp.try_clone().and_then(TcpStream::from_std).map_err(broken)?))
        .await
        .map_err(refused)?;
    let (is_offered, has_login) =
        (plain.server_info().supports_feature(Extension::StartTls), !visit.user.is_empty());
    if !(visit.peer.remote.start_tls || (has_login && (is_offered || !is_local))) {
        return Ok(plain);
    }
    if !is_offered {
        return Err(Failure::new(
            "the server offers no STARTTLS, which a login and --start-tls need; try smtps://",
        ));
    }
    visit.note(Verb::Sent, "STARTTLS");
    heed(visit, plain.command(Starttls).await, "")?;
    // With it goes whatever the server has sent beyond that reply, which anyone could have slipped in.
    drop(plain);
    let tls = visit.secure(TcpStream::from_std(tcp).map_err(broken)?).await?;
    greet(Box::new(Secured { tls, greeting: b"220 Ready\r\n" })).await.map_err(refused)
}

fn heed(visit: &Visit, reply: Result<Response, lettre::transport::smtp::Error>, cure: &str) -> Result<()> {
    let reply = reply.map_err(refused).map_err(|it| Failure { why: it.why + cure, ..it })?;
    visit.note(Verb::Received, format!("{} {}", reply.code(), reply.first_line().unwrap_or_default()));
    Ok(())
}

fn refused(error: lettre::transport::smtp::Error) -> Failure {
    let cause = std::error::Error::source(&error).map(ToString::to_string).unwrap_or_default();
    match error.status() {
        Some(code) => Failure::new(format!("the server answered {code} {cause}")),
        None if error.is_client() => Failure::new(cause),
        None => broken(error),
    }
}

/// A connection under TLS. A session begins with a greeting, which a server does not repeat after STARTTLS.
#[derive(Debug)]
struct Secured {
    tls: TlsStream<TcpStream>,
    greeting: &'static [u8],
}

impl AsyncTokioStream for Secured {
    fn peer_addr(&self) -> io::Result<SocketAddr> {
        self.tls.get_ref().0.peer_addr()
    }
}

impl AsyncRead for Secured {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        to: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        match self.greeting {
            [] => Pin::new(&mut self.tls).poll_read(cx, to),
            _ => Pin::new(&mut self.greeting).poll_read(cx, to),
        }
    }
}

impl AsyncWrite for Secured {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        Pin::new(&mut self.tls).poll_write(cx, bytes)
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.tls).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.tls).poll_shutdown(cx)
    }
}
