//! What one request costs at ten times the size. Each case starts two servers, and stops them again.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use futures_util::future::try_join_all;

use super::FULL_SIZE;
use super::call_log::{CallLog, Filter, LEAST_CALLS};
use super::line::Line;
use super::node::Node;
use super::site::Site;
use super::table::{Figure, Figures, median};
use crate::book::{Owner, Spelling};
use crate::server::OURS;
use crate::traffic::Traffic;

/// For so many contacts of the large book, there is one of these.
const CONTACTS_PER_RULE: u64 = 3;
const CONTACTS_PER_ACCOUNT: u64 = 500;
const CONTACTS_PER_CALL: u64 = 10;

pub(super) struct Growth<'a> {
    pub(super) site: &'a Site,
    pub(super) rounds: u8,
    pub(super) turn: Duration,
}

/// Something at the large size, and at a tenth of it.
type Pair<T> = [T; 2];

/// In microseconds.
async fn timed(request: impl Future<Output = Result<()>>) -> Result<f64> {
    let start = Instant::now();
    request.await.map(|()| start.elapsed().as_secs_f64() * 1e6)
}

impl Growth<'_> {
    pub(super) async fn measure(&self, figures: &mut Figures) -> Result<()> {
        self.rules(figures).await?;
        self.switches(figures).await?;
        self.filters(figures).await?;
        self.purges(figures).await
    }

    async fn rules(&self, figures: &mut Figures) -> Result<()> {
        let counts = self.counts(CONTACTS_PER_RULE, 1);
        eprintln!("Adding a rule among {} and among {}.", counts[0], counts[1]);
        let fill = async |node: &Node, count| {
            let line = Line::create(&node.server, OURS).await?;
            let numbers = (0..count).map(|index| node.book.number(Owner::Strangers(index), Spelling::E164));
            node.server.import_rules(OURS, numbers).await.map(|()| line)
        };
        let (_nodes, lines) = self.start(["many-rules", "few-rules"], counts, fill).await?;
        let newcomers = Traffic::newcomers(&self.site.large.book);
        let add = async |line: &Line| {
            let caller = newcomers.next();
            let time = timed(line.add_rule(&caller)).await?;
            line.remove_rule(caller).await.map(|()| time)
        };
        self.take_turns([Figure::AddRule, Figure::AddRuleSmall], &lines, add, figures).await
    }

    async fn switches(&self, figures: &mut Figures) -> Result<()> {
        let counts = self.counts(CONTACTS_PER_ACCOUNT, 1);
        eprintln!("Switching an account among {} and among {}.", counts[0], counts[1]);
        let fill = async |node: &Node, count| {
            for index in 1..count {
                Line::on(&node.server, &format!("line-{index}")).switch(false).await?;
            }
            Line::create(&node.server, OURS).await
        };
        let (_nodes, lines) = self.start(["many-accounts", "few-accounts"], counts, fill).await?;
        let switch = async |line: &Line| {
            let time = timed(line.switch(true)).await?;
            line.switch(false).await.map(|()| time)
        };
        self.take_turns([Figure::Switch, Figure::SwitchSmall], &lines, switch, figures).await
    }

    async fn filters(&self, figures: &mut Figures) -> Result<()> {
        let counts = self.counts(CONTACTS_PER_CALL, LEAST_CALLS);
        eprintln!("Filtering a log of {} calls and one of {}.", counts[0], counts[1]);
        let (_nodes, logs) = self.start(["many-calls", "few-calls"], counts, CallLog::fill).await?;
        for (filter, pair) in [
            (Filter::Number, [Figure::LogByNumber, Figure::LogByNumberSmall]),
            (Filter::Person, [Figure::LogByPerson, Figure::LogByPersonSmall]),
            (Filter::Unseen, [Figure::LogUnseen, Figure::LogUnseenSmall]),
            (Filter::Type, [Figure::LogByType, Figure::LogByTypeSmall]),
        ] {
            self.take_turns(pair, &logs, async |log| timed(log.list(filter)).await, figures).await?;
        }
        Ok(())
    }

    /// In the books that later cases ask, which it leaves as they were.
    async fn purges(&self, figures: &mut Figures) -> Result<()> {
        eprintln!("Purging a contact from the large and from the small book.");
        let Site { large, small, .. } = self.site;
        let nodes = [self.site.serve(large).await?, self.site.serve(small).await?];
        let books =
            nodes.each_ref().map(|node| (Line::on(&node.server, OURS), Traffic::newcomers(&node.book)));
        let purge = async |(line, newcomers): &(Line, Arc<Traffic>)| {
            let id = line.add_contact(&newcomers.next()).await?;
            timed(line.purge(id)).await
        };
        [&self.site.large, &self.site.small].iter().try_for_each(|database| self.site.page_in(database))?;
        self.take_turns([Figure::Purge, Figure::PurgeSmall], &books, purge, figures).await?;
        drop(books);
        try_join_all(nodes.map(Node::stop)).await.map(drop)
    }

    /// They stop growing at the full size, beyond which rules would pass the server's limit.
    fn counts(&self, contacts_per_one: u64, least: u64) -> Pair<u64> {
        let tenth = (self.site.small.book.args.contacts.min(FULL_SIZE / 10) / contacts_per_one).max(least);
        [10 * tenth, tenth]
    }

    /// Starts servers on empty databases, and fills each with its count.
    async fn start<T>(
        &self,
        names: Pair<&'static str>,
        counts: Pair<u64>,
        fill: impl AsyncFn(&Node, u64) -> Result<T>,
    ) -> Result<(Pair<Node>, Pair<T>)> {
        let [many, few] = names.map(|name| self.site.large.twin(name));
        let nodes = [self.site.serve(&many).await?, self.site.serve(&few).await?];
        let filled = [fill(&nodes[0], counts[0]).await?, fill(&nodes[1], counts[1]).await?];
        Ok((nodes, filled))
    }

    /// A round's figure is the median of one request after another, for a quarter of a turn and at least once.
    async fn take_turns<T>(
        &self,
        pair: Pair<Figure>,
        sides: &Pair<T>,
        time: impl AsyncFn(&T) -> Result<f64>,
        figures: &mut Figures,
    ) -> Result<()> {
        for _ in 0..self.rounds {
            for (figure, side) in pair.into_iter().zip(sides) {
                let (start, mut times) = (Instant::now(), Vec::new());
                while times.is_empty() || start.elapsed() < self.turn / 4 {
                    times.push(time(side).await.context(pair[0].label())?);
                }
                figures.add(figure, median(times.into_iter()));
            }
        }
        Ok(())
    }
}
