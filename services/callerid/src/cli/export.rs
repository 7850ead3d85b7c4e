//! `callerid export`.

use std::io::Write;

use anyhow::Result;
use callerid_api::v1;

use super::Client;
use super::client::pages;
use super::output::warn;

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
    let request = v1::ExportRequest { account, book, format: format.into() };
    write(client.exports().export(request.clone()).await?.into_inner(), |it| it.data).await?;
    // Whoever names a private book knows what it is.
    if format != v1::Format::Jsonl && request.book.is_empty() {
        let books = private_books(request.account, client).await?.join(", ");
        warn((!books.is_empty()).then(|| format!(
"the file has the contacts of private books ({books}) and does not say which they are, so an import will not keep them private; \
choose one --book, or --format jsonl")));
    }
    Ok(())
}

/// Those with contacts that an account reads, or with none named, all that are in sight.
async fn private_books(account: String, client: &Client) -> Result<Vec<String>> {
    let books = pages(0, async |page_size, page_token| {
        let page =
            client.books().list_books(v1::ListBooksRequest { page_size, page_token }).await?.into_inner();
        Ok((page.books, page.next_page_token))
    });
    let is_in_file = |book: &v1::Book| {
        book.private && book.contact_count > 0 && (account.is_empty() || book.listed_by.contains(&account))
    };
    Ok(books.await?.0.into_iter().filter(is_in_file).map(|book| format!("{:?}", book.name)).collect())
}

pub(super) async fn write<T>(mut chunks: tonic::Streaming<T>, data: fn(T) -> Vec<u8>) -> Result<()> {
    while let Some(chunk) = chunks.message().await? {
        std::io::stdout().write_all(&data(chunk))?;
    }
    Ok(std::io::stdout().flush()?)
}
