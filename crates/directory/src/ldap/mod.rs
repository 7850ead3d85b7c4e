//! An LDAP client that binds and searches, with a limit on every message.

mod export;
pub(crate) mod filter;

use std::io;

use callerid_model::{Invalid, Remote};
use futures_util::{SinkExt, StreamExt};
use ldap3_proto::LdapCodec;
use ldap3_proto::control::LdapControl;
use ldap3_proto::proto::{
    LdapBindCred, LdapBindRequest, LdapDerefAliases, LdapExtendedRequest, LdapMsg, LdapOp, LdapResult,
    LdapResultCode, LdapSearchRequest, LdapSearchResultEntry, LdapSearchScope,
};

use tokio::io::{AsyncRead, AsyncWrite};
use tokio::time::timeout;
use tokio_util::codec::Framed;

pub use self::export::export;
use crate::failure::{Failure, Result};
use crate::http::SILENCE_LIMIT;
use crate::remote::{self, Verb, Visit};

/// An entry with its photo.
const MESSAGE_BYTES: usize = 4 << 20;
const START_TLS: &str = "1.3.6.1.4.1.1466.20037";

pub(crate) struct Connection<'a> {
    visit: &'a Visit,
    frames: Framed<Box<dyn Stream>, LdapCodec>,
    last_id: i32,
}

trait Stream: AsyncRead + AsyncWrite + Unpin + Send {}
impl<T: AsyncRead + AsyncWrite + Unpin + Send> Stream for T {}

/// A search of all that is under the DN in the URL.
pub(crate) struct Search<'a> {
    pub(crate) filter: &'a str,
    pub(crate) attributes: &'a [&'a str],
    /// The most entries, or 0 for any number.
    pub(crate) limit: usize,
}

/// Refuses settings that could never work. The filter may be empty.
pub(crate) fn check(remote: &Remote, filter: &str) -> Result<(), Invalid> {
    remote::check(remote, false)?;
    if remote.url.contains('?') {
        return Err(Invalid::new(
            "url",
            "takes only the base DN after the host; give a filter with --filter",
        ));
    }
    // A server would take a DN without a password for an anonymous bind, and show less.
    if remote.user.is_empty() != remote.password.is_empty() {
        return Err(Invalid::new("password", "goes with a user for LDAP; give both or neither"));
    }
    if filter.is_empty() { Ok(()) } else { filter::parse(filter).map(drop) }
}

impl<'a> Connection<'a> {
    pub(crate) async fn open(visit: &'a Visit) -> Result<Connection<'a>> {
        let is_tls = visit.url.scheme() == "ldaps";
        let tcp = visit.connect(if is_tls { 636 } else { 389 }).await?;
        let mut connection = Connection { visit, frames: framed(Box::new(tcp)), last_id: 0 };
        if visit.peer.remote.start_tls {
            connection
                .ask(LdapOp::ExtendedRequest(LdapExtendedRequest { name: START_TLS.into(), value: None }))
                .await
                .map_err(|why| Failure::new(format!("StartTLS failed: {why}")))?;
        }
        if is_tls || visit.peer.remote.start_tls {
            connection.frames = framed(Box::new(visit.secure(connection.frames.into_inner()).await?));
        }
        if !visit.user.is_empty() {
            visit.note(Verb::Sent, format!("bind as {}", visit.user));
            let (dn, cred) = (visit.user.clone(), LdapBindCred::Simple(visit.password.clone()));
            connection.ask(LdapOp::BindRequest(LdapBindRequest { version: 3, dn, cred })).await?;
        }
        Ok(connection)
    }

    /// Visits each entry, and gives the result with its controls. Referrals to other servers are not followed.
    pub(crate) async fn search(
        &mut self,
        search: &Search<'_>,
        control: Option<LdapControl>,
        mut visit: impl FnMut(LdapSearchResultEntry) -> Result<()>,
    ) -> Result<(LdapResult, Vec<LdapControl>)> {
        self.visit.note(Verb::Sent, format!("search of {} for {}", self.visit.shown_url, search.filter));
        let request = LdapSearchRequest {
            base: self.visit.path(),
            scope: LdapSearchScope::Subtree,
            aliases: LdapDerefAliases::Never,
            sizelimit: search.limit as i32,
            timelimit: 0,
            typesonly: false,
            filter: filter::parse(search.filter)?,
            attrs: search.attributes.iter().map(ToString::to_string).collect(),
        };
        self.send(LdapOp::SearchRequest(request), control).await?;
        let mut entries = 0;
        loop {
            match self.receive().await? {
                LdapMsg { op: LdapOp::SearchResultEntry(entry), .. }
                    if search.limit == 0 || entries < search.limit =>
                {
                    entries += 1;
                    visit(entry)?;
                }
                LdapMsg { op: LdapOp::SearchResultReference(_), .. } => {}
                LdapMsg { op: LdapOp::SearchResultDone(result), ctrl, .. } => {
                    self.visit
                        .note(Verb::Received, format!("{:?}, after {entries} of the entries", result.code));
                    return Ok((result, ctrl));
                }
                _ => return Err(unexpected()),
            }
        }
    }

    pub(crate) async fn close(mut self) {
        _ = self.send(LdapOp::UnbindRequest, None).await;
    }

    /// Makes a request that has to succeed.
    async fn ask(&mut self, request: LdapOp) -> Result<()> {
        self.send(request, None).await?;
        let result = match self.receive().await?.op {
            LdapOp::BindResponse(response) => response.res,
            LdapOp::ExtendedResponse(response) => response.res,
            _ => return Err(unexpected()),
        };
        if result.code == LdapResultCode::Success { Ok(()) } else { Err(refusal(&result)) }
    }

    async fn send(&mut self, op: LdapOp, control: Option<LdapControl>) -> Result<()> {
        self.last_id += 1;
        let message = LdapMsg { msgid: self.last_id, op, ctrl: Vec::from_iter(control) };
        timeout(SILENCE_LIMIT, self.frames.send(message)).await.map_err(broken)?.map_err(broken)
    }

    async fn receive(&mut self) -> Result<LdapMsg> {
        match timeout(SILENCE_LIMIT, self.frames.next()).await.map_err(broken)? {
            Some(Ok(message)) if message.msgid == self.last_id => Ok(message),
            Some(Err(error)) if error.kind() == io::ErrorKind::OutOfMemory => {
                Err(Failure::too_large(MESSAGE_BYTES as u64))
            }
            Some(Err(error)) if error.kind() != io::ErrorKind::Other => Err(broken(error)),
            Some(_) => Err(unexpected()),
            None => Err(Failure::new("the server closed the connection; does it want ldaps://?")),
        }
    }
}

fn framed(stream: Box<dyn Stream>) -> Framed<Box<dyn Stream>, LdapCodec> {
    Framed::new(stream, LdapCodec::new(Some(MESSAGE_BYTES), None))
}

fn broken(error: impl Into<io::Error>) -> Failure {
    Failure::of_connection(&error.into())
}

fn unexpected() -> Failure {
    Failure::new("the server's reply is not the LDAP that was asked for")
}

pub(crate) fn refusal(result: &LdapResult) -> Failure {
    let cure = match result.code {
        LdapResultCode::InvalidCredentials => "check the user and the password",
        LdapResultCode::NoSuchObject | LdapResultCode::Referral => {
            "check the base DN, as in ldap://HOST/dc=example,dc=com"
        }
        LdapResultCode::SizeLimitExceeded | LdapResultCode::AdminLimitExceeded => {
            "raise its limit for this user"
        }
        LdapResultCode::ConfidentialityRequired | LdapResultCode::StrongerAuthRequired => {
            "use ldaps:// or --start-tls"
        }
        LdapResultCode::OperationsError | LdapResultCode::InappropriateAuthentication => {
            "give a user and a password"
        }
        _ => "see its log",
    };
    Failure::new(format!("the server answered {:?}; {cure}", result.code))
}
