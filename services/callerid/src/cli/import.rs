//! `callerid import`.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{Context, Result, bail};
use callerid_api::v1;
use callerid_api::v1::import_request::Part;
use callerid_api::v1::import_response::News;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tokio::sync::{mpsc, oneshot};
use tokio_stream::wrappers::ReceiverStream;

use super::contact::show;
use super::output::{Table, counted};
use super::{Client, Output, input, parsing};

const CHUNK_BYTES: u64 = 256 << 10;

#[derive(clap::Args)]
#[command(
    after_help = "All files are imported, or none. Importing a file again changes nothing: a card updates the \
    contact with its UID, or else with its name and one of its numbers or e-mail addresses. What was edited here since the \
    last import stays, unless the file changes it too."
)]
pub(super) struct Args {
    /// vCard, CSV, xlsx, LDIF, phonebook XML, Contacto or JSON Lines files, or a folder of such or of libcontacts
    /// files; "-" is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The book to import into, which is created if need be [default: default]
    #[arg(long, short)]
    book: Option<String>,
    /// Let --book take only the contacts whose file names no book; without --book, JSON Lines keeps its books anyway
    #[arg(long)]
    keep_books: bool,
    /// Let only the accounts that list the book read it
    #[arg(long)]
    private: bool,

    /// Show how the files are understood and what would change, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// Make the book equal to the files, by deleting its other contacts
    #[arg(long)]
    replace: bool,
    /// Let --replace delete a large share of the book
    #[arg(long, requires = "replace")]
    force: bool,
    #[command(flatten)]
    parsing: parsing::Args,
}

pub(super) async fn run(args: Args, client: &Client, output: Output) -> Result<()> {
    let options = v1::ImportOptions {
        book: args.book.unwrap_or_default(),
        private: args.private,
        parsing: Some(args.parsing.message().0),
        dry_run: args.dry_run,
        replace: args.replace,
        force: args.force,
        keep_books: args.keep_books,

        no_adoption: false,
    };
    let files: Vec<_> = args
        .files
        .iter()
        .map(|path| callerid_contacts::import::files(path))
        .collect::<Result<Vec<_>, _>>()?
        .concat();
    let bar = ProgressBar::new(files.iter().map(|(_, size)| size).sum())
        .with_style(ProgressStyle::with_template("Checking {wide_bar} {bytes}/{total_bytes}")?)
        .with_finish(ProgressFinish::AndClear);

    let ((sender, parts), (failed, mut failure)) = (mpsc::channel(4), oneshot::channel());
    let upload = Upload { parts: sender, bar: bar.clone() };
    // The failure is told before the stream ends, so it is there when the server reports that end.
    thread::spawn(move || upload.send_all(options, &files).map_err(|error| failed.send(error)));
    let summary = follow(client, ReceiverStream::new(parts), &bar).await;
    bar.finish_and_clear();
    let summary = summary.map_err(|error| failure.try_recv().unwrap_or(error))?;

    if !output.json {
        warn(&summary);
    }
    if summary.made_shared > 0 {
        let verb = if args.dry_run { "would be able to" } else { "can now" };
        eprintln!(
            "warning: every account {verb} read {} from private books",
            counted(summary.made_shared, "contact")
        );
    }
    output.show(&summary, |summary| describe(summary, args.dry_run))
}

/// Sends the parts of an import and waits for its summary.
pub(super) async fn follow(
    client: &Client,
    parts: impl futures_util::Stream<Item = v1::ImportRequest> + Send + 'static,
    bar: &ProgressBar,
) -> Result<v1::ImportSummary> {
    let saving = ProgressStyle::with_template("Saving   {wide_bar} {human_pos}/{human_len} cards")?;
    let mut responses = client.imports().import(parts).await?.into_inner();
    let cut_off = |status: &tonic::Status| {
        if std::error::Error::source(status).is_some() {
            eprintln!("note: the import may have been saved all the same. Running it again does no harm");
        }
    };
    while let Some(response) = responses.message().await.inspect_err(cut_off)? {
        match response.news {
            Some(News::Summary(summary)) => return Ok(summary),
            Some(News::Progress(v1::ImportProgress { saved, total })) => {
                bar.set_style(saving.clone());
                bar.update(|state| {
                    state.set_len(total.into());
                    state.set_pos(saved.into());
                });
            }
            None => {}
        }
    }
    bail!("the server ended the import without a summary")
}

struct Upload {
    parts: mpsc::Sender<v1::ImportRequest>,
    bar: ProgressBar,
}

impl Upload {
    /// Stops quietly when the server has stopped listening, since the server says why.
    fn send_all(&self, options: v1::ImportOptions, files: &[(PathBuf, u64)]) -> Result<()> {
        self.send(Part::Options(options));
        for (path, _) in files {
            self.send_file(path).with_context(|| format!("cannot read {}", path.display()))?;
        }
        self.send(Part::Commit(v1::ImportCommit {}));
        Ok(())
    }

    fn send_file(&self, path: &Path) -> io::Result<()> {
        let (name, mut input) = input::open(path)?;
        self.send(Part::FileName(name));
        while !self.parts.is_closed() {
            let mut chunk = Vec::new();
            if input.by_ref().take(CHUNK_BYTES).read_to_end(&mut chunk)? == 0 {
                break;
            }
            self.bar.inc(chunk.len() as u64);
            self.send(Part::Data(chunk));
        }
        Ok(())
    }

    fn send(&self, part: Part) {
        _ = self.parts.blocking_send(v1::ImportRequest { part: Some(part) });
    }
}

fn warn(summary: &v1::ImportSummary) {
    for (kind, listed, count) in [
        ("warning", &summary.warnings, summary.warning_count),
        ("skipped", &summary.skipped, summary.skipped_count),
    ] {
        for v1::ImportWarning { file, line, message } in listed {
            eprintln!("{kind}: {file}, line {line}: {message}");
        }
        if count as usize > listed.len() {
            eprintln!("{kind}: and {} more", count as usize - listed.len());
        }
    }
}

fn describe(summary: &v1::ImportSummary, is_dry: bool) -> String {
    let v1::ImportSummary {
        books, added, updated, unchanged, duplicates, deleted, skipped_count, notes, ..
    } = summary;
    let mut counts = format!("{added} added, {updated} updated, {unchanged} unchanged");
    counts.extend((*duplicates > 0).then(|| format!(", {}", counted(*duplicates, "duplicate"))));
    counts.extend(
        [(deleted, "deleted"), (skipped_count, "skipped")]
            .into_iter()
            .filter(|(count, _)| **count > 0)
            .map(|(count, what)| format!(", {count} {what}")),
    );
    let outcome = format!(
        "{} into {}: {counts}.\n{}",
        counted(added + updated + unchanged + duplicates, "contact"),
        Vec::from_iter(books.iter().map(|book| format!("{book:?}"))).join(", "),
        notes.join("\n")
    );
    if !is_dry {
        return format!("Imported {outcome}");
    }
    let mut text = String::new();
    for columns in summary.columns.chunk_by(|a, b| a.file == b.file) {
        let mut table = Table::indented();
        columns.iter().for_each(|it| table.row([&it.column, &it.meaning]));
        text += &format!("The columns of {}\n{table}\n", columns[0].file);
    }
    text.extend(summary.samples.iter().map(|it| format!("Contact {:?}\n{}\n", it.title, show::fields(it))));
    for (what, changes, count) in [
        ("Added", &summary.additions, added),
        ("Updated", &summary.updates, updated),
        ("Deleted", &summary.deletions, deleted),
    ] {
        let mut table = Table::indented();
        changes.iter().for_each(|it| table.row([&it.title, &it.fields.join(", ")]));
        let part = if *count as usize > changes.len() {
            format!(" (the first {})", changes.len())
        } else {
            String::new()
        };
        text.extend((*count > 0).then(|| format!("{what}{part}\n{table}\n")));
    }
    format!("{text}This is a dry run, and nothing has changed. It would import {outcome}")
}
