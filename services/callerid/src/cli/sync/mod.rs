//! `callerid sync`.

mod paged;
mod sign_in;

use std::time::Duration;

use anyhow::{Result, ensure};
use callerid_api::{v1, well_known};
use callerid_model::text::one_line;

use super::client::pages;
use super::output::{Table, length, local, word};
use super::settings::{same, take, timed};
use super::values::{Clearable, clearable, switch};
use super::{Client, Output, parsing, remote};
use crate::span;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Create a sync, or change the settings given
    Set(Box<Set>),
    /// List the syncs with their last results
    List,
    /// Show a sync's settings and its last result
    Show {
        /// The sync
        name: String,
    },
    /// Run a sync now
    Run {
        /// The sync
        name: String,
        /// Let it delete a large share of the book, here or on the server
        #[arg(long)]
        force: bool,
    },
    /// Let a person allow a sync to read their contacts, by OAuth
    SignIn(sign_in::Args),
    /// Remove a sync; its book stays
    Remove {
        /// The sync
        name: String,
    },
}

#[derive(clap::Args)]
#[command(after_help = remote::SECRETS)]
pub(super) struct Set {
    /// The sync
    name: String,
    /// A file at http(s)://..., or a subtree at ldap(s)://HOST/BASE-DN
    #[arg(long, conflicts_with_all = ["carddav", "file", "api", "preset"])]
    url: Option<String>,
    /// A CardDAV server, or one of its address books
    #[arg(long, value_name = "URL", conflicts_with_all = ["file", "api"])]
    carddav: Option<String>,
    /// A web API that gives pages of JSON
    #[arg(long, value_name = "URL", conflicts_with = "file")]
    api: Option<String>,
    /// A file or folder on the server's machine
    #[arg(long, value_name = "PATH")]
    file: Option<std::path::PathBuf>,
    /// The book to fill, which is created if need be [default: the sync's name]
    #[arg(long, short)]
    book: Option<String>,
    /// Let only the accounts that list the book read it
    #[arg(long)]
    private: bool,
    /// Take a book that has contacts, which the sync may delete or send to its server
    #[arg(long)]
    force: bool,
    /// How long `serve` waits between runs; with 0 it runs only on demand [default: 1h]
    #[arg(long, value_name = "SPAN", value_parser = clearable(span::read))]
    interval: Option<Clearable<Duration>>,
    /// Whether changes made here are sent to the CardDAV server
    #[arg(long, value_name = "on|off", value_parser = switch)]
    two_way: Option<bool>,
    /// Which of the CardDAV server's address books, if it has several
    #[arg(long, value_name = "NAME")]
    address_book: Option<String>,
    /// Which LDAP entries [default: (objectClass=person)]
    #[arg(long)]
    filter: Option<String>,
    #[command(flatten)]
    paged: paged::Args,
    #[command(flatten)]
    parsing: parsing::Args,
    #[command(flatten)]
    remote: remote::Args,
}

pub(super) async fn run(command: Command, client: &Client, output: Output) -> Result<()> {
    let mut syncs = client.syncs();
    match command {
        Command::Set(set) => {
            let reply = syncs.set_sync(set.request()?).await?.into_inner();
            let verb = if reply.created { "Created" } else { "Saved" };
            output.show(&reply, |reply| {
                format!("{verb} the sync {}{}", describe(&reply.sync), reply.notes.join("\n"))
            })
        }
        Command::Show { name } => {
            let reply = syncs.get_sync(v1::GetSyncRequest { name }).await?;
            output.show(reply.get_ref(), |reply| format!("Sync {}", describe(&reply.sync)))
        }
        Command::List => {
            let syncs = pages(0, async |page_size, page_token| {
                let page = client
                    .syncs()
                    .list_syncs(v1::ListSyncsRequest { page_size, page_token })
                    .await?
                    .into_inner();
                Ok((page.syncs, page.next_page_token))
            });
            output.show(&v1::ListSyncsResponse { syncs: syncs.await?.0, ..Default::default() }, table)
        }
        Command::Run { name, force } => {
            let sync = syncs.get_sync(v1::GetSyncRequest { name: name.clone() }).await?.into_inner().sync;
            if sync.is_some_and(|it| it.running) {
                eprintln!("note: waiting for a run that is under way, or up to 45 s for one that was killed");
            }
            let reply = syncs.run_sync(v1::RunSyncRequest { name, force }).await?.into_inner();
            let result = reply.result.clone().unwrap_or_default();
            output.show(&reply, |_| {
                [summary(&result)]
                    .iter()
                    .chain(&result.warnings)
                    .map(|it| one_line(it) + "\n")
                    .collect::<String>()
            })?;
            ensure!(result.error.is_empty(), "{}", result.error);
            Ok(())
        }
        Command::SignIn(args) => sign_in::run(args, client, output).await,
        Command::Remove { name } => {
            let reply = syncs.remove_sync(v1::RemoveSyncRequest { name: name.clone() }).await?;
            output.show(reply.get_ref(), |_| format!("Removed the sync {name:?}. Its book stays."))
        }
    }
}

impl Set {
    fn request(self) -> Result<v1::SetSyncRequest> {
        let (carddav, (parsing, mut paths)) = (self.carddav.is_some(), self.parsing.message());
        let file = self.file.map(std::path::absolute).transpose()?.map(|path| path.display().to_string());
        let (paged, url) = (self.api.is_some(), self.url.or(self.carddav).or(self.api).or(file));
        paths.extend(url.iter().flat_map(|_| ["carddav".to_owned(), "paged".to_owned()]));
        let remote = Some(self.remote.message(url, &mut paths)?);
        let mut sync = v1::Sync {
            name: self.name,
            remote,
            carddav,
            paged,
            parsing: Some(parsing),
            ..Default::default()
        };
        self.paged.add_to(&mut sync, &mut paths);
        take! { self => sync, paths;
            book, two_way, address_book, filter => same;
            interval => timed;
        }
        let update_mask = Some(well_known::FieldMask { paths });
        Ok(v1::SetSyncRequest {
            sync: Some(sync),
            update_mask,
            private: self.private,
            force: self.force,
            expected: None,
        })
    }
}

fn summary(result: &v1::SyncResult) -> String {
    let counts = [
        (result.added, "added"),
        (result.updated, "updated"),
        (result.deleted, "deleted"),
        (result.sent, "sent"),
        (result.withdrawn, "deleted on the server"),
        (result.conflicts, "in conflict, with our version in the history"),
        (result.skipped, "skipped"),
    ];
    let counts = Vec::from_iter(
        counts.iter().filter(|(count, _)| *count > 0).map(|(count, what)| format!("{count} {what}")),
    );
    let none = if result.source_unchanged {
        "nothing changed, since the source is as it was"
    } else {
        "nothing changed"
    };
    format!("{}: {}", word(result.outcome()), if counts.is_empty() { none.into() } else { counts.join(", ") })
}

fn kind(sync: &v1::Sync) -> &'static str {
    match (sync.carddav, sync.two_way) {
        (true, true) => "CardDAV, both ways",
        (true, false) => "CardDAV, read-only",
        (false, _) if sync.paged => "web API",
        (false, _) if remote::url(&sync.remote).starts_with("ldap") => "LDAP",
        (false, _) if remote::url(&sync.remote).starts_with("http") => "URL",
        (false, _) => "file",
    }
}

fn describe(sync: &Option<v1::Sync>) -> String {
    let (it, mut fields) = (sync.clone().unwrap_or_default(), Table::indented());
    fields.field("book", &it.book);
    fields.field("kind", kind(&it));
    remote::describe(&it.remote, &mut fields);
    paged::describe(&it, &mut fields);
    fields.field("address book", &it.address_book);
    fields.field("filter", &it.filter);
    let parsing = it.parsing.clone().unwrap_or_default();
    fields.field("region", &parsing.region);
    fields.field("area code", &parsing.area_code);
    fields.field("format", word(parsing.format()));
    fields.field("encoding", &parsing.encoding);
    parsing
        .map
        .iter()
        .for_each(|column| fields.field("map", format!("{}={}", column.column, column.meaning)));
    fields.field("sheet", &parsing.sheet);
    fields.field("delimiter", parsing.delimiter.replace('\t', "tab"));
    fields.field("date order", word(parsing.date_order()));
    fields.field("skips bad", if parsing.skip_bad { "yes" } else { "" });
    let is_scheduled = it.interval.is_some_and(|interval| interval != Default::default());
    let schedule = format!("every {} while `serve` does, and on", length(it.interval));
    fields.field("runs", format!("{} `callerid sync run`", if is_scheduled { &schedule } else { "on" }));
    fields.field("running", if it.running { "yes" } else { "" });
    if let Some(result) = &it.last_result {
        fields.field("last run", format!("{}  {}", local(result.end_time), summary(result)));
        fields.field("error", &result.error);
        result.warnings.iter().for_each(|warning| fields.field("warning", warning));
    }
    format!("{:?}\n{fields}", it.name)
}

fn table(reply: &v1::ListSyncsResponse) -> String {
    let mut table = Table::headed(&["name", "book", "kind", "last run", "result"]);
    for it in &reply.syncs {
        let (time, result) =
            it.last_result.as_ref().map(|it| (local(it.end_time), summary(it))).unwrap_or_default();
        table.row([&it.name, &it.book, kind(it), if it.running { "running" } else { &time }, &result]);
    }
    if reply.syncs.is_empty() { "No syncs.".into() } else { table.to_string() }
}
