//! `ExportService`.

mod calls;

use callerid_api::v1::export_service_server::ExportService;
use callerid_api::v1::{self, Format};
use callerid_contacts::View;
use callerid_contacts::export::Export;
use callerid_formats::vcard::Version;
use callerid_model::Invalid;
use futures_util::{StreamExt, TryStreamExt};
use tonic::{Request, Response};

use super::download::Download;
use super::{Door, Refusal, Reply, ReplyStream, records};

#[tonic::async_trait]
impl ExportService for Door {
    type ExportStream = ReplyStream<v1::ExportResponse>;

    async fn export(&self, request: Request<v1::ExportRequest>) -> Reply<Self::ExportStream> {
        let chunks = self.download(request, |node, access, given, file| {
            node.store.scan(|reader| {
                write_books(&View::of(reader, access, &given.account)?, &given.book, given.format(), file)
            })
        })?;
        Ok(Response::new(chunks.map_ok(|data| v1::ExportResponse { data }).boxed()))
    }

    type ExportCallsStream = ReplyStream<v1::ExportCallsResponse>;

    async fn export_calls(&self, request: Request<v1::ExportCallsRequest>) -> Reply<Self::ExportCallsStream> {
        Ok(Response::new(
            self.download(request, calls::write)?.map_ok(|data| v1::ExportCallsResponse { data }).boxed(),
        ))
    }
}

fn write_books(view: &View, book: &str, format: Format, file: &mut Download) -> Result<(), Refusal> {
    let export = Export::of(view, book)?;
    match format {
        Format::Vcard => Ok(export.cards(Version::Three, file)?),
        Format::Vcard4 => Ok(export.cards(Version::Four, file)?),
        Format::Csv => Ok(export.table(file)?),
        Format::Contacto => Ok(export.contacto(file)?),
        Format::Jsonl => records::write(view, &export, file),
        _ => Err(Invalid::new("format", "has to be vcard, vcard4, csv, jsonl or contacto").into()),
    }
}
