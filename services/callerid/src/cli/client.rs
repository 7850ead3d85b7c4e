//! One connection to the API: to a running server, or to one inside this process.

use std::future::ready;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use callerid_api::v1::account_service_client::AccountServiceClient;
use callerid_api::v1::book_service_client::BookServiceClient;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use callerid_api::v1::import_service_client::ImportServiceClient;
use callerid_store::Store;
use callerid_telecom::{Config, Telecom};
use futures_util::{StreamExt, stream};
use hyper_util::rt::TokioIo;
use tokio_util::sync::CancellationToken;
use tonic::transport::{Channel, Endpoint};

use crate::grpc;

const CONNECT_WAIT: Duration = Duration::from_secs(5);
/// A server that answers no ping for this long counts as gone.
const SILENCE_LIMIT: Duration = Duration::from_secs(15);

#[derive(Clone)]
pub(super) struct Client(Channel);

impl Client {
    pub(super) async fn remote(url: &str) -> Result<Client> {
        let url = if url.contains("://") { url.to_owned() } else { format!("http://{url}") };
        let endpoint = Endpoint::from_shared(url.clone()).ok().filter(|_| url.starts_with("http://"));
        let endpoint = endpoint
            .with_context(|| format!("--server {url:?} is not a URL such as http://127.0.0.1:50051"))?;
        let endpoint = endpoint.connect_timeout(CONNECT_WAIT).http2_keep_alive_interval(SILENCE_LIMIT);
        let channel = endpoint.keep_alive_timeout(SILENCE_LIMIT).connect().await.map_err(|error| {
            let error = anyhow!(error);
            anyhow!("cannot reach {url}: {}; is `callerid serve` running there?", error.root_cause())
        })?;
        Ok(Client(channel))
    }

    /// Serves the database over a pipe in memory, so that both ways take the same code and limits.
    pub(super) async fn local(db: Option<PathBuf>) -> Result<Client> {
        let telecom = open(&database_path(db)?, Config::DEFAULT)?;
        let (ours, theirs) = tokio::io::duplex(256 << 10);
        let connections = stream::once(ready(Ok(theirs))).chain(stream::pending());
        tokio::spawn(grpc::serve_connections(telecom, connections, CancellationToken::new()));

        let mut pipe = Some(TokioIo::new(ours));
        let connector =
            tower::service_fn(move |_| ready(pipe.take().ok_or(io::Error::other("the service has stopped"))));
        Ok(Client(Endpoint::from_static("http://localhost").connect_with_connector(connector).await?))
    }

    pub(super) fn caller_id(&self) -> CallerIdServiceClient<Channel> {
        CallerIdServiceClient::new(self.0.clone())
    }

    pub(super) fn accounts(&self) -> AccountServiceClient<Channel> {
        AccountServiceClient::new(self.0.clone())
    }

    pub(super) fn books(&self) -> BookServiceClient<Channel> {
        BookServiceClient::new(self.0.clone())
    }

    pub(super) fn imports(&self) -> ImportServiceClient<Channel> {
        ImportServiceClient::new(self.0.clone())
    }
}

/// Collects every page of a list. `fetch` gets a token, and gives a page with the next token.
pub(super) async fn all_pages<T>(fetch: impl AsyncFn(String) -> Result<(Vec<T>, String)>) -> Result<Vec<T>> {
    let (mut all, mut token) = fetch(String::new()).await?;
    while !token.is_empty() {
        let page;
        (page, token) = fetch(token).await?;
        all.extend(page);
    }
    Ok(all)
}

pub(super) fn database_path(db: Option<PathBuf>) -> Result<PathBuf> {
    match db {
        // The URL may hold a password, so it is not repeated.
        Some(path) if path.to_string_lossy().contains("://") => {
            bail!("--db takes the path of a file, not a URL")
        }
        Some(path) => Ok(path),
        None => Ok(dirs::data_dir()
            .context("you have no data directory; give --db")?
            .join("callerid/callerid.db")),
    }
}

pub(super) fn open(path: &Path, config: Config) -> Result<Arc<Telecom>> {
    let telecom = Store::open(path).and_then(|store| Telecom::start(store, config));
    Ok(Arc::new(telecom.with_context(|| format!("cannot open {}", path.display()))?))
}
