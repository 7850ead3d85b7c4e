//! `GET /name`, over one connection that is kept open.

use anyhow::{Context, Result, ensure};
use bytes::Bytes;
use http::header::{AUTHORIZATION, HOST};
use http::{HeaderMap, Uri};
use http_body_util::{BodyExt, Empty};
use hyper::client::conn::http1::{self, SendRequest};
use hyper_util::rt::TokioIo;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use tokio::net::TcpStream;

use super::{Answer, Door};
use crate::server::Bearer;
use crate::traffic::Caller;

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.');

pub(super) struct Text {
    address: String,
    /// Up to the number.
    path: String,
    headers: HeaderMap,
    /// Opened when needed, and dropped with any failure.
    connection: Option<SendRequest<Empty<Bytes>>>,
}

impl Text {
    pub(super) fn new(url: &str, account: &str, bearer: &Bearer) -> Result<Text> {
        let uri =
            url.parse::<Uri>().ok().filter(|uri| uri.scheme_str().is_none_or(|scheme| scheme == "http"));
        let host = uri.as_ref().and_then(Uri::authority);
        let host =
            host.with_context(|| format!("--http {url:?} is not a plain URL such as http://127.0.0.1:8051"))?;
        let mut headers = HeaderMap::from_iter([(HOST, host.as_str().parse()?)]);
        if let Some(token) = &bearer.0 {
            headers.insert(AUTHORIZATION, token.as_bytes().try_into()?);
        }
        Ok(Text {
            address: format!("{}:{}", host.host(), host.port_u16().unwrap_or(80)),
            path: format!("/name?account={}&number=", utf8_percent_encode(account, ESCAPED)),
            headers,
            connection: None,
        })
    }
}

async fn connect(address: &str) -> Result<SendRequest<Empty<Bytes>>> {
    let stream =
        TcpStream::connect(address).await.with_context(|| format!("cannot reach {address} (--http)"))?;
    stream.set_nodelay(true)?;
    let (sender, connection) = http1::handshake(TokioIo::new(stream)).await?;
    tokio::spawn(connection);
    Ok(sender)
}

#[tonic::async_trait]
impl Door for Text {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let mut connection = match self.connection.take().filter(|it| !it.is_closed()) {
            Some(connection) => connection,
            None => connect(&self.address).await?,
        };
        let path = format!("{}{}", self.path, utf8_percent_encode(&callers[0].number, ESCAPED));
        let mut request = http::Request::get(path).body(Empty::new())?;
        request.headers_mut().clone_from(&self.headers);
        connection.ready().await?;
        let (head, body) = connection.send_request(request).await?.into_parts();
        let title = String::from_utf8_lossy(&body.collect().await?.to_bytes()).into();
        self.connection = Some(connection);

        let header = |name| head.headers.get(name).and_then(|value| value.to_str().ok());
        ensure!(
            head.status.is_success(),
            "{} ({})",
            header("x-callerid-error").unwrap_or("refused"),
            head.status
        );
        Ok(vec![Answer {
            title,
            is_blocked: header("x-callerid-action").is_some(),
            incomplete: header("x-callerid-incomplete").is_some(),
        }])
    }
}
