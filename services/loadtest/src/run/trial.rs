//! The warm-up, and then one measurement or a search.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, ensure};
use indicatif::ProgressBar;
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::{Args, Search, Shape, Step};
use crate::book::Book;
use crate::doors::{Place, Watchers, Writes};
use crate::load::{Load, Outcome, Schedule};
use crate::report::{Report, Target, progress};
use crate::server::{PATIENCE, Server};
use crate::traffic::Traffic;

const USUAL_DURATION: Duration = Duration::from_secs(10);
/// Where a search begins.
const USUAL_RATE: u32 = 100;
/// In a search, a rate is not reached if more than one caller in so many is left unsent.
const UNSENT_ONE_IN: u64 = 50;
const INTERRUPTED: &str = "it was interrupted";

pub(super) struct Trial<'a> {
    args: &'a Args,
    server: &'a Server,
    load: Load,
    book: Option<Arc<Book>>,
    /// Those of a call log that is played as it happened.
    times: Option<Arc<[Duration]>>,
    stop: CancellationToken,
}

impl<'a> Trial<'a> {
    pub(super) async fn open(
        args: &'a Args,
        server: &'a Server,
        traffic: Arc<Traffic>,
        book: Option<Arc<Book>>,
        times: Option<Arc<[Duration]>>,
    ) -> Result<Trial<'a>> {
        let Shape { door, in_flight, connections, ask_paid, .. } = args.shape;
        let place = Place {
            server,
            addresses: &args.addresses,
            connections: connections.into(),
            free_only: !ask_paid,
        };
        let load =
            Load { deadline: args.deadline, ..Load::new(door.open(in_flight.into(), place).await?, traffic) };
        let stop = CancellationToken::new();
        tokio::spawn(cancel_on_interrupt(stop.clone()));
        Ok(Trial { args, server, load, book, times, stop })
    }

    pub(super) async fn run(mut self) -> Result<Report> {
        let Shape { rate, find_rate, .. } = self.args.shape;
        let search = find_rate.map(|most| Search::new(rate.unwrap_or(USUAL_RATE), most));
        let rate = search.as_ref().map_or(rate, Search::next_rate);
        let mut report = self.blank_report(rate);
        // A log's first calls would be used up.
        if self.times.is_none() {
            let (time, schedule) = (self.args.warm_up, Schedule::at(rate.map(f64::from)));
            self.load.batch = report.shape.batch.into();
            let (until, bar) = (self.stop.run_until_cancelled(sleep(time)), bar("warming up", time));
            report.outcome = self.load.drive(schedule, until, &bar).await?;
            ensure!(!self.stop.is_cancelled(), "interrupted while warming up, so nothing was measured");
        }
        match search {
            _ if report.check_answers().is_err() => {
                Ok(Report { cut_short: Some("it failed while warming up"), ..report })
            }
            Some(search) => self.search(search, report).await,
            None => self.measure(rate).await,
        }
    }

    /// Gives the report of the highest rate that held, or of the last that was tried if none did.
    async fn search(&mut self, mut search: Search, mut best: Report) -> Result<Report> {
        while let Some(rate) = search.next_rate() {
            let report = self.measure(Some(rate)).await?;
            // No rate excuses a wrong answer.
            if report.has_wrong_answers() {
                return Ok(Report { search: Some(search), cut_short: Some("an answer was wrong"), ..report });
            }
            if self.stop.is_cancelled() {
                best = Report {
                    cut_short: Some(INTERRUPTED),
                    ..if search.steps.is_empty() { report } else { best }
                };
                break;
            }
            let Outcome { answers, unsent, corrected, .. } = report.outcome;
            let miss = (report.check_answers().err().map(|error| format!("{error:#}")))
                .or(report.thresholds.missed_by_answers(&report.outcome).into_iter().next())
                .or((unsent > (answers / UNSENT_ONE_IN).max(report.shape.batch.into()))
                    .then(|| format!("{unsent} callers were left unsent")));
            let step = Step { rate, p99_us: corrected.latency.p99_us, miss };
            eprintln!("{rate} a second: {step}");
            if step.miss.is_none() || search.highest_rate.is_none() {
                best = report;
            }
            search.note(step);
        }
        Ok(Report { search: Some(search), ..best })
    }

    async fn measure(&mut self, rate: Option<u32>) -> Result<Report> {
        let (mut report, duration) = (self.blank_report(rate), self.duration());
        let Shape { ramp_to, batch, watchers, writes, .. } = report.shape;
        let (schedule, limit) = match (&self.times, rate.zip(ramp_to)) {
            // It ends with its last call, unless the server has stopped taking them.
            (Some(times), _) => {
                (Schedule::Recorded(times.clone()), self.args.duration.unwrap_or(duration + PATIENCE))
            }
            (None, Some((from, to))) => (
                Schedule::Ramp { from: from.into(), to: to.into(), seconds: duration.as_secs_f64() },
                duration,
            ),
            (None, None) => (Schedule::at(rate.map(f64::from)), duration),
        };
        self.load.batch = batch.into();
        let softphones = Watchers::start(watchers.into(), self.server, self.load.traffic.account()).await?;
        let end = || self.stop.run_until_cancelled(sleep(limit));
        let writes = async {
            let Some((rate, book)) = writes.zip(self.book.as_ref()) else { return Ok(None) };
            let door = Box::new(Writes::new(self.server.open().await?));
            let mut load = Load::new(vec![door], Traffic::newcomers(book));
            load.drive(Schedule::Steady(rate.into()), end(), &ProgressBar::hidden()).await.map(Some)
        };
        let bar = bar("measuring", duration);
        (report.outcome, report.writes) = tokio::try_join!(self.load.drive(schedule, end(), &bar), writes)?;
        report.cut_short = self.stop.is_cancelled().then_some(INTERRUPTED);
        if watchers > 0 {
            report.watched = Some(softphones.heard(report.outcome.answers).await);
        }
        Ok(report)
    }

    fn duration(&self) -> Duration {
        let log = self.times.as_ref().and_then(|times| times.last().copied());
        self.args.duration.into_iter().chain(log).min().unwrap_or(USUAL_DURATION)
    }

    /// The settings for this rate, as they take effect.
    fn blank_report(&self, rate: Option<u32>) -> Report {
        let (args, is_timed) = (self.args, self.times.is_some());
        let Shape { door, batch, watchers, ramp_to, .. } = args.shape;
        // A batch is sent whole, so at a low rate a full one would be far more than was asked for.
        let most =
            rate.into_iter().chain(ramp_to).min().and_then(|rate| u16::try_from(rate.div_ceil(20)).ok());
        let batch = if door.is_bulk() && !is_timed { batch.min(most.unwrap_or(u16::MAX)) } else { 1 };
        Report {
            target: Target {
                server: args.server.server.clone(),
                started: jiff::Timestamp::now(),
                replay: args.replay.replay.as_ref().map(|path| path.display().to_string()),
                speed: is_timed.then(|| args.replay.speed.unwrap_or(1.0)),
                duration_seconds: self.duration().as_secs_f64(),
                warm_up_seconds: if is_timed { 0.0 } else { args.warm_up.as_secs_f64() },
                deadline_seconds: args.deadline.as_secs_f64(),
            },
            cut_short: None,
            shape: Shape {
                rate,
                batch,
                watchers: if door.ends_calls() { watchers } else { 0 },
                ..args.shape
            },
            thresholds: args.thresholds,
            book: self.book.as_ref().map(|it| it.args),
            mix: self.book.as_ref().map(|_| args.mix),
            outcome: Outcome::default(),
            writes: None,
            watched: None,
            search: None,
            baseline: None,
        }
    }
}

fn bar(what: &'static str, time: Duration) -> ProgressBar {
    progress(what, time.as_millis() as u64)
}

/// Ctrl-C ends the run early, with its report.
async fn cancel_on_interrupt(stop: CancellationToken) {
    if tokio::signal::ctrl_c().await.is_ok() {
        stop.cancel();
    }
}
