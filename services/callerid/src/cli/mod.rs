//! The command line. The commands in `ClientCommand` are clients of the gRPC API.

mod account;
mod activity;
mod batch;
mod blocklist;
mod book;
mod call;
mod calls;
mod card;
mod changes;
mod client;
mod config;
mod contact;
mod database;
mod demo;
mod directory;
mod export;
mod group;
mod import;
mod input;
mod logging;
mod lookup;
mod manual;
mod monitor;
mod notice;
mod output;
mod parsing;
mod person;
mod remote;
mod rule;
mod selection;
mod serve;
mod settings;
mod status;
mod switches;
mod sync;
mod token;
mod values;
mod watch;

use std::ffi::OsString;
use std::io;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use callerid_telecom::{Config, Recall};
use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser, Subcommand};

use self::client::Client;
use self::output::Output;

/// How long the process waits at its end for work that blocks, such as a write that is being undone.
const EXIT_WAIT: Duration = Duration::from_secs(5);

const EXAMPLES: &str = "\
Examples:
  callerid serve --demo                      Try it on sample contacts
  callerid import contacts.vcf --region GB   Bring in a phone's contacts
  callerid lookup '020 7946 0123' --explain  See who that is, and why
  callerid serve                             Answer PBXs and softphones, and serve the console

Exit status: 0 done (an unknown caller is not an error), 1 failed, 2 wrong usage.";

/// Says who is calling and what to do with the call, for softphones and PBXs.
#[derive(Parser)]
#[command(name = "callerid", version, after_help = EXAMPLES, max_term_width = 110)]
struct Cli {
    /// A SQLite file, or `postgres://USER@HOST/DATABASE` [default: callerid/callerid.db in your data directory]
    #[arg(
        long,
        global = true,
        env = "CALLERID_DB",
        value_name = "PATH|URL",
        help_heading = "Global options"
    )]
    #[arg(hide_env_values = true)]
    db: Option<OsString>,
    /// Use a running server in place of a database, such as http://127.0.0.1:50051
    #[arg(long, global = true, env = "CALLERID_SERVER", value_name = "URL", help_heading = "Global options")]
    server: Option<String>,
    /// The token to send to that server
    #[arg(
        long,
        global = true,
        env = "CALLERID_TOKEN",
        hide_env_values = true,
        help_heading = "Global options"
    )]
    token: Option<String>,
    /// A PEM certificate to trust for an https:// server, in place of the system's
    #[arg(long, global = true, env = "CALLERID_CA", value_name = "FILE", help_heading = "Global options")]
    ca: Option<PathBuf>,
    /// A TOML file with any of the options that have a variable, here or in `serve`. Flags and variables override it
    #[arg(
        long,
        global = true,
        env = "CALLERID_CONFIG",
        value_name = "FILE",
        help_heading = "Global options"
    )]
    config: Option<OsString>,
    #[command(flatten)]
    logging: logging::Args,
    /// Print the API's replies as JSON
    #[arg(long, global = true, help_heading = "Global options")]
    json: bool,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run the service
    Serve(Box<serve::Args>),
    #[command(flatten)]
    Client(ClientCommand),
    #[command(flatten)]
    Database(database::Command),
    #[command(flatten)]
    Manual(manual::Command),
}

#[derive(Subcommand)]
enum ClientCommand {
    /// Say who a number belongs to
    Lookup(lookup::Args),
    /// Show calls as they happen
    Watch(watch::Args),
    /// Show the call log, newest first
    Calls(calls::Args),
    /// Report and update a call, as a PBX does
    #[command(subcommand)]
    Call(Box<call::Command>),
    /// Manage the rules that screen calls
    #[command(subcommand)]
    Rule(rule::Command),
    /// Find persons by part of a name, organisation or number
    Search(person::Search),
    /// Manage contacts
    #[command(subcommand)]
    Contact(contact::Command),
    /// Show, join and separate persons: the contacts of one human
    #[command(subcommand)]
    Person(person::Command),
    /// Manage groups of contacts
    #[command(subcommand)]
    Group(group::Command),
    /// Manage short, dated notes on contacts
    #[command(subcommand)]
    Activity(activity::Command),
    /// Show what has changed in the books since a cursor
    Changes(changes::Args),
    /// Bring files into an address book
    Import(Box<import::Args>),
    /// Write address books as a file
    Export(export::Args),
    /// Manage the lines that take calls
    #[command(subcommand)]
    Account(account::Command),
    /// Manage address books
    #[command(subcommand)]
    Book(book::Command),
    /// Manage the outside sources that are asked when no book knows a caller
    #[command(subcommand)]
    Directory(directory::Command),
    /// Keep books filled from CardDAV, LDAP, a URL or a file
    #[command(subcommand)]
    Sync(sync::Command),
    /// Subscribe to lists of unwanted callers
    #[command(subcommand)]
    Blocklist(blocklist::Command),
    /// Follow the calls of an Asterisk or a FRITZ!Box
    #[command(subcommand)]
    Monitor(monitor::Command),
    /// Tell people and other systems of calls, by mail, webhook or MQTT
    #[command(subcommand)]
    Notice(notice::Command),
    /// Show a running server's doors, the PBXs that ask it, and why any was refused
    Status,
    /// Manage who may use the server
    #[command(subcommand)]
    Token(token::Command),
    /// Write everything in the database to one file, while it is in use
    Backup(database::Backup),
    /// Read the whole database, and say whether it is sound
    Check(database::Check),
}

/// Every command, flag and setting.
pub fn command() -> clap::Command {
    switches::declare(Cli::command())
}

/// Runs the command that the process was started with.
pub fn main() -> ExitCode {
    let command = command();
    let words = switches::join(&command, std::env::args_os());
    let early = command.clone().ignore_errors(true).try_get_matches_from(&words).unwrap_or_default();
    let command = match early.try_get_one::<OsString>("config").ok().flatten().filter(|it| !it.is_empty()) {
        Some(path) => config::apply(command, path.as_ref()),
        None => Ok(command),
    };
    let matches = command
        .unwrap_or_else(|error| clap::Error::raw(ErrorKind::InvalidValue, format!("{error:#}\n")).exit())
        .get_matches_from(words);
    let cli = Cli::from_arg_matches(&matches).and_then(|cli| cli.with_one_target(&matches));
    let cli = cli.unwrap_or_else(|error| error.exit());
    cli.logging.start(if matches!(cli.command, Command::Serve(_)) { "info" } else { "warn" });
    let logs_json = cli.logging.is_json();

    let result = tokio::runtime::Runtime::new().map_err(Into::into).and_then(|runtime| {
        let result = runtime.block_on(cli.run());
        runtime.shutdown_timeout(EXIT_WAIT);
        result
    });
    match result {
        Ok(()) => ExitCode::SUCCESS,
        // Whoever reads the output has seen enough, as `head` does.
        Err(error)
            if error.downcast_ref().is_some_and(|it: &io::Error| it.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(error) => {
            match output::describe(&error) {
                error if logs_json => tracing::error!("{error}"),
                error => eprintln!("error: {}", callerid_model::text::printable(&error)),
            }
            ExitCode::FAILURE
        }
    }
}

impl ClientCommand {
    /// What it has to load, if it opens the database itself.
    fn config(&self) -> Config {
        let (recall, screens) = match self {
            ClientCommand::Lookup(args) if args.batch => (Recall::Recent, true),
            ClientCommand::Lookup(_) | ClientCommand::Call(_) => (Recall::InProgress, true),
            ClientCommand::Calls(_) | ClientCommand::Watch(_) => (Recall::InProgress, false),
            _ => (Recall::Nothing, false),
        };
        Config { recall, screens, index_memory: 0, ..Config::DEFAULT }
    }

    /// Whether it should first complete an import that was killed halfway. A call or a revocation must not wait for that.
    fn reads_books(&self) -> bool {
        !matches!(
            self,
            ClientCommand::Lookup(_)
                | ClientCommand::Call(_)
                | ClientCommand::Token(_)
                | ClientCommand::Backup(_)
        )
    }
}

impl Cli {
    /// Leaves one of `--db` and `--server`. A flag beats a variable, and that the file; two of a kind are a mistake.
    fn with_one_target(mut self, matches: &ArgMatches) -> Result<Cli, clap::Error> {
        let [db, server] = ["db", "server"].map(|name| matches.value_source(name));
        let (flag, conflict) = (Some(ValueSource::CommandLine), |message| {
            Err(Cli::command().error(ErrorKind::ArgumentConflict, message))
        });
        match &self.command {
            Command::Serve(_) if server == flag => {
                return conflict("`serve` takes its address with --grpc, not --server");
            }
            Command::Serve(args) if args.demo && db == flag => {
                return conflict("--demo makes its own database; drop --db");
            }
            Command::Database(_) if server > db => {
                return conflict("this works on the database itself; give --db in place of --server");
            }
            Command::Serve(_) | Command::Database(_) => self.server = None,
            _ if db > server => self.server = None,
            _ if db < server => self.db = None,
            _ if db.is_some() => {
                return conflict("give either --db (CALLERID_DB) or --server (CALLERID_SERVER), not both");
            }
            _ => {}
        }
        // A script whose variable is unset must not go on with the usual database.
        if self.db.as_ref().is_some_and(|db| db.is_empty()) {
            return Err(Cli::command().error(ErrorKind::InvalidValue, "--db (CALLERID_DB) is empty"));
        }
        Ok(self)
    }

    async fn run(self) -> anyhow::Result<()> {
        let output = Output { json: self.json };
        let command = match self.command {
            Command::Serve(args) => return serve::run(*args, self.db).await,
            Command::Database(command) => return database::run(command, &client::location(self.db)?, output),
            Command::Manual(command) => return manual::run(command, switches::describe(Cli::command())),
            Command::Client(command) => command,
        };
        let client = match &self.server {
            Some(url) => Client::remote(url, self.token.as_deref(), self.ca.as_deref()).await?,
            None => {
                let location = client::location(self.db)?;
                match command {
                    ClientCommand::Backup(_) | ClientCommand::Check(_) => database::require(&location)?,
                    // A mistyped path would make every caller a stranger without a word.
                    ClientCommand::Lookup(_)
                    | ClientCommand::Search(_)
                    | ClientCommand::Export(_)
                    | ClientCommand::Watch(_)
                    | ClientCommand::Calls(_)
                        if matches!(location.exists(), Ok(false)) =>
                    {
                        eprintln!("note: there was no database at {location}, so this one is new and empty");
                    }
                    _ => {}
                }
                let client = Client::local(&location, command.config()).await?;
                if command.reads_books() {
                    client.complete_imports()?;
                }
                client
            }
        };
        let result = match command {
            ClientCommand::Watch(args) => watch::run(args, &client, output).await,
            ClientCommand::Calls(args) => calls::run(args, &client, output).await,
            ClientCommand::Call(command) => call::run(*command, &client, output).await,
            ClientCommand::Rule(command) => rule::run(command, &client, output).await,
            ClientCommand::Contact(command) => contact::run(command, &client, output).await,
            ClientCommand::Search(args) => person::search(args, &client, output).await,
            ClientCommand::Person(command) => person::run(command, &client, output).await,
            ClientCommand::Group(command) => group::run(command, &client, output).await,
            ClientCommand::Activity(command) => activity::run(command, &client, output).await,
            ClientCommand::Changes(args) => changes::run(args, &client, output).await,
            ClientCommand::Lookup(args) => lookup::run(args, &client, output).await,
            ClientCommand::Export(args) => export::run(args, &client).await,
            ClientCommand::Import(args) => import::run(*args, &client, output).await,
            ClientCommand::Account(command) => account::run(command, &client, output).await,
            ClientCommand::Token(command) => token::run(command, &client, output).await,
            ClientCommand::Directory(command) => directory::run(command, &client, output).await,
            ClientCommand::Sync(command) => sync::run(command, &client, output).await,
            ClientCommand::Blocklist(command) => blocklist::run(command, &client, output).await,
            ClientCommand::Notice(command) => notice::run(command, &client, output).await,
            ClientCommand::Monitor(command) => monitor::run(command, &client, output).await,
            ClientCommand::Status => status::run(&client, output).await,
            ClientCommand::Backup(args) => database::back_up(args, &client, output).await,
            ClientCommand::Check(args) => database::check(args, &client, output).await,
            ClientCommand::Book(command) => book::run(command, &client, output).await,
        };
        client.close().and(result)
    }
}
