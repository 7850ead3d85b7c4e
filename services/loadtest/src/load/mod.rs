//! Keeps requests in flight, and times and checks what comes back.

mod outcome;
mod pace;

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use indicatif::ProgressBar;
use parking_lot::Mutex;
use tokio::task::JoinSet;

use self::outcome::Recorder;
pub(crate) use self::outcome::{Latency, Outcome};
use self::pace::Pace;
use crate::doors::Door;
use crate::server::PATIENCE;
use crate::traffic::Traffic;

/// How long a client rests after an error, so that a server that is down does not make it spin.
const REST: Duration = Duration::from_millis(10);
const PROGRESS_INTERVAL: Duration = Duration::from_millis(250);

pub(crate) struct Load {
    pub(crate) doors: Vec<Box<dyn Door>>,
    pub(crate) traffic: Arc<Traffic>,
    /// Callers in one request.
    pub(crate) batch: usize,
    /// Off for a floor, which gives one answer to all.
    pub(crate) is_checked: bool,
}

impl Load {
    pub(crate) fn new(doors: Vec<Box<dyn Door>>, traffic: Arc<Traffic>) -> Load {
        Load { doors, traffic, batch: 1, is_checked: true }
    }

    /// Asks for `rate` callers a second, or else as fast as answers come, and then waits for those in flight.
    pub(crate) async fn drive(
        &mut self,
        rate: Option<f64>,
        until: impl Future,
        progress: &ProgressBar,
    ) -> Result<Outcome> {
        let pace = Pace::start(rate.map(|rate| rate / self.batch as f64))?;
        let recorder = Arc::new(Mutex::new(Recorder::new(pace.start)));
        let client = Client {
            pace,
            recorder,
            traffic: self.traffic.clone(),
            batch: self.batch,
            is_checked: self.is_checked,
        };
        let mut clients = JoinSet::from_iter(self.doors.drain(..).map(|door| client.clone().work(door)));

        let (mut until, mut ticks) = (std::pin::pin!(until), tokio::time::interval(PROGRESS_INTERVAL));
        loop {
            tokio::select! {
                _ = &mut until => break,
                _ = ticks.tick(), if !progress.is_hidden() => {
                    progress.set_position(client.pace.start.elapsed().as_millis() as u64);
                    progress.set_message(client.recorder.lock().to_string());
                }
            }
        }
        let unsent = client.pace.stop() * self.batch as u64;
        while let Some(door) = clients.join_next().await {
            self.doors.push(door?);
        }
        Ok(client.recorder.lock().finish(unsent))
    }
}

#[derive(Clone)]
struct Client {
    pace: Arc<Pace>,
    recorder: Arc<Mutex<Recorder>>,
    traffic: Arc<Traffic>,
    batch: usize,
    is_checked: bool,
}

impl Client {
    async fn work(self, mut door: Box<dyn Door>) -> Box<dyn Door> {
        while let Some(due) = self.pace.turn().await {
            let callers = Vec::from_iter((0..self.batch).map(|_| self.traffic.next()));
            let sent = due.unwrap_or_else(Instant::now);
            let answers = match tokio::time::timeout(PATIENCE, door.ask(&callers)).await {
                Ok(Ok(answers)) if answers.len() != callers.len() => {
                    Err(anyhow!("{} callers got {} answers", callers.len(), answers.len()))
                }
                Ok(answers) => answers,
                Err(_) => Err(anyhow!("no answer came within {} s", PATIENCE.as_secs())),
            };
            match answers {
                Ok(answers) => {
                    let faults = answers
                        .iter()
                        .zip(&callers)
                        .filter(|_| self.is_checked)
                        .filter_map(|(answer, caller)| answer.fault(caller));
                    let unchecked = callers.iter().filter(|caller| caller.title.is_none()).count();
                    self.recorder.lock().answered(sent, &answers, unchecked, faults);
                }
                Err(error) => {
                    self.recorder.lock().failed(callers.len(), &error);
                    tokio::time::sleep(REST).await;
                }
            }
        }
        door
    }
}
