//! An HTTP server that replies with whatever bytes it is given, when it is let.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;
use tokio::sync::watch;
use tokio::task::JoinHandle;

use crate::harness::eventually;

pub(crate) struct Provider {
    pub(crate) url: String,
    /// The reply, and how many requests get it, counted from the start. Further ones wait.
    reply: watch::Sender<(Vec<u8>, usize)>,
    /// Other replies, for requests that have a text in them.
    pages: Arc<Mutex<HashMap<String, Vec<u8>>>>,
    requests: Arc<Mutex<Vec<String>>>,
    serving: JoinHandle<()>,
}

/// `head` is a status and any headers.
pub(crate) fn reply(head: &str, body: impl AsRef<[u8]>) -> Vec<u8> {
    let (head, body) = (head.replace('\n', "\r\n"), body.as_ref());
    [
        format!("HTTP/1.1 {head}\r\nconnection: close\r\ncontent-length: {}\r\n\r\n", body.len()).as_bytes(),
        body,
    ]
    .concat()
}

pub(crate) fn ok(body: impl AsRef<[u8]>) -> Vec<u8> {
    reply("200 OK", body)
}

impl Provider {
    pub(crate) async fn start(first_reply: Vec<u8>) -> Provider {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let (url, (reply, replies)) =
            (format!("http://{}", listener.local_addr().unwrap()), watch::channel((first_reply, usize::MAX)));
        let requests = Arc::<Mutex<Vec<String>>>::default();
        let pages = Arc::<Mutex<HashMap<String, Vec<u8>>>>::default();
        let (seen, own_pages) = (requests.clone(), pages.clone());
        let serving = tokio::spawn(async move {
            loop {
                let (mut stream, mut replies, seen) =
                    (BufReader::new(listener.accept().await.unwrap().0), replies.clone(), seen.clone());
                let pages = own_pages.lock().unwrap().clone();
                tokio::spawn(async move {
                    let mut head = String::new();
                    while !head.ends_with("\r\n\r\n") {
                        stream.read_line(&mut head).await.ok().filter(|read| *read > 0)?;
                    }
                    let length =
                        head.lines().find_map(|it| it.strip_prefix("content-length: ")?.parse().ok());
                    (&mut stream).take(length.unwrap_or(0)).read_to_string(&mut head).await.ok()?;
                    let page = pages.into_iter().find(|(text, _)| head.contains(text)).map(|(_, page)| page);
                    seen.lock().unwrap().push(head);
                    let place = seen.lock().unwrap().len();
                    let reply = replies.wait_for(|(_, allowed)| place <= *allowed).await.ok()?.0.clone();
                    stream.write_all(&page.unwrap_or(reply)).await.ok()
                });
            }
        });
        Provider { url, reply, pages, requests, serving }
    }

    pub(crate) fn says(&self, reply: Vec<u8>) {
        self.reply.send_replace((reply, usize::MAX));
    }

    pub(crate) fn says_at(&self, path: &str, reply: Vec<u8>) {
        self.pages.lock().unwrap().insert(path.into(), reply);
    }

    pub(crate) fn stalls(&self) {
        self.answers_only(0);
    }

    pub(crate) fn answers_only(&self, requests: usize) {
        self.reply.send_modify(|(_, allowed)| *allowed = requests);
    }

    pub(crate) fn count(&self) -> usize {
        self.requests.lock().unwrap().len()
    }

    /// Each request, whole.
    pub(crate) fn all(&self) -> Vec<String> {
        self.requests.lock().unwrap().clone()
    }

    /// The last request, whole.
    pub(crate) fn last(&self) -> String {
        self.requests.lock().unwrap().last().unwrap().clone()
    }

    pub(crate) async fn is_asked(&self, times: usize) {
        eventually(async || self.count() == times).await;
    }
}

impl Drop for Provider {
    fn drop(&mut self) {
        self.serving.abort();
    }
}
