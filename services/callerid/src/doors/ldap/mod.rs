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
use tokio_util::codec::Framed;

use crate::access::{Credentials, Origin};
use crate::doors::core::Core;
use crate::doors::net::{Peer, Stream, within};
use crate::refusal::{Kind, Refusal};

/// The largest request.
const MESSAGE_BYTES: usize = 32 << 10;
/// How deep its parts can nest, which bounds its filter too.
const DEPTH: usize = 32;

pub(crate) async fn serve(stream: Stream, peer: Arc<Peer>, core: Arc<Core>) -> io::Result<()> {
    let origin = peer.origin;
    let mut messages = Framed::new(stream, LdapCodec::new(Some(MESSAGE_BYTES), Some(DEPTH)));
    let mut credentials = Credentials::new(origin, "");
    while let Some(Ok(Some(message))) =
        core.stop.run_until_cancelled(tokio::time::timeout(core.idle, messages.next())).await
    {
        let (LdapMsg { msgid, op, .. }, _request) = (message?, peer.request());
        let read_only = || result(LdapResultCode::UnwillingToPerform, "this directory can only be searched");
        let admit = |credentials| core.guard.recognise(credentials, Scope::Ring).map(|_| peer.admit());
        _ = admit(credentials);
        let replies = match op {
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
                let res = result(
                    LdapResultCode::ProtocolError,
                    "there are no extended operations; for TLS use ldaps://",
                );
                vec![LdapOp::ExtendedResponse(LdapExtendedResponse { res, name: None, value: None })]
            }
            // An unbind, or something that only a server sends.
            _ => break,
        };
        let mut replies = stream::iter(replies).map(|op| Ok(LdapMsg { msgid, op, ctrl: Vec::new() }));
        within(core.idle, messages.send_all(&mut replies)).await?;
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
