//! The least that it takes to speak each door's protocol.

use futures_util::{SinkExt, StreamExt};
use ldap3_proto::LdapCodec;
use ldap3_proto::proto::{
    LdapBindCred, LdapBindRequest, LdapDerefAliases, LdapFilter, LdapMsg, LdapOp, LdapResultCode,
    LdapSearchRequest, LdapSearchResultEntry, LdapSearchScope,
};
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpStream;
use tokio_util::codec::Framed;

use crate::harness::Server;

/// An HTTP or SIP response.
#[derive(Debug)]
pub(crate) struct Reply {
    pub(crate) status: u16,
    pub(super) head: String,
    pub(crate) body: String,
}

impl Reply {
    pub(super) fn parse(bytes: &[u8]) -> Reply {
        let text = String::from_utf8_lossy(bytes);
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        Reply {
            status: head.split(' ').nth(1).unwrap().parse().unwrap(),
            head: head.into(),
            body: body.into(),
        }
    }

    pub(super) fn header(&self, wanted: &str) -> &str {
        let mut headers = self.head.lines().filter_map(|line| line.split_once(": "));
        headers.find(|(name, _)| name.eq_ignore_ascii_case(wanted)).unwrap_or_default().1
    }

    pub(super) fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.body).unwrap()
    }
}

/// A request from a caller, with further headers that each end in a line break.
pub(super) fn sip_request(method: &str, id: &str, from: &str, more: &str) -> String {
    format!(
        "{method} sip:+12025550199@pbx.example SIP/2.0\r\nVia: SIP/2.0/UDP 127.0.0.1:1;rport;branch=z9hG4bK{id}\r\n\
         From: {from};tag=1\r\nTo: <sip:+12025550199@pbx.example>\r\nCall-ID: {id}\r\nCSeq: 1 {method}\r\n{more}\r\n"
    )
}

impl Server {
    pub(super) async fn connect(&self, door: &str, opening: impl AsRef<[u8]>) -> TcpStream {
        let mut stream = TcpStream::connect(self.address(door)).await.unwrap();
        stream.write_all(opening.as_ref()).await.unwrap();
        stream
    }

    /// `line` is a verb and a path.
    pub(crate) async fn http(&self, line: &str, headers: &[&str], body: impl AsRef<[u8]>) -> Reply {
        let (headers, body) =
            (String::from_iter(headers.iter().map(|it| format!("{it}\r\n"))), body.as_ref());
        let head = format!("{line} HTTP/1.0\r\n{headers}Content-Length: {}\r\n\r\n", body.len());
        let mut reply = Vec::new();
        _ = self.connect("http", [head.as_bytes(), body].concat()).await.read_to_end(&mut reply).await;
        Reply::parse(&reply)
    }

    pub(crate) async fn fetch(&self, path: &str) -> Reply {
        self.http(&format!("GET {path}"), &[], "").await
    }

    /// The commands that a script gives. Each is answered after a `HANGUP`.
    pub(super) async fn agi(&self, script: &str, variables: &str) -> Vec<String> {
        let opening = format!("agi_network: yes\nagi_network_script: {script}\n{variables}\n\n");
        let (mut lines, mut commands) =
            (BufReader::new(self.connect("agi", opening).await).lines(), Vec::new());
        while let Ok(Some(command)) = lines.next_line().await {
            commands.push(command);
            _ = lines.get_mut().write_all(b"HANGUP\n200 result=1\n").await;
        }
        commands
    }

    /// The responses to some requests over TCP.
    pub(super) async fn sip(&self, requests: &str) -> Vec<Reply> {
        let (mut stream, mut replies) = (self.connect("sip", requests).await, String::new());
        stream.shutdown().await.unwrap();
        stream.read_to_string(&mut replies).await.unwrap();
        replies.split_inclusive("\r\n\r\n").map(|reply| Reply::parse(reply.as_bytes())).collect()
    }

    /// The entries that a search gives, and how it ends.
    pub(super) async fn ldap(
        &self,
        password: &str,
        base: &str,
        filter: LdapFilter,
    ) -> (Vec<LdapSearchResultEntry>, LdapResultCode) {
        let mut messages = Framed::new(self.connect("ldap", "").await, LdapCodec::default());
        let bind = LdapBindRequest {
            version: 3,
            dn: "cn=phone".into(),
            cred: LdapBindCred::Simple(password.into()),
        };
        let (scope, aliases) = (LdapSearchScope::Subtree, LdapDerefAliases::Never);
        let search = LdapSearchRequest {
            base: base.into(),
            scope,
            aliases,
            sizelimit: 0,
            timelimit: 0,
            typesonly: false,
            filter,
            attrs: vec![],
        };
        for (msgid, op) in (1..).zip([LdapOp::BindRequest(bind), LdapOp::SearchRequest(search)]) {
            messages.send(LdapMsg { msgid, op, ctrl: vec![] }).await.unwrap();
        }
        let mut entries = Vec::new();
        loop {
            match messages.next().await.unwrap().unwrap().op {
                LdapOp::SearchResultEntry(entry) => entries.push(entry),
                LdapOp::SearchResultDone(done) => return (entries, done.code),
                _ => {}
            }
        }
    }
}

pub(super) fn is(attribute: &str, value: &str) -> LdapFilter {
    LdapFilter::Equality(attribute.into(), value.into())
}

/// Every value of an attribute among some entries.
pub(super) fn values(entries: &[LdapSearchResultEntry], attribute: &str) -> Vec<String> {
    let attributes = entries.iter().flat_map(|entry| &entry.attributes).filter(|it| it.atype == attribute);
    attributes.flat_map(|it| &it.vals).map(|value| String::from_utf8(value.clone()).unwrap()).collect()
}
