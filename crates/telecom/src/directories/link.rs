//! One directory: calls share its requests, which are bounded, counted and remembered, and stop while it fails.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use callerid_directory::{DirectoryRequest, DisclosedNumber, Failure, Source};
use callerid_model::{Directory, Finding, Health, Photo, Remembered};
use callerid_number::Dialling;
use callerid_store::{Edition, Memo, Version};
use parking_lot::Mutex;
use tokio::sync::{Semaphore, watch};
use tokio::time::{Instant, timeout};
use xxhash_rust::xxh3::xxh3_64;

use super::{Memory, Trial};
use crate::metrics::Metrics;

/// The requests that run at a time, and the numbers that can be waiting for one or for the disk.
const REQUESTS: u32 = 32;
const FLIGHTS: usize = 1_024;
/// How long the disk is waited for.
const DISK_WAIT: Duration = Duration::from_secs(2);

pub(crate) struct Link {
    pub(crate) directory: Directory,
    /// How it writes numbers.
    pub(super) home: Dialling,
    pub(super) edition: Edition,
    pub(super) version: Version,
    source: Result<Source, Failure>,
    memory: Arc<Memory>,
    metrics: Arc<Metrics>,
    health: Mutex<Health>,
    requests: Semaphore,
    /// Held by the one request that a directory gets after a rest.
    trial: Semaphore,
    flights: Mutex<HashMap<String, watch::Receiver<Standing>>>,
}

/// How things stand between one directory and one number.
#[derive(Clone, Debug)]
pub(crate) enum Standing {
    /// It has not been needed yet.
    Unasked,
    Waiting,
    Answered(Arc<Remembered>, Age),
    Failed(String),
    /// It is not asked, and that is as it should be.
    Spared(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Age {
    New,
    Remembered,
    /// Past its lifetime, within its grace.
    Expired,
}

/// Why a request gave no answer.
enum Halt {
    Capped,
    /// It was not made, through no new fault of the directory's.
    Unmade(String),
    Failed(Failure),
}

const CAPPED: &str = "it has reached its daily cap";

impl Link {
    pub(super) fn new(
        directory: Directory,
        home: Dialling,
        memory: Arc<Memory>,
        metrics: Arc<Metrics>,
    ) -> Link {
        let hash = |value: serde_json::Value| xxh3_64(value.to_string().as_bytes()).cast_signed();
        let Directory { generation, remote, paths, filter, .. } = &directory;
        // HTTP's E.164 is the same everywhere, so what has been paid for outlasts a change of region.
        let is_local = !remote.scheme().starts_with("http")
            || remote.headers.iter().chain([&remote.url]).any(|it| it.contains("{national}"));
        let shaping = (
            generation,
            &remote.url,
            &remote.user,
            &remote.headers,
            paths,
            filter,
            is_local.then_some(&home),
        );
        Link {
            edition: Edition(hash(serde_json::json!(shaping))),
            version: Version(hash(serde_json::json!(directory))),
            source: Source::new(&directory, home.clone()).map_err(Failure::from),
            directory,
            home,
            memory,
            metrics,
            health: Mutex::default(),
            requests: Semaphore::new(REQUESTS as usize),
            trial: Semaphore::new(1),
            flights: Mutex::default(),
        }
    }

    pub(crate) fn is_relay(&self) -> bool {
        self.source.as_ref().is_ok_and(Source::is_relay)
    }

    /// What is known at once, and where better news will come if any is on its way.
    pub(crate) fn ask(
        self: &Arc<Self>,
        disclosed: &DisclosedNumber,
    ) -> (Standing, Option<watch::Receiver<Standing>>) {
        let known = self.standing(self.memory.recall(self.edition, disclosed.as_str()));
        if matches!(known, Standing::Answered(_, Age::Remembered)) {
            return (known, None);
        }
        let mut flights = self.flights.lock();
        if let Some(news) = flights.get(disclosed.as_str()).filter(|news| news.has_changed().is_ok()) {
            return (news.borrow().clone(), Some(news.clone()));
        }
        if flights.len() >= FLIGHTS {
            return (known.or(Standing::Failed("too many numbers are waiting for it".into())), None);
        }
        let (sender, news) = watch::channel(known.clone());
        flights.insert(disclosed.as_str().into(), news.clone());
        let (link, disclosed) = (self.clone(), disclosed.clone());
        tokio::spawn(async move {
            let last = link.fly(&disclosed, &sender).await;
            link.flights.lock().remove(disclosed.as_str());
            sender.send_replace(last);
        });
        (known, Some(news))
    }

    fn standing(&self, answer: Option<Arc<Remembered>>) -> Standing {
        let Some(answer) = answer else { return Standing::Waiting };
        let (age, is_hit) =
            (self.memory.now().duration_since(answer.time).unsigned_abs(), answer.finding.is_hit());
        match self.directory.times {
            times if age < times.lifetime(is_hit) => Standing::Answered(answer, Age::Remembered),
            times if age < times.kept(is_hit) => Standing::Answered(answer, Age::Expired),
            _ => Standing::Waiting,
        }
    }

    /// Tells what there is to tell on the way, and gives the last word.
    async fn fly(&self, disclosed: &DisclosedNumber, news: &watch::Sender<Standing>) -> Standing {
        let known = self.standing(self.load(disclosed).await);
        if matches!(known, Standing::Answered(_, Age::Remembered)) {
            return known;
        }
        let was_known = matches!(known, Standing::Answered(..));
        if was_known {
            news.send_replace(known.clone());
        }
        let (start, requested) = (Instant::now(), self.request(disclosed).await);
        let (result, took) = match &requested {
            Ok((finding, _)) => (if finding.is_hit() { "hit" } else { "miss" }, Some(start.elapsed())),
            Err(Halt::Failed(_)) => ("failed", Some(start.elapsed())),
            Err(Halt::Capped) => ("capped", None),
            Err(Halt::Unmade(_)) => ("unmade", None),
        };
        self.metrics.requested(&self.directory.name, result, took);
        let (finding, mut request) = match requested {
            Ok(answered) => answered,
            Err(Halt::Capped) => return known.or(Standing::Spared(CAPPED)),
            Err(Halt::Unmade(why) | Halt::Failed(Failure { why, .. })) => {
                return known.or(Standing::Failed(why));
            }
        };

        let (mut answer, number) = (Remembered { finding, time: self.memory.now() }, disclosed.as_str());
        if self.directory.times.lifetime(answer.finding.is_hit()).is_zero() {
            was_known.then(|| self.memory.note(Memo::Retraction(self.edition, number.into())));
            return Standing::Answered(answer.into(), Age::New);
        }
        // The name does not wait for its photo, unless the old ones are being shown.
        if request.has_photo() && !was_known {
            self.memory.note(Memo::Answer(self.edition, number.into(), answer.clone(), None));
            news.send_replace(Standing::Answered(answer.clone().into(), Age::New));
        }
        let photo = self.photo(&mut request).await;
        answer.finding.photo = photo.as_ref().map(|it| it.id.clone()).unwrap_or_default();
        self.memory.note(Memo::Answer(
            self.edition,
            number.into(),
            answer.clone(),
            photo.map(|it| it.thumbnail),
        ));
        Standing::Answered(answer.into(), Age::New)
    }

    /// The saved answer, and on the way what other processes know of the directory's health.
    async fn load(&self, disclosed: &DisclosedNumber) -> Option<Arc<Remembered>> {
        let (edition, version, number) = (self.edition, self.version, disclosed.as_str().to_owned());
        let saved = self.memory.with(move |it| Ok((it.load(edition, &number)?, it.file()?.health(version)?)));
        match timeout(DISK_WAIT, saved).await {
            Ok(Ok((answer, health))) => {
                self.adopt(health);
                answer
            }
            Ok(Err(_)) | Err(_) => self.memory.recall(edition, disclosed.as_str()),
        }
    }

    fn adopt(&self, saved: Health) -> Health {
        let mut health = self.health.lock();
        if saved.updated() > health.updated() {
            *health = saved;
        }
        health.clone()
    }

    /// This blocks.
    pub(super) fn state(&self) -> callerid_store::Result<(Health, u32)> {
        let file = self.memory.file()?;
        Ok((self.adopt(file.health(self.version)?), file.spent(&self.directory.name, self.memory.now())?))
    }

    async fn request<'a>(
        &'a self,
        disclosed: &'a DisclosedNumber,
    ) -> Result<(Finding, DirectoryRequest<'a>), Halt> {
        let turn = timeout(self.directory.times.timeout, self.requests.acquire()).await;
        let _turn = turn.map_err(|_| Halt::Unmade(format!("{REQUESTS} requests to it are running")))?;
        let health = self.health.lock().clone();
        let resting = || Halt::Unmade(format!("it is resting, since {}", health.error));
        if health.resting(self.memory.now()).is_some() {
            return Err(resting());
        }
        let _trial =
            health.is_on_trial().then(|| self.trial.try_acquire()).transpose().map_err(|_| resting())?;
        let mut request = None;
        let finding = self.attempt(disclosed, &mut request).await?;
        request.map(|request| (finding, request)).ok_or_else(resting)
    }

    /// Makes one request, and notes how that went. `request` is left with all else that came of it.
    async fn attempt<'a>(
        &'a self,
        disclosed: &'a DisclosedNumber,
        request: &mut Option<DirectoryRequest<'a>>,
    ) -> Result<Finding, Halt> {
        let limit = self.directory.times.timeout;
        let work = async {
            let source = self.source.as_ref().map_err(Clone::clone)?;
            let request = request.insert(source.prepare(disclosed).await?);
            self.spend().await?;
            Ok(request.finding().await?)
        };
        let late = |_| Err(Failure::new(format!("no answer came within {limit:?}")).into());
        let result = timeout(limit, work).await.unwrap_or_else(late);

        let (mut health, now, directory) = (self.health.lock(), self.memory.now(), &self.directory.name);
        let was_failing = health.failures > 0;
        match &result {
            Ok(_) => health.succeed(now),
            Err(Halt::Failed(Failure { why, pause, .. })) => health.fail(now, why.clone(), *pause),
            Err(Halt::Capped | Halt::Unmade(_)) => return result,
        }
        match (was_failing, health.failures > 0) {
            (false, true) => tracing::warn!(directory, error = health.error, "a directory is failing"),
            (true, false) => tracing::info!(directory, "a directory answers again"),
            _ => {}
        }
        self.memory.note(Memo::Health(self.version, health.clone()));
        result
    }

    async fn photo(&self, request: &mut DirectoryRequest<'_>) -> Option<Photo> {
        timeout(self.directory.times.timeout, request.photo()).await.ok().flatten()
    }

    /// A request that cannot be counted is not made.
    async fn spend(&self) -> Result<(), Halt> {
        let (Some(cap), name) = (self.directory.cap(), self.directory.name.clone()) else { return Ok(()) };
        match self.memory.with(move |it| it.file()?.spend(&name, it.now(), cap)).await {
            Ok(true) => Ok(()),
            Ok(false) => Err(Halt::Capped),
            Err(error) => Err(Halt::Unmade(format!("its requests cannot be counted: {error}"))),
        }
    }

    pub(super) async fn test(&self, disclosed: &DisclosedNumber) -> Trial {
        self.load(disclosed).await;
        self.health.lock().rest_ends = None;
        let (start, mut request) = (Instant::now(), None);
        let mut finding = self.attempt(disclosed, &mut request).await.map_err(|halt| match halt {
            Halt::Capped => Failure::new(CAPPED),
            Halt::Unmade(why) => Failure::new(why),
            Halt::Failed(failure) => failure,
        });
        let duration = start.elapsed();
        if let (Ok(finding), Some(request)) = (&mut finding, &mut request) {
            finding.photo = self.photo(request).await.map(|it| it.id).unwrap_or_default();
        }
        Trial { finding, duration, transcript: request.map(|it| it.transcript()).unwrap_or_default() }
    }
}

impl Standing {
    /// An answer, however old, is better than any reason for having none.
    fn or(self, other: Standing) -> Standing {
        if matches!(self, Standing::Answered(..)) { self } else { other }
    }
}

impl From<Failure> for Halt {
    fn from(failure: Failure) -> Halt {
        Halt::Failed(failure)
    }
}
