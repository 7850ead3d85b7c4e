//! The processor time that an answer costs, for our server and for each baseline. They take turns.

use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use tokio::time::sleep;

use super::cases::{Cases, IN_FLIGHT, UNSEEN, drive, warm};
use super::node::{BATCH, CONNECTIONS, Node};
use super::process::{Process, cpu_of};
use super::site::Database;
use super::stage::{Baselines, Stage};
use super::table::{Figure, Figures};
use crate::doors::{Door, Kind, Watchers, Writes};
use crate::load::Load;
use crate::report::progress;
use crate::server::OURS;
use crate::traffic::{Mix, Spread, Traffic};

/// Contacts that call again and again.
const REPEATING: Mix = Mix { spread: Spread::Uniform, callers: Some(10_000), strangers: 0, ..UNSEEN };
/// As `run` has them by default.
const REAL: Mix = Mix { spread: Spread::Skewed, strangers: 20, hidden: 2, ..UNSEEN };

/// Contacts that are added and removed again in a second, which makes twice as many writes.
const NEWCOMERS: f64 = 5.0;

/// A server has caught up with its call log once it is mostly idle for this long.
const QUIET: Duration = Duration::from_millis(200);
const QUIET_TRIES: usize = 150;

/// A load whose cost is measured.
struct Cost<'a> {
    figure: Figure,
    processes: Vec<&'a Process>,
    load: Load,
    /// What goes on beside it, and counts towards its cost.
    writes: Option<Load>,
    watchers: Option<&'a Watchers>,
    /// A file that it reads.
    file: Option<&'a Database>,
}

impl<'a> Cost<'a> {
    fn new(figure: Figure, processes: Vec<&'a Process>, load: Load) -> Cost<'a> {
        Cost { figure, processes, load, writes: None, watchers: None, file: None }
    }

    fn with_writes_to(self, node: &Node) -> Cost<'a> {
        let door: Box<dyn Door> = Box::new(Writes::new(node.server.channel.clone()));
        Cost { writes: Some(Load::new(vec![door], Traffic::newcomers(&node.book))), ..self }
    }

    fn watched_by(self, watchers: &'a Watchers) -> Cost<'a> {
        Cost { watchers: Some(watchers), ..self }
    }
}

impl Cases<'_> {
    /// A `Lookup` among all the contacts, and among a tenth of them.
    pub(super) async fn scale(&self, figures: &mut Figures) -> Result<()> {
        let Stage { large, small, .. } = self.stage;
        let costs = vec![
            self.cost(Figure::Lookup, large, Kind::Unary, UNSEEN).await?,
            self.cost(Figure::LookupSmall, small, Kind::Unary, UNSEEN).await?,
        ];
        self.take_turns(costs, figures).await
    }

    /// A load on another server, by turns with a `Lookup` on the large one.
    pub(super) async fn beside_plain(
        &self,
        figure: Figure,
        node: &Node,
        load: Load,
        figures: &mut Figures,
    ) -> Result<()> {
        let plain = self.cost(Figure::Unlisted, &self.stage.large, Kind::Unary, UNSEEN).await?;
        self.take_turns(vec![plain, Cost::new(figure, vec![&node.process], load)], figures).await
    }

    /// Each peer has the connections that our door has, and its own best way of using them.
    pub(super) async fn costs(&self, baselines: &Baselines, figures: &mut Figures) -> Result<()> {
        use Figure::*;
        let Stage { site, large, small } = self.stage;
        let Baselines { remote, pool, worldwide, floor, redis } = baselines;
        eprintln!("Giving each server a long call log.");
        for node in [large, small, remote] {
            warm(&mut node.load(Kind::Calls, IN_FLIGHT, UNSEEN).await?, node.book.args.contacts / 10).await?;
        }
        site.postgres.settle().await?;

        let peer = |figure, process, doors, batch| {
            let traffic = Traffic::generated(&large.book, Mix { e164: true, ..UNSEEN });
            Cost::new(figure, vec![process], Load { batch, ..Load::new(doors, traffic) })
        };
        let watchers = Watchers::start(1, &large.server, Some(OURS)).await?;
        let remote_watchers = Watchers::start(1, &remote.server, Some(OURS)).await?;
        let unseen = async |figure, node, door| self.cost(figure, node, door, UNSEEN).await;
        let costs = vec![
            peer(Postgres, &site.postgres.process, site.postgres.doors(IN_FLIGHT, CONNECTIONS).await?, 1),
            unseen(LookupSmall, small, Kind::Unary).await?,
            unseen(Worldwide, worldwide, Kind::Unary).await?,
            unseen(Writing, large, Kind::Unary).await?.with_writes_to(large),
            unseen(Lookup, large, Kind::Unary).await?,
            unseen(Tonic, floor, Kind::Unary).await?,
            unseen(LookupPostgres, remote, Kind::Unary).await?,
            unseen(WritingPostgres, remote, Kind::Unary).await?.with_writes_to(remote),
            Cost { file: Some(&pool.1), ..unseen(Pool, &pool.0, Kind::Unary).await? },
            unseen(Axum, floor, Kind::Text).await?,
            self.cost(TextRepeat, large, Kind::Text, REPEATING).await?,
            unseen(Text, large, Kind::Text).await?,
            unseen(TextPostgres, remote, Kind::Text).await?,
            peer(Redis, &redis.process, redis.doors(IN_FLIGHT, IN_FLIGHT).await?, 1),
            unseen(Batch, large, Kind::Batch).await?,
            unseen(BatchPostgres, remote, Kind::Batch).await?,
            peer(RedisMget, &redis.process, redis.doors(IN_FLIGHT, CONNECTIONS).await?, BATCH),
            unseen(Stream, large, Kind::Stream).await?,
            peer(RedisPipelined, &redis.process, redis.doors(IN_FLIGHT, CONNECTIONS).await?, 1),
            unseen(Calls, large, Kind::Calls).await?.watched_by(&watchers),
            self.cost(Real, large, Kind::Calls, REAL).await?.watched_by(&watchers).with_writes_to(large),
            unseen(CallsPostgres, remote, Kind::Calls).await?.watched_by(&remote_watchers),
            self.cost(RealPostgres, remote, Kind::Calls, REAL)
                .await?
                .watched_by(&remote_watchers)
                .with_writes_to(remote),
        ];
        self.take_turns(costs, figures).await
    }

    async fn cost<'a>(&'a self, figure: Figure, node: &'a Node, door: Kind, mix: Mix) -> Result<Cost<'a>> {
        Ok(Cost::new(figure, self.stage.site.processes(node), node.load(door, IN_FLIGHT, mix).await?))
    }

    async fn take_turns(&self, mut costs: Vec<Cost<'_>>, figures: &mut Figures) -> Result<()> {
        let bar = progress("measuring", u64::from(self.rounds) * costs.len() as u64);
        eprintln!("Measuring the cost of an answer.");
        for _ in 0..self.rounds {
            for cost in &mut costs {
                figures.add(cost.figure, self.turn_of(cost).await.context(cost.figure.label())?);
                bar.inc(1);
            }
        }
        Ok(())
    }

    /// Microseconds for each answer.
    async fn turn_of(
        &self,
        Cost { processes, load, writes, watchers, file, .. }: &mut Cost<'_>,
    ) -> Result<f64> {
        file.iter().try_for_each(|file| self.stage.site.page_in(file))?;
        drive(load, None, sleep(self.turn / 10)).await?;
        if let Some(watchers) = watchers {
            watchers.heard(0).await;
        }
        let before = cpu_of(processes)?;
        let writing = async {
            let Some(writes) = writes else { return Ok(()) };
            drive(writes, Some(NEWCOMERS), sleep(self.turn)).await.map(drop)
        };
        let (outcome, ()) = tokio::try_join!(drive(load, None, sleep(self.turn)), writing)?;
        // What a call leaves for later, such as writing the log, is part of its cost.
        if let Some(watchers) = watchers
            && let Some(fault) = watchers.heard(outcome.answers).await.fault
        {
            return Err(anyhow!(fault));
        }
        ensure!(outcome.incomplete == 0 || cfg!(debug_assertions), "some answers were incomplete");
        let mut used = cpu_of(processes)?;
        for _ in 0..watchers.map_or(0, |_| QUIET_TRIES) {
            sleep(QUIET).await;
            let so_far = std::mem::replace(&mut used, cpu_of(processes)?);
            if used - so_far < QUIET.as_micros() as f64 / 4.0 {
                break;
            }
        }
        Ok((used - before) / outcome.answers as f64)
    }
}
