//! What people use in place of a caller-ID service: Redis, PostgreSQL and SQLite, each with the book as bare rows.

use std::fs;
use std::net::TcpListener;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::pin::pin;
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use bytes::Bytes;
use futures_util::SinkExt;
use futures_util::future::try_join_all;
use redis::AsyncCommands;
use redis::aio::MultiplexedConnection;
use tempfile::TempDir;
use tokio_postgres::{NoTls, Statement};

use super::process::{Cores, Process};
use crate::book::{Book, Owner, Spelling};
use crate::doors::{Answer, Door};
use crate::server::PATIENCE;
use crate::traffic::Caller;

const ROWS_PER_MESSAGE: u64 = 1_000;
/// PostgreSQL refuses to run as root.
const NOBODY: u32 = 65_534;

pub(super) struct Redis {
    pub(super) process: Process,
    client: redis::Client,
}

pub(super) struct Postgres {
    pub(super) process: Process,
    port: String,
    pub(super) password: String,
    _folder: TempDir,
}

/// Where their programs are.
pub(super) struct Installed {
    redis: PathBuf,
    postgres: PathBuf,
}

impl Installed {
    pub(super) fn find() -> Result<Installed> {
        // Debian keeps each version of PostgreSQL in a folder of its own, off the path.
        let versions = fs::read_dir("/usr/lib/postgresql")
            .into_iter()
            .flatten()
            .flatten()
            .map(|it| it.path().join("bin"));
        let folders = Vec::from_iter(
            std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).chain(versions),
        );
        let find = |name| {
            let found = folders.iter().map(|folder| folder.join(name)).find(|path| path.is_file());
            found.with_context(|| {
                format!("{name} is missing; on Debian, `apt install redis-server postgresql` has it")
            })
        };
        Ok(Installed { redis: find("redis-server")?, postgres: find("initdb")?.with_file_name("postgres") })
    }
}

/// Each number in E.164, with its name, a message's worth at a time.
fn rows(book: &Book) -> impl Iterator<Item = Vec<(String, String)>> {
    let row = |index| (book.number(Owner::Contacts(index), Spelling::E164), book.name(index));
    (0..book.size())
        .step_by(ROWS_PER_MESSAGE as usize)
        .map(move |first| (first..book.size().min(first + ROWS_PER_MESSAGE)).map(row).collect())
}

fn shared(connections: Vec<impl Door + Clone + 'static>, count: usize) -> Vec<Box<dyn Door>> {
    connections.into_iter().cycle().take(count).map(|door| Box::new(door) as _).collect()
}

fn free_port() -> Result<String> {
    Ok(TcpListener::bind("127.0.0.1:0")?.local_addr()?.port().to_string())
}

async fn once_up<T>(connect: impl AsyncFn() -> Result<T>) -> Result<T> {
    let start = Instant::now();
    loop {
        match connect().await {
            Err(_) if start.elapsed() < PATIENCE => tokio::time::sleep(Duration::from_millis(50)).await,
            result => return result,
        }
    }
}

impl Redis {
    pub(super) async fn start(installed: &Installed, cores: Cores, book: &Book) -> Result<Redis> {
        let (port, mut command) = (free_port()?, Command::new(&installed.redis));
        command
            .args(["--bind", "127.0.0.1", "--port", &port, "--save", "", "--dir", "/"])
            .stdout(Stdio::null());
        let redis = Redis {
            process: cores.start(&mut command)?,
            client: redis::Client::open(format!("redis://127.0.0.1:{port}"))?,
        };
        let mut connection =
            once_up(async || Ok(redis.client.get_multiplexed_async_connection().await?)).await?;
        for rows in rows(book) {
            connection.mset::<_, _, ()>(&rows).await?;
        }
        Ok(redis)
    }

    /// So many clients over so many connections. Those that share one are pipelined.
    pub(super) async fn doors(&self, count: usize, connections: usize) -> Result<Vec<Box<dyn Door>>> {
        let open = (0..connections).map(|_| self.client.get_multiplexed_async_connection());
        Ok(shared(try_join_all(open).await?, count))
    }
}

#[tonic::async_trait]
impl Door for MultiplexedConnection {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let names: Vec<Option<String>> = match callers {
            [only] => vec![self.get(&only.number).await?],
            many => self.mget(Vec::from_iter(many.iter().map(|it| &it.number))).await?,
        };
        Ok(names
            .into_iter()
            .map(|name| Answer { title: Some(name.unwrap_or_default()), ..Answer::default() })
            .collect())
    }
}

impl Postgres {
    /// It syncs each commit, as our server does on SQLite. Only its cache is larger than by default.
    pub(super) async fn start(installed: &Installed, cores: Cores) -> Result<Postgres> {
        let (port, folder) = (free_port()?, tempfile::Builder::new().prefix("callerid-loadtest-").tempdir()?);
        let user = rustix::process::geteuid().is_root().then_some(NOBODY);
        std::os::unix::fs::chown(folder.path(), user, None)?;
        let command = |program: &Path| {
            let mut command = Command::new(program);
            user.map(|user| command.uid(user));
            command.current_dir(folder.path()).args(["-D", "data"]).stdout(Stdio::null());
            command
        };
        // Without a password, any user of this machine could run commands through it.
        let password = format!("{:032x}", fastrand::u128(..));
        fs::write(folder.path().join("password"), &password)?;
        let flags = [
            "--username=bench",
            "--pwfile=password",
            "--auth=password",
            "--encoding=UTF8",
            "--no-locale",
            "--no-sync",
        ];
        let made = command(&installed.postgres.with_file_name("initdb")).args(flags).output()?;
        ensure!(made.status.success(), "initdb failed: {}", String::from_utf8_lossy(&made.stderr));
        let settings = ["listen_addresses=127.0.0.1", "unix_socket_directories=", "shared_buffers=1GB"];
        let mut server = command(&installed.postgres);
        server.args(["-p", &port]).args(settings.map(|it| format!("--{it}"))).stderr(Stdio::null());
        let postgres = Postgres { process: cores.start(&mut server)?, port, password, _folder: folder };
        once_up(async || postgres.connect().await).await.context("PostgreSQL did not start")?;
        Ok(postgres)
    }

    /// That of its one database, without the password. Our server keeps to a schema of its own there.
    pub(super) fn url(&self) -> String {
        format!("postgres://bench@127.0.0.1:{}/postgres", self.port)
    }

    /// Does at once what it would do by itself after many writes, which would take the core from later cases.
    pub(super) async fn settle(&self) -> Result<()> {
        let client = self.connect().await?;
        client.batch_execute("VACUUM ANALYZE").await?;
        Ok(client.batch_execute("CHECKPOINT").await?)
    }

    /// Gives it the rows that its doors select.
    pub(super) async fn fill(&self, book: &Book) -> Result<()> {
        let client = self.connect().await?;
        client.batch_execute("CREATE TABLE numbers (number text, name text)").await?;
        let mut copy = pin!(client.copy_in("COPY numbers FROM STDIN").await?);
        for rows in rows(book) {
            copy.send(Bytes::from(String::from_iter(
                rows.iter().map(|(number, name)| format!("{number}\t{name}\n")),
            )))
            .await?;
        }
        copy.finish().await?;
        Ok(client.batch_execute("CREATE UNIQUE INDEX ON numbers (number)").await?)
    }

    async fn connect(&self) -> Result<tokio_postgres::Client> {
        let Postgres { port, password, .. } = self;
        let config = format!("host=127.0.0.1 port={port} user=bench password={password} dbname=postgres");
        let (client, connection) = tokio_postgres::connect(&config, NoTls).await?;
        tokio::spawn(connection);
        Ok(client)
    }

    /// As [`Redis::doors`].
    pub(super) async fn doors(&self, count: usize, connections: usize) -> Result<Vec<Box<dyn Door>>> {
        let open = async |_| {
            let client = self.connect().await?;
            anyhow::Ok((
                client.prepare("SELECT name FROM numbers WHERE number = $1").await?,
                Arc::new(client),
            ))
        };
        Ok(shared(try_join_all((0..connections).map(open)).await?, count))
    }
}

#[tonic::async_trait]
impl Door for (Statement, Arc<tokio_postgres::Client>) {
    async fn ask(&mut self, callers: &[Caller]) -> Result<Vec<Answer>> {
        let name = self.1.query_opt(&self.0, &[&callers[0].number]).await?.map(|row| row.try_get(0));
        Ok(vec![Answer { title: Some(name.transpose()?.unwrap_or_default()), ..Answer::default() }])
    }
}

/// How long SQLite takes to insert the book's contacts and numbers in one durable transaction, with our page cache.
pub(super) fn bare_insert(path: &Path, book: &Book) -> Result<Duration> {
    let contacts = Vec::from_iter(book.contacts());
    let database = rusqlite::Connection::open(path)?;
    database.execute_batch(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA cache_size = -32768;
         CREATE TABLE contacts (id INTEGER PRIMARY KEY, name TEXT, company TEXT, email TEXT);
         CREATE TABLE numbers (number TEXT, contact_id INTEGER, PRIMARY KEY (number, contact_id)) WITHOUT ROWID;
         BEGIN",
    )?;
    let mut add_contact = database.prepare("INSERT INTO contacts VALUES (?1, ?2, ?3, ?4)")?;
    let mut add_number = database.prepare("INSERT INTO numbers VALUES (?1, ?2)")?;
    let start = Instant::now();
    for (id, contact) in (1i64..).zip(&contacts) {
        add_contact.execute((id, &contact.name, &contact.company, &contact.email))?;
        contact.numbers.iter().try_for_each(|number| add_number.execute((number, id)).map(drop))?;
    }
    database.execute_batch("COMMIT")?;
    Ok(start.elapsed())
}
