//! `callerid import`.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::thread;

use anyhow::{Context, Result, bail, ensure};
use callerid_api::v1;
use callerid_api::v1::import_request::Part;
use callerid_api::v1::import_response::News;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tokio::sync::{mpsc, oneshot};
use tokio_stream::wrappers::ReceiverStream;

use super::output::counted;
use super::{Client, Output};

const CHUNK_BYTES: u64 = 256 << 10;

#[derive(clap::Args)]
#[command(
    after_help = "All files are imported, or none. Importing a file again changes nothing: a card updates the \
    contact with its UID, or else with its name and one of its numbers or e-mail addresses."
)]
pub(super) struct Args {
    /// vCard files (.vcf) of version 2.1, 3.0 or 4.0; "-" is standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The book to import into, which is created if need be [default: default]
    #[arg(long, short)]
    book: Option<String>,
    /// Let only the accounts that list the book read it
    #[arg(long)]
    private: bool,
    /// The region that numbers without a country code belong to, such as US or DE [default: the default account's]
    #[arg(long, short)]
    region: Option<String>,
    /// The area that numbers without an area code belong to [default: the default account's]
    #[arg(long, value_name = "DIGITS")]
    area_code: Option<String>,
    /// The files' format [default: recognised by content]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// The charset of text that is not UTF-8 and has no label, such as windows-1252 [default: guessed]
    #[arg(long, value_name = "CHARSET")]
    encoding: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    #[value(alias = "vcf")]
    Vcard,
}

pub(super) async fn run(args: Args, client: &Client, output: Output) -> Result<()> {
    let options = v1::ImportOptions {
        book: args.book.unwrap_or_default(),
        private: args.private,
        region: args.region.unwrap_or_default(),
        area_code: args.area_code.unwrap_or_default(),
        format: args.format.map_or(v1::Format::Unspecified, |Format::Vcard| v1::Format::Vcard).into(),
        encoding: args.encoding.unwrap_or_default(),
    };
    let bar = ProgressBar::new(args.files.iter().map(|path| size(path)).sum::<Result<_>>()?)
        .with_style(ProgressStyle::with_template("Checking {wide_bar} {bytes}/{total_bytes}")?)
        .with_finish(ProgressFinish::AndClear);

    let ((sender, parts), (failed, mut failure)) = (mpsc::channel(4), oneshot::channel());
    let upload = Upload { parts: sender, bar: bar.clone() };
    // The failure is told before the stream ends, so it is there when the server reports that end.
    thread::spawn(move || upload.send_all(options, &args.files).map_err(|error| failed.send(error)));
    let summary = follow(client, ReceiverStream::new(parts), &bar).await;
    bar.finish_and_clear();
    let summary = summary.map_err(|error| failure.try_recv().unwrap_or(error))?;

    if !output.json {
        warn(&summary);
    }
    output.show(&summary, describe)
}

fn size(path: &Path) -> Result<u64> {
    if path == "-" {
        return Ok(0);
    }
    let metadata = fs::metadata(path).with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(!metadata.is_dir(), "{0} is a folder; name the files in it, as in {0}/*.vcf", path.display());
    Ok(metadata.len())
}

/// Sends the parts of an import and waits for its summary.
pub(super) async fn follow(
    client: &Client,
    parts: impl futures_util::Stream<Item = v1::ImportRequest> + Send + 'static,
    bar: &ProgressBar,
) -> Result<v1::ImportSummary> {
    let saving = ProgressStyle::with_template("Saving   {wide_bar} {human_pos}/{human_len} cards")?;
    let mut responses = client.imports().import(parts).await?.into_inner();
    while let Some(response) = responses.message().await? {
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
    fn send_all(&self, options: v1::ImportOptions, files: &[PathBuf]) -> Result<()> {
        self.send(Part::Options(options));
        for path in files {
            self.send_file(path).with_context(|| format!("cannot read {}", path.display()))?;
        }
        self.send(Part::Commit(v1::ImportCommit {}));
        Ok(())
    }

    fn send_file(&self, path: &Path) -> io::Result<()> {
        let (name, mut input) = super::input::open(path)?;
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
    for v1::ImportWarning { file, line, message } in &summary.warnings {
        eprintln!("warning: {file}, line {line}: {message}");
    }
    let unlisted = summary.warning_count.saturating_sub(summary.warnings.len() as u32);
    if unlisted > 0 {
        eprintln!("warning: and {unlisted} more");
    }
}

fn describe(summary: &v1::ImportSummary) -> String {
    let v1::ImportSummary { book, added, updated, unchanged, duplicates, notes, .. } = summary;
    let cards = counted(added + updated + unchanged + duplicates, "card");
    let repeated =
        if *duplicates > 0 { format!(", {}", counted(*duplicates, "duplicate")) } else { String::new() };
    let notes = notes.join("\n");
    format!(
        "Imported {cards} into {book:?}: {added} added, {updated} updated, {unchanged} unchanged{repeated}.\n{notes}"
    )
}
