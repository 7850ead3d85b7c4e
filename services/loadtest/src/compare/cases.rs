//! What is measured of answers beside their cost: latency, memory and overload.

use std::time::Duration;

use anyhow::Result;
use indicatif::ProgressBar;
use tokio::time::sleep;

use super::node::Node;
use super::site::Database;
use super::stage::Stage;
use super::table::{Figure, Figures};
use crate::doors::Kind;
use crate::load::{Load, Outcome, Schedule};
use crate::traffic::{Mix, Spread};

pub(super) const IN_FLIGHT: usize = 64;
/// For a load at a fixed rate, which must not wait for a free client.
pub(super) const CROWD: usize = 16 * IN_FLIGHT;
/// The server's default.
const CACHE_ENTRIES: u64 = 100_000;

/// Nobody calls twice before a cache would have forgotten them. Half are strangers.
pub(super) const UNSEEN: Mix =
    Mix { spread: Spread::InTurn, callers: None, strangers: 50, hidden: 0, blocked: 0, e164: false };

pub(super) struct Cases<'a> {
    pub(super) stage: &'a Stage<'a>,
    pub(super) rounds: u8,
    pub(super) turn: Duration,
}

pub(super) async fn drive(load: &mut Load, rate: Option<f64>, until: impl Future) -> Result<Outcome> {
    let outcome = load.drive(Schedule::at(rate), until, &ProgressBar::hidden()).await?;
    outcome.check().map(|()| outcome)
}

/// Goes on for at least so many calls.
pub(super) async fn warm(load: &mut Load, calls: u64) -> Result<Outcome> {
    let (traffic, enough) = (load.traffic.clone(), load.traffic.drawn() + calls);
    let done = async {
        while traffic.drawn() < enough {
            sleep(Duration::from_millis(10)).await;
        }
    };
    drive(load, None, tokio::time::timeout(Duration::from_mins(5), done)).await
}

impl Cases<'_> {
    /// With a cache that is full of contacts, which take more room than strangers.
    pub(super) async fn memory(&self, pool: &Node, figures: &mut Figures) -> Result<()> {
        let mut load = pool.load(Kind::Unary, IN_FLIGHT, Mix { strangers: 0, ..UNSEEN }).await?;
        warm(&mut load, pool.book.size().min(2 * CACHE_ENTRIES)).await?;
        figures.add(Figure::Memory, pool.process.memory()?);
        Ok(())
    }

    /// One request at a time.
    pub(super) async fn idle(&self, floor: &Node, figures: &mut Figures) -> Result<()> {
        eprintln!("Measuring latency on an idle server.");
        let Stage { large, .. } = self.stage;
        let mut loads = [
            (Figure::IdleTonic, floor.load(Kind::Unary, 1, UNSEEN).await?),
            (Figure::Idle, large.load(Kind::Unary, 1, UNSEEN).await?),
        ];
        for _ in 0..self.rounds {
            for (figure, load) in &mut loads {
                // Until then, PostgreSQL's processes may still be ending on that core.
                warm(load, 500).await?;
                figures.add(*figure, drive(load, None, sleep(self.turn / 2)).await?.latency.p50_us as f64);
            }
        }
        Ok(())
    }

    /// In batches and without cards, since a client on one core cannot outrun the server otherwise.
    pub(super) async fn overload(
        &self,
        (pool, database): &(Node, Database),
        figures: &mut Figures,
    ) -> Result<()> {
        eprintln!("Overloading the server.");
        let mut load = pool.load(Kind::Batch, IN_FLIGHT, UNSEEN).await?;
        self.stage.site.page_in(database)?;
        let peak = drive(&mut load, None, sleep(self.turn)).await?.answers_per_second;
        let mut flood =
            Load { traffic: load.traffic.clone(), ..pool.load(Kind::Batch, CROWD, UNSEEN).await? };
        for _ in 0..self.rounds {
            let flooded = drive(&mut flood, Some(2.0 * peak), sleep(self.turn)).await?;
            figures.add(Figure::FloodMemory, pool.process.memory()?);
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
        let mut load = large.load(Kind::Unary, IN_FLIGHT, UNSEEN).await?;
        let rate = Some(drive(&mut load, None, sleep(self.turn)).await?.answers_per_second / 4.0);
        // With as few clients as before, one time slice of the import's would be enough for them to fall behind the rate.
        let mut load = large.load(Kind::Unary, CROWD, UNSEEN).await?;
        for round in 0..self.rounds {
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
