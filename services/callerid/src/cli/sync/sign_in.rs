//! `callerid sync sign-in`. The browser comes back to a port on this machine, or its address is pasted.

use std::future::pending;
use std::io::{BufRead, Read};
use std::net::Ipv4Addr;

use anyhow::{Context, Result};
use callerid_api::v1;
use callerid_directory::oauth::SIGN_IN_LIMIT;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::oneshot;
use tokio::task::JoinSet;

use crate::cli::{Client, Output};

/// The most that is read of a request or a pasted line.
const REQUEST_BYTES: u64 = 32 << 10;
/// Browsers open connections that they never use.
const CONNECTIONS: usize = 32;

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    /// The sync
    name: String,
    /// The port of http://localhost:PORT/ that the browser comes back to [default: any free one]
    #[arg(long, default_value_t = 0, hide_default_value = true)]
    port: u16,
}

pub(super) async fn run(Args { name, port }: Args, client: &Client, output: Output) -> Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await;
    let listener = listener.with_context(|| format!("cannot listen on port {port}"))?;
    let origin = format!("http://localhost:{}", listener.local_addr()?.port());
    let request = v1::BeginSignInRequest { name: name.clone(), redirect_uri: format!("{origin}/") };
    let page = client.syncs().begin_sign_in(request).await?.into_inner().url;
    eprintln!(
        "Open this page in a browser, and sign in:\n\n  {page}\n\n\
         If the browser is on another machine, it ends on a page that does not load. Paste that page's address here."
    );
    let address = async {
        tokio::select! {
            target = visited(listener, &page) => target.map(|target| origin + &target),
            address = pasted() => Ok(address),
        }
    };
    let url = tokio::time::timeout(SIGN_IN_LIMIT, address)
        .await
        .ok()
        .context("nobody signed in within 15 minutes")??;
    let reply = client.syncs().finish_sign_in(v1::FinishSignInRequest { name: name.clone(), url }).await?;
    output.show(reply.get_ref(), |_| {
        format!("Signed in. `callerid sync run {name:?}` fetches the contacts now.")
    })
}

/// The target of the first request that brings back the page's state.
async fn visited(listener: TcpListener, page: &str) -> Result<String> {
    let state = page.split('&').find(|pair| pair.starts_with("state=")).unwrap_or_default();
    let mut visits = JoinSet::new();
    loop {
        tokio::select! {
            accepted = listener.accept(), if visits.len() < CONNECTIONS => {
                visits.spawn(answer(accepted?.0, state.into()));
            }
            Some(visit) = visits.join_next() => if let Ok(Some(target)) = visit {
                return Ok(target);
            },
        }
    }
}

async fn answer(mut stream: TcpStream, state: String) -> Option<String> {
    let mut lines = BufReader::new((&mut stream).take(REQUEST_BYTES)).lines();
    let target =
        lines.next_line().await.ok()??.split(' ').nth(1).filter(|it| it.contains(&state))?.to_owned();
    while lines.next_line().await.ok()?.is_some_and(|header| !header.is_empty()) {}
    let reply = "HTTP/1.1 200 OK\r\ncontent-type: text/plain\r\nconnection: close\r\n\r\nYou can close this page. The terminal has the result.";
    _ = stream.write_all(reply.as_bytes()).await;
    Some(target)
}

/// It has a thread of its own, since a read of the terminal cannot be given up and would keep the runtime from ending.
async fn pasted() -> String {
    let (sender, line) = oneshot::channel();
    std::thread::spawn(move || {
        let mut lines = std::io::stdin().lock().take(REQUEST_BYTES).lines().map_while(Result::ok);
        lines.find(|line| !line.trim().is_empty()).map(|line| sender.send(line))
    });
    match line.await {
        Ok(line) => line,
        Err(_) => pending().await,
    }
}
