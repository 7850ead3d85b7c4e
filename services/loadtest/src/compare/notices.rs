//! What a receiver of notices adds to a whole call, and how soon a notice reaches it.

use std::fs;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use axum::serve::ListenerExt;
use jiff::Timestamp;
use tokio::net::TcpListener;
use tokio::sync::mpsc;
use tokio::time::{Instant, sleep, timeout};

use super::cases::{Cases, IN_FLIGHT, UNSEEN, drive, warm};
use super::node::Node;
use super::table::{Figure, Figures};
use crate::doors::{Kind, Watchers};
use crate::server::OURS;

/// Calls in a row. Their notices fit into the queue, so each is sent and none is merely counted.
const BURST: u64 = 5_000;
/// Calls in a second, while the delay is measured.
const CALM: f64 = 50.0;
const PATIENCE: Duration = Duration::from_secs(60);

/// The bodies of webhooks, each with the time of its arrival.
type Inbox = mpsc::UnboundedReceiver<(Timestamp, bytes::Bytes)>;

impl Cases<'_> {
    /// On copies of the small database. Every call is answered, so a receiver of missed calls is told of none.
    pub(super) async fn notices(&self, figures: &mut Figures) -> Result<()> {
        eprintln!("Measuring notices.");
        let (listener, (arrivals, mut inbox)) =
            (TcpListener::bind("127.0.0.1:0").await?, mpsc::unbounded_channel());
        let url = format!("http://{}", listener.local_addr()?);
        let take = async move |body| _ = arrivals.send((Timestamp::now(), body));
        let routes = axum::Router::new().route("/", axum::routing::post(take));
        let receiver =
            tokio::spawn(axum::serve(listener.tap_io(|it| _ = it.set_nodelay(true)), routes).into_future());

        let mut cases = Vec::new();
        for (figure, name) in
            [(Figure::Untold, "none"), (Figure::ToldOfMissed, "missed"), (Figure::ToldOfEnds, "ended")]
        {
            let node = self
                .server_with_notice(name, Some(url.as_str()).filter(|_| figure != Figure::Untold))
                .await?;
            let (load, watchers) = (
                node.load(Kind::Calls, IN_FLIGHT, UNSEEN).await?,
                Watchers::start(1, &node.server, Some(OURS)).await?,
            );
            cases.push((figure, load, watchers, node));
        }
        let burst = BURST.min(self.stage.small.book.args.contacts);
        for round in 0..=self.rounds {
            for (figure, load, watchers, node) in &mut cases {
                let (before, end, mut calls) = (node.process.cpu()?, Instant::now() + self.turn, 0);
                while Instant::now() < end {
                    let answers = warm(load, burst).await?.answers;
                    delays(&mut inbox, if *figure == Figure::ToldOfEnds { answers } else { 0 }).await?;
                    watchers.heard(answers).await;
                    calls += answers;
                }
                // The first round is a warm-up.
                if round > 0 {
                    figures.add(*figure, (node.process.cpu()? - before) / calls as f64);
                }
            }
        }
        if let Some((_, load, ..)) = cases.last_mut() {
            let calls = drive(load, Some(CALM), sleep(self.turn * self.rounds.into())).await?.answers;
            figures
                .add(Figure::NoticeDelay, delays(&mut inbox, calls).await?.into_iter().fold(0.0, f64::max));
        }
        for (_, load, watchers, node) in cases {
            drop((load, watchers));
            node.stop().await?;
        }
        receiver.abort();
        Ok(())
    }

    /// With a URL, that is told of the event.
    async fn server_with_notice(&self, event: &'static str, url: Option<&str>) -> Result<Node> {
        let site = self.stage.site;
        let copy = site.small.twin(event);
        fs::copy(site.path(site.small.name), site.path(copy.name))?;
        if let Some(url) = url {
            let said =
                site.command(&copy).args(["notice", "set", event, "--on", event, "--url", url]).output()?;
            ensure!(said.status.success(), "{}", String::from_utf8_lossy(&said.stderr));
        }
        site.serve(&copy).await
    }
}

/// Waits for so many notices, and gives the microseconds that each has taken since its event.
async fn delays(inbox: &mut Inbox, count: u64) -> Result<Vec<f64>> {
    let mut delays = Vec::new();
    for _ in 0..count {
        let (arrival, body) =
            timeout(PATIENCE, inbox.recv()).await.ok().flatten().context("a notice did not arrive")?;
        let body: serde_json::Value = serde_json::from_slice(&body)?;
        ensure!(body["type"] == "call.ended", "a notice is a {}", body["type"]);
        let event: Timestamp = body["timestamp"].as_str().unwrap_or_default().parse()?;
        delays.push(arrival.duration_since(event).as_micros() as f64);
    }
    Ok(delays)
}
