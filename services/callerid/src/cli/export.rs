//! `callerid export`.

use std::io::Write;

use anyhow::Result;
use callerid_api::v1;

use super::Client;

#[derive(clap::Args)]
#[command(after_help = "The file goes to standard output. `callerid calls export` writes the call log.")]
pub(super) struct Args {
    /// The format
    #[arg(long, ignore_case = true)]
    format: Format,
    /// Only this book [default: every book, private ones too]
    #[arg(long, short)]
    book: Option<String>,
    /// Only the books that this account reads
    #[arg(long, short)]
    account: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// vCard 3.0, which most programs read
    #[value(aliases = ["vcf", "vcard3"])]
    Vcard,
    /// vCard 4.0
    Vcard4,
    /// For spreadsheets; without photos
    Csv,
    /// JSON Lines, which loses nothing
    Jsonl,
    /// Contacto's YAML
    #[value(alias = "yaml")]
    Contacto,
}

pub(super) async fn run(args: Args, client: &Client) -> Result<()> {
    let format = match args.format {
        Format::Vcard => v1::Format::Vcard,
        Format::Vcard4 => v1::Format::Vcard4,
        Format::Csv => v1::Format::Csv,
        Format::Jsonl => v1::Format::Jsonl,
        Format::Contacto => v1::Format::Contacto,
    };
    let [book, account] = [args.book, args.account].map(Option::unwrap_or_default);
    let chunks = client.exports().export(v1::ExportRequest { account, book, format: format.into() }).await?;
    write(chunks.into_inner(), |it| it.data).await
}

pub(super) async fn write<T>(mut chunks: tonic::Streaming<T>, data: fn(T) -> Vec<u8>) -> Result<()> {
    while let Some(chunk) = chunks.message().await? {
        std::io::stdout().write_all(&data(chunk))?;
    }
    Ok(std::io::stdout().flush()?)
}
