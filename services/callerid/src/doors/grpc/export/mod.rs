//! `ExportService`.

mod books;
mod calls;
mod contacto;

use std::time::Duration;

use callerid_api::v1;
use callerid_api::v1::export_service_server::ExportService;
use futures_util::{StreamExt, TryStreamExt};
use tokio::runtime::Handle;
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tonic::{Request, Response, Status};

use super::view::View;
use super::{Door, Refusal, Reply, ReplyStream};
use crate::access::Access;
use crate::node::Node;
use crate::refusal::Kind;

/// Small enough to be sent however short memory is.
const CHUNK_BYTES: usize = 32 << 10;
/// How long a client may leave a chunk unread. Meanwhile the database has to keep the export's moment.
const IDLE_LIMIT: Duration = Duration::from_secs(60);

#[tonic::async_trait]
impl ExportService for Door {
    type ExportStream = ReplyStream<v1::ExportResponse>;

    async fn export(&self, request: Request<v1::ExportRequest>) -> Reply<Self::ExportStream> {
        let chunks = self.download(request, |node, access, given, file| {
            node.store.scan(|reader| {
                books::write(&View::of(reader, access, &given.account)?, &given.book, given.format(), file)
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

impl Door {
    /// The chunks of what `write` writes on a thread of its own, and then its failure if it has one.
    pub(super) fn download<M: Send + 'static>(
        &self,
        request: Request<M>,
        write: impl FnOnce(&Node, &Access, M, &mut Download) -> Result<(), Refusal> + Send + 'static,
    ) -> Result<ReceiverStream<Result<Vec<u8>, Status>>, Refusal> {
        let (permit, door, (chunks, received)) = (self.exports.admit()?, self.clone(), mpsc::channel(16));
        let mut file = Download { chunks: chunks.clone(), buffer: Vec::new() };
        tokio::spawn(async move {
            let work = move |node: &Node, access: &Access, given| {
                write(node, access, given, &mut file).and_then(|()| file.flush())
            };
            let result = door.blocking(request, work).await;
            drop(permit);
            if let Err(status) = result {
                _ = chunks.send(Err(status)).await;
            }
        });
        Ok(ReceiverStream::new(received))
    }
}

/// A file on its way to the client. Writing to it blocks.
pub(super) struct Download {
    chunks: mpsc::Sender<Result<Vec<u8>, Status>>,
    buffer: Vec<u8>,
}

impl Download {
    pub(super) fn put(&mut self, bytes: &(impl AsRef<[u8]> + ?Sized)) -> Result<(), Refusal> {
        self.buffer.extend_from_slice(bytes.as_ref());
        if self.buffer.len() >= CHUNK_BYTES { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<(), Refusal> {
        for chunk in std::mem::take(&mut self.buffer).chunks(CHUNK_BYTES) {
            let sent = Handle::current().block_on(self.chunks.send_timeout(Ok(chunk.into()), IDLE_LIMIT));
            sent.map_err(|_| {
                Refusal::new(Kind::Aborted, "EXPORT_ABORTED", "the export was not read in time")
            })?;
        }
        Ok(())
    }
}
