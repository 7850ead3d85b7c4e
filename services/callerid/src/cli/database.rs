//! `callerid backup`, `check`, `restore` and `migrate`.
//!
//! The last two are no clients of the API. They work where no service can start, and a backup could otherwise give an
//! admin token the server's files, by way of a directory that names them.

use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use callerid_api::v1;
use callerid_store::{Error, Location, Restored};
use indicatif::HumanBytes;

use super::output::{Output, counted, print, warn};
use super::{Client, export};

#[derive(clap::Args)]
pub(super) struct Backup {
    /// Where to write it, or - for standard output. An earlier backup is replaced, and no other file is
    file: PathBuf,
}

#[derive(clap::Args)]
pub(super) struct Check {
    /// Make the index again, if that is all that is wrong
    #[arg(long)]
    repair: bool,
}

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Make the database from a backup
    Restore {
        /// What `callerid backup` wrote
        file: PathBuf,
        /// If there is a database already, set that aside under another name
        #[arg(long)]
        replace: bool,
    },
    /// Copy everything in the database to a new one, such as from SQLite to PostgreSQL
    Migrate {
        /// The new one, as --db would take it
        #[arg(long, value_name = "PATH|URL")]
        to: OsString,
        /// If there is a database there already, set that aside under another name
        #[arg(long)]
        replace: bool,
    },
}

pub(super) async fn back_up(Backup { file }: Backup, client: &Client, output: Output) -> Result<()> {
    let chunks = async || anyhow::Ok(client.database().backup(v1::BackupRequest {}).await?.into_inner());
    let data = |chunk: v1::BackupResponse| {
        warn(&chunk.warnings);
        chunk.data
    };
    if file == Path::new("-") {
        return export::write(chunks().await?, data).await;
    }
    let is_free = !file.exists() || Location::is_backup(&file);
    ensure!(is_free, "{} exists and is no backup; choose another name", file.display());
    let unwritten = || format!("cannot write {}", file.display());
    let folder = std::path::absolute(&file)?.with_file_name("");
    ensure!(folder.is_dir(), "{}: there is no folder {}", unwritten(), folder.display());
    let partial = match client.location() {
        // It is made where it will stay, since the database's own disk may be full.
        Some(database) => {
            let backup = database.back_up(&folder).map_err(|error| match error {
                Error::Full => anyhow!("{}: its disk is full", unwritten()),
                Error::Io(error) => anyhow!(error).context(unwritten()),
                error => error.into(),
            })?;
            warn(&backup.warnings);
            backup.file
        }
        None => {
            let mut partial =
                tempfile::Builder::new().prefix(".callerid-").tempfile_in(&folder).with_context(unwritten)?;
            let mut chunks = chunks().await?;
            while let Some(chunk) = chunks.message().await? {
                partial.as_file_mut().write_all(&data(chunk)).with_context(unwritten)?;
            }
            partial
        }
    };
    let bytes = partial.as_file().metadata()?.len();
    partial.as_file().sync_all().and_then(|()| Ok(partial.persist(&file)?)).with_context(unwritten)?;
    #[cfg(unix)]
    std::fs::File::open(folder)?.sync_all()?;
    output.show(&serde_json::json!({ "bytes": bytes }), |_| {
        format!("Wrote {} to {}.", HumanBytes(bytes), file.display())
    })
}

pub(super) async fn check(Check { repair }: Check, client: &Client, output: Output) -> Result<()> {
    let reply = client.database().check_database(v1::CheckDatabaseRequest { repair }).await?.into_inner();
    warn(&reply.warnings);
    output.show(&reply, |it| match &it.faults[..] {
        [] => format!(
            "{}The database is sound: {} and {}.",
            if it.repaired { "The index was wrong, and has been made again. " } else { "" },
            counted(it.contact_count, "contact"),
            counted(it.call_count, "call"),
        ),
        faults => faults.join("\n"),
    })?;
    match (reply.faults.is_empty(), reply.repairable) {
        (true, _) => Ok(()),
        (_, true) => {
            bail!("the contacts are whole and their index is not; `callerid check --repair` makes it again")
        }
        _ => bail!("the database is damaged; `callerid restore FILE --replace` puts a backup in its place"),
    }
}

pub(super) fn run(command: Command, database: &Location, output: Output) -> Result<()> {
    let (done, target, restored) = match command {
        Command::Restore { file, replace } => {
            ensure!(file != Path::new("-"), "a backup is restored from a file, and not from standard input");
            let failed = || format!("cannot restore {} to {database}", file.display());
            ("Restored", database.clone(), database.restore(&file, replace).with_context(failed)?)
        }
        Command::Migrate { to, replace } => {
            let target = Location::new(to).context("--to")?;
            require(database)?;
            ensure!(target.to_string() != database.to_string(), "--to is the database itself");
            let restored = target.take_over(database, replace);
            (
                "Copied",
                target.clone(),
                restored.with_context(|| format!("cannot copy {database} to {target}"))?,
            )
        }
    };
    let Restored { contacts, calls, set_aside } = restored;
    if output.json {
        return print(
            serde_json::json!({ "contactCount": contacts, "callCount": calls, "setAside": set_aside }),
        );
    }
    let [contacts, calls] =
        [(contacts, "contact"), (calls, "call")].map(|(count, noun)| counted(count, noun));
    let aside = set_aside.map(|name| format!("\nWhat was there is now {name}.")).unwrap_or_default();
    print(format_args!("{done} {contacts}, {calls} and all settings to {target}.{aside}"))
}

/// A mistyped path must not give a backup of nothing, or a clean bill of health.
pub(super) fn require(database: &Location) -> Result<()> {
    let exists = database.exists().with_context(|| format!("cannot open {database}"))?;
    ensure!(exists, "there is no callerid database at {database}");
    Ok(())
}
