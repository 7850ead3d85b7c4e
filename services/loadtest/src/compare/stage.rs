//! Starts every server that takes part, and gives each its book.

use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use callerid_api::v1;
use callerid_api::v1::caller_id_service_client::CallerIdServiceClient;
use prost::Message;
use tempfile::TempDir;

use super::Args;
use super::peers::{self, Installed, Postgres, Redis};
use super::process::{Cores, Process};
use super::table::{Figure, Figures};
use crate::book::{self, Book, Owner, Spelling};
use crate::doors::{Kind, Place};
use crate::load::Load;
use crate::report::progress;
use crate::server::{self, OURS, Server};
use crate::traffic::{Mix, Traffic};

const CONNECTIONS: usize = 4;
const BATCH: usize = 50;

pub(super) struct Stage {
    pub(super) large: Node,
    pub(super) small: Node,
    /// As small, with contacts in every country.
    pub(super) worldwide: Node,
    pub(super) floor: Node,
    pub(super) redis: Redis,
    pub(super) postgres: Postgres,
    // Fields drop in order, and the servers must stop first.
    folder: TempDir,
}

/// A server that speaks our API.
pub(super) struct Node {
    pub(super) server: Server,
    pub(super) process: Process,
    pub(super) book: Arc<Book>,
    http: String,
    is_floor: bool,
}

impl Stage {
    /// The import of the large book is measured on the way.
    pub(super) async fn set(args: &Args, cores: Cores, figures: &mut Figures) -> Result<Stage> {
        let (installed, this) = (Installed::find()?, std::env::current_exe()?);
        let program = args.callerid.clone().unwrap_or_else(|| this.with_file_name("callerid"));
        ensure!(
            program.is_file(),
            "{} is missing; build it with `cargo build --release --workspace`, or give --callerid",
            program.display()
        );
        let folder = tempfile::Builder::new().prefix("callerid-loadtest-").tempdir()?;
        let start = async |name: &str, contacts, worldwide| {
            eprintln!("Importing {contacts} contacts into the {name} book.");
            let book = Book::generate(book::Args { contacts, seed: 1, region: "US".parse()?, worldwide })?;
            Node::with_book(cores, &program, &folder.path().join(name), Arc::new(book)).await
        };

        let (large, import) = start("large", args.contacts, false).await?;
        let bare = peers::bare_insert(&folder.path().join("bare"), &large.book)?;
        for (figure, time) in [(Figure::Import, import), (Figure::BareInsert, bare)] {
            figures.add(figure, time.as_secs_f64() * 1e6 / args.contacts as f64);
        }
        let (small, _) = start("small", args.contacts / 10, false).await?;
        let (worldwide, _) = start("worldwide", args.contacts / 10, true).await?;

        eprintln!("Starting the floors, Redis and PostgreSQL.");
        let sizes = large.reply_sizes().await?.map(|bytes| bytes.to_string());
        let floor =
            Node::start(cores, Command::new(this).arg("floor").args(sizes), large.book.clone()).await?;
        let redis = Redis::start(&installed, cores, &large.book).await?;
        let postgres = Postgres::start(&installed, cores, &large.book).await?;
        Ok(Stage {
            large,
            small,
            worldwide,
            floor: Node { is_floor: true, ..floor },
            redis,
            postgres,
            folder,
        })
    }

    /// Reads our servers' files. Redis and PostgreSQL hold their data in memory of their own, while some virtual machines
    /// drop a file from the page cache soon after its last use.
    pub(super) fn page_in(&self) -> io::Result<()> {
        for entry in fs::read_dir(&self.folder)? {
            io::copy(&mut BufReader::with_capacity(1 << 20, File::open(entry?.path())?), &mut io::sink())?;
        }
        Ok(())
    }
}

impl Node {
    /// It is started again after the import, which leaves it as a server usually is.
    async fn with_book(
        cores: Cores,
        program: &Path,
        database: &Path,
        book: Arc<Book>,
    ) -> Result<(Node, Duration)> {
        let mut command = Command::new(program);
        command.arg("--db").arg(database).args(["serve", "--grpc=127.0.0.1:0", "--http=127.0.0.1:0"]);
        let (first, start) = (Node::start(cores, &mut command, book.clone()).await?, Instant::now());
        first.server.prepare(&book, &progress("importing", book.args.contacts)).await?;
        let import = start.elapsed();
        first.process.stop().await?;
        Ok((Node::start(cores, &mut command, book).await?, import))
    }

    async fn start(cores: Cores, command: &mut Command, book: Arc<Book>) -> Result<Node> {
        let (process, [server, http]) = cores.start_doors(command)?;
        let server = Server::connect(server::Args { server, token: None, ca: None }).await?;
        Ok(Node { server, process, book, http, is_floor: false })
    }

    /// The bytes of its gRPC reply and of its text for a contact.
    async fn reply_sizes(&self) -> Result<[usize; 2]> {
        let number = self.book.number(Owner::Contacts(0), Spelling::E164);
        let request = v1::LookupRequest { number, account: OURS.into(), ..Default::default() };
        let reply = CallerIdServiceClient::new(self.server.channel.clone()).lookup(request).await?;
        Ok([reply.get_ref().encoded_len(), self.book.name(0).len()])
    }

    pub(super) async fn load(&self, door: Kind, in_flight: usize, mix: Mix) -> Result<Load> {
        let place = Place { server: &self.server, http: &self.http, account: OURS, connections: CONNECTIONS };
        let (doors, traffic) = (door.open(in_flight, place).await?, Traffic::generated(&self.book, mix));
        Ok(Load { doors, traffic, batch: if door.is_bulk() { BATCH } else { 1 }, is_checked: !self.is_floor })
    }
}
