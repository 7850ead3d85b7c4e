//! Monitors: a PBX's events in, reports out. They only listen, so no call can wait for one.

mod ami;
mod fritzbox;
mod reports;

use std::convert::Infallible;
use std::time::Duration;

use callerid_directory::Failure;
use callerid_directory::pbx::{Connection, Protocol};
use callerid_model::{Monitor, MonitorHealth};
use callerid_telecom::Telecom;
use tokio::sync::watch;
use tokio::time::Instant;

use self::reports::Reports;

/// The first wait before connecting again, and the longest.
const FIRST_PAUSE: Duration = Duration::from_millis(250);
const LONGEST_PAUSE: Duration = Duration::from_secs(10);

/// Follows a PBX for ever, through any number of connections.
pub(crate) async fn follow(
    monitor: &Monitor,
    telecom: &Telecom,
    health: &watch::Sender<MonitorHealth>,
) -> Infallible {
    let (reports, mut pause) = (Reports { monitor, telecom, health }, FIRST_PAUSE);
    loop {
        let began = Instant::now();
        let Err(failure) = listen(&reports).await;
        reports.note_health(false, &failure.why);
        pause = if began.elapsed() > 2 * LONGEST_PAUSE { FIRST_PAUSE } else { LONGEST_PAUSE.min(2 * pause) };
        tokio::time::sleep(pause).await;
    }
}

async fn listen(reports: &Reports<'_>) -> Result<Infallible, Failure> {
    let remote = &reports.monitor.remote;
    match Protocol::of(remote)? {
        Protocol::Ami => ami::listen(Connection::open(remote).await?, reports).await,
        Protocol::FritzBox => {
            let advice =
                |failure| Failure::new(format!("{failure}; dial #96*5* once to switch the call monitor on"));
            fritzbox::listen(Connection::open(remote).await.map_err(advice)?, reports).await
        }
    }
}
