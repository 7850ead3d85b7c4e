//! The SIP door: a redirect server. It keeps no transactions. Reports are idempotent on the Call-ID and tags are
//! made from the request, so a retransmission gets the answer that was lost (RFC 3261, 8.2.7).

mod address;
mod message;
mod redirect;

use std::io;
use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;

use bytes::{Buf, BytesMut};
use callerid_model::Scope;
use futures_util::StreamExt;
use futures_util::stream::FuturesUnordered;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::UdpSocket;
use tokio::sync::Semaphore;
use tokio::time::Instant;

use self::message::{MESSAGE_BYTES, Message, Response};
use crate::access::{Credentials, Origin};
use crate::doors::core::Core;
use crate::doors::net::{Peer, Stream, within};

/// Datagrams that are worked on at a time. More get 503.
const DATAGRAMS: usize = 4_096;
/// Requests of one connection that are worked on at a time. The rest wait.
const PIPELINED: usize = 256;

pub(crate) async fn serve_udp(socket: UdpSocket, core: Arc<Core>) {
    let (socket, places, mut buffer) =
        (Arc::new(socket), Arc::new(Semaphore::new(DATAGRAMS)), vec![0; MESSAGE_BYTES]);
    while let Some(received) = core.stop.run_until_cancelled(socket.recv_from(&mut buffer)).await {
        let Ok((length, from)) = received else { continue };
        let Some(request) = Message::parse(&buffer[..length]) else { continue };
        let (to, port) = (SocketAddr::new(from.ip(), request.reply_port(from.port())), Some(from.port()));
        let Ok(place) = places.clone().try_acquire_owned() else {
            _ = socket.try_send_to(request.reply(&Response::new(503), from.ip(), port).as_bytes(), to);
            continue;
        };
        let (socket, core) = (socket.clone(), core.clone());
        tokio::spawn(async move {
            if let Some(reply) = answer(request, from.ip(), port, &core).await {
                _ = socket.send_to(reply.as_bytes(), to).await;
            }
            drop(place);
        });
    }
}

pub(crate) async fn serve_tcp(mut stream: Stream, peer: Arc<Peer>, core: Arc<Core>) -> io::Result<()> {
    let Origin::Address(from) = peer.origin else { return Ok(()) };
    let (mut buffer, mut pending, mut is_open) = (BytesMut::new(), FuturesUnordered::new(), true);
    let mut idle_at = Instant::now() + core.idle;
    loop {
        while pending.len() < PIPELINED && !buffer.is_empty() {
            // RFC 5626's keep-alive.
            if buffer.starts_with(b"\r\n\r\n") {
                buffer.advance(4);
                within(core.idle, stream.write_all(b"\r\n")).await?;
            } else if let Some(length) = Message::length(&buffer)? {
                pending.extend(
                    Message::parse(&buffer.split_to(length))
                        .map(|it| answer_peer(it, from, peer.request(), &core)),
                );
            } else {
                break;
            }
            idle_at = Instant::now() + core.idle;
        }
        buffer.reserve(4 << 10);
        let may_read = is_open && pending.len() < PIPELINED;
        let read =
            core.stop.run_until_cancelled(tokio::time::timeout_at(idle_at, stream.read_buf(&mut buffer)));
        let reply = tokio::select! {
            Some(reply) = pending.next() => reply,
            read = read, if may_read => {
                is_open = matches!(read, Some(Ok(Ok(1..))));
                continue;
            }
            else => return Ok(()),
        };
        within(core.idle, stream.write_all(reply.unwrap_or_default().as_bytes())).await?;
    }
}

async fn answer_peer(request: Message, from: IpAddr, peer: Arc<Peer>, core: &Core) -> Option<String> {
    if core.guard.recognise(Credentials::new(peer.origin, ""), Scope::Ring).is_ok() {
        peer.admit();
    }
    answer(request, from, None, core).await
}

async fn answer(request: Message, from: IpAddr, port: Option<u16>, core: &Core) -> Option<String> {
    Some(request.reply(&redirect::respond(&request, from, core).await?, from, port))
}
