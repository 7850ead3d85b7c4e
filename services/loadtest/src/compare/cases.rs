//! What is measured of answers, and how.

use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use futures_util::future::try_join_all;
use indicatif::ProgressBar;
use tokio::time::sleep;

use super::node::Node;
use super::process::Process;
use super::stage::{Baselines, Stage};
use super::table::{Figure, Figures};
use crate::doors::{Kind, Watchers};
use crate::load::{Load, Outcome};
use crate::report::progress;
use crate::server::OURS;
use crate::traffic::{Mix, Spread, Traffic};

const IN_FLIGHT: usize = 64;
/// The server's default.
const CACHE_ENTRIES: u64 = 100_000;

const CACHED_CALLERS: u64 = 10_000;

/// Contacts that call again and again.
const CACHED: Mix =
    Mix { spread: Spread::Uniform, callers: Some(CACHED_CALLERS), strangers: 0, hidden: 0, e164: false };
/// Nobody calls twice before the cache has forgotten them.
const UNCACHED: Mix = Mix { spread: Spread::InTurn, callers: None, strangers: 50, ..CACHED };

pub(super) struct Cases<'a> {
    pub(super) stage: &'a Stage<'a>,
    pub(super) rounds: u8,
    pub(super) turn: Duration,
}

/// A load whose cost to a server is measured.
struct Cost<'a> {
    figure: Figure,
    process: &'a Process,
    load: Load,
    /// Calls with each of its callers once, since the other cases push them out of the cache.
    filler: Option<Load>,
}

async fn drive(load: &mut Load, rate: Option<f64>, until: impl Future) -> Result<Outcome> {
    let outcome = load.drive(rate, until, &ProgressBar::hidden()).await?;
    outcome.check().map(|()| outcome)
}

/// Goes on for at least so many calls.
async fn warm(load: &mut Load, calls: u64) -> Result<Outcome> {
    let (traffic, enough) = (load.traffic.clone(), load.traffic.drawn() + calls);
    let done = async {
        while traffic.drawn() < enough {
            sleep(Duration::from_millis(10)).await;
        }
    };
    drive(load, None, tokio::time::timeout(Duration::from_secs(60), done)).await
}

impl<'a> Cost<'a> {
    async fn of(figure: Figure, node: &'a Node, door: Kind, mix: Mix) -> Result<Cost<'a>> {
        let filler = match mix.callers {
            Some(_) => Some(node.load(Kind::Batch, 4, Mix { spread: Spread::InTurn, ..mix }).await?),
            None => None,
        };
        Ok(Cost { figure, process: &node.process, load: node.load(door, IN_FLIGHT, mix).await?, filler })
    }
}

impl Cases<'_> {
    /// With a cache that is full of contacts, which take more room than strangers.
    pub(super) async fn memory(&self, figures: &mut Figures) -> Result<()> {
        let Stage { large, .. } = self.stage;
        let mut load = large.load(Kind::Unary, IN_FLIGHT, Mix { strangers: 0, ..UNCACHED }).await?;
        warm(&mut load, large.book.size().min(2 * CACHE_ENTRIES)).await?;
        figures.add(Figure::Memory, large.process.memory()?);
        Ok(())
    }

    /// The server's processor time for each answer.
    pub(super) async fn costs(&self, baselines: &Baselines<'_>, figures: &mut Figures) -> Result<()> {
        let Stage { large, small, .. } = self.stage;
        let Baselines { worldwide, floor, redis, postgres } = baselines;
        let exact = |mix| Traffic::generated(&large.book, Mix { e164: true, ..mix });
        let gets = Load::new(try_join_all((0..IN_FLIGHT).map(|_| redis.door())).await?, exact(CACHED));
        let selects =
            Load::new(try_join_all((0..IN_FLIGHT).map(|_| postgres.door())).await?, exact(UNCACHED));
        let mut costs = [
            Cost::of(Figure::Tonic, floor, Kind::Unary, CACHED).await?,
            Cost::of(Figure::Cached, large, Kind::Unary, CACHED).await?,
            Cost::of(Figure::Worldwide, worldwide, Kind::Unary, CACHED).await?,
            Cost::of(Figure::Axum, floor, Kind::Text, CACHED).await?,
            Cost::of(Figure::Text, large, Kind::Text, CACHED).await?,
            Cost { figure: Figure::Redis, process: &redis.process, load: gets, filler: None },
            Cost::of(Figure::Batch, large, Kind::Batch, CACHED).await?,
            Cost::of(Figure::Stream, large, Kind::Stream, CACHED).await?,
            Cost::of(Figure::Calls, large, Kind::Calls, Mix { strangers: 20, ..CACHED }).await?,
            Cost::of(Figure::Uncached, large, Kind::Unary, UNCACHED).await?,
            Cost::of(Figure::UncachedSmall, small, Kind::Unary, UNCACHED).await?,
            Cost { figure: Figure::Postgres, process: &postgres.process, load: selects, filler: None },
        ];
        let watchers = Watchers::start(1, &large.server, OURS).await?;
        let bar = progress("measuring", u64::from(self.rounds) * costs.len() as u64);
        eprintln!("Measuring the cost of an answer.");
        for _ in 0..self.rounds {
            for Cost { figure, process, load, filler } in &mut costs {
                let measure = async {
                    match filler {
                        Some(filler) => _ = warm(filler, CACHED_CALLERS).await?,
                        None => self.stage.site.page_in()?,
                    }
                    drive(load, None, sleep(self.turn / 10)).await?;
                    if *figure == Figure::Calls {
                        watchers.heard(0).await;
                    }
                    let (before, outcome) = (process.cpu()?, drive(load, None, sleep(self.turn)).await?);
                    // What a call leaves for later, such as writing the log, is part of its cost.
                    if *figure == Figure::Calls
                        && let Some(fault) = watchers.heard(outcome.answers).await.fault
                    {
                        return Err(anyhow!(fault));
                    }
                    ensure!(
                        outcome.incomplete == 0 || cfg!(debug_assertions),
                        "some answers were incomplete"
                    );
                    Ok((process.cpu()? - before) / outcome.answers as f64)
                };
                figures.add(*figure, measure.await.context(figure.label())?);
                bar.inc(1);
            }
        }
        Ok(())
    }

    /// One request at a time.
    pub(super) async fn idle(&self, floor: &Node, figures: &mut Figures) -> Result<()> {
        eprintln!("Measuring latency on an idle server.");
        let Stage { large, .. } = self.stage;
        let mut loads = [
            (Figure::IdleTonic, floor.load(Kind::Unary, 1, UNCACHED).await?),
            (Figure::Idle, large.load(Kind::Unary, 1, UNCACHED).await?),
        ];
        for _ in 0..self.rounds {
            self.stage.site.page_in()?;
            for (figure, load) in &mut loads {
                // Until then, PostgreSQL's processes may still be ending on that core.
                warm(load, 500).await?;
                figures.add(*figure, drive(load, None, sleep(self.turn / 2)).await?.latency.p50_us as f64);
            }
        }
        Ok(())
    }

    /// In batches, since with single lookups a client on one core cannot outrun the server.
    pub(super) async fn overload(&self, figures: &mut Figures) -> Result<()> {
        eprintln!("Overloading the server.");
        let Stage { large, .. } = self.stage;
        let mut load = large.load(Kind::Batch, IN_FLIGHT, UNCACHED).await?;
        self.stage.site.page_in()?;
        let peak = drive(&mut load, None, sleep(self.turn)).await?.answers_per_second;
        let mut flood = Load {
            traffic: load.traffic.clone(),
            ..large.load(Kind::Batch, 16 * IN_FLIGHT, UNCACHED).await?
        };
        for _ in 0..self.rounds {
            let flooded = drive(&mut flood, Some(2.0 * peak), sleep(self.turn)).await?;
            figures.add(Figure::FloodMemory, large.process.memory()?);
            let after = drive(&mut load, Some(peak / 4.0), sleep(self.turn / 2)).await?;
            let percent = |part: u64, outcome: &Outcome| {
                100.0 * part as f64 / (outcome.answers + outcome.unsent) as f64
            };
            figures.add(Figure::FloodAnswered, percent(flooded.answers, &flooded));
            figures.add(Figure::FloodShed, percent(flooded.incomplete, &flooded));
            figures.add(Figure::FloodP99, flooded.latency.p99_us as f64);
            figures.add(Figure::AfterShed, percent(after.incomplete, &after));
            figures.add(Figure::AfterP99, after.latency.p99_us as f64);
        }
        Ok(())
    }

    /// The import is of the small book, into the same database, and lasts until its commit.
    pub(super) async fn during_import(&self, figures: &mut Figures) -> Result<()> {
        eprintln!("Measuring latency during an import.");
        let Stage { large, small, .. } = self.stage;
        let mut load = large.load(Kind::Unary, IN_FLIGHT, UNCACHED).await?;
        let rate = Some(drive(&mut load, None, sleep(self.turn)).await?.answers_per_second / 4.0);
        for round in 0..self.rounds {
            self.stage.site.page_in()?;
            figures.add(
                Figure::QuietP99,
                drive(&mut load, rate, sleep(2 * self.turn)).await?.latency.p99_us as f64,
            );
            let mut imported = Ok(());
            let import = async {
                imported =
                    large.server.import(&small.book, &format!("bulk-{round}"), &ProgressBar::hidden()).await
            };
            figures.add(Figure::ImportP99, drive(&mut load, rate, import).await?.latency.p99_us as f64);
            imported?;
        }
        Ok(())
    }
}
