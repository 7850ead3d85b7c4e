//! The LDAP door, read-only, for desk phones. Requests are answered in turn, so there is never one to abandon.

mod filter;
mod record;
mod search;

use std::io;
use std::sync::Arc;

use callerid_model::Scope;
use futures_util::{SinkExt, StreamExt, stream};
use ldap3_proto::LdapCodec;
use ldap3_proto::proto::{
    LdapBindCred, LdapBindRequest, LdapBindResponse, LdapExtendedResponse, LdapMsg, LdapOp, LdapResult,
    LdapResultCode,
};
use tokio_rustls::TlsAcceptor;
use tokio_util::codec::Framed;

use crate::access::{Credentials, Origin};
use crate::doors::core::Core;
use crate::doors::net::{OPENING_LIMIT, Peer, Stream, secured, within};
use crate::refusal::{Kind, Refusal};

/// The largest request.
const MESSAGE_BYTES: usize = 32 << 10;
/// How deep its parts can nest, which bounds its filter too.
const DEPTH: usize = 32;

const START_TLS: &str = "1.3.6.1.4.1.1466.20037";
/// How a TLS handshake begins, and no LDAP message does.
const HANDSHAKE: u8 = 0x16;

/// The door's certificate. A phone can begin with TLS, or change to it with StartTLS, on the same port.
#[derive(Clone)]
pub(crate) struct Tls {
    pub(crate) acceptor: TlsAcceptor,
    /// Whether nothing is answered without it.
    pub(crate) is_required: bool,
}

pub(crate) async fn serve(
    stream: Stream,
    peer: Arc<Peer>,
    core: Arc<Core>,
    tls: Option<Tls>,
) -> io::Result<()> {
    let (origin, mut first) = (peer.origin, [0]);
    let framed = |stream| Framed::new(stream, LdapCodec::new(Some(MESSAGE_BYTES), Some(DEPTH)));
    let mut messages = framed(match (stream, &tls) {
        (Stream::Left(tcp), Some(tls)) => {
            let limit = if tls.is_required { OPENING_LIMIT } else { core.idle };
            core.stop.run_until_cancelled(within(limit, tcp.peek(&mut first))).await.transpose()?;
            if first == [HANDSHAKE] { secured(tcp, &tls.acceptor).await? } else { Stream::Left(tcp) }
        }
        (stream, _) => stream,
    });
    let mut credentials = Credentials::new(origin, "");
    while let Some(Ok(Some(message))) =
        core.stop.run_until_cancelled(tokio::time::timeout(core.idle, messages.next())).await
    {
        let (LdapMsg { msgid, op, .. }, _request) = (message?, peer.request());
        let read_only = || result(LdapResultCode::UnwillingToPerform, "this directory can only be searched");
        let admit = |credentials| core.guard.recognise(credentials, Scope::Ring).map(|_| peer.admit());
        let offer = tls.as_ref().filter(|_| matches!(messages.get_ref(), Stream::Left(_)));
        let is_exposed = offer.is_some_and(|it| it.is_required);
        let unsafe_way = || result(LdapResultCode::ConfidentialityRequired, "use ldaps:// or StartTLS");
        let upgrade = offer.filter(|_| matches!(&op, LdapOp::ExtendedRequest(it) if it.name == START_TLS));
        _ = admit(credentials);
        let replies = match op {
            LdapOp::SearchRequest(_) if is_exposed => vec![LdapOp::SearchResultDone(unsafe_way())],
            LdapOp::BindRequest(_) if is_exposed => {
                vec![LdapOp::BindResponse(LdapBindResponse { res: unsafe_way(), saslcreds: None })]
            }
            LdapOp::SearchRequest(request) => search::run(request, credentials, &core).await,
            LdapOp::BindRequest(request) => {
                let bound = bind(request, origin, &core);
                credentials = *bound.as_ref().unwrap_or(&Credentials::new(origin, ""));
                _ = admit(credentials);
                let res = bound.err().unwrap_or(result(LdapResultCode::Success, ""));
                vec![LdapOp::BindResponse(LdapBindResponse { res, saslcreds: None })]
            }
            LdapOp::AbandonRequest(_) => continue,
            LdapOp::ModifyRequest(_) => vec![LdapOp::ModifyResponse(read_only())],
            LdapOp::AddRequest(_) => vec![LdapOp::AddResponse(read_only())],
            LdapOp::DelRequest(_) => vec![LdapOp::DelResponse(read_only())],
            LdapOp::ModifyDNRequest(_) => vec![LdapOp::ModifyDNResponse(read_only())],
            LdapOp::CompareRequest(_) => vec![LdapOp::CompareResult(read_only())],
            LdapOp::ExtendedRequest(_) => {
                let refusal = "the one extended operation is StartTLS, once, on a server that has --tls-cert";
                let (res, name) = match upgrade {
                    Some(_) => (result(LdapResultCode::Success, ""), Some(START_TLS.into())),
                    None => (result(LdapResultCode::ProtocolError, refusal), None),
                };
                vec![LdapOp::ExtendedResponse(LdapExtendedResponse { res, name, value: None })]
            }
            // An unbind, or something that only a server sends.
            _ => break,
        };
        let mut replies = stream::iter(replies).map(|op| Ok(LdapMsg { msgid, op, ctrl: Vec::new() }));
        within(core.idle, messages.send_all(&mut replies)).await?;
        // Whatever was sent behind the request is dropped with the buffer, or it would pass for having come over TLS.
        if let Some(tls) = upgrade {
            let Stream::Left(tcp) = messages.into_inner() else { break };
            messages = framed(secured(tcp, &tls.acceptor).await?);
        }
    }
    Ok(())
}

/// The password is the token, and the name counts for nothing. Each search asks the guard again.
fn bind(request: LdapBindRequest, origin: Origin, core: &Core) -> Result<Credentials, LdapResult> {
    let LdapBindCred::Simple(password) = request.cred else {
        return Err(result(
            LdapResultCode::AuthMethodNotSupported,
            "use a simple bind, with a token as the password",
        ));
    };
    let credentials = Credentials::new(origin, &password);
    match core.guard.recognise(credentials, Scope::Ring) {
        Err(refusal) if !password.is_empty() => {
            Err(result(LdapResultCode::InvalidCredentials, &refusal.message))
        }
        _ => Ok(credentials),
    }
}

fn result(code: LdapResultCode, message: &str) -> LdapResult {
    LdapResult { code, matcheddn: String::new(), message: message.into(), referral: Vec::new() }
}

fn refused(refusal: Refusal) -> LdapResult {
    let code = match refusal.kind {
        Kind::Unauthenticated | Kind::Denied => LdapResultCode::InsufficentAccessRights,
        Kind::NotFound => LdapResultCode::NoSuchObject,
        Kind::Invalid => LdapResultCode::UnwillingToPerform,
        Kind::Overloaded => LdapResultCode::Busy,
        _ => LdapResultCode::Unavailable,
    };
    result(code, &refusal.message)
}
