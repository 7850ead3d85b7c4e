//! The plain routes of HTTP, over one connection that is kept open.

use std::sync::Arc;

use anyhow::{Context, Result, anyhow, ensure};
use bytes::Bytes;
use http::header::{AUTHORIZATION, HOST};
use http::response::Parts;
use http::{HeaderMap, StatusCode};
use http_body_util::{BodyExt, Empty, Limited};
use hyper::client::conn::http1::{self, SendRequest};
use hyper_util::rt::TokioIo;

use super::calls::watched_id;
use super::{Address, Answer, Door, escaped};
use crate::traffic::Caller;

/// The most of a reply that is read. Ours is one line.
const BODY_BYTES: usize = 64 << 10;

/// `GET /name`.
pub(super) struct Text {
    address: Arc<Address>,
    headers: HeaderMap,
    free_only: bool,
    /// Opened when needed, and dropped with any failure.
    connection: Option<SendRequest<Empty<Bytes>>>,
}

/// `GET /ring`, `/answered` and `/ended`.
pub(super) struct Ring(pub(super) Text);

impl Text {
    pub(super) fn new(address: Arc<Address>, token: Option<&str>, free_only: bool) -> Result<Text> {
        let mut headers = HeaderMap::from_iter([(HOST, address.authority.parse()?)]);
        if let Some(token) = token {
            headers.insert(AUTHORIZATION, format!("Bearer {token}").parse()?);
        }
        Ok(Text { address, headers, free_only, connection: None })
    }

    /// Asks a route about a caller. Its query has begun.
    async fn name(&mut self, route: &str, caller: &Caller) -> Result<Answer> {
        let free_only = if self.free_only { "&free_only=1" } else { "" };
        let (head, body) = self.get(format!("{route}{free_only}&number={}", escaped(&caller.number))).await?;
        let title = Some(String::from_utf8_lossy(&body).into());
        Ok(Answer {
            incomplete: header(&head, "x-callerid-incomplete").is_some(),
            ..Answer::of_pbx(title, header(&head, "x-callerid-action").unwrap_or("ring"))
        })
    }

    async fn get(&mut self, path: String) -> Result<(Parts, Bytes)> {
        let mut connection = match self.connection.take().filter(|it| !it.is_closed()) {
            Some(connection) => connection,
            None => {
                let (sender, connection) =
                    http1::handshake(TokioIo::new(self.address.connect().await?)).await?;
                tokio::spawn(connection);
                sender
            }
        };
        let mut request = http::Request::get(path).body(Empty::new())?;
        request.headers_mut().clone_from(&self.headers);
        connection.ready().await?;
        let response = connection.send_request(request).await;
        let response =
            response.context("the HTTP door gave no reply; if it speaks TLS, give --http https://...")?;
        let (head, body) = response.into_parts();
        let body = Limited::new(body, BODY_BYTES).collect().await.map_err(|error| anyhow!(error))?;
        self.connection = Some(connection);
        let why = header(&head, "x-callerid-error").unwrap_or("refused");
        ensure!(head.status.is_success(), "{why} ({})", head.status);
        Ok((head, body.to_bytes()))
    }
}

fn header<'a>(head: &'a Parts, name: &str) -> Option<&'a str> {
    head.headers.get(name).and_then(|value| value.to_str().ok())
}

/// The parameters that say whose call it is.
fn line(caller: &Caller) -> String {
    match caller.called() {
        "" => format!("account={}", escaped(caller.account())),
        called => format!("account={}&called_number={}", escaped(caller.account()), escaped(called)),
    }
}

#[tonic::async_trait]
impl Door for Text {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        Ok(vec![self.name(&format!("/name?{}", line(&callers[0])), &callers[0]).await?])
    }
}

#[tonic::async_trait]
impl Door for Ring {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let call = format!("{}&call_id={}", line(&callers[0]), escaped(&watched_id(&callers[0])));
        let answer = self.0.name(&format!("/ring?{call}"), &callers[0]).await?;
        for route in answer.lets_through().then_some("answered").into_iter().chain(["ended"]) {
            let (head, _) = self.0.get(format!("/{route}?{call}")).await?;
            ensure!(head.status == StatusCode::OK, "/{route} did not know a call that /ring had taken");
        }
        Ok(vec![answer])
    }
}
