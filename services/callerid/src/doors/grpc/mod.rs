//! The gRPC door. Each service translates between protobuf and the pipeline or the store, and does nothing else.

mod accounts;
mod activities;
mod api;
mod blocklists;
mod books;
mod call_log;
mod call_watch;
mod caller;
mod caller_id;
mod calls;
mod changes;
mod contact;
mod contact_write;
mod contacts;
mod database;
mod deadline;
mod directories;
mod download;
mod dynamic;
mod enums;
mod expected;
mod export;
mod fields;
mod groups;
mod import;
mod intake;
mod methods;
mod monitors;
mod notices;
mod page;
mod parsing;
mod persons;
mod photos;
mod quota;
mod records;
mod remote;
mod rules;
mod server;

mod status;
mod syncs;
mod tokens;

mod weight;

use std::sync::Arc;

use callerid_store::{Reader, Transaction};
use tokio_util::sync::CancellationToken;
use tonic::{Request, Response, Status};

pub(crate) use self::api::{Admitted, Api, closed};
pub(crate) use self::caller::API_JSON;
pub use self::dynamic::Dynamic;
pub(crate) use self::intake::{ARRIVAL_LIMIT, incomplete};
pub use self::methods::{METHODS, Method, comment};
use self::quota::Quota;
pub(crate) use self::records::read as read_records;
use crate::access::{Access, Readable};
use crate::doors::core::Urls;
use crate::doors::pbx::Roster;
use crate::jobs::{Blocklists, Runner, Syncs};
use crate::node::Node;
use crate::refusal::Refusal;
use crate::threads::Threads;

type Reply<T> = Result<Response<T>, Status>;
type ReplyStream<T> = futures_util::stream::BoxStream<'static, Result<T, Status>>;

/// What the services share. It implements each of them, in a module of its own.
#[derive(Clone)]
struct Door {
    node: Arc<Node>,
    imports: Quota,
    exports: Quota,
    watchers: Quota,
    syncs: Runner<Syncs>,
    blocklists: Runner<Blocklists>,
    threads: Threads,
    readable: Readable,
    urls: Urls,
    roster: Arc<Roster>,
    /// Ends the streams, for which a graceful shutdown would otherwise wait for ever.
    stop: CancellationToken,
}

/// What the gate has settled about a request, beside its access.
#[derive(Clone)]
struct Admission {
    writes: bool,
    memory: intake::Memory,
}

impl Door {
    async fn read<M: Send + 'static, T: Send + 'static>(
        &self,
        request: Request<M>,
        work: impl FnOnce(&Reader, &Access, M) -> Result<T, Refusal> + Send + 'static,
    ) -> Reply<T> {
        self.blocking(request, |node, access, given| node.store.read(|reader| work(reader, access, given)))
            .await
    }

    async fn write<M: Send + 'static, T: Send + 'static>(
        &self,
        request: Request<M>,
        work: impl FnOnce(&Transaction, &Access, M) -> Result<T, Refusal> + Send + 'static,
    ) -> Reply<T> {
        self.blocking(request, |node, access, given| {
            node.store.write(|transaction| work(transaction, access, given))
        })
        .await
    }

    async fn blocking<M: Send + 'static, T: Send + 'static>(
        &self,
        request: Request<M>,
        work: impl FnOnce(&Node, &Access, M) -> Result<T, Refusal> + Send + 'static,
    ) -> Reply<T> {
        let Admission { writes, memory } =
            request.extensions().get().cloned().ok_or_else(Refusal::panicked)?;
        let (node, (access, given)) = (self.node.clone(), open(request)?);
        let lane = if writes { &self.threads.writing } else { &self.threads.reading };
        // The work goes on if the client leaves, and its message takes memory for as long.
        Ok(Response::new(lane.run(move || (work(&node, &access, given), memory).0).await?))
    }
}

/// A request's message, and what the gate has granted it.
fn open<M>(mut request: Request<M>) -> Result<(Access, M), Refusal> {
    Ok((request.extensions_mut().remove().ok_or_else(Refusal::panicked)?, request.into_inner()))
}
