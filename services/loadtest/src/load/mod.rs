//! Keeps requests in flight, and times and checks what comes back.

mod outcome;
mod pace;
mod recorder;
mod schedule;

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use indicatif::ProgressBar;
use parking_lot::Mutex;
use tokio::task::JoinSet;

pub(crate) use self::outcome::{Corrected, Latency, Outcome, Second};
use self::pace::Pace;
use self::recorder::Recorder;
pub(crate) use self::schedule::Schedule;
use crate::doors::Door;
use crate::server::PATIENCE;
use crate::traffic::Traffic;

/// The server's own, unless a request gives another.
const DEADLINE: Duration = Duration::from_millis(400);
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
    /// An answer that takes longer is late.
    pub(crate) deadline: Duration,
}

impl Load {
    pub(crate) fn new(doors: Vec<Box<dyn Door>>, traffic: Arc<Traffic>) -> Load {
        Load { doors, traffic, batch: 1, is_checked: true, deadline: DEADLINE }
    }

    /// Asks until it is told to stop or the schedule is over, and then waits for those in flight.
    pub(crate) async fn drive(
        &mut self,
        schedule: Schedule,
        until: impl Future,
        progress: &ProgressBar,
    ) -> Result<Outcome> {
        let pace = Pace::start(schedule, self.batch as u64)?;
        let recorder = Arc::new(Mutex::new(Recorder::new(pace.start, self.deadline)));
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
                () = client.pace.over.cancelled() => break,
                _ = ticks.tick(), if !progress.is_hidden() => {
                    progress.set_position(client.pace.start.elapsed().as_millis() as u64);
                    progress.set_message(client.recorder.lock().to_string());
                }
            }
        }
        // A request that has only just fallen due is not unsent while a client is free to take it.
        tokio::task::yield_now().await;
        let (unsent, mut freed) = (client.pace.stop(), None);
        while let Some(door) = clients.join_next().await {
            freed.get_or_insert_with(Instant::now);
            self.doors.push(door?);
        }
        // None of the unsent could have gone before a client was free.
        let freed = freed.unwrap_or_else(Instant::now);
        let wait = |place| freed.saturating_duration_since(client.pace.time_of_unsent(place));
        let mut recorder = client.recorder.lock();
        match client.pace.is_closed_loop() {
            true => recorder.infer_held_up(),
            false => recorder.held_up(unsent, self.batch as u64, wait),
        }
        Ok(recorder.finish(unsent * self.batch as u64))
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
                    self.recorder.lock().answered(sent, &callers, &answers, faults);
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
