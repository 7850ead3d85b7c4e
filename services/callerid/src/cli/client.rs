//! One connection to the API: to a running server, or to one inside this process.

use std::ffi::OsString;
use std::future::ready;
use std::io;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use callerid_api::v1;
use callerid_store::{Location, Store};
use callerid_telecom::{Callee, Config};
use callerid_tls::{Names, Trust};
use hyper_util::rt::TokioIo;
use tonic::metadata::AsciiMetadataValue;
use tonic::service::Interceptor;
use tonic::service::interceptor::InterceptedService;
use tonic::transport::{Channel, ClientTlsConfig, Endpoint};

use crate::node::Node;
use crate::server;

const CONNECT_WAIT: Duration = Duration::from_secs(5);
/// A server that answers no ping for this long counts as gone.
const SILENCE_LIMIT: Duration = Duration::from_secs(15);

/// The largest reply: a full page of large items.
const REPLY_BYTES: usize = 256 << 20;

#[derive(Clone)]
pub(super) struct Client {
    channel: InterceptedService<Channel, Bearer>,
    /// What is being served, if that is in this process.
    local: Option<Arc<Node>>,
}

/// Sends the token, if there is one.
#[derive(Clone, Default)]
pub(super) struct Bearer(Option<AsciiMetadataValue>);

impl Interceptor for Bearer {
    fn call(&mut self, mut request: tonic::Request<()>) -> Result<tonic::Request<()>, tonic::Status> {
        self.0.clone().map(|value| request.metadata_mut().insert("authorization", value));
        Ok(request)
    }
}

/// A method for each service, which gives its client.
macro_rules! services {
    ($($method:ident: $module:ident::$client:ident,)+) => {$(
        pub(super) fn $method(&self) -> v1::$module::$client<InterceptedService<Channel, Bearer>> {
            v1::$module::$client::new(self.channel.clone()).max_decoding_message_size(REPLY_BYTES)
        }
    )+};
}

impl Client {
    pub(super) async fn remote(url: &str, token: Option<&str>, ca: Option<&Path>) -> Result<Client> {
        let url = if url.contains("://") { url.to_owned() } else { format!("http://{url}") };
        let endpoint = Endpoint::from_shared(url.clone())
            .ok()
            .filter(|_| url.starts_with("http://") || url.starts_with("https://"));
        let endpoint = endpoint
            .with_context(|| format!("--server {url:?} is not a URL such as http://127.0.0.1:50051"))?;
        let bearer = token.map(|token| format!("Bearer {}", token.trim()).parse()).transpose();
        let bearer = Bearer(bearer.context("--token has characters that no token has")?);
        let endpoint = if url.starts_with("https://") {
            endpoint.tls_config_with_verifier(ClientTlsConfig::new(), std::sync::Arc::new(trust(ca)?))?
        } else {
            endpoint
        };
        let endpoint = endpoint.connect_timeout(CONNECT_WAIT).http2_keep_alive_interval(SILENCE_LIMIT);
        let channel = endpoint.keep_alive_timeout(SILENCE_LIMIT).connect().await.map_err(|error| {
            let error = anyhow!(error);
            let cure = match error.root_cause().to_string() {
                cause if let Some(cure) = callerid_tls::cure(&cause, "--ca") => cure,
                cause if cause.contains("certificate") => "--ca gives a certificate to trust".into(),
                _ => "is `callerid serve` running there?".into(),
            };
            anyhow!("cannot reach {url}: {}; {cure}", error.root_cause())
        })?;
        Ok(Client { channel: InterceptedService::new(channel, bearer), local: None })
    }

    /// Serves the database over a pipe in memory, so that both ways take the same code and limits.
    pub(super) async fn local(location: &Location, config: Config) -> Result<Client> {
        Client::serving(open(location, config)?).await
    }

    pub(super) async fn serving(node: Arc<Node>) -> Result<Client> {
        let (ours, theirs) = tokio::io::duplex(256 << 10);
        tokio::spawn(server::serve_in_process(theirs, node.clone()));

        let mut pipe = Some(TokioIo::new(ours));
        let connector =
            tower::service_fn(move |_| ready(pipe.take().ok_or(io::Error::other("the service has stopped"))));
        let channel = Endpoint::from_static("http://localhost").connect_with_connector(connector).await?;
        Ok(Client { channel: InterceptedService::new(channel, Bearer::default()), local: Some(node) })
    }

    /// Takes up the ended calls that bear on this one, if this process has opened the database. A server knows them all.
    pub(super) fn recall(&self, call: &v1::LookupRequest, ids: &[&str]) {
        let account = Some(call.account.as_str()).filter(|it| !it.is_empty());
        let callee = Callee { account, number: &call.called_number, among: None };
        // The request itself reports what is wrong with it, and a log that cannot be read keeps no call from being answered.
        _ = self
            .local
            .as_ref()
            .map(|node| node.telecom.history().recall(callee, &call.number, call.region.parse().ok(), ids));
    }

    /// Where the database cannot be written, it is read as it is.
    pub(super) fn complete_imports(&self) -> Result<()> {
        let announce = || {
            eprintln!(
                "note: an earlier import was saved and then interrupted; making the rest of its changes first"
            )
        };
        match self.local.iter().try_for_each(|node| node.store.complete_imports(announce)) {
            Err(error @ (callerid_store::Error::Full | callerid_store::Error::ReadOnly(_))) => {
                eprintln!("warning: an import shows only in part, and cannot be completed: {error}");
                Ok(())
            }
            completed => Ok(completed?),
        }
    }

    /// Where the database is, if this process has opened it.
    pub(super) fn location(&self) -> Option<&Location> {
        self.local.as_deref().map(|node| node.store.location())
    }

    /// Saves the calls and answers of this process, so that a failure to do so is the command's.
    pub(super) fn close(self) -> Result<()> {
        self.local.as_deref().map_or(Ok(()), save)
    }

    services! {
        accounts: account_service_client::AccountServiceClient,
        blocklists: blocklist_service_client::BlocklistServiceClient,
        monitors: monitor_service_client::MonitorServiceClient,
        notices: notice_service_client::NoticeServiceClient,
        server: server_service_client::ServerServiceClient,
        activities: activity_service_client::ActivityServiceClient,
        books: book_service_client::BookServiceClient,
        changes: change_service_client::ChangeServiceClient,
        database: database_service_client::DatabaseServiceClient,
        directories: directory_service_client::DirectoryServiceClient,
        syncs: sync_service_client::SyncServiceClient,
        exports: export_service_client::ExportServiceClient,
        groups: group_service_client::GroupServiceClient,
        persons: person_service_client::PersonServiceClient,
        photos: photo_service_client::PhotoServiceClient,
        call_log: call_log_service_client::CallLogServiceClient,
        caller_id: caller_id_service_client::CallerIdServiceClient,
        calls: call_service_client::CallServiceClient,
        contacts: contact_service_client::ContactServiceClient,
        imports: import_service_client::ImportServiceClient,
        rules: rule_service_client::RuleServiceClient,
        tokens: token_service_client::TokenServiceClient,
    }
}

fn trust(ca: Option<&Path>) -> Result<Trust> {
    let Some(path) = ca else { return Ok(Trust::system()) };
    let pem = std::fs::read(path).with_context(|| format!("cannot read --ca {}", path.display()))?;
    Trust::given(&pem, Names::UnlessGiven)
        .with_context(|| format!("--ca {} is not certificates in PEM form", path.display()))
}

/// Collects up to `limit` items of a list, or all if that is 0, and gives the token for the rest.
/// `fetch` gets a page's size and token, and gives the page with the next token.
pub(super) async fn pages<T>(
    limit: usize,
    fetch: impl AsyncFn(u32, String) -> Result<(Vec<T>, String)>,
) -> Result<(Vec<T>, String)> {
    let limit = if limit == 0 { usize::MAX } else { limit };
    let (mut all, mut token) = (Vec::new(), String::new());
    loop {
        let page;
        (page, token) = fetch((limit - all.len()).try_into().unwrap_or(u32::MAX), token).await?;
        all.extend(page);
        if token.is_empty() || all.len() >= limit {
            return Ok((all, token));
        }
    }
}

/// Reads, changes and writes under a version, and starts again if someone else has written in between.
pub(super) async fn unraced<T>(attempt: impl AsyncFn() -> Result<T>) -> Result<T> {
    const ATTEMPTS: u32 = 100;
    let is_raced = |error: &anyhow::Error| {
        error.downcast_ref().is_some_and(|it: &tonic::Status| it.code() == tonic::Code::Aborted)
    };
    for _ in 1..ATTEMPTS {
        match attempt().await {
            // At random, or those that met would meet again.
            Err(error) if is_raced(&error) => {
                tokio::time::sleep(Duration::from_millis(fastrand::u64(..50))).await
            }
            result => return result,
        }
    }
    attempt().await
}

pub(super) fn location(db: Option<OsString>) -> Result<Location> {
    let usual = || Some(dirs::data_dir()?.join("callerid/callerid.db").into());
    Ok(Location::new(db.or_else(usual).context("you have no data directory; give --db")?)?)
}

pub(super) fn open(location: &Location, config: Config) -> Result<Arc<Node>> {
    let node = Store::open(location).and_then(|store| Node::start(store, config));
    Ok(Arc::new(node.with_context(|| format!("cannot open {location}"))?))
}

/// Saves what is only in memory.
pub(super) fn save(node: &Node) -> Result<()> {
    node.telecom.history().save().context("cannot write the call log")?;
    node.telecom.directories().save().context("cannot save the directories' answers")
}
