//! One connection to PostgreSQL, worked by the thread that uses it, with a limit on every wait.
//!
//! A statement whose result nobody needs is sent without waiting, so that a write costs a round trip for each of its
//! queries and not for each of its rows.

use std::future::poll_fn;
use std::num::NonZeroUsize;
use std::pin::pin;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use bytes::Bytes;
use futures_util::future::{BoxFuture, OptionFuture, try_join};
use futures_util::{FutureExt, SinkExt, TryStreamExt};
use lru::LruCache;
use tokio::runtime::Handle;
use tokio::sync::watch;
use tokio::task::coop::unconstrained;
use tokio_postgres::{Client, Statement};

use super::wire;
use crate::sql::{Row, Value};
use crate::{Error, Result};

const PREPARED: NonZeroUsize = NonZeroUsize::new(128).unwrap();
/// How many statements can be on their way.
const UNANSWERED: usize = 64;
/// How long a server gets for what takes it no work: a greeting, or the beginning of a transaction.
pub(super) const PROMPTLY: Duration = Duration::from_secs(3);

type Reply = BoxFuture<'static, Result<(), tokio_postgres::Error>>;

pub(super) struct Session {
    client: Arc<Client>,
    /// Moves bytes to and from the socket, whenever it is polled.
    socket: Option<Reply>,
    reactor: Handle,
    prepared: LruCache<String, Statement>,
    unanswered: Vec<Reply>,
    /// Whether all of those are ones that a living server answers at once.
    is_opening: bool,
    /// What the server counted as when this was made.
    pub(super) generation: u64,
    /// Changes when another host has become the primary. A frozen one would be waited for in vain.
    pub(super) primary: Option<watch::Receiver<usize>>,
    pub(super) patience: Duration,
    /// Whether the server has refused anything since this was last cleared.
    pub(super) has_failed: bool,
}

/// Waits on any thread, even one of another runtime. The reactor only tells it when the socket is ready.
pub(super) fn block<T>(
    reactor: &Handle,
    limit: Duration,
    work: impl Future<Output = Result<T>>,
) -> Result<T> {
    let _reactor = reactor.enter();
    futures_executor::block_on(unconstrained(within(limit, work)))
}

async fn within<T>(limit: Duration, work: impl Future<Output = Result<T>>) -> Result<T> {
    let silent = |_| Err(Error::Unreachable(format!("no answer came within {} s", limit.as_secs())));
    tokio::time::timeout(limit, work).await.unwrap_or_else(silent)
}

fn poll_once(future: &mut Reply) -> Poll<Result<(), tokio_postgres::Error>> {
    unconstrained(future).poll_unpin(&mut Context::from_waker(Waker::noop()))
}

impl Session {
    pub(super) fn new(client: Client, socket: Reply, reactor: Handle) -> Session {
        Session {
            client: Arc::new(client),
            socket: Some(socket),
            reactor,
            prepared: LruCache::new(PREPARED),
            unanswered: Vec::new(),
            is_opening: false,
            generation: 0,
            primary: None,
            patience: PROMPTLY,
            has_failed: false,
        }
    }

    /// Sends what is queued, and sees whether the server has closed the connection. It does not wait.
    pub(super) fn is_open(&mut self) -> bool {
        self.socket.take_if(|socket| poll_once(socket).is_ready());
        self.socket.is_some()
    }

    pub(super) fn begin(&mut self, begin: &'static str) -> Result<()> {
        let client = self.client.clone();
        (self.is_opening, self.has_failed) = (true, false);
        self.queue(async move { client.batch_execute(begin).await }.boxed())
    }

    /// Ends the transaction and keeps nothing of it.
    pub(super) fn abandon(&mut self) {
        let client = self.client.clone();
        _ = self.queue(async move { client.batch_execute("ROLLBACK").await }.boxed());
        self.unanswered.clear();
        self.is_open();
    }

    pub(super) fn script(&mut self, statements: &str) -> Result<()> {
        let client = self.client.clone();
        self.wait(client.batch_execute(statements))
    }

    pub(super) fn send(&mut self, statement: &str, values: &[Value]) -> Result<()> {
        let (client, statement, values) =
            (self.client.clone(), self.prepare(statement)?, wire::parameters(values));
        self.is_opening = false;
        self.queue(async move { client.execute_raw(&statement, values).await.map(drop) }.boxed())?;
        if self.unanswered.len() < UNANSWERED { Ok(()) } else { self.wait(async { Ok(()) }) }
    }

    pub(super) fn count(&mut self, statement: &str, values: &[Value]) -> Result<usize> {
        let (client, statement) = (self.client.clone(), self.prepare(statement)?);
        Ok(self.wait(client.execute_raw(&statement, wire::parameters(values)))? as usize)
    }

    pub(super) fn copy(&mut self, table: &str, text: Bytes) -> Result<()> {
        let (client, statement) = (self.client.clone(), self.prepare(&format!("COPY {table} FROM STDIN"))?);
        self.wait(async {
            let mut sink = pin!(client.copy_in(&statement).await?);
            sink.send(text).await?;
            sink.finish().await.map(drop)
        })
    }

    pub(super) fn each(
        &mut self,
        query: &str,
        values: &[Value],
        visit: &mut dyn FnMut(Row) -> Result<()>,
    ) -> Result<()> {
        let (client, statement) = (self.client.clone(), self.prepare(query)?);
        let mut rows = pin!(self.wait(client.query_raw(&statement, wire::parameters(values)))?);
        loop {
            let next = match unconstrained(rows.try_next()).now_or_never() {
                Some(next) => self.noted(next.map_err(Error::from)),
                None => self.wait(rows.try_next()),
            };
            let Some(row) = next? else { return Ok(()) };
            visit(Row::Decoded(&wire::values(&row)?))?;
        }
    }

    fn prepare(&mut self, text: &str) -> Result<Statement> {
        if let Some(statement) = self.prepared.get(text) {
            return Ok(statement.clone());
        }
        let client = self.client.clone();
        let statement = self.wait(client.prepare(&text.replace('?', "$")))?;
        self.prepared.put(text.into(), statement.clone());
        Ok(statement)
    }

    /// A request takes its place in line when it is first polled.
    fn queue(&mut self, mut reply: Reply) -> Result<()> {
        match poll_once(&mut reply) {
            Poll::Ready(result) => return self.noted(result.map_err(Error::from)),
            Poll::Pending => self.unanswered.push(reply),
        }
        Ok(())
    }

    /// Waits for `work` and for all that was sent before it. The first failure counts.
    fn wait<T>(&mut self, work: impl Future<Output = Result<T, tokio_postgres::Error>>) -> Result<T> {
        let earlier = std::mem::take(&mut self.unanswered);
        let limit = if std::mem::take(&mut self.is_opening) { PROMPTLY } else { self.patience };
        let (socket, primary) = (&mut self.socket, &mut self.primary);
        let result = {
            let earlier = within(limit, async {
                for reply in earlier {
                    reply.await?;
                }
                Ok(())
            });

            let mut all = pin!(try_join(earlier, work.map(Ok)).map(|both| Ok(both?.1?)));
            let mut moved = pin!(OptionFuture::from(primary.as_mut().map(|it| it.changed())).fuse());
            let both = poll_fn(|context| {
                if let Some(Poll::Ready(ended)) = socket.as_mut().map(|socket| socket.poll_unpin(context)) {
                    // That fails every request, unless the server has said why.
                    *socket = None;
                    ended?;
                }
                match all.as_mut().poll(context) {
                    Poll::Pending if matches!(moved.as_mut().poll(context), Poll::Ready(Some(Ok(())))) => {
                        Poll::Ready(Err(Error::Unreachable("another host has become the primary".into())))
                    }
                    polled => polled,
                }
            });
            block(&self.reactor, self.patience, both)
        };
        self.noted(result)
    }

    fn noted<T>(&mut self, result: Result<T>) -> Result<T> {
        self.has_failed |= result.is_err();
        result
    }
}

impl Drop for Session {
    /// Says goodbye, or the server would log a broken connection.
    fn drop(&mut self) {
        self.unanswered.clear();
        self.prepared.clear();
        if let Some(socket) = self.socket.take() {
            self.reactor.spawn(async { tokio::time::timeout(PROMPTLY, socket).await });
        }
    }
}
