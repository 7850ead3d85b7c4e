//! What lasts for a whole comparison: the programs, the databases and the books that go into them.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufReader};
use std::path::PathBuf;
use std::process::Command;
use std::sync::Arc;

use anyhow::{Result, ensure};
use tempfile::TempDir;

use super::Args;
use super::node::Node;
use super::peers::{Installed, Postgres};
use super::process::{Cores, Process};
use crate::book::{self, Book};
use crate::report::progress;

/// Enough memory for the cards of the largest book.
const AMPLE: &str = "4GiB";

pub(super) struct Site {
    pub(super) cores: Cores,
    pub(super) installed: Installed,
    pub(super) postgres: Postgres,
    pub(super) large: Database,
    /// With a tenth of the contacts.
    pub(super) small: Database,
    /// With the large one's book, on PostgreSQL.
    pub(super) remote: Database,
    program: PathBuf,
    folder: TempDir,
}

/// One for our server, with the book that is meant for it.
pub(super) struct Database {
    pub(super) name: &'static str,
    pub(super) book: Arc<Book>,
    /// Without one, it is a SQLite file.
    pub(super) url: Option<String>,
}

impl Database {
    pub(super) fn with_new_book(name: &'static str, contacts: u64, worldwide: bool) -> Result<Database> {
        let book = Book::generate(book::Args { contacts, seed: 1, region: "US".parse()?, worldwide })?;
        Ok(Database { name, book: Arc::new(book), url: None })
    }

    /// A SQLite file for the same book.
    pub(super) fn twin(&self, name: &'static str) -> Database {
        Database { name, book: self.book.clone(), url: None }
    }

    pub(super) fn announce_import(&self) {
        eprintln!("Importing {} contacts into the {} database.", self.book.args.contacts, self.name);
    }
}

impl Site {
    /// Its databases are empty as yet.
    pub(super) async fn open(args: &Args, cores: Cores) -> Result<Site> {
        let (installed, this) = (Installed::find()?, std::env::current_exe()?);
        let program = args.callerid.clone().unwrap_or_else(|| this.with_file_name("callerid"));
        ensure!(
            program.is_file(),
            "{} is missing; build it with `cargo build --release --workspace`, or give --callerid",
            program.display()
        );
        let postgres = Postgres::start(&installed, cores).await?;
        let large = Database::with_new_book("large", args.contacts, false)?;
        Ok(Site {
            cores,
            remote: Database { url: Some(postgres.url()), ..large.twin("PostgreSQL") },
            postgres,
            installed,
            large,
            small: Database::with_new_book("small", args.contacts / 10, false)?,
            program,
            folder: tempfile::Builder::new().prefix("callerid-loadtest-").tempdir()?,
        })
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Starts our server, and waits until it has its cards.
    pub(super) async fn serve(&self, database: &Database) -> Result<Node> {
        let node = self.serve_within(database, AMPLE).await?;
        node.server.loaded().await.map(|()| node)
    }

    /// Starts our server with this `--index-memory`.
    pub(super) async fn serve_within(&self, database: &Database, memory: &str) -> Result<Node> {
        let mut command = self.command(database);
        command.args(["serve", "--grpc=127.0.0.1:0", "--http=127.0.0.1:0", "--index-memory", memory]);
        let mut node = Node::start(self.cores, &mut command, database.book.clone()).await?;
        node.is_remote = database.url.is_some();
        Ok(node)
    }

    /// Our program, on a database.
    pub(super) fn command(&self, database: &Database) -> Command {
        let mut command = Command::new(&self.program);
        let place = database.url.as_ref().map_or_else(|| self.path(database.name).into(), OsString::from);
        // In the URL, any user of this machine could read the password.
        command.arg("--db").arg(place).env("PGPASSWORD", &self.postgres.password);
        command
    }

    /// Gives a database its book, without measuring that.
    pub(super) async fn import(&self, database: &Database) -> Result<()> {
        database.announce_import();
        let node = self.serve(database).await?;
        node.server.prepare(&node.book, &progress("importing", node.book.args.contacts)).await?;
        node.stop().await
    }

    /// Those whose time a server of ours costs: its own and, if it uses that, PostgreSQL's.
    pub(super) fn processes<'a>(&'a self, node: &'a Node) -> Vec<&'a Process> {
        [Some(&node.process), node.is_remote.then_some(&self.postgres.process)]
            .into_iter()
            .flatten()
            .collect()
    }

    /// The size of a SQLite file and of those that stand beside it, in MB.
    pub(super) fn size(&self, database: &Database) -> io::Result<f64> {
        let mut bytes = 0;
        for entry in fs::read_dir(&self.folder)? {
            let entry = entry?;
            if entry.file_name().to_string_lossy().starts_with(database.name) {
                bytes += entry.metadata()?.len();
            }
        }
        Ok(bytes as f64 / 1e6)
    }

    /// Reads a server's file. Redis and PostgreSQL hold their data in memory of their own, while some virtual machines
    /// drop a file from the page cache soon after its last use.
    pub(super) fn page_in(&self, database: &Database) -> io::Result<()> {
        if database.url.is_none() {
            io::copy(
                &mut BufReader::with_capacity(1 << 20, File::open(self.path(database.name))?),
                &mut io::sink(),
            )?;
        }
        Ok(())
    }
}
