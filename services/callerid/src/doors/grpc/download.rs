//! A file that is sent while it is written, as exports and backups are.

use std::io::{self, Write};
use std::time::Duration;

use callerid_contacts::Error::Undelivered;
use tokio::runtime::Handle;
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tonic::{Request, Status};

use super::Door;
use crate::access::Access;
use crate::node::Node;
use crate::refusal::Refusal;

/// Small enough to be sent however short memory is.
const CHUNK_BYTES: usize = 32 << 10;
/// How long a client may leave a chunk unread. Meanwhile the database has to keep the export's moment.
const IDLE_LIMIT: Duration = Duration::from_secs(60);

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
                write(node, access, given, &mut file).and_then(|()| file.finish())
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
        Ok(self.write_all(bytes.as_ref()).map_err(Undelivered)?)
    }

    fn finish(&mut self) -> Result<(), Refusal> {
        Ok(self.flush().map_err(Undelivered)?)
    }
}

impl Write for Download {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.buffer.extend_from_slice(bytes);
        if self.buffer.len() >= CHUNK_BYTES {
            self.flush()?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        for chunk in std::mem::take(&mut self.buffer).chunks(CHUNK_BYTES) {
            let sent = Handle::current().block_on(self.chunks.send_timeout(Ok(chunk.into()), IDLE_LIMIT));
            sent.map_err(|_| io::Error::new(io::ErrorKind::TimedOut, "the export was not read in time"))?;
        }
        Ok(())
    }
}
