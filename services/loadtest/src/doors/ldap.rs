//! LDAP, in a desk phone's part: one bind, and then a search for each number.

use std::sync::Arc;

use anyhow::{Context, Result, bail, ensure};
use callerid_number::Handle;
use futures_util::{FutureExt, SinkExt, StreamExt};
use ldap3_proto::LdapCodec;
use ldap3_proto::proto::{
    LdapBindCred, LdapBindRequest, LdapDerefAliases, LdapFilter, LdapMsg, LdapOp, LdapResultCode,
    LdapSearchRequest, LdapSearchScope,
};
use tokio_util::codec::Framed;

use super::address::Stream;
use super::{Address, Answer, Door};
use crate::server::OURS;
use crate::traffic::Caller;

/// The limits of a reply.
const MESSAGE_BYTES: usize = 64 << 10;
const DEPTH: usize = 32;

pub(super) struct Ldap {
    address: Arc<Address>,
    token: Option<String>,
    attributes: Vec<String>,
    /// Opened when needed, and dropped with any failure.
    connection: Option<Connection>,
}

struct Connection {
    messages: Framed<Stream, LdapCodec>,
    last_id: i32,
}

impl Ldap {
    pub(super) fn new(address: Arc<Address>, token: Option<&str>, free_only: bool) -> Ldap {
        let attributes = ["cn", "telephoneNumber"].into_iter().chain(free_only.then_some("freeOnly"));
        let (token, attributes) = (token.map(Into::into), attributes.map(Into::into).collect());
        Ldap { address, token, attributes, connection: None }
    }

    async fn connect(&self) -> Result<Connection> {
        let codec = LdapCodec::new(Some(MESSAGE_BYTES), Some(DEPTH));
        let mut connection =
            Connection { messages: Framed::new(self.address.connect().await?, codec), last_id: 0 };
        if let Some(token) = &self.token {
            let cred = LdapBindCred::Simple(token.clone());
            connection
                .ask(LdapOp::BindRequest(LdapBindRequest { version: 3, dn: format!("cn={OURS}"), cred }))
                .await?;
        }
        Ok(connection)
    }
}

impl Connection {
    /// The server closes one that has been idle, as it may be between the calls of a log.
    fn if_open(mut self) -> Option<Connection> {
        self.messages.next().now_or_never().is_none().then_some(self)
    }

    /// The name in the first entry of the reply, if it has any.
    async fn ask(&mut self, op: LdapOp) -> Result<Option<String>> {
        self.last_id = self.last_id % i32::MAX + 1;
        self.messages.send(LdapMsg { msgid: self.last_id, op, ctrl: Vec::new() }).await?;
        let mut name = None;
        let result = loop {
            match self.messages.next().await.context("the server hung up; is --ldap its LDAP door?")??.op {
                LdapOp::SearchResultEntry(entry) => {
                    let names =
                        entry.attributes.into_iter().filter(|it| it.atype == "cn").flat_map(|it| it.vals);
                    name = name.or(names.map(|it| String::from_utf8_lossy(&it).into()).next());
                }
                LdapOp::SearchResultDone(result) => break result,
                LdapOp::BindResponse(bound) => break bound.res,
                _ => bail!("the server's reply is to another kind of request"),
            }
        };
        ensure!(result.code == LdapResultCode::Success, "{} ({:?})", result.message, result.code);
        Ok(name)
    }
}

#[tonic::async_trait]
impl Door for Ldap {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let caller = &callers[0];
        let equals = |attribute: &str| LdapFilter::Equality(attribute.into(), caller.number.clone());
        let search = LdapOp::SearchRequest(LdapSearchRequest {
            base: match caller.account() {
                "" => "dc=callerid".into(),
                account => format!("ou={account},dc=callerid"),
            },
            scope: LdapSearchScope::Subtree,
            aliases: LdapDerefAliases::Never,
            sizelimit: 0,
            timelimit: 0,
            typesonly: false,
            filter: LdapFilter::Or(vec![equals("telephoneNumber"), equals("mobile")]),
            attrs: self.attributes.clone(),
        });
        let mut connection = match self.connection.take().and_then(Connection::if_open) {
            Some(connection) => connection,
            None => self.connect().await?,
        };
        let name = connection.ask(search).await?;
        self.connection = Some(connection);
        // A hidden caller has no entry, and so no title.
        let is_hidden = matches!(Handle::parse(&caller.number), Handle::Withheld(_));
        let title = name.or((!is_hidden).then(String::new));
        Ok(vec![Answer { title, is_escaped: true, ..Answer::default() }])
    }
}
