//! What a long blocklist costs: memory, a lookup's time, and the waits of lookups and writes while it is refreshed.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::time::Instant;

use anyhow::{Result, ensure};
use callerid_api::v1;
use callerid_api::v1::blocklist_service_client::BlocklistServiceClient;
use tokio::time::sleep;

use super::cases::{CROWD, Cases, IN_FLIGHT, UNSEEN, drive};
use super::line::Line;
use super::node::Node;
use super::small_writes;
use super::stage::Stage;
use super::table::{Figure, Figures};
use crate::book::{Owner, Spelling};
use crate::doors::Kind;
use crate::load::Load;
use crate::server::refused;
use crate::traffic::Traffic;

const NAME: &str = "spam";

impl Cases<'_> {
    /// On a copy of the large database, which nothing may have been written to since its server started.
    /// Every stranger is listed, and those are twice as many as the contacts.
    pub(super) async fn blocklist(&self, figures: &mut Figures) -> Result<()> {
        eprintln!("Measuring a blocklist.");
        let Stage { site, large, .. } = self.stage;
        let (copy, path) = (site.large.twin("listed"), site.path("strangers.txt"));
        fs::copy(site.path(site.large.name), site.path(copy.name))?;
        let mut file = BufWriter::new(File::create(&path)?);
        for index in 0..large.book.size() {
            writeln!(file, "{}", large.book.number(Owner::Strangers(index), Spelling::E164))?;
        }
        file.flush()?;
        let subscribe = ["blocklist", "set", NAME, "--interval=0", "--file"];
        let said = site.command(&copy).args(subscribe).arg(&path).output()?;
        ensure!(said.status.success(), "{}", String::from_utf8_lossy(&said.stderr));

        let fetcher = site.serve(&copy).await?;
        let (without, start) = (fetcher.process.memory()?, Instant::now());
        refresh(&fetcher).await?;
        figures.add(Figure::Refresh, start.elapsed().as_micros() as f64);
        fetcher.stop().await?;
        let listed = site.serve(&copy).await?;
        figures.add(Figure::BlocklistMemory, listed.process.memory()? - without);

        self.beside_plain(Figure::Listed, &listed, unchecked(&listed, IN_FLIGHT).await?, figures).await?;

        let peak = drive(&mut unchecked(&listed, IN_FLIGHT).await?, None, sleep(self.turn)).await?;
        let (mut load, rate) = (unchecked(&listed, CROWD).await?, Some(peak.answers_per_second / 4.0));
        figures.add(
            Figure::UnrefreshedP99,
            drive(&mut load, rate, sleep(2 * self.turn)).await?.latency.p99_us as f64,
        );
        let mut refreshed = Ok(());
        let during = drive(&mut load, rate, async { refreshed = refresh(&listed).await }).await?;
        figures.add(Figure::RefreshP99, refreshed.map(|()| during.latency.p99_us as f64)?);

        let (line, newcomers) =
            (Line::create(&listed.server, "writer").await?, Traffic::newcomers(&large.book));
        let (refreshed, writes) = small_writes::during(line, &newcomers, refresh(&listed)).await?;
        figures.add(Figure::RefreshWriteP99, refreshed.map(|()| writes.p99)?);
        listed.stop().await
    }
}

/// The traffic expects no warning in a stranger's title.
async fn unchecked(node: &Node, in_flight: usize) -> Result<Load> {
    Ok(Load { is_checked: false, ..node.load(Kind::Unary, in_flight, UNSEEN).await? })
}

/// With `force`, the edition is written although it is the same.
async fn refresh(node: &Node) -> Result<()> {
    let request = v1::RunBlocklistRequest { name: NAME.into(), force: true };
    let reply = BlocklistServiceClient::new(node.server.open().await?)
        .run_blocklist(request)
        .await
        .map_err(refused)?;
    let result = reply.into_inner().result.unwrap_or_default();
    ensure!(result.changed && result.skipped == 0, "the blocklist was not read whole: {result:?}");
    Ok(())
}
