//! The server under test: connections to it, and the account and book that a run keeps there.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail, ensure};
use callerid_api::v1;
use callerid_api::v1::account_service_client::AccountServiceClient;
use callerid_api::v1::book_service_client::BookServiceClient;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use callerid_api::v1::import_request::Part;
use callerid_api::v1::import_response::News;
use callerid_api::v1::import_service_client::ImportServiceClient;
use callerid_api::v1::rule_service_client::RuleServiceClient;
use callerid_api::v1::server_service_client::ServerServiceClient;
use callerid_api::well_known::FieldMask;
use indicatif::ProgressBar;
use tonic::metadata::AsciiMetadataValue;
use tonic::service::Interceptor;
use tonic::service::interceptor::InterceptedService;
use tonic::transport::{Certificate, ClientTlsConfig, Endpoint};
use tonic::{Code, Status};

use crate::book::{Book, Owner, SPARE, Spelling};
use crate::traffic::HIDDEN;

/// The account and the private book that generated contacts go into.
pub(crate) const OURS: &str = "callerid-loadtest";
/// Where that account is called by SIP, which has no other way to name an account.
pub(crate) const OUR_ADDRESS: &str = "sip:callerid-loadtest@loadtest.invalid";

/// How long a connection or an answer is waited for.
pub(crate) const PATIENCE: Duration = Duration::from_secs(10);
/// How long the server gets to read its books into memory.
const LOADING: Duration = Duration::from_mins(5);
const CARDS_PER_MESSAGE: u64 = 500;

#[derive(Clone, clap::Args)]
#[group(id = "target")]
#[command(next_help_heading = "The server")]
pub(crate) struct Args {
    /// Its gRPC door
    #[arg(long, env = "CALLERID_SERVER", value_name = "URL", default_value = "http://127.0.0.1:50051")]
    pub(crate) server: String,
    /// A token for it. Putting a generated book there takes the admin scope
    #[arg(long, env = "CALLERID_TOKEN", hide_env_values = true)]
    pub(crate) token: Option<String>,
    /// A certificate to trust, in PEM
    #[arg(long, env = "CALLERID_CA", value_name = "FILE")]
    pub(crate) ca: Option<PathBuf>,
}

pub(crate) type Channel = InterceptedService<tonic::transport::Channel, Bearer>;

#[derive(Clone)]
pub(crate) struct Bearer(Option<AsciiMetadataValue>);

impl Interceptor for Bearer {
    fn call(&mut self, mut request: tonic::Request<()>) -> Result<tonic::Request<()>, Status> {
        self.0.clone().map(|value| request.metadata_mut().insert("authorization", value));
        Ok(request)
    }
}

pub(crate) struct Server {
    endpoint: Endpoint,
    bearer: Bearer,
    /// For the other doors.
    pub(crate) token: Option<String>,
    pub(crate) ca: Option<PathBuf>,
    pub(crate) channel: Channel,
}

impl Server {
    pub(crate) async fn connect(Args { server, token, ca }: Args) -> Result<Server> {
        let url = if server.contains("://") { server } else { format!("http://{server}") };
        let mut endpoint =
            Endpoint::from_shared(url.clone()).with_context(|| format!("--server {url:?} is not a URL"))?;
        if url.starts_with("https://") {
            let ca = ca
                .as_ref()
                .map(|path| std::fs::read(path).with_context(|| format!("cannot read {}", path.display())));
            let trusted = ca.transpose()?.map(Certificate::from_pem);
            endpoint =
                endpoint.tls_config(ClientTlsConfig::new().with_native_roots().ca_certificates(trusted))?;
        }
        let endpoint = endpoint
            .connect_timeout(PATIENCE)
            .http2_keep_alive_interval(PATIENCE)
            .keep_alive_timeout(PATIENCE);
        let token = token.map(|token| token.trim().to_owned());
        let bearer = token.as_ref().map(|token| format!("Bearer {token}").parse()).transpose();
        let bearer = Bearer(bearer.context("--token has characters that no token has")?);
        Ok(Server { channel: open(&endpoint, &bearer).await?, endpoint, bearer, token, ca })
    }

    /// Another connection.
    pub(crate) async fn open(&self) -> Result<Channel> {
        open(&self.endpoint, &self.bearer).await
    }

    /// Waits until it has read its books into memory, as far as they fit. An earlier version has nothing to wait for.
    pub(crate) async fn loaded(&self) -> Result<()> {
        let (mut client, start) = (ServerServiceClient::new(self.channel.clone()), Instant::now());
        loop {
            let cards = client.get_server(v1::GetServerRequest {}).await.map_err(refused)?.into_inner().cards;
            if cards.is_none_or(|it| it.loading_book_count == 0) {
                return Ok(());
            }
            ensure!(
                start.elapsed() < LOADING,
                "the server is still reading its books into memory; see its log"
            );
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
    }

    /// Fails unless it knows `free_only`, which an earlier version ignores. No directory is asked about a hidden caller.
    pub(crate) async fn check_free_only(&self, account: &str, called: &str) -> Result<()> {
        let (number, account, called_number) = (HIDDEN.into(), account.into(), called.into());
        let request = v1::LookupRequest {
            number,
            account,
            called_number,
            free_only: true,
            explain: true,
            ..Default::default()
        };
        let mut client = CallerIdServiceClient::new(self.channel.clone());
        let answer = tokio::time::timeout(PATIENCE, client.lookup(request)).await;
        let answer =
            answer.map_err(|_| anyhow!("the server gave no answer within {} s", PATIENCE.as_secs()))?;
        ensure!(
            answer.map_err(refused)?.into_inner().steps.iter().any(|step| step.text.contains("free_only")),
            "this server is too old to spare its paid directories; upgrade it, or give --ask-paid if it has none"
        );
        Ok(())
    }

    /// Makes calls to [`OUR_ADDRESS`] our account's.
    pub(crate) async fn claim_address(&self) -> Result<()> {
        let own_numbers = vec![OUR_ADDRESS.into()];
        let account = Some(v1::Account { name: OURS.into(), own_numbers, ..Default::default() });
        let update_mask = Some(FieldMask { paths: vec!["own_numbers".into()] });
        let request = v1::SetAccountRequest { account, update_mask, expected: None };
        AccountServiceClient::new(self.channel.clone()).set_account(request).await.map(drop).map_err(refused)
    }

    /// Whether an earlier run has left this very book.
    pub(crate) async fn has(&self, book: &Book) -> Result<bool> {
        let stored = BookServiceClient::new(self.channel.clone())
            .get_book(v1::GetBookRequest { name: OURS.into() })
            .await;
        let count =
            unless_absent(stored)?.and_then(|it| it.into_inner().book).map(|it| it.contact_count.into());
        let last = book.size() - 1;
        let number = book.number(Owner::Contacts(last), Spelling::Written);
        let request =
            v1::LookupRequest { number, account: OURS.into(), free_only: true, ..Default::default() };
        let answer = unless_absent(CallerIdServiceClient::new(self.channel.clone()).lookup(request).await)?;
        let name = answer.and_then(|it| it.into_inner().caller).map(|it| it.name);
        Ok(count == Some(book.args.contacts) && name == Some(book.name(last)))
    }

    /// Gives it the book, an account that reads it, and rules for screening to go through.
    pub(crate) async fn prepare(&self, book: &Arc<Book>, progress: &ProgressBar) -> Result<()> {
        self.clean().await?;
        self.import(book, OURS, progress).await?;
        self.add_account(book).await?;
        self.loaded().await
    }

    /// What [`Server::prepare`] does once the book is there.
    pub(crate) async fn add_account(&self, book: &Book) -> Result<()> {
        let (region, language, books) = (book.args.region.to_string(), "en".into(), vec![OURS.into()]);
        let account = Some(v1::Account { name: OURS.into(), region, language, books, ..Default::default() });
        let update_mask = Some(FieldMask { paths: ["region", "language", "books"].map(String::from).into() });
        let request = v1::SetAccountRequest { account, update_mask, expected: None };
        AccountServiceClient::new(self.channel.clone()).set_account(request).await.map_err(refused)?;

        self.import_rules(OURS, (0..SPARE).map(|index| book.number(Owner::Rules(index), Spelling::E164)))
            .await
    }

    /// Makes an account busy for these numbers.
    pub(crate) async fn import_rules(
        &self,
        account: &str,
        numbers: impl Iterator<Item = String>,
    ) -> Result<()> {
        let rule =
            v1::Rule { account: account.into(), action: v1::Action::Busy.into(), ..Default::default() };
        let data = numbers.flat_map(|number| (number + "\n").into_bytes());
        let request =
            v1::ImportRulesRequest { template: Some(rule), file_name: OURS.into(), data: data.collect() };
        RuleServiceClient::new(self.channel.clone()).import_rules(request).await.map(drop).map_err(refused)
    }

    /// Sends the book as vCards, into a private book of this name.
    pub(crate) async fn import(&self, book: &Arc<Book>, name: &str, progress: &ProgressBar) -> Result<()> {
        let (book, count) = (book.clone(), book.args.contacts);
        let region = book.args.region.to_string();
        let options = v1::ImportOptions {
            book: name.into(),
            private: true,
            parsing: Some(v1::Parsing { region, ..Default::default() }),
            no_adoption: true,
            ..Default::default()
        };
        let data = (0..count).step_by(CARDS_PER_MESSAGE as usize).map(move |first| {
            let cards =
                (first..count.min(first + CARDS_PER_MESSAGE)).map(|index| book.contact(index).to_string());
            Part::Data(String::from_iter(cards).into())
        });
        let parts = [Part::Options(options), Part::FileName("generated.vcf".into())]
            .into_iter()
            .chain(data)
            .chain([Part::Commit(v1::ImportCommit {})]);
        let requests = futures_util::stream::iter(parts.map(|part| v1::ImportRequest { part: Some(part) }));
        let mut news = ImportServiceClient::new(self.open().await?)
            .import(requests)
            .await
            .map_err(refused)?
            .into_inner();
        loop {
            match news.message().await.map_err(refused)?.and_then(|it| it.news) {
                Some(News::Progress(it)) => progress.set_position(it.saved.into()),
                Some(News::Summary(it)) if u64::from(it.added) == count => return Ok(()),
                _ => bail!("the server did not add all {count} contacts"),
            }
        }
    }

    /// Removes the account, with its rules and calls, and the book, and says whether that was there.
    pub(crate) async fn clean(&self) -> Result<bool> {
        let account = v1::RemoveAccountRequest { name: OURS.into() };
        unless_absent(AccountServiceClient::new(self.channel.clone()).remove_account(account).await)?;
        let book = v1::RemoveBookRequest { name: OURS.into(), force: true };
        unless_absent(BookServiceClient::new(self.channel.clone()).remove_book(book).await)
            .map(|it| it.is_some())
    }
}

async fn open(endpoint: &Endpoint, bearer: &Bearer) -> Result<Channel> {
    let unreached = |error: tonic::transport::Error| {
        anyhow!(
            "cannot reach {}: {}; is `callerid serve` running there?",
            endpoint.uri(),
            anyhow::Error::new(error).root_cause()
        )
    };
    Ok(InterceptedService::new(endpoint.connect().await.map_err(unreached)?, bearer.clone()))
}

fn unless_absent<T>(result: Result<T, Status>) -> Result<Option<T>> {
    match result {
        Err(status) if status.code() == Code::NotFound => Ok(None),
        result => result.map(Some).map_err(refused),
    }
}

/// A status, without the metadata that its `Display` spells out.
pub(crate) fn refused(status: Status) -> anyhow::Error {
    match std::error::Error::source(&status) {
        Some(_) => {
            anyhow!("the connection to the server failed: {}", anyhow::Error::new(status).root_cause())
        }
        None => anyhow!("{} ({:?})", status.message(), status.code()),
    }
}
