//! The log, on standard error.

use std::io::{self, IsTerminal};

use tracing_subscriber::EnvFilter;
use tracing_subscriber::filter::LevelFilter;

/// These log whole requests, with their numbers and passwords, or the rows that a server objects to.
const SILENCED: [&str; 3] = ["ldap3_proto=off", "ldap3_lber=off", "tokio_postgres=off"];

#[derive(clap::Args)]
#[group(skip)]
pub(super) struct Args {
    /// What to log, such as debug or callerid=debug. Logs hold no names and no numbers [default: info for serve, else warn]
    #[arg(long, global = true, env = "CALLERID_LOG", value_name = "FILTER", help_heading = "Global options")]
    #[arg(value_parser = filter)]
    log: Option<String>,
    /// How to write the log
    #[arg(
        long,
        global = true,
        env = "CALLERID_LOG_FORMAT",
        value_name = "FORMAT",
        help_heading = "Global options"
    )]
    #[arg(default_value = "text")]
    log_format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

/// To `tracing` any bare word is the name of a module, so a mistaken level would silence the log.
fn filter(text: &str) -> Result<String, String> {
    let is_odd = |part: &&str| {
        !part.is_empty()
            && !part.contains(['=', '['])
            && !part.starts_with("callerid")
            && part.parse::<LevelFilter>().is_err()
    };
    match text.split(',').map(str::trim).find(is_odd) {
        Some(word) => Err(format!("{word:?} is none of error, warn, info, debug, trace and off")),
        None => EnvFilter::try_new(text).map(|_| text.to_owned()).map_err(|error| error.to_string()),
    }
}

impl Args {
    pub(super) fn is_json(&self) -> bool {
        self.log_format == Format::Json
    }

    pub(super) fn start(&self, usual: &str) {
        let filter = EnvFilter::new(self.log.as_deref().filter(|it| !it.is_empty()).unwrap_or(usual));
        let filter = SILENCED.iter().flat_map(|it| it.parse()).fold(filter, EnvFilter::add_directive);
        let logs =
            tracing_subscriber::fmt().with_env_filter(filter).with_target(false).with_writer(io::stderr);
        if self.is_json() {
            logs.json().flatten_event(true).init()
        } else {
            logs.with_ansi(io::stderr().is_terminal()).init()
        }
    }
}
