//! The real server in this process, on a free port and a new database.

use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use callerid::Node;
use callerid::server::Options;
use callerid_api::v1;
use callerid_api::v1::account_service_client::AccountServiceClient;
use callerid_api::v1::book_service_client::BookServiceClient;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use callerid_api::v1::import_request::Part;
use callerid_api::v1::import_response::News;
use callerid_api::v1::import_service_client::ImportServiceClient;
use callerid_model::{Account, DEFAULT};
use callerid_number::Dialling;
use callerid_store::Store;
use callerid_telecom::{Config, Telecom};
use clap::{Args, FromArgMatches};
use futures_util::future::BoxFuture;
use futures_util::{Stream, StreamExt, stream};
use jiff::{SignedDuration, Timestamp};
use tokio::task::JoinHandle;
use tokio_stream::wrappers::ReceiverStream;
use tokio_util::sync::CancellationToken;
use tonic::Status;
use tonic::transport::{Channel, Endpoint};

use super::gate::{Gate, Gated};
use super::{Home, INDEX_MEMORY, Mode, ask, title};

pub(crate) const DOORS: [&str; 5] = ["grpc", "http", "agi", "sip", "ldap"];

pub(crate) struct Server {
    pub(crate) channel: Channel,
    pub(crate) gate: Arc<Gate>,
    pub(crate) stop: CancellationToken,
    pub(crate) serving: JoinHandle<()>,
    urls: Vec<(&'static str, String)>,
    /// The folder with the server's database, for other processes to use too.
    pub(crate) home: Home,
    /// The seconds that its clock is ahead.
    ahead: Arc<AtomicI64>,
    node: Arc<Node>,
}

/// The suite runs a second time with `CALLERID_TEST_INDEX_MEMORY=0`.
fn usual() -> Config {
    let given = std::env::var(INDEX_MEMORY).ok().map(|bytes| bytes.parse().unwrap());
    Config { index_memory: given.unwrap_or(Config::DEFAULT.index_memory), ..Config::DEFAULT }
}

impl Server {
    /// A server whose `default` account is in the US.
    pub(crate) async fn start() -> Server {
        Server::with(usual(), Home::new(), "").await
    }

    /// One without cards in memory, so that its lookups pass the `gate`.
    pub(crate) async fn gated() -> Server {
        Server::within(0, Home::new()).await
    }

    pub(crate) async fn within(index_memory: usize, home: Home) -> Server {
        Server::with(Config { index_memory, ..Config::DEFAULT }, home, "").await
    }

    /// A server with these flags of `serve`, on a database that may have been set up.
    pub(crate) async fn flagged(home: Home, flags: &str) -> Server {
        Server::with(usual(), home, flags).await
    }

    /// As [`Server::gated`].
    pub(crate) async fn sized(cache_entries: usize, workers: usize, queue: usize) -> Server {
        let [cache_entries, workers, queue] =
            [cache_entries, workers, queue].map(|it| it.try_into().unwrap());
        Server::with(
            Config { index_memory: 0, cache_entries, workers, queue, ..Config::DEFAULT },
            Home::new(),
            "",
        )
        .await
    }

    async fn with(config: Config, home: Home, flags: &str) -> Server {
        let (gate, stop) = (Arc::<Gate>::default(), CancellationToken::new());
        let ahead = Arc::<AtomicI64>::default();
        let seconds = ahead.clone();
        let clock =
            Arc::new(move || Timestamp::now() + SignedDuration::from_secs(seconds.load(Ordering::Relaxed)));
        let store = Arc::new(Store::with_clock(&home.0.location(), clock).unwrap());
        let (readers, shared) = (store.clone(), gate.clone());
        let open = Arc::new(move || Ok(Box::new(Gated(shared.clone(), readers.reader()?)) as _));
        let node =
            Arc::new(Node::new(store.clone(), Telecom::assemble(store, config, open).unwrap()).unwrap());

        let home_line =
            |account: Account| Account { dialling: Dialling::of("US".parse().unwrap()), ..account };
        node.store.write(|it| it.put_account(&home_line(it.account(DEFAULT)?))).unwrap();

        let doors = DOORS.map(|door| format!("--{door}=127.0.0.1:0"));
        let words = ["serve".into()].into_iter().chain(doors).chain(shlex::split(flags).unwrap());
        let matches = Options::augment_args(clap::Command::new("serve")).get_matches_from(words);
        let server = callerid::server::Server::start(
            Options::from_arg_matches(&matches).unwrap(),
            node.clone(),
            stop.clone(),
        );
        let server = server.await.unwrap();
        let urls = server.urls();
        let channel = Endpoint::from_shared(urls[0].1.replace("https", "http")).unwrap().connect_lazy();
        Server { channel, gate, stop, serving: tokio::spawn(server.run()), urls, home, ahead, node }
    }

    /// Moves its clock on. Deadlines follow another.
    pub(crate) fn skip(&self, seconds: i64) {
        self.ahead.fetch_add(seconds, Ordering::Relaxed);
    }

    /// Runs a command against it, which is in force when this returns.
    pub(crate) async fn cli(&self, line: &str) -> String {
        self.try_cli(line).await.unwrap_or_else(|said| panic!("{line}: {said}"))
    }

    /// What a command prints, or if it fails, that and its errors.
    pub(crate) async fn try_cli(&self, line: &str) -> Result<String, String> {
        let mut command = self.home.command(&format!("--server {} {line}", self.address("grpc")));
        let output = tokio::task::spawn_blocking(move || command.output()).await.unwrap().unwrap();
        let [said, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        if output.status.success() { Ok(said) } else { Err(said + &errors) }
    }

    /// Saves what directories have said, for another process to find.
    pub(crate) fn save_answers(&self) {
        self.node.telecom.directories().save().unwrap();
    }

    /// Where a door listens.
    pub(crate) fn address(&self, wanted: &str) -> &str {
        self.urls.iter().find(|(door, _)| *door == wanted).unwrap().1.split_once("://").unwrap().1
    }

    pub(crate) fn caller_id(&self) -> CallerIdServiceClient<Channel> {
        CallerIdServiceClient::new(self.channel.clone())
    }

    pub(crate) fn accounts(&self) -> AccountServiceClient<Channel> {
        AccountServiceClient::new(self.channel.clone())
    }

    pub(crate) fn books(&self) -> BookServiceClient<Channel> {
        BookServiceClient::new(self.channel.clone())
    }

    pub(crate) async fn set_account(&self, account: v1::Account) {
        self.accounts()
            .set_account(v1::SetAccountRequest { account: Some(account), ..Default::default() })
            .await
            .unwrap();
    }

    pub(crate) async fn lookup(&self, request: v1::LookupRequest) -> v1::LookupResponse {
        self.caller_id().lookup(request).await.unwrap().into_inner()
    }

    pub(crate) async fn title(&self, number: &str) -> String {
        title(&self.lookup(ask(number)).await).to_owned()
    }

    /// Imports cards into the `default` book.
    pub(crate) async fn import(&self, cards: &[String]) {
        self.import_with(v1::ImportOptions::default(), cards).await.unwrap();
    }

    pub(crate) async fn import_with(
        &self,
        options: v1::ImportOptions,
        cards: &[String],
    ) -> Result<v1::ImportSummary, Status> {
        let data = Part::Data(cards.concat().into());
        let parts = [
            Part::Options(options),
            Part::FileName("cards.vcf".into()),
            data,
            Part::Commit(Default::default()),
        ];
        self.upload(stream::iter(parts)).await
    }

    pub(crate) fn upload(
        &self,
        parts: impl Stream<Item = Part> + Send + 'static,
    ) -> BoxFuture<'static, Result<v1::ImportSummary, Status>> {
        let mut client = ImportServiceClient::new(self.channel.clone());
        let requests = parts.map(|part| v1::ImportRequest { part: Some(part) });
        let (sender, receiver) = tokio::sync::mpsc::channel(1);
        tokio::spawn(async move {
            let mut requests = std::pin::pin!(requests);
            while let Some(request) = requests.next().await
                && sender.send(request).await.is_ok()
            {}
        });
        Box::pin(async move {
            let mut responses = client.import(ReceiverStream::new(receiver)).await?.into_inner();
            loop {
                if let Some(News::Summary(summary)) =
                    responses.message().await?.expect("a summary comes last").news
                {
                    return Ok(summary);
                }
            }
        })
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.gate.set(Mode::Pass);
        self.stop.cancel();
    }
}
