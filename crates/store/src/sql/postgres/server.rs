//! Finds the primary among a URL's hosts, and makes sessions with it.

use std::fmt;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use futures_util::FutureExt;
use parking_lot::Mutex;
use tokio::runtime::{Builder, Runtime};
use tokio::sync::watch;
use tokio_postgres::Config;
use tokio_postgres_rustls::MakeRustlsConnect;

use super::PRESENCE;
use super::session::{PROMPTLY, Session, block};
use super::url::{self, Url};
use crate::sql::WRITE_WAIT;
use crate::{Error, Result};

/// After no host has answered, how long others are told so without trying for themselves.
const PAUSE: Duration = Duration::from_millis(200);

/// Every statement is written for an index, and a plan made while a table was empty must not scan it once it is full.
/// An acknowledged write has to be on disk, and the server has to notice when a node has gone with a lock.
const SETTINGS: &str = "
    SET search_path = callerid; SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off;
    SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";

/// Fails in a session that another connection has set up, as a pool in transaction mode hands them out.
const UNSHARED: &str = "
    DO $$ BEGIN IF current_setting('callerid.taken', true) = 'yes' THEN
        RAISE duplicate_prepared_statement USING MESSAGE = 'two connections share one session';
    END IF; END $$;
    SET callerid.taken = 'yes'";

static REACTOR: LazyLock<std::io::Result<Runtime>> = LazyLock::new(|| {
    Builder::new_multi_thread().worker_threads(1).thread_name("postgres").enable_all().build()
});

/// A PostgreSQL database, on whichever of its hosts takes writes. It is shown without its password.
pub struct Server {
    url: Url,
    /// As it was at the start. It stands in while the files are being renewed.
    tls: MakeRustlsConnect,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    /// The host that answered last.
    primary: watch::Sender<usize>,
    /// Rises when the sessions so far may be with a host that is no longer the primary.
    generation: u64,
    /// When no host answered, and why.
    failure: Option<(Instant, String)>,
}

impl Server {
    pub(crate) fn at(url: &str) -> Result<Server> {
        let url = url::parse(url)?;
        Ok(Server { tls: url.tls.connector()?, url, state: Mutex::default() })
    }

    pub(super) fn connect(&self) -> Result<Session> {
        let first = match &*self.state.lock() {
            State { failure: Some((at, why)), .. } if at.elapsed() < PAUSE => {
                return Err(Error::Unreachable(why.clone()));
            }
            State { primary, .. } => *primary.borrow(),
        };
        let (hosts, mut causes) = (&self.url.hosts, Vec::new());
        for index in (first..hosts.len()).chain(0..first) {
            match self.greet(&hosts[index].1) {
                Ok(session) => return self.set_up(session, index),
                Err(Error::Unreachable(cause) | Error::Failed(cause)) => {
                    causes.push(format!("{}: {cause}", hosts[index].0))
                }
                Err(error) => return Err(error),
            }
        }
        let why = causes.join("; ");
        self.state.lock().failure = Some((Instant::now(), why.clone()));
        Err(Error::Unreachable(why))
    }

    /// The driver's own time limit ends once the socket is open, and a frozen server opens sockets.
    fn greet(&self, host: &Config) -> Result<Session> {
        let reactor = REACTOR.as_ref().map_err(|error| Error::Failed(error.to_string()))?.handle();
        let limit = host.get_connect_timeout().copied().unwrap_or(PROMPTLY);
        let tls = self.url.tls.connector().unwrap_or_else(|_| self.tls.clone());
        let (client, socket) = block(reactor, limit, async { Ok(host.connect(tls).await?) })?;
        if let Some(other) =
            socket.parameter("server_encoding").filter(|it| !matches!(*it, "UTF8" | "SQL_ASCII"))
        {
            return Err(Error::Failed(format!("its encoding is {other}; create it with ENCODING 'UTF8'")));
        }
        Ok(Session::new(client, socket.boxed(), reactor.clone()))
    }

    fn set_up(&self, mut session: Session, host: usize) -> Result<Session> {
        let wait = WRITE_WAIT.as_millis();
        session.patience = super::STATEMENT_WAIT;
        session.script(&format!(
            "{UNSHARED}; {SETTINGS}; SET lock_timeout = {wait}; SELECT pg_advisory_lock_shared({PRESENCE})"
        ))?;
        let mut state = self.state.lock();
        let has_moved = state.primary.send_if_modified(|primary| std::mem::replace(primary, host) != host);
        state.generation += u64::from(has_moved);
        (session.generation, session.primary) = (state.generation, Some(state.primary.subscribe()));
        Ok(session)
    }

    /// Whether a session can go on being used.
    pub(super) fn still_has(&self, session: &mut Session) -> bool {
        session.is_open() && session.generation == self.state.lock().generation
    }

    /// Has the sessions that are as old as one that was lost made again, so that each need not wait to find out.
    pub(super) fn doubt(&self, lost: &Session) {
        let mut state = self.state.lock();
        state.generation = state.generation.max(lost.generation + 1);
    }
}

impl fmt::Display for Server {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.url.shown)
    }
}
